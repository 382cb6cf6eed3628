//! Dates in their usual spellings.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use time::{Date, Month};

use super::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[expect(clippy::enum_variant_names, reason = "models spell them so")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
    /// As in `19-01-14`. A year of four digits is found wherever it stands.
    YearFirst,
}

impl DateOrder {
    pub const ALL: [Self; 3] = [Self::DayFirst, Self::MonthFirst, Self::YearFirst];
}

const MONTHS: [[&str; 2]; 12] = [
    ["january", "gennaio"],
    ["february", "febbraio"],
    ["march", "marzo"],
    ["april", "aprile"],
    ["may", "maggio"],
    ["june", "giugno"],
    ["july", "luglio"],
    ["august", "agosto"],
    ["september", "settembre"],
    ["october", "ottobre"],
    ["november", "novembre"],
    ["december", "dicembre"],
];
const WEEKDAYS: [&str; 13] =
    ["mon", "tue", "wed", "thu", "fri", "sat", "sun", "lun", "mer", "gio", "ven", "sab", "dom"];
const YEARS: std::ops::RangeInclusive<u32> = 1800..=2200;
/// The Julian day before Excel's day 1, allowing for its 29 February 1900.
const EXCEL_EPOCH: i32 = 2_415_019;
const UNIX_EPOCH: i32 = 2_440_588;

pub fn iso(date: Date) -> String {
    format!("{:04}-{:02}-{:02}", date.year(), u8::from(date.month()), date.day())
}

pub fn date(year: u32, month: u32, day: u32) -> Option<Date> {
    let month = Month::try_from(u8::try_from(month).ok().filter(|_| YEARS.contains(&year))?).ok()?;
    Date::from_calendar_date(year as i32, month, u8::try_from(day).ok()?).ok()
}

pub fn is_date(text: &str) -> bool {
    DateOrder::ALL.into_iter().any(|order| parse(text, order).is_some())
}

pub fn of_cell(cell: Cell<'_>, order: DateOrder) -> Option<Date> {
    match cell {
        Cell::Date(date) => Some(date),
        Cell::Number(value, _) => of_number(value),
        Cell::Text(text) => parse(text, order),
        Cell::Empty => None,
    }
}

/// A year, a month written as 202001, a day as 20200131, Excel's count of days from 1927 to 2119, or Unix time.
fn of_number(value: f64) -> Option<Date> {
    let unix = |seconds: u64| Date::from_julian_day(UNIX_EPOCH + (seconds / 86_400) as i32).ok();
    match value as u64 {
        10_000..80_000 => Date::from_julian_day(EXCEL_EPOCH + value as i32).ok(),
        seconds @ 100_000_000..4_000_000_000 => unix(seconds),
        millis @ 100_000_000_000..4_000_000_000_000 => unix(millis / 1000),
        _ if value.fract() != 0.0 => None,
        stamp @ 18_000_000_000_000..22_000_000_000_000 => of_number((stamp / 1_000_000) as f64),
        micros @ 100_000_000_000_000..4_000_000_000_000_000 => unix(micros / 1_000_000),
        nanos @ 100_000_000_000_000_000..4_000_000_000_000_000_000 => unix(nanos / 1_000_000_000),
        digits @ 10_000_000..100_000_000 => {
            date(digits as u32 / 10_000, digits as u32 / 100 % 100, digits as u32 % 100)
        }
        digits @ 100_000..1_000_000 => date(digits as u32 / 100, digits as u32 % 100, 1),
        year => date(u32::try_from(year).ok()?, 1, 1),
    }
}

/// The usual case, quickly.
pub fn of_iso(text: &str) -> Option<Date> {
    let [_, _, _, _, b'-', _, _, b'-', _, _] = text.as_bytes() else { return None };
    date(text[..4].parse().ok()?, text[5..7].parse().ok()?, text[8..].parse().ok()?)
}

/// A month's name and one short number, as in `14-Jan` and `Jan 14`: a day, or a year.
pub struct MonthAndNumber {
    pub month: u32,
    pub number: u32,
    pub could_be_year: bool,
}

pub fn month_and_number(text: &str) -> Option<MonthAndNumber> {
    let Parts { numbers: [(number, digits @ 1..=2), ..], count: 1, month: Some(month) } = parts(text)? else {
        return None;
    };
    let could_be_year = digits == 2 && (number > 31 || text.starts_with(char::is_alphabetic));
    Some(MonthAndNumber { month, number: number as u32, could_be_year })
}

