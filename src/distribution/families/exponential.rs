//! The exponential: a generalised Pareto of shape 0.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Gpd, Member, Parameter, Parametric, Sample, Spread, gpd};
use crate::distribution::{Chance, Law};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Exponential {
    pub mean: f64,
}

impl Parametric for Exponential {
    const LABEL: [&str; 2] = ["Exponential", "Esponenziale"];
    const PARAMETERS: &[Parameter] =
        &[Parameter { name: "mean", label: ["Mean loss", "Perdita media"], ..Parameter::SCALE }];
    const MEAN_FORMULA: &str = "";
    const HAS_SUFFICIENT_STATISTICS: bool = true;

    fn from_values(values: &[f64]) -> Self {
        Self { mean: values[0] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.mean]
    }

    fn law(&self) -> Arc<dyn Law> {
        Gpd { shape: 0.0, scale: self.mean, location: 0.0 }.law()
    }

    fn variance(&self) -> f64 {
        self.mean * self.mean
    }

    fn ln_likelihood(sample: &Sample, _: &[f64], ln_size: f64) -> f64 {
        Gpd { shape: 0.0, scale: ln_size.exp(), location: 0.0 }.ln_likelihood_of(sample)
    }

    fn likeliest(sample: &Sample) -> Member {
        Member { shapes: Vec::new(), ln_size: gpd::profile(sample, 0.0, 0.0).scale.ln(), converged: true }
    }

    fn standard_errors(sample: &Sample, _: &Member) -> Option<Vec<f64>> {
        Some(vec![sample.count.sqrt().recip()])
    }

    fn shapes_with_spread(_: Spread) -> Option<Vec<f64>> {
        Some(Vec::new())
    }

    fn shapes_with_ratio(_: f64, _: Chance) -> Option<Vec<f64>> {
        Some(Vec::new())
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Exponential { mean: 300.0 },
        &[[5.0, 9.8347145382e-01, 4.9585638535e+00], [9000.0, 9.3576229688e-14, 3.0000000000e+02]],
    );
}
