//! Finds a window round the figure sought, and a grid fine enough for it.

use std::ops::RangeInclusive;

use super::{
    Compound, Part,
    compound::MOST_POINTS,
    lattice::{Fit, Lattice, Window},
    richardson::Richardson,
};
use crate::distribution::{Chance, Frequency};

const BRACKET_POINTS: usize = 512;
/// Where in its window the figure sought is put, which leaves it room to move as the grid is refined.
const AIM: f64 = 0.55;

/// What a window must hold.
#[derive(Clone, Copy)]
pub(super) enum Target {
    /// The amount exceeded with this probability.
    Tail(f64),
    /// As `Tail`, on a lattice that is the exact sum of the discretised losses.
    LatticeTail(f64),
    Amount(f64),
}

impl Compound {
    /// Grids of more and more `points` round the target, each placed by the one before, until one is enough.
    pub(super) fn refine(
        &self,
        target: Target,
        points: RangeInclusive<usize>,
        is_enough: impl Fn(&Richardson) -> bool,
    ) -> Richardson {
        let (mut count, mut bounds) = (*points.start(), self.bracket(target));
        for _ in 0..8 {
            if !matches!(target, Target::LatticeTail(_))
                && let Some(grids) = self.smooth_grids(bounds.0, (bounds.1 - bounds.0) / AIM, count)
                && self.bounds(&grids.fine, target).is_some()
                && is_enough(&grids)
            {
                return grids;
            }
            let grids = self.grids(self.window(bounds, count));
            match self.bounds(&grids.fine, target) {
                Some(_) if count >= *points.end() || grids.fine.window.fit == Fit::Exact => return grids,
                Some(_) if is_enough(&grids) => return grids,
                Some(closer) => (bounds, count) = (closer, (count * 4).min(*points.end())),
                None => bounds.1 += bounds.1 - bounds.0,
            }
        }
        self.grids(self.window(bounds, count))
    }

    /// Finds the bounds of a first window with small grids from zero.
    pub(super) fn bracket(&self, target: Target) -> (f64, f64) {
        let mut top = match target {
            Target::Amount(amount) => amount,
            Target::Tail(tail) | Target::LatticeTail(tail) => self.rough_quantile(tail),
        };
        for _ in 0..150 {
            let step = top.max(1e-280) / AIM / BRACKET_POINTS as f64;
            let window = Window { shift: 0, step, points: BRACKET_POINTS, fit: Fit::Free };
            match self.bounds(&self.lattices(&[window]).swap_remove(0), target) {
                None => top *= 4.0,
                Some((_, found)) if found < top / 8.0 && found > 1e-280 => top = found,
                Some(bounds) => return bounds,
            }
        }
        (0.0, top.max(1e-280))
    }

    /// One large loss on top of an ordinary year, and a margin.
    fn rough_quantile(&self, tail: f64) -> f64 {
        let of_part = |part: &Part| {
            let count = part.frequency.mean();
            let large = part.law.quantile(Chance::above((tail / count).min(part.law.survival(0.0) / 2.0)));
            (large, (count + 3.0 * part.frequency.variance().sqrt()) * part.law.limited_mean(large))
        };
        let each = self.parts.iter().filter(|part| !part.is_nil()).map(of_part);
        let (largest, ordinary) = each.fold((0.0, 0.0), |sum, part| (part.0.max(sum.0), sum.1 + part.1));
        largest + 1.2 * ordinary
    }

    /// Where a finer window may start, and the target, as `lattice` sees them. Keeping the mean makes a lattice
    /// wider than the truth, so a start that is safe on it is safe on a finer one.
    fn bounds(&self, lattice: &Lattice, target: Target) -> Option<(f64, f64)> {
        let step = lattice.window.step;
        let top = step
            + match target {
                Target::Tail(tail) | Target::LatticeTail(tail) => lattice.quantile(tail)?.value,
                Target::Amount(amount) => amount,
            };
        let edge = lattice.lower_edge(1e-11).min(top);
        // A binomial year less one loss must fit too: a loss longer than the window is cut to its length.
        let one_loss = self.parts.iter().filter(|part| matches!(part.frequency, Frequency::Binomial { .. }));
        let one_loss = one_loss.map(|part| part.law.quantile(Chance::below(0.75))).fold(0.0, f64::max);
        let start = edge - 0.2 * (top - edge) - 8.0 * step - one_loss;
        // The edge ignores a year with no loss at all, so a window may leave zero only if there is none.
        Some((if start > 0.25 * top && self.not_zero == 1.0 { start } else { 0.0 }, top))
    }

    fn window(&self, (start, top): (f64, f64), points: usize) -> Window {
        let length = (top - start) / AIM;
        if let Some(unit) = self.unit()
            && length / unit <= (4 * points).clamp(1 << 15, MOST_POINTS) as f64
        {
            let points = ((length / unit) as usize + 64).next_power_of_two();
            return Window { shift: (start / unit) as u64, step: unit, points, fit: Fit::Exact };
        }
        // The coarsest grid sets the alignment; its halves and quarters inherit it.
        let coarse = 4.0 * length / points as f64;
        let (coarse, fit) = match self.unit {
            Some(unit) if unit >= coarse => (unit / (unit / coarse).floor(), Fit::Aligned),
            _ => (coarse, Fit::Free),
        };
        Window { shift: 4 * (start / coarse) as u64, step: coarse / 4.0, points, fit }
    }
}
