//! Frequency and severity families, and copulas.

pub mod copula;
pub mod correlation;
mod derived;
mod discrete;
pub mod families;
mod frequency;
mod law;
pub mod normal;
pub mod plain_terms;
pub mod severity;
pub mod special;

pub use derived::Band;
pub use discrete::{Discrete, common_unit};
pub use families::Family;
pub use frequency::Frequency;
pub use law::{Chance, Law};
pub use severity::Severity;

#[cfg(test)]
pub mod tests;
