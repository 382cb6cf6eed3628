//! CreditMetrics. Section and table numbers are Giolli's (2007); digits past the printed ones are SciPy's.

use serde_json::{Value, json};

use crate::{credit_support::*, refusals::survives_awkward_values, support::*};

const NAME: &str = "credit_metrics";

/// Like loans that either repay 1 or, with probability 1%, nothing.
fn pool(loans: usize, correlation: f64) -> Value {
    let loan = json!({"rating": "A", "face": 1, "coupon": 0, "maturity": 1, "recovery": 0});
    let transitions = json!({"ratings": ["A", "D"], "rows": [[0.99, 0.01]]});
    json!({"transitions": transitions, "bonds": vec![loan; loans], "correlation": correlation, "levels": [0.99]})
}

/// Bonds of two sectors and two ratings in turn, with beta recoveries.
fn sector_book(count: usize) -> Value {
    let bond = |index: usize| {
        let (sector, rating) = (["north", "south"][index % 2], ["A", "B"][index / 2 % 2]);
        json!({"rating": rating, "sector": sector, "face": 100 + index, "coupon": 0.05, "maturity": 2,
            "recovery": 0.4, "recovery_sd": 0.2})
    };
    let bonds: Vec<Value> = (0..count).map(bond).collect();
    json!({"transitions": three_ratings(), "forward_rates": {"A": [0.03], "B": [0.08]}, "bonds": bonds,
        "levels": [0.99],
        "factors": {"sectors": [{"name": "north", "within": 0.2}, {"name": "south", "within": 0.45}], "between": 0.5}})
}

/// §2.3.2 prints a mean of 107.09, an SD of 2.99 and a VaR of 8.99.
#[test]
fn one_bond() {
    let found = result(NAME, &example(NAME, "one-bond"));
    let wanted = [
        ("mean", 107.069_375_5),
        ("sd", 2.990_501_267),
        ("levels.0.value", 98.085_913_18),
        ("levels.0.var", 8.983_462_323),
        ("bonds.0.values.4", 102.006_385_5),
    ];
    assert_figures(&found, 1e-8, &wanted);
    // Table 2.8, with its 2.78 corrected.
    assert_list(&found, "thresholds.3.scores", &[3.54, 2.7, 1.53, -1.49, -2.18, -2.75, -2.91], 0.005);
    assert!(found["simulation"].is_null());
}

/// §2.3.3 prints a first percentile of 204.40.
#[test]
fn two_bonds_and_their_joint_table() {
    let found = result(NAME, &example(NAME, "two-bonds"));
    assert_figures(&found, 1e-8, &[("mean", 213.270_824_7), ("sd", 3.372_943_87), ("levels.0.value", 204.390_327)]);
    // Table 2.10.
    let stays_bbb = [0.0007, 0.0181, 0.7969, 0.0455, 0.0057, 0.0019, 0.0001, 0.0004];
    assert_list(&found, "joint.probabilities.3", &stays_bbb, 1e-4);
}

/// Tables 4.11(a) to 4.13 simulate a mean of 303.3, an SD of 30.3 and a VaR of 94.8.
#[test]
fn three_bonds_under_a_matrix_of_correlations() {
    let found = result(NAME, &example(NAME, "three-bonds-2005"));
    assert_near(&found, "mean", 303.398_334_4, 1e-8);
    assert_figures(&found, 0.01, &[("sd", 30.394_503_18), ("levels.0.var", 94.833_920_53)]);
}

#[test]
fn simulation_confirms_the_exact_figures_at_any_correlation() {
    for correlation in [-1.0, -0.4, 0.0, 0.3, 1.0] {
        let inputs = put(&example(NAME, "two-bonds"), "correlation", json!(correlation));
        let (exact, drawn) = (result(NAME, &inputs), result(NAME, &with(inputs, simulation(200_000, 1))));
        assert_within_its_error(&drawn, "levels.0.es", number(&exact, "levels.0.es"));
        assert_within_its_error(&drawn, "simulation.mean", number(&exact, "mean"));
        assert_near(&drawn, "bonds.0.es_contributions.0", number(&exact, "bonds.0.es_contributions.0"), 0.1);
    }
}

#[test]
fn a_large_pool_nears_the_vasicek_limit() {
    let found = result(NAME, &with(pool(1000, 0.2), simulation(100_000, 1)));
    let limit = 1000.0 * normal_cdf((normal_quantile(0.01) + 0.2f64.sqrt() * normal_quantile(0.99)) / 0.8f64.sqrt());
    assert_near(&found, "levels.0.var", limit - 10.0, 0.05);
    // The mixed binomial of this finite pool has 76 defaults at the level, of which 10 are expected.
    assert_within_its_error(&found, "levels.0.var", 66.0);
}

#[test]
fn many_like_bonds_reach_each_of_many_ratings_as_often_as_their_row_says() {
    let row = [0.002, 0.01, 0.03, 0.05, 0.1, 0.6, 0.1, 0.05, 0.03, 0.02, 0.008];
    let ratings: Vec<String> = (0..row.len()).map(|rating| format!("R{rating}")).collect();
    let bond = json!({"rating": "R5", "face": 1, "coupon": 0, "maturity": 2, "recovery": 1});
    let living = &ratings[..row.len() - 1];
    let stay = |from: usize| (0..row.len()).map(|to| if from == 5 { row[to] } else { f64::from(from == to) }).collect();
    let transitions = json!({"ratings": ratings, "rows": (0..living.len()).map(stay).collect::<Vec<Vec<f64>>>()});
    for (end, marked) in living.iter().enumerate() {
        // Only in this rating is a bond worth a half.
        let rates: Value = living.iter().map(|rating| (rating.clone(), json!([f64::from(rating == marked)]))).collect();
        let book =
            json!({"transitions": transitions, "forward_rates": rates, "bonds": vec![&bond; 100], "correlation": 0.3});
        let found = result(NAME, &with(book, simulation(40_000, end as u64)));
        let gap = number(&found, "simulation.mean") - 100.0 * (1.0 - row[end] / 2.0);
        assert!(gap.abs() <= 2.0 * number(&found, "simulation.mean_error"), "{marked}: {gap}");
    }
}

