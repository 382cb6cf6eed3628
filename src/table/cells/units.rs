//! Units, and the words for them in English and Italian.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Currency;
use crate::table::Kind;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Unit {
    /// As the model wants it: a fraction, years, or whole units of money.
    #[default]
    Plain,
    Percent,
    PerMille,
    BasisPoints,
    Cents,
    Thousands,
    Millions,
    Billions,
    Quarters,
    Months,
    Weeks,
    Days,
}

/// A word may stand twice: `m` is millions of money and months of time.
const WORDS: [(Unit, &str); 12] = [
    (Unit::Percent, "% percent pct perc percento percentuale percentage pc"),
    (Unit::PerMille, "‰ permille permil"),
    (Unit::BasisPoints, "bp bps pb basispoints basispoint puntibase"),
    (Unit::Cents, "cents centesimi pence"),
    (Unit::Thousands, "k thousand thousands migliaia mila mgl migl ths thou thous thsd tsd 000 000s"),
    (Unit::Millions, "m mm mn mln mio mill million millions milioni milione"),
    (Unit::Billions, "bn bln mld mrd billion billions miliardi miliardo"),
    (Unit::Quarters, "quarters trimestri"),
    (Unit::Months, "m mm mo mos mth mths month months mese mesi"),
    (Unit::Weeks, "w wks week weeks settimane"),
    (Unit::Days, "d dd gg day days giorno giorni"),
    (Unit::Plain, "y yr yrs year years anno anni aa fraction decimal frazione decimale unit units unita"),
];

impl Unit {
    /// Multiplies and divides by whole numbers, so that 1.2% is exactly what `0.012` would be.
    pub fn apply(self, value: f64) -> f64 {
        match self {
            Self::Plain => value,
            Self::Percent | Self::Cents => value / 1e2,
            Self::PerMille => value / 1e3,
            Self::BasisPoints => value / 1e4,
            Self::Thousands => value * 1e3,
            Self::Millions => value * 1e6,
            Self::Billions => value * 1e9,
            Self::Quarters => value / 4.0,
            Self::Months => value / 12.0,
            Self::Weeks => value * 7.0 / 365.0,
            Self::Days => value / 365.0,
        }
    }

    /// The units that a column of this kind can be in.
    pub fn of_kind(kind: Kind) -> &'static [Self] {
        match kind {
            Kind::Amount => &[Self::Plain, Self::Thousands, Self::Millions, Self::Billions, Self::Cents],
            Kind::Fraction | Kind::Return => &[Self::Plain, Self::Percent, Self::BasisPoints, Self::PerMille],
            Kind::Factor => &[Self::Plain, Self::Percent],
            Kind::Years => &[Self::Plain, Self::Months, Self::Days, Self::Weeks, Self::Quarters],
            Kind::Number | Kind::Price | Kind::Date | Kind::Text | Kind::Currency => &[],
        }
    }

    pub fn name(self) -> String {
        serde_json::to_value(self).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
    }
}

/// A word for a unit: the set of the entries of `WORDS` that have it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnitWord(u16);

impl UnitWord {
    pub const PERCENT: Self = Self(1);

    /// `word` is in lower case.
    pub fn named(word: &str) -> Option<Self> {
        let has = |index: &usize| WORDS[*index].1.split(' ').any(|known| known == word);
        Some((0..WORDS.len()).filter(has).fold(0, |set, index| set | 1 << index)).filter(|&set| set > 0).map(Self)
    }

    /// As in `keur` and `eurm`.
    pub fn with_currency(word: &str) -> Option<(Self, Currency)> {
        let before = word.split_at_checked(1).filter(|(scale, code)| "kmt".contains(scale) && code.len() > 2);
        let after = word.split_at_checked(3).map(|(code, scale)| (scale, code));
        [before, after].into_iter().flatten().find_map(|(scale, code)| {
            let unit = Self::named(if scale == "t" { "k" } else { scale })?;
            unit.unit(Kind::Amount).and(Currency::named(code)).map(|currency| (unit, currency))
        })
    }

    /// What it means in a column of this kind, if anything.
    pub fn unit(self, kind: Kind) -> Option<Unit> {
        let meanings = (0..WORDS.len()).filter(|index| self.0 >> index & 1 == 1).map(|index| WORDS[index].0);
        meanings.into_iter().find(|unit| Unit::of_kind(kind).contains(unit))
    }
}
