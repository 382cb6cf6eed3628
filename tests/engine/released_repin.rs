//! When a pin may be replaced: only if its figures have moved within their stated errors.

use serde_json::{Value, json};

use crate::released_pin::{Field, Hold, Pin, has_error, is_illustration, is_within, pin_of};

/// The bootstrap states no error of its own. With 199 refits, an end of its interval is good to about a tenth of the
/// width; this allows that much in each of two runs, and a little more for skew.
const SHARE_OF_INTERVAL: f64 = 0.25;

/// Why `new` may not take the place of `old`.
pub fn objections(old: &Pin, new: &Pin) -> Vec<String> {
    let is_judged = |path: &str| has_error(path, &old.fields);
    let moved: Vec<_> = old.moved(new, Hold::Figures).into_iter().filter(|path| !is_illustration(path)).collect();
    // What is derived from a simulation or a grid moves with it, and states no error to be judged by.
    let has_cause = moved.iter().any(|path| is_judged(path) && !path.ends_with("_error"));
    let objection = |path: &&str| {
        let fault = match is_judged(path) {
            true if path.ends_with("_error") || stays_within(old, new, path) => return None,
            true => "beyond its stated error",
            false if has_cause => return None,
            false => "with no stated error to cover it",
        };
        Some(format!("{}, {fault}", old.describe_move(new, path)))
    };
    old.breaches(new).into_iter().chain(moved.iter().filter_map(objection)).collect()
}

fn stays_within(old: &Pin, new: &Pin, path: &str) -> bool {
    let (before, after) = (numbers(old, path), numbers(new, path));
    let allowed: Vec<Option<f64>> = if path.ends_with("_interval[]") {
        before
            .chunks(2)
            .flat_map(|ends| [ends[0].zip(ends[1]).map(|(low, high)| SHARE_OF_INTERVAL * (high - low)); 2])
            .collect()
    } else {
        // The two intervals must meet. A wider new error buys nothing.
        let [old, new] = [old, new].map(|pin| numbers(pin, &format!("{path}_error")));
        old.iter().zip(new).map(|(old, new)| old.map(|old| old + new.unwrap_or(0.0).min(old))).collect()
    };
    let holds = |((before, after), allowed): ((&Option<f64>, &Option<f64>), &Option<f64>)| match before.zip(*after) {
        // A null error means an infinite variance, which bounds nothing.
        Some((before, after)) => allowed.is_none_or(|allowed| is_within(before, after, allowed)),
        None => before == after,
    };
    [after.len(), allowed.len()] == [before.len(); 2] && before.iter().zip(&after).zip(&allowed).all(holds)
}

fn numbers(pin: &Pin, path: &str) -> Vec<Option<f64>> {
    match pin.fields.get(path) {
        Some(Field::Whole(values)) => values.iter().map(Value::as_f64).collect(),
        _ => Vec::new(),
    }
}

fn may_become(old: Value, new: Value) -> bool {
    objections(&pin_of(old, Hold::Figures), &pin_of(new, Hold::Figures)).is_empty()
}

#[test]
fn a_figure_may_move_only_within_its_stated_error() {
    let run = |var: f64, error: f64| json!({"var": var, "var_error": error, "unexpected_loss": var - 10.0});
    assert!(may_become(run(100.0, 2.0), run(103.0, 1.5)));
    assert!(!may_become(run(100.0, 2.0), run(104.0, 1.5)));
    assert!(!may_become(run(100.0, 2.0), run(105.0, 50.0)));
    assert!(!may_become(run(100.0, 0.0), run(100.001, 0.0)));
    assert!(may_become(json!({"var_interval": [10, 20]}), json!({"var_interval": [11, 22]})));
    assert!(!may_become(json!({"var_interval": [10, 20]}), json!({"var_interval": [11, 23]})));
}

#[test]
fn a_figure_without_an_error_may_not_move_alone() {
    let run = |capital: f64, points: &[f64]| json!({"var": 1, "var_error": 1, "capital": capital, "charts": points});
    assert!(!may_become(run(8.0, &[1.0]), run(8.001, &[1.0])));
    assert!(may_become(run(8.0, &[1.0]), run(8.0, &[1.0, 2.0])));
}
