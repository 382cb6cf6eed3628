//! The standard normal distribution, accurate in both tails.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2, TAU};

use super::Chance;
use crate::numeric::gauss_legendre;

pub fn density(score: f64) -> f64 {
    (-score * score / 2.0).exp() / TAU.sqrt()
}

pub fn cdf(score: f64) -> f64 {
    survival(-score)
}

pub fn survival(score: f64) -> f64 {
    // libm's erfc is good to the last bit; that of statrs to ten digits.
    0.5 * libm::erfc(score * FRAC_1_SQRT_2)
}

pub fn quantile(probability: f64) -> f64 {
    score(Chance::below(probability))
}

pub fn score(chance: Chance) -> f64 {
    let size = SQRT_2 * statrs::function::erf::erfc_inv(2.0 * chance.below.min(chance.above));
    if chance.below < chance.above { -size } else { size }
}

/// The mean of the scores past the quantile at `level`.
pub fn shortfall(level: f64) -> f64 {
    density(quantile(level)) / (1.0 - level)
}

pub fn chance(score: f64) -> Chance {
    if score < 0.0 { Chance::below(cdf(score)) } else { Chance::above(survival(score)) }
}

/// P(`low` < Z ≤ `high`), from whichever tail keeps more digits.
pub fn between(low: f64, high: f64) -> f64 {
    (if low > 0.0 { survival(low) - survival(high) } else { cdf(high) - cdf(low) }).max(0.0)
}

/// P(X ≤ a, Y ≤ b) for correlated standard normals, by Sheppard's integral over the angle of the correlation.
pub fn joint_cdf(a: f64, b: f64, correlation: f64) -> f64 {
    if a.is_infinite() || b.is_infinite() || correlation >= 1.0 {
        return cdf(a.min(b));
    }
    if correlation <= -1.0 {
        return between(-b, a.max(-b));
    }
    // The integrand steepens as the angle nears a right one, so the panels shrink towards the end.
    let edge = |panel: i32| correlation.asin() * if panel == 30 { 1.0 } else { 1.0 - 0.7f64.powi(panel) };
    let term = |(angle, weight): (f64, f64)| {
        weight * (-(a * a + b * b - 2.0 * a * b * angle.sin()) / (2.0 * angle.cos().powi(2))).exp()
    };
    cdf(a) * cdf(b)
        + (0..30).flat_map(|panel| gauss_legendre(edge(panel), edge(panel + 1))).map(term).sum::<f64>() / TAU
}
