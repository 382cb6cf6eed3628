//! Which insurance is cheapest once the cost of capital is counted (Colombo and Lemmi Gigli, 2005, §3).

mod outcome;
mod report;
mod sweep;

pub use report::InsuranceResult;
use schemars::JsonSchema;
use serde::Deserialize;

use self::{
    outcome::Outcome,
    report::{Costs, OptionResult, Relief},
};
use super::{
    cell::{Cell, Cover, Risk, Terms},
    fitted::FitCarried,
    lda::Lda,
};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    measure::{LossCharts, finite},
    message::{Result, message},
    order,
    simulation::Method,
};

pub const MOST_OPTIONS: usize = 12;
/// Basel II, §677: insurance may lower the capital by a fifth at most.
const MOST_RELIEF: f64 = 0.2;

/// Ways of insuring one cell, side by side.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Insurance {
    /// Without insurance of its own.
    pub cell: Cell,
    pub options: Vec<InsuranceOption>,
    #[serde(default = "basel_level")]
    pub level: f64,
    /// The insurer's margin on the expected recoveries.
    #[serde(default)]
    pub loading: f64,
    /// On the premium.
    #[serde(default)]
    pub tax: f64,
    /// The yearly cost of holding one unit of capital.
    #[serde(default = "usual_cost_of_capital")]
    pub cost_of_capital: f64,
    pub method: Option<Method>,
    /// Kept so that the chosen cover can go back to it. It changes no figure here.
    pub bank: Option<Bank>,
}

/// The whole model that the insured cell came from.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Bank {
    pub lda: Lda,
    /// The cell's place in it, from 0.
    #[serde(deserialize_with = "crate::json::whole")]
    pub cell: u64,
}

fn basel_level() -> f64 {
    0.999
}

