//! A prior, inflation and other banks' losses in one fit.

use serde_json::{Value, json};

use crate::support::*;

fn fit(losses: Vec<Value>, more: Value) -> Value {
    with(json!({"losses": losses, "severity": "lognormal", "bootstrap": {"replicates": 0}}), more)
}

/// So many losses in each year from 2015.
fn register(counts: &[usize]) -> Vec<Value> {
    let mut draws = Draws::new(14);
    let years = counts.iter().enumerate().flat_map(|(index, &count)| vec![2015 + index; count]);
    years.map(|year| json!({"year": year, "amount": 1000.0 + (9.0 + draws.normal()).exp()})).collect()
}

fn var(found: &Value) -> f64 {
    number(found, "capital.levels.0.var")
}

#[test]
fn a_prior_gives_the_predictive_count_and_says_what_it_moved() {
    let prior = json!({"prior": {"frequency": {"mean": 1, "years": 3}}});
    let found = report("loss_fit", &fit(register(&[2, 3, 1, 2, 2]), prior.clone()));
    assert_near(&found, "result.frequency.posterior.mean", 13.0 / 8.0, 1e-12);
    assert_near(&found, "result.frequency.posterior.credibility", 5.0 / 8.0, 1e-12);
    assert_eq!(
        at(&found, "result.lda.cells.0.frequency"),
        &json!({"negative_binomial": {"size": 13.0, "prob": 8.0 / 9.0}})
    );
    let without = var(&result("loss_fit", &fit(register(&[2, 3, 1, 2, 2]), json!({}))));
    assert_near(&found, "result.sources.0.levels.0.change", var(&found["result"]) - without, 1e-9);
    assert!(!warnings(&found).contains(&"prior_overdispersed"));
    assert!(warnings(&report("loss_fit", &fit(register(&[2, 30, 1, 25, 2]), prior))).contains(&"prior_overdispersed"));
}

#[test]
fn inflation_is_the_same_as_restating_each_row() {
    let rows = register(&[9, 12, 8, 11, 10]);
    let restate = |row: &Value| {
        let factor = 1.05f64.powi(2019 - number(row, "year") as i32);
        json!({"year": row["year"], "amount": factor * number(row, "amount"), "threshold": factor * 1000.0})
    };
    let by_hand = result("loss_fit", &fit(rows.iter().map(restate).collect(), json!({})));
    let found = result("loss_fit", &fit(rows, json!({"inflation": 0.05, "threshold": 1000})));
    assert_near(&found, "capital.levels.0.var", var(&by_hand), 1e-6);
    assert!(number(&found, "frequency.recorded_share") < 1.0 && number(&found, "sources.0.levels.0.change") > 0.0);
}

#[test]
fn under_inflation_every_year_counts_in_the_empirical_severity() {
    // The same 200 amounts of today's money happen in each year, and are recorded from 10,000 of that year's.
    let amounts = || (0..200).map(|rank| 1e4 * ((f64::from(rank) + 0.5) / 200.0).powf(-0.5));
    let of_year =
        |year: i32| amounts().map(move |amount| json!({"year": year, "amount": amount / 1.1f64.powi(2019 - year)}));
    let settings = json!({"inflation": 0.1, "threshold": 1e4, "severity": "empirical"});
    let found = result("loss_fit", &fit((2015..2020).flat_map(of_year).collect(), settings));
    assert_near(&found, "mean_loss", amounts().sum::<f64>() / 200.0, 1e-9);
    assert_eq!(at(&found, "lda.cells.0.severity.empirical.losses").as_array().unwrap().len(), 1000);
}

#[test]
fn another_banks_loss_is_brought_to_our_size() {
    let other =
        |amount: f64, size: Value| json!({"year": 2016, "amount": amount, "source": "external", "bank_size": size});
    let beside = |row: Value| [register(&[9, 12, 8]), vec![row]].concat();
    let scaling = json!({"external_scaling": {"own_size": 1e9, "exponent": 0.5}});
    let found = result("loss_fit", &fit(beside(other(8e5, json!(16e9))), scaling.clone()));
    // Without scaling the column is not read at all.
    assert_near(
        &found,
        "capital.levels.0.var",
        var(&result("loss_fit", &fit(beside(other(2e5, json!("n/a?"))), json!({})))),
        1e-9,
    );
    assert_near(
        &found,
        "sources.0.levels.0.var_without",
        var(&result("loss_fit", &fit(register(&[9, 12, 8]), json!({})))),
        1e-9,
    );
    assert_eq!(
        [at(&found, "sources.0.source"), at(&found, "sources.1.source")],
        ["external_losses", "external_scaling"]
    );
    assert_refused(
        "loss_fit",
        &fit(beside(other(8e5, Value::Null)), scaling.clone()),
        "no_bank_size",
        "losses[29].bank_size",
    );
    assert!(warnings(&report("loss_fit", &fit(beside(other(8e5, json!(16))), scaling))).contains(&"scaled_far"));
}

#[test]
fn a_burr_is_a_rival_and_a_choice_but_never_the_best() {
    let amount = |rank: u32| 2e4 * (((f64::from(rank) + 0.5) / 600.0).powf(-1.0 / 0.7) - 1.0).powf(1.0 / 3.0);
    let rows: Vec<_> = (0..600).map(|rank| json!({"year": 2015 + rank % 6, "amount": amount(rank)})).collect();
    let found = result("loss_fit", &fit(rows.clone(), json!({"severity": "best"})));
    assert_near(&found, "severity.burr.power", 3.0, 0.01);
    let rival =
        at(&found, "capital.rivals").as_array().unwrap().iter().find(|rival| rival["severity"] == "burr").unwrap();
    assert!(found["best"] == "lognormal" && number(rival, "aic_gap") < 0.0);
    assert_near(rival, "levels.0.var", var(&result("loss_fit", &fit(rows, json!({"severity": "burr"})))), 1e-9);
}

#[test]
fn a_fitted_cell_keeps_its_doubt_beside_another_cell() {
    let mut lda = result("loss_fit", &json!({"losses": register(&[9, 12, 8])}))["lda"].take();
    let other = json!({"frequency": {"poisson": {"mean": 1}}, "severity": {"constant": {"amount": 5}}});
    lda["cells"].as_array_mut().unwrap().push(other);
    assert_eq!(warning(&report("lda", &lda), "wide_interval")["args"]["variant"], "cell");
}
