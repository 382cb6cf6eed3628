//! The regulatory rules. Unless a source is named, figures are worked out from each rule's formula.

use std::f64::consts::E;

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

fn capital(inputs: Value) -> Value {
    result("operational_capital", &inputs)
}

/// The worked examples of the central bank of the United Arab Emirates.
fn business_lines() -> Value {
    json!({
        "gross_income": {
            "corporate_finance": [250, 300, 200], "trading_and_sales": [100, -70, -80],
            "retail_banking": [500, 200, -300], "commercial_banking": [400, 300, 400],
            "payment_and_settlement": [300, 350, 300], "agency_services": [75, 50, 45],
            "asset_management": [50, -100, -20], "retail_brokerage": [150, 100, 80],
        },
        "loans": {"retail_banking": [20_000, 25_000, 27_000], "commercial_banking": [25_000, 26_000, 28_000]},
    })
}

/// A made-up bank: the interest cap binds in one rule only, and results change sign.
fn bank() -> Value {
    let losses: Vec<Value> = (2016..)
        .zip([4e6, 8e6, 150e6, 12e6, 3e6, 45e6, 6e6, 9e6, 220e6, 30e6])
        .map(|(year, amount)| json!({"date": format!("{year}-06-30"), "amount": amount}))
        .collect();
    json!({
        "accounts": {
            "interest_income": [5.2e9, 5.4e9, 5.9e9], "interest_expense": [2.1e9, 2.3e9, 2.5e9],
            "interest_earning_assets": [110e9, 115e9, 120e9], "dividend_income": [60e6, 70e6, 80e6],
            "fee_income": [1.9e9, 2e9, 2.1e9], "fee_expense": [300e6, 320e6, 340e6],
            "other_income": [200e6, 150e6, 250e6], "other_expense": [260e6, 240e6, 220e6],
            "trading_book_result": [300e6, -240e6, 180e6], "banking_book_result": [90e6, 60e6, -30e6],
        },
        "loss_period": {"first_year": 2016, "last_year": 2025},
        "losses": losses,
    })
}

fn history(indicator: f64, first_year: u32, losses: Value) -> Value {
    let period = json!({"first_year": first_year, "last_year": 2025});
    json!({"business_indicator": indicator, "loss_period": period, "losses": losses})
}

#[test]
fn the_three_approaches_of_basel_2() {
    let found = capital(business_lines());
    for (path, wanted) in [("bia.capital", 179.0), ("tsa.capital", 188.9), ("asa.capital", 356.95)] {
        assert_near(&found, path, wanted, 1e-12);
    }
    assert!(found["basel_3"].is_null());
}

#[test]
fn a_bad_year_drops_out_of_one_mean_and_counts_as_zero_in_the_other() {
    let found = capital(json!({"gross_income": {"agency_services": [100, -50, 200]}}));
    assert_near(&found, "bia.capital", 0.15 * 300.0 / 2.0, 1e-12);
    assert_near(&found, "tsa.capital", 0.15 * 300.0 / 3.0, 1e-12);
    let found = report("operational_capital", &json!({"gross_income": {"agency_services": [-1, 0, -2]}}));
    assert!(at(&found, "result.bia").is_null());
    assert_eq!(warnings(&found), ["no_positive_income"]);
}

/// The ends of the buckets in table 2 of Petrini and Giliberto (2017), and the Basel framework's €35bn.
#[test]
fn the_buckets_add_up_as_published() {
    for (indicator, proposal, last) in [
        (1e9, 110e6, 120e6),
        (3e9, 410e6, 420e6),
        (10e9, 1.74e9, 1.47e9),
        (30e9, 6.34e9, 4.47e9),
        (35e9, 7.79e9, 5.37e9),
    ] {
        let found = capital(json!({"business_indicator": indicator}));
        assert_near(&found, "sma_2016.capital", proposal, 1e-12);
        assert_near(&found, "basel_3.capital", last, 1e-12);
        assert_near(&found, "crr3.capital", last, 1e-12);
    }
}

#[test]
fn accounts_and_losses_under_each_later_rule() {
    let found = capital(bank());
    for (path, wanted) in [
        ("basel_3.business_indicator", 5_197.5e6),
        ("basel_3.loss_component", 730.5e6),
        ("basel_3.capital", 743_960_588.6),
        ("crr3.capital", 749_625_000.0),
        ("sma_2016.business_indicator", 5_630e6),
        ("sma_2016.loss_component", 845.8e6),
        ("sma_2016.capital", 888_763_314.2),
    ] {
        assert_near(&found, path, wanted, 1e-9);
    }
}

