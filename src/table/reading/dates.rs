//! Decides from a whole column how its dates are written, and reads them.

use time::Date;

use super::Reader;
use crate::{
    message::{Message, message},
    table::{
        DateOrder,
        cells::{
            Cell,
            dates::{self, MonthAndNumber, iso},
        },
        findings::{Findings, Question},
        mapping::{ColumnMapping, Layout},
        profile::is_gap,
        roles::Used,
    },
};

/// No few stray cells can overturn such a lead, and they will be named when they are read.
const SAFE_LEAD: usize = 200;
const SAMPLED: usize = 2000;

impl Reader<'_> {
    pub(super) fn dates(
        &self,
        used: &Used,
        layout: Layout,
        about: &mut ColumnMapping,
        findings: &mut Findings,
    ) -> Vec<Option<Date>> {
        let (table, place) = (self.table, used.place);
        let year = self.year_lacking(place, findings);
        about.dates = self.source.dates.or_else(|| self.order(place, findings));
        let order = about.dates.unwrap_or(DateOrder::DayFirst);
        let read = |cell: Cell<'_>| match year.and_then(|year| Some((year, short_form(cell)?))) {
            Some((year, MonthAndNumber { month, number, .. })) => dates::date(year, month, number),
            None => dates::of_cell(cell, order),
        };
        let dates: Vec<Option<Date>> = (0..table.len()).map(|row| read(table.cell(row, place))).collect();
        // Dates are all there or all absent, except that an asset beside its own dates may end early.
        let needs_all = used.column.is_required
            || !used.column.kind.is_numeric() && layout != Layout::DatesApart && dates.iter().any(Option::is_some);
        for row in (0..table.len()).filter(|&row| dates[row].is_none()) {
            match table.cell(row, place) {
                Cell::Empty if needs_all => findings.fault(row, || table.fault(row, place, message!("empty_cell"))),
                cell if cell == Cell::Empty || layout == Layout::DatesApart && is_gap(cell) => {}
                _ => findings.fault(row, || table.fault(row, place, message!("not_date"))),
            }
        }
        if used.column.is_unique && findings.questions.is_empty() {
            self.find_repeats(
                used,
                dates.iter().map(|date| date.map_or(f64::NAN, |date| date.to_julian_day().into())),
                findings,
            );
        }
        dates
    }

    fn ask(&self, row: usize, place: usize, reason: Message, setting: &str, answers: &[&str]) -> Question {
        let answers = answers.iter().map(|&answer| answer.to_owned()).collect();
        Question::new(self.table.refuse_at(row, Some(place), "", reason), &[setting], answers)
    }

    /// The year to give to dates such as `14-Jan`. `Jan-14` may be a month of 2014 as well.
    fn year_lacking(&self, place: usize, findings: &mut Findings) -> Option<u32> {
        let short: Vec<(usize, MonthAndNumber)> = (0..self.table.len())
            .take(SAMPLED)
            .filter_map(|row| Some((row, short_form(self.table.cell(row, place))?)))
            .collect();
        let &(first, _) = short.first()?;
        let months: Vec<f64> =
            short.iter().map(|(_, cell)| f64::from(12 * ((cell.number + 50) % 100) + cell.month)).collect();
        let mut numbers: Vec<f64> = short.iter().map(|(_, cell)| f64::from((cell.number + 50) % 100)).collect();
        crate::order::ascending(&mut numbers);
        numbers.dedup();
        // Years follow one another and repeat; days spread over the month, and run on within one.
        let is_unbroken = numbers[numbers.len() - 1] - numbers[0] < numbers.len() as f64;
        let are_years = short.iter().any(|(_, cell)| cell.number > 31)
            || is_unbroken
                && numbers.len() <= 25
                && (short.len() >= 2 * numbers.len()
                    || is_monotonic(&months) && short.windows(2).any(|pair| pair[0].1.month != pair[1].1.month));
        let is_told = matches!(self.source.dates, Some(DateOrder::MonthFirst | DateOrder::YearFirst));
        if self.source.year.is_some() || is_told || are_years && short.iter().all(|(_, cell)| cell.could_be_year) {
            return self.source.year;
        }
        findings.questions.push(self.ask(first, place, message!("date_without_year"), "year", &[]));
        // A leap year meanwhile, so that no day is listed as bad.
        Some(2000)
    }

    /// None where every order reads the column alike.
    fn order(&self, place: usize, findings: &mut Findings) -> Option<DateOrder> {
        let (mut counts, mut differs, mut sample) = ([0; 3], [None; 3], Vec::new());
        for row in 0..self.table.len() {
            let Cell::Text(text) = self.table.cell(row, place) else { continue };
            if dates::of_iso(text).is_some() {
                continue;
            }
            let read = DateOrder::ALL.map(|order| dates::parse(text, order));
            for way in 0..3 {
                counts[way] += usize::from(read[way].is_some());
                differs[way] =
                    differs[way].or(read[way].zip(read[(way + 1) % 3]).filter(|pair| pair.0 != pair.1).map(|_| row));
            }
            sample.extend((sample.len() < SAMPLED).then_some((row, read)));
            if sample.len() == SAMPLED && counts[0].abs_diff(counts[1]) > SAFE_LEAD {
                break;
            }
        }
        let [day_first, month_first, year_first] = counts;
        if year_first > day_first.max(month_first) {
            return Some(DateOrder::YearFirst);
        }
        let decided =
            || sample.iter().find_map(|(_, read)| (0..2).find(|&way| read[way].is_some() && read[1 - way].is_none()));
        let way = if day_first == month_first { decided() } else { Some(usize::from(month_first > day_first)) };
        let rival = way.unwrap_or(0);
        let rivalled =
            sample.iter().find(|(_, read)| read[2].is_some() && read[rival].is_some() && read[2] != read[rival]);
        let show = |read: &[Option<Date>; 3], way: usize| read[way].map(iso).unwrap_or_default();
        if let Some((row, read)) = rivalled.filter(|(row, _)| {
            year_first == counts[rival] && self.may_start_with_year(&sample, rival, self.table.cell(*row, place))
        }) {
            let reason = message!(
                "ambiguous_year",
                year_first = &show(read, 2),
                day_first = &show(read, 0),
                month_first = &show(read, 1),
                year_last = &show(read, rival)
            );
            let answers = [
                Some("year_first"),
                (way != Some(1)).then_some("day_first"),
                (way != Some(0) && differs[0].is_some() || way == Some(1)).then_some("month_first"),
            ];
            findings.questions.push(self.ask(
                *row,
                place,
                reason,
                "dates",
                &answers.into_iter().flatten().collect::<Vec<_>>(),
            ));
            return Some(DateOrder::YearFirst);
        }
        if let (None, Some(row)) = (way, differs[0]) {
            let read = DateOrder::ALL.map(|order| dates::of_cell(self.table.cell(row, place), order));
            let reason = message!("ambiguous_dates", day_first = &show(&read, 0), month_first = &show(&read, 1));
            findings.questions.push(self.ask(row, place, reason, "dates", &["day_first", "month_first"]));
        }
        way.or(rivalled.map(|_| 0)).map(|way| DateOrder::ALL[way])
    }

    /// Any date of two-digit parts could. Days taken for years scatter a table over decades, and undo its order.
    fn may_start_with_year(&self, sample: &[(usize, [Option<Date>; 3])], rival: usize, example: Cell<'_>) -> bool {
        let [early, late] = [2, rival].map(|way| {
            let days: Vec<f64> =
                sample.iter().filter_map(|(_, read)| Some(read[way]?.to_julian_day().into())).collect();
            (
                is_monotonic(&days),
                days.iter().fold(f64::MIN, |a, &b| a.max(b)) - days.iter().fold(f64::MAX, |a, &b| a.min(b)),
            )
        });
        let has_dashes = example.to_text().contains('-');
        match (early.0, late.0) {
            (false, true) => false,
            (true, true) => {
                has_dashes && early.1 < late.1
                    || sample.len() >= 5 && 20.0 * early.1 < late.1 && early.1 > sample.len() as f64
            }
            (true, false) => sample.len() >= 5 || early.1 < late.1,
            (false, false) => early.1 < late.1,
        }
    }
}

fn short_form(cell: Cell<'_>) -> Option<MonthAndNumber> {
    let Cell::Text(text) = cell else { return None };
    dates::month_and_number(text)
}

fn is_monotonic(values: &[f64]) -> bool {
    values.windows(2).all(|pair| pair[0] <= pair[1]) || values.windows(2).all(|pair| pair[0] >= pair[1])
}
