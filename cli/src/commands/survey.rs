//! `ahmes survey`

use crate::context::Context;
use crate::failure::{Failure, Outcome};
use crate::output::Format;

pub const FORMATS: &[Format] = &[];

#[derive(Debug, clap::Args)]
pub struct Args {}

pub fn run(_: Args, _: &mut Context) -> Outcome {
    Err(Failure::bad_input("this command is not written yet"))
}
