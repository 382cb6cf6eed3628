//! A yearly loss on an even grid, and how quantiles and means are read from it.

use super::{Grid, transform::TILT};

/// Undoing the tilt magnifies round-off, so only this first part of a grid is read.
pub const READABLE: f64 = 0.65;

/// How the atoms of the severities lie on a grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fit {
    /// There are only atoms, and all lie on points: nothing is approximated.
    Exact,
    /// All atoms lie on points, so the total's atoms do too.
    Aligned,
    Free,
}

/// The points (`shift` + k)·`step` for k below `points`.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub shift: u64,
    pub step: f64,
    pub points: usize,
    pub fit: Fit,
}

impl Window {
    pub fn amount(&self, place: f64) -> f64 {
        (self.shift as f64 + place) * self.step
    }

    pub fn place(&self, amount: f64) -> f64 {
        amount / self.step - self.shift as f64
    }

    pub fn readable(&self) -> usize {
        (self.points as f64 * READABLE) as usize
    }

    pub fn coarser(&self) -> Self {
        Self { shift: self.shift / 2, step: self.step * 2.0, points: self.points / 2, fit: self.fit }
    }

    pub fn grid(&self) -> Grid {
        Grid { points: self.points, step: self.step }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub value: f64,
    /// What interpolation and round-off may add. The error of the grid itself shows only beside another grid.
    pub noise: f64,
}

pub struct Lattice {
    pub window: Window,
    /// The probability past each readable point, which is the true survival half a step further on.
    pub survival: Vec<f64>,
    /// The probability of a loss above the start of the window.
    pub above_start: f64,
}

impl Lattice {
    /// The round-off in `survival[k]`, with a margin.
    pub fn noise(&self, k: usize) -> f64 {
        let points = self.window.points as f64;
        let phase = 1.0 + TILT * self.window.shift as f64 / points;
        1e-15 * phase * self.survival[0].abs() * (TILT * k as f64 / points).exp()
    }

    /// The probability of point k or beyond.
    fn from(&self, k: usize) -> f64 {
        k.checked_sub(1).map_or(self.above_start, |before| self.survival[before])
    }

    fn mass(&self, k: usize) -> f64 {
        if k < self.survival.len() { (self.from(k) - self.survival[k]).max(0.0) } else { 0.0 }
    }

    /// The first point with at most `tail` beyond it.
    pub fn point_of(&self, tail: f64) -> Option<usize> {
        let first = self.survival.iter().position(|&probability| probability <= tail * (1.0 + 1e-7))?;
        // A level that an atom meets exactly belongs to that atom, whichever way it was rounded.
        let slack = |k| if self.window.fit == Fit::Exact { self.noise(k) + 2e-16 } else { 0.0 };
        (first..self.survival.len()).find(|&k| self.survival[k] <= tail + slack(k))
    }

    /// If point k holds an atom: the survival just before and just after it.
    pub fn atom(&self, k: usize) -> Option<(f64, f64)> {
        if self.window.fit == Fit::Exact {
            return Some((self.from(k), self.survival[k]));
        }
        let (left, right) = (self.mass(k.checked_sub(1)?), self.mass(k + 1));
        let stands_out = self.window.fit == Fit::Aligned && k > 1 && self.mass(k) > 1.5 * (left + right);
        stands_out.then(|| (self.from(k) - left / 2.0, self.survival[k] + right / 2.0))
    }

    /// The amount exceeded with probability `tail`, if the window holds it.
    pub fn quantile(&self, tail: f64) -> Option<Reading> {
        let k = self.point_of(tail)?;
        let (place, roughness) = self.place_of(tail, k);
        let noise = if self.window.fit == Fit::Exact { 0.0 } else { self.noise(k) + tail * (-TILT).exp() * 0.1 };
        let moved = |tail| self.point_of(tail).map_or(self.survival.len() as f64, |k| self.place_of(tail, k).0);
        let slack = (moved(tail - noise) - place).max(place - moved(tail + noise)).max(0.0);
        Some(Reading { value: self.window.amount(place), noise: (roughness + slack) * self.window.step })
    }

