//! From the cells' fits to one model and its capital.

use super::{
    bootstrap::Bootstrapped,
    model::{Bootstrap, LossFit},
    modelled::Modelled,
    range::Figure,
    report::{CapitalCharts, CellCapital, FitCapital, FitCapitalLevel},
    rivals,
};
use crate::{
    analysis::Context,
    distribution::{Family, Frequency, Severity, copula::Dependence},
    estimation::severity::{Parameters, parameters},
    measure::{Effort, Measures, finite, inexact_warning},
    message::{Result, message},
    operational::{
        cell::{Cell, Risk},
        exact::{ExactTask, Question},
        fitted::{self, FitOrigin, FitRange},
        lda::Lda,
    },
    work::Pool,
};

/// By risk, then by level.
async fn each_alone(pool: &Pool, risks: &[Risk], levels: &[f64]) -> Result<Vec<Vec<Measures>>> {
    let questions = risks.iter().map(|risk| Question::alone(risk.clone(), None)).collect();
    let solutions = pool.map(&ExactTask { levels: levels.to_vec(), effort: Effort::Brisk }, questions, 0.005).await?;
    Ok(solutions.into_iter().map(|solution| solution.measures).collect())
}

fn sum(each: &[Vec<Measures>], levels: &[f64]) -> Vec<Measures> {
    let at_level =
        |(index, &level)| Measures::add(level, &each.iter().map(|one| one[index]).collect::<Vec<_>>(), false);
    levels.iter().enumerate().map(at_level).collect()
}

/// The measures of risks that move as one.
pub async fn add_up(pool: &Pool, risks: &[Risk], levels: &[f64]) -> Result<Vec<Measures>> {
    Ok(sum(&each_alone(pool, risks, levels).await?, levels))
}

pub fn expected_loss(risks: &[Risk]) -> Option<f64> {
    finite(risks.iter().map(Risk::gross_mean).sum())
}

pub fn risks(model: &LossFit, cells: &[Modelled<'_>], context: &Context<'_>) -> Result<Vec<Risk>> {
    let risk = |cell: &Modelled<'_>| {
        let unusable =
            || context.field.key("severity").refuse(message!("severity_unusable", cell = &cell.cell.group.label()));
        cell.recipe(cell.chosen(), model.include_unrecorded).and_then(|recipe| cell.risk(&recipe)).ok_or_else(unusable)
    };
    cells.iter().map(risk).collect()
}

