//! Conditional Monte Carlo (Asmussen and Kroese, 2006). All of a year's losses but the largest are drawn, and the chance
//! that the largest then takes the year past an amount is computed. Under a heavy tail that chance hardly varies.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Moments, Z_95};
use crate::{
    distribution::{Chance, Law},
    measure::{Measures, finite},
};

const MOST_STEPS: usize = 30;
/// Of the difference that gives the density, as a fraction of the amount.
const NUDGE: f64 = 1e-5;

/// The losses of a year other than its largest.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct OtherLosses {
    pub sum: f64,
    pub largest: f64,
    /// The year's importance weight.
    pub weight: f64,
}

pub struct ConditionalSample {
    /// Of one loss. It has no atoms, so no two losses tie for the largest.
    pub law: Arc<dyn Law>,
    /// The mean number of losses in a year, any of which could be the largest.
    pub count: f64,
    pub years: Vec<OtherLosses>,
}

struct Estimate {
    value: f64,
    standard_error: f64,
    /// How many years of like influence that error rests on.
    evidence: f64,
}

impl ConditionalSample {
    /// The figures, and the years that their intervals rest on. None if Newton's method finds no VaR from `guess`, to a
    /// fraction `tolerance`.
    pub fn measures(&self, level: f64, guess: Option<f64>, tolerance: f64) -> Option<(Measures, f64)> {
        let tail = 1.0 - level;
        let mut var = guess.or_else(|| self.single_loss_approximation(tail))?;
        for _ in 0..MOST_STEPS {
            let chance = self.exceedance(var);
            let elasticity = (chance.value / self.exceedance(var * (1.0 + NUDGE)).value).ln() / NUDGE;
            let step = finite((chance.value / tail).ln() / elasticity)?;
            var *= step.clamp(-0.5, 0.5).exp();
            if step.abs() < tolerance {
                let (var_error, excess) =
                    (Z_95 * var * chance.standard_error / (chance.value * elasticity), self.stop_loss(var));
                let es = finite(var + excess.value / tail);
                let es_error = finite(Z_95 * excess.standard_error / tail);
                let measures = Measures { level, var, var_error: Some(finite(var_error)?), es, es_error };
                return Some((measures, finite(chance.evidence)?));
            }
        }
        None
    }

    /// Of the yearly total.
    pub fn moments(&self) -> Moments {
        let (count, mean) = (self.years.len() as f64, self.stop_loss(0.0));
        Moments { count, mean: mean.value, squares: mean.standard_error.powi(2) * count * (count - 1.0) }
    }

    fn single_loss_approximation(&self, tail: f64) -> Option<f64> {
        let large = (tail < self.count).then(|| self.law.quantile(Chance::above(tail / self.count)))?;
        Some(large + self.count * self.law.limited_mean(large))
    }

    /// P(S > `amount`).
    fn exceedance(&self, amount: f64) -> Estimate {
        self.mean(&|year| self.law.survival(year.largest.max(amount - year.sum)))
    }

    /// E[(S − `amount`)⁺].
    fn stop_loss(&self, amount: f64) -> Estimate {
        self.mean(&|year| match year.sum + year.largest - amount {
            past if past > 0.0 => self.law.stop_loss(year.largest) + past * self.law.survival(year.largest),
            _ => self.law.stop_loss(amount - year.sum),
        })
    }

    /// The weights are normalised, or their own spread would be most of the error.
    fn mean(&self, of: &dyn Fn(&OtherLosses) -> f64) -> Estimate {
        let terms: Vec<(f64, f64)> = self.years.iter().map(|year| (year.weight, self.count * of(year))).collect();
        let (weight, sum) =
            terms.iter().fold((0.0, 0.0), |sums, (weight, term)| (sums.0 + weight, sums.1 + weight * term));
        let (squares, fourths) = terms.iter().fold((0.0, 0.0), |sums, (own, term)| {
            let square = (own * (term * (weight / sum) - 1.0)).powi(2);
            (sums.0 + square, sums.1 + square * square)
        });
        let value = sum / weight;
        Estimate { value, standard_error: value * f64::sqrt(squares) / weight, evidence: squares * squares / fourths }
    }
}
