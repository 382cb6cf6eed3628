//! The results of comparing insurance options.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    measure::{LossCharts, Measures},
    operational::fitted::FitCarried,
    simulation::Simulation,
};

#[derive(Debug, Serialize, JsonSchema)]
pub struct InsuranceResult {
    /// The name of the cheapest option. Null if every cost is infinite.
    pub best: Option<String>,
    /// What the cheapest option costs less than no insurance. Null if either cost is infinite.
    pub saving: Option<f64>,
    pub saving_error: Option<f64>,
    /// Whether the saving is too small to tell from none.
    pub saving_is_within_error: bool,
    pub options: Vec<OptionResult>,
    /// With no insurance at all, whether or not that is an option.
    pub uninsured: Costs,
    /// One for each option that has a cover.
    pub sweeps: Vec<Sweep>,
    /// Of the uninsured cell. Null unless it is as a fit gave it.
    pub fit: Option<FitCarried>,
    /// Null if the figures are exact. All options see the same losses.
    pub simulation: Option<Simulation>,
}

/// A year's cost of the risk. A figure is null when it is infinite.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Costs {
    pub retained_loss: Option<f64>,
    pub premium: Option<f64>,
    /// The cost of capital times `unexpected_loss`, or 0 if that is negative.
    pub capital_cost: Option<f64>,
    pub total_cost: Option<f64>,
    pub total_cost_error: Option<f64>,
    pub unexpected_loss: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct OptionResult {
    pub name: String,
    #[serde(flatten)]
    pub costs: Costs,
    /// Of the retained loss.
    #[serde(flatten)]
    pub measures: Measures,
    pub expected_recoveries: Option<f64>,
    pub relief: Option<Relief>,
    pub charts: LossCharts,
}

/// How far the cover lowers the unexpected loss, as fractions of the uninsured one.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Relief {
    pub earned: f64,
    /// At most 20%.
    pub allowed: f64,
    pub is_capped: bool,
    /// The unexpected loss after the allowed relief.
    pub capital: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SweptTerm {
    Deductible,
    AnnualDeductible,
}

/// One option at other deductibles, always at the computed premium.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Sweep {
    /// The option's place in `options`, from 0.
    pub option: usize,
    pub term: SweptTerm,
    pub cheapest: Option<SweepPoint>,
    /// Whether the cheapest deductible costs less than no insurance, by more than its error.
    pub beats_no_cover: bool,
    pub charts: SweepCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SweepCharts {
    pub points: Vec<SweepPoint>,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct SweepPoint {
    pub deductible: f64,
    #[serde(flatten)]
    pub costs: Costs,
}
