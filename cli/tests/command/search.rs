use crate::harness::{answer, assert_prints, assert_refuses, run};

#[test]
fn lists_in_lexicographic_order() {
    assert_prints("search 3/55 --terms 2", &["3/55 = 1/20 + 1/220", "3/55 = 1/22 + 1/110"]);
    assert_prints("search 1 --max-denominator 6", &["1 = 1/1", "1 = 1/2 + 1/3 + 1/6"]);
    assert_prints("search 1 --terms 2 --allow-repeats", &["1 = 1/2 + 1/2"]);
    assert_prints("search 1/2 --terms 3 --even --min-denominator 3", &["1/2 = 1/4 + 1/6 + 1/12"]);
}

#[test]
fn stops_after_the_first_few() {
    assert_prints("search 1 --terms 4 --first 1", &["1 = 1/2 + 1/3 + 1/7 + 1/42"]);
    assert_prints("search 1 --terms 4 --first 0", &[]);
}

#[test]
fn counts_alike_on_any_number_of_threads() {
    assert_prints("search 1 --terms 5 --count", &["72"]);
    assert_prints("search 1 --terms 5 --count --allow-repeats", &["147"]);
    assert_prints("search 1 --terms 2 --count", &["0"]);
    for threads in [1, 3] {
        assert_prints(&format!("search 1 --terms 7 --count --threads {threads}"), &["245765"]);
    }
}

#[test]
fn shards_of_a_count_merge() {
    let folder = tempfile::tempdir().unwrap();
    let file = |shard| format!("'{}'", folder.path().join(format!("{shard}.ckpt")).display());
    for shard in 1..=3 {
        let job =
            format!("search 1 --terms 7 --count --shard {shard}/3 --checkpoint {}", file(shard));
        assert_prints(&job, &[]);
    }
    assert_prints(&format!("merge {} {} {}", file(2), file(3), file(1)), &["245765"]);
}

#[test]
fn finds_the_best() {
    assert_prints("search 2 --best denominator", &["2 = 1/1 + 1/2 + 1/3 + 1/6"]);
    assert_prints("search 5/121 --best terms", &["5/121 = 1/33 + 1/121 + 1/363"]);
    assert!(answer("search 4 --best denominator").ends_with(" + 1/65\n"));
}

#[test]
fn writes_every_format() {
    let first = "search 3/55 --terms 2 --first 1 --format";
    assert_prints(
        &format!("{first} json"),
        &[r#"{"value":"3/55","whole":"0","denominators":["20","220"]}"#],
    );
    assert_prints(&format!("{first} csv"), &["value,whole,terms,denominators", "3/55,0,2,20 220"]);
    assert_prints(&format!("{first} latex"), &[r"\frac{3}{55} = \frac{1}{20} + \frac{1}{220}"]);
    assert_prints("search 1 --terms 5 --count --format json", &[r#"{"value":"1","count":"72"}"#]);
}

#[test]
fn no_representation_is_an_answer() {
    assert_refuses("search 3/7 --terms 2", 1, "no representation");
    assert_refuses("search 1/2 --odd --best terms", 1, "no representation");
}

#[test]
fn a_search_out_of_time_shows_its_best_as_unproven() {
    let run = run("search 1234567890123/9876543210987701 --best terms --timeout 0");
    assert_eq!((run.code, run.stdout.as_str()), (Some(3), ""));
    assert!(run.stderr.contains("unproven") && run.stderr.contains(" = 1/"), "{run:?}");
}

#[test]
fn refuses_what_has_no_meaning_or_no_end() {
    assert_refuses("search 1", 2, "--terms");
    assert_refuses("search -1/2 --terms 2", 2, "negative");
    assert_refuses("search 1 --min-denominator 9 --max-denominator 8", 2, "greatest denominator");
    assert_refuses("search 1 --terms 3 --checkpoint unused", 2, "--count");
    assert_refuses("search 1 --terms 12 --count", 3, "candidates");
    assert_refuses("search 30 --best denominator", 3, "100000 terms");
}
