//! The size of a simulation: its blocks, and the limits on its work and memory.

use std::ops::Range;

use super::{
    Rule, Simulation,
    tally::{Block, Watch},
};
use crate::{
    field::Field,
    measure::sample::{Bracket, Drawn},
    message::{Result, message},
    numeric::partition_point,
};

const MOST_LOSSES: f64 = 1e12;
/// A run that was given no number of years ends after a minute or so.
const MOST_LOSSES_UNASKED: f64 = 5e10;
const MOST_BYTES: f64 = 4e8;
/// A block is a few milliseconds: short enough to cancel and to share evenly.
const LOSSES_A_BLOCK: f64 = 1.5e6;
const MOST_YEARS_A_BLOCK: f64 = 8192.0;

pub struct Plan<'a> {
    pub simulation: Simulation,
    pub rule: Rule,
    pub levels: &'a [f64],
    /// The mean number of losses drawn for one year.
    pub losses_a_year: f64,
    /// The rest of a year's work, counted in losses that take as long.
    pub overhead: f64,
    /// How many of the leading columns are measured, and how many of those are also charted.
    pub measured: usize,
    pub charted: usize,
    /// The number of columns after the first, if they are its parts; else 0.
    pub parts: usize,
    /// The part of the whole job that this is.
    pub share: f64,
    /// The analysis, to name `years` in a refusal.
    pub field: &'a Field,
}

impl Plan<'_> {
    /// The years to simulate. Refuses at once what would take days, or more memory than a tab has.
    pub fn check(&self) -> Result<u64> {
        let (mut years, field) = (self.simulation.years as f64, Simulation::years_field(self.field));
        if self.rule.is_open_ended {
            let affordable = years.min(MOST_LOSSES_UNASKED / (self.losses_a_year + self.overhead));
            years = partition_point(0.0, affordable, |years| self.bytes(years) > 0.9 * MOST_BYTES).ceil();
        }
        let most = (MOST_LOSSES / self.losses_a_year.max(self.overhead / 20.0)).floor();
        field.require(years <= most, || message!("too_many_losses", limit = MOST_LOSSES, most = most))?;
        field.require(self.bytes(years) <= MOST_BYTES, || message!("too_much_memory"))?;
        Ok(years as u64)
    }

    fn bytes(&self, years: f64) -> f64 {
        let kept: f64 = self.levels.iter().map(|&level| Bracket::most_kept(level, self.drawn(years))).sum();
        kept * (88.0 * self.measured as f64 + 8.0 * self.parts as f64)
    }

    pub(super) fn drawn(&self, years: f64) -> Drawn {
        Drawn { years, is_weighted: self.rule.is_weighted }
    }

    pub(super) fn years_a_block(&self) -> u64 {
        (LOSSES_A_BLOCK / (self.losses_a_year + self.overhead)).clamp(1.0, MOST_YEARS_A_BLOCK) as u64
    }

    /// The blocks with these numbers, of a run of `years`.
    pub(super) fn blocks(
        &self,
        numbers: Range<u64>,
        years: u64,
        watches: &[Watch],
    ) -> impl ExactSizeIterator<Item = Block> {
        let size = self.years_a_block();
        (0..(numbers.end - numbers.start) as usize).map(move |index| {
            let number = numbers.start + index as u64;
            Block { number, years: number * size..years.min((number + 1) * size), watches: watches.to_vec() }
        })
    }
}
