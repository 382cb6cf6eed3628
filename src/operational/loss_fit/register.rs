//! Reads the register, and sorts its losses into cells and periods.

use time::Date;

use super::model::{LOSSES, LossFit};
use crate::{
    analysis::Context,
    distribution::normal,
    estimation::losses::Losses,
    message::{Message, Result, message},
    operational::{
        lda::MOST_CELLS,
        period::{LossPeriod, Period},
    },
    order,
    table::{iso, words},
};

const MOST_THRESHOLDS: usize = 200;
pub const FEWEST_LOSSES: usize = 3;

/// The periods that the register covers, numbered in years or months from year 0.
pub struct Calendar {
    pub period: Period,
    first: u64,
    pub length: usize,
    pub is_dated: bool,
}

impl Calendar {
    pub fn periods_a_year(&self) -> f64 {
        if self.period == Period::Month { 12.0 } else { 1.0 }
    }

    pub fn years(&self) -> f64 {
        self.length as f64 / self.periods_a_year()
    }

    pub fn label(&self, index: usize) -> String {
        let number = self.first + index as u64;
        if self.period == Period::Month {
            format!("{}-{:02}", number / 12, number % 12 + 1)
        } else {
            number.to_string()
        }
    }

    fn number(period: Period, date: Date) -> u64 {
        let year = date.year() as u64;
        if period == Period::Month { 12 * year + u64::from(u8::from(date.month())) - 1 } else { year }
    }

    fn new(period: Period, stated: Option<LossPeriod>, dates: Option<(Date, Date)>) -> Option<Self> {
        let scale = if period == Period::Month { 12 } else { 1 };
        let stated = stated.map(|stated| (scale * stated.first_year, scale * (stated.last_year + 1) - 1));
        let (first, last) =
            stated.or(dates.map(|(first, last)| (Self::number(period, first), Self::number(period, last))))?;
        Some(Self { period, first, length: (last - first + 1) as usize, is_dated: dates.is_some() })
    }
}

/// The losses of one cell, or of all.
pub struct Group {
    pub name: String,
    pub losses: Losses,
    /// The thresholds of the bank's own losses, each with its count, from the lowest.
    pub own: Vec<(f64, f64)>,
    /// The amounts that make a plain sample from `threshold` up, in ascending order.
    pub plain: Vec<f64>,
    pub threshold: f64,
    /// The bank's own events and their sum in each period; empty without dates.
    pub counts: Vec<f64>,
    pub totals: Vec<f64>,
}

impl Group {
    pub fn own_count(&self) -> f64 {
        self.own.iter().fold(0.0, |sum, own| sum + own.1)
    }

    fn new(name: String, entries: &[Entry], calendar: Option<&Calendar>) -> Self {
        let losses = Losses::new(entries.iter().map(|entry| (entry.amount, entry.threshold)));
        let own = || entries.iter().filter(|entry| entry.is_own);
        let own_thresholds = Losses::new(own().map(|entry| (0.0, entry.threshold))).thresholds();
        let threshold = own_thresholds.first().map_or(losses.lowest_threshold(), |own| own.0);
        let mut plain: Vec<f64> = losses.complete_from(threshold).map(|loss| loss.amount).collect();
        order::ascending(&mut plain);
        let periods = calendar.filter(|calendar| calendar.is_dated).map_or(0, |calendar| calendar.length);
        let (mut counts, mut totals) = (vec![0.0; periods], vec![0.0; periods]);
        for entry in own().filter(|_| periods > 0) {
            counts[entry.period as usize] += 1.0;
            totals[entry.period as usize] += entry.amount;
        }
        Self { name, losses, own: own_thresholds, plain, threshold, counts, totals }
    }
}

#[derive(Clone, Copy)]
struct Entry {
    amount: f64,
    threshold: f64,
    period: u32,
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
    let (amounts, thresholds, dates) = (rows.numbers("amount"), rows.optional("threshold"), rows.dates("date"));
    let is_own: Vec<bool> = rows.texts("source").map(|source| !is_external(&source)).collect();
    let own_dates = || dates.iter().flatten().zip(&is_own).filter(|(_, is_own)| **is_own).map(|(date, _)| *date);
    let span = own_dates().min().zip(own_dates().max());
    let are_years = span.is_some() && own_dates().all(|date| date.ordinal() == 1);
    context.field.key("period").require(!are_years || model.period == Period::Year, || message!("no_months"))?;
    let calendar = Calendar::new(model.period, model.loss_period, span);

