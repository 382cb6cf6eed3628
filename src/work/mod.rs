//! Parallel work. An analysis is an `async fn` that hands small inputs to the `Pool` and takes the outputs in
//! order. Every `await` is a place where the caller can show progress, cancel, or carry inputs to other workers,
//! and since the order is fixed, the figures do not depend on who computed what.

mod job;
mod pool;

use serde::{Serialize, de::DeserializeOwned};

pub use job::{Job, Mode, Step};
pub use pool::{Pool, Request};

/// A pure function that can travel to another worker. One input should take a few milliseconds.
pub trait Task: Registered + Serialize + DeserializeOwned + Sync + 'static {
    /// Finds the task's type again in a helper worker.
    const NAME: &'static str;
    type Input: Serialize + DeserializeOwned + Sync;
    type Output: Serialize + DeserializeOwned + Send;

    fn run(&self, input: &Self::Input) -> Self::Output;
}

/// Only `tasks!` implements this, so a task that no analysis lists does not compile.
pub trait Registered {}

pub type Rebuild = fn(&[u8]) -> Option<Helper>;

/// An analysis's `TASKS`. One that several use is listed by one of them.
macro_rules! tasks {
    ($($task:ty),* $(,)?) => {{
        $(
            #[allow(non_local_definitions)]
            impl $crate::work::Registered for $task {}
        )*
        &[$($crate::work::helper::<$task>),*]
    }};
}
pub(crate) use tasks;

/// A task as a helper worker runs it: bytes in, bytes out.
pub type Helper = Box<dyn Fn(&[u8]) -> Option<Vec<u8>>>;

/// Rebuilds the task in `bytes` if it is a `T`.
pub fn helper<T: Task>(bytes: &[u8]) -> Option<Helper> {
    let (_, rest) = postcard::take_from_bytes::<&str>(bytes).ok().filter(|(name, _)| *name == T::NAME)?;
    let task: T = decode(rest)?;
    Some(Box::new(move |input| Some(encode(&task.run(&decode(input)?)))))
}

fn encode(value: &impl Serialize) -> Vec<u8> {
    // Plain data always encodes; empty bytes would be refused by `decode`.
    postcard::to_stdvec(value).unwrap_or_default()
}

fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}
