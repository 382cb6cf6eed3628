//! What a column's cells look like, from a sample of them.

use std::collections::HashSet;

use super::cells::{
    Cell, Currency, Grid,
    dates::{self, DateOrder},
    numbers,
};

const SAMPLED_IN_A_ROW: usize = 100;
/// Fewer rows show no pattern.
const FEWEST_FOR_A_PATTERN: usize = 5;
/// How data vendors write a missing price.
const GAPS: [&str; 19] = [
    "#n/a", "#n/d", "#nv", "n/a", "n/d", "na", "nd", "n.a.", "n.d.", "nan", "null", "none", "-", "--", "–", "—", ".",
    "..", ":",
];

pub fn is_gap(cell: Cell<'_>) -> bool {
    cell == Cell::Empty
        || matches!(cell, Cell::Text(text) if text.starts_with("#N/A ") || GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(text)))
}

/// Of the numbers that could be dates, only those written as 20200131.
pub fn is_plainly_a_date(cell: Cell<'_>) -> bool {
    let text = cell.to_text();
    let is_compact = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
    (is_compact || !numbers::is_number(&text)) && dates::is_date(&text)
}

pub struct Profile<'a> {
    /// The first cells and some from all along the column, in order, without gaps.
    pub cells: Vec<Cell<'a>>,
    /// How many of them follow one another at the top.
    opening: usize,
    /// Those that are numbers.
    pub numbers: Vec<f64>,
    pub distinct: usize,
}

impl<'a> Profile<'a> {
    pub fn of(grid: &'a Grid, first_row: usize, place: usize) -> Self {
        let filled = |row| Some(grid.cell(row, place)).filter(|&cell| !is_gap(cell));
        let mut rows = first_row..grid.len();
        let mut cells: Vec<Cell<'a>> = rows.by_ref().filter_map(filled).take(SAMPLED_IN_A_ROW).collect();
        let (opening, stride) = (cells.len(), rows.len() / SAMPLED_IN_A_ROW + 1);
        cells.extend(rows.step_by(stride).filter_map(filled));
        let numbers = cells.iter().filter_map(|&cell| Some(numbers::of_cell_either_way(cell)?.value)).collect();
        let distinct = cells.iter().map(|cell| cell.to_text()).collect::<HashSet<_>>().len();
        Self { cells, opening, numbers, distinct }
    }

    pub fn share(&self, is_so: impl Fn(Cell<'a>) -> bool) -> f64 {
        self.cells.iter().filter(|&&cell| is_so(cell)).count() as f64 / self.cells.len().max(1) as f64
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// A few cells may be bad.
    pub fn is_numeric(&self) -> bool {
        2 * self.numbers.len() > self.cells.len() || !self.numbers.is_empty() && self.cells.len() < 10
    }

    pub fn has_digits(&self) -> bool {
        self.share(|cell| cell.to_text().contains(|letter: char| letter.is_ascii_digit())) > 0.5
    }

    pub fn has_plain_dates(&self) -> bool {
        self.share(is_plainly_a_date) > 0.5
    }

    /// Also years, Excel's days and Unix times, which only a header tells from other numbers.
    pub fn could_be_dates(&self) -> bool {
        self.share(|cell| DateOrder::ALL.iter().any(|&order| dates::of_cell(cell, order).is_some())) > 0.5
    }

    /// Nearly every cell is the same. A footer may differ.
    pub fn is_constant(&self) -> bool {
        self.cells.len() >= FEWEST_FOR_A_PATTERN && self.share(|cell| cell == self.cells[1]) > 0.9 && self.distinct <= 3
    }

    fn steps(&self) -> impl Iterator<Item = f64> {
        self.numbers[..self.opening.min(self.numbers.len())].windows(2).map(|pair| pair[1] - pair[0])
    }

    fn share_of_steps(&self, is_so: impl Fn(f64) -> bool) -> f64 {
        self.steps().filter(|&step| is_so(step)).count() as f64
            / self.steps().count().max(FEWEST_FOR_A_PATTERN - 2) as f64
    }

    /// Whole numbers that count up or down, with few left out.
    pub fn is_serial(&self) -> bool {
        let counts = |sign: f64| self.share_of_steps(|step| (1.0..=5.0).contains(&(sign * step))) > 0.85;
        self.is_numeric() && self.numbers.iter().all(|number| number.fract() == 0.0) && (counts(1.0) || counts(-1.0))
    }

    pub fn is_falling(&self) -> bool {
        self.share_of_steps(|step| step < 0.0) > 0.9
    }

    /// Excel's or SAS's days, or Unix times, of a series: each about a day, a week or a month from the last.
    pub fn is_day_count(&self) -> bool {
        let Some(&first) = self.numbers.first().filter(|_| self.could_be_dates()) else { return false };
        let day = match first {
            10_000.0..60_000.0 => 1.0,
            3e8..3e9 => 86_400.0,
            3e11..3e12 => 86_400_000.0,
            _ => return false,
        };
        let goes = |sign: f64| {
            let is_days = |days: f64| (0.9..32.0).contains(&days) && (days - days.round()).abs() < 0.05;
            self.share_of_steps(|step| is_days(sign * step / day)) > 0.95
        };
        goes(1.0) || goes(-1.0)
    }

    /// Positive, mostly different, and spread as losses are.
    pub fn looks_like_amounts(&self) -> bool {
        let (least, most) =
            self.numbers.iter().fold((f64::MAX, 0.0), |(least, most), &number| (number.min(least), number.max(most)));
        let is_varied = 2 * self.distinct > self.cells.len() && self.numbers.len() >= FEWEST_FOR_A_PATTERN;
        self.is_numeric()
            && is_varied
            && least > 0.0
            && most > 3.0 * least
            && !self.is_serial()
            && !self.has_plain_dates()
    }

    pub fn has_currency_codes(&self) -> bool {
        self.share(|cell| matches!(cell, Cell::Text(text) if Currency::named(text).is_some())) > 0.9
    }

    pub fn mixes_currencies(&self) -> bool {
        let mut currencies = self.cells.iter().filter_map(|&cell| numbers::of_cell_either_way(cell)?.format.currency);
        currencies.next().is_some_and(|first| currencies.any(|other| other != first))
    }

    pub fn is_in_percent(&self) -> bool {
        self.share(|cell| numbers::of_cell_either_way(cell).is_some_and(|number| number.format.is_percent)) > 0.5
    }
}
