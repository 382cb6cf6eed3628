//! Books, matrices and firms that would give a wrong figure if they were taken at their word.

use serde_json::{Value, json};

use crate::{credit_support::*, support::*};

fn bonds(count: usize, more: Value) -> Vec<Value> {
    vec![with(json!({"rating": "A", "face": 100, "coupon": 0, "maturity": 1, "recovery": 0}), more); count]
}

fn book(bonds: Vec<Value>, pd: f64) -> Value {
    let transitions = json!({"ratings": ["A", "D"], "rows": [[1.0 - pd, pd]]});
    with(json!({"transitions": transitions, "bonds": bonds, "correlation": 0, "levels": [0.99]}), simulation(20_000, 2))
}

#[test]
fn bonds_of_one_issuer_default_together_and_a_repeated_name_warns() {
    for (count, correlation) in [(5, json!(0.2)), (30, json!(0.2)), (5, json!(-0.1))] {
        let found = report(
            "credit_metrics",
            &put(&book(bonds(count, json!({"issuer": "Acme"})), 0.02), "correlation", correlation),
        );
        assert_near(&found, "result.levels.0.var", 98.0 * count as f64, 1e-12);
        assert_eq!(warnings(&found), Vec::<&str>::new());
    }
    let pair = put(&book(bonds(2, json!({"issuer": "Acme"})), 0.02), "method", json!("exact"));
    assert_near(&result("credit_metrics", &pair), "levels.0.es", 196.0, 1e-9);
    let named = report("credit_metrics", &book(bonds(5, json!({"name": "Acme"})), 0.02));
    assert_eq!(warning(&named, "repeated_name")["args"]["name"], "Acme");
}

#[test]
fn loans_to_one_obligor_are_one_loan_and_one_in_default_is_lost_once() {
    let loan = |exposure: f64, issuer: &str| json!({"exposure": exposure, "pd": 0.02, "pd_sd": 0.01, "issuer": issuer});
    let risk = |obligors: Value| result("credit_risk_plus", &json!({"obligors": obligors}));
    let joined = risk(json!([loan(500.0, "A"), loan(200.0, "B")]));
    let split = risk(json!([loan(100.0, "A"), loan(200.0, "B"), loan(400.0, "a")]));
    let defaulted = risk(json!([loan(500.0, "A"), loan(200.0, "B"), {"exposure": 9000, "pd": 1}]));
    for (path, shift) in [("levels.0.var", 9000.0), ("levels.0.es", 9000.0), ("sd", 0.0), ("sectors.0.variance", 0.0)] {
        assert_near(&split, path, number(&joined, path), 1e-9);
        assert_near(&defaulted, path, number(&joined, path) + shift, 1e-9);
    }
    for kind in ["contributions", "es_contributions"] {
        assert_near(&split, &format!("levels.0.{kind}.0"), number(&joined, &format!("levels.0.{kind}.0")) / 5.0, 1e-9);
        assert_near(&defaulted, &format!("levels.0.{kind}.2"), 9000.0, 0.0);
    }
}

#[test]
fn agency_ratings_are_sorted_and_others_that_run_backwards_warn() {
    let under = |ratings: [&str; 4], rows: Value| {
        let rates: serde_json::Map<_, _> = [("AA", 0.03), ("A", 0.04), ("Ba1", 0.08)]
            .map(|(name, rate)| (name.to_owned(), json!([rate])))
            .into_iter()
            .collect();
        let matrix = json!({"ratings": ratings, "rows": rows});
        let inputs = json!({"transitions": matrix, "forward_rates": rates, "bonds": bonds(2, json!({"maturity": 2})), "correlation": 0.4});
        report("credit_metrics", &inputs)
    };
    let ordered = under(
        ["AA", "A", "Ba1", "D"],
        json!([[0.9, 0.08, 0.02, 0], [0.05, 0.88, 0.06, 0.01], [0.01, 0.09, 0.8, 0.1], [0, 0, 0, 0]]),
    );
    let shuffled =
        under(["A", "AA", "Ba1", "D"], json!([[0.88, 0.05, 0.06, 0.01], [0.08, 0.9, 0.02, 0], [0.09, 0.01, 0.8, 0.1]]));
    let reversed =
        under(["D", "Ba1", "A", "AA"], json!([[0.1, 0.8, 0.09, 0.01], [0.01, 0.06, 0.88, 0.05], [0, 0.02, 0.08, 0.9]]));
    assert_eq!(warnings(&ordered), Vec::<&str>::new());
    for found in [shuffled, reversed] {
        assert_eq!((&found["result"], warnings(&found)), (&ordered["result"], vec!["ratings_order"]));
    }
    let backwards = json!({"ratings": ["Weak", "A", "D"], "rows": [[0.8, 0.1, 0.1], [0.08, 0.9, 0.02]]});
    let found = report("credit_metrics", &json!({"transitions": backwards, "bonds": bonds(1, json!({}))}));
    assert_eq!(warning(&found, "ratings_order")["rank"], "caution");
}

