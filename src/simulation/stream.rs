//! Random streams. Each depends only on the seed and the numbers that name it.

use rand::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};
use wide::u32x4;

pub struct Stream {
    pub single: Xoshiro256PlusPlus,
    /// Four xoshiro128++ generators (Blackman and Vigna, 2021) side by side. rand_xoshiro has no SIMD form.
    lanes: [u32x4; 4],
}

impl Stream {
    pub fn new(seed: u64, names: &[u64]) -> Self {
        let mut single = Self::plain(seed, names);
        let Lanes(lanes) = Lanes::seeded(&mut single);
        Self { single, lanes }
    }

    /// Without the SIMD lanes, which is quicker to start.
    pub fn plain(seed: u64, names: &[u64]) -> Xoshiro256PlusPlus {
        let scramble = |state: u64| SplitMix64::seed_from_u64(state).next_u64();
        let state = names.iter().fold(scramble(seed), |state, name| scramble(state ^ scramble(!name)));
        Xoshiro256PlusPlus::seed_from_u64(state)
    }

    /// Draws `count` words, and folds them into one so that none is optimised away.
    pub fn spend(&mut self, count: u32) -> u32 {
        let mut lanes = self.lanes();
        let folded = (0..count / 4).fold(u32x4::splat(0), |all, _| all ^ lanes.next());
        folded.to_array().into_iter().fold(0, |all, word| all ^ word)
    }

    pub(super) fn lanes(&mut self) -> Lanes {
        Lanes(self.lanes)
    }

    pub(super) fn resume(&mut self, lanes: Lanes) {
        self.lanes = lanes.0;
    }
}

/// The SIMD generators, copied out of their stream so that a loop keeps them in registers.
#[derive(Clone, Copy)]
pub(super) struct Lanes([u32x4; 4]);

impl Lanes {
    pub fn seeded(random: &mut impl Rng) -> Self {
        Self(std::array::from_fn(|_| u32x4::from(std::array::from_fn::<u32, 4, _>(|_| random.next_u32()))))
    }

    #[inline(always)]
    pub fn next(&mut self) -> u32x4 {
        let rotate = |words: u32x4, by: u32| (words << by) | (words >> (32 - by));
        let [a, b, c, d] = self.0;
        let (c, d) = (c ^ a, d ^ b);
        let words = rotate(a + self.0[3], 7) + a;
        self.0 = [a ^ d, b ^ c, c ^ (b << 9u32), rotate(d, 11)];
        words
    }
}

#[cfg(test)]
mod tests {
    use rand_xoshiro::Xoshiro128PlusPlus;

    use super::*;

    #[test]
    fn each_lane_is_the_published_generator() {
        let mut lanes = Stream::new(7, &[3]).lanes();
        let mut references: [Xoshiro128PlusPlus; 4] = std::array::from_fn(|lane| {
            let bytes = lanes.0.map(|words| words.to_array()[lane].to_le_bytes());
            Xoshiro128PlusPlus::from_seed(bytes.as_flattened().try_into().unwrap())
        });
        for _ in 0..100 {
            assert_eq!(lanes.next().to_array(), references.each_mut().map(|reference| reference.next_u32()));
        }
    }

    #[test]
    fn seeds_and_names_never_trade_places() {
        let firsts: std::collections::HashSet<u64> =
            (0..400).map(|pair| Stream::new(pair / 20, &[pair % 20]).single.next_u64()).collect();
        assert_eq!(firsts.len(), 400);
    }
}
