//! The scale of a table's amounts, where it is not in their header.

use crate::{
    message::message,
    table::{
        Kind, Unit,
        cells::Cell,
        findings::Findings,
        header::Header,
        heading::{Heading, scale_in_title},
        mapping::{Mapping, RowKind},
        roles::Evidence,
    },
};

const TITLE_ROWS: usize = 60;
const FOOTER_ROWS: usize = 20;
const UNIT_HEADERS: &str = "unit units unita uom scale scala multiplier currency ccy valuta divisa";

/// "In thousands of euros" may stand in a column of its own, over the table, under it, or in the sheet's name.
pub fn stated_elsewhere(
    evidence: &Evidence<'_>,
    header: &Header,
    mapping: &Mapping,
    findings: &mut Findings,
) -> Option<Unit> {
    let grid = evidence.grid;
    let is_note = |row: &usize| {
        mapping.left_out.iter().any(|group| group.reason == RowKind::Note && group.lines.contains(&grid.line(*row)))
    };
    let footer = (grid.len().saturating_sub(FOOTER_ROWS)..grid.len()).filter(is_note);
    let mut rows = (0..header.rows.start).rev().take(TITLE_ROWS).chain(footer);
    let text = |row: usize| grid.filled(row).take(8).map(Cell::to_text).collect::<Vec<_>>().join(" ");
    in_a_column(evidence, findings)
        .or_else(|| rows.find_map(|row| scale_in_title(&text(row))))
        .or_else(|| scale_in_title(&grid.sheet_name))
}

fn in_a_column(evidence: &Evidence<'_>, findings: &mut Findings) -> Option<Unit> {
    let has_amounts = evidence.shape.columns.iter().any(|column| column.kind == Kind::Amount);
    let scale = |cell: &Cell<'_>| {
        let heading = Heading::of(&cell.to_text());
        heading.is_only_units().then(|| heading.unit(Kind::Amount).unwrap_or_default())
    };
    let columns = evidence.headings.iter().zip(&evidence.profiles).filter(|_| has_amounts && !evidence.is_inline);
    for (heading, profile) in
        columns.filter(|(heading, profile)| heading.has_any(UNIT_HEADERS) && profile.distinct < 10)
    {
        let Some(units) = profile.cells.iter().map(scale).collect::<Option<Vec<Unit>>>() else { continue };
        let Some(&unit) = units.iter().find(|&&unit| unit != Unit::Plain) else { continue };
        if units.iter().all(|&other| other == unit) {
            return Some(unit);
        }
        findings.notes.push(message!("units_by_row", column = &heading.text));
    }
    None
}
