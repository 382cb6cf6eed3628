//! Rows of words among the figures: footers, rules, page titles and dividends.

use super::Body;
use crate::table::{
    Kind,
    cells::{
        Cell,
        text::{fold, is_among, words},
    },
    roles::Used,
};

const NOTES: &str = "source sources fonte note notes nota nb copyright disclaimer legend legenda end generated printed \
    exported downloaded page pagina";
const CORPORATE_ACTIONS: &str = "dividend dividends dividendo split splits frazionamento gain";
/// How far from the table's last figures a footer may begin.
const FOOTER_ROWS: usize = 20;
const PAGE_TITLE_ROWS: usize = 4;

impl Body<'_> {
    /// As Yahoo lists them among the prices: "0.24 Dividend", "4:1 Stock Split".
    pub(super) fn is_corporate_action(&self, row: usize) -> bool {
        let says_so = |cell: Cell<'_>| {
            matches!(cell, Cell::Text(text) if text.len() > 5 && text.contains(char::is_alphabetic)
                && words(text).split(' ').any(|word| is_among(word, CORPORATE_ACTIONS)))
        };
        self.cells(row, |used| used.column.kind.is_numeric()).any(says_so)
            || self.grid.filled(row).count() <= 3
                && self.grid.row(row).any(says_so)
                && self.is_dated(row)
                && !self.cells(row, Used::is_other).any(Cell::is_figure)
    }

    pub(super) fn is_note(&self, row: usize) -> bool {
        let Some(Cell::Text(text)) = self.grid.filled(row).next() else { return self.is_beside_table(row) };
        let is_comment = text.starts_with("# ") || text == "#" || text.starts_with("```");
        is_comment
            || self.is_beside_table(row)
            || self.is_rule(row, text)
            || self.is_page_title(row)
            || row + FOOTER_ROWS > self.last_with_figures && !self.is_dated(row) && self.is_footer(row, text)
    }

    /// In a workbook, it has nothing under the header.
    fn is_beside_table(&self, row: usize) -> bool {
        let is_in_table = |place: &usize| {
            self.header.headings.get(*place).is_some_and(|heading| !heading.is_blank())
                || self.used.iter().any(|used| used.place == *place)
        };
        let mut places = (0..self.grid.width(row)).filter(is_in_table);
        self.grid.separator.is_none()
            && !self.header.rows.is_empty()
            && places.all(|place| self.grid.cell(row, place) == Cell::Empty)
    }

    /// Markdown and SQL clients draw one under the header.
    fn is_rule(&self, row: usize, first: &str) -> bool {
        let is_dashes = |cell: Cell<'_>| cell.to_text().bytes().all(|byte| b"-=:+| ".contains(&byte));
        (first.len() > 2 || row == self.header.first_row)
            && first.starts_with(['-', '=', ':'])
            && self.grid.filled(row).all(is_dashes)
    }

    /// A printed table has its title over each repeat of its header.
    fn is_page_title(&self, row: usize) -> bool {
        let next = self.repeated_headers.get(self.repeated_headers.partition_point(|&header| header < row));
        next.is_some_and(|&end| end <= row + PAGE_TITLE_ROWS && (row..end).all(|row| !self.has_figures(row)))
    }

    fn is_footer(&self, row: usize, first: &str) -> bool {
        let grid = self.grid;
        let is_caption = first.ends_with(':') && (row..grid.len()).take(FOOTER_ROWS).all(|later| !self.is_dated(later));
        // SQL clients end with "(36 rows affected)".
        let counts_rows = first.starts_with('(') && grid.filled(row).any(|cell| cell.to_text().contains("row"));
        if is_caption || counts_rows || row <= self.last_with_figures {
            return is_caption || counts_rows;
        }
        let stands_apart = (self.last_with_figures..row).any(|above| grid.line(above + 1) > grid.line(above) + 1);
        let is_alone = grid.filled(row).count() == 1;
        let is_in_figures =
            self.cells(row, |used| used.column.kind != Kind::Text).any(|cell| cell == Cell::Text(first));
        let is_sentence = first.split(' ').count() > 3 || first.contains([':', '©', '*']);
        stands_apart && (first.contains(' ') || is_alone)
            || fold(first).split([' ', ':']).next().is_some_and(|word| is_among(word, NOTES))
            || is_in_figures && first.contains([' ', ':'])
            || is_alone && is_sentence
    }
}
