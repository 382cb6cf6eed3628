//! Stopping at a precision, and importance sampling.

use serde_json::{Value, json};

use crate::support::*;

fn cell(frequency: Value, severity: Value) -> Value {
    json!({"frequency": frequency, "severity": severity})
}

fn heavy() -> Value {
    json!({"cells": [cell(json!({"poisson": {"mean": 100}}), json!({"lognormal": {"mu": 0, "sigma": 2}}))]})
}

fn by(inputs: &Value, simulation: Value) -> Value {
    with(inputs.clone(), json!({"method": {"simulation": simulation}}))
}

#[test]
fn weighted_years_agree_with_the_exact_method() {
    let insured = json!({"insurance": {"deductible": 20, "limit": 100}});
    let cells = [
        cell(json!({"poisson": {"mean": 0.05}}), json!({"pareto": {"shape": 2.5, "scale": 100}})),
        cell(json!({"negative_binomial": {"size": 1.5, "prob": 0.1}}), json!({"weibull": {"shape": 0.4, "scale": 3}})),
        cell(json!({"binomial": {"trials": 4, "prob": 1}}), json!({"lognormal": {"mu": 1, "sigma": 1.5}})),
        cell(json!({"poisson": {"mean": 12}}), json!({"gpd": {"shape": -5, "scale": 50}})),
        cell(json!({"poisson": {"mean": 3}}), json!({"empirical": {"losses": [1, 1, 1, 2, 2, 3, 5, 8, 40]}})),
        cell(json!({"poisson": {"mean": 10}}), json!({"constant": {"amount": 7}})),
        with(cell(json!({"poisson": {"mean": 5}}), json!({"lognormal": {"mu": 1, "sigma": 1.6}})), insured),
    ];
    let alone = cells.iter().map(|cell| json!({"cells": [cell]}));
    let together = ["independent", "comonotonic"].map(|dependence| json!({"cells": cells, "dependence": dependence}));
    for inputs in alone.chain(together) {
        let inputs = with(inputs, json!({"levels": [0.98, 0.999]}));
        let exact = result("lda", &inputs);
        let drawn = result("lda", &by(&inputs, json!({"years": 100_000, "sampling": "importance"})));
        for path in ["0.var", "0.es", "1.var", "1.es"].map(|figure| format!("total.levels.{figure}")) {
            let room = 2.0 * number(&drawn, &format!("{path}_error")) + 1e-4 * number(&exact, &path);
            assert!((number(&drawn, &path) - number(&exact, &path)).abs() <= room, "{path} of {inputs}");
        }
        let gap = number(&drawn, "simulation.mean") - number(&exact, "total.expected_loss");
        assert!(gap.abs() <= 2.0 * number(&drawn, "simulation.mean_error"), "the mean of {inputs}");
        let shares = drawn["cells"].as_array().unwrap().iter().map(|cell| number(cell, "levels.1.es_contribution"));
        assert_near(&drawn, "total.levels.1.es", shares.sum(), 1e-9);
    }
}

#[test]
fn importance_sampling_reaches_a_precision_in_far_fewer_years() {
    let years = |sampling| {
        let found = report("lda", &by(&heavy(), json!({"precision": 0.025, "sampling": sampling})));
        assert_eq!(warnings(&found), Vec::<&str>::new());
        let level = at(&found, "result.total.levels.0");
        assert!(number(level, "var_error") <= 0.025 * number(level, "var"));
        // The exact figure, as in `lda_cases`.
        assert_near(level, "var", 5853.1, 0.05);
        number(&found, "result.simulation.years")
    };
    assert!(years("plain") > 100.0 * years("importance"));
}

