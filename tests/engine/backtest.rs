//! Tests of a VaR series.

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

fn series(days: usize, level: f64, is_exception: impl Fn(usize) -> bool) -> Value {
    let day = |day: usize| json!({"pnl": if is_exception(day) { -150 } else { 20 }, "var": 100});
    json!({"days": (0..days).map(day).collect::<Vec<_>>(), "level": level})
}

/// The counts of MathWorks' example, which prints 0.46147 and 0.25866: 57 exceptions, 4 of them after another.
#[test]
fn kupiec_and_christoffersen_as_published() {
    let inputs = series(1043, 0.95, |day| (day % 19 == 5 && day < 1000) || (day % 19 == 6 && day < 70));
    let found = result("backtest", &inputs);
    assert_eq!(found["exceptions"], 57);
    assert_near(&found, "kupiec.statistic", 0.461_466_395_3, 1e-8);
    assert_near(&found, "kupiec.p_value", 0.496_939_447_7, 1e-8);
    assert_near(&found, "independence.statistic", 0.258_663_152_6, 1e-8);
    assert_near(&found, "conditional_coverage.p_value", 0.697_631_136_3, 1e-8);
    assert!(found["basel"].is_null());
}

#[test]
fn no_exception_and_nothing_but_exceptions_are_ordinary_results() {
    for (is_exception, chance, zone) in [(false, 0.99f64, "green"), (true, 0.01, "red")] {
        let found = result("backtest", &series(250, 0.99, |_| is_exception));
        assert_near(&found, "kupiec.statistic", -500.0 * chance.ln(), 1e-9);
        assert_near(&found, "independence.statistic", 0.0, 0.0);
        assert_eq!(at(&found, "basel.zone"), zone);
    }
}

/// Appendix 1 of Fulci and Odello (2003), with the chance in per cent of more exceptions than these.
#[test]
fn the_traffic_light_counts_the_last_250_days() {
    for (count, zone, multiplier, more) in [
        (4, "green", 3.0, 10.78),
        (5, "yellow", 3.4, 4.12),
        (6, "yellow", 3.5, 1.37),
        (7, "yellow", 3.65, 0.40),
        (8, "yellow", 3.75, 0.11),
        (9, "yellow", 3.85, 0.03),
        (10, "red", 4.0, 0.005),
    ] {
        let found = result("backtest", &series(300, 0.99, |day| day < 50 + count));
        assert_eq!(found["exceptions"], 50 + count);
        assert_eq!(at(&found, "basel.zone"), zone);
        assert_near(&found, "basel.multiplier", multiplier, 0.0);
        assert!((100.0 * (1.0 - number(&found, "basel.at_most")) - more).abs() < 0.005);
    }
    let short = report("backtest", &series(249, 0.99, |day| day == 3));
    assert!(at(&short, "result.basel").is_null());
    assert_eq!(warnings(&short), ["no_traffic_light"]);
}

#[test]
fn days_go_by_date_and_a_loss_equal_to_the_var_is_no_exception() {
    let text = "Date;P&L;VaR\n15/01/2024;(100,01);100\n14/01/2024;-100;100\n13/01/2024;7;100\n";
    let found = result("backtest", &json!({"days": {"text": text}}));
    assert_eq!(at(&found, "charts.exceptions"), &json!([2]));
}

#[test]
fn each_fault_names_its_field() {
    let day = json!({"date": "2024-01-31", "pnl": 1, "var": 1});
    for (inputs, code, path) in [
        (json!({"days": []}), "too_few", "days"),
        (json!({"days": [{"pnl": 1}]}), "missing_field", "days[0].var"),
        (json!({"days": [{"pnl": 1, "var": -100}]}), "var_sign", "days[0].var"),
        (json!({"days": [day, day]}), "repeated_row", "days[1].date"),
        (json!({"days": [day], "level": 99}), "not_level", "level"),
    ] {
        assert_refused("backtest", &inputs, code, path);
    }
}

#[test]
fn no_awkward_value_panics_the_backtest() {
    survives_awkward_values("backtest", &series(250, 0.99, |day| day % 50 == 0));
}
