//! What every analysis gives in one form, and the verdicts that the page only shows.

use serde_json::{Value, json};

use crate::{command::tailcap, support::*};

fn figure<'a>(report: &'a Value, name: &str) -> &'a Value {
    at(report, "summary.figures").as_array().unwrap().iter().find(|figure| figure["name"] == name).unwrap()
}

#[test]
fn key_figures_are_those_of_the_result() {
    for (analysis, name, key, path) in [
        ("lda", "robbery", "capital_at_risk", "total.levels.0.unexpected_loss"),
        ("insurance", "fraud", "saving", "saving"),
        ("operational_capital", "bank", "capital", "crr3.capital"),
        ("credit_capital", "book", "capital", "total.irb.capital"),
        ("merton", "textbook", "pd", "firms.0.pd"),
        ("credit_metrics", "two-bonds", "var", "levels.0.var"),
        ("credit_risk_plus", "sectors", "capital_at_risk", "levels.0.economic_capital"),
        ("credit_portfolio_view", "direct", "pd", "segments.0.pd.mean"),
        ("credit_cycle", "recession", "default_rate_forecast", "default_rate_forecast"),
        ("lifetime_pd", "book", "provision", "book.provision"),
        ("market_var", "portfolio", "var", "methods.equal_weights.var"),
        ("backtest", "slow-model", "exceptions", "exceptions"),
        ("break_even", "calm", "factor", "factor"),
        ("anomalies", "quotes", "rows", "rows"),
    ] {
        let found = report(analysis, &example(analysis, name));
        assert_near(figure(&found, key), "value", number(&found["result"], path), 1e-12);
        assert!(analysis != "merton" || at(&found, "summary.method").is_null());
    }
}

#[test]
fn a_fit_gives_its_range_and_the_standing_of_its_rivals() {
    let found = report("loss_fit", &example("loss_fit", "pooled"));
    let capital = at(&found, "result.capital");
    assert_eq!(&figure(&found, "var")["interval"], at(capital, "levels.0.var_interval"));
    assert_eq!(at(&found, "summary.method"), &json!({"simulation": {"seed": found["result"]["seed"], "years": null}}));
    let rivals = capital["rivals"].as_array().unwrap();
    let standing = |severity: &Value| &rivals.iter().find(|rival| rival["severity"] == *severity).unwrap()["standing"];
    assert_eq!(standing(at(&found, "result.best")), "data_allow_it");
    assert_eq!(standing(&json!("exponential")), "data_against");
    assert_eq!(standing(&json!("empirical")), "no_larger_loss");
    let allowed = rivals.iter().filter(|rival| {
        rival["standing"] == "data_allow_it" && !["burr", "loglogistic"].contains(&rival["severity"].as_str().unwrap())
    });
    let highest = allowed.map(|rival| number(rival, "levels.0.var")).fold(0.0, f64::max);
    assert_near(capital, "levels.0.gravest_rival.var", highest, 0.0);
    assert_eq!(
        at(capital, "levels.0.gravest_rival.is_above_interval"),
        highest > number(capital, "levels.0.var_interval.1")
    );
}

#[test]
fn errors_are_summed_with_their_figures() {
    let cells =
        result("lda", &with(example("lda", "eight-cells"), json!({"dependence": "independent", "method": "exact"})));
    let errors = cells["cells"].as_array().unwrap().iter().map(|cell| number(cell, "levels.0.var_error"));
    assert_near(&cells, "total.levels.0.sum_of_vars_error", errors.sum(), 1e-12);
    let both = number(&cells, "total.levels.0.sum_of_vars_error") + number(&cells, "total.levels.0.var_error");
    assert_near(&cells, "total.levels.0.diversification_benefit_error", both, 1e-12);
    let found = result("insurance", &example("insurance", "fraud"));
    let best = found["options"].as_array().unwrap().iter().find(|option| option["name"] == found["best"]).unwrap();
    assert_near(&found, "saving", number(&found, "uninsured.total_cost") - number(best, "total_cost"), 1e-12);
    assert_eq!(found["saving_is_within_error"], number(&found, "saving").abs() <= number(&found, "saving_error"));
}

#[test]
fn a_nested_analysis_gives_its_own_figures_method_and_warnings() {
    let cell = json!({"frequency": {"poisson": {"mean": 3}}, "severity": {"pareto": {"shape": 0.9, "scale": 10}}});
    for (method, basis) in
        [(json!({}), json!("exact")), (simulation(20_000, 7), json!({"simulation": {"seed": 7, "years": 20_000}}))]
    {
        let lda = with(json!({"cells": [cell]}), method);
        let found = report("operational_capital", &json!({"business_indicator": 1e8, "lda": lda}));
        assert_near(&found, "result.lda.var", number(&result("lda", &lda), "total.levels.0.var"), 0.0);
        assert_eq!(at(&found, "summary.method"), &basis);
        assert_eq!(at(&found, "warnings.0.path"), "analysis.operational_capital.lda");
    }
}

#[test]
fn the_command_opens_with_the_answer_and_its_warnings() {
    let text = String::from_utf8(tailcap(&["run", "examples/loss_fit/heavy-tail.json"], "").stdout).unwrap();
    let place = |words: &str| text.find(words).unwrap_or_else(|| panic!("no {words} in {text}"));
    assert!(text[..place("the data allow")].lines().count() < 6, "{text}");
    assert!(place("Capital at risk") < place("Warning:") && place("Warning:") < place("Details"), "{text}");
}

#[test]
fn a_random_seed_is_reported_and_repeats_the_run() {
    let model =
        |seed| json!({"format": 1, "analysis": {"lda": with(example("lda", "slides-1"), simulation(2000, seed))}});
    let run = |seed: &str| -> Value {
        serde_json::from_slice(&tailcap(&["run", "-", "--json", "--seed", seed], &model(1).to_string()).stdout).unwrap()
    };
    let [first, second] = [run("random"), run("random")];
    let seed = at(&first, "summary.method.simulation.seed").as_u64().unwrap();
    assert_ne!(first["result"], second["result"]);
    assert_eq!(first["result"], run(&seed.to_string())["result"]);
    assert_eq!(first["result"], try_text(&model(seed).to_string()).unwrap()["result"]);
}
