//! The raw cells of a table, packed so that a million rows stay small.

use time::Date;

use super::{Format, dates::iso};
use crate::{
    message::{Message, significant},
    table::{MOST_CELLS, MOST_COLUMNS, MOST_ROWS, too_large},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell<'a> {
    Empty,
    Number(f64, Format),
    Date(Date),
    Text(&'a str),
}

impl Cell<'_> {
    pub fn number(value: f64) -> Self {
        Self::Number(value, Format::default())
    }

    pub fn to_text(self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Number(value, format) if format.is_percent => format!("{}%", significant(100.0 * value, 15)),
            Self::Number(value, _) => value.to_string(),
            Self::Date(date) => iso(date),
            Self::Text(text) => text.to_owned(),
        }
    }

    /// Whether this could be a number or a date, and so is no header.
    pub fn is_figure(self) -> bool {
        match self {
            Self::Empty => false,
            Self::Text(text) if !text.bytes().any(|byte| byte.is_ascii_digit()) => false,
            Self::Text(text) => super::numbers::is_number(text) || super::dates::is_date(text),
            Self::Number(..) | Self::Date(_) => true,
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Packed {
    Empty,
    Number(f64, Format),
    Date(Date),
    Text(u32, u32),
}

/// Rows with nothing in them are not kept.
#[derive(Debug, Default)]
pub struct Grid {
    text: String,
    cells: Vec<Packed>,
    /// Each row's line in its file, and the end of its cells.
    rows: Vec<(u32, u32)>,
    /// The keys of row objects, which have no header row.
    pub keys: Vec<String>,
    pub separator: Option<char>,
    pub sheet_name: String,
    /// What the reader should know about how these cells were chosen.
    pub notes: Vec<Message>,
    /// The line and the place of each cell that only repeats the first of its merged range.
    copies: Vec<(u32, std::ops::Range<usize>)>,
}

impl Grid {
    pub fn push<'a>(&mut self, line: usize, cells: impl Iterator<Item = Cell<'a>>) -> Result<(), Message> {
        let start = self.cells.len();
        for cell in cells {
            self.cells.push(match cell {
                Cell::Empty => Packed::Empty,
                Cell::Number(value, format) => Packed::Number(value, format),
                Cell::Date(date) => Packed::Date(date),
                Cell::Text(text) => match text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c)) {
                    "" => Packed::Empty,
                    text => {
                        self.text.push_str(text);
                        Packed::Text((self.text.len() - text.len()) as u32, self.text.len() as u32)
                    }
                },
            });
        }
        while self.cells.len() > start && matches!(self.cells.last(), Some(Packed::Empty)) {
            self.cells.pop();
        }
        if self.cells.len() > start {
            self.rows.push((line as u32, self.cells.len() as u32));
        }
        // A few rows over the limit may be titles and totals.
        let fits = self.rows.len() <= MOST_ROWS + 100 && self.cells.len() <= MOST_CELLS && self.text.len() < 1 << 30;
        if fits && self.cells.len() - start <= MOST_COLUMNS { Ok(()) } else { Err(too_large()) }
    }

    /// Keeps a row even if `push` found nothing in it.
    pub fn keep(&mut self, line: usize) {
        if self.rows.last().is_none_or(|last| last.0 != line as u32) {
            self.rows.push((line as u32, self.cells.len() as u32));
        }
    }

    /// The cells at `places` of this line are one merged cell, which may have begun on an earlier line.
    pub fn note_merged(&mut self, line: usize, places: std::ops::Range<usize>, is_continued: bool) {
        self.copies.push((line as u32, places.start + usize::from(!is_continued)..places.end));
    }

    pub fn is_copy(&self, row: usize, place: usize) -> bool {
        let line = self.rows[row].0;
        let from = self.copies.partition_point(|copy| copy.0 < line);
        self.copies[from..].iter().take_while(|copy| copy.0 == line).any(|copy| copy.1.contains(&place))
    }

    /// Gives the rows the lines of another file. Each of `runs` is a line here, and the line that it was there.
    pub fn renumber(&mut self, runs: &[[u32; 2]]) {
        for (line, _) in &mut self.rows {
            if let Some([here, there]) = runs[..runs.partition_point(|run| run[0] <= *line)].last() {
                *line = there.saturating_add(line.saturating_sub(*here));
            }
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].0 as usize
    }

    fn packed(&self, row: usize) -> &[Packed] {
        let start = row.checked_sub(1).map_or(0, |before| self.rows[before].1);
        &self.cells[start as usize..self.rows[row].1 as usize]
    }

    /// Up to the last cell with something in it.
    pub fn width(&self, row: usize) -> usize {
        self.packed(row).len()
    }

    #[inline]
    pub fn cell(&self, row: usize, column: usize) -> Cell<'_> {
        match self.packed(row).get(column) {
            None | Some(Packed::Empty) => Cell::Empty,
            Some(&Packed::Number(value, format)) => Cell::Number(value, format),
            Some(&Packed::Date(date)) => Cell::Date(date),
            Some(&Packed::Text(start, end)) => Cell::Text(&self.text[start as usize..end as usize]),
        }
    }

    pub fn row(&self, row: usize) -> impl Iterator<Item = Cell<'_>> {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    pub fn filled(&self, row: usize) -> impl Iterator<Item = Cell<'_>> {
        self.row(row).filter(|cell| *cell != Cell::Empty)
    }
}

/// Byte-order marks, zero-width marks and the end-of-file byte of DOS.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{1a}' | '\0')
}
