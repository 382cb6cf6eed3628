//! The results of a scenario workshop. "Inherent" is before controls, and "residual" after them.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    distribution::{Frequency, Severity},
    measure::LossCharts,
    operational::lda::{CellLevel, Lda, LdaTotal},
    simulation::Simulation,
};

#[derive(Debug, Serialize, JsonSchema)]
pub struct ScenariosResult {
    pub inherent: AllScenarios,
    pub residual: AllScenarios,
    /// In the given order.
    pub scenarios: Vec<ScenarioResult>,
    pub appetite: Vec<AppetiteResult>,
    /// Of all the controls together, for a year.
    pub control_cost: f64,
    pub net_benefit: Option<f64>,
    /// Null if the figures are exact.
    pub simulation: Option<Simulation>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct AllScenarios {
    pub total: LdaTotal,
    /// The scenarios as cells, ready to run.
    pub lda: Lda,
    pub charts: LossCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ScenarioResult {
    pub name: String,
    /// From 1, by expected loss after controls.
    pub rank: usize,
    pub inherent: OneScenario,
    pub residual: OneScenario,
    pub control_cost: f64,
    /// The expected loss that the control saves in a year.
    pub saving: Option<f64>,
    /// `saving` less `control_cost`.
    pub net_benefit: Option<f64>,
    /// Null if it has no control.
    pub is_worth_its_cost: Option<bool>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct OneScenario {
    pub frequency: Frequency,
    pub severity: Severity,
    pub expected_events: f64,
    pub mean_severity: Option<f64>,
    pub expected_loss: Option<f64>,
    /// The year's loss that is exceeded once in 100 years. It is 0 for a scenario that is rarer than that.
    pub once_in_100_years: f64,
    pub levels: Vec<CellLevel>,
}

/// The chances of a year beyond `loss`.
#[derive(Debug, Serialize, JsonSchema)]
pub struct AppetiteResult {
    pub loss: f64,
    pub probability: f64,
    pub inherent: f64,
    pub inherent_error: f64,
    pub inherent_standing: AppetiteStanding,
    pub residual: f64,
    pub residual_error: f64,
    pub residual_standing: AppetiteStanding,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum AppetiteStanding {
    Within,
    Beyond,
    /// The chance is within its error of the appetite.
    TooClose,
}
