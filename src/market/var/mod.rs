//! Rolling VaR by five methods, each with its backtest and its capital.

mod forecast;
mod given;
mod positions;
mod profits;
mod report;
mod stressed;
mod suspicions;

use std::collections::{BTreeMap, BTreeSet};

pub use forecast::VarMethod;
#[cfg(feature = "cli")]
pub use given::MOST_ASSETS;
pub use profits::{PRICES, RETURNS};
pub use report::MarketVarResult;
use schemars::JsonSchema;
use serde::Deserialize;

use self::{
    forecast::{Forecast, ForecastTask},
    given::GivenMarket,
    positions::ByPosition,
    report::{FittedTail, MethodCharts, MethodResult, Objection, Paradox, ProfitCharts},
    stressed::StressedVar,
};
use super::{
    HOLDING_DAYS,
    backtest::{self, Coverage},
};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    distribution::normal,
    measure::finite,
    message::{Result, message},
    table::{Shape, Table},
    work::{Rebuild, tasks},
};

const FEWEST_IN_A_WINDOW: f64 = 2.0;
const MOST_DAYS_FITTED: usize = 200_000_000;
/// The least history that the rules accept (CRR 365(1)), and the length of a period of stress.
const YEAR_OF_DAYS: usize = 250;
const AVERAGED_DAYS: usize = 60;

/// The one-day VaR of constant positions, day after day.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MarketVar {
    /// A column for each asset, and optionally `date`. Without dates the oldest row comes first.
    pub prices: Option<Table>,
    /// Instead of `prices`: simple returns.
    pub returns: Option<Table>,
    /// Instead of a history. Only `equal_weights` is then reported.
    pub given: Option<GivenMarket>,
    /// Money in each asset, by its column; negative if short. With absolute `changes`, the units held.
    pub positions: BTreeMap<String, f64>,
    /// The days that each VaR is estimated from.
    #[serde(default = "basel_window", deserialize_with = "crate::json::whole")]
    pub window: u64,
    #[serde(default = "super::market_level")]
    pub level: f64,
    #[serde(default = "all_methods")]
    pub methods: Vec<VarMethod>,
    #[serde(default)]
    pub gaps: Gaps,
    #[serde(default)]
    pub changes: Changes,
}

/// How a day's profit follows from two prices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Changes {
    /// The position times the simple return.
    #[default]
    Relative,
    /// The position times the difference, for prices that can reach 0 or less.
    Absolute,
}

fn basel_window() -> u64 {
    YEAR_OF_DAYS as u64
}

fn all_methods() -> Vec<VarMethod> {
    vec![VarMethod::EqualWeights, VarMethod::Ewma, VarMethod::Historical, VarMethod::Garch, VarMethod::Evt]
}

/// What becomes of a day on which a held asset has no figure. Either way it is reported.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Gaps {
    /// The day is left out for all assets.
    #[default]
    Skip,
    /// That asset keeps its last price.
    Carry,
}

impl Analysis for MarketVar {
    type Output = MarketVarResult;

    const TABLES: &[(&str, &Shape)] = &[("prices", &PRICES), ("returns", &RETURNS)];
    const TASKS: &[Rebuild] = tasks![ForecastTask];

    async fn run(&self, context: &Context<'_>) -> Result<MarketVarResult> {
        let field = &context.field;
        context.check_level(self.level)?;
        if let Some(given) = &self.given {
            return given.run(self, context);
        }
        let methods: Vec<VarMethod> = self.methods.iter().copied().collect::<BTreeSet<_>>().into_iter().collect();
        field.key("methods").count(methods.len(), 1, usize::MAX)?;
        let mut profits = profits::read(self, context)?;
        let days = profits.amounts.len();
        field.key("window").require(self.window <= days as u64, || {
            message!("window_too_long", window = self.window as f64, days = days)
        })?;
        field.key("window").within(self.window as f64, FEWEST_IN_A_WINDOW, days.max(2) as f64)?;
        let (window, windows) = (self.window as usize, days + 1 - self.window as usize);
        field
            .key("window")
            .require(windows <= MOST_DAYS_FITTED / window, || message!("too_much_fitting", most = MOST_DAYS_FITTED))?;
        let is_short = window as f64 * (1.0 - self.level) < 1.0 - 1e-9 || window < 100;
        context.warn_all(is_short.then(|| message!("short_window", window = window, level = self.level)));
        context.warn_all((window < YEAR_OF_DAYS).then(|| message!("window_under_year", window = window)));
        backtest::warn_if_short(windows - 1, self.level, context);

        // A first look forecasts tomorrow alone, and so has no backtest.
        let skipped = if context.first_look.is_some() { windows - 1 } else { 0 };
        profits.amounts.drain(..skipped);
        profits.dates.iter_mut().for_each(|dates| drop(dates.drain(..skipped)));
        let windows = windows - skipped;
        let task = ForecastTask { profits: profits.amounts, window, level: self.level };
        let forecasts = task.roll(&methods, &context.pool, 0.95).await?;
        let common: Vec<f64> = (0..windows)
            .map(|day| forecasts.iter().map(|own| own[day].var).sum::<f64>() / methods.len() as f64)
            .collect();
        let (pnl, score) = (task.profits[window..].to_vec(), normal::quantile(self.level));
        let yearly = ForecastTask { window: YEAR_OF_DAYS, ..task };
        let mut results = BTreeMap::new();
        for (&method, own) in methods.iter().zip(&forecasts) {
            let doubtful = own.iter().filter(|forecast| forecast.is_doubtful).count();
            let name = if method == VarMethod::Garch { "GARCH" } else { "EVT" };
            context.warn_all(
                (doubtful > 0).then(|| message!("fits_unsettled", method = name, count = doubtful, windows = windows)),
            );
            context.warn_all(own[windows - 1].es.is_none().then(|| message!("infinite_mean", cells = name)));
            let mut result = self.judge(own, &pnl, &common);
            if matches!(method, VarMethod::EqualWeights | VarMethod::Historical) {
                let again = if window == YEAR_OF_DAYS {
                    Vec::new()
                } else {
                    yearly.roll(&[method], &context.pool, 0.02).await?
                };
                result.stressed = StressedVar::of(again.first().unwrap_or(own), profits.dates.as_deref(), &result);
            }
            if let Some(decay) = method.decay() {
                result.by_position =
                    ByPosition::of_window(&profits.by_position, &yearly.profits[windows - 1..], decay, score);
            }
            results.insert(method, MethodResult { objections: self.objections(method), ..result });
        }
        let charts = ProfitCharts { dates: profits.dates.map(|dates| dates[window..].to_vec()), pnl };
        Ok(MarketVarResult { days, score, paradox: paradox(&results), methods: results, charts })
    }

