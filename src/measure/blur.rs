//! Two errors that every grid makes alike, so that comparing grids cannot show them.

use std::f64::consts::TAU;

use realfft::num_complex::Complex64;

use super::{
    Compound, Part,
    lattice::{Fit, Lattice},
};
use crate::distribution::Chance;

/// A law whose quartiles lie within this ratio can leave ripples in the total.
const NARROW: f64 = 1.3;
/// The distance between a normal's quartiles, in standard deviations.
const QUARTILE_RANGE: f64 = 1.349;

impl Part {
    /// The logarithm of E[(1 − `share`)^N].
    fn ln_damping(&self, share: f64) -> f64 {
        self.frequency.ln_generating(Complex64::from(-share)).re
    }

    /// The median and the standard deviation of losses of nearly one size.
    fn narrow(&self) -> Option<(f64, f64)> {
        let [low, high] = [0.25, 0.75].map(|chance| self.law.quantile(Chance::below(chance)));
        (high < NARROW * low).then(|| ((low + high) / 2.0, (high - low) / QUARTILE_RANGE))
    }
}

impl Compound {
    pub(super) fn live(&self) -> impl Iterator<Item = &Part> {
        self.parts.iter().filter(|part| !part.is_nil())
    }

    /// The size of each narrow severity that the other parts do not smooth away, the strength of its ripple, and its
    /// number of losses.
    pub(super) fn combs(&self) -> Vec<(f64, f64, f64)> {
        let continuous = self.live().filter(|part| part.law.atoms().is_empty());
        let (narrow, wide): (Vec<_>, Vec<_>) =
            continuous.map(|part| (part, part.narrow())).partition(|one| one.1.is_some());
        let comb = |&(part, narrow): &(&Part, Option<(f64, f64)>)| {
            let (size, sd) = narrow?;
            let others = wide.iter().map(|(other, _)| other.ln_damping(other.law.survival(size / 4.0) / 2.0));
            let own = part.ln_damping(-(-(TAU * sd / size).powi(2) / 2.0).exp_m1());
            Some((size, (own + others.sum::<f64>()).exp(), part.frequency.mean()))
        };
        narrow.iter().filter_map(comb).collect()
    }

    /// Losses of nearly one size make a comb of the total. This is how far the grid's smoothing of it may move a VaR.
    pub(super) fn comb_error(&self, step: f64) -> f64 {
        let error = |&(size, ripple, count): &(f64, f64, f64)| {
            let smoothed = -(-count * (TAU * step / size).powi(2) / 12.0).exp_m1();
            size / 2.0 * (2.0 * ripple).min(1.0) * smoothed
        };
        self.combs.iter().map(error).fold(0.0, f64::max)
    }

    /// Losses smaller than a step sit on top of an atom, and the grid takes them for part of it. If the quantile lies
    /// among those years: the errors of the VaR and of the shortfall.
    pub(super) fn false_atom_errors(&self, lattice: &Lattice, tail: f64) -> Option<[f64; 2]> {
        let step = Some(lattice.window.step).filter(|_| lattice.window.fit == Fit::Aligned)?;
        let (before, after) = lattice.atom(lattice.point_of(tail)?)?;
        let without_small = self.live().map(|part| part.ln_damping(part.law.survival(0.0) - part.law.survival(step)));
        let is_among_them = before - tail > (before - after) * without_small.sum::<f64>().exp();
        is_among_them.then(|| [step, step * ((before - tail) / tail).min(1.0)])
    }
}