fn usual_cost_of_capital() -> f64 {
    0.1
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct InsuranceOption {
    pub name: String,
    pub insurance: Option<Cover>,
    /// A quoted premium, tax included, instead of the computed one.
    pub premium: Option<f64>,
}

impl Analysis for Insurance {
    type Output = InsuranceResult;

    async fn run(&self, context: &Context<'_>) -> Result<InsuranceResult> {
        self.check(context)?;
        let terms = self.options.iter().map(|option| Terms::of(option.insurance));
        let blocker =
            terms.clone().zip(&self.options).find(|&(terms, _)| Risk { terms, ..self.cell.risk() }.needs_simulation());
        let obstacle = blocker.map(|(_, option)| message!("insurance_not_exact", cell = &option.name));
        let simulation = context.simulation(self.method, obstacle)?;
        let covers: Vec<Terms> = std::iter::once(Terms::NONE).chain(terms).collect();
        let mut outcomes = outcome::of(self, context, &covers, simulation, true).await?;
        let bare = outcomes.remove(0);
        let gross = bare.measures.unexpected(finite(bare.retained));
        context.warn_all(gross.is_none().then(|| message!("infinite_mean", cells = &self.cell.label(0))));
        let is_hidden = bare.measures.var == 0.0 && bare.retained > 0.0;
        context.warn_all(is_hidden.then(|| message!("var_is_zero", cells = &self.cell.label(0), level = self.level)));

        let describe = |(option, outcome): (&InsuranceOption, &Outcome)| {
            let costs = self.costs(outcome, option.premium);
            OptionResult {
                name: option.name.clone(),
                relief: gross.zip(costs.unexpected_loss).and_then(|(gross, net)| relief(gross, net)),
                costs,
                measures: outcome.measures,
                expected_recoveries: finite(outcome.recovered),
                charts: LossCharts::new(&outcome.curve, &[outcome.measures], None),
            }
        };
        let options: Vec<OptionResult> = self.options.iter().zip(&outcomes).map(describe).collect();
        let mut ranked: Vec<_> = options.iter().filter_map(|option| Some((option.costs.total_cost?, option))).collect();
        order::by(&mut ranked, |ranked| ranked.0);
        if let [(least, first), (next, second), ..] = ranked[..] {
            let errors = [first, second].map(|option| option.costs.total_cost_error.unwrap_or(f64::INFINITY));
            context.warn_all(
                (next - least < errors[0].hypot(errors[1]))
                    .then(|| message!("close_call", first = &first.name, second = &second.name)),
            );
        }
        let (uninsured, best) = (self.costs(&bare, None), ranked.first().map(|(_, option)| option));
        let is_insured =
            |best: &OptionResult| self.options.iter().any(|own| own.name == best.name && own.insurance.is_some());
        // The two errors are not independent, so they are added whole.
        let both_errors = |best: &OptionResult| Some(best.costs.total_cost_error? + uninsured.total_cost_error?);
        let saving = best.and_then(|best| Some(uninsured.total_cost? - best.costs.total_cost?));
        let saving_error = best.and_then(|best| if is_insured(best) { both_errors(best) } else { Some(0.0) });
        let is_negative = |costs: &Costs| costs.unexpected_loss.is_some_and(|capital| capital < 0.0);
        let has_negative = is_negative(&uninsured) || options.iter().any(|option| is_negative(&option.costs));
        context.warn_all(has_negative.then(|| message!("mean_beyond_var.costed", level = self.level)));
        context.warn_all(self.cell.severity.warning());
        let fit = self.cell.carried_fit();
        context.warn_all(fit.iter().flat_map(FitCarried::warnings));
        Ok(InsuranceResult {
            fit,
            saving,
            saving_error,
            saving_is_within_error: saving.is_some_and(|saving| saving.abs() <= saving_error.unwrap_or(0.0)),
            best: best.map(|best| best.name.clone()),
            uninsured,
            sweeps: if context.wants_charts { sweep::of_options(self, context, simulation).await? } else { Vec::new() },
            simulation,
            options,
        })
    }

    fn summary(result: &InsuranceResult) -> Summary {
        let cost = |option: &OptionResult| {
            KeyFigure::money("total_cost", option.costs.total_cost)
                .within(option.costs.total_cost_error)
                .of(&option.name)
        };
        let saving = result
            .best
            .iter()
            .map(|best| KeyFigure::money("saving", result.saving).within(result.saving_error).of(best));
        Summary {
            figures: saving.chain(result.options.iter().map(cost)).collect(),
            method: Basis::of(result.simulation),
        }
    }
}

impl Insurance {
    fn check(&self, context: &Context<'_>) -> Result<()> {
        let field = &context.field;
        self.cell.check(&field.key("cell"))?;
        field.key("cell").key("insurance").require(self.cell.insurance.is_none(), || message!("cover_in_cell"))?;
        field.key("options").count(self.options.len(), 1, MOST_OPTIONS)?;
        field.key("options").distinct(self.options.iter().map(|option| &option.name), "name")?;
        for (index, option) in self.options.iter().enumerate() {
            let field = field.key("options").item(index);
            option.insurance.map_or(Ok(()), |cover| cover.check(&field.key("insurance")))?;
            option.premium.map_or(Ok(()), |premium| field.key("premium").not_negative(premium))?;
        }
        if let Some(Bank { lda, cell }) = &self.bank {
            field.key("bank").key("cell").within(*cell as f64, 0.0, lda.cells.len() as f64 - 1.0)?;
        }
        context.check_level(self.level)?;
        field.key("loading").within(self.loading, 0.0, 9.0)?;
        field.key("tax").fraction(self.tax)?;
        field.key("cost_of_capital").fraction(self.cost_of_capital)
    }

    fn costs(&self, outcome: &Outcome, quoted: Option<f64>) -> Costs {
        let retained_loss = finite(outcome.retained);
        let unexpected_loss = outcome.measures.unexpected(retained_loss);
        let premium = quoted.or(finite(outcome.recovered * (1.0 + self.loading) * (1.0 + self.tax)));
        let capital_cost = unexpected_loss.map(|capital| self.cost_of_capital * capital.max(0.0));
        let total_cost: Option<f64> = [retained_loss, premium, capital_cost].into_iter().sum();
        let total_cost_error = total_cost.and(outcome.measures.var_error).map(|error| self.cost_of_capital * error);
        Costs { retained_loss, premium, capital_cost, total_cost, total_cost_error, unexpected_loss }
    }
}

fn relief(gross: f64, net: f64) -> Option<Relief> {
    let earned = (gross > 0.0).then(|| 1.0 - net.max(0.0) / gross)?;
    let allowed = earned.min(MOST_RELIEF);
    Some(Relief { earned, allowed, is_capped: earned > MOST_RELIEF, capital: gross * (1.0 - allowed) })
}
