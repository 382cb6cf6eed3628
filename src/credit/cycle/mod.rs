//! The thesis's own model (chapter 4): a transition matrix that follows an index of the credit cycle.

mod migration;
mod report;

use std::collections::BTreeMap;

pub use migration::MIGRATIONS;
pub use report::CreditCycleResult;
use schemars::JsonSchema;
use serde::Deserialize;

use self::report::{BookUnderCycle, BookValue, CycleCharts, CycleYear, PdsAtIndex};
use super::{
    history::{History, YEAR},
    metrics::{CreditMetrics, CreditMetricsResult},
    transitions::{Transitions, agency_order, check_ratings, sorted_warning},
};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    distribution::normal,
    estimation::{
        ordered::{Link, binomial_probit},
        regression::Failure,
    },
    field::Field,
    measure::{Curve, sample::Moments},
    message::{Result, message},
    table::{Column, Kind, Shape, Table},
};

pub const HISTORY: Shape = Shape {
    columns: &[
        YEAR.unique(),
        Column::required("obligors", Kind::Number, &["issuers", "emittenti", "debitori", "controparti"]),
        Column::required("defaults", Kind::Number, &["insolvenze", "default"]),
    ],
    others: Some(Kind::Factor),
};

/// Next year's transition matrix, given a forecast of the economy.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreditCycle {
    /// `year`, `obligors`, `defaults`, and a column for each factor.
    pub history: Table,
    pub factors: Vec<String>,
    /// Next year's value of each factor.
    pub forecast: BTreeMap<String, f64>,
    /// The best first, and default last.
    pub ratings: Vec<String>,
    /// `year`, `from`, `to`, `count`.
    pub migrations: Table,
    /// Of the migrations. The model of defaults is always a probit.
    #[serde(default)]
    pub link: Link,
    /// Bonds to value under both matrices. Their `transitions`, if given, is the historical one.
    pub book: Option<CreditMetrics>,
}

impl Analysis for CreditCycle {
    type Output = CreditCycleResult;

    const TABLES: &[(&str, &Shape)] =
        &[("history", &HISTORY), ("migrations", &MIGRATIONS), ("book.bonds", &super::metrics::BONDS)];

    async fn run(&self, context: &Context<'_>) -> Result<CreditCycleResult> {
        let field = &context.field;
        check_ratings(&self.ratings, &field.key("ratings"))?;
        let places = agency_order(&self.ratings);
        let sorted =
            places.map(|places| places.into_iter().map(|place| self.ratings[place].clone()).collect::<Vec<_>>());
        context.warn_all(sorted.as_deref().map(sorted_warning));
        let ratings = sorted.as_ref().unwrap_or(&self.ratings);
        let history = History::read(&self.history, &HISTORY, context, false)?;
        let factors = history.factors(&self.factors, &field.key("factors"))?;
        let forecast = self.forecasts(&field.key("forecast"))?;
        let (obligors, defaults) = counts(&history)?;
        let refuse = |failure: Failure| {
            field
                .key(if let Failure::Collinear(_) = failure { "factors" } else { "history" })
                .refuse(failure.explain(&self.factors, 0))
        };
        let fit = binomial_probit(&defaults, &obligors, &factors).map_err(refuse)?;
        let scores: Vec<f64> =
            (0..obligors.len()).map(|row| fit.predict(factors.iter().map(|factor| factor[row]))).collect();
        let spread = Moments::of(&scores);
        field.key("factors").require(spread.sd() > 1e-8, || message!("no_cycle"))?;
        let index_of = |score: f64| (spread.mean - score) / spread.sd();
        let (indices, score_forecast): (Vec<f64>, f64) =
            (scores.iter().map(|&score| index_of(score)).collect(), fit.predict(forecast.into_iter()));
        let index_forecast = index_of(score_forecast);
        let default_model = fit.report_with(&self.factors, &factors, normal::survival);
        context.warn_all(
            (default_model.residual_sd > 1.5)
                .then(|| message!("overdispersed", factor = (default_model.residual_sd * 10.0).round() / 10.0)),
        );
        context.warn_all((obligors.len() < 15).then(|| message!("short_series", years = obligors.len())));
        let is_new =
            indices.iter().all(|&index| index < index_forecast) || indices.iter().all(|&index| index > index_forecast);
        context.warn_all(is_new.then(|| message!("beyond_history")));

        let migrations = migration::fit(self, ratings, &history.years, &indices, context)?;
        let matrix = |rows: Vec<Vec<f64>>| Transitions { ratings: ratings.clone(), rows };
        let conditional = matrix(migrations.iter().map(|rating| rating.row_at(index_forecast)).collect());
        let pooled = matrix(migrations.iter().map(|rating| rating.pooled.clone()).collect());
        context.warn_all(pooled.backwards_warning());
        let (historical, book) = self.value_book(&conditional, pooled, &context.child("book", 0.5)).await?;
        let year = |row: usize| CycleYear {
            year: history.years[row] as u32,
            default_rate: defaults[row] / obligors[row],
            fitted: normal::cdf(scores[row]),
            index: indices[row],
        };
        let pds = |step: i32| {
            let index = f64::from(step) / 20.0 * index_forecast.abs().max(3.0);
            PdsAtIndex {
                index,
                pds: migrations.iter().map(|rating| rating.row_at(index)[self.ratings.len() - 1]).collect(),
            }
        };
        Ok(CreditCycleResult {
            charts: CycleCharts {
                history: (0..scores.len()).map(year).collect(),
                pd_by_index: (-20..=20).map(pds).collect(),
            },
            ratings: migrations.into_iter().map(|rating| rating.report).collect(),
            default_rate_forecast: normal::cdf(score_forecast),
            index_forecast,
            default_model,
            conditional,
            historical,
            book,
        })
    }

