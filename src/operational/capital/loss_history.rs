//! The bank's losses, added up by year as each rule counts them.

use schemars::JsonSchema;
use serde::Serialize;

use super::OperationalCapital;
use crate::{
    analysis::Context,
    field::Field,
    message::{Result, message},
    operational::{
        loss_fit::{AMOUNT, RECOVERY},
        period::LossPeriod,
    },
    table::{Column, Kind, Link, Shape, Table},
};

const MOST_YEARS: u64 = 10;
const BASEL_3_THRESHOLD: f64 = 20_000.0;

pub const LOSSES: Shape = Shape {
    columns: &[
        AMOUNT.checked(Field::not_negative),
        Column::required("date", Kind::Date, &["data", "accounting date", "data contabile", "year", "anno"])
            .hinted(&["event date", "data evento", "month", "mese", "period", "periodo", "timestamp"])
            .favouring("accounting booking booked posting contabile contabilizzazione registrazione"),
        Column::optional(
            "other_recovery",
            Kind::Amount,
            &[
                "other recoveries",
                "altri recuperi",
                "direct recovery",
                "direct recoveries",
                "non insurance recovery",
                "non insurance recoveries",
            ],
        )
        .checked(Field::not_negative)
        .linked(Link::ComesOff("amount")),
        RECOVERY.favouring("insurance assicurativo assicurativi").linked(Link::ComesOff("amount")),
        Column::CURRENCY,
    ],
    others: None,
};

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct LossYear {
    pub year: u64,
    /// Net of all recoveries, from €20,000: what Basel III counts.
    pub net: f64,
    /// What the 2016 proposal counts, and the parts of it from events over €10m and over €100m.
    pub before_insurance: f64,
    pub over_10m: f64,
    pub over_100m: f64,
}

pub fn read(model: &OperationalCapital, context: &Context<'_>) -> Result<Vec<LossYear>> {
    model.loss_period.map_or(Ok(()), |period| period.check(&context.field.key("loss_period")))?;
    let Some(table) = &model.losses else { return Ok(Vec::new()) };
    let losses = if table.is_empty() { Vec::new() } else { rows(table, context)? };
    let Some(period) = model.loss_period.or_else(|| LossPeriod::spanning(losses.iter().map(|loss| loss.0))) else {
        return Ok(Vec::new());
    };
    let first = period.first_year.max(period.last_year + 1 - MOST_YEARS);
    let mut years: Vec<LossYear> =
        (first..=period.last_year).map(|year| LossYear { year, ..LossYear::default() }).collect();
    let mut left_out = 0;
    for (year, before_insurance, net) in losses {
        let Some(sums) = years.iter_mut().find(|sums| sums.year == year) else {
            left_out += 1;
            continue;
        };
        let if_over = |bound: f64| if before_insurance > bound { before_insurance } else { 0.0 };
        sums.net += if net >= BASEL_3_THRESHOLD { net } else { 0.0 };
        sums.before_insurance += before_insurance;
        sums.over_10m += if_over(1e7);
        sums.over_100m += if_over(1e8);
    }
    context
        .warn_all((left_out > 0).then(|| {
            message!("outside_years", count = left_out, first = first as f64, last = period.last_year as f64)
        }));
    Ok(years)
}

/// Each loss's year, its amount before insurance, and its net amount.
fn rows(table: &Table, context: &Context<'_>) -> Result<Vec<(u64, f64, f64)>> {
    let rows = table.read(&LOSSES, context, "losses")?;
    let (amounts, dates) = (rows.numbers("amount"), rows.dates("date").unwrap_or_default());
    let (insured, other) = (rows.optional("recovery"), rows.optional("other_recovery"));
    let loss = |(row, date): (usize, &time::Date)| {
        let before_insurance = amounts[row] - other[row].unwrap_or(0.0);
        (date.year() as u64, before_insurance, before_insurance - insured[row].unwrap_or(0.0))
    };
    let losses: Vec<_> = dates.iter().enumerate().map(loss).collect();
    rows.require("amount", &|row| (losses[row].2 < -1e-9 * amounts[row]).then(|| message!("recovery_too_large")))?;
    Ok(losses)
}
