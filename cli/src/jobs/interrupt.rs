//! Holds Ctrl-C, and a scheduler's request to end, back for long enough to save a checkpoint.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use std::process;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

/// While this lives, a signal to stop is only noted.
pub struct Deferral {
    /// 0 until a signal comes.
    signal: Arc<AtomicUsize>,
    is_over: Arc<AtomicBool>,
}

impl Deferral {
    pub fn start() -> Self {
        let deferral = Self { signal: Arc::default(), is_over: Arc::default() };
        for signal in [SIGINT, SIGTERM] {
            // Without a handler the signal ends the program, and the last save stands.
            let _ = flag::register_conditional_default(signal, Arc::clone(&deferral.is_over))
                .and(flag::register_usize(signal, Arc::clone(&deferral.signal), signal as usize));
        }
        deferral
    }

    pub fn is_signalled(&self) -> bool {
        self.signal.load(SeqCst) != 0
    }

    /// Ends the program by the signal that came, so that a calling script stops too.
    pub fn give_way(&self) -> ! {
        let signal = self.signal.load(SeqCst) as i32;
        let _ = low_level::emulate_default_handler(signal);
        process::exit(128 + signal)
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        self.is_over.store(true, SeqCst);
    }
}
