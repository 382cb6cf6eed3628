//! A cell with the fits that its model is made from.

use super::{
    families::Fits,
    group::Group,
    model::SeverityChoice,
    range::{UPPER_GAP, lower_gap},
    recipe::{Form, Recipe},
    report::{GroupFit, SeverityBasis},
};
use crate::{
    distribution::{Chance, Family, Severity, families::Gpd},
    estimation::losses::Losses,
    operational::cell::{Risk, Terms},
};

/// The chance of the single loss by which two tails are compared.
const FAR_TAIL: f64 = 1e-4;

/// A group with all that was fitted to it.
#[derive(Clone, Copy)]
pub struct Studied<'a> {
    pub index: usize,
    pub group: &'a Group,
    pub fits: &'a Fits,
    pub report: &'a GroupFit,
}

/// A cell, and the group whose severity it uses: itself, or the pool if it has too few losses.
pub struct Modelled<'a> {
    pub cell: Studied<'a>,
    pub lender: Studied<'a>,
    /// Whether the data, and not the user, chose its family.
    pub is_open: bool,
}

impl Modelled<'_> {
    pub fn chosen(&self) -> SeverityChoice {
        self.lender.report.chosen.unwrap_or_default()
    }

    pub fn basis(&self) -> SeverityBasis {
        match self.cell.index == self.lender.index {
            false => SeverityBasis::Borrowed,
            true if self.lender.fits.is_makeshift() => SeverityBasis::FewLosses,
            true => SeverityBasis::Own,
        }
    }

    /// The severities that its range covers, each with its gap in AIC. The one in use comes first. It is one of `cells`.
    pub fn allowed(&self, cells: usize) -> Vec<(SeverityChoice, f64)> {
        let (fits, mut allowed) = (self.lender.fits, vec![(self.chosen(), 0.0)]);
        let far_loss = |severity: &Severity| {
            let law = severity.law();
            law.quantile(Chance::above(FAR_TAIL * law.survival(self.lender.group.threshold)))
        };
        let used = fits.best().map_or(0.0, |best| far_loss(&best.severity));
        // One that has not converged fits best at its edge, where the truth may well lie.
        for fitted in fits.fitted.iter().filter(|fitted| self.is_open && fitted.family.is_candidate()) {
            let gap = fits.aic_gap(fitted.family).unwrap_or(f64::INFINITY);
            // A Pareto and a GPD are often one law.
            let is_new = allowed.iter().all(|known| (known.1 - gap).abs() > 1e-3);
            let widest = if far_loss(&fitted.severity) > used { UPPER_GAP } else { lower_gap(cells) };
            allowed.extend((is_new && gap < widest).then_some((SeverityChoice::of(fitted.family), gap)));
        }
        allowed.into_iter().map(|(severity, gap)| (severity, gap.max(0.0))).collect()
    }

    /// A model that grosses the events up to millions would take longer than all the rest.
    pub fn is_quick(&self, risk: &Risk) -> bool {
        risk.frequency.mean() <= 1e6 + self.cell.group.own_count
    }

    pub fn recipe(&self, choice: SeverityChoice, include_unrecorded: bool) -> Option<Recipe> {
        let best = || self.lender.fits.best().map(|best| best.family);
        let form = match choice {
            _ if self.lender.fits.is_makeshift() => Form::Family(best()?),
            SeverityChoice::Empirical => Form::Empirical,
            SeverityChoice::Spliced => Form::Spliced(best()?, self.lender.report.tail.as_ref()?.threshold),
            _ => Form::Family(choice.family().or_else(best)?),
        };
        let from = self.cell.group.threshold.max(self.lender.group.threshold);
        let (frequency, group) = (self.cell.report.frequency.as_ref()?, self.cell.group);
        let yearly = frequency.posterior.as_ref().map_or(frequency.yearly, |posterior| posterior.predictive);
        let recorded = yearly.thickened(frequency.recorded_share);
        Some(Recipe {
            form,
            recorded,
            events: group.own_count + frequency.posterior.as_ref().map_or(0.0, |posterior| posterior.prior_events),
            exposure: group.exposure.clone(),
            from,
            levelled_to: self.lender.group.levelled_to,
            include_unrecorded,
        })
    }

    pub fn risk(&self, recipe: &Recipe) -> Option<Risk> {
        let known = |family: Family, losses: &Losses, location: f64| match self.lender.report.tail.as_ref() {
            Some(tail) if !std::ptr::eq(losses, &self.lender.group.losses) => {
                Some(Severity::Gpd(Gpd { shape: tail.shape, scale: tail.scale, location }))
            }
            _ => self.lender.fits.of(family).map(|fitted| fitted.severity.clone()),
        };
        let (frequency, severity) = recipe.model(&self.lender.group.losses, &known)?;
        Some(Risk { frequency, severity, terms: Terms::NONE })
    }
}
