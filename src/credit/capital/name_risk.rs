//! What the IRB formula leaves out: its own one-factor model, for the book's actual names and not infinitely many.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    defaults::DefaultYears,
    irb::stressed_pd,
    loans::Loan,
    names::{Names, granularity_adjustment},
    report::ExposureCapital,
};
use crate::{
    analysis::Context,
    distribution::normal,
    measure::{LossCharts, Measures, finite},
    message::{Result, message, significant},
    simulation::{Method, Plan, Rule, Simulation, simulate},
};

/// A run without a stated `method` is about this much work, in the units of `DefaultYears::cost`.
const USUAL_WORK: f64 = 4e8;
const FEWEST_USUAL_YEARS: f64 = 20_000.0;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NameRisk {
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    /// By default a million years, or fewer for a large book.
    pub method: Option<Method>,
}

/// Of the year's default loss. Loans already in default are a certain loss.
#[derive(Debug, Serialize, JsonSchema)]
pub struct NameRiskResult {
    pub expected_loss: f64,
    pub levels: Vec<NameRiskLevel>,
    pub simulation: Simulation,
    pub charts: LossCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct NameRiskLevel {
    /// `var` is the quantile itself, not net of the expected loss.
    #[serde(flatten)]
    pub measures: Measures,
    /// What the formula takes it to be: Σ exposure × LGD × the PD stressed to this level.
    pub asymptotic_var: f64,
    /// `var` less `asymptotic_var`. Its error is that of `var`.
    pub add_on: f64,
    /// As a fraction of `asymptotic_var` less the expected loss.
    pub add_on_share: Option<f64>,
    /// Whether it lies beyond its error.
    pub is_add_on_clear: bool,
    /// The add-on by a first-order formula. It serves a book so fine that the simulation cannot resolve the add-on, and
    /// can be far out for a few names.
    pub granularity_adjustment: Option<f64>,
}

impl NameRisk {
    pub async fn run(
        &self,
        loans: &[Loan],
        assessed: &[ExposureCapital],
        context: &Context<'_>,
    ) -> Result<NameRiskResult> {
        context.check_levels(&self.levels)?;
        let asked = context.simulation(self.method, Some(message!("only_simulated")))?.unwrap_or_default();
        let names = |(loan, one): (&Loan, &ExposureCapital)| Names {
            loss: one.irb_exposure.unwrap_or(one.ead) * one.irb.lgd,
            pd: one.irb.pd,
            correlation: one.irb.correlation,
            count: loan.obligors,
        };
        let rows: Vec<Names> = loans.iter().zip(assessed).map(names).collect();
        let years = DefaultYears::new(&rows, self.levels.iter().copied().fold(0.0, f64::max));
        let affordable = significant((USUAL_WORK / years.cost()).max(FEWEST_USUAL_YEARS), 1) as u64;
        let simulation = Simulation {
            years: if self.method.is_some() { asked.years } else { asked.years.min(context.shortened(affordable)) },
            ..asked
        };
        let plan = Plan {
            simulation,
            rule: Rule { is_weighted: true, ..Rule::default() },
            levels: &self.levels,
            losses_a_year: 0.0,
            overhead: years.cost(),
            measured: 1,
            charted: 1,
            parts: 0,
            share: 1.0,
            field: &context.field,
        };
        let series = simulate(&context.pool, years, &plan).await?.swap_remove(0);
        context.warn_all(series.warning());
        let expected_loss = rows.iter().map(|row| row.loss * row.pd).sum::<f64>();
        let level = |&measures: &Measures| {
            let score = normal::quantile(measures.level);
            let asymptotic_var: f64 =
                rows.iter().map(|row| row.loss * stressed_pd(row.pd, row.correlation, score)).sum();
            let add_on = measures.var - asymptotic_var;
            NameRiskLevel {
                measures,
                asymptotic_var,
                add_on,
                granularity_adjustment: finite(granularity_adjustment(&rows, score)),
                add_on_share: finite(add_on / (asymptotic_var - expected_loss))
                    .filter(|_| asymptotic_var > expected_loss),
                is_add_on_clear: measures.var_error.is_some_and(|error| add_on.abs() > error + 1e-9 * asymptotic_var),
            }
        };
        Ok(NameRiskResult {
            expected_loss,
            levels: series.measures().iter().map(level).collect(),
            charts: LossCharts::new(&series.curve, series.measures(), None),
            simulation,
        })
    }
}
