//! What a model may say about how its table is read.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{DateOrder, DecimalMark, Shape, Unit, cells::dates};
use crate::{
    field::Field,
    message::{Result, message},
};

/// The key of `units` that stands for every asset or factor.
pub const ALL_OTHERS: &str = "*";
pub const MOST_HEADER_ROWS: usize = 4;

/// Where a table is, and what settles a doubt about how to read it.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct TableSource {
    /// A path, relative to the model file.
    pub file: Option<String>,
    /// Instead of `file`: the content of a CSV file.
    pub text: Option<String>,
    /// The sheet of a workbook. By default, the first visible one that has the columns needed.
    pub sheet: Option<String>,
    /// The line where the header starts, from 1.
    pub header_line: Option<usize>,
    /// How many rows the header has, up to 4. With 0 the columns are called `#1`, `#2` and so on.
    pub header_rows: Option<usize>,
    /// The header under which each named column stands. An empty header leaves that column out.
    pub columns: BTreeMap<String, String>,
    /// Headers of assets or factors that are not to be read.
    pub ignore: Vec<String>,
    /// The unit of a named column, or of an asset or factor by its header; `*` stands for all of those.
    pub units: BTreeMap<String, Unit>,
    /// By named column: what each of the file's labels means, as in `{"class": {"SME": "corporate"}}`.
    pub labels: BTreeMap<String, BTreeMap<String, String>>,
    /// By currency code: what one unit is worth in the currency of the other rows.
    pub rates: BTreeMap<String, f64>,
    pub decimal: Option<DecimalMark>,
    pub dates: Option<DateOrder>,
    /// The year of dates that have none, such as `14-Jan`.
    pub year: Option<u32>,
    /// The day from which maturity dates are counted, such as `2025-12-31`.
    pub as_of: Option<String>,
    pub bad_rows: Option<BadRows>,
    /// Lines to leave out.
    pub leave_out: Vec<u32>,
    /// Lines that are data, though they look like totals or notes.
    pub keep: Vec<u32>,
    /// For `text` taken from a file: pairs of a line of the text and the line of the file that it was. The lines
    /// after each pair follow on.
    pub lines: Vec<[u32; 2]>,
}

/// What becomes of rows with a cell that cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum BadRows {
    Refuse,
    LeaveOut,
}

impl TableSource {
    pub(super) fn check(&self, shape: &Shape, field: &Field) -> Result<()> {
        let names: Vec<_> = shape.columns.iter().map(|column| column.name).collect();
        let known = |setting: &str, name: &String| {
            let reason = || message!("unknown_field", name = name, known = &names.join(", "));
            field.key(setting).key(name).require(names.contains(&name.as_str()), reason)
        };
        self.columns.keys().try_for_each(|name| known("columns", name))?;
        self.labels.keys().try_for_each(|name| known("labels", name))?;
        for (name, unit) in &self.units {
            let named = shape.columns.iter().find(|column| column.name == name).map(|column| column.kind);
            let Some(kind) = named.or(shape.others) else { return known("units", name) };
            let units = Unit::of_kind(kind);
            field.key("units").key(name).require(*unit == Unit::Plain || units.contains(unit), || {
                let others = units.iter().skip(1).map(|unit| format!(", {}", unit.name())).collect::<String>();
                message!("unknown_choice", name = &unit.name(), known = &format!("plain{others}"))
            })?;
        }
        self.rates.iter().try_for_each(|(code, &rate)| field.key("rates").key(code).positive(rate))?;
        field.key("header_rows").within(self.header_rows.unwrap_or(1) as f64, 0.0, MOST_HEADER_ROWS as f64)?;
        field.key("year").within(self.year.unwrap_or(2000).into(), 1800.0, 2200.0)?;
        field
            .key("as_of")
            .require(self.as_of.as_deref().is_none_or(|day| dates::of_iso(day).is_some()), || message!("not_date"))
    }

    pub(super) fn leaves_bad_rows_out(&self) -> bool {
        self.bad_rows == Some(BadRows::LeaveOut)
    }
}
