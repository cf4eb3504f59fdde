//! Numbers and text as LaTeX.

use ahmes_algos::Rational;
use std::fmt::{self, Display, Write};

/// `-\frac{1}{3}`, or the bare integer.
pub fn rational(value: &Rational) -> impl Display {
    fmt::from_fn(move |formatter| {
        if value.is_integer() {
            return write!(formatter, "{value}");
        }
        let sign = if value.is_negative() { "-" } else { "" };
        write!(formatter, "{sign}{}", fraction(value.numerator().magnitude(), value.denominator()))
    })
}

pub fn fraction(numerator: impl Display, denominator: impl Display) -> impl Display {
    fmt::from_fn(move |formatter| write!(formatter, "\\frac{{{numerator}}}{{{denominator}}}"))
}

/// Any text, safe to stand in text mode.
pub fn escaped(text: &str) -> impl Display {
    fmt::from_fn(move |formatter| {
        text.chars().try_for_each(|character| match character {
            '\\' => formatter.write_str("\\textbackslash{}"),
            '^' => formatter.write_str("\\textasciicircum{}"),
            '~' => formatter.write_str("\\textasciitilde{}"),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => write!(formatter, "\\{character}"),
            '[' | ']' => write!(formatter, "{{{character}}}"),
            _ => formatter.write_char(character),
        })
    })
}
