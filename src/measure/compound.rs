//! The exact method: the sum of a random number of losses, by FFT on a grid that it chooses itself.
//!
//! Each severity is put on the grid so that its mean is kept. The grid is a window round the figure sought, so
//! it need neither start at zero nor hold the far tail: the shortfall takes that tail from the exact mean.

use std::sync::Arc;

use realfft::num_complex::Complex64;

use super::{
    Grid, Measures, finite,
    lattice::{Fit, Lattice, Reading, Window},
    panels,
    richardson::{Estimate, Richardson},
    search::Target,
    transform::{TILT, Transform},
};
use crate::{
    distribution::{Frequency, Law, common_unit},
    order,
};

/// The promise: VaR and shortfall within this fraction, or a warning.
pub const TARGET_ERROR: f64 = 1e-4;
pub(super) const MOST_POINTS: usize = 1 << 21;

/// A random number of like losses.
#[derive(Clone)]
pub struct Part {
    pub frequency: Frequency,
    pub law: Arc<dyn Law>,
}

impl Part {
    pub fn mean(&self) -> f64 {
        if self.is_nil() { 0.0 } else { self.frequency.mean() * self.law.mean() }
    }

    pub(super) fn is_nil(&self) -> bool {
        self.frequency.mean() == 0.0 || self.law.survival(0.0) == 0.0
    }

    /// P(X > k) for the loss moved to its two neighbouring points in the proportions that keep its mean.
    /// That is the mean of its survival function over step k. Ends where the rest no longer matters.
    pub(super) fn discretise(&self, step: f64, points: usize) -> Vec<f64> {
        let (half_mean, mut survival, mut limited) = (self.law.mean() / 2.0, Vec::with_capacity(points), 0.0);
        let is_smooth = !self.law.is_discrete();
        let mut limited_means = panels::after(0, |k| self.law.limited_mean(k * step), is_smooth).take(points);
        while limited < half_mean
            && let Some(next) = limited_means.next()
        {
            survival.push((next - limited) / step);
            limited = next;
        }
        let negligible = 1e-19 * step * survival.first().map_or(0.0, |first| first.min(1.0 / self.frequency.mean()));
        let (done, stop_loss) = (survival.len(), |k: f64| self.law.stop_loss(k * step));
        let (mut beyond, mut stop_losses) = (stop_loss(done as f64), panels::after(done, stop_loss, is_smooth));
        while survival.len() < points
            && beyond > negligible
            && let Some(next) = stop_losses.next()
        {
            survival.push((beyond - next) / step);
            beyond = next;
        }
        survival
    }
}

/// The first grid to try. Either way it is refined until `TARGET_ERROR` holds with room to spare.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum Effort {
    /// Commonly good to seven digits.
    Full,
    /// For when there are many to compute.
    Brisk,
    /// The same, but each part's share of the tail is good only to about a per cent.
    Rough,
}

/// The sum of independent parts.
pub struct Compound {
    pub(super) parts: Vec<Part>,
    /// Of all the severities' atoms.
    pub(super) unit: Option<f64>,
    pub(super) is_discrete: bool,
    has_kinks: bool,
    has_atoms: bool,
    pub(super) not_zero: f64,
    mean: f64,
    pub(super) combs: Vec<(f64, f64, f64)>,
}

