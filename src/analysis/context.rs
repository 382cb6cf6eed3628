//! What a running analysis has at hand.

use std::{cell::RefCell, collections::BTreeMap, path::Path, rc::Rc};

use super::Warning;
use crate::{
    field::Field,
    measure::Detail,
    message::{Message, Result, message},
    simulation::{Method, Simulation},
    table::{Host, Import, Mapping, TableRead},
    work::Pool,
};

/// A first look simulates at least so many years, or its figures would have no errors.
const FEWEST_YEARS: u64 = 10_000;

#[derive(Clone)]
pub struct Context<'a> {
    pub pool: Pool,
    /// The analysis within the model, under which a refusal or a warning names its place.
    pub field: Field,
    /// False when only figures are wanted. An analysis may then leave out charts and whatever else costs time.
    pub wants_charts: bool,
    /// True when the loss distribution will be drawn from, and so must be good far beyond what a chart shows.
    pub wants_marginal: bool,
    /// Set in a first look: the share of their years that the simulations run.
    pub first_look: Option<f64>,
    /// Replaces every seed of the model.
    pub seed: Option<u64>,
    /// The model's label for its amounts.
    pub currency: Option<&'a str>,
    folder: Option<&'a Path>,
    imports: &'a BTreeMap<String, Import>,
    warnings: Rc<RefCell<Vec<Warning>>>,
    tables: Rc<RefCell<Vec<TableRead>>>,
}

impl<'a> Context<'a> {
    /// A table's `file` is looked for in `folder`. Without one, no file is read.
    pub fn new(pool: &Pool, field: Field, folder: Option<&'a Path>, imports: &'a BTreeMap<String, Import>) -> Self {
        let (pool, warnings, tables) = (pool.clone(), Rc::default(), Rc::default());
        Self {
            pool,
            field,
            wants_charts: true,
            wants_marginal: false,
            first_look: None,
            seed: None,
            currency: None,
            folder,
            imports,
            warnings,
            tables,
        }
    }

    /// For the inputs under `key`, whose run is `share` of this one. It has a cache of its own, and keeps its own seed.
    pub fn child(&self, key: &str, share: f64) -> Self {
        Self { pool: self.pool.child(key, share), field: self.field.key(key), ..self.clone() }
    }

    /// For a step that is `share` of this run.
    pub fn part(&self, share: f64) -> Self {
        Self { pool: self.pool.child("", share), ..self.clone() }
    }

    /// For a variant of the same inputs, whose warnings stay out of the report.
    pub fn aside(&self, name: &str, share: f64) -> Self {
        Self { pool: self.pool.child(name, share), warnings: Rc::default(), ..self.clone() }
    }

    /// For a run whose warnings and tables are kept with its result, to be told by `retell`.
    pub fn detached(&self) -> Self {
        Self { warnings: Rc::default(), tables: Rc::default(), ..self.clone() }
    }

    /// Each warning comes after `place`.
    pub fn retell(&self, (warnings, tables): &(Vec<Warning>, Vec<TableRead>), place: &Message) {
        let placed =
            |warning: &Warning| Warning { reason: warning.reason.clone().after(place.clone()), ..warning.clone() };
        self.warnings.borrow_mut().extend(warnings.iter().map(placed));
        self.tables.borrow_mut().extend(tables.iter().cloned());
    }

    /// How closely the loss distribution is wanted, if at all.
    pub fn curve_detail(&self, levels: &[f64]) -> Option<Detail> {
        if self.wants_marginal { Some(Detail::Marginal) } else { self.wants_charts.then(|| Detail::for_levels(levels)) }
    }

    pub fn without_charts(mut self) -> Self {
        self.wants_charts = false;
        self
    }

    /// The simulation to run, if any. `obstacle` says why the exact method cannot serve.
    pub fn simulation(&self, method: Option<Method>, obstacle: Option<Message>) -> Result<Option<Simulation>> {
        let chosen = Simulation::choose(method, obstacle, &self.field)?;
        Ok(chosen.map(|own| Simulation { seed: self.seed.unwrap_or(own.seed), years: self.shortened(own.years) }))
    }

    /// How many of `years` this run simulates.
    pub fn shortened(&self, years: u64) -> u64 {
        self.first_look.map_or(years, |share| ((years as f64 * share) as u64).max(FEWEST_YEARS).min(years))
    }

    pub fn warn(&self, warning: Message) {
        self.warn_at(&self.field, warning);
    }

    pub fn warn_all(&self, warnings: impl IntoIterator<Item = Message>) {
        warnings.into_iter().for_each(|warning| self.warn(warning));
    }

    pub fn has_warned(&self, codes: &[&str]) -> bool {
        self.warnings.borrow().iter().any(|warning| codes.contains(&warning.reason.code))
    }

    /// Checks the analysis's `levels`.
    pub fn check_levels(&self, levels: &[f64]) -> Result<()> {
        self.field.key("levels").levels(levels)?;
        self.warn_of_low_level(levels);
        Ok(())
    }

    /// Checks the analysis's `level`.
    pub fn check_level(&self, level: f64) -> Result<()> {
        self.field.key("level").level(level)?;
        self.warn_of_low_level(&[level]);
        Ok(())
    }

    fn warn_of_low_level(&self, levels: &[f64]) {
        let low = levels.iter().find(|&&level| level < 0.5);
        self.warn_all(low.map(|&level| message!("low_level", level = level, other = 1.0 - level)));
    }

    pub fn into_warnings(self) -> Vec<Warning> {
        self.warnings.take()
    }

    pub fn into_notes(self) -> (Vec<Warning>, Vec<TableRead>) {
        (self.warnings.take(), self.tables.take())
    }
}

impl Host for Context<'_> {
    fn field(&self) -> &Field {
        &self.field
    }

    fn folder(&self) -> Option<&Path> {
        self.folder
    }

    /// The same sentence is said once, wherever it arises.
    fn warn_at(&self, field: &Field, reason: Message) {
        let mut warnings = self.warnings.borrow_mut();
        if warnings.iter().all(|warning| warning.reason != reason) {
            warnings.push(Warning::new(field.path(), reason));
        }
    }

    fn note_table(&self, field: &Field, mapping: Option<Mapping>) {
        let (path, import) = (field.path().to_owned(), self.imports.get(field.path()));
        let kept = import.iter().flat_map(|import| &import.warnings);
        kept.filter_map(|kept| Message::recalled(&kept.code, &kept.args))
            .for_each(|reason| self.warn_at(field, reason));
        let mut tables = self.tables.borrow_mut();
        let is_new = tables.iter().all(|table| table.path != path);
        let mapping = import.map(|import| import.mapping.clone()).or(mapping).filter(|_| is_new);
        tables.extend(mapping.map(|mapping| TableRead { path, mapping }));
    }
}
