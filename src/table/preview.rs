//! What the page shows of a file before it becomes a model's table.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::{
    Choices, Kind, Link, Mapping, Rows, Shape, TableSource, Unit,
    by_rating::RatingTable,
    cells::{Cell, Grid},
    file::Sheets,
    findings::{Fault, Question},
    iso,
    mapping::Layout,
    reading::Reading,
    rows::{Found, Values},
    series,
    settings::ALL_OTHERS,
};
use crate::{
    field::Field,
    message::{Error, Message, Result},
};

const SHOWN_ROWS: usize = 12;
pub const SHOWN_FAULTS: usize = 500;
/// A longer table goes into the model as CSV text, which is smaller and quicker to pass round.
pub const MOST_ROW_OBJECTS: usize = 2000;

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct TablePreview {
    /// Null unless the file is a workbook.
    pub sheets: Option<Sheets>,
    /// The file's first rows as they stand, titles and header included.
    pub lines: Vec<PreviewLine>,
    /// What the settings call each column.
    pub headers: Vec<String>,
    /// Every role that a column can be given.
    pub roles: Vec<PreviewRole>,
    /// The units that the assets, factors or rates can be in.
    pub other_units: Vec<Unit>,
    /// As far as it could be made out.
    pub mapping: Mapping,
    pub questions: Vec<Question>,
    /// The first 500, by line; every unknown label and foreign currency is among them.
    pub faults: Vec<Fault>,
    pub bad_row_count: usize,
    /// Why the table cannot be used, where no question or fault says so.
    pub problem: Option<Error>,
    /// Not those that stand among the `questions`, or in the mapping's `left_out`.
    pub notes: Vec<Message>,
    /// All of them, for the model to keep with its import.
    pub warnings: Vec<Message>,
    /// The first rows as they were understood.
    pub first_rows: Vec<Map<String, Value>>,
    /// To put in the model: row objects, for a long table a `text`, or a matrix or curves. Null until it can be used.
    pub table: Option<Value>,
    pub series: Option<SeriesAdvice>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PreviewLine {
    pub line: usize,
    pub cells: Vec<String>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PreviewRole {
    pub name: &'static str,
    pub kind: Kind,
    pub is_required: bool,
    pub units: &'static [Unit],
    /// For a role that is read only on request: the header that seems to be it.
    pub offered: Option<String>,
}

/// For a table of prices or returns.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SeriesAdvice {
    /// They were read as returns, whichever was asked for.
    pub are_returns: bool,
    pub assets: Vec<String>,
    /// Those that are not just another field of one asset.
    pub worth_holding: Vec<String>,
    /// The rows in which none of those has a gap.
    pub complete_rows: usize,
}

fn lines(grid: &Grid, first_row: usize) -> Vec<PreviewLine> {
    let line = |row| PreviewLine { line: grid.line(row), cells: grid.row(row).map(Cell::to_text).collect() };
    (first_row.saturating_sub(70)..grid.len().min(first_row + SHOWN_ROWS)).map(line).collect()
}

/// `returns` is the shape to use instead if the file was given as prices, and holds returns.
pub fn preview(
    bytes: &[u8],
    shape: &Shape,
    returns: Option<&Shape>,
    source: &TableSource,
    choices: &Choices,
) -> Result<TablePreview> {
    let field = Field::default();
    source.check(returns.unwrap_or(shape), &field)?;
    let (grid, sheets) = source.grid(bytes, shape, &field)?;
    let grid = Arc::new(grid);
    let read = |shape| Reading::of_file(grid.clone(), shape, source, choices, field.clone(), true);
    let (mut shape, mut reading) = (shape, read(shape));
    if let Some(returns) = returns.filter(|_| reading.as_ref().is_ok_and(|reading| reading.rows.are_returns())) {
        (shape, reading) = (returns, read(returns));
    }
    let mut reading = match reading {
        Ok(reading) => reading,
        Err(problem) => {
            return Ok(TablePreview {
                sheets,
                lines: lines(&grid, 0),
                problem: Some(problem),
                ..TablePreview::default()
            });
        }
    };
    reading.mapping.sheet = sheets.as_ref().map(|sheets| sheets.chosen.clone());
    let (rows, is_long_form) = (&reading.rows, reading.mapping.layout == Layout::LongForm);
    let role = |column: &super::Column| PreviewRole {
        name: column.name,
        kind: column.kind,
        is_required: column.is_required,
        units: Unit::of_kind(column.kind),
        offered: reading.offered.iter().find(|offer| offer.0 == column.name).map(|offer| rows.headers[offer.1].clone()),
    };
    let mut singles = 0;
    let is_shown = |fault: &&Fault| {
        singles += usize::from(fault.choices.is_empty());
        singles <= SHOWN_FAULTS || !fault.choices.is_empty()
    };
    Ok(TablePreview {
        sheets,
        lines: lines(&grid, reading.first_row),
        headers: rows.headers.clone(),
        roles: shape
            .columns
            .iter()
            .filter(|column| is_long_form || column.link != Some(Link::LongForm))
            .map(role)
            .collect(),
        other_units: shape.others.map(Unit::of_kind).unwrap_or_default().to_vec(),
        questions: reading.findings.questions.clone(),
        faults: reading.findings.faults.iter().filter(is_shown).cloned().collect(),
        bad_row_count: reading.bad_row_count,
        problem: None,
        notes: reading.findings.notes.clone(),
        warnings: reading.warnings(),
        first_rows: rows.objects(SHOWN_ROWS),
        table: reading.refusal().is_none().then(|| rows.for_model(shape, source)),
        series: shape.is_series().then(|| rows.advice(shape.others == Some(Kind::Return))),
        mapping: reading.mapping,
    })
}

impl RatingTable {
    /// `made` is the matrix or the curves, with a row object for each of their first rows.
    pub fn preview(self, made: Result<(Value, Vec<Map<String, Value>>)>) -> TablePreview {
        let first_row =
            (0..self.grid.len()).find(|&row| Some(self.grid.line(row)) > self.mapping.header_line).unwrap_or(0);
        let problem = made.as_ref().err().filter(|_| self.require_readable().is_ok()).cloned();
        let (table, first_rows) = made.ok().unzip();
        TablePreview {
            lines: lines(&self.grid, first_row),
            warnings: self.warnings(),
            sheets: self.sheets,
            headers: self.headings,
            other_units: Unit::of_kind(Kind::Fraction).to_vec(),
            mapping: self.mapping,
            questions: self.findings.questions,
            faults: self.findings.faults,
            problem,
            notes: self.findings.notes,
            first_rows: first_rows.unwrap_or_default(),
            table,
            ..TablePreview::default()
        }
    }
}

impl Rows {
    fn holdings(&self) -> Vec<&str> {
        series::worth_holding(self.others().filter(|name| !self.is_serial(name)).collect())
    }

    /// Prices are seldom negative, and returns are about half the time.
    fn are_returns(&self) -> bool {
        let figures: Vec<f64> = self
            .holdings()
            .into_iter()
            .take(5)
            .flat_map(|name| self.with_gaps(name))
            .filter(|value| value.abs() > 0.0)
            .collect();
        5 * figures.iter().filter(|&&value| value < 0.0).count() > figures.len()
    }

    fn advice(&self, are_returns: bool) -> SeriesAdvice {
        let (held, mut is_complete) = (self.holdings(), vec![true; self.len()]);
        for name in &held {
            is_complete
                .iter_mut()
                .zip(self.with_gaps(name))
                .for_each(|(is_complete, value)| *is_complete &= !value.is_nan());
        }
        let keys = |is_it: &dyn Fn(&Found) -> bool| {
            self.found.iter().zip(self.keys()).filter(|(found, _)| is_it(found)).map(|(_, key)| key).collect()
        };
        SeriesAdvice {
            are_returns,
            assets: keys(&|found| found.is_other),
            worth_holding: keys(&|found| found.is_other && held.contains(&found.name.as_str())),
            complete_rows: is_complete.into_iter().filter(|&is_complete| is_complete).count(),
        }
    }

    fn values(&self, row: usize) -> impl Iterator<Item = Value> {
        self.found.iter().map(move |found| match &found.values {
            // Applying a unit leaves noise in the last digits, which a grid would show.
            Values::Numbers(numbers) if numbers[row].fract() != 0.0 => {
                crate::message::significant(numbers[row], 15).into()
            }
            Values::Numbers(numbers) => numbers[row].into(),
            Values::Dates(dates) => dates[row].map(iso).into(),
            Values::Text(_) => Some(self.text(found, row)).filter(|text| !text.is_empty()).into(),
        })
    }

    /// The values are in the model's units now, so a header must no longer say per cent.
    fn keys(&self) -> Vec<String> {
        let mut keys: Vec<String> = Vec::new();
        for found in &self.found {
            let bare = super::heading::without_unit(&found.name);
            let is_taken = keys.contains(&bare) || self.found.iter().any(|other| other.name == bare);
            keys.push(if bare == found.name || !found.is_scaled {
                found.name.clone()
            } else if is_taken || bare.is_empty() {
                format!("{bare} #{}", found.place + 1)
            } else {
                bare
            });
        }
        keys
    }

    fn objects(&self, most: usize) -> Vec<Map<String, Value>> {
        let keys = self.keys();
        let object = |row| keys.iter().cloned().zip(self.values(row)).filter(|(_, value)| !value.is_null()).collect();
        (0..self.len().min(most)).map(object).collect()
    }

    fn for_model(&self, shape: &Shape, source: &TableSource) -> Value {
        if self.len() <= MOST_ROW_OBJECTS {
            return self.objects(MOST_ROW_OBJECTS).into();
        }
        let text = |value: Value| match value {
            Value::String(text) => text,
            Value::Null => String::new(),
            number => number.to_string(),
        };
        // Writing rows of one length to memory cannot fail.
        let mut writer = csv::WriterBuilder::new().delimiter(b'\t').from_writer(Vec::new());
        let (keys, mut lines) = (self.keys(), Vec::new());
        let _ = writer.write_record(&keys);
        for row in 0..self.len() {
            let _ = writer.write_record(self.values(row).map(text));
            let follows_on = self.line(row) == row.checked_sub(1).map_or(1, |before| self.line(before)) + 1;
            lines.extend((!follows_on).then_some([row + 2, self.line(row)]));
        }
        let text = String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default();
        let mut table = json!({"text": text, "header_line": 1, "decimal": "point"});
        // What the user has settled must not be asked again.
        let is_settled = |name: &&String| keys.contains(name) || *name == ALL_OTHERS && shape.others.is_some();
        let units: Map<_, _> =
            source.units.keys().filter(is_settled).map(|name| (name.clone(), json!(Unit::Plain))).collect();
        let settings = [
            ("lines", lines.len(), json!(lines)),
            ("keep", source.keep.len(), json!(source.keep)),
            ("units", units.len(), units.into()),
        ];
        for (key, _, value) in settings.into_iter().filter(|setting| setting.1 > 0) {
            table[key] = value;
        }
        table
    }
}
