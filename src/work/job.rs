//! Drives an analysis one slice of time after another.

use std::{
    pin::Pin,
    task::{Context, Poll, Waker},
    time::Duration,
};

use schemars::JsonSchema;
use serde::Serialize;
use web_time::Instant;

use super::{Pool, Request};
use crate::message::{Error, Result, message};

/// Where the work runs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    /// On threads that share memory.
    Threads,
    /// On workers that exchange messages.
    Workers,
    /// On the caller's own thread.
    Single,
}

pub enum Step<T> {
    Working,
    /// The outputs go to `Job::deliver` before the next step.
    Delegate(Request),
    Done(Result<T>),
}

type Running<T> = Pin<Box<dyn Future<Output = Result<T>>>>;

/// Dropping a job cancels it.
pub struct Job<T> {
    pool: Pool,
    running: Option<Running<T>>,
}

impl<T> Job<T> {
    pub fn new(mode: Mode, threads: usize, work: impl AsyncFnOnce(&Pool) -> Result<T> + 'static) -> Self {
        let pool = Pool::new(mode, threads.max(1));
        let shared = pool.clone();
        Self { pool, running: Some(Box::pin(async move { work(&shared).await })) }
    }

    pub fn step(&mut self, slice: Duration) -> Step<T> {
        self.pool.job.deadline.set(Instant::now() + slice);
        let Some(running) = &mut self.running else {
            return Step::Done(Err(Error::new("", message!("engine_crashed"))));
        };
        match running.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Pending => self.pool.job.request.take().map_or(Step::Working, Step::Delegate),
            Poll::Ready(outcome) => {
                self.running = None;
                Step::Done(outcome)
            }
        }
    }

    pub fn deliver(&self, outputs: Vec<Vec<u8>>) {
        self.pool.job.delivery.set(outputs);
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.pool.job.progress.get().min(1.0)
    }
}
