//! The numbers of large losses that a year can have.

use std::sync::Arc;

use crate::distribution::{Band, Chance, Frequency, Law, UpTo};

/// A sum over every so-manieth number is as good as the whole sum, if what it adds up is blurred over this many strides.
const BLUR_IN_STRIDES: f64 = 2.0;

/// Evenly spaced values of a Poisson count, which stand for all.
pub struct Numbers {
    pub mean: f64,
    stride: f64,
}

impl Numbers {
    fn ends(&self) -> [f64; 2] {
        // Beyond these lies a chance of 10⁻¹⁴ at most.
        let (reach, skew) = (8.0 * self.mean.sqrt(), 12.0 * self.mean.min(1.0).powf(0.15));
        [(self.mean - reach).max(0.0).floor(), (self.mean + reach + skew).ceil()]
    }

    pub fn len(&self) -> usize {
        let [least, most] = self.ends();
        ((most - least) / self.stride) as usize + 1
    }

    /// Each with its probability.
    pub fn weighted(&self) -> Vec<(f64, f64)> {
        let numbers = (0..self.len()).map(|index| self.ends()[0] + index as f64 * self.stride);
        let chance = |number: f64| Frequency::Poisson { mean: self.mean }.ln_probability(number as u64).exp();
        let sum: f64 = numbers.clone().map(chance).sum();
        numbers.map(|number| (number, chance(number) / sum)).filter(|&(_, chance)| chance > 1e-18).collect()
    }
}

/// Of the losses inside the band, and of those past it.
pub fn of_large_losses(rate: f64, law: &Arc<dyn Law>, band: Band) -> (Numbers, Numbers) {
    let (large, past) = (law.survival(band.from), if band.to.is_finite() { law.survival(band.to) } else { 0.0 });
    let inside = (large - past).max(0.0);
    // Each is at most the standard deviation of a sum: of the small losses, and of the recoveries inside the band.
    let small_blur = rate.sqrt() * UpTo::new(law.clone(), band.from).mean();
    let [low, middle, high] =
        [0.75, 0.5, 0.25].map(|share| law.quantile(Chance::above(past + share * inside)) - band.from);
    let inside_blur = (rate * inside).sqrt() * (high - low) / 3.0;
    // One loss more moves the net total by the deductible, and the recoveries by `recovery`.
    let numbers = |share: f64, recovery: f64| {
        let over = |amount: f64, blur: f64| if amount > 0.0 { amount / blur } else { 0.0 };
        let sharpness =
            (rate * share).sqrt().recip().hypot(over(band.from, small_blur)).hypot(over(recovery, inside_blur));
        let stride = if law.atoms().is_empty() { (BLUR_IN_STRIDES * sharpness).recip().floor() } else { 1.0 };
        Numbers { mean: rate * share, stride: stride.max(1.0) }
    };
    let mean_recovery = band.recovered(law.clone()).mean().min(f64::MAX) / large;
    (numbers(inside, middle.max(mean_recovery.min(3.0 * high))), numbers(past, band.to - band.from))
}
