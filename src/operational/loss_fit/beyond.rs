//! Holds the fitted model against the worst that the register has seen.

use super::{
    calendar::Calendar, families::ALL_BUT_IMPOSSIBLE, group::Group, model::SeverityChoice, modelled::Modelled,
};
use crate::{
    distribution::special::beta_lower,
    message::{Message, message, significant},
    operational::{cell::Risk, fitted::FitRange},
};

/// The fit follows its losses, so a right VaR is passed so often less often than this.
const UNLIKELY: f64 = 0.025;

/// The warning due if a loss or a year is more than the fit can account for. `highest` is at the highest level.
pub fn warning(
    (cells, risks): (&[Modelled<'_>], &[Risk]),
    all: &Group,
    calendar: &Calendar,
    highest: FitRange,
) -> Option<Message> {
    let expected = |(cell, risk): (&Modelled<'_>, &Risk)| {
        let (group, years) = (cell.cell.group, calendar.years());
        let count = years * risk.frequency.mean() * risk.severity.law().survival(group.own_largest * (1.0 - 1e-9));
        (cell.chosen() != SeverityChoice::Empirical && group.own_count > 0.0).then_some((count, group.own_largest))
    };
    let rarest = cells.iter().zip(risks).filter_map(expected).min_by(|a, b| a.0.total_cmp(&b.0));
    let (FitRange { level, var, .. }, shown) = (highest, significant(highest.var, 3));
    if let Some((_, amount)) = rarest.filter(|(count, _)| count * (cells.len() as f64) < ALL_BUT_IMPOSSIBLE) {
        return Some(message!("loss_beyond_fit", amount = amount, level = level, var = shown));
    }
    let totals: Vec<f64> = calendar.by_year(&all.totals).map(|periods| periods.iter().sum()).collect();
    let worst = totals.iter().copied().fold(all.own_largest, f64::max);
    let (over, years) = (totals.iter().filter(|&&total| total > var).count().max(1) as f64, calendar.years().ceil());
    let is_unlikely = beta_lower(over, (years - over + 1.0).max(1.0), 1.0 - level) < UNLIKELY;
    (worst > var && is_unlikely)
        .then(|| message!("loss_beyond_fit.year", amount = significant(worst, 3), level = level, var = shown))
}
