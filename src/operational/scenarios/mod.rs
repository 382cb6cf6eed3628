//! A scenario workshop (Vandali, 2005, §4; Petrini and Giliberto, 2017, §2.3). Each scenario becomes a cell of a loss
//! distribution, once before its control and once after.

mod answers;
mod appetite;
mod columns;
mod model;
mod report;

pub use model::{MOST_APPETITE_POINTS, Scenarios};
pub use report::ScenariosResult;

use self::{
    answers::Scenario,
    columns::SCENARIOS,
    report::{AllScenarios, OneScenario, ScenarioResult},
};
use super::{
    cell::Cell,
    exact::{ExactTask, ExceedanceTask, Question},
    lda::{Lda, MOST_CELLS},
};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    distribution::{Chance, copula::Dependence},
    measure::{Curve, Effort},
    message::{Message, Result, message},
    order,
    simulation::Simulation,
    table::Shape,
    work::{Rebuild, tasks},
};

/// A mean loss this many times the median is that of a lognormal whose σ is over 3.
const MOST_USUAL_SKEW: f64 = 100.0;

/// The scenarios before their controls, or after.
#[derive(Clone)]
struct Stage {
    all: AllScenarios,
    each: Vec<OneScenario>,
    chances: Vec<(f64, f64)>,
    simulation: Option<Simulation>,
}

impl Analysis for Scenarios {
    type Output = ScenariosResult;

    const TABLES: &[(&str, &Shape)] = &[("scenarios", &SCENARIOS)];
    const TASKS: &[Rebuild] = tasks![ExceedanceTask];

    async fn run(&self, context: &Context<'_>) -> Result<ScenariosResult> {
        let scenarios = self.read(context)?;
        context.warn_all(extreme_answers(&scenarios));
        let has_controls = scenarios.iter().any(|scenario| scenario.has_control);
        let share = if has_controls { 0.5 } else { 1.0 };
        let cells = |of: fn(&Scenario) -> &Cell| scenarios.iter().map(of).cloned().collect();
        let before = self.stage(cells(|scenario| &scenario.inherent), context, "inherent", share).await?;
        let after = match has_controls {
            true => self.stage(cells(|scenario| &scenario.residual), context, "residual", share).await?,
            false => before.clone(),
        };

        let by_size = order::places(after.each.iter().map(|one| -one.expected_loss.unwrap_or(f64::INFINITY)));
        let describe = |(index, (scenario, (inherent, residual))): (usize, (Scenario, (OneScenario, OneScenario)))| {
            let saving = inherent.expected_loss.zip(residual.expected_loss).map(|(before, after)| before - after);
            let net_benefit = saving.map(|saving| saving - scenario.control_cost);
            ScenarioResult {
                name: scenario.inherent.name,
                rank: 1 + by_size.iter().position(|&place| place == index).unwrap_or(index),
                control_cost: scenario.control_cost,
                is_worth_its_cost: net_benefit.filter(|_| scenario.has_control).map(|benefit| benefit > 0.0),
                inherent,
                residual,
                saving,
                net_benefit,
            }
        };
        let scenarios: Vec<_> =
            scenarios.into_iter().zip(before.each.into_iter().zip(after.each)).enumerate().map(describe).collect();
        let points = self.appetite.iter().zip(before.chances).zip(after.chances);
        Ok(ScenariosResult {
            inherent: before.all,
            residual: after.all,
            appetite: points.map(|((&point, before), after)| appetite::judge(point, before, after)).collect(),
            control_cost: scenarios.iter().map(|scenario| scenario.control_cost).sum(),
            net_benefit: scenarios.iter().map(|scenario| scenario.net_benefit).sum(),
            simulation: after.simulation,
            scenarios,
        })
    }

