//! Insurance options, after Colombo and Lemmi Gigli (2005).

use serde_json::{Value, json};

use crate::{lda_cases::cell, refusals::survives_awkward_values, support::*};

/// Five exponential losses a year of mean 10, without cover and with `cover`.
fn covered(cover: Value) -> Value {
    json!({
        "cell": cell(5.0, json!({"exponential": {"mean": 10}})),
        "options": [{"name": "None"}, {"name": "Cover", "insurance": cover}],
        "loading": 0.2, "tax": 0.1, "cost_of_capital": 0.08,
    })
}

/// The paper's tables 1 and 2 are simulated. The figures before each printed total are from NumPy.
#[test]
fn the_papers_robberies_are_best_insured_in_aggregate() {
    let found = result("insurance", &with(example("insurance", "robbery"), simulation(200_000, 1)));
    for (index, retained, unexpected, premium, total, printed) in [
        (0, 7_305_944.705, 3_067_378.0, 0.0, 7_612_682.5, 7_604_882.0),
        (1, 6_480_391.354, 1_933_282.0, 1_110_162.9, 7_783_882.4, 7_757_919.0),
        (2, 7_064_953.502, 808_369.0, 324_072.9, 7_469_863.3, 7_477_249.0),
    ] {
        let option = &found["options"][index];
        assert_near(option, "retained_loss", retained, 1e-5);
        assert_near(option, "premium", premium, 1e-4);
        assert_near(option, "total_cost", total, 0.002);
        assert_near(option, "total_cost", printed, 0.005);
        assert!((number(option, "unexpected_loss") - unexpected).abs() < 2.0 * number(option, "var_error"));
    }
    assert_eq!(found["best"], "Aggregate");
    assert_near(&found, "options.2.relief.allowed", 0.2, 0.0);
    assert_near(&found, "options.2.relief.capital", 0.8 * number(&found, "uninsured.unexpected_loss"), 1e-12);
}

#[test]
fn a_layer_of_exponential_losses_has_a_closed_form() {
    let found = result("insurance", &covered(json!({"deductible": 20, "limit": 30})));
    let (option, recovered) = (&found["options"][1], 50.0 * ((-2f64).exp() - (-5f64).exp()));
    let (retained, premium) = (50.0 - recovered, recovered * 1.2 * 1.1);
    assert_near(option, "retained_loss", retained, 1e-9);
    assert_near(option, "premium", premium, 1e-9);
    assert_near(option, "total_cost", retained + premium + 0.08 * (number(option, "var") - retained), 1e-9);
    assert!(found["simulation"].is_null());
}

#[test]
fn an_annual_deductible_caps_the_year() {
    let found = result("insurance", &covered(json!({"annual_deductible": 60})));
    assert_near(&found, "options.1.var", 60.0, 1e-9);
    assert_eq!(at(&found, "sweeps.0.term"), "annual_deductible");
    assert!(number(&found, "sweeps.0.cheapest.total_cost") <= number(&found, "options.1.total_cost") * 1.000_1);
}

#[test]
fn a_quoted_premium_replaces_the_computed_one() {
    for (premium, best) in [(1.0, "Cover"), (100.0, "None")] {
        let mut inputs = covered(json!({"deductible": 20}));
        inputs["options"][1]["premium"] = json!(premium);
        let found = result("insurance", &inputs);
        assert_near(&found, "options.1.premium", premium, 0.0);
        assert_eq!(found["best"], best);
    }
}

#[test]
fn all_options_see_the_same_losses() {
    let inputs = with(covered(json!({"deductible": 1e9})), simulation(20_000, 3));
    let found = report("insurance", &inputs);
    assert_near(&found, "result.options.1.var", number(&found, "result.options.0.var"), 1e-6);
    assert!(warnings(&found).contains(&"close_call"));
}

#[test]
fn each_fault_names_its_field() {
    let in_bursts =
        json!({"frequency": {"negative_binomial": {"size": 2, "prob": 0.5}}, "severity": {"exponential": {"mean": 9}}});
    for (changes, code, path) in [
        (json!({"options": []}), "too_few", "options"),
        (json!({"options": [{"name": "A"}, {"name": "A"}]}), "repeated_name", "options[1].name"),
        (json!({"options": [{"name": "A", "insurance": {"limit": -1}}]}), "negative", "options[0].insurance.limit"),
        (json!({"tax": 22.25}), "not_fraction", "tax"),
        (json!({"level": 99.9}), "not_level", "level"),
        (json!({"method": "exact", "cell": in_bursts}), "insurance_not_exact", "method"),
    ] {
        assert_refused("insurance", &with(covered(json!({"deductible": 5, "annual_limit": 50})), changes), code, path);
    }
}

#[test]
fn no_awkward_value_panics_the_comparison() {
    survives_awkward_values("insurance", &covered(json!({"deductible": 20, "limit": 30})));
    let both_kinds = covered(json!({"deductible": 5, "annual_deductible": 50}));
    survives_awkward_values("insurance", &with(both_kinds, simulation(300, 1)));
}
