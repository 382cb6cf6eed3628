//! Recorded losses as a likelihood needs them. Amounts are measured in their geometric mean, so that no search depends
//! on the money unit, and their logarithms add up to 0.

use super::Member;
use crate::numeric::brent_maximum;

pub struct Sample {
    pub unit: f64,
    pub count: f64,
    /// The amount, its logarithm and its weight.
    pub(super) amounts: Vec<(f64, f64, f64)>,
    /// Each threshold, and the weight of the losses recorded under it.
    pub(super) thresholds: Vec<(f64, f64)>,
    pub(super) sum: f64,
    pub(super) sum_ln_squared: f64,
    /// Where a family with a location starts.
    pub(super) location: f64,
}

impl Sample {
    /// From amounts and thresholds in money, each with its weight.
    pub fn new(losses: impl Iterator<Item = (f64, f64)> + Clone, thresholds: &[(f64, f64)], location: f64) -> Self {
        let count: f64 = losses.clone().map(|(_, weight)| weight).sum();
        let unit = (losses.clone().map(|(amount, weight)| weight * amount.ln()).sum::<f64>() / count).exp();
        let amounts: Vec<_> = losses.map(|(amount, weight)| (amount / unit, (amount / unit).ln(), weight)).collect();
        Self {
            sum: amounts.iter().map(|(x, _, weight)| weight * x).sum(),
            sum_ln_squared: amounts.iter().map(|(_, ln, weight)| weight * ln * ln).sum(),
            thresholds: thresholds.iter().map(|&(threshold, weight)| (threshold / unit, weight)).collect(),
            location: location / unit,
            amounts,
            unit,
            count,
        }
    }

    /// With further losses that were at least these amounts. Each multiplies the likelihood by the survival there, where
    /// a threshold divides it, so it is a threshold of negative weight.
    pub fn censored_at(mut self, caps: &[(f64, f64)]) -> Self {
        self.thresholds.extend(caps.iter().map(|&(cap, weight)| (cap / self.unit, -weight)));
        self
    }

    /// How much further up to look for a scale: the amounts say little of it when the large ones are censored.
    pub(super) fn headroom(&self) -> f64 {
        if self.thresholds.iter().any(|(_, weight)| *weight < 0.0) { 20.0 } else { 1.0 }
    }

    /// The truncated log-likelihood, for a family that has no shorter way to it.
    #[allow(dead_code, reason = "for a new family, before it has")]
    pub fn ln_likelihood(&self, ln_density: impl Fn(f64) -> f64, survival: impl Fn(f64) -> f64) -> f64 {
        self.amounts.iter().map(|&(x, _, weight)| weight * ln_density(x)).sum::<f64>() - self.ln_recorded(survival)
    }

    /// The log-probability of reaching the thresholds. NaN where so little of the law does that it could not be used.
    pub(super) fn ln_recorded(&self, survival: impl Fn(f64) -> f64) -> f64 {
        let ln = |threshold| Some(survival(threshold)).filter(|&kept| kept > 1e-90).map_or(f64::NAN, f64::ln);
        let positive = self.thresholds.iter().filter(|(threshold, _)| *threshold > 0.0);
        positive.map(|&(threshold, weight)| weight * ln(threshold)).sum()
    }

    /// The standard deviation of the logarithms.
    pub(super) fn ln_sd(&self) -> f64 {
        (self.sum_ln_squared / self.count).sqrt()
    }
}

/// Searches the logarithm of one shape, and for each shape the range of `ln_size` that `sizes` gives.
pub(super) fn nested_search(
    [low, high]: [f64; 2],
    sizes: &dyn Fn(f64) -> (f64, f64),
    ln_likelihood: &dyn Fn(f64, f64) -> f64,
) -> Member {
    let inner = |shape: f64| brent_maximum(sizes(shape).0, sizes(shape).1, &|ln_size| ln_likelihood(shape, ln_size));
    let outer = brent_maximum(low.min(high - 1.0), high, &|ln_shape| inner(ln_shape.exp()).value);
    let (shape, size) = (outer.at.exp(), inner(outer.at.exp()));
    Member { shapes: vec![shape], ln_size: size.at, converged: outer.converged && size.converged }
}
