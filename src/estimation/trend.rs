//! Whether counts or sizes move with time. Periods are evenly spaced.

use super::counts::Count;
use crate::{distribution::special::student_survival, measure::sample::Moments, numeric::partition_point};

const FEWEST_PERIODS: usize = 4;
const FEWEST_STEADY: usize = 5;
const FEWEST_LOSSES: f64 = 20.0;

pub struct Slope {
    /// Of the logarithm, for each period.
    pub slope: f64,
    pub p_value: f64,
}

impl Slope {
    fn new(slope: f64, variance: f64, degrees: f64) -> Option<Self> {
        let t = slope.abs() / variance.sqrt();
        (!t.is_nan()).then(|| Self { slope, p_value: 2.0 * student_survival(degrees, t.min(1e6)) })
    }
}

/// A log-linear Poisson regression, whose error grows with the scatter about it.
pub fn of_counts(counts: &[Count]) -> Option<Slope> {
    let (periods, events) = (counts.len() as f64, counts.iter().map(|count| count.events).sum::<f64>());
    if counts.len() < FEWEST_PERIODS || events < FEWEST_LOSSES {
        return None;
    }
    let timed = || counts.iter().enumerate().map(|(period, count)| (period as f64 / periods, count));
    let weights = |slope: f64| timed().map(move |(time, count)| (time, count.exposure() * (slope * time).exp()));
    let observed = timed().map(|(time, count)| time * count.events).sum::<f64>() / events;
    let slope = partition_point(-30.0, 30.0, |slope| Moments::weighted(weights(slope)).mean > observed);
    let times = Moments::weighted(weights(slope));
    let misfit = |((_, weight), count): ((f64, f64), &Count)| {
        let expected = events * weight / times.count;
        // Hellinger's distance, since Pearson's explodes where almost nothing is expected.
        4.0 * (count.events.sqrt() - expected.sqrt()).powi(2)
    };
    let dispersion = (weights(slope).zip(counts).map(misfit).sum::<f64>() / (periods - 2.0)).max(1.0);
    // A few periods say little of their scatter, but bursts seldom line up from the first to the last.
    let rates = || counts.iter().map(|count| slope * count.events / count.exposure());
    let is_steady = counts.len() >= FEWEST_STEADY && rates().is_sorted_by(|a, b| a < b);
    let (dispersion, degrees) = if is_steady { (1.0, events) } else { (dispersion, periods - 2.0) };
    Slope::new(slope / periods, dispersion * times.count / (events * times.squares * periods.powi(2)), degrees)
}

/// Least squares, from the moments of each period's logarithms.
pub fn of_sizes(periods: &[Moments]) -> Option<Slope> {
    let filled = || periods.iter().enumerate().filter(|(_, sizes)| sizes.count > 0.0);
    let times = Moments::weighted(filled().map(|(period, sizes)| (period as f64, sizes.count)));
    if filled().count() < FEWEST_PERIODS || times.count < FEWEST_LOSSES {
        return None;
    }
    let mut all = Moments::default();
    filled().for_each(|(_, sizes)| all.merge(*sizes));
    let products = filled().map(|(period, sizes)| sizes.count * (period as f64 - times.mean) * (sizes.mean - all.mean));
    let (slope, degrees) = (products.sum::<f64>() / times.squares, times.count - 2.0);
    Slope::new(slope, (all.squares / times.squares - slope * slope).max(0.0) / degrees, degrees)
}
