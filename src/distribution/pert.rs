//! The PERT: a beta between a least and a greatest loss, stated by its mode.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Chance, Discrete, Law,
    special::{incomplete_beta, ln_gamma},
};
use crate::{
    field::Field,
    message::{Result, message},
    numeric::{newton_in_logarithm, partition_point},
};

/// A beta of shapes 1 + 4·(most_likely − minimum)/range and 1 + 4·(maximum − most_likely)/range.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Pert {
    pub minimum: f64,
    pub most_likely: f64,
    pub maximum: f64,
}

impl Pert {
    pub fn check(&self, field: &Field) -> Result<()> {
        let in_order = [("minimum", self.minimum), ("most_likely", self.most_likely), ("maximum", self.maximum)];
        in_order.iter().try_for_each(|&(name, value)| field.key(name).amount(value))?;
        let Self { minimum, most_likely, maximum } = *self;
        field
            .key("maximum")
            .require(maximum >= minimum, || message!("ends_reversed", low = minimum, high = maximum))?;
        let is_between = (minimum..=maximum).contains(&most_likely);
        field
            .key("most_likely")
            .require(is_between, || message!("mode_outside", value = most_likely, low = minimum, high = maximum))
    }

    pub fn law(self) -> Arc<dyn Law> {
        let range = self.maximum - self.minimum;
        if range <= 1e-12 * self.maximum {
            return Arc::new(Discrete::listing(&[self.most_likely]));
        }
        let near = 1.0 + 4.0 * (self.most_likely - self.minimum) / range;
        let (far, whole) = (6.0 - near, (ln_gamma(near) + ln_gamma(6.0 - near) - ln_gamma(6.0)).exp());
        let (lower, upper) = (End { near, far, whole }, End { near: far, far: near, whole });
        Arc::new(PertLaw { minimum: self.minimum, maximum: self.maximum, range, lower, upper })
    }

    pub fn variance(self) -> f64 {
        let mean = (self.minimum + 4.0 * self.most_likely + self.maximum) / 6.0;
        ((mean - self.minimum) * (self.maximum - mean) / 7.0).max(0.0)
    }
}

/// The beta as seen from one of its ends. Distances are shares of the range.
struct End {
    near: f64,
    far: f64,
    whole: f64,
}

impl End {
    fn moment(&self, order: f64, distance: f64) -> f64 {
        let distance = distance.clamp(0.0, 1.0);
        incomplete_beta(self.near + order, self.far, (distance / (1.0 - distance)).ln()) / self.whole
    }

    fn within(&self, distance: f64) -> f64 {
        if distance >= 1.0 { 1.0 } else { self.moment(0.0, distance).min(1.0) }
    }

    /// The integral of `within`.
    fn shortfall(&self, distance: f64) -> f64 {
        (distance * self.within(distance) - self.moment(1.0, distance)).max(0.0)
    }

    /// For a chance of at most a half.
    fn quantile(&self, chance: f64) -> f64 {
        let first_order = (chance * self.near * self.whole).powf(self.near.recip());
        if first_order < 1e-16 {
            return first_order;
        }
        let step = |x: f64| {
            let within = self.within(x);
            (chance / within).ln() * within * self.whole / (x.powf(self.near) * (1.0 - x).powf(self.far - 1.0))
        };
        newton_in_logarithm(first_order, step)
            .unwrap_or_else(|| partition_point(0.0, 1.0, |x| self.within(x) >= chance))
    }
}

struct PertLaw {
    minimum: f64,
    maximum: f64,
    range: f64,
    lower: End,
    upper: End,
}

impl Law for PertLaw {
    fn cdf(&self, x: f64) -> f64 {
        self.lower.within((x - self.minimum) / self.range)
    }

    fn survival(&self, x: f64) -> f64 {
        self.upper.within((self.maximum - x) / self.range)
    }

    fn quantile(&self, chance: Chance) -> f64 {
        match chance.below < chance.above {
            true => self.minimum + self.range * self.lower.quantile(chance.below),
            false => self.maximum - self.range * self.upper.quantile(chance.above),
        }
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let x = x.min(self.maximum);
        x - self.range * self.lower.shortfall((x - self.minimum) / self.range)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        self.range * self.upper.shortfall((self.maximum - x) / self.range)
    }

    fn kinks(&self) -> Vec<f64> {
        [self.minimum, self.maximum].into_iter().filter(|&end| end > 0.0).collect()
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    let law = Pert { minimum: 5.0, most_likely: 15.0, maximum: 60.0 }.law();
    for [x, survival, limited_mean] in
        [[6.0, 9.9154874298e-01, 5.9968694363e+00], [58.0, 2.4932230928e-06, 2.0833332384e+01]]
    {
        assert!(
            (law.survival(x) / survival - 1.0).abs() < 1e-9 && (law.limited_mean(x) / limited_mean - 1.0).abs() < 1e-9
        );
    }
}
