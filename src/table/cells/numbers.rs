//! Numbers as spreadsheets print them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Cell, Currency, Format, text::tokens, units::UnitWord};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub const BOTH: [Self; 2] = [Self::Point, Self::Comma];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number {
    pub value: f64,
    pub format: Format,
}

pub fn is_number(text: &str) -> bool {
    DecimalMark::BOTH.into_iter().any(|mark| parse(text, mark).is_some())
}

/// Also reads a number with a unit after it, such as `18 months` or `1.2k`.
pub fn of_cell(cell: Cell<'_>, mark: DecimalMark) -> Option<Number> {
    match cell {
        Cell::Number(value, format) => Some(Number { value, format }),
        Cell::Text(text) => parse(text, mark).or_else(|| with_unit(text, mark)),
        Cell::Empty | Cell::Date(_) => None,
    }
}

pub fn of_cell_either_way(cell: Cell<'_>) -> Option<Number> {
    DecimalMark::BOTH.into_iter().find_map(|mark| of_cell(cell, mark))
}

fn with_unit(text: &str, mark: DecimalMark) -> Option<Number> {
    let (figure, rest) = text.split_at(text.rfind(|c: char| c.is_ascii_digit()).filter(|_| text.len() < 50)? + 1);
    let mut number = parse(figure, mark)?;
    for word in tokens(rest).iter().filter(|word| *word != "di") {
        match UnitWord::named(word).filter(|_| number.format.unit.is_none()) {
            Some(unit) => number.format.unit = Some(unit),
            None => number.format.currency = Some(Currency::named(word)?),
        }
    }
    number.format.unit.map(|_| number)
}

pub fn parse(text: &str, mark: DecimalMark) -> Option<Number> {
    if let Some(value) = plain(text, mark) {
        return Some(Number { value, format: Format::default() });
    }
    if let Some(value) = text.strip_suffix('€').or(text.strip_prefix('€')).and_then(|rest| plain(rest.trim(), mark))
    {
        return Some(Number { value, format: Format { currency: Some(Currency::EURO), ..Format::default() } });
    }
    // Excel marks a number kept as text with an apostrophe.
    let mut rest = text.strip_prefix('\'').unwrap_or(text);
    // Ledgers write whole euros as "1200,-", which is no minus.
    rest = rest.strip_suffix(['-', '–']).filter(|whole| whole.ends_with([',', '.'])).unwrap_or(rest);
    let (mut sign, mut is_percent, mut currency) = (None, false, None);
    while !(rest.starts_with(|c: char| c.is_ascii_digit()) && rest.ends_with(|c: char| c.is_ascii_digit())) {
        let minus = ['-', '−', '–'];
        let bracketed = rest.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
        let negated = bracketed.or_else(|| rest.strip_prefix(minus)).or_else(|| rest.strip_suffix(minus));
        rest = if let Some((inner, code)) = Currency::strip(rest).filter(|_| currency.is_none()) {
            currency = Some(code);
            inner
        } else if let Some(inner) = negated.or_else(|| rest.strip_prefix('+')).filter(|_| sign.is_none()) {
            sign = Some(if negated.is_some() { -1.0 } else { 1.0 });
            inner
        } else if let Some(inner) = rest.strip_suffix('%').filter(|_| !is_percent) {
            is_percent = true;
            inner
        } else {
            break;
        }
        .trim();
    }
    let value = sign.unwrap_or(1.0) * digits(rest, mark, if is_percent { -2 } else { 0 })?;
    value.is_finite().then_some(Number { value, format: Format { is_percent, currency, ..Format::default() } })
}

/// The usual case, quickly: up to 15 digits and a power of ten are exact, so their quotient is correctly rounded.
fn plain(text: &str, mark: DecimalMark) -> Option<f64> {
    let unsigned = Some(text.strip_prefix('-').unwrap_or(text)).filter(|rest| (1..=15).contains(&rest.len()))?;
    let (decimal, thousands) = if mark == DecimalMark::Point { (b'.', b',') } else { (b',', b'.') };
    let (bytes, mut whole, mut divisor) = (unsigned.as_bytes(), 0u64, None);
    let has_groups = |at: usize| {
        let end = bytes.iter().position(|&byte| byte == decimal).unwrap_or(bytes.len());
        at < end
            && bytes[0] != b'0'
            && (0..end).all(|at| (bytes[at] == thousands) == ((end - at) % 4 == 0))
            && end % 4 != 0
    };
    for (at, &byte) in bytes.iter().enumerate() {
        match byte {
            b'0'..=b'9' => (whole, divisor) = (10 * whole + u64::from(byte - b'0'), divisor.map(|so_far| 10 * so_far)),
            _ if byte == decimal && divisor.is_none() && at > 0 => divisor = Some(1u64),
            _ if byte == thousands && has_groups(at) => {}
            _ => return None,
        }
    }
    let size = whole as f64 / divisor.unwrap_or(1) as f64;
    Some(if unsigned.len() < text.len() { -size } else { size })
}

/// Digits with thousands marks, a decimal mark and an exponent, times 10^`power`.
fn digits(text: &str, mark: DecimalMark, power: i32) -> Option<f64> {
    let (decimal, thousands) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, i32::from(exponent.parse::<i16>().ok()?)),
        None => (text, 0),
    };
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let are_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let groups = || whole.split([thousands, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '_']);
    if !are_digits(fraction) || !groups().all(are_digits) || whole.len() + fraction.len() == 0 {
        return None;
    }
    if are_digits(whole) && mark == DecimalMark::Point && power == 0 {
        return text.parse().ok();
    }
    let sizes: Vec<usize> = groups().map(str::len).collect();
    if let [first, between @ .., last] = &sizes[..] {
        // India groups by two, but for the last three.
        let is_even = between.iter().all(|&size| size == 3) || (*first <= 2 && between.iter().all(|&size| size == 2));
        if !(1..=3).contains(first) || whole.starts_with('0') || !is_even || *last != 3 || mantissa.len() < text.len() {
            return None;
        }
    }
    format!("0{}.{fraction}e{}", groups().collect::<String>(), exponent + power).parse().ok()
}