    fn summary(result: &MarketVarResult) -> Summary {
        let var = |(method, found): (&VarMethod, &MethodResult)| {
            KeyFigure { interval: found.var_interval, ..KeyFigure::money("var", found.var) }
                .within(found.var_error)
                .of(method.label())
        };
        let stressed = |(method, found): (&VarMethod, &MethodResult)| {
            let stressed = found.stressed.as_ref()?;
            Some(KeyFigure::money("stressed_var", stressed.var).within(stressed.var_error).of(method.label()))
        };
        let figures = result.methods.iter().map(var).chain(result.methods.iter().filter_map(stressed));
        Summary { figures: figures.collect(), method: None }
    }
}

impl MarketVar {
    fn objections(&self, method: VarMethod) -> Vec<Objection> {
        let all = [
            (self.window < YEAR_OF_DAYS as u64, Objection::ShortWindow),
            (matches!(method, VarMethod::Ewma | VarMethod::Garch), Objection::ShortMemory),
            (self.level < super::market_level() - 1e-12, Objection::LowLevel),
        ];
        all.into_iter().filter_map(|(holds, objection)| holds.then_some(objection)).collect()
    }

    /// `forecasts` and `common` have one entry more than `pnl`: tomorrow's.
    fn judge(&self, forecasts: &[Forecast], pnl: &[f64], common: &[f64]) -> MethodResult {
        let (last, past) = (&forecasts[pnl.len()], &forecasts[..pnl.len()]);
        let var: Vec<f64> = past.iter().map(|forecast| forecast.var).collect();
        let exceptions = backtest::exceptions(pnl, &var);
        let backtest = (!pnl.is_empty()).then(|| Coverage::of(&exceptions, pnl.len(), self.level));
        let recent = &forecasts[forecasts.len().saturating_sub(AVERAGED_DAYS)..];
        let mean_var = recent.iter().map(|forecast| forecast.var).sum::<f64>() / recent.len() as f64;
        let light = backtest.as_ref().and_then(|tests| tests.basel.as_ref());
        let bias: f64 = forecasts.iter().zip(common).map(|(forecast, common)| forecast.var / common - 1.0).sum();
        let penalty = |&day: &usize| 1.0 + ((pnl[day] + var[day]) / common[day]).powi(2);
        MethodResult {
            var: last.var,
            var_error: last.var_error.or(last.var_interval.map(|[low, high]| (high - low) / 2.0)),
            var_interval: last.var_interval,
            es: last.es,
            capital: light.map(|light| HOLDING_DAYS.sqrt() * last.var.max(light.multiplier * mean_var).max(0.0)),
            mean_var,
            mean_relative_bias: finite(bias / forecasts.len() as f64),
            quadratic_loss: pnl.first().and(finite(exceptions.iter().map(penalty).fold(0.0, |sum, one| sum + one))),
            sd: last.sd,
            parameters: last.garch,
            tail: last.tail.map(|(threshold, exceedances, shape, scale)| FittedTail {
                threshold,
                exceedances,
                shape,
                scale,
            }),
            backtest,
            by_position: ByPosition::default(),
            stressed: None,
            objections: Vec::new(),
            charts: MethodCharts { es: past.iter().map(|forecast| forecast.es).collect(), var, exceptions },
        }
    }
}

fn paradox(results: &BTreeMap<VarMethod, MethodResult>) -> Option<Paradox> {
    let scored =
        || results.iter().filter_map(|(&method, result)| Some((method, result.quadratic_loss?, result.capital?)));
    let (better, cheaper) =
        (scored().min_by(|a, b| a.1.total_cmp(&b.1))?, scored().min_by(|a, b| a.2.total_cmp(&b.2))?);
    (better.1 < cheaper.1 && better.2 > cheaper.2).then_some(Paradox {
        better: better.0,
        cheaper: cheaper.0,
        extra_capital: better.2 - cheaper.2,
    })
}
