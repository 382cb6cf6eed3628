//! Fits to made-up registers. Known figures come from separate SciPy calculations on the same draws.

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

fn lognormal(draws: &mut Draws) -> f64 {
    (9.0 + 1.5 * draws.normal()).exp()
}

/// Those of `count` losses that reach `threshold`, dealt out over ten years.
fn register(seed: u64, count: usize, threshold: f64, amount: impl Fn(&mut Draws) -> f64) -> Value {
    let mut draws = Draws::new(seed);
    let recorded = (0..count).map(|_| amount(&mut draws)).filter(|&amount| amount >= threshold).enumerate();
    let date = |row: usize| format!("{}-{:02}-15", 2016 + row % 10, 1 + row / 10 % 12);
    let losses: Vec<Value> = recorded.map(|(row, amount)| json!({"date": date(row), "amount": amount})).collect();
    json!({"losses": losses, "threshold": threshold, "bootstrap": {"replicates": 0}})
}

fn replicates(count: u32) -> Value {
    json!({"bootstrap": {"replicates": count}})
}

#[test]
fn truncated_fits_and_the_tail_agree_with_scipy_in_any_unit() {
    for unit in [1f64, 1e-6, 1e6] {
        let inputs = register(1, 1000, 5000.0 * unit, |draws| unit * lognormal(draws));
        let found = result("loss_fit", &with(inputs, json!({"tail_threshold": 50_000.0 * unit})));
        for (path, wanted) in [
            ("events", 629.0),
            ("frequency.poisson.mean", 62.9),
            ("severity.lognormal.mu", 8.860_888_14 + unit.ln()),
            ("severity.lognormal.sigma", 1.583_689_51),
            ("severity.lognormal.log_likelihood", -7_036.029_672 - 629.0 * unit.ln()),
            ("severity.lognormal.unrecorded_share", 0.414_095_73),
            ("severity.lognormal.ks.statistic", 0.027_761_61),
            ("severity.lognormal.anderson_darling.statistic", 0.767_718_57),
            ("severity.lognormal.cramer_von_mises.statistic", 0.121_269_64),
            ("severity.weibull.shape", 0.384_337_79),
            ("severity.weibull.scale", 3_374.156_8 * unit),
            ("severity.pareto.shape", 1.429_658_4),
            ("severity.pareto.scale", 13_990.3 * unit),
            ("severity.gpd.shape", 0.699_467_8),
            ("severity.gpd.scale", 13_283.1 * unit),
            ("tail.exceedances", 123.0),
            ("tail.shape", 0.399_804_9),
            ("tail.scale", 45_552.467 * unit),
            ("tail.pwm.shape", 0.352_257_13),
            ("tail.pwm.scale", 46_554.217 * unit),
            ("tail.levels.0.var", 875_177.77 * unit),
            ("tail.levels.0.es", 1_500_745.3 * unit),
        ] {
            assert_near(&found, path, wanted, 2e-5);
        }
    }
    let sum_of_three = |draws: &mut Draws| -100.0 * (draws.uniform() * draws.uniform() * draws.uniform()).ln();
    let found = result("loss_fit", &register(2, 1000, 150.0, sum_of_three));
    assert_near(&found, "severity.gamma.shape", 3.123_768_7, 2e-5);
    assert_near(&found, "severity.gamma.scale", 101.316_78, 2e-5);
}

#[test]
fn known_parameters_come_back_within_their_standard_errors() {
    let recovers = |family: &str, truth: [(&str, f64); 2], inputs: Value| {
        let found = result("loss_fit", &inputs);
        assert_eq!(found["best"], family);
        for (name, wanted) in truth {
            let fit = &found["severity"][family];
            let error = number(fit, &format!("standard_errors.{name}"));
            assert!((number(fit, name) - wanted).abs() < 3.0 * error && error < 0.15 * wanted, "{family} {name}");
        }
    };
    recovers("lognormal", [("mu", 9.0), ("sigma", 1.5)], register(3, 5000, 1000.0, lognormal));
    let weibull = register(4, 5000, 50.0, |draws| 1000.0 * draws.uniform().ln().powi(2));
    recovers("weibull", [("shape", 0.5), ("scale", 1000.0)], weibull);
    let pareto = register(5, 5000, 50.0, |draws| 1000.0 * (draws.uniform().powf(-0.5) - 1.0));
    recovers("pareto", [("shape", 2.0), ("scale", 1000.0)], pareto);
}

#[test]
fn closed_forms_and_a_loss_at_the_threshold() {
    let losses = [2, 4, 8, 16, 32].map(|amount| json!({"amount": amount}));
    let found = report("loss_fit", &json!({"losses": losses}));
    assert_near(&found, "result.severity.lognormal.mu", 8f64.ln(), 1e-12);
    assert_near(&found, "result.severity.lognormal.sigma", 2f64.sqrt() * 2f64.ln(), 1e-12);
    assert_near(&found, "result.severity.exponential.aic", 10.0 * (12.4f64.ln() + 1.0) + 2.0, 1e-12);
    assert_near(&found, "result.severity.gamma.moments.scale", 119.04 / 12.4, 1e-12);
    assert!(at(&found, "result.capital").is_null());
    assert_eq!(warnings(&found), ["no_dates", "few_losses"]);

    let found = report("loss_fit", &json!({"losses": losses, "threshold": 4}));
    assert_near(&found, "result.severity.exponential.mean", 15.0 - 4.0, 1e-12);
    assert!(warnings(&found).contains(&"under_threshold"));
}

