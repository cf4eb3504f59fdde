//! Reading whole numbers.

use core::str::FromStr;

use super::RADIXES;
use crate::{Error, Integer, Natural, limbs::radix};

/// Reads digits alone, with no sign.
#[inline]
pub(super) fn parse_digits(digits: &[u8], radix: u32) -> Result<Natural, Error> {
    match digits.len() {
        0 => Err(Error::Incomplete),
        ..=38 if radix == 10 => parse_short_decimal(digits).map(Natural::from_u128),
        _ => parse_long(digits, radix),
    }
}

/// Reads at most 38 decimal digits, which cannot overflow, eight at a time where it can.
#[inline]
fn parse_short_decimal(digits: &[u8]) -> Result<u128, Error> {
    let invalid = || {
        let position = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
        Error::InvalidCharacter { position }
    };
    let (head, groups) = digits.as_rchunks::<8>();
    let mut first = 0;
    for &byte in head {
        first = first * 10 + char::from(byte).to_digit(10).ok_or_else(invalid)?;
    }
    groups.iter().try_fold(u128::from(first), |value, &group| {
        Ok(value * 100_000_000 + u128::from(eight_digits(group).ok_or_else(invalid)?))
    })
}

/// The value of eight ASCII digits, by joining neighbours three times within one word.
#[inline]
fn eight_digits(group: [u8; 8]) -> Option<u64> {
    const EACH_BYTE: u64 = u64::MAX / 255;
    let digits = u64::from_le_bytes(group) ^ (EACH_BYTE * u64::from(b'0'));
    // A byte above 9 has its top bit set already, or gains it from the sum.
    if (digits | digits.wrapping_add(EACH_BYTE * (0x80 - 10))) & (EACH_BYTE * 0x80) != 0 {
        return None;
    }
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let quads = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((quads * 10_000 + (quads >> 32)) & 0xffff_ffff)
}

fn parse_long(digits: &[u8], radix: u32) -> Result<Natural, Error> {
    let mut outcome = Ok(());
    let value = Natural::build(radix::max_limbs(digits.len(), radix), |limbs| {
        outcome = radix::read_digits(limbs, digits, radix);
    });
    outcome.map(|()| value).map_err(|error| Error::InvalidCharacter { position: error.position })
}

impl Natural {
    /// Reads an optional `+`, then digits in `radix` (2 to 36), with letters in either case. As for
    /// `u64`, spaces, underscores and prefixes are errors. O(M(n) log n), or O(n) if the radix is a
    /// power of two.
    ///
    /// ```
    /// # use ahmes_bignum::{Error, Natural};
    /// assert_eq!(Natural::from_str_radix("Ff", 16)?, 255);
    /// assert_eq!("0+2".parse::<Natural>(), Err(Error::InvalidCharacter { position: 1 }));
    /// # Ok::<(), Error>(())
    /// ```
    #[inline]
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        match text.as_bytes() {
            _ if !RADIXES.contains(&radix) => Err(Error::InvalidRadix),
            [b'+', digits @ ..] => parse_digits(digits, radix).map_err(|error| error.after(1)),
            digits => parse_digits(digits, radix),
        }
    }
}

impl Integer {
    /// As [`Natural::from_str_radix`], but the sign may also be `-`.
    pub fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        match text.as_bytes() {
            [b'-', digits @ ..] if RADIXES.contains(&radix) => parse_digits(digits, radix)
                .map(|magnitude| Self::with_sign(true, magnitude))
                .map_err(|error| error.after(1)),
            _ => Natural::from_str_radix(text, radix).map(Self::from),
        }
    }
}

/// Decimal, as [`Natural::from_str_radix`] reads it.
impl FromStr for Natural {
    type Err = Error;
    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_str_radix(text, 10)
    }
}

/// Decimal, as [`Integer::from_str_radix`] reads it.
impl FromStr for Integer {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_str_radix(text, 10)
    }
}
