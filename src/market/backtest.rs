//! Holds each day's profit against its VaR.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{BASE_MULTIPLIER, calendar::Days};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    distribution::Frequency,
    estimation::coverage::{Test, independence, kupiec},
    field::Field,
    message::{Result, message},
    table::{Column, Kind, Shape, Table},
};

const BASEL_DAYS: usize = 250;
const BASEL_LEVEL: f64 = 0.99;
/// For five to nine exceptions.
const YELLOW_MULTIPLIERS: [f64; 5] = [3.4, 3.5, 3.65, 3.75, 3.85];

pub const DAYS: Shape = Shape {
    columns: &[
        Column::DATE,
        Column::required(
            "pnl",
            Kind::Amount,
            &["p l", "profit and loss", "profit", "utile", "profitti e perdite", "risultato"],
        )
        .checked(Field::signed),
        Column::required("var", Kind::Amount, &["value at risk", "valore a rischio"]).checked(Field::signed),
    ],
    others: None,
};

/// A test of your own VaR series.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Backtest {
    /// `pnl`, and the `var` that was forecast for that day, as a positive amount; optionally `date`.
    pub days: Table,
    #[serde(default = "super::market_level")]
    pub level: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BacktestResult {
    #[serde(flatten)]
    pub tests: Coverage,
    pub charts: BacktestCharts,
}

/// An exception is a day that loses more than its VaR.
#[derive(Debug, Serialize, JsonSchema)]
pub struct Coverage {
    pub days: usize,
    pub exceptions: usize,
    pub expected: f64,
    /// The share of days without an exception.
    pub coverage: f64,
    /// Of the number of exceptions.
    pub kupiec: Test,
    /// Christoffersen's, of their clustering.
    pub independence: Test,
    /// The two together.
    pub conditional_coverage: Test,
    /// Entry \[a\]\[b\] counts the days in state a followed by one in state b, where 1 is an exception.
    pub pairs: [[f64; 2]; 2],
    /// Of the last 250 days. Null with fewer, or at a level other than 0.99.
    pub basel: Option<TrafficLight>,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Zone {
    Green,
    Yellow,
    Red,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TrafficLight {
    pub exceptions: usize,
    pub zone: Zone,
    pub multiplier: f64,
    /// That a right model has exactly this many exceptions, at most this many, and at least this many.
    pub probability: f64,
    pub at_most: f64,
    pub at_least: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BacktestCharts {
    pub dates: Option<Vec<String>>,
    pub pnl: Vec<f64>,
    pub var: Vec<f64>,
    /// Places in the lists above, from 0.
    pub exceptions: Vec<usize>,
    /// Basel's table, from no exception to twelve.
    pub traffic_light: Vec<TrafficLight>,
}

impl TrafficLight {
    fn of(exceptions: usize) -> Self {
        let law = Frequency::Binomial { trials: BASEL_DAYS as u64, prob: 1.0 - BASEL_LEVEL };
        let chance = |counts: std::ops::RangeInclusive<usize>| {
            counts.map(|count| law.ln_probability(count as u64).exp()).sum::<f64>().min(1.0)
        };
        let (zone, multiplier) = match exceptions {
            0..5 => (Zone::Green, BASE_MULTIPLIER),
            5..10 => (Zone::Yellow, YELLOW_MULTIPLIERS[exceptions - 5]),
            _ => (Zone::Red, 4.0),
        };
        Self {
            exceptions,
            zone,
            multiplier,
            probability: chance(exceptions..=exceptions),
            at_most: chance(0..=exceptions),
            at_least: chance(exceptions..=BASEL_DAYS),
        }
    }
}

/// The days that lose more than their VaR.
pub fn exceptions(pnl: &[f64], var: &[f64]) -> Vec<usize> {
    (0..pnl.len()).filter(|&day| -pnl[day] > var[day]).collect()
}

impl Coverage {
    /// `exceptions` are places among `days` days, in order.
    pub fn of(exceptions: &[usize], days: usize, level: f64) -> Self {
        let state = |day: usize| usize::from(exceptions.binary_search(&day).is_ok());
        let mut pairs = [[0.0; 2]; 2];
        (1..days).for_each(|day| pairs[state(day - 1)][state(day)] += 1.0);
        let (kupiec, independence) = (kupiec(exceptions.len(), days, level), independence(pairs));
        let basel_start = days.checked_sub(BASEL_DAYS).filter(|_| (level - BASEL_LEVEL).abs() < 1e-12);
        Self {
            days,
            exceptions: exceptions.len(),
            expected: days as f64 * (1.0 - level),
            coverage: 1.0 - exceptions.len() as f64 / days as f64,
            kupiec,
            independence,
            conditional_coverage: Test::chi_squared(kupiec.statistic + independence.statistic, 2.0),
            pairs,
            basel: basel_start.map(|start| TrafficLight::of(exceptions.iter().filter(|&&day| day >= start).count())),
        }
    }
}

/// Why there is no traffic light, if that is for want of days.
pub fn warn_if_short(days: usize, level: f64, context: &Context<'_>) {
    context.warn_all(
        (days < BASEL_DAYS && level == BASEL_LEVEL)
            .then(|| message!("no_traffic_light", days = days, least = BASEL_DAYS)),
    );
}

/// Losses written as positive amounts pass any backtest.
pub fn warn_if_never_losing(pnl: &[f64], context: &Context<'_>) {
    const FEWEST_DAYS: usize = 20;
    let never_loses = pnl.len() >= FEWEST_DAYS && pnl.iter().all(|&profit| profit >= 0.0);
    context.warn_all(never_loses.then(|| message!("no_losing_day", days = pnl.len())));
}

impl Analysis for Backtest {
    type Output = BacktestResult;

    const TABLES: &[(&str, &Shape)] = &[("days", &DAYS)];

    async fn run(&self, context: &Context<'_>) -> Result<BacktestResult> {
        context.check_level(self.level)?;
        let rows = self.days.read(&DAYS, context, "days")?;
        let days = Days::of(&rows)?;
        let (pnl, var) = (days.pick(&rows.numbers("pnl")), days.pick(&rows.numbers("var")));
        // A VaR under 0 can be right on a rare day, but a column of them is a sign convention.
        let negative: Vec<usize> = (0..var.len()).filter(|&day| var[day] < 0.0).collect();
        if 2 * negative.len() > var.len() {
            return Err(rows.refuse(days.order[negative[0]], "var", message!("var_sign")));
        }
        context.warn_all((!negative.is_empty()).then(|| message!("negative_vars", count = negative.len())));
        warn_if_never_losing(&pnl, context);
        warn_if_short(pnl.len(), self.level, context);
        let exceptions = exceptions(&pnl, &var);
        let tests = Coverage::of(&exceptions, pnl.len(), self.level);
        Ok(BacktestResult {
            tests,
            charts: BacktestCharts {
                dates: days.labels(),
                pnl,
                var,
                exceptions,
                traffic_light: (0..=12).map(TrafficLight::of).collect(),
            },
        })
    }

    fn summary(result: &BacktestResult) -> Summary {
        let tests = &result.tests;
        let counts = [
            KeyFigure::number("exceptions", tests.exceptions as f64),
            KeyFigure::number("expected_exceptions", tests.expected),
            KeyFigure::fraction("kupiec_p_value", tests.kupiec.p_value),
        ];
        let multiplier = tests.basel.iter().map(|light| KeyFigure::number("multiplier", light.multiplier));
        Summary { figures: counts.into_iter().chain(multiplier).collect(), method: None }
    }
}
