//! Where the rates of a table by rating lie, with their header and their labels.

use super::MOST_ROWS;
use crate::table::{
    Kind, TableSource,
    cells::{
        Cell, Grid, numbers,
        text::{fold, tidy},
    },
    heading::Heading,
    profile::is_gap,
};

pub struct Block {
    pub header: Option<usize>,
    pub rows: Vec<usize>,
    labels: Option<usize>,
    /// Of the columns of rates.
    pub places: Vec<usize>,
}

fn rate(cell: Cell<'_>) -> Option<f64> {
    let number = numbers::of_cell_either_way(cell)?;
    number.format.unit.is_none_or(|word| word.unit(Kind::Years).is_none()).then_some(number.value)
}

fn has_rates(grid: &Grid, row: usize) -> bool {
    let rates = grid.row(row).filter_map(rate).count();
    rates > 0 && 2 * rates + 2 > grid.row(row).filter(|&cell| !is_gap(cell)).count()
}

/// As years or grades do.
fn counts_up(values: &[f64]) -> bool {
    values.first().is_some_and(|&first| first >= 1.0 && first.fract() == 0.0)
        && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
}

fn is_numbered_header(grid: &Grid, row: usize) -> bool {
    let values: Vec<f64> = grid.row(row).filter_map(rate).collect();
    (values.len() > 1 || values == [1.0]) && counts_up(&values) && row + 1 < grid.len() && has_rates(grid, row + 1)
}

/// The first run of rows of rates under the header, if that is `given`.
fn rows_of_rates(grid: &Grid, source: &TableSource, given: Option<usize>) -> Option<Vec<usize>> {
    let widest =
        (0..grid.len()).take(MOST_ROWS).filter(|&row| has_rates(grid, row)).map(|row| grid.width(row)).max()?;
    let is_told = given.is_some() || source.header_rows == Some(0);
    let is_start = |&row: &usize| {
        has_rates(grid, row) && 2 * grid.width(row) > widest && (is_told || !is_numbered_header(grid, row))
    };
    let start = (given.map_or(0, |row| row + source.header_rows.unwrap_or(1))..grid.len()).find(is_start)?;
    Some((start..grid.len()).take_while(|&row| has_rates(grid, row)).take(2 * MOST_ROWS + 1).collect())
}

impl Block {
    pub fn find(grid: &Grid, source: &TableSource) -> Option<Self> {
        let given = source.header_line.and_then(|line| (0..grid.len()).find(|&row| grid.line(row) >= line));
        let run = rows_of_rates(grid, source, given)?;
        let column = |place: usize| run.iter().map(move |&row| grid.cell(row, place));
        let words = |place: usize| column(place).filter(|&cell| rate(cell).is_none() && !is_gap(cell)).count();
        let is_words = |place: &usize| 2 * words(*place) >= run.len();
        let has_no_rate = |place: &usize| is_words(place) && column(*place).all(|cell| rate(cell).is_none());
        let width = run.iter().map(|&row| grid.width(row)).max()?;
        let first = (0..width).find(|place| !is_words(place) && column(*place).any(|cell| rate(cell).is_some()))?;
        let grades: Vec<f64> = column(first).filter_map(rate).collect();
        let is_graded = grades.len() > 1 && counts_up(&grades);
        let tells_apart =
            |place: &usize| has_no_rate(place) && column(*place).skip(1).all(|cell| cell != grid.cell(run[0], *place));
        let labels =
            (0..first).rev().find(is_words).or(is_graded.then_some(first)).or_else(|| (first..width).find(tells_apart));

        let rows = rated_rows(grid, &run, labels, source);
        let start = labels.filter(|&place| place <= first).map_or(first, |place| place + 1);
        let end = rows.iter().map(|&row| grid.width(row)).max()?;
        let is_header = |&row: &usize| {
            let is_unit =
                |text: &str| text.len() < 4 && (Heading::of(text).is_in_percent() || Heading::of(text).is_blank());
            let names = grid.filled(row).filter(|cell| !is_unit(&cell.to_text())).count();
            2 * names > end.saturating_sub(start) && grid.width(row) + 1 >= end
        };
        let header =
            given.or_else(|| (0..run[0]).rev().take(3).find(is_header)).filter(|_| source.header_rows != Some(0));
        let end = end.max(header.map_or(0, |row| grid.width(row)));
        let places: Vec<usize> = (start..end).filter(|place| !has_no_rate(place)).collect();
        (!places.is_empty()).then_some(Self { header, rows, labels, places })
    }

    /// Empty if there is no header.
    pub fn headings(&self, grid: &Grid) -> Vec<String> {
        let Some(header) = self.header else { return Vec::new() };
        // R writes no corner cell over the labels.
        let lacks_corner = self.labels.is_some()
            && self.places.first() > Some(&0)
            && self.places.last() == Some(&grid.width(header))
            && grid.filled(header).count() == self.places.len();
        self.places.iter().map(|place| tidy(&grid.cell(header, place - usize::from(lacks_corner)).to_text())).collect()
    }

    /// Empty if the rows have none.
    pub fn labels(&self, grid: &Grid) -> Vec<String> {
        let Some(place) = self.labels else { return Vec::new() };
        self.rows.iter().map(|&row| tidy(&grid.cell(row, place).to_text())).collect()
    }
}

/// Agencies print standard deviations under each row, and longer horizons under the first table.
fn rated_rows(grid: &Grid, run: &[usize], labels: Option<usize>, source: &TableSource) -> Vec<usize> {
    let label = |row: usize| labels.map(|place| fold(&grid.cell(row, place).to_text()));
    let mut rows: Vec<usize> = Vec::new();
    for &row in run.iter().filter(|&&row| !source.leave_out.contains(&(grid.line(row) as u32))) {
        match label(row) {
            Some(own) if own.is_empty() || own.starts_with("total") => {}
            Some(own) if rows.iter().any(|&earlier| label(earlier).as_ref() == Some(&own)) => break,
            _ => rows.push(row),
        }
    }
    rows
}
