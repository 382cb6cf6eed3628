//! Logarithms and exponentials, four at a time. They stay out of line, since each copy is a kilobyte to download.

use wide::f64x4;

#[inline(never)]
pub fn exp(x: f64x4) -> f64x4 {
    x.exp()
}

#[inline(never)]
pub fn ln(x: f64x4) -> f64x4 {
    x.ln()
}

/// The quotient makes up for the rounding of 1 + x (Goldberg, 1991).
#[inline(never)]
pub fn ln_1p(x: f64x4) -> f64x4 {
    let sum = x + 1.0;
    sum.simd_eq(f64x4::ONE).select(x, ln(sum) * (x / (sum - 1.0)))
}

/// In one order on every machine.
pub fn total(x: f64x4) -> f64 {
    x.to_array().iter().sum()
}
