//! The report, and the job that makes it from a model.

use schemars::JsonSchema;
use serde::Serialize;
use web_time::Instant;

use crate::{
    Model,
    analysis::AnalysisResult,
    context::Context,
    field::Field,
    message::{Message, Result},
    model::{FORMAT, ModelFile},
    table::TableRead,
    work::{Job, Mode},
};

/// The outcome of a run. Serialise it to read it: `docs/model-format.md` describes the JSON.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Report {
    format: u64,
    result: AnalysisResult,
    warnings: Vec<Message>,
    /// How each table that came from a file or a text was read.
    tables: Vec<TableRead>,
    run: Run,
}

/// What may differ between two runs of one model.
#[derive(Debug, Serialize, JsonSchema)]
struct Run {
    version: &'static str,
    mode: Mode,
    threads: usize,
    seconds: f64,
}

pub(crate) fn job(model: Result<Model>, mode: Mode, threads: usize) -> Job<Report> {
    let started = Instant::now();
    Job::new(mode, threads, async move |pool| {
        let Model { file: ModelFile { analysis, currency, imports, .. }, folder } = model?;
        let context =
            Context::new(pool, Field::default().key("analysis").key(analysis.name()), folder.as_deref(), &imports);
        let result = analysis.run(&context).await?;
        let run = Run { version: env!("CARGO_PKG_VERSION"), mode, threads, seconds: started.elapsed().as_secs_f64() };
        let (mut warnings, tables) = context.into_notes();
        warnings.extend(tables.iter().filter_map(|table| table.mapping.other_currency(currency.as_ref()?)));
        Ok(Report { format: FORMAT, result, warnings, tables, run })
    })
}
