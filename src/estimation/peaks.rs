//! Peaks over a threshold: a generalised Pareto fitted to the largest observations.

use schemars::JsonSchema;
use serde::Serialize;

use super::{
    losses::Losses,
    severity::{Fitted, fit},
};
use crate::{
    distribution::{Chance, Family, Severity, families::Gpd},
    measure::finite,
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
