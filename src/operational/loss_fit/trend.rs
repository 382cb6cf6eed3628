//! Whether the losses move with time, which one rate and one severity for all years would hide.

use super::{
    calendar::Calendar,
    capital::{add_up, expected_loss},
    modelled::Modelled,
    report::{AtLatestRate, GroupFit, RivalLevel, Trend},
    warnings::in_brackets,
};
use crate::{
    distribution::Frequency,
    estimation::{
        counts::{self, Count},
        trend::{self, Slope},
    },
    measure::{Measures, sample::Moments},
    message::{Message, Result, message, significant},
    operational::cell::Risk,
    work::Pool,
};

/// For each of four questions: the counts and the sizes, of all losses and of any one cell.
pub const SIGNIFICANCE: f64 = 0.003;
/// From the first period to the last. A long register shows slopes that are sure, and too slight to matter.
const LEAST_CHANGE: f64 = 1.2;
/// In a shorter register months are compared, and in a longer one years, so that seasons are no trend.
const FEWEST_YEARS: f64 = 3.5;
const FEWEST_YEARS_OF_MONTHS: f64 = 1.5;
const FEWEST_LATEST_EVENTS: f64 = 20.0;

/// Of the counts and of the sizes.
pub fn of(counts: &[Count], ln_sizes: &[Moments], calendar: &Calendar, significance: f64) -> [Option<Trend>; 2] {
    let judge = |found: Option<Slope>, periods: usize, a_year: f64| {
        let matters = |found: &Slope| found.slope.abs() * (periods - 1) as f64 > LEAST_CHANGE.ln();
        let Slope { slope, p_value } = found.filter(|found| found.p_value < significance && matters(found))?;
        Some(Trend { yearly_change: (slope * a_year).min(10.0).exp_m1(), p_value })
    };
    let of_year = |periods: &[Count]| Count {
        events: periods.iter().map(|count| count.events).sum(),
        length: periods.iter().map(Count::exposure).sum(),
        seen: 1.0,
    };
    let (years, a_year): (Vec<Count>, _) = (calendar.by_year(counts).map(of_year).collect(), calendar.periods_a_year());
    let of_counts = match calendar.years() {
        FEWEST_YEARS.. => judge(trend::of_counts(&years), years.len(), 1.0),
        FEWEST_YEARS_OF_MONTHS.. => judge(trend::of_counts(counts), counts.len(), a_year),
        _ => None,
    };
    [of_counts, judge(trend::of_sizes(ln_sizes), ln_sizes.len(), a_year)]
}

/// The rate of the last year over that of all. A year with few events is joined by those before, up to half of all.
fn latest_over_mean(counts: &[Count], calendar: &Calendar) -> f64 {
    let is_enough = |latest: &&[Count]| {
        let sum = |of: fn(&Count) -> f64| latest.iter().map(of).sum::<f64>();
        sum(|count| count.length) >= 0.99 * calendar.periods_a_year()
            && sum(|count| count.events) >= FEWEST_LATEST_EVENTS
    };
    let half = counts.len() / 2;
    let latest = (half..counts.len()).rev().map(|from| &counts[from..]).find(is_enough).unwrap_or(&counts[half..]);
    Some(counts::rate(latest).0 / counts::rate(counts).0).filter(|ratio| ratio.is_finite()).unwrap_or(1.0)
}

/// The capital with a Poisson at its latest rate in each cell whose counts move, or in all if the pool's do.
pub async fn at_latest_rate(
    pool: &Pool,
    (cells, risks): (&[Modelled<'_>], &[Risk]),
    (pooled, counts): (&GroupFit, &[Vec<Count>]),
    calendar: &Calendar,
    levels: &[f64],
) -> Result<Option<AtLatestRate>> {
    let moves = |cell: &Modelled<'_>| pooled.count_trend.or(cell.cell.report.count_trend).is_some();
    if !cells.iter().any(moves) {
        return Ok(None);
    }
    let latest = |(cell, risk): (&Modelled<'_>, &Risk)| {
        let mean = risk.frequency.mean() * latest_over_mean(&counts[cell.cell.index], calendar);
        Risk { frequency: if moves(cell) { Frequency::Poisson { mean } } else { risk.frequency }, ..risk.clone() }
    };
    let risks: Vec<Risk> = cells.iter().zip(risks).map(latest).collect();
    let expected_loss = expected_loss(&risks);
    let level = |found: Measures| RivalLevel {
        level: found.level,
        var: found.var,
        unexpected_loss: found.unexpected(expected_loss),
    };
    Ok(Some(AtLatestRate {
        expected_events: risks.iter().map(|risk| risk.frequency.mean()).sum(),
        expected_loss,
        levels: add_up(pool, &risks, levels).await?.into_iter().map(level).collect(),
    }))
}

/// `groups` start with the pool. `var` is at the last level.
pub fn warnings(groups: &[GroupFit], var: f64, latest: Option<&AtLatestRate>) -> impl Iterator<Item = Message> {
    let moving = |of: fn(&GroupFit) -> Option<Trend>| {
        let first = groups.iter().find_map(of)?;
        let cells = groups.iter().filter(|group| of(&groups[0]).is_none() && of(group).is_some());
        Some((in_brackets(cells.map(|cell| cell.name.as_str())), significant(first.yearly_change, 2)))
    };
    let sign = |change: f64| if change > 0.0 { "+" } else { "" };
    let counts = moving(|group| group.count_trend).zip(latest.and_then(|latest| latest.levels.last()));
    let counts = counts.map(|((cells, change), latest)| {
        let (level, latest, var) = (latest.level, significant(latest.var, 3), significant(var, 3));
        message!(
            "trend.counts",
            cells = &cells,
            sign = sign(change),
            change = change,
            level = level,
            latest = latest,
            var = var
        )
    });
    let sizes = moving(|group| group.size_trend);
    counts.into_iter().chain(
        sizes.map(|(cells, change)| message!("trend.sizes", cells = &cells, sign = sign(change), change = change)),
    )
}
