//! Text files: their separator and their records.

use crate::{
    message::{Message, message},
    table::{
        Shape, TableSource,
        cells::{Cell, Grid},
        header::Header,
        heading::Heading,
    },
};

/// In order of preference: the earlier ones seldom occur inside a cell.
const SEPARATORS: [u8; 7] = *b"\t;|,\x1f: ";
/// No text holds this byte, so each line is one cell.
const NO_SEPARATOR: u8 = 0x1f;
const SAMPLED_ROWS: usize = 200;
/// Put after the text. If it is not a record of its own, a quote was left open.
const END: &str = "\u{1}";

pub fn read(text: &str, shape: &Shape, source: &TableSource) -> Result<Grid, Message> {
    if text.chars().take(2000).filter(|c| c.is_ascii_control() && !c.is_whitespace()).count() > 20 {
        return Err(message!("not_a_table"));
    }
    let mut text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    text += "\n";
    text += END;
    // Excel may name the separator on a first line, which is blanked so that the lines keep their numbers.
    let first = text.lines().next().unwrap_or_default();
    if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator, ..] = *first.trim_matches('"').as_bytes() {
        return records(&text[first.len()..], separator, usize::MAX);
    }
    // Too wide a table would otherwise pass for one column.
    b"\t;,".iter().try_for_each(|&separator| lines(first, separator).map(drop))?;
    let score = |separator: u8| {
        let grid = records(&text, separator, SAMPLED_ROWS).or_else(|_| lines(&text, separator)).unwrap_or_default();
        let Some(header) = Header::find(&grid, shape, source) else { return (0, false, 0) };
        let (width, rows) = (header.width, header.first_row..grid.len());
        let fitting =
            rows.clone().filter(|&row| grid.width(row) <= width && grid.row(row).any(Cell::is_figure)).count();
        // `Loss ID,Gross` is two headers, though the rows under it may pass for decimal commas.
        let is_unsplit = |heading: &Heading| {
            heading.text.split(['(', '[']).next().is_some_and(|name| name.contains([';', '|', ',']))
        };
        let is_usual = b"\t;|,".contains(&separator);
        if !is_usual && header.headings.iter().any(is_unsplit) {
            return (1, false, 0);
        }
        let named = header.named;
        // One column under a header is a table too, but spaces must earn their place as separators.
        let is_plausible = 2 * fitting > rows.len() && (width > 1 || separator == NO_SEPARATOR);
        (if is_plausible { 2 } else { usize::from(is_usual && width > 1) }, named > 0, width.min(2))
    };
    let separator = SEPARATORS.into_iter().rev().max_by_key(|&separator| score(separator)).unwrap_or(b',');
    records(&text, separator, usize::MAX)
}

/// The first lines split without regard to quotes, so that a stray quote does not hide the separator.
fn lines(text: &str, separator: u8) -> Result<Grid, Message> {
    let mut grid = Grid::default();
    for (index, line) in text.lines().take(SAMPLED_ROWS).enumerate() {
        grid.push(index + 1, line.split(char::from(separator)).map(Cell::Text))?;
    }
    Ok(grid)
}

fn records(text: &str, separator: u8, most: usize) -> Result<Grid, Message> {
    let mut reader = csv::ReaderBuilder::new();
    let mut reader = reader.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut grid, mut record) = (Grid::default(), csv::StringRecord::new());
    grid.separator = Some(char::from(separator)).filter(|_| separator != NO_SEPARATOR);
    let (mut line, mut counted) = (1, 0);
    while grid.len() < most && reader.read_record(&mut record).map_err(|_| message!("not_a_table"))? {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = start + text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|&&byte| byte == b'\n').count();
        counted = start;
        if record.len() == 1 && &record[0] == END {
            continue;
        }
        if record.iter().any(|field| swallows_rows(field, separator, record.len())) {
            return Err(message!("open_quote", line = line));
        }
        // Runs of spaces align columns; they do not make empty cells.
        let fields = record.iter().filter(|field| separator != b' ' || !field.is_empty());
        grid.push(line, fields.map(|field| Cell::Text(unwrap(field))))?;
    }
    Ok(grid)
}

/// Whether a quoted field runs to the end of the file, or over lines that are themselves rows.
fn swallows_rows(field: &str, separator: u8, width: usize) -> bool {
    let is_row = |line: &str| {
        let cells = || line.split(char::from(separator));
        width > 1 && cells().count() >= width && cells().any(|cell| Cell::Text(cell.trim()).is_figure())
    };
    field.contains('\n') && (field.ends_with(END) || field.lines().skip(1).any(is_row))
}

/// Takes off the quotes that padding hid from the parser, and Excel's `="…"`.
fn unwrap(field: &str) -> &str {
    let field = field.trim();
    let quoted = field.strip_prefix("=\"").or_else(|| field.strip_prefix('"'));
    quoted.and_then(|rest| rest.strip_suffix('"')).unwrap_or(field)
}
