//! Simulated years of default rates, and the defaults that they bring to a portfolio.

use std::ops::Range;

use rand::{Rng, RngExt};
use rand_distr::Binomial;
use serde::{Deserialize, Serialize};

use super::{
    driver::Driver,
    model::{PORTFOLIO, PortfolioView, Shift},
};
use crate::{
    analysis::Context,
    credit::transitions::Transitions,
    distribution::correlation::dot,
    message::Result,
    simulation::{Scenarios, Stream},
    table::words,
};

const MOST_HOLDINGS: usize = 20_000;

/// Equal loans of one segment and rating.
#[derive(Serialize, Deserialize)]
pub struct Holding {
    segment: usize,
    rating: usize,
    loans: u64,
    pub exposure: f64,
    loss_each: f64,
}

pub fn holdings(model: &PortfolioView, matrix: Option<&Transitions>, context: &Context<'_>) -> Result<Vec<Holding>> {
    let Some(table) = &model.portfolio else { return Ok(Vec::new()) };
    let is_one_segment = model.segments.len() == 1;
    let choices = [
        (!is_one_segment).then_some(("segment", &model.segments[..])),
        matrix.map(|matrix| ("rating", matrix.living())),
    ];
    let rows =
        table.read_among(&PORTFOLIO, &choices.into_iter().flatten().collect::<Vec<_>>(), context, "portfolio")?;
    rows.field.count(rows.len(), 1, MOST_HOLDINGS)?;
    let segments = if is_one_segment { vec![0; rows.len()] } else { rows.choices("segment", &model.segments)? };
    let has_others = is_one_segment && rows.texts("segment").any(|name| words(&name) != words(&model.segments[0]));
    context.warn_all(rows.unused("segment").filter(|_| has_others));
    context.warn_all(rows.unused("rating").filter(|_| matrix.is_none()));
    let ratings = matrix.map_or(Ok(vec![0; rows.len()]), |matrix| rows.choices("rating", matrix.living()))?;
    let (exposure, lgd) = (rows.numbers("exposure"), rows.numbers("lgd"));
    let loans = rows.optional("obligors");
    let holding = |row: usize| {
        let loans = loans[row].unwrap_or(1.0);
        Holding {
            segment: segments[row],
            rating: ratings[row],
            loans: loans as u64,
            exposure: exposure[row],
            loss_each: exposure[row] * lgd[row] / loans,
        }
    };
    Ok((0..rows.len()).map(holding).collect())
}

/// Its columns are the portfolio's loss, then the rates by year and by segment.
#[derive(Serialize, Deserialize)]
pub struct Economy {
    pub(super) driver: Driver,
    pub(super) years: usize,
    pub(super) mean_rates: Vec<f64>,
    /// Empty without a matrix: a loan then defaults at its segment's rate.
    pub(super) rows: Vec<Vec<f64>>,
    pub(super) shift: Shift,
    pub(super) holdings: Vec<Holding>,
}

impl Economy {
    /// The time for one scenario, in units of the time to draw one operational loss.
    pub(super) fn cost(&self) -> f64 {
        let each_rate = 60.0 + 2.0 * self.rows.len().pow(2) as f64;
        each_rate * (self.years * self.mean_rates.len()) as f64
            + self.holdings.iter().map(|holding| if holding.loans > 1 { 60.0 } else { 3.0 }).sum::<f64>()
    }

    /// Writes each rating's chance of default within all the years, working back from the last.
    fn default_chances(&self, rates: &[f64], segment: usize, chances: &mut [f64]) {
        let path = rates.iter().skip(segment).step_by(self.mean_rates.len());
        if self.rows.is_empty() {
            return chances[0] = 1.0 - path.map(|rate| 1.0 - rate).product::<f64>();
        }
        let (size, mut later, mut shifted) = (chances.len(), [0.0; 64], [0.0; 64]);
        later[size] = 1.0;
        for rate in path.rev() {
            for (from, row) in self.rows.iter().enumerate() {
                self.shift.apply(row, from, rate / self.mean_rates[segment], &mut shifted[..=size]);
                chances[from] = dot(&shifted[..=size], &later).min(1.0);
            }
            later[..size].copy_from_slice(chances);
        }
    }
}

impl Holding {
    fn loss(&self, chance: f64, random: &mut impl Rng) -> f64 {
        let defaults = match self.loans {
            1 => u64::from(random.random::<f64>() < chance),
            loans => Binomial::new(loans, chance).map_or(0, |binomial| random.sample(binomial)),
        };
        defaults as f64 * self.loss_each
    }
}

impl Scenarios for Economy {
    const NAME: &'static str = "economy";

    fn draw(&self, stream: &mut Stream, scenarios: Range<u64>) -> Vec<Vec<f64>> {
        let (segments, ratings) = (self.mean_rates.len(), self.rows.len().max(1));
        let (mut rates, mut chances, mut scratch) =
            (vec![0.0; self.years * segments], vec![0.0; segments * ratings], Vec::new());
        let mut columns = vec![Vec::new(); 1 + rates.len()];
        for _ in scenarios {
            self.driver.draw(&mut stream.single, &mut rates, &mut scratch);
            for (segment, chances) in chances.chunks_mut(ratings).enumerate().filter(|_| !self.holdings.is_empty()) {
                self.default_chances(&rates, segment, chances);
            }
            let loss = |holding: &Holding| {
                holding.loss(chances[holding.segment * ratings + holding.rating], &mut stream.single)
            };
            columns[0].push(self.holdings.iter().map(loss).fold(0.0, |sum, loss| sum + loss));
            columns[1..].iter_mut().zip(&rates).for_each(|(column, &rate)| column.push(rate));
        }
        columns
    }
}
