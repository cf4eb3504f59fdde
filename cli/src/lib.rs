//! The `ahmes` command. This library target exists for the binary and its fuzz targets, and has
//! no stable interface: to embed the mathematics, use `ahmes-algos`.

mod arguments;
mod commands;
mod context;
mod failure;
mod input;
mod jobs;
mod output;
mod progress;

use context::Context;
use failure::{Failure, Status};
use std::process::ExitCode;

/// Entry points for the fuzz targets.
#[cfg(feature = "unstable-internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::input::internals::*;
    pub use crate::jobs::internals::*;
}

/// The Rust examples of the manual, run as they stand.
#[cfg(doctest)]
#[doc = include_str!("../../docs/bignum.md")]
#[doc = include_str!("../../docs/embedding.md")]
#[doc = include_str!("../../docs/search.md")]
struct Manual;

#[doc(hidden)]
pub fn main() -> ExitCode {
    let status = match arguments::parse() {
        Ok(arguments) => {
            let mut context = Context::new(arguments.format, arguments.max_digits);
            let outcome = arguments.command.run(&mut context);
            context.finish(outcome)
        }
        Err(help_or_error) => match help_or_error.print() {
            _ if help_or_error.use_stderr() => Status::BadInput,
            Ok(()) => Status::Answered,
            Err(cause) => Failure::output(&cause).report(),
        },
    };
    status.into()
}
