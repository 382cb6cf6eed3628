//! Monte Carlo in fixed blocks, each with a random stream of its own.

mod copula_years;
mod counts;
mod method;
mod plan;
mod rule;
mod run;
mod sampler;
mod series;
mod stream;
mod tally;
mod thinning;

pub use copula_years::CopulaYears;
pub use counts::Counts;
pub use method::{Method, Simulation, random_seed};
pub use plan::Plan;
pub use rule::Rule;
pub use run::simulate;
pub use sampler::Sampler;
pub use series::{Checkpoint, Series, SimulationRecord};
pub use stream::Stream;
pub use tally::{Blocks, Scenarios, with_total};
pub use thinning::Thinning;
