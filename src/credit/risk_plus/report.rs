//! The results of CreditRisk+.

use schemars::JsonSchema;
use serde::Serialize;

use crate::measure::{LossCharts, Measures};

#[derive(Debug, Serialize, JsonSchema)]
pub struct CreditRiskPlusResult {
    pub exposure: f64,
    pub expected_loss: f64,
    pub sd: f64,
    pub levels: Vec<ContributedLevel>,
    /// The same book with every `pd_sd` at 0. Null if they are so already.
    pub fixed_rates: Option<BookRisk>,
    /// One for each entry of `without`.
    pub what_if: Vec<WhatIf>,
    /// A single sector without a name if the obligors name none.
    pub sectors: Vec<SectorResult>,
    pub specific_expected_loss: f64,
    /// Of the obligors with a PD of 1. It is lost for certain, and belongs to no sector.
    pub defaulted_exposure: f64,
    pub obligors: Vec<ObligorResult>,
    /// The width of the workbook's bands. Null under the default convention.
    pub unit: Option<f64>,
    pub charts: LossCharts,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct BookLevel {
    /// `var` is the quantile itself, not net of the expected loss.
    #[serde(flatten)]
    pub measures: Measures,
    /// VaR less the expected loss.
    pub economic_capital: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ContributedLevel {
    #[serde(flatten)]
    pub level: BookLevel,
    /// By obligor: its expected loss, plus the economic capital shared by covariance. They add up to the VaR.
    pub contributions: Vec<f64>,
    /// By obligor: its mean loss in the tail. They add up to the shortfall.
    pub es_contributions: Vec<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BookRisk {
    pub exposure: f64,
    pub expected_loss: f64,
    pub sd: f64,
    pub levels: Vec<BookLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct WhatIf {
    /// The obligors' names.
    pub removed: Vec<String>,
    #[serde(flatten)]
    pub risk: BookRisk,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SectorResult {
    pub name: String,
    pub expected_defaults: f64,
    pub expected_loss: f64,
    /// Of the sector's factor, whose mean is 1.
    pub variance: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ObligorResult {
    pub name: String,
    pub exposure: f64,
    pub expected_loss: f64,
}
