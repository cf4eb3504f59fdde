//! Holds Ctrl-C back for long enough to save a checkpoint.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

const INTERRUPTED: i32 = 130;

static DEFERRING: AtomicBool = AtomicBool::new(false);

/// While this lives, the first signal to stop is only noted.
pub struct Deferral(());

impl Deferral {
    pub fn start() -> Self {
        DEFERRING.store(true, SeqCst);
        // Without a handler the signal ends the program, and the last save stands.
        let _ = ctrlc::try_set_handler(|| {
            if !DEFERRING.swap(false, SeqCst) {
                process::exit(INTERRUPTED);
            }
        });
        Self(())
    }

    pub fn is_signalled(&self) -> bool {
        !DEFERRING.load(SeqCst)
    }

    pub fn give_way(&self) -> ! {
        process::exit(INTERRUPTED)
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        DEFERRING.store(false, SeqCst);
    }
}
