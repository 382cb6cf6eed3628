//! CreditRisk+. Table numbers are Giolli's (2007).

use serde_json::{Value, json};
use statrs::distribution::{DiscreteCDF, NegativeBinomial, Poisson};

use crate::{credit_support::*, refusals::survives_awkward_values, support::*};

const NAME: &str = "credit_risk_plus";

/// Each obligor has one of two sets of sector weights, in turn.
fn shared_sectors() -> Value {
    let exposures =
        [4, 11, 18, 19, 23, 24, 27, 30, 31, 32, 47, 48, 49, 49, 50, 53, 54, 55, 58, 58, 65, 65, 77, 154, 202];
    let per_mille = [
        300, 300, 100, 150, 150, 150, 300, 150, 50, 50, 15, 50, 50, 300, 100, 75, 50, 30, 75, 30, 300, 300, 16, 100, 75,
    ];
    let obligor = |row: usize| {
        let (pd, first) = (f64::from(per_mille[row]) / 1000.0, [0.25_f64, 0.7][row % 2]);
        json!({"exposure": exposures[row], "pd": pd, "pd_sd": pd / 2.0, "sectors": {"a": first, "b": 1.0 - first}})
    };
    let obligors: Vec<Value> = (0..exposures.len()).map(obligor).collect();
    json!({"obligors": obligors, "levels": [0.999]})
}

fn three_obligors() -> Value {
    json!({"levels": [0.99], "without": [[0]], "obligors": [
        {"exposure": 10, "pd": 0.05, "pd_sd": 0.02, "sectors": {"a": 0.5, "b": 0.3}},
        {"exposure": 20, "pd": 0.02, "pd_sd": 0.02, "sectors": {"a": 0.2, "b": 0.8}},
        {"exposure": 40, "pd": 0.03, "pd_sd": 0.01, "sectors": {"a": 0.9}},
    ]})
}

#[test]
fn tables_2_19_to_2_23() {
    let workbook = json!({"convention": "credit_suisse", "without": [[7, 9], [8, 9]],
        "levels": [0.5, 0.75, 0.95, 0.975, 0.99, 0.995, 0.9975, 0.999]});
    let found = result(NAME, &with(example(NAME, "ten-obligors"), workbook));
    let whole = [1_127_346, 3_550_657, 22_985_501, 27_295_101, 34_740_026, 41_530_623, 46_401_844, 52_896_397];
    let less_risky = [879_530, 2_294_249, 10_500_690, 13_930_550, 22_355_872, 24_094_835, 26_921_159, 31_916_239];
    let less_large = [981_552, 3_027_632, 17_604_727, 19_806_382, 24_630_974, 29_883_953, 35_202_856, 38_613_699];
    for (book, exposure, expected_loss, vars) in [
        (&found, 87_300_000.0, 4_396_200.0, whole),
        (&found["what_if"][0], 44_300_000.0, 2_323_200.0, less_risky),
        (&found["what_if"][1], 40_250_000.0, 3_285_000.0, less_large),
    ] {
        assert_figures(book, 1e-12, &[("exposure", exposure), ("expected_loss", expected_loss)]);
        for (level, var) in vars.into_iter().enumerate() {
            assert_near(book, &format!("levels.{level}.var"), f64::from(var), 1e-5);
        }
    }
    let shares =
        [124_239, 289_293, 1_215_375, 622_688, 600_975, 1_258_253, 3_399_125, 12_737_506, 4_022_798, 10_469_774];
    for (row, share) in shares.into_iter().enumerate() {
        assert_near(&found, &format!("levels.4.contributions.{row}"), f64::from(share), 1e-5);
    }
}

/// The figures are from a separate NumPy calculation.
#[test]
fn obligors_shared_among_sectors() {
    let found = result(NAME, &shared_sectors());
    assert_figures(
        &found,
        1e-8,
        &[("expected_loss", 142.402), ("levels.0.var", 695.0), ("levels.0.es", 770.460_819_9)],
    );
    assert_near(&found, "levels.0.var", figures(&found, "levels.0.contributions").iter().sum(), 1e-12);
    assert_near(&found, "levels.0.es", figures(&found, "levels.0.es_contributions").iter().sum(), 1e-12);
    assert_same_on_any_threads(NAME, &shared_sectors());
}

