//! Frequency families fitted to the number of events in each period.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    distribution::{Frequency, special::gamma_upper},
    measure::{finite, sample::Moments},
    numeric::brent_maximum,
};

/// How well a model fits for its size. Lower AIC and BIC are better.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Criteria {
    pub log_likelihood: f64,
    pub aic: f64,
    pub bic: f64,
}

impl Criteria {
    pub fn new(log_likelihood: f64, parameters: f64, observations: f64) -> Self {
        let deviance = -2.0 * log_likelihood;
        Self { log_likelihood, aic: deviance + 2.0 * parameters, bic: deviance + observations.ln() * parameters }
    }
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct PoissonFit {
    pub mean: f64,
    pub standard_error: f64,
    #[serde(flatten)]
    pub criteria: Criteria,
    /// The variance of the counts over their mean, which is 1 for a Poisson.
    pub dispersion: Option<f64>,
    /// Of a dispersion this large under a Poisson.
    pub dispersion_p_value: Option<f64>,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct SizeAndProb {
    pub size: f64,
    pub prob: f64,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct NegativeBinomialFit {
    pub size: f64,
    pub prob: f64,
    pub standard_errors: SizeAndProb,
    #[serde(flatten)]
    pub criteria: Criteria,
    /// By moments, with the variance over n.
    pub moments: SizeAndProb,
}

fn log_likelihood(frequency: Frequency, counts: &[f64]) -> f64 {
    counts.iter().map(|&count| frequency.ln_probability(count as u64)).sum()
}

pub fn poisson(counts: &[f64]) -> PoissonFit {
    let Moments { count: periods, mean, squares } = Moments::of(counts);
    let dispersion = finite(squares / mean / (periods - 1.0));
    PoissonFit {
        mean,
        standard_error: (mean / periods).sqrt(),
        criteria: Criteria::new(log_likelihood(Frequency::Poisson { mean }, counts), 1.0, periods),
        dispersion,
        dispersion_p_value: dispersion.map(|_| gamma_upper((periods - 1.0) / 2.0, squares / mean / 2.0)),
    }
}

/// None unless the counts vary more than a Poisson's: the likelihood then has no maximum short of the Poisson.
pub fn negative_binomial(counts: &[f64]) -> Option<NegativeBinomialFit> {
    let Moments { count: periods, mean, squares } = Moments::of(counts);
    let variance = Some(squares / periods).filter(|&variance| variance > mean)?;
    let moments = SizeAndProb { size: mean * mean / (variance - mean), prob: mean / variance };
    let profile = |ln_size: f64| {
        log_likelihood(
            Frequency::NegativeBinomial { size: ln_size.exp(), prob: 1.0 / (1.0 + mean / ln_size.exp()) },
            counts,
        )
    };
    let best = Some(brent_maximum(moments.size.ln() - 6.0, moments.size.ln() + 4.0, &profile))
        .filter(|best| best.converged)?;
    let curvature = (2.0 * best.value - profile(best.at - 0.01) - profile(best.at + 0.01)) / 1e-4;
    let (size, ln_size_variance) = (best.at.exp(), finite(curvature.sqrt().recip())?.powi(2));
    let prob = size / (size + mean);
    // The estimates of the size and of the mean are uncorrelated.
    let prob_error = prob * (1.0 - prob) * (ln_size_variance + 1.0 / (prob * mean * periods)).sqrt();
    Some(NegativeBinomialFit {
        size,
        prob,
        standard_errors: SizeAndProb { size: size * ln_size_variance.sqrt(), prob: prob_error },
        criteria: Criteria::new(best.value, 2.0, periods),
        moments,
    })
}
