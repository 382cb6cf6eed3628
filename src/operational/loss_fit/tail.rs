//! A group's peaks over threshold.

use super::{
    charts,
    group::Group,
    report::{TailCharts, TailFit, TailLevel},
};
use crate::estimation::peaks::{self, ShapeAndScale};

const FEWEST_BY_DEFAULT: usize = 10;

/// The threshold that leaves a tenth of the losses above it, and at least ten if that is no more than half.
pub fn default_threshold(group: &Group) -> Option<f64> {
    let above = (group.plain.len() / 10).max(FEWEST_BY_DEFAULT);
    (2 * above <= group.plain.len()).then(|| group.plain[group.plain.len() - above - 1])
}

pub fn suits(group: &Group, threshold: f64) -> bool {
    threshold >= group.threshold && over(group, threshold).len() >= FEWEST_BY_DEFAULT
}

fn over(group: &Group, threshold: f64) -> &[f64] {
    &group.plain[group.plain.partition_point(|&amount| amount <= threshold)..]
}

pub fn fit(group: &Group, threshold: f64, levels: &[f64]) -> Option<TailFit> {
    let fitted = peaks::by_likelihood(&group.losses, threshold)?;
    let (found, plain) = (ShapeAndScale::of(&fitted.severity)?, over(group, threshold));
    let probability = Some(plain.len() as f64 / group.plain.len() as f64).filter(|&share| share > 0.0)?;
    let level = |&level: &f64| {
        let measures = found.measures(threshold, probability, level);
        TailLevel { level, var: measures.map(|measures| measures.0), es: measures.and_then(|measures| measures.1) }
    };
    Some(TailFit {
        threshold,
        exceedances: group.losses.0.iter().filter(|loss| loss.amount > threshold).count(),
        probability,
        shape: found.shape,
        scale: found.scale,
        log_likelihood: fitted.log_likelihood,
        converged: fitted.converged,
        pwm: peaks::by_weighted_moments(&plain.iter().map(|amount| amount - threshold).collect::<Vec<_>>()),
        levels: levels.iter().map(level).collect(),
        charts: TailCharts { qq: charts::qq(&*fitted.severity.law(), threshold, plain) },
        standard_errors: fitted.standard_errors,
    })
}
