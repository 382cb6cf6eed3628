//! What every analysis is. `analyses` lists them.

mod context;
mod summary;
mod warning;

pub use context::Context;
use schemars::JsonSchema;
use serde::Serialize;
#[cfg(feature = "cli")]
pub use summary::FigureKind;
pub use summary::{Basis, KeyFigure, Summary};
#[cfg(feature = "cli")]
pub use warning::Rank;
pub use warning::Warning;

use crate::{measure::Curve, message::Result, table::Shape, work::Rebuild};

/// Implemented by an analysis's inputs.
pub trait Analysis {
    type Output: Serialize + JsonSchema;

    /// Each table that it reads, by its path within the inputs, for the page's import.
    const TABLES: &'static [(&'static str, &'static Shape)] = &[];
    /// What it hands to other workers, listed with `tasks!`.
    const TASKS: &'static [Rebuild] = &[];

    async fn run(&self, context: &Context<'_>) -> Result<Self::Output>;

    /// The answer. It reads no chart, so it holds for a run without them.
    fn summary(output: &Self::Output) -> Summary;

    /// Of the year's loss, if the analysis has one and was run with charts.
    fn loss_distribution(_: &Self::Output) -> Option<&Curve> {
        None
    }
}
