//! The decimal digits of one word, eight at a time: each is a byte-wide lane of a word.

const EIGHT_DIGITS: u64 = 10u64.pow(8);
const SIXTEEN_DIGITS: u64 = 10u64.pow(16);
const EACH_BYTE: u64 = u64::MAX / 0xff;
const ASCII_ZEROS: u64 = EACH_BYTE * b'0' as u64;

/// Writes a word without leading zeros, and returns the number of digits. The first eight bytes
/// of `out` are overwritten however few that is.
#[inline]
pub(super) fn write_word(out: &mut [u8], word: u64) -> usize {
    if word < EIGHT_DIGITS {
        write_leading(out, word)
    } else if word < SIXTEEN_DIGITS {
        let start = write_leading(out, word / EIGHT_DIGITS);
        store(&mut out[start..], eight_lanes(word % EIGHT_DIGITS));
        start + 8
    } else {
        let start = write_leading(out, word / SIXTEEN_DIGITS);
        write_last_sixteen(&mut out[start..], word);
        start + 16
    }
}

/// Writes a number below 10^19 behind leading zeros.
#[inline]
pub(super) fn write_nineteen(out: &mut [u8], word: u64) {
    store(out, eight_lanes(word / SIXTEEN_DIGITS) >> 40);
    write_last_sixteen(&mut out[3..], word);
}

/// The value of at most 19 digits, if they all are digits.
#[inline]
pub(super) fn read_word(digits: &[u8]) -> Option<u64> {
    let (eights, rest) = digits.as_chunks();
    let word =
        eights.iter().try_fold(0, |word, &eight| Some(word * EIGHT_DIGITS + read_eight(eight)?))?;
    rest.iter().try_fold(word, |word, &byte| {
        byte.is_ascii_digit().then(|| word * 10 + u64::from(byte - b'0'))
    })
}

#[inline]
fn write_leading(out: &mut [u8], value: u64) -> usize {
    let lanes = eight_lanes(value);
    let zeros = (lanes | 1 << 56).trailing_zeros() / 8;
    store(out, lanes >> (8 * zeros));
    8 - zeros as usize
}

#[inline]
fn write_last_sixteen(out: &mut [u8], word: u64) {
    store(out, eight_lanes(word % SIXTEEN_DIGITS / EIGHT_DIGITS));
    store(&mut out[8..], eight_lanes(word % EIGHT_DIGITS));
}

#[inline]
fn store(out: &mut [u8], lanes: u64) {
    out[..8].copy_from_slice(&(lanes | ASCII_ZEROS).to_le_bytes());
}

/// Splits a number below 10^8 into two lanes, four, then eight, dividing all lanes at once.
#[inline]
fn eight_lanes(value: u64) -> u64 {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let hundreds = (fours * (1u64 << 20).div_ceil(100)) >> 20 & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * (1u64 << 10).div_ceil(10)) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}

/// The value of eight decimal digits, by joining eight lanes into four, two, then one.
#[inline]
fn read_eight(digits: [u8; 8]) -> Option<u64> {
    let ones = u64::from_le_bytes(digits) ^ ASCII_ZEROS;
    // Only a byte from 0 to 9 has its top bit clear both before and after adding 118.
    if (ones | ones.wrapping_add(118 * EACH_BYTE)) & (128 * EACH_BYTE) != 0 {
        return None;
    }
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours & 0xffff) * 10_000 + (fours >> 32))
}
