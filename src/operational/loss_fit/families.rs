//! Fits every severity family to every group, and tests each fit.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    charts,
    group::Group,
    model::Bootstrap,
    report::{FamilyCharts, FamilyFit, FitTest, Verdict},
};
use crate::{
    distribution::{Family, Severity, special::gamma_upper},
    estimation::{
        coarse,
        counts::Criteria,
        goodness,
        losses::Losses,
        severity::{self, Fitted},
    },
    message::Result,
    order,
    simulation::Stream,
    work::{Pool, Task},
};

/// The three distances keep their distribution beyond this many losses, so larger samples are drawn at this size.
const MOST_DRAWN: f64 = 400.0;
const REPLICATES_A_BLOCK: u64 = 25;
/// A fit that expects fewer losses than this as large as the largest holds it all but impossible.
pub const ALL_BUT_IMPOSSIBLE: f64 = 0.002;
/// Of the test of whether small cells may borrow, on each side and for all of them together.
const DISAGREEMENT: f64 = 0.005;

#[derive(Serialize, Deserialize)]
pub struct FitTask;

#[derive(Serialize, Deserialize)]
pub struct ToFit {
    family: Family,
    losses: Losses,
    threshold: f64,
    levelled_to: f64,
    rounding: Option<f64>,
}

#[derive(Serialize, Deserialize)]
pub struct Examined {
    pub fitted: Fitted,
    moments: Option<Severity>,
    distances: [f64; 3],
    /// The thresholds of the losses tested, with their counts.
    tested: Vec<(f64, f64)>,
    /// The number of losses expected beyond the most extreme.
    beyond_largest: f64,
    charts: FamilyCharts,
}

impl Task for FitTask {
    const NAME: &'static str = "fit";
    type Input = ToFit;
    type Output = Option<Examined>;

    fn run(&self, &ToFit { family, ref losses, threshold, levelled_to, rounding }: &ToFit) -> Option<Examined> {
        let fitted = severity::fit(family, losses, losses.lowest_threshold())?;
        let law = fitted.severity.law();
        let mut exceedance = goodness::exceedance(losses, &*law);
        let (beyond_largest, mut tested) = (exceedance.last()? * losses.count(), losses.thresholds());
        if let Some(completed) = coarse::completed(losses, rounding, &*law, &mut Stream::new(0, &[]).single)
            && let Some(refitted) = severity::likeliest(family, &completed, losses.lowest_threshold())
        {
            (exceedance, tested) = (goodness::exceedance(&completed, &*refitted.law()), completed.thresholds());
        }
        let mut plain = losses.plain([threshold, levelled_to]);
        order::ascending(&mut plain);
        Some(Examined {
            moments: severity::by_moments(family, losses),
            distances: goodness::distances(&exceedance),
            charts: charts::of_family(&*law, threshold, &plain, &exceedance),
            fitted,
            tested,
            beyond_largest,
        })
    }
}

/// Draws the distances that a right fit would show.
#[derive(Serialize, Deserialize)]
pub struct NullTask {
    seed: u64,
}

#[derive(Serialize, Deserialize)]
pub struct ToDraw {
    family: Family,
    severity: Severity,
    thresholds: Vec<(f64, usize)>,
    replicates: std::ops::Range<u64>,
}

impl Task for NullTask {
    const NAME: &'static str = "null distances";
    type Input = ToDraw;
    type Output = Vec<[f64; 3]>;

    fn run(&self, input: &ToDraw) -> Vec<[f64; 3]> {
        let replicate = |number| {
            let mut stream = Stream::new(self.seed, &[input.family as u64, number]);
            goodness::by_chance(input.family, &input.severity, &input.thresholds, &mut stream.single)
        };
        input.replicates.clone().filter_map(replicate).collect()
    }
}

pub struct Fits {
    pub fitted: Vec<Fitted>,
    pub report: BTreeMap<&'static str, FamilyFit>,
    pub rounding: Option<f64>,
}

impl Fits {
    pub fn best(&self) -> Option<&Fitted> {
        best(self.fitted.iter())
    }

    /// How far a family's AIC lies above the best one's.
    pub fn aic_gap(&self, family: Family) -> Option<f64> {
        Some(aic(self.of(family)?) - aic(self.best()?))
    }

    /// Whether it has the one family that a cell gets whose losses are too few or too alike to choose.
    pub fn is_makeshift(&self) -> bool {
        self.fitted.len() == 1
    }

    pub fn of(&self, family: Family) -> Option<&Fitted> {
        self.fitted.iter().find(|fitted| fitted.family == family)
    }
}

fn aic(fitted: &Fitted) -> f64 {
    2.0 * (fitted.family.parameter_count() - fitted.log_likelihood)
}

/// The converged candidate of least AIC. A tie goes to the earlier, so that round-off cannot choose.
fn best<'a>(fitted: impl Iterator<Item = &'a Fitted>) -> Option<&'a Fitted> {
    fitted
        .filter(|fitted| fitted.converged && fitted.family.is_candidate())
        .reduce(|best, next| if aic(next) < aic(best) - 1e-3 { next } else { best })
}

