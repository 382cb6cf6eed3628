//! A cover with terms for each loss and for the year, without simulation.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::support::*;

fn covered(rate: f64, severity: &Value, cover: &Value) -> Value {
    json!({"cells": [{"frequency": {"poisson": {"mean": rate}}, "severity": severity, "insurance": cover}], "levels": [0.9, 0.99]})
}

#[test]
fn the_robbery_cover_is_exact() {
    let severity = json!({"lognormal": {"mu": 9.706, "sigma": 1.074}});
    let inputs = covered(250.0, &severity, &json!({"deductible": 100_000, "annual_limit": 2_500_000}));
    let found = report("lda", &with(inputs, json!({"levels": [0.99, 0.999]})));
    // From NumPy, by summing over the number of large losses.
    assert_near(&found, "result.total.levels.0.var", 7_885_323.684, 1e-4);
    assert_near(&found, "result.total.levels.1.var", 8_413_673.329, 1e-4);
    assert!(warnings(&found).is_empty() && at(&found, "summary.method") == "exact");
}

#[test]
fn whole_losses_give_what_counting_every_year_does() {
    let (losses, rate) = ([1, 3, 4, 9], 2.0f64);
    // By the year's gross loss and its recoveries.
    let (mut years, mut chance, mut net) = (BTreeMap::from([((0, 0), 1.0)]), (-rate).exp(), [0.0; 300]);
    for count in 1..25 {
        let mut next = BTreeMap::new();
        for (&(gross, recovered), &weight) in &years {
            net[(gross - (recovered - 2i32).clamp(0, 6)) as usize] += chance * weight;
            for loss in losses {
                *next.entry((gross + loss, recovered + (loss - 2i32).clamp(0, 4))).or_default() += weight / 4.0;
            }
        }
        (years, chance) = (next, chance * rate / f64::from(count));
    }
    let cover = json!({"deductible": 2, "limit": 4, "annual_deductible": 2, "annual_limit": 6});
    let found = result("lda", &covered(rate, &json!({"empirical": {"losses": losses}}), &cover));
    let var = (0..300).find(|&amount| net[..=amount].iter().sum::<f64>() >= 0.99).unwrap();
    let beyond: f64 = net[var..].iter().enumerate().map(|(over, chance)| over as f64 * chance).sum();
    assert_near(&found, "total.levels.1.var", var as f64, 1e-12);
    assert_near(&found, "total.levels.1.es", var as f64 + beyond / 0.01, 1e-8);
}

#[test]
fn every_kind_of_term_agrees_with_simulation() {
    let (lognormal, pareto) =
        (json!({"lognormal": {"mu": 9, "sigma": 1.3}}), json!({"pareto": {"shape": 2.6, "scale": 3e4}}));
    for (rate, severity, cover) in [
        (0.3, &lognormal, json!({"deductible": 5e3, "annual_limit": 1e5})),
        (8.0, &lognormal, json!({"limit": 2e4, "annual_deductible": 3e4})),
        (20.0, &pareto, json!({"deductible": 1e4, "annual_deductible": 2e5})),
        (20.0, &pareto, json!({"deductible": 1e4, "limit": 6e4, "annual_deductible": 5e4, "annual_limit": 2e5})),
        (600.0, &lognormal, json!({"deductible": 1e4, "annual_limit": 7e6})),
        (600.0, &lognormal, json!({"deductible": 1e4, "limit": 1e5, "annual_limit": 1e5})),
    ] {
        let inputs = covered(rate, severity, &cover);
        let (exact, drawn) = (report("lda", &inputs), result("lda", &with(inputs, simulation(100_000, 3))));
        assert!(warnings(&exact).is_empty() && at(&exact, "summary.method") == "exact", "{cover}");
        for figure in ["0.var", "0.es", "1.var", "1.es"].map(|figure| format!("total.levels.{figure}")) {
            let slack = 2.0 * number(&drawn, &format!("{figure}_error")) / number(&drawn, &figure);
            assert_near(&exact["result"], &figure, number(&drawn, &figure), slack + 1e-4);
        }
    }
}

#[test]
fn annual_terms_far_under_the_usual_year_are_always_met() {
    let (severity, mean) =
        (json!({"lognormal": {"mu": 9.706, "sigma": 1.074}}), 250.0 * (9.706f64 + 1.074 * 1.074 / 2.0).exp());
    for amount in [1e3, 2e5, 1e6, 2e6, 3e6, 4e6] {
        for (term, net) in [("annual_deductible", amount), ("annual_limit", mean - amount)] {
            let found = report("lda", &covered(250.0, &severity, &json!({term: amount})));
            assert_near(&found, "result.total.expected_loss", net, 1e-7);
            assert!(warnings(&found).is_empty());
        }
    }
}
