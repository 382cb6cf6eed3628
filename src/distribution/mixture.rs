//! A loss that comes from one of several laws.

use std::sync::Arc;

use super::{Chance, Law};
use crate::order;

pub struct Mixture(Vec<(f64, Arc<dyn Law>)>);

impl Mixture {
    /// The weights are divided by their sum.
    pub fn new(mut parts: Vec<(f64, Arc<dyn Law>)>) -> Self {
        parts.retain(|part| part.0 > 0.0);
        let sum: f64 = parts.iter().map(|part| part.0).sum();
        Self(parts.into_iter().map(|(weight, law)| (weight / sum, law)).collect())
    }

    fn mean_of(&self, of: impl Fn(&dyn Law) -> f64) -> f64 {
        self.0.iter().map(|(weight, law)| weight * of(&**law)).sum()
    }
}

impl Law for Mixture {
    fn cdf(&self, x: f64) -> f64 {
        self.mean_of(|law| law.cdf(x)).min(1.0)
    }

    fn survival(&self, x: f64) -> f64 {
        self.mean_of(|law| law.survival(x)).min(1.0)
    }

    /// Doubles ascend with their bits, so halving those lands on an atom exactly.
    fn quantile(&self, chance: Chance) -> f64 {
        let is_past =
            |x: f64| if chance.below < 0.5 { self.cdf(x) >= chance.below } else { self.survival(x) <= chance.above };
        let own = self.0.iter().map(|(_, law)| law.quantile(chance).abs().to_bits());
        let (mut low, mut high) = own.fold((u64::MAX, 0), |(low, high), bits| (low.min(bits), high.max(bits)));
        while low < high {
            let middle = low + (high - low) / 2;
            if is_past(f64::from_bits(middle)) { high = middle } else { low = middle + 1 }
        }
        f64::from_bits(high)
    }

    fn limited_mean(&self, x: f64) -> f64 {
        self.mean_of(|law| law.limited_mean(x))
    }

    fn stop_loss(&self, x: f64) -> f64 {
        self.mean_of(|law| law.stop_loss(x))
    }

    fn has_variance(&self) -> bool {
        self.0.iter().all(|(_, law)| law.has_variance())
    }

    fn atoms(&self) -> Vec<f64> {
        let mut atoms: Vec<f64> = self.0.iter().flat_map(|(_, law)| law.atoms()).collect();
        order::ascending(&mut atoms);
        atoms.dedup();
        atoms
    }

    /// A narrow part is a spike that the whole law's quartiles do not show, so its flanks count too.
    fn kinks(&self) -> Vec<f64> {
        let flanks = |law: &dyn Law| {
            let places =
                [1e-6, 0.02, 0.25, 0.5, 0.75, 0.98, 1.0 - 1e-6].map(|chance| law.quantile(Chance::below(chance)));
            places.into_iter().filter(move |_| places[4] < 1.8 * places[2])
        };
        let continuous = self.0.iter().filter(|(_, law)| !law.is_discrete());
        continuous
            .flat_map(|(_, law)| law.kinks().into_iter().chain(flanks(&**law)))
            .filter(|&kink| kink > 0.0)
            .collect()
    }

    fn is_discrete(&self) -> bool {
        self.0.iter().all(|(_, law)| law.is_discrete())
    }
}
