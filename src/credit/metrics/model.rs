//! The inputs of CreditMetrics.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    credit::{MATURITY, RATING, forward_rates::ForwardRates, transitions::GivenTransitions},
    distribution::correlation::Correlation,
    field::Field,
    simulation::Method,
    table::{Column, Kind, Shape, Table},
};

pub const MOST_YEARS: f64 = 100.0;

pub const BONDS: Shape = Shape {
    columns: &[
        Column::NAME,
        Column::ISSUER,
        RATING,
        Column::required("face", Kind::Amount, &["face value", "notional", "nominale", "valore nominale"])
            .hinted(&["nominal", "par", "principal"])
            .checked(Field::amount),
        Column::required("coupon", Kind::Fraction, &["cedola"]).checked(Field::fraction).usually(1e-3, 0.3),
        MATURITY.checked(|field, years| field.positive_within(years, 0.0, MOST_YEARS)),
        Column::required("recovery", Kind::Fraction, &["recovery rate", "recupero", "tasso di recupero"])
            .checked(Field::fraction)
            .usually(0.02, 1.0),
        Column::optional("recovery_sd", Kind::Fraction, &["recupero ds"]).checked(Field::fraction).usually(0.01, 1.0),
        Column::optional("sector", Kind::Text, &["settore"]),
        Column::CURRENCY,
    ],
    others: None,
};

/// The value of a book of bonds in a year, as their ratings migrate together.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreditMetrics {
    /// Needed, unless this is the book of a `credit_cycle`.
    pub transitions: Option<GivenTransitions>,
    /// By rating: the zero rates that will hold in a year, for 1, 2, … years.
    #[serde(default)]
    pub forward_rates: ForwardRates,
    /// `rating`, `face`, `coupon`, `maturity`, `recovery`; optionally `name`, `sector`, `recovery_sd`, which makes the
    /// recovery a beta, and `issuer`, whose bonds migrate together.
    pub bonds: Table,
    /// Between the obligors' assets.
    pub correlation: Option<Correlation>,
    /// Instead of `correlation`.
    pub factors: Option<SectorFactors>,
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    /// Exact serves one or two bonds with fixed recoveries.
    pub method: Option<Method>,
}

/// Each obligor's assets follow the factor of its sector.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SectorFactors {
    pub sectors: Vec<Sector>,
    /// Between the sectors' factors.
    pub between: Correlation,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Sector {
    pub name: String,
    /// The asset correlation of two obligors in this sector.
    pub within: f64,
}
