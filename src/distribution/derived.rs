//! Laws made from other laws: a band cut out by insurance, a recording threshold, a spliced tail.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Chance, Law, families::Gpd};
use crate::order;

/// The amounts between a deductible and the top of its cover, which may be infinite.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Band {
    pub from: f64,
    pub to: f64,
}

impl Band {
    pub const ALL: Self = Self { from: 0.0, to: f64::INFINITY };

    /// What is left of an amount when the part inside the band is paid by someone else.
    #[inline]
    pub fn outside(self, amount: f64) -> f64 {
        (if amount < self.from { amount } else { self.from }) + (if amount > self.to { amount - self.to } else { 0.0 })
    }

    /// The law of the part of a loss outside the band.
    pub fn retained(self, law: Arc<dyn Law>) -> Arc<dyn Law> {
        if self.from < self.to { Arc::new(Without { law, band: self }) } else { law }
    }

    /// The law of the part of a loss inside the band.
    pub fn recovered(self, law: Arc<dyn Law>) -> Arc<dyn Law> {
        let capped = Self { from: self.to, to: f64::INFINITY }.retained(law);
        Self { from: 0.0, to: self.from }.retained(capped)
    }
}

struct Without {
    law: Arc<dyn Law>,
    band: Band,
}

impl Without {
    /// The largest gross amount that leaves `x`.
    fn gross(&self, x: f64) -> f64 {
        if x < self.band.from { x } else { self.band.to + (x - self.band.from) }
    }
}

impl Law for Without {
    fn cdf(&self, x: f64) -> f64 {
        self.law.cdf(self.gross(x))
    }

    fn survival(&self, x: f64) -> f64 {
        self.law.survival(self.gross(x))
    }

    fn quantile(&self, chance: Chance) -> f64 {
        self.band.outside(self.law.quantile(chance))
    }

    fn limited_mean(&self, x: f64) -> f64 {
        self.law.limited_mean(x.min(self.band.from)) + self.law.layer(self.band.to, self.gross(x))
    }

    fn stop_loss(&self, x: f64) -> f64 {
        self.law.layer(x, self.band.from) + self.law.layer(self.gross(x).max(self.band.to), f64::INFINITY)
    }

    fn has_variance(&self) -> bool {
        self.band.to.is_infinite() || self.law.has_variance()
    }

    fn kinks(&self) -> Vec<f64> {
        self.law.kinks().into_iter().map(|kink| self.band.outside(kink)).filter(|&kink| kink > 0.0).collect()
    }

    fn atoms(&self) -> Vec<f64> {
        let mut atoms: Vec<f64> = self.law.atoms().into_iter().map(|atom| self.band.outside(atom)).collect();
        if self.law.survival(self.band.from) > self.law.survival(self.band.to) {
            atoms.push(self.band.from);
        }
        order::ascending(&mut atoms);
        atoms.dedup();
        atoms
    }

    fn is_discrete(&self) -> bool {
        self.law.is_discrete()
    }
}

/// The loss if it is at most `maximum`, and otherwise nothing.
pub struct UpTo {
    law: Arc<dyn Law>,
    maximum: f64,
    dropped: f64,
}

impl UpTo {
    /// `maximum` is finite.
    pub fn new(law: Arc<dyn Law>, maximum: f64) -> Self {
        Self { dropped: law.survival(maximum), law, maximum }
    }
}

impl Law for UpTo {
    fn cdf(&self, x: f64) -> f64 {
        (self.law.cdf(x) + self.dropped).min(1.0)
    }

    fn survival(&self, x: f64) -> f64 {
        (self.law.survival(x) - self.dropped).max(0.0)
    }

    fn quantile(&self, chance: Chance) -> f64 {
        let own = Chance { below: chance.below - self.dropped, above: chance.above + self.dropped };
        if own.below <= 0.0 { 0.0 } else { self.law.quantile(own).min(self.maximum) }
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let x = x.min(self.maximum);
        (self.law.limited_mean(x) - self.dropped * x).max(0.0)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        (self.law.layer(x, self.maximum) - self.dropped * (self.maximum - x).max(0.0)).max(0.0)
    }

    fn kinks(&self) -> Vec<f64> {
        self.law
            .kinks()
            .into_iter()
            .filter(|&kink| kink < self.maximum)
            .chain((self.maximum > 0.0).then_some(self.maximum))
            .collect()
    }

