//! The time that losses are counted over.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use time::{Date, Month};

use crate::{
    field::Field,
    message::{Result, message},
    table::of_iso,
};

pub const DAYS_A_YEAR: f64 = 365.25;
const YEARS: [f64; 2] = [1800.0, 2200.0];

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Period {
    #[default]
    Year,
    Month,
}

impl Period {
    pub fn a_year(self) -> u32 {
        if self == Self::Month { 12 } else { 1 }
    }

    /// Counted from year 0.
    pub fn number(self, date: Date) -> u32 {
        let months = if self == Self::Month { u32::from(u8::from(date.month())) - 1 } else { 0 };
        self.a_year() * date.year().unsigned_abs() + months
    }

    pub fn span(self, number: u32) -> Span {
        let first_day = |number: u32| {
            let month = Month::January.nth_next((number % self.a_year()) as u8);
            Date::from_calendar_date((number / self.a_year()) as i32, month, 1).ok()
        };
        Span {
            from: first_day(number).unwrap_or(Date::MAX),
            to: first_day(number + 1).and_then(Date::previous_day).unwrap_or(Date::MAX),
        }
    }

    pub fn label(self, number: u32) -> String {
        if self == Self::Month { format!("{}-{:02}", number / 12, number % 12 + 1) } else { number.to_string() }
    }
}

/// Calendar years, or else dates; both ends are included. Time without losses still counts.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LossPeriod {
    pub first_year: Option<f64>,
    pub last_year: Option<f64>,
    /// As 2019-07-01.
    pub from: Option<String>,
    pub to: Option<String>,
}

impl LossPeriod {
    pub fn span(&self, field: &Field) -> Result<Span> {
        let missing = |name: &str| field.key(name).refuse(message!("missing_field", name = name));
        if self.from.is_none() && self.to.is_none() {
            let year = |name: &str, year: Option<f64>, least: f64| {
                let year = year.ok_or_else(|| missing(name))?;
                field.key(name).whole_within(year, least, YEARS[1]).map(|()| Period::Year.span(year as u32))
            };
            let from = year("first_year", self.first_year, YEARS[0])?.from;
            return Ok(Span { from, to: year("last_year", self.last_year, from.year().into())?.to });
        }
        let has_years = self.first_year.or(self.last_year).is_some();
        field.require(!has_years, || message!("one_of_two", first = "first_year", second = "from"))?;
        let day = |name: &str, text: &Option<String>| {
            let date = of_iso(text.as_ref().ok_or_else(|| missing(name))?);
            let date = date.filter(|date| (YEARS[0]..=YEARS[1]).contains(&date.year().into()));
            date.ok_or_else(|| field.key(name).refuse(message!("not_a_day")))
        };
        let span = Span { from: day("from", &self.from)?, to: day("to", &self.to)? };
        field.key("to").require(span.from <= span.to, || message!("ends_before_start")).map(|()| span)
    }
}

/// Days, both ends included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub from: Date,
    pub to: Date,
}

impl Span {
    /// The whole periods that hold these dates.
    pub fn around(dates: impl Iterator<Item = Date> + Clone, period: Period) -> Option<Self> {
        let of = |date| period.span(period.number(date));
        Some(Self { from: of(dates.clone().min()?).from, to: of(dates.max()?).to })
    }

    pub fn numbers(self, period: Period) -> std::ops::RangeInclusive<u32> {
        period.number(self.from)..=period.number(self.to)
    }

    /// How much of one of its periods it covers: 1, or else its days there over those of a mean period.
    pub fn share(self, period: Period, number: u32) -> f64 {
        let whole = period.span(number);
        let part = Self { from: whole.from.max(self.from), to: whole.to.min(self.to) };
        let days = (part.to - part.from).whole_days() as f64 + 1.0;
        if part == whole { 1.0 } else { days * f64::from(period.a_year()) / DAYS_A_YEAR }
    }

    /// Tells whether a date lies within. If all of `dates` are firsts of a year or a month, each stands for all of it.
    pub fn holding(self, mut dates: impl Iterator<Item = Date> + Clone) -> impl Fn(Date) -> bool {
        let period = if dates.clone().all(|date| date.ordinal() == 1) { Period::Year } else { Period::Month };
        let from =
            if dates.all(|date| date.day() == 1) { period.span(period.number(self.from)).from } else { self.from };
        move |date| (from..=self.to).contains(&date)
    }
}
