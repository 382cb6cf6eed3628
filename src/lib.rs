//! Tailcap calculates the capital that a risk needs, and how sure that figure is.
//!
//! ```
//! let model = tailcap::Model::from_json(
//!     r#"{"format": 1, "analysis": {"lda": {"cells": [{
//!         "frequency": {"poisson": {"mean": 250}},
//!         "severity": {"lognormal": {"mu": 9.706, "sigma": 1.074}}
//!     }]}}}"#,
//! )?;
//! let report = serde_json::to_value(tailcap::run(&model)?)?;
//! let var = report["result"]["total"]["levels"][0]["var"].as_f64();
//! assert_eq!(var.map(f64::round), Some(10_373_323.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Much is reached only through the browser's door, so it is the plain wasm build that finds dead code.
#![cfg_attr(any(not(target_arch = "wasm32"), feature = "threads"), allow(dead_code))]

mod analyses;
mod analysis;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod credit;
mod distribution;
mod estimation;
mod field;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod fuzz;
mod json;
mod market;
mod measure;
mod message;
mod model;
mod native;
mod numeric;
mod operational;
mod order;
mod project;
mod query;
mod report;
mod simulation;
mod table;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod wasm;
mod work;

pub use message::Error;
pub use model::Model;
pub use native::run;
pub use report::Report;