struct Parts {
    /// Each with the count of its digits.
    numbers: [(u64, usize); 3],
    count: usize,
    /// If it is given by name.
    month: Option<u32>,
}

fn parts(text: &str) -> Option<Parts> {
    // SAS puts a colon between the year and the hour: 14JAN2019:00:00:00.
    let is_sas =
        |start: &str| start.len() <= 9 && start.get(2..5).is_some_and(|name| name.chars().all(char::is_alphabetic));
    let text = text
        .split_once(':')
        .filter(|(start, _)| is_sas(start) && !start.contains(' '))
        .map_or(text, |(start, _)| start);
    // The time of day starts with the digits before the first colon.
    let day_part = text.split_once(':').map_or(text, |(start, _)| start.trim_end_matches(|c: char| c.is_ascii_digit()));
    let day_part = if day_part.len() < text.len() { day_part.trim_end_matches(['T', 't']) } else { day_part };
    let (mut numbers, mut count, mut month) = ([(0, 0); 3], 0, None);
    let mut rest = day_part;
    while let Some(start) = rest.find(char::is_alphanumeric) {
        let is_digits = rest[start..].starts_with(|c: char| c.is_ascii_digit());
        let length = rest[start..].find(|c: char| !c.is_alphanumeric() || c.is_ascii_digit() != is_digits);
        let (token, after) = rest[start..].split_at(length.unwrap_or(rest.len() - start));
        rest = after;
        if is_digits {
            // Italian Windows writes the time as 10.30.00.
            if count == 3 && day_part[..day_part.len() - after.len() - token.len()].contains(' ') {
                break;
            }
            *numbers.get_mut(count)? = (token.parse::<u64>().ok()?, token.len());
            count += 1;
            continue;
        }
        let word = token.to_lowercase();
        match MONTHS.iter().position(|names| word.len() >= 3 && names.iter().any(|name| name.starts_with(&word))) {
            Some(index) => month = Some(index as u32 + 1),
            None if ["st", "nd", "rd", "th", "of"].contains(&word.as_str()) || word.starts_with("marted") => {}
            None if WEEKDAYS.iter().any(|day| word.starts_with(day)) => {}
            None => return None,
        }
    }
    Some(Parts { numbers, count, month })
}

pub fn parse(text: &str, order: DateOrder) -> Option<Date> {
    if let Some(date) = of_iso(text) {
        return Some(date);
    }
    if let [_, _, b'/', _, _, b'/', _, _, _, _] = text.as_bytes()
        && let (Ok(first), Ok(second), Ok(year @ 1000..)) = (text[..2].parse(), text[3..5].parse(), text[6..].parse())
    {
        return match order {
            DateOrder::DayFirst => date(year, second, first),
            DateOrder::MonthFirst => date(year, first, second),
            DateOrder::YearFirst => None,
        };
    }
    let Parts { numbers, count, month } = parts(text)?;
    if let (None, &[(whole, _)] | &[(whole, 5 | 9 | 10), _]) = (month, &numbers[..count]) {
        return of_number(whole as f64).filter(|_| !text.starts_with('-'));
    }
    let numbers = numbers.map(|(number, digits)| (u32::try_from(number).unwrap_or(0), digits));
    let is_year_first = order == DateOrder::YearFirst;
    let year = |(year, digits): (u32, usize)| match digits {
        2 => year + if year < 50 { 2000 } else { 1900 },
        _ => year,
    };
    match (month, &numbers[..count]) {
        (Some(month), &[(year, 4), (day, _)]) => date(year, month, day),
        (Some(month), &[first, (day, 2)]) if is_year_first => date(year(first), month, day),
        (Some(month), &[(day, _), last]) => date(year(last), month, day),
        (Some(month), &[only]) => date(year(only), month, 1),
        (None, &[(year, 4), (month, _), (day, _)]) => date(year, month, day),
        (None, &[first, (month, _), (day, _)]) if is_year_first => date(year(first), month, day),
        (None, &[(day, _), (month, _), last]) if order == DateOrder::DayFirst => date(year(last), month, day),
        (None, &[(month, _), (day, _), last]) => date(year(last), month, day),
        (None, &[(year, 4), (month, 1 | 2)] | &[(month, 1 | 2), (year, 4)]) => date(year, month, 1),
        _ => None,
    }
}