    /// After controls; and if there are any, the VaR before them and what they are worth.
    fn summary(result: &ScenariosResult) -> Summary {
        let [before, after] = [&result.inherent.total, &result.residual.total];
        let mut figures = KeyFigure::of_loss(after.expected_loss, after.levels.iter().map(|level| level.measures));
        if result.scenarios.iter().any(|scenario| scenario.is_worth_its_cost.is_some()) {
            let vars = before.levels.iter().map(|level| KeyFigure::of_measures(level.measures));
            figures.extend(vars.map(|[var, _]| KeyFigure { name: "inherent_var", ..var }));
            figures.push(KeyFigure::money("net_benefit", result.net_benefit));
        }
        Summary { figures, method: Basis::of(result.simulation) }
    }

    fn loss_distribution(result: &ScenariosResult) -> Option<&Curve> {
        Some(&result.residual.charts.curve)
    }
}

impl Scenarios {
    fn read(&self, context: &Context<'_>) -> Result<Vec<Scenario>> {
        let field = context.field.key("appetite");
        field.count(self.appetite.len(), 0, MOST_APPETITE_POINTS)?;
        for (index, point) in self.appetite.iter().enumerate() {
            field.item(index).key("loss").amount(point.loss)?;
            field.item(index).key("probability").fraction(point.probability)?;
        }
        // A misspelt control would otherwise be left out with a mere note.
        self.scenarios.refuse_unknown_keys(&SCENARIOS, &context.field.key("scenarios"))?;
        let rows = self.scenarios.read(&SCENARIOS, context, "scenarios")?;
        rows.field.count(rows.len(), 1, MOST_CELLS)?;
        answers::read(&rows)
    }

    async fn stage(&self, cells: Vec<Cell>, context: &Context<'_>, name: &str, share: f64) -> Result<Stage> {
        let Self { dependence, levels, method, .. } = self.clone();
        let lda = Lda { cells, dependence, levels, method, period: None, fit: None, units: Vec::new() };
        let mut apart = context.aside(name, share);
        apart.wants_charts |= !self.appetite.is_empty() && self.dependence != Dependence::Independent;
        let found = lda.run_at(Effort::Rough, &apart).await?;
        let chances = appetite::chances(&self.appetite, &lda, &found, &apart).await?;
        let questions = lda.cells.iter().map(|cell| Question::alone(cell.risk(), None)).collect();
        let task = ExactTask { levels: vec![0.99], effort: Effort::Brisk };
        let echoes = apart.pool.child("echo", 0.05).map_again(&task, questions, 1.0).await?;
        // Rare scenarios are the rule here, so only a VaR of 0 in all is worth a warning.
        let is_hidden = found.total.levels.iter().any(|level| level.measures.var == 0.0);
        let warnings = apart.into_warnings().into_iter().map(|warning| warning.reason);
        context.warn_all(warnings.filter(|reason| is_hidden || reason.code != "var_is_zero"));

        let each = found.cells.into_iter().zip(&lda.cells).zip(echoes).map(|((found, cell), echo)| OneScenario {
            frequency: cell.frequency,
            severity: cell.severity.clone(),
            expected_events: found.expected_events,
            mean_severity: found.mean_severity,
            expected_loss: found.expected_loss,
            once_in_100_years: echo.measures[0].var,
            levels: found.levels,
        });
        let (each, simulation) = (each.collect(), found.simulation.as_ref().map(Simulation::from));
        Ok(Stage { all: AllScenarios { total: found.total, lda, charts: found.charts }, each, chances, simulation })
    }
}

fn extreme_answers(scenarios: &[Scenario]) -> Option<Message> {
    let is_extreme = |cell: &&Cell| {
        let law = cell.severity.law();
        law.mean() > MOST_USUAL_SKEW * law.quantile(Chance::below(0.5))
    };
    let names: Vec<&str> =
        scenarios.iter().map(|scenario| &scenario.inherent).filter(is_extreme).map(|cell| &cell.name[..]).collect();
    (!names.is_empty()).then(|| message!("extreme_answers", scenarios = &names.join(", "), times = MOST_USUAL_SKEW))
}
