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

/// ln(1 + eᵗ).
pub fn softplus(t: f64) -> f64 {
    t.max(0.0) + (-t.abs()).exp().ln_1p()
}

/// ∫₀ˣ t^(a−1)·(1 − t)^(b−1) dt for a > 0 and any b. It is given ln(x/(1 − x)), so that neither end loses digits.
pub fn incomplete_beta(a: f64, b: f64, logit: f64) -> f64 {
    // Under this b the whole integral is so large that nothing can be subtracted from it.
    const LEAST_REFLECTED: f64 = 0.1;
    let by_fraction = |a: f64, b: f64, logit: f64| {
        let (ln_x, ln_rest) = (-softplus(-logit), -softplus(logit));
        (a * ln_x + b * ln_rest).exp() / a / beta_fraction(a, b, ln_x.exp())
    };
    let turn = ((a + 1.0) / (b.max(0.0) + 1.0)).ln();
    if logit <= turn {
        return by_fraction(a, b, logit);
    }
    if b >= LEAST_REFLECTED {
        return (ln_gamma(a) + ln_gamma(b) - ln_gamma(a + b)).exp() - by_fraction(b, a, -logit);
    }
    // Past the turn, t^(a−1) is expanded in powers of 1 − t.
    let (ln_wide, ln_narrow) = (-softplus(turn), -softplus(logit));
    let (mut sum, mut binomial, gap) = (by_fraction(a, b, turn), 1.0, ln_narrow - ln_wide);
    for k in (0..200).map(f64::from) {
        let power = b + k;
        let term =
            -binomial * (power * ln_wide).exp() * if power == 0.0 { gap } else { (power * gap).exp_m1() / power };
        sum += term;
        if term.abs() <= 1e-17 * sum {
            break;
        }
        binomial *= (k + 1.0 - a) / (k + 1.0);
    }
    sum
}

/// The continued fraction of DLMF 8.17.22, by Lentz's method. statrs has it only for b > 0.
fn beta_fraction(a: f64, b: f64, x: f64) -> f64 {
    let nonzero = |value: f64| if value == 0.0 { 1e-300 } else { value };
    let (mut value, mut upper, mut lower) = (1.0, 1.0, 0.0);
    for step in 1..4000 {
        let (m, n) = (f64::from(step / 2), f64::from(step));
        let numerator =
            x * if step % 2 == 0 { m * (b - m) } else { -(a + m) * (a + b + m) } / ((a + n - 1.0) * (a + n));
        (upper, lower) = (nonzero(1.0 + numerator / upper), nonzero(1.0 + numerator * lower).recip());
        value *= upper * lower;
        if step % 2 == 1 && (upper * lower - 1.0).abs() < 1e-15 {
            break;
        }
    }
    value
}
