//! Numbers as people type them, and files as editors and spreadsheets save them.

use crate::harness::{Run, capture, command, run_with_input};

const THREE_ANSWERS: &str = "3/4 = 1/2 + 1/4\n2/3 = 1/2 + 1/6\n1/7 = 1/7\n";

fn eval(text: &str) -> Run {
    capture(command("eval").arg(text), b"")
}

#[track_caller]
fn assert_reads_as(value: &str, spellings: &[&str]) {
    for spelling in spellings {
        let run = eval(spelling);
        assert_eq!(run.stdout.trim_end(), value, "{spelling}: {run:?}");
    }
}

#[track_caller]
fn assert_doubts(run: Run, phrases: &[&str]) {
    let says_why = phrases.iter().all(|phrase| run.stderr.contains(phrase));
    assert!(
        run.code == Some(2) && run.stdout.is_empty() && says_why,
        "wanted {phrases:?}: {run:?}"
    );
}

#[test]
fn spellings_of_one_number() {
    assert_reads_as(
        "3/4",
        &["¾", "3 / 4", "3⁄4", "３/４", "+3/4", "75%", "75 %", "0,75", ".75", "7.5E-1"],
    );
    assert_reads_as(
        "3/4",
        &[r"\frac{3}{4}", r"$\dfrac34$", "³⁄₄", "٣/٤", "3÷4", "'3/4", "=\"3/4\"", "0 3/4"],
    );
    assert_reads_as(
        "7/3",
        &["2 1/3", "2⅓", "2 ⅓", r"2\frac{1}{3}", "2\u{a0}1/3", "1+1⅓", r"2.\overline{3}"],
    );
    assert_reads_as("-7/3", &["−2 1/3", "-2 1/3", "-2⅓", "–7/3", r"-\frac{7}{3}"]);
    assert_reads_as("1/3", &["1_000/3_000", "33 1/3%", "33⅓%", "\u{200e}1/3\u{200b}"]);
    assert_reads_as(
        "1000000",
        &["1,000,000", "1.000.000", "1 000 000", "1\u{202f}000\u{202f}000", "1'000'000"],
    );
    assert_reads_as("1000000", &["10⁶", "10^{6}", r"2\cdot 5\times 10^5", "2×500000"]);
    assert_reads_as("2469/2", &["1,234.5", "1.234,5", "1 234,5", "1234,500"]);
    assert_reads_as("10", &["2√25", "√(4*25)", r"\sqrt{100}", "√4*√25", "SQRT(100)"]);
}

#[test]
fn what_could_mean_two_things_is_refused_with_both() {
    assert_doubts(eval("1,500"), &["1500", "1.5"]);
    assert_doubts(eval("1/1,000"), &["1000 or 1;"]);
    assert_doubts(eval("1 500/3"), &["1+500/3", "1500/3"]);
    for date in
        ["3/4/2026", "2026-03-04", "4-Mar", "Mar-04", "04.03.2026", "3/4/26", "2026-03-04 00:00:00"]
    {
        assert_doubts(eval(date), &["date", "3/4", "4/3"]);
    }
    for several in ["1/2,1/3", "1/2 1/3", "1,2,3", "12 34", "1/2 ⅓", "50+10%", "1/2√4"] {
        assert_doubts(eval(several), &["^"]);
    }
    assert_doubts(run_with_input("egypt", "3,4\n"), &["line 1", "3/4", "3.4"]);
    assert_doubts(run_with_input("is-prime", "101 103\n"), &["101103", "several values"]);
    assert_doubts(run_with_input("egypt", "n;value\na;1.250\n"), &["line 2", "1250", "1.25"]);
    assert_doubts(run_with_input("egypt", "value\n(0.75)\n"), &["-0.75"]);
    assert_doubts(run_with_input("egypt", "numerator,denominator\n2026-03-04,5\n"), &["date"]);
}

#[test]
fn an_error_points_at_the_place_in_what_was_typed() {
    let run = eval("√4 + ３ ? 2");
    assert!(run.stderr.ends_with("\n  √4 + ３ ? 2\n          ^\n"), "{}", run.stderr);
    let long = eval(&format!("{}\u{1b}[2J{}", "1+".repeat(5_000), "+1".repeat(5_000)));
    assert!(long.stderr.len() < 300 && !long.stderr.contains('\u{1b}'), "{}", long.stderr);
}

