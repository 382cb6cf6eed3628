//! An analysis's answer, in one form for the command, the exports and scripts.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    measure::Measures,
    message::{Message, message},
    simulation::{Simulation, SimulationRecord},
};

#[derive(Debug, Serialize, JsonSchema)]
pub struct Summary {
    pub figures: Vec<KeyFigure>,
    /// Null where there is no choice between computing and simulating.
    pub method: Option<Basis>,
}

impl Summary {
    /// The place of the figure that is the answer: the VaR at the highest level if it has no subject, or else the first.
    pub fn headline(&self) -> usize {
        let vars = self.figures.iter().enumerate().filter(|(_, figure)| figure.name == "var" && figure.of.is_none());
        vars.max_by(|a, b| a.1.level.unwrap_or(0.0).total_cmp(&b.1.level.unwrap_or(0.0))).map_or(0, |(index, _)| index)
    }

    /// Why a capital at risk is under 0, if one is.
    pub fn negative_capital(&self) -> Option<Message> {
        let is_negative = |figure: &&KeyFigure| {
            figure.name == "capital_at_risk" && figure.value.is_some_and(|value| value < -figure.error.unwrap_or(0.0))
        };
        let level = self.figures.iter().filter(is_negative).filter_map(|figure| figure.level).reduce(f64::max)?;
        Some(if level < 0.9 {
            message!("mean_beyond_var.low", level = level)
        } else {
            message!("mean_beyond_var", level = level)
        })
    }
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Basis {
    Exact,
    /// A bootstrap has no `years`.
    Simulation {
        seed: u64,
        years: Option<u64>,
    },
}

impl Basis {
    pub fn of(simulation: Option<impl Into<Simulation>>) -> Option<Self> {
        let simulated = |Simulation { years, seed }| Self::Simulation { seed, years: Some(years) };
        Some(simulation.map(Into::into).map_or(Self::Exact, simulated))
    }
}

impl From<&SimulationRecord> for Simulation {
    fn from(record: &SimulationRecord) -> Self {
        Self { years: record.years, seed: record.seed }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum FigureKind {
    Money,
    Fraction,
    Number,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct KeyFigure {
    pub name: &'static str,
    /// The firm, rule, method or option that it is of, where there are several.
    pub of: Option<String>,
    pub kind: FigureKind,
    pub level: Option<f64>,
    /// Null if it is infinite.
    pub value: Option<f64>,
    /// Of the computation.
    pub error: Option<f64>,
    /// What the data allow, at 95%.
    pub interval: Option<[f64; 2]>,
}

impl KeyFigure {
    pub fn money(name: &'static str, value: impl Into<Option<f64>>) -> Self {
        Self { name, of: None, kind: FigureKind::Money, level: None, value: value.into(), error: None, interval: None }
    }

    pub fn fraction(name: &'static str, value: f64) -> Self {
        Self { kind: FigureKind::Fraction, ..Self::money(name, value) }
    }

    pub fn number(name: &'static str, value: f64) -> Self {
        Self { kind: FigureKind::Number, ..Self::money(name, value) }
    }

    pub fn of(self, subject: &str) -> Self {
        Self { of: Some(subject.to_owned()), ..self }
    }

    pub fn within(self, error: Option<f64>) -> Self {
        Self { error, ..self }
    }

    /// The expected loss; then at each level the VaR, the capital at risk and the shortfall.
    pub fn of_loss(expected_loss: Option<f64>, levels: impl Iterator<Item = Measures>) -> Vec<Self> {
        let at_level = |measures: Measures| {
            let [var, es] = Self::of_measures(measures);
            [var.clone(), Self { name: "capital_at_risk", value: measures.unexpected(expected_loss), ..var }, es]
        };
        std::iter::once(Self::money("expected_loss", expected_loss)).chain(levels.flat_map(at_level)).collect()
    }

    pub fn of_measures(Measures { level, var, var_error, es, es_error }: Measures) -> [Self; 2] {
        let figures = [Self::money("var", var).within(var_error), Self::money("es", es).within(es_error)];
        figures.map(|figure| Self { level: Some(level), ..figure })
    }
}
