//! From the bytes of a file to its cells. The kind of file is told by its content, never by its name.

mod delimited;
mod encoding;
mod html;
mod records;
#[cfg(not(target_arch = "wasm32"))]
mod unpack;
mod workbook;

pub use encoding::decode;
pub use records::MOST_BYTES;
pub use workbook::Sheets;

use self::records::{MARK, Unpacked};
use super::{Shape, TableSource, cells::Grid, too_large};
use crate::{
    field::Field,
    message::{Message, Result, message},
};

/// Zip, the compound file of old Excel, and gzip.
const PACKED: [&[u8]; 4] = [b"PK\x03\x04", b"PK\x05\x06", &[0xd0, 0xcf, 0x11, 0xe0], &[0x1f, 0x8b]];
const FOREIGN: [(&[u8], &str); 12] = [
    (b"%PDF", "PDF"),
    (b"PAR1", "Parquet"),
    (b"ARROW1", "Arrow"),
    (b"SQLite format", "SQLite"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"{\\rtf", "RTF"),
    (b"<stata_dta>", "Stata"),
    (b"$FL2", "SPSS"),
    (b"<?xml", "XML"),
    (b"[{\"", "JSON"),
    (b"{\"", "JSON"),
];
const COMPRESSED: [(&[u8], &str); 6] = [
    (b"7z\xbc\xaf", "7z"),
    (b"Rar!", "RAR"),
    (b"BZh9", "bzip2"),
    (b"\xfd7zXZ", "xz"),
    (b"\x28\xb5\x2f\xfd", "Zstandard"),
    (&[0x1f, 0x8b], "gzip"),
];

/// The cells of the file; of a workbook, also the names of its sheets with the chosen one.
pub fn read(bytes: &[u8], shape: &Shape, source: &TableSource, field: &Field) -> Result<(Grid, Option<Sheets>)> {
    let refuse = |reason| field.refuse(reason);
    let Some(records) = bytes.strip_prefix(MARK) else {
        field.require(bytes.len() <= MOST_BYTES, too_large)?;
        return match PACKED.iter().any(|start| bytes.starts_with(start)) {
            true => read(&unpacked(bytes).map_err(refuse)?, shape, source, field),
            false => Ok((of_text(bytes, shape, source).map_err(refuse)?, None)),
        };
    };
    match postcard::from_bytes(records).unwrap_or(Unpacked::Damaged) {
        Unpacked::Workbook(sheets) => {
            workbook::read(&sheets, shape, source, field).map(|(grid, sheets)| (grid, Some(sheets)))
        }
        Unpacked::File(bytes) => Ok((of_text(bytes, shape, source).map_err(refuse)?, None)),
        Unpacked::Archive(names) => Err(refuse(message!("archive_unclear", names = &names.join(", ")))),
        Unpacked::TooLarge => Err(refuse(too_large())),
        Unpacked::Damaged => Err(refuse(message!("damaged_workbook"))),
    }
}

/// The page answers this refusal by unpacking the file in a module of its own, and asking again.
#[cfg(target_arch = "wasm32")]
fn unpacked(_: &[u8]) -> std::result::Result<Vec<u8>, Message> {
    Err(message!("still_packed"))
}

#[cfg(not(target_arch = "wasm32"))]
fn unpacked(bytes: &[u8]) -> std::result::Result<Vec<u8>, Message> {
    use std::{panic, sync::Once};
    // calamine's panics end here as a refusal, so there is no crash to report.
    static HUSH: Once = Once::new();
    HUSH.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !info.location().is_some_and(|place| place.file().contains("calamine")) {
                report(info);
            }
        }));
    });
    let records = panic::catch_unwind(|| unpack::unpack(bytes));
    records.ok().filter(|records| records.starts_with(MARK)).ok_or_else(|| message!("damaged_workbook"))
}

fn of_text(bytes: &[u8], shape: &Shape, source: &TableSource) -> std::result::Result<Grid, Message> {
    let text = decode(bytes);
    if html::is_page(&text) {
        return html::read(&text, shape, source);
    }
    let opening: Vec<u8> = text.bytes().take(200).filter(|byte| !byte.is_ascii_whitespace()).collect();
    let kind = |kinds: &[(&[u8], &'static str)]| {
        kinds.iter().find(|(start, _)| bytes.starts_with(start) || opening.starts_with(start)).map(|found| found.1)
    };
    if let Some(kind) = kind(&COMPRESSED).or((bytes.get(257..262) == Some(b"ustar")).then_some("tar")) {
        return Err(message!("compressed_file", kind = kind));
    } else if let Some(kind) = kind(&FOREIGN) {
        return Err(message!("foreign_file", kind = kind));
    }
    let mut grid = delimited::read(&text, shape, source)?;
    grid.notes.extend(encoding::is_garbled(bytes, &text).then(|| message!("garbled_text")));
    Ok(grid)
}

/// The whole file, unless it is past the limit.
pub fn read_file(path: &std::path::Path) -> std::result::Result<Vec<u8>, Message> {
    use std::io::Read;
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| message!("unreadable_file", file = &path.display().to_string(), cause = &cause.to_string()))?;
    if bytes.len() > MOST_BYTES { Err(too_large()) } else { Ok(bytes) }
}