#[test]
fn conditioning_on_the_other_losses_agrees_with_the_exact_method() {
    let body = json!({"lognormal": {"mu": 1, "sigma": 1}});
    let spliced = json!({"body": body, "threshold": 12, "tail_probability": 0.1, "shape": 0.45, "scale": 9});
    let cells = [
        heavy()["cells"][0].clone(),
        cell(json!({"poisson": {"mean": 0.3}}), json!({"pareto": {"shape": 2.5, "scale": 100}})),
        cell(json!({"negative_binomial": {"size": 4, "prob": 0.3}}), json!({"spliced": spliced})),
        cell(json!({"binomial": {"trials": 4, "prob": 1}}), json!({"lognormal": {"mu": 1, "sigma": 2}})),
    ];
    for cells in cells.chunks(1).chain([&cells[..]]) {
        let inputs = json!({"cells": cells, "levels": [0.995, 0.999]});
        let exact = result("lda", &inputs);
        let drawn = result("lda", &by(&inputs, json!({"precision": 0.005, "sampling": "importance"})));
        assert_eq!(drawn["is_conditional"], true, "{inputs}");
        for path in ["0.var", "0.es", "1.var", "1.es"].map(|figure| format!("total.levels.{figure}")) {
            let error = number(&drawn, &format!("{path}_error"));
            assert!((number(&drawn, &path) - number(&exact, &path)).abs() <= 2.0 * error, "{path} of {inputs}");
            assert!(error <= 0.005 * number(&drawn, &path), "{path} of {inputs}");
        }
        let gap = number(&drawn, "simulation.mean") - number(&exact, "total.expected_loss");
        assert!(gap.abs() <= 2.0 * number(&drawn, "simulation.mean_error"), "the mean of {inputs}");
        assert_near(&drawn, "charts.exceedance.60.loss", number(&exact, "charts.exceedance.60.loss"), 1e-9);
    }
}

#[test]
fn a_model_that_conditioning_does_not_suit_still_reaches_its_precision() {
    let cells = [
        cell(json!({"poisson": {"mean": 30}}), json!({"gamma": {"shape": 9, "scale": 1}})),
        cell(json!({"poisson": {"mean": 3}}), json!({"empirical": {"losses": [1, 2, 3.3, 40.7]}})),
        cell(json!({"binomial": {"trials": 1, "prob": 0.5}}), json!({"lognormal": {"mu": 0, "sigma": 1}})),
        with(heavy()["cells"][0].clone(), json!({"insurance": {"deductible": 20, "limit": 100}})),
    ];
    for cell in cells {
        let inputs = json!({"cells": [cell]});
        let drawn = result("lda", &by(&inputs, json!({"precision": 0.03, "sampling": "importance"})));
        assert_eq!(drawn["is_conditional"], false, "{inputs}");
        assert_near(&drawn, "total.levels.0.var", number(&result("lda", &inputs), "total.levels.0.var"), 0.06);
    }
}

#[test]
fn a_run_that_ends_short_of_its_precision_says_so() {
    let found = report("lda", &by(&heavy(), json!({"precision": 0.001, "years": 50_000})));
    assert_eq!((warnings(&found), number(&found, "result.simulation.years")), (vec!["precision_missed"], 50_000.0));
}

#[test]
fn a_copula_stops_at_a_precision_but_takes_no_weights() {
    let bank = example("lda", "eight-cells-student");
    let level = result("lda", &by(&bank, json!({"precision": 0.05})))["total"]["levels"][0].take();
    assert!(number(&level, "var_error") <= 0.05 * number(&level, "var"));
    let weighted = by(&bank, json!({"sampling": "importance"}));
    assert_refused("lda", &weighted, "copula_not_weighted", "method.simulation.sampling");
    assert_refused("lda", &by(&bank, json!({"precision": 5})), "out_of_range", "method.simulation.precision");
}

#[test]
fn no_awkward_value_panics_a_weighted_run() {
    let cells = [
        cell(json!({"binomial": {"trials": 3, "prob": 0.5}}), json!({"gpd": {"shape": 0.2, "scale": 4}})),
        cell(json!({"poisson": {"mean": 2}}), json!({"gamma": {"shape": 0.5, "scale": 9}})),
    ];
    let inputs = json!({"cells": cells, "levels": [0.9], "dependence": "independent"});
    let simulation = json!({"years": 500, "precision": 0.1, "sampling": "importance"});
    crate::refusals::survives_awkward_values("lda", &by(&inputs, simulation));
    let alone = json!({"cells": [cell(json!({"poisson": {"mean": 2}}), json!({"pareto": {"shape": 1.5, "scale": 9}}))], "levels": [0.99]});
    let simulation = json!({"years": 4096, "precision": 0.1, "sampling": "importance"});
    crate::refusals::survives_awkward_values("lda", &by(&alone, simulation));
}
