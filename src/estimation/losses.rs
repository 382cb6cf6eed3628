//! Recorded losses, each with the threshold from which it could have been recorded.

use rand::{Rng, RngExt};
use rand_distr::Gamma;
use serde::{Deserialize, Serialize};

/// So many of the largest losses are never merged: the tail rests on them.
const KEPT_APART: usize = 200;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Loss {
    pub amount: f64,
    pub threshold: f64,
    /// How many losses this stands for.
    pub weight: f64,
    /// The loss was at least its amount.
    pub is_censored: bool,
}

impl Loss {
    pub fn new(amount: f64, threshold: f64) -> Self {
        Self { amount, threshold, weight: 1.0, is_censored: false }
    }

    /// The bits of numbers that are not negative are in the order of their values.
    fn key(&self) -> (u64, bool, u64) {
        (self.threshold.to_bits(), self.is_censored, self.amount.to_bits())
    }
}

/// By rising threshold; then the whole losses before the censored; then by rising amount.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Losses(pub Vec<Loss>);

impl FromIterator<Loss> for Losses {
    fn from_iter<I: IntoIterator<Item = Loss>>(losses: I) -> Self {
        let mut losses: Vec<Loss> = losses.into_iter().collect();
        losses.sort_unstable_by_key(Loss::key);
        Self(losses)
    }
}

impl Losses {
    /// From amounts and their thresholds.
    pub fn new(pairs: impl IntoIterator<Item = (f64, f64)>) -> Self {
        pairs.into_iter().map(|(amount, threshold)| Loss::new(amount, threshold)).collect()
    }

    pub fn count(&self) -> f64 {
        self.sum(|_| 1.0)
    }

    pub fn sum(&self, of: impl Fn(f64) -> f64) -> f64 {
        self.0.iter().map(|loss| loss.weight * of(loss.amount)).sum()
    }

    pub fn lowest_threshold(&self) -> f64 {
        self.0.first().map_or(0.0, |loss| loss.threshold)
    }

    /// Each threshold and the number of losses recorded under it.
    pub fn thresholds(&self) -> Vec<(f64, f64)> {
        let groups = self.0.chunk_by(|a, b| a.threshold == b.threshold);
        groups.map(|group| (group[0].threshold, group.iter().map(|loss| loss.weight).sum())).collect()
    }

    /// Each amount that losses were censored at, and their number.
    pub fn caps(&self) -> Vec<(f64, f64)> {
        let runs = self.0.chunk_by(|a, b| a.key() == b.key()).filter(|run| run[0].is_censored);
        runs.map(|run| (run[0].amount, run.iter().map(|loss| loss.weight).sum())).collect()
    }

    /// Those that make a plain sample of the losses from `threshold` up.
    fn complete_from(&self, threshold: f64) -> impl Iterator<Item = &Loss> {
        self.0.iter().filter(move |loss| loss.threshold <= threshold && loss.amount >= threshold)
    }

    /// Amounts with weights that make a plain sample from `from` up. Losses under thresholds as high as `highest` count
    /// too: a small one then stands for those that the higher thresholds hid, in the proportion that the large ones show.
    pub fn levelled(&self, [from, highest]: [f64; 2]) -> Vec<(f64, f64)> {
        if highest <= from {
            return self.complete_from(from).map(|loss| (loss.amount, loss.weight)).collect();
        }
        let kept = || self.0.iter().filter(move |loss| loss.threshold <= highest && loss.amount >= from);
        let running = kept().filter(|loss| loss.amount >= highest).scan(0.0, |sum, loss| {
            *sum += loss.weight;
            Some((loss.threshold, *sum))
        });
        let large: Vec<(f64, f64)> = running.collect();
        let open_to = |amount: f64| {
            large[..large.partition_point(|one| one.0 <= amount)].last().map_or(1.0, |one| one.1.max(1.0))
        };
        kept().map(|loss| (loss.amount, loss.weight * open_to(highest) / open_to(loss.amount))).collect()
    }

    /// The same as equally likely amounts.
    pub fn plain(&self, [from, highest]: [f64; 2]) -> Vec<f64> {
        let mut weighted = self.levelled([from, highest]);
        if highest <= from {
            return weighted.into_iter().map(|(amount, _)| amount).collect();
        }
        // From the top, so that each large loss stands once.
        crate::order::by(&mut weighted, |loss| -loss.0);
        let repeats = weighted.into_iter().scan(0.0, |sum: &mut f64, (amount, weight)| {
            let before = std::mem::replace(sum, *sum + weight).round();
            Some(std::iter::repeat_n(amount, (sum.round() - before) as usize))
        });
        repeats.flatten().collect()
    }

    /// The losses strictly over `level`, as if that had been their threshold.
    pub fn over(&self, level: f64) -> Self {
        let raised = self.0.iter().filter(|loss| loss.amount > level);
        raised.map(|loss| Loss { threshold: loss.threshold.max(level), ..*loss }).collect()
    }

    /// Replaces losses within a fraction `closeness` of each other by their mean. A likelihood moves by the square
    /// of that fraction, and a million losses become a few thousand.
    pub fn merged(&self, closeness: f64) -> Self {
        let mut merged = Vec::new();
        for group in self.0.chunk_by(|a, b| a.threshold == b.threshold && a.is_censored == b.is_censored) {
            let (mut body, top) = group.split_at(group.len().saturating_sub(KEPT_APART));
            let least_gap = body.get(body.len() / 100).map_or(0.0, |loss| loss.amount - loss.threshold);
            while let Some(first) = body.first() {
                let reach = closeness * (first.amount - first.threshold).max(least_gap).min(first.amount);
                let (run, rest) =
                    body.split_at(body.partition_point(|loss| loss.amount <= first.amount + reach).max(1));
                let weight: f64 = run.iter().map(|loss| loss.weight).sum();
                let offset = run.iter().map(|loss| loss.weight * (loss.amount - first.amount)).sum::<f64>() / weight;
                merged.push(Loss { amount: first.amount + offset, weight, ..*first });
                body = rest;
            }
            merged.extend(top);
        }
        Self(merged)
    }

    /// With each excess over the threshold `factor` times as large.
    pub fn stretched(&self, factor: f64) -> Self {
        let stretch = |loss: &Loss| Loss { amount: loss.threshold + factor * (loss.amount - loss.threshold), ..*loss };
        Self(self.0.iter().map(stretch).collect())
    }

    /// One draw of the Bayesian bootstrap (Rubin, 1981): the same losses under random weights.
    pub fn reweighted(&self, random: &mut impl Rng) -> Self {
        let mut draw = |weight: f64| Gamma::new(weight, 1.0).map_or(weight, |gamma| random.sample(gamma));
        Self(self.0.iter().map(|loss| Loss { weight: draw(loss.weight), ..*loss }).collect())
    }
}
