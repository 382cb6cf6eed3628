//! Runs a model as it stands, and then with each change that is asked for.

use std::time::Duration;

use web_time::Instant;

use super::{
    seek::Trace,
    variation::{Change, Figure, Reading, Variation},
};
use crate::{
    analyses::AnyAnalysis,
    analysis::Context,
    message::{Message, Result},
    table::Host,
};

/// A longer run could not be cancelled as one task, and shares itself among the cores anyway.
const LONGEST_TASK: Duration = Duration::from_millis(40);

pub struct Runner<'a> {
    context: Context<'a>,
    variation: Variation,
    is_quick: bool,
}

impl<'a> Runner<'a> {
    /// `context` is that of the key `model`. Charts are left out if the figure is `base` without them too.
    pub async fn new(
        analysis: &AnyAnalysis,
        model: String,
        figure: Figure,
        base: Reading,
        context: Context<'a>,
    ) -> Result<Self> {
        let (started, bare) =
            (Instant::now(), context.aside("bare", 0.02).child(analysis.name(), 1.0).without_charts());
        let wants_charts = figure.read(&analysis.run(&bare).await?).and_then(|bare| bare.value) != base.value;
        let (seed, folder) = (context.seed, context.folder().map(Into::into));
        let variation = Variation { model, figure, wants_charts, seed, folder, parsed: Default::default() };
        Ok(Self { is_quick: !wants_charts && started.elapsed() < LONGEST_TASK, context, variation })
    }

    /// None where the model refuses the change. `share` is the part of the whole run that this is.
    pub async fn at_each(&self, changes: Vec<Change>, share: f64) -> Result<Vec<Option<Reading>>> {
        if self.is_quick {
            return self.context.pool.map(&self.variation, changes, share).await;
        }
        let mut readings = Vec::new();
        for change in &changes {
            let found = self.variation.at(change, &self.context.aside("varied", share / changes.len() as f64)).await;
            match found {
                Err(refusal) if refusal.code() == "engine_crashed" => return Err(refusal),
                found => readings.push(found.ok()),
            }
            self.context.pool.yield_if_due().await;
        }
        Ok(readings)
    }

    pub async fn refusal(&self, change: &Change) -> Option<Message> {
        self.variation.at(change, &self.context.aside("varied", 0.0)).await.err().map(|refusal| refusal.into_reason())
    }

    /// Adds to each trace the values that `wanted` gives for it. False if none was new.
    pub async fn extend(&self, traces: &mut [Trace], wanted: impl Fn(&Trace) -> Vec<f64>, share: f64) -> Result<bool> {
        let mut places: Vec<(usize, f64)> = Vec::new();
        for (index, trace) in traces.iter().enumerate() {
            for value in wanted(trace) {
                places
                    .extend((trace.at(value).is_none() && !places.contains(&(index, value))).then_some((index, value)));
            }
        }
        let readings = self
            .at_each(places.iter().map(|&(index, value)| (traces[index].path.clone(), value)).collect(), share)
            .await?;
        places
            .iter()
            .zip(readings)
            .for_each(|(&(index, value), reading)| traces[index].add(value, reading.unwrap_or_default()));
        Ok(!places.is_empty())
    }
}
