//! One block of a simulation, and the little that is kept of it.

use std::ops::Range;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::Stream;
use crate::{
    measure::sample::{Bins, Bracket, Histogram, Moments, Tail},
    work::{Registered, Task},
};

/// What a simulation draws.
pub trait Scenarios: Serialize + DeserializeOwned + Sync + 'static {
    const NAME: &'static str;

    /// One column for each quantity, each with one outcome a year. Weighted years end with their weights.
    fn draw(&self, stream: &mut Stream, years: Range<u64>) -> Vec<Vec<f64>>;
}

/// Puts the sum of the columns before them.
pub fn with_total(mut columns: Vec<Vec<f64>>, years: usize) -> Vec<Vec<f64>> {
    let mut total = vec![0.0; years];
    columns.iter().for_each(|column| total.iter_mut().zip(column).for_each(|(sum, loss)| *sum += loss));
    columns.insert(0, total);
    columns
}

#[derive(Serialize, Deserialize)]
pub struct Blocks<S> {
    pub(super) scenarios: S,
    pub(super) seed: u64,
    /// Whether the columns after the first are the parts that it is made of.
    pub(super) has_parts: bool,
    pub(super) is_weighted: bool,
}

/// What to keep of one column.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Watch {
    pub bins: Option<Bins>,
    pub brackets: Vec<Bracket>,
}

#[derive(Serialize, Deserialize)]
pub struct Block {
    pub(super) number: u64,
    pub(super) years: Range<u64>,
    /// For the leading columns. Without any, the block returns every outcome.
    pub(super) watches: Vec<Watch>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Tally {
    pub moments: Moments,
    pub histogram: Histogram,
    pub tails: Vec<Tail>,
}

impl Tally {
    pub fn merge(&mut self, other: Self) {
        self.moments.merge(other.moments);
        self.histogram.merge(&other.histogram);
        self.tails.iter_mut().zip(other.tails).for_each(|(tail, more)| tail.merge(more));
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Outcomes {
    pub(super) columns: Vec<Vec<f64>>,
    pub(super) tallies: Vec<Tally>,
}

impl<S> Blocks<S> {
    pub(super) fn split_weights<'a>(&self, columns: &'a [Vec<f64>]) -> (&'a [Vec<f64>], Option<&'a [f64]>) {
        let split = columns.split_last().filter(|_| self.is_weighted);
        split.map_or((columns, None), |(weights, columns)| (columns, Some(weights)))
    }

    pub(super) fn tally(&self, columns: &[Vec<f64>], watches: &[Watch]) -> Vec<Tally> {
        let (columns, weights) = self.split_weights(columns);
        let tally = |(index, (values, watch)): (usize, (&Vec<f64>, &Watch))| {
            let parts = if self.has_parts && index == 0 { &columns[1..] } else { &[] };
            let weighted: Option<Vec<f64>> =
                weights.map(|weights| values.iter().zip(weights).map(|(x, weight)| x * weight).collect());
            Tally {
                moments: Moments::of(weighted.as_ref().unwrap_or(values)),
                histogram: watch.bins.map(|bins| Histogram::of(values, weights, bins)).unwrap_or_default(),
                tails: watch.brackets.iter().map(|&bracket| Tail::of(values, weights, parts, bracket)).collect(),
            }
        };
        columns.iter().zip(watches).enumerate().map(tally).collect()
    }
}

impl<S: Scenarios> Task for Blocks<S>
where
    Self: Registered,
{
    const NAME: &'static str = S::NAME;
    type Input = Block;
    type Output = Outcomes;

    fn run(&self, block: &Block) -> Outcomes {
        let columns = self.scenarios.draw(&mut Stream::new(self.seed, &[block.number]), block.years.clone());
        match block.watches.is_empty() {
            true => Outcomes { columns, ..Outcomes::default() },
            false => Outcomes { tallies: self.tally(&columns, &block.watches), ..Outcomes::default() },
        }
    }
}
