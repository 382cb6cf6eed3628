use proptest::test_runner::{Config, RngSeed};
use rand::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;
use serde_json::{Value, json};

pub fn try_text(text: &str) -> Result<Value, tailcap::Error> {
    Ok(serde_json::to_value(tailcap::run(&tailcap::Model::from_json(text)?)?).unwrap())
}

pub fn try_report(name: &str, inputs: &Value) -> Result<Value, tailcap::Error> {
    try_text(&json!({"format": 1, "analysis": {name: inputs}}).to_string())
}

#[track_caller]
pub fn report(name: &str, inputs: &Value) -> Value {
    try_report(name, inputs).unwrap()
}

#[track_caller]
pub fn result(name: &str, inputs: &Value) -> Value {
    report(name, inputs)["result"].take()
}

/// The inputs of `examples/<analysis>/<name>.json`.
pub fn example(analysis: &str, name: &str) -> Value {
    let text = std::fs::read_to_string(format!("examples/{analysis}/{name}.json")).unwrap();
    serde_json::from_str::<Value>(&text).unwrap()["analysis"][analysis].take()
}

/// `inputs` with the fields of `changes` put in.
pub fn with(mut inputs: Value, changes: Value) -> Value {
    inputs.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    inputs
}

#[track_caller]
pub fn at<'a>(value: &'a Value, path: &str) -> &'a Value {
    value.pointer(&format!("/{}", path.replace('.', "/"))).unwrap_or_else(|| panic!("no {path}"))
}

#[track_caller]
pub fn number(value: &Value, path: &str) -> f64 {
    at(value, path).as_f64().unwrap_or_else(|| panic!("{path} is {}", at(value, path)))
}

#[track_caller]
pub fn assert_near(value: &Value, path: &str, wanted: f64, relative: f64) {
    let found = number(value, path);
    assert!((found - wanted).abs() <= relative * wanted.abs(), "{path} is {found}, not {wanted}");
}

#[track_caller]
pub fn assert_refused(name: &str, inputs: &Value, code: &str, path: &str) {
    let error = try_report(name, inputs).expect_err(path);
    assert_eq!((error.code(), error.path()), (code, format!("analysis.{name}.{path}").trim_end_matches('.')));
}

pub fn warnings(report: &Value) -> Vec<&str> {
    report["warnings"].as_array().unwrap().iter().map(|warning| warning["code"].as_str().unwrap()).collect()
}

pub fn simulation(years: u64, seed: u64) -> Value {
    json!({"method": {"simulation": {"years": years, "seed": seed}}})
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2005),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    }
}

/// Made-up data, by formulas plain enough to repeat in any language.
pub struct Draws(SplitMix64);

impl Draws {
    pub fn new(seed: u64) -> Self {
        Self(SplitMix64::seed_from_u64(seed))
    }

    pub fn uniform(&mut self) -> f64 {
        ((self.0.next_u64() >> 12) as f64 + 0.5) / 2f64.powi(52)
    }

    pub fn normal(&mut self) -> f64 {
        (-2.0 * self.uniform().ln()).sqrt() * (std::f64::consts::TAU * self.uniform()).cos()
    }
}

/// The warning with this code.
#[track_caller]
pub fn warning<'a>(report: &'a Value, code: &str) -> &'a Value {
    let all = report["warnings"].as_array().unwrap();
    all.iter().find(|warning| warning["code"] == code).unwrap_or_else(|| panic!("no {code} among {all:?}"))
}
