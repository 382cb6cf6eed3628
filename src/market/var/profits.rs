//! The daily profit of constant positions, from prices or returns.

use super::{Gaps, MarketVar};
use crate::{
    analysis::Context,
    field::Field,
    market::calendar::Days,
    message::{Result, message, significant},
    table::{Column, Kind, MOST_COLUMNS, Shape, iso, series},
};

pub const PRICES: Shape = Shape { columns: &[Column::DATE, series::ASSET, series::PRICE], others: Some(Kind::Price) };
pub const RETURNS: Shape =
    Shape { columns: &[Column::DATE, series::ASSET, series::RETURN], others: Some(Kind::Return) };

/// Longer than any run of holidays.
const LONGEST_CLOSURE: i64 = 10;

/// A two-for-one split lies outside.
const USUAL_RATIOS: std::ops::Range<f64> = 0.55..1.8;

pub struct Profits {
    pub amounts: Vec<f64>,
    pub dates: Option<Vec<String>>,
}

pub fn read(model: &MarketVar, context: &Context<'_>) -> Result<Profits> {
    let (rows, are_prices) = match (&model.prices, &model.returns) {
        (Some(prices), None) => (prices.read(&PRICES, context, "prices")?, true),
        (None, Some(returns)) => (returns.read(&RETURNS, context, "returns")?, false),
        _ => {
            return Err(context.field.key("prices").refuse(message!(
                "one_of_two",
                first = "prices",
                second = "returns"
            )));
        }
    };
    let (mut days, field) = (Days::of(&rows)?, context.field.key("positions"));
    field.count(model.positions.len(), 1, MOST_COLUMNS)?;
    field.require(model.positions.values().any(|&position| position != 0.0), || message!("no_position"))?;
    let (mut held, mut names, mut gapped) = (Vec::new(), Vec::new(), Vec::new());
    for (name, &position) in &model.positions {
        field.key(name).signed(position)?;
        let column = rows.other(name, &field.key(name))?;
        if position != 0.0 {
            let values = rows.checked(column, if are_prices { Field::positive } else { Field::signed })?;
            // With a position of 1 the VaR is in the unit of the returns, whichever that is.
            if rows.may_be_percent(column, position.abs() != 1.0)? {
                context.warn(message!("returns_as_they_stand", column = column));
            }
            gapped.extend(values.contains(&None).then_some(column));
            names.push(column);
            held.push((position, values));
        }
    }
    let has_gap = |held: &[(f64, Vec<Option<f64>>)], row: usize| held.iter().any(|(_, values)| values[row].is_none());
    let gaps: Vec<usize> = days.order.iter().copied().filter(|&row| has_gap(&held, row)).collect();
    if let Some(&first) = gaps.first() {
        let first = days.dates.as_ref().map_or_else(|| rows.place(first), |dates| iso(dates[first]));
        context.warn(match model.gaps {
            Gaps::Skip => message!("gaps_skipped", count = gaps.len(), assets = &gapped.join(", "), first = &first),
            Gaps::Carry => message!("gaps_carried", count = gaps.len(), assets = &gapped.join(", "), first = &first),
        });
    }
    for (_, values) in held.iter_mut().filter(|_| model.gaps == Gaps::Carry) {
        let mut last = None;
        for &row in &days.order {
            values[row] = values[row].or(last);
            last = values[row].map(|value| if are_prices { value } else { 0.0 });
        }
    }
    days.order.retain(|&row| !has_gap(&held, row));
    if let Some(dates) = &days.dates {
        let long: Vec<_> = days
            .order
            .windows(2)
            .map(|pair| (dates[pair[0]], dates[pair[1]]))
            .filter(|(from, to)| (*to - *from).whole_days() > LONGEST_CLOSURE)
            .collect();
        context.warn_all(
            long.first().map(|&(from, to)| message!("long_gaps", count = long.len(), from = &iso(from), to = &iso(to))),
        );
    }
    for (name, (_, prices)) in names.iter().zip(&held).filter(|_| are_prices) {
        let ratio = |pair: &[usize]| prices[pair[1]].zip(prices[pair[0]]).map_or(1.0, |(now, before)| now / before);
        if let Some(pair) = days.order.windows(2).find(|pair| !USUAL_RATIOS.contains(&ratio(pair))) {
            let day = days.dates.as_ref().map_or_else(|| rows.place(pair[1]), |dates| iso(dates[pair[1]]));
            context.warn(message!("price_jump", asset = *name, change = significant(ratio(pair) - 1.0, 3), day = &day));
            break;
        }
    }
    let first = usize::from(are_prices).min(days.order.len());
    let mut amounts = vec![0.0; days.order.len() - first];
    for (position, values) in &held {
        let at = |day: usize| values[days.order[day]].unwrap_or(0.0);
        for (day, amount) in amounts.iter_mut().enumerate() {
            *amount += position * if are_prices { at(day + 1) / at(day) - 1.0 } else { at(day) };
        }
    }
    amounts.iter().try_for_each(|&amount| field.signed(amount))?;
    Ok(Profits { amounts, dates: days.labels().map(|labels| labels[first..].to_vec()) })
}
