//! The inputs of a scenario workshop.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{distribution::copula::Dependence, operational::lda::LdaMethod, table::Table};

pub const MOST_APPETITE_POINTS: usize = 20;

/// Operational risk from judgement: how often and how large, in plain terms, before and after controls.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Scenarios {
    /// A `name`. A rate: `frequency`; `every`; or `frequency_low` and `frequency_high`. A size: `low` and `high`;
    /// `typical`, `rare` and `rare_every`; or `minimum`, `most_likely` and `maximum`. Optionally a control:
    /// `frequency_cut`, `size_cut` and `control_cost`.
    pub scenarios: Table,
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    #[serde(default = "independent")]
    pub dependence: Dependence,
    #[serde(default)]
    pub appetite: Vec<AppetitePoint>,
    pub method: Option<LdaMethod>,
}

fn independent() -> Dependence {
    Dependence::Independent
}

/// A year may lose more than `loss` with at most this `probability`.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AppetitePoint {
    pub loss: f64,
    pub probability: f64,
}
