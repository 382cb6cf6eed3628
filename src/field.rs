//! The place of a value in the model, and the checks that refuse it by that place.

use crate::message::{Error, Message, Result, message};

/// Amounts beyond these would overflow once they are squared and summed.
pub const LARGEST_AMOUNT: f64 = 1e60;
pub const SMALLEST_AMOUNT: f64 = 1e-60;
/// Further out, round-off swamps the tail on any grid.
const HIGHEST_LEVEL: f64 = 0.999_999_999;
pub const MOST_LEVELS: usize = 50;

#[derive(Clone, Debug, Default)]
pub struct Field(String);

impl Field {
    pub fn key(&self, name: &str) -> Self {
        Self(if self.0.is_empty() { name.to_owned() } else { format!("{}.{name}", self.0) })
    }

    pub fn item(&self, index: usize) -> Self {
        Self(format!("{}[{index}]", self.0))
    }

    pub fn path(&self) -> &str {
        &self.0
    }

    pub fn refuse(&self, reason: Message) -> Error {
        Error::new(&self.0, reason)
    }

    pub fn require(&self, holds: bool, reason: impl FnOnce() -> Message) -> Result<()> {
        if holds { Ok(()) } else { Err(self.refuse(reason())) }
    }

    pub fn within(&self, value: f64, low: f64, high: f64) -> Result<()> {
        self.require((low..=high).contains(&value), || message!("out_of_range", value = value, low = low, high = high))
    }

    pub fn positive(&self, value: f64) -> Result<()> {
        self.require(value > 0.0, || message!("not_positive", value = value))?;
        self.within(value, SMALLEST_AMOUNT, LARGEST_AMOUNT)
    }

    pub fn positive_within(&self, value: f64, low: f64, high: f64) -> Result<()> {
        self.require(value > 0.0, || message!("not_positive", value = value))?;
        self.within(value, low, high)
    }

    pub fn not_negative(&self, value: f64) -> Result<()> {
        self.require(value >= 0.0, || message!("negative", value = value))?;
        self.within(value, 0.0, LARGEST_AMOUNT)
    }

    /// Nothing, or an amount that is neither too small nor too large to compute with.
    pub fn amount(&self, value: f64) -> Result<()> {
        self.not_negative(value)?;
        if value == 0.0 { Ok(()) } else { self.positive(value) }
    }

    pub fn signed(&self, value: f64) -> Result<()> {
        self.within(value, -LARGEST_AMOUNT, LARGEST_AMOUNT)
    }

    pub fn whole_within(&self, value: f64, low: f64, high: f64) -> Result<()> {
        self.require(value.fract() == 0.0, || message!("not_whole"))?;
        self.within(value, low, high)
    }

    /// No two items of this list have one name under `key`.
    pub fn distinct<'a>(&self, names: impl Iterator<Item = &'a String>, key: &str) -> Result<()> {
        let mut seen = std::collections::HashSet::new();
        names.enumerate().try_for_each(|(index, name)| {
            self.item(index).key(key).require(seen.insert(name), || message!("repeated_name", name = name))
        })
    }

    /// Each key of this map is one of `known`.
    pub fn known_keys<'a>(&self, mut keys: impl Iterator<Item = &'a String>, known: &[String]) -> Result<()> {
        keys.try_for_each(|name| {
            self.key(name)
                .require(known.contains(name), || message!("unknown_choice", name = name, known = &known.join(", ")))
        })
    }

    pub fn fraction(&self, value: f64) -> Result<()> {
        self.require((0.0..=1.0).contains(&value), || message!("not_fraction", value = value))
    }

    pub fn level(&self, value: f64) -> Result<()> {
        self.require(value > 0.0 && value < 1.0, || message!("not_level", value = value))?;
        self.within(value, 0.0, HIGHEST_LEVEL)
    }

    pub fn levels(&self, levels: &[f64]) -> Result<()> {
        self.count(levels.len(), 1, MOST_LEVELS)?;
        levels.iter().enumerate().try_for_each(|(index, &level)| self.item(index).level(level))
    }

    pub fn count(&self, count: usize, least: usize, most: usize) -> Result<()> {
        self.require(count >= least, || message!("too_few", count = count, least = least))?;
        self.require(count <= most, || message!("too_many", count = count, most = most))
    }
}
