//! Registers that would give a wrong capital if they were taken at their word.

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

/// `count` lognormal losses in each of `years`, spread evenly through it.
pub fn losses(seed: u64, years: std::ops::Range<u32>, count: impl Fn(u32) -> u32) -> Vec<Value> {
    let (mut draws, mut rows) = (Draws::new(seed), Vec::new());
    for (year, index) in years.flat_map(|year| (0..count(year)).map(move |index| (year, index))) {
        let day = (2 * index + 1) * 168 / count(year);
        let date = format!("{year}-{:02}-{:02}", 1 + day / 28, 1 + day % 28);
        rows.push(json!({"date": date, "amount": (9.0 + 1.2 * draws.normal()).exp()}));
    }
    rows
}

fn ordinary() -> Vec<Value> {
    losses(1, 2015..2025, |_| 40)
}

fn inputs(rows: &[Value], more: Value) -> Value {
    with(json!({"losses": rows, "severity": "lognormal", "bootstrap": {"replicates": 0}}), more)
}

fn fit(rows: &[Value]) -> Value {
    report("loss_fit", &inputs(rows, json!({})))
}

fn edited(rows: Vec<Value>, edit: impl Fn(usize, f64) -> Value) -> Vec<Value> {
    let row = |(index, row): (usize, Value)| with(row.clone(), edit(index, number(&row, "amount")));
    rows.into_iter().enumerate().map(row).collect()
}

const RATE: &str = "result.frequency.yearly.poisson.mean";
const VAR: &str = "result.capital.levels.0.var";

#[test]
fn an_ordinary_register_raises_nothing() {
    assert_eq!(warnings(&fit(&ordinary())), Vec::<&str>::new());
}

#[test]
fn part_years_count_for_their_share_whether_stated_or_not() {
    let is_open = |row: &Value| ("2019-07-01"..="2024-03-31").contains(&row["date"].as_str().unwrap());
    let rows: Vec<Value> = ordinary().into_iter().filter(is_open).collect();
    let stated = inputs(&rows, json!({"loss_period": {"from": "2019-07-01", "to": "2024-03-31"}}));
    let (told, guessed) = (report("loss_fit", &stated), fit(&rows));
    for found in [&told, &guessed] {
        assert_near(found, RATE, 190.0 * 365.25 / 1736.0, 1e-9);
        assert_near(found, "result.backtest.0.periods", 4.0, 0.0);
    }
    assert_eq!((warnings(&told), warnings(&guessed)), (vec![], vec!["partial_years"]));
    let refused = |period: Value, code, path| {
        assert_refused("loss_fit", &inputs(&rows, json!({"loss_period": period})), code, path)
    };
    refused(json!({"from": "2019-07-01"}), "missing_field", "loss_period.to");
    refused(json!({"from": "1/7/2019", "to": "2024-03-31"}), "not_a_day", "loss_period.from");
    refused(json!({"from": "2024-07-01", "to": "2024-03-31"}), "ends_before_start", "loss_period.to");
}

#[test]
fn stamps_of_a_quarter_or_a_year_are_no_gap() {
    for stamps in [&["03-31", "06-30", "09-30", "12-31"][..], &["12-31"], &["06-30"]] {
        let date = |row: usize| format!("{}-{}", 2015 + row / 40, stamps[row % stamps.len()]);
        assert_near(&fit(&edited(ordinary(), |row, _| json!({"date": date(row)}))), RATE, 40.0, 0.0);
    }
}

#[test]
fn a_year_with_a_higher_threshold_saw_a_share_of_the_losses() {
    let threshold = |row: usize| if row < 1000 { 20_000.0 } else { 2000.0 };
    let mut rows = edited(losses(2, 2015..2025, |_| 200), |row, _| json!({"threshold": threshold(row)}));
    rows.retain(|row| number(row, "amount") >= number(row, "threshold"));
    let found = fit(&rows);
    let [mu, sigma] = ["mu", "sigma"].map(|name| number(&found, &format!("result.severity.lognormal.{name}")));
    let survival = |amount: f64| crate::credit_support::normal_cdf((mu - amount.ln()) / sigma);
    let rate = rows.len() as f64 / (5.0 + 5.0 * survival(20_000.0) / survival(2000.0));
    assert_near(&found, RATE, rate, 1e-7);
    assert_near(&found, "result.lda.cells.0.frequency.poisson.mean", rate, 1e-7);
    assert!(!warnings(&found).contains(&"trend"));
}