impl Compound {
    pub fn new(parts: Vec<Part>) -> Self {
        let live = || parts.iter().filter(|part| !part.is_nil());
        let ln_zero = |part: &Part| part.frequency.ln_generating(Complex64::from(-part.law.survival(0.0))).re;
        let atoms: Vec<f64> = live().flat_map(|part| part.law.atoms()).collect();
        let compound = Self {
            combs: Vec::new(),
            unit: common_unit(&atoms),
            has_kinks: live().any(|part| !part.law.kinks().is_empty()),
            has_atoms: atoms.iter().any(|&atom| atom > 0.0),
            is_discrete: live().all(|part| part.law.is_discrete()),
            not_zero: 0.0 - live().map(ln_zero).sum::<f64>().exp_m1(),
            mean: parts.iter().map(Part::mean).sum(),
            parts,
        };
        Self { combs: compound.combs(), ..compound }
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    /// The amount of which every possible total is a multiple.
    pub fn unit(&self) -> Option<f64> {
        self.unit.filter(|_| self.is_discrete)
    }

    /// Whether a loss is so rare that the quantile with this tail is 0.
    pub(super) fn is_zero_at(&self, tail: f64) -> bool {
        self.not_zero <= tail + 2e-16
    }

    /// VaR and shortfall at each level, and the finest grid that they needed.
    pub fn measures(&self, levels: &[f64], effort: Effort) -> (Vec<Measures>, Option<Grid>) {
        let order = order::places(levels.iter().map(|level| -level));
        let mut measures: Vec<Measures> = levels.iter().map(|&level| self.at_zero(level)).collect();
        let (mut grids, mut finest): (Option<Richardson>, Option<Grid>) = (None, None);
        let (first_points, reusable) = if effort == Effort::Full { (8192, 1e-6) } else { (2048, TARGET_ERROR / 2.0) };
        for index in order.into_iter().filter(|&index| !self.is_zero_at(1.0 - levels[index])) {
            let read = |grids: &Richardson| self.read(grids, levels[index]);
            if !grids.as_ref().is_some_and(|grids| read(grids).relative_error() <= reusable) {
                let is_enough = |grids: &Richardson| read(grids).relative_error() <= TARGET_ERROR / 2.0;
                grids = Some(self.refine(Target::Tail(1.0 - levels[index]), first_points..=MOST_POINTS, is_enough));
            }
            if let Some(grids) = &grids {
                measures[index] = read(grids);
                let grid = grids.fine.window.grid();
                finest = finest.filter(|finest| finest.points >= grid.points).or(Some(grid));
            }
        }
        (measures, finest)
    }

    /// The VaR alone, to a fraction `tolerance` if a modest grid reaches that.
    pub fn rough_var(&self, level: f64, tolerance: f64) -> f64 {
        if self.is_zero_at(1.0 - level) {
            return 0.0;
        }
        let is_enough = |grids: &Richardson| {
            let found = self.read(grids, level);
            found.var_error.is_some_and(|error| error <= tolerance * found.var)
        };
        self.read(&self.refine(Target::Tail(1.0 - level), 1024..=1 << 16, is_enough), level).var
    }

    /// For a discrete total: the share of the atom at the VaR that lies past the level. None if no grid holds it.
    pub fn overshoot(&self, level: f64) -> Option<f64> {
        let tail = Some(1.0 - level).filter(|&tail| !self.is_zero_at(tail))?;
        let lattice = self.refine(Target::LatticeTail(tail), 4096..=MOST_POINTS, |_| false).fine;
        let (before, after) = lattice.atom(lattice.point_of(tail)?).filter(|_| lattice.window.fit == Fit::Exact)?;
        Some(((tail - after) / (before - after)).clamp(0.0, 1.0))
    }

    fn at_zero(&self, level: f64) -> Measures {
        let es = finite(self.mean / (1.0 - level));
        Measures { level, var: 0.0, var_error: Some(0.0), es, es_error: es.map(|_| 0.0) }
    }

    fn read(&self, grids: &Richardson, level: f64) -> Measures {
        let tail = 1.0 - level;
        let shortfall = |lattice: &Lattice| {
            let var = lattice.quantile(tail)?.value;
            let limited = lattice.limited_mean(var)?;
            let beyond = (self.mean - limited.value).max(0.0) / tail;
            let noise = (limited.noise + self.mean * 1e-15) / tail + beyond * (-TILT).exp();
            Some(Reading { value: var + beyond, noise })
        };
        let unread = || Estimate { value: grids.fine.window.amount(0.0), error: f64::INFINITY };
        let mut var = grids.estimate(|lattice| lattice.quantile(tail)).unwrap_or_else(unread);
        if grids.fine.window.fit != Fit::Exact {
            // A grid too coarse to see a discrete total's steps draws a smooth line through them.
            var.error += self.unit().unwrap_or(0.0);
        }
        let [var_blur, es_blur] = self.false_atom_errors(&grids.fine, tail).unwrap_or_default();
        var.error += var_blur + self.comb_error(grids.fine.window.step);
        let es = self.mean.is_finite().then(|| grids.estimate(shortfall).unwrap_or_else(unread));
        Measures {
            level,
            var: var.value.max(0.0),
            var_error: finite(var.error),
            es: es.as_ref().map(|es| es.value.max(var.value)),
            es_error: es.and_then(|es| finite(es.error + es_blur)),
        }
    }

    /// A window that ends far under the bulk of the total would be so narrow that the tilt magnified what lies before it.
    fn holding(&self, amount: f64) -> Target {
        if self.not_zero == 1.0 && 0.7 * amount < self.mean && amount < self.rough_var(0.3, 1e-5) {
            Target::Tail(0.5)
        } else {
            Target::Amount(amount)
        }
    }

    /// E[min(S, `amount`)] and its error, which is under `tolerance` if any grid allows.
    pub fn limited_mean(&self, amount: f64, tolerance: f64) -> (f64, f64) {
        if amount == 0.0 || amount.is_infinite() || self.not_zero == 0.0 {
            return (amount.min(self.mean), 0.0);
        }
        let read = |grids: &Richardson| {
            let estimate = grids.estimate(|lattice| lattice.limited_mean(amount));
            estimate.map_or((amount, f64::INFINITY), |found| (found.value.min(amount).min(self.mean), found.error))
        };
        read(&self.refine(self.holding(amount), 4096..=MOST_POINTS / 8, |grids| read(grids).1 <= tolerance))
    }

    /// P(S > `amount`) and its error.
    pub fn exceedance(&self, amount: f64) -> (f64, f64) {
        if amount == 0.0 || self.not_zero == 0.0 {
            return (self.not_zero, 0.0);
        }
        let read = |grids: &Richardson| {
            let estimate = grids.estimate(|lattice| lattice.exceedance(amount));
            estimate.map_or((1.0, 1.0), |found| (found.value.clamp(0.0, self.not_zero), found.error.min(1.0)))
        };
        let is_enough = |grids: &Richardson| read(grids).1 <= 1e-9 + 5.0 * TARGET_ERROR * read(grids).0;
        read(&self.refine(self.holding(amount), 2048..=MOST_POINTS / 16, is_enough))
    }

    pub(super) fn grids(&self, window: Window) -> Richardson {
        let windows = [window, window.coarser(), window.coarser().coarser()];
        let mut lattices = self.lattices(&windows[..if window.fit == Fit::Exact { 1 } else { 3 }]);
        Richardson {
            fine: lattices.remove(0),
            coarser: lattices,
            is_uneven: self.has_kinks || (self.has_atoms && window.fit == Fit::Free),
        }
    }

    pub(super) fn lattices(&self, windows: &[Window]) -> Vec<Lattice> {
        windows.iter().zip(self.ln_generating(windows)).map(|(&window, ln)| self.invert(window, &ln)).collect()
    }

    pub(super) fn invert(&self, window: Window, ln_generating: &[Complex64]) -> Lattice {
        let survival = Transform::of_size(window.points).survival(ln_generating, window.shift, window.readable());
        Lattice { window, survival, above_start: self.not_zero }
    }

    /// ln E[z^S] on each of `windows`, which are each twice as coarse as the one before.
    pub(super) fn ln_generating(&self, windows: &[Window]) -> Vec<Vec<Complex64>> {
        let transforms: Vec<_> = windows.iter().map(|window| Transform::of_size(window.points)).collect();
        let mut sums: Vec<_> = windows.iter().map(|window| vec![Complex64::ZERO; window.points / 2 + 1]).collect();
        let mut add = |frequency: Frequency, mut survival: Vec<f64>| {
            for (transform, sum) in transforms.iter().zip(&mut sums) {
                let offsets = transform.generating_offsets(&survival);
                sum.iter_mut().zip(offsets).for_each(|(sum, offset)| *sum += frequency.ln_generating(offset));
                survival = survival.chunks(2).map(|pair| pair.iter().sum::<f64>() / 2.0).collect();
            }
        };
        let PoissonMerge { merged, apart } = PoissonMerge::of(self.parts.iter(), |_| true);
        let discretised = |part: &Part| part.discretise(windows[0].step, windows[0].points);
        apart.into_iter().for_each(|part| add(part.frequency, discretised(part)));
        // The rates go into the survival, so what is left has a rate of 1.
        let mut weighted: Vec<f64> = Vec::new();
        for part in merged {
            let (survival, mean) = (discretised(part), part.frequency.mean());
            weighted.resize(weighted.len().max(survival.len()), 0.0);
            weighted.iter_mut().zip(survival).for_each(|(sum, probability)| *sum += mean * probability);
        }
        if !weighted.is_empty() {
            add(Frequency::Poisson { mean: 1.0 }, weighted);
        }
        sums
    }
}

/// Independent Poisson parts are one Poisson part whose severity is their mixture, which saves a transform for each.
pub(super) struct PoissonMerge<'a> {
    pub merged: Vec<&'a Part>,
    pub apart: Vec<&'a Part>,
}

impl<'a> PoissonMerge<'a> {
    pub fn of(parts: impl Iterator<Item = &'a Part>, may_merge: impl Fn(&Part) -> bool) -> Self {
        let is_merged = |part: &&Part| matches!(part.frequency, Frequency::Poisson { .. }) && may_merge(part);
        let (merged, apart) = parts.filter(|part| !part.is_nil()).partition(is_merged);
        Self { merged, apart }
    }
}
