//! The chance of a year beyond each point of the risk appetite.

use super::{
    model::AppetitePoint,
    report::{AppetiteResult, AppetiteStanding},
};
use crate::{
    analysis::Context,
    distribution::{copula::Dependence, normal},
    measure::{Detail, sample::Z_95},
    message::Result,
    operational::{
        cell::Cell,
        exact::ExceedanceTask,
        lda::{Lda, LdaResult},
    },
};

/// For each point, the chance and its error.
pub async fn chances(
    points: &[AppetitePoint],
    model: &Lda,
    found: &LdaResult,
    context: &Context<'_>,
) -> Result<Vec<(f64, f64)>> {
    let losses = points.iter().map(|point| point.loss);
    if found.simulation.is_none() && (model.dependence == Dependence::Independent || model.cells.len() == 1) {
        return context
            .pool
            .map_again(&ExceedanceTask(model.cells.iter().map(Cell::risk).collect()), losses.collect(), 0.05)
            .await;
    }
    let curve = &found.charts.curve;
    let from_curve = |loss: f64| {
        let chance = curve.survival(loss);
        let [more, less] = [-1.0, 1.0].map(|side| curve.survival(loss * (1.0 + side * Detail::CHART_ERROR)));
        // With no year beyond it, three is the most that the years could have expected.
        let by_chance = |years: f64| Z_95 * (chance * (1.0 - chance) / years).sqrt() + 3.0 / years;
        let unseen = found
            .simulation
            .as_ref()
            .map_or(normal::survival(curve.last_score()), |record| by_chance(record.years as f64));
        (chance, (more - chance).max(chance - less) + unseen)
    };
    Ok(losses.map(from_curve).collect())
}

pub fn judge(
    AppetitePoint { loss, probability }: AppetitePoint,
    inherent: (f64, f64),
    residual: (f64, f64),
) -> AppetiteResult {
    let standing = |(chance, error): (f64, f64)| match chance - probability {
        gap if gap > error => AppetiteStanding::Beyond,
        gap if gap <= -error => AppetiteStanding::Within,
        _ => AppetiteStanding::TooClose,
    };
    AppetiteResult {
        loss,
        probability,
        inherent: inherent.0,
        inherent_error: inherent.1,
        inherent_standing: standing(inherent),
        residual: residual.0,
        residual_error: residual.1,
        residual_standing: standing(residual),
    }
}
