//! The inputs of a scenario workshop.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{
    distribution::copula::Dependence,
    field::Field,
    operational::lda::LdaMethod,
    table::{Column, Kind, Shape, Table},
};

pub const MOST_APPETITE_POINTS: usize = 20;

const fn number(name: &'static str, aliases: &'static [&'static str]) -> Column {
    Column::optional(name, Kind::Number, aliases).checked(Field::amount)
}

const fn amount(name: &'static str, aliases: &'static [&'static str]) -> Column {
    Column::optional(name, Kind::Amount, aliases).checked(Field::amount)
}

const fn cut(name: &'static str, aliases: &'static [&'static str]) -> Column {
    Column::optional(name, Kind::Fraction, aliases).checked(Field::fraction)
}

/// Their headers share most of their words, so each lists its spellings whole.
pub const SCENARIOS: Shape = Shape {
    columns: &[
        Column::optional("name", Kind::Text, &["scenario", "nome", "risk", "rischio", "event", "evento"]).hinted(&[
            "title",
            "titolo",
            "description",
            "descrizione",
        ]),
        number(
            "frequency",
            &[
                "frequenza",
                "times a year",
                "events a year",
                "events per year",
                "times per year",
                "volte all anno",
                "annual frequency",
                "frequenza annua",
                "lambda",
            ],
        ),
        number(
            "every",
            &[
                "once every",
                "once in",
                "every years",
                "once every years",
                "return period",
                "ogni",
                "una volta ogni",
                "una volta ogni anni",
                "tempo di ritorno",
            ],
        ),
        number(
            "frequency_low",
            &["low frequency", "min frequency", "frequency min", "frequenza bassa", "frequenza minima"],
        ),
        number(
            "frequency_high",
            &["high frequency", "max frequency", "frequency max", "frequenza alta", "frequenza massima"],
        ),
        amount(
            "low",
            &["low loss", "loss low", "low estimate", "lower bound", "p5", "perdita bassa", "stima bassa", "bassa"],
        ),
        amount(
            "high",
            &["high loss", "loss high", "high estimate", "upper bound", "p95", "perdita alta", "stima alta", "alta"],
        ),
        amount("typical", &["typical loss", "median", "median loss", "tipica", "perdita tipica", "mediana"]),
        amount("rare", &["rare loss", "severe loss", "rara", "perdita rara", "perdita grave"]),
        number(
            "rare_every",
            &["rare loss every", "rare once in", "rare loss once every", "rara ogni", "perdita rara ogni"],
        ),
        amount("minimum", &["min", "minimum loss", "min loss", "least loss", "minimo", "minima", "perdita minima"]),
        amount(
            "most_likely",
            &["most likely loss", "likely loss", "mode", "piu probabile", "perdita piu probabile", "moda"],
        ),
        amount(
            "maximum",
            &["max", "maximum loss", "max loss", "greatest loss", "massimo", "massima", "perdita massima"],
        ),
        cut(
            "frequency_cut",
            &["frequency reduction", "cut in frequency", "riduzione frequenza", "riduzione della frequenza"],
        ),
        cut(
            "size_cut",
            &[
                "size reduction",
                "cut in size",
                "impact reduction",
                "severity reduction",
                "riduzione impatto",
                "riduzione perdita",
                "riduzione della perdita",
            ],
        ),
        amount("control_cost", &["cost of control", "cost of the control", "costo controllo", "costo del controllo"]),
        Column::CURRENCY,
    ],
    others: None,
};

/// Operational risk from judgement: how often and how large, in plain terms, before and after controls.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Scenarios {
    /// A `name`. A rate: `frequency`; `every`; or `frequency_low` and `frequency_high`. A size: `low` and `high`;
    /// `typical`, `rare` and `rare_every`; or `minimum`, `most_likely` and `maximum`. Optionally a control:
    /// `frequency_cut`, `size_cut` and `control_cost`.
    pub scenarios: Table,
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    #[serde(default = "independent")]
    pub dependence: Dependence,
    #[serde(default)]
    pub appetite: Vec<AppetitePoint>,
    pub method: Option<LdaMethod>,
}

fn independent() -> Dependence {
    Dependence::Independent
}

/// A year may lose more than `loss` with at most this `probability`.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AppetitePoint {
    pub loss: f64,
    pub probability: f64,
}
