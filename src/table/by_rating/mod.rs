//! A block of rates with a row for each rating: a transition matrix, or forward rates. Its header and its labels may
//! be numbers, or absent, so it is found by where the figures lie.

mod block;

use self::block::Block;
use super::{
    Column, DecimalMark, Host, Kind, Mapping, Shape, TableSource, Unit,
    cells::{Grid, numbers},
    extras,
    file::Sheets,
    findings::{Fault, Findings, Question},
    heading::Heading,
    mapping::{ColumnMapping, Layout, Reason, RowKind, UnitFrom},
    profile::is_gap,
    reading::notation::{self, Verdict},
    rows::in_table,
    settings::ALL_OTHERS,
};
use crate::{
    field::Field,
    message::{Message, Result, message},
};

const SHAPE: Shape = Shape {
    columns: &[Column::optional("rating", Kind::Text, &["from", "da", "from to", "da a"])],
    others: Some(Kind::Fraction),
};
const MOST_ROWS: usize = 200;

pub struct RatingTable {
    /// Of the columns of figures. Empty if there is no header.
    pub headings: Vec<String>,
    /// Of the rows. Empty if they have none.
    pub labels: Vec<String>,
    /// As the cells have them, with NaN for a gap.
    pub values: Vec<Vec<f64>>,
    /// Which of them were written with a per cent sign, and so are fractions already.
    is_final: Vec<Vec<bool>>,
    /// The unit that the user or the header gives.
    stated: Option<(Unit, UnitFrom)>,
    pub field: Field,
    pub(super) grid: Grid,
    pub(super) sheets: Option<Sheets>,
    pub(super) mapping: Mapping,
    pub(super) findings: Findings,
}

impl RatingTable {
    /// The table that `source`, under `key` in the analysis, names.
    pub fn open(source: &TableSource, host: &dyn Host, key: &str) -> Result<Self> {
        let field = host.field().key(key);
        Self::of_bytes(&source.bytes(host, &field)?, source, field)
    }

    pub fn of_bytes(bytes: &[u8], source: &TableSource, field: Field) -> Result<Self> {
        source.check(&SHAPE, &field)?;
        let (grid, sheets) = source.grid(bytes, &SHAPE, &field)?;
        let block = Block::find(&grid, source).ok_or_else(|| field.refuse(message!("empty_table")))?;
        field.count(block.rows.len().max(block.places.len()), 1, MOST_ROWS)?;
        let (headings, labels) = (block.headings(&grid), block.labels(&grid));
        let above = || (0..block.rows[0]).rev().take(4).flat_map(|row| grid.filled(row));
        let in_header = || {
            above().find_map(|cell| Heading::of(&cell.to_text()).unit(Kind::Return).filter(|&unit| unit != Unit::Plain))
        };
        let stated = source
            .units
            .get(ALL_OTHERS)
            .map(|&unit| (unit, UnitFrom::Chosen))
            .or_else(|| Some((in_header()?, UnitFrom::Header)));
        let mut mapping = Mapping {
            file: source.file.clone(),
            sheet: sheets.as_ref().map(|sheets| sheets.chosen.clone()),
            layout: Layout::ByRating,
            header_line: block.header.map(|row| grid.line(row)),
            header_rows: block.header.iter().len(),
            rows: block.rows.len(),
            ..Mapping::default()
        };
        for row in (block.rows[0]..grid.len()).filter(|row| !block.rows.contains(row)) {
            let reason =
                if source.leave_out.contains(&(grid.line(row) as u32)) { RowKind::Chosen } else { RowKind::Note };
            mapping.leave_out(reason, grid.line(row), || extras::describe(&grid, row));
        }
        let findings = Findings { notes: grid.notes.clone(), ..Findings::default() };
        let mut table = Self {
            headings,
            labels,
            values: Vec::new(),
            is_final: Vec::new(),
            stated,
            field,
            grid,
            sheets,
            mapping,
            findings,
        };
        table.read(&block, source);
        Ok(table)
    }

