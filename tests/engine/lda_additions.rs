//! Further families, the Gumbel copula, the standard deviation, units and lines. The figures are from SciPy.

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

fn cell(rate: f64, severity: Value) -> Value {
    json!({"frequency": {"poisson": {"mean": rate}}, "severity": severity})
}

fn lognormal(mu: f64, sigma: f64) -> Value {
    json!({"lognormal": {"mu": mu, "sigma": sigma}})
}

fn mixture(weights: [f64; 2]) -> Value {
    json!({"mixture": {"parts": [{"weight": weights[0], "severity": lognormal(7.0, 0.8)}, {"weight": weights[1], "severity": lognormal(9.0, 1.3)}]}})
}

#[test]
fn each_family_gives_its_figures_exactly_and_by_simulation() {
    for (cell, [mean, var, es]) in [
        (
            cell(20.0, json!({"burr": {"shape": 1.5, "power": 1.8, "scale": 1000}})),
            [20_777.202_71, 62_731.048_54, 85_009.048_49],
        ),
        (
            cell(12.0, json!({"loglogistic": {"shape": 2.5, "scale": 1000}})),
            [15_855.676_8, 60_694.358_24, 88_680.444_56],
        ),
        (cell(30.0, mixture([0.95, 0.05])), [71_336.512_56, 603_977.753_2, 874_739.258]),
    ] {
        let found = result("lda", &json!({"cells": [cell]}));
        assert_near(&found, "total.expected_loss", mean, 1e-7);
        assert_near(&found, "total.levels.0.var", var, 2e-4);
        assert_near(&found, "total.levels.0.es", es, 2e-4);
        let drawn = result("lda", &with(json!({"cells": [cell]}), simulation(200_000, 1)));
        assert_near(&drawn, "total.levels.0.var", var, 2.0 * number(&drawn, "total.levels.0.var_error") / var);
    }
}

#[test]
fn gumbel_joins_bad_years_and_at_one_is_independence() {
    let cells = json!({"cells": [cell(25.0, lognormal(9.0, 1.0)), cell(40.0, lognormal(8.5, 1.1))]});
    let under = |dependence: Value| result("lda", &with(cells.clone(), json!({"dependence": dependence})));
    assert_near(&under(json!({"gumbel": {"theta": 1.5}})), "total.levels.0.var", 1_648_410.803, 0.015);
    let (independent, at_one) = (under(json!("independent")), under(json!({"gumbel": {"theta": 1}})));
    assert_near(&at_one, "total.levels.0.var", number(&independent, "total.levels.0.var"), 0.01);
    assert_near(
        &at_one,
        "total.sd",
        number(&independent, "total.sd"),
        number(&at_one, "total.sd_error") / number(&at_one, "total.sd"),
    );
}

#[test]
fn the_standard_deviation_is_exact_where_variances_add() {
    assert_near(&result("lda", &json!({"cells": [cell(30.0, mixture([0.95, 0.05]))]})), "total.sd", 54_918.101_9, 1e-7);
    // An exponential of mean 1, capped at 1, has a second moment of 2 − 4/e.
    let capped = with(cell(5.0, json!({"exponential": {"mean": 1}})), json!({"insurance": {"deductible": 1}}));
    assert_near(&result("lda", &json!({"cells": [capped]})), "total.sd", (5.0 * (2.0 - 4.0 / 1f64.exp())).sqrt(), 1e-7);
    for sigma in [0.5, 2.0f64] {
        let twins = result("lda", &json!({"cells": vec![cell(10.0, lognormal(0.0, sigma)); 2]}));
        let sd = 2.0 * 10f64.sqrt() * (sigma * sigma).exp();
        assert_near(&twins, "total.sd", sd, (number(&twins, "total.sd_error") / sd).min(0.005));
    }
    let heavy = cell(5.0, json!({"pareto": {"shape": 1.9, "scale": 1}}));
    assert!(at(&result("lda", &json!({"cells": [heavy]})), "total.sd").is_null());
}

#[test]
fn units_and_lines_share_the_whole_capital() {
    let in_line = |line: &str, rate| with(cell(rate, lognormal(9.0, 1.2)), json!({"line": line}));
    let units = json!([{"name": "North", "indicator": 600}, {"name": "South", "indicator": 200}]);
    let found = result(
        "lda",
        &json!({"cells": [in_line("Retail", 5.0), in_line("Trading", 9.0), in_line("Retail", 2.0)], "units": units}),
    );
    let capital = number(&found, "total.levels.0.unexpected_loss");
    assert_near(&found, "units.0.levels.0.capital", 0.75 * capital, 1e-12);
    assert_near(&found, "lines.0.expected_events", 7.0, 1e-12);
    assert_near(
        &found,
        "lines.0.levels.0.capital_pro_rata",
        capital - number(&found, "cells.1.levels.0.capital_pro_rata"),
        1e-9,
    );
}

#[test]
fn each_fault_names_its_field() {
    let pert = |most_likely, maximum| json!({"pert": {"minimum": 2, "most_likely": most_likely, "maximum": maximum}});
    for (severity, code, path) in [
        (mixture([95.0, 5.0]), "row_sum", "mixture.parts"),
        (mixture([1.1, -0.1]), "negative", "mixture.parts[1].weight"),
        (
            json!({"mixture": {"parts": [{"weight": 1, "severity": mixture([0.5, 0.5])}]}}),
            "nested_severity",
            "mixture.parts[0].severity",
        ),
        (pert(9, 5), "mode_outside", "pert.most_likely"),
        (pert(2, 1), "ends_reversed", "pert.maximum"),
        (json!({"burr": {"shape": 0.1, "power": 0.5, "scale": 1}}), "not_above", "burr.shape"),
    ] {
        assert_refused("lda", &json!({"cells": [cell(1.0, severity)]}), code, &format!("cells[0].severity.{path}"));
    }
    let model = json!({"cells": [cell(1.0, mixture([0.94, 0.05]))]});
    assert_eq!(warnings(&report("lda", &model)), ["row_rescaled"]);
    assert_refused(
        "lda",
        &with(model.clone(), json!({"units": [{"name": "A", "indicator": 0}]})),
        "no_indicator",
        "units",
    );
    assert_refused(
        "lda",
        &with(model, json!({"dependence": {"gumbel": {"theta": 0.9}}})),
        "out_of_range",
        "dependence.gumbel.theta",
    );
}

#[test]
fn no_awkward_value_panics_the_further_families() {
    let parts = json!([{"weight": 0.5, "severity": {"pert": {"minimum": 1, "most_likely": 2, "maximum": 9}}},
        {"weight": 0.5, "severity": {"burr": {"shape": 2, "power": 2, "scale": 3}}}]);
    survives_awkward_values(
        "lda",
        &json!({"cells": [cell(2.0, json!({"mixture": {"parts": parts}}))], "units": [{"name": "A", "indicator": 1}]}),
    );
}
