//! The inputs of the loss distribution analysis.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::method::LdaMethod;
use crate::{
    distribution::copula::Dependence,
    operational::{cell::Cell, fitted::FitOrigin, period::Period},
};

pub const MOST_CELLS: usize = 200;
pub const MOST_UNITS: usize = 500;

/// The Loss Distribution Approach: how often × how large, for each cell and for their total.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Lda {
    pub cells: Vec<Cell>,
    #[serde(default)]
    pub dependence: Dependence,
    /// Confidence levels, as fractions.
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<LdaMethod>,
    /// What the frequencies count by: a year, unless stated. It changes the wording, not the figures.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub period: Option<Period>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fit: Option<FitOrigin>,
    /// Business units, among which the capital at risk is shared.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub units: Vec<BusinessUnit>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BusinessUnit {
    pub name: String,
    /// Of its exposure, such as its income or its number of branches.
    pub indicator: f64,
}
