//! The losses of one cell, or of all, by size and by period.

use super::{calendar::Calendar, exposure::Exposure};
use crate::{
    estimation::losses::{Loss, Losses},
    measure::sample::Moments,
    order,
};

/// A cell with fewer losses has no choice of family.
const FEWEST_FOR_A_CELL: usize = 5;

#[derive(Clone, Copy)]
pub struct Entry {
    /// As recorded, and what inflation and scaling multiply it by.
    pub loss: Loss,
    pub factor: f64,
    /// In the calendar.
    pub period: u32,
    pub is_own: bool,
}

pub struct Group {
    pub name: String,
    pub losses: Losses,
    /// How many of them are the bank's own, and the largest of those.
    pub own_count: f64,
    pub own_largest: f64,
    /// The amounts that make a plain sample from `threshold` up, in ascending order.
    pub plain: Vec<f64>,
    /// The lowest of the bank's own losses.
    pub threshold: f64,
    /// The highest threshold whose losses are in `plain`, if that is not `threshold`.
    pub levelled_to: f64,
    pub exposure: Exposure,
    /// The bank's own events and their sum in each period; empty without dates.
    pub counts: Vec<f64>,
    pub totals: Vec<f64>,
    /// In each period, the logarithms of its own losses that every threshold would have let in.
    pub ln_sizes: Vec<Moments>,
}

impl Group {
    /// With `prices`, the factor of each period, the entries are adjusted. Otherwise they stand as recorded.
    pub fn new(name: String, entries: &[Entry], calendar: Option<&Calendar>, prices: Option<&[f64]>) -> Self {
        let adjusted = |&entry: &Entry| {
            let (Loss { amount, threshold, .. }, factor) = (entry.loss, prices.map_or(1.0, |_| entry.factor));
            Entry { loss: Loss { amount: factor * amount, threshold: factor * threshold, ..entry.loss }, ..entry }
        };
        let losses: Losses = entries.iter().map(|entry| adjusted(entry).loss).collect();
        let as_recorded = || entries.iter().filter(|entry| entry.is_own);
        let own = || as_recorded().map(adjusted);
        let thresholds = || own().map(|entry| entry.loss.threshold);
        let threshold = thresholds().reduce(f64::min).unwrap_or(losses.lowest_threshold());
        let highest = thresholds().fold(0.0, f64::max);
        // Under inflation only the last year has the lowest threshold, and it alone would be too small a sample.
        let levelled_to =
            if prices.is_some_and(|prices| prices.iter().any(|&price| price != 1.0)) { highest } else { 0.0 };
        let mut plain = losses.plain([threshold, levelled_to]);
        order::ascending(&mut plain);
        let shares = calendar.filter(|calendar| calendar.is_dated).map_or(&[][..], |calendar| &calendar.shares);
        let periods = shares.len();
        let (mut counts, mut totals, mut ln_sizes) =
            (vec![0.0; periods], vec![0.0; periods], vec![Moments::default(); periods]);
        for Entry { loss: Loss { amount, .. }, period, .. } in own().filter(|_| periods > 0) {
            counts[period as usize] += 1.0;
            totals[period as usize] += amount;
            if amount >= highest {
                ln_sizes[period as usize].merge(Moments { count: 1.0, mean: amount.ln(), squares: 0.0 });
            }
        }
        Self {
            own_count: own().count() as f64,
            own_largest: own().map(|entry| entry.loss.amount).fold(0.0, f64::max),
            exposure: Exposure::new(as_recorded().map(|entry| (entry.period, entry.loss.threshold)).collect(), shares)
                .inflated(prices.unwrap_or_default(), shares),
            name,
            losses,
            plain,
            threshold,
            levelled_to,
            counts,
            totals,
            ln_sizes,
        }
    }

    pub fn is_small(&self) -> bool {
        self.losses.0.len() < FEWEST_FOR_A_CELL
    }

    pub fn label(&self) -> String {
        super::warnings::label(&self.name)
    }
}
