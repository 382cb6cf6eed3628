//! The results of the loss distribution analysis. All amounts are net of insurance.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    measure::{Grid, LossCharts, Measures},
    operational::fitted::FitCarried,
    simulation::SimulationRecord,
};

#[derive(Debug, Serialize, JsonSchema)]
pub struct LdaResult {
    pub total: LdaTotal,
    pub cells: Vec<LdaCell>,
    /// Subtotals of the cells. Empty unless one names its `line`.
    pub lines: Vec<LineTotal>,
    pub units: Vec<UnitShare>,
    /// Null unless the cells are as a fit gave them.
    pub fit: Option<FitCarried>,
    /// The finest grid used; null if no figure came from a grid.
    pub grid: Option<Grid>,
    /// Null if the total is exact.
    pub simulation: Option<SimulationRecord>,
    /// The simulation drew all of each year's losses but the largest. The charts are then those of the exact method.
    pub is_conditional: bool,
    /// Of the total.
    pub charts: LossCharts,
    /// Null if every cell has too many losses to draw one by one.
    pub sample_years: Option<SampleYears>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct LdaTotal {
    /// Null when the mean is infinite.
    pub expected_loss: Option<f64>,
    pub expected_events: f64,
    /// The standard deviation. Null when it is infinite.
    pub sd: Option<f64>,
    pub sd_error: Option<f64>,
    pub levels: Vec<TotalLevel>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct TotalLevel {
    #[serde(flatten)]
    pub measures: Measures,
    /// Capital at risk: VaR less the expected loss.
    pub unexpected_loss: Option<f64>,
    /// The cells' VaRs added up, as Basel's rule has it.
    pub sum_of_vars: f64,
    pub sum_of_vars_error: Option<f64>,
    /// `sum_of_vars` less the total's VaR. Very heavy tails or very rare losses make it negative.
    pub diversification_benefit: f64,
    pub diversification_benefit_error: Option<f64>,
    /// The benefit as a fraction of `sum_of_vars`.
    pub diversification_ratio: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct LdaCell {
    pub name: String,
    pub expected_loss: Option<f64>,
    pub expected_events: f64,
    /// The mean of one loss, before insurance.
    pub mean_severity: Option<f64>,
    pub levels: Vec<CellLevel>,
    /// Null unless the cell is as a fit gave it.
    pub fit: Option<FitCarried>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct CellLevel {
    #[serde(flatten)]
    pub measures: Measures,
    pub unexpected_loss: Option<f64>,
    /// The cell's mean loss in the total's tail. These add up to the total's shortfall.
    pub es_contribution: Option<f64>,
    /// The total's VaR, shared in proportion to the cells' own VaRs.
    pub var_pro_rata: Option<f64>,
    /// The total's VaR, shared in proportion to `es_contribution`.
    pub var_by_shortfall: Option<f64>,
    /// The total's capital at risk, shared in proportion to the cells' own.
    pub capital_pro_rata: Option<f64>,
    /// The total's capital at risk, shared in proportion to `es_contribution` less the expected loss.
    pub capital_by_shortfall: Option<f64>,
}

/// The sums over a business line's cells.
#[derive(Debug, Serialize, JsonSchema)]
pub struct LineTotal {
    /// Empty for the cells that name no line.
    pub name: String,
    pub cells: usize,
    pub expected_loss: Option<f64>,
    pub expected_events: f64,
    pub levels: Vec<LineLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct LineLevel {
    pub level: f64,
    pub sum_of_vars: f64,
    pub sum_of_vars_error: Option<f64>,
    pub es_contribution: Option<f64>,
    pub capital_pro_rata: Option<f64>,
    pub capital_by_shortfall: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct UnitShare {
    pub name: String,
    /// Of the sum of the indicators.
    pub share: f64,
    pub levels: Vec<UnitLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct UnitLevel {
    pub level: f64,
    /// Its share of the capital at risk. Null when the mean is infinite.
    pub capital: Option<f64>,
    pub capital_error: Option<f64>,
}

/// A few years of the riskiest cell, drawn loss by loss to show what a simulation does.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SampleYears {
    /// The cell's place in `cells`, from 0.
    pub cell: usize,
    pub years: Vec<SampleYear>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SampleYear {
    /// Before insurance, in the order drawn.
    pub losses: Vec<f64>,
    pub recovered: f64,
    /// The losses less what was recovered.
    pub total: f64,
}
