//! When a simulation stops, and how its years count.

use super::series::Checkpoint;
use crate::{
    measure::Measures,
    message::{Message, message},
};

/// An interval that rests on fewer years is so rough that a run would often stop on a lucky one.
const LEAST_EVIDENCE: f64 = 400.0;

#[derive(Clone, Copy, Debug, Default)]
pub struct Rule {
    /// Stop early once each VaR's interval is within this fraction.
    pub precision: Option<f64>,
    /// The years are only a ceiling of our own, which gives way to the limits on work and memory.
    pub is_open_ended: bool,
    /// Each year comes with an importance weight.
    pub is_weighted: bool,
}

impl Rule {
    /// How many times the years so far the precision seems to need; at most 1 when it is reached.
    pub fn shortfall(&self, total: &Checkpoint) -> f64 {
        let Some(precision) = self.precision else { return f64::INFINITY };
        let by_width = total.levels.iter().map(|measures| (measures.relative_var_error() / precision).powi(2));
        by_width.chain(total.evidence.iter().map(|evidence| LEAST_EVIDENCE / evidence)).fold(0.0, f64::max)
    }

    /// The warning due if the run ended short of its precision.
    pub fn missed(&self, total: &[Measures], years: u64) -> Option<Message> {
        let precision = self.precision?;
        let missed = total.iter().find(|measures| measures.relative_var_error() > precision)?;
        Some(message!("precision_missed", level = missed.level, precision = precision, years = years as f64))
    }
}
