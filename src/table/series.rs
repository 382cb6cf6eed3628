//! Prices and returns as vendors lay them out: stacked headers, long form, and each asset beside its own dates.

use std::collections::{HashMap, HashSet};

use time::Date;

use super::{
    Column, Kind, Link, MOST_CELLS, MOST_COLUMNS, Rows,
    cells::{
        Cell,
        text::{fold, words},
    },
    findings::Findings,
    heading::Heading,
    mapping::{Layout, Reason},
    roles::{Evidence, Used},
    rows::{Found, Values},
    too_large,
};
use crate::message::{Result, message};

/// The fields that give an asset's value, the best first.
const CLOSES: [&str; 17] = [
    "adj close",
    "adjusted close",
    "adjclose",
    "adjusted",
    "close",
    "close last",
    "px last",
    "last",
    "last price",
    "closing price",
    "price",
    "prc",
    "chiusura",
    "ultimo",
    "prezzo",
    "nav",
    "value",
];
const OTHER_FIELDS: [&str; 17] = [
    "open",
    "high",
    "low",
    "volume",
    "vol",
    "px open",
    "px high",
    "px low",
    "px volume",
    "apertura",
    "massimo",
    "minimo",
    "volumi",
    "dividends",
    "stock splits",
    "change",
    "var",
];

pub const ASSET: Column = Column::optional(
    "asset",
    Kind::Text,
    &[
        "ticker",
        "symbol",
        "simbolo",
        "isin",
        "ric",
        "permno",
        "security",
        "titolo",
        "instrument",
        "strumento",
        "name",
        "nome",
        "id",
    ],
)
.linked(Link::LongForm);
pub const PRICE: Column = Column::optional("value", Kind::Price, &[]).linked(Link::LongForm);
pub const RETURN: Column =
    Column::optional("value", Kind::Return, &["return", "returns", "ret", "rendimento", "rendimenti"])
        .linked(Link::LongForm);

fn close_rank(header: &str) -> Option<usize> {
    let name = words(header);
    CLOSES.iter().position(|close| *close == name)
}

pub fn is_other_field(header: &str) -> bool {
    OTHER_FIELDS.contains(&words(header).as_str())
}

/// A vendor's file of one asset has its open, high, low and volume too, and those are not assets.
pub fn worth_holding(names: Vec<&str>) -> Vec<&str> {
    let close = names.iter().copied().filter_map(|name| Some((close_rank(name)?, name))).min();
    match close.filter(|_| names.iter().any(|name| is_other_field(name))) {
        Some((_, close)) => vec![close],
        None => names,
    }
}

/// The names that a stack of header rows gives its columns, and the first row of the stack that was needed.
pub fn headings(stack: &[Vec<String>], main: usize, width: usize) -> (Vec<Heading>, usize) {
    let cell = |row: usize, place: usize| stack[row].get(place).map_or("", String::as_str);
    let is_date = |text: &str| Heading::of(text).fit(&Column::DATE).is_some_and(|fit| fit.is_exact);
    let is_field = |text: &str| close_rank(text).is_some() || is_other_field(text);
    let figures = || (1..width).filter(|&place| !(0..stack.len()).any(|row| is_date(cell(row, place))));
    let fields = (0..stack.len()).find(|&row| {
        figures().any(|place| is_field(cell(row, place)))
            && figures().all(|place| is_field(cell(row, place)) || cell(row, place).is_empty())
    });
    // A merged ticker stands once, over its fields or over its dates.
    let ticker = |row: usize, place: usize| {
        (0..=place).rev().map(|place| cell(row, place)).find(|text| !text.is_empty()).unwrap_or("")
    };
    let count = |row: usize| {
        figures().map(|place| ticker(row, place)).filter(|text| !text.is_empty()).collect::<HashSet<_>>().len()
    };
    let own: Vec<&str> = figures().map(|place| cell(main, place)).filter(|text| !text.is_empty()).collect();
    let tells_apart = !own.is_empty() && own.iter().collect::<HashSet<_>>().len() == own.len();
    let is_units = |row: usize| {
        let mut cells = figures().map(|place| cell(row, place)).filter(|text| !text.is_empty()).peekable();
        cells.peek().is_some() && cells.all(|text| Heading::of(text).is_only_units())
    };
    let tickers = (0..stack.len()).filter(|&row| Some(row) != fields && !is_units(row)).max_by_key(|&row| count(row));
    let tickers = tickers.filter(|&row| !tells_apart && (count(row) > 1 || own.is_empty()));
    let best = fields.and_then(|row| figures().filter_map(|place| close_rank(cell(row, place))).min());
    let heading = |place: usize| {
        let below: Vec<&str> = (main + 1..stack.len())
            .map(|row| cell(row, place))
            .filter(|text| Heading::of(text).is_only_units())
            .collect();
        let dated = (0..stack.len()).map(|row| cell(row, place)).find(|text| is_date(text));
        let name = match (dated, tickers, fields) {
            (Some(date), ..) => date.to_owned(),
            (None, Some(_), _) if place == 0 => String::new(),
            (None, Some(row), Some(fields)) if cell(fields, place).is_empty() && cell(row, place).is_empty() => {
                String::new()
            }
            (None, Some(row), Some(fields)) if close_rank(cell(fields, place)) != best || best.is_none() => {
                format!("{} {}", ticker(row, place), cell(fields, place))
            }
            (None, Some(row), _) => ticker(row, place).to_owned(),
            (None, None, _) => cell(main, place).to_owned(),
        };
        Heading::new(name.clone(), &name, &below)
    };
    ((0..width).map(heading).collect(), tickers.map_or(main, |row| row.min(main).min(fields.unwrap_or(main))))
}

