//! The range that the data allow, its way into other analyses, and errors that no grid shows.

use serde_json::{Value, json};

use crate::{credit_support::put, misleading_registers::losses, refusals::survives_awkward_values, support::*};

fn fit(cells: usize, more: Value) -> Value {
    let rows = losses(6, 2015..2025, |_| 8 * cells as u32).into_iter().enumerate();
    let rows: Vec<Value> = rows.map(|(row, loss)| with(loss, json!({"cell": row % cells}))).collect();
    result("loss_fit", &with(json!({"losses": rows, "threshold": 8000, "bootstrap": {"replicates": 79}}), more))
}

fn ends(value: &Value, path: &str) -> [f64; 2] {
    [0, 1].map(|end| number(value, &format!("{path}.{end}")))
}

#[test]
fn the_range_allows_for_the_family_unless_the_model_names_one() {
    let capital = fit(1, json!({}))["capital"].take();
    let ([low, high], given) =
        (ends(&capital, "levels.0.var_interval"), ends(&capital, "levels.0.var_interval_as_given"));
    let families = at(&capital, "cells.0.families").as_array().unwrap();
    assert!(low <= given[0] && high > 1.5 * given[1], "{low} {high} {given:?}");
    assert!(families.len() > 1 && families.iter().any(|family| ends(family, "var_intervals.0")[0] <= low * 1.000_001));
    let named = fit(1, json!({"severity": "lognormal"}))["capital"].take();
    assert_eq!(at(&named, "levels.0.var_interval"), at(&named, "levels.0.var_interval_as_given"));
    assert_eq!((&capital["allows_for_family"], &named["allows_for_family"]), (&json!(true), &json!(false)));
}

#[test]
fn the_range_travels_until_a_parameter_is_edited() {
    let found = fit(2, json!({}));
    let (model, range) = (&found["lda"], at(&found, "capital.levels.0.var_interval"));
    let sum = number(&found, "capital.cells.0.levels.0.var") + number(&found, "capital.cells.1.levels.0.var");
    assert_near(&found, "capital.levels.0.var", sum, 1e-12);
    let carried = report("lda", &put(model, "cells.0.name", json!("Renamed")));
    assert_eq!(at(&carried, "summary.figures.1.interval"), range);
    assert_eq!(warning(&carried, "wide_interval")["rank"], "caution");
    let rules = result("operational_capital", &json!({"business_indicator": 1e9, "lda": model}));
    assert_eq!(at(&rules, "lda.var_interval"), range);
    let insured = result("insurance", &json!({"cell": model["cells"][1], "options": [{"name": "None"}]}));
    assert_eq!(at(&insured, "fit.levels"), at(&found, "capital.cells.1.levels"));

    let apart = report("lda", &put(model, "dependence", json!("independent")));
    assert_eq!(
        (at(&apart, "result.fit.is_same_figure"), at(&apart, "summary.figures.1.interval")),
        (&json!(false), &Value::Null)
    );
    let edited = result("lda", &put(model, "cells.0.frequency", json!({"poisson": {"mean": 3}})));
    assert!(edited["fit"].is_null() && at(&edited, "cells.0.fit").is_null() && at(&edited, "cells.1.fit").is_object());
    survives_awkward_values("lda", &json!({"cells": [model["cells"][0]], "fit": model["fit"]}));
}

#[test]
fn a_negative_capital_is_explained_and_earns_nothing() {
    let cell = json!({"frequency": {"poisson": {"mean": 0.0005}}, "severity": {"constant": {"amount": 1e8}}});
    assert!(warnings(&report("lda", &json!({"cells": [cell]}))).contains(&"mean_beyond_var"));
    let insured = report("insurance", &json!({"cell": cell, "options": [{"name": "None"}]}));
    assert_near(&insured, "result.uninsured.total_cost", 50_000.0, 1e-12);
    assert!(warnings(&insured).contains(&"mean_beyond_var"));
    assert_near(
        warning(&report("lda", &json!({"cells": [cell], "levels": [0.01]})), "low_level"),
        "args.other",
        0.99,
        0.0,
    );
}

/// The true figures are sums of gamma distributions, from SciPy.
#[test]
fn the_stated_error_holds_beside_an_atom_and_under_a_narrow_severity() {
    let cell = |mean: f64, severity: Value| json!({"frequency": {"poisson": {"mean": mean}}, "severity": severity});
    let beside = [cell(0.05, json!({"constant": {"amount": 1e8}})), cell(100.0, json!({"exponential": {"mean": 100}}))];
    let narrow = [cell(2000.0, json!({"gamma": {"shape": 1e5, "scale": 0.001}}))];
    for (cells, wanted) in [(&beside[..], 200_008_678.0), (&narrow[..], 213_982.58)] {
        let found = result("lda", &json!({"cells": cells, "dependence": "independent"}));
        let [var, error] = ["var", "var_error"].map(|name| number(&found, &format!("total.levels.0.{name}")));
        assert!((var - wanted).abs() <= error && error < 1e-4 * var, "{var} ± {error}");
    }
}
