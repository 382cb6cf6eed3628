//! A short way to a precision under a heavy tail: conditional Monte Carlo, with the other losses drawn by importance
//! sampling. That shows it the rare years with two large losses, which make most of its error.

use std::sync::OnceLock;

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::importance::{Proposal, TILTED};
use crate::{
    measure::{
        Curve,
        sample::{ConditionalSample, OtherLosses},
    },
    message::Result,
    operational::{
        cell::{Risk, Terms},
        draws::{Source, sum},
    },
    simulation::{Checkpoint, Plan, Series, Stream},
    work::{Pool, Task},
};

const YEARS_A_BLOCK: u64 = 512;
/// Of all cells together. Every year is kept, and gone through several times in each round.
const MOST_YEARS: u64 = 1 << 18;
const MOST_LOSSES_A_YEAR: f64 = 2e4;
/// A bad year of many ordinary losses is no likelier here than in life, so a few must have had time to come.
const FEWEST_TAIL_YEARS: f64 = 4.0;

#[derive(Serialize, Deserialize)]
pub struct ConditionalYears {
    /// Each with the frequency of the other losses.
    cells: Vec<(Risk, Source)>,
    /// The tail of the highest level.
    rarest: f64,
    seed: u64,
    #[serde(skip)]
    proposals: OnceLock<Vec<Proposal>>,
}

impl Task for ConditionalYears {
    const NAME: &'static str = "conditional years";
    /// The block and the cell.
    type Input = (u64, usize);
    type Output = (usize, Vec<OtherLosses>);

    fn run(&self, &(block, cell): &(u64, usize)) -> Self::Output {
        let proposals = || self.cells.iter().map(|(risk, _)| Proposal::new(risk, self.rarest, 1.0)).collect();
        let (source, proposal) = (&self.cells[cell].1, &self.proposals.get_or_init(proposals)[cell]);
        let stream = &mut Stream::new(self.seed, &[block, cell as u64]);
        // Until the end a year holds its likelihood ratio in place of its weight.
        let mut years = vec![OtherLosses { weight: 1.0 - TILTED, ..OtherLosses::default() }; YEARS_A_BLOCK as usize];
        let mut add = |year: usize, losses: &[f64]| {
            let (year, largest) = (&mut years[year], largest(losses));
            year.sum += sum(losses, |loss| loss);
            year.largest = year.largest.max(largest);
            year.weight += if proposal.could_have_added(largest) { proposal.likelihood(losses) } else { 0.0 };
        };
        let count = |year| match stream.single.random_bool(TILTED) {
            true => proposal.tilt(&mut stream.single, |loss| add(year, &[loss])),
            false => source.count(stream),
        };
        let counts: Vec<u64> = (0..YEARS_A_BLOCK as usize).map(count).collect();
        source.each_batch(stream, &counts, add);
        years.iter_mut().for_each(|year| year.weight = year.weight.recip());
        (cell, years)
    }
}

fn largest(losses: &[f64]) -> f64 {
    let larger = |a: f64, b: f64| if b > a { b } else { a };
    let (fours, rest) = losses.as_chunks::<4>();
    let lanes = fours.iter().fold([0.0; 4], |most, four| std::array::from_fn(|lane| larger(most[lane], four[lane])));
    lanes.into_iter().chain(rest.iter().copied()).fold(0.0, larger)
}

/// A series without a curve for each of `risks`, which move as one. None if the plan asks for no precision, or if this
/// way does not suit the risks or would not reach it soon.
pub async fn search(pool: &Pool, risks: &[Risk], plan: &Plan<'_>) -> Result<Option<Vec<Series>>> {
    let suits = |risk: &Risk| {
        let others = risk.frequency.others().mean();
        risk.terms == Terms::NONE
            && others > 0.0
            && others <= MOST_LOSSES_A_YEAR
            && risk.severity.law().atoms().is_empty()
    };
    let Some(precision) = plan.rule.precision.filter(|_| risks.iter().all(suits)) else { return Ok(None) };
    let rarest = plan.levels.iter().map(|level| 1.0 - level).fold(1.0, f64::min);
    let most = (plan.check()?.min(MOST_YEARS / risks.len() as u64) / YEARS_A_BLOCK) as f64;
    let fewest = FEWEST_TAIL_YEARS / rarest / YEARS_A_BLOCK as f64;
    let cell = |risk: &Risk| {
        let others = Risk { frequency: risk.frequency.others(), ..risk.clone() };
        let source = Source::new(&others, Vec::new(), MOST_YEARS / 16);
        (others, source)
    };
    let (cells, seed) = (risks.iter().map(cell).collect(), plan.simulation.seed);
    let task = ConditionalYears { cells, rarest, seed, proposals: OnceLock::new() };
    let sample =
        |risk: &Risk| ConditionalSample { law: risk.severity.law(), count: risk.frequency.mean(), years: Vec::new() };
    let mut cells: Vec<(ConditionalSample, Vec<Checkpoint>)> =
        risks.iter().map(|risk| (sample(risk), Vec::new())).collect();
    let (mut done, mut goal) = (0, fewest);
    while goal <= most {
        let next = (2 * done).max(1).min(goal.ceil() as u64);
        let inputs: Vec<_> = (done..next).flat_map(|block| (0..risks.len()).map(move |cell| (block, cell))).collect();
        pool.each(&task, inputs.into_iter(), 0.0, |(cell, years)| cells[cell].0.years.extend(years)).await?;
        done = next;
        for (sample, checkpoints) in &mut cells {
            let (mut levels, mut evidence) = (Vec::new(), Vec::new());
            for (index, &level) in plan.levels.iter().enumerate() {
                let guess = checkpoints.last().map(|last| last.levels[index].var);
                let Some(found) = sample.measures(level, guess, precision.min(0.01) / 2.0) else { return Ok(None) };
                levels.push(found.0);
                evidence.push(found.1);
                pool.yield_if_due().await;
            }
            checkpoints.push(Checkpoint { years: done * YEARS_A_BLOCK, levels, evidence });
        }
        let total = Checkpoint::add(&cells.iter().flat_map(|cell| cell.1.last()).collect::<Vec<_>>());
        let wanted = fewest.max(done as f64 * plan.rule.shortfall(&total));
        if wanted <= done as f64 {
            let series = |(sample, checkpoints): (ConditionalSample, _)| Series {
                moments: sample.moments(),
                checkpoints,
                contributions: Vec::new(),
                curve: Curve::of_sample(&[]),
            };
            return Ok(Some(cells.into_iter().map(series).collect()));
        }
        // Aiming a little past the estimate spares a string of short rounds.
        goal = if wanted > fewest { wanted * 1.1 } else { fewest };
    }
    Ok(None)
}
