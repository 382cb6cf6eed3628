//! The log-logistic: a Burr of shape 1.

use std::{f64::consts::PI, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Member, Parameter, Parametric, Sample, Spread,
    burr::{self, Burr},
};
use crate::{
    distribution::{Chance, Law},
    numeric::bisection,
};

/// Survival 1/(1 + (x/scale)^shape).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Loglogistic {
    pub shape: f64,
    pub scale: f64,
}

impl Loglogistic {
    fn general(self) -> Burr {
        Burr { shape: 1.0, power: self.shape, scale: self.scale }
    }
}

impl Parametric for Loglogistic {
    const LABEL: [&str; 2] = ["Log-logistic", "Log-logistica"];
    const PARAMETERS: &[Parameter] = &[Parameter::shape(burr::POWERS, 1.0, [0.8, 6.0]), Parameter::SCALE];
    const MEAN_FORMULA: &str = "$scale × frac{π/$shape}{sin(π/$shape)}";

    fn from_values(values: &[f64]) -> Self {
        Self { shape: values[0], scale: values[1] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.shape, self.scale]
    }

    fn law(&self) -> Arc<dyn Law> {
        self.general().law()
    }

    fn variance(&self) -> f64 {
        self.general().variance()
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64 {
        Burr::ln_likelihood(sample, &[1.0, shapes[0]], ln_size)
    }

    fn likeliest(sample: &Sample) -> Member {
        let general = burr::likeliest(sample, Some(1.0));
        Member { shapes: vec![general.shapes[1]], ..general }
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![PI / bisection(1e-4, PI / 2.0, |angle| angle.tan() / angle - 1.0 > spread)?])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![(chance.below / chance.above).ln() / ratio.ln()])
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Loglogistic { shape: 1.0, scale: 1000.0 },
        &[[5e6, 1.9996000800e-04, 8.5173931714e+03]],
    );
}
