//! Spreads a task's inputs over threads, or over helper workers by way of the caller.

use std::{
    cell::{Cell, RefCell},
    collections::{HashMap, VecDeque},
    future::poll_fn,
    hash::{DefaultHasher, Hash, Hasher},
    rc::Rc,
    sync::{
        Mutex,
        atomic::{AtomicUsize, Ordering},
    },
    task::Poll,
    time::Duration,
};

use web_time::Instant;

use super::{Mode, Task, decode, encode};
use crate::message::{Error, Result, message};

/// Enough inputs at a time that threads seldom wait for each other, few enough to bound memory.
const INPUTS_A_THREAD: usize = 32;

/// Inputs for the caller to run on its helpers.
pub struct Request {
    /// Equal for equal tasks, so that a helper builds its tables once.
    pub task_id: u64,
    pub task: Vec<u8>,
    pub inputs: Vec<Vec<u8>>,
}

/// One run's door to the workers.
#[derive(Clone)]
pub struct Pool {
    pub(super) job: Rc<Shared>,
    /// The part of the job's progress that this run makes.
    share: f64,
    /// Keeps a nested run's remembered outputs apart from those of its siblings.
    scope: String,
    /// Which of a scope's two memories this run writes. It reads both.
    memory: usize,
}

pub(super) struct Shared {
    pub(super) mode: Mode,
    pub(super) threads: usize,
    pub(super) deadline: Cell<Instant>,
    pub(super) progress: Cell<f64>,
    pub(super) request: Cell<Option<Request>>,
    pub(super) delivery: Cell<Vec<Vec<u8>>>,
}

type Remembered = HashMap<Vec<u8>, Vec<u8>>;

