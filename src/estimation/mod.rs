//! Likelihoods, regression and tests of fit.

pub mod counts;
pub mod coverage;
pub mod garch;
pub mod goodness;
pub mod losses;
pub mod ordered;
pub mod peaks;
pub mod regression;
pub mod residuals;
pub mod severity;

#[cfg(test)]
mod tests;
