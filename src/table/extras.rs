//! The rows under a header that are not data: totals, notes, repeated headers and dividends.

use super::{
    DecimalMark, Kind, Shape, TableSource,
    cells::{
        Cell, Grid, numbers,
        text::{fold, is_among, words},
    },
    header::Header,
    mapping::{Mapping, RowKind},
    roles::Used,
};
use crate::message::{Message, message};

const NOTES: &str = "source sources fonte note notes nota nb copyright disclaimer legend legenda end generated printed \
    exported downloaded page pagina";
const BESIDE_A_TOTAL: &str = "grand general generale complessivo complessiva overall sub of di all year anno period periodo \
    page pagina amount amounts losses perdite importo importi portfolio portafoglio annual annuo";
const MOST_SUBTOTALS_IN_VIEW: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum Summary {
    Total,
    Statistic,
}

/// Without allocating, since every cell of text is asked.
fn summary_word(word: &str) -> Option<Summary> {
    let mut lower = [0; 12];
    let lower = lower.get_mut(..word.len())?;
    lower.copy_from_slice(word.as_bytes());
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
    let mut words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    let (first, last) = (summary_word(words.next()?), words.next_back().and_then(summary_word));
    if last == Some(Summary::Statistic) { last } else { first.or(last) }
}

/// Running sums of one column, under either decimal mark.
#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    by_mark: [f64; 2],
}

struct Sorter<'a> {
    grid: &'a Grid,
    header: &'a Header,
    used: &'a [Used],
    is_series: bool,
    /// The column whose totals are checked.
    summed: Option<usize>,
    last_with_figures: usize,
    rows: Vec<u32>,
    sums: Sums,
    /// The sums at the start, and at each total since.
    sections: Vec<Sums>,
    last_summary: Option<usize>,
}

/// The rows of data. Each other row is listed in `mapping`.
pub fn data_rows(
    (grid, header, used): (&Grid, &Header, &[Used]),
    shape: &Shape,
    source: &TableSource,
    mapping: &mut Mapping,
    notes: &mut Vec<Message>,
) -> Vec<u32> {
    let mut sorter = Sorter {
        grid,
        header,
        used,
        is_series: shape.is_series(),
        summed: used
            .iter()
            .find(|used| used.column.kind == Kind::Amount || used.name == "count")
            .map(|used| used.place),
        last_with_figures: 0,
        rows: Vec::with_capacity(grid.len()),
        sums: Sums::default(),
        sections: vec![Sums::default()],
        last_summary: None,
    };
    sorter.last_with_figures = (header.first_row..grid.len()).rev().find(|&row| sorter.has_figures(row)).unwrap_or(0);
    let [unwanted, kept] = [&source.leave_out, &source.keep].map(|lines| {
        let mut lines: Vec<f64> = lines.iter().map(|&line| line.into()).collect();
        crate::order::ascending(&mut lines);
        move |line: usize| lines.binary_search_by(|other| other.total_cmp(&(line as f64))).is_ok()
    });
    for row in header.first_row..grid.len() {
        let kind = match grid.line(row) {
            line if unwanted(line) => Some(RowKind::Chosen),
            line if kept(line) => None,
            _ => sorter.kind(row, notes),
        };
        match kind {
            Some(kind) => mapping.leave_out(kind, grid.line(row), || describe(grid, row)),
            None => sorter.rows.push(row as u32),
        }
    }
    sorter.rows
}

/// The first words of a row, or else its first cell.
pub fn describe(grid: &Grid, row: usize) -> String {
    grid.filled(row)
        .find(|cell| !cell.is_figure())
        .or_else(|| grid.filled(row).next())
        .map(Cell::to_text)
        .unwrap_or_default()
}

