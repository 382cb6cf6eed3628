//! Which rows of a file are its header, and what they call each column.

use std::{collections::HashSet, ops::Range};

use super::{
    Shape, TableSource,
    cells::{Cell, Grid, text::tidy},
    heading::Heading,
    profile::is_plainly_a_date,
    series,
    settings::MOST_HEADER_ROWS,
};

const MOST_TITLE_ROWS: usize = 60;

pub struct Header {
    /// Empty if the table has no header.
    pub rows: Range<usize>,
    pub first_row: usize,
    pub width: usize,
    pub headings: Vec<Heading>,
    /// How well the headings fit the shape: an exact name counts twice.
    pub named: usize,
    is_complete: bool,
}

/// Whether this sheet could be the table.
pub fn suits(grid: &Grid, shape: &Shape, source: &TableSource) -> bool {
    let needs_names = shape.columns.iter().any(|column| column.is_required);
    Header::find(grid, shape, source).is_some_and(|header| {
        let with_figures = (header.first_row..grid.len()).take(10).filter(|&row| figures(grid, row) > 0).count();
        header.is_complete && with_figures >= if needs_names { 1 } else { 3 }
    })
}

fn figures(grid: &Grid, row: usize) -> usize {
    grid.row(row).filter(|cell| cell.is_figure()).count()
}

fn texts(grid: &Grid, row: usize) -> Vec<String> {
    grid.row(row).map(|cell| tidy(&cell.to_text())).collect()
}

impl Header {
    pub fn of_keys(keys: &[String]) -> Self {
        let headings = keys.iter().map(|key| Heading::new(key.clone(), key, &[])).collect();
        Self { rows: 0..0, first_row: 0, width: keys.len(), headings, named: 0, is_complete: true }
    }

    pub fn find(grid: &Grid, shape: &Shape, source: &TableSource) -> Option<Self> {
        let finder = Finder { grid, shape, source };
        let given = source.header_line.map(|line| (0..grid.len()).find(|&row| grid.line(row) >= line));
        let main = given.unwrap_or_else(|| finder.likeliest_row())?;
        let mut header = match source.header_rows {
            Some(0) if given.is_some() => finder.none(main),
            Some(0) => finder.none(finder.start_of_data().min(grid.len() - 1)),
            Some(count) => {
                let top = if given.is_some() { main } else { finder.grown(main, true).rows.start };
                let rows = top..(top + count.min(MOST_HEADER_ROWS)).min(grid.len());
                finder.over(rows.clone(), main.clamp(top, rows.end - 1))
            }
            None if given.is_none() && finder.is_data(main) => finder.none(main),
            None => finder.grown(main, given.is_none()),
        };
        header.name_the_rest(grid);
        Some(header)
    }

    /// A column without a header is called by its number, and so is the second of two with the same.
    fn name_the_rest(&mut self, grid: &Grid) {
        let below = (self.first_row..grid.len()).take(50).map(|row| grid.width(row));
        // A text file's rows may not be wider than its header, unless all are.
        let width = if grid.separator.is_some() && !self.rows.is_empty() {
            self.width
        } else {
            below.fold(self.width, usize::max)
        };
        self.headings.resize(width, Heading::default());
        self.width = width;
        let mut seen = HashSet::new();
        for (place, heading) in self.headings.iter_mut().enumerate() {
            if heading.text.is_empty() || !seen.insert(heading.text.clone()) {
                heading.text = format!("{} #{}", heading.text, place + 1).trim_start().to_owned();
            }
        }
    }

    fn distinct(&self) -> usize {
        self.headings.iter().map(|heading| &heading.text).filter(|text| !text.is_empty()).collect::<HashSet<_>>().len()
    }
}

struct Finder<'a> {
    grid: &'a Grid,
    shape: &'a Shape,
    source: &'a TableSource,
}

