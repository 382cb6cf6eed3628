//! Runs a model to its end on the caller's machine.

use std::time::Duration;

use crate::{
    Error, Model, Report, report,
    work::{Mode, Step},
};

/// Runs a model on all cores. The result does not depend on how many there are.
pub fn run(model: &Model) -> Result<Report, Error> {
    run_watched(model.clone(), rayon::current_num_threads(), |_| ())
}

/// `show` is given the progress, from 0 to 1, about ten times a second.
pub(crate) fn run_watched(model: Model, threads: usize, mut show: impl FnMut(f64)) -> Result<Report, Error> {
    let mut job = report::job(Ok(model), Mode::Threads, threads, None);
    loop {
        match job.step(Duration::from_millis(100)) {
            Step::Done(outcome) => return outcome,
            Step::Working | Step::Delegate(_) => show(job.progress()),
        }
    }
}