#[test]
fn every_shape_of_file_gives_the_same_answers_in_every_encoding() {
    let files = [
        "3/4\n2/3\n1/7\n",
        "# café\n\n  ¾  # first\n\"2/3\"\n\t\n1/7;;",
        "value\n0,75\n2/3\n1/7\n",
        "Café fractions, 2026\n2026-12-20\n\nName,Value,Note\na,\"0,75\",\"two\nlines\"\n,,\nb,2/3\nc,1/7,\n",
        "sep=;\nDenominator;Numerator\n4;3\n3,0;2\n7;1\n",
        "#\tnumerator\tdenominator\n1\t3\t4\n2\t2\t3\n3\t1\t7\n",
        "\"numerator\", \"denominator\"\n3, 4\n2, 3 # a, b\nnumerator,denominator\n1,7\n",
    ];
    for (file, line_end) in
        files.iter().flat_map(|file| ["\n", "\r\n", "\r"].map(|end| (file, end)))
    {
        let text = file.replace('\n', line_end);
        let marked = format!("\u{feff}{text}");
        let utf16 =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        let encodings: [Vec<u8>; 7] = [
            text.clone().into(),
            marked.clone().into(),
            text.chars().map(|character| u8::try_from(character).unwrap()).collect(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
            utf16(&text, u16::to_be_bytes),
        ];
        for (index, bytes) in encodings.iter().enumerate() {
            let run = run_with_input("egypt", bytes);
            assert_eq!(
                (run.code, &*run.stdout),
                (Some(0), THREE_ANSWERS),
                "{index} {text:?}: {run:?}"
            );
        }
    }
}

#[test]
fn a_bad_line_is_named_and_the_good_ones_are_answered() {
    let files = [
        ("oops\n3/4\n2/3\n1/7\n", "line 1"),
        ("3/4\n\n1/0\n2/3\n1/7\n", "line 3"),
        ("3/4\n#DIV/0!\n2/3\n1/7\n", "line 2"),
        ("n,value\na,3/4\nb,0,5\nc,2/3\nd,1/7\n", "line 3: the row has 3 cells"),
        ("n,value\na,3/4\nb,\nc,2/3\nd,1/7\n", "line 3: the value cell is empty"),
        ("numerator,denominator\n3,4\n2,3\n1,7\n1,0\n", "line 5: the denominator is zero"),
        ("n,value\na,3/4\nc,2/3\nd,1/7\n\"e,1/2\nf,1/3\n", "line 5: a quote opens"),
        ("3/4\nvalue\n2/3\n1/7\n", "line 2: the lines above"),
    ];
    for (file, message) in files {
        let run = run_with_input("egypt", file);
        assert_eq!((run.code, &*run.stdout), (Some(2), THREE_ANSWERS), "{file:?}");
        assert!(run.stderr.contains(message), "{file:?}: {}", run.stderr);
    }
}

#[test]
fn a_line_past_the_limit_is_skipped_without_being_held() {
    let run =
        run_with_input("egypt --max-digits 9", format!("3/4\n{}\n2/3\n1/7", "1".repeat(500_000)));
    assert_eq!((run.code, &*run.stdout), (Some(3), THREE_ANSWERS));
}

#[test]
fn files_that_hold_no_list_or_table_are_refused_by_cause() {
    assert_doubts(run_with_input("egypt", b"PK\x03\x04rest"), &["save the sheet as CSV"]);
    assert_doubts(run_with_input("egypt", [0; 100]), &["not text"]);
    assert_doubts(run_with_input("egypt", "value,numerator,denominator\n0.33,1,3\n"), &["twice"]);
    assert_doubts(run_with_input("egypt --input no-such-file.csv", ""), &["no-such-file.csv"]);
}

#[test]
fn tokens_may_fill_one_endless_line() {
    let run = run_with_input("factor --max-digits 9", "12 ".repeat(100_000));
    assert!(run.code == Some(0) && run.stdout == "12: 2 2 3\n".repeat(100_000));
}
