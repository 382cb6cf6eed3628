//! Cells with their formats, and what one cell can be read as.

mod currency;
pub mod dates;
mod format;
mod grid;
pub mod numbers;
pub mod text;
pub mod units;

pub use currency::Currency;
pub use format::Format;
pub use grid::{Cell, Grid};
