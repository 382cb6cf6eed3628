//! Reads the register, and sorts its losses into cells and periods.

use time::Date;

use super::{
    calendar::Calendar,
    group::{Entry, Group},
    model::{LOSSES, LossFit, yes_or_no},
    piles,
};
use crate::{
    analysis::Context,
    estimation::losses::Loss,
    message::{Result, message},
    operational::{
        bookings::{self, Events},
        lda::MOST_CELLS,
    },
    table::Rows,
};

const MOST_THRESHOLDS: usize = 200;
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
    let rows = model.losses.read_beside_amounts((&LOSSES, "amount"), is_unscaled, context, "losses")?;
    context.pool.yield_if_due().await;
    context.warn_all(rows.repeated());
    let events = events(model, &rows, context)?;
    let own_dates = events.iter().filter(|event| event.is_own).filter_map(|event| event.date);
    let calendar = Calendar::new(model, own_dates.clone().collect(), context)?;
    let holds = calendar.as_ref().map(|calendar| calendar.span.holding(own_dates));

    let (labels, labelled) = rows.groups("cell");
    let (mut names, mut places, mut cells) = (Vec::new(), vec![None; labels.len()], Vec::<Vec<Entry>>::new());
    let (mut too_small, mut zeros, mut outside) = (0, 0, 0);
    for &Event { row, loss, date, is_own } in &events {
        let date = date.filter(|_| is_own);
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
            cells[place].push(Entry { loss, period, is_own });
        }
    }
    context.warn_all((too_small > 0).then(|| message!("under_threshold", count = too_small)));
    context.warn_all((zeros > 0).then(|| message!("zero_losses", count = zeros)));
    context.warn_all((outside > 0).then(|| message!("outside_period", count = outside)));

    let name = if let [only] = &names[..] { only.clone() } else { String::new() };
    let pooled = Group::new(name, &cells.concat(), calendar.as_ref());
    let (count, distinct) = (pooled.losses.0.len(), pooled.losses.thresholds().len());
    rows.field.require(count >= FEWEST_LOSSES, || message!("too_few_losses", count = count, least = FEWEST_LOSSES))?;
    rows.field.require(distinct <= MOST_THRESHOLDS, || {
        message!("too_many_thresholds", count = distinct, most = MOST_THRESHOLDS)
    })?;
    let others = count - pooled.own_count as usize;
    context.warn_all((others > 0).then(|| message!("other_banks", count = others)));
    context.warn_all(piles::suspected_threshold(&pooled.plain).filter(|_| pooled.threshold == 0.0));
    let mut groups = vec![pooled];
    for (name, entries) in names.into_iter().zip(&cells).filter(|_| cells.len() > 1) {
        context.pool.yield_if_due().await;
        groups.push(Group::new(name, entries, calendar.as_ref()));
    }
    context.warn_all(groups.iter().find_map(piles::suspected_cap));
    Ok(Register { groups, calendar })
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
