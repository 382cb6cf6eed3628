//! The browser's door. Only `www/engine` calls it; `docs/architecture.md` describes the protocol.

use std::{panic, sync::Once, time::Duration};

use js_sys::Uint8Array;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;
#[cfg(feature = "threads")]
pub use wasm_bindgen_rayon::init_thread_pool;

use crate::{
    Error, Model, Report, json,
    query::{Answer, Query},
    report,
    simulation::Stream,
    work::{self, Mode, Step},
};

/// A panic ends as a trap, which says nothing of its cause.
fn report_panics() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        panic::set_hook(Box::new(|panic| web_sys::console::error_1(&format!("Tailcap: {panic}").into())))
    });
}

/// A report stays JSON text, which passes from a worker to the page much quicker than its many objects would.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case", rename_all_fields = "camelCase")]
enum Stepped {
    Working { progress: f64 },
    Delegate { progress: f64, task_id: u64, task: Bytes, inputs: Vec<Bytes> },
    Done { report: String },
    Refused { error: String },
}

/// Arrives as a `Uint8Array`.
struct Bytes(Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Answered {
    Ok(Answer),
    Error(Error),
}

#[wasm_bindgen]
pub struct Job(work::Job<Report>);

#[wasm_bindgen]
impl Job {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &str, mode: &str, threads: usize, first_look: Option<f64>) -> Self {
        report_panics();
        let (mode, threads) = match mode {
            "threads" => (Mode::Threads, threads),
            "workers" => (Mode::Workers, threads),
            _ => (Mode::Single, 1),
        };
        Self(report::job(Model::from_json(model), mode, threads.clamp(1, 1024), first_look))
    }

    pub fn step(&mut self, slice_ms: u32) -> Result<JsValue, JsError> {
        let (step, progress) = (self.0.step(Duration::from_millis(slice_ms.into())), self.0.progress());
        to_object(&match step {
            Step::Working => Stepped::Working { progress },
            Step::Delegate(work::Request { task_id, task, inputs }) => Stepped::Delegate {
                progress,
                task_id,
                task: Bytes(task),
                inputs: inputs.into_iter().map(Bytes).collect(),
            },
            Step::Done(Ok(report)) => Stepped::Done { report: to_json(&report)? },
            Step::Done(Err(error)) => Stepped::Refused { error: to_json(&error)? },
        })
    }

    pub fn deliver(&self, outputs: Vec<Uint8Array>) {
        self.0.deliver(outputs.iter().map(Uint8Array::to_vec).collect());
    }
}

/// Threads share their tasks, so only the plain build needs to unpack one.
#[cfg(not(feature = "threads"))]
#[wasm_bindgen]
pub struct Task(work::Helper);

#[cfg(not(feature = "threads"))]
#[wasm_bindgen]
impl Task {
    #[wasm_bindgen(constructor)]
    pub fn new(task: &[u8]) -> Result<Self, JsError> {
        report_panics();
        crate::analyses::helper(task).map(Self).ok_or_else(|| JsError::new("unknown task"))
    }

    pub fn run(&self, input: &[u8]) -> Result<Vec<u8>, JsError> {
        self.0(input).ok_or_else(|| JsError::new("damaged input"))
    }
}

#[wasm_bindgen]
pub fn query(request: &str, file: Option<Vec<u8>>) -> Result<JsValue, JsError> {
    report_panics();
    to_object(&match json::read::<Query>(request).and_then(|query| query.answer(&file.unwrap_or_default())) {
        Ok(answer) => Answered::Ok(answer),
        Err(error) => Answered::Error(error),
    })
}

/// For the benchmark's floor: makes `count` random words and nothing else.
#[wasm_bindgen]
pub fn random_words(count: u32) -> u32 {
    Stream::new(1, &[]).spend(count)
}

/// In the shape that JSON would give: null for what is missing, and plain objects for maps.
fn to_object(value: &impl Serialize) -> Result<JsValue, JsError> {
    let serializer =
        serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true).serialize_maps_as_objects(true);
    value.serialize(&serializer).map_err(|error| JsError::new(&error.to_string()))
}

fn to_json(value: &impl Serialize) -> Result<String, JsError> {
    Ok(serde_json::to_string(value)?)
}
