use crate::harness::{answer, assert_prints, assert_refuses, run};
use std::fs;

const HEADER: &str =
    "method,n,fractions,mean_terms,min_terms,max_terms,min_largest,max_largest,worst_numerator";

#[test]
fn rows_come_by_method_and_then_by_n() {
    let rows = [
        HEADER,
        "farey,6,1,5.0000,5,5,30,30,5",
        "farey,7,5,3.2000,2,6,14,42,6",
        "greedy,6,1,2.0000,2,2,3,3,5",
        "greedy,7,5,2.6000,2,3,14,231,3",
    ];
    assert_prints("survey --method golomb,greedy,farey --from 6 --to 7 --format csv", &rows);
}

#[test]
fn json_has_the_counts_of_what_was_left_out() {
    let row = concat!(
        r#"{"method":"greedy","n":97,"fractions":95,"mean_terms":4.0526,"min_terms":2,"max_terms":8,"#,
        r#""min_largest":"194","max_largest":"5.79504e149","worst_numerator":8,"skipped":0,"oversized":0}"#
    );
    assert_prints("survey --method greedy --from 97 --to 97 --format json", &[row]);
}

#[test]
fn terms_only_leaves_the_denominators_empty() {
    // 2/5 and 3/5 have two terms, and 4/5 needs three.
    let rows = [HEADER, "shortest,5,3,2.3333,2,3,,,"];
    assert_prints("survey --method shortest --from 5 --to 5 --terms-only --format csv", &rows);
}

#[test]
fn fractions_that_a_method_refuses_are_counted() {
    let run = run("survey --method odd-greedy --from 8 --to 8 --format csv");
    assert_eq!(run.stdout, format!("{HEADER}\nodd-greedy,8,0,,,,,,\n"));
    assert!(run.stderr.contains("skipped 3 fractions"), "{run:?}");
    assert!(answer("survey --method odd-greedy --to 8").contains("skipped 5 fractions"));
}

#[test]
fn bergers_figures() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("figures.svg");
    let summary = answer(&format!("survey --method greedy --plot '{}'", path.display()));
    assert!(summary.contains("7.33776e225516  1378/4967"), "{summary}");
    assert!(summary.contains("passes 10^250 for 4991 values of n"), "{summary}");
    let svg = fs::read_to_string(path).unwrap();
    assert!(svg.contains("4991 values of greedy") && svg.trim_end().ends_with("</svg>"));
}

#[test]
fn merged_shards_print_what_the_whole_survey_does() {
    let folder = tempfile::tempdir().unwrap();
    let file = |shard| format!("'{}'", folder.path().join(format!("{shard}.ckpt")).display());
    let job = "survey --method greedy,odd-remainder --to 130";
    for shard in 1..=2 {
        assert_prints(&format!("{job} --shard {shard}/2 --checkpoint {}", file(shard)), &[]);
    }
    for format in ["text", "json", "csv", "latex"] {
        let merged = run(&format!("merge {} {} --format {format}", file(2), file(1)));
        assert_eq!(merged, run(&format!("{job} --threads 1 --format {format}")));
    }
}

#[test]
fn even_one_point_or_none_can_be_plotted() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.svg");
    for (job, panels) in
        [("--to 3", 6), ("--to 9 --terms-only", 3), ("--method odd-greedy --from 4 --to 4", 0)]
    {
        answer(&format!("survey {job} --plot '{}'", path.display()));
        assert_eq!(
            fs::read_to_string(&path).unwrap().matches("denominator n").count(),
            panels,
            "{job}"
        );
    }
}

#[test]
fn refuses_bad_requests_before_the_work() {
    assert_refuses("survey --from 9 --to 8", 2, "no denominator from 9 to 8");
    assert_refuses("survey --to 2", 2, "no denominator from 3 to 2");
    assert_refuses("survey --method gready", 2, "gready");
    assert_refuses("survey --to 1e9", 3, "at most 1000000 denominators");
    assert_refuses("survey --from 2^32 --to 2^32", 3, "below 2^32");
    assert_refuses("survey --to 1e6 --plot figures.png", 2, "must end in .svg");
    assert_refuses("survey --to 1e6 --plot no/such/folder/figures.svg", 2, "cannot write");
}