#[test]
fn a_censored_loss_was_at_least_its_amount_and_an_unmarked_pile_warns() {
    let capped = |is_marked: bool| {
        let mark = |amount: f64| if is_marked && amount > 15_000.0 { "Sì" } else { "no" };
        edited(ordinary(), |_, amount| json!({"amount": amount.min(15_000.0), "censored": mark(amount)}))
    };
    let rows = capped(true);
    let found = report("loss_fit", &inputs(&rows, json!({"bootstrap": {"replicates": 19}})));
    let whole = rows.iter().filter(|row| row["censored"] == "no").count() as f64;
    let sum: f64 = rows.iter().map(|row| number(row, "amount")).sum();
    assert_near(&found, "result.severity.exponential.mean", sum / whole, 1e-12);
    assert_near(
        &found,
        "result.severity.lognormal.sigma",
        number(&fit(&ordinary()), "result.severity.lognormal.sigma"),
        0.05,
    );
    assert_eq!(at(&found, "result.severity.lognormal.verdict"), "plausible");
    assert!(!warnings(&found).contains(&"pile_at_cap"));
    assert_near(warning(&fit(&capped(false)), "pile_at_cap"), "args.count", 400.0 - whole, 0.0);
}

#[test]
fn a_source_that_is_not_plainly_the_banks_is_named() {
    let from = |own: &str, other: &str| {
        fit(&edited(ordinary(), |row, _| json!({"source": if row % 4 == 0 { other } else { own }})))
    };
    for other in ["ORX", "Dati esterni", "DIPO 2023", "Other banks", "Group B"] {
        assert_near(&from("Interna", other), RATE, 30.0, 0.0);
    }
    assert_eq!(warning(&from("internal", "Group B"), "unknown_source")["args"]["names"], "Group B");
    let reporters = from("Branch", "External audit");
    assert_near(&reporters, RATE, 40.0, 0.0);
    assert_eq!(warning(&reporters, "unknown_source")["rank"], "caution");
}

#[test]
fn bookings_of_one_event_are_one_loss_dated_by_the_first() {
    let mut rows = edited(ordinary(), |row, amount| json!({"event_id": format!("E{row}"), "amount": amount + 500.0}));
    rows.splice(
        0..0,
        (0..400).map(|row| json!({"event_id": format!("e{row} "), "date": "2031-01-05", "amount": -500})),
    );
    let found = fit(&rows);
    assert_near(&found, VAR, number(&fit(&ordinary()), VAR), 1e-9);
    assert_eq!(warning(&found, "bookings_joined")["rank"], "note");
    rows[0]["event_id"] = json!("Another");
    assert_refused("loss_fit", &inputs(&rows, json!({})), "negative_event", "losses[0].amount");
}

#[test]
fn the_rules_hold_an_event_to_the_threshold_and_each_booking_to_its_year() {
    let losses = "event_id,date,amount,source\nA,2022-12-01,15000,\nA,2023-01-09,15000,\nB,2022-05-01,30000,\n\
        B,2024-05-01,-25000,\nC,2024-02-02,50000,\nD,2024-03-03,900000,ORX";
    let period = json!({"from": "2022-01-01", "to": "2024-06-30"});
    let inputs = json!({"business_indicator": 5e9, "losses": {"text": losses}, "loss_period": period});
    let found = result("operational_capital", &inputs);
    let nets = [0, 1, 2].map(|year| number(&found, &format!("loss_years.{year}.net")));
    assert_eq!(nets, [15_000.0, 15_000.0, 50_000.0]);
    assert_near(&found, "basel_3.loss_component", 15.0 * 80_000.0 / (2.0 + 182.0 / 365.25), 1e-12);
    survives_awkward_values("operational_capital", &inputs);
}

#[test]
fn amounts_in_millions_are_told_where_a_rule_counts_euros() {
    let variant = |inputs: Value| {
        warning(&report("operational_capital", &inputs), "amounts_look_small")["args"]["variant"].clone()
    };
    let bank = json!({"business_indicator": 35e9, "losses": [{"year": 2020, "amount": 350}]});
    assert_eq!(variant(json!({"business_indicator": 35_000})), "indicator");
    assert_eq!(variant(bank.clone()), "losses");
    assert_eq!(variant(with(bank, json!({"loss_period": {"first_year": 2010, "last_year": 2019}}))), "no_losses");
}