    fn atoms(&self) -> Vec<f64> {
        self.law.atoms().into_iter().filter(|&atom| atom <= self.maximum).collect()
    }

    fn is_discrete(&self) -> bool {
        self.law.is_discrete()
    }
}

/// A law given that the loss exceeds `minimum`.
pub struct Truncated {
    law: Arc<dyn Law>,
    minimum: f64,
    kept: f64,
}

impl Truncated {
    pub fn new(law: Arc<dyn Law>, minimum: f64) -> Self {
        Self { kept: law.survival(minimum), law, minimum }
    }
}

impl Law for Truncated {
    fn cdf(&self, x: f64) -> f64 {
        match self.kept > 0.5 {
            true => ((self.law.cdf(x) - self.law.cdf(self.minimum)) / self.kept).clamp(0.0, 1.0),
            false => 1.0 - self.survival(x),
        }
    }

    fn survival(&self, x: f64) -> f64 {
        self.law.survival(x.max(self.minimum)) / self.kept
    }

    fn quantile(&self, chance: Chance) -> f64 {
        let below = 1.0 - self.kept + chance.below * self.kept;
        self.law.quantile(Chance { below, above: chance.above * self.kept }).max(self.minimum)
    }

    fn limited_mean(&self, x: f64) -> f64 {
        x.min(self.minimum) + self.law.layer(self.minimum, x) / self.kept
    }

    fn stop_loss(&self, x: f64) -> f64 {
        (self.minimum - x).max(0.0) + self.law.stop_loss(x.max(self.minimum)) / self.kept
    }

    fn has_variance(&self) -> bool {
        self.law.has_variance()
    }

    fn kinks(&self) -> Vec<f64> {
        self.law.kinks().into_iter().chain((self.minimum > 0.0).then_some(self.minimum)).collect()
    }

    fn atoms(&self) -> Vec<f64> {
        self.law.atoms().into_iter().filter(|&atom| atom > self.minimum).collect()
    }

    fn is_discrete(&self) -> bool {
        self.law.is_discrete()
    }
}

/// A body up to the tail's location, and with probability `weight` a generalised Pareto beyond it.
pub struct Spliced {
    body: Arc<dyn Law>,
    tail: Gpd,
    weight: f64,
    /// The body's own probability on either side of the threshold.
    split: Chance,
}

impl Spliced {
    pub fn new(body: Arc<dyn Law>, tail: Gpd, weight: f64) -> Self {
        let split = Chance { below: body.cdf(tail.location), above: body.survival(tail.location) };
        Self { body, tail, weight, split }
    }

    fn body_factor(&self) -> f64 {
        (1.0 - self.weight) / self.split.below
    }

    /// The integral of the survival function over a part of the body.
    fn body_layer(&self, from: f64, to: f64) -> f64 {
        let width = (to - from).max(0.0);
        self.weight * width + self.body_factor() * (self.body.layer(from, to) - self.split.above * width).max(0.0)
    }
}

impl Law for Spliced {
    fn cdf(&self, x: f64) -> f64 {
        if x < self.tail.location { self.body_factor() * self.body.cdf(x) } else { 1.0 - self.survival(x) }
    }

    fn survival(&self, x: f64) -> f64 {
        match x < self.tail.location {
            true => self.weight + self.body_factor() * (self.body.survival(x) - self.split.above),
            false => self.weight * self.tail.survival(x),
        }
    }

    fn quantile(&self, chance: Chance) -> f64 {
        if chance.above < self.weight {
            return self.tail.quantile(Chance::above(chance.above / self.weight));
        }
        let above = self.split.above + (chance.above - self.weight) / self.body_factor();
        self.body.quantile(Chance { below: chance.below / self.body_factor(), above }).min(self.tail.location)
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let threshold = self.tail.location;
        self.body_layer(0.0, x.min(threshold)) + self.weight * self.tail.layer(threshold, x)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        let threshold = self.tail.location;
        self.body_layer(x, threshold) + self.weight * self.tail.stop_loss(x.max(threshold))
    }

    fn has_variance(&self) -> bool {
        self.tail.has_variance()
    }

    fn kinks(&self) -> Vec<f64> {
        [self.body.kinks(), self.tail.kinks()].concat()
    }

    fn atoms(&self) -> Vec<f64> {
        self.body.atoms().into_iter().filter(|&atom| atom <= self.tail.location).collect()
    }
}
