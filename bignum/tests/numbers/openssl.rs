//! OpenSSL's bignum test data (`test/recipes/10-test_bn_data` in its source), read in place from the
//! folder that `AHMES_OPENSSL_VECTORS` names, or else from `shared/vectors/openssl` beside the
//! workspace. Modular square roots are not implemented, so their records are passed over.

use std::{
    collections::BTreeMap,
    env, fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use ahmes_bignum::{Integer, Natural};

const VARIABLE: &str = "AHMES_OPENSSL_VECTORS";

/// Values by their keys, which are in lower case because the files spell some in two ways.
type Record = BTreeMap<String, Integer>;

fn records(text: &str) -> Vec<Record> {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let record = |lines: &[&str]| -> Record {
        let entries =
            lines.iter().filter(|line| !line.starts_with('#') && !line.starts_with("Title"));
        let entry = |line: &&str| {
            let (key, value) = line.split_once('=').expect("a line is a key and a value");
            (key.trim().to_lowercase(), Integer::from_str_radix(value.trim(), 16).unwrap())
        };
        entries.map(entry).collect()
    };
    lines.split(|line| line.is_empty()).map(record).filter(|record| !record.is_empty()).collect()
}

/// Whether the record holds, or `None` for a modular square root.
fn holds(record: &Record) -> Option<bool> {
    let value = |key: &str| &record[key];
    let natural = |key| Natural::try_from(value(key).clone()).unwrap();
    let kind = record.keys().find(|key| key.len() > 1).expect("a record has a result");
    let (a, result) = (value("a"), value(kind));
    Some(match kind.as_str() {
        "sum" => {
            a + value("b") == *result && result - a == *value("b") && result - value("b") == *a
        }
        "lshift1" => a << 1 == *result && a + a == *result && result >> 1 == *a,
        "lshift" => a << natural("n") == *result && result >> natural("n") == *a,
        // OpenSSL shifts the magnitude, where `>>` rounds down.
        "rshift" => a.signum() * (a.magnitude() >> natural("n")) == *result,
        "square" => a * a == *result && result.isqrt() == a.abs() && result.is_square(),
        "product" => {
            a * value("b") == *result && (a.is_zero() || result.div_exact(a) == *value("b"))
        }
        "quotient" => a.div_rem(value("b")) == (result.clone(), value("remainder").clone()),
        "modmul" => (a * value("b")).rem_euclid(value("m")) == *result,
        "modexp" => *result == a.pow_mod(&natural("e"), &natural("m")),
        "exp" => a.pow(value("e").try_into().unwrap()) == *result,
        "gcd" => {
            let (gcd, x, y) = a.extended_gcd(value("b"));
            *result == a.gcd(value("b")) && *result == gcd && x * a + y * value("b") == gcd
        }
        "modsqrt" => return None,
        _ => panic!("unknown kind of record: {kind}"),
    })
}

#[test]
fn openssl_test_data() {
    let beside = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/vectors/openssl");
    // A folder that was asked for by name must exist.
    let named = env::var_os(VARIABLE).map(PathBuf::from);
    let Some(folder) = named.or(beside.is_dir().then_some(beside)) else {
        // Unlike `eprintln!`, this gets past the test harness's capture.
        let notice = format!("skipped: OpenSSL's bignum test data is absent; set {VARIABLE}\n");
        return io::stderr().write_all(notice.as_bytes()).unwrap();
    };
    for name in ["bnexp", "bngcd", "bnmod", "bnmul", "bnshift", "bnsum"] {
        let path = folder.join(name).with_extension("txt");
        let text =
            fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let mut checked = 0;
        for record in records(&text) {
            let Some(holds) = holds(&record) else { continue };
            assert!(holds, "{name}.txt: {record:?}");
            checked += 1;
        }
        assert!(checked > 0, "{name}.txt has no records");
    }
}
