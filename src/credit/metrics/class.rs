//! Many bonds of one sector and rating. Given the sector's factor they share their chances, and most keep their rating.

use rand::Rng;
use serde::{Deserialize, Serialize};
use wide::i32x4;

use super::book::Bond;
use crate::{distribution::normal, simulation::Thinning};

/// Under this many bonds, a normal draw for each is quicker than working out their conditional chances.
pub const FEWEST_IN_A_CLASS: usize = 24;
const WORDS: f64 = 2_147_483_648.0;

#[derive(Clone, Serialize, Deserialize)]
pub struct Class {
    pub sector: usize,
    rating: usize,
    /// Falling.
    thresholds: Vec<f64>,
    members: Vec<u32>,
    /// By member, then by the rating that it ends in. NaN where a recovery must be drawn.
    losses: Vec<f64>,
}

impl Class {
    /// `members` are places in `bonds`, and `thresholds` are by starting rating.
    pub fn new(members: &[u32], bonds: &[Bond], thresholds: &[Vec<f64>]) -> Self {
        let Bond { rating, sector, .. } = bonds[members[0] as usize];
        let losses = members
            .iter()
            .map(|&member| &bonds[member as usize])
            .flat_map(|bond| (0..bond.values.len()).map(|end| bond.sure_loss(end).unwrap_or(f64::NAN)));
        let (thresholds, members) = (thresholds[rating].clone(), members.to_vec());
        Self { sector, rating, thresholds, losses: losses.collect(), members }
    }

    /// The time for one scenario, in units of the time to draw one operational loss.
    pub fn cost(&self) -> f64 {
        100.0 + 0.5 * self.members.len() as f64
    }

    /// Tells `lose` of the bonds whose ratings may have changed. A bond's score is `shared` + `own` × a normal.
    #[inline(always)]
    pub fn migrate<R: Rng>(
        &self,
        [shared, own]: [f64; 2],
        bonds: &[Bond],
        random: &mut R,
        mut lose: impl FnMut(usize, f64),
    ) {
        let ends = self.thresholds.len() + 1;
        let (thinning, edges) = self.chances(shared, own);
        let edges = &edges[..self.thresholds.len().div_ceil(8)];
        thinning.each(self.members.len(), random, |member, random| {
            let word = i32x4::splat((random.next_u32() >> 1) as i32);
            let passed =
                |[low, high]: &[i32x4; 2]| low.simd_ge(word).to_bitmask() | high.simd_ge(word).to_bitmask() << 4;
            let end: usize = edges.iter().map(|eight| passed(eight).count_ones() as usize).sum();
            let (bond, loss) = (self.members[member] as usize, self.losses[member * ends + end]);
            lose(bond, if loss.is_nan() { bonds[bond].loss(end, random) } else { loss });
        });
    }

    /// How to pick the bonds that may move; and for one of those, the last 31-bit word under each threshold.
    fn chances(&self, shared: f64, own: f64) -> (Thinning, [[i32x4; 2]; 8]) {
        // Of passing each threshold, on the way up or on the way down.
        let mut chances = [0.0; 64];
        for (index, (chance, threshold)) in chances.iter_mut().zip(&self.thresholds).enumerate() {
            *chance = normal::cdf((threshold - shared) / if index < self.rating { -own } else { own });
        }
        let rises = self.rating.checked_sub(1).map_or(0.0, |better| chances[better]);
        let thinning = Thinning::at_least(rises + chances[self.rating]);
        let mut edges = [-1; 64];
        for (index, (edge, chance)) in edges.iter_mut().zip(&chances[..self.thresholds.len()]).enumerate() {
            let words = chance * (WORDS / thinning.chance());
            *edge = ((if index < self.rating { WORDS - words } else { words } + 0.5) as i64 - 1) as i32;
        }
        (thinning, wide::bytemuck::cast(edges))
    }
}
