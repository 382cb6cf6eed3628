//! The Weibull.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Member, Parameter, Parametric, Sample, Spread,
    parametric::{STEP, by_curvature},
    sample::weighted_sum,
};
use crate::{
    distribution::{
        Chance, Law,
        special::{gamma_lower, gamma_upper, ln_gamma},
    },
    numeric::{bisection, lanes},
};

const SHAPES: [f64; 2] = [0.03, 1e4];

/// Survival exp(−(x/scale)^shape).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Weibull {
    pub shape: f64,
    pub scale: f64,
}

impl Parametric for Weibull {
    const LABEL: [&str; 2] = ["Weibull", "Weibull"];
    const PARAMETERS: &[Parameter] = &[Parameter::shape(SHAPES, 1.0, [0.2, 3.0]), Parameter::SCALE];
    const MEAN_FORMULA: &str = "$scale × Γ(1 + frac{1}{$shape})";

    fn from_values(values: &[f64]) -> Self {
        Self { shape: values[0], scale: values[1] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.shape, self.scale]
    }

    fn law(&self) -> Arc<dyn Law> {
        let Self { shape, scale } = *self;
        Arc::new(WeibullLaw { shape, scale, mean: scale * ln_gamma(1.0 + 1.0 / shape).exp() })
    }

    fn variance(&self) -> f64 {
        self.law().mean().powi(2) * spread_of(self.shape)
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64 {
        let shape = shapes[0];
        sample.count * (shape.ln() - shape * ln_size) - powers(sample, shape) * (-shape * ln_size).exp()
    }

    fn likeliest(sample: &Sample) -> Member {
        let ln_size = |shape: f64| (powers(sample, shape) / sample.count).ln() / shape;
        let profile = |ln_shape: f64| sample.count * (ln_shape - ln_shape.exp() * ln_size(ln_shape.exp()) - 1.0);
        let best = sample.maximum(SHAPES[0].ln(), (10.0 / sample.ln_sd()).clamp(1.0, SHAPES[1]).ln(), &profile);
        Member::at(best, best.at.exp(), ln_size(best.at.exp()))
    }

    fn standard_errors(sample: &Sample, member: &Member) -> Option<Vec<f64>> {
        by_curvature::<Self>(sample, member, &[STEP * member.shapes[0], STEP * member.shapes[0].recip()])
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![bisection(0.02, 2e4, |shape| spread_of(shape) < spread)?])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![(chance.hazard() / Chance::below(0.5).hazard()).ln() / ratio.ln()])
    }
}

fn spread_of(shape: f64) -> Spread {
    (ln_gamma(1.0 + 2.0 / shape) - 2.0 * ln_gamma(1.0 + 1.0 / shape)).exp_m1()
}

/// Σ amount^power − Σ threshold^power.
fn powers(sample: &Sample, power: f64) -> f64 {
    let sum = |fours| weighted_sum(fours, |four| lanes::exp(four.ln * power));
    sum(&sample.losses) - sum(&sample.positive_thresholds)
}

struct WeibullLaw {
    shape: f64,
    scale: f64,
    mean: f64,
}

impl WeibullLaw {
    fn hazard(&self, x: f64) -> f64 {
        (x / self.scale).powf(self.shape)
    }
}

impl Law for WeibullLaw {
    fn cdf(&self, x: f64) -> f64 {
        -(-self.hazard(x)).exp_m1()
    }

    fn survival(&self, x: f64) -> f64 {
        (-self.hazard(x)).exp()
    }

    fn quantile(&self, chance: Chance) -> f64 {
        self.scale * chance.hazard().powf(1.0 / self.shape)
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let hazard = self.hazard(x);
        if hazard < 1e-17 { x } else { self.mean * gamma_lower(1.0 / self.shape, hazard) }
    }

    fn stop_loss(&self, x: f64) -> f64 {
        let hazard = self.hazard(x);
        if hazard < 1e-17 { self.mean - x } else { self.mean * gamma_upper(1.0 / self.shape, hazard) }
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Weibull { shape: 0.6, scale: 10.0 },
        &[[5.0, 5.1697851862e-01, 3.3578533688e+00], [900.0, 3.4558313886e-07, 1.5045718512e+01]],
    );
}
