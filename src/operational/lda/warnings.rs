//! What the reader must know before trusting the figures.

use super::{Lda, routes::Found};
use crate::{
    measure::{Measures, inexact_warning},
    message::{Message, message},
    operational::{cell::Risk, fitted::widest},
};

pub fn about(model: &Lda, risks: &[Risk], means: &[Option<f64>], found: &Found) -> Vec<Message> {
    let names = |applies: &dyn Fn(usize) -> bool| {
        let labels = model.cells.iter().enumerate().filter(|(index, _)| applies(*index));
        Some(labels.map(|(index, cell)| cell.label(index)).collect::<Vec<_>>().join(", ")).filter(|all| !all.is_empty())
    };
    let mut warnings = Vec::new();
    warnings.extend(names(&|cell| means[cell].is_none()).map(|cells| message!("infinite_mean", cells = &cells)));
    if found.simulation.is_some() {
        let cells = names(&|cell| means[cell].is_some() && !risks[cell].has_variance());
        warnings.extend(cells.map(|cells| message!("infinite_variance", cells = &cells)));
    }
    for (index, &level) in model.levels.iter().enumerate() {
        let is_hidden = |cell: usize| found.cells[cell][index].var == 0.0 && means[cell] != Some(0.0);
        warnings.extend(names(&is_hidden).map(|cells| message!("var_is_zero", cells = &cells, level = level)));
    }
    if found.grid.is_some() {
        let by_fft = found.cells.iter().zip(risks).filter(|(_, risk)| !risk.needs_simulation());
        let total: &[Measures] = if found.simulation.is_none() { &found.total } else { &[] };
        warnings.extend(inexact_warning(by_fft.flat_map(|(cell, _)| cell).chain(total)));
    }
    warnings
}

/// Beside other cells a fitted one leaves the total no range, but its doubt is still there.
pub fn of_fitted_cells(model: &Lda) -> impl Iterator<Item = Message> {
    let fits: Vec<_> = model
        .cells
        .iter()
        .enumerate()
        .filter_map(|(index, cell)| Some((cell.label(index), cell.carried_fit()?)))
        .collect();
    let ranges = fits.iter().filter_map(|(cell, fit)| Some((cell, widest(&fit.levels)?)));
    let wide = ranges.max_by(|(_, (_, a)), (_, (_, b))| a[1].total_cmp(&b[1]));
    let wide = wide.map(|(cell, (level, [low, high]))| {
        message!("wide_interval.cell", cell = cell, level = level, low = low, high = high)
    });
    fits.iter().any(|(_, fit)| fit.is_doubted).then(|| message!("fit_doubted")).into_iter().chain(wide)
}
