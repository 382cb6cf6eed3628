//! The rows under a header that are not data: totals, notes, repeated headers and dividends.

mod notes;
mod totals;

pub use totals::unlabelled_sums;

use self::totals::Totals;
use super::{
    Kind, Shape, TableSource,
    cells::{Cell, Grid, numbers},
    header::Header,
    mapping::{Mapping, RowKind},
    roles::Used,
};

/// The rows under a header, and the columns that are read of them.
struct Body<'a> {
    grid: &'a Grid,
    header: &'a Header,
    used: &'a [Used],
    last_with_figures: usize,
    repeated_headers: Vec<usize>,
}

/// The rows of data. Each other row is listed in `mapping`.
pub fn data_rows(
    (grid, header, used): (&Grid, &Header, &[Used]),
    shape: &Shape,
    source: &TableSource,
    mapping: &mut Mapping,
) -> Vec<u32> {
    let repeats_header = |&row: &usize| header.rows.clone().any(|header| grid.row(row).eq(grid.row(header)));
    let repeated_headers = (header.first_row..grid.len()).filter(repeats_header).collect();
    let mut body = Body { grid, header, used, last_with_figures: 0, repeated_headers };
    body.last_with_figures = (header.first_row..grid.len()).rev().find(|&row| body.has_figures(row)).unwrap_or(0);
    let mut totals = Totals::new(&body);
    let [unwanted, kept] = [&source.leave_out, &source.keep].map(|lines| {
        let mut lines: Vec<f64> = lines.iter().map(|&line| line.into()).collect();
        crate::order::ascending(&mut lines);
        move |line: usize| lines.binary_search_by(|other| other.total_cmp(&(line as f64))).is_ok()
    });
    for row in header.first_row..grid.len() {
        let kind = match grid.line(row) {
            line if unwanted(line) => Some(RowKind::Chosen),
            line if kept(line) => None,
            _ if body.repeated_headers.binary_search(&row).is_ok() => Some(RowKind::RepeatedHeader),
            _ if shape.is_series() && body.is_corporate_action(row) => Some(RowKind::CorporateAction),
            _ if totals.closes_section(row) => Some(RowKind::Total),
            _ => body.is_note(row).then_some(RowKind::Note),
        };
        match kind {
            Some(kind) => mapping.leave_out(kind, grid.line(row), || describe(grid, row)),
            None => totals.rows.push(row as u32),
        }
    }
    totals.rows
}

/// The first words of a row, or else its first cell.
pub fn describe(grid: &Grid, row: usize) -> String {
    grid.filled(row)
        .find(|cell| !cell.is_figure())
        .or_else(|| grid.filled(row).next())
        .map(Cell::to_text)
        .unwrap_or_default()
}

impl Body<'_> {
    fn cells(&self, row: usize, is_it: impl Fn(&Used) -> bool) -> impl Iterator<Item = Cell<'_>> {
        self.used.iter().filter(move |used| is_it(used)).map(move |used| self.grid.cell(row, used.place))
    }

    fn is_dated(&self, row: usize) -> bool {
        self.cells(row, |used| used.column.kind == Kind::Date).any(Cell::is_figure)
    }

    fn has_figures(&self, row: usize) -> bool {
        self.is_dated(row)
            || self
                .cells(row, |used| used.column.kind.is_numeric())
                .any(|cell| numbers::of_cell_either_way(cell).is_some())
    }
}
