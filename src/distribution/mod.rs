//! Frequency and severity families, and copulas.

pub mod copula;
pub mod correlation;
mod derived;
mod discrete;
pub mod families;
mod frequency;
mod law;
mod mixture;
pub mod normal;
mod pert;
pub mod plain_terms;
mod polygon;
pub mod severity;
pub mod special;
mod variance;

pub use derived::{Band, Truncated, UpTo};
pub use discrete::{Discrete, common_unit};
pub use families::Family;
pub use frequency::Frequency;
pub use law::{Chance, Law};
pub use mixture::Mixture;
pub use pert::Pert;
pub use polygon::Polygon;
pub use severity::Severity;
pub use variance::variance;

#[cfg(test)]
pub mod tests;
