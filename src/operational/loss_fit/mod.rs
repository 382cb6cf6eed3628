//! From a register of losses to a fitted model, its capital, and how sure the data make that.

mod adjustment;
mod beyond;
mod bootstrap;
mod calendar;
mod capital;
mod charts;
mod exposure;
mod families;
mod frequency;
mod group;
mod history;
mod interval;
mod model;
mod modelled;
mod piles;
mod range;
mod recipe;
mod register;
mod report;
mod rivals;
mod sources;
mod tail;
mod trend;
mod warnings;

pub use model::{AMOUNT, LossFit, RECOVERY};
pub use report::LossFitResult;

use self::{
    calendar::Calendar,
    families::{FitTask, Fits, NullTask},
    group::Group,
    interval::CapitalTask,
    model::{Bootstrap, CellChoices, ClassBounds, LOSSES, SeverityChoice},
    modelled::{Modelled, Studied},
    register::Register,
    report::{FitBacktest, FitCapital, GroupFit},
};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    estimation::counts::Count,
    field::Field,
    message::{Result, message},
    table::Shape,
    work::{Rebuild, tasks},
};

const MOST_REPLICATES: f64 = 10_000.0;

/// The warnings that a model made from the fit must not lose.
const DOUBTS: &[&str] =
    &["fit_not_converged", "fit_rejected", "loss_beyond_fit", "own_severity", "pile_at_cap", "repeated_rows", "trend"];

impl Analysis for LossFit {
    type Output = LossFitResult;

    const TABLES: &[(&str, &Shape)] = &[("losses", &LOSSES)];
    const TASKS: &[Rebuild] = tasks![FitTask, NullTask, CapitalTask];

    async fn run(&self, context: &Context<'_>) -> Result<LossFitResult> {
        self.check(&context.field)?;
        context.check_levels(&self.levels)?;
        let Register { groups, calendar } = register::read(self, context).await?;
        self.check_cell_names(&groups, &context.field)?;
        let bootstrap =
            self.bootstrap.unwrap_or(Bootstrap { replicates: if groups.len() > 9 { 99 } else { 199 }, seed: 0 });
        let bootstrap = Bootstrap { seed: context.seed.unwrap_or(bootstrap.seed), ..bootstrap };
        let bootstrap =
            Bootstrap { replicates: if context.wants_charts { bootstrap.replicates } else { 0 }, ..bootstrap };
        let fits = families::fit_all(&context.pool, &groups, bootstrap).await?;
        context.field.key("losses").require(fits[0].best().is_some(), || message!("nothing_to_fit"))?;
        let mean = groups[0].losses.sum(|amount| amount) / groups[0].losses.count();
        let classes = self.classes.unwrap_or(ClassBounds { frequency: [1.0, 12.0], impact: [mean, 5.0 * mean] });
        let (mut reports, mut counts) = (Vec::new(), Vec::new());
        for (index, (group, fits)) in groups.iter().zip(&fits).enumerate() {
            context.pool.yield_if_due().await;
            let mut report = self.describe(group, index == 0, fits, context);
            if let Some(calendar) = &calendar {
                let tests = if index == 0 { 1 } else { groups.len() - 1 };
                counts.push(add_frequency(&mut report, group, fits, calendar, classes, tests));
            }
            if let Some((fit, prior)) = report.frequency.as_mut().zip(self.prior) {
                fit.posterior = sources::posterior(prior.frequency, fit, group, &groups[0]);
            }
            reports.push(report);
        }

        let first_cell = usize::from(groups.len() > 1);
        let studied =
            |index: usize| Studied { index, group: &groups[index], fits: &fits[index], report: &reports[index] };
        let modelled = |index: usize| {
            let lender = studied(if reports[index].chosen.is_some() { index } else { 0 });
            let is_open = self.asked(lender.group) == SeverityChoice::Best;
            Modelled { cell: studied(index), lender, is_open }
        };
        let cells: Vec<Modelled<'_>> = (first_cell..groups.len()).map(modelled).collect();
        context.warn_all(calendar.is_none().then(|| message!("no_dates")));
        let (mut assessed, mut backtest, mut correlation) = (None, Vec::new(), None);
        if let Some(calendar) = &calendar {
            let risks = capital::risks(self, &cells, context)?;
            let modelled = (&cells[..], &risks[..]);
            let mut capital = capital::assess(self, context, modelled, bootstrap).await?;
            let ranges = || capital.levels.iter().map(|level| level.range);
            let (highest, last) = (ranges().max_by(|a, b| a.level.total_cmp(&b.level)), ranges().next_back());
            context.warn_all(highest.and_then(|highest| beyond::warning(modelled, &groups[0], calendar, highest)));
            capital.at_latest_rate =
                trend::at_latest_rate(&context.pool, modelled, (&reports[0], &counts), calendar, &self.levels).await?;
            let var = last.map_or(0.0, |last| last.var);
            context.warn_all(trend::warnings(&reports, var, capital.at_latest_rate.as_ref()));
            backtest = self.backtest(&cells, &groups[0], calendar, context).await?;
            correlation = history::correlation(&groups[1..], calendar);
            let periods = calendar.of_whole_periods(&groups[0].totals).len();
            context.warn_all((correlation.is_some() && periods < 30).then(|| message!("few_periods", count = periods)));
            assessed = Some((capital, risks, calendar.years()));
        }

        reports.iter_mut().zip(fits).for_each(|(report, fits)| report.severity = fits.report);
        context.warn_all(warnings::about(&reports[first_cell..], self));
        let with_model = |(capital, risks, years)| {
            let lda = capital::as_model(&capital, risks, years, context.has_warned(DOUBTS));
            (capital, lda)
        };
        let (capital, lda) = assessed.map(with_model).unzip();
        let sources = match capital.as_ref().filter(|_| context.wants_charts) {
            Some(capital) => sources::effects(self, &reports[0], capital, context).await,
            None => Vec::new(),
        };
        context.warn_all(sources::bursts_warning(&reports[first_cell..], &sources));
        let (pooled, Bootstrap { replicates, seed }) = (reports.remove(0), bootstrap);
        Ok(LossFitResult {
            pooled,
            cells: reports,
            capital,
            lda,
            correlation,
            backtest,
            sources,
            classes,
            replicates,
            seed,
        })
    }

