//! Reads a table from the model's JSON, straight into a grid.

use std::{collections::HashMap, fmt, sync::Arc};

use serde::{Deserialize, Deserializer, de};
use serde_json::{Map, Value};

use super::{
    Table, TableSource,
    cells::{Cell, Grid},
};

pub const TOO_LARGE: &str = "table too large";

impl<'de> Deserialize<'de> for Table {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_any(RowsOrSource)
    }
}

struct RowsOrSource;

impl<'de> de::Visitor<'de> for RowsOrSource {
    type Value = Table;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a sequence")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, fields: A) -> Result<Table, A::Error> {
        let source = TableSource::deserialize(de::value::MapAccessDeserializer::new(fields))?;
        Ok(Table::Source(Arc::new(source)))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut rows: A) -> Result<Table, A::Error> {
        let (mut grid, mut places, mut index) = (Grid::default(), HashMap::new(), 0);
        while let Some(row) = rows.next_element::<Map<String, Value>>()? {
            let mut cells = Vec::new();
            let mut put = |key: &str, value| {
                if !places.contains_key(key) {
                    places.insert(key.to_owned(), grid.keys.len());
                    grid.keys.push(key.to_owned());
                }
                cells.resize(cells.len().max(places[key] + 1), Cell::Empty);
                cells[places[key]] = cell(value);
            };
            for (key, value) in &row {
                // An object such as a row's sectors becomes a column for each of its keys.
                match value.as_object() {
                    Some(inner) => inner.iter().for_each(|(name, value)| put(&format!("{key}.{name}"), value)),
                    None => put(key, value),
                }
            }
            grid.push(index, cells.into_iter()).map_err(|_| de::Error::custom(TOO_LARGE))?;
            // A row that names its columns and leaves them empty is a gap, not a blank line.
            if !row.is_empty() {
                grid.keep(index);
            }
            index += 1;
        }
        Ok(Table::Rows(Arc::new(grid)))
    }
}

fn cell(value: &Value) -> Cell<'_> {
    match value {
        Value::Null => Cell::Empty,
        Value::Number(number) => number.as_f64().map_or(Cell::Empty, Cell::number),
        Value::String(text) => Cell::Text(text),
        Value::Bool(yes) => Cell::Text(if *yes { "true" } else { "false" }),
        Value::Array(_) => Cell::Text("[…]"),
        Value::Object(_) => Cell::Text("{…}"),
    }
}
