//! The series behind the charts of a loss distribution.

use schemars::JsonSchema;
use serde::Serialize;

use super::{Curve, Measures};
use crate::distribution::{Chance, normal};

const BARS: f64 = 140.0;
const EXCEEDANCE_POINTS: u32 = 120;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct LossCharts {
    pub distribution: Bars,
    /// By rising loss. All probabilities are positive; the first loss may be 0.
    pub exceedance: Vec<Exceedance>,
    /// What they were drawn from.
    #[serde(skip)]
    pub curve: Curve,
}

/// Bar i holds the probability of a loss above `from` + i·`width`, up to the start of the next bar.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Bars {
    pub from: f64,
    pub width: f64,
    pub probabilities: Vec<f64>,
    /// The probability of no loss at all, which no bar includes.
    pub zero: f64,
    /// The probability of a loss past the last bar.
    pub beyond: f64,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Exceedance {
    pub loss: f64,
    /// Of losing more than `loss`.
    pub probability: f64,
}

impl LossCharts {
    /// The bars reach past every VaR in `measures`. Given a `unit`, each holds as many of its multiples as the next.
    pub fn new(curve: &Curve, measures: &[Measures], unit: Option<f64>) -> Self {
        let rarest = measures.iter().map(|measures| 1.0 - measures.level).fold(0.01, f64::min);
        Self { distribution: bars(curve, rarest, unit), exceedance: exceedance(curve, rarest), curve: curve.clone() }
    }
}

fn bars(curve: &Curve, rarest: f64, unit: Option<f64>) -> Bars {
    let at = |probability| curve.loss_at(normal::score(Chance::above(probability)));
    let not_zero = curve.survival(0.0);
    let has_gains = at(1.0 - 1e-6) < 0.0;
    let (low, var) = (at(1.0 - 1e-4), at(rarest.min(not_zero / 20.0)));
    let high = at(rarest / 10.0).clamp(var, var + 0.25 * (var - low).max(0.0));
    let low = if !has_gains && low < 0.15 * high { 0.0 } else { low };
    let span = [high - low, high.abs() / 10.0, 1.0].into_iter().find(|&span| span > 0.0).unwrap_or(1.0);
    let (from, width) = match unit.filter(|unit| span / unit < 1e6) {
        Some(unit) => (((low / unit).floor().max(1.0) - 0.5) * unit, (span / BARS / unit).ceil() * unit),
        None if low == 0.0 => (0.0, span / BARS),
        None => (low - span / BARS / 2.0, span / BARS),
    };
    let count = ((high - from) / width).clamp(0.0, 2.0 * BARS) as u32 + 2;
    let edges: Vec<f64> = (0..=count).map(|bar| curve.survival(from + f64::from(bar) * width)).collect();
    Bars {
        from,
        width,
        probabilities: edges.windows(2).map(|pair| (pair[0] - pair[1]).max(0.0)).collect(),
        zero: if has_gains || not_zero > 1.0 - 1e-12 { 0.0 } else { 1.0 - not_zero },
        beyond: edges.last().copied().unwrap_or(0.0),
    }
}

fn exceedance(curve: &Curve, rarest: f64) -> Vec<Exceedance> {
    let first = curve.first_score().max(-2.5);
    let last = normal::score(Chance::above(rarest / 100.0)).max(first + 1.0).min(curve.last_score());
    let scores = (0..=EXCEEDANCE_POINTS).map(|i| first + (last - first) * f64::from(i) / f64::from(EXCEEDANCE_POINTS));
    let points = scores.map(|score| Exceedance { loss: curve.loss_at(score), probability: normal::survival(score) });
    points.filter(|point| first < last && point.probability > 0.0).collect()
}
