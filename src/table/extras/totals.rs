//! Totals, subtotals and averages: told by their label, by the cells that they lack, and by adding up.

use super::Body;
use crate::table::{
    DecimalMark, Kind,
    cells::{
        Cell, numbers,
        text::{is_among, words},
    },
};

const BESIDE_A_TOTAL: &str = "grand general generale complessivo complessiva overall sub of di all year anno period periodo \
    page pagina amount amounts loss losses perdita perdite importo importi value valore portfolio portafoglio annual annuo \
    dev deviation weighted ponderata";
const MOST_SUBTOTALS_IN_VIEW: usize = 100;
/// Relative. The second allows for rows that were rounded after they were added.
const EXACTLY: f64 = 1e-6;
const NEARLY: f64 = 1e-3;

#[derive(Clone, Copy, PartialEq)]
enum Summary {
    Total,
    Statistic,
}

/// Without allocating, since every cell of text is asked.
fn summary_word(word: &[u8]) -> Option<Summary> {
    if word.len() < 3 || !b"tsgcram".contains(&word[0].to_ascii_lowercase()) {
        return None;
    }
    let mut lower = [0; 12];
    let lower = lower.get_mut(..word.len())?;
    lower.copy_from_slice(word);
    lower.make_ascii_lowercase();
    match &*lower {
        b"total" | b"totals" | b"totale" | b"totali" | b"tot" | b"sum" | b"somma" | b"subtotal" | b"subtotals"
        | b"subtotale" | b"subtotali" | b"grand" | b"sub" | b"complessivo" | b"result" | b"summe" => {
            Some(Summary::Total)
        }
        b"average" | b"avg" | b"mean" | b"media" | b"median" | b"mediana" | b"count" | b"conteggio" | b"max"
        | b"min" | b"maximum" | b"minimum" | b"massimo" | b"minimo" | b"stdev" | b"std" | b"stddev" => {
            Some(Summary::Statistic)
        }
        _ => None,
    }
}

fn summary_label(text: &str) -> Option<Summary> {
    let bytes = text.as_bytes();
    if text.len() > 60 || bytes.first()?.is_ascii_digit() && bytes.last()?.is_ascii_digit() {
        return None;
    }
    let mut words =
        bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let (first, last) = (summary_word(words.next()?), words.next_back().and_then(summary_word));
    if last == Some(Summary::Statistic) { last } else { first.or(last) }
}

/// Running sums of one column, under either decimal mark.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    by_mark: [f64; 2],
}

/// A row's label, where it has a word such as "total".
struct Label {
    summary: Summary,
    place: usize,
    /// It says no more than that, but for the name of the rows that it sums. "Total loss of a server" says more.
    is_plain: bool,
}

pub(super) struct Totals<'a> {
    body: &'a Body<'a>,
    /// The column whose totals are checked.
    summed: Option<usize>,
    /// The rows of data so far.
    pub rows: Vec<u32>,
    sums: Sums,
    /// The sums at the start, and at each total since.
    sections: Vec<Sums>,
    last_summary: Option<usize>,
}

impl<'a> Totals<'a> {
    pub fn new(body: &'a Body<'a>) -> Self {
        let summed = body.used.iter().find(|used| used.column.kind == Kind::Amount || used.name == "count");
        Self {
            body,
            summed: summed.map(|used| used.place),
            rows: Vec::with_capacity(body.grid.len()),
            sums: Sums::default(),
            sections: vec![Sums::default()],
            last_summary: None,
        }
    }

    /// Whether this row, the next in turn, sums up earlier ones.
    pub fn closes_section(&mut self, row: usize) -> bool {
        let is_labelled = self.label(row).is_some_and(|label| self.is_borne_out(row, &label));
        if !is_labelled && !self.is_bare_total(row) {
            return false;
        }
        self.last_summary = Some(row);
        self.add_up();
        if self.sections.len() == MOST_SUBTOTALS_IN_VIEW {
            self.sections.remove(1);
        }
        self.sections.push(self.sums);
        true
    }

    fn label(&self, row: usize) -> Option<Label> {
        let grid = self.body.grid;
        let (place, text, summary) = grid.row(row).enumerate().find_map(|(place, cell)| match cell {
            Cell::Text(text) => {
                summary_label(text).filter(|_| !grid.is_copy(row, place)).map(|summary| (place, text, summary))
            }
            _ => None,
        })?;
        let label = words(text);
        let rest: Vec<&str> = label.split(' ').filter(|word| summary_word(word.as_bytes()).is_none()).collect();
        let is_filler =
            |word: &&str| is_among(word, BESIDE_A_TOTAL) || word.starts_with(|letter: char| letter.is_ascii_digit());
        // "Fraud Total" closes, or opens, the rows of fraud.
        let names_group =
            |other: usize| other < grid.len() && grid.row(other).any(|cell| words(&cell.to_text()) == rest.join(" "));
        let says_no_more =
            rest.iter().all(is_filler) || self.previous().is_some_and(names_group) || names_group(row + 1);
        Some(Label { summary, place, is_plain: says_no_more && !is_among(&label, "sub grand result") })
    }

    fn previous(&self) -> Option<usize> {
        self.rows.last().map(|&row| row as usize)
    }

