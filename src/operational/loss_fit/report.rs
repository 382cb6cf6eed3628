//! The results of a fit to a loss register.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Serialize;

use super::model::{ClassBounds, SeverityChoice};
use crate::{
    analysis::KeyFigure,
    distribution::{Family, Frequency},
    estimation::{
        counts::{Criteria, NegativeBinomialFit, PoissonFit},
        coverage::Test,
        peaks::ShapeAndScale,
        severity::Parameters,
    },
    operational::{fitted::FitRange, lda::Lda, period::Period},
};

#[derive(Debug, Serialize, JsonSchema)]
pub struct LossFitResult {
    /// All the losses together.
    #[serde(flatten)]
    pub pooled: GroupFit,
    /// In the order in which they first appear. Empty unless the losses name more than one cell.
    pub cells: Vec<GroupFit>,
    /// The sum over the cells, as Basel's rule has it. Null when the register's length in years is unknown.
    pub capital: Option<FitCapital>,
    /// The fitted model, ready to run.
    pub lda: Option<Lda>,
    /// Of the normal scores of the cells' period totals: the matrix of a Gaussian or Student copula.
    pub correlation: Option<Vec<Vec<f64>>>,
    /// The sum of the cells' VaRs against each period's total. The periods are those that were fitted.
    pub backtest: Vec<FitBacktest>,
    /// How far each further source of knowledge moved the capital.
    pub sources: Vec<SourceEffect>,
    pub classes: ClassBounds,
    /// The number of bootstrap replicates and their seed.
    pub replicates: u64,
    pub seed: u64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct GroupFit {
    pub name: String,
    /// The losses fitted, external ones included.
    pub events: usize,
    pub external_events: usize,
    pub censored_events: usize,
    /// The unit that the amounts are rounded to, if the tests of fit had to allow for one.
    pub rounded_to: Option<f64>,
    /// The lowest threshold of the bank's own losses.
    pub threshold: f64,
    pub mean_loss: f64,
    pub median_loss: f64,
    pub largest_loss: f64,
    /// The converged family of least AIC.
    pub best: Option<SeverityChoice>,
    /// The severity that the capital uses. Null if the cell has too few losses and borrows the pooled one.
    pub chosen: Option<SeverityChoice>,
    /// The place in Vandali's grid: 1–3 frequent, 4–6 recurrent, 7–9 rare; in each, severe, bearable, small.
    pub class: Option<u8>,
    /// By family. One that cannot be fitted is left out.
    pub severity: BTreeMap<&'static str, FamilyFit>,
    pub frequency: Option<FrequencyFit>,
    /// Null unless the counts, or the sizes, clearly move with time.
    pub count_trend: Option<Trend>,
    pub size_trend: Option<Trend>,
    pub tail: Option<TailFit>,
    pub charts: FitCharts,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Trend {
    /// As a fraction: 0.1 is a tenth more each year.
    pub yearly_change: f64,
    pub p_value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// No test rejects the fit at 5%.
    Plausible,
    /// A test rejects it at 5%, but none at 1%.
    Doubtful,
    /// Also if it holds one of the losses all but impossible.
    Rejected,
    /// The bootstrap was skipped.
    Untested,
    /// The likelihood was still rising at the edge of the family.
    NotConverged,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FamilyFit {
    /// Under the names that a model gives them.
    #[serde(flatten)]
    #[schemars(skip)]
    pub named: Parameters,
    /// The same, apart from the other fields.
    pub parameters: Parameters,
    pub standard_errors: Option<Parameters>,
    #[serde(flatten)]
    pub criteria: Criteria,
    pub converged: bool,
    pub verdict: Verdict,
    /// The fitted probability of a loss under the threshold.
    pub unrecorded_share: f64,
    pub ks: FitTest,
    pub anderson_darling: FitTest,
    pub cramer_von_mises: FitTest,
    /// By the method of moments, which ignores the threshold.
    pub moments: Option<Parameters>,
    pub charts: FamilyCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FitTest {
    pub statistic: f64,
    /// Never less than 1/(replicates + 1).
    pub p_value: Option<f64>,
}

/// A point of a PP or QQ plot.
#[derive(Clone, Copy, Debug, Serialize, serde::Deserialize, JsonSchema)]
pub struct Compared {
    pub fitted: f64,
    pub observed: f64,
}

#[derive(Debug, Serialize, serde::Deserialize, JsonSchema)]
pub struct FamilyCharts {
    /// The number of losses expected in each bar of the group's histogram.
    pub expected: Vec<f64>,
    pub pp: Vec<Compared>,
    pub qq: Vec<Compared>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FrequencyFit {
    pub period: Period,
    pub periods: usize,
    /// The time observed: its first and last day, and its length with a part period for its share.
    pub from: String,
    pub to: String,
    pub years: f64,
    /// Of the events over the lowest threshold. It is under 1 only if the threshold moved with time.
    pub recorded_share: f64,
    /// Events in a whole period, over the lowest threshold if that moved, and else as recorded.
    pub poisson: PoissonFit,
    /// Null unless the counts vary more than a Poisson's.
    pub negative_binomial: Option<NegativeBinomialFit>,
    /// The family of lesser AIC, for a year.
    pub yearly: Frequency,
    /// Null without a prior. The capital then uses its `predictive` count in place of `yearly`.
    pub posterior: Option<Posterior>,
    /// Events a year with those that the best family places under the threshold.
    pub grossed_up_mean: Option<f64>,
    /// Null if the losses have no dates.
    pub charts: Option<CountCharts>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Posterior {
    /// Events a year.
    pub mean: f64,
    /// The weight of the data in that mean.
    pub credibility: f64,
    /// The events that the prior is worth.
    pub prior_events: f64,
    pub predictive: Frequency,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum FitSource {
    Prior,
    Inflation,
    ExternalLosses,
    ExternalScaling,
}

/// The capital with one source left out, and all the others kept.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SourceEffect {
    pub source: FitSource,
    /// Empty if no capital can be had without it.
    pub levels: Vec<SourceLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct SourceLevel {
    pub level: f64,
    pub var_without: f64,
    pub unexpected_loss_without: Option<f64>,
    /// The VaR with the source, less `var_without`.
    pub change: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct CountCharts {
    pub periods: Vec<PeriodTotal>,
    /// By family: `poisson` and `negative_binomial`.
    pub pp: BTreeMap<&'static str, Vec<Compared>>,
    pub qq: BTreeMap<&'static str, Vec<Compared>>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PeriodTotal {
    /// As in `2019` or `2019-03`.
    pub period: String,
    /// How much of it was observed.
    pub share: f64,
    pub events: f64,
    /// At the fitted rate.
    pub expected: f64,
    pub total: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TailFit {
    pub threshold: f64,
    pub exceedances: usize,
    /// The share of recorded losses over the threshold.
    pub probability: f64,
    pub shape: f64,
    pub scale: f64,
    pub standard_errors: Option<Parameters>,
    pub log_likelihood: f64,
    pub converged: bool,
    /// By probability-weighted moments.
    pub pwm: Option<ShapeAndScale>,
    /// Of one recorded loss. Null at a level under the threshold.
    pub levels: Vec<TailLevel>,
    pub charts: TailCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TailLevel {
    pub level: f64,
    pub var: Option<f64>,
    pub es: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TailCharts {
    pub qq: Vec<Compared>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FitCharts {
    /// One more than the bars, evenly spaced on a log scale.
    pub edges: Vec<f64>,
    pub counts: Vec<usize>,
    /// The mean excess over each threshold.
    pub mean_excess: Vec<AtThreshold>,
    /// The tail's shape if it started at each threshold.
    pub stability: Vec<AtThreshold>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AtThreshold {
    pub threshold: f64,
    pub exceedances: usize,
    pub value: f64,
    /// A 95% half-width.
    pub error: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FitCapital {
    pub expected_loss: Option<f64>,
    pub levels: Vec<FitCapitalLevel>,
    /// Whether the ranges allow for the choice of family in every cell. A severity that the model names is taken as given.
    pub allows_for_family: bool,
    /// The parts of the sum: one for each cell, or one for all losses if they have no cells.
    pub cells: Vec<CellCapital>,
    /// Null unless the counts move with time.
    pub at_latest_rate: Option<AtLatestRate>,
    /// The same with one kind of severity in every cell, for each kind that can be had.
    pub rivals: Vec<Rival>,
    pub charts: CapitalCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FitCapitalLevel {
    #[serde(flatten)]
    pub range: FitRange,
    /// Of the computation alone. The data's is in `var_interval`.
    pub var_error: Option<f64>,
    pub es: Option<f64>,
    pub unexpected_loss: Option<f64>,
    /// What `var_interval` would be if each cell's family were known.
    pub var_interval_as_given: Option<[f64; 2]>,
    /// The highest VaR among the rivals that the data allow.
    pub gravest_rival: Option<GravestRival>,
}

impl FitCapital {
    /// They carry no error of the computation, which is nothing beside that of the data.
    pub fn key_figures(&self) -> Vec<KeyFigure> {
        let at_level = |found: &FitCapitalLevel| {
            let var = KeyFigure {
                level: Some(found.range.level),
                interval: found.range.var_interval,
                ..KeyFigure::money("var", found.range.var)
            };
            let capital = KeyFigure {
                name: "capital_at_risk",
                value: found.unexpected_loss,
                interval: found.range.unexpected_loss_interval,
                ..var.clone()
            };
            [var, capital]
        };
        let latest = self.at_latest_rate.iter().flat_map(|latest| &latest.levels);
        let latest = latest
            .map(|found| KeyFigure { level: Some(found.level), ..KeyFigure::money("var_at_latest_rate", found.var) });
        [KeyFigure::money("expected_loss", self.expected_loss)]
            .into_iter()
            .chain(self.levels.iter().flat_map(at_level))
            .chain(latest)
            .collect()
    }
}

/// A cell as the capital has it.
#[derive(Debug, Serialize, JsonSchema)]
pub struct CellCapital {
    pub name: String,
    /// The losses fitted.
    pub events: usize,
    /// For a year.
    pub frequency: Frequency,
    pub expected_events: f64,
    pub severity: SeverityChoice,
    pub basis: SeverityBasis,
    /// Of the severity, or of a splice's body. Null if it is empirical.
    pub family: Option<Family>,
    /// The family's, and for a splice those that start with `tail_`.
    pub parameters: Parameters,
    pub expected_loss: Option<f64>,
    pub levels: Vec<FitRange>,
    /// Those that its range covers, the one in use first.
    pub families: Vec<AllowedFamily>,
}

/// Whose losses a cell's severity is fitted to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SeverityBasis {
    Own,
    /// All the losses together, since its own are few and agree with them.
    Borrowed,
    /// Its own, which are few and disagree with the rest.
    FewLosses,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AllowedFamily {
    pub severity: SeverityChoice,
    pub aic_gap: f64,
    /// By level: the cell's 95% interval if this family were known to be right.
    pub var_intervals: Vec<Option<[f64; 2]>>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AtLatestRate {
    pub expected_events: f64,
    pub expected_loss: Option<f64>,
    pub levels: Vec<RivalLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct GravestRival {
    pub severity: SeverityChoice,
    pub var: f64,
    /// Whether it lies above `var_interval`.
    pub is_above_interval: bool,
}

/// What the data say of a rival.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    NotConverged,
    /// The empirical severity, which knows no loss beyond the largest seen.
    NoLargerLoss,
    /// It has no AIC to compare.
    NotRanked,
    /// Its AIC is over 10 above the best.
    DataAgainst,
    /// A test of fit rejects it in the cells that hold most losses.
    Rejected,
    DataAllowIt,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Rival {
    pub severity: SeverityChoice,
    /// AIC above the best family's, over all cells. Beyond 10 the data speak clearly against it.
    pub aic_gap: Option<f64>,
    pub converged: bool,
    pub standing: Standing,
    pub expected_loss: Option<f64>,
    pub levels: Vec<RivalLevel>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct RivalLevel {
    pub level: f64,
    pub var: f64,
    pub unexpected_loss: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct CapitalCharts {
    /// By level: the VaR of each refit, in ascending order.
    pub replicates: Vec<Vec<f64>>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FitBacktest {
    pub level: f64,
    /// For one period.
    pub var: f64,
    pub periods: usize,
    pub exceptions: usize,
    pub expected: f64,
    pub kupiec: Test,
}
