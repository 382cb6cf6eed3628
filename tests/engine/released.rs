//! Holds the released examples to their figures, and a seeded simulation of each kind to its bits.
//! "Pins" in `docs/architecture.md` says when and how they may change.

use std::{collections::BTreeMap, env, fs, path::Path};

use serde_json::{Value, json};

use crate::{
    released_pin::{Hold, Pin, hash},
    released_repin::objections,
    support::*,
};

const FOLDER: &str = "tests/fixtures/format-1";
/// Elsewhere the system's `exp` and the FFT round differently, so figures are held only to their stated errors.
const ROUNDS_AS_PINNED: bool = cfg!(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu"));

/// The hash of each released example's file, by name.
fn released_hashes() -> BTreeMap<String, String> {
    serde_json::from_slice(&fs::read(format!("{FOLDER}/examples.json")).unwrap()).unwrap()
}

/// An example as it was released: from `examples/` until it is edited there, and then from its frozen copy.
fn released(name: &str) -> Value {
    let (frozen, wanted) = (format!("{FOLDER}/examples/{name}.json"), &released_hashes()[name]);
    let mut files = [&frozen, &format!("examples/{name}.json")].map(fs::read).into_iter().flatten();
    let file = files.find(|file| hash(file) == *wanted);
    let file = file.unwrap_or_else(|| panic!("examples/{name}.json has changed. Keep the released file as {frozen}"));
    serde_json::from_slice(&file).unwrap()
}

/// What is wrong with the model's report. `TAILCAP_REPIN` names the checkout in which to pin it again instead.
fn faults(name: &str, model: &Value, hold: Hold) -> Vec<String> {
    let found = match try_text(&model.to_string()) {
        Ok(report) => Pin::of(&report, hold),
        Err(error) => return vec![format!("it is refused: {error}")],
    };
    let path = format!("{FOLDER}/pins/{name}.json");
    let pinned = fs::read(&path).ok().map(|file| serde_json::from_slice::<Pin>(&file).unwrap());
    if let Some(checkout) = env::var_os("TAILCAP_REPIN") {
        return repin(&Path::new(&checkout).join(path), pinned, &found, hold);
    }
    match pinned {
        None => vec!["it has no pin".to_owned()],
        Some(pinned) if !ROUNDS_AS_PINNED => objections(&pinned, &found),
        Some(pinned) => {
            let moves = pinned.moved(&found, hold).into_iter().map(|path| pinned.describe_move(&found, path));
            pinned.breaches(&found).into_iter().chain(moves).collect()
        }
    }
}

fn repin(file: &Path, pinned: Option<Pin>, found: &Pin, hold: Hold) -> Vec<String> {
    if !ROUNDS_AS_PINNED {
        return vec!["pins are made on x86-64 Linux".to_owned()];
    }
    if let Some(pinned) = pinned {
        let (objections, moved) = (objections(&pinned, found), pinned.moved(found, hold));
        if !objections.is_empty() {
            return objections;
        }
        if !moved.is_empty() {
            println!("{} moves: {}", file.display(), moved.join(", "));
        }
    }
    fs::create_dir_all(file.parent().unwrap()).unwrap();
    fs::write(file, found.to_text()).unwrap();
    Vec::new()
}

fn assert_pinned(models: impl Iterator<Item = (String, Value)>, hold: Hold) {
    let named = |(name, model): (String, Value)| {
        faults(&name, &model, hold).into_iter().map(move |fault| format!("{name}: {fault}"))
    };
    let faults: Vec<_> = models.flat_map(named).collect();
    assert!(faults.is_empty(), "{}\nSee \"Pins\" in docs/architecture.md.", faults.join("\n"));
}

#[test]
fn the_released_examples_keep_their_fields_figures_and_warnings() {
    assert_pinned(released_hashes().into_keys().map(|name| (name.clone(), released(&name))), Hold::Figures);
}

/// A cell for each way of drawing a count or a loss.
fn cells_of_every_family() -> Value {
    let lognormal = json!({"lognormal": {"mu": 7, "sigma": 1.2}});
    let severities = [
        json!({"exponential": {"mean": 900}}),
        json!({"gamma": {"shape": 0.7, "scale": 900}}),
        json!({"weibull": {"shape": 0.8, "scale": 700}}),
        json!({"pareto": {"shape": 3.5, "scale": 1000}}),
        json!({"gpd": {"shape": 0.2, "scale": 500, "location": 100}}),
        json!({"constant": {"amount": 250}}),
        json!({"empirical": {"losses": [100, 450, 3000]}}),
        json!({"truncated": {"severity": lognormal, "minimum": 500}}),
        json!({"spliced": {"body": lognormal, "threshold": 5000, "tail_probability": 0.1, "shape": 0.2, "scale": 4000}}),
        lognormal,
    ];
    let frequencies = [
        json!({"poisson": {"mean": 3}}),
        json!({"negative_binomial": {"size": 2, "prob": 0.3}}),
        json!({"binomial": {"trials": 20, "prob": 0.2}}),
        json!({"poisson": {"mean": 80}}),
    ];
    let cell = |(severity, frequency)| json!({"frequency": frequency, "severity": severity});
    severities.iter().zip(frequencies.iter().cycle()).map(cell).collect()
}

#[test]
fn a_seeded_simulation_of_each_kind_keeps_its_bits() {
    let seeded = |changes| with(simulation(50_000, 7), changes);
    let method = |settings| json!({"method": {"simulation": with(json!({"seed": 7}), settings)}});
    let joined = |dependence| seeded(json!({"dependence": dependence, "levels": [0.99]}));
    let bond = |rating| json!({"rating": rating, "face": 100, "coupon": 0.06, "maturity": 3, "recovery": 0.5, "recovery_sd": 0.25});
    let kinds = [
        ("plain", "lda/robbery", seeded(json!({}))),
        ("families", "lda/robbery", with(joined(json!("independent")), json!({"cells": cells_of_every_family()}))),
        ("importance", "lda/heavy-tail", method(json!({"years": 50_000, "sampling": "importance"}))),
        ("precision", "lda/robbery", with(method(json!({"precision": 0.002})), json!({"levels": [0.99]}))),
        ("comonotonic", "lda/eight-cells", joined(json!("comonotonic"))),
        ("gaussian", "lda/eight-cells", joined(json!({"gaussian": {"correlation": 0.3}}))),
        ("student", "lda/eight-cells", joined(json!({"student": {"correlation": 0.3, "dof": 4}}))),
        ("clayton", "lda/eight-cells", joined(json!({"clayton": {"theta": 2}}))),
        ("insurance", "insurance/robbery", simulation(20_000, 7)),
        ("credit-metrics-matrix", "credit_metrics/three-bonds-2005", seeded(json!({}))),
        ("credit-metrics-factors", "credit_metrics/book", simulation(20_000, 7)),
        ("credit-metrics-recoveries", "credit_metrics/two-bonds", seeded(json!({"bonds": [bond("B"), bond("CCC")]}))),
        ("portfolio-view", "credit_portfolio_view/two-segments", simulation(20_000, 7)),
        ("portfolio-view-direct", "credit_portfolio_view/direct", simulation(20_000, 7)),
        ("bootstrap", "loss_fit/pooled", json!({"bootstrap": {"replicates": 199, "seed": 7}})),
    ];
    let model = |(kind, example, changes): (&str, &str, Value)| {
        let mut model = released(example);
        let inputs = &mut model["analysis"][example.split_once('/').unwrap().0];
        *inputs = with(inputs.take(), changes);
        (format!("streams/{kind}"), model)
    };
    assert_pinned(kinds.into_iter().map(model), Hold::Bits);
}
