//! The standard deviation of the total.

use super::{
    Lda,
    routes::{Found, Route},
};
use crate::{
    distribution::{Chance, copula::Dependence, normal},
    measure::{Detail, finite, sample::Z_95},
    operational::cell::Risk,
};

/// The curve of the exact method reaches this chance.
const CURVE_REACH: f64 = 1e-5;
/// A simulation's curve is used up to the last so many years.
const LAST_YEARS: f64 = 20.0;

/// With its error. It comes from the moments where variances add, and otherwise from the total's curve.
pub fn of(model: &Lda, route: &Route<'_>, found: &Found) -> [Option<f64>; 2] {
    let Route { risks, means, context, .. } = *route;
    let mean = means.iter().copied().sum::<Option<f64>>().filter(|_| risks.iter().all(Risk::has_variance));
    let Some(mean) = mean else { return [None; 2] };
    if (model.dependence == Dependence::Independent || risks.len() == 1)
        && let Some(variance) = risks.iter().map(Risk::variance).sum::<Option<f64>>()
    {
        return [finite(variance.sqrt()), finite(1e-7 * variance.sqrt())];
    }
    let years = found.simulation.as_ref().filter(|_| !found.is_conditional).map(|record| record.years as f64);
    if years.is_none() && !context.wants_charts {
        return [None; 2];
    }

    let reach = years.map_or(CURVE_REACH, |years| (LAST_YEARS / years).min(0.1));
    let last = normal::score(Chance::above(reach));
    let sum = |from: f64, to: f64, steps: u32, height: &dyn Fn(f64) -> f64| {
        let step = (to - from) / f64::from(steps);
        let scores = (0..steps).map(|index| from + (f64::from(index) + 0.5) * step);
        scores.map(|z| height(z) * (-z * z / 2.0).exp()).sum::<f64>() * step / std::f64::consts::TAU.sqrt()
    };
    let moment = |order| sum(-6.0, last, 4000, &|score| (found.curve.loss_at(score) - mean).powi(order));
    // Past the curve a bad year is one very large loss: in every cell if they move as one, and else in the worst.
    let laws: Vec<_> = risks.iter().map(|risk| risk.severity.law()).collect();
    let largest = |tail: f64| {
        let each = risks.iter().zip(&laws).filter(|(risk, _)| tail < risk.frequency.mean()).map(|(risk, law)| {
            let gross = law.quantile(Chance::above(tail / risk.frequency.mean()));
            risk.terms.net(gross, risk.terms.each_loss.outside(gross))
        });
        if model.dependence == Dependence::Comonotonic { each.sum() } else { each.fold(0.0, f64::max) }
    };
    let (edge, largest_there) = (found.curve.loss_at(last) - mean, largest(reach));
    let beyond = sum(last, 16.0, 64, &|score| (edge + largest(normal::survival(score)) - largest_there).powi(2));
    let sd = (moment(2) + beyond).sqrt();
    let by_chance = years.map_or(0.0, |years| Z_95 * ((moment(4) + reach * edge.powi(4)) / years).sqrt());
    // The farthest years of joined cells are known less well than those of cells that move as one.
    let doubt = if years.is_some() { 0.5 } else { 0.1 };
    let error = Detail::CHART_ERROR * sd + (by_chance + doubt * (beyond - reach * edge * edge).abs()) / (2.0 * sd);
    [finite(sd), if sd == 0.0 { Some(0.0) } else { finite(error) }]
}