impl Finder<'_> {
    /// A title such as "Printed; 2024-01-31" holds a figure too, so the data begins where such rows go on.
    fn start_of_data(&self) -> usize {
        let end = self.grid.len().min(MOST_TITLE_ROWS);
        let goes_on = |&row: &usize| (row..(row + 5).min(end)).all(|row| figures(self.grid, row) > 0);
        let first = (0..end).find(goes_on).unwrap_or(end);
        // Lines such as "Printed; 2024-01-31" may also stand right over a header that has a figure in it.
        let is_narrow =
            |row: usize| row + 1 < end && 2 * self.grid.width(row) <= self.grid.width((first + 8).min(end - 1));
        (first..end).find(|&row| !is_narrow(row)).unwrap_or(first)
    }

    /// Of the rows above the data, the one that names the most wanted columns; then the fullest; then the last.
    fn likeliest_row(&self) -> Option<usize> {
        let (grid, data) = (self.grid, self.start_of_data());
        let end = grid.len().min(MOST_TITLE_ROWS);
        let width =
            (0..end).filter(|&row| figures(grid, row) > 0).map(|row| grid.filled(row).count()).max().unwrap_or(0);
        let rank = |row: usize| {
            let (header, filled) = (self.over(row..row + 1, row), grid.filled(row).count());
            // A title may have the word "losses" in it, but it does not span the table.
            let spans = filled > 1 || width <= 1 || self.shape.others.is_some();
            // Vendors stack tickers, fields and units in several rows. The one that tells the assets apart is the header.
            let tells_apart = self.shape.others.is_some()
                && data < end
                && grid.width(row) >= grid.width(data)
                && header.distinct() == filled;
            // Nothing need stand over the dates of a series.
            let is_wide = 2 * filled > width || tells_apart && filled + 1 == width;
            (
                spans,
                header.is_complete && (is_wide || header.named > 1),
                figures(grid, row) == 0,
                tells_apart,
                is_wide,
                header.named,
                filled,
            )
        };
        let ranks: Vec<_> = (0..(data + 1).min(end)).map(rank).collect();
        let best = (0..ranks.len()).max_by_key(|&row| ranks[row])?;
        // With nothing to recognise, a row of words among the data is a bad row, not the header.
        (0..best)
            .find(|&row| ranks[row] == ranks[best] && (row + 1..best).any(|row| figures(grid, row) > 0))
            .or(Some(best))
    }

    /// Whether the likeliest header is only the first row of a table that has none.
    fn is_data(&self, row: usize) -> bool {
        let grid = self.grid;
        let class = |cell: Cell<'_>| (cell.is_figure(), is_plainly_a_date(cell));
        let is_like_next = row + 1 < grid.len() && grid.row(row).map(class).eq(grid.row(row + 1).map(class));
        // Tickers may be numbers, and maturities name the columns of a yield curve.
        let is_whole = |cell: Cell<'_>| cell.to_text().bytes().all(|byte| byte.is_ascii_digit());
        let could_be_names =
            self.shape.others.is_some() && grid.row(row).all(|cell| is_whole(cell) || !cell.is_figure());
        let is_named = || self.source.columns.values().any(|chosen| texts(grid, row).contains(chosen));
        is_like_next
            && figures(grid, row) > 0
            && !could_be_names
            && !self.over(row..row + 1, row).has_exact_name(self.shape)
            && !is_named()
    }

    fn none(&self, first_row: usize) -> Header {
        Header { rows: first_row..first_row, first_row, is_complete: false, ..Header::of_keys(&[]) }
    }

    /// The header around `main`, with each row of words next to it that gives units or tells columns apart.
    fn grown(&self, main: usize, may_rise: bool) -> Header {
        let (grid, mut header) = (self.grid, self.over(main..main + 1, main));
        let is_wordy = |row: usize| row < grid.len() && figures(grid, row) == 0;
        if self.shape.is_series() {
            let dated = (main + 1..grid.len()).take(6).find(|&row| !is_wordy(row));
            let end = dated.filter(|&row| grid.row(row).take(2).any(is_plainly_a_date));
            let end = end.unwrap_or(main + 1 + usize::from(self.is_units(main + 1, &header)));
            let top = (main.saturating_sub(3)..main)
                .rev()
                .take_while(|&row| may_rise && is_wordy(row))
                .last()
                .unwrap_or(main);
            return self.over(top..end, main);
        }
        let worth = |header: &Header| (header.is_complete, header.named, header.distinct());
        while header.rows.len() < MOST_HEADER_ROWS {
            let Range { start, end } = header.rows;
            let is_merged = |row: usize| {
                (0..grid.width(row))
                    .any(|place| grid.is_copy(row, place) && grid.cell(row, place) == grid.cell(row - 1, place))
            };
            // A row of words under the header may be a bad row of data, so it must fill a gap in the header.
            let fills_gap = || {
                header.distinct() < grid.width(end).max(header.width)
                    && end + 1 < grid.len()
                    && grid.filled(end).count() > 1
            };
            let below = (end < grid.len()).then(|| self.over(start..end + 1, main)).filter(|next| {
                self.is_units(end, &header)
                    || is_wordy(end)
                        && (is_merged(end) || fills_gap() && worth(next) > worth(&header) && !self.is_like_data(end))
            });
            let above = || {
                let row = start
                    .checked_sub(1)
                    .filter(|&row| may_rise && grid.line(row) + 1 == grid.line(start) && is_wordy(row))?;
                let is_title = grid.filled(row).count() == 1 && grid.cell(row, 0) != Cell::Empty;
                let has_units = || grid.row(row).skip(1).any(|cell| Heading::of(&cell.to_text()).is_only_units());
                let is_wide = grid.width(row) > 2 || grid.cell(row, 0) == Cell::Empty || header.width <= 3;
                Some(self.over(row..end, main)).filter(|next| {
                    !is_title && (is_merged(start) || is_wide && (has_units() || worth(next) > worth(&header)))
                })
            };
            let Some(next) = below.or_else(above) else { break };
            header = next;
        }
        header
    }

    /// Whether a row of words has, where the next row has words, the same ones.
    fn is_like_data(&self, row: usize) -> bool {
        self.grid.row(row).zip(self.grid.row(row + 1)).any(|(cell, next)| cell != Cell::Empty && cell == next)
    }

    fn is_units(&self, row: usize, header: &Header) -> bool {
        let grid = self.grid;
        let is_unit = |cell: Cell<'_>| matches!(cell, Cell::Text(text) if Heading::of(text).is_only_units());
        let is_over_figure = |place: usize| grid.cell(row + 1, place).is_figure();
        // "€000" could pass for a number.
        let is_scale =
            |cell: Cell<'_>| is_unit(cell) && !cell.to_text().bytes().all(|byte| byte.is_ascii_digit() && byte != b'0');
        row + 1 < grid.len()
            && grid.row(row).all(|cell| !cell.is_figure() || is_scale(cell) && !cell.to_text().contains('1'))
            && (0..header.width).any(|place| is_unit(grid.cell(row, place)) && is_over_figure(place))
    }

    /// The header that these rows make together.
    fn over(&self, rows: Range<usize>, main: usize) -> Header {
        let mut stack: Vec<Vec<String>> = rows.clone().map(|row| texts(self.grid, row)).collect();
        let (mut top, main_at) = (rows.start, main - rows.start);
        let width = stack[if self.shape.is_series() { main_at } else { 0 }..].iter().map(Vec::len).max().unwrap_or(0);
        let headings: Vec<Heading> = if rows.len() == 1 {
            stack[0].iter().map(|text| Heading::of(text)).collect()
        } else if self.shape.is_series() {
            let width = width.max(if rows.end < self.grid.len() { self.grid.width(rows.end) } else { 0 });
            let (headings, first) = series::headings(&stack, main_at, width);
            top += first;
            headings
        } else {
            stack.iter_mut().for_each(|row| row.resize(width, String::new()));
            spread_groups(&mut stack);
            (0..width).map(|place| stacked(stack.iter().map(|row| row[place].as_str()))).collect()
        };
        let best = |column: &super::Column| match self.source.columns.get(column.name) {
            Some(chosen) if chosen.starts_with('#') => 1,
            Some(chosen) => 2 * usize::from(headings.iter().any(|heading| heading.answers_to(chosen))),
            None => headings
                .iter()
                .filter_map(|heading| heading.fit(column))
                .map(|fit| 1 + usize::from(fit.is_exact && !fit.is_weak))
                .max()
                .unwrap_or(0),
        };
        let fits: Vec<usize> =
            self.shape.columns.iter().map(|column| if column.link.is_some() { 0 } else { best(column) }).collect();
        Header {
            rows: top..rows.end,
            first_row: rows.end,
            width: headings.len(),
            headings,
            named: fits.iter().sum(),
            is_complete: self.shape.columns.iter().zip(&fits).all(|(column, &fit)| !column.is_required || fit > 0),
        }
    }
}