    fn read(&mut self, block: &Block, source: &TableSource) {
        let (grid, width) = (&self.grid, block.places.len());
        let at = |index: usize| (block.rows[index / width], block.places[index % width]);
        let cell = |index: usize| grid.cell(at(index).0, at(index).1);
        let header =
            |index: usize| self.headings.get(index % width).cloned().unwrap_or_else(|| format!("#{}", at(index).1 + 1));
        let refuse = |index: usize, reason: Message| {
            self.field.refuse(reason.after(in_table(grid.line(at(index).0), &header(index), &cell(index).to_text())))
        };
        let mark = source.decimal.or_else(|| match notation::decimal_mark(width * block.rows.len(), cell) {
            Verdict::Only(mark) => Some(mark),
            Verdict::Either => None,
            // No rate runs into thousands, so the one mark that is there marks the decimals.
            Verdict::Ambiguous(index) => Some(DecimalMark::BOTH[usize::from(cell(index).to_text().contains(','))]),
        });
        let mut numbers = Vec::new();
        for index in 0..width * block.rows.len() {
            let number = numbers::of_cell(cell(index), mark.unwrap_or(DecimalMark::Point));
            if number.is_none() && !is_gap(cell(index)) {
                let (problem, line) = (refuse(index, message!("not_number")), grid.line(at(index).0));
                self.findings.fault(index / width, || Fault::new(problem, line, header(index), &cell(index).to_text()));
            }
            numbers.push(number.map_or((f64::NAN, false), |number| {
                match number.format.unit.and_then(|word| word.unit(Kind::Fraction)) {
                    Some(unit) => (unit.apply(number.value), true),
                    None => (number.value, number.format.is_percent),
                }
            }));
        }
        (self.values, self.is_final) = numbers.chunks(width).map(|row| row.iter().copied().unzip()).unzip();
        let header = self.headings.join(", ");
        self.mapping.columns.push(ColumnMapping {
            role: ALL_OTHERS.to_owned(),
            header,
            reason: Reason::Numbers,
            decimal: mark,
            scale: 1.0,
            ..ColumnMapping::default()
        });
    }

    /// The numbers that were written without a unit of their own, in the columns that `counts`.
    pub fn bare(&self, counts: impl Fn(usize) -> bool) -> Vec<f64> {
        let cells =
            self.values.iter().zip(&self.is_final).flat_map(|(row, is_final)| row.iter().zip(is_final).enumerate());
        cells
            .filter(|&(place, (value, &is_final))| counts(place) && !is_final && !value.is_nan())
            .map(|(_, (&value, _))| value)
            .collect()
    }

    pub fn stated_unit(&self) -> Option<Unit> {
        self.stated.map(|stated| stated.0)
    }

    /// Turns the bare numbers into fractions.
    pub fn apply(&mut self, unit: Unit) {
        let has_bare = self.bare(|_| true).iter().any(|&value| value != 0.0);
        for (value, is_final) in self.values.iter_mut().flatten().zip(self.is_final.iter().flatten()) {
            // Rounded, so that 88.5% is 0.885 in the model too.
            *value = if *is_final || unit == Unit::Plain {
                *value
            } else {
                crate::message::significant(unit.apply(*value), 15)
            };
        }
        let from = self.stated.filter(|stated| stated.0 == unit).map_or(UnitFrom::Size, |stated| stated.1);
        for column in &mut self.mapping.columns {
            (column.unit, column.unit_from) =
                if has_bare { (unit, Some(from)) } else { (Unit::Percent, Some(UnitFrom::Cells)) };
            column.scale = column.unit.apply(1.0);
        }
    }

    pub fn ask_for_unit(&mut self, reason: Message) {
        let answers = Unit::of_kind(Kind::Fraction).iter().map(|unit| unit.name()).collect();
        self.findings.questions.push(Question::new(self.field.refuse(reason), &["units", ALL_OTHERS], answers));
    }

    pub fn note(&mut self, note: Message) {
        self.findings.notes.push(note);
    }

    pub fn leave_unused(&mut self, headings: Vec<String>) {
        self.mapping.unused = headings;
    }

    /// Refuses the bad cells and the open questions.
    pub fn require_readable(&self) -> Result<()> {
        self.findings.refusal(None).map_or(Ok(()), Err)
    }

    pub(super) fn warnings(&self) -> Vec<Message> {
        self.findings.notes.iter().cloned().chain(self.mapping.warnings()).collect()
    }

    /// Tells the report how the table was read.
    pub fn report(self, host: &dyn Host) {
        self.warnings().into_iter().for_each(|warning| host.warn_at(&self.field, warning));
        host.note_table(&self.field, Some(self.mapping));
    }
}
