//! The range that the data allow for the capital, over every family that they allow.
//!
//! The family is one more parameter of a profile likelihood (Dauncey and others, 2015): one that fits worse than the best
//! has spent some of the 95% bound, and adds only the middle of its own interval. Ranges of separately fitted cells
//! are added by recovering each one's variance from its ends (Zou and Donner, 2008). Adding up their refits instead
//! would count their skew twice, and put the lower end over the truth.

use super::interval::Refit;
use crate::{distribution::normal, measure::sample::Z_95, order};

/// The body of the losses settles most of a likelihood, so a sample often speaks against its own tail; and one that
/// looks light has refits that spread too little. The upper end therefore reaches further, in families and in normal
/// scores. These two were set on simulated registers; `make study` tests them on others.
pub const UPPER_GAP: f64 = 8.0;
const UPPER_SCORE: f64 = 2.2;
const FEWEST_REPLICATES: usize = 39;

/// A family whose AIC is within this of the best one's can set the lower end. Among several samples one often speaks
/// against its own family by chance, and its heavier choice alone can lift the sum over the truth.
pub fn lower_gap(samples: usize) -> f64 {
    (4.0 + 1.5 * (samples.max(1) as f64).ln()).min(UPPER_GAP)
}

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
    fn ends(&self, figure: Figure, lower_gap: f64) -> Option<Ends> {
        let sorted = Some(totals(&self.cells, figure)).filter(|sorted| sorted.len() >= FEWEST_REPLICATES)?;
        let (last, gap) = (sorted.len() - 1, self.aic_gap.unwrap_or(0.0));
        let outside = |score: f64| ((last as f64 + 2.0) * normal::survival(score) - 1.0 + 1e-3).max(0.0);
        let low = (gap < lower_gap).then(|| sorted[outside(Z_95 * (1.0 - gap / lower_gap).sqrt()) as usize]);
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
    let (mut lows, mut centre, mut reach, gap) = (Vec::new(), 0.0, 0.0f64, lower_gap(samples.len()));
    for families in samples {
        let used = families.first()?.ends(figure, gap)?;
        let all: Vec<Ends> = families.iter().filter_map(|family| family.ends(figure, gap)).collect();
        // Among many cells some pick a heavier family than their own by chance, and those then rule the sum.
        lows.push(all.iter().filter_map(|ends| Some((ends.low?, ends.middle))).min_by(|a, b| a.0.total_cmp(&b.0))?);
        let high = all.iter().map(|ends| ends.high).fold(used.high, f64::max);
        (centre, reach) = (centre + used.middle, reach.hypot(high - used.middle));
    }
    Some([lower_end(&lows), centre + reach]).filter(|ends| ends.iter().all(|end| end.is_finite()))
}

/// From each sample's lower end and centre. Their distances are ratios where they can be: as differences none could
/// exceed its centre, and the centres of all but the widest sample would stand as if they were sure.
fn lower_end(each: &[(f64, f64)]) -> f64 {
    let (floor, centre) = each.iter().fold((0.0, 0.0), |sums, (low, middle)| (sums.0 + low, sums.1 + middle));
    let joined = |distance: &dyn Fn(f64, f64) -> f64| {
        each.iter().fold(0.0f64, |sum, &(low, middle)| sum.hypot(distance(low, middle)))
    };
    if each.len() == 1 || each.iter().any(|&(low, middle)| low <= 0.0 && low != middle) {
        return centre - joined(&|low, middle| middle - low);
    }
    let ln_ratio = joined(&|low, middle| if low == middle { 0.0 } else { middle / centre * (middle / low).ln() });
    floor.max(centre * (-ln_ratio).exp())
}

#[test]
fn one_very_wide_cell_does_not_make_the_others_sure() {
    assert!(lower_end(&[(5.0, 1000.0), (10.0, 300.0)]) < 30.0);
    assert!((lower_end(&[(1.0, 4.0); 4]) - 8.0).abs() < 1e-12);
}
