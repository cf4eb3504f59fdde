//! Conversion both ways, against num-bigint.

use num_bigint::BigUint;

use super::*;
use crate::limbs::testing::{around_thresholds, big, with_low_thresholds};

fn read(digits: &[u8], radix: u32) -> Result<BigUint, InvalidDigit> {
    let mut limbs = vec![7; max_limbs(digits.len(), radix)];
    read_digits(&mut limbs, digits, radix).map(|()| big(&limbs))
}

fn check(value: &BigUint, radix: u32) {
    let (limbs, expected) = (value.to_u64_digits(), value.to_str_radix(radix));
    let mut out = vec![b'?'; max_digits(&limbs, radix)];
    let count = write_digits(&mut out, &limbs, radix);
    assert_eq!(str::from_utf8(&out[..count]), Ok(&*expected), "radix {radix}");
    assert_eq!(read(expected.as_bytes(), radix).as_ref(), Ok(value), "radix {radix}");
    let padded = "0".repeat(count % 50) + &expected.to_uppercase();
    assert_eq!(read(padded.as_bytes(), radix).as_ref(), Ok(value), "radix {radix}");
}

#[test]
fn every_radix_agrees_with_the_oracle() {
    with_low_thresholds(600, |operands| {
        let radix = [10, 2 + operands.below(35) as u32][operands.below(2)];
        let longest = [4, 12, 100][operands.below(3)];
        let len = operands.below(longest);
        check(&big(&operands.any(len)), radix);
        let power = BigUint::from(radix).pow(operands.below(20 * longest) as u32);
        [&power - 1u8, &power + 1u8, power].iter().for_each(|value| check(value, radix));
    });
}

#[test]
fn both_sides_of_every_threshold() {
    around_thresholds(crate::thresholds::radix::ALL, |operands, shape, len| {
        check(&big(&operands.shaped(shape, len - 1)), 10);
        check(&big(&operands.shaped(shape, 2 * len)), 10);
    });
}

#[test]
fn the_first_byte_that_is_no_digit_is_named() {
    for radix in [2, 10, 11, 36] {
        for byte in (0..=u8::MAX).filter(|&byte| !char::from(byte).is_digit(radix)) {
            for position in 0..45 {
                let mut digits = [b'1'; 45];
                digits[position] = byte;
                assert_eq!(read(&digits, radix), Err(InvalidDigit { position }));
                digits[44] = b'+';
                assert_eq!(read(&digits, radix), Err(InvalidDigit { position }));
            }
        }
    }
}
