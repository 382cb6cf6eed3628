//! Losses that are known only roughly: rounded to a unit, or censored. A test of fit would take their ties for a misfit.

use rand::{Rng, RngExt};
use rand_distr::Open01;

use super::losses::{Loss, Losses};
use crate::distribution::{Chance, Law};

const FEWEST_LOSSES: usize = 10;

fn is_multiple(amount: f64, unit: f64) -> bool {
    let units = amount / unit;
    units > 0.5 && (units - units.round()).abs() < 1e-6
}

/// The unit that nine losses in ten are rounded to, if it leaves ties that could move a test.
pub fn rounding_unit(losses: &Losses) -> Option<f64> {
    let all = &losses.0;
    let runs = all.chunk_by(|a, b| a.amount == b.amount).filter(|run| !run[0].is_censored);
    let commonest = runs.max_by_key(|run| run.len()).filter(|_| all.len() >= FEWEST_LOSSES)?;
    if (commonest.len() as f64) < (0.25 * (all.len() as f64).sqrt()).max(3.0) {
        return None;
    }
    let power = commonest[0].amount.log10().floor() as i32;
    let mut units =
        (power - 4..=power).rev().flat_map(|power| [5.0, 2.5, 2.0, 1.0].map(|step| step * 10f64.powi(power)));
    units.find(|&unit| 10 * all.iter().filter(|loss| is_multiple(loss.amount, unit)).count() >= 9 * all.len())
}

/// The losses with each rough amount drawn from `law`, within what is known of it. None if all are exact.
pub fn completed(losses: &Losses, unit: Option<f64>, law: &dyn Law, random: &mut impl Rng) -> Option<Losses> {
    if unit.is_none() && losses.caps().is_empty() {
        return None;
    }
    let complete = |loss: &Loss| {
        // Nothing tells whether the threshold was applied before the rounding or after, so its own step is left out.
        let threshold = unit.map_or(loss.threshold, |unit| ((loss.threshold / unit).round() + 0.5) * unit);
        let half = unit.filter(|&unit| is_multiple(loss.amount, unit)).map_or(0.0, |unit| unit / 2.0);
        let (low, high) = (loss.amount - half, if loss.is_censored { f64::INFINITY } else { loss.amount + half });
        let (from, to) = (law.survival(low), if loss.is_censored { 0.0 } else { law.survival(high) });
        let drawn = law.quantile(Chance::above(to + (from - to) * random.sample::<f64, _>(Open01)));
        let amount = if from > to && drawn.is_finite() { drawn.max(low).min(high) } else { loss.amount };
        (loss.amount >= threshold).then(|| Loss::new(amount.max(threshold), threshold))
    };
    Some(losses.0.iter().filter_map(complete).collect::<Losses>()).filter(|all| all.0.len() >= 3)
}
