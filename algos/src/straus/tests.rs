//! Tests that need the inside: the rules, a naive twin of the sieve, and faults planted in it.

use super::generate::for_each_rule;
use super::rule::{Rule, confirm};
use super::sieve::Sieve;
use super::*;
use crate::{Limits, Natural};
use ahmes_bignum::CpuLevel;
use num_bigint::BigUint;
use std::collections::BTreeSet;

fn rules(numerator: u64, moduli: impl IntoIterator<Item = u64>) -> Vec<Rule> {
    let mut rules = Vec::new();
    for modulus in moduli {
        for_each_rule(numerator, modulus, |rule| rules.push(rule));
    }
    rules
}

fn check(numerator: u64, to: u128, cut: Cut) -> Check {
    Check::new(numerator, to, cut, &Limits::default()).unwrap()
}

fn exceptions(check: &Check) -> Result<Vec<u128>, Error> {
    let (limits, mut tally) = (Limits::default(), Tally::default());
    for piece in 0..check.pieces() {
        tally.absorb(check.run(piece, &limits)?);
    }
    check.exceptions(&tally, &limits)
}

#[track_caller]
fn assert_caught<T: core::fmt::Debug>(outcome: Result<T, Error>, finding: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == ErrorKind::SelfCheck && error.to_string().contains(finding), "{error}");
}

#[test]
fn every_rule_holds_far_along_its_class() {
    let far = Natural::from(3u8).pow(100);
    for numerator in [1, 2, 3, 4, 5, 6, 7, 12] {
        let rules = rules(numerator, (1..90).chain([numerator * 2_310, numerator << 33]));
        assert_eq!(rules.iter().map(|rule| rule.kind).collect::<BTreeSet<_>>().len(), 7);
        for rule in rules {
            rule.verify(numerator).unwrap();
            let n = &far * rule.modulus + rule.residue;
            let big = |number: &Natural| number.to_string().parse::<BigUint>().unwrap();
            let [x, y, z] = rule.denominators(numerator, &n).unwrap().each_ref().map(big);
            assert_eq!(
                &x * &y * &z * numerator,
                (&x * &y + &y * &z + &z * &x) * big(&n),
                "{rule:?}"
            );
        }
    }
}

#[test]
fn a_corrupted_rule_fails_its_proof() {
    for rule in rules(4, [239, 4 * 105]) {
        let (x, y, z) = rule.fixed;
        let corruptions = [
            Rule { residue: rule.residue + 1, ..rule },
            Rule { modulus: rule.modulus + 1, ..rule },
            Rule { fixed: (x + 1_000, y, z), ..rule },
            Rule { fixed: (x, y + 1_000, z), ..rule },
            Rule { fixed: (x, y, z + 1_001), ..rule },
            Rule { fixed: (0, y, z), ..rule },
        ];
        for corrupted in corruptions {
            assert_caught(corrupted.verify(4), "does not hold");
        }
    }
}

#[test]
fn a_wrong_sum_is_not_confirmed() {
    let sum_of = |terms: [u8; 3]| confirm(4, &5u8.into(), &terms.map(Natural::from));
    assert_eq!(sum_of([2, 4, 20]), Ok(()));
    assert_caught(sum_of([2, 4, 21]), "another sum");
    assert_caught(sum_of([0, 0, 0]), "another sum");
}

#[test]
fn rules_corrupted_after_their_proof_fail_the_audit() {
    let sound = check(5, 1_000_000, Cut::new(60, 10, 1_000));
    assert_eq!(exceptions(&sound), Ok(vec![]));
    let corrupt = |rules: &mut [Rule]| rules.iter_mut().for_each(|rule| rule.fixed.0 += 1);

    let mut in_masks = sound.clone();
    corrupt(in_masks.book.entries_mut().1);
    assert_caught(exceptions(&in_masks), "its rule does not solve it");

    let mut in_wheel = sound.clone();
    in_wheel.wheel.levels.iter_mut().for_each(|level| corrupt(level.book.entries_mut().1));
    assert_caught(exceptions(&in_wheel), "its rule does not solve it");

    let mut lost_class = sound;
    lost_class.wheel.classes.remove(0);
    assert_caught(exceptions(&lost_class), "its rule does not solve it");
}

#[test]
fn one_mask_bit_with_no_rule_behind_it_is_caught() {
    let mut check = check(4, 1_000_000_000, Cut::new(840, 1, 1 << 21));
    let square_residue = check.book.spans()[0].start + 4;
    check.book.entries_mut().0[0] = square_residue as u32;
    assert_caught(exceptions(&check), "self-check failed");
}

pub(super) fn without<T>(
    dropped: Option<usize>,
    items: impl Iterator<Item = T>,
) -> impl Iterator<Item = T> {
    items.enumerate().filter(move |&(index, _)| Some(index) != dropped).map(|(_, item)| item)
}

#[test]
fn a_dropped_block_is_caught() {
    let (check, limits) = (check(4, 10_000_000_000, Cut::new(24, 1, 1 << 30)), Limits::default());
    for block in [0, 1] {
        let mut sieve = Sieve::new(4, &check.book, CpuLevel::current(), &limits);
        sieve.dropped_block = Some(block);
        assert_caught(check.run_on(0, &mut sieve), "do not add up");
    }
}

/// Looks at every number of the piece in turn, with no grid and no table.
fn naive_tally(check: &Check, numerator: u64, to: u128, cut: Cut, piece: u64) -> [u128; 4] {
    let piece = cut.piece(piece, to);
    let (mut tally, mut cleared) = ([0; 4], check.book.blank());
    for class in piece.residues.clone() {
        let members = piece.members(class);
        if !check.wheel.classes.contains(&class) {
            tally[0] += u128::from(members.length);
            continue;
        }
        check.book.paint(class, &mut cleared);
        for n in (0..members.length).map(|turn| members.member(turn)) {
            let is_cleared = check.book.spans().iter().any(|span| {
                let residue = (n % span.len() as u128) as usize;
                cleared[span.start + residue] || residue == 0 && span.len() <= 61
            });
            let is_square = || n.isqrt().pow(2) == n;
            tally[if is_cleared {
                1
            } else if is_square() {
                2
            } else {
                3
            }] += 1;
        }
    }
    assert!(tally[1] > 0, "the piece for {numerator} holds no class");
    tally
}

#[test]
fn every_level_agrees_with_a_naive_sieve_on_both_sides_of_a_word() {
    let limits = Limits::default();
    let cut = Cut::new(840, 3, 200_000);
    let piece_of = |n: u128| (n / 840 / 200_000 * 3) as u64;
    // The first prime above 2^32, whose square must come through.
    let large_square = 4_294_967_311u128.pow(2);
    let cases = [(4, 2), (7, 2), (20, 1 << 40), (4, 1 << 64), (4, large_square), (10, 1 << 70)];
    for (numerator, inside) in cases {
        let to = inside + 150_000_000;
        let check = check(numerator, to, cut);
        let sector = if inside == large_square { inside % 840 / 280 } else { 0 };
        let piece = piece_of(inside) + sector as u64;
        let expected = naive_tally(&check, numerator, to, cut, piece);
        assert!(inside != large_square || expected[2] == 1);
        for level in CpuLevel::supported() {
            let sieve = &mut Sieve::new(numerator, &check.book, level, &limits);
            let Tally { wheel, sieve, squares, solver, .. } = check.run_on(piece, sieve).unwrap();
            assert_eq!(
                [wheel, sieve, squares, solver],
                expected,
                "{numerator} near {inside}, {level:?}"
            );
        }
    }
}
