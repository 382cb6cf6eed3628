//! Sensitivity and goal seek. The figures are from NumPy and SciPy.

use serde_json::{Value, json};

use crate::support::*;

const RATE: &str = "cells[0].frequency.poisson.mean";

fn robbery() -> Value {
    json!({"model": {"lda": {"cells": [{"frequency": {"poisson": {"mean": 250}}, "severity": {"lognormal": {"mu": 9.706, "sigma": 1.074}}}]}},
        "figure": "total.levels[0].var", "inputs": [{"path": "cells[0].severity.lognormal.mu", "low": 9.206, "high": 10.206},
        {"path": "cells[0].severity.lognormal.sigma", "low": 0.9, "high": 1.5}, {"path": RATE, "low": 125, "high": 500}]})
}

fn loan(target: f64, low: f64, high: f64) -> Value {
    json!({"model": {"credit_capital": {"exposures": [{"class": "corporate", "ead": 1e6, "pd": 0.02, "lgd": 0.45}]}},
        "figure": "total.irb.rwa", "target": target, "inputs": [{"path": "exposures[0].pd", "low": low, "high": high}]})
}

#[test]
fn a_tornado_a_curve_and_a_target() {
    let found = result("sensitivity", &with(robbery(), json!({"target": 12e6, "points": 3})));
    assert_near(&found, "base", 10_373_322.65, 1e-4);
    assert_near(&found, "inputs.1.at_low", 8_152_046.735, 1e-4);
    assert_near(&found, "inputs.1.at_high", 26_982_713.86, 1e-4);
    assert_near(&found, "inputs.1.rank", 1.0, 0.0);
    // The VaR is proportional to e^μ.
    assert_near(&found, "inputs.0.reaches_target_at", 9.706 + (12e6 / 10_373_322.65f64).ln(), 1e-6);
    assert_near(&found, "inputs.0.curve.2.figure", 10_373_322.65 * 0.5f64.exp(), 1e-4);
}

#[test]
fn of_two_answers_the_nearest_is_given_and_of_none_null() {
    let reached = |inputs: &Value| result("sensitivity", inputs)["inputs"][0]["reaches_target_at"].as_f64();
    assert!((reached(&loan(1.8e6, 0.001, 0.95)).unwrap() / 0.082_946_372_44 - 1.0).abs() < 1e-6);
    assert!(reached(&loan(1.8e6, 0.3, 0.95)).unwrap() > 0.5);
    assert_eq!(reached(&loan(4e6, 0.001, 0.95)), None);
    // Just under the peak both answers lie between two values of the scan.
    let curve = result("sensitivity", &with(loan(0.0, 0.25, 0.35), json!({"points": 101})));
    let peak = at(&curve, "inputs.0.curve")
        .as_array()
        .unwrap()
        .iter()
        .map(|point| number(point, "figure"))
        .fold(0.0, f64::max);
    assert_near(&result("sensitivity", &loan(peak - 1.0, 0.05, 0.95)), "inputs.0.at_target", peak - 1.0, 1e-8);
}

#[test]
fn a_figure_that_steps_over_its_target_says_so() {
    let cell = json!({"frequency": {"binomial": {"trials": 3, "prob": 1}}, "severity": {"constant": {"amount": 10}}});
    let inputs = json!([{"path": "cells.0.frequency.binomial.trials", "low": 1, "high": 9}]);
    let found = report("sensitivity", &json!({"model": {"lda": {"cells": [cell]}}, "inputs": inputs, "target": 55}));
    assert_near(&found, "result.inputs.0.at_target", 60.0, 1e-9);
    assert_eq!(warnings(&found), ["target_jumped"]);
}

