//! The worked examples of Scheel, "Algorithmen für regelmäßige Kettenbrüche" (2005), by their numbers.

use crate::{expand, joined, limits, rational, real};
use ahmes_algos::continued::{self, Extent, Parity};
use ahmes_algos::{Integer, euclid};

fn complete(text: &str) -> String {
    expand(text, Extent::Complete).to_string()
}

fn convergents(text: &str, count: usize) -> String {
    joined(continued::terms(&real(text), &limits()).convergents().take(count))
}

fn is_ascending(texts: &[&str]) -> bool {
    texts.windows(2).all(|pair| real(pair[0]).compare(&real(pair[1]), &limits()).unwrap().is_lt())
}

#[test]
fn examples_2_1_to_2_4_finite_fractions() {
    assert_eq!(real("(1 + (1 + 1/5)/4)/3").to_string(), "13/30");
    assert_eq!(real("[2; 4, 1, 3, 2]").to_string(), "95/43");
    assert_eq!(complete("19/51"), "[0; 2, 1, 2, 6]");
    let even = expand("19/51", Extent::Complete).with_parity(Parity::Even).unwrap();
    assert_eq!(even.to_string(), "[0; 2, 1, 2, 5, 1]");
    assert_eq!(even.with_parity(Parity::Odd).unwrap().to_string(), "[0; 2, 1, 2, 6]");
    assert_eq!(complete("-19/51"), "[-1; 1, 1, 1, 2, 6]");
    for (list, value) in
        [("{-1,1,1,1,2,6}", "-19/51"), ("{0,-2,-1,-2,-6}", "-19/51"), ("{-2,-1,-2,-6}", "-51/19")]
    {
        assert_eq!(real(list).to_string(), value);
    }
}

#[test]
fn examples_2_5_2_6_and_2_8_convergents() {
    assert_eq!(convergents("19/51", 9), "0 1/2 1/3 3/8 19/51");
    assert_eq!(convergents("[4; 1, 2, 1, 2, 1, 4]", 9), "4 5 14/3 19/4 52/11 71/15 336/71");
    assert!(is_ascending(&["4", "14/3", "52/11", "336/71", "71/15", "19/4", "5"]));
}

#[test]
fn example_2_7_a_linear_equation() {
    assert_eq!(complete("172/20"), "[8; 1, 1, 2]");
    assert_eq!(convergents("43/5", 9), "8 9 17/2 43/5");
    let [a, b, c] = [172, 20, 1000].map(Integer::from);
    let line = euclid::solve_linear(&a, &b, &c).unwrap().unwrap();
    assert_eq!([line.x + line.x_step * 100, line.y + line.y_step * 100], [500, -4250]);
}

#[test]
fn example_3_1_pi() {
    let terms = "[3; 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, 2, 2, 2, 2, 1, 84, ...]";
    assert_eq!(expand("pi", Extent::Terms(22)).to_string(), terms);
    let to_nine_places = expand("pi", Extent::ErrorBelow(rational("1e-9")));
    assert_eq!(
        joined(to_nine_places.into_stream().convergents()),
        "3 22/7 333/106 355/113 103993/33102"
    );
}

#[test]
fn section_3_2_2_e() {
    assert_eq!(
        expand("e", Extent::Terms(12)).to_string(),
        "[2; 1, 2, 1, 1, 4, 1, 1, 6, 1, 1, 8, ...]"
    );
    assert_eq!(expand("(e-1)/(e+1)", Extent::Terms(6)).to_string(), "[0; 2, 6, 10, 14, 18, ...]");
    assert_eq!(expand("(e^2-1)/(e^2+1)", Extent::Terms(6)).to_string(), "[0; 1, 3, 5, 7, 9, ...]");
    // The thesis gives these as the first five, but they are every third one.
    let every_third = continued::terms(&real("e"), &limits()).convergents().skip(1).step_by(3);
    assert_eq!(joined(every_third.take(5)), "3 19/7 193/71 2721/1001 49171/18089");
}

#[test]
fn example_4_2_the_two_tolerances() {
    let terms = [
        3, 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, 2, 2, 2, 2, 1, 84, 2, 1, 1, 15, 3, 13,
        1, 4, 2, 6, 6, 99, 1, 2, 2, 6, 3, 5, 1, 1, 6, 8, 1, 7,
    ];
    assert!(expand("pi", Extent::ErrorBelow(rational("1e-50"))).terms().eq(&terms[..45]));
    assert!(expand("pi", Extent::BoundBelow(rational("1e-50"))).terms().eq(terms));
}

#[test]
fn examples_4_1_and_4_3_errors_of_approximations_to_pi() {
    assert!(is_ascending(&["22/7 - pi", "1/(7*15)", "1/7^2"]));
    assert!(is_ascending(&["223/71", "pi", "22/7"]));
    assert!(is_ascending(&["355/113 - pi", "1/(113*33102)", "3/10^7", "1/113^2"]));
    for (error, rounded) in [("22/7 - pi", 12_645), ("pi - 223/71", 7_476), ("pi - 333/106", 832)] {
        assert_eq!(real(&format!("({error})*1e7 + 1/2")).floor(&limits()).unwrap(), rounded);
    }
}