/// Adds the columns of a table of series to its date in `used`, and says how they lie.
pub fn plan(evidence: &Evidence<'_>, used: &mut Vec<Used>, findings: &mut Findings) -> Layout {
    let date = used.iter().find(|used| used.column.kind == Kind::Date).cloned();
    let mut others = evidence.others(used);
    let Some(date) = date.filter(|_| !evidence.is_inline) else {
        used.retain(|used| used.column.link.is_none());
        used.append(&mut others);
        return Layout::Rows;
    };
    if let Some(asset) =
        used.iter().find(|used| used.name == ASSET.name).cloned().or_else(|| asset_column(evidence, date.place))
    {
        let column = if evidence.shape.others == Some(Kind::Return) { RETURN } else { PRICE };
        others.retain(|other| other.place != asset.place);
        let value = used.iter().find(|used| used.name == column.name).cloned().or_else(|| {
            let rank = |other: &Used| match evidence.headings[other.place]
                .fit(&column)
                .filter(|_| column.kind == Kind::Return)
            {
                Some(_) => Some(0),
                None => close_rank(&other.name).map(|rank| rank + 1),
            };
            let named = others.iter().filter(|other| rank(other).is_some()).min_by_key(|other| rank(other));
            others
                .first()
                .filter(|_| others.len() == 1)
                .or(named)
                .map(|other| Used::new(column, other.place, Reason::Header))
        });
        let places: Vec<usize> = others.iter().map(|other| other.place).collect();
        findings.questions.extend(
            value
                .is_none()
                .then(|| if places.is_empty() { evidence.missing(&column) } else { evidence.tie(&column, &places) }),
        );
        let date = Used { column: Column { is_unique: false, ..date.column }, ..date };
        let asset = Used { column: Column { is_required: true, ..asset.column }, ..asset };
        *used = [Some(date), Some(asset), value].into_iter().flatten().collect();
        return Layout::LongForm;
    }
    used.retain(|used| used.column.link.is_none());
    let starts_block = |&place: &usize| {
        let (heading, profile) = (&evidence.headings[place], &evidence.profiles[place]);
        let is_named = heading.fit(&Column::DATE).is_some_and(|fit| !fit.is_marked);
        let holds_dates = if is_named {
            profile.has_plain_dates() || profile.is_day_count()
        } else {
            profile.has_plain_dates() && !profile.is_numeric()
        };
        (place == date.place || holds_dates && !heading.is_stamp())
            && !profile.is_constant()
            && evidence.profiles.get(place + 1).is_some_and(|next| next.is_numeric() && !next.is_day_count())
    };
    let blocks: Vec<usize> = (0..evidence.headings.len()).filter(starts_block).collect();
    if blocks.len() < 2 {
        used.append(&mut others);
        return Layout::Rows;
    }
    used.clear();
    others.retain(|other| !blocks.contains(&other.place));
    for (index, &start) in blocks.iter().enumerate() {
        let end = blocks.get(index + 1).copied().unwrap_or(usize::MAX);
        used.push(Used::new(date.column, start, Reason::Cells));
        let own = others.iter().filter(|other| (start..end).contains(&other.place));
        used.extend(own.cloned());
        // Bloomberg puts the ticker over the dates, and nothing over the prices.
        let (over_dates, over_prices) = (&evidence.headings[start], &evidence.headings[start + 1]);
        if over_prices.is_blank() && !over_dates.is_blank() && over_dates.fit(&Column::DATE).is_none() {
            used.extend(evidence.shape.others.map(|kind| Used::other(over_dates.text.clone(), kind, start + 1)));
        }
    }
    Layout::DatesApart
}

