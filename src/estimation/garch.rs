//! GARCH(1,1) with a mean and normal errors, by likelihood.

use nalgebra::{Matrix4, Vector4};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    measure::sample::{Moments, Z_95},
    numeric::bfgs,
};

/// The search is over the mean, ω, α and β/(1 − α) of the standardised series. In those terms the bounds, α + β < 1
/// among them, are a box, and nothing depends on the unit of the series.
pub type Point = Vector4<f64>;
const LOWEST: Point = Point::new(-10.0, 1e-8, 0.0, 0.0);
const HIGHEST: Point = Point::new(10.0, 100.0, 0.9999, 0.999_999);
const MOST_RESTARTS: usize = 5;
/// The likelihood can have a peak at high persistence and another at low.
pub const STARTS: [Point; 3] =
    [Point::new(0.0, 0.05, 0.08, 0.945), Point::new(0.0, 0.5, 0.2, 0.4), Point::new(0.0, 0.005, 0.02, 0.995)];
/// In a short window it can also peak on an edge: a variance that only drifts, or one that has no memory.
pub const EDGE_STARTS: [Point; 2] = [Point::new(0.0, 1e-4, 0.0, 0.9997), Point::new(0.0, 0.8, 0.2, 0.0)];

/// Tomorrow's variance is `omega` + `alpha`·(today's residual)² + `beta`·(today's variance).
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct GarchParameters {
    pub mean: f64,
    pub omega: f64,
    pub alpha: f64,
    pub beta: f64,
}

pub struct Garch {
    pub parameters: GarchParameters,
    /// For the day after the series.
    pub sd: f64,
    pub converged: bool,
    /// A good start for the next day's window.
    pub point: Point,
}

/// Minus the log-likelihood but for a constant, with the next day's variance and its gradient.
type Evaluation = bfgs::Evaluation<4, (f64, Point)>;

/// `series` has mean 0 and variance 1. Before its first day the variance and the squared residual both equal the
/// mean squared residual, as in the benchmark of Fiorentini, Calzolari and Panattoni (1996).
fn evaluate<const WITH_INFORMATION: bool>(series: &[f64], point: &Point) -> Evaluation {
    let (mean, omega, alpha, beta) = (point[0], point[1], point[2], point[3] * (1.0 - point[2]));
    let start = 1.0 + mean * mean;
    let mut variance = omega + (alpha + beta) * start;
    let mut change = Point::new(2.0 * mean * (alpha + beta), 1.0, start, start);
    let (mut cost, mut gradient, mut information) = (0.0, Point::zeros(), Matrix4::zeros());
    // One logarithm for sixteen days: their product cannot leave the range of a double.
    for days in series.chunks(16) {
        let mut product = 1.0;
        for value in days {
            let (residual, precision) = (value - mean, 1.0 / variance);
            let square = residual * residual;
            product *= variance;
            cost += 0.5 * square * precision;
            gradient += change * (0.5 * precision * (1.0 - square * precision));
            gradient[0] -= residual * precision;
            if WITH_INFORMATION {
                information += change * change.transpose() * (0.5 * precision * precision);
                information[(0, 0)] += precision;
            }
            change = Point::new(-2.0 * alpha * residual, 1.0, square, variance) + change * beta;
            variance = omega + alpha * square + beta * variance;
        }
        cost += 0.5 * product.ln();
    }
    let mut chain = Matrix4::identity();
    (chain[(2, 3)], chain[(3, 3)]) = (-point[3], 1.0 - point[2]);
    Evaluation {
        cost,
        gradient: chain * gradient,
        information: chain * information * chain.transpose(),
        extra: (variance, chain * change),
    }
}

/// The mean, the standard deviation, and the series measured in them. None if it never moves.
fn standardised(series: &[f64]) -> Option<(f64, f64, Vec<f64>)> {
    let moments = Moments::of(series);
    let sd = Some((moments.squares / moments.count).sqrt()).filter(|&sd| sd > 1e-12 * moments.mean.abs())?;
    Some((moments.mean, sd, series.iter().map(|value| (value - moments.mean) / sd).collect()))
}

/// The best fit from any of `starts`.
pub fn fit(series: &[f64], starts: &[Point]) -> Option<Garch> {
    let (mean, sd, standard) = standardised(series)?;
    let at = |point: &Point, with_information| match with_information {
        true => evaluate::<true>(&standard, point),
        false => evaluate::<false>(&standard, point),
    };
    let search = |&start: &Point| {
        let mut found = bfgs::minimum(start, [LOWEST, HIGHEST], &at);
        // A search whose guess at the curvature has gone stale stops short, and a fresh one from there goes on.
        for _ in 0..MOST_RESTARTS {
            let next = bfgs::minimum(found.0, [LOWEST, HIGHEST], &at);
            let gain = found.1.cost - next.1.cost;
            found = if gain > 1e-6 { next } else { break };
        }
        found
    };
    let found = starts.iter().map(search);
    // A later start must do clearly better, so that round-off cannot choose between equal fits.
    let (point, end, converged) =
        found.reduce(|best, next| if next.1.cost < best.1.cost - 1e-4 { next } else { best })?;
    let parameters = GarchParameters {
        mean: mean + sd * point[0],
        omega: sd * sd * point[1],
        alpha: point[2],
        beta: point[3] * (1.0 - point[2]),
    };
    Some(Garch { parameters, sd: sd * end.extra.0.sqrt(), converged, point })
}

/// A 95% interval for tomorrow's VaR, `score` standard deviations out, by the delta method in the logarithm.
pub fn var_interval(series: &[f64], fit: &Garch, score: f64) -> Option<[f64; 2]> {
    let (_, sd, standard) = standardised(series)?;
    let Evaluation { information, extra: (variance, change), .. } = evaluate::<true>(&standard, &fit.point);
    let gradient = change * (score / 2.0 / variance.sqrt()) - Point::x();
    // Without clustering ω and β cannot be told apart, and the forecast does not need them to be.
    let steadied = information + Matrix4::from_diagonal(&information.diagonal().map(|entry| 1e-9 * entry + 1e-9));
    let reach = Z_95 * sd * gradient.dot(&steadied.cholesky()?.solve(&gradient)).sqrt();
    let spread = score.abs() * fit.sd;
    let ends = [-reach, reach]
        .map(|step| score.signum() * spread * (score.signum() * step / spread).exp() - fit.parameters.mean);
    ends.iter().all(|end| end.is_finite()).then_some(ends)
}
