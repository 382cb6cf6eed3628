//! The generalised Pareto.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Member, Parameter, Parametric, Role, Sample, Spread,
    parametric::{LARGEST_TAIL_INDEX, STEP, by_curvature, is_wider},
    sample::{Four, weighted_ln_1p, weighted_sum},
};
use crate::{
    distribution::{Chance, Law},
    numeric::bisection,
};

/// Survival (1 + shape·(x − location)/scale)^(−1/shape).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Gpd {
    pub shape: f64,
    pub scale: f64,
    #[serde(default)]
    pub location: f64,
}

impl Parametric for Gpd {
    const LABEL: [&str; 2] = ["Generalised Pareto", "Pareto generalizzata"];
    const PARAMETERS: &[Parameter] = &[
        Parameter {
            label: ["Tail shape, ξ", "Forma della coda, ξ"],
            ..Parameter::shape([-LARGEST_TAIL_INDEX, LARGEST_TAIL_INDEX], 0.3, [-0.5, 1.5])
        },
        Parameter::SCALE,
        Parameter { name: "location", label: ["Smallest loss", "Perdita minima"], role: Role::Location, slider: None },
    ];
    const MEAN_FORMULA: &str = "$location + frac{$scale}{1 − $shape}";

    fn from_values(values: &[f64]) -> Self {
        Self { shape: values[0], scale: values[1], location: values[2] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.shape, self.scale, self.location]
    }

    fn law(&self) -> Arc<dyn Law> {
        Arc::new(*self)
    }

    fn variance(&self) -> f64 {
        (self.scale / (1.0 - self.shape)).powi(2) / (1.0 - 2.0 * self.shape)
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64 {
        Self { shape: shapes[0], scale: ln_size.exp(), location: sample.location }.ln_likelihood_of(sample)
    }

    fn likeliest(sample: &Sample) -> Member {
        let widest = sample.thresholds.iter().map(|cap| cap.0).fold(sample.largest, f64::max) - sample.location;
        let typical = (sample.sum / sample.count - sample.location).min(1.0);
        let with = |stretch: f64| profile(sample, stretch.exp_m1() / widest, sample.location);
        let (low, high) = (-sample.count.ln() - 5.0, (widest / typical).ln().max(0.0) + 10.0);
        let best = sample.maximum(low, high, &|stretch| with(stretch).ln_likelihood);
        let Profile { shape, scale, .. } = with(best.at);
        Member::at(best, shape, scale.ln())
    }

    fn standard_errors(sample: &Sample, member: &Member) -> Option<Vec<f64>> {
        by_curvature::<Self>(sample, member, &[STEP; 2])
    }

    fn shapes_with_spread(spread: Spread) -> Option<Vec<f64>> {
        Some(vec![(1.0 - 1.0 / spread) / 2.0])
    }

    fn shapes_with_ratio(ratio: f64, chance: Chance) -> Option<Vec<f64>> {
        Some(vec![bisection(-11.0, 11.0, |shape| is_wider(&Self { shape, scale: 1.0, location: 0.0 }, ratio, chance))?])
    }
}

/// Σ ln(1 + rate·excess)/rate over the amounts, and over the thresholds.
fn hazards(sample: &Sample, rate: f64, location: f64) -> (f64, f64) {
    let of = |fours: &[Four]| match rate {
        0.0 => weighted_sum(fours, |four| four.amount - location),
        _ => weighted_ln_1p(fours, |four| (four.amount - location) * rate) / rate,
    };
    (of(&sample.losses), of(&sample.positive_thresholds))
}

pub(super) struct Profile {
    pub shape: f64,
    pub scale: f64,
    pub ln_likelihood: f64,
}

/// The best member among those whose shape over scale is `rate` (Grimshaw, 1993).
pub(super) fn profile(sample: &Sample, rate: f64, location: f64) -> Profile {
    let (at_amounts, at_thresholds) = hazards(sample, rate, location);
    let scale = (at_amounts - at_thresholds) / sample.count;
    // Under −1 the likelihood has no bound.
    let shape = Some(rate * scale).filter(|shape| (-1.0..=LARGEST_TAIL_INDEX).contains(shape)).unwrap_or(f64::NAN);
    Profile { shape, scale, ln_likelihood: -sample.count * (scale.ln() + 1.0) - shape * at_amounts / scale }
}

impl Gpd {
    pub(super) fn ln_likelihood_of(self, sample: &Sample) -> f64 {
        let (at_amounts, at_thresholds) = hazards(sample, self.shape / self.scale, self.location);
        -sample.count * self.scale.ln() - ((1.0 + self.shape) * at_amounts - at_thresholds) / self.scale
    }

    fn hazard(&self, x: f64) -> f64 {
        let excess = (x - self.location).max(0.0) / self.scale;
        if self.shape.abs() < 1e-100 { excess } else { (self.shape * excess).max(-1.0).ln_1p() / self.shape }
    }
}

/// (e^(rate·x) − 1)/rate, which is x at rate 0.
fn growth(rate: f64, x: f64) -> f64 {
    if rate.abs() < 1e-100 { x } else { (rate * x).exp_m1() / rate }
}

impl Law for Gpd {
    fn cdf(&self, x: f64) -> f64 {
        -(-self.hazard(x)).exp_m1()
    }

    fn survival(&self, x: f64) -> f64 {
        (-self.hazard(x)).exp()
    }

    fn quantile(&self, chance: Chance) -> f64 {
        self.location + self.scale * growth(self.shape, chance.hazard())
    }

    fn limited_mean(&self, x: f64) -> f64 {
        x.min(self.location) + self.scale * growth(self.shape - 1.0, self.hazard(x))
    }

    fn stop_loss(&self, x: f64) -> f64 {
        if self.shape >= 1.0 {
            return f64::INFINITY;
        }
        (self.location - x).max(0.0) + self.scale * ((self.shape - 1.0) * self.hazard(x)).exp() / (1.0 - self.shape)
    }

    fn has_variance(&self) -> bool {
        self.shape < 0.5
    }

    fn kinks(&self) -> Vec<f64> {
        // A negative shape ends the losses, ever more abruptly as the end nears.
        let nearing_end = (1..=12).filter(|_| self.shape < -0.05).map(|step| 1.0 - 0.2f64.powi(step));
        let ends = nearing_end.map(|share| self.location - share * self.scale / self.shape);
        ends.chain((self.location > 0.0).then_some(self.location)).collect()
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    crate::distribution::tests::assert_values(
        Gpd { shape: 0.5, scale: 7.0, location: 1.0 },
        &[[5.0, 6.0493827160e-01, 4.1111111111e+00], [900.0, 2.3513350424e-04, 1.4785323111e+01]],
    );
}
