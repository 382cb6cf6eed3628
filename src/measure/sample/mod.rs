//! Exact order statistics of a long simulation, in little memory.
//!
//! Only outcomes in a bracket round each quantile are kept; those above it are summed. The bracket narrows as
//! the years grow (Munro and Paterson, 1980), so memory goes as the square root of the years.

mod conditional;
mod histogram;
mod moments;
mod tail;

pub use conditional::{ConditionalSample, OtherLosses};
pub use histogram::{Bins, Histogram};
pub use moments::Moments;
pub use tail::{Bracket, Drawn, Tail, TailReading};

/// No weighted outcome counts for more than this many years.
pub const MOST_WEIGHT: f64 = 2.0;

/// The normal score of a two-sided 95% interval.
pub const Z_95: f64 = 1.959_963_984_540_054;
