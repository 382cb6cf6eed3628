//! Quick questions that a form asks while it is being filled in.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Model, analysis,
    credit::{forward_rates, transitions},
    distribution::{
        Severity,
        plain_terms::{self, SeverityGiven, SeveritySketch},
    },
    field::Field,
    market::var,
    message::Result,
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
            let shape = analysis::table(table).map_err(|reason| Field::default().key("table").refuse(reason))?;
            return preview(file, shape, (table == "market_var.prices").then_some(&var::RETURNS), settings, choices);
        }
    };
    let ratings = choices.get("rating").map_or(&[][..], Vec::as_slice);
    RatingTable::of_bytes(file, settings, Field::default()).map(|table| make(table, ratings))
}
