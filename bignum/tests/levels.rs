//! Long operands against num-bigint at every CPU level. The level belongs to the whole process,
//! so this binary has one test.

mod support;

use ahmes_bignum::{CpuLevel, Natural};
use num_bigint::BigUint;
use num_integer::Integer as _;
use support::{ToOracle, natural, patterned, pick, seeded};

/// Runs `ours` at each level, and compares what it gives with `expected`.
fn agree(what: &str, expected: &[BigUint], ours: impl Fn() -> Vec<Natural>) {
    for level in CpuLevel::supported() {
        level.force();
        let results: Vec<BigUint> = ours().iter().map(ToOracle::oracle).collect();
        assert!(results == expected, "{what} is wrong at the level {}", level.name());
    }
}

#[test]
fn every_level_agrees_with_num_bigint() {
    let generator = &mut seeded();
    let lengths = std::iter::successors(Some(1u64), |len| Some(len + 1 + len / 12));
    for len in lengths.take_while(|&len| len < 3000) {
        let shorter = pick(generator, &[len, len, len - len / 3, len.div_ceil(10)]);
        let [x, y, z] =
            [len, shorter, shorter].map(|len| patterned(generator, 64 * len) | BigUint::from(1u8));
        let product = &x * &y;
        let dividend = &product + &z;
        let [a, b, c, d] = [&x, &y, &z, &dividend].map(natural);
        let name = |operation: &str| format!("{operation} of {len} and {shorter} limbs");

        agree(&name("sum"), &[&x + &y, product.clone()], || vec![&a + &b, &d - &c]);
        agree(&name("product"), &[product.clone(), &x * &x], || vec![&a * &b, &a * &a]);
        agree(&name("shift"), &[&x << 77, &x >> 77], || vec![&a << 77, &a >> 77]);
        let (quotient, remainder) = dividend.div_rem(&y);
        agree(&name("division"), &[quotient, remainder, x.clone()], || {
            let (quotient, remainder) = d.div_rem(&b);
            vec![quotient, remainder, (&d - &c).div_exact(&b)]
        });
        agree(&name("square root"), &[x.sqrt()], || vec![a.isqrt()]);
        let text = x.to_string();
        agree(&name("decimal"), std::slice::from_ref(&x), || {
            assert!(a.to_string() == text, "{}", name("printing"));
            vec![text.parse().unwrap()]
        });
        if len < 500 {
            agree(&name("gcd"), &[x.gcd(&y) * &z], || vec![(&a * &c).gcd(&(&b * &c))]);
        }
        if len < 100 {
            let (exponent, even) = (patterned(generator, 150), &x << 70);
            let expected = [y.modpow(&exponent, &x), y.modpow(&exponent, &even)];
            let exponent = natural(&exponent);
            agree(&name("modular power"), &expected, || {
                vec![b.pow_mod(&exponent, &a), b.pow_mod(&exponent, &natural(&even))]
            });
        }
    }
}
