//! What many covers leave of the same losses. Each loss is counted once, in the layer between two of their terms.

use crate::{distribution::Band, order};

/// The leading bits of a double give 16 slots to each doubling.
const SHIFT: u32 = 48;

pub struct Layers {
    /// The top of each layer, rising to infinity.
    tops: Vec<f64>,
    /// The layers at whose tops each band starts and ends.
    bands: Vec<[usize; 2]>,
    first_slot: u64,
    /// The lowest layer of each slot.
    guide: Vec<u32>,
    /// By layer, the number of losses and their sum.
    tallies: Vec<[f64; 2]>,
    /// By layer, the number and sum of the losses over its top, and the sum of the rest.
    splits: Vec<[f64; 3]>,
}

impl Layers {
    pub fn new(bands: &[Band]) -> Self {
        let mut tops: Vec<f64> = bands.iter().flat_map(|band| [band.from, band.to]).chain([f64::INFINITY]).collect();
        order::ascending(&mut tops);
        tops.dedup();
        let layer = |amount: f64| tops.partition_point(|&top| top < amount);
        let slots = || tops.iter().filter(|top| top.is_normal()).map(|top| top.to_bits() >> SHIFT);
        let (first_slot, last_slot) = (slots().min().unwrap_or(1) - 1, slots().max().unwrap_or(0) + 1);
        let lowest = |slot: u64| if slot == first_slot { 0 } else { layer(f64::from_bits(slot << SHIFT)) as u32 };
        Self {
            bands: bands.iter().map(|band| [layer(band.from), layer(band.to)]).collect(),
            guide: (first_slot..=last_slot).map(lowest).collect(),
            tallies: vec![[0.0; 2]; tops.len()],
            splits: vec![[0.0; 3]; tops.len()],
            first_slot,
            tops,
        }
    }

    /// For each band, the sum of what lies outside it.
    pub fn outside(&mut self, losses: &[f64]) -> impl Iterator<Item = f64> {
        let Self { tops, guide, tallies, splits, .. } = self;
        tallies.fill([0.0; 2]);
        for &loss in losses {
            let slot = (loss.abs().to_bits() >> SHIFT).saturating_sub(self.first_slot) as usize;
            let mut layer = guide[slot.min(guide.len() - 1)] as usize;
            // A slot seldom holds two tops, and a step without a branch is never mispredicted.
            layer += usize::from(loss > tops[layer]);
            while loss > tops[layer] {
                layer += 1;
            }
            tallies[layer] = [tallies[layer][0] + 1.0, tallies[layer][1] + loss];
        }
        let (mut count, mut over, mut under) = (0.0, 0.0, 0.0);
        for (split, tally) in splits.iter_mut().zip(&*tallies).rev() {
            (split[0], split[1]) = (count, over);
            (count, over) = (count + tally[0], over + tally[1]);
        }
        for (split, tally) in splits.iter_mut().zip(&*tallies) {
            under += tally[1];
            split[2] = under;
        }
        let (tops, splits) = (&*tops, &*splits);
        // No loss is over an infinite top.
        let capped = |layer: usize| if splits[layer][0] > 0.0 { splits[layer][0] * tops[layer] } else { 0.0 };
        self.bands.iter().map(move |&[from, to]| splits[from][2] + capped(from) + (splits[to][1] - capped(to)).max(0.0))
    }
}

#[test]
fn each_band_leaves_what_it_does_loss_by_loss() {
    let edges = [0.0, 1e-9, 10.0, 10.01, 10.02, 700.0, 1e60, f64::INFINITY];
    let pairs = edges.iter().flat_map(|&from| edges.iter().map(move |&to| Band { from, to }));
    let bands: Vec<Band> = pairs.filter(|band| band.from <= band.to && band.from.is_finite()).collect();
    let mut layers = Layers::new(&bands);
    for losses in [&[][..], &[0.0, 3.0, 10.0, 10.015, 10.03, 699.0, 5e4], &[1e-12, 1e70]] {
        for (found, band) in layers.outside(losses).zip(&bands) {
            let wanted: f64 = losses.iter().map(|&loss| band.outside(loss)).sum();
            assert!((found - wanted).abs() <= 1e-12 * wanted, "{band:?}: {found} for {wanted}");
        }
    }
}
