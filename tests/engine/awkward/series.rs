//! Prices as vendors lay them out.

use serde_json::json;

use super::twins::*;
use crate::support::*;

#[test]
fn stacked_headers_long_form_and_dates_apart() {
    prices().reads(&[
        ("Ticker,A,A,B,B\nPrice,Open,Close,Open,Close\nDate,,,,", "{date},1,{a},2,{b}"),
        ("Ticker,Date,Open,Close,Volume", "A,{date},1,{a},500\nB,{date},2,{b},700"),
        ("Data;Titolo;Quotazione", "{dd}/{mm}/{yyyy};A;{a}\n{dd}/{mm}/{yyyy};B;{b}"),
        ("A,,B,\nDate,PX_LAST,Date,PX_LAST", "{date},{a},{date},{b}"),
    ]);
}

#[test]
fn each_asset_is_joined_by_its_own_dates() {
    let records = prices().records;
    let row = |(first, second)| fill("{date},{a},", first) + &fill("{excel},{b}\n", second);
    let rows: String = records.iter().zip(records.iter().rev()).map(row).collect();
    let found = prices().assert_same(json!({"text": format!("Date A,A,Date B,B\n{rows}")}), &[]);
    assert_eq!(at(&found, "tables.0.layout"), "dates_apart");
}

#[test]
fn dividends_and_footers_are_left_out_and_listed() {
    let text = prices().clean().replacen("\n2019-02-26", "\n2019-02-26,0.24 Dividend\n2019-02-26", 1);
    let text = text + "*Close price adjusted for splits.\n";
    let found = prices().assert_same(json!({"text": text}), &["rows_skipped", "rows_skipped"]);
    assert_eq!(
        at(&found, "tables.0.left_out.0"),
        &json!({"reason": "corporate_action", "count": 1, "lines": [5], "text": "0.24 Dividend"})
    );
}
