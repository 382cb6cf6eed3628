//! xls: calamine reads the cells. It tells neither formats nor hidden rows, so those are taken from the BIFF records
//! ([MS-XLS] §2.4).

use std::{
    collections::HashMap,
    io::{Cursor, Read},
};

use calamine::{Reader, Xls};

use super::{SheetLayout, Sheets, from_ranges, hide};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const SHEET: u16 = 0x0085;
const MANY_NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BIFF_8: u16 = 0x0600;

#[derive(Default)]
struct Extras {
    styles: HashMap<(u16, u16), u16>,
    layout: SheetLayout,
}

pub fn read(bytes: &[u8]) -> Option<Sheets> {
    let mut workbook = Xls::new(Cursor::new(bytes)).ok()?;
    let extras = extras(bytes).unwrap_or_default();
    let style = |sheet: usize, row, column| extras.get(sheet)?.styles.get(&(row as u16, column as u16)).copied();
    let mut sheets = from_ranges(&mut workbook, |sheet, row, column| style(sheet, row, column).unwrap_or(0).into());
    let mut extras = extras.into_iter();
    for (_, sheet) in &mut sheets {
        sheet.layout = extras.next().unwrap_or_default().layout;
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).unwrap_or_default();
        sheet.layout.merged =
            merged.iter().map(|range| [range.start.0, range.start.1, range.end.0, range.end.1]).collect();
    }
    Some(sheets)
}

fn extras(bytes: &[u8]) -> Option<Vec<Extras>> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes)).ok()?, Vec::new());
    let name = if file.exists("Workbook") { "Workbook" } else { "Book" };
    file.open_stream(name).ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    let is_unicode = word(&stream, 4)? == BIFF_8;
    let mut codes = HashMap::from([(9, "0%".to_owned()), (10, "0.00%".to_owned())]);
    let (mut styles, mut starts) = (Vec::new(), Vec::new());
    for (kind, data) in records(&stream) {
        match kind {
            FORMAT => drop(codes.insert(word(data, 0)?, text(data.get(2..)?, is_unicode)?)),
            STYLE => styles.push(word(data, 2)?),
            SHEET => starts.push(usize::from(word(data, 0)?) | usize::from(word(data, 2)?) << 16),
            _ => {}
        }
    }
    let formats: Vec<String> = styles.iter().map(|id| codes.get(id).cloned().unwrap_or_default()).collect();
    starts.into_iter().map(|start| of_sheet(stream.get(start..)?, &formats)).collect()
}

fn of_sheet(stream: &[u8], formats: &[String]) -> Option<Extras> {
    let mut extras = Extras::default();
    extras.layout.formats = formats.to_vec();
    for (kind, data) in records(stream) {
        match kind {
            NUMBER | SHORT_NUMBER | FORMULA => {
                extras.styles.insert((word(data, 0)?, word(data, 2)?), word(data, 4)?);
            }
            MANY_NUMBERS => {
                for (entry, column) in data.get(4..)?.chunks_exact(6).zip(word(data, 2)?..=u16::MAX) {
                    extras.styles.insert((word(data, 0)?, column), word(entry, 0)?);
                }
            }
            ROW if word(data, 12)? & 0x20 != 0 => {
                hide(&mut extras.layout, word(data, 0)?.into(), word(data, 0)?.into())
            }
            _ => {}
        }
    }
    Some(extras)
}

/// The kind and the data of each record, up to the end of this part.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).filter(|&kind| kind != END)?, word(stream, 2)?);
        let (data, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        Some((kind, data))
    })
}

fn word(data: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes([*data.get(at)?, *data.get(at + 1)?]))
}

fn text(data: &[u8], is_unicode: bool) -> Option<String> {
    let letters = data.get(if is_unicode { 3 } else { 1 }..)?;
    Some(match is_unicode && data[2] & 1 == 1 {
        true => String::from_utf16_lossy(&letters.chunks(2).filter_map(|pair| word(pair, 0)).collect::<Vec<_>>()),
        false => letters.iter().map(|&byte| char::from(byte)).collect(),
    })
}
