//! Dates order the rows and count the years, or are asked about.

use serde_json::json;

use super::twins::*;

#[test]
fn dates_as_databases_write_them() {
    register().reads(&[
        ("EVENT_DT,LOSS_AMT", "{dd}{mon}{yyyy}:00:00:00,{amount}"),
        ("EVENT_DT,LOSS_AMT", "{dd}-{mon}-{yy},{amount}"),
        ("Date,Amount", "{dd}-{mm}-{yy},{amount}"),
        ("ts,amount", "{unix}000,{amount}"),
    ]);
}

#[test]
fn counts_of_days_or_seconds_order_a_series() {
    prices().reads(&[
        (",A,B", "{excel},{a},{b}"),
        ("DATE,A,B", "{sas},{a},{b}"),
        ("t,A,B", "{unix},{a},{b}"),
        ("A,B,Session", "{a},{b},{excel}"),
    ]);
}

#[test]
fn a_missing_or_leading_year_is_asked_about() {
    prices().asks(
        &prices().text("Date,A,B", "{dd}-{mon},{a},{b}"),
        "date_without_year",
        &["year"],
        json!({"year": 2019}),
    );
    let text = register().text("Date,Amount", "{yy}-{mm}-{dd},{amount}");
    register().asks(&text, "ambiguous_year", &["year_first"], json!({"dates": "year_first"}));
}

#[test]
fn dates_that_cannot_be_read_are_not_passed_over() {
    let rows = "{yyyy}-W{mm}-{dd}x,{a},{b}";
    assert_eq!(prices().run(json!({"text": prices().text("Date,A,B", rows)})).unwrap_err().code(), "not_date");
    prices().warns(&prices().text("Seduta,A,B", rows), "dates_unread");
}
