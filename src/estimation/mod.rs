//! Likelihoods, regression and tests of fit.

pub mod coarse;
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
pub mod trend;

#[cfg(test)]
mod tests;
