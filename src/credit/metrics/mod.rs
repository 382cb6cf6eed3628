//! CreditMetrics (Gupton, Finger and Bhatia, 1997), as in §2.3 of the thesis.

mod book;
mod class;
mod errors;
mod migrations;
mod model;
mod outcomes;
mod report;

pub use migrations::Migrations;
#[cfg(feature = "cli")]
pub use model::MOST_YEARS;
pub use model::{BONDS, CreditMetrics};
pub use report::{CreditMetricsResult, ValueLevel};

use self::{
    book::Book,
    report::{BondResult, RatingThresholds},
};
use super::transitions::{Transitions, thresholds};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    distribution::{correlation::dot, normal},
    measure::{Curve, LossCharts, Measures, finite},
    message::{Result, message},
    simulation::Blocks,
    table::Shape,
    work::{Rebuild, tasks},
};

impl Analysis for CreditMetrics {
    type Output = CreditMetricsResult;

    const TABLES: &[(&str, &Shape)] = &[("bonds", &BONDS)];
    const TASKS: &[Rebuild] = tasks![Migrations, Blocks<Migrations>];

    async fn run(&self, context: &Context<'_>) -> Result<CreditMetricsResult> {
        let missing = || context.field.key("transitions").refuse(message!("missing_field", name = "transitions"));
        self.under(&self.transitions.as_ref().ok_or_else(missing)?.checked(context, "transitions")?, context).await
    }

    fn summary(result: &CreditMetricsResult) -> Summary {
        let value = [KeyFigure::money("mean_value", result.mean), KeyFigure::money("sd", result.sd)];
        let levels = result.levels.iter().flat_map(|level| KeyFigure::of_measures(level.measures));
        Summary { figures: levels.chain(value).collect(), method: Basis::of(result.simulation.as_ref()) }
    }

    fn loss_distribution(result: &CreditMetricsResult) -> Option<&Curve> {
        Some(&result.charts.curve)
    }
}

impl CreditMetrics {
    /// The book under a matrix that is already checked.
    pub async fn under(&self, matrix: &Transitions, context: &Context<'_>) -> Result<CreditMetricsResult> {
        context.check_levels(&self.levels)?;
        let book = Book::read(self, &matrix.ratings, context)?;
        let can_be_listed = book.bonds.len() <= 2 && book.bonds.iter().all(|bond| bond.recovery_sd == 0.0);
        let simulation = context.simulation(self.method, (!can_be_listed).then(|| message!("book_not_exact")))?;
        let means: Vec<f64> = book.bonds.iter().map(|bond| dot(&bond.values, &matrix.rows[bond.rating])).collect();
        let found = match simulation {
            Some(simulation) => outcomes::simulated(&book, matrix, &means, &self.levels, simulation, context).await?,
            None => outcomes::listed(&book, matrix, &means, &self.levels, context),
        };
        let mean = means.iter().sum();
        let bond = |index: usize| {
            let (bond, mean) = (&book.bonds[index], means[index]);
            let row = &matrix.rows[bond.rating];
            let variance: f64 =
                bond.values.iter().zip(row).map(|(value, chance)| chance * (value - mean).powi(2)).sum();
            BondResult {
                name: book.names[index].clone(),
                rating: matrix.ratings[bond.rating].clone(),
                mean,
                sd: (variance + row[row.len() - 1] * (bond.face * bond.recovery_sd).powi(2)).sqrt(),
                values: bond.values.clone(),
                es_contributions: found.contributions.iter().map(|level| level[index].0).collect(),
                es_contribution_errors: found.contributions.iter().map(|level| level[index].1).collect(),
            }
        };
        let of_rating = |(rating, row): (&String, &Vec<f64>)| RatingThresholds {
            rating: rating.clone(),
            probabilities: row.clone(),
            scores: thresholds(row).into_iter().map(finite).collect(),
        };
        let level = |(&measures, &(var_interpolated, var_interpolated_error)): (&Measures, &(f64, Option<f64>))| {
            let score = normal::quantile(measures.level);
            ValueLevel {
                measures,
                value: mean - measures.var,
                var_normal: score * found.sd,
                var_normal_error: found.sd_error.map(|error| score.abs() * error),
                var_interpolated,
                var_interpolated_error,
            }
        };
        Ok(CreditMetricsResult {
            ratings: matrix.ratings.clone(),
            mean,
            sd: found.sd,
            unchanged_value: book.bonds.iter().map(|bond| bond.values[bond.rating]).sum(),
            levels: found.measures.iter().zip(&found.interpolated_vars).map(level).collect(),
            bonds: (0..book.bonds.len()).map(bond).collect(),
            thresholds: matrix.ratings.iter().zip(&matrix.rows).map(of_rating).collect(),
            joint: outcomes::joint_table(&book, matrix),
            charts: LossCharts::new(&found.curve, &found.measures, None),
            simulation: found.simulation,
        })
    }
}
