//! The command as its users run it.

mod arithmetic;
mod continued;
mod conventions;
mod egypt;
mod farey;
mod harness;
mod input;
mod jobs;
mod manual;
mod primes;
mod search;
mod straus;
mod survey;
