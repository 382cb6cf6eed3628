//! The inputs of a fit to a loss register.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    distribution::{Family, families::with_families},
    field::Field,
    json,
    operational::{
        bookings::{EVENT_ID, SOURCE},
        period::{LossPeriod, Period},
    },
    table::{Column, Kind, Link, Shape, Table, fold},
};

pub const AMOUNT: Column = Column::required(
    "amount",
    Kind::Amount,
    &["importo", "gross loss", "perdita lorda", "loss", "perdita", "ammontare", "losses", "perdite"],
)
.hinted(&["claim", "value", "valore", "amt", "gross", "lordo", "danno", "cost", "costo", "impact", "severity"])
.favouring("gross lorda lordo");
pub const RECOVERY: Column = Column::optional(
    "recovery",
    Kind::Amount,
    &["recoveries", "recovered", "insurance", "insurance recovery", "recupero", "recuperi", "recuperato"],
)
.checked(Field::not_negative);

pub const LOSSES: Shape = Shape {
    columns: &[
        AMOUNT.checked(Field::amount),
        Column::optional(
            "date",
            Kind::Date,
            &["data", "event date", "data evento", "dates", "datum", "occurred", "accadimento"],
        )
        .hinted(&[
            "accounting date",
            "booking date",
            "data contabile",
            "year",
            "anno",
            "day",
            "giorno",
            "month",
            "mese",
            "period",
            "periodo",
            "timestamp",
            "ts",
            "time",
            "dt",
        ])
        .favouring("event occurrence occurred loss incident evento accadimento perdita"),
        Column::optional(
            "cell",
            Kind::Text,
            &["cella", "incrocio", "category", "categoria", "risk class", "classe di rischio"],
        )
        .favouring("event risk basel evento rischio 1"),
        Column::optional(
            "subcell",
            Kind::Text,
            &["event type", "tipo evento", "tipo di evento", "business line", "linea"],
        )
        .linked(Link::Divides("cell")),
        Column::optional("threshold", Kind::Amount, &["soglia"]).checked(Field::amount),
        SOURCE,
        EVENT_ID,
        Column::optional("censored", Kind::Text, &["is censored", "censurato", "censurata"])
            .hinted(&["capped", "at cap", "at limit"])
            .exactly_headed()
            .labelled(|label| yes_or_no(label).is_some(), &["yes", "no"]),
        RECOVERY.favouring("total totale").linked(Link::Nets("amount")),
        Column::CURRENCY,
        Column::optional(
            "bank_size",
            Kind::Amount,
            &["bank size", "size of bank", "firm size", "dimensione banca", "dimensione della banca"],
        )
        .exactly_headed()
        .checked(Field::amount),
    ],
    others: None,
};
/// For a model that scales nothing, whatever its `bank_size` column holds.
pub const UNSCALED_LOSSES: Shape = Shape { columns: LOSSES.columns.split_at(LOSSES.columns.len() - 1).0, others: None };

pub fn yes_or_no(label: &str) -> Option<bool> {
    match fold(label).as_str() {
        "yes" | "y" | "true" | "t" | "1" | "x" | "si" | "si'" | "s" | "vero" => Some(true),
        "no" | "n" | "false" | "f" | "0" | "falso" | "-" | "" => Some(false),
        _ => None,
    }
}

/// From a register of losses to a fitted model and its capital.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LossFit {
    /// `amount`; optionally `date`, `cell`, `threshold`; `source`, where `external` marks another bank's loss, which
    /// informs the severity but is not counted; `event_id`, which joins bookings; and `censored`, yes or no.
    pub losses: Table,
    /// The least amount that is recorded, for rows that give none of their own.
    #[serde(default)]
    pub threshold: f64,
    /// Where the tail starts. By default a tenth of the losses lie above it.
    pub tail_threshold: Option<f64>,
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    /// What the events are counted by.
    #[serde(default)]
    pub period: Period,
    /// By default, the periods from the first date to the last, less a long gap at either end.
    pub loss_period: Option<LossPeriod>,
    /// The severity that the capital uses.
    #[serde(default)]
    pub severity: SeverityChoice,
    /// Whether the capital also counts the losses that the fit places under the threshold.
    #[serde(default)]
    pub include_unrecorded: bool,
    /// Choices that differ for single cells, by name.
    #[serde(default)]
    pub cells: BTreeMap<String, CellChoices>,
    pub bootstrap: Option<Bootstrap>,
    /// Where the classes of the frequency–impact grid meet.
    pub classes: Option<ClassBounds>,
    pub prior: Option<Prior>,
    /// A yearly rate. It brings amounts and thresholds to the period's last calendar year.
    pub inflation: Option<f64>,
    pub external_scaling: Option<ExternalScaling>,
    /// For the run that shows what other banks' losses change.
    #[serde(skip)]
    pub is_own_only: bool,
}

/// What was believed before the register was read.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Prior {
    pub frequency: RatePrior,
}

/// A gamma prior on the rate of all the register's losses. Cells share it as they share the losses.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RatePrior {
    /// Events a year.
    pub mean: f64,
    /// How many years of data the belief is worth.
    pub years: f64,
}

/// Multiplies another bank's loss, and its threshold, by (`own_size`/`bank_size`)^`exponent`. `bank_size` is a column.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ExternalScaling {
    pub own_size: f64,
    /// By default 0.23, as Shih, Samad-Khan and Medapa (2000) found for revenue.
    #[serde(default = "usual_exponent")]
    pub exponent: f64,
}

fn usual_exponent() -> f64 {
    0.23
}

macro_rules! define_choice {
    ($($module:ident::$variant:ident,)*) => {
        /// `best` is the converged family of least AIC, leaving out `burr` and `loglogistic`. `spliced` is that family up to the tail threshold, and the
        /// tail's GPD beyond.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "snake_case")]
        pub enum SeverityChoice {
            #[default]
            Best,
            $($variant,)*
            Spliced,
            Empirical,
        }

        impl SeverityChoice {
            pub fn family(self) -> Option<Family> {
                match self {
                    $(Self::$variant => Some(Family::$variant),)*
                    Self::Best | Self::Spliced | Self::Empirical => None,
                }
            }

            pub fn of(family: Family) -> Self {
                match family {
                    $(Family::$variant => Self::$variant,)*
                }
            }
        }
    };
}
with_families!(define_choice);

impl SeverityChoice {
    /// Those that `best` does not choose among come last.
    pub fn rivals() -> impl Iterator<Item = Self> {
        let families = |among: &'static [Family]| among.iter().copied().map(Self::of);
        let others = families(&Family::ALL[Family::CANDIDATES.len()..]);
        families(Family::CANDIDATES).chain([Self::Spliced, Self::Empirical]).chain(others)
    }
}

#[derive(Clone, Copy, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CellChoices {
    pub tail_threshold: Option<f64>,
    pub severity: Option<SeverityChoice>,
}

/// For the p-values and the interval of the capital. By default 199 replicates, or 99 beyond eight cells.
#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Bootstrap {
    /// 0 skips the bootstrap.
    #[serde(deserialize_with = "json::whole")]
    pub replicates: u64,
    #[serde(default, deserialize_with = "json::whole")]
    pub seed: u64,
}

/// Each pair is the lower bound of the middle class and of the top class.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ClassBounds {
    /// Events a year; by default 1 and 12.
    pub frequency: [f64; 2],
    /// The mean loss; by default the mean of all losses, and five times that.
    pub impact: [f64; 2],
}
