//! Severities as people think of them: a mean and a spread, or a typical and a rare loss.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Chance, Family, Severity};
use crate::{
    field::Field,
    message::{Result, message},
    numeric::finite,
};

/// `location` is the smallest possible loss of a `gpd`. An `exponential` reads only `mean` or `typical`.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SeverityGiven {
    Moments {
        family: Family,
        mean: f64,
        sd: f64,
        #[serde(default)]
        location: f64,
    },
    /// `typical` is the median; one loss in `one_in` exceeds `rare`.
    Quantiles {
        family: Family,
        typical: f64,
        rare: f64,
        one_in: f64,
        #[serde(default)]
        location: f64,
    },
}

impl SeverityGiven {
    /// Errors name the feature at fault directly under `field`.
    pub fn severity(&self, field: &Field) -> Result<Severity> {
        let (Self::Moments { family, location, .. } | Self::Quantiles { family, location, .. }) = *self;
        let location = if family.has_location() { location } else { 0.0 };
        field.key("location").not_negative(location)?;
        let above = |name, value: f64, least: f64| {
            field.key(name).positive(value)?;
            field.key(name).require(value > least, || message!("not_above", value = value, least = least))
        };
        let (has_shape, is_wide) = (family.parameter_count() > 1.0, family.definition().is_wider_than_exponential);
        let (severity, spread) = match *self {
            Self::Moments { mean, sd, .. } => {
                above("mean", mean, location)?;
                if has_shape {
                    above("sd", sd, if is_wide { mean } else { 0.0 })?;
                }
                (family.with_moments(mean, sd, location), "sd")
            }
            Self::Quantiles { typical, rare, one_in, .. } => {
                above("typical", typical, location)?;
                above("one_in", one_in, 2.0)?;
                if has_shape {
                    above("rare", rare, if is_wide { typical * one_in.log2() } else { typical })?;
                }
                (family.with_quantiles([typical, rare], Chance::above(1.0 / one_in), location), "rare")
            }
        };
        let usable = severity.filter(|severity| severity.check(field).is_ok());
        usable.ok_or_else(|| field.key(spread).refuse(message!("out_of_reach")))
    }
}

impl Family {
    /// The member with this mean and standard deviation. If there is none, it is None or fails `Severity::check`.
    pub fn with_moments(self, mean: f64, sd: f64, location: f64) -> Option<Severity> {
        let shapes = (self.definition().shapes_with_spread)((sd / (mean - location)).powi(2))?;
        Some(self.member(&shapes, (mean - location) / self.member(&shapes, 1.0, 0.0).law().mean(), location))
    }

    fn with_quantiles(self, amounts: [f64; 2], chance: Chance, location: f64) -> Option<Severity> {
        let [median, rare] = amounts.map(|amount| amount - location);
        let shapes = (self.definition().shapes_with_ratio)(rare / median, chance)?;
        Some(self.member(&shapes, median / self.member(&shapes, 1.0, 0.0).law().quantile(Chance::below(0.5)), location))
    }
}

/// The features of a severity; null where one is infinite.
#[derive(Debug, Serialize, JsonSchema)]
pub struct SeveritySketch {
    pub mean: Option<f64>,
    pub sd: Option<f64>,
    pub median: f64,
    pub rare: f64,
    pub one_in: f64,
    /// The probabilities of equal bars from 0 to `to`, for a preview of the shape.
    pub bars: Vec<f64>,
    pub to: f64,
}

pub fn sketch(severity: &Severity, one_in: f64, field: &Field) -> Result<SeveritySketch> {
    const BARS: u32 = 48;
    severity.check(&field.key("severity"))?;
    field.key("one_in").within(one_in, 2.0, 1e15)?;
    let law = severity.law();
    let above = |probability| law.quantile(Chance::above(probability));
    let to = 1.2 * above(0.02).min(6.0 * above(0.25));
    let edge = |bar: u32| law.survival(to * f64::from(bar) / f64::from(BARS));
    Ok(SeveritySketch {
        mean: finite(law.mean()),
        sd: finite(severity.variance().sqrt()),
        median: above(0.5),
        rare: above(1.0 / one_in),
        one_in,
        bars: (0..BARS).map(|bar| edge(bar) - edge(bar + 1)).collect(),
        to,
    })
}
