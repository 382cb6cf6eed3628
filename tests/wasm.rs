//! The browser's door, in a browser.
#![cfg(target_arch = "wasm32")]

use js_sys::{Array, JSON, Reflect, Uint8Array};
use serde_json::Value;
use tailcap::wasm::{Job, Task, query};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

const ROBBERY: &str = include_str!("../examples/lda/robbery.json");
const COPULA: &str = include_str!("../examples/lda/eight-cells-student.json");

fn get(step: &JsValue, key: &str) -> JsValue {
    Reflect::get(step, &key.into()).unwrap()
}

/// The report or the refusal, and how many inputs went to a helper on the way.
fn finish(model: &str, mode: &str, threads: usize) -> (Value, u32) {
    let (mut job, mut delegated) = (Job::new(model, mode, threads, None), 0);
    loop {
        let step = job.step(5).unwrap();
        let parsed = |key| serde_json::from_str(&get(&step, key).as_string().unwrap()).unwrap();
        let bytes = |value: JsValue| value.unchecked_into::<Uint8Array>().to_vec();
        match get(&step, "kind").as_string().unwrap().as_str() {
            "done" => return (parsed("report"), delegated),
            "refused" => return (parsed("error"), delegated),
            "delegate" => {
                let (task, inputs) =
                    (Task::new(&bytes(get(&step, "task"))).unwrap(), Array::from(&get(&step, "inputs")));
                delegated += inputs.length();
                job.deliver(inputs.iter().map(|input| task.run(&bytes(input)).unwrap()[..].into()).collect());
            }
            _ => {}
        }
    }
}

#[wasm_bindgen_test]
fn robberies_are_right_to_the_euro() {
    let var = finish(ROBBERY, "single", 1).0["result"]["total"]["levels"][0]["var"].as_f64();
    assert_eq!(var.map(f64::round), Some(10_373_323.0));
}

#[wasm_bindgen_test]
fn helpers_give_the_same_result() {
    let ((shared, delegated), (alone, _)) = (finish(COPULA, "workers", 3), finish(COPULA, "single", 1));
    assert!(delegated > 100);
    assert_eq!(shared["result"], alone["result"]);
}

#[wasm_bindgen_test]
fn a_refusal_names_its_field() {
    let error = finish(&ROBBERY.replace("1.074", "-1"), "single", 1).0;
    assert_eq!(error["path"], "analysis.lda.cells[0].severity.lognormal.sigma");
}

#[wasm_bindgen_test]
fn a_query_is_answered() {
    let answer = query(r#"{"describe_severity": {"severity": {"exponential": {"mean": 4}}}}"#, None).unwrap();
    let answer = String::from(JSON::stringify(&answer).unwrap());
    assert_eq!(serde_json::from_str::<Value>(&answer).unwrap()["ok"]["sd"], 4.0);
}
