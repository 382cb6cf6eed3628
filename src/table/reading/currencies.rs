//! Two currencies never add up.

use super::Reader;
use crate::{
    message::message,
    table::{
        Kind,
        cells::{Cell, Currency},
        findings::{Fault, Findings},
        mapping::{Mapping, Reason},
        roles::{ORIGINAL, Used},
        rows::{Found, Values},
    },
};

const MOST_CURRENCIES: usize = 200;

fn code(name: &str) -> String {
    Currency::named(name).map_or_else(|| name.to_uppercase(), |currency| currency.code().to_owned())
}

/// The currency of each row, as its place among `codes`.
#[derive(Default)]
struct Tally {
    codes: Vec<String>,
    counts: Vec<usize>,
    rows: Vec<Option<u8>>,
}

impl Tally {
    fn of<'a>(names: impl Iterator<Item = Cell<'a>>) -> Self {
        let (mut tally, mut last) = (Self::default(), None);
        for name in names {
            let index = (name != Cell::Empty).then(|| match last {
                Some((same, index)) if same == name => index,
                _ => {
                    let code = code(&name.to_text());
                    let index = tally
                        .codes
                        .iter()
                        .position(|known| *known == code)
                        .unwrap_or(tally.codes.len())
                        .min(MOST_CURRENCIES);
                    if index == tally.codes.len() {
                        tally.codes.push(code);
                        tally.counts.push(0);
                    }
                    last.insert((name, index)).1
                }
            });
            index.inspect(|&index| tally.counts[index] += 1);
            tally.rows.push(index.map(|index| index as u8));
        }
        tally
    }
}

/// Converts by the user's `rates`, and makes a fault of the rows that are still in a second currency.
pub fn unify(reader: &Reader<'_>, found: &mut [Found], mapping: &mut Mapping, findings: &mut Findings) {
    let (table, headings) = (reader.table, reader.evidence.headings);
    // Where nothing is added across rows, each row may have its own currency.
    let adds_up = reader.evidence.shape.columns.iter().any(|column| column.kind == Kind::Currency);
    let column = reader.used.iter().find(|used| used.column.kind == Kind::Currency);
    let by_column = column.map(|used| Tally::of((0..table.len()).map(|row| table.cell(row, used.place))));
    let amounts: Vec<&Used> = reader.used.iter().filter(|used| used.column.kind == Kind::Amount).collect();
    let is_converted = |used: &Used| headings[used.place].currency.is_some() || used.reason == Reason::Converted;
    for &used in &amounts {
        let Some(index) = found.iter().position(|found| found.place == used.place) else { continue };
        let (heading, about) = (&headings[used.place], &mut mapping.columns[index]);
        let by_cells = Tally::of(
            found[index]
                .currencies
                .iter()
                .map(|currency| currency.map_or(Cell::Empty, |currency| Cell::Text(currency.code()))),
        );
        let mut from = column.zip(by_column.as_ref()).filter(|_| !is_converted(used));
        if let Some((currencies, tally)) =
            from.filter(|(_, tally)| tally.codes.len() > 1 && reader.source.rates.is_empty())
        {
            let is_original = |place: usize| headings[place].has_any(ORIGINAL);
            let has_original_amounts = (0..headings.len())
                .any(|place| is_original(place) && reader.evidence.profiles[place].is_numeric() && place != used.place);
            let is_of_another = !is_original(used.place) && (is_original(currencies.place) || has_original_amounts);
            if is_of_another || by_cells.codes.len() == 1 && by_cells.counts[0] == table.len() {
                let reason = || {
                    message!(
                        "currency_doubt",
                        column = &heading.text,
                        other = &headings[currencies.place].text,
                        currencies = &tally.codes.join(", ")
                    )
                };
                findings.notes.extend((!has_original_amounts).then(reason));
                from = None;
            }
        }
        let (place, tally) = match from {
            Some((currencies, tally)) if tally.codes.len() >= by_cells.codes.len() => (currencies.place, tally),
            _ => (used.place, &by_cells),
        };
        let rate = |code: &String| {
            reader.source.rates.iter().find(|(name, _)| self::code(name) == *code).map(|(_, &rate)| rate)
        };
        let rates: Vec<Option<f64>> = tally.codes.iter().map(rate).collect();
        let kept =
            (0..rates.len()).rev().filter(|&index| rates[index].is_none()).max_by_key(|&index| tally.counts[index]);
        about.currency =
            kept.map(|kept| tally.codes[kept].clone()).or(heading.currency.map(|currency| currency.code().to_owned()));
        let Values::Numbers(values) = &mut found[index].values else { continue };
        let foreign = |index: usize| rates[index].is_none() && Some(index) != kept;
        let mut strays = Vec::new();
        for (row, index) in tally.rows.iter().enumerate().filter_map(|(row, index)| Some((row, usize::from((*index)?))))
        {
            values[row] *= rates[index].unwrap_or(1.0);
            strays.extend((adds_up && foreign(index) && values[row].abs() > 0.0).then_some(row as u32));
        }
        let is_told = findings
            .faults
            .iter()
            .any(|fault| fault.problem.code() == "mixed_currency" && fault.column == table.headers[place]);
        if let Some((&first, kept)) = strays.first().zip(kept).filter(|_| !is_told) {
            let others: Vec<String> =
                (0..rates.len()).filter(|&index| foreign(index)).map(|index| tally.codes[index].clone()).collect();
            let reason = message!(
                "mixed_currency",
                first = &tally.codes[kept],
                other = &others.join(", "),
                count = strays.len()
            );
            let choices = [vec![tally.codes[kept].clone()], others].concat();
            findings.faults.push(Fault { count: strays.len(), choices, ..table.fault(first as usize, place, reason) });
        }
        findings.bad_rows.append(&mut strays);
    }
    let named = mapping.columns.iter().filter_map(|column| Some((&column.header, column.currency.as_ref()?)));
    let clash =
        named.clone().next().and_then(|first| Some((first, named.into_iter().find(|other| other.1 != first.1)?)));
    findings.notes.extend(clash.map(|(first, other)| {
        message!("currencies_differ", column = first.0, first = first.1, other_column = other.0, other = other.1)
    }));
}
