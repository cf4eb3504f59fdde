//! One interface over each library's natural numbers. Operands are borrowed and results are new.

use ahmes_bignum::Natural;
use dashu_base::{DivRem, Gcd, SquareRoot};
use dashu_int::{UBig, fast_div::ConstDivisor};
use malachite_base::num::arithmetic::traits as malachite;
use num_bigint::BigUint;
use rug::{Complete, integer::Order};

pub trait Number: Sized + ToString + std::str::FromStr + 'static {
    fn import(n: &Natural) -> Self;
    fn export(&self) -> Natural;
    fn plus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn squared(&self) -> Self;
    fn divided(&self, divisor: &Self) -> (Self, Self);
    fn common_divisor(&self, other: &Self) -> Self;
    fn square_root(&self) -> Self;
    fn modular_power(&self, exponent: &Self, modulus: &Self) -> Self;

    #[inline]
    fn to_decimal(&self) -> String {
        self.to_string()
    }
}

/// Writes the methods of [`Number`] from one line each, marked for inlining as direct calls would be.
macro_rules! number {
    ($Type:ty { $(fn $name:ident $parameters:tt -> $Output:ty = $body:expr;)+ }) => {
        impl Number for $Type {
            $(#[inline] fn $name $parameters -> $Output { $body })+
        }
    };
}

number!(Natural {
    fn import(n: &Natural) -> Self = n.clone();
    fn export(&self) -> Natural = self.clone();
    fn plus(&self, other: &Self) -> Self = self + other;
    fn times(&self, other: &Self) -> Self = self * other;
    fn squared(&self) -> Self = self * self;
    fn divided(&self, divisor: &Self) -> (Self, Self) = self.div_rem(divisor);
    fn common_divisor(&self, other: &Self) -> Self = self.gcd(other);
    fn square_root(&self) -> Self = self.isqrt();
    fn modular_power(&self, e: &Self, m: &Self) -> Self = self.pow_mod(e, m);
    fn to_decimal(&self) -> String = self.to_str_radix(10);
});

number!(rug::Integer {
    fn import(n: &Natural) -> Self = Self::from_digits(n.limbs(), Order::Lsf);
    fn export(&self) -> Natural = Natural::from_limbs(&self.to_digits(Order::Lsf));
    fn plus(&self, other: &Self) -> Self = (self + other).complete();
    fn times(&self, other: &Self) -> Self = (self * other).complete();
    fn squared(&self) -> Self = self.square_ref().complete();
    fn divided(&self, divisor: &Self) -> (Self, Self) = self.div_rem_ref(divisor).complete();
    fn common_divisor(&self, other: &Self) -> Self = self.gcd_ref(other).complete();
    fn square_root(&self) -> Self = self.sqrt_ref().complete();
    fn modular_power(&self, e: &Self, m: &Self) -> Self =
        self.pow_mod_ref(e, m).expect("the exponent is positive").complete();
    fn to_decimal(&self) -> String = self.to_string_radix(10);
});

number!(malachite_nz::natural::Natural {
    fn import(n: &Natural) -> Self = Self::from_limbs_asc(n.limbs());
    fn export(&self) -> Natural = Natural::from_limbs(&self.to_limbs_asc());
    fn plus(&self, other: &Self) -> Self = self + other;
    fn times(&self, other: &Self) -> Self = self * other;
    fn squared(&self) -> Self = malachite::Square::square(self);
    fn divided(&self, divisor: &Self) -> (Self, Self) = malachite::DivRem::div_rem(self, divisor);
    fn common_divisor(&self, other: &Self) -> Self = malachite::Gcd::gcd(self, other);
    fn square_root(&self) -> Self = malachite::FloorSqrt::floor_sqrt(self);
    fn modular_power(&self, e: &Self, m: &Self) -> Self = malachite::ModPow::mod_pow(self, e, m);
});

number!(UBig {
    fn import(n: &Natural) -> Self = Self::from_le_bytes(&n.to_le_bytes());
    fn export(&self) -> Natural = Natural::from_le_bytes(&self.to_le_bytes());
    fn plus(&self, other: &Self) -> Self = self + other;
    fn times(&self, other: &Self) -> Self = self * other;
    fn squared(&self) -> Self = self.sqr();
    fn divided(&self, divisor: &Self) -> (Self, Self) = DivRem::div_rem(self, divisor);
    fn common_divisor(&self, other: &Self) -> Self = Gcd::gcd(self, other);
    fn square_root(&self) -> Self = SquareRoot::sqrt(self);
    fn modular_power(&self, e: &Self, m: &Self) -> Self =
        ConstDivisor::new(m.clone()).reduce(self.clone()).pow(e).residue();
});

number!(BigUint {
    fn import(n: &Natural) -> Self = Self::from_bytes_le(&n.to_le_bytes());
    fn export(&self) -> Natural = Natural::from_limbs(&self.to_u64_digits());
    fn plus(&self, other: &Self) -> Self = self + other;
    fn times(&self, other: &Self) -> Self = self * other;
    fn squared(&self) -> Self = self * self;
    fn divided(&self, divisor: &Self) -> (Self, Self) = num_integer::Integer::div_rem(self, divisor);
    fn common_divisor(&self, other: &Self) -> Self = num_integer::Integer::gcd(self, other);
    fn square_root(&self) -> Self = self.sqrt();
    fn modular_power(&self, e: &Self, m: &Self) -> Self = self.modpow(e, m);
    fn to_decimal(&self) -> String = self.to_str_radix(10);
});