impl Sorter<'_> {
    fn kind(&mut self, row: usize, notes: &mut Vec<Message>) -> Option<RowKind> {
        let grid = self.grid;
        if self.header.rows.clone().any(|header| grid.row(row).eq(grid.row(header))) {
            Some(RowKind::RepeatedHeader)
        } else if self.is_series && self.is_corporate_action(row) {
            Some(RowKind::CorporateAction)
        } else if self.is_labelled_summary(row) || self.is_bare_total(row, notes) {
            self.last_summary = Some(row);
            self.add_up();
            if self.sections.len() == MOST_SUBTOTALS_IN_VIEW {
                self.sections.remove(1);
            }
            self.sections.push(self.sums);
            Some(RowKind::Total)
        } else {
            self.is_note(row).then_some(RowKind::Note)
        }
    }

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

    /// As Yahoo lists them among the prices: "0.24 Dividend", "4:1 Stock Split".
    fn is_corporate_action(&self, row: usize) -> bool {
        let says_so = |cell: Cell<'_>| {
            matches!(cell, Cell::Text(text) if text.len() > 5 && text.contains(char::is_alphabetic)
                && words(text).split(' ').any(|word| is_among(word, "dividend dividends dividendo split splits frazionamento gain")))
        };
        self.cells(row, |used| used.column.kind.is_numeric()).any(says_so)
            || self.grid.filled(row).count() <= 3
                && self.grid.row(row).any(says_so)
                && !self.cells(row, Used::is_other).any(Cell::is_figure)
    }

    fn is_labelled_summary(&mut self, row: usize) -> bool {
        let grid = self.grid;
        let labelled = grid.row(row).enumerate().find_map(|(place, cell)| match cell {
            Cell::Text(text) if !grid.is_copy(row, place) => Some((place, text, summary_label(text)?)),
            _ => None,
        });
        let Some((place, text, summary)) = labelled else { return false };
        let label = words(text);
        let rest: Vec<&str> = label.split(' ').filter(|word| summary_word(word).is_none()).collect();
        let is_filler =
            |word: &&str| is_among(word, BESIDE_A_TOTAL) || word.starts_with(|letter: char| letter.is_ascii_digit());
        // "Fraud Total" closes, or opens, the rows of fraud.
        let names_group =
            |other: usize| other < grid.len() && grid.row(other).any(|cell| words(&cell.to_text()) == rest.join(" "));
        let previous = self.rows.last().map(|&previous| previous as usize);
        let is_plain = (rest.iter().all(is_filler) || previous.is_some_and(names_group) || names_group(row + 1))
            && !is_among(&label, "sub grand result");
        let is_first = grid.row(row).take(place).all(|cell| cell == Cell::Empty);
        let kind_there = self.used.iter().find(|used| used.place == place).map(|used| used.column.kind);
        if kind_there == Some(Kind::Date) || kind_there.is_some_and(Kind::is_numeric) && is_plain {
            return true;
        }
        let tolerance = if self.is_dated(row) { 1e-6 } else { 1e-3 };
        let fewest = if is_plain && summary == Summary::Total { 1 } else { 2 };
        let filled = grid.filled(row).count();
        let is_thin = previous.is_some_and(|previous| filled < grid.filled(previous).count());
        // A sector may be called Media, and its firm may hold the mean exposure by chance.
        let may_add_up = summary == Summary::Total || is_plain && (is_thin || filled <= 2);
        if may_add_up
            && (fewest == 2 || is_thin || filled <= 2 || self.is_dated(row) || self.sums_several(row))
            && self.adds_up(row, summary, fewest, tolerance)
        {
            return true;
        }
        let lacks_a_cell = self
            .cells(row, |used| used.column.is_required || used.column.kind == Kind::Date)
            .any(|cell| cell == Cell::Empty);
        let is_much_thinner = previous.is_some_and(|previous| filled + 2 <= grid.filled(previous).count());
        let follows_summary = self.last_summary.is_some_and(|last| last + 1 == row);
        let ends_table = || {
            (row + 1..grid.len()).take(10).all(|later| !self.is_dated(later))
                && self.used.iter().any(|used| used.column.kind == Kind::Date)
        };
        !self.is_dated(row)
            && match summary {
                Summary::Total if is_plain => lacks_a_cell || filled <= 2 || is_much_thinner,
                Summary::Total => lacks_a_cell && (ends_table() || is_much_thinner),
                Summary::Statistic => {
                    is_plain
                        && (is_first && lacks_a_cell
                            || (follows_summary || row == self.last_with_figures && is_thin)
                                && (filled <= 2 || is_much_thinner))
                }
            }
    }

    fn sums_several(&mut self, row: usize) -> bool {
        self.adds_up(row, Summary::Total, 2, 1e-6)
    }

    /// A sum with no label: it has numbers only, or it ends the table.
    fn is_bare_total(&mut self, row: usize, notes: &mut Vec<Message>) -> bool {
        let (grid, Some(&first)) = (self.grid, self.rows.first()) else { return false };
        let is_numeric =
            |place: usize| self.used.iter().any(|used| used.place == place && used.column.kind.is_numeric());
        let is_gap =
            |place: usize| grid.cell(row, place) == Cell::Empty && grid.cell(first as usize, place) != Cell::Empty;
        let lacks_cells = (0..grid.width(first as usize)).any(is_gap);
        let is_bare = lacks_cells
            && !self.is_dated(row)
            && grid
                .row(row)
                .enumerate()
                .all(|(place, cell)| cell == Cell::Empty || is_numeric(place) || cell.is_figure());
        if is_bare && self.sums_several(row) {
            return true;
        }
        let is_last_sum = row == self.last_with_figures && self.adds_up(row, Summary::Total, 4, 1e-6);
        notes.extend((is_last_sum && !lacks_cells).then(|| message!("looks_like_total", line = grid.line(row))));
        is_last_sum && lacks_cells
    }

    fn add_up(&mut self) {
        let Some(place) = self.summed else { return };
        for &row in &self.rows[self.sums.rows..] {
            for (sum, mark) in self.sums.by_mark.iter_mut().zip(DecimalMark::BOTH) {
                *sum += numbers::of_cell(self.grid.cell(row as usize, place), mark).map_or(0.0, |number| number.value);
            }
        }
        self.sums.rows = self.rows.len();
    }

    /// Whether the row holds the sum, or the mean, of at least `fewest` rows since the start or since an earlier total.
    fn adds_up(&mut self, row: usize, summary: Summary, fewest: usize, tolerance: f64) -> bool {
        let Some(cell) = self.summed.map(|place| self.grid.cell(row, place)) else { return false };
        self.add_up();
        let holds = |since: &Sums, way: usize| {
            let (count, sum) = (self.sums.rows - since.rows, self.sums.by_mark[way] - since.by_mark[way]);
            let wanted = if summary == Summary::Total { sum } else { sum / count as f64 };
            let found = numbers::of_cell(cell, DecimalMark::BOTH[way]).map_or(0.0, |number| number.value);
            count >= fewest && found != 0.0 && (found - wanted).abs() <= tolerance * found.abs()
        };
        self.sections.iter().any(|since| holds(since, 0) || holds(since, 1))
    }

    fn is_note(&self, row: usize) -> bool {
        let grid = self.grid;
        let named = |place: &usize| self.header.headings.get(*place).is_some_and(|heading| !heading.is_blank());
        let is_beside_table = grid.separator.is_none()
            && !self.header.rows.is_empty()
            && (0..grid.width(row))
                .filter(|place| named(place) || self.used.iter().any(|used| used.place == *place))
                .all(|place| grid.cell(row, place) == Cell::Empty);
        let Some(Cell::Text(text)) = grid.filled(row).next() else { return is_beside_table };
        if is_beside_table || text.starts_with("# ") || text == "#" || text.starts_with("```") {
            return true;
        }
        // Markdown and SQL clients draw a rule under the header.
        if text.len() > 2
            && text.starts_with(['-', '=', ':'])
            && grid.filled(row).all(|cell| cell.to_text().bytes().all(|byte| b"-=:+| ".contains(&byte)))
        {
            return true;
        }
        let is_late = row + 20 > self.last_with_figures;
        if !is_late || self.is_dated(row) {
            return false;
        }
        let is_caption = text.ends_with(':') && (row..grid.len()).take(20).all(|later| !self.is_dated(later));
        is_caption
            || row > self.last_with_figures && {
                let stands_apart =
                    (self.last_with_figures..row).any(|above| grid.line(above + 1) > grid.line(above) + 1);
                let is_alone = grid.filled(row).count() == 1;
                let is_in_figures = self
                    .used
                    .iter()
                    .any(|used| used.column.kind != Kind::Text && grid.cell(row, used.place) == Cell::Text(text));
                let is_sentence = text.split(' ').count() > 3 || text.contains([':', '©', '*']);
                stands_apart && (text.contains(' ') || is_alone)
                    || fold(text).split([' ', ':']).next().is_some_and(|word| is_among(word, NOTES))
                    || is_in_figures && text.contains([' ', ':'])
                    || is_alone && is_sentence
            }
    }
}
