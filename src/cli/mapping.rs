//! How a table was read, in words.

use crate::table::{
    TableRead, Unit,
    mapping::{ColumnMapping, Layout, Reason, RowKind},
};

const MOST_COLUMNS: usize = 20;
const MOST_LINES: usize = 12;

pub fn in_words(TableRead { path, mapping }: &TableRead) -> Vec<String> {
    let name = path.splitn(3, '.').last().unwrap_or_default();
    let facts = [
        Some(format!("{} rows", mapping.rows)),
        mapping.file.as_ref().map(|file| format!("from {file}")),
        mapping.sheet.as_ref().map(|sheet| format!("sheet “{sheet}”")),
        Some(mapping.header_line.map_or("no header".to_owned(), |line| format!("header on line {line}"))),
        match mapping.layout {
            Layout::LongForm => Some("a row for each date and asset".to_owned()),
            Layout::DatesApart => Some("each asset beside its own dates".to_owned()),
            Layout::Rows | Layout::ByRating => None,
        },
    ];
    let mut lines = vec![format!("Table {name}: {}", facts.into_iter().flatten().collect::<Vec<_>>().join(", "))];
    lines.extend(mapping.columns.iter().take(MOST_COLUMNS).map(|about| format!("  {}", column(about))));
    lines.extend(
        (mapping.columns.len() > MOST_COLUMNS)
            .then(|| format!("  … and {} more", mapping.columns.len() - MOST_COLUMNS)),
    );
    lines.extend((!mapping.unused.is_empty()).then(|| format!("  Not used: {}", mapping.unused.join(", "))));
    for group in &mapping.left_out {
        let what = match group.reason {
            RowKind::Total => "totals",
            RowKind::Note => "notes",
            RowKind::RepeatedHeader => "repeated headers",
            RowKind::CorporateAction => "dividends or splits",
            RowKind::Chosen => "asked",
            RowKind::BadCell => "bad rows",
        };
        let listed: Vec<String> = group.lines.iter().take(MOST_LINES).map(usize::to_string).collect();
        let more = if group.count > listed.len() {
            format!(" and {} more", group.count - listed.len())
        } else {
            String::new()
        };
        lines.push(format!("  Left out as {what}: line {}{more}", listed.join(", ")));
    }
    lines
}

fn column(about: &ColumnMapping) -> String {
    let facts = [
        Some(format!("{} ← “{}”", about.role, about.header)),
        (about.unit != Unit::Plain)
            .then(|| format!("in {}", about.unit.name().replace('_', " ").replace("percent", "per cent"))),
        about.currency.clone(),
        match about.reason {
            Reason::Chosen => Some("as chosen".to_owned()),
            Reason::Cells => Some("found by its cells".to_owned()),
            Reason::Converted => Some("since it is in one currency".to_owned()),
            Reason::Header | Reason::HeaderWord | Reason::Numbers => None,
        },
        (!about.rivals.is_empty()).then(|| format!("rather than “{}”", about.rivals.join("”, “"))),
    ];
    let labels = about.labels.iter().map(|(from, to)| format!("“{from}” as {to}"));
    facts.into_iter().flatten().chain(labels).collect::<Vec<_>>().join(", ")
}
