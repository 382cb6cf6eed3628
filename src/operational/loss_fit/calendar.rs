//! The periods that a register covers.

use time::Date;

use super::model::LossFit;
use crate::{
    analysis::Context,
    message::{Message, Result, message},
    operational::period::{DAYS_A_YEAR, Period, Span},
    order,
    table::iso,
};

/// An open register would stay empty for this many expected losses once in 400 times.
const IMPLAUSIBLE_LOSSES: f64 = 6.0;
/// Holidays close a busy register for about so many days.
const LONGEST_HOLIDAY: f64 = 14.0;
const SHORTEST_SPAN: f64 = 28.0;

pub struct Calendar {
    pub period: Period,
    pub span: Span,
    /// How much of each period was observed.
    pub shares: Vec<f64>,
    pub is_dated: bool,
}

impl Calendar {
    /// From the dates of the bank's own losses. None if there are none and the model states no period.
    pub fn new(model: &LossFit, mut dates: Vec<Date>, context: &Context<'_>) -> Result<Option<Self>> {
        let (field, period) = (&context.field, model.period);
        let are_years = !dates.is_empty() && dates.iter().all(|date| date.ordinal() == 1);
        field.key("period").require(!are_years || period == Period::Year, || message!("no_months"))?;
        let stated = model.loss_period.as_ref().map(|stated| stated.span(&field.key("loss_period"))).transpose()?;
        let span = stated.or_else(|| {
            order::by(&mut dates, |date| date.to_julian_day().into());
            let whole = Span::around(dates.iter().copied(), period)?;
            let observed = observed(whole, &dates);
            context.warn_all(long_silence(&dates));
            let shortened = || message!("partial_years", first = &iso(observed.from), last = &iso(observed.to));
            context.warn_all((observed != whole).then(shortened));
            Some(observed)
        });
        Ok(span.map(|span| {
            let shares = span.numbers(period).map(|number| span.share(period, number)).collect();
            Self { period, span, shares, is_dated: !dates.is_empty() }
        }))
    }

    pub fn periods_a_year(&self) -> f64 {
        self.period.a_year().into()
    }

    pub fn years(&self) -> f64 {
        self.shares.iter().sum::<f64>() / self.periods_a_year()
    }

    fn number(&self, index: usize) -> u32 {
        self.period.number(self.span.from) + index as u32
    }

    pub fn year(&self, index: usize) -> i32 {
        self.period.span(self.number(index)).from.year()
    }

    pub fn label(&self, index: usize) -> String {
        self.period.label(self.number(index))
    }

    /// Of the period of a date within the span.
    pub fn index(&self, date: Date) -> u32 {
        self.period.number(date).saturating_sub(self.number(0))
    }

    /// `values`, one for each period, in runs of one calendar year.
    pub fn by_year<'a, T>(&self, values: &'a [T]) -> impl Iterator<Item = &'a [T]> {
        let a_year = self.period.a_year();
        let (first, rest) = values.split_at(values.len().min((a_year - self.number(0) % a_year) as usize));
        std::iter::once(first).chain(rest.chunks(a_year as usize))
    }

    /// Those of `values` whose periods are nearly whole, and so can be compared.
    pub fn of_whole_periods(&self, values: &[f64]) -> Vec<f64> {
        values.iter().zip(&self.shares).filter(|(_, share)| **share >= 0.9).map(|(value, _)| *value).collect()
    }
}

fn days(from: Date, to: Date) -> f64 {
    (to - from).whole_days() as f64
}

/// `whole` less a gap at either end in which the register cannot have been open. `dates` ascend.
fn observed(whole: Span, dates: &[Date]) -> Span {
    let (Some(&first), Some(&last)) = (dates.first(), dates.last()) else { return whole };
    let mut steps: Vec<f64> = dates.windows(2).map(|pair| days(pair[0], pair[1])).filter(|&step| step > 0.0).collect();
    order::ascending(&mut steps);
    let (length, Some(&usual_step)) = (days(first, last) + 1.0, steps.get(steps.len() / 2)) else { return whole };
    let edge = |date: Date, month_edge: Date, whole_edge: Date| {
        // A rate that rises or falls must not make its quiet end look closed.
        let near = dates.iter().filter(|&&other| days(date, other).abs() < DAYS_A_YEAR).count() as f64;
        let rate = (near / length.min(DAYS_A_YEAR)).min(dates.len() as f64 / length);
        // Dates may be stamps of a week, a month or a quarter, and a seasonal business has such a gap every year.
        let gap = days(date, whole_edge).abs();
        let as_long = steps.iter().filter(|&&step| step >= 0.9 * gap).count() as f64;
        let is_usual = as_long >= (length / DAYS_A_YEAR / 2.0).max(2.0);
        let unexplained = gap - usual_step;
        if length < SHORTEST_SPAN || is_usual || unexplained <= LONGEST_HOLIDAY.max(IMPLAUSIBLE_LOSSES / rate) {
            whole_edge
        } else if days(date, month_edge).abs() <= (1.5 * usual_step).max(3.0 / rate) {
            month_edge
        } else {
            date
        }
    };
    let month = |date: Date| Period::Month.span(Period::Month.number(date));
    Span { from: edge(first, month(first).from, whole.from), to: edge(last, month(last).to, whole.to) }
}

/// One mistyped year stretches the calendar, and so thins the frequency. `dates` ascend.
fn long_silence(dates: &[Date]) -> Option<Message> {
    let longest = dates.windows(2).max_by_key(|pair| pair[1] - pair[0])?;
    let (silence, span) = (days(longest[0], longest[1]), days(dates[0], *dates.last()?));
    (silence > 3.0 * 366.0 && 2.0 * silence > span)
        .then(|| message!("long_silence", from = &iso(longest[0]), to = &iso(longest[1])))
}
