//! Fits every severity family to every group, and tests each fit.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    charts,
    model::Bootstrap,
    register::Group,
    report::{FamilyCharts, FamilyFit, FitTest, Verdict},
};
use crate::{
    distribution::{Family, Severity},
    estimation::{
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
/// A cell with fewer losses borrows the severity of all losses together.
const FEWEST_FOR_A_CELL: usize = 5;

#[derive(Serialize, Deserialize)]
pub struct FitTask;

#[derive(Serialize, Deserialize)]
pub struct ToFit {
    family: Family,
    losses: Losses,
    threshold: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Examined {
    pub fitted: Fitted,
    moments: Option<Severity>,
    distances: [f64; 3],
    charts: FamilyCharts,
}

impl Task for FitTask {
    const NAME: &'static str = "fit";
    type Input = ToFit;
    type Output = Option<Examined>;

    fn run(&self, &ToFit { family, ref losses, threshold }: &ToFit) -> Option<Examined> {
        let fitted = severity::fit(family, losses, losses.lowest_threshold())?;
        let law = fitted.severity.law();
        let exceedance = goodness::exceedance(losses, &*law);
        let mut plain: Vec<f64> = losses.complete_from(threshold).map(|loss| loss.amount).collect();
        order::ascending(&mut plain);
        Some(Examined {
            moments: severity::by_moments(family, losses),
            distances: goodness::distances(&exceedance),
            charts: charts::of_family(&*law, threshold, &plain, &exceedance),
            fitted,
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
}

impl Fits {
    /// The converged family of least AIC. A tie goes to the earlier, so that round-off cannot choose.
    pub fn best(&self) -> Option<&Fitted> {
        let aic = |fitted: &Fitted| self.report[fitted.family.name()].criteria.aic;
        let converged = self.fitted.iter().filter(|fitted| fitted.converged);
        converged.reduce(|best, next| if aic(next) < aic(best) - 1e-3 { next } else { best })
    }

    pub fn of(&self, family: Family) -> Option<&Fitted> {
        self.fitted.iter().find(|fitted| fitted.family == family)
    }
}

pub async fn fit_all(pool: &Pool, groups: &[Group], bootstrap: Bootstrap) -> Result<Vec<Fits>> {
    let mut examined: Vec<Vec<Examined>> = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let varies = group.losses.0.iter().any(|loss| loss.amount != group.losses.0[0].amount);
        let families =
            Family::ALL.iter().copied().filter(|_| varies && (index == 0 || group.losses.0.len() >= FEWEST_FOR_A_CELL));
        let inputs = families.map(|family| ToFit { family, losses: group.losses.clone(), threshold: group.threshold });
        examined.push(
            pool.map(&FitTask, inputs.collect(), 0.1 / groups.len() as f64).await?.into_iter().flatten().collect(),
        );
    }

    let blocks = bootstrap.replicates.div_ceil(REPLICATES_A_BLOCK);
    let mut inputs = Vec::new();
    for (group, examined) in groups.iter().zip(&examined) {
        let share = (MOST_DRAWN / group.losses.count()).min(1.0);
        let thresholds: Vec<_> =
            group.losses.thresholds().iter().map(|&(at, count)| (at, (count * share).ceil() as usize)).collect();
        for Fitted { family, severity, .. } in examined.iter().map(|one| &one.fitted).filter(|fitted| fitted.converged)
        {
            inputs.extend((0..blocks).map(|block| ToDraw {
                family: *family,
                severity: severity.clone(),
                thresholds: thresholds.clone(),
                replicates: block * REPLICATES_A_BLOCK..((block + 1) * REPLICATES_A_BLOCK).min(bootstrap.replicates),
            }));
        }
    }
    let mut by_chance = pool.map_again(&NullTask { seed: bootstrap.seed }, inputs, 0.6).await?.into_iter();

    let mut of_group = |(group, examined): (&Group, Vec<Examined>)| {
        let fitted = examined.iter().map(|one| one.fitted.clone()).collect();
        let describe = |one: Examined| {
            let drawn: Vec<_> =
                by_chance.by_ref().take(if one.fitted.converged { blocks as usize } else { 0 }).flatten().collect();
            (one.fitted.family.name(), describe(group, one, &drawn))
        };
        Fits { fitted, report: examined.into_iter().map(describe).collect() }
    };
    Ok(groups.iter().zip(examined).map(&mut of_group).collect())
}

fn describe(group: &Group, examined: Examined, by_chance: &[[f64; 3]]) -> FamilyFit {
    let Examined { fitted, moments, distances, charts } = examined;
    let count = group.losses.count();
    let p_values = [0, 1, 2].map(|test| {
        let as_far = by_chance.iter().filter(|drawn| drawn[test] >= distances[test]).count();
        (!by_chance.is_empty()).then(|| (as_far + 1) as f64 / (by_chance.len() + 1) as f64)
    });
    let verdict = match p_values.into_iter().flatten().reduce(f64::min) {
        _ if !fitted.converged => Verdict::NotConverged,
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
        ks: FitTest { statistic: distances[0] / count.sqrt(), p_value: p_values[0] },
        anderson_darling: FitTest { statistic: distances[1], p_value: p_values[1] },
        cramer_von_mises: FitTest { statistic: distances[2], p_value: p_values[2] },
        moments: moments.as_ref().map(severity::parameters),
        charts,
    }
}