/// All but `at_latest_rate`.
pub async fn assess(
    model: &LossFit,
    context: &Context<'_>,
    (cells, risks): (&[Modelled<'_>], &[Risk]),
    bootstrap: Bootstrap,
) -> Result<FitCapital> {
    let each = each_alone(&context.pool, risks, &model.levels).await?;
    let (mean, measures) = (expected_loss(risks), sum(&each, &model.levels));
    let heavy = cells.iter().zip(risks).filter(|(_, risk)| risk.gross_mean().is_infinite());
    let heavy: Vec<_> = heavy.map(|(cell, _)| cell.cell.group.label()).collect();
    context.warn_all(mean.is_none().then(|| message!("infinite_mean", cells = &heavy.join(", "))));
    context.warn_all(inexact_warning(&measures));

    let refitted = Bootstrapped::of(model, cells, bootstrap, context).await?;
    let replicates: Vec<_> = (0..measures.len()).map(|level| refitted.totals(Figure::Var(level))).collect();
    let failed = bootstrap.replicates as usize - replicates[0].len();
    let is_biased = failed as u64 * 40 > bootstrap.replicates;
    context.warn_all(
        is_biased.then(|| message!("refits_failed", count = failed, replicates = bootstrap.replicates as f64)),
    );
    let rivals = if context.wants_charts { rivals::all(model, &context.pool, cells).await? } else { Vec::new() };
    let range = |cell: Option<usize>, index: usize, found: &Measures, mean: Option<f64>| {
        let holding = |ends: Option<[f64; 2]>, figure: f64| ends.map(|[low, high]| [low.min(figure), high.max(figure)]);
        FitRange {
            level: found.level,
            var: found.var,
            var_interval: holding(refitted.range(cell, Figure::Var(index)), found.var),
            unexpected_loss_interval: found
                .unexpected(mean)
                .and_then(|capital| holding(refitted.range(cell, Figure::Capital(index)), capital)),
        }
    };
    let level = |(index, measures): (usize, &Measures)| {
        let range = range(None, index, measures, mean);
        FitCapitalLevel {
            range,
            var_error: measures.var_error,
            es: measures.es,
            unexpected_loss: measures.unexpected(mean),
            var_interval_as_given: refitted.range_as_given(Figure::Var(index)),
            gravest_rival: rivals::gravest(&rivals, index, range.var_interval),
        }
    };
    let levels: Vec<_> = measures.iter().enumerate().map(level).collect();
    let allows_for_family = cells.iter().all(|cell| cell.is_open);
    let widest = fitted::widest(&levels.iter().map(|level| level.range).collect::<Vec<_>>());
    context.warn_all(widest.map(|(_, [low, high])| match allows_for_family {
        true => message!("wide_interval", low = low, high = high),
        false => message!("wide_interval.given", low = low, high = high),
    }));

    let of_cell = |(index, (cell, risk)): (usize, (&Modelled<'_>, &Risk))| {
        let (expected_loss, (family, parameters)) = (finite(risk.gross_mean()), describe(&risk.severity));
        let levels =
            each[index].iter().enumerate().map(|(level, found)| range(Some(index), level, found, expected_loss));
        CellCapital {
            name: cell.cell.group.name.clone(),
            events: cell.cell.report.events,
            frequency: risk.frequency,
            expected_events: risk.frequency.mean(),
            severity: cell.chosen(),
            basis: cell.basis(),
            family,
            parameters,
            expected_loss,
            levels: levels.collect(),
            families: refitted.families(index, measures.len()),
        }
    };
    Ok(FitCapital {
        expected_loss: mean,
        cells: cells.iter().zip(risks).enumerate().map(of_cell).collect(),
        allows_for_family,
        levels,
        rivals,
        at_latest_rate: None,
        charts: CapitalCharts { replicates },
    })
}

/// The family of a severity or of its body, and all its parameters.
fn describe(severity: &Severity) -> (Option<Family>, Parameters) {
    match severity {
        Severity::Truncated { severity, .. } => describe(severity),
        &Severity::Spliced { ref body, threshold, tail_probability, shape, scale } => {
            let (family, mut parameters) = describe(body);
            let tail =
                [("threshold", threshold), ("probability", tail_probability), ("shape", shape), ("scale", scale)];
            parameters.extend(tail.map(|(name, value)| (format!("tail_{name}"), value)));
            (family, parameters)
        }
        plain => (plain.parametric().map(|(family, _)| family), parameters(plain)),
    }
}

/// The fitted model, which remembers its ranges.
pub fn as_model(capital: &FitCapital, risks: Vec<Risk>, years: f64, is_doubted: bool) -> Lda {
    let origin = |cells: &[Cell], events: usize, levels: Vec<FitRange>| {
        let fingerprint = fitted::fingerprint(cells);
        Some(FitOrigin { source: None, events: events as f64, years, is_doubted, levels, fingerprint })
    };
    let as_cell = |(found, Risk { frequency, severity, .. }): (&CellCapital, Risk)| {
        let name = found.name.clone();
        let cell = Cell { name, line: None, event: None, frequency, severity, insurance: None, fit: None };
        Cell { fit: origin(std::slice::from_ref(&cell), found.events, found.levels.clone()), ..cell }
    };
    let cells: Vec<Cell> = capital.cells.iter().zip(risks).map(as_cell).collect();
    let ranges: Vec<FitRange> = capital.levels.iter().map(|level| level.range).collect();
    let (levels, events) =
        (ranges.iter().map(|range| range.level).collect(), capital.cells.iter().map(|cell| cell.events));
    let fit = origin(&cells, events.sum(), ranges).filter(|_| cells.len() > 1);
    Lda { cells, dependence: Dependence::Comonotonic, levels, method: None, period: None, fit, units: Vec::new() }
}

/// The recorded losses of one period, as each cell's chosen severity has them.
pub fn recorded_risks(cells: &[Modelled<'_>], periods_a_year: f64) -> Option<Vec<Risk>> {
    let risk = |cell: &Modelled<'_>| {
        let risk = cell.risk(&cell.recipe(cell.chosen(), false)?)?;
        Some(Risk { frequency: Frequency::lengthened(risk.frequency, 1.0 / periods_a_year), ..risk })
    };
    cells.iter().map(risk).collect()
}
