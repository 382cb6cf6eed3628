//! Simulated years of operational losses, with every loss drawn.

use std::{ops::Range, sync::OnceLock};

use serde::{Deserialize, Serialize};

use super::{
    cell::{Risk, Terms},
    layers::Layers,
};
use crate::{
    distribution::{Band, Frequency, Severity},
    simulation::{Counts, Sampler, Scenarios, Stream, with_total},
};

/// Losses are drawn this many at a time, whichever years they fall in. It fits the fastest cache.
const BUFFER: usize = 1024;
/// With so many covers, and losses in a year, one pass into layers is quicker than a pass for each cover.
const FEWEST_FOR_LAYERS: usize = 16;
/// Counting, summing and tallying one year of one column takes as long as drawing this many losses.
pub const YEAR_OVERHEAD: f64 = 10.0;

/// One cell's losses, and the covers that all see those same losses.
#[derive(Serialize, Deserialize)]
pub struct Source {
    frequency: Frequency,
    severity: Severity,
    covers: Vec<Terms>,
    years: u64,
    #[serde(skip)]
    samplers: OnceLock<(Counts, Sampler)>,
}

impl Source {
    /// `years` is the length of the whole run, which decides how large a table pays.
    pub fn new(risk: &Risk, covers: Vec<Terms>, years: u64) -> Self {
        Self { frequency: risk.frequency, severity: risk.severity.clone(), covers, years, samplers: OnceLock::new() }
    }

    fn samplers(&self) -> &(Counts, Sampler) {
        let draws = self.years as f64 * self.frequency.mean();
        self.samplers.get_or_init(|| (Counts::new(self.frequency), Sampler::new(self.severity.law(), draws)))
    }

    /// The losses of one year, before insurance.
    pub fn one_year(&self, stream: &mut Stream, most: usize) -> Option<Vec<f64>> {
        let (counts, sampler) = self.samplers();
        let count = usize::try_from(counts.draw(&mut stream.single)).ok().filter(|&count| count <= most)?;
        let mut fours = vec![[0.0; 4]; count.div_ceil(4)];
        sampler.fill(stream, &mut fours);
        Some(fours.as_flattened()[..count].to_vec())
    }

    pub fn count(&self, stream: &mut Stream) -> u64 {
        self.samplers().0.draw(&mut stream.single)
    }

    /// Draws `counts[year]` losses for each year, and shows them to `see` a batch at a time.
    pub fn each_batch(&self, stream: &mut Stream, counts: &[u64], mut see: impl FnMut(usize, &[f64])) {
        let sampler = &self.samplers().1;
        let mut undrawn: u64 = counts.iter().sum();
        let mut buffer = [[0.0; 4]; BUFFER / 4];
        let (mut used, mut filled) = (0, 0);
        for (year, mut wanted) in counts.iter().copied().enumerate() {
            while wanted > 0 {
                if used == filled {
                    (used, filled) = (0, undrawn.min(BUFFER as u64) as usize);
                    undrawn -= filled as u64;
                    sampler.fill(stream, &mut buffer[..filled.div_ceil(4)]);
                }
                let losses = &buffer.as_flattened()[used..][..wanted.min((filled - used) as u64) as usize];
                see(year, losses);
                used += losses.len();
                wanted -= losses.len() as u64;
            }
        }
    }

    /// The net total of each year, under each cover.
    fn net_years(&self, stream: &mut Stream, years: usize) -> Vec<Vec<f64>> {
        let (counts, sampler) = self.samplers();
        let counts: Vec<u64> = (0..years).map(|_| counts.draw(&mut stream.single)).collect();
        let mut totals = Totals::new(self, years);
        if totals.uncovered.is_empty() && sampler.sums_quickly(self.frequency.mean()) {
            totals.gross = counts.into_iter().map(|count| sampler.sum(stream, count)).collect();
        } else {
            self.each_batch(stream, &counts, |year, losses| totals.add(year, losses));
        }
        totals.net()
    }
}

/// The running sums of one source's years.
pub struct Totals<'a> {
    covers: &'a [Terms],
    gross: Vec<f64>,
    /// By cover, what its terms for each loss leave out; empty if nothing is insured.
    uncovered: Vec<Vec<f64>>,
    layers: Option<Layers>,
}

impl<'a> Totals<'a> {
    pub fn new(Source { covers, frequency, .. }: &'a Source, years: usize) -> Self {
        let insured = if covers.iter().any(|terms| *terms != Terms::NONE) { covers.len() } else { 0 };
        let is_layered = insured.min(frequency.mean() as usize) >= FEWEST_FOR_LAYERS;
        let layers = is_layered.then(|| Layers::new(&covers.iter().map(|terms| terms.each_loss).collect::<Vec<_>>()));
        Self { covers, gross: vec![0.0; years], uncovered: vec![vec![0.0; years]; insured], layers }
    }

    #[inline(always)]
    pub fn add(&mut self, year: usize, losses: &[f64]) {
        let total = sum(losses, |loss| loss);
        self.gross[year] += total;
        if let Some(layers) = &mut self.layers {
            return self.uncovered.iter_mut().zip(layers.outside(losses)).for_each(|(column, sum)| column[year] += sum);
        }
        for (column, terms) in self.uncovered.iter_mut().zip(self.covers) {
            column[year] += match terms.each_loss {
                Band::ALL => 0.0,
                band if band.from >= band.to => total,
                band => sum(losses, |loss| band.outside(loss)),
            };
        }
    }

    /// A column for each cover.
    pub fn net(self) -> Vec<Vec<f64>> {
        let Self { covers, gross, mut uncovered, .. } = self;
        for (column, terms) in uncovered.iter_mut().zip(covers) {
            column.iter_mut().zip(&gross).for_each(|(uncovered, &gross)| *uncovered = terms.net(gross, *uncovered));
        }
        if uncovered.is_empty() { vec![gross; covers.len()] } else { uncovered }
    }
}

/// Eight running sums, so that the compiler can use SIMD and no addition waits for the one before.
#[inline(always)]
pub fn sum(losses: &[f64], part: impl Fn(f64) -> f64) -> f64 {
    let (eights, rest) = losses.as_chunks::<8>();
    let rest = rest.iter().fold(0.0, |sum, &loss| sum + part(loss));
    if eights.is_empty() {
        return rest;
    }
    let mut sums = [0.0; 8];
    for eight in eights {
        for (sum, &loss) in sums.iter_mut().zip(eight) {
            *sum += part(loss);
        }
    }
    sums.iter().sum::<f64>() + rest
}

/// Independent sources: a column for each cover of each, after one for their total if `with_total`.
#[derive(Serialize, Deserialize)]
pub struct LossYears {
    pub sources: Vec<Source>,
    pub with_total: bool,
}

impl Scenarios for LossYears {
    const NAME: &'static str = "loss years";

    fn draw(&self, stream: &mut Stream, years: Range<u64>) -> Vec<Vec<f64>> {
        let years = (years.end - years.start) as usize;
        let columns = self.sources.iter().flat_map(|source| source.net_years(stream, years)).collect();
        if self.with_total { with_total(columns, years) } else { columns }
    }
}
