//! The file reader: any bytes are read or refused, and no encoding or line end changes a value.

#![no_main]

use ahmes::internals::read_rationals;
use ahmes_algos::{Limits, Rational};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|file: &[u8]| {
    let limits = Limits::default().with_max_digits(60);
    let read = |file: &[u8]| -> Vec<Option<Rational>> {
        read_rationals(file, &limits).into_iter().map(Result::ok).collect()
    };
    let values = read(file);

    let Ok(text) = std::str::from_utf8(file) else { return };
    if text.contains(['\0', '\r', '\u{feff}']) || text.starts_with("PK") {
        return;
    }
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    assert_eq!(read(windows.as_bytes()), values);
    assert_eq!(
        read(&windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()),
        values
    );

    // What was read, written out as a table, reads back as itself.
    let good: Vec<_> = values.into_iter().flatten().filter(|x| x.to_string().len() < 50).collect();
    let rows = good.iter().map(|x| format!("\"a;\nb\";{};{}\n", x.denominator(), x.numerator()));
    let table: String = rows.collect();
    let again = read(format!("A title\nnote;Denominator;Numerator\n{table}").as_bytes());
    assert_eq!(again, good.into_iter().map(Some).collect::<Vec<_>>());
});
