//! Right-hand operands, and the macros that derive every form of an operator from one definition.
//!
//! Each operator has a single generic implementation for all operand types. With one for each
//! type, the compiler could not tell the type of `&n + 1` until it had settled the literal's.

use crate::{Integer, Natural, Rational, integer::Signed};

/// What may stand on the right of an operator or comparison that has `N` on its left: any
/// primitive integer, `N` or a narrower number type, by value or by reference.
///
/// | `N` | Besides primitive integers |
/// |---|---|
/// | [`Natural`] | `Natural` |
/// | [`Integer`] | `Natural`, `Integer` |
/// | [`Rational`] | `Natural`, `Integer`, `Rational` |
///
/// Signed primitives go with `Natural` so that `n + 1` needs no suffix. A negative one compares as
/// less than every `Natural`, and panics in arithmetic with one. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot stand to the right of `{N}`",
    note = "put the wider type on the left, or convert with `From` or `TryFrom`"
)]
pub trait Operand<N>: Sealed {}

pub trait Sealed {
    fn with_parts<T>(&self, action: impl FnOnce(Parts<'_>) -> T) -> T;
}

/// Any number, borrowed as a fraction in lowest terms. Zero is not negative.
#[derive(Clone, Copy)]
pub struct Parts<'a> {
    pub(crate) negative: bool,
    pub(crate) numerator: &'a Natural,
    pub(crate) denominator: &'a Natural,
}

static ONE: Natural = Natural::ONE;

impl<'a> Parts<'a> {
    #[inline]
    fn whole(negative: bool, numerator: &'a Natural) -> Self {
        Self { negative, numerator, denominator: &ONE }
    }

    #[inline]
    pub(crate) fn natural(self) -> &'a Natural {
        assert!(!self.negative, "attempt to use a negative operand with a Natural");
        self.numerator
    }

    #[inline]
    pub(crate) fn integer(self) -> Signed<'a> {
        Signed { negative: self.negative, magnitude: self.numerator }
    }

    #[inline]
    pub(crate) fn rational(self) -> Self {
        self
    }

    /// Saturates, since no number has `u64::MAX` bits.
    #[inline]
    pub(crate) fn shift_count(self) -> u64 {
        assert!(!self.negative, "attempt to shift by a negative count");
        self.numerator.to_u64().unwrap_or(u64::MAX)
    }
}

