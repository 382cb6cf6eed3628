//! What only a workbook knows: formats, merged ranges, hidden rows and sheets. Also files in a wrapping.

use std::io::{Cursor, Write};

use serde_json::json;

use super::twins::*;
use crate::support::*;

const FORMATS: [&str; 5] = ["0.00%", "0.00&quot;%&quot;", "#,##0,", "[$¥-411]#,##0", "#,##0 [$€-410]"];

fn zipped(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[derive(Default)]
struct Sheet<'a> {
    name: &'a str,
    /// Cells between commas. `0.02@1` is a number in the first of `FORMATS`.
    text: String,
    merged: &'a [&'a str],
    hidden_line: usize,
    is_hidden: bool,
    has_stray_cell: bool,
}

impl Sheet<'_> {
    fn of(text: String) -> Self {
        Self { name: "Data", text, ..Self::default() }
    }

    fn xml(&self) -> String {
        let row = |(line, cells): (usize, &str)| {
            let cell = |(column, text): (char, &str)| match text.split_once('@').unwrap_or((text, "0")) {
                ("", _) => String::new(),
                (value, style) if value.parse::<f64>().is_ok() => {
                    format!(r#"<c r="{column}{line}" s="{style}"><v>{value}</v></c>"#)
                }
                _ => format!(r#"<c r="{column}{line}" t="inlineStr"><is><t>{text}</t></is></c>"#),
            };
            let cells: String = ('A'..).zip(cells.split(',')).map(cell).collect();
            format!(r#"<row r="{line}" hidden="{}">{cells}</row>"#, u8::from(line == self.hidden_line))
        };
        let rows: String = (1..).zip(self.text.lines()).map(row).collect();
        let stray = if self.has_stray_cell { r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"# } else { "" };
        let merged: String = self.merged.iter().map(|range| format!(r#"<mergeCell ref="{range}"/>"#)).collect();
        format!("<worksheet><sheetData>{rows}{stray}</sheetData><mergeCells>{merged}</mergeCells></worksheet>")
    }
}

fn xlsx(sheets: &[Sheet<'_>]) -> Vec<u8> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut files, mut list, mut links) = (Vec::new(), String::new(), String::new());
    for (number, sheet) in (1..).zip(sheets) {
        let state = if sheet.is_hidden { "hidden" } else { "visible" };
        list += &format!(r#"<sheet name="{}" sheetId="{number}" state="{state}" r:id="rId{number}"/>"#, sheet.name);
        links += &format!(
            r#"<Relationship Id="rId{number}" Type="{TYPES}/worksheet" Target="worksheets/sheet{number}.xml"/>"#
        );
        files.push((format!("xl/worksheets/sheet{number}.xml"), sheet.xml()));
    }
    let codes: String =
        (164..).zip(FORMATS).map(|(id, code)| format!(r#"<numFmt numFmtId="{id}" formatCode="{code}"/>"#)).collect();
    let styles: String = [0].into_iter().chain(164..169).map(|id| format!(r#"<xf numFmtId="{id}"/>"#)).collect();
    let root = format!(r#"<Relationship Id="rId1" Type="{TYPES}/officeDocument" Target="xl/workbook.xml"/>"#);
    let parts = [
        ("_rels/.rels", format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml", format!(r#"<workbook xmlns:r="{TYPES}"><sheets>{list}</sheets></workbook>"#)),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
        ("xl/styles.xml", format!("<styleSheet><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>")),
    ];
    files.extend(parts.map(|(name, text)| (name.to_owned(), text)));
    zipped(&files.into_iter().map(|(name, text)| (name, text.into_bytes())).collect::<Vec<_>>())
}

#[test]
fn a_cells_format_comes_before_its_header() {
    for (name, header, row) in [
        ("per-cent.xlsx", "EAD,PD %", "{ead},{pd}@1"),
        ("per-cent-under-bps.xlsx", "EAD,PD (bps)", "{ead},{pd}@1"),
        ("sign-only.xlsx", "EAD,PD", "{ead},{percent}@2"),
        ("shown-in-thousands.xlsx", "EAD (€000),PD", "{ead}@3,{pd}"),
    ] {
        let (header, row) =
            (format!("{header},Class,LGD,Maturity,Rating"), format!("{row},corporate,0.45,{{years}},{{rating}}"));
        book().assert_same(saved(name, &xlsx(&[Sheet::of(book().text(&header, &row))])), &[]);
    }
}

#[test]
fn currencies_in_formats_do_not_add_up() {
    let text = register().text("Date,Amount", "{date},{local}@{currency}").replace("JPY", "4").replace("EUR", "5");
    assert_eq!(register().run(saved("yen.xlsx", &xlsx(&[Sheet::of(text)]))).unwrap_err().code(), "mixed_currency");
}

#[test]
fn merged_cells_fill_their_range() {
    let text = obligors().text("exposure,pd,pd_sd,sector", "{net},0.03,0.03,{first}");
    let sheet = Sheet { merged: &["D2:D6", "D7:D11", "D12:D16"], ..Sheet::of(text) };
    obligors().assert_same(saved("merged.xlsx", &xlsx(&[sheet])), &[]);
    let header = "Class,Risk,,,,Rating\n,EAD,Parameters (%),,Maturity\n,,PD,LGD";
    let text = book().text(header, "corporate,{ead},{percent},45,{years},{rating}");
    let sheet = Sheet { merged: &["A1:A3", "B1:E1", "B2:B3", "C2:D2", "E2:E3", "F1:F3"], ..Sheet::of(text) };
    book().assert_same(saved("three-rows.xlsx", &xlsx(&[sheet])), &[]);
}

#[test]
fn hidden_sheets_hidden_rows_and_stray_cells() {
    let old = || Sheet { name: "Old", ..Sheet::of(register().text("date,amount", "{date},{noise}")) };
    let clean = || Sheet::of(register().clean());
    let notes = Sheet { name: "Notes", has_stray_cell: true, ..Sheet::of("Made up".to_owned()) };
    for (name, sheets, warnings) in [
        ("hidden-sheet.xlsx", vec![Sheet { is_hidden: true, ..old() }, clean()], &[][..]),
        ("two-sheets.xlsx", vec![clean(), old()], &["other_sheets"]),
        ("hidden-row.xlsx", vec![Sheet { hidden_line: 5, ..clean() }], &["hidden_rows"]),
        ("stray.xlsx", vec![notes, Sheet { has_stray_cell: true, ..clean() }], &["rows_skipped"]),
    ] {
        register().assert_same(saved(name, &xlsx(&sheets)), warnings);
    }
    let sheet = Sheet { name: "Losses (EUR 000)", ..Sheet::of(register().clean()) };
    history().assert_same(saved("scale-in-name.xlsx", &xlsx(&[sheet])), &["scale_from_title"]);
}

/// Made up: two loans of 100 with a PD of 2% under "PD %", one merged class, and the second row hidden.
#[test]
fn older_and_open_workbooks_give_their_formats_too() {
    let loan = json!({"class": "bank", "ead": 100, "pd": 0.02, "lgd": 0.45});
    let clean = result("credit_capital", &json!({"exposures": [loan, loan]}));
    for name in ["formats.xls", "formats.ods"] {
        let found = book().run(saved(name, &std::fs::read(format!("tests/fixtures/tables/{name}")).unwrap())).unwrap();
        assert!(found["result"] == clean && warnings(&found).contains(&"hidden_rows"), "{name}");
    }
}

#[test]
fn a_file_in_a_wrapping_is_read_or_named() {
    let csv = register().clean().into_bytes();
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&csv).unwrap();
    let page = register().text("<html><table><tr><th>Date<th>Amount &euro;", "<tr><td>{date}<td><b>{amount}</b>&nbsp;");
    for (name, bytes) in [
        ("losses.csv.gz", gzip.finish().unwrap()),
        ("workbook.zip", zipped(&[("a/b.xlsx".to_owned(), xlsx(&[Sheet::of(register().clean())]))])),
        ("page.xls", page.into_bytes()),
    ] {
        register().assert_same(saved(name, &bytes), &[]);
    }
    for (name, bytes, code) in [
        ("two.zip", zipped(&["a.csv", "b.csv"].map(|name| (name.to_owned(), csv.clone()))), "archive_unclear"),
        ("report.csv", b"%PDF-1.7".to_vec(), "foreign_file"),
        ("losses.7z", b"7z\xbc\xaf\x27\x1c".to_vec(), "compressed_file"),
    ] {
        assert_eq!(register().run(saved(name, &bytes)).unwrap_err().code(), code);
    }
}
