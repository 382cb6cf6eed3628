//! Decides from a whole column whether its decimals follow a point or a comma.

use super::Reader;
use crate::{
    message::{Error, Message, message},
    table::{
        DecimalMark,
        cells::{Cell, numbers},
        findings::{Findings, Question},
    },
};

/// No few stray cells can overturn such a lead, and they will be named when they are read.
const SAFE_LEAD: i64 = 200;

#[derive(Clone, Copy)]
pub enum Verdict {
    /// Both marks read it alike.
    Either,
    /// This one reads more cells.
    Only(DecimalMark),
    /// Both read as many cells, but differently, as in this row.
    Ambiguous(usize),
}

pub fn decimal_mark<'a>(count: usize, cell: impl Fn(usize) -> Cell<'a>) -> Verdict {
    let (mut lead, mut first, mut differs) = (0i64, None, None);
    for row in 0..count {
        let cell = cell(row);
        if !matches!(cell, Cell::Text(text) if text.contains(['.', ','])) {
            continue;
        }
        match DecimalMark::BOTH.map(|mark| numbers::of_cell(cell, mark)) {
            [Some(_), None] => (lead, first) = (lead + 1, first.or(Some(DecimalMark::Point))),
            [None, Some(_)] => (lead, first) = (lead - 1, first.or(Some(DecimalMark::Comma))),
            [point, comma] => differs = differs.or((point != comma).then_some(row)),
        }
        if lead.abs() > SAFE_LEAD {
            break;
        }
    }
    match lead {
        0 => first.map(Verdict::Only).or(differs.map(Verdict::Ambiguous)).unwrap_or(Verdict::Either),
        _ => Verdict::Only(DecimalMark::BOTH[usize::from(lead < 0)]),
    }
}

/// One program wrote the whole file, so a column that proves the mark settles it for its neighbours.
pub fn common_mark(verdicts: &[Verdict]) -> Option<DecimalMark> {
    let [point, comma] = DecimalMark::BOTH
        .map(|mark| verdicts.iter().any(|verdict| matches!(verdict, Verdict::Only(only) if *only == mark)));
    (point != comma).then_some(DecimalMark::BOTH[usize::from(comma)])
}

fn value(cell: Cell<'_>, mark: DecimalMark) -> f64 {
    numbers::of_cell(cell, mark).map_or(0.0, |number| number.value)
}

/// `refuse` puts the cell's place before a reason.
pub fn ask_for_mark(cell: Cell<'_>, refuse: impl FnOnce(Message) -> Error) -> Question {
    let reason =
        message!("ambiguous_decimal", point = value(cell, DecimalMark::Point), comma = value(cell, DecimalMark::Comma));
    Question::new(refuse(reason), &["decimal"], vec!["point".to_owned(), "comma".to_owned()])
}

impl Reader<'_> {
    /// None where either will do, or until the user says.
    pub(super) fn mark(
        &self,
        place: usize,
        verdict: Verdict,
        common: Option<DecimalMark>,
        findings: &mut Findings,
    ) -> Option<DecimalMark> {
        let row = match verdict {
            Verdict::Either => return self.source.decimal,
            Verdict::Only(mark) => return Some(mark),
            Verdict::Ambiguous(row) => row,
        };
        let (cell, column) = (self.table.cell(row, place), &self.table.headers[place]);
        match common {
            Some(mark) => findings.notes.push(message!(
                "decimal_from_neighbours",
                column = column,
                text = &cell.to_text(),
                value = value(cell, mark)
            )),
            None => {
                findings.questions.push(ask_for_mark(cell, |reason| self.table.refuse_at(row, Some(place), "", reason)))
            }
        }
        common
    }
}
