//! The Erdős–Straus solver against exact sums and plain trial, and the sieve on arbitrary cuts.

#![no_main]

use ahmes_algos::straus::{self, Check, Cut, Tally};
use ahmes_algos::{ErrorKind, Limits, Natural};
use arbitrary::Arbitrary;
use libfuzzer_sys::fuzz_target;
use num_bigint::BigUint;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

#[derive(Arbitrary, Debug)]
enum Input {
    Solve { numerator: u64, shift: u8, limbs: [u64; 3], length: u8 },
    Classes { numerator: u8, modulus: u16, turn: u32 },
    WholeCheck { numerator: u8, to: u16, modulus: u8, sectors: u8, turns: u16 },
    OnePiece { numerator: u8, to: u128, modulus: u8, turns: u32, piece: u64 },
}

fn briefly() -> Limits {
    let polls = AtomicU32::new(0);
    Limits::default().with_watcher(move |_| match polls.fetch_add(1, Relaxed) {
        ..30 => Continue(()),
        _ => Break(()),
    })
}

fn is_solvable_by_trial(m: u64, n: u64) -> bool {
    (n / m + 1..=3 * n / m).any(|x| {
        let (p, q) = (m * x - n, n * x);
        (x.max(q / p + 1)..=2 * q / p).any(|y| (q * y).is_multiple_of(p * y - q))
    })
}

/// `None` if the solver gave up.
fn solves(m: u64, n: &Natural) -> Option<bool> {
    let found = straus::solve(m, n, &briefly());
    assert!(found.as_ref().err().is_none_or(|error| error.kind() != ErrorKind::SelfCheck));
    let Some(terms) = found.ok()? else { return Some(false) };
    let big = |number: &Natural| number.to_string().parse::<BigUint>().unwrap();
    let [x, y, z] = terms.each_ref().map(big);
    assert!(BigUint::ZERO < x && x < y && y < z);
    assert_eq!(&x * &y * &z * m, (&x * &y + &y * &z + &z * &x) * big(n));
    Some(true)
}

fuzz_target!(|input: Input| {
    let limits = Limits::default();
    match input {
        Input::Solve { numerator, shift, limbs, length } => {
            let m = numerator >> (shift % 64);
            let n = Natural::from_limbs(&limbs) >> (length % 192);
            if let (Some(solved), Ok(n @ ..3_000)) = (solves(m, &n), u64::try_from(&n)) {
                assert_eq!(solved, m < 2 * n && is_solvable_by_trial(m, n));
            }
        }
        Input::Classes { numerator, modulus, turn } => {
            let (m, modulus) = (u64::from(numerator), u64::from(modulus));
            let Ok(open) = straus::classes(m, modulus, &limits) else {
                return assert!(m * modulus == 0);
            };
            let n = u64::from(turn) + m;
            if num_integer::gcd(n, modulus) == 1 && open.binary_search(&(n % modulus)).is_err() {
                assert_ne!(solves(m, &n.into()), Some(false));
            }
        }
        Input::WholeCheck { numerator, to, modulus, sectors, turns } => {
            let (m, to) = (u64::from(numerator), u64::from(to % 1_000));
            let cut = Cut::new(modulus.into(), (sectors % 8).into(), u64::from(turns) * 16);
            let Ok(check) = Check::new(m, to.into(), cut, &limits) else { return };
            let mut tally = Tally::default();
            (0..check.pieces()).for_each(|piece| tally.absorb(check.run(piece, &limits).unwrap()));
            let by_trial = (2..=to).filter(|&n| !is_solvable_by_trial(m, n)).map(u128::from);
            assert!(by_trial.eq(check.exceptions(&tally, &limits).unwrap()));
        }
        Input::OnePiece { numerator, to, modulus, turns, piece } => {
            let (to, turns) = (to >> 50, u64::from(turns >> 8));
            let cut = Cut::new(modulus.into(), modulus.into(), turns);
            let Ok(check) = Check::new((numerator % 12).into(), to, cut, &limits) else { return };
            let (modulus, piece) = (u64::from(modulus), piece % check.pieces());
            match check.run(piece, &briefly()) {
                Ok(Tally { wheel, sieve, squares, solver, .. }) => {
                    let first = u128::from(piece / modulus) * u128::from(turns * modulus)
                        + u128::from(piece % modulus);
                    let members = (0..turns).map(|turn| first + u128::from(turn * modulus));
                    let size = members.filter(|n| (2..=to).contains(n)).count();
                    assert_eq!(wheel + sieve + squares + solver, size as u128);
                }
                Err(error) => assert_eq!(error.kind(), ErrorKind::Cancelled),
            }
        }
    }
});
