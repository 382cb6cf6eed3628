//! How each rating's migrations follow the cycle.

use super::{CreditCycle, report::RatingModel};
use crate::{
    analysis::Context,
    credit::history::YEAR,
    distribution::normal,
    estimation::{ordered::Ordered, residuals},
    measure::finite,
    message::{Result, message},
    table::{Column, Kind, Shape},
};

pub const MIGRATIONS: Shape = Shape {
    columns: &[
        YEAR,
        Column::required("from", Kind::Text, &["da", "rating iniziale"]),
        Column::required("to", Kind::Text, &["a", "rating finale"]),
        Column::required("count", Kind::Number, &["numero", "conteggio", "n"])
            .checked(|field, count| field.whole_within(count, 0.0, 1e12)),
    ],
    others: None,
};

pub struct Migration {
    /// The chances over all years, from the best rating down.
    pub pooled: Vec<f64>,
    fitted: Option<Ordered>,
    pub report: RatingModel,
}

impl Migration {
    /// From the best rating down.
    pub fn row_at(&self, index: f64) -> Vec<f64> {
        self.fitted
            .as_ref()
            .map_or_else(|| self.pooled.clone(), |fitted| fitted.probabilities(index).into_iter().rev().collect())
    }
}

/// One for each rating but default. `indices` go with `years`.
pub fn fit(
    model: &CreditCycle,
    ratings: &[String],
    years: &[f64],
    indices: &[f64],
    context: &Context<'_>,
) -> Result<Vec<Migration>> {
    let choices = [("from", ratings), ("to", ratings)];
    let (rows, size) = (model.migrations.read_among(&MIGRATIONS, &choices, context, "migrations")?, ratings.len());
    let (from, to) = (rows.choices("from", ratings)?, rows.choices("to", ratings)?);
    context.warn_all(rows.repeated());
    let (when, counts) = (rows.numbers("year"), rows.numbers("count"));
    rows.require("year", &|row| (!years.contains(&when[row])).then(|| message!("year_not_in_history")))?;
    // By starting rating, then by year, then by outcome from default up.
    let mut table = vec![vec![vec![0.0; size]; years.len()]; size];
    for row in 0..rows.len() {
        let year = years.iter().position(|&year| year == when[row]).unwrap_or(0);
        table[from[row]][year][size - 1 - to[row]] += counts[row];
    }
    let cured: f64 = table[size - 1].iter().flat_map(|year| &year[1..]).sum();
    context.warn_all((cured > 0.0).then(|| message!("cures_ignored", count = cured)));
    let of_rating = |(rating, by_year): (&String, Vec<Vec<f64>>)| {
        let observations: f64 = by_year.iter().flatten().sum();
        rows.field.require(observations > 0.0, || message!("no_migrations", rating = rating))?;
        let pooled = (0..size)
            .rev()
            .map(|outcome| by_year.iter().map(|year| year[outcome]).sum::<f64>() / observations)
            .collect();
        let groups: Vec<_> = indices
            .iter()
            .copied()
            .zip(by_year)
            .filter(|(_, counts)| counts.iter().any(|&count| count > 0.0))
            .collect();
        let fitted = Ordered::fit(model.link, &groups);
        context.warn_all(fitted.is_none().then(|| message!("no_slope", rating = rating)));
        let of = fitted.as_ref();
        let report = RatingModel {
            rating: rating.clone(),
            slope: of.map(|fit| fit.slope),
            standard_error: of.map(|fit| fit.slope_error),
            p_value: of.map(|fit| 2.0 * normal::survival(fit.slope.abs() / fit.slope_error)),
            observations,
            cutpoints: of.iter().flat_map(|fit| &fit.cuts).map(|&cut| finite(cut)).collect(),
            residual_tests: of
                .and_then(|fit| residuals::test(&fit.residuals, &[groups.iter().map(|group| group.0).collect()])),
        };
        Ok(Migration { pooled, fitted, report })
    };
    ratings[..size - 1].iter().zip(table).map(of_rating).collect()
}
