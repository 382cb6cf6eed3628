//! VaR, expected shortfall and their errors, on a grid and on a sample.

mod aggregate_cover;
mod blur;
mod charts;
mod compound;
mod contribution;
mod curve;
mod lattice;
mod listed;
mod panels;
mod piecewise;
mod richardson;
pub mod sample;
mod search;
mod smooth;
mod transform;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::message::{Message, message};

pub use crate::numeric::finite;
pub use aggregate_cover::AggregateCover;
pub use charts::LossCharts;
pub use compound::{Compound, Effort, Part, TARGET_ERROR};
pub use curve::{Curve, IndexedCurve};
pub use piecewise::Detail;

pub fn basel_levels() -> Vec<f64> {
    vec![0.999]
}

/// Errors are in money: a 95% half-width for a simulation, an estimated bound for a grid.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Measures {
    pub level: f64,
    /// The least amount that the loss stays within with probability `level`.
    pub var: f64,
    /// Null when too few years were simulated to bound the VaR.
    pub var_error: Option<f64>,
    /// Expected shortfall: the mean of the worst 1 − `level` of outcomes. Null when it is infinite.
    pub es: Option<f64>,
    /// Null also when an infinite variance leaves a simulated shortfall without an interval.
    pub es_error: Option<f64>,
}

impl Measures {
    pub fn unexpected(&self, expected_loss: Option<f64>) -> Option<f64> {
        expected_loss.map(|mean| self.var - mean)
    }

    /// The larger of the two errors, each as a fraction of its figure.
    pub fn relative_error(&self) -> f64 {
        self.relative_var_error().max(self.es.map_or(0.0, |es| relative(self.es_error, es)))
    }

    pub fn relative_var_error(&self) -> f64 {
        relative(self.var_error, self.var)
    }

    /// The measures of losses that move as one. The errors of separate simulations add in quadrature.
    pub fn add(level: f64, parts: &[Self], are_simulated: bool) -> Self {
        let error = |of: fn(&Self) -> Option<f64>| {
            let join = |sum: f64, error: f64| if are_simulated { sum.hypot(error) } else { sum + error };
            parts.iter().try_fold(0.0, |sum, part| Some(join(sum, of(part)?)))
        };
        Self {
            level,
            var: parts.iter().map(|part| part.var).sum(),
            var_error: error(|part| part.var_error),
            es: parts.iter().map(|part| part.es).sum(),
            es_error: error(|part| part.es_error),
        }
    }
}

fn relative(error: Option<f64>, figure: f64) -> f64 {
    match error {
        Some(0.0) => 0.0,
        Some(error) => error / figure.abs(),
        None => f64::INFINITY,
    }
}

/// The grid of the exact method.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Grid {
    pub points: usize,
    /// The money between two points.
    pub step: f64,
}

/// The warning due if any of these grid figures misses the promised accuracy.
pub fn inexact_warning<'a>(measures: impl IntoIterator<Item = &'a Measures>) -> Option<Message> {
    let worst = measures.into_iter().max_by(|a, b| a.relative_error().total_cmp(&b.relative_error()))?;
    (worst.relative_error() > TARGET_ERROR).then(|| message!("inexact", level = worst.level, target = TARGET_ERROR))
}
