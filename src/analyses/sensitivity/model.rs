//! The inputs and the results of a sensitivity analysis.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{
    analyses::AnyAnalysis,
    analysis::{Basis, KeyFigure},
};

pub const MOST_INPUTS: usize = 100;
pub const MOST_POINTS: usize = 101;

/// What drives one figure of any model, and which value of an input gives a target.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Sensitivity {
    /// Any one analysis, as under `analysis`.
    #[schemars(with = "AnyAnalysis")]
    pub model: Value,
    /// A path in its result, such as `total.levels[0].var`; or `summary.figures[1]` for one of its key figures. By
    /// default its headline.
    pub figure: Option<String>,
    /// By default every number that is not a setting or an observation.
    pub inputs: Option<Vec<VariedInput>>,
    pub target: Option<f64>,
    /// Asks for a curve of so many points for each input.
    pub points: Option<f64>,
}

/// An end that is left out lies a fifth from the present value, or as near to that as the model accepts.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VariedInput {
    /// From the analysis's body. With `[*]` in it, as in `exposures[*].pd`, the value is a factor on every item
    /// (on the amounts, for a lognormal's `mu`).
    pub path: String,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SensitivityResult {
    /// As given, or as chosen.
    pub figure: String,
    /// Null unless the figure is one of the model's key figures.
    pub key_figure: Option<KeyFigure>,
    /// The figure as the model stands. Here and below it is null where it is infinite.
    pub base: Option<f64>,
    pub base_error: Option<f64>,
    pub target: Option<f64>,
    /// In the given order.
    pub inputs: Vec<InputEffect>,
    /// How the model is computed.
    pub method: Option<Basis>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct InputEffect {
    pub path: String,
    /// The present value. It is 1 for a factor.
    pub value: f64,
    pub is_factor: bool,
    pub low: f64,
    pub high: f64,
    pub at_low: Option<f64>,
    pub at_low_error: Option<f64>,
    pub at_high: Option<f64>,
    pub at_high_error: Option<f64>,
    /// How far the figure moves over the two ends and the base. Null if it is infinite at any.
    pub swing: Option<f64>,
    /// Whether the swing is no larger than the figure's errors.
    pub is_within_error: bool,
    /// From 1, by swing.
    pub rank: usize,
    /// The value in the range, nearest to the present one, at which the figure meets the target or steps over it.
    pub reaches_target_at: Option<f64>,
    /// The figure there.
    pub at_target: Option<f64>,
    /// Empty without `points`.
    pub curve: Vec<VariedPoint>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct VariedPoint {
    pub value: f64,
    /// Null also where the model refuses the value.
    pub figure: Option<f64>,
    pub error: Option<f64>,
}