thread_local! {
    static LAST_OUTPUTS: RefCell<HashMap<(String, &'static str), [Remembered; 2]>> = RefCell::default();
}

impl Pool {
    pub(super) fn new(mode: Mode, threads: usize) -> Self {
        let job = Shared {
            mode,
            threads,
            deadline: Cell::new(Instant::now() + Duration::from_secs(1)),
            progress: Cell::default(),
            request: Cell::default(),
            delivery: Cell::default(),
        };
        Self { job: Rc::new(job), share: 1.0, scope: String::new(), memory: 0 }
    }

    /// For a nested run that is `share` of this one.
    pub fn child(&self, name: &str, share: f64) -> Self {
        Self { share: self.share * share, scope: format!("{}/{name}", self.scope), ..self.clone() }
    }

    /// For a run that must not make the usual ones forget their outputs.
    pub fn remembering_apart(&self) -> Self {
        Self { memory: 1, ..self.clone() }
    }

    /// Gives `absorb` the output of each input, in order. `share` is the part of this run that this is.
    pub async fn each<T: Task>(
        &self,
        task: &T,
        mut inputs: impl ExactSizeIterator<Item = T::Input>,
        share: f64,
        mut absorb: impl FnMut(T::Output),
    ) -> Result<()> {
        let share_each = self.share * share / inputs.len().max(1) as f64;
        let delegates = self.job.mode == Mode::Workers && self.job.threads > 1 && inputs.len() > 1;
        let task_bytes = if delegates { encode(&(T::NAME, task)) } else { Vec::new() };
        let mut waiting = VecDeque::new();
        loop {
            waiting.extend(inputs.by_ref().take(self.job.threads * INPUTS_A_THREAD - waiting.len()));
            if waiting.is_empty() {
                return Ok(());
            }
            let batch = waiting.make_contiguous();
            let outputs = if delegates { self.delegate::<T>(&task_bytes, batch).await? } else { self.run(task, batch) };
            waiting.drain(..outputs.len());
            self.job.progress.set(self.job.progress.get() + share_each * outputs.len() as f64);
            outputs.into_iter().for_each(&mut absorb);
            self.yield_if_due().await;
        }
    }

    pub async fn map<T: Task>(&self, task: &T, inputs: Vec<T::Input>, share: f64) -> Result<Vec<T::Output>> {
        let mut outputs = Vec::with_capacity(inputs.len());
        self.each(task, inputs.into_iter(), share, |output| outputs.push(output)).await?;
        Ok(outputs)
    }

    /// As `map`, but reuses the outputs of the last such call: an edit to one cell leaves the others as they were.
    pub async fn map_again<T: Task>(&self, task: &T, inputs: Vec<T::Input>, share: f64) -> Result<Vec<T::Output>> {
        if inputs.len() < 2 {
            return self.map(task, inputs, share).await;
        }
        let keys: Vec<Vec<u8>> = inputs.iter().map(|input| encode(&(task, input))).collect();
        let slot = (self.scope.clone(), T::NAME);
        let recall = |key| {
            LAST_OUTPUTS
                .with_borrow(|last| decode::<T::Output>(last.get(&slot)?.iter().find_map(|memory| memory.get(key))?))
        };
        let known: Vec<_> = keys.iter().map(recall).collect();
        let unknown = inputs.into_iter().zip(&known).filter(|(_, known)| known.is_none()).map(|(input, _)| input);
        let unknown: Vec<T::Input> = unknown.collect();
        let left = share * unknown.len() as f64 / known.len() as f64;
        self.job.progress.set(self.job.progress.get() + self.share * (share - left));
        let mut fresh = self.map(task, unknown, left).await?.into_iter();
        let outputs: Vec<T::Output> = known.into_iter().filter_map(|known| known.or_else(|| fresh.next())).collect();
        let remembered = keys.into_iter().zip(outputs.iter().map(encode)).collect();
        LAST_OUTPUTS.with_borrow_mut(|last| last.entry(slot).or_default()[self.memory] = remembered);
        Ok(outputs)
    }

    /// Returns to the caller if its slice of time is used up. For long loops that are not tasks.
    pub async fn yield_if_due(&self) {
        if Instant::now() >= self.job.deadline.get() {
            pause().await;
        }
    }

    /// Runs the first inputs, as many as start before the deadline.
    fn run<T: Task>(&self, task: &T, inputs: &[T::Input]) -> Vec<T::Output> {
        let slots: Vec<Mutex<Option<T::Output>>> = inputs.iter().map(|_| Mutex::new(None)).collect();
        self.spread(inputs.len(), &|index| {
            let output = task.run(&inputs[index]);
            if let Ok(mut slot) = slots[index].lock() {
                *slot = Some(output);
            }
        });
        slots.into_iter().map_while(|slot| slot.into_inner().ok().flatten()).collect()
    }

    fn spread(&self, count: usize, run: &(dyn Fn(usize) + Sync)) {
        let (next, deadline) = (AtomicUsize::new(0), self.job.deadline.get());
        let work = || {
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && index < count
            {
                run(index);
                if Instant::now() >= deadline {
                    break;
                }
            }
        };
        match self.job.threads.min(count) {
            threads @ 2.. if self.job.mode == Mode::Threads => rayon::in_place_scope(|scope| {
                (1..threads).for_each(|_| scope.spawn(|_| work()));
                work();
            }),
            _ => work(),
        }
    }

    async fn delegate<T: Task>(&self, task: &[u8], inputs: &[T::Input]) -> Result<Vec<T::Output>> {
        let mut hasher = DefaultHasher::new();
        task.hash(&mut hasher);
        // JavaScript holds whole numbers up to 2⁵³.
        let task_id = hasher.finish() >> 11;
        self.job.request.set(Some(Request {
            task_id,
            task: task.to_vec(),
            inputs: inputs.iter().map(encode).collect(),
        }));
        pause().await;
        let outputs: Option<Vec<T::Output>> = self.job.delivery.take().iter().map(|bytes| decode(bytes)).collect();
        outputs.filter(|all| all.len() == inputs.len()).ok_or_else(|| Error::new("", message!("engine_crashed")))
    }
}

async fn pause() {
    let mut has_paused = false;
    poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

#[cfg(test)]
mod tests {
    use serde::{Deserialize, Serialize};

    use super::*;
    use crate::work::{Job, Rebuild, Step, tasks};

    static RUNS: AtomicUsize = AtomicUsize::new(0);

    #[derive(Serialize, Deserialize)]
    struct Counted;

    impl Task for Counted {
        const NAME: &'static str = "counted";
        type Input = u32;
        type Output = u32;

        fn run(&self, input: &u32) -> u32 {
            RUNS.fetch_add(1, Ordering::Relaxed);
            *input
        }
    }

    #[test]
    fn nested_runs_share_the_progress_and_keep_their_own_outputs() {
        const TASKS: &[Rebuild] = tasks![Counted];
        assert!(TASKS[0](&encode(&(Counted::NAME, Counted))).is_some());
        for _ in 0..2 {
            let mut job = Job::new(Mode::Single, 1, async |pool| {
                let mut progress = Vec::new();
                for (name, inputs) in [("first", vec![1, 2]), ("second", vec![3, 4])] {
                    pool.child(name, 0.5).map_again(&Counted, inputs, 1.0).await?;
                    progress.push(pool.job.progress.get());
                }
                Ok(progress)
            });
            assert!(matches!(job.step(Duration::from_secs(60)), Step::Done(Ok(progress)) if progress == [0.5, 1.0]));
        }
        assert_eq!(RUNS.load(Ordering::Relaxed), 4);
    }
}
