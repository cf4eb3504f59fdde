//! Primes and factors, against published values, naive twins and num-bigint.

mod counting;
mod factoring;
mod functions;
mod oracles;
mod primality;
mod shared;
mod sieve;