    /// A firm may be called Total and a sector Media, so the rest of the row must agree with its label.
    fn is_borne_out(&mut self, row: usize, &Label { summary, place, is_plain }: &Label) -> bool {
        let (body, grid) = (self.body, self.body.grid);
        let kind_there = body.used.iter().find(|used| used.place == place).map(|used| used.column.kind);
        if kind_there == Some(Kind::Date) || kind_there.is_some_and(Kind::is_numeric) && is_plain {
            return true;
        }
        let (is_dated, filled) = (body.is_dated(row), grid.filled(row).count());
        let fewer = self.previous().map_or(0, |previous| grid.filled(previous).count().saturating_sub(filled));
        let (is_thin, is_very_thin) = (fewer > 0 || filled <= 2, fewer > 1 || filled <= 2);
        let tolerance = if is_dated { EXACTLY } else { NEARLY };
        let adds_up = match summary {
            Summary::Total if !is_plain => self.adds_up(row, summary, 2, tolerance),
            Summary::Total if is_thin || is_dated => self.adds_up(row, summary, 1, tolerance),
            Summary::Total => self.adds_up(row, summary, 2, EXACTLY),
            Summary::Statistic => is_plain && is_thin && self.adds_up(row, summary, 2, tolerance),
        };
        if adds_up || is_dated {
            return adds_up;
        }
        let mut needed = body.cells(row, |used| used.column.is_required || used.column.kind == Kind::Date);
        let lacks_a_cell = needed.any(|cell| cell == Cell::Empty);
        let opens_row = grid.row(row).take(place).all(|cell| cell == Cell::Empty);
        let ends_table = row == body.last_with_figures && fewer > 0;
        match summary {
            Summary::Total if is_plain => lacks_a_cell || is_very_thin,
            Summary::Total => lacks_a_cell && (fewer > 1 || self.is_past_the_dates(row)),
            Summary::Statistic if is_plain => {
                opens_row && lacks_a_cell || is_very_thin && (ends_table || self.follows_summary(row))
            }
            Summary::Statistic => false,
        }
    }

    fn follows_summary(&self, row: usize) -> bool {
        self.last_summary.is_some_and(|last| last + 1 == row)
    }

    fn is_past_the_dates(&self, row: usize) -> bool {
        self.previous().is_some_and(|previous| self.body.is_dated(previous))
            && (row..self.body.grid.len()).take(10).all(|later| !self.body.is_dated(later))
    }

    /// A sum with no label lacks cells that the first row has. It has numbers only, or it ends the table.
    fn is_bare_total(&mut self, row: usize) -> bool {
        let (body, grid) = (self.body, self.body.grid);
        let Some(first) = self.rows.first().map(|&first| first as usize) else { return false };
        let is_gap = |place: usize| grid.cell(row, place) == Cell::Empty && grid.cell(first, place) != Cell::Empty;
        if !(0..grid.width(first)).any(is_gap) {
            return false;
        }
        let is_read_as_number =
            |place: usize| body.used.iter().any(|used| used.place == place && used.column.kind.is_numeric());
        let has_no_words =
            |(place, cell): (usize, Cell<'_>)| cell == Cell::Empty || is_read_as_number(place) || cell.is_figure();
        // A year's total may have the year where the other rows have a day.
        let has_day =
            |row: usize| body.cells(row, |used| used.column.kind == Kind::Date).any(|cell| cell.to_text().len() > 4);
        let is_undated = !body.is_dated(row) || has_day(first) && !has_day(row);
        is_undated && grid.row(row).enumerate().all(has_no_words) && self.adds_up(row, Summary::Total, 2, EXACTLY)
            || row == body.last_with_figures && self.adds_up(row, Summary::Total, 4, EXACTLY)
    }

    fn add_up(&mut self) {
        let Some(place) = self.summed else { return };
        for &row in &self.rows[self.sums.rows..] {
            for (sum, mark) in self.sums.by_mark.iter_mut().zip(DecimalMark::BOTH) {
                *sum +=
                    numbers::of_cell(self.body.grid.cell(row as usize, place), mark).map_or(0.0, |number| number.value);
            }
        }
        self.sums.rows = self.rows.len();
    }

    /// Whether the row holds the sum, or the mean, of at least `fewest` rows since the start or since an earlier total.
    fn adds_up(&mut self, row: usize, summary: Summary, fewest: usize, tolerance: f64) -> bool {
        let Some(cell) = self.summed.map(|place| self.body.grid.cell(row, place)) else { return false };
        self.add_up();
        let holds = |since: &Sums, way: usize| {
            let (count, sum) = (self.sums.rows - since.rows, self.sums.by_mark[way] - since.by_mark[way]);
            let wanted = if summary == Summary::Total { sum } else { sum / count as f64 };
            let found = numbers::of_cell(cell, DecimalMark::BOTH[way]).map_or(0.0, |number| number.value);
            count >= fewest && found != 0.0 && (found - wanted).abs() <= tolerance * found.abs()
        };
        self.sections.iter().any(|since| holds(since, 0) || holds(since, 1))
    }
}

/// The places of the amounts that look like any other, but sum those before them. One such amount may be chance,
/// unless it is the last; a chain of them from the start is not.
pub fn unlabelled_sums(amounts: &[f64]) -> Vec<usize> {
    const FEWEST: usize = 3;
    // A running sum of profits and losses comes back to the same amounts again and again.
    if amounts.iter().any(|&amount| amount < 0.0) {
        return Vec::new();
    }
    let is_sum = |amount: f64, sum: f64| amount != 0.0 && (amount - sum).abs() <= 1e-9 * amount.abs();
    let (mut places, mut sum, mut count) = (Vec::new(), 0.0, 0);
    for (place, &amount) in amounts.iter().enumerate().filter(|(_, amount)| !amount.is_nan()) {
        (sum, count) = if count >= FEWEST && is_sum(amount, sum) {
            places.push(place);
            (0.0, 0)
        } else {
            (sum + amount, count + 1)
        };
    }
    match amounts {
        _ if places.len() > 1 => places,
        [earlier @ .., last] if earlier.len() > FEWEST && is_sum(*last, earlier.iter().sum()) => vec![earlier.len()],
        _ => Vec::new(),
    }
}