    let (labels, labelled) = rows.groups("cell");
    let (mut names, mut places, mut cells) = (Vec::new(), vec![None; labels.len()], Vec::<Vec<Entry>>::new());
    let (mut too_small, mut zeros, mut outside) = (0, 0, 0);
    for (row, label) in labelled.into_iter().enumerate() {
        let (amount, threshold) = (amounts[row], thresholds[row].unwrap_or(model.threshold) + 0.0);
        let dated = dates.as_ref().zip(calendar.as_ref()).filter(|_| is_own[row]);
        let period =
            dated.map(|(dates, calendar)| Calendar::number(model.period, dates[row]).wrapping_sub(calendar.first));
        if amount < threshold {
            too_small += 1;
        } else if amount == 0.0 {
            zeros += 1;
        } else if period.zip(calendar.as_ref()).is_some_and(|(period, calendar)| period >= calendar.length as u64) {
            outside += 1;
        } else {
            let place = *places[label].get_or_insert(names.len());
            if place == names.len() {
                let reason = || message!("too_many", count = place + 1, most = MOST_CELLS);
                if place == MOST_CELLS {
                    return Err(rows.refuse(row, "cell", reason()));
                }
                names.push(labels[label].clone());
                cells.push(Vec::new());
            }
            cells[place].push(Entry { amount, threshold, period: period.unwrap_or(0) as u32, is_own: is_own[row] });
        }
    }
    context.warn_all((too_small > 0).then(|| message!("under_threshold", count = too_small)));
    context.warn_all((zeros > 0).then(|| message!("zero_losses", count = zeros)));
    context.warn_all((outside > 0).then(|| message!("outside_period", count = outside)));
    context.warn_all(long_silence(own_dates().collect()).filter(|_| model.loss_period.is_none()));
    if let (Some((first, last)), None, Period::Year) = (span, model.loss_period, model.period) {
        // So many days would hardly pass without a loss if the register had been open.
        let (gap, days) = (first.ordinal() + 365 - last.ordinal().min(365), (last - first).whole_days().max(1));
        let is_partial = gap > 60 && f64::from(gap) * rows.len() as f64 / days as f64 > 10.0 && last.ordinal() > 1;
        context.warn_all(is_partial.then(|| message!("partial_years", first = &iso(first), last = &iso(last))));
    }

    let name = if let [only] = &names[..] { only.clone() } else { String::new() };
    let pooled = Group::new(name, &cells.concat(), calendar.as_ref());
    let (count, distinct) = (pooled.losses.0.len(), pooled.losses.thresholds().len());
    rows.field.require(count >= FEWEST_LOSSES, || message!("too_few_losses", count = count, least = FEWEST_LOSSES))?;
    rows.field.require(distinct <= MOST_THRESHOLDS, || {
        message!("too_many_thresholds", count = distinct, most = MOST_THRESHOLDS)
    })?;
    context.warn_all(suspected_threshold(&pooled.plain).filter(|_| pooled.threshold == 0.0));
    let mut groups = vec![pooled];
    for (name, entries) in names.into_iter().zip(&cells).filter(|_| cells.len() > 1) {
        context.pool.yield_if_due().await;
        groups.push(Group::new(name, entries, calendar.as_ref()));
    }
    Ok(Register { groups, calendar })
}

/// One mistyped year stretches the calendar, and so thins the frequency.
fn long_silence(mut dates: Vec<Date>) -> Option<Message> {
    order::by(&mut dates, |date| date.to_julian_day().into());
    let longest = dates.windows(2).max_by_key(|pair| pair[1] - pair[0])?;
    let (days, span) = ((longest[1] - longest[0]).whole_days(), (*dates.last()? - dates[0]).whole_days());
    (days > 3 * 366 && 2 * days > span)
        .then(|| message!("long_silence", from = &iso(longest[0]), to = &iso(longest[1])))
}

/// Losses that pile up just over a round amount were recorded only from there. `amounts` ascend.
fn suspected_threshold(amounts: &[f64]) -> Option<Message> {
    const FEWEST: usize = 20;
    const CHANCE: f64 = 1e-3;
    let (&least, count) = (amounts.first().filter(|_| amounts.len() >= FEWEST)?, amounts.len() as f64);
    let power = 10f64.powf(least.log10().floor());
    let round =
        [10.0, 5.0, 3.0, 2.5, 2.0, 1.5, 1.0].into_iter().map(|step| step * power).find(|&round| round <= least)?;
    let spacing = (amounts[10] / least).ln() / 10.0;
    let mean = amounts.iter().map(|amount| amount.ln()).sum::<f64>() / count;
    let sd = (amounts.iter().map(|amount| (amount.ln() - mean).powi(2)).sum::<f64>() / count).sqrt();
    // Of the usual families, the lognormal leaves the fewest small losses.
    let none_under = normal::survival((least.ln() - mean) / sd).powf(count);
    ((least / round).ln() <= 4.0 * spacing && none_under < CHANCE)
        .then(|| message!("threshold_suspected", threshold = round))
}

fn is_external(source: &str) -> bool {
    const MARKS: [&str; 8] =
        ["external", "ext", "esterno", "esterna", "esterni", "esterne", "external data", "dati esterni"];
    !source.is_empty() && MARKS.contains(&words(source).as_str())
}
