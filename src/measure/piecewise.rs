//! The whole distribution of a compound loss. No even grid resolves both the body and a heavy tail, so it is
//! pieced together from windows, each about a sixteenth of the one before.

use serde::{Deserialize, Serialize};

use super::{
    Compound, Curve,
    lattice::{Fit, Lattice},
    richardson::Richardson,
    search::Target,
};
use crate::distribution::Chance;

const MOST_WINDOWS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Detail {
    /// Good to the eye, out to this probability.
    Chart(f64),
    /// Good to `Detail::MARGINAL_ERROR`, out to the farthest tail that a copula can draw.
    Marginal,
}

impl Detail {
    /// As a fraction of the distance from the smallest likely loss.
    pub const MARGINAL_ERROR: f64 = 2e-4;
    pub const CHART_ERROR: f64 = 5e-3;

    /// What the charts of these levels need.
    pub fn for_levels(levels: &[f64]) -> Self {
        Self::Chart(levels.iter().map(|level| 1.0 - level).fold(0.01, f64::min) / 100.0)
    }
}

impl Compound {
    pub fn curve(&self, detail: Detail) -> Curve {
        let (rarest, tolerance, points) = match detail {
            Detail::Chart(rarest) => (rarest, Detail::CHART_ERROR, 1024..=1 << 16),
            Detail::Marginal => (1e-8, Detail::MARGINAL_ERROR, 4096..=1 << 18),
        };
        if self.is_zero_at(0.0) {
            return Curve::new([], |_| 0.0);
        }
        let mut tail = rarest.max(1e-10).min(self.not_zero / 1000.0);
        let (mut pieces, mut reach, mut edge) = (Vec::new(), f64::INFINITY, 0.0);
        for _ in 0..MOST_WINDOWS {
            let is_enough = |grids: &Richardson| self.is_resolved(grids, tail, tolerance);
            let lattice = self.refine(Target::Tail(tail), points.clone(), is_enough).fine;
            let (start, end) = self.span(&lattice, tail);
            pieces.push(nodes(&lattice, start, end).take_while(|node| node.0 < reach).collect::<Vec<_>>());
            edge = lattice.lower_edge(1e-4 * self.not_zero);
            if start == 0 || lattice.survival[start] <= tail {
                break;
            }
            (tail, reach) = (lattice.survival[start], lattice.window.amount(start as f64));
        }
        let mut all: Vec<(f64, f64)> = pieces.into_iter().rev().flatten().collect();
        if detail == Detail::Marginal {
            all.extend(self.beyond(all.last().copied().unwrap_or((0.0, self.not_zero))));
        }
        Curve::new(all, |loss| 1e-5 * (loss - edge).abs())
    }

    /// The points of `lattice` worth keeping: all, if it resolves the body, and else those far from its edge.
    fn span(&self, lattice: &Lattice, tail: f64) -> (usize, usize) {
        let end = lattice.point_of(tail).unwrap_or(lattice.survival.len() - 1);
        let edge = (lattice.window.place(lattice.lower_edge(1e-4 * self.not_zero)) as usize).min(end);
        let body = lattice.point_of(self.not_zero / 10.0).unwrap_or(end).saturating_sub(edge);
        let resolves_body = lattice.window.fit == Fit::Exact || body >= lattice.window.points / 24;
        (if resolves_body { 0 } else { edge + (end - edge) / 16 }, end)
    }

    fn is_resolved(&self, grids: &Richardson, tail: f64, tolerance: f64) -> bool {
        let (fine, (start, _)) = (&grids.fine, self.span(&grids.fine, tail));
        let edge = fine.lower_edge(1e-4 * self.not_zero);
        let nearest = if start == 0 { self.not_zero / 10.0 } else { fine.survival[start] };
        [tail, nearest].into_iter().all(|tail| {
            let [Some(fine), Some(middle)] = [Some(fine), grids.coarser.first()].map(|grid| grid?.quantile(tail))
            else {
                return false;
            };
            (fine.value - middle.value).abs() <= tolerance * (fine.value - edge)
        })
    }

    /// Past the last window a bad year is one very large loss, so the total grows as the largest loss does.
    fn beyond(&self, (loss, survival): (f64, f64)) -> Vec<(f64, f64)> {
        let largest = |tail: f64| {
            let live = self.parts.iter().filter(|part| !part.is_nil());
            live.map(|part| part.law.quantile(Chance::above((tail / part.frequency.mean()).min(0.5))))
                .fold(0.0, f64::max)
        };
        let survival = survival.max(1e-18);
        let tails = (1..=60).map(|step| survival * 0.75f64.powi(step));
        tails.map(|tail| (loss + largest(tail) - largest(survival), tail)).collect()
    }
}

/// Amounts and the probability of exceeding them, for the points `start..=end`.
fn nodes(lattice: &Lattice, start: usize, end: usize) -> impl Iterator<Item = (f64, f64)> {
    let window = lattice.window;
    let first = (start == 0).then_some((window.amount(0.0), lattice.above_start));
    let of_point = move |k: usize| {
        let (amount, after) = (window.amount(k as f64), (window.amount(k as f64 + 0.5), lattice.survival[k]));
        let atom = lattice.atom(k).filter(|(before, after)| before - after > 3.0 * lattice.noise(k));
        let atom = atom.into_iter().flat_map(move |(before, after)| [(amount, before), (amount, after)]);
        atom.chain((window.fit != Fit::Exact).then_some(after))
    };
    first.into_iter().chain((start..=end).flat_map(of_point))
}
