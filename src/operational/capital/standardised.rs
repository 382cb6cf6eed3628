//! The rules built on the business indicator: the proposal of March 2016, Basel III of December 2017, and CRR3.

use std::f64::consts::E;

use schemars::JsonSchema;
use serde::Serialize;

use super::{
    RWA_A_UNIT,
    indicator::IndicatorParts,
    loss_history::{LossYear, length},
};

/// Five, less the day or so by which two part years may fall short of one.
pub const FEWEST_YEARS: f64 = 4.995;
const FIRST_BUCKET: f64 = 1e9;

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Sma2016,
    Basel3,
    Crr3,
}

impl Rule {
    /// Where each bucket starts, and its marginal rate.
    fn buckets(self) -> &'static [(f64, f64)] {
        match self {
            Self::Sma2016 => &[(0.0, 0.11), (FIRST_BUCKET, 0.15), (3e9, 0.19), (10e9, 0.23), (30e9, 0.29)],
            Self::Basel3 | Self::Crr3 => &[(0.0, 0.12), (FIRST_BUCKET, 0.15), (30e9, 0.18)],
        }
    }

    /// `ratio` is the loss component over the indicator's.
    fn multiplier(self, ratio: f64) -> f64 {
        match self {
            Self::Sma2016 => (E - 1.0 + ratio).ln(),
            Self::Basel3 => (E - 1.0 + ratio.powf(0.8)).ln(),
            Self::Crr3 => 1.0,
        }
    }

    fn loss_component(self, year: &LossYear) -> f64 {
        match self {
            Self::Sma2016 => 7.0 * year.before_insurance + 7.0 * year.over_10m + 5.0 * year.over_100m,
            Self::Basel3 | Self::Crr3 => 15.0 * year.net,
        }
    }

    fn capital(self, component: f64, multiplier: f64) -> f64 {
        // In 2016 the multiplier spares the first bucket's €110m.
        let spared = if self == Self::Sma2016 { component.min(0.11 * FIRST_BUCKET) } else { 0.0 };
        spared + (component - spared) * multiplier
    }
}

/// What decided the multiplier. Unless it is `losses`, the multiplier is 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum MultiplierBasis {
    Losses,
    FirstBucket,
    UnderFiveYears,
    FixedByRule,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Standardised {
    pub capital: f64,
    pub rwa: f64,
    pub business_indicator: f64,
    /// From 1.
    pub bucket: usize,
    /// The business indicator component.
    pub component: f64,
    pub loss_component: Option<f64>,
    pub multiplier: f64,
    pub multiplier_basis: MultiplierBasis,
    pub working: StandardisedWorking,
    pub charts: MultiplierCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct StandardisedWorking {
    /// Null if the indicator was given.
    pub parts: Option<IndicatorParts>,
    pub buckets: Vec<BucketCharge>,
    /// The loss component over `component`.
    pub ratio: Option<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BucketCharge {
    pub from: f64,
    pub rate: f64,
    /// The part of the indicator that lies in this bucket.
    pub amount: f64,
    pub charge: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MultiplierCharts {
    /// The rule's formula, whether or not it applies to this bank.
    pub multiplier: Vec<MultiplierPoint>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MultiplierPoint {
    pub ratio: f64,
    pub multiplier: f64,
    pub capital: f64,
}

impl Standardised {
    pub(super) fn new(rule: Rule, indicator: f64, parts: Option<IndicatorParts>, years: &[LossYear]) -> Self {
        let ends = rule.buckets().iter().skip(1).map(|bucket| bucket.0).chain([f64::INFINITY]);
        let charge = |(&(from, rate), to): (&(f64, f64), f64)| {
            let amount = (indicator.min(to) - from).max(0.0);
            BucketCharge { from, rate, amount, charge: rate * amount }
        };
        let buckets: Vec<BucketCharge> = rule.buckets().iter().zip(ends).map(charge).collect();
        let component: f64 = buckets.iter().map(|bucket| bucket.charge).sum();
        let loss_component = years
            .first()
            .map(|_| years.iter().map(|year| rule.loss_component(year)).sum::<f64>().max(0.0) / length(years));
        let ratio = loss_component.and_then(|losses| crate::measure::finite(losses / component));
        let multiplier_basis = match rule {
            Rule::Crr3 => MultiplierBasis::FixedByRule,
            _ if indicator <= FIRST_BUCKET => MultiplierBasis::FirstBucket,
            _ if length(years) < FEWEST_YEARS => MultiplierBasis::UnderFiveYears,
            _ => MultiplierBasis::Losses,
        };
        let multiplier =
            ratio.filter(|_| multiplier_basis == MultiplierBasis::Losses).map_or(1.0, |ratio| rule.multiplier(ratio));
        let capital = rule.capital(component, multiplier);
        let reach = (1.25 * ratio.unwrap_or(0.0)).max(4.0);
        let point = |step: u32| {
            let ratio = reach * (f64::from(step) / 60.0).powi(2);
            MultiplierPoint {
                ratio,
                multiplier: rule.multiplier(ratio),
                capital: rule.capital(component, rule.multiplier(ratio)),
            }
        };
        Self {
            capital,
            rwa: RWA_A_UNIT * capital,
            business_indicator: indicator,
            bucket: buckets.iter().filter(|bucket| bucket.amount > 0.0).count().max(1),
            component,
            loss_component,
            multiplier,
            multiplier_basis,
            working: StandardisedWorking { parts, buckets, ratio },
            charts: MultiplierCharts { multiplier: (0..=60).map(point).collect() },
        }
    }
}
