//! The table of methods. A method is one file with a [`Definition`], and one entry here.

mod binary;
mod binary_remainder;
mod engel;
mod even_greedy;
mod factorial_remainder;
mod farey;
mod greedy;
mod grouped;
mod harmonic;
mod hybrid;
mod odd_greedy;
mod odd_remainder;
mod pairing;
mod shortest;
mod smallest;
mod splitting;

pub use pairing::pair;

use super::{
    EgyptianFraction, Request, alternatives::Choices, descent::Progression, leading::Rule,
};
use crate::Error;
use alloc::{format, string::String, vec::Vec};
use core::{fmt, str::FromStr};

macro_rules! methods {
    ($($(#[$doc:meta])* $variant:ident => $module:ident,)*) => {
        /// A way to find an Egyptian fraction for p/q. It displays and parses as its name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$doc])* $variant,)*
        }

        impl Method {
            /// Every method.
            pub const ALL: &[Method] = &[$(Method::$variant),*];

            pub(super) fn definition(self) -> &'static Definition {
                match self {
                    $(Method::$variant => &$module::DEFINITION,)*
                }
            }
        }
    };
}

methods! {
    /// The largest unit fraction that fits, again and again. At most p terms, each about twice as
    /// long as the last; the cost is one product of the size of the result.
    Greedy => greedy,
    /// Greedy on all of the value, so that 2 is 1/1 + 1/2 + 1/3 + 1/6. The number of terms is
    /// exponential in the value, which cannot be negative.
    Harmonic => harmonic,
    /// Greedy with odd denominators from 3, for odd q. It is not known always to halt.
    OddGreedy => odd_greedy,
    /// Greedy with even denominators.
    EvenGreedy => even_greedy,
    /// From p copies of 1/q, merges equal pairs as [`pair`] does. At most p terms.
    Pairing => pairing,
    /// From p copies of 1/q, splits each repeated 1/y into 1/(y+1) + 1/(y(y+1)). At least
    /// 2^p - 1 terms, so it suits only the smallest numerators.
    Splitting => splitting,
    /// A term for each one in the repeating binary expansion, or for each divisor that makes up a
    /// digit in another base. The size is quadratic in the period, which can be near q.
    Binary => binary,
    /// With N the least power of two from q up and pN = sq + r, the bits of s/N and r/(qN). At most
    /// 2 log2 N terms, all below 2q², in time linear in the result.
    BinaryRemainder => binary_remainder,
    /// The same with N the least factorial from q up: O(log q / log log q) terms, at most qN.
    FactorialRemainder => factorial_remainder,
    /// The same with N = 35·3^k, for odd q: O(log q) terms, all odd and at most qN.
    OddRemainder => odd_remainder,
    /// The differences between successive left Farey neighbours. At most p terms, all below q²,
    /// from one pass of Euclid's algorithm.
    Farey => farey,
    /// The terms of [`Farey`](Self::Farey), with neighbours merged as far as they can be without
    /// a repeat. About n log² n steps for n such terms, of which it takes five million.
    Grouped => grouped,
    /// Like [`Grouped`](Self::Grouped), but allows repeats and then pairs them. Never more terms.
    Hybrid => hybrid,
    /// Each denominator a multiple of the last. At most p terms, each a division of q.
    Engel => engel,
    /// The fewest terms, then the least largest denominator, then the lexicographically least
    /// list, proven by a search of exponential cost.
    Shortest => shortest,
    /// The least largest denominator, then as [`Shortest`](Self::Shortest), proven by a search of
    /// exponential cost.
    Smallest => smallest,
}

type Expander<T> = fn(&Request<'_>) -> Result<T, Error>;

/// All that the rest of the crate knows about a method.
pub(super) struct Definition {
    name: &'static str,
    aliases: &'static [&'static str],
    summary: &'static str,
    pub expand: Expander<EgyptianFraction>,
    /// Lists every result, for a method that has several.
    pub choices: Option<Expander<Vec<Choices>>>,
    /// The denominators that a greedy method picks from.
    pub progression: Option<Expander<Progression>>,
    /// The rule for the first terms, for a method that can expand an irrational.
    pub leading: Option<Rule>,
    pub settings: &'static [Setting],
    pub keeps_whole_in_sum: bool,
    is_search: bool,
    /// The methods to suggest when this one explodes, most fitting first.
    pub fallbacks: &'static [Method],
}

/// A field of [`Options`](super::Options).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Setting {
    MinDenominator,
    Base,
}

impl Definition {
    const fn new(
        name: &'static str,
        summary: &'static str,
        expand: Expander<EgyptianFraction>,
    ) -> Self {
        Self {
            name,
            aliases: &[],
            summary,
            expand,
            choices: None,
            progression: None,
            leading: None,
            settings: &[],
            keeps_whole_in_sum: false,
            is_search: false,
            fallbacks: &[Method::BinaryRemainder, Method::FactorialRemainder, Method::Engel],
        }
    }
}

impl Method {
    /// The name, such as `binary-remainder`.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// The other names that parse as this method.
    pub fn aliases(self) -> &'static [&'static str] {
        self.definition().aliases
    }

    /// One line for people who are choosing a method. Its wording may change.
    pub fn summary(self) -> &'static str {
        self.definition().summary
    }

    /// Whether it is an exhaustive search, which may need a watcher to stop it.
    pub fn is_search(self) -> bool {
        self.definition().is_search
    }

    /// The names of some methods, as a list in a sentence.
    pub(super) fn names_where(wanted: impl Fn(Method) -> bool) -> String {
        let methods = Self::ALL.iter().copied().filter(|&method| wanted(method));
        let names: Vec<&str> = methods.map(Method::name).collect();
        match names.split_last() {
            Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
            _ => names.concat(),
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// Takes a name or an alias, in any case and with `-`, `_` or a space between its words.
impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.trim().to_ascii_lowercase().replace(['_', ' '], "-");
        let is_named =
            |method: &Method| method.name() == name || method.aliases().contains(&name.as_str());
        Self::ALL.iter().copied().find(is_named).ok_or_else(|| {
            let names = Self::names_where(|_| true);
            Error::invalid(format!("unknown method {text:?}; the methods are {names}"))
        })
    }
}
