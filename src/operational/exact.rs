//! The exact figures of one cell, or of independent cells together, net of insurance.

use serde::{Deserialize, Serialize};

use super::cell::{Risk, Terms};
use crate::{
    distribution::{Band, Frequency, variance},
    measure::{AggregateCover, Compound, Curve, Detail, Effort, Grid, Measures, Part, finite},
    work::Task,
};

impl Risk {
    /// The losses as far as no term for each loss covers them.
    fn uncovered(&self) -> Part {
        Part { frequency: self.frequency, law: self.terms.each_loss.retained(self.severity.law()) }
    }

    /// The year's sum of what the terms for each loss cover.
    pub fn covered(&self) -> Compound {
        Compound::new(vec![Part {
            frequency: self.frequency,
            law: self.terms.each_loss.recovered(self.severity.law()),
        }])
    }

    fn aggregate_cover(&self) -> Option<AggregateCover> {
        let Frequency::Poisson { mean } = self.frequency else { return None };
        let cover = || AggregateCover::new(mean, self.severity.law(), self.terms.each_loss, self.terms.each_year);
        self.terms.has_both_kinds().then(cover).flatten()
    }

    pub fn needs_simulation(&self) -> bool {
        self.terms.has_both_kinds() && self.aggregate_cover().is_none()
    }

    /// Of the year's net loss, which may be infinite. None if annual terms leave it no formula.
    pub fn variance(&self) -> Option<f64> {
        let Part { frequency, law } = Some(self.uncovered()).filter(|_| !self.terms.has_annual_terms())?;
        let of_loss = if self.terms == Terms::NONE { self.severity.variance() } else { variance(&*law) };
        Some(if frequency.mean() == 0.0 {
            0.0
        } else {
            frequency.mean() * of_loss + frequency.variance() * law.mean().powi(2)
        })
    }

    pub fn gross_mean(&self) -> f64 {
        Part { frequency: self.frequency, law: self.severity.law() }.mean()
    }

    /// The mean net loss and the mean recovery, either of which may be infinite. They hold for any terms, because
    /// the mean of a sum needs no joint distribution.
    pub fn means(&self) -> (f64, f64) {
        if self.terms.each_loss.from >= self.terms.each_loss.to {
            return (self.gross_mean(), 0.0);
        }
        let (covered, Band { from, to }) = (self.covered(), self.terms.each_year);
        let up_to = |amount: f64| covered.limited_mean(amount, 1e-7 * amount.min(covered.mean())).0;
        let (under, within) = (up_to(from), up_to(to));
        let over = if to.is_finite() { covered.mean() - within } else { 0.0 };
        (self.uncovered().mean() + under + over, (within - under).max(0.0))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExactTask {
    pub levels: Vec<f64>,
    pub effort: Effort,
}

/// Independent risks. Only a risk on its own may have annual terms, and none may need a simulation.
#[derive(Serialize, Deserialize)]
pub struct Question {
    pub risks: Vec<Risk>,
    pub curve: Option<Detail>,
    /// False when only the curve is wanted.
    pub is_measured: bool,
}

impl Question {
    pub fn alone(risk: Risk, curve: Option<Detail>) -> Self {
        Self { risks: vec![risk], curve, is_measured: true }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Solution {
    pub measures: Vec<Measures>,
    /// By level, then by risk; empty for a single risk.
    pub contributions: Vec<Vec<Option<f64>>>,
    pub grid: Option<Grid>,
    /// A point at zero if none was asked for.
    pub curve: Curve,
    pub unit: Option<f64>,
}

impl Task for ExactTask {
    const NAME: &'static str = "exact";
    type Input = Question;
    type Output = Solution;

    fn run(&self, question: &Question) -> Solution {
        if let [risk] = &question.risks[..]
            && let Some(cover) = risk.aggregate_cover()
        {
            let (measures, grid, curve) = cover.solve(&self.levels, self.effort, question.curve);
            let curve = curve.unwrap_or_else(|| Curve::of_sample(&[]));
            return Solution { measures, contributions: Vec::new(), grid, curve, unit: None };
        }
        let (compound, band) = match &question.risks[..] {
            [risk] if risk.terms.has_annual_terms() => (risk.covered(), Some(risk.terms.each_year)),
            risks => (Compound::new(risks.iter().map(Risk::uncovered).collect()), None),
        };
        let (mut measures, grid) =
            compound.measures(if question.is_measured { &self.levels } else { &[] }, self.effort);
        let mut curve = question.curve.map_or_else(|| Curve::of_sample(&[]), |detail| compound.curve(detail));
        if let Some(band) = band {
            measures.iter_mut().for_each(|measures| *measures = outside(&compound, *measures, band));
            curve = curve.outside(band);
        }
        let shared = measures.iter().filter(|_| question.risks.len() > 1);
        let contributions = shared.map(|total| compound.contributions(total, self.effort)).collect();
        Solution { measures, contributions, grid, curve, unit: compound.unit().filter(|_| band.is_none()) }
    }
}

/// The chance that independent risks without annual terms lose more than an amount, and its error.
#[derive(Serialize, Deserialize)]
pub struct ExceedanceTask(pub Vec<Risk>);

impl Task for ExceedanceTask {
    const NAME: &'static str = "exceedance";
    type Input = f64;
    type Output = (f64, f64);

    fn run(&self, &amount: &f64) -> (f64, f64) {
        Compound::new(self.0.iter().map(Risk::uncovered).collect()).exceedance(amount)
    }
}

/// The measures of a total once the part of it inside `band` is recovered.
fn outside(compound: &Compound, gross: Measures, band: Band) -> Measures {
    let (tail, var) = (1.0 - gross.level, band.outside(gross.var));
    let gross_error = gross.var_error.unwrap_or(f64::INFINITY);
    let var_error = (band.outside(gross.var + gross_error) - var).max(var - band.outside(gross.var - gross_error));
    let tolerance = 1e-6 * tail * var.max(band.outside(gross.es.unwrap_or(0.0)));
    let up_to = |amount| compound.limited_mean(amount, tolerance);
    // The net loss grows with the gross between the VaR and the band, and again past the band.
    let (mut es, mut es_error) = (var, 0.0);
    if gross.var < band.from {
        let ((high, high_error), (low, low_error)) = (up_to(band.from), up_to(gross.var));
        es += (high - low).max(0.0) / tail;
        es_error += (high_error + low_error) / tail + var_error;
    }
    if gross.var >= band.to {
        es += gross.es.unwrap_or(f64::INFINITY) - gross.var;
        es_error += gross.es_error.unwrap_or(f64::INFINITY);
    } else if band.to.is_finite() {
        let (limited, error) = up_to(band.to);
        es += (compound.mean() - limited) / tail;
        es_error += error / tail;
    }
    let es = finite(es);
    Measures { level: gross.level, var, var_error: finite(var_error), es, es_error: es.and(finite(es_error)) }
}
