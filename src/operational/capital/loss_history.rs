//! The bank's losses, added up by year as each rule counts them.

use schemars::JsonSchema;
use serde::Serialize;
use time::Date;

use super::OperationalCapital;
use crate::{
    analysis::Context,
    field::Field,
    message::{Result, message},
    operational::{
        bookings::{self, EVENT_ID, Events, SOURCE},
        loss_fit::{AMOUNT, RECOVERY},
        period::{Period, Span},
    },
    table::{Column, Kind, Link, Shape, Table},
};

const MOST_YEARS: u32 = 10;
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
        EVENT_ID,
        SOURCE.exactly_headed(),
        Column::CURRENCY,
    ],
    others: None,
};

#[derive(Clone, Debug, Default, Serialize, JsonSchema)]
pub struct LossYear {
    pub year: u64,
    /// How much of the year the loss period covers.
    pub share: f64,
    /// Net of all recoveries, from events of €20,000 or more: what Basel III counts.
    pub net: f64,
    /// What the 2016 proposal counts, and the parts of it from events over €10m and over €100m.
    pub before_insurance: f64,
    pub over_10m: f64,
    pub over_100m: f64,
}

/// How many years these are, with a part year for its share.
pub fn length(years: &[LossYear]) -> f64 {
    years.iter().fold(0.0, |sum, year| sum + year.share)
}

/// A row's amounts, each beside the total of its event.
struct Booking {
    date: Date,
    before_insurance: (f64, f64),
    net: (f64, f64),
}

pub fn read(model: &OperationalCapital, context: &Context<'_>) -> Result<Vec<LossYear>> {
    let stated = model.loss_period.as_ref().map(|period| period.span(&context.field.key("loss_period"))).transpose()?;
    let Some(table) = &model.losses else { return Ok(Vec::new()) };
    let bookings = if table.is_empty() { Vec::new() } else { bookings(table, context)? };
    let dates = bookings.iter().map(|booking| booking.date);
    let Some(span) = stated.or_else(|| Span::around(dates.clone(), Period::Year)) else { return Ok(Vec::new()) };
    let (start, last) = span.numbers(Period::Year).into_inner();
    let first = start.max((last + 1).saturating_sub(MOST_YEARS));
    let year = |year: u32| LossYear { year: year.into(), share: span.share(Period::Year, year), ..LossYear::default() };
    let (mut years, holds): (Vec<LossYear>, _) = ((first..=last).map(year).collect(), span.holding(dates));
    let (mut left_out, mut largest) = (0, None::<f64>);
    for &Booking { date, before_insurance, net } in &bookings {
        let Some(sums) = years.iter_mut().find(|sums| sums.year == date.year() as u64 && holds(date)) else {
            left_out += 1;
            continue;
        };
        let if_over = |bound: f64| if before_insurance.1 > bound { before_insurance.0 } else { 0.0 };
        sums.net += if net.1 >= BASEL_3_THRESHOLD { net.0 } else { 0.0 };
        sums.before_insurance += before_insurance.0;
        sums.over_10m += if_over(1e7);
        sums.over_100m += if_over(1e8);
        largest = Some(before_insurance.1.max(largest.unwrap_or(0.0)));
    }
    context.warn_all(
        (left_out > 0)
            .then(|| message!("outside_years", count = left_out, first = f64::from(first), last = f64::from(last))),
    );
    context.warn_all(match largest {
        None => Some(message!("amounts_look_small.no_losses")),
        Some(largest) => {
            (largest < BASEL_3_THRESHOLD).then(|| message!("amounts_look_small.losses", largest = largest))
        }
    });
    Ok(years)
}

/// Those of the bank's own losses.
fn bookings(table: &Table, context: &Context<'_>) -> Result<Vec<Booking>> {
    let rows = table.read(&LOSSES, context, "losses")?;
    context.warn_all(rows.repeated());
    let (amounts, dates) = (rows.numbers("amount"), rows.dates("date").unwrap_or_default());
    let less = |amounts: &[f64], name: &str| -> Vec<f64> {
        let left = |(amount, recovered): (&f64, Option<f64>)| match amount - recovered.unwrap_or(0.0) {
            left if left.abs() <= 1e-9 * amount.abs() => 0.0,
            left => left,
        };
        amounts.iter().zip(rows.optional(name)).map(left).collect()
    };
    let before_insurance = less(&amounts, "other_recovery");
    let net = less(&before_insurance, "recovery");
    let is_single = !rows.has("event_id");
    rows.require("amount", &|row| (is_single && net[row] < 0.0).then(|| message!("recovery_too_large")))?;
    let is_own = bookings::are_own(&rows, context);
    let others = is_own.iter().filter(|is_own| !**is_own).count();
    context.warn_all((others > 0).then(|| message!("other_banks.left_out", count = others)));
    let events = Events::of(&rows, &is_own, context);
    let (whole_net, whole_before_insurance) = (events.totals(&net, &rows)?, events.totals(&before_insurance, &rows)?);
    let booking = |(row, &date): (usize, &Date)| Booking {
        date,
        before_insurance: (before_insurance[row], whole_before_insurance[row]),
        net: (net[row], whole_net[row]),
    };
    Ok(dates.iter().enumerate().filter(|(row, _)| is_own[*row]).map(booking).collect())
}
