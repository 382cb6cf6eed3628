//! Root finders, optimisers and quadrature. Each says so when it does not converge.

pub mod bfgs;
mod bisection;
mod brent;
mod gauss_legendre;
mod hessian;
pub mod lanes;
mod nelder_mead;
mod newton;

pub use bisection::{bisection, partition_point};
pub use brent::{Maximum, brent_maximum, brent_maximum_within};
pub use gauss_legendre::gauss_legendre;
pub use hessian::standard_errors;
pub use nelder_mead::nelder_mead_maximum;
pub use newton::newton_in_logarithm;

/// A figure that may be infinite or undefined, as a report states it.
pub fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}
