//! The choice between computing a figure and simulating it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    field::Field,
    json,
    message::{Message, Result, message},
};

const MOST_YEARS: f64 = 1e10;

/// How the figures are found. Without one: exact where that can serve, otherwise a million simulated years.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Method {
    Exact,
    Simulation(Simulation),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Simulation {
    #[serde(deserialize_with = "json::whole")]
    pub years: u64,
    /// One seed gives one result, on any number of threads.
    #[serde(deserialize_with = "json::whole")]
    pub seed: u64,
}

impl Default for Simulation {
    fn default() -> Self {
        Self { years: 1_000_000, seed: 1 }
    }
}

impl Simulation {
    /// Where `years` stands, or would stand, in the analysis at `field`.
    pub fn years_field(field: &Field) -> Field {
        field.key("method").key("simulation").key("years")
    }

    /// The simulation to run, if any. `obstacle` says why the exact method cannot serve.
    pub fn choose(method: Option<Method>, obstacle: Option<Message>, field: &Field) -> Result<Option<Self>> {
        match (method, obstacle) {
            (Some(Method::Exact), Some(reason)) => Err(field.key("method").refuse(reason)),
            (Some(Method::Exact) | None, None) => Ok(None),
            (None, Some(_)) => Ok(Some(Self::default())),
            (Some(Method::Simulation(simulation)), _) => {
                Self::years_field(field).within(simulation.years as f64, 1.0, MOST_YEARS)?;
                Ok(Some(simulation))
            }
        }
    }
}

/// From the system's own randomness. Nine digits are easy to read and to type again.
pub fn random_seed() -> std::result::Result<u64, Message> {
    getrandom::u64().map(|bits| bits % 1_000_000_000).map_err(|_| message!("no_randomness"))
}
