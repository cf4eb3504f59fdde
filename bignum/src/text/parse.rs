//! Reading whole numbers.

use core::str::FromStr;

use super::RADIXES;
use crate::{Error, Integer, Natural, limbs::radix};

/// Reads digits alone, with no sign.
#[inline]
pub(super) fn parse_digits(digits: &[u8], radix: u32) -> Result<Natural, Error> {
    if digits.is_empty() {
        return Err(Error::Incomplete);
    }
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
