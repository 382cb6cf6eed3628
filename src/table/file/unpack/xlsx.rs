//! xlsx: calamine streams the cells. It does not tell hidden rows, so those and the merged ranges are looked up here.

use std::io::{BufReader, Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use memchr::memmem;
use quick_xml::events::{BytesStart, Event};

use super::{Archive, Cells, Sheet, SheetLayout, Sheets, hide, value, xml};

pub fn read(bytes: &[u8], archive: &mut Archive<'_>) -> Option<Sheets> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).ok()?;
    let ids = pairs(archive, "workbook.xml", "sheet", "name", "id");
    let targets = pairs(archive, "workbook.xml.rels", "Relationship", "Id", "Target");
    let mut sheets = Sheets::new();
    for about in workbook.sheets_metadata().to_vec().into_iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let (mut cells, mut layout) = (Cells::after(&sheets), SheetLayout::default());
        if stream(&mut workbook, &about.name, &mut cells, &mut layout).is_none() {
            cells.bytes = None;
        }
        let target = look_up(&ids, &about.name).and_then(|id| look_up(&targets, id));
        if let Some(part) = target.filter(|_| cells.bytes.is_some()).and_then(|target| part(archive, target)) {
            scan(part, &mut layout);
        }
        let is_hidden = about.visible != SheetVisible::Visible;
        sheets.push((cells, Sheet { name: about.name, is_hidden, cells: None, layout }));
    }
    Some(sheets)
}

fn stream(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, cells: &mut Cells, layout: &mut SheetLayout) -> Option<()> {
    let mut reader = workbook.worksheet_cells_reader(name).ok()?;
    let code = |style: &calamine::Style| style.number_format.as_ref().map(|format| format.format_code.clone());
    layout.formats = reader.styles().iter().map(|style| code(style).unwrap_or_default()).collect();
    layout.formats.push(String::new());
    while let Some((cell, style)) = reader.next_cell_with_style_id().ok()? {
        let (row, column) = cell.get_position();
        if let Some(value) = value(cell.get_value(), style as u32) {
            cells.push((row, column, value)).then_some(())?;
        }
    }
    Some(())
}

fn look_up<'a>(pairs: &'a [(String, String)], key: &str) -> Option<&'a str> {
    pairs.iter().find(|pair| pair.0 == key).map(|pair| pair.1.as_str())
}

fn part<'a>(archive: &'a mut Archive<'_>, ending: &str) -> Option<impl Read + 'a> {
    let ending = format!("/{}", ending.trim_start_matches(['/', '.'])).to_ascii_lowercase();
    let is_it = |name: &str| format!("/{}", name.replace('\\', "/")).to_ascii_lowercase().ends_with(&ending);
    let name = archive.file_names().flatten().find(|name| is_it(name))?.into_owned();
    archive.by_name(&name).ok().map(|file| Box::new(file) as Box<dyn Read + 'a>)
}

/// Two attributes of each `tag` in a small part.
fn pairs(archive: &mut Archive<'_>, ending: &str, tag: &str, key: &str, value: &str) -> Vec<(String, String)> {
    let Some(file) = part(archive, ending) else { return Vec::new() };
    let (mut reader, mut buffer, mut found) = (quick_xml::Reader::from_reader(BufReader::new(file)), vec![], vec![]);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(start) | Event::Empty(start)) if start.local_name().as_ref() == tag => {
                found.extend(xml::attribute(&start, key).zip(xml::attribute(&start, value)));
            }
            Ok(Event::Eof) | Err(_) => return found,
            Ok(_) => {}
        }
    }
}

/// Searches the bytes, since parsing a million rows a second time would double the wait.
fn scan(mut part: impl Read, layout: &mut SheetLayout) {
    let mut chunk = Vec::new();
    while part.by_ref().take(1 << 20).read_to_end(&mut chunk).is_ok_and(|read| read > 0) {
        let end = memchr::memrchr(b'>', &chunk).map_or(chunk.len(), |last| last + 1);
        for tag in tags_with(&chunk[..end], "hidden=").filter(|tag| tag.local_name().as_ref() == "row") {
            let is_hidden = xml::attribute(&tag, "hidden").is_some_and(|flag| flag == "1" || flag == "true");
            if let Some(row) = xml::count(&tag, "r").and_then(|line| line.checked_sub(1)).filter(|_| is_hidden) {
                hide(layout, row, row);
            }
        }
        for tag in tags_with(&chunk[..end], "mergeCell ") {
            let range = xml::attribute(&tag, "ref").unwrap_or_default();
            let corners = range.split_once(':').and_then(|(first, last)| position(first).zip(position(last)));
            layout.merged.extend(corners.map(|((top, left), (bottom, right))| [top, left, bottom, right]));
        }
        chunk.drain(..end);
    }
}

fn tags_with<'a>(text: &'a [u8], needle: &'a str) -> impl Iterator<Item = BytesStart<'a>> {
    memmem::find_iter(text, needle).filter_map(move |at| {
        let near = at.saturating_sub(1000);
        let start = near + memchr::memrchr(b'<', &text[near..at])? + 1;
        let tag = str::from_utf8(&text[start..start + memchr::memchr(b'>', &text[start..])?]).ok()?;
        Some(BytesStart::from_content(tag.trim_end_matches('/'), tag.find(char::is_whitespace)?))
    })
}

/// `B3` is row 2 and column 1.
fn position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|c: char| !c.is_ascii_uppercase()).filter(|&at| at <= 3)?);
    let column = letters.bytes().fold(0, |column, letter| 26 * column + u32::from(letter - b'A') + 1);
    digits.parse::<u32>().ok()?.checked_sub(1).zip(column.checked_sub(1))
}
