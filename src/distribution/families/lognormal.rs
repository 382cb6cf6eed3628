//! The lognormal.

use std::{f64::consts::TAU, sync::Arc};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Member, Parameter, Parametric, Role, Sample, Spread,
    nested::nested_search,
    parametric::{STEP, by_curvature},
};
use crate::distribution::{Chance, Law, normal};

const LARGEST_SIGMA: f64 = 12.0;

/// The logarithm of the loss is normal, with mean `mu` and standard deviation `sigma`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Lognormal {
    pub mu: f64,
    pub sigma: f64,
}

impl Parametric for Lognormal {
    const LABEL: [&str; 2] = ["Lognormal", "Lognormale"];
    const PARAMETERS: &[Parameter] = &[
        Parameter {
            name: "mu",
            label: ["Mean of the log, μ", "Media del logaritmo, μ"],
            role: Role::LnScale,
            slider: Some([0.0, 16.0]),
        },
        Parameter {
            name: "sigma",
            label: ["SD of the log, σ", "Dev. std. del logaritmo, σ"],
            ..Parameter::shape([1e-6, LARGEST_SIGMA], 1.0, [0.05, 3.0])
        },
    ];
    const MEAN_FORMULA: &str = "exp($mu + frac{$sigma^{2}}{2})";
    const HAS_SUFFICIENT_STATISTICS: bool = true;

    fn from_values(values: &[f64]) -> Self {
        Self { mu: values[0], sigma: values[1] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.mu, self.sigma]
    }

    fn law(&self) -> Arc<dyn Law> {
        Arc::new(LognormalLaw { mu: self.mu, sigma: self.sigma, mean: (self.mu + self.sigma * self.sigma / 2.0).exp() })
    }

    fn variance(&self) -> f64 {
        self.law().mean().powi(2) * (self.sigma * self.sigma).exp_m1()
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], mu: f64) -> f64 {
        let (n, sigma) = (sample.count, shapes[0]);
        let squares = (sample.sum_ln_squared + n * mu * mu) / (2.0 * sigma * sigma);
        -n * (sigma.ln() + TAU.ln() / 2.0) - squares - sample.ln_recorded(|t| normal::survival((t.ln() - mu) / sigma))
    }

    fn likeliest(sample: &Sample) -> Member {
        if sample.thresholds.iter().all(|(threshold, _)| *threshold == 0.0) {
            return Member { shapes: vec![sample.ln_sd()], ln_size: 0.0, converged: true };
        }
        let sigmas = [sample.ln_sd() / 2.0, LARGEST_SIGMA].map(f64::ln);
        let headroom = sample.headroom();
        nested_search(
            sample,
            (sigmas, [sample.ln_sd(), 0.0]),
            &|sigma| (-20.0 * sigma, headroom * sigma),
            &|sigma, mu| Self::ln_likelihood(sample, &[sigma], mu),
        )
    }

    fn standard_errors(sample: &Sample, member: &Member) -> Option<Vec<f64>> {
        by_curvature::<Self>(sample, member, &[STEP * member.shapes[0]; 2])
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![spread.ln_1p().sqrt()])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![ratio.ln() / normal::score(chance)])
    }
}

struct LognormalLaw {
    mu: f64,
    sigma: f64,
    mean: f64,
}

impl LognormalLaw {
    fn score(&self, x: f64) -> f64 {
        (x.ln() - self.mu) / self.sigma
    }
}

impl Law for LognormalLaw {
    fn cdf(&self, x: f64) -> f64 {
        normal::cdf(self.score(x))
    }

    fn survival(&self, x: f64) -> f64 {
        normal::survival(self.score(x))
    }

    fn quantile(&self, chance: Chance) -> f64 {
        (self.mu + self.sigma * normal::score(chance)).exp()
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let score = self.score(x);
        self.mean * normal::cdf(score - self.sigma) + x * normal::survival(score)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        let score = self.score(x);
        (self.mean * normal::survival(score - self.sigma) - x * normal::survival(score)).max(0.0)
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Lognormal { mu: 2.0, sigma: 1.5 },
        &[[5.0, 6.0271263138e-01, 3.9051170890e+00], [900.0, 6.8334142766e-04, 2.2364009889e+01]],
    );
}