#[test]
fn examples_5_1_to_5_5_and_5_7_periodic_fractions() {
    for (fraction, value) in [
        ("[(3)]", "(3 + sqrt(13))/2"),
        ("[(1, 4)]", "(1 + sqrt(2))/2"),
        ("[3; 6, (1, 4)]", "(14 - sqrt(2))/4"),
        ("[(10, 1, 2, 1)]", "5 + sqrt(33)"),
        ("[2; 5, (10, 1, 2, 1)]", "(333 - sqrt(33))/149"),
        ("[4; (1, 18, 1, 3)]", "(5 + 2*sqrt(6))/2"),
        ("[4; (1, 3, 1, 8)]", "sqrt(23)"),
        ("[3; (1, 2, 1, 6)]", "sqrt(14)"),
    ] {
        assert_eq!(real(fraction).to_string(), value);
        assert_eq!(complete(value), fraction);
    }
    assert_eq!(complete("(sqrt(96) + 10)/4"), "[4; (1, 18, 1, 3)]");
    assert_eq!(real("[(1, 4)]").as_quadratic().unwrap().minimal_polynomial(), [4, -4, -1]);
    assert_eq!(real("[(10, 1, 2, 1)]").as_quadratic().unwrap().minimal_polynomial(), [1, -10, -8]);
}

#[test]
fn theorem_5_9_galois() {
    let x = real("[(10, 1, 2, 7)]").as_quadratic().unwrap().clone();
    assert!(x.is_reduced());
    let reversed = expand(&x.to_string(), Extent::Complete).reversed_period().unwrap();
    assert_eq!(reversed.to_string(), "[(7, 2, 1, 10)]");
    assert_eq!(reversed.value(&limits()).unwrap().as_quadratic(), Some(&-x.conjugate().recip()));
}

#[test]
fn theorem_5_10_square_roots_of_rationals() {
    for radicand in ["7/3", "22/7", "1000/13", "5/4"] {
        let root = expand(&format!("sqrt({radicand})"), Extent::Complete);
        let mut period: Vec<_> = root.period().collect();
        assert!(root.terms().map(|first| first * 2).eq(period.pop()));
        assert!(period.iter().eq(period.iter().rev()));
    }
}

/// The first term and half the period, whose middle term is in brackets. Rows 38 to 41 and 87 to
/// 92 are from PARI/GP.
const TABLE: &str = "2:1 3:1,(1) 5:2 6:2,(2) 7:2,1,(1) 8:2,(1) 10:3 11:3,(3) 12:3,(2) 13:3,1,1 14:3,1,(2)
    15:3,(1) 17:4 18:4,(4) 19:4,2,1,(3) 20:4,(2) 21:4,1,1,(2) 22:4,1,2,(4) 23:4,1,(3) 24:4,(1) 26:5
    27:5,(5) 28:5,3,(2) 29:5,2,1 30:5,(2) 31:5,1,1,3,(5) 32:5,1,(1) 33:5,1,(2) 34:5,1,(4) 35:5,(1) 37:6
    38:6,(6) 39:6,(4) 40:6,(3) 41:6,2 42:6,(2) 43:6,1,1,3,1,(5) 44:6,1,1,1,(2) 45:6,1,2,(2)
    46:6,1,3,1,1,2,(6) 47:6,1,(5) 48:6,(1) 50:7 51:7,(7) 52:7,4,1,(2) 53:7,3,1 54:7,2,1,(6) 55:7,2,(2)
    56:7,(2) 57:7,1,1,(4) 58:7,1,1,1 59:7,1,2,(7) 60:7,1,(2) 61:7,1,4,3,1,2 62:7,1,(6) 63:7,(1) 65:8
    66:8,(8) 67:8,5,2,1,1,(7) 68:8,(4) 69:8,3,3,1,(4) 70:8,2,1,(2) 71:8,2,2,1,(7) 72:8,(2) 73:8,1,1,5
    74:8,1,1 75:8,1,(1) 76:8,1,2,1,1,5,(4) 77:8,1,3,(2) 78:8,1,(4) 79:8,1,(7) 80:8,(1) 82:9 83:9,(9)
    84:9,(6) 85:9,4,1 86:9,3,1,1,1,(8) 87:9,(3) 88:9,2,1,(1) 89:9,2,3 90:9,(2) 91:9,1,1,5,(1)
    92:9,1,1,2,(4) 93:9,1,1,1,4,(6) 94:9,1,2,3,1,1,5,1,(8) 95:9,1,(2) 96:9,1,(3) 97:9,1,5,1,1,1
    98:9,1,(8) 99:9,(1)";

#[test]
fn example_5_6_and_the_table_of_square_roots() {
    assert_eq!(complete("sqrt(37)"), "[6; (12)]");
    assert_eq!(complete("sqrt(29)"), "[5; (2, 1, 1, 2, 10)]");
    assert_eq!(complete("sqrt(79)"), "[8; (1, 7, 1, 16)]");
    assert_eq!(TABLE.split_whitespace().count(), 90);
    for row in TABLE.split_whitespace() {
        let numbers: Vec<u32> =
            row.split([':', ',', '(', ')']).filter_map(|number| number.parse().ok()).collect();
        let [radicand, first, ref half @ ..] = numbers[..] else { panic!("{row}") };
        let mirrored = half.iter().rev().skip(usize::from(row.ends_with(')')));
        let root = expand(&format!("sqrt({radicand})"), Extent::Complete);
        assert!(root.terms().eq([first]), "{row}");
        assert!(root.period().eq(half.iter().chain(mirrored).chain(&[2 * first])), "{row}");
    }
}
