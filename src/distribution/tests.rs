//! One harness for every law.

use std::sync::Arc;

use serde_json::json;

use super::{plain_terms::*, *};
use crate::field::Field;

pub fn severities() -> Vec<Severity> {
    let lognormal = json!({"lognormal": {"mu": 2, "sigma": 1.5}});
    let severities = [
        lognormal.clone(),
        json!({"lognormal": {"mu": -20, "sigma": 0.05}}),
        json!({"exponential": {"mean": 300}}),
        json!({"gamma": {"shape": 0.06, "scale": 2e5}}),
        json!({"gamma": {"shape": 40, "scale": 3}}),
        json!({"weibull": {"shape": 0.4, "scale": 10}}),
        json!({"weibull": {"shape": 3, "scale": 10}}),
        json!({"pareto": {"shape": 0.9, "scale": 1000}}),
        json!({"pareto": {"shape": 1, "scale": 1000}}),
        json!({"pareto": {"shape": 2.4, "scale": 1000}}),
        json!({"gpd": {"shape": 0.5, "scale": 7, "location": 10}}),
        json!({"gpd": {"shape": -0.3, "scale": 7, "location": 0}}),
        json!({"constant": {"amount": 5}}),
        json!({"empirical": {"losses": [4, 1, 4, 9.5, 30]}}),
        json!({"truncated": {"severity": lognormal, "minimum": 50}}),
        json!({"spliced": {"body": lognormal, "threshold": 40, "tail_probability": 0.1, "shape": 0.4, "scale": 30}}),
        json!({"spliced": {"body": {"empirical": {"losses": [1, 2, 7]}},
            "threshold": 8, "tail_probability": 0.2, "shape": 0.2, "scale": 3}}),
        json!({"pareto": {"shape": 2.02, "scale": 1000}}),
        json!({"burr": {"shape": 1.5, "power": 1.8, "scale": 1000}}),
        json!({"burr": {"shape": 0.5, "power": 0.9, "scale": 1000}}),
        json!({"burr": {"shape": 300, "power": 0.6, "scale": 1e6}}),
        json!({"loglogistic": {"shape": 1.05, "scale": 40}}),
        json!({"pert": {"minimum": 0, "most_likely": 0, "maximum": 60}}),
        json!({"pert": {"minimum": 0, "most_likely": 15, "maximum": 60}}),
        json!({"mixture": {"parts": [{"weight": 0.9, "severity": lognormal},
            {"weight": 0.1, "severity": {"constant": {"amount": 50}}}]}}),
    ];
    let checked = |severity| {
        let parsed: Severity = serde_json::from_value(severity).unwrap();
        parsed.check(&Field::default()).unwrap();
        parsed
    };
    severities.into_iter().map(checked).collect()
}

pub fn laws() -> Vec<(String, Arc<dyn Law>)> {
    let mut laws: Vec<_> = severities().iter().map(|severity| (format!("{severity:?}"), severity.law())).collect();
    let band = Band { from: 10.0, to: 60.0 };
    laws.push(("retained".into(), band.retained(laws[0].1.clone())));
    laws.push(("recovered".into(), band.recovered(laws[0].1.clone())));
    laws.push(("capped".into(), Band { from: 5000.0, to: f64::INFINITY }.retained(laws[7].1.clone())));
    laws
}

#[track_caller]
pub fn assert_values(member: impl families::Parametric, references: &[[f64; 3]]) {
    let law = member.law();
    for &[x, survival, limited_mean] in references {
        assert!((law.survival(x) / survival - 1.0).abs() < 1e-9, "survival at {x}");
        assert!((law.limited_mean(x) / limited_mean - 1.0).abs() < 1e-9, "limited mean at {x}");
    }
}

#[test]
fn quantiles_invert_both_tails() {
    for (name, law) in laws() {
        for probability in [1e-12, 1e-6, 0.003, 0.13, 0.45] {
            let high = law.quantile(Chance::above(probability));
            assert!(law.survival(high * (1.0 + 1e-9)) <= probability * (1.0 + 1e-7), "{name} {probability}");
            assert!(
                high == 0.0 || law.survival(high * (1.0 - 1e-9)) >= probability * (1.0 - 1e-7),
                "{name} {probability}"
            );
            let low = law.quantile(Chance::below(probability));
            assert!(law.cdf(low * (1.0 + 1e-9)) >= probability * (1.0 - 1e-7), "{name} {probability}");
            assert!(low == 0.0 || law.cdf(low * (1.0 - 1e-9)) <= probability * (1.0 + 1e-7), "{name} {probability}");
            assert!((law.cdf(high) + law.survival(high) - 1.0).abs() < 1e-12, "{name}");
        }
    }
}

#[test]
fn partial_means_are_integrals_of_the_survival_function() {
    for (name, law) in laws() {
        for tail in [0.5, 0.01] {
            let x = 1.01 * law.quantile(Chance::above(tail));
            let steps = 100_000;
            let sum: f64 = (0..steps).map(|k| law.survival((f64::from(k) + 0.5) * x / f64::from(steps))).sum();
            assert!((law.limited_mean(x) - sum * x / f64::from(steps)).abs() <= 1e-4 * law.limited_mean(x), "{name}");
            if law.mean().is_finite() {
                assert!((law.limited_mean(x) + law.stop_loss(x) - law.mean()).abs() < 1e-11 * law.mean(), "{name}");
            }
        }
    }
}

#[test]
fn plain_terms_come_back_from_the_sketch() {
    let field = Field::default();
    for family in [Family::Lognormal, Family::Gamma, Family::Weibull, Family::Pareto, Family::Gpd] {
        let moments = SeverityGiven::Moments { family, mean: 3e4, sd: 5e4, location: 1e3 };
        let found = sketch(&moments.severity(&field).unwrap(), 100.0, &field).unwrap();
        assert!((found.mean.unwrap() - 3e4).abs() < 1e-3 && (found.sd.unwrap() - 5e4).abs() < 1e-3, "{family:?}");
        let quantiles = SeverityGiven::Quantiles { family, typical: 1e4, rare: 4e5, one_in: 200.0, location: 1e3 };
        let found = sketch(&quantiles.severity(&field).unwrap(), 200.0, &field).unwrap();
        assert!((found.median - 1e4).abs() < 1e-3 && (found.rare - 4e5).abs() < 1e-2, "{family:?}");
    }
    let narrow = SeverityGiven::Moments { family: Family::Pareto, mean: 10.0, sd: 5.0, location: 0.0 };
    assert_eq!(narrow.severity(&field).unwrap_err().path(), "sd");
}

#[test]
fn common_units_survive_decimal_fractions() {
    assert_eq!(common_unit(&[250_000.0, 900_000.0, 21_450_000.0]), Some(50_000.0));
    assert!((common_unit(&[0.3, 0.1, 12.7]).unwrap() - 0.1).abs() < 1e-15);
    assert_eq!(common_unit(&[1.0, std::f64::consts::PI]), None);
    assert_eq!(common_unit(&[]), None);
}