    fn summary(result: &LossFitResult) -> Summary {
        let losses = || {
            vec![
                KeyFigure::number("events", result.pooled.events as f64),
                KeyFigure::money("mean_loss", result.pooled.mean_loss),
            ]
        };
        let figures = result.capital.as_ref().map_or_else(losses, FitCapital::key_figures);
        Summary { figures, method: Some(Basis::Simulation { seed: result.seed, years: None }) }
    }
}

impl LossFit {
    fn check(&self, field: &Field) -> Result<()> {
        field.key("threshold").amount(self.threshold)?;
        sources::check(self, field)?;
        let check_tail = |field: &Field, threshold: Option<f64>| {
            threshold.map_or(Ok(()), |threshold| field.key("tail_threshold").amount(threshold))
        };
        check_tail(field, self.tail_threshold)?;
        self.cells
            .iter()
            .try_for_each(|(name, choices)| check_tail(&field.key("cells").key(name), choices.tail_threshold))?;
        for (name, [low, high]) in
            self.classes.iter().flat_map(|bounds| [("frequency", bounds.frequency), ("impact", bounds.impact)])
        {
            field.key("classes").key(name).item(0).within(low, 0.0, high)?;
        }
        let replicates = self.bootstrap.map_or(0, |bootstrap| bootstrap.replicates);
        field.key("bootstrap").key("replicates").within(replicates as f64, 0.0, MOST_REPLICATES)
    }

    fn check_cell_names(&self, groups: &[Group], field: &Field) -> Result<()> {
        let names: Vec<String> =
            groups.iter().map(|group| group.name.clone()).filter(|name| !name.is_empty()).collect();
        field.key("cells").known_keys(self.cells.keys(), &names)
    }

