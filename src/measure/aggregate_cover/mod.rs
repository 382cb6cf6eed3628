//! A Poisson number of losses, net of terms for each loss and for the year.
//!
//! Losses under the deductible, those inside the band and those that exhaust it come in independent numbers. The first
//! are an ordinary compound. Given the other two numbers, what the large losses leave is a sum of independent amounts.
//! Their net total is tabulated so, and then added to the small losses as one loss more.

mod numbers;
mod tabulate;

use std::sync::Arc;

use self::numbers::Numbers;
use super::{Compound, Curve, Detail, Effort, Grid, Measures, Part, TARGET_ERROR, finite};
use crate::distribution::{Band, Chance, Frequency, Law, UpTo};

/// Past this many pairs of numbers a simulation is quicker.
const MOST_PAIRS: usize = 12_000;
const MOST_POINTS: usize = 1 << 18;
/// Of points times pairs: a second or so for each grid.
const MOST_WORK: usize = 1 << 28;
/// A transform costs as much as this many pairs.
const TRANSFORM_COST: usize = 12;

pub struct AggregateCover {
    rate: f64,
    law: Arc<dyn Law>,
    each_loss: Band,
    each_year: Band,
    /// Of the losses inside the band, and of those past it.
    inside: Numbers,
    past: Numbers,
}

/// A compound and a certain amount, whose sum is the net loss.
struct Net {
    compound: Compound,
    certain: f64,
    is_smeared: bool,
}

impl AggregateCover {
    /// None if the sum over the numbers of large losses would take too long.
    pub fn new(rate: f64, law: Arc<dyn Law>, each_loss: Band, each_year: Band) -> Option<Self> {
        let (inside, past) = numbers::of_large_losses(rate, &law, each_loss);
        let cover = Self { rate, law, each_loss, each_year, inside, past };
        (cover.pairs() <= MOST_PAIRS || cover.is_always_exhausted()).then_some(cover)
    }

    fn pairs(&self) -> usize {
        self.inside.len().saturating_mul(self.past.len())
    }

    /// By Maurer's (2003) bound on the lower tail of a sum of positive amounts, here capped at several heights.
    fn is_always_exhausted(&self) -> bool {
        let recovered = self.each_loss.recovered(self.law.clone());
        [0.5, 0.1, 0.01].into_iter().any(|share| {
            let cap = recovered.quantile(Chance::above(share * recovered.survival(0.0)));
            let mean = self.rate * recovered.limited_mean(cap);
            mean > self.each_year.to && (mean - self.each_year.to).powi(2) > 60.0 * cap * mean
        })
    }

    fn net(&self, points: usize) -> Net {
        let poisson = |law: Arc<dyn Law>| Part { frequency: Frequency::Poisson { mean: self.rate }, law };
        if self.is_always_exhausted() {
            let certain = self.each_year.from - self.each_year.to;
            return Net { compound: Compound::new(vec![poisson(self.law.clone())]), certain, is_smeared: false };
        }
        let small = poisson(Arc::new(UpTo::new(self.law.clone(), self.each_loss.from)));
        let large = self.tabulate(points);
        let once = Part { frequency: Frequency::Binomial { trials: 1, prob: 1.0 }, law: large.law };
        Net { compound: Compound::new(vec![small, once]), certain: large.least, is_smeared: large.is_smeared }
    }

    /// The measures at each level, the finest grid, and the curve if one is asked for.
    pub fn solve(
        &self,
        levels: &[f64],
        effort: Effort,
        detail: Option<Detail>,
    ) -> (Vec<Measures>, Option<Grid>, Option<Curve>) {
        let measure = |points: usize| {
            let net = self.net(points);
            let (measures, grid) = net.compound.measures(levels, effort);
            let moved = |found: Measures| Measures {
                var: (found.var + net.certain).max(0.0),
                var_error: found.var_error.map(|error| {
                    error + if net.is_smeared { self.step_at(found.var + net.certain, points) } else { 0.0 }
                }),
                es: found.es.map(|es| es + net.certain),
                ..found
            };
            (measures.into_iter().map(moved).collect::<Vec<_>>(), grid, net)
        };
        let cost = self.pairs().saturating_add(TRANSFORM_COST * (self.inside.len() + self.past.len()));
        let most = (MOST_WORK / cost).clamp(4096, MOST_POINTS);
        let mut points =
            self.least_points().max(if effort == Effort::Full { 2048 } else { 1024 }).min(1 << most.ilog2());
        let [mut coarse, mut middle] = [4, 2].map(|ratio| measure(points / ratio).0);
        loop {
            let (fine, grid, net) = measure(points);
            let found: Vec<_> =
                (0..levels.len()).map(|at| with_table_error([fine[at], middle[at], coarse[at]])).collect();
            // A finer table cannot mend what the compound's own grid leaves.
            let is_enough = |(found, own): (&Measures, &Measures)| {
                found.relative_error()
                    <= (TARGET_ERROR / 2.0).max(if net.is_smeared { 0.0 } else { 1.5 * own.relative_error() })
            };
            if 2 * points > most || found.iter().zip(&fine).all(is_enough) {
                return (found, grid, detail.map(|detail| net.compound.curve(detail).shifted(net.certain)));
            }
            (coarse, middle, points) = (middle, fine, 2 * points);
        }
    }
}

/// From the same figures on three tables, the finest first.
fn with_table_error(each: [Measures; 3]) -> Measures {
    let estimate = |own: Option<f64>, [fine, middle, coarse]: [f64; 3]| {
        let (near, far) = (fine - middle, middle - coarse);
        // An error of second order is extrapolated away. The other bound holds even if it only halves each time.
        let (value, error) = match far / near {
            3.4..4.6 => (fine + near / 3.0, 0.7 * (far - 4.0 * near).abs() + 0.1 * near.abs()),
            _ => (fine, (1.5 * near.abs()).max(far.abs() / 2.5)),
        };
        (value, own.and_then(|own| finite(own + error)))
    };
    let (var, var_error) = estimate(each[0].var_error, each.map(|found| found.var));
    let (es, es_error) = estimate(each[0].es_error, each.map(|found| found.es.unwrap_or(f64::INFINITY)));
    Measures { level: each[0].level, var, var_error, es: finite(es), es_error }
}
