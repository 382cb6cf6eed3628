//! Frequency families fitted to the number of events in each period.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    distribution::{Frequency, special::gamma_upper},
    measure::finite,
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

/// The events of one period.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    pub events: f64,
    /// The share of the period that was observed.
    pub length: f64,
    /// The share of the events in that time that could be recorded.
    pub seen: f64,
}

impl Count {
    pub fn exposure(&self) -> f64 {
        self.length * self.seen
    }
}

/// Events for each whole period, and how many such periods the counts are worth.
pub fn rate(counts: &[Count]) -> (f64, f64) {
    let exposure: f64 = counts.iter().map(Count::exposure).sum();
    (counts.iter().map(|count| count.events).sum::<f64>() / exposure, exposure)
}

fn log_likelihood(counts: &[Count], frequency: impl Fn(&Count) -> Frequency) -> f64 {
    counts.iter().map(|count| frequency(count).ln_probability(count.events as u64)).sum()
}

/// Pearson's, times the rate.
fn squares(counts: &[Count], mean: f64) -> f64 {
    counts.iter().map(|count| (count.events - mean * count.exposure()).powi(2) / count.exposure()).sum()
}

pub fn poisson(counts: &[Count]) -> PoissonFit {
    let ((mean, exposure), periods) = (rate(counts), counts.len() as f64);
    let squares = squares(counts, mean);
    let dispersion = finite(squares / mean / (periods - 1.0));
    let log_likelihood = log_likelihood(counts, |count| Frequency::Poisson { mean: mean * count.exposure() });
    PoissonFit {
        mean,
        standard_error: (mean / exposure).sqrt(),
        criteria: Criteria::new(log_likelihood, 1.0, periods),
        dispersion,
        dispersion_p_value: dispersion.map(|_| gamma_upper((periods - 1.0) / 2.0, squares / mean / 2.0)),
    }
}

/// None unless the counts vary more than a Poisson's: the likelihood then has no maximum short of the Poisson.
pub fn negative_binomial(counts: &[Count]) -> Option<NegativeBinomialFit> {
    let ((mean, exposure), periods) = (rate(counts), counts.len() as f64);
    let variance = Some(squares(counts, mean) / periods).filter(|&variance| variance > mean)?;
    let moments = SizeAndProb { size: mean * mean / (variance - mean), prob: mean / variance };
    let profile = |ln_size: f64| {
        log_likelihood(counts, |count| Frequency::NegativeBinomial {
            size: ln_size.exp() * count.length,
            prob: 1.0 / (1.0 + mean * count.seen / ln_size.exp()),
        })
    };
    let best = Some(brent_maximum(moments.size.ln() - 6.0, moments.size.ln() + 4.0, &profile))
        .filter(|best| best.converged)?;
    let curvature = (2.0 * best.value - profile(best.at - 0.01) - profile(best.at + 0.01)) / 1e-4;
    let (size, ln_size_variance) = (best.at.exp(), finite(curvature.sqrt().recip())?.powi(2));
    let prob = size / (size + mean);
    // The estimates of the size and of the mean are uncorrelated.
    let prob_error = prob * (1.0 - prob) * (ln_size_variance + 1.0 / (prob * mean * exposure)).sqrt();
    Some(NegativeBinomialFit {
        size,
        prob,
        standard_errors: SizeAndProb { size: size * ln_size_variance.sqrt(), prob: prob_error },
        criteria: Criteria::new(best.value, 2.0, periods),
        moments,
    })
}
