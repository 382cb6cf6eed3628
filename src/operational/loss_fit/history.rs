//! What the periods' totals say: how the cells move together, and whether the fitted VaR held.

use super::{calendar::Calendar, capital::add_up, group::Group, report::FitBacktest};
use crate::{
    distribution::{correlation::dot, normal},
    estimation::coverage::kupiec,
    message::Result,
    operational::cell::Risk,
    order,
    work::Pool,
};

pub const FEWEST_PERIODS: usize = 5;
/// Few periods can say nothing about 99.9%, so these are tested too.
const TESTABLE_LEVELS: [f64; 2] = [0.95, 0.99];

/// The correlations of the normal scores of the ranks, which always form a valid matrix.
pub fn correlation(cells: &[Group], calendar: &Calendar) -> Option<Vec<Vec<f64>>> {
    let scores: Vec<Vec<f64>> =
        cells.iter().map(|cell| unit_scores(&calendar.of_whole_periods(&cell.totals))).collect();
    scores.first().filter(|periods| periods.len() >= FEWEST_PERIODS)?;
    let entry = |i: usize, j: usize| if i == j { 1.0 } else { dot(&scores[i], &scores[j]).clamp(-1.0, 1.0) };
    Some((0..cells.len()).map(|i| (0..cells.len()).map(|j| entry(i, j)).collect()).collect())
}

/// Centred and of length 1; all 0 if the totals never change. Ties share their middle rank.
fn unit_scores(totals: &[f64]) -> Vec<f64> {
    let mut sorted = totals.to_vec();
    order::ascending(&mut sorted);
    let rank = |total: f64| {
        (sorted.partition_point(|&x| x < total) + sorted.partition_point(|&x| x <= total) + 1) as f64 / 2.0
    };
    let scores: Vec<f64> =
        totals.iter().map(|&total| normal::quantile(rank(total) / (totals.len() + 1) as f64)).collect();
    let mean = scores.iter().sum::<f64>() / scores.len() as f64;
    let length = scores.iter().map(|score| (score - mean).powi(2)).sum::<f64>().sqrt();
    scores.iter().map(|score| if length > 1e-9 { (score - mean) / length } else { 0.0 }).collect()
}

/// `risks` are for one period.
pub async fn backtest(pool: &Pool, risks: &[Risk], totals: &[f64], levels: &[f64]) -> Result<Vec<FitBacktest>> {
    let mut levels = [&TESTABLE_LEVELS, levels].concat();
    order::ascending(&mut levels);
    levels.dedup();
    let test = |found: crate::measure::Measures| {
        let (periods, exceptions) = (totals.len(), totals.iter().filter(|&&total| total > found.var).count());
        let expected = periods as f64 * (1.0 - found.level);
        FitBacktest {
            level: found.level,
            var: found.var,
            periods,
            exceptions,
            expected,
            kupiec: kupiec(exceptions, periods, found.level),
        }
    };
    Ok(add_up(pool, risks, &levels).await?.into_iter().map(test).collect())
}
