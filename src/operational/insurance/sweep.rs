//! Each option's cost over a range of deductibles.

use super::{
    Insurance, outcome,
    report::{Sweep, SweepCharts, SweepPoint, SweptTerm},
};
use crate::{
    analysis::Context,
    distribution::Chance,
    message::{Result, significant},
    operational::cell::{Cover, Risk, Terms},
    order,
    simulation::Simulation,
};

const STEPS: u32 = 20;
/// A simulated sweep draws about this many losses. Its points share them, so their differences are sharper than
/// their errors suggest.
const LOSSES_A_SWEEP: f64 = 2.5e7;
/// Up to this many losses a year, drawing them once for all the points is quicker than solving each.
const MOST_DRAWN_A_YEAR: f64 = 20_000.0;

pub async fn of_options(
    model: &Insurance,
    context: &Context<'_>,
    simulation: Option<Simulation>,
) -> Result<Vec<Sweep>> {
    let mut sweeps = Vec::new();
    for (option, cover) in
        model.options.iter().enumerate().filter_map(|(index, option)| Some((index, option.insurance?)))
    {
        let has_annual_terms_alone =
            Terms::of(Some(cover)).has_annual_terms() && cover.deductible.is_none() && cover.limit.is_none();
        let term = if has_annual_terms_alone || (cover.deductible.is_none() && cover.annual_deductible.is_some()) {
            SweptTerm::AnnualDeductible
        } else {
            SweptTerm::Deductible
        };
        let at = |amount: f64| match term {
            SweptTerm::Deductible => Cover { deductible: Some(amount), ..cover },
            SweptTerm::AnnualDeductible => Cover { annual_deductible: Some(amount), ..cover },
        };
        let deductibles = deductibles(model, cover, term);
        let covers: Vec<Terms> =
            std::iter::once(Terms::NONE).chain(deductibles.iter().map(|&amount| Terms::of(Some(at(amount))))).collect();
        let is_exact = |&terms: &Terms| !Risk { terms, ..model.cell.risk() }.needs_simulation();
        let is_slow_to_draw = simulation.is_none() && model.cell.frequency.mean() > MOST_DRAWN_A_YEAR;
        let is_drawn = covers.iter().any(Terms::has_both_kinds) && !(is_slow_to_draw && covers.iter().all(is_exact));
        let shortened = is_drawn.then(|| {
            let whole = simulation.unwrap_or_default();
            let enough = (LOSSES_A_SWEEP / (model.cell.frequency.mean() + 50.0)).max(50.0 / (1.0 - model.level));
            Simulation { years: whole.years.min(enough as u64), ..whole }
        });
        let outcomes = outcome::of(model, context, &covers, shortened, false).await?;
        let point = |(&deductible, outcome)| SweepPoint { deductible, costs: model.costs(outcome, None) };
        let points: Vec<SweepPoint> = deductibles.iter().zip(&outcomes[1..]).map(point).collect();
        let cost = |point: &SweepPoint| point.costs.total_cost.unwrap_or(f64::INFINITY);
        let cheapest =
            points.iter().copied().filter(|point| cost(point).is_finite()).min_by(|a, b| cost(a).total_cmp(&cost(b)));
        let bare = model.costs(&outcomes[0], None).total_cost.unwrap_or(f64::INFINITY);
        let beats_no_cover =
            cheapest.is_some_and(|point| cost(&point) + point.costs.total_cost_error.unwrap_or(f64::INFINITY) < bare);
        sweeps.push(Sweep { option, term, cheapest, beats_no_cover, charts: SweepCharts { points } });
    }
    Ok(sweeps)
}

/// Round amounts from where the cover nearly always pays to where it hardly does, and the option's own.
fn deductibles(model: &Insurance, cover: Cover, term: SweptTerm) -> Vec<f64> {
    let (risk, tail) = (model.cell.risk(), 1.0 - model.level);
    let (own, low, high) = match term {
        SweptTerm::Deductible => {
            let law = risk.severity.law();
            let rare = Chance::above((tail / risk.frequency.mean()).clamp(1e-12, 0.1));
            (cover.deductible, law.quantile(Chance::below(0.5)), law.quantile(rare))
        }
        SweptTerm::AnnualDeductible => {
            let covered = Risk { terms: Terms::of(Some(cover)), ..risk }.covered();
            (cover.annual_deductible, covered.rough_var(0.05, 0.01), covered.rough_var(model.level, 0.01))
        }
    };
    let low = low.clamp(high / 3000.0, high * 0.9);
    let spaced = (0..=STEPS).map(|step| significant(low * (high / low).powf(f64::from(step) / f64::from(STEPS)), 3));
    let mut amounts: Vec<f64> = spaced.filter(|amount| (1e-60..1e60).contains(amount)).chain(own).collect();
    order::ascending(&mut amounts);
    amounts.dedup();
    amounts
}
