//! The bootstrap of the capital: each replicate reweights the losses, refits them, and runs the exact engine again.

use rand::RngExt;
use rand_distr::Gamma;
use serde::{Deserialize, Serialize};

use super::{model::Bootstrap, recipe::Recipe};
use crate::{
    estimation::losses::Losses,
    measure::Compound,
    message::Result,
    simulation::Stream,
    work::{Pool, Task},
};

/// Far inside any interval that data give.
const TOLERANCE: f64 = 2e-3;

/// One way to model one cell.
#[derive(Clone, Serialize, Deserialize)]
pub struct Candidate {
    pub cell: usize,
    /// The losses that it is fitted to.
    pub sample: usize,
    pub recipe: Recipe,
    /// An exponential on so few losses that reweighting them would hardly move it.
    pub is_makeshift: bool,
}

#[derive(Serialize, Deserialize)]
pub struct CapitalTask {
    candidates: Vec<Candidate>,
    samples: Vec<Losses>,
    levels: Vec<f64>,
    seed: u64,
}

/// The expected loss, and the VaR at each level. None if the refit failed.
pub type Refit = Option<(f64, Vec<f64>)>;

impl Task for CapitalTask {
    const NAME: &'static str = "refitted capital";
    /// The replicate and the candidate.
    type Input = (u64, usize);
    type Output = Refit;

    fn run(&self, &(replicate, candidate): &(u64, usize)) -> Refit {
        let &Candidate { cell, sample, ref recipe, is_makeshift } = &self.candidates[candidate];
        let near_one = |count: f64, stream: &mut Stream| {
            Gamma::new(count, 1.0 / count).map_or(1.0, |gamma| stream.single.sample(gamma))
        };
        // Cells that share a sample share its weights.
        let (losses, mut stream) = (&self.samples[sample], Stream::new(self.seed, &[replicate, sample as u64, 0]));
        let losses = match is_makeshift {
            true => losses.stretched(near_one(losses.count(), &mut stream).recip()),
            false => losses.reweighted(&mut stream.single),
        };
        // The rate is as sure as its count of events, less so when they come in bursts.
        let events = recipe.events * recipe.recorded.mean() / recipe.recorded.variance();
        let factor = near_one(events, &mut Stream::new(self.seed, &[replicate, cell as u64, 1]));
        let part = Recipe { recorded: recipe.recorded.thickened(factor), ..recipe.clone() }.refit(&losses)?;
        let compound = Compound::new(vec![part]);
        Some((compound.mean(), self.levels.iter().map(|&level| compound.rough_var(level, TOLERANCE)).collect()))
    }
}

/// By candidate, then by replicate.
pub async fn replicate(
    pool: &Pool,
    candidates: Vec<Candidate>,
    samples: Vec<Losses>,
    levels: &[f64],
    bootstrap: Bootstrap,
) -> Result<Vec<Vec<Refit>>> {
    let count = candidates.len();
    let task = CapitalTask { candidates, samples, levels: levels.to_vec(), seed: bootstrap.seed };
    let inputs = (0..bootstrap.replicates).flat_map(|replicate| (0..count).map(move |index| (replicate, index)));
    let outputs = pool.map(&task, inputs.collect(), 0.35).await?;
    Ok((0..count).map(|index| outputs.iter().skip(index).step_by(count).cloned().collect()).collect())
}
