//! What one cell keeps and recovers under each of several covers.

use std::{cell::RefCell, collections::VecDeque};

use super::Insurance;
use crate::{
    analysis::Context,
    measure::{Curve, Detail, Effort, Measures, inexact_warning},
    message::{Message, Result, message},
    operational::{
        cell::{Risk, Terms},
        draws::{LossYears, Source, YEAR_OVERHEAD},
        exact::{ExactTask, Question},
    },
    simulation::{Plan, Rule, Simulation, simulate},
};

#[derive(Clone)]
pub struct Outcome {
    /// The two means are exact under either method.
    pub retained: f64,
    pub recovered: f64,
    pub measures: Measures,
    pub curve: Curve,
}

/// Everything that outcomes depend on. Prices are not among it.
#[derive(PartialEq)]
struct Asked(Risk, Vec<Terms>, f64, Option<Simulation>, bool);

type Answer = (Vec<Outcome>, Option<Message>);

const MOST_REMEMBERED: usize = 16;

thread_local! {
    /// So that a change of loading or tax is answered without simulating again.
    static LATEST: RefCell<VecDeque<(Asked, Answer)>> = RefCell::default();
}

/// Only the options themselves are `is_shown`: they get curves and warnings, and the points of a sweep do not.
pub async fn of(
    model: &Insurance,
    context: &Context<'_>,
    covers: &[Terms],
    simulation: Option<Simulation>,
    is_shown: bool,
) -> Result<Vec<Outcome>> {
    let bare = model.cell.risk();
    let lacks_variance = simulation.is_some() && bare.gross_mean().is_finite() && !bare.has_variance();
    context.warn_all((is_shown && lacks_variance).then(|| message!("infinite_variance", cells = &model.cell.label(0))));
    let asked = Asked(bare, covers.to_vec(), model.level, simulation, is_shown);
    let known = LATEST.with_borrow_mut(|latest| latest.remove(latest.iter().position(|entry| entry.0 == asked)?));
    let share = if is_shown { 0.6 } else { 0.4 / model.options.len() as f64 };
    let (outcomes, warning) = match known {
        Some((_, answer)) => answer,
        None => find(&asked, share, context).await?,
    };
    context.warn_all(warning.clone().filter(|_| is_shown));
    LATEST.with_borrow_mut(|latest| {
        latest.push_front((asked, (outcomes.clone(), warning)));
        latest.truncate(MOST_REMEMBERED);
    });
    Ok(outcomes)
}

async fn find(asked: &Asked, share: f64, context: &Context<'_>) -> Result<Answer> {
    let &Asked(ref bare, ref covers, level, simulation, is_shown) = asked;
    let levels = [level];
    let warning;
    let risks: Vec<Risk> = covers.iter().map(|&terms| Risk { terms, ..bare.clone() }).collect();
    let mut means = Vec::new();
    for risk in &risks {
        means.push(risk.means());
        context.pool.yield_if_due().await;
    }
    let found: Vec<(Measures, Curve)> = if let Some(simulation) = simulation {
        let plan = Plan {
            simulation,
            rule: Rule::default(),
            levels: &levels,
            losses_a_year: bare.frequency.mean(),
            overhead: covers.len() as f64 * (YEAR_OVERHEAD + bare.frequency.mean() / 4.0),
            measured: covers.len(),
            charted: if is_shown { covers.len() } else { 0 },
            parts: 0,
            share,
            field: &context.field,
        };
        let sources = vec![Source::new(bare, covers.to_vec(), simulation.years)];
        let mut series = simulate(&context.pool, LossYears { sources, with_total: false }, &plan).await?;
        for ((series, risk), (retained, _)) in series.iter_mut().zip(&risks).zip(&means) {
            series.keep_finite(retained.is_finite(), risk.has_variance());
        }
        warning = series[0].warning();
        series.into_iter().map(|series| (series.measures()[0], series.curve)).collect()
    } else {
        let curve = is_shown.then(|| Detail::for_levels(&levels));
        let task = ExactTask { levels: levels.to_vec(), effort: if is_shown { Effort::Full } else { Effort::Brisk } };
        let questions = risks.into_iter().map(|risk| Question::alone(risk, curve)).collect();
        let solutions = context.pool.map(&task, questions, share).await?;
        warning = inexact_warning(solutions.iter().flat_map(|solution| &solution.measures));
        solutions.into_iter().map(|solution| (solution.measures[0], solution.curve)).collect()
    };
    let outcome = |((retained, recovered), (measures, curve))| Outcome { retained, recovered, measures, curve };
    Ok((means.into_iter().zip(found).map(outcome).collect(), warning))
}
