//! The jobs on whole numbers that are compared with GMP alone.

use ahmes_bignum::{Integer, Natural};
use rug::Complete;

use crate::{
    job::Job,
    library::Number,
    operation::{Operands, Operation},
};

pub fn our_job(operation: Operation, calls: &[Operands]) -> Option<Job> {
    let inputs = Vec::from(calls).into_iter();
    Some(match operation {
        Operation::DivExact => Job::new(inputs, |n| n[0].div_exact(&n[1]), |q| vec![q]),
        Operation::CubeRoot => Job::new(inputs, |n| n[0].nth_root(3), |root| vec![root]),
        Operation::ExtendedGcd => Job::new(
            inputs,
            |n| n[0].extended_gcd(&n[1]),
            |(gcd, x, y)| vec![gcd, x.into_magnitude(), y.into_magnitude()],
        ),
        Operation::Jacobi => Job::new(
            inputs.map(|n| (Integer::from(n[0].clone()), n[1].clone())),
            |(a, n)| a.jacobi(n).into(),
            export_symbol,
        ),
        _ => return None,
    })
}

pub fn gmp_job(operation: Operation, calls: &[Operands]) -> Option<Job> {
    let inputs = calls.iter().map(|call| call.iter().map(rug::Integer::import).collect::<Vec<_>>());
    let export = |n: rug::Integer| vec![n.export()];
    Some(match operation {
        Operation::DivExact => Job::new(inputs, |n| n[0].div_exact_ref(&n[1]).complete(), export),
        Operation::CubeRoot => Job::new(inputs, |n| n[0].root_ref(3).complete(), export),
        Operation::ExtendedGcd => Job::new(
            inputs,
            |n| n[0].extended_gcd_ref(&n[1]).complete(),
            |(gcd, x, y)| vec![gcd.export(), x.export(), y.export()],
        ),
        Operation::Jacobi => Job::new(inputs, |n| n[0].jacobi(&n[1]), export_symbol),
        _ => return None,
    })
}

fn export_symbol(symbol: i32) -> Vec<Natural> {
    vec![(symbol + 1).unsigned_abs().into()]
}