impl Header {
    fn has_exact_name(&self, shape: &Shape) -> bool {
        let is_named = |column: &super::Column| {
            self.headings.iter().any(|heading| heading.fit(column).is_some_and(|fit| fit.is_exact))
        };
        shape
            .columns
            .iter()
            .filter(|column| column.kind != super::Kind::Text && column.kind != super::Kind::Currency)
            .any(is_named)
    }
}

/// A text file keeps only the first cell of a merged range: "Loss;;" over "Gross;Net;Recovered".
fn spread_groups(stack: &mut [Vec<String>]) {
    let is_name = |text: &String| !text.is_empty() && !Heading::of(text).is_only_units();
    for upper in 0..stack.len() - 1 {
        for place in 1..stack[upper].len() {
            let lower = &stack[upper + 1];
            if stack[upper][place].is_empty()
                && is_name(&lower[place])
                && is_name(&lower[place - 1])
                && is_name(&stack[upper][place - 1])
            {
                stack[upper][place] = stack[upper][place - 1].clone();
            }
        }
    }
}

/// The lowest cell that is more than a unit names the column.
fn stacked<'a>(cells: impl Iterator<Item = &'a str>) -> Heading {
    let mut parts: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
    parts.dedup();
    let is_name = |part: &&str| !Heading::of(part).is_only_units();
    let names: Vec<&str> = parts.iter().copied().filter(is_name).collect();
    // The name stays that of the header alone, unless only the unit tells what the column is.
    let text = if names.is_empty() { parts.join(" ") } else { names.join(" ") };
    let own = parts.iter().rposition(is_name).or((!parts.is_empty()).then_some(0)).map_or("", |at| parts.remove(at));
    Heading::new(text, own, &parts)
}
