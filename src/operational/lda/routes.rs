//! The three ways to the figures: by FFT, by drawing every loss, and by joining yearly totals with a copula.

use super::{ImportanceSampling, conditional};
use crate::{
    analysis::Context,
    distribution::copula::Copula,
    measure::{Curve, Detail, Effort, Grid, Measures},
    message::Result,
    operational::{
        cell::Risk,
        draws::{LossYears, Source, YEAR_OVERHEAD},
        exact::{ExactTask, Question, Solution},
    },
    simulation::{CopulaYears, Plan, Rule, Series, Simulation, SimulationRecord, simulate},
};

/// Beyond this many cells, speed matters more than the digits past the promised ones.
const MOST_CELLS_AT_FULL_EFFORT: usize = 10;
/// The years kept whole for a cell that a copula needs and no FFT can give.
const MOST_MARGINAL_YEARS: u64 = 4_000_000;

/// What any route finds.
pub struct Found {
    pub total: Vec<Measures>,
    /// By cell, then by level.
    pub cells: Vec<Vec<Measures>>,
    /// By level, then by cell.
    pub contributions: Vec<Vec<Option<f64>>>,
    pub curve: Curve,
    pub unit: Option<f64>,
    pub grid: Option<Grid>,
    pub simulation: Option<SimulationRecord>,
    pub is_conditional: bool,
}

pub struct Route<'a> {
    pub context: &'a Context<'a>,
    pub risks: &'a [Risk],
    pub means: &'a [Option<f64>],
    pub levels: &'a [f64],
    pub rule: Rule,
    pub effort_for_many: Effort,
}