/// Whether these losses are too large or too small for `severity`, by Fisher's way of joining their chances.
fn disagree(losses: &Losses, severity: &Severity, significance: f64) -> bool {
    let above = goodness::exceedance(losses, &*severity.law());
    let joined = |of: fn(f64) -> f64| {
        gamma_upper(above.len() as f64, above.iter().map(|&chance| -of(chance).max(1e-100).ln()).sum())
    };
    joined(|above| above).min(joined(|above| 1.0 - above)) < significance
}

/// The first group is the pool. A small cell gets no fit, and so borrows the pool's, unless its losses disagree with
/// that. It then gets an exponential, which is all that they can settle.
pub async fn fit_all(pool: &Pool, groups: &[Group], bootstrap: Bootstrap) -> Result<Vec<Fits>> {
    let mut examined: Vec<Vec<Examined>> = Vec::new();
    let significance = DISAGREEMENT / groups.iter().filter(|group| group.is_small()).count().max(1) as f64;
    for group in groups {
        let (losses, pooled) =
            (&group.losses, examined.first().and_then(|all| best(all.iter().map(|one| &one.fitted))));
        let varies = losses.0.iter().any(|loss| loss.amount != losses.0[0].amount);
        let families = match pooled {
            _ if varies && (examined.is_empty() || !group.is_small()) => Family::ALL,
            Some(pooled) if disagree(losses, &pooled.severity, significance) => &[Family::Exponential],
            _ => &[],
        };
        let (threshold, rounding) = (group.threshold, coarse::rounding_unit(losses));
        let inputs = families.iter().map(|&family| ToFit {
            family,
            losses: losses.clone(),
            threshold,
            levelled_to: group.levelled_to,
            rounding,
        });
        examined.push(
            pool.map(&FitTask, inputs.collect(), 0.1 / groups.len() as f64).await?.into_iter().flatten().collect(),
        );
    }

    let blocks = bootstrap.replicates.div_ceil(REPLICATES_A_BLOCK);
    let mut inputs = Vec::new();
    for one in examined.iter().flatten().filter(|one| one.fitted.converged) {
        let share = (MOST_DRAWN / one.tested.iter().map(|(_, count)| count).sum::<f64>()).min(1.0);
        let thresholds: Vec<_> = one.tested.iter().map(|&(at, count)| (at, (count * share).ceil() as usize)).collect();
        let Fitted { family, severity, .. } = &one.fitted;
        inputs.extend((0..blocks).map(|block| ToDraw {
            family: *family,
            severity: severity.clone(),
            thresholds: thresholds.clone(),
            replicates: block * REPLICATES_A_BLOCK..((block + 1) * REPLICATES_A_BLOCK).min(bootstrap.replicates),
        }));
    }
    let mut by_chance = pool.map_again(&NullTask { seed: bootstrap.seed }, inputs, 0.6).await?.into_iter();

    let mut of_group = |(group, examined): (&Group, Vec<Examined>)| {
        let fitted = examined.iter().map(|one| one.fitted.clone()).collect();
        let describe = |one: Examined| {
            let drawn: Vec<_> =
                by_chance.by_ref().take(if one.fitted.converged { blocks as usize } else { 0 }).flatten().collect();
            (one.fitted.family.name(), describe(group, one, &drawn))
        };
        Fits {
            fitted,
            report: examined.into_iter().map(describe).collect(),
            rounding: coarse::rounding_unit(&group.losses),
        }
    };
    Ok(groups.iter().zip(examined).map(&mut of_group).collect())
}

fn describe(group: &Group, examined: Examined, by_chance: &[[f64; 3]]) -> FamilyFit {
    let Examined { fitted, moments, distances, charts, tested, beyond_largest } = examined;
    let (count, tested) = (group.losses.count(), tested.iter().map(|(_, count)| count).sum::<f64>());
    let p_values = [0, 1, 2].map(|test| {
        let as_far = by_chance.iter().filter(|drawn| drawn[test] >= distances[test]).count();
        (!by_chance.is_empty()).then(|| (as_far + 1) as f64 / (by_chance.len() + 1) as f64)
    });
    let verdict = match p_values.into_iter().flatten().reduce(f64::min) {
        _ if !fitted.converged => Verdict::NotConverged,
        _ if beyond_largest < ALL_BUT_IMPOSSIBLE => Verdict::Rejected,
        Some(..=0.01) => Verdict::Rejected,
        Some(..=0.05) => Verdict::Doubtful,
        Some(_) if by_chance.len() >= 19 => Verdict::Plausible,
        _ => Verdict::Untested,
    };
    let parameters = severity::parameters(&fitted.severity);
    FamilyFit {
        named: parameters.clone(),
        parameters,
        standard_errors: fitted.standard_errors,
        criteria: Criteria::new(fitted.log_likelihood, fitted.family.parameter_count(), count),
        converged: fitted.converged,
        verdict,
        unrecorded_share: fitted.severity.law().cdf(group.threshold),
        ks: FitTest { statistic: distances[0] / tested.sqrt(), p_value: p_values[0] },
        anderson_darling: FitTest { statistic: distances[1], p_value: p_values[1] },
        cramer_von_mises: FitTest { statistic: distances[2], p_value: p_values[2] },
        moments: moments.as_ref().map(severity::parameters),
        charts,
    }
}
