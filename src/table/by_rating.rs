//! A block of rates with a row for each rating: a transition matrix, or forward rates. Its header and its labels may
//! be numbers, or absent, so it is found by where the figures lie.

use std::ops::Range;

use super::{
    Column, DecimalMark, Kind, Mapping, Shape, TableSource, Unit,
    cells::{
        Cell, Grid, numbers,
        text::{fold, tidy},
    },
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
    context::Context,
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
    pub fn open(source: &TableSource, context: &Context<'_>, key: &str) -> Result<Self> {
        let field = context.field.key(key);
        Self::of_bytes(&source.bytes(context, &field)?, source, field)
    }

    pub fn of_bytes(bytes: &[u8], source: &TableSource, field: Field) -> Result<Self> {
        source.check(&SHAPE, &field)?;
        let (grid, sheets) = source.grid(bytes, &SHAPE, &field)?;
        let block = Block::find(&grid, source).ok_or_else(|| field.refuse(message!("empty_table")))?;
        field.count(block.rows.len().max(block.places.len()), 1, MOST_ROWS)?;
        let text = |row: usize, place: usize| tidy(&grid.cell(row, place).to_text());
        // R writes no corner cell over the labels.
        let shift = |header: usize| {
            usize::from(
                block.labels.is_some()
                    && grid.width(header) + 1 == block.places.end
                    && grid.filled(header).count() == block.places.len(),
            )
        };
        let headings: Vec<String> = block
            .header
            .iter()
            .flat_map(|&header| block.places.clone().map(move |place| (header, place)))
            .map(|(header, place)| text(header, place - shift(header)))
            .collect();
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
        let labels = block
            .labels
            .iter()
            .flat_map(|&place| block.rows.iter().map(move |&row| (row, place)))
            .map(|(row, place)| text(row, place))
            .collect();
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
        let at = |index: usize| (block.rows[index / width], block.places.start + index % width);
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
    pub fn report(self, context: &Context<'_>) {
        context.warn_all(self.warnings());
        context.note_table(&self.field, Some(self.mapping));
    }
}

/// Where the figures lie.
struct Block {
    header: Option<usize>,
    rows: Vec<usize>,
    labels: Option<usize>,
    places: Range<usize>,
}

impl Block {
    fn find(grid: &Grid, source: &TableSource) -> Option<Self> {
        let number = |cell: Cell<'_>| {
            numbers::of_cell_either_way(cell)
                .filter(|number| number.format.unit.is_none_or(|word| word.unit(Kind::Fraction).is_some()))
        };
        let is_number = |cell: Cell<'_>| number(cell).is_some();
        let has_rates = |row: usize| {
            let figures = grid.row(row).filter(|&cell| is_number(cell)).count();
            figures > 0 && 2 * figures + 2 > grid.row(row).filter(|&cell| !is_gap(cell)).count()
        };
        // Years or grades that count up by one head the columns.
        let counts_up = |values: Vec<f64>| {
            values.first().is_some_and(|&first| first >= 1.0 && first.fract() == 0.0)
                && values.windows(2).all(|pair| pair[1] == pair[0] + 1.0)
        };
        let is_numbered = |row: usize| {
            let values: Vec<f64> = grid.row(row).filter_map(|cell| Some(number(cell)?.value)).collect();
            (values.len() > 1 || values == [1.0]) && counts_up(values) && row + 1 < grid.len() && has_rates(row + 1)
        };
        let given = source.header_line.and_then(|line| (0..grid.len()).find(|&row| grid.line(row) >= line));
        let widest = (0..grid.len()).take(MOST_ROWS).filter(|&row| has_rates(row)).map(|row| grid.width(row)).max()?;
        let from = given.map_or(0, |row| row + source.header_rows.unwrap_or(1));
        let is_start = |&row: &usize| {
            has_rates(row)
                && (2 * grid.width(row) > widest)
                && (given.is_some() || source.header_rows == Some(0) || !is_numbered(row))
        };
        let start = (from..grid.len()).find(is_start)?;
        let run: Vec<usize> = (start..grid.len()).take_while(|&row| has_rates(row)).take(2 * MOST_ROWS + 1).collect();
        let is_words = |place: usize| {
            2 * run.iter().filter(|&&row| !is_number(grid.cell(row, place)) && !is_gap(grid.cell(row, place))).count()
                >= run.len()
        };
        let first_figure =
            (0..widest).find(|&place| !is_words(place) && run.iter().any(|&row| is_number(grid.cell(row, place))))?;
        let grades: Vec<f64> =
            run.iter().filter_map(|&row| Some(number(grid.cell(row, first_figure))?.value)).collect();
        let is_graded = (0..first_figure).all(|place| !is_words(place)) && grades.len() > 1 && counts_up(grades);
        let labels =
            if is_graded { Some(first_figure) } else { (0..first_figure).rev().find(|&place| is_words(place)) };
        let mut rows: Vec<usize> = Vec::new();
        for &row in run.iter().filter(|&&row| !source.leave_out.contains(&(grid.line(row) as u32))) {
            let label = |row: usize| labels.map(|place| fold(&grid.cell(row, place).to_text()));
            match label(row) {
                // Agencies print standard deviations under each row, and longer horizons under the first table.
                Some(own) if own.is_empty() || own.starts_with("total") => {}
                Some(own) if rows.iter().any(|&earlier| label(earlier).as_ref() == Some(&own)) => break,
                _ => rows.push(row),
            }
        }
        let places = labels.map_or(first_figure, |place| place + 1)..rows.iter().map(|&row| grid.width(row)).max()?;
        let is_header = |&row: &usize| {
            2 * grid.filled(row).count() > places.len()
                && grid.width(row) + 1 >= places.end
                && !grid.filled(row).all(|cell| {
                    Heading::of(&cell.to_text()).unit(Kind::Return) == Some(Unit::Percent) && cell.to_text().len() < 4
                })
        };
        let header =
            given.or_else(|| (0..start).rev().take(3).find(is_header)).filter(|_| source.header_rows != Some(0));
        let places = places.start..places.end.max(header.map_or(0, |row| grid.width(row)));
        (!places.is_empty()).then_some(Self { header, rows, labels, places })
    }
}