#[test]
fn a_target_of_zero_and_one_beside_an_infinite_figure_are_met() {
    let row = json!({"frequency": 1, "minimum": 0, "most_likely": 70, "maximum": 140, "frequency_cut": 0.4, "control_cost": 10});
    let found = report(
        "sensitivity",
        &json!({"model": {"scenarios": {"scenarios": [row]}}, "figure": "net_benefit", "target": 0,
        "inputs": [{"path": "scenarios[0].frequency_cut", "low": 0, "high": 1}]}),
    );
    assert_near(&found, "result.inputs.0.reaches_target_at", 1.0 / 7.0, 1e-9);
    assert!(warnings(&found).is_empty());
    // The mean is 2/(shape − 1).
    let cell = json!({"frequency": {"poisson": {"mean": 2}}, "severity": {"pareto": {"shape": 2, "scale": 1}}});
    let found = result(
        "sensitivity",
        &json!({"model": {"lda": {"cells": [cell]}}, "figure": "total.expected_loss", "target": 100,
        "inputs": [{"path": "cells[0].severity.pareto.shape", "low": 0.5, "high": 3}]}),
    );
    assert_near(&found, "inputs.0.reaches_target_at", 1.02, 1e-6);
}

#[test]
fn a_simulated_model_keeps_its_seed() {
    let mut inputs = robbery();
    inputs["model"]["lda"] = with(inputs["model"]["lda"].take(), simulation(5000, 4));
    let found = result("sensitivity", &inputs);
    inputs["model"]["lda"]["cells"][0]["frequency"]["poisson"]["mean"] = json!(500);
    assert_near(&found, "inputs.2.at_high", number(&result("lda", &inputs["model"]["lda"]), "total.levels.0.var"), 0.0);
}

#[test]
fn any_model_suggests_its_own_inputs() {
    for (analysis, name) in [
        ("lda", "robbery"),
        ("insurance", "fraud"),
        ("operational_capital", "bank"),
        ("credit_capital", "book"),
        ("merton", "textbook"),
        ("credit_metrics", "two-bonds"),
        ("credit_risk_plus", "sectors"),
        ("lifetime_pd", "book"),
    ] {
        let found = result("sensitivity", &json!({"model": {analysis: example(analysis, name)}}));
        let swings = found["inputs"].as_array().unwrap().iter().map(|input| number(input, "swing"));
        assert!(swings.fold(0.0, f64::max) > 0.05 * number(&found, "base").abs(), "{analysis}");
    }
}

#[test]
fn a_factor_moves_a_whole_column() {
    let model = json!({"credit_capital": example("credit_capital", "book")});
    let found = result(
        "sensitivity",
        &json!({"model": model, "figure": "total.ead", "inputs": [{"path": "exposures[*].ead", "high": 2}]}),
    );
    assert_near(&found, "inputs.0.at_high", 2.0 * number(&found, "base"), 1e-12);
    assert_near(&found, "inputs.0.at_low", 0.8 * number(&found, "base"), 1e-12);
}

#[test]
fn a_factor_on_every_mu_scales_the_amounts_and_a_single_cell_offers_its_own() {
    let found =
        result("sensitivity", &with(robbery(), json!({"inputs": [{"path": "cells[*].severity.lognormal.mu"}]})));
    assert_near(&found, "inputs.0.at_high", 1.2 * number(&found, "base"), 1e-6);
    let found = result("sensitivity", &json!({"model": {"insurance": example("insurance", "fraud")}}));
    assert!(
        at(&found, "inputs.0.path").as_str().unwrap().starts_with("cell.") && at(&found, "key_figure.of").is_null()
    );
}

#[test]
fn each_fault_names_its_field() {
    for (changes, code, path) in [
        (json!({"inputs": [{"path": "cells[0].severity.weibull.shape"}]}), "no_such_input", "inputs[0].path"),
        (json!({"inputs": [{"path": RATE, "low": -1, "high": 5}]}), "negative", "inputs[0].low"),
        (json!({"inputs": [{"path": RATE, "low": 9, "high": 5}]}), "ends_reversed", "inputs[0].high"),
        (json!({"inputs": vec![json!({"path": RATE}); 101]}), "too_many", "inputs"),
        (json!({"figure": "total.levels[1].var"}), "no_such_figure", "figure"),
        (json!({"figure": "total"}), "no_such_figure", "figure"),
        (json!({"points": 1}), "out_of_range", "points"),
        (json!({"model": {"sensitivity": robbery()}}), "nested_sensitivity", "model"),
        (json!({"model": {"lda": {"cell": []}}}), "unknown_field", "model.lda.cell"),
    ] {
        assert_refused("sensitivity", &with(robbery(), changes), code, path);
    }
}
