//! Known figures. Unless a source is named, they come from separate NumPy and SciPy calculations.

use serde_json::{Value, json};
use statrs::distribution::{DiscreteCDF, Poisson};

use crate::support::*;

pub fn cell(events: f64, severity: Value) -> Value {
    json!({"frequency": {"poisson": {"mean": events}}, "severity": severity})
}

fn lognormal(events: f64, mu: f64, sigma: f64) -> Value {
    json!({"cells": [cell(events, json!({"lognormal": {"mu": mu, "sigma": sigma}}))]})
}

#[test]
fn robberies_are_right_to_the_euro() {
    let found = result("lda", &example("lda", "robbery"));
    assert_near(&found, "total.expected_loss", 7_305_944.705, 1e-9);
    assert_eq!(number(&found, "total.levels.0.var").round(), 10_373_323.0);
    assert!(number(&found, "total.levels.0.var_error") < 0.5);
    assert_near(&found, "total.levels.0.es", 10_836_869.67, 1e-7);
}

#[test]
fn the_slides_three_cases() {
    for (case, vars, es) in [
        ("slides-1", [54.484_776_68, 129.128_059_2, 205.344_601_6], 254.038_153_5),
        ("slides-2", [88.415_280_71, 332.672_301_9, 742.087_722], 1_091.860_337),
        ("slides-3", [244.183_827_9, 578.711_811, 920.290_656_3], 1_138.520_016),
    ] {
        let found = result("lda", &example("lda", case));
        (0..3).for_each(|level| assert_near(&found, &format!("total.levels.{level}.var"), vars[level], 1e-5));
        assert_near(&found, "total.levels.2.es", es, 1e-5);
    }
}

/// Shevchenko (2010), "Calculation of aggregate loss distributions", to its five digits.
#[test]
fn heavy_lognormal_tails_at_any_frequency() {
    for (events, var) in [(0.1, 105.36), (100.0, 5853.1), (1000.0, 21_149.0)] {
        let found = report("lda", &lognormal(events, 0.0, 2.0));
        assert_near(&found, "result.total.levels.0.var", var, 5e-5);
        assert!(warnings(&found).is_empty());
    }
}

/// The true figures are those of `make study`'s own FFT.
#[test]
fn a_jump_in_the_density_stays_within_the_stated_error() {
    let gpd = |shape, scale, location| json!({"gpd": {"shape": shape, "scale": scale, "location": location}});
    for (frequency, severity, level, var) in [
        (
            json!({"negative_binomial": {"size": 1.471_372_258_145_725_4, "prob": 0.088_197_124_445_136_87}}),
            gpd(0.990_080_906_503_833_7, 11.219_341_287_584_923, 5.609_670_643_792_461_5),
            0.995,
            33_964.818_06,
        ),
        (
            json!({"negative_binomial": {"size": 1.496_242_437_843_508, "prob": 0.003_152_579_366_755_111}}),
            gpd(0.002_786_723_575_308_514, 16_285.280_177_749_322, 48_855.840_533_247_97),
            0.9997,
            193_889_857.65,
        ),
        (
            json!({"poisson": {"mean": 107.569_852_219_528_22}}),
            gpd(0.978_816_518_014_534_8, 0.033_142_766_251_708_165, 0.099_428_298_755_124_49),
            0.95,
            94.654_879_67,
        ),
    ] {
        let inputs = json!({"cells": [{"frequency": frequency, "severity": severity}], "levels": [level]});
        let found = result("lda", &inputs)["total"]["levels"][0].take();
        assert!((number(&found, "var") - var).abs() <= number(&found, "var_error"), "{found}");
    }
}

/// The true figures are those of `make study`'s own FFT.
#[test]
fn rungs_that_agree_by_chance_do_not_shrink_the_stated_error() {
    for (frequency, mu, sigma, es) in [
        (
            json!({"negative_binomial": {"size": 2.072_673_241_388_777_4, "prob": 0.001_897_820_271_555_962_5}}),
            10.143_398_374_457_611,
            1.013_350_774_761_437_2,
            234_873_197.6,
        ),
        (
            json!({"binomial": {"trials": 285, "prob": 0.148_602_922_196_930_2}}),
            2.967_702_011_283_655,
            0.692_037_769_729_811_5,
            1_812.811_345,
        ),
    ] {
        let cell = json!({"frequency": frequency, "severity": {"lognormal": {"mu": mu, "sigma": sigma}}});
        let found = result("lda", &json!({"cells": [cell]}))["total"]["levels"][0].take();
        assert!((number(&found, "es") - es).abs() <= number(&found, "es_error"), "{found}");
    }
}

#[test]
fn an_infinite_mean_leaves_only_the_var() {
    let inputs = json!({"cells": [cell(2.0, json!({"pareto": {"shape": 0.9, "scale": 1000}}))]});
    for (method, tolerance) in [(json!({}), 1e-5), (simulation(1_000_000, 1), 0.1)] {
        let found = report("lda", &with(inputs.clone(), method));
        assert_near(&found, "result.total.levels.0.var", 4_673_596.706, tolerance);
        assert!(at(&found, "result.total.expected_loss").is_null() && at(&found, "result.total.levels.0.es").is_null());
        assert_eq!(warnings(&found), ["infinite_mean"]);
    }
}

#[test]
fn a_loss_rarer_than_the_level_has_a_shortfall_but_no_var() {
    let found = report("lda", &lognormal(0.0005, 15.0, 1.0));
    assert_eq!(number(&found, "result.total.levels.0.var"), 0.0);
    assert_near(&found, "result.total.levels.0.es", 2_694_849.238, 1e-9);
    assert_eq!(warnings(&found), ["var_is_zero", "mean_beyond_var"]);
}