    /// The fitted VaR against the totals of the periods that it was fitted to.
    async fn backtest(
        &self,
        cells: &[Modelled<'_>],
        all: &Group,
        calendar: &Calendar,
        context: &Context<'_>,
    ) -> Result<Vec<FitBacktest>> {
        let years = (calendar.years() * 10.0).round() / 10.0;
        context.warn_all((calendar.years() < 3.0).then(|| message!("short_history", years = years)));
        let totals = calendar.of_whole_periods(&all.totals);
        match capital::recorded_risks(cells, calendar.periods_a_year()).filter(|_| !totals.is_empty()) {
            Some(risks) => history::backtest(&context.pool, &risks, &totals, &self.levels).await,
            None => Ok(Vec::new()),
        }
    }

    fn asked(&self, group: &Group) -> SeverityChoice {
        self.cells.get(&group.name).and_then(|choices| choices.severity).unwrap_or(self.severity)
    }

    /// All but what needs a calendar, and `severity`, which the capital still needs in `fits`.
    fn describe(&self, group: &Group, is_pooled: bool, fits: &Fits, context: &Context<'_>) -> GroupFit {
        let CellChoices { tail_threshold, .. } = self.cells.get(&group.name).copied().unwrap_or_default();
        let asked = tail_threshold.or(self.tail_threshold.filter(|&common| is_pooled || tail::suits(group, common)));
        let threshold =
            asked.or_else(|| tail::default_threshold(group)).map(|threshold| threshold.max(group.threshold));
        let tail = threshold.and_then(|threshold| tail::fit(group, threshold, &self.levels));
        context.warn_all(asked.filter(|_| tail.is_none()).map(|threshold| message!("no_tail", threshold = threshold)));
        let is_under = |level: &&report::TailLevel| asked.is_some() && level.var.is_none();
        context.warn_all(
            tail.iter()
                .flat_map(|tail| tail.levels.iter().filter(is_under))
                .map(|under| message!("level_under_tail", level = under.level)),
        );
        let best = fits.best().map(|best| SeverityChoice::of(best.family));
        let chosen = match self.asked(group) {
            _ if fits.is_makeshift() => best,
            SeverityChoice::Best => best,
            SeverityChoice::Spliced if tail.is_none() => {
                best.inspect(|_| context.warn(message!("not_spliced", cell = &group.label())))
            }
            choice => best.and(Some(choice)),
        };
        let (plain, events) = (&group.plain, group.losses.0.len());
        let mean_loss = plain.iter().sum::<f64>() / plain.len() as f64;
        GroupFit {
            name: group.name.clone(),
            events,
            external_events: events - group.own_count as usize,
            censored_events: group.losses.0.iter().filter(|loss| loss.is_censored).count(),
            rounded_to: fits.rounding,
            threshold: group.threshold,
            mean_loss,
            median_loss: (plain[(plain.len() - 1) / 2] + plain[plain.len() / 2]) / 2.0,
            largest_loss: group.losses.0.iter().map(|loss| loss.amount).fold(0.0, f64::max),
            best,
            chosen,
            class: None,
            severity: Default::default(),
            frequency: None,
            count_trend: None,
            size_trend: None,
            tail,
            charts: charts::of_group(group),
        }
    }
}

/// Completes `report`, and returns the counts that it rests on. The group is one of `tests` that are tested for trends.
fn add_frequency(
    report: &mut GroupFit,
    group: &Group,
    fits: &Fits,
    calendar: &Calendar,
    classes: ClassBounds,
    tests: usize,
) -> Vec<Count> {
    let best = fits.best().map(|best| best.severity.law());
    let used = report.chosen.and_then(|chosen| fits.of(chosen.family()?)).map(|fitted| fitted.severity.law());
    let counts = frequency::counts(group, calendar, used.as_deref().or(best.as_deref()));
    let fit = frequency::fit(group, calendar, &counts, best.as_deref());
    let rank = |value: f64, bounds: [f64; 2]| bounds.iter().filter(|&&bound| value < bound).count() as u8;
    report.class = Some(1 + 3 * rank(fit.yearly.mean(), classes.frequency) + rank(report.mean_loss, classes.impact));
    report.frequency = Some(fit);
    if calendar.is_dated {
        let significance = trend::SIGNIFICANCE / tests as f64;
        [report.count_trend, report.size_trend] = trend::of(&counts, &group.ln_sizes, calendar, significance);
    }
    counts
}
