use ahmes_algos::{ErrorKind, Limits, straus::classes};

#[test]
fn the_counts_are_those_of_salez() {
    let counts = [(24, 1), (120, 2), (840, 6), (9_240, 34), (120_120, 192), (2_042_040, 1_507)];
    for (modulus, count) in counts.into_iter().chain([(38_798_760, 13_380)]) {
        assert_eq!(classes(4, modulus, &Limits::default()).unwrap().len(), count, "{modulus}");
    }
}

#[test]
fn small_numerators_leave_little() {
    let left = |numerator, modulus| classes(numerator, modulus, &Limits::default()).unwrap();
    assert_eq!([left(1, 1), left(2, 1), left(2, 35), left(3, 2)], [[]; 4]);
    assert_eq!([left(4, 1), left(4, 4)], [[0], [1]]);
    // Stewart's result for Sierpiński's conjecture.
    assert_eq!(left(5, 278_460), [1]);
}

#[test]
fn a_high_prime_power_needs_no_table_of_its_size() {
    let limits = Limits::default();
    assert_eq!(classes(3, 1 << 39, &limits), Ok(vec![]));
    // The odd squares are the classes 1 modulo 8, and rules cover the others.
    assert!(classes(4, 1 << 20, &limits).unwrap().into_iter().eq((1..1 << 20).step_by(8)));
}

#[test]
fn no_square_is_removed_for_a_multiple_of_four() {
    for (numerator, modulus) in [(4, 16 * 27 * 25), (8, 8 * 3 * 49 * 23), (12, 12 * 1_009)] {
        let left = classes(numerator, modulus, &Limits::default()).unwrap();
        for root in (1..modulus).filter(|&root| num_integer::gcd(root, modulus) == 1) {
            assert!(left.binary_search(&(root * root % modulus)).is_ok(), "{root}² mod {modulus}");
        }
    }
}

#[test]
fn bad_and_oversized_requests_are_refused() {
    let limits = Limits::default().with_max_digits(1_000);
    let refusal = |numerator, modulus| classes(numerator, modulus, &limits).unwrap_err().kind();
    assert_eq!([refusal(0, 24), refusal(4, 0)], [ErrorKind::InvalidInput; 2]);
    assert_eq!([refusal(4, 1 << 40), refusal(4, 1_000_000_007)], [ErrorKind::OutOfRange; 2]);
    assert_eq!([refusal(4, 1 << 39), refusal(4, 2_042_040)], [ErrorKind::DigitLimit; 2]);
}
