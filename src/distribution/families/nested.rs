//! The likeliest member of a family that can solve for neither its shape nor its size.

use nalgebra::{Matrix2, Vector2};

use super::{Member, Sample};
use crate::numeric::bfgs;

/// Searches the logarithm of one shape, and for each shape the range of `ln_size` that `sizes` gives. A replicate first
/// tries to climb from `start`, a shape and its `ln_size`, which takes far fewer steps.
pub(super) fn nested_search(
    sample: &Sample,
    ([low, high], start): ([f64; 2], [f64; 2]),
    sizes: &dyn Fn(f64) -> (f64, f64),
    ln_likelihood: &dyn Fn(f64, f64) -> f64,
) -> Member {
    let low = low.min(high - 1.0);
    if sample.is_replicate
        && let Some([ln_shape, ln_size]) = climb([start[0].ln(), start[1]], &|at| -ln_likelihood(at[0].exp(), at[1]))
        && let (shape, (least, most)) = (ln_shape.exp(), sizes(ln_shape.exp()))
        && (low..high).contains(&ln_shape)
        && (least..most).contains(&ln_size)
    {
        return Member { shapes: vec![shape], ln_size, converged: true };
    }
    let inner = |shape: f64| sample.maximum(sizes(shape).0, sizes(shape).1, &|ln_size| ln_likelihood(shape, ln_size));
    let outer = sample.maximum(low, high, &|ln_shape| inner(ln_shape.exp()).value);
    let (shape, size) = (outer.at.exp(), inner(outer.at.exp()));
    Member { shapes: vec![shape], ln_size: size.at, converged: outer.converged && size.converged }
}

/// The minimum of `cost` near `start`, with its derivatives by differences. None if it does not settle near there.
fn climb(start: [f64; 2], cost: &dyn Fn(Vector2<f64>) -> f64) -> Option<[f64; 2]> {
    const STEP: f64 = 1e-5;
    const REACH: f64 = 8.0;
    let gradient = |at: Vector2<f64>| {
        Vector2::from(
            [Vector2::x(), Vector2::y()].map(|axis| (cost(at + axis * STEP) - cost(at - axis * STEP)) / (2.0 * STEP)),
        )
    };
    let start = Vector2::from(start);
    let bounds = [-REACH, REACH].map(|reach| start.add_scalar(reach));
    let (point, found, is_settled) = bfgs::minimum(start, bounds, &|&at, wants_information| {
        let here = gradient(at);
        let information = if wants_information {
            bfgs::curvature(1e-3, &|step| gradient(at + step) - here)
        } else {
            Matrix2::zeros()
        };
        bfgs::Evaluation { cost: cost(at), gradient: here, information, extra: 0.0 }
    });
    let is_level = found.gradient.amax() < 1e-6 * (1.0 + found.cost.abs()).max(1e3);
    (is_settled && is_level && (point - start).amax() < REACH).then(|| point.into())
}
