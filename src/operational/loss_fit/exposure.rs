//! Under which thresholds the bank's own losses were recorded, and for how long.

use serde::{Deserialize, Serialize};

use crate::distribution::Law;

/// Periods that had the same thresholds.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Spell {
    periods: usize,
    /// Of all the time observed.
    share: f64,
    /// Each with its share of the spell's losses.
    thresholds: Vec<(f64, f64)>,
}

impl Spell {
    fn new(mut thresholds: Vec<f64>, periods: usize, share: f64) -> Self {
        crate::order::ascending(&mut thresholds);
        let runs = thresholds.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as f64 / thresholds.len() as f64));
        Self { periods, share, thresholds: runs.collect() }
    }

    /// The share of the losses over `from` that it recorded. Each loss stands for those that its threshold hid.
    fn seen(&self, law: &dyn Law, from: f64) -> f64 {
        if self.thresholds.iter().all(|&(threshold, _)| threshold <= from) {
            return 1.0;
        }
        let behind = |&(threshold, share): &(f64, f64)| share * law.survival(from) / law.survival(threshold.max(from));
        self.thresholds.iter().map(behind).sum::<f64>().recip()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Exposure(Vec<Spell>);

impl Exposure {
    /// From each loss's period and threshold, and how much of each period was observed. A threshold that differs within
    /// most periods goes by the source of a loss, not by its time, and then all periods are alike.
    pub fn new(mut losses: Vec<(u32, f64)>, shares: &[f64]) -> Self {
        let thresholds = |losses: &[(u32, f64)]| losses.iter().map(|loss| loss.1).collect::<Vec<_>>();
        let is_mixed = |losses: &[(u32, f64)]| losses.iter().any(|loss| loss.1 != losses[0].1);
        let alike = Self(vec![Spell::new(thresholds(&losses), shares.len(), 1.0)]);
        if shares.is_empty() || !is_mixed(&losses) {
            return alike;
        }
        crate::order::by(&mut losses, |loss| loss.0.into());
        let periods: Vec<&[(u32, f64)]> = losses.chunk_by(|a, b| a.0 == b.0).collect();
        let telling = periods.iter().filter(|period| period.len() > 1).count();
        if 2 * periods.iter().filter(|period| is_mixed(period)).count() > telling {
            return alike;
        }
        let (mut spells, length) = (Vec::<Spell>::new(), shares.iter().sum::<f64>());
        for (index, period) in periods.iter().enumerate() {
            // A period without losses keeps the thresholds of the one before.
            let start = if index == 0 { 0 } else { period[0].0 as usize };
            let end = periods.get(index + 1).map_or(shares.len(), |next| next[0].0 as usize);
            let next = Spell::new(thresholds(period), end - start, shares[start..end].iter().sum::<f64>() / length);
            match spells.last_mut().filter(|last| last.thresholds == next.thresholds) {
                Some(last) => (last.periods, last.share) = (last.periods + next.periods, last.share + next.share),
                None => spells.push(next),
            }
        }
        Self(spells)
    }

    /// With each period's thresholds times its factor in `prices`.
    pub fn inflated(self, prices: &[f64], shares: &[f64]) -> Self {
        let has_threshold = self.0.iter().flat_map(|spell| &spell.thresholds).any(|&(threshold, _)| threshold > 0.0);
        if !has_threshold || shares.is_empty() || prices.iter().all(|&price| price == 1.0) {
            return self;
        }
        let (mut spells, mut start, length) = (Vec::new(), 0, shares.iter().sum::<f64>());
        for spell in self.0 {
            for run in prices[start..][..spell.periods].chunk_by(|a, b| a == b) {
                let thresholds =
                    spell.thresholds.iter().map(|&(threshold, share)| (run[0] * threshold, share)).collect();
                spells.push(Spell {
                    periods: run.len(),
                    share: shares[start..][..run.len()].iter().sum::<f64>() / length,
                    thresholds,
                });
                start += run.len();
            }
        }
        Self(spells)
    }

    /// The share of the losses over `from` that were recorded.
    pub fn seen(&self, law: &dyn Law, from: f64) -> f64 {
        self.0.iter().map(|spell| spell.share * spell.seen(law, from)).sum()
    }

    /// The same for each period.
    pub fn seen_by_period(&self, law: &dyn Law, from: f64) -> Vec<f64> {
        self.0.iter().flat_map(|spell| std::iter::repeat_n(spell.seen(law, from), spell.periods)).collect()
    }

    pub fn moves_with_time(&self) -> bool {
        self.0.len() > 1
    }
}
