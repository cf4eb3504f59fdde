//! Traits of other crates, each behind the feature of that name.

#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "quickcheck")]
mod quickcheck;
#[cfg(feature = "serde")]
mod serde;
