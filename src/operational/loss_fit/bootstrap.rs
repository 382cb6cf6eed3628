//! Refits every cell under each family that its losses allow, and reads the ranges from that.

use super::{
    interval::{self, Candidate, Refit},
    model::{Bootstrap, LossFit, SeverityChoice},
    modelled::Modelled,
    range::{self, Figure, Refits},
    report::AllowedFamily,
};
use crate::{analysis::Context, estimation::losses::Losses, message::Result};

/// Merging to this closeness moves a refit by about a part in 10⁵.
const CLOSENESS: f64 = 0.01;

struct Refitted {
    cell: usize,
    sample: usize,
    severity: SeverityChoice,
    aic_gap: f64,
    is_used: bool,
    is_open: bool,
    refits: Vec<Refit>,
}

pub struct Bootstrapped(Vec<Refitted>);

impl Bootstrapped {
    pub async fn of(
        model: &LossFit,
        cells: &[Modelled<'_>],
        bootstrap: Bootstrap,
        context: &Context<'_>,
    ) -> Result<Self> {
        let (mut all, mut candidates, mut samples) = (Vec::new(), Vec::new(), Vec::new());
        for (index, cell) in cells.iter().enumerate() {
            let (sample, is_makeshift) = (cell.lender.index, cell.lender.fits.is_makeshift());
            samples.resize(samples.len().max(sample + 1), Losses::default());
            if samples[sample].0.is_empty() && bootstrap.replicates > 0 {
                samples[sample] = cell.lender.group.losses.merged(CLOSENESS);
            }
            for (severity, aic_gap) in cell.allowed(cells.len()) {
                let is_used = severity == cell.chosen();
                let is_usable = |recipe: &_| is_used || cell.risk(recipe).is_some_and(|risk| cell.is_quick(&risk));
                let Some(recipe) = cell.recipe(severity, model.include_unrecorded).filter(is_usable) else { continue };
                candidates.push(Candidate { cell: index, sample, recipe, is_makeshift });
                all.push(Refitted {
                    cell: index,
                    sample,
                    severity,
                    aic_gap,
                    is_used,
                    is_open: cell.is_open,
                    refits: Vec::new(),
                });
            }
        }
        let refits = interval::replicate(&context.pool, candidates, samples, &model.levels, bootstrap).await?;
        Ok(Self(all.into_iter().zip(refits).map(|(one, refits)| Refitted { refits, ..one }).collect()))
    }

    /// Of the sum of all cells, or of the one with this index.
    pub fn range(&self, cell: Option<usize>, figure: Figure) -> Option<[f64; 2]> {
        self.range_over(&|one| cell.is_none_or(|cell| one.cell == cell), figure, false)
    }

    /// Of the sum, with each cell's family taken as given.
    pub fn range_as_given(&self, figure: Figure) -> Option<[f64; 2]> {
        self.range_over(&|one| one.is_used, figure, true)
    }

    fn range_over(&self, counts: &dyn Fn(&Refitted) -> bool, figure: Figure, is_given: bool) -> Option<[f64; 2]> {
        let mut samples: Vec<(usize, Vec<SeverityChoice>, Vec<Refits<'_>>)> = Vec::new();
        for one in self.0.iter().filter(|one| counts(one)) {
            let place = samples.iter().position(|known| known.0 == one.sample).unwrap_or(samples.len());
            samples.resize_with(samples.len().max(place + 1), || (one.sample, Vec::new(), Vec::new()));
            let (_, severities, families) = &mut samples[place];
            match severities.iter().position(|&known| known == one.severity) {
                Some(family) => families[family].cells.push(&one.refits),
                None => {
                    severities.push(one.severity);
                    let aic_gap = Some(one.aic_gap).filter(|_| one.is_open && !is_given);
                    families.push(Refits { aic_gap, cells: vec![&one.refits] });
                }
            }
        }
        range::of_sum(&samples.iter().map(|sample| &sample.2[..]).collect::<Vec<_>>(), figure)
    }

    /// The total of each refit of the severities in use, in ascending order.
    pub fn totals(&self, figure: Figure) -> Vec<f64> {
        range::totals(&self.0.iter().filter(|one| one.is_used).map(|one| &one.refits[..]).collect::<Vec<_>>(), figure)
    }

    pub fn families(&self, cell: usize, levels: usize) -> Vec<AllowedFamily> {
        let describe = |one: &Refitted| {
            let alone = [Refits { aic_gap: None, cells: vec![&one.refits] }];
            let var_intervals = (0..levels).map(|level| range::of_sum(&[&alone], Figure::Var(level))).collect();
            AllowedFamily { severity: one.severity, aic_gap: (one.aic_gap * 1e4).round() / 1e4, var_intervals }
        };
        self.0.iter().filter(|one| one.cell == cell).map(describe).collect()
    }
}