#[test]
fn a_value_that_meets_the_level_exactly_is_the_one_reported() {
    let found = result(NAME, &put(&pool(1, 0.0), "levels", json!([0.99, 0.98])));
    assert!(number(&found, "levels.0.value").abs() < 1e-12);
    assert_figures(&found, 1e-12, &[("levels.0.es", 0.99), ("levels.1.value", 1.0), ("levels.1.es", 0.49)]);
}

#[test]
fn sector_factors_imply_the_correlation_of_a_pair() {
    let pair = put(&put(&sector_book(2), "bonds.0.recovery_sd", json!(0)), "bonds.1.recovery_sd", json!(0));
    let direct = result(NAME, &with(pair.clone(), json!({"factors": null, "correlation": 0.15})));
    let found = result(NAME, &pair);
    assert_figures(&found, 1e-9, &[("joint.correlation", 0.15), ("levels.0.es", number(&direct, "levels.0.es"))]);
}

#[test]
fn a_beta_recovery_with_the_moments_of_a_uniform_is_one() {
    let certain = put(&pool(1, 0.0), "transitions.rows.0", json!([0, 1]));
    let uniform = put(&put(&certain, "bonds.0.recovery", json!(0.5)), "bonds.0.recovery_sd", json!(12f64.powf(-0.5)));
    let found = result(NAME, &with(uniform, simulation(100_000, 1)));
    assert_within_its_error(&found, "levels.0.var", 0.49);
    assert_within_its_error(&found, "levels.0.es", 0.495);
    assert_near(&found, "bonds.0.sd", 12f64.powf(-0.5), 1e-12);
}

/// A class of few bonds and one of many are drawn in different ways.
#[test]
fn contributions_add_up_and_the_drawn_mean_is_the_exact_one() {
    for count in [8, 120] {
        let found = result(NAME, &with(sector_book(count), simulation(50_000, 1)));
        let sum: f64 = (0..count).map(|bond| number(&found, &format!("bonds.{bond}.es_contributions.0"))).sum();
        assert_near(&found, "levels.0.es", sum, 1e-8);
        assert_within_its_error(&found, "simulation.mean", number(&found, "mean"));
    }
}

#[test]
fn the_result_does_not_depend_on_the_threads() {
    assert_same_on_any_threads(NAME, &with(sector_book(120), simulation(30_001, 4)));
    assert_same_on_any_threads(NAME, &with(example(NAME, "three-bonds-2005"), simulation(30_001, 4)));
}

#[test]
fn a_default_row_is_dropped_and_a_rounded_row_rescaled() {
    let rows = |rows: Value| put(&pool(1, 0.0), "transitions.rows", rows);
    assert_eq!(result(NAME, &rows(json!([[0.99, 0.01], [0, 1]]))), result(NAME, &pool(1, 0.0)));
    let found = report(NAME, &rows(json!([[0.98, 0.01]])));
    assert_near(&found, "result.mean", 98.0 / 99.0, 1e-12);
    assert_eq!(warnings(&found), ["row_rescaled"]);
}

#[test]
fn each_fault_names_its_field() {
    let faults = json!([
        ["transitions.rows.1", [10, 80, 10], "row_sum", "transitions.rows[1]"],
        ["transitions.rows.1", [0.2, 0.8], "wrong_length", "transitions.rows[1]"],
        ["transitions.rows.1.0", -0.1, "negative", "transitions.rows[1][0]"],
        ["transitions.ratings.1", "A", "repeated_name", "transitions.ratings[1]"],
        ["bonds.1.rating", "AA", "unknown_choice", "bonds[1].rating"],
        ["bonds.1.sector", "east", "unknown_choice", "bonds[1].sector"],
        ["bonds.1.maturity", 3, "too_few_rates", "forward_rates.A"],
        ["bonds.1.maturity", 0, "not_positive", "bonds[1].maturity"],
        ["bonds.1.recovery_sd", 0.49, "recovery_too_spread", "bonds[1].recovery_sd"],
        ["forward_rates.B.0", 8, "out_of_range", "forward_rates.B[0]"],
        ["factors.sectors.1.within", 1, "out_of_range", "factors.sectors[1].within"],
        ["correlation", 0.3, "one_of_two", "correlation"],
        ["levels.0", 99, "not_level", "levels[0]"],
        ["method", "exact", "book_not_exact", "method"],
        ["method", {"simulation": {"years": 30000000}}, "out_of_range", "method.simulation.years"]
    ]);
    assert_faults(NAME, &sector_book(3), faults);
    assert_refused(NAME, &pool(3, -0.6), "correlation_too_low", "correlation");
}

#[test]
fn no_awkward_value_panics() {
    survives_awkward_values(NAME, &example(NAME, "two-bonds"));
    survives_awkward_values(NAME, &with(sector_book(3), simulation(500, 1)));
}
