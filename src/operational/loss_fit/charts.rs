//! The series by which a reader judges a fit. `plain` is always a sample of amounts in ascending order.

use super::{
    group::Group,
    report::{AtThreshold, Compared, FamilyCharts, FitCharts},
};
use crate::{
    distribution::{Chance, Frequency, Law},
    estimation::peaks::{self, FEWEST_PEAKS, ShapeAndScale},
    measure::sample::{Moments, Z_95},
    order,
};

/// About a hundred ranks from 0: evenly through the body, and every one of the last dozen.
fn ranks(count: usize) -> impl Iterator<Item = usize> {
    let next = move |&rank: &usize| Some(rank + (count / 60).min((count - rank) / 6).max(1));
    std::iter::successors(Some(0), move |rank| (*rank < count).then(|| next(rank)).flatten())
        .take_while(move |&rank| rank < count)
}

fn edges(plain: &[f64]) -> Vec<f64> {
    let (Some(&least), Some(&most)) = (plain.first(), plain.last()) else { return Vec::new() };
    let (bars, ratio) = ((plain.len() as f64).sqrt().clamp(5.0, 40.0) as u32, (most / least).max(1.1));
    (0..=bars).map(|bar| least * ratio.powf(f64::from(bar) / f64::from(bars))).collect()
}

pub fn qq(law: &dyn Law, threshold: f64, plain: &[f64]) -> Vec<Compared> {
    let (kept, count) = (law.survival(threshold), plain.len() as f64);
    let fitted = |rank: usize| law.quantile(Chance::above(kept * (count - rank as f64 - 0.5) / count));
    ranks(plain.len()).map(|rank| Compared { fitted: fitted(rank), observed: plain[rank] }).collect()
}

pub fn of_family(law: &dyn Law, threshold: f64, plain: &[f64], exceedance: &[f64]) -> FamilyCharts {
    let scale = plain.len() as f64 / law.survival(threshold);
    let pp = |rank: usize| Compared {
        fitted: 1.0 - exceedance[rank],
        observed: (rank as f64 + 0.5) / exceedance.len() as f64,
    };
    FamilyCharts {
        expected: edges(plain).windows(2).map(|bar| scale * (law.survival(bar[0]) - law.survival(bar[1]))).collect(),
        pp: ranks(exceedance.len()).map(pp).collect(),
        qq: qq(law, threshold, plain),
    }
}

pub fn of_group(group: &Group) -> FitCharts {
    let (plain, edges) = (&group.plain, edges(&group.plain));
    let below = |edge: usize| match edge + 1 == edges.len() {
        true => plain.len(),
        false => plain.partition_point(|&amount| amount < edges[edge]),
    };
    let counts = (1..edges.len()).map(|edge| below(edge) - below(edge - 1)).collect();
    FitCharts { counts, mean_excess: mean_excess(plain), stability: stability(group), edges }
}

/// Thresholds at some of the amounts, each with the rank of the first amount over it.
fn thresholds(plain: &[f64]) -> Vec<(f64, usize)> {
    let mut all: Vec<_> =
        ranks(plain.len()).map(|rank| (plain[rank], plain.partition_point(|&x| x <= plain[rank]))).collect();
    all.dedup();
    all
}

fn mean_excess(plain: &[f64]) -> Vec<AtThreshold> {
    let (mut over, mut end, mut points) = (Moments::default(), plain.len(), Vec::new());
    for (threshold, start) in thresholds(plain).into_iter().rev() {
        over.merge(Moments::of(&plain[start..std::mem::replace(&mut end, start)]));
        let exceedances = plain.len() - start;
        points.extend((exceedances >= 3).then(|| AtThreshold {
            threshold,
            exceedances,
            value: over.mean - threshold,
            error: over.mean_error(),
        }));
    }
    points.reverse();
    points
}

fn stability(group: &Group) -> Vec<AtThreshold> {
    let (plain, losses) = (&group.plain, group.losses.merged(0.01));
    let candidates = thresholds(plain)
        .into_iter()
        .filter(|(_, start)| (2 * FEWEST_PEAKS..=plain.len() * 3 / 4).contains(&(plain.len() - start)));
    let point = |(threshold, start): (f64, usize)| {
        let fitted = peaks::by_likelihood(&losses, threshold)?;
        let (value, error) = (ShapeAndScale::of(&fitted.severity)?.shape, Z_95 * fitted.standard_errors?["shape"]);
        Some(AtThreshold { threshold, exceedances: plain.len() - start, value, error })
    };
    candidates.step_by(if plain.len() > 100 { 3 } else { 1 }).filter_map(point).collect()
}

/// The PP and the QQ plot of counts.
pub fn of_counts(frequency: Frequency, counts: &[f64]) -> (Vec<Compared>, Vec<Compared>) {
    let mut sorted = counts.to_vec();
    order::ascending(&mut sorted);
    let reach = 9.0 * frequency.variance().sqrt() + 20.0;
    let first = (frequency.mean() - reach).max(0.0) as u64;
    let running = |sum: &mut f64, count| {
        *sum += frequency.ln_probability(count).exp();
        Some(sum.min(1.0))
    };
    let cdf: Vec<f64> = (first..(frequency.mean() + reach) as u64).take(3_000_000).scan(0.0, running).collect();
    let periods = sorted.len() as f64;
    let pp = |rank: usize| Compared {
        fitted: (sorted[rank] as u64).checked_sub(first).map_or(0.0, |at| cdf.get(at as usize).copied().unwrap_or(1.0)),
        observed: sorted.partition_point(|&count| count <= sorted[rank]) as f64 / periods,
    };
    let qq = |rank: usize| Compared {
        fitted: (first as usize + cdf.partition_point(|&below| below < (rank as f64 + 0.5) / periods)) as f64,
        observed: sorted[rank],
    };
    (ranks(sorted.len()).map(pp).collect(), ranks(sorted.len()).map(qq).collect())
}