impl Route<'_> {
    pub async fn exact(&self, is_independent: bool) -> Result<Found> {
        let chart = self.context.curve_detail(self.levels);
        // The total's figures and its chart take about as long as each other, so each gets a core.
        let together = [(None, true), (chart, false)].into_iter().filter(|_| is_independent);
        let together = together.map(|(curve, is_measured)| Question { risks: self.risks.to_vec(), curve, is_measured });
        let apart = self.risks.iter().map(|risk| Question::alone(risk.clone(), chart.filter(|_| !is_independent)));
        let mut solutions = self.solve(together.chain(apart).collect(), 1.0).await?;
        let grid = finest(&solutions);
        let together = is_independent.then(|| Solution { curve: solutions.remove(1).curve, ..solutions.remove(0) });
        let cells: Vec<_> = solutions.iter().map(|solution| solution.measures.clone()).collect();
        if let Some(Solution { measures, contributions, curve, unit, .. }) = together {
            return Ok(Found {
                total: measures,
                cells,
                contributions,
                curve,
                unit,
                grid,
                simulation: None,
                is_conditional: false,
            });
        }
        let add =
            |(index, &level)| Measures::add(level, &cells.iter().map(|cell| cell[index]).collect::<Vec<_>>(), false);
        Ok(Found {
            total: self.levels.iter().enumerate().map(add).collect(),
            contributions: self.own_shortfalls(&cells),
            curve: Curve::comonotonic(&solutions.iter().map(|solution| &solution.curve).collect::<Vec<_>>()),
            unit: if let [only] = &solutions[..] { only.unit } else { None },
            simulation: None,
            is_conditional: false,
            cells,
            grid,
        })
    }

    pub async fn drawn(&self, simulation: Simulation, is_independent: bool) -> Result<Found> {
        let count = self.risks.len();
        let plan = Plan {
            measured: count + usize::from(is_independent),
            charted: if is_independent { 1 } else { count },
            parts: if is_independent { count } else { 0 },
            ..self.plan(simulation, self.risks)
        };
        let (pool, years) = (&self.context.pool, simulation.years);
        let conditional = if self.rule.is_weighted && !is_independent { self.conditional(&plan).await? } else { None };
        let is_conditional = conditional.is_some();
        let mut series = if let Some(series) = conditional {
            series
        } else if self.rule.is_weighted {
            simulate(pool, ImportanceSampling::new(self.risks, self.levels, years, is_independent), &plan).await?
        } else {
            let sources = self.risks.iter().map(|risk| Source::new(risk, vec![risk.terms], years)).collect();
            simulate(pool, LossYears { sources, with_total: is_independent }, &plan).await?
        };
        self.context.warn_all(series.iter().find_map(Series::warning));
        let together = is_independent.then(|| series.remove(0));
        for ((series, risk), mean) in series.iter_mut().zip(self.risks).zip(self.means) {
            series.keep_finite(mean.is_some(), risk.has_variance());
        }
        let cells: Vec<_> = series.iter().map(|series| series.measures().to_vec()).collect();
        let contributions = self.own_shortfalls(&cells);
        let found = self.of_total(together.unwrap_or_else(|| Series::comonotonic(&series)), cells, simulation);
        Ok(if is_independent { found } else { Found { contributions, is_conditional, ..found } })
    }

    /// So few years would make a ragged chart, so the curves are those of the exact method.
    async fn conditional(&self, plan: &Plan<'_>) -> Result<Option<Vec<Series>>> {
        let Some(mut series) = conditional::search(&self.context.pool, self.risks, plan).await? else {
            return Ok(None);
        };
        let curve = self.context.curve_detail(self.levels);
        let questions = self.risks.iter().map(|risk| Question { risks: vec![risk.clone()], curve, is_measured: false });
        let solutions = self.solve(questions.collect(), plan.share).await?;
        series.iter_mut().zip(solutions).for_each(|(series, solution)| series.curve = solution.curve);
        Ok(Some(series))
    }

    pub async fn by_copula(&self, simulation: Simulation, copula: Copula) -> Result<Found> {
        let count = self.risks.len();
        let overhead = count as f64 * (YEAR_OVERHEAD + copula.cost());
        let plan = Plan { overhead, parts: count, share: 0.8, ..self.plan(simulation, &[]) };
        plan.check()?;
        let by_fft = self.risks.iter().filter(|risk| !risk.needs_simulation());
        let solutions =
            self.solve(by_fft.map(|risk| Question::alone(risk.clone(), Some(Detail::Marginal))).collect(), 0.2).await?;
        let (grid, mut solutions) = (finest(&solutions), solutions.into_iter());
        let (mut cells, mut curves, mut drawn) = (Vec::new(), Vec::new(), Vec::new());
        for (index, risk) in self.risks.iter().enumerate() {
            let solved = if risk.needs_simulation() { None } else { solutions.next() };
            let (measures, curve) = match solved {
                Some(solution) => (solution.measures, solution.curve),
                None => self.drawn_marginal(index, simulation).await.inspect(|_| drawn.push(index))?,
            };
            cells.push(measures);
            curves.push(curve);
        }
        let least = curves.iter().map(|curve| curve.loss_at(-3.7)).sum::<f64>();
        let total = simulate(&self.context.pool, CopulaYears::new(copula, curves), &plan).await?.swap_remove(0);
        self.context.warn_all(total.warning());
        let mut found = Found { grid, ..self.of_total(total, cells, simulation) };
        // The cells' own distributions are not perfectly known, which the spread of the joint draws cannot show.
        for (level, total) in found.total.iter_mut().enumerate() {
            let own = Measures::add(
                total.level,
                &drawn.iter().map(|&cell| found.cells[cell][level]).collect::<Vec<_>>(),
                true,
            );
            let widen = |error: Option<f64>, own: Option<f64>, figure: f64| {
                Some(error?.hypot(own?).hypot(Detail::MARGINAL_ERROR * (figure - least)))
            };
            total.var_error = widen(total.var_error, own.var_error, total.var);
            total.es_error = widen(total.es_error, own.es_error, total.es.unwrap_or(0.0));
        }
        Ok(found)
    }

    async fn drawn_marginal(&self, index: usize, simulation: Simulation) -> Result<(Vec<Measures>, Curve)> {
        let (risk, years) = (&self.risks[index], simulation.years.min(MOST_MARGINAL_YEARS));
        let seed = simulation.seed ^ ((index as u64 + 1) << 56);
        let plan = self.plan(Simulation { years, seed }, std::slice::from_ref(risk));
        let plan = Plan { share: 0.0, rule: Rule::default(), ..plan };
        let scenarios = LossYears { sources: vec![Source::new(risk, vec![risk.terms], years)], with_total: false };
        let (mut series, _) = plan.keeping_all(&self.context.pool, scenarios).await?;
        series.keep_finite(self.means[index].is_some(), risk.has_variance());
        Ok((series.measures().to_vec(), series.curve))
    }

    async fn solve(&self, questions: Vec<Question>, share: f64) -> Result<Vec<Solution>> {
        let effort = if self.risks.len() > MOST_CELLS_AT_FULL_EFFORT { self.effort_for_many } else { Effort::Full };
        self.context.pool.map_again(&ExactTask { levels: self.levels.to_vec(), effort }, questions, share).await
    }

    /// A plan that draws the losses of `risks` and measures one column.
    fn plan(&self, simulation: Simulation, risks: &[Risk]) -> Plan<'_> {
        Plan {
            simulation,
            rule: self.rule,
            levels: self.levels,
            losses_a_year: risks.iter().map(|risk| risk.frequency.mean()).sum(),
            overhead: YEAR_OVERHEAD * risks.len() as f64,
            measured: 1,
            charted: 1,
            parts: 0,
            share: 1.0,
            field: &self.context.field,
        }
    }

    fn of_total(&self, mut total: Series, cells: Vec<Vec<Measures>>, simulation: Simulation) -> Found {
        total.keep_finite(self.means.iter().all(Option::is_some), self.risks.iter().all(Risk::has_variance));
        let existing = |each: &Vec<f64>| each.iter().zip(self.means).map(|(&part, mean)| mean.map(|_| part)).collect();
        Found {
            total: total.measures().to_vec(),
            contributions: total.contributions.iter().map(existing).collect(),
            simulation: Some(total.record(simulation)),
            curve: total.curve,
            is_conditional: false,
            unit: None,
            grid: None,
            cells,
        }
    }

    /// When cells move as one, the total's tail is each cell's own.
    fn own_shortfalls(&self, cells: &[Vec<Measures>]) -> Vec<Vec<Option<f64>>> {
        (0..self.levels.len()).map(|level| cells.iter().map(|cell| cell[level].es).collect()).collect()
    }
}

fn finest(solutions: &[Solution]) -> Option<Grid> {
    solutions.iter().rev().filter_map(|solution| solution.grid).max_by_key(|grid| grid.points)
}
