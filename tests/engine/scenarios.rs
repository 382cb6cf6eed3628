//! The scenario workshop. The figures are from NumPy and SciPy.

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

fn workshop() -> Value {
    json!({"scenarios": [
        {"name": "Ransomware", "every": 10, "low": 2e5, "high": 8e6, "frequency_cut": 0.4, "control_cost": 6e4},
        {"name": "Mis-selling", "frequency": 0.5, "typical": 3e5, "rare": 5e6, "rare_every": 50, "size_cut": 0.25},
        {"name": "Flood", "every": 25, "minimum": 5e5, "most_likely": 1.5e6, "maximum": 6e6},
    ], "levels": [0.99, 0.999], "appetite": [{"loss": 2e6, "probability": 0.05}, {"loss": 3e7, "probability": 0.001}]})
}

#[test]
fn three_ways_to_give_a_size_and_two_controls() {
    let found = result("scenarios", &workshop());
    for (path, wanted, tolerance) in [
        ("inherent.total.expected_loss", 866_140.946_2, 1e-7),
        ("inherent.total.levels.1.var", 34_660_976.39, 2e-4),
        ("residual.total.levels.0.var", 8_377_331.1, 2e-4),
        ("residual.total.levels.1.es", 45_505_252.8, 2e-4),
        ("scenarios.0.net_benefit", 34_877.128_22, 1e-7),
        ("scenarios.1.rank", 1.0, 0.0),
        ("appetite.0.residual", 0.088_650_611_44, 1e-3),
    ] {
        assert_near(&found, path, wanted, tolerance);
    }
    assert_near(
        &found,
        "scenarios.0.residual.once_in_100_years",
        number(&found, "scenarios.0.residual.levels.0.var"),
        1e-4,
    );
    assert_eq!(
        [at(&found, "appetite.1.inherent_standing"), at(&found, "appetite.1.residual_standing")],
        ["beyond", "within"]
    );
    assert!(
        at(&found, "scenarios.0.is_worth_its_cost") == true && at(&found, "scenarios.2.is_worth_its_cost").is_null()
    );
    assert_eq!(&result("lda", at(&found, "residual.lda"))["total"], at(&found, "residual.total"));
}

#[test]
fn an_unsure_rate_makes_the_count_negative_binomial() {
    let rows = json!([{"name": "Breach", "frequency_low": 0.2, "frequency_high": 2, "low": 5e4, "high": 2e6},
        {"name": "Fine", "every": 5, "low": 3e5, "high": 3e6}]);
    assert_near(&result("scenarios", &json!({"scenarios": rows})), "inherent.total.levels.0.var", 11_443_154.48, 2e-4);
}

#[test]
fn the_appetite_is_read_under_any_dependence() {
    let row = json!({"frequency": 1, "low": 100, "high": 100});
    // Two Poisson counts of mean 1 exceed 2 in all; or one of them, counted twice, does.
    for (dependence, wanted) in [
        (json!("independent"), 1.0 - 5.0 * (-2f64).exp()),
        (json!({"gaussian": {"correlation": 1}}), 1.0 - 2.0 / 1f64.exp()),
    ] {
        let found = result(
            "scenarios",
            &json!({"scenarios": [row, row], "dependence": dependence, "appetite": [{"loss": 250, "probability": 0.1}]}),
        );
        assert_near(
            &found,
            "appetite.0.residual",
            wanted,
            1e-9 + 2.0 * number(&found, "appetite.0.residual_error") / wanted,
        );
    }
}

#[test]
fn a_spreadsheet_gives_what_its_rows_do() {
    let text = "Scenario;Una volta ogni (anni);Frequenza;Perdita bassa;Perdita alta;Perdita tipica;Perdita rara;Rara ogni;Minimo;Più probabile;Massimo;Riduzione frequenza;Riduzione impatto;Costo del controllo;Responsabile\n\
        Ransomware;10;;200.000;8.000.000;;;;;;;40%;;60.000;IT\n\
        Mis-selling;;0,5;;;300.000;5.000.000;50;;;;;25%;;Rete\n\
        Flood;25;;;;;;;500.000;1.500.000;6.000.000;;;;Sede\n";
    assert_eq!(
        result("scenarios", &with(workshop(), json!({"scenarios": {"text": text}}))),
        result("scenarios", &workshop())
    );
}

#[test]
fn a_column_of_numbers_that_is_not_understood_is_told() {
    let found = report(
        "scenarios",
        &json!({"scenarios": {"text": "No.,Scenario,Frequency (years),Low,High,Budget\n1,Fire,5,100,900,40\n2,Flood,20,100,900,70\n"}}),
    );
    assert_near(&found, "result.inherent.total.expected_events", 0.25, 1e-12);
    assert_eq!(warning(&found, "numbers_unread")["args"]["columns"], "Budget");
}

#[test]
fn a_contradiction_names_its_cell() {
    for (row, code, key) in [
        (json!({"every": 10, "typical": 1e6, "rare": 5e6, "rare_every": 20}), "rare_too_often", "rare_every"),
        (json!({"every": 10, "typical": 1e6, "rare": 5e5, "rare_every": 90}), "rare_not_larger", "rare"),
        (json!({"every": 10, "frequency": 2, "low": 1, "high": 2}), "two_rates", "every"),
        (json!({"low": 1, "high": 2}), "no_rate", "frequency"),
        (json!({"every": 0, "low": 1, "high": 2}), "not_positive", "every"),
        (json!({"every": 3, "low": 1}), "answer_missing", "high"),
        (json!({"every": 3, "low": 3, "high": 2}), "ends_reversed", "high"),
        (json!({"every": 3, "low": 0, "high": 2}), "range_from_zero", "low"),
        (json!({"every": 3, "low": 1, "high": 2, "maximum": 4}), "two_sizes", "maximum"),
        (json!({"every": 3, "minimum": 1, "most_likely": 5, "maximum": 4}), "mode_outside", "most_likely"),
        (json!({"every": 3, "low": 1, "high": 2, "size_cutt": 0.5}), "unknown_field", "size_cutt"),
    ] {
        assert_refused("scenarios", &json!({"scenarios": [row]}), code, &format!("scenarios[0].{key}"));
    }
    let row = json!({"every": 10, "typical": 1e6, "rare": 5e6, "rare_every": 30});
    assert_eq!(warnings(&report("scenarios", &json!({"scenarios": [row]}))), ["extreme_answers"]);
    assert_refused("scenarios", &json!({"scenarios": vec![row; 201]}), "too_many", "scenarios");
}

#[test]
fn a_control_may_remove_a_scenario_whole() {
    for cut in ["frequency_cut", "size_cut"] {
        let row =
            json!({"frequency_low": 1, "frequency_high": 2, "minimum": 1, "most_likely": 2, "maximum": 9, cut: 1});
        assert_eq!(number(&result("scenarios", &json!({"scenarios": [row]})), "residual.total.levels.0.var"), 0.0);
    }
}

#[test]
fn no_awkward_value_panics_a_workshop() {
    let row =
        json!({"frequency_low": 0.2, "frequency_high": 2, "typical": 3, "rare": 50, "rare_every": 50, "size_cut": 0.5});
    survives_awkward_values("scenarios", &json!({"scenarios": [row], "appetite": [{"loss": 20, "probability": 0.1}]}));
}
