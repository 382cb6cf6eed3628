//! Series that would give a wrong VaR if they were taken at their word.

use serde_json::{Value, json};

use crate::support::*;

fn returns() -> Vec<f64> {
    let mut draws = Draws::new(12);
    (0..520).map(|_| 0.01 * draws.normal()).collect()
}

fn prices() -> Vec<f64> {
    returns().iter().scan(0.0, |ln: &mut f64, change| Some(100.0 * std::mem::replace(ln, *ln + change).exp())).collect()
}

fn inputs(kind: &str, values: &[f64]) -> Value {
    let rows: Vec<Value> = values.iter().map(|value| json!({"X": value})).collect();
    json!({kind: rows, "positions": {"X": 1e6}, "methods": ["historical"]})
}

fn run(kind: &str, values: &[f64]) -> Value {
    report("market_var", &inputs(kind, values))
}

const VAR: &str = "result.methods.historical.var";

#[test]
fn a_stale_price_and_weekly_steps_are_told() {
    assert_eq!(warnings(&run("prices", &prices())), Vec::<&str>::new());
    let mut frozen = prices();
    let last = frozen[489];
    frozen[490..].fill(last);
    assert_near(warning(&run("prices", &frozen), "stale_price"), "args.count", 30.0, 0.0);
    let row = |(row, price): (usize, f64)| json!({"date": format!("{}-{:02}-{:02}", 2000 + row / 48, 1 + row / 4 % 12, 1 + row % 4 * 7), "X": price});
    let weekly: Vec<Value> = prices().into_iter().enumerate().map(row).collect();
    assert_eq!(warnings(&report("market_var", &with(inputs("prices", &[]), json!({"prices": weekly})))), ["not_daily"]);
}

#[test]
fn a_code_for_a_missing_figure_is_a_gap() {
    for (kind, clean, code) in
        [("returns", returns(), -99.99), ("returns", returns(), -0.9999), ("prices", prices(), -999.0)]
    {
        let found = run(kind, &[&clean[..500], &[code], &clean[500..]].concat());
        assert_near(&found, VAR, number(&run(kind, &clean), VAR), 0.0);
        assert_eq!(warnings(&found), ["missing_code", "gaps_skipped"]);
    }
}

#[test]
fn returns_that_are_something_else_are_told_and_capital_is_never_negative() {
    let variant = |values: &[f64]| warning(&run("returns", values), "implausible_returns")["args"]["variant"].clone();
    assert_eq!(variant(&returns().iter().map(|change| 1.0 + change).collect::<Vec<_>>()), "gross");
    assert_eq!(variant(&prices()), "prices");
    assert_eq!(variant(&[returns(), vec![-77.0]].concat()), "wild");
    let gains: Vec<f64> = returns().iter().map(|change| change.abs()).collect();
    let found = run("returns", &gains);
    assert_eq!((number(&found, "result.methods.historical.capital"), warnings(&found)), (0.0, vec!["no_losing_day"]));
    let days: Vec<Value> = gains.iter().map(|gain| json!({"pnl": gain, "var": 0.02})).collect();
    assert_eq!(warnings(&report("backtest", &json!({"days": days}))), ["no_losing_day"]);
}

#[test]
fn prices_under_zero_are_offered_differences() {
    let spread: Vec<f64> = prices().iter().map(|price| price - 100.5).collect();
    let error = try_report("market_var", &inputs("prices", &spread)).unwrap_err();
    assert!(error.code() == "not_positive" && error.message().contains("absolute"), "{error}");
    let found =
        report("market_var", &with(inputs("prices", &spread), json!({"changes": "absolute", "positions": {"X": 10}})));
    let mut losses: Vec<f64> = spread[269..].windows(2).map(|pair| 10.0 * (pair[0] - pair[1])).collect();
    losses.sort_by(f64::total_cmp);
    assert_near(&found, VAR, losses[247], 1e-12);
}

#[test]
fn the_intervals_of_garch_and_evt_hold_the_true_var_and_narrow_with_the_window() {
    let ends = |window: usize, method: &str| {
        let changes = json!({"window": window, "methods": [method]});
        let found = result("market_var", &with(inputs("returns", &returns()[520 - window..]), changes));
        [0, 1].map(|end| number(&found, &format!("methods.{method}.var_interval.{end}")))
    };
    for method in ["garch", "evt"] {
        let ([low, high], short) = (ends(520, method), ends(130, method));
        assert!(
            (low..high).contains(&23_263.0) && high - low < short[1] - short[0],
            "{method}: {low} {high} {short:?}"
        );
    }
}