#[test]
fn counts_that_come_in_bursts_are_negative_binomial() {
    let mut draws = Draws::new(6);
    let years = (2018..).zip([3, 12, 5, 20, 8, 2, 15, 7]).flat_map(|(year, count)| vec![year; count]);
    let losses: Vec<Value> =
        years.map(|year| json!({"date": format!("{year}-06-15"), "amount": lognormal(&mut draws)})).collect();
    let inputs = with(json!({"losses": losses}), replicates(0));
    let found = result("loss_fit", &inputs);
    assert_near(&found, "frequency.poisson.mean", 9.0, 1e-12);
    assert_near(&found, "frequency.yearly.negative_binomial.size", 3.036_425, 1e-5);
    assert_near(&found, "frequency.negative_binomial.moments.size", 81.0 / (34.0 - 9.0), 1e-12);
    let longer = with(inputs, json!({"loss_period": {"first_year": 2014, "last_year": 2025}}));
    assert_near(&result("loss_fit", &longer), "frequency.poisson.mean", 6.0, 1e-12);
}

#[test]
fn external_losses_inform_the_severity_but_are_not_counted() {
    let text = "year,amount,threshold,source\n2024,12,10,\n2024,20,10,\n2024,31,10,\n2024,117,100,external\n";
    let found = result("loss_fit", &with(json!({"losses": {"text": text}}), replicates(0)));
    assert_near(&found, "severity.exponential.mean", (2.0 + 10.0 + 21.0 + 17.0) / 4.0, 1e-12);
    assert_near(&found, "frequency.poisson.mean", 3.0, 0.0);
}

#[test]
fn the_tests_accept_the_true_family_and_reject_a_wrong_one() {
    let found = result("loss_fit", &with(register(7, 300, 0.0, lognormal), replicates(99)));
    assert_eq!(at(&found, "severity.lognormal.verdict"), "plausible");
    assert_eq!(at(&found, "severity.exponential.verdict"), "rejected");
}

#[test]
fn the_capital_is_that_of_the_fitted_model_and_its_interval_holds_the_truth() {
    let found = result("loss_fit", &with(example("loss_fit", "register"), replicates(0)));
    let var = number(&result("lda", &found["lda"]), "total.levels.0.var");
    assert_near(&found, "capital.levels.0.var", var, 1e-4);

    let cell = crate::lda_cases::cell(20.0, json!({"lognormal": {"mu": 9, "sigma": 1.5}}));
    let truth = number(&result("lda", &json!({"cells": [cell]})), "total.levels.0.var");
    let choices = json!({"severity": "lognormal", "bootstrap": {"replicates": 79}});
    let holds = |&seed: &u64| {
        let found = result("loss_fit", &with(register(seed, 200, 0.0, lognormal), choices.clone()));
        let [low, high] = [0, 1].map(|end| number(&found, &format!("capital.levels.0.var_interval.{end}")));
        low < truth && truth < high && high < 10.0 * low
    };
    assert!((0..10).filter(holds).count() >= 8);
}

#[test]
fn weak_fits_are_warned_of_and_impossible_ones_refused() {
    let inputs = register(8, 2000, 20_000.0, lognormal);
    assert!(warnings(&report("loss_fit", &inputs)).contains(&"mostly_unrecorded"));
    assert!(warnings(&report("loss_fit", &with(inputs.clone(), json!({"tail_threshold": 1e9})))).contains(&"no_tail"));
    let few_peaks = with(inputs.clone(), json!({"tail_threshold": 300_000}));
    assert!(warnings(&report("loss_fit", &few_peaks)).contains(&"weak_tail"));
    let mut mistyped = inputs.clone();
    mistyped["losses"][0]["date"] = json!("1916-01-15");
    assert!(warnings(&report("loss_fit", &mistyped)).contains(&"long_silence"));
    let amounts = |amounts: [i32; 3]| json!({"losses": amounts.map(|amount| json!({"amount": amount}))});
    for (changes, code, path) in [
        (json!({"threshold": 1e9}), "too_few_losses", "losses"),
        (json!({"levels": [99.9]}), "not_level", "levels[0]"),
        (json!({"cells": {"Fraud": {}}}), "unknown_choice", "cells.Fraud"),
        (amounts([30_000, -1, 40_000]), "negative", "losses[1].amount"),
        (amounts([30_000; 3]), "nothing_to_fit", "losses"),
    ] {
        assert_refused("loss_fit", &with(inputs.clone(), changes), code, path);
    }
}

#[test]
fn a_fit_that_ends_on_its_bound_is_warned_of_whichever_way_it_rounds() {
    for nudge in 0..30 {
        let amounts =
            [1014.0, 1026.0, 1161.0, 1228.0, 1550.0, 3548.0, 4790.0, 37_023.0, 56_386.0 + 37.0 * f64::from(nudge)];
        let loss = |(index, amount)| json!({"year": 2020 + index % 4, "amount": amount});
        let losses: Vec<Value> = amounts.into_iter().enumerate().map(loss).collect();
        let inputs = json!({"losses": losses, "threshold": 1000, "severity": "lognormal"});
        let found = report("loss_fit", &with(inputs, replicates(0)));
        assert!(warnings(&found).contains(&"fit_not_converged"), "{nudge}");
    }
}

#[test]
fn no_awkward_value_panics_the_fit() {
    let choices = json!({"tail_threshold": 8000, "bootstrap": {"replicates": 1, "seed": 1}});
    survives_awkward_values("loss_fit", &with(register(9, 14, 100.0, lognormal), choices));
}

#[test]
fn losses_dated_by_year_are_not_counted_by_month() {
    let losses = json!({"text": "year,amount\n2019,50\n2020,70\n2021,95\n"});
    assert_refused("loss_fit", &json!({"losses": losses, "period": "month"}), "no_months", "period");
}