/// The column of labels that tells apart the rows of one date.
fn asset_column(evidence: &Evidence<'_>, date: usize) -> Option<Used> {
    let (grid, rows) = (evidence.grid, evidence.first_row..evidence.grid.len());
    let is_named = |place: usize| evidence.headings[place].fit(&ASSET).map(|fit| fit.score);
    let could_be = |&place: &usize| {
        let profile = &evidence.profiles[place];
        let has_labels =
            !profile.is_numeric() && !profile.has_plain_dates() || is_named(place).is_some_and(|score| score > 90.0);
        place != date && has_labels && profile.distinct > 1 && !evidence.source.columns.contains_key(ASSET.name)
    };
    let mut places: Vec<usize> = (0..evidence.headings.len()).filter(could_be).collect();
    crate::order::by(&mut places, |&place| -is_named(place).unwrap_or(0.0));
    let repeats = |label: Option<usize>| {
        let key = |row: usize| {
            grid.cell(row, date).to_text() + "\t" + &label.map_or(Cell::Empty, |place| grid.cell(row, place)).to_text()
        };
        rows.len() - rows.clone().map(key).collect::<HashSet<_>>().len()
    };
    let repeated = places.first().map(|_| repeats(None)).filter(|&repeated| 10 * repeated > rows.len())?;
    let place = places.into_iter().take(5).find(|&place| 10 * repeats(Some(place)) < repeated)?;
    Some(Used::new(ASSET, place, if is_named(place).is_some() { Reason::Header } else { Reason::Cells }))
}

/// One asset's entries: a date, a value, and the row of the file.
struct Entries {
    found: Found,
    entries: Vec<(Date, f64, u32)>,
}

fn dates_of(found: &Found) -> &[Option<Date>] {
    if let Values::Dates(dates) = &found.values { dates } else { &[] }
}

/// In long form an asset has one row a day; beside its own dates, a value needs its date.
pub fn check(table: &Rows, layout: Layout, findings: &mut Findings) {
    let mut dates: &[Option<Date>] = &[];
    for found in &table.found {
        match (&found.values, layout) {
            (Values::Dates(own), _) => dates = own,
            (Values::Text { .. }, Layout::LongForm) => {
                let mut seen = HashSet::new();
                for (row, (date, asset)) in dates.iter().zip(table.texts(ASSET.name)).enumerate() {
                    if date.is_some_and(|date| !seen.insert(format!("{} {}", date.to_julian_day(), fold(&asset)))) {
                        findings.fault(row, || table.fault(row, table.found[0].place, message!("repeated_row")));
                    }
                }
            }
            (Values::Numbers(values), Layout::DatesApart) => {
                let is_undated = |&row: &usize| dates.get(row) == Some(&None) && !values[row].is_nan();
                for row in (0..values.len()).filter(is_undated) {
                    findings.fault(row, || table.fault(row, found.place, message!("value_without_date")));
                }
            }
            _ => {}
        }
    }
}

/// Makes one row of each date, from the earliest, with a column for each asset.
pub fn join(table: &mut Rows, layout: Layout) -> Result<()> {
    let labels: Vec<String> = table.texts(ASSET.name).filter(|_| layout == Layout::LongForm).collect();
    let (mut assets, mut places) = (Vec::<Entries>::new(), HashMap::new());
    let (all, mut dates) = (std::mem::take(&mut table.found), &[][..]);
    for found in &all {
        let Values::Numbers(values) = &found.values else {
            dates = if dates_of(found).is_empty() { dates } else { dates_of(found) };
            continue;
        };
        for (row, (date, &value)) in dates.iter().zip(values).enumerate() {
            let name = labels.get(row).unwrap_or(&found.name);
            let place = *places.entry(fold(name)).or_insert(assets.len());
            if place == assets.len() {
                table.field.require(place < MOST_COLUMNS, too_large)?;
                let found = Found { name: name.clone(), is_other: true, ..found.without_values() };
                assets.push(Entries { found, entries: Vec::new() });
            }
            assets[place].entries.extend(date.map(|date| (date, value, table.rows[row])));
        }
    }
    let mut days: Vec<f64> =
        assets.iter().flat_map(|asset| &asset.entries).map(|entry| entry.0.to_julian_day().into()).collect();
    crate::order::ascending(&mut days);
    days.dedup();
    table.field.require(days.len().saturating_mul(assets.len()) <= MOST_CELLS, too_large)?;
    let first = all.first().ok_or_else(|| table.field.refuse(message!("empty_table")))?;
    let dates = days.iter().map(|&day| Date::from_julian_day(day as i32).ok()).collect();
    table.found.push(Found { values: Values::Dates(dates), ..first.without_values() });
    table.rows = vec![u32::MAX; days.len()];
    for Entries { found, entries } in assets {
        let (mut values, mut own_rows) = (vec![f64::NAN; days.len()], vec![None; days.len()]);
        for (date, value, row) in entries {
            let day = days.partition_point(|&day| day < date.to_julian_day().into());
            (values[day], own_rows[day], table.rows[day]) = (value, Some(row), table.rows[day].min(row));
        }
        table.found.push(Found { values: Values::Numbers(values), own_rows, ..found });
    }
    Ok(())
}
