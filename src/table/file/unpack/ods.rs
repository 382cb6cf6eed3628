//! OpenDocument spreadsheets. calamine drops their percentages, currencies, merged ranges and hidden rows.

use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};

use super::{
    Archive, Cells, Sheet, SheetLayout, Sheets, Value, hide,
    xml::{attribute, count},
};

/// A cell of the row being read.
#[derive(Default)]
struct Entry {
    column: u32,
    repeats: u32,
    number: Option<(f64, u32)>,
    text: String,
    /// Its paragraphs only show a value that an attribute gave.
    is_given: bool,
}

#[derive(Default)]
struct Content {
    sheets: Sheets,
    hidden_styles: Vec<String>,
    style: String,
    row: u32,
    row_repeats: u32,
    column: u32,
    entries: Vec<Entry>,
    is_in_paragraph: bool,
    is_in_comment: bool,
}

pub fn read(archive: &mut Archive<'_>) -> Option<Sheets> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").ok()?));
    reader.config_mut().expand_empty_elements = true;
    let (mut content, mut buffer) = (Content::default(), Vec::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(tag) => drop(content.start(&tag)),
            Event::End(tag) => content.end(tag.local_name().as_ref()),
            Event::Text(text) => content.write(&text),
            Event::GeneralRef(name) => content.write(&quick_xml::escape::unescape(&format!("&{};", &*name)).ok()?),
            Event::Eof => return Some(content.sheets),
            _ => {}
        }
    }
}

impl Content {
    fn start(&mut self, tag: &BytesStart<'_>) -> Option<()> {
        match tag.local_name().as_ref() {
            "style" => self.style = attribute(tag, "name")?,
            "table-properties" if attribute(tag, "display")? == "false" => self.hidden_styles.push(self.style.clone()),
            "table" => {
                let is_hidden = attribute(tag, "style-name").is_some_and(|style| self.hidden_styles.contains(&style));
                let layout = SheetLayout { formats: vec![String::new(), "0%".to_owned()], ..SheetLayout::default() };
                let sheet = Sheet { name: attribute(tag, "name").unwrap_or_default(), is_hidden, cells: None, layout };
                self.sheets.push((Cells::after(&self.sheets), sheet));
                self.row = 0;
            }
            "table-row" => {
                (self.row_repeats, self.column) = (count(tag, "number-rows-repeated").unwrap_or(1).max(1), 0);
                if attribute(tag, "visibility")? != "visible" {
                    hide(
                        &mut self.sheets.last_mut()?.1.layout,
                        self.row,
                        self.row.saturating_add(self.row_repeats - 1),
                    );
                }
            }
            "table-cell" | "covered-table-cell" => self.cell(tag)?,
            "annotation" => self.is_in_comment = true,
            "p" | "s" | "tab" | "line-break" => {
                self.is_in_paragraph = true;
                self.write(" ");
            }
            _ => {}
        }
        Some(())
    }

    fn cell(&mut self, tag: &BytesStart<'_>) -> Option<()> {
        let (column, repeats) = (self.column, count(tag, "number-columns-repeated").unwrap_or(1));
        self.column = column.saturating_add(repeats);
        let layout = &mut self.sheets.last_mut()?.1.layout;
        let [down, across] = ["number-rows-spanned", "number-columns-spanned"]
            .map(|name| count(tag, name).unwrap_or(1).saturating_sub(1));
        if down > 0 || across > 0 {
            layout.merged.push([self.row, column, self.row.saturating_add(down), column.saturating_add(across)]);
        }
        let format = match attribute(tag, "currency").map(|code| format!("[${code}]0")) {
            Some(code) => layout.formats.iter().take(200).position(|known| *known == code).unwrap_or_else(|| {
                layout.formats.push(code);
                layout.formats.len() - 1
            }),
            None => usize::from(attribute(tag, "value-type").is_some_and(|kind| kind == "percentage")),
        };
        // A formula that failed keeps a value of 0, and says so in a second `value-type`.
        let is_error = tag.attributes_raw().contains("value-type=\"error\"");
        let number = attribute(tag, "value").and_then(|value| value.parse().ok()).filter(|_| !is_error);
        let given = attribute(tag, "date-value").or_else(|| attribute(tag, "boolean-value"));
        let is_given = number.is_some() || given.is_some();
        let (number, text) = (number.map(|value| (value, format as u32)), given.unwrap_or_default());
        self.entries.push(Entry { column, repeats, number, text, is_given });
        Some(())
    }

    fn write(&mut self, text: &str) {
        let is_shown = self.is_in_paragraph && !self.is_in_comment;
        if let Some(entry) = self.entries.last_mut().filter(|entry| is_shown && !entry.is_given) {
            entry.text += text;
        }
    }

    fn end(&mut self, name: &str) {
        match name {
            "annotation" => self.is_in_comment = false,
            "p" => self.is_in_paragraph = false,
            "table-row" => {
                self.entries
                    .retain(|entry| entry.repeats > 0 && (entry.number.is_some() || !entry.text.trim().is_empty()));
                let next = self.row.saturating_add(self.row_repeats);
                if !self.entries.is_empty() {
                    self.write_rows(next);
                }
                self.entries.clear();
                self.row = next;
            }
            _ => {}
        }
    }

    fn write_rows(&mut self, next: u32) -> Option<()> {
        let cells = &mut self.sheets.last_mut()?.0;
        for row in self.row..next {
            for entry in &self.entries {
                let value =
                    entry.number.map_or(Value::Text(&entry.text), |(value, format)| Value::Number(value, format));
                for column in entry.column..entry.column.saturating_add(entry.repeats) {
                    cells.push((row, column, value)).then_some(())?;
                }
            }
        }
        Some(())
    }
}
