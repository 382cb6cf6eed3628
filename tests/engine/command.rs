//! The `tailcap` command.

use std::{
    io::Write,
    process::{Command, Output, Stdio},
};

use serde_json::{Value, json};

use crate::support::*;

pub fn tailcap(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tailcap"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn the_summary_shows_the_headline_figures() {
    let output = tailcap(&["run", "examples/lda/robbery.json"], "");
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && text.contains("7,305,945") && text.contains("10,373,323 ± 1"), "{text}");
}

#[test]
fn a_refusal_exits_with_2_and_names_the_field() {
    let output = tailcap(&["run", "-"], r#"{"format": 1, "analysis": {"lda": {"cells": [], "levles": []}}}"#);
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stdout.is_empty() && String::from_utf8(output.stderr).unwrap().contains("analysis.lda.levles"));
    assert_eq!(tailcap(&["run", "no-such-model.json"], "").status.code(), Some(2));
}

#[test]
fn a_workbook_that_trips_its_reader_gets_one_plain_line() {
    let mut bytes = std::fs::read("tests/fixtures/tables/register.xls").unwrap();
    // Turns the end of a sheet into an empty list of merged cells.
    bytes[2031] = 0xe5;
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("merged.xls");
    std::fs::write(&file, bytes).unwrap();
    let model = json!({"format": 1, "analysis": {"loss_fit": {"losses": {"file": file}}}});
    let output = tailcap(&["run", "-"], &model.to_string());
    let text = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(2) && text.contains("damaged") && text.lines().count() == 1, "{text}");
}

#[test]
fn the_result_does_not_depend_on_the_threads() {
    for dependence in [json!("comonotonic"), json!("independent"), json!({"clayton": {"theta": 2}})] {
        let inputs =
            with(with(example("lda", "eight-cells"), simulation(150_001, 4)), json!({"dependence": dependence}));
        let model = json!({"format": 1, "analysis": {"lda": inputs}}).to_string();
        let [one, five] = ["1", "5"].map(|threads| {
            serde_json::from_slice::<Value>(&tailcap(&["run", "-", "--json", "--threads", threads], &model).stdout)
                .unwrap()
        });
        assert_eq!((&one["run"]["threads"], &five["run"]["threads"]), (&json!(1), &json!(5)));
        assert_eq!(one["result"], five["result"]);
    }
}

#[test]
fn every_example_runs() {
    let folders = std::fs::read_dir("examples").unwrap().map(|folder| folder.unwrap().path());
    let files = folders.flat_map(|folder| std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()));
    for path in files.filter(|path| path.extension().is_some_and(|extension| extension == "json")) {
        let output = tailcap(&["run", path.to_str().unwrap()], "");
        assert!(output.status.success() && output.stdout.len() > 100, "{}", path.display());
    }
}

#[test]
fn a_project_gives_each_models_report_and_names_the_model_at_fault() {
    let model = |name: &str, inputs: &Value| json!({"format": 1, "title": "Own", "notes": "Ask Audit", "analysis": {name: inputs}});
    let (robbery, firm) = (example("lda", "robbery"), example("merton", "textbook"));
    let project = |last| json!({"format": 1, "title": "Client", "models": [model("lda", &robbery), last]}).to_string();
    let whole = project(model("merton", &firm));
    let found: Value = serde_json::from_slice(&tailcap(&["run", "-", "--json"], &whole).stdout).unwrap();
    assert_eq!((&found["format"], found["reports"].as_array().unwrap().len()), (&json!(1), 2));
    assert_near(&found, "reports.0.result.total.levels.0.var", 10_373_323.0, 1e-6);
    assert_near(&found, "reports.1.result.firms.0.pd", number(&result("merton", &firm), "firms.0.pd"), 1e-12);
    let text = String::from_utf8(tailcap(&["run", "-"], &whole).stdout).unwrap();
    assert!(text.starts_with("Client\n\nOwn\nAsk Audit\n") && text.contains("10,373,323"), "{text}");
    let faults = [
        (model("lda", &json!({"cells": []})), "models[1].analysis.lda.cells: Needs"),
        (model("lda", &json!({"cell": []})), "models[1].analysis.lda.cell: There is no field"),
        (with(model("merton", &firm), json!({"format": 2})), "models[1].format"),
    ];
    for (last, place) in faults {
        let output = tailcap(&["run", "-"], &project(last));
        let text = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && text.contains(place), "{text}");
    }
}
