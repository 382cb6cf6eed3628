//! Quick questions that a form asks while it is being filled in.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Model, analyses,
    credit::{forward_rates, transitions},
    distribution::{
        Severity,
        plain_terms::{self, SeverityGiven, SeveritySketch},
    },
    field::Field,
    market::var,
    message::Result,
    project::Project,
    simulation::random_seed,
    table::{
        Choices, TableSource,
        by_rating::RatingTable,
        preview::{TablePreview, preview},
    },
};

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Query {
    /// Answers with a `SeveritySketch`. Its `rare` loss is the one exceeded by one loss in `one_in` (100 if absent).
    DescribeSeverity {
        severity: Severity,
        #[serde(default)]
        one_in: Option<f64>,
    },
    /// Answers with the `Severity` that has the given features.
    SeverityFrom(SeverityGiven),
    /// Answers `true` if the text has the form of a model. Its values are not checked.
    CheckModel { json: String },
    /// The same for a project.
    CheckProject { json: String },
    /// Answers whether a simulated figure confirms the exact one: their stated errors must meet.
    Confirm { estimate: f64, estimate_error: f64, exact: f64, exact_error: Option<f64> },
    /// Answers with a fresh seed.
    RandomSeed {},
    /// Answers with a `TablePreview` of the file that comes with the question. `table` names the table it is for,
    /// as in `loss_fit.losses`; or it is `transitions` or `forward_rates`.
    ReadTable {
        table: String,
        #[serde(default)]
        settings: Box<TableSource>,
        /// The labels that the rest of the model allows. A matrix or rates without labels take those of `rating`.
        #[serde(default)]
        choices: Choices,
    },
}

#[derive(Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Answer {
    Sketch(SeveritySketch),
    Severity(Severity),
    Yes(bool),
    Seed(u64),
    Table(Box<TablePreview>),
}

impl Query {
    /// `file` holds the bytes of the file that the question is about, if any.
    pub fn answer(&self, file: &[u8]) -> Result<Answer> {
        let field = Field::default();
        match self {
            Self::DescribeSeverity { severity, one_in } => {
                plain_terms::sketch(severity, one_in.unwrap_or(100.0), &field).map(Answer::Sketch)
            }
            Self::SeverityFrom(given) => given.severity(&field).map(Answer::Severity),
            Self::CheckModel { json } => Model::from_json(json).map(|_| Answer::Yes(true)),
            Self::CheckProject { json } => Project::from_json(json).map(|_| Answer::Yes(true)),
            &Self::Confirm { estimate, estimate_error, exact, exact_error } => {
                let round_off = 1e-12 * exact.abs();
                Ok(Answer::Yes((estimate - exact).abs() <= estimate_error + exact_error.unwrap_or(0.0) + round_off))
            }
            Self::RandomSeed {} => random_seed().map(Answer::Seed).map_err(|reason| field.refuse(reason)),
            Self::ReadTable { table, settings, choices } => {
                read_table(table, file, settings, choices).map(|preview| Answer::Table(Box::new(preview)))
            }
        }
    }
}

fn read_table(table: &str, file: &[u8], settings: &TableSource, choices: &Choices) -> Result<TablePreview> {
    let make = match table {
        "transitions" => transitions::preview,
        "forward_rates" => forward_rates::preview,
        _ => {
            let shape = analyses::table(table).map_err(|reason| Field::default().key("table").refuse(reason))?;
            return preview(file, shape, (table == "market_var.prices").then_some(&var::RETURNS), settings, choices);
        }
    };
    let ratings = choices.get("rating").map_or(&[][..], Vec::as_slice);
    RatingTable::of_bytes(file, settings, Field::default()).map(|table| make(table, ratings))
}

#[test]
fn a_simulation_confirms_where_the_errors_meet() {
    let confirms = |estimate, exact_error| {
        let query = Query::Confirm { estimate, estimate_error: 2.0, exact: 100.0, exact_error };
        matches!(query.answer(&[]), Ok(Answer::Yes(true)))
    };
    assert!(confirms(98.0, None) && confirms(103.0, Some(1.0)));
    assert!(!confirms(103.0, None) && !confirms(96.5, Some(1.0)));
}