#[test]
fn leases_and_high_fees_count_differently_in_2016() {
    let found = capital(json!({"accounts": {
        "interest_income": [30, 30, 30], "interest_expense": [10, 10, 10], "interest_earning_assets": [1e4, 1e4, 1e4],
        "lease_income": [1, 1, 1], "lease_expense": [6, 6, 6],
        "fee_income": [175, 175, 175], "fee_expense": [170, 170, 170],
    }}));
    assert_near(&found, "sma_2016.business_indicator", 20.0 + 5.0 + 100.0 + 0.1 * 75.0, 1e-12);
    assert_near(&found, "basel_3.business_indicator", 20.0 - 5.0 + 175.0, 1e-12);
}

#[test]
fn each_rule_counts_its_own_losses_of_the_last_ten_years() {
    let losses = json!([
        {"year": 2015, "amount": 1e9},
        {"year": 2020, "amount": 20_000},
        {"year": 2021, "amount": 30_000, "recovery": 10_001},
        {"year": 2022, "amount": 12e6, "recovery": 3e6, "other_recovery": 1e6},
    ]);
    let found = report("operational_capital", &history(2e9, 2010, losses));
    assert_near(&found, "result.basel_3.loss_component", 15.0 * (20_000.0 + 8e6) / 10.0, 1e-12);
    assert_near(&found, "result.sma_2016.loss_component", (7.0 * 11_050_000.0 + 7.0 * 11e6) / 10.0, 1e-12);
    assert_eq!(warnings(&found), ["outside_years"]);
}

#[test]
fn the_multiplier_needs_five_years_and_an_indicator_over_a_billion() {
    for (indicator, first_year, wanted) in [(2e9, 2021, (E - 1.0).ln()), (2e9, 2022, 1.0), (1e9, 2021, 1.0)] {
        let found = capital(history(indicator, first_year, json!([])));
        assert_near(&found, "basel_3.multiplier", wanted, 1e-12);
        assert_near(&found, "sma_2016.multiplier", wanted, 1e-12);
        assert_near(&found, "crr3.multiplier", 1.0, 0.0);
    }
}

#[test]
fn a_loss_distribution_stands_beside_the_rules() {
    let found = capital(json!({"business_indicator": 1e8, "lda": example("lda", "robbery")}));
    assert_near(&found, "lda.var", 10_373_323.0, 1e-7);
}

#[test]
fn each_fault_names_its_field() {
    let over_recovered = history(2e9, 2016, json!([{"date": "2020-01-31", "amount": 5, "recovery": 6}]));
    for (inputs, code, path) in [
        (json!({}), "no_capital_inputs", ""),
        (json!({"gross_income": {"retail_banking": [1, 2]}}), "wrong_length", "gross_income.retail_banking"),
        (json!({"business_indicator": -1}), "negative", "business_indicator"),
        (with(bank(), json!({"business_indicator": 1e9})), "one_of_two", "business_indicator"),
        (with(bank(), json!({"loans": {"retail_banking": [1, 2, 3]}})), "needs_field", "loans"),
        (history(2e9, 2026, json!([])), "out_of_range", "loss_period.last_year"),
        (over_recovered, "recovery_too_large", "losses[0].amount"),
    ] {
        assert_refused("operational_capital", &inputs, code, path);
    }
}

#[test]
fn no_awkward_value_panics_the_rules() {
    survives_awkward_values("operational_capital", &with(bank(), business_lines()));
}

#[test]
fn a_group_needs_more_than_its_banks_do_apart() {
    // Petrini and Giliberto (2017), §7.
    let bank = |name: &str, indicator: f64| json!({"name": name, "business_indicator": indicator});
    let group = json!({"business_indicator": 2.7e9, "entities": [bank("A", 9e8), bank("B", 9e8), bank("C", 9e8)]});
    let found = result("operational_capital", &group);
    assert_near(&found, "entities.1.crr3.capital", 108e6, 1e-12);
    assert_near(&found, "entities_total.crr3.capital", 324e6, 1e-12);
    assert_near(&found, "entities_total.crr3.group_excess", 51e6, 1e-12);
    assert!(at(&found, "entities_total.bia").is_null());
    let small = report("operational_capital", &json!({"entities": [bank("A", 9e8), bank("B", 900.0)]}));
    assert_eq!(warning(&small, "amounts_look_small")["args"]["entity"], "B");
    assert_refused(
        "operational_capital",
        &json!({"entities": [bank("A", -1.0)]}),
        "negative",
        "entities[0].business_indicator",
    );
}
