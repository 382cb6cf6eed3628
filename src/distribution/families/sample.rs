//! Recorded losses as a likelihood needs them. Amounts are measured in their geometric mean, so that no search depends
//! on the money unit, and their logarithms add up to 0.

use wide::f64x4;

use crate::numeric::{Maximum, brent_maximum, brent_maximum_within, lanes};

/// Of the range searched, for a replicate. Its parameters are then good to five digits or more.
const REPLICATE_TOLERANCE: f64 = 1e-6;

/// So many fours of losses share a logarithm.
const RUN: usize = 12;

/// Four losses. The last four may be filled up with copies of no weight.
#[derive(Clone, Copy)]
pub(super) struct Four {
    pub amount: f64x4,
    pub ln: f64x4,
    pub weight: f64x4,
}

pub struct Sample {
    pub unit: f64,
    pub count: f64,
    pub(super) losses: Vec<Four>,
    pub(super) largest: f64,
    /// Each threshold, and the weight of the losses recorded under it.
    pub(super) thresholds: Vec<(f64, f64)>,
    pub(super) positive_thresholds: Vec<Four>,
    pub(super) sum: f64,
    pub(super) sum_ln_squared: f64,
    /// Where a family with a location starts.
    pub(super) location: f64,
    /// One of a bootstrap's thousands, whose own spread dwarfs the last digits of a search.
    pub is_replicate: bool,
}

impl Sample {
    /// From amounts and thresholds in money, each with its weight. `caps` are further losses that were at least these
    /// amounts. Each multiplies the likelihood by the survival there, where a threshold divides it, so it is a threshold
    /// of negative weight.
    pub fn new(losses: &[(f64, f64)], thresholds: &[(f64, f64)], caps: &[(f64, f64)], location: f64) -> Self {
        let count: f64 = losses.iter().map(|loss| loss.1).sum();
        let (largest, mut losses) = (losses.iter().map(|loss| loss.0).fold(0.0, f64::max), in_fours(losses));
        let ln_unit = weighted_sum(&losses, |four| four.ln) / count;
        let unit = ln_unit.exp();
        losses.iter_mut().for_each(|four| (four.amount, four.ln) = (four.amount / unit, four.ln - ln_unit));
        let both = thresholds.iter().copied().chain(caps.iter().map(|&(cap, weight)| (cap, -weight)));
        let thresholds: Vec<_> = both.map(|(threshold, weight)| (threshold / unit, weight)).collect();
        Self {
            sum: weighted_sum(&losses, |four| four.amount),
            sum_ln_squared: weighted_sum(&losses, |four| four.ln * four.ln),
            largest: largest / unit,
            positive_thresholds: in_fours(&thresholds.iter().copied().filter(|one| one.0 > 0.0).collect::<Vec<_>>()),
            location: location / unit,
            is_replicate: false,
            thresholds,
            losses,
            unit,
            count,
        }
    }

    /// How much further up to look for a scale: the amounts say little of it when the large ones are censored.
    pub(super) fn headroom(&self) -> f64 {
        if self.thresholds.iter().any(|(_, weight)| *weight < 0.0) { 20.0 } else { 1.0 }
    }

    /// The truncated log-likelihood, for a family that has no shorter way to it.
    #[allow(dead_code, reason = "for a new family, before it has")]
    pub fn ln_likelihood(&self, ln_density: impl Fn(f64) -> f64, survival: impl Fn(f64) -> f64) -> f64 {
        weighted_sum(&self.losses, |four| four.amount.to_array().map(&ln_density).into()) - self.ln_recorded(survival)
    }

    /// The log-probability of reaching the thresholds. NaN where so little of the law does that it could not be used.
    pub(super) fn ln_recorded(&self, survival: impl Fn(f64) -> f64) -> f64 {
        let ln = |threshold| Some(survival(threshold)).filter(|&kept| kept > 1e-90).map_or(f64::NAN, f64::ln);
        let positive = self.thresholds.iter().filter(|(threshold, _)| *threshold > 0.0);
        positive.map(|&(threshold, weight)| weight * ln(threshold)).sum()
    }

    /// The highest point of a profile likelihood.
    pub(super) fn maximum(&self, low: f64, high: f64, profile: &dyn Fn(f64) -> f64) -> Maximum {
        match self.is_replicate {
            true => brent_maximum_within(REPLICATE_TOLERANCE, [low, high], profile),
            false => brent_maximum(low, high, profile),
        }
    }

    /// The standard deviation of the logarithms.
    pub(super) fn ln_sd(&self) -> f64 {
        (self.sum_ln_squared / self.count).sqrt()
    }
}

/// From amounts and their weights.
fn in_fours(weighted: &[(f64, f64)]) -> Vec<Four> {
    let four = |chunk: &[(f64, f64)]| {
        let four = [0, 1, 2, 3].map(|lane| chunk.get(lane).copied().unwrap_or((chunk[0].0, 0.0)));
        let amount = four.map(|one| one.0).into();
        Four { amount, ln: lanes::ln(amount), weight: four.map(|one| one.1).into() }
    };
    weighted.chunks(4).map(four).collect()
}

#[inline(always)]
pub(super) fn weighted_sum(losses: &[Four], of: impl Fn(&Four) -> f64x4) -> f64 {
    lanes::total(losses.iter().fold(f64x4::ZERO, |sum, four| sum + four.weight * of(four)))
}

/// Σ weight·ln(1 + `of`).
#[inline(always)]
pub(super) fn weighted_ln_1p(losses: &[Four], mut of: impl FnMut(&Four) -> f64x4) -> f64 {
    let (mut sum, mut terms) = (f64x4::ZERO, [f64x4::ZERO; RUN]);
    for run in losses.chunks(RUN) {
        terms.iter_mut().zip(run).for_each(|(term, four)| *term = of(four));
        sum += ln_1p_of_run(run, &terms[..run.len()]);
    }
    lanes::total(sum)
}

/// Losses of weight 1 need one logarithm, of their product. Near 1 that keeps its digits only with the 1 taken off.
fn ln_1p_of_run(run: &[Four], terms: &[f64x4]) -> f64x4 {
    if run.iter().all(|four| four.weight == f64x4::ONE) {
        let step = |(product, growth): (f64x4, f64x4), &term: &f64x4| {
            (product * (term + 1.0).fast_max(f64x4::ZERO), growth * (term + 1.0) + term)
        };
        let (product, growth) = terms.iter().fold((f64x4::ONE, f64x4::ZERO), step);
        if (growth.is_finite() & product.simd_gt(f64x4::splat(1e-300))).all() {
            let is_small = product.simd_lt(f64x4::HALF);
            return if is_small.any() {
                is_small.select(lanes::ln(product), lanes::ln_1p(growth))
            } else {
                lanes::ln_1p(growth)
            };
        }
    }
    run.iter().zip(terms).fold(f64x4::ZERO, |sum, (four, &term)| sum + four.weight * lanes::ln_1p(term))
}
