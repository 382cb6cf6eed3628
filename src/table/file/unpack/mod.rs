//! Opens workbooks and archives. Only filled cells are kept, so a stray one far out costs nothing.

mod ods;
mod xls;
mod xlsx;
mod xml;

use std::io::{Cursor, Read};

use calamine::{CellErrorType, DataRef, Reader, SheetVisible};

use super::records::{MARK, MOST_BYTES, Placed, Sheet, SheetLayout, Unpacked, Value};

type Archive<'a> = zip::ZipArchive<Cursor<&'a [u8]>>;

const TABLE_FILES: [&str; 10] = ["csv", "tsv", "txt", "dat", "tab", "xlsx", "xlsm", "xls", "ods", "html"];
/// Of all sheets together. Those that come after it are not read.
const MOST_BYTES_OF_CELLS: usize = 3 * MOST_BYTES;

/// calamine panics on some damaged files.
pub fn unpack(bytes: &[u8]) -> Vec<u8> {
    open(bytes, true).unwrap_or_else(|| encode(&Unpacked::Damaged))
}

fn encode(unpacked: &Unpacked<'_>) -> Vec<u8> {
    postcard::to_extend(unpacked, MARK.to_vec()).unwrap_or_default()
}

fn open(bytes: &[u8], is_outermost: bool) -> Option<Vec<u8>> {
    let sheets = match bytes {
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(bytes)?,
        [0x1f, 0x8b, ..] if is_outermost => return inflate(flate2::read::MultiGzDecoder::new(bytes)),
        [b'P', b'K', ..] => {
            let mut archive = Archive::new(Cursor::new(bytes)).ok()?;
            let names: Vec<String> = archive.file_names().flatten().map(String::from).collect();
            let has = |end: &str| names.iter().any(|name| name.to_ascii_lowercase().ends_with(end));
            if has("workbook.bin") {
                without_formats(calamine::Xlsb::new(Cursor::new(bytes)).ok()?)
            } else if has("workbook.xml") || has("[content_types].xml") && has("sheet1.xml") {
                xlsx::read(bytes, &mut archive)?
            } else if has("content.xml") {
                ods::read(&mut archive)?
            } else {
                let is_table = |name: &&String| {
                    let extension = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
                    !name.starts_with("__MACOSX") && TABLE_FILES.contains(&extension.as_str())
                };
                let mut tables: Vec<&String> = names.iter().filter(is_table).collect();
                tables.retain(|name| !name.to_ascii_lowercase().contains("readme"));
                return match tables[..] {
                    [only] if is_outermost => inflate(archive.by_name(only).ok()?),
                    _ => Some(encode(&Unpacked::Archive(names.iter().take(20).cloned().collect()))),
                };
            }
        }
        _ => return Some(encode(&Unpacked::File(bytes))),
    };
    let (cells, mut sheets): (Vec<Cells>, Vec<Sheet<'_>>) = sheets.into_iter().unzip();
    for (sheet, cells) in sheets.iter_mut().zip(&cells) {
        sheet.cells = cells.bytes.as_deref();
    }
    Some(encode(&Unpacked::Workbook(sheets)))
}

fn inflate(file: impl Read) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes).ok()?;
    if bytes.len() > MOST_BYTES { Some(encode(&Unpacked::TooLarge)) } else { open(&bytes, false) }
}

type Sheets = Vec<(Cells, Sheet<'static>)>;

/// The filled cells of one sheet, as they are written down.
struct Cells {
    bytes: Option<Vec<u8>>,
    room: usize,
}

impl Cells {
    fn after(earlier: &Sheets) -> Self {
        let used: usize = earlier.iter().map(|(cells, _)| cells.bytes.as_ref().map_or(0, Vec::len)).sum();
        Self { bytes: Some(Vec::new()), room: MOST_BYTES_OF_CELLS.saturating_sub(used).min(MOST_BYTES) }
    }

    /// False once the sheet is given up.
    fn push(&mut self, cell: Placed<'_>) -> bool {
        if !matches!(cell.2, Value::Text(text) if text.trim().is_empty()) {
            let longer = self.bytes.take().and_then(|bytes| postcard::to_extend(&cell, bytes).ok());
            self.bytes = longer.filter(|bytes| bytes.len() <= self.room);
        }
        self.bytes.is_some()
    }
}

/// For the readers that hold each sheet as one rectangle. `format` is given a sheet's index, a row and a column.
fn from_ranges<'a>(workbook: &mut impl Reader<Cursor<&'a [u8]>>, format: impl Fn(usize, u32, u32) -> u32) -> Sheets {
    let mut sheets = Sheets::new();
    for (index, about) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        let (mut cells, range) = (Cells::after(&sheets), workbook.worksheet_range(&about.name).ok());
        cells.bytes = cells.bytes.filter(|_| range.is_some());
        let range = range.unwrap_or_default();
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            let data = match data {
                calamine::Data::String(text) | calamine::Data::DateTimeIso(text) => DataRef::SharedString(text),
                calamine::Data::Int(whole) => DataRef::Int(*whole),
                calamine::Data::Float(value) => DataRef::Float(*value),
                calamine::Data::Bool(yes) => DataRef::Bool(*yes),
                calamine::Data::DateTime(moment) => DataRef::DateTime(*moment),
                calamine::Data::Error(error) => DataRef::Error(error.clone()),
                calamine::Data::DurationIso(_) | calamine::Data::Empty => continue,
            };
            value(&data, format(index, row, column)).map(|value| cells.push((row, column, value)));
        }
        let is_hidden = about.visible != SheetVisible::Visible;
        sheets.push((cells, Sheet { name: about.name, is_hidden, cells: None, layout: SheetLayout::default() }));
    }
    sheets
}

fn without_formats<'a>(mut workbook: impl Reader<Cursor<&'a [u8]>>) -> Sheets {
    from_ranges(&mut workbook, |_, _, _| 0)
}

fn value<'a>(data: &'a DataRef<'_>, format: u32) -> Option<Value<'a>> {
    Some(match data {
        DataRef::Empty => return None,
        DataRef::Int(whole) => Value::Number(*whole as f64, format),
        DataRef::Float(value) => Value::Number(*value, format),
        DataRef::SharedString(text) => Value::Text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Value::Text(text),
        DataRef::Bool(yes) => Value::Text(if *yes { "true" } else { "false" }),
        DataRef::DateTime(moment) if (1.0..2e6).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Value::Date(year, month, day, moment.as_f64())
        }
        DataRef::DateTime(moment) => Value::Number(moment.as_f64(), format),
        DataRef::Error(CellErrorType::NA) => Value::Text("#N/A"),
        DataRef::Error(_) => Value::Text("#ERROR"),
    })
}

fn hide(layout: &mut SheetLayout, first: u32, last: u32) {
    match layout.hidden_rows.last_mut() {
        Some(run) if run[1].checked_add(1) == Some(first) => run[1] = last,
        _ => layout.hidden_rows.push([first, last]),
    }
}