macro_rules! operand {
    ($Type:ty: $($Left:ty),+; |$value:ident, $action:ident| $body:expr) => {
        impl Sealed for $Type {
            #[inline]
            fn with_parts<T>(&self, $action: impl FnOnce(Parts<'_>) -> T) -> T {
                let $value = self;
                $body
            }
        }
        impl Sealed for &$Type {
            #[inline]
            fn with_parts<T>(&self, action: impl FnOnce(Parts<'_>) -> T) -> T {
                <$Type>::with_parts(self, action)
            }
        }
        $(
            impl Operand<$Left> for $Type {}
            impl Operand<$Left> for &$Type {}
        )+
    };
}

operand!(Natural: Natural, Integer, Rational; |n, action| action(Parts::whole(false, n)));
operand!(Integer: Integer, Rational; |n, action| {
    action(Parts::whole(n.is_negative(), n.magnitude()))
});
operand!(Rational: Rational; |r, action| action(r.parts()));

/// Calls a macro once for each primitive integer type of a class, with that type first.
macro_rules! for_each_primitive {
    (unsigned, $($call:tt)+) => {
        for_each_primitive!([u8 u16 u32 u64 u128 usize] $($call)+);
    };
    (signed, $($call:tt)+) => {
        for_each_primitive!([i8 i16 i32 i64 i128 isize] $($call)+);
    };
    (all, $($call:tt)+) => {
        for_each_primitive!(unsigned, $($call)+);
        for_each_primitive!(signed, $($call)+);
    };
    ([$($Primitive:ident)+] $callback:ident! $arguments:tt) => {
        $(for_each_primitive!(@call $Primitive $callback $arguments);)+
    };
    (@call $Primitive:ident $callback:ident ($($arguments:tt)*)) => {
        $callback!($Primitive $(, $arguments)*);
    };
}

macro_rules! primitive_operand {
    ($Primitive:ty) => {
        operand!($Primitive: Natural, Integer, Rational; |value, action| {
            let magnitude = Natural::from_u128(value.abs_diff(0) as u128);
            action(Parts::whole((*value).cmp(&0).is_lt(), &magnitude))
        });
    };
}
for_each_primitive!(all, primitive_operand!());

/// Derives an operator's forms from `fresh`, which borrows its left operand, and `in_place`, which
/// overwrites it. Both take the right operand as the method `view` of [`Parts`] gives it.
macro_rules! operator {
    ($Type:ident, $Op:ident::$op:ident, $Assign:ident::$assign:ident, $view:ident, $fresh:expr) => {
        operator!($Type, $Op::$op, $Assign::$assign, $view, $fresh, |left: &mut $Type, right| {
            *left = $fresh(&*left, right)
        });
    };
    (
        $Type:ident, $Op:ident::$op:ident, $Assign:ident::$assign:ident, $view:ident,
        $fresh:expr, $in_place:expr
    ) => {
        operator!(@forms $Type, $Type, $Op::$op, $Assign::$assign, $view, $fresh, $in_place);
        for_each_primitive!(all, primitive_on_the_left!($Type $Op $op));
    };
    (
        @forms $Type:ident, $Right:ident, $Op:ident::$op:ident, $Assign:ident::$assign:ident,
        $view:ident, $fresh:expr, $in_place:expr
    ) => {
        impl<T: $crate::Operand<$Right>> core::ops::$Op<T> for &$Type {
            type Output = $Type;
            #[inline]
            fn $op(self, right: T) -> $Type {
                right.with_parts(|right| $fresh(self, right.$view()))
            }
        }
        impl<T: $crate::Operand<$Right>> core::ops::$Assign<T> for $Type {
            #[inline]
            fn $assign(&mut self, right: T) {
                right.with_parts(|right| $in_place(self, right.$view()));
            }
        }
        impl<T: $crate::Operand<$Right>> core::ops::$Op<T> for $Type {
            type Output = $Type;
            #[inline]
            fn $op(mut self, right: T) -> $Type {
                core::ops::$Assign::$assign(&mut self, right);
                self
            }
        }
    };
}

/// Derives `<<` or `>>` as [`operator`] does.
macro_rules! shift_operator {
    ($Type:ident, $Op:ident::$op:ident, $Assign:ident::$assign:ident, $($definitions:tt)+) => {
        operator!(@forms $Type, Natural, $Op::$op, $Assign::$assign, shift_count, $($definitions)+);
    };
}

macro_rules! primitive_on_the_left {
    ($Primitive:ty, $Type:ident, $Op:ident, $op:ident) => {
        #[doc(hidden)]
        impl core::ops::$Op<&$Type> for $Primitive {
            type Output = $Type;
            #[inline]
            fn $op(self, right: &$Type) -> $Type {
                // Unlike `From`, adding to zero also takes a signed literal to a `Natural`.
                let left = core::ops::Add::add($Type::ZERO, self);
                core::ops::$Op::$op(&left, right)
            }
        }
        #[doc(hidden)]
        impl core::ops::$Op<$Type> for $Primitive {
            type Output = $Type;
            #[inline]
            fn $op(self, right: $Type) -> $Type {
                core::ops::$Op::$op(self, &right)
            }
        }
    };
}

/// Derives the comparison traits from two functions of the left operand and the right's [`Parts`].
///
/// Primitives are not allowed on the left: such an implementation would break the inference of
/// `assert_eq!(vec_of_u64, [])` in every crate that links this one.
macro_rules! comparisons {
    ($Type:ident, $equal:expr, $compare:expr) => {
        impl<T: $crate::Operand<$Type>> PartialEq<T> for $Type {
            #[inline]
            fn eq(&self, other: &T) -> bool {
                other.with_parts(|other| $equal(self, other))
            }
        }
        impl Eq for $Type {}
        impl<T: $crate::Operand<$Type>> PartialOrd<T> for $Type {
            #[inline]
            fn partial_cmp(&self, other: &T) -> Option<core::cmp::Ordering> {
                Some(other.with_parts(|other| $compare(self, other)))
            }
        }
        impl Ord for $Type {
            #[inline]
            fn cmp(&self, other: &Self) -> core::cmp::Ordering {
                $crate::operand::Sealed::with_parts(other, |other| $compare(self, other))
            }
        }
    };
}