/// The larger book expects 5,000 defaults, so Panjer's recursion would start from a probability that underflows.
#[test]
fn like_obligors_default_as_a_negative_binomial_or_a_poisson() {
    for count in [200_u32, 100_000] {
        let text = format!("exposure,pd,pd_sd\n{}", "7,0.05,0.025\n".repeat(count as usize));
        let (found, mean) = (result(NAME, &json!({"obligors": {"text": text}})), 0.05 * f64::from(count));
        let (random, fixed) = (NegativeBinomial::new(4.0, 4.0 / (4.0 + mean)).unwrap(), Poisson::new(mean).unwrap());
        let defaults = |path: &str| (number(&found, path) / 7.0).round() as u64;
        let (most, most_if_fixed) = (defaults("levels.0.var"), defaults("fixed_rates.levels.0.var"));
        assert!(random.cdf(most) >= 0.999 && random.cdf(most - 1) < 0.999);
        assert!(fixed.cdf(most_if_fixed) >= 0.999 && fixed.cdf(most_if_fixed - 1) < 0.999);
        assert_near(&found, "sd", 7.0 * (mean + mean * mean / 4.0).sqrt(), 1e-9);
    }
}

#[test]
fn weight_left_over_is_specific_risk() {
    let obligor = json!({"exposure": 10, "pd": 0.05, "pd_sd": 0.05, "sectors": {"a": 0.6}});
    let found = result(NAME, &json!({"obligors": vec![obligor; 100]}));
    let sd = (500.0_f64 + 30.0 * 30.0).sqrt();
    assert_figures(&found, 1e-12, &[("specific_expected_loss", 20.0), ("sectors.0.variance", 1.0), ("sd", sd)]);
}

#[test]
fn the_default_grid_does_not_depend_on_the_money_unit() {
    for unit in [1e-3, 1e9] {
        let mut inputs = shared_sectors();
        for obligor in inputs["obligors"].as_array_mut().unwrap() {
            obligor["exposure"] = json!(unit * number(obligor, "exposure"));
        }
        let wanted = [("levels.0.var", 695.0 * unit), ("levels.0.es", 770.460_819_9 * unit)];
        assert_figures(&result(NAME, &inputs), 1e-8, &wanted);
    }
}

#[test]
fn a_few_irregular_exposures_are_listed_exactly() {
    let book = |exposures: [f64; 3]| {
        let mut inputs = with(three_obligors(), json!({"levels": [0.95, 0.99, 0.9999]}));
        (0..3).for_each(|row| inputs["obligors"][row]["exposure"] = json!(exposures[row]));
        result(NAME, &inputs)
    };
    // The whole numbers fit a grid. Their neighbours have the same outcomes in the same order, and fit none.
    let (whole, irregular) = (book([101.0, 233.0, 419.0]), book([101.0, 233.000_001_414_2, 419.000_003_141_6]));
    for level in 0..3 {
        assert_eq!(number(&irregular, &format!("levels.{level}.var_error")), 0.0);
        for figure in ["var", "es", "es_contributions.0", "es_contributions.1", "es_contributions.2"] {
            let path = format!("levels.{level}.{figure}");
            assert_near(&irregular, &path, number(&whole, &path), 1e-6);
        }
    }
}

#[test]
fn defaults_rarer_than_the_level_leave_only_a_shortfall() {
    let found = result(NAME, &json!({"obligors": [{"exposure": 100, "pd": 0.0005}]}));
    assert_figures(&found, 1e-9, &[("levels.0.var", 0.0), ("levels.0.es", 50.0)]);
}

#[test]
fn a_var_over_all_that_is_lent_is_warned_of() {
    assert_warns(NAME, &json!({"obligors": [{"exposure": 100, "pd": 0.05, "pd_sd": 0.02}]}), "var_over_exposure");
}

#[test]
fn each_fault_names_its_field() {
    let faults = json!([
        ["obligors.1.exposure", -5, "negative", "obligors[1].exposure"],
        ["obligors.1.pd", 2, "not_fraction", "obligors[1].pd"],
        ["obligors.1.pd_sd", -0.1, "not_fraction", "obligors[1].pd_sd"],
        ["obligors.1.sectors.a", 0.7, "weights_over_one", "obligors[1].sectors"],
        ["obligors.1.sectors.a", -0.1, "not_fraction", "obligors[1].sectors.a"],
        ["obligors.1.sectors.b", "x", "not_number", "obligors[1].sectors.b"],
        ["without.0.0", 3, "out_of_range", "without[0][0]"],
        ["convention", "panjer", "unknown_choice", "convention"],
        ["levels.0", 99, "not_level", "levels[0]"]
    ]);
    assert_faults(NAME, &three_obligors(), faults);
}

#[test]
fn no_awkward_value_panics() {
    survives_awkward_values(NAME, &three_obligors());
    survives_awkward_values(NAME, &put(&three_obligors(), "convention", json!("credit_suisse")));
}