    /// The place within point k's cell at which the survival is `tail`, and its noise, both in steps.
    fn place_of(&self, tail: f64, k: usize) -> (f64, f64) {
        let (centre, high, low) = (k as f64, self.from(k), self.survival[k]);
        let across =
            |high: f64, low: f64| if high > low { ((high - tail) / (high - low)).clamp(0.0, 1.0) } else { 0.0 };
        match self.atom(k) {
            Some(_) if self.window.fit == Fit::Exact => return (centre, 0.0),
            Some((before, _)) if tail > before => return (centre - 0.5 + across(high, before) / 2.0, 0.5),
            Some((_, after)) if tail < after => return (centre + across(after, low) / 2.0, 0.5),
            Some(_) => return (centre, 0.0),
            None if k == 0 => return (across(high, low) / 2.0, 2.0),
            None if k < 4 || k + 4 > self.survival.len() => return (centre - 0.5 + across(high, low), 2.0),
            None => {}
        }
        let bend = |j: usize| (self.mass(j - 1) - 2.0 * self.mass(j) + self.mass(j + 1)).abs();
        let roughness = ((k - 2..=k + 2).map(bend).fold(0.0, f64::max) / self.mass(k)).min(2.0);
        let straight = across(high, low);
        if roughness > 0.1 {
            return (centre - 0.5 + straight, roughness);
        }
        // The cubic through the four nearest points, solved by repeated substitution.
        let [left, right] = [k - 1, k + 1].map(|j| self.mass(j) / self.mass(k) - 1.0);
        let refine = |t: f64, _| straight - t * (1.0 - t) * (left * (2.0 - t) - right * (1.0 + t)) / 6.0;
        (centre - 0.5 + (0..6).fold(straight, refine).clamp(0.0, 1.0), roughness / 4.0)
    }

    /// P(S > `amount`), if the window holds the amount.
    pub fn exceedance(&self, amount: f64) -> Option<Reading> {
        let place = self.window.place(amount) + 1e-9;
        if place <= 0.0 {
            return Some(Reading { value: self.above_start, noise: self.noise(0) });
        }
        let k = place.round() as usize;
        let (low, past) = (*self.survival.get(k)?, place - k as f64);
        let (high, atom) = (self.from(k), self.atom(k));
        let value = match atom {
            Some((before, _)) if past < 0.0 => before - 2.0 * past * (high - before),
            Some((_, after)) => after + 2.0 * past * (low - after),
            None => (high + low) / 2.0 + past * (low - high),
        };
        let bend = (self.mass(k + 1) - self.mass(k.saturating_sub(1))).abs() / 8.0;
        Some(Reading { value, noise: self.noise(k) + if self.window.fit == Fit::Exact { 0.0 } else { bend } })
    }

    /// E[min(S, `amount`)], if the window holds the amount.
    pub fn limited_mean(&self, amount: f64) -> Option<Reading> {
        let place = self.window.place(amount);
        if place <= 0.0 {
            return Some(Reading { value: amount, noise: 0.0 });
        }
        let k = place.round() as usize;
        let (high, low, past) = (self.survival.get(k.saturating_sub(1))?, self.survival.get(k)?, place - k as f64);
        let rest = match self.atom(k) {
            Some((before, after)) => past * if past < 0.0 { before } else { after },
            None => past * (high + low + past * (low - high)) / 2.0,
        };
        // Pairwise enough: the terms fall from 1, and are added from the smallest.
        let steps = self.survival[..k].rchunks(64).map(|chunk| chunk.iter().sum::<f64>()).sum::<f64>() + rest;
        let value = self.window.amount(steps);
        let summed_noise = self.noise(k) * (self.window.points as f64).sqrt() * self.window.step;
        // The last part of a step is read along a straight line, whose error changes unevenly from grid to grid.
        let around = self.survival.get(k.saturating_sub(2)..k + 2).filter(|_| self.window.fit == Fit::Free);
        let bends = around.unwrap_or_default().windows(3).map(|three| (three[0] - 2.0 * three[1] + three[2]).abs());
        let bend = bends.reduce(f64::min).unwrap_or(0.0) * self.window.step / 8.0;
        Some(Reading { value, noise: summed_noise + bend + value * 1e-15 })
    }

    /// The last amount below which lies no more probability than `negligible`, or than round-off hides.
    pub fn lower_edge(&self, negligible: f64) -> f64 {
        let floor = negligible.max(30.0 * self.noise(0));
        let count = self.survival.iter().take_while(|&&survival| self.above_start - survival < floor).count();
        self.window.amount(count.saturating_sub(1) as f64)
    }
}
