//! Runs a simulation in rounds, each up to as long as all before it, and reads the measures after each.

use super::{
    Blocks, Plan, Scenarios, Series,
    series::Checkpoint,
    tally::{Tally, Watch},
};
use crate::{
    measure::{
        Curve,
        sample::{Bins, Bracket, TailReading},
    },
    message::{Result, message},
    order,
    work::{Pool, Registered},
};

impl Plan<'_> {
    /// The first column of an unweighted run short enough to keep whole. Its curve follows the outcomes themselves,
    /// which come with it in the order drawn.
    pub async fn keeping_all<S: Scenarios>(&self, pool: &Pool, scenarios: S) -> Result<(Series, Vec<f64>)>
    where
        Blocks<S>: Registered,
    {
        let (years, task) = (self.check()?, self.task(scenarios));
        let mut columns = self.gather(pool, &task, years.div_ceil(self.years_a_block()), years).await?;
        let drawn = columns[0].clone();
        order::ascending(&mut columns[0]);
        let mut watches = self.watches(&columns[..1], None);
        let mut tally = task.tally(&columns, &watches).swap_remove(0);
        let (checkpoint, contributions) = self.read(&mut tally, &mut watches[0])?;
        let curve = Curve::of_sample(&columns[0]);
        Ok((Series { moments: tally.moments, checkpoints: vec![checkpoint], contributions, curve }, drawn))
    }

    fn task<S>(&self, scenarios: S) -> Blocks<S> {
        Blocks { scenarios, seed: self.simulation.seed, has_parts: self.parts > 0, is_weighted: self.rule.is_weighted }
    }

    /// Narrows the brackets, and gives the measures and contributions at each level.
    fn read(&self, tally: &mut Tally, watch: &mut Watch) -> Result<(Checkpoint, Vec<Vec<f64>>)> {
        let drawn = self.drawn(tally.moments.count);
        let each = tally.tails.iter_mut().zip(&mut watch.brackets).zip(self.levels).map(|((tail, bracket), &level)| {
            tail.narrow(bracket, level, drawn);
            tail.read(level, drawn).ok_or_else(|| self.field.key("method").refuse(message!("unlucky_seed")))
        });
        let readings: Vec<TailReading> = each.collect::<Result<_>>()?;
        let (levels, evidence) = readings.iter().map(|reading| (reading.measures, reading.evidence)).unzip();
        let contributions = readings.into_iter().map(|reading| reading.contributions).collect();
        Ok((Checkpoint { years: drawn.years as u64, levels, evidence }, contributions))
    }

    /// Every outcome of the first `blocks` of a run of `years`.
    async fn gather<S: Scenarios>(
        &self,
        pool: &Pool,
        task: &Blocks<S>,
        blocks: u64,
        years: u64,
    ) -> Result<Vec<Vec<f64>>>
    where
        Blocks<S>: Registered,
    {
        let mut columns: Vec<Vec<f64>> = Vec::new();
        let share = self.share * blocks as f64 / years.div_ceil(self.years_a_block()) as f64;
        pool.each(task, self.blocks(0..blocks, years, &[]), share, |block| {
            columns.resize(block.columns.len(), Vec::new());
            columns.iter_mut().zip(block.columns).for_each(|(all, more)| all.extend(more));
        })
        .await?;
        Ok(columns)
    }

    /// What to keep of each measured column, judging by its first outcomes.
    fn watches(&self, first: &[Vec<f64>], weights: Option<&[f64]>) -> Vec<Watch> {
        // Light years stand for the far tail, and would set the chart's bins far too wide.
        let usual = weights.map_or(0.0, |weights| weights.iter().copied().fold(0.0, f64::max) / 4.0);
        let is_usual = |year: usize| weights.is_none_or(|weights| weights[year] >= usual);
        let watch = |(index, column): (usize, &Vec<f64>)| {
            let mut sorted: Vec<f64> =
                (0..column.len()).filter(|&year| is_usual(year)).map(|year| column[year]).collect();
            order::ascending(&mut sorted);
            let bracket = |&level| if weights.is_some() { Bracket::OPEN } else { Bracket::first(level, &sorted) };
            let brackets = self.levels.iter().map(bracket).collect();
            Watch { bins: (index < self.charted).then(|| Bins::suiting(&sorted)), brackets }
        };
        first.iter().take(self.measured).enumerate().map(watch).collect()
    }
}

/// One series for each measured column. A precision applies to the first if the others are its parts, and else to
/// the sum of their VaRs.
pub async fn simulate<S: Scenarios>(pool: &Pool, scenarios: S, plan: &Plan<'_>) -> Result<Vec<Series>>
where
    Blocks<S>: Registered,
{
    let (years, task) = (plan.check()?, plan.task(scenarios));
    let total = years.div_ceil(plan.years_a_block());
    let mut done = 128u64.div_ceil(plan.years_a_block()).max(2).min(total);
    let first = plan.gather(pool, &task, done, years).await?;
    let (columns, weights) = task.split_weights(&first);
    let mut watches = plan.watches(columns, weights);
    let mut tallies = task.tally(&first, &watches);
    drop(first);
    let mut histories = vec![(Vec::new(), Vec::new()); tallies.len()];
    let mut share_left = plan.share * (1.0 - done as f64 / total as f64);
    loop {
        for ((tally, watch), (checkpoints, contributions)) in tallies.iter_mut().zip(&mut watches).zip(&mut histories) {
            let (checkpoint, latest) = plan.read(tally, watch)?;
            checkpoints.push(checkpoint);
            *contributions = latest;
        }
        let judged = histories.iter().take(if plan.parts > 0 { 1 } else { usize::MAX });
        let shortfall =
            plan.rule.shortfall(&Checkpoint::add(&judged.flat_map(|each| each.0.last()).collect::<Vec<_>>()));
        if done == total || shortfall <= 1.0 {
            break;
        }
        // Aiming a little past the estimate spares a string of short rounds.
        let goal = ((done as f64 * shortfall * 1.1).ceil() as u64).min(total);
        let next = (2 * done).min(done + (1 << 30)).min(goal);
        let share = share_left * (next - done) as f64 / (goal - done) as f64;
        pool.each(&task, plan.blocks(done..next, years, &watches), share, |block| {
            tallies.iter_mut().zip(block.tallies).for_each(|(tally, more)| tally.merge(more));
        })
        .await?;
        (done, share_left) = (next, share_left - share);
    }
    let series = tallies.into_iter().zip(watches).zip(histories);
    Ok(series
        .map(|((tally, watch), (checkpoints, contributions))| {
            let curve = watch.bins.map_or_else(|| Curve::of_sample(&[]), |bins| tally.histogram.curve(bins));
            Series { moments: tally.moments, checkpoints, contributions, curve }
        })
        .collect())
}
