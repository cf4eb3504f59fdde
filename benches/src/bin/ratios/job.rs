//! An operation, bound to one library and its operands, ready to be timed.

use std::{
    hint::black_box,
    time::{Duration, Instant},
};

use ahmes_bignum::{Natural, Quotients};

use crate::{
    library::Number,
    operation::{Operands, Operation},
};

/// The least time of one sample: far above the clock's cost, and short enough to miss most noise.
const SAMPLE: Duration = Duration::from_micros(200);

pub struct Job {
    /// What the calls returned, in a form that all libraries share.
    pub results: Vec<Vec<Natural>>,
    run: Box<dyn Fn(u32)>,
    passes: u32,
    /// The least time of one pass over the operands so far, in seconds.
    best: f64,
}

impl Job {
    pub fn new<Input: 'static, Output>(
        inputs: impl Iterator<Item = Input>,
        call: impl Fn(&Input) -> Output + 'static,
        export: impl Fn(Output) -> Vec<Natural>,
    ) -> Self {
        let inputs: Vec<Input> = inputs.collect();
        let start = Instant::now();
        let outputs: Vec<Output> = inputs.iter().map(&call).collect();
        let best = start.elapsed().as_secs_f64();
        let run = move |passes| {
            for _ in 0..passes {
                for input in black_box(&inputs) {
                    black_box(&call(input));
                }
            }
        };
        let results = outputs.into_iter().map(export).collect();
        Self { results, run: Box::new(run), passes: 1, best }
    }

    pub fn seconds_per_call(&self) -> f64 {
        self.best / self.results.len() as f64
    }

    fn sample(&mut self) {
        let start = Instant::now();
        (self.run)(self.passes);
        self.best = self.best.min(start.elapsed().as_secs_f64() / f64::from(self.passes));
        self.passes = (SAMPLE.as_secs_f64() / self.best).ceil().clamp(1.0, 1e6) as u32;
    }
}

/// Samples the jobs in turn, so that all meet the same noise, for `budget` each and at least twice.
pub fn race(jobs: &mut [&mut Job], budget: Duration) {
    let (start, budget) = (Instant::now(), budget * jobs.len() as u32);
    let mut rounds = 0;
    while rounds < 2 || start.elapsed() < budget {
        jobs.iter_mut().for_each(|job| job.sample());
        rounds += 1;
    }
}

/// The job for an operation on natural numbers; `None` for one that only GMP is asked for.
pub fn natural_job<N: Number>(operation: Operation, calls: &[Operands]) -> Option<Job> {
    use Operation::*;
    let singles = calls.iter().map(|call| N::import(&call[0]));
    let pairs = calls.iter().map(|call| (N::import(&call[0]), N::import(&call[1])));
    let export = |n: N| vec![n.export()];
    Some(match operation {
        Add => Job::new(pairs, |(a, b)| a.plus(b), export),
        Mul | MulByTenth | MulBy3 | MulPast => Job::new(pairs, |(a, b)| a.times(b), export),
        Square => Job::new(singles, N::squared, export),
        Div => Job::new(pairs, |(a, b)| a.divided(b), |(q, r)| vec![q.export(), r.export()]),
        Gcd | Quotients => Job::new(pairs, |(a, b)| a.common_divisor(b), export),
        Sqrt => Job::new(singles, N::square_root, export),
        ToDecimal => {
            Job::new(singles, N::to_decimal, |text| vec![Natural::from_le_bytes(text.as_bytes())])
        }
        FromDecimal => Job::new(
            calls.iter().map(|call| call[0].to_string()),
            |text| text.parse::<N>(),
            |parsed| parsed.into_iter().flat_map(export).collect(),
        ),
        PowMod => Job::new(
            calls.iter().map(|call| [0, 1, 2].map(|index| N::import(&call[index]))),
            |[base, exponent, modulus]| base.modular_power(exponent, modulus),
            export,
        ),
        _ => return None,
    })
}

/// Runs through the quotients of a/b. Its result is the gcd that they imply, to match the peer's.
pub fn quotients_job(calls: &[Operands]) -> Job {
    let stream = |call: &Operands| Quotients::new(call[0].clone(), call[1].clone());
    let consume = move |call: &Operands| stream(call).for_each(|quotient| _ = black_box(&quotient));
    let implied_gcd = |call: &Operands| {
        let [numerator, _, denominator, _] = convergents(&stream(call).collect::<Vec<_>>());
        assert_eq!(&numerator * &call[1], denominator * &call[0], "the quotients are wrong");
        vec![&call[0] / numerator]
    };
    let job = Job::new(Vec::from(calls).into_iter(), consume, |()| Vec::new());
    Job { results: calls.iter().map(implied_gcd).collect(), ..job }
}

/// The product of the matrices (q 1; 1 0), by rows.
fn convergents(quotients: &[Natural]) -> [Natural; 4] {
    if let [quotient] = quotients {
        return [quotient.clone(), Natural::ONE, Natural::ONE, Natural::ZERO];
    }
    let (left, right) = quotients.split_at(quotients.len() / 2);
    let (left, right) = (convergents(left), convergents(right));
    [(0, 0), (0, 1), (2, 0), (2, 1)]
        .map(|(row, column)| &left[row] * &right[column] + &left[row + 1] * &right[column + 2])
}
