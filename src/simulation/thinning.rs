//! Thinning. Where few of many items change, a random byte for each picks the candidates, sixteen at a time, and only
//! those need a draw of their own.

use rand::Rng;
use wide::{bytemuck::cast, u8x16};

use super::stream::Lanes;

#[derive(Clone, Copy)]
pub struct Thinning {
    highest_byte: u8,
}

impl Thinning {
    pub fn at_least(chance: f64) -> Self {
        Self { highest_byte: (chance * 256.0) as u8 }
    }

    /// That an item is picked.
    pub fn chance(self) -> f64 {
        (f64::from(self.highest_byte) + 1.0) / 256.0
    }

    /// Gives `visit` the picked places under `count`, in order.
    #[inline(always)]
    pub fn each<R: Rng>(self, count: usize, random: &mut R, mut visit: impl FnMut(usize, &mut R)) {
        let (mut lanes, highest) = (Lanes::seeded(random), u8x16::splat(self.highest_byte));
        for first in (0..count).step_by(64) {
            let mut picked = 0;
            for shift in [0, 16, 32, 48] {
                picked |= u64::from(cast::<_, u8x16>(lanes.next()).simd_le(highest).to_bitmask()) << shift;
            }
            picked &= u64::MAX >> (first + 64).saturating_sub(count);
            while picked != 0 {
                visit(first + picked.trailing_zeros() as usize, random);
                picked &= picked - 1;
            }
        }
    }
}

#[test]
fn each_place_is_picked_as_often_as_stated() {
    for (least, count) in [(0.0, 64), (0.1, 70), (0.999, 1), (1.0, 130)] {
        let (thinning, mut random) = (Thinning::at_least(least), super::Stream::plain(4, &[]));
        let (mut seen, chance) = (vec![0.0f64; count], thinning.chance());
        (0..20_000).for_each(|_| thinning.each(count, &mut random, |place, _| seen[place] += 1.0));
        let room = 4.5 * (20_000.0 * chance * (1.0 - chance)).sqrt();
        assert!(chance >= least && seen.iter().all(|seen| (seen - 20_000.0 * chance).abs() <= room), "{seen:?}");
    }
}
