//! The gamma.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Member, Parameter, Parametric, Sample, Spread, nested::nested_search, parametric::is_wider};
use crate::{
    distribution::{
        Chance, Law,
        special::{gamma_lower, gamma_quantile, gamma_upper, ln_gamma},
    },
    numeric::bisection,
};

const SHAPES: [f64; 2] = [1e-4, 1e5];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Gamma {
    pub shape: f64,
    pub scale: f64,
}

impl Parametric for Gamma {
    const LABEL: [&str; 2] = ["Gamma", "Gamma"];
    const PARAMETERS: &[Parameter] = &[Parameter::shape(SHAPES, 1.0, [0.05, 5.0]), Parameter::SCALE];
    const MEAN_FORMULA: &str = "$shape × $scale";
    const HAS_SUFFICIENT_STATISTICS: bool = true;

    fn from_values(values: &[f64]) -> Self {
        Self { shape: values[0], scale: values[1] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.shape, self.scale]
    }

    fn law(&self) -> Arc<dyn Law> {
        Arc::new(*self)
    }

    fn variance(&self) -> f64 {
        self.shape * self.scale * self.scale
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64 {
        let (shape, size) = (shapes[0], ln_size.exp());
        -sample.sum / size
            - sample.count * (shape * ln_size + ln_gamma(shape))
            - sample.ln_recorded(|t| gamma_upper(shape, t / size))
    }

    fn likeliest(sample: &Sample) -> Member {
        let (mean, headroom) = (sample.sum / sample.count, sample.headroom());
        let sizes = |shape: f64| ((mean / (shape + 200.0)).ln(), (2.0 * headroom.powi(2) * mean / shape).ln());
        // Nearly the likeliest, were there no thresholds.
        let start = 0.6 / mean.ln();
        nested_search(sample, (SHAPES.map(f64::ln), [start, (mean / start).ln()]), &sizes, &|shape, ln_size| {
            Self::ln_likelihood(sample, &[shape], ln_size)
        })
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![1.0 / spread])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![bisection(2e-3, 2e5, |shape| !is_wider(&Self { shape, scale: 1.0 }, ratio, chance))?])
    }
}

impl Law for Gamma {
    fn cdf(&self, x: f64) -> f64 {
        gamma_lower(self.shape, x / self.scale)
    }

    fn survival(&self, x: f64) -> f64 {
        gamma_upper(self.shape, x / self.scale)
    }

    fn quantile(&self, chance: Chance) -> f64 {
        self.scale * gamma_quantile(self.shape, chance)
    }

    fn limited_mean(&self, x: f64) -> f64 {
        self.shape * self.scale * gamma_lower(self.shape + 1.0, x / self.scale) + x * self.survival(x)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        (self.shape * self.scale * gamma_upper(self.shape + 1.0, x / self.scale) - x * self.survival(x)).max(0.0)
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Gamma { shape: 2.5, scale: 40.0 },
        &[[5.0, 9.9847918145e-01, 4.9977838764e+00], [900.0, 1.4508771697e-08, 9.9999999382e+01]],
    );
}
