//! The report, and the job that makes it from a model.

use schemars::JsonSchema;
use serde::Serialize;
use web_time::Instant;

use crate::{
    Model,
    analyses::AnalysisResult,
    analysis::{Context, Summary, Warning},
    field::Field,
    message::Result,
    model::{FORMAT, ModelFile},
    table::TableRead,
    work::{Job, Mode},
};

/// The outcome of a run. Serialise it to read it: `docs/model-format.md` describes the JSON.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Report {
    format: u64,
    pub(crate) summary: Summary,
    pub(crate) result: AnalysisResult,
    pub(crate) warnings: Vec<Warning>,
    /// How each table that came from a file or a text was read.
    pub(crate) tables: Vec<TableRead>,
    pub(crate) run: Run,
}

/// What may differ between two runs of one model.
#[derive(Debug, Serialize, JsonSchema)]
pub(crate) struct Run {
    version: &'static str,
    mode: Mode,
    pub threads: usize,
    pub seconds: f64,
}

/// A `first_look` gives the figures alone, from that share of each simulation's years.
pub(crate) fn job(model: Result<Model>, mode: Mode, threads: usize, first_look: Option<f64>) -> Job<Report> {
    let started = Instant::now();
    Job::new(mode, threads, async move |pool| {
        let Model { file: ModelFile { analysis, currency, imports, .. }, folder, seed } = model?;
        let pool = &if first_look.is_some() { pool.remembering_apart() } else { pool.clone() };
        let mut context =
            Context::new(pool, Field::default().key("analysis").key(analysis.name()), folder.as_deref(), &imports);
        (context.seed, context.currency) = (seed, currency.as_deref());
        (context.first_look, context.wants_charts) = (first_look, first_look.is_none());
        let result = analysis.run(&context).await?;
        let run = Run { version: env!("CARGO_PKG_VERSION"), mode, threads, seconds: started.elapsed().as_secs_f64() };
        let path = context.field.path().to_owned();
        let (mut warnings, tables) = context.into_notes();
        warnings.extend(
            tables
                .iter()
                .filter_map(|table| Some(Warning::new(&table.path, table.mapping.other_currency(currency.as_ref()?)?))),
        );
        let summary = result.summary();
        warnings.extend(summary.negative_capital().map(|reason| Warning::new(&path, reason)));
        Ok(Report { format: FORMAT, summary, result, warnings, tables, run })
    })
}

#[test]
fn a_first_look_has_a_share_of_the_years_and_an_error_to_match() {
    let run = |first_look| {
        let model = Model::from_json(include_str!("../examples/lda/units.json"));
        let mut job = job(model, Mode::Single, 1, first_look);
        let crate::work::Step::Done(report) = job.step(std::time::Duration::from_secs(600)) else {
            panic!("unfinished")
        };
        serde_json::to_value(report.unwrap().result).unwrap()
    };
    let [whole, first] = [None, Some(0.1)].map(run);
    assert_eq!([&whole, &first].map(|result| result["simulation"]["years"].as_u64()), [Some(500_000), Some(50_000)]);
    let [var, error] = ["var", "var_error"]
        .map(|name| [&whole, &first].map(|result| result["total"]["levels"][0][name].as_f64().unwrap()));
    assert!(error[1] > 2.0 * error[0] && (var[1] - var[0]).abs() < 2.0 * error[1], "{var:?} ± {error:?}");
    assert!(first["sample_years"].is_null() && !whole["sample_years"].is_null());
}
