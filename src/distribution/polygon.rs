//! A law whose survival function is a broken line.

use super::{Chance, Law};

pub struct Polygon {
    amounts: Vec<f64>,
    survivals: Vec<f64>,
    /// The limited mean and the stop-loss at each amount.
    before: Vec<f64>,
    beyond: Vec<f64>,
}

impl Polygon {
    /// From at least two rising amounts, whose survivals fall from 1 to 0.
    pub fn new(amounts: Vec<f64>, survivals: Vec<f64>) -> Self {
        let areas = || amounts.windows(2).zip(survivals.windows(2)).map(|(x, s)| (x[1] - x[0]) * (s[0] + s[1]) / 2.0);
        let running = |start: f64, areas: &mut dyn Iterator<Item = f64>| {
            let sums = areas.scan(start, |sum, area| {
                *sum += area;
                Some(*sum)
            });
            std::iter::once(start).chain(sums).collect::<Vec<_>>()
        };
        let (before, mut beyond) = (running(amounts[0], &mut areas()), running(0.0, &mut areas().rev()));
        beyond.reverse();
        Self { amounts, survivals, before, beyond }
    }

    /// The side that holds `x`, the nearest amount on it, and the survival there.
    fn locate(&self, x: f64) -> (usize, f64, f64) {
        let side = self.amounts.partition_point(|&amount| amount <= x).clamp(1, self.amounts.len() - 1) - 1;
        let (from, to) = (self.amounts[side], self.amounts[side + 1]);
        let (x, fall) = (x.max(from).min(to), self.survivals[side] - self.survivals[side + 1]);
        (side, x, self.survivals[side + 1] + fall * (to - x) / (to - from))
    }
}

impl Law for Polygon {
    fn cdf(&self, x: f64) -> f64 {
        1.0 - self.survival(x)
    }

    fn survival(&self, x: f64) -> f64 {
        self.locate(x).2
    }

    fn quantile(&self, chance: Chance) -> f64 {
        let end = self.survivals.partition_point(|&survival| survival > chance.above).clamp(1, self.amounts.len() - 1);
        let share = (self.survivals[end - 1] - chance.above) / (self.survivals[end - 1] - self.survivals[end]);
        self.amounts[end - 1]
            + (self.amounts[end] - self.amounts[end - 1]) * if share > 0.0 { share.min(1.0) } else { 0.0 }
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let (side, at, survival) = self.locate(x);
        x.min(self.before[side] + (at - self.amounts[side]) * (self.survivals[side] + survival) / 2.0)
    }

    fn stop_loss(&self, x: f64) -> f64 {
        let (side, at, survival) = self.locate(x);
        (at - x).max(0.0)
            + self.beyond[side + 1]
            + (self.amounts[side + 1] - at) * (self.survivals[side + 1] + survival) / 2.0
    }

    /// It bends at every amount. One is enough to say that it is not smooth.
    fn kinks(&self) -> Vec<f64> {
        vec![self.amounts[1]]
    }
}
