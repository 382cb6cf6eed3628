//! The range that the data allow for the capital, over every family that they allow.
//!
//! The family is one more parameter of a profile likelihood (Dauncey and others, 2015): one that fits worse than the best
//! has spent some of the 95% bound, and adds only the middle of its own interval. Ranges of separately fitted cells
//! are added by recovering each one's variance from its ends (Zou and Donner, 2008). Adding up their refits instead
//! would count their skew twice, and put the lower end over the truth.

use super::interval::Refit;
use crate::{distribution::normal, measure::sample::Z_95, order};

/// A family whose AIC is within this of the best one's can set the lower end.
pub const LOWER_GAP: f64 = 4.0;
/// The body of the losses settles most of a likelihood, so a sample often speaks against its own tail; and one that
/// looks light has refits that spread too little. The upper end therefore reaches further, in families and in normal
/// scores. These two were set on simulated registers; `make study` tests them on others.
pub const UPPER_GAP: f64 = 8.0;
const UPPER_SCORE: f64 = 2.2;
const FEWEST_REPLICATES: usize = 39;

#[derive(Clone, Copy)]
pub enum Figure {
    /// At the level with this index.
    Var(usize),
    Capital(usize),
}

/// One family's refits of the cells that share a sample.
pub struct Refits<'a> {
    /// None if the family is taken as given.
    pub aic_gap: Option<f64>,
    pub cells: Vec<&'a [Refit]>,
}

/// The sum over `cells` in each replicate that none failed, in ascending order. An infinite mean makes a capital of −∞.
pub fn totals(cells: &[&[Refit]], figure: Figure) -> Vec<f64> {
    let of = |refit: &Refit| {
        refit.as_ref().map(|(mean, vars)| match figure {
            Figure::Var(level) => vars[level],
            Figure::Capital(level) => vars[level] - mean,
        })
    };
    let replicates = 0..cells.first().map_or(0, |first| first.len());
    let mut sums: Vec<f64> = replicates.filter_map(|at| cells.iter().map(|cell| of(&cell[at])).sum()).collect();
    order::ascending(&mut sums);
    sums
}

#[derive(Clone, Copy)]
struct Ends {
    low: Option<f64>,
    middle: f64,
    high: f64,
}

impl Refits<'_> {
    fn ends(&self, figure: Figure) -> Option<Ends> {
        let sorted = Some(totals(&self.cells, figure)).filter(|sorted| sorted.len() >= FEWEST_REPLICATES)?;
        let (last, gap) = (sorted.len() - 1, self.aic_gap.unwrap_or(0.0));
        let outside = |score: f64| ((last as f64 + 2.0) * normal::survival(score) - 1.0 + 1e-3).max(0.0);
        let low = (gap < LOWER_GAP).then(|| sorted[outside(Z_95 * (1.0 - gap / LOWER_GAP).sqrt()) as usize]);
        let high = match self.aic_gap {
            None => sorted[last - outside(Z_95) as usize],
            Some(gap) => {
                let outside = outside(UPPER_SCORE * (1.0 - gap / UPPER_GAP));
                let [far, near] = [0, 1].map(|next| sorted[last - outside as usize - next]);
                far + (near - far) * outside.fract()
            }
        };
        Some(Ends { low, middle: sorted[sorted.len() / 2], high })
    }
}

/// Of the sum over `samples`, each with its allowed families, the one in use first.
pub fn of_sum(samples: &[&[Refits<'_>]], figure: Figure) -> Option<[f64; 2]> {
    let (mut centres, mut reaches) = ([0.0; 2], [0.0f64; 2]);
    for families in samples {
        let used = families.first()?.ends(figure)?;
        let all: Vec<Ends> = families.iter().filter_map(|family| family.ends(figure)).collect();
        // Among many cells some pick a heavier family than their own by chance, and those then rule the sum.
        let lows = all.iter().filter_map(|ends| Some((ends.low?, ends.middle)));
        let (low, lightest) = lows.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let high = all.iter().map(|ends| ends.high).fold(used.high, f64::max);
        centres = [centres[0] + lightest, centres[1] + used.middle];
        reaches = [reaches[0].hypot(lightest - low), reaches[1].hypot(high - used.middle)];
    }
    Some([centres[0] - reaches[0], centres[1] + reaches[1]]).filter(|ends| ends.iter().all(|end| end.is_finite()))
}
