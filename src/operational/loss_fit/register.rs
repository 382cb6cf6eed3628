//! Reads the register, and sorts its losses into cells and periods.

use time::Date;

use super::{
    adjustment::Adjustment,
    calendar::Calendar,
    group::{Entry, Group},
    model::{LOSSES, LossFit, UNSCALED_LOSSES, yes_or_no},
    piles,
};
use crate::{
    analysis::Context,
    estimation::losses::Loss,
    field::Field,
    message::{Result, message},
    operational::{
        bookings::{self, Events},
        lda::MOST_CELLS,
    },
    table::Rows,
};

const MOST_THRESHOLDS: usize = 200;
/// Inflation and scaling make many of one.
const MOST_ADJUSTED_THRESHOLDS: usize = 5000;
const FEWEST_LOSSES: usize = 3;

/// The bookings of one loss, joined.
struct Event {
    /// The first.
    row: usize,
    loss: Loss,
    /// The earliest.
    date: Option<Date>,
    is_own: bool,
}

pub struct Register {
    /// All the losses, then each cell's if there are several.
    pub groups: Vec<Group>,
    pub calendar: Option<Calendar>,
}

pub async fn read(model: &LossFit, context: &Context<'_>) -> Result<Register> {
    // A threshold that far under the least loss, and still within the losses once scaled, is in the file's unit.
    let bound = if model.threshold > 0.0 { model.threshold } else { model.tail_threshold.unwrap_or(0.0) };
    let is_unscaled = |scale: f64, amounts: &[f64]| {
        bound > 0.0
            && amounts.iter().all(|&amount| 5.0 * bound < amount || amount == 0.0)
            && amounts.iter().any(|&amount| bound * scale < amount)
    };
    let shape = if model.external_scaling.is_some() { &LOSSES } else { &UNSCALED_LOSSES };
    let rows = model.losses.read_beside_amounts((shape, "amount"), is_unscaled, context, "losses")?;
    context.pool.yield_if_due().await;
    context.warn_all(rows.repeated());
    let mut events = events(model, &rows, context)?;
    events.retain(|event| event.is_own || !model.is_own_only);
    let own_dates = events.iter().filter(|event| event.is_own).filter_map(|event| event.date);
    let calendar = Calendar::new(model, own_dates.clone().collect(), context)?;
    let holds = calendar.as_ref().map(|calendar| calendar.span.holding(own_dates));
    let adjustment = Adjustment::new(model, &rows, calendar.as_ref(), context)?;
    adjustment.warn(events.iter().filter(|event| !event.is_own).map(|event| event.row), context);

    let (labels, labelled) = rows.groups("cell");
    let (mut names, mut places, mut cells) = (Vec::new(), vec![None; labels.len()], Vec::<Vec<Entry>>::new());
    let (mut too_small, mut zeros, mut outside) = (0, 0, 0);
    for &Event { row, loss, date: occurred, is_own } in &events {
        let date = occurred.filter(|_| is_own);
        if loss.amount < loss.threshold {
            too_small += 1;
        } else if loss.amount == 0.0 {
            zeros += 1;
        } else if date.zip(holds.as_ref()).is_some_and(|(date, holds)| !holds(date)) {
            outside += 1;
        } else {
            let place = *places[labelled[row]].get_or_insert(names.len());
            if place == names.len() {
                if place == MOST_CELLS {
                    return Err(rows.refuse(row, "cell", message!("too_many", count = place + 1, most = MOST_CELLS)));
                }
                names.push(labels[labelled[row]].clone());
                cells.push(Vec::new());
            }
            let period = date.zip(calendar.as_ref()).map_or(0, |(date, calendar)| calendar.index(date));
            let factor = adjustment.factor(&rows, row, occurred, is_own)?;
            if let Err(refusal) = Field::default().positive(factor * loss.amount) {
                return Err(rows.refuse(row, "amount", refusal.into_reason()));
            }
            cells[place].push(Entry { loss, factor, period, is_own });
        }
    }
    context.warn_all((too_small > 0).then(|| message!("under_threshold", count = too_small)));
    context.warn_all((zeros > 0).then(|| message!("zero_losses", count = zeros)));
    context.warn_all((outside > 0).then(|| message!("outside_period", count = outside)));

    // Piles show only in the amounts as they were recorded.
    let mut groups = grouped(&names, &cells, calendar.as_ref(), None, context).await;
    let (pooled, count) = (&groups[0], groups[0].losses.0.len());
    rows.field.require(count >= FEWEST_LOSSES, || message!("too_few_losses", count = count, least = FEWEST_LOSSES))?;
    let check_thresholds = |pooled: &Group, most: usize| {
        let count = pooled.losses.thresholds().len();
        rows.field.require(count <= most, || message!("too_many_thresholds", count = count, most = most))
    };
    check_thresholds(pooled, MOST_THRESHOLDS)?;
    let others = count - pooled.own_count as usize;
    context.warn_all((others > 0).then(|| message!("other_banks", count = others)));
    context.warn_all(piles::suspected_threshold(&pooled.plain).filter(|_| pooled.threshold == 0.0));
    context.warn_all(groups.iter().find_map(piles::suspected_cap));
    if cells.iter().flatten().any(|entry| entry.factor != 1.0) {
        let years = calendar.iter().flat_map(|calendar| (0..calendar.shares.len()).map(|index| calendar.year(index)));
        let prices: Vec<f64> = years.map(|year| adjustment.for_year(year)).collect();
        groups = grouped(&names, &cells, calendar.as_ref(), Some(&prices), context).await;
        check_thresholds(&groups[0], MOST_ADJUSTED_THRESHOLDS)?;
    }
    Ok(Register { groups, calendar })
}

async fn grouped(
    names: &[String],
    cells: &[Vec<Entry>],
    calendar: Option<&Calendar>,
    prices: Option<&[f64]>,
    context: &Context<'_>,
) -> Vec<Group> {
    let name = if let [only] = names { only.clone() } else { String::new() };
    let mut groups = vec![Group::new(name, &cells.concat(), calendar, prices)];
    for (name, entries) in names.iter().zip(cells).filter(|_| cells.len() > 1) {
        context.pool.yield_if_due().await;
        groups.push(Group::new(name.clone(), entries, calendar, prices));
    }
    groups
}

fn events(model: &LossFit, rows: &Rows, context: &Context<'_>) -> Result<Vec<Event>> {
    let is_own = bookings::are_own(rows, context);
    let joined = Events::of(rows, &is_own, context);
    let (amounts, thresholds) = (joined.totals(&rows.numbers("amount"), rows)?, rows.optional("threshold"));
    let (mut dates, (marks, marked)) = (rows.dates("date"), rows.groups("censored"));
    let marks: Vec<bool> = marks.iter().map(|mark| yes_or_no(mark) == Some(true)).collect();
    let mut is_censored = vec![false; rows.len()];
    for (row, &leader) in joined.leaders.iter().enumerate() {
        is_censored[leader] |= marks[marked[row]];
        dates.iter_mut().for_each(|dates| dates[leader] = dates[leader].min(dates[row]));
    }
    let event = |row: usize| {
        let loss = Loss::new(amounts[row], thresholds[row].unwrap_or(model.threshold) + 0.0);
        let date = dates.as_ref().map(|dates| dates[row]);
        Event { row, loss: Loss { is_censored: is_censored[row], ..loss }, date, is_own: is_own[row] }
    };
    Ok((0..rows.len()).filter(|&row| joined.leaders[row] == row).map(event).collect())
}
