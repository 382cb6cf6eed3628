//! Special functions that answer on their whole domain, where statrs would panic.

use statrs::function::{beta, gamma};

use super::{Chance, normal};
use crate::numeric::{newton_in_logarithm, partition_point};

pub use libm::lgamma as ln_gamma;

/// P(a, x), the regularised lower incomplete gamma function.
pub fn gamma_lower(shape: f64, x: f64) -> f64 {
    gamma::checked_gamma_lr(shape, x).unwrap_or(if x > 0.0 { 1.0 } else { 0.0 })
}

/// Q(a, x) = 1 − P(a, x), computed directly.
pub fn gamma_upper(shape: f64, x: f64) -> f64 {
    gamma::checked_gamma_ur(shape, x).unwrap_or(if x > 0.0 { 0.0 } else { 1.0 })
}

/// The quantile of a gamma of scale 1, by Newton's method on the logarithms of the amount and of the nearer tail.
pub fn gamma_quantile(shape: f64, chance: Chance) -> f64 {
    if chance.below <= 0.0 || chance.above <= 0.0 {
        return if chance.below <= 0.0 { 0.0 } else { f64::INFINITY };
    }
    let near_zero = ((chance.below.ln() + ln_gamma(shape + 1.0)) / shape).exp();
    if near_zero < 1e-14 {
        return near_zero;
    }
    let wilson_hilferty = 1.0 - 1.0 / (9.0 * shape) + normal::score(chance) / (3.0 * shape.sqrt());
    let (in_lower_half, ln_scale) = (chance.below < chance.above, ln_gamma(shape));
    let (wanted, sign) = if in_lower_half { (chance.below, 1.0) } else { (chance.above, -1.0) };
    let tail = |x: f64| if in_lower_half { gamma_lower(shape, x) } else { gamma_upper(shape, x) };
    let step = |x: f64| {
        let tail = tail(x);
        let slope = (shape * x.ln() - x - ln_scale).exp() / tail;
        let step = sign * (wanted / tail).ln() / slope;
        if step.is_finite() { step.clamp(-2.0, 2.0) } else { sign * 0.1 }
    };
    newton_in_logarithm(near_zero.max(shape * wilson_hilferty.powi(3)), step)
        .unwrap_or_else(|| partition_point(-700.0, 700.0, |ln_x| sign * (tail(ln_x.exp()) - wanted) >= 0.0).exp())
}

/// I(x; a, b), the regularised incomplete beta function.
pub fn beta_lower(a: f64, b: f64, x: f64) -> f64 {
    beta::checked_beta_reg(a, b, x.clamp(0.0, 1.0)).unwrap_or(f64::NAN)
}

/// P(T > t) for Student's t and t ≥ 0.
pub fn student_survival(dof: f64, t: f64) -> f64 {
    0.5 * beta_lower(dof / 2.0, 0.5, dof / (dof + t * t))
}
