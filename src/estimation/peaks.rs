//! Peaks over a threshold: a generalised Pareto fitted to the largest observations.

use schemars::JsonSchema;
use serde::Serialize;

use super::{
    losses::Losses,
    severity::{Fitted, fit, sample},
};
use crate::{
    distribution::{Chance, Family, Severity, families::Gpd},
    measure::{finite, sample::Z_95},
    numeric::{bisection, brent_maximum},
};

pub const FEWEST_PEAKS: usize = 5;

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct ShapeAndScale {
    pub shape: f64,
    pub scale: f64,
}

impl ShapeAndScale {
    pub fn of(severity: &Severity) -> Option<Self> {
        if let Severity::Gpd(Gpd { shape, scale, .. }) = *severity { Some(Self { shape, scale }) } else { None }
    }

    /// VaR and shortfall at `level`, when `share` of all observations exceed `threshold`. Under it there are none.
    pub fn measures(self, threshold: f64, share: f64, level: f64) -> Option<(f64, Option<f64>)> {
        let within = Some((1.0 - level) / share).filter(|&within| within <= 1.0 + 1e-12)?.min(1.0);
        let law = Severity::Gpd(Gpd { shape: self.shape, scale: self.scale, location: threshold }).law();
        let var = finite(law.quantile(Chance::above(within)))?;
        Some((var, finite(var + law.stop_loss(var) / within)))
    }

    /// A 95% interval for the VaR over the threshold, by profile likelihood, widened by the error of `share`. These
    /// parameters are the likeliest for `excesses`.
    pub fn var_interval(self, excesses: &Losses, share: f64, level: f64) -> Option<[f64; 2]> {
        let (var, sample) = (self.measures(0.0, share, level)?.0, sample(excesses, 0.0));
        let ln_likelihood = |shape: f64, scale: f64| {
            finite((Family::Gpd.definition().ln_likelihood)(&sample, &[shape], (scale / sample.unit).ln()))
        };
        // With few peaks the likelihood ratio runs larger than its χ², as Student's t does beside the normal.
        let least = ln_likelihood(self.shape, self.scale)? - Z_95 * Z_95 / 2.0 * (1.0 + 4.0 / excesses.count());
        let is_allowed = |ln_var: f64| {
            // A bounded tail must reach the largest excess, so the least shapes may be impossible.
            let at = |shape: f64| {
                let standard = Self { shape, scale: 1.0 }.measures(0.0, share, level);
                standard.and_then(|found| ln_likelihood(shape, ln_var.exp() / found.0)).unwrap_or(1e9 * (shape - 9.0))
            };
            brent_maximum(-1.0, 4.0, &at).value >= least
        };
        let low = bisection(var.ln() - 8.0, var.ln(), is_allowed)?.exp();
        let high = bisection(var.ln(), var.ln() + 12.0, |ln_var| !is_allowed(ln_var))?.exp();
        // A tail that looks bounded seldom is, so the share moves the VaR at least as it would an exponential's.
        let slope = (self.scale + self.shape * var).max(excesses.sum(|excess| excess) / excesses.count());
        let from_share = Z_95 * slope * ((1.0 - share) / excesses.count()).sqrt();
        Some([var - (var - low).hypot(from_share), var + (high - var).hypot(from_share)])
    }
}

/// By likelihood, on the losses strictly over `threshold`.
pub fn by_likelihood(losses: &Losses, threshold: f64) -> Option<Fitted> {
    let peaks = losses.over(threshold);
    (peaks.count() >= FEWEST_PEAKS as f64).then(|| fit(Family::Gpd, &peaks, threshold)).flatten()
}

/// By probability-weighted moments (Hosking and Wallis, 1987), from excesses in ascending order.
pub fn by_weighted_moments(excesses: &[f64]) -> Option<ShapeAndScale> {
    let n = excesses.len() as f64;
    let mean = excesses.iter().sum::<f64>() / n;
    let weighted =
        excesses.iter().rev().enumerate().map(|(above, excess)| excess * above as f64 / (n - 1.0)).sum::<f64>() / n;
    let gap = Some(mean - 2.0 * weighted).filter(|&gap| gap > 1e-12 * mean)?;
    Some(ShapeAndScale { shape: 2.0 - mean / gap, scale: 2.0 * mean * weighted / gap })
}
