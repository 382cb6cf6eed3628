//! What a simulation found.

use schemars::JsonSchema;
use serde::Serialize;

use super::Simulation;
use crate::{
    measure::{Curve, Measures, finite, sample::Moments},
    message::{Message, message, significant},
};

/// With fewer years in the tail an interval is itself unsure.
const FEW_TAIL_YEARS: f64 = 30.0;

/// How a simulation ran.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SimulationRecord {
    pub years: u64,
    pub seed: u64,
    /// The mean of the simulated years; null if the true mean is infinite.
    pub mean: Option<f64>,
    /// Its 95% half-width; null if the true variance is infinite.
    pub mean_error: Option<f64>,
    /// The figures as they stood after each round of years.
    pub convergence: Vec<Checkpoint>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Checkpoint {
    pub years: u64,
    pub levels: Vec<Measures>,
    /// By level: the years that each interval rests on.
    #[serde(skip)]
    pub evidence: Vec<f64>,
}

impl Checkpoint {
    /// Of the sum of separately simulated losses that move as one. There is at least one.
    pub fn add(parts: &[&Self]) -> Self {
        let at_level = |(index, measures): (usize, &Measures)| {
            let each: Vec<_> = parts.iter().map(|part| part.levels[index]).collect();
            let evidence = parts.iter().map(|part| part.evidence[index]).fold(0.0, f64::max);
            (Measures::add(measures.level, &each, true), evidence)
        };
        let (levels, evidence) = parts[0].levels.iter().enumerate().map(at_level).unzip();
        Self { years: parts[0].years, levels, evidence }
    }
}

/// What was found for one measured column.
pub struct Series {
    pub moments: Moments,
    /// Never empty; the last covers all the years.
    pub checkpoints: Vec<Checkpoint>,
    /// By level, then by part.
    pub contributions: Vec<Vec<f64>>,
    pub curve: Curve,
}

impl Series {
    pub fn measures(&self) -> &[Measures] {
        self.checkpoints.last().map_or(&[], |last| &last.levels)
    }

    /// The warning due if too few years lie beyond a level.
    pub fn warning(&self) -> Option<Message> {
        let last = self.checkpoints.last()?;
        let (measures, &count) = last.levels.iter().zip(&last.evidence).min_by(|a, b| a.1.total_cmp(b.1))?;
        let (level, wanted) = (measures.level, significant(100.0 * last.years as f64 / count, 2));
        (count < FEW_TAIL_YEARS - 1e-3)
            .then(|| message!("few_tail_years", level = level, count = significant(count, 2), wanted = wanted))
    }

    /// Removes the sample figures that estimate nothing because the true mean or variance is infinite.
    pub fn keep_finite(&mut self, has_mean: bool, has_variance: bool) {
        for measures in self.checkpoints.iter_mut().flat_map(|checkpoint| &mut checkpoint.levels) {
            measures.es = measures.es.filter(|_| has_mean);
            measures.es_error = measures.es_error.filter(|_| has_mean && has_variance);
        }
        self.moments.mean = if has_mean { self.moments.mean } else { f64::INFINITY };
        self.moments.squares = if has_variance { self.moments.squares } else { f64::INFINITY };
    }

    /// The sum of separately simulated losses that move as one.
    pub fn comonotonic(parts: &[Self]) -> Self {
        let add =
            |round: usize| Checkpoint::add(&parts.iter().map(|part| &part.checkpoints[round]).collect::<Vec<_>>());
        let sum = |of: fn(&Moments) -> f64| parts.iter().map(|part| of(&part.moments)).sum();
        Self {
            moments: Moments { mean: sum(|m| m.mean), squares: sum(|m| m.squares), ..parts[0].moments },
            checkpoints: (0..parts[0].checkpoints.len()).map(add).collect(),
            contributions: Vec::new(),
            curve: Curve::comonotonic(&parts.iter().map(|part| &part.curve).collect::<Vec<_>>()),
        }
    }

    pub fn record(&self, simulation: Simulation) -> SimulationRecord {
        SimulationRecord {
            years: self.moments.count as u64,
            seed: simulation.seed,
            mean: finite(self.moments.mean),
            mean_error: finite(self.moments.mean_error()),
            convergence: self.checkpoints.clone(),
        }
    }
}
