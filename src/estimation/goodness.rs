//! How far losses lie from a fitted law, and how far they would lie by chance.

use rand::{Rng, RngExt};
use rand_distr::Open01;

use super::{losses::Losses, severity::refitted};
use crate::{
    distribution::{Chance, Family, Law, Severity, families::Gpd},
    order,
};

/// Each loss's probability of being exceeded, given its threshold, from the smallest loss to the largest.
/// These are uniform if the law is right.
pub fn exceedance(losses: &Losses, law: &dyn Law) -> Vec<f64> {
    let groups = losses.0.chunk_by(|a, b| a.threshold == b.threshold);
    let each = groups.flat_map(|group| {
        let kept = law.survival(group[0].threshold);
        group.iter().map(move |loss| (law.survival(loss.amount) / kept).min(1.0))
    });
    let mut chances: Vec<f64> = each.collect();
    order::ascending(&mut chances);
    chances.reverse();
    chances
}

/// Kolmogorov–Smirnov (times √n), Anderson–Darling and Cramér–von Mises, from `exceedance`.
pub fn distances(exceedance: &[f64]) -> [f64; 3] {
    let n = exceedance.len() as f64;
    let (mut widest, mut logs, mut squares) = (0.0f64, 0.0, 0.0);
    for (index, &above) in exceedance.iter().enumerate() {
        let (below, middle) = (1.0 - above, (index as f64 + 0.5) / n);
        widest = widest.max((below - middle).abs() + 0.5 / n);
        squares += (below - middle).powi(2);
        // A loss exactly at its threshold would make the sum infinite.
        logs += middle * below.max(0.01 / n).ln() + (1.0 - middle) * above.max(1e-300).ln();
    }
    [widest * n.sqrt(), -n - 2.0 * logs, squares + 1.0 / (12.0 * n)]
}

/// The distances of a sample drawn from `severity` itself and then refitted, which is what makes the p-values
/// right for estimated parameters. `thresholds` gives each threshold and how many to draw over it.
pub fn by_chance(
    family: Family,
    severity: &Severity,
    thresholds: &[(f64, usize)],
    random: &mut impl Rng,
) -> Option<[f64; 3]> {
    let law = severity.law();
    let mut pairs = Vec::new();
    for &(threshold, count) in thresholds {
        let kept = law.survival(threshold);
        // Sorted here, where that is cheap, the losses and then their chances come in order.
        let mut chances: Vec<f64> = (0..count).map(|_| random.sample(Open01)).collect();
        order::ascending(&mut chances);
        let loss = |chance: f64| law.quantile(Chance::above(kept * chance)).max(threshold).max(1e-200);
        pairs.extend(chances.into_iter().rev().map(|chance| (loss(chance), threshold)));
    }
    let losses = Losses::new(pairs);
    let location = if let Severity::Gpd(Gpd { location, .. }) = *severity { location } else { 0.0 };
    Some(distances(&exceedance(&losses, &*refitted(family, &losses, location)?.law())))
}
