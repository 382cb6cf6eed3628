//! What a running analysis has at hand.

use std::{cell::RefCell, collections::BTreeMap, path::Path, rc::Rc};

use crate::{
    field::Field,
    message::Message,
    table::{Import, Mapping, TableRead},
    work::Pool,
};

pub struct Context<'a> {
    pub pool: &'a Pool,
    /// The analysis within the model, under which a refusal names its field.
    pub field: Field,
    /// Where a table's `file` is looked for. Without one, no file is read.
    pub folder: Option<&'a Path>,
    imports: &'a BTreeMap<String, Import>,
    warnings: Rc<RefCell<Vec<Message>>>,
    tables: Rc<RefCell<Vec<TableRead>>>,
}

impl<'a> Context<'a> {
    pub fn new(pool: &'a Pool, field: Field, folder: Option<&'a Path>, imports: &'a BTreeMap<String, Import>) -> Self {
        Self { pool, field, folder, imports, warnings: Rc::default(), tables: Rc::default() }
    }

    /// For an analysis that stands inside this one, under `key`.
    pub fn within(&self, key: &str) -> Self {
        Self { field: self.field.key(key), warnings: self.warnings.clone(), tables: self.tables.clone(), ..*self }
    }

    pub fn warn(&self, warning: Message) {
        if !self.warnings.borrow().contains(&warning) {
            self.warnings.borrow_mut().push(warning);
        }
    }

    pub fn warn_all(&self, warnings: impl IntoIterator<Item = Message>) {
        warnings.into_iter().for_each(|warning| self.warn(warning));
    }

    /// Tells the report how the table at `field` was read: from its file by the page, or else by `mapping`.
    pub fn note_table(&self, field: &Field, mapping: Option<Mapping>) {
        let (path, import) = (field.path().to_owned(), self.imports.get(field.path()));
        let kept = import.iter().flat_map(|import| &import.warnings);
        self.warn_all(kept.filter_map(|warning| Message::recalled(&warning.code, &warning.args)));
        let mut tables = self.tables.borrow_mut();
        let mapping = import
            .map(|import| import.mapping.clone())
            .or(mapping)
            .filter(|_| tables.iter().all(|table| table.path != path));
        tables.extend(mapping.map(|mapping| TableRead { path, mapping }));
    }

    pub fn into_notes(self) -> (Vec<Message>, Vec<TableRead>) {
        (self.warnings.take(), self.tables.take())
    }
}
