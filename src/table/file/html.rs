//! Tables in a web page, which is what many sites save as `.xls`. Such pages are seldom well formed, so only their
//! table tags are followed.

use crate::{
    message::{Message, message},
    table::{
        MOST_COLUMNS, Shape, TableSource,
        cells::{Cell, Grid},
        header,
    },
};

const ENTITIES: &str = "nbsp  ,amp &,lt <,gt >,quot \",apos ',euro €,pound £,yen ¥,minus −,ndash –,mdash —,agrave à,\
    egrave è,eacute é,igrave ì,ograve ò,ugrave ù,Agrave À,Egrave È,auml ä,ouml ö,uuml ü,ccedil ç,ntilde ñ,rsquo ’";

#[derive(Default)]
struct Open {
    grid: Grid,
    line: usize,
    /// Each cell of the row, with the number of further rows that it covers.
    row: Vec<Option<(String, usize)>>,
    /// The columns of the cell being read.
    cell: std::ops::Range<usize>,
    is_in_row: bool,
}

pub fn is_page(text: &str) -> bool {
    let start = text.trim_start();
    let opening = start.chars().take(2000).collect::<String>().to_lowercase();
    start.starts_with('<')
        && ["<html", "<table", "<!doctype html", "<meta", "<div"].iter().any(|tag| opening.contains(tag))
        && !opening.contains("<workbook")
        && !opening.contains("<office:document")
}

/// The longest table that has the columns wanted. A row's line is its number in that table, as a spreadsheet shows it.
pub fn read(text: &str, shape: &Shape, source: &TableSource) -> Result<Grid, Message> {
    let (mut open, mut closed, mut is_shown) = (Vec::<Open>::new(), Vec::new(), true);
    for piece in text.split('<').skip(1) {
        let (tag, after) = piece.split_once('>').unwrap_or(("", piece));
        let tag = tag.to_ascii_lowercase();
        match (tag.split_whitespace().next().unwrap_or_default(), open.last_mut()) {
            ("table", _) => open.push(Open::default()),
            ("/table", Some(table)) => {
                table.end_row()?;
                closed.extend(open.pop().map(|table| table.grid));
            }
            ("script" | "style", _) => is_shown = false,
            ("/script" | "/style", _) => is_shown = true,
            ("tr" | "/tr", Some(table)) => table.end_row()?,
            ("td" | "th", Some(table)) => table.start_cell(span(&tag, "colspan"), span(&tag, "rowspan")),
            ("/td" | "/th", Some(table)) => table.cell = table.cell.end..table.cell.end,
            ("br" | "br/" | "p" | "div", Some(table)) => table.write(" "),
            _ => {}
        }
        if let Some(table) = open.last_mut().filter(|_| is_shown) {
            table.write(&unescape(after));
        }
    }
    for mut table in open {
        table.end_row()?;
        closed.push(table.grid);
    }
    closed.retain(|grid| grid.len() > 0);
    let count = closed.iter().filter(|grid| header::suits(grid, shape, source)).count();
    let best = closed.into_iter().rev().max_by_key(|grid| (header::suits(grid, shape, source), grid.len()));
    let mut grid = best.ok_or_else(|| message!("page_without_table"))?;
    grid.notes.extend((count > 1).then(|| message!("other_tables", count = count)));
    Ok(grid)
}

impl Open {
    fn start_cell(&mut self, across: usize, down: usize) {
        let mut start = self.cell.end;
        while self.row.get(start).is_some_and(Option::is_some) {
            start += 1;
        }
        self.cell = start.min(MOST_COLUMNS)..(start + across).min(MOST_COLUMNS + 1);
        self.row.resize(self.row.len().max(self.cell.end), None);
        self.row[self.cell.clone()].fill(Some((String::new(), down - 1)));
        self.is_in_row = true;
    }

    fn write(&mut self, text: &str) {
        for (cell, _) in self.row[self.cell.clone()].iter_mut().flatten().filter(|(cell, _)| cell.len() < 1000) {
            *cell += text;
        }
    }

    fn end_row(&mut self) -> Result<(), Message> {
        if std::mem::take(&mut self.is_in_row) {
            self.line += 1;
            let cells = self.row.iter().map(|cell| cell.as_ref().map_or(Cell::Empty, |(text, _)| Cell::Text(text)));
            self.grid.push(self.line, cells)?;
            for cell in &mut self.row {
                *cell = cell.take().and_then(|(text, down)| Some((text, down.checked_sub(1)?)));
            }
        }
        self.cell = 0..0;
        Ok(())
    }
}

fn span(tag: &str, name: &str) -> usize {
    let digits = |(_, rest): (&str, &str)| {
        rest.trim_start_matches(['=', '"', '\'', ' ']).split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    };
    tag.split_once(name).and_then(digits).unwrap_or(1usize).clamp(1, 65_534)
}

fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let letter = |name: &str| match name.strip_prefix('#') {
            Some(code) => match code.strip_prefix(['x', 'X']) {
                Some(hex) => char::from_u32(u32::from_str_radix(hex, 16).ok()?),
                None => char::from_u32(code.parse().ok()?),
            },
            None => ENTITIES.split(',').find_map(|entry| entry.strip_prefix(name)?.strip_prefix(' ')?.chars().next()),
        };
        let (first, rest) =
            piece.split_once(';').and_then(|(name, rest)| Some((letter(name)?, rest))).unwrap_or(('&', piece));
        plain.push(first);
        plain += rest;
    }
    plain
}
