//! From the cells' fits to one model and its capital.

use super::{
    families::Fits,
    interval::{self, central},
    model::{Bootstrap, LossFit, SeverityChoice},
    recipe::{Form, Recipe},
    register::Group,
    report::{CapitalCharts, FitCapital, FitCapitalLevel, GroupFit},
    rivals,
};
use crate::{
    analysis::Context,
    distribution::{Family, Frequency, Severity, copula::Dependence, families::Gpd},
    estimation::losses::Losses,
    measure::{Effort, Measures, finite, inexact_warning},
    message::{Result, message, significant},
    operational::{
        cell::{Cell, Risk, Terms},
        exact::{ExactTask, Question},
        lda::Lda,
    },
    work::Pool,
};

/// Merging to this closeness moves a refit by about a part in 10⁵.
const CLOSENESS: f64 = 0.01;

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
}

impl Modelled<'_> {
    pub fn recipe(&self, choice: SeverityChoice, include_unrecorded: bool) -> Option<Recipe> {
        let best = || self.lender.fits.best().map(|best| best.family);
        let form = match choice {
            SeverityChoice::Empirical => Form::Empirical,
            SeverityChoice::Spliced => Form::Spliced(best()?, self.lender.report.tail.as_ref()?.threshold),
            _ => Form::Family(choice.family().or_else(best)?),
        };
        let from = self.cell.group.threshold.max(self.lender.group.threshold);
        let recorded = self.cell.report.frequency.as_ref()?.yearly;
        Some(Recipe { form, recorded, own: self.cell.group.own.clone(), from, include_unrecorded })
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

/// The measures of risks that move as one.
pub async fn add_up(pool: &Pool, risks: &[Risk], levels: &[f64]) -> Result<Vec<Measures>> {
    let questions = risks.iter().map(|risk| Question::alone(risk.clone(), None)).collect();
    let solutions = pool.map(&ExactTask { levels: levels.to_vec(), effort: Effort::Brisk }, questions, 0.005).await?;
    let at_level = |(index, &level)| {
        Measures::add(level, &solutions.iter().map(|one| one.measures[index]).collect::<Vec<_>>(), false)
    };
    Ok(levels.iter().enumerate().map(at_level).collect())
}

pub fn expected_loss(risks: &[Risk]) -> Option<f64> {
    finite(risks.iter().map(Risk::gross_mean).sum())
}

pub async fn assess(
    model: &LossFit,
    context: &Context<'_>,
    cells: &[Modelled<'_>],
    bootstrap: Bootstrap,
) -> Result<(FitCapital, Lda)> {
    let (mut recipes, mut risks, mut samples) = (Vec::new(), Vec::new(), Vec::new());
    for cell in cells {
        let recipe = cell.recipe(cell.lender.report.chosen.unwrap_or_default(), model.include_unrecorded);
        let unusable =
            || context.field.key("severity").refuse(message!("severity_unusable", cell = &cell.cell.group.label()));
        let (risk, recipe) = recipe.and_then(|recipe| Some((cell.risk(&recipe)?, recipe))).ok_or_else(unusable)?;
        samples.resize(samples.len().max(cell.lender.index + 1), Losses::default());
        if samples[cell.lender.index].0.is_empty() && bootstrap.replicates > 0 {
            samples[cell.lender.index] = cell.lender.group.losses.merged(CLOSENESS);
        }
        recipes.push((recipe, cell.lender.index));
        risks.push(risk);
    }
    let (mean, measures) = (expected_loss(&risks), add_up(&context.pool, &risks, &model.levels).await?);
    let heavy: Vec<_> = cells
        .iter()
        .zip(&risks)
        .filter(|(_, risk)| risk.gross_mean().is_infinite())
        .map(|(cell, _)| cell.cell.group.label())
        .collect();
    context.warn_all(mean.is_none().then(|| message!("infinite_mean", cells = &heavy.join(", "))));
    context.warn_all(inexact_warning(&measures));

    let replicates = interval::replicate(&context.pool, recipes, samples, &model.levels, bootstrap).await?;
    let is_biased = replicates.failed as u64 * 40 > bootstrap.replicates;
    context.warn_all(
        is_biased
            .then(|| message!("refits_failed", count = replicates.failed, replicates = bootstrap.replicates as f64)),
    );
    let rivals = rivals::all(model, &context.pool, cells).await?;
    let level = |(index, measures): (usize, &Measures)| FitCapitalLevel {
        level: measures.level,
        var: measures.var,
        var_error: measures.var_error,
        es: measures.es,
        unexpected_loss: measures.unexpected(mean),
        var_interval: central(&replicates.vars[index]),
        unexpected_loss_interval: central(&replicates.capitals[index]),
        gravest_rival: rivals::gravest(&rivals, index, central(&replicates.vars[index])),
    };
    let levels: Vec<_> = measures.iter().enumerate().map(level).collect();
    let widest = levels.iter().filter_map(|level| level.var_interval).rfind(|[low, high]| *high > 3.0 * low);
    let widest = widest.map(|ends| ends.map(|end| significant(end, 2)));
    context.warn_all(widest.map(|[low, high]| message!("wide_interval", low = low, high = high)));

    let capital =
        FitCapital { expected_loss: mean, levels, rivals, charts: CapitalCharts { replicates: replicates.vars } };
    let as_cell = |(cell, risk): (&Modelled<'_>, Risk)| Cell {
        name: cell.cell.group.name.clone(),
        line: None,
        event: None,
        frequency: risk.frequency,
        severity: risk.severity,
        insurance: None,
    };
    let cells = cells.iter().zip(risks).map(as_cell).collect();
    Ok((
        capital,
        Lda { cells, dependence: Dependence::Comonotonic, levels: model.levels.clone(), method: None, period: None },
    ))
}

/// The recorded losses of one period, as each cell's chosen severity has them.
pub fn recorded_risks(cells: &[Modelled<'_>], periods_a_year: f64) -> Option<Vec<Risk>> {
    let risk = |cell: &Modelled<'_>| {
        let risk = cell.risk(&cell.recipe(cell.lender.report.chosen.unwrap_or_default(), false)?)?;
        Some(Risk { frequency: Frequency::lengthened(risk.frequency, 1.0 / periods_a_year), ..risk })
    };
    cells.iter().map(risk).collect()
}
