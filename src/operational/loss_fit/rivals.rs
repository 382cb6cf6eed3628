//! The capital under each other severity, and what the data say of that severity.

use super::{
    capital::{add_up, expected_loss},
    model::{LossFit, SeverityChoice},
    modelled::Modelled,
    report::{GravestRival, Rival, RivalLevel, SeverityBasis, Standing, Verdict},
};
use crate::{distribution::Family, measure::Measures, message::Result, operational::cell::Risk, work::Pool};

/// The usual reading of AIC: beyond this gap the data speak clearly against a family.
const CLEAR_GAP: f64 = 10.0;

impl Modelled<'_> {
    fn aic_gap(&self, family: Family) -> Option<f64> {
        if self.basis() == SeverityBasis::Own { self.lender.fits.aic_gap(family) } else { Some(0.0) }
    }
}

pub async fn all(model: &LossFit, pool: &Pool, cells: &[Modelled<'_>]) -> Result<Vec<Rival>> {
    let mut rivals = Vec::new();
    for severity in SeverityChoice::rivals() {
        let risks: Option<Vec<Risk>> =
            cells.iter().map(|cell| cell.risk(&cell.recipe(severity, model.include_unrecorded)?)).collect();
        let is_quick = |risks: &Vec<Risk>| risks.iter().zip(cells).all(|(risk, cell)| cell.is_quick(risk));
        let Some(risks) = risks.filter(is_quick) else { continue };
        let mean = expected_loss(&risks);
        let level = |found: &Measures| RivalLevel {
            level: found.level,
            var: found.var,
            unexpected_loss: found.unexpected(mean),
        };
        let converges = |cell: &Modelled<'_>| match severity.family() {
            _ if cell.basis() == SeverityBasis::FewLosses => true,
            Some(family) => cell.lender.fits.of(family).is_some_and(|fitted| fitted.converged),
            None => {
                severity == SeverityChoice::Empirical
                    || cell.lender.report.tail.as_ref().is_some_and(|tail| tail.converged)
            }
        };
        let aic_gap = severity.family().and_then(|family| cells.iter().map(|cell| cell.aic_gap(family)).sum());
        let (aic_gap, converged) =
            (aic_gap.map(|gap: f64| (gap * 1e4).round() / 1e4 + 0.0), cells.iter().all(converges));
        let standing = match (aic_gap, severity.family()) {
            _ if !converged => Standing::NotConverged,
            (Some(gap), _) if gap > CLEAR_GAP => Standing::DataAgainst,
            (Some(_), Some(family)) if is_mostly_rejected(family, cells) => Standing::Rejected,
            (Some(_), _) => Standing::DataAllowIt,
            (None, _) if severity == SeverityChoice::Empirical => Standing::NoLargerLoss,
            (None, _) => Standing::NotRanked,
        };
        rivals.push(Rival {
            severity,
            aic_gap,
            converged,
            standing,
            expected_loss: mean,
            levels: add_up(pool, &risks, &model.levels).await?.iter().map(level).collect(),
        });
    }
    Ok(rivals)
}

/// Among many cells a test rejects a few by chance, so the cells that reject must hold most of the losses.
fn is_mostly_rejected(family: Family, cells: &[Modelled<'_>]) -> bool {
    let rejects = |cell: &&Modelled<'_>| {
        cell.cell.fits.report.get(family.name()).is_some_and(|fit| fit.verdict == Verdict::Rejected)
    };
    let events = |cell: &Modelled<'_>| cell.cell.report.events;
    2 * cells.iter().filter(rejects).map(events).sum::<usize>() > cells.iter().map(events).sum()
}

/// The highest VaR at the level with this index, among the families that the data allow and `best` chooses among.
pub fn gravest(rivals: &[Rival], level: usize, interval: Option<[f64; 2]>) -> Option<GravestRival> {
    let allowed = rivals.iter().filter(|rival| {
        rival.standing == Standing::DataAllowIt && rival.severity.family().is_some_and(Family::is_candidate)
    });
    let each = allowed.map(|rival| {
        let var = rival.levels[level].var;
        GravestRival { severity: rival.severity, var, is_above_interval: interval.is_some_and(|[_, high]| var > high) }
    });
    each.reduce(|gravest, next| if next.var > gravest.var { next } else { gravest })
}
