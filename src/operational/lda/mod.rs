//! The Loss Distribution Approach.

mod allocation;
mod conditional;
mod importance;
mod method;
mod model;
mod report;
mod routes;
mod sample_years;
mod spread;
mod warnings;

pub use method::{LdaMethod, LdaSimulation};
pub use model::{Lda, MOST_CELLS, MOST_UNITS};
pub use report::{CellLevel, LdaResult, LdaTotal};

use self::{conditional::ConditionalYears, importance::ImportanceSampling, routes::Route};
use super::{
    cell::{Cell, Terms},
    draws::LossYears,
    exact::ExactTask,
    fitted::FitCarried,
};
use crate::{
    analysis::{Analysis, Basis, Context, KeyFigure, Summary},
    distribution::copula::Dependence,
    field::Field,
    measure::{Curve, Effort, LossCharts, finite},
    message::{Message, Result, message},
    simulation::{Blocks, CopulaYears, Rule},
    work::{Rebuild, tasks},
};

impl Analysis for Lda {
    type Output = LdaResult;

    const TASKS: &[Rebuild] =
        tasks![ExactTask, Blocks<LossYears>, Blocks<CopulaYears>, Blocks<ImportanceSampling>, ConditionalYears];

    async fn run(&self, context: &Context<'_>) -> Result<LdaResult> {
        self.run_at(Effort::Brisk, context).await
    }

    fn summary(result: &LdaResult) -> Summary {
        let levels = result.total.levels.iter().map(|level| level.measures);
        let mut figures = KeyFigure::of_loss(result.total.expected_loss, levels);
        if let Some(fit) = &result.fit {
            figures.iter_mut().for_each(|figure| fit.give_range(figure));
        }
        Summary { figures, method: Basis::of(result.simulation.as_ref()) }
    }

    fn loss_distribution(result: &LdaResult) -> Option<&Curve> {
        Some(&result.charts.curve)
    }
}

impl Lda {
    pub async fn run_at(&self, effort_for_many: Effort, context: &Context<'_>) -> Result<LdaResult> {
        let field = &context.field;
        self.check(field)?;
        context.check_levels(&self.levels)?;
        let copula = self.dependence.copula(self.cells.len(), &field.key("dependence"))?;
        let copula = copula.filter(|_| self.has_copula());
        let risks: Vec<_> = self.cells.iter().map(Cell::risk).collect();
        let obstacle = if copula.is_some() { Some(message!("copula_not_exact")) } else { self.obstacle() };
        let (method, rule) = self.method.map(|method| method.parts(field)).transpose()?.unzip();
        let (simulation, rule) = (context.simulation(method, obstacle)?, rule.unwrap_or_default());
        let precision = rule.precision.map(|asked| (asked / context.first_look.unwrap_or(1.0).sqrt()).min(0.5));
        let rule = Rule { precision, ..rule };
        let sampling = field.key("method").key("simulation").key("sampling");
        sampling.require(!rule.is_weighted || copula.is_none(), || message!("copula_not_weighted"))?;

        let mut means = Vec::new();
        for risk in &risks {
            means.push(finite(risk.means().0));
            context.pool.yield_if_due().await;
        }
        let route = Route { context, risks: &risks, means: &means, levels: &self.levels, rule, effort_for_many };
        let is_independent = self.dependence == Dependence::Independent && risks.len() > 1;
        let found = match (simulation, copula) {
            (None, _) => route.exact(is_independent).await?,
            (Some(simulation), None) => route.drawn(simulation, is_independent).await?,
            (Some(simulation), Some(copula)) => route.by_copula(simulation, copula).await?,
        };

        context.warn_all(warnings::about(self, &risks, &means, &found));
        context.warn_all(found.simulation.as_ref().and_then(|record| rule.missed(&found.total, record.years)));
        context.warn_all(self.cells.iter().filter_map(|cell| cell.severity.warning()));
        let (total, cells) = allocation::tabulate(self, &means, &found, spread::of(self, &route, &found));
        let seed = simulation.unwrap_or_default().seed;
        let fit = self.carried_fit();
        context.warn_all(fit.iter().flat_map(FitCarried::warnings));
        context.warn_all(fit.is_none().then(|| warnings::of_fitted_cells(self)).into_iter().flatten());
        Ok(LdaResult {
            fit,
            units: allocation::by_unit(&self.units, &total),
            lines: allocation::by_line(self, &cells),
            sample_years: context.wants_charts.then(|| sample_years::draw(&risks, &found, seed)).flatten(),
            charts: LossCharts::new(&found.curve, &found.total, found.unit),
            grid: found.grid,
            simulation: found.simulation,
            is_conditional: found.is_conditional,
            total,
            cells,
        })
    }

    fn check(&self, field: &Field) -> Result<()> {
        let cells = field.key("cells");
        cells.count(self.cells.len(), 1, MOST_CELLS)?;
        self.cells.iter().enumerate().try_for_each(|(index, cell)| cell.check(&cells.item(index)))?;
        let units = field.key("units");
        units.count(self.units.len(), 0, MOST_UNITS)?;
        units.distinct(self.units.iter().map(|unit| &unit.name), "name")?;
        self.units
            .iter()
            .enumerate()
            .try_for_each(|(index, unit)| units.item(index).key("indicator").amount(unit.indicator))?;
        units.require(self.units.is_empty() || self.units.iter().any(|unit| unit.indicator > 0.0), || {
            message!("no_indicator")
        })?;
        self.fit.as_ref().map_or(Ok(()), |fit| fit.check(&field.key("fit")))
    }

    fn carried_fit(&self) -> Option<FitCarried> {
        if let [only] = &self.cells[..]
            && let Some(fit) = only.carried_fit()
        {
            return Some(fit);
        }
        let is_bare = self.cells.iter().all(|cell| Terms::of(cell.insurance) == Terms::NONE);
        let adds_up = self.dependence == Dependence::Comonotonic || self.cells.len() == 1;
        self.fit.as_ref()?.carried(&self.cells, is_bare && adds_up)
    }

    pub fn can_be_exact(&self) -> bool {
        !self.has_copula() && self.obstacle().is_none()
    }

    pub fn has_copula(&self) -> bool {
        self.cells.len() > 1 && !matches!(self.dependence, Dependence::Comonotonic | Dependence::Independent)
    }

    /// Why the cells' insurance rules out the exact method, if it does.
    fn obstacle(&self) -> Option<Message> {
        let adds_up_by_fft = self.dependence == Dependence::Independent && self.cells.len() > 1;
        self.cells.iter().enumerate().find_map(|(index, cell)| {
            let terms = Terms::of(cell.insurance);
            let is_in_the_way = terms.has_annual_terms() && (adds_up_by_fft || cell.risk().needs_simulation());
            is_in_the_way.then(|| message!("insurance_not_exact", cell = &cell.label(index)))
        })
    }
}
