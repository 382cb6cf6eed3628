//! Chooses the sheet of a workbook, and lays its cells out as a grid.

use schemars::JsonSchema;
use serde::Serialize;

use super::records::{Placed, Sheet, Value};
use crate::{
    field::Field,
    message::{Message, Result, message},
    order,
    table::{
        Shape, TableSource,
        cells::{Cell, Format, Grid, dates},
        header,
    },
};

/// Enough to find a header under its titles.
const SAMPLED_ROWS: usize = 100;
/// Excel's own limit.
const WIDEST: usize = 16_384;

#[derive(Debug, Serialize, JsonSchema)]
pub struct Sheets {
    pub names: Vec<String>,
    pub chosen: String,
}

/// The sheet that `source` names; else the first that has the columns, a visible one before a hidden one.
pub fn read(sheets: &[Sheet<'_>], shape: &Shape, source: &TableSource, field: &Field) -> Result<(Grid, Sheets)> {
    let names: Vec<String> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    let suits = |sheet: &Sheet<'_>| grid(sheet, SAMPLED_ROWS).is_ok_and(|grid| header::suits(&grid, shape, source));
    let (chosen, mut notes) = match &source.sheet {
        Some(name) => {
            let unknown =
                || field.key("sheet").refuse(message!("unknown_choice", name = name, known = &names.join(", ")));
            (sheets.iter().find(|sheet| sheet.name.eq_ignore_ascii_case(name)).ok_or_else(unknown)?, Vec::new())
        }
        None => {
            let suited: Vec<bool> = sheets.iter().map(suits).collect();
            let rank = |&index: &usize| {
                let (sheet, size) = (&sheets[index], sheets[index].cells.map_or(usize::MAX, <[u8]>::len));
                (suited[index], size > 0, !sheet.is_hidden, if suited[index] { 0 } else { size })
            };
            let best = (0..sheets.len()).rev().max_by_key(rank);
            let best = best.ok_or_else(|| field.refuse(message!("damaged_workbook")))?;
            (&sheets[best], about_choice(sheets, &suited, best))
        }
    };
    let mut grid = grid(chosen, usize::MAX).map_err(|reason| field.refuse(reason))?;
    let is_hidden = |line: &usize| {
        let (runs, row) = (&chosen.layout.hidden_rows, *line as u32 - 1);
        runs.get(runs.partition_point(|run| run[1] < row)).is_some_and(|run| run[0] <= row)
    };
    let hidden: Vec<usize> = (0..grid.len()).map(|row| grid.line(row)).filter(is_hidden).collect();
    notes.extend(hidden.first().map(|&line| message!("hidden_rows", count = hidden.len(), line = line)));
    notes.extend(chosen.layout.formats.is_empty().then(|| message!("formats_unread")));
    (grid.notes, grid.sheet_name) = (notes, chosen.name.clone());
    Ok((grid, Sheets { names, chosen: chosen.name.clone() }))
}

fn about_choice(sheets: &[Sheet<'_>], suited: &[bool], best: usize) -> Vec<Message> {
    let (sheet, is_hidden) = (&sheets[best].name, sheets[best].is_hidden);
    let list = |is_it: &dyn Fn(usize) -> bool| {
        let others = (0..sheets.len()).filter(|&index| index != best && is_it(index));
        Some(others.map(|index| sheets[index].name.as_str()).collect::<Vec<_>>().join(", "))
            .filter(|list| !list.is_empty())
    };
    let rivals = list(&|index| suited[index] && (is_hidden || !sheets[index].is_hidden));
    let unread = list(&|index| sheets[index].cells.is_none());
    let notes = [
        is_hidden.then(|| message!("hidden_sheet", sheet = sheet)),
        rivals.map(|others| message!("other_sheets", sheet = sheet, others = &others)),
        unread.map(|others| message!("sheets_unread", sheet = sheet, others = &others)),
    ];
    notes.into_iter().flatten().collect()
}

fn placed<'a>(mut bytes: &'a [u8]) -> impl Iterator<Item = Placed<'a>> {
    let next = move || {
        let (cell, rest) = postcard::take_from_bytes::<Placed<'a>>(bytes).ok()?;
        bytes = rest;
        Some(cell)
    };
    std::iter::from_fn(next).filter(|cell| (cell.1 as usize) < WIDEST && cell.0 < u32::MAX)
}

/// Columns with nothing in them are closed up, and a merged cell fills its range.
fn grid(sheet: &Sheet<'_>, most_rows: usize) -> std::result::Result<Grid, Message> {
    let bytes = sheet.cells.ok_or_else(|| message!("damaged_workbook"))?;
    let formats: Vec<Format> = sheet.layout.formats.iter().map(|code| Format::of(code)).collect();
    let (mut is_used, mut rows, mut last) = (vec![false; WIDEST], 0, None);
    for (row, column, _) in placed(bytes) {
        rows += usize::from(last.replace(row) != Some(row));
        if rows > most_rows {
            break;
        }
        is_used[column as usize] = true;
    }
    let used: Vec<u32> = (0..WIDEST as u32).filter(|&column| is_used[column as usize]).collect();
    let place = |column: u32| used.partition_point(|&other| other < column);
    let mut merged = sheet.layout.merged.clone();
    order::by(&mut merged, |range| -f64::from(range[0]));
    let (mut grid, mut cells, mut line) = (Grid::default(), placed(bytes).peekable(), Vec::new());
    let mut covering: Vec<([u32; 4], Cell<'_>)> = Vec::new();
    while let Some(&(row, ..)) = cells.peek().filter(|_| grid.len() < most_rows) {
        line.clear();
        while let Some((_, column, value)) = cells.next_if(|cell| cell.0 == row) {
            line.resize(line.len().max(place(column) + 1), Cell::Empty);
            line[place(column)] = cell(value, &formats);
        }
        while let Some(range) = merged.pop_if(|range| range[0] <= row) {
            let is_filled = range[0] == row && is_used.get(range[1] as usize) == Some(&true);
            covering.extend(line.get(place(range[1])).filter(|_| is_filled).map(|&first| (range, first)));
        }
        covering.retain(|(range, first)| range[2] >= row && *first != Cell::Empty);
        for &(range, first) in &covering {
            let places = place(range[1])..place(range[3].max(range[1]).saturating_add(1));
            // A title or a note across the table stays one cell.
            let is_banner = range[0] == range[2] && line.iter().filter(|cell| **cell != Cell::Empty).count() == 1;
            if !(is_banner && places.start == 0) {
                line.resize(line.len().max(places.end), Cell::Empty);
                grid.note_merged(row as usize + 1, places.clone(), row > range[0]);
                line[places].fill(first);
            }
        }
        grid.push(row as usize + 1, line.iter().copied())?;
    }
    Ok(grid)
}

fn cell<'a>(value: Value<'a>, formats: &[Format]) -> Cell<'a> {
    match value {
        Value::Number(value, _) if !value.is_finite() => Cell::Text("#ERROR"),
        Value::Number(value, format) => Cell::Number(value, formats.get(format as usize).copied().unwrap_or_default()),
        Value::Date(year, month, day, number) => {
            dates::date(year.into(), month.into(), day.into()).map_or(Cell::number(number), Cell::Date)
        }
        Value::Text(text) => Cell::Text(text),
    }
}