#[test]
fn a_loss_that_the_fit_holds_impossible_rejects_it() {
    let found = fit(&edited(ordinary(), |row, amount| json!({"amount": if row == 7 { 2e7 } else { amount }})));
    assert_near(warning(&found, "loss_beyond_fit"), "args.amount", 2e7, 0.0);
    assert_eq!(at(&found, "result.severity.lognormal.verdict"), "rejected");
    assert!(warnings(&report("lda", at(&found, "result.lda"))).contains(&"fit_doubted"));
}

#[test]
fn a_trend_gives_the_capital_at_the_latest_rate() {
    let rising = fit(&losses(3, 2015..2025, |year| 10 + 22 * (year - 2015)));
    let falling = fit(&losses(3, 2015..2025, |year| 30 + 20 * (2024 - year)));
    for (found, latest) in [(&rising, 208.0), (&falling, 30.0)] {
        assert_eq!(warnings(found), ["trend"]);
        assert_near(found, "result.capital.at_latest_rate.expected_events", latest, 1e-12);
        let cell = with(at(found, "result.lda.cells.0").clone(), json!({"frequency": {"poisson": {"mean": latest}}}));
        let var = number(&result("lda", &json!({"cells": [cell]})), "total.levels.0.var");
        assert_near(found, "result.capital.at_latest_rate.levels.0.var", var, 1e-4);
    }
    assert_eq!(warnings(&fit(&losses(3, 2020..2025, |year| 20 * (year - 2019)))), ["trend"]);
    let growing = fit(&edited(ordinary(), |row, amount| json!({"amount": amount * 1.2f64.powi(row as i32 / 40)})));
    assert_eq!(warning(&growing, "trend")["args"]["variant"], "sizes");
    assert_near(&growing, "result.size_trend.yearly_change", 0.2, 0.25);
}

#[test]
fn rows_pasted_twice_are_told_even_once_sorted() {
    let block = fit(&[ordinary(), ordinary()[100..130].to_vec()].concat());
    assert_eq!(warning(&block, "repeated_rows")["args"], json!({"count": 30.0, "first": "#101", "second": "#401"}));
    let sorted: Vec<Value> = ordinary().into_iter().flat_map(|row| [row.clone(), row]).collect();
    assert_eq!(warning(&fit(&sorted), "repeated_rows")["args"]["variant"], "paired");
}

#[test]
fn a_small_cell_borrows_only_a_severity_that_its_losses_agree_with() {
    let with_cell = |amounts: [f64; 3]| {
        let few = amounts.map(|amount| json!({"date": "2020-06-01", "amount": amount, "cell": "Fraud"}));
        let rows = [edited(ordinary(), |_, _| json!({"cell": "Errors"})), few.to_vec()].concat();
        report("loss_fit", &inputs(&rows, json!({"bootstrap": {"replicates": 39}})))
    };
    assert_eq!(at(&with_cell([3000.0, 9000.0, 40_000.0]), "result.capital.cells.1.basis"), "borrowed");
    let found = with_cell([25e6, 30e6, 35e6]);
    let cell = at(&found, "result.capital.cells.1");
    assert_near(cell, "parameters.mean", 30e6, 1e-12);
    assert!(
        number(cell, "levels.0.var") > 1e8
            && number(cell, "levels.0.var_interval.1") > 2.0 * number(cell, "levels.0.var")
    );
    assert_eq!(warning(&found, "own_severity")["args"]["cells"], " (Fraud)");
}

#[test]
fn tests_of_fit_allow_for_rounding_and_still_reject_a_wrong_family() {
    let rows =
        edited(losses(4, 2015..2025, |_| 100), |_, amount| json!({"amount": (amount / 1000.0).round() * 1000.0}));
    let found = result("loss_fit", &inputs(&rows, json!({"bootstrap": {"replicates": 99}})));
    assert_near(&found, "rounded_to", 1000.0, 0.0);
    assert_ne!(at(&found, "severity.lognormal.verdict"), "rejected");
    assert_eq!(at(&found, "severity.exponential.verdict"), "rejected");
    let coarse = fit(&edited(ordinary(), |_, amount| json!({"amount": (amount / 5000.0).ceil() * 5000.0})));
    assert_near(warning(&coarse, "coarse_amounts"), "args.unit", 5000.0, 0.0);
}

#[test]
fn no_awkward_value_panics_a_register_with_every_column() {
    let row = |row: usize, _| json!({"event_id": row / 2, "censored": row == 5, "threshold": 100 + row / 8, "cell": row / 14});
    let period = json!({"loss_period": {"from": "2020-02-01", "to": "2023-11-30"}, "severity": "best"});
    survives_awkward_values("loss_fit", &inputs(&edited(losses(5, 2020..2024, |_| 4), row), period));
}
