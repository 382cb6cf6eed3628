//! Reads a book of exposures.

use schemars::JsonSchema;
use serde::Serialize;

use super::standardised::Grade;
use crate::{
    analysis::Context,
    credit::{AGENCIES, EAD, LGD, MATURITY, MOST_EXPOSURES, PD},
    field::Field,
    message::Result,
    table::{Column, Kind, Shape, Table, words},
};

pub const EXPOSURES: Shape = Shape {
    columns: &[
        Column::NAME,
        Column::required("class", Kind::Text, &["classe", "asset class", "exposure class", "portafoglio"])
            .hinted(&["segment", "segmento", "portfolio", "exposure type", "counterparty type", "tipo controparte"])
            .labelled(
                |label| Class::of(label).is_some(),
                &["corporate", "bank", "sovereign", "mortgage", "revolving", "other_retail"],
            ),
        EAD,
        PD,
        LGD,
        Column { is_required: false, ..MATURITY }.checked(|field, years| field.within(years, 0.0, 100.0)),
        // The rule's bounds on sales are in euros, whatever the exposures are in.
        Column { shares_unit: false, ..Column::optional("sales", Kind::Amount, &["turnover", "fatturato"]) }
            .checked(Field::not_negative),
        Column::optional("rating", Kind::Text, &[])
            .hinted(AGENCIES)
            .favouring("external esterno agency agenzia")
            .labelled(|label| Grade::of(label).is_some(), &["AAA", "AA", "A", "BBB", "BB", "B", "CCC", "NR"]),
        Column::optional("loan_to_value", Kind::Fraction, &["ltv"])
            .checked(|field, ratio| field.within(ratio, 0.0, 5.0))
            .usually(0.05, 2.0),
        Column::CURRENCY,
    ],
    others: None,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "ExposureClass")]
pub enum Class {
    Corporate,
    Bank,
    Sovereign,
    Mortgage,
    Revolving,
    OtherRetail,
}

const CLASSES: [(Class, &[&str]); 6] = [
    (Class::Corporate, &["corporate", "corporates", "impresa", "imprese"]),
    (Class::Bank, &["bank", "banks", "banca", "banche", "institution", "institutions"]),
    (Class::Sovereign, &["sovereign", "sovereigns", "sovrano", "sovrani", "stato", "stati"]),
    (Class::Mortgage, &["mortgage", "mortgages", "residential mortgage", "residential mortgages", "mutuo", "mutui"]),
    (Class::Revolving, &["revolving", "qrre", "rotativo"]),
    (Class::OtherRetail, &["other retail", "altro retail", "altro dettaglio"]),
];

impl Class {
    fn of(label: &str) -> Option<Self> {
        let plain = words(label);
        CLASSES.iter().find(|known| known.1.contains(&plain.as_str())).map(|known| known.0)
    }
}

#[derive(Clone)]
pub struct Loan {
    pub name: String,
    pub class: Class,
    pub ead: f64,
    pub pd: f64,
    pub lgd: f64,
    pub maturity: f64,
    pub sales: Option<f64>,
    pub grade: Grade,
    pub loan_to_value: Option<f64>,
}

/// `own_amount` is the largest of the model's other amounts, such as its own funds.
pub fn read(table: &Table, own_amount: f64, context: &Context<'_>) -> Result<Vec<Loan>> {
    // No bank's capital is under a two-thousandth of its loans.
    let is_unscaled = |_, ead: &[f64]| own_amount > 0.0 && 2000.0 * own_amount < ead.iter().sum();
    let rows = table.read_beside_amounts((&EXPOSURES, "ead"), is_unscaled, context, "exposures")?;
    rows.field.count(rows.len(), 1, MOST_EXPOSURES)?;
    let [ead, pd, lgd] = ["ead", "pd", "lgd"].map(|name| rows.numbers(name));
    let [maturity, sales, loan_to_value] = ["maturity", "sales", "loan_to_value"].map(|name| rows.optional(name));
    let loan = |(row, ((name, class), rating)): (usize, ((String, String), String))| {
        Some(Loan {
            name,
            class: Class::of(&class)?,
            ead: ead[row],
            pd: pd[row],
            lgd: lgd[row],
            maturity: maturity[row].unwrap_or(2.5),
            sales: sales[row],
            grade: Grade::of(&rating)?,
            loan_to_value: loan_to_value[row],
        })
    };
    // The reader has refused every label that is not known.
    Ok(rows.names().zip(rows.texts("class")).zip(rows.texts("rating")).enumerate().filter_map(loan).collect())
}
