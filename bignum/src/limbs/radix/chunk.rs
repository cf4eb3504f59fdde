//! Chunks: as many digits as fit in a limb.

use crate::limbs::div::{div_rem_double_by_word, mul_wide};

const EIGHT_DIGITS: u64 = 10u64.pow(8);
const EACH_BYTE: u64 = u64::MAX / 0xff;
const ASCII_ZEROS: u64 = EACH_BYTE * b'0' as u64;

/// A radix from 2 to 36, with the greatest power of it that fits in a limb.
#[derive(Clone, Copy, Debug)]
pub(super) struct Radix {
    pub(super) radix: u32,
    pub(super) chunk_digits: usize,
    pub(super) chunk_base: u64,
    /// 2^64 / log2(chunk_base), rounded up.
    chunks_per_bit: u64,
}

const RADIXES: [Radix; 35] = {
    let mut all = [Radix { radix: 0, chunk_digits: 0, chunk_base: 0, chunks_per_bit: 0 }; 35];
    let mut radix = 2;
    while radix <= 36 {
        let digits = u64::MAX.ilog(radix as u64);
        let chunk_base = (radix as u64).pow(digits);
        let chunks_per_bit = (1u128 << 80).div_ceil(scaled_log2(chunk_base)) as u64;
        all[radix as usize - 2] = Radix { radix, chunk_digits: digits as usize, chunk_base, chunks_per_bit };
        radix += 1;
    }
    all
};

/// 2^16 · log2(value), rounded down. Each squaring of the mantissa shows one more bit.
const fn scaled_log2(value: u64) -> u128 {
    let (mut log, mut mantissa) = (value.ilog2() as u128, value << value.leading_zeros());
    let mut bits = 0;
    while bits < 16 {
        let square = mul_wide(mantissa, mantissa);
        log = 2 * log + (square >> 127);
        mantissa = (square >> (63 + (square >> 127))) as u64;
        bits += 1;
    }
    log
}

impl Radix {
    #[inline]
    pub(super) fn new(radix: u32) -> Self {
        RADIXES[radix as usize - 2]
    }

    /// A close upper bound, at least 1, on the chunks in a number of `bits` bits.
    #[inline]
    pub(super) fn max_chunks(self, bits: u64) -> usize {
        (mul_wide(bits, self.chunks_per_bit) >> 64) as usize + 1
    }

    /// The number of digits in `chunk`, at least 1.
    #[inline]
    pub(super) fn digit_count(self, chunk: u64) -> usize {
        let chunk = chunk.max(1);
        1 + if self.radix == 10 { chunk.ilog10() } else { chunk.ilog(self.radix.into()) } as usize
    }

    /// Fills `out` with the digits of `chunk`, which must fit, behind leading zeros.
    #[inline]
    pub(super) fn write_chunk(self, out: &mut [u8], mut chunk: u64) {
        if self.radix == 10 {
            return write_decimal(out, chunk);
        }
        for digit in out.iter_mut().rev() {
            *digit = ascii_digit(chunk % u64::from(self.radix));
            chunk /= u64::from(self.radix);
        }
    }

    /// The value of at most `chunk_digits` digits, if they all are digits.
    #[inline]
    pub(super) fn read_chunk(self, mut digits: &[u8]) -> Option<u64> {
        let mut chunk = 0;
        if self.radix == 10 {
            while let Some((&eight, rest)) = digits.split_first_chunk() {
                chunk = chunk * EIGHT_DIGITS + read_eight_decimals(eight)?;
                digits = rest;
            }
            return digits.iter().try_fold(chunk, |chunk, &byte| {
                byte.is_ascii_digit().then(|| chunk * 10 + u64::from(byte - b'0'))
            });
        }
        digits.iter().try_fold(chunk, |chunk, &byte| {
            Some(chunk * u64::from(self.radix) + digit_value(byte, self.radix)?)
        })
    }

    /// Writes a double word without leading zeros, and returns the number of digits.
    #[inline]
    pub(super) fn write_double_word(self, out: &mut [u8], value: u128) -> usize {
        if let Ok(word) = u64::try_from(value) {
            let count = self.digit_count(word);
            self.write_chunk(&mut out[..count], word);
            return count;
        }
        let (rest, low) = div_rem_double_by_word(value, self.chunk_base);
        let start = self.write_double_word(out, rest);
        self.write_chunk(&mut out[start..][..self.chunk_digits], low);
        start + self.chunk_digits
    }
}

#[inline]
pub(super) fn ascii_digit(value: u64) -> u8 {
    b"0123456789abcdefghijklmnopqrstuvwxyz"[value as usize]
}

#[inline]
pub(super) fn digit_value(byte: u8, radix: u32) -> Option<u64> {
    // A table, since letters and digits alternate too wildly for a branch.
    const VALUES: [u8; 256] = {
        let mut values = [u8::MAX; 256];
        let mut byte = 0;
        while byte < 128 {
            if let Some(value) = (byte as u8 as char).to_digit(36) {
                values[byte] = value as u8;
            }
            byte += 1;
        }
        values
    };
    let value = VALUES[usize::from(byte)];
    (u32::from(value) < radix).then_some(value.into())
}

#[inline]
fn write_decimal(mut out: &mut [u8], mut chunk: u64) {
    while out.len() >= 8 {
        let (rest, eight) = out.split_at_mut(out.len() - 8);
        eight.copy_from_slice(&eight_decimals(chunk % EIGHT_DIGITS));
        chunk /= EIGHT_DIGITS;
        out = rest;
    }
    let mut chunk = chunk as u32;
    for digit in out.iter_mut().rev() {
        *digit = b'0' + (chunk % 10) as u8;
        chunk /= 10;
    }
}

/// Splits a number below 10^8 into two lanes, four, then eight, dividing all lanes at once.
#[inline]
fn eight_decimals(value: u64) -> [u8; 8] {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let hundreds = (fours * (1u64 << 20).div_ceil(100)) >> 20 & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * (1u64 << 10).div_ceil(10)) >> 10 & 0x000f_000f_000f_000f;
    (tens | (twos - 10 * tens) << 8 | ASCII_ZEROS).to_le_bytes()
}

/// The value of eight decimal digits, by joining eight lanes into four, two, then one.
#[inline]
pub(crate) fn read_eight_decimals(digits: [u8; 8]) -> Option<u64> {
    let ones = u64::from_le_bytes(digits) ^ ASCII_ZEROS;
    // Only a byte from 0 to 9 has its top bit clear both before and after adding 118.
    if (ones | ones.wrapping_add(118 * EACH_BYTE)) & (128 * EACH_BYTE) != 0 {
        return None;
    }
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours & 0xffff) * 10_000 + (fours >> 32))
}