    fn summary(result: &CreditCycleResult) -> Summary {
        let cycle = [
            KeyFigure::fraction("default_rate_forecast", result.default_rate_forecast),
            KeyFigure::number("index_forecast", result.index_forecast),
        ];
        let book = result.book.as_ref().map(|book| &book.conditional);
        let levels = book.iter().flat_map(|book| &book.levels).flat_map(|level| KeyFigure::of_measures(level.measures));
        Summary {
            figures: cycle.into_iter().chain(levels).collect(),
            method: book.and_then(|book| Basis::of(book.simulation.as_ref())),
        }
    }

    fn loss_distribution(result: &CreditCycleResult) -> Option<&Curve> {
        result.book.as_ref().map(|book| &book.conditional.charts.curve)
    }
}

impl CreditCycle {
    /// The historical matrix, which is the book's own if it has one; and the book under both, at half the work each.
    async fn value_book(
        &self,
        conditional: &Transitions,
        pooled: Transitions,
        context: &Context<'_>,
    ) -> Result<(Transitions, Option<BookUnderCycle>)> {
        let Some(book) = &self.book else { return Ok((pooled, None)) };
        let historical = book.transitions.as_ref().map_or(Ok(pooled), |given| given.checked(context, "transitions"))?;
        let ratings = context.field.key("transitions").key("ratings");
        ratings.require(historical.ratings == conditional.ratings, || {
            message!("ratings_differ", ratings = &conditional.ratings.join(", "))
        })?;
        let values = BookUnderCycle {
            conditional: value(book.under(conditional, context).await?),
            historical: value(book.under(&historical, context).await?),
        };
        Ok((historical, Some(values)))
    }

    /// In the order of `factors`.
    fn forecasts(&self, field: &Field) -> Result<Vec<f64>> {
        field.known_keys(self.forecast.keys(), &self.factors)?;
        let of = |name: &String| {
            let value = self
                .forecast
                .get(name)
                .ok_or_else(|| field.key(name).refuse(message!("missing_field", name = name)))?;
            field.key(name).signed(*value).map(|()| *value)
        };
        self.factors.iter().map(of).collect()
    }
}

/// The obligors and the defaults of each year.
fn counts(history: &History) -> Result<(Vec<f64>, Vec<f64>)> {
    let obligors = history.series("obligors", |field, count| field.whole_within(count, 1.0, 1e12))?;
    let defaults = history.series("defaults", |field, count| field.whole_within(count, 0.0, 1e12))?;
    let mut pairs = history.rows.with_gaps("defaults").into_iter().zip(history.rows.with_gaps("obligors")).enumerate();
    match pairs.find(|(_, (defaults, obligors))| defaults > obligors) {
        Some((row, (value, high))) => {
            Err(history.rows.refuse(row, "defaults", message!("out_of_range", value = value, low = 0.0, high = high)))
        }
        None => Ok((obligors, defaults)),
    }
}

fn value(CreditMetricsResult { mean, sd, levels, simulation, charts, .. }: CreditMetricsResult) -> BookValue {
    BookValue { mean, sd, levels, simulation, charts }
}
