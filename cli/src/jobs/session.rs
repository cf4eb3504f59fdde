//! One run of a job: begin or resume it, show its progress, and save it as it goes.

use super::checkpoint::{Checkpoint, Heading, to_value};
use super::interrupt::Deferral;
use super::rounds::Rounds;
use super::shard::Shard;
use super::store::Store;
use super::workers::{self, State, lock};
use super::{Finished, Job, Options};
use crate::context::Context;
use crate::failure::Failure;
use ahmes_algos::Limits;
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// The time between saves is this part of the time worked so far, within the two bounds below.
const WORK_AT_RISK: f64 = 0.05;
const SHORTEST_INTERVAL: Duration = Duration::from_millis(250);
const LONGEST_INTERVAL: Duration = Duration::from_secs(30);
/// A large tally or a slow disk stretches the interval to this many times the last save.
const WORK_PER_SAVE: u32 = 25;
const PROGRESS_STEPS: u64 = 1_000_000;

/// Runs a job to its end. The result is `None` for one shard of several, which only its file holds.
pub fn run<J: Job>(
    parameters: J::Parameters,
    options: &Options,
    context: &Context,
) -> Result<Option<Finished<J>>, Failure> {
    let shard = options.shard.unwrap_or(Shard::WHOLE);
    let Some(path) = &options.checkpoint else {
        if shard != Shard::WHOLE {
            let why =
                "--shard needs --checkpoint FILE, to keep the shard's results for `ahmes merge`";
            return Err(Failure::bad_input(why));
        }
        let (job, state) = begin::<J>(parameters, shard, &context.limits)?;
        return work(job, state, None, options, context).map(Some);
    };

    let store = Store::open(path).map_err(|cause| Failure::file("use", path, cause))?;
    let (job, state) = match store.existing() {
        Some(file) => resume(&Checkpoint::read(path, file)?, &parameters, shard, &context.limits)?,
        None => begin(parameters, shard, &context.limits)?,
    };
    let finished = if store.existing().is_some() && state.heading.is_finished() {
        Finished { job, tally: state.tally }
    } else {
        work(job, state, Some(Saver::new(path, store)), options, context)?
    };
    if shard == Shard::WHOLE {
        return Ok(Some(finished));
    }
    context.note(format_args!("shard {shard} is finished, and saved in {}", path.display()));
    Ok(None)
}

fn begin<J: Job>(
    parameters: J::Parameters,
    shard: Shard,
    limits: &Limits,
) -> Result<(J, State<J>), Failure> {
    let cut = J::cut(&parameters, limits)?;
    let job = J::new(parameters.clone(), cut.clone(), limits)?;
    let heading = Heading {
        job: J::NAME.into(),
        parameters: to_value(&parameters),
        cut: to_value(&cut),
        pieces: job.pieces(),
        shard,
        done: Rounds::default(),
    };
    Ok((job, State { heading, tally: J::Tally::default() }))
}

fn resume<J: Job>(
    saved: &Checkpoint,
    parameters: &J::Parameters,
    shard: Shard,
    limits: &Limits,
) -> Result<(J, State<J>), Failure> {
    saved.require_job::<J>(parameters, "this command")?;
    let heading = saved.heading.clone();
    if heading.shard != shard {
        let name = |shard| match shard {
            Shard::WHOLE => "the whole job".to_owned(),
            shard => format!("shard {shard}"),
        };
        return Err(saved.refuse(format_args!(
            "holds {}, not {}",
            name(heading.shard),
            name(shard)
        )));
    }
    Ok((saved.rebuild(limits)?, State { heading, tally: saved.tally::<J>()? }))
}

fn work<J: Job>(
    job: J,
    state: State<J>,
    mut saver: Option<Saver>,
    options: &Options,
    context: &Context,
) -> Result<Finished<J>, Failure> {
    let state = Mutex::new(state);
    // A file that cannot be written is better found before the work than after it.
    saver.as_mut().map_or(Ok(()), |saver| saver.save(&state))?;
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let threads = options.threads.unwrap_or_else(cores);
    let outcome = workers::complete(&job, &state, threads, &context.limits, || {
        context.progress.set(progress(&job, &lock(&state).heading), PROGRESS_STEPS);
        saver.as_mut().map_or(Ok(()), |saver| saver.attend(&state, context))
    });
    context.progress.set(0, 0);
    let saved = saver.as_mut().map_or(Ok(()), |saver| {
        saver.give_way_to_signal(&state, context);
        saver.save(&state)
    });
    outcome.and(saved)?;
    let State { tally, .. } = state.into_inner().unwrap_or_else(PoisonError::into_inner);
    Ok(Finished { job, tally })
}

/// Rounds are taken in order, so their number says nearly enough which ones are done.
fn progress(job: &impl Job, heading: &Heading) -> u64 {
    let reached = heading.done.count().saturating_mul(heading.shard.count()).min(heading.pieces);
    let part = job.cost_before(reached) / job.cost_before(heading.pieces);
    (part * PROGRESS_STEPS as f64) as u64
}

/// Decides when to write the checkpoint.
struct Saver<'a> {
    path: &'a Path,
    store: Store,
    interrupt: Deferral,
    started: Instant,
    due: Instant,
    rounds_saved: Option<u64>,
}

impl<'a> Saver<'a> {
    fn new(path: &'a Path, store: Store) -> Self {
        let (started, interrupt) = (Instant::now(), Deferral::start());
        Self { path, store, interrupt, started, due: started, rounds_saved: None }
    }

    fn attend<J: Job>(
        &mut self,
        state: &Mutex<State<J>>,
        context: &Context,
    ) -> Result<(), Failure> {
        self.give_way_to_signal(state, context);
        if Instant::now() < self.due { Ok(()) } else { self.save(state) }
    }

    /// Saves and ends the program, if that was asked for. Pieces under way are not waited for.
    fn give_way_to_signal<J: Job>(&mut self, state: &Mutex<State<J>>, context: &Context) {
        if !self.interrupt.is_signalled() {
            return;
        }
        context.progress.stop();
        let path = self.path.display();
        match self.save(state) {
            Ok(()) => context.note(format_args!("stopped; the same command resumes from {path}")),
            Err(failure) => drop(context.complain(&failure)),
        }
        self.interrupt.give_way();
    }

    fn save<J: Job>(&mut self, state: &Mutex<State<J>>) -> Result<(), Failure> {
        let start = Instant::now();
        let state = lock(state);
        let rounds = Some(state.heading.done.count());
        if rounds == self.rounds_saved {
            return Ok(());
        }
        let contents = state.heading.encode(&state.tally);
        drop(state);
        self.store.replace(&contents).map_err(|cause| {
            let failure = Failure::file("write", self.path, cause);
            match self.store.existing() {
                Some(_) => failure.reword(|why| why + "; it still holds the last whole checkpoint"),
                None => failure,
            }
        })?;
        self.rounds_saved = rounds;
        let at_risk = self.started.elapsed().mul_f64(WORK_AT_RISK);
        let interval = at_risk.clamp(SHORTEST_INTERVAL, LONGEST_INTERVAL);
        self.due = Instant::now() + interval.max(start.elapsed() * WORK_PER_SAVE);
        Ok(())
    }
}