#[test]
fn a_bond_of_two_and_a_half_years_pays_its_coupons_back_from_maturity() {
    let inputs = book(bonds(1, json!({"maturity": 2.5, "coupon": 0.05})), 0.02);
    let found = result("credit_metrics", &put(&inputs, "forward_rates", json!({"A": [0.04, 0.04]})));
    assert_near(&found, "bonds.0.values.0", 5.0 + 5.0 / 1.04f64.sqrt() + 105.0 / 1.04f64.powf(1.5), 1e-12);
}

#[test]
fn the_errors_cover_a_default_that_was_never_drawn() {
    let matrix = json!({"ratings": ["High", "A", "D"], "rows": [[0.999_999, 0, 1e-6], [0, 0.98, 0.02]]});
    let all = [bonds(1, json!({"rating": "High", "face": 1e6})), bonds(1, json!({}))].concat();
    let inputs = put(&book(all, 0.0), "transitions", matrix);
    let (drawn, exact) =
        (report("credit_metrics", &inputs), result("credit_metrics", &put(&inputs, "method", json!("exact"))));
    assert_eq!(warnings(&drawn), ["rare_default"]);
    for (path, error) in
        [("levels.0.es", "levels.0.es_error"), ("bonds.0.es_contributions.0", "bonds.0.es_contribution_errors.0")]
    {
        let gap = (number(&drawn["result"], path) - number(&exact, path)).abs();
        assert!(gap > 90.0 && gap < number(&drawn["result"], error), "{path}: {gap}");
    }
}

#[test]
fn a_tie_gives_both_readings() {
    let found = report("credit_metrics", &put(&book(bonds(1, json!({})), 0.01), "method", json!("exact")));
    assert_near(warning(&found, "var_at_tie"), "args.high", 99.0, 1e-12);
    assert_near(warning(&found, "var_at_tie"), "args.low", -1.0, 1e-12);
}

#[test]
fn a_firm_without_debt_cannot_default_and_another_horizon_is_told() {
    let firm = |debt: f64, horizon: f64| json!({"equity": 500, "equity_volatility": 0.25, "rate": 0.03, "horizon": horizon, "debt": debt});
    let found = report("merton", &json!({"firms": [firm(0.0, 1.0)]}));
    let figures = ["pd", "assets", "distance_to_default"].map(|name| number(&found, &format!("result.firms.0.{name}")));
    assert_eq!((figures, warnings(&found)), ([0.0, 500.0, 4.0], vec![]));
    assert_eq!(warnings(&report("merton", &json!({"firms": [firm(300.0, 5.0)]}))), ["distance_is_yearly"]);
}

#[test]
fn the_direct_variant_takes_a_year_without_defaults() {
    let direct = |rates: [f64; 4]| {
        let history: Vec<Value> =
            (2000..).zip(rates).map(|(year, rate)| json!({"year": year, "default_rate": rate})).collect();
        with(json!({"history": history, "variant": "direct"}), simulation(20_000, 1))
    };
    assert_near(&result("credit_portfolio_view", &direct([0.0, 0.02, 0.01, 0.03])), "segments.0.pd.mean", 0.015, 0.03);
    assert_refused("credit_portfolio_view", &direct([0.0; 4]), "no_defaults", "segments[0]");
}

#[test]
fn sales_of_nothing_are_told() {
    let loan = json!({"class": "corporate", "ead": 1e6, "pd": 0.01, "lgd": 0.45, "sales": 0});
    assert_eq!(warnings(&report("credit_capital", &json!({"exposures": [loan]}))), ["amounts_look_small"]);
}
