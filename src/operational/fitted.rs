//! What a model remembers of the fit that it came from.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::cell::Cell;
use crate::{
    analysis::KeyFigure,
    field::{Field, MOST_LEVELS},
    message::{Message, Result, message, significant},
};

/// Beyond this ratio of its ends, a range says more than the figure within it.
const WIDE: f64 = 3.0;

/// Written by `loss_fit`. It changes no figure, and is passed over once a frequency or a severity is edited.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FitOrigin {
    /// The name of the register or of its model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The losses fitted, and the years that they cover.
    pub events: f64,
    pub years: f64,
    /// Whether the fit warned that it does not describe the losses.
    #[serde(default)]
    pub is_doubted: bool,
    /// Of the cells' VaRs added up, before insurance.
    pub levels: Vec<FitRange>,
    /// Of the frequencies and severities as they were fitted.
    pub fingerprint: String,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FitRange {
    pub level: f64,
    pub var: f64,
    /// What the data allow, at 95%. Null if the fit skipped its bootstrap.
    pub var_interval: Option<[f64; 2]>,
    /// Null also if the data allow an infinite mean.
    pub unexpected_loss_interval: Option<[f64; 2]>,
}

/// A fit whose parameters are still those of the model.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct FitCarried {
    pub source: Option<String>,
    pub events: f64,
    pub years: f64,
    pub is_doubted: bool,
    /// Of the cells' VaRs added up, before insurance.
    pub levels: Vec<FitRange>,
    /// False once insurance or dependence makes the model's VaR another figure, which is about as unsure.
    pub is_same_figure: bool,
}

impl FitOrigin {
    pub fn check(&self, field: &Field) -> Result<()> {
        field.key("events").not_negative(self.events)?;
        field.key("years").not_negative(self.years)?;
        field.key("levels").count(self.levels.len(), 0, MOST_LEVELS)
    }

    pub fn carried(&self, cells: &[Cell], is_same_figure: bool) -> Option<FitCarried> {
        let Self { source, events, years, is_doubted, levels, .. } = self.clone();
        let carried = FitCarried { source, events, years, is_doubted, levels, is_same_figure };
        (self.fingerprint == fingerprint(cells)).then_some(carried)
    }
}

impl FitCarried {
    /// The range of the model's own VaR at this level.
    pub fn at(&self, level: f64) -> Option<&FitRange> {
        self.levels.iter().find(|range| self.is_same_figure && (range.level - level).abs() < 1e-12)
    }

    pub fn give_range(&self, figure: &mut KeyFigure) {
        figure.interval = figure.level.and_then(|level| self.at(level)).and_then(|range| match figure.name {
            "var" => range.var_interval,
            "capital_at_risk" => range.unexpected_loss_interval,
            _ => None,
        });
    }

    pub fn warnings(&self) -> impl Iterator<Item = Message> {
        let wide = widest(&self.levels)
            .map(|(level, [low, high])| message!("wide_interval.carried", level = level, low = low, high = high));
        self.is_doubted.then(|| message!("fit_doubted")).into_iter().chain(wide)
    }
}

/// The last level whose range is wide, and that range to two digits.
pub fn widest(ranges: &[FitRange]) -> Option<(f64, [f64; 2])> {
    let mut ranges = ranges.iter().filter_map(|range| Some((range.level, range.var_interval?)));
    let (level, ends) = ranges.rfind(|(_, [low, high])| *high > WIDE * low)?;
    Some((level, ends.map(|end| significant(end, 2))))
}

/// FNV-1a over the names and numbers of the cells' laws, in any order of cells. Numbers count to seven digits, so that
/// a journey through text cannot change it.
pub fn fingerprint(cells: &[Cell]) -> String {
    fn add(hash: u64, bytes: &[u8]) -> u64 {
        bytes.iter().fold(hash, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
    }
    fn of(hash: u64, value: &Value) -> u64 {
        match value {
            Value::Object(fields) => {
                let each = fields.iter().map(|(name, field)| of(add(hash, name.as_bytes()), field));
                each.fold(0, u64::wrapping_add)
            }
            Value::Array(items) => items.iter().fold(hash, of),
            other => add(hash, &(other.as_f64().unwrap_or(0.0) as f32).to_le_bytes()),
        }
    }
    let of_cell = |cell: &Cell| {
        of(0xcbf2_9ce4_8422_2325, &serde_json::to_value((cell.frequency, &cell.severity)).unwrap_or_default())
    };
    format!("{:016x}", cells.iter().map(of_cell).fold(0, u64::wrapping_add))
}
