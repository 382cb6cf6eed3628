//! The Pareto of the second kind (Lomax): a generalised Pareto of positive shape that starts at 0.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Gpd, Member, Parameter, Parametric, Sample, Spread, gpd,
    parametric::{LARGEST_TAIL_INDEX, is_wider},
};
use crate::{
    distribution::{Chance, Law},
    numeric::bisection,
};

/// Survival (1 + x/scale)^−shape.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Pareto {
    pub shape: f64,
    pub scale: f64,
}

impl Pareto {
    fn general(self) -> Gpd {
        Gpd { shape: 1.0 / self.shape, scale: self.scale / self.shape, location: 0.0 }
    }
}

impl Parametric for Pareto {
    const LABEL: [&str; 2] = ["Pareto", "Pareto"];
    const PARAMETERS: &[Parameter] =
        &[Parameter::shape([1.0 / LARGEST_TAIL_INDEX, 1e9], 2.0, [0.6, 6.0]), Parameter::SCALE];
    const MEAN_FORMULA: &str = "frac{$scale}{$shape − 1}";
    const IS_WIDER_THAN_EXPONENTIAL: bool = true;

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
        Self { shape: shapes[0], scale: ln_size.exp() }.general().ln_likelihood_of(sample)
    }

    fn likeliest(sample: &Sample) -> Member {
        let with = |ln_scale: f64| gpd::profile(sample, (-ln_scale).exp(), 0.0);
        let best = sample.maximum(-14.0, 14.0, &|ln_scale| with(ln_scale).ln_likelihood);
        Member::at(best, 1.0 / with(best.at).shape, best.at)
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![2.0 * spread / (spread - 1.0)])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![bisection(0.09, 2e9, |shape| !is_wider(&Self { shape, scale: 1.0 }.general(), ratio, chance))?])
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Pareto { shape: 2.4, scale: 1000.0 },
        &[[5.0, 9.8810125702e-01, 4.9701690700e+00], [90000.0, 1.9874703503e-05, 7.1299385856e+02]],
    );
}
