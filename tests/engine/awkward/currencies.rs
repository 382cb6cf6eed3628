//! Two currencies never add up.

use serde_json::json;

use super::twins::*;
use crate::support::*;

#[test]
fn a_converted_column_is_taken() {
    register().reads(&[
        ("Data;Divisa;Importo;Controvalore", "{date};{currency};{local};{amount}"),
        ("Date,Loss (local),Currency,Loss (EUR)", "{date},{local},{currency},{amount}"),
    ]);
}

#[test]
fn without_one_the_currencies_are_named_and_rates_are_the_cure() {
    for (header, row, yen) in [
        ("Date,Amount,Currency", "{date},{local},{currency}", "JPY"),
        ("Date,Amount,Denomination", "{date},{local},{currency}", "JPY"),
        ("Date,Amount", "{date},{currency} {local}", "JPY"),
        ("Date,Amount,Currency code", "{date},{local},{code}", "392"),
    ] {
        register().asks(&register().text(header, row), "mixed_currency", &[yen], json!({"rates": {yen: 1.0 / 160.0}}));
    }
}

#[test]
fn results_are_not_labelled_with_another_currency_in_silence() {
    let model = register().model(json!({"text": register().text("Date,Amount", "{date},${amount}")}));
    for (currency, warns) in [("EUR", true), ("USD", false), ("CAD", false)] {
        let found = try_text(&with(model.clone(), json!({"currency": currency})).to_string()).unwrap();
        assert_eq!(warnings(&found).contains(&"other_currency"), warns, "{currency}");
    }
}