#[test]
fn constant_losses_give_the_quantile_of_the_count() {
    for events in [0.01, 3.0, 800.0, 1e5] {
        let found = result("lda", &json!({"cells": [cell(events, json!({"constant": {"amount": 2.5}}))]}));
        let (count, poisson) = (number(&found, "total.levels.0.var") / 2.5, Poisson::new(events).unwrap());
        assert!(count.fract() == 0.0 && poisson.cdf(count as u64) >= 0.999 && poisson.cdf(count as u64 - 1) < 0.999);
    }
}

#[test]
fn a_level_that_an_atom_meets_exactly_belongs_to_it() {
    let coins = json!({"frequency": {"binomial": {"trials": 2, "prob": 0.5}}, "severity": {"constant": {"amount": 7}}});
    let found = result("lda", &json!({"cells": [coins], "levels": [0.25, 0.75, 0.7501]}));
    assert_eq!([0, 1, 2].map(|level| number(&found, &format!("total.levels.{level}.var"))), [0.0, 7.0, 14.0]);
    assert_near(&found, "total.levels.1.es", 14.0, 1e-9);
}

/// The parameters are those of Dalla Valle, Fantazzini and Giudici (2005), tables 2 and 3.
#[test]
fn the_eight_cell_bank_under_each_dependence() {
    let bank = with(example("lda", "eight-cells"), json!({"levels": [0.99]}));
    let under = |dependence| result("lda", &with(bank.clone(), json!({"dependence": dependence})));
    assert_near(&under(json!("comonotonic")), "total.levels.0.var", 1_931_025.064, 1e-5);
    for (dependence, var, es, fourth) in [
        (json!({"gaussian": {"correlation": 0.3}}), 1_221_600.0, 1_530_377.0, 1_039_019.0),
        (json!({"student": {"correlation": 0.3, "dof": 9}}), 1_283_683.0, 1_669_904.0, 1_038_784.0),
    ] {
        let found = under(dependence);
        assert_near(&found, "total.levels.0.var", var, 0.012);
        assert_near(&found, "total.levels.0.es", es, 0.015);
        assert_near(&found, "cells.3.levels.0.es_contribution", fourth, 0.03);
    }
    let independent = number(&under(json!("independent")), "total.levels.0.var");
    for (dependence, limit) in [
        (json!({"gaussian": {"correlation": 0}}), independent),
        (json!({"clayton": {"theta": 1e-6}}), independent),
        (json!({"gaussian": {"correlation": vec![[1; 8]; 8]}}), 1_931_025.0),
        (json!({"student": {"correlation": 1, "dof": 2}}), 1_931_025.0),
        (json!({"clayton": {"theta": 1e4}}), 1_931_025.0),
    ] {
        assert_near(&under(dependence), "total.levels.0.var", limit, 0.012);
    }
}

#[test]
fn terms_of_both_kinds_are_simulated_unless_the_count_is_poisson() {
    let mut inputs = example("lda", "robbery");
    inputs["cells"][0]["insurance"] = json!({"deductible": 100_000, "annual_limit": 2_500_000});
    inputs["cells"][0]["frequency"] = json!({"binomial": {"trials": 250_000_000, "prob": 1e-6}});
    let found = result("lda", &inputs);
    assert_near(&found, "total.expected_loss", 6_480_391.354, 1e-4);
    assert_near(&found, "total.levels.0.var", 8_413_673.329, 0.01);
    assert_eq!(number(&found, "simulation.years"), 1e6);
    assert_refused("lda", &with(inputs.clone(), json!({"method": "exact"})), "insurance_not_exact", "method");

    let alone = number(&found, "total.levels.0.var");
    let twins =
        json!({"cells": [inputs["cells"][0], inputs["cells"][0]], "dependence": {"gaussian": {"correlation": 1}}});
    assert_near(&result("lda", &with(twins, simulation(200_000, 1))), "total.levels.0.var", 2.0 * alone, 0.01);
}

#[test]
fn a_var_can_sit_exactly_on_a_deductible() {
    let mut inputs = lognormal(0.02, 12.0, 1.5);
    inputs["cells"][0]["insurance"] = json!({"deductible": 123_456});
    assert_near(&result("lda", &inputs), "total.levels.0.var", 123_456.0, 1e-12);
}

#[test]
fn the_bars_of_the_chart_hold_all_the_probability() {
    for name in ["robbery", "slides-2", "eight-cells", "eight-cells-student", "basel-matrix"] {
        let bars = result("lda", &example("lda", name))["charts"]["distribution"].take();
        let inside: f64 = bars["probabilities"].as_array().unwrap().iter().map(|bar| bar.as_f64().unwrap()).sum();
        assert!((inside + number(&bars, "zero") + number(&bars, "beyond") - 1.0).abs() < 1e-3, "{name}");
        assert!(number(&bars, "beyond") < 0.01, "{name}");
    }
}

#[test]
fn years_without_a_loss_count_when_every_loss_is_far_from_zero() {
    let far = json!({"gpd": {"shape": 0, "scale": 10, "location": 1000}});
    let once = json!({"frequency": {"binomial": {"trials": 1, "prob": 0.1}}, "severity": far});
    let found = result("lda", &json!({"cells": [cell(0.002, far), once]}));
    // One loss has probability λe^−λ, and two losses are past 2,000.
    let (one, more) = (0.002 * (-0.002f64).exp(), 1.0 - 1.002 * (-0.002f64).exp());
    assert_near(&found, "cells.0.levels.0.var", 1000.0 + 10.0 * (one / (0.001 - more)).ln(), 1e-5);
    assert_near(&found, "cells.1.levels.0.var", 1000.0 + 10.0 * 100f64.ln(), 1e-5);
}
