//! `ahmes primes`

use crate::context::Context;
use crate::failure::{Failure, Outcome, Status};
use crate::input::{Number, parse_duration};
use crate::output::{Format, Record};
use ahmes_algos::{Limits, Natural, primes};
use serde::{Serialize, Serializer};
use serde_json::json;
use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

pub const FORMATS: &[Format] = &[Format::Csv];

/// Primes printed between two looks at the clock.
const BATCH: usize = 256;

const EXAMPLES: &str = "\
Examples:
  ahmes primes 100
  ahmes primes 1e12 1e12+1000
  ahmes primes 1e12 --count
  ahmes primes --next 1e100
  ahmes primes --previous 2^64";

/// List or count the primes in a range, or find the prime beside a number
#[derive(Debug, clap::Args)]
#[command(before_help = EXAMPLES)]
#[command(
    override_usage = "ahmes primes [OPTIONS] [FROM] <TO>\n       ahmes primes [OPTIONS] <--next <N>|--previous <N>>"
)]
#[command(group = clap::ArgGroup::new("request").required(true))]
pub struct Args {
    /// The range, with both ends included and below 2^64; a single number is its upper end
    #[arg(value_name = "END", num_args = 1..=2, action = clap::ArgAction::Append, group = "request")]
    ends: Vec<Number>,

    /// Print only how many primes there are
    #[arg(long, conflicts_with_all = ["next", "previous"])]
    count: bool,

    /// The least prime above N, which may be far above 2^64
    #[arg(long, value_name = "N", group = "request")]
    next: Option<Number>,

    /// The greatest prime below N
    #[arg(long, value_name = "N", group = "request")]
    previous: Option<Number>,

    /// Give up after this long, such as 10 or 5m
    #[arg(long, value_name = "SECONDS", value_parser = parse_duration)]
    timeout: Option<Duration>,
}

pub fn run(args: Args, context: &mut Context) -> Outcome {
    let limits = context.limits_within(args.timeout);
    if let Some(number) = &args.next {
        let prime = primes::next_prime(&number.natural(&limits)?, &limits)?;
        context.print(&Neighbor(prime))?;
    } else if let Some(number) = &args.previous {
        let Some(prime) = primes::previous_prime(&number.natural(&limits)?, &limits)? else {
            context.note("there is no prime below 2");
            return Ok(Status::No);
        };
        context.print(&Neighbor(prime))?;
    } else if args.count {
        let range = read_range(&args.ends, &limits)?;
        context.print(&Count { count: primes::count(range.clone(), &limits)?, range })?;
    } else {
        list(read_range(&args.ends, &limits)?, args.timeout, context)?;
    }
    Ok(Status::Answered)
}

fn read_range(ends: &[Number], limits: &Limits) -> Result<RangeInclusive<u64>, Failure> {
    let read = |end: &Number| {
        u64::try_from(&end.natural(limits)?).map_err(|_| {
            Failure::limit("a range must lie between 0 and 2^64 - 1; --next finds larger primes")
        })
    };
    let (from, to) = match ends {
        [to] => (0, read(to)?),
        [from, to] => (read(from)?, read(to)?),
        _ => return Err(Failure::bad_input("a range has two ends at most")),
    };
    if from > to {
        return Err(Failure::bad_input(format!("the range runs backwards, from {from} to {to}")));
    }
    Ok(from..=to)
}

fn list(
    range: RangeInclusive<u64>,
    timeout: Option<Duration>,
    context: &mut Context,
) -> Result<(), Failure> {
    let (start, (from, to)) = (Instant::now(), range.clone().into_inner());
    let mut primes = primes::between(range).map(Listed).peekable();
    let mut batch = Vec::with_capacity(BATCH);
    while let Some(&Listed(next)) = primes.peek() {
        if timeout.is_some_and(|timeout| start.elapsed() >= timeout) {
            return Err(Failure::limit(format!(
                "time ran out before {next} (--timeout sets the limit)"
            )));
        }
        context.progress.set(next - from, to - from);
        batch.extend(primes.by_ref().take(BATCH));
        context.output.print_all(batch.drain(..))?;
    }
    Ok(())
}

/// Written as a string in JSON, since many readers round numbers above 2^53.
#[derive(Serialize)]
struct Listed(#[serde(serialize_with = "as_string")] u64);

fn as_string<S: Serializer>(word: &u64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(itoa::Buffer::new().format(*word))
}

impl Record for Listed {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(itoa::Buffer::new().format(self.0).as_bytes())?;
        out.write_all(b"\n")
    }

    fn json(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Object<'a> {
            prime: &'a Listed,
        }
        Object { prime: self }
    }
}

struct Count {
    range: RangeInclusive<u64>,
    count: u64,
}

impl Record for Count {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.count)
    }

    fn json(&self) -> impl Serialize {
        let [from, to, count] =
            [self.range.start(), self.range.end(), &self.count].map(u64::to_string);
        json!({ "from": from, "to": to, "count": count })
    }
}

struct Neighbor(Natural);

impl Record for Neighbor {
    fn text(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{}", self.0)
    }

    fn json(&self) -> impl Serialize {
        json!({ "prime": self.0, "proven": u64::try_from(&self.0).is_ok() })
    }
}
