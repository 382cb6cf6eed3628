//! The short cut for frequent losses. Their total is so smooth that all but its first few dozen Fourier
//! coefficients vanish, and those come from integrating the severity itself, with no grid to blur it.

use std::{f64::consts::TAU, iter::successors};

use realfft::num_complex::Complex64;
use wide::f64x4;

use super::{
    Compound, Part,
    compound::PoissonMerge,
    lattice::{Fit, Window},
    richardson::Richardson,
    transform::TILT,
};
use crate::{
    distribution::{Chance, Frequency, Law},
    numeric::gauss_legendre,
    order,
};

/// A coefficient this much smaller than the first, in logarithms, is lost in round-off.
const VANISHED: f64 = -37.0;

impl Compound {
    /// Three grids on `start..start + length`, if the total is smooth enough. The coarser ones also integrate more
    /// coarsely, so a severity that defeats the integration shows as a large error.
    pub(super) fn smooth_grids(&self, start: f64, length: f64, least_points: usize) -> Option<Richardson> {
        let parts: Vec<&Part> = self.parts.iter().filter(|part| !part.is_nil()).collect();
        if self.not_zero < 1.0 || !parts.iter().all(|part| is_spread(&*part.law)) {
            return None;
        }
        let (count, fine) = [64, 128, 256].into_iter().find_map(|count| {
            let omega = TAU * count as f64 / length;
            let ln = may_vanish(&parts, omega).then(|| ln_coefficients(&parts, length, count, 1.0))?;
            Some((count, until_vanished(ln)?))
        })?;
        let rough: Vec<_> = ln_coefficients(&parts, length, count, 1.4).take(fine.len()).collect();
        let points = least_points.min(4096).max(16 * count);
        let step = length / points as f64;
        let window = Window { shift: 4 * (start / step / 4.0) as u64, step, points, fit: Fit::Free };
        let lattice = |window: Window, ln: &[Complex64]| {
            // Each point takes the probability of its whole cell, which multiplies the transform by sinh(w)/w.
            let of_cell = |(j, ln): (usize, &Complex64)| {
                let w = exponent(j) / (2.0 * window.points as f64);
                ln + (w.sinh() / w).ln()
            };
            self.invert(window, &ln.iter().enumerate().map(of_cell).collect::<Vec<_>>())
        };
        let coarser = [window.coarser(), window.coarser().coarser()].map(|window| lattice(window, &rough));
        Some(Richardson { fine: lattice(window, &fine), coarser: coarser.into(), is_uneven: false })
    }
}

/// Two bounds on how far the coefficient at `omega` can have fallen, before any is computed: 1 − cos ωx is under both
/// min(ωx, 2) and min(ω²x²/2, 2). The mean of the second is an integral of the limited mean, which is concave.
fn may_vanish(parts: &[&Part], omega: f64) -> bool {
    let limited = |share: f64| {
        omega * parts.iter().map(|part| part.frequency.mean() * part.law.limited_mean(2.0 * share / omega)).sum::<f64>()
    };
    let (whole, shares) = (limited(1.0), [0.0, 1.0 / 256.0, 1.0 / 64.0, 1.0 / 16.0, 0.25, 0.5, 1.0]);
    let trapezia = || {
        let heights = shares.map(limited);
        (1..shares.len()).map(|at| (shares[at] - shares[at - 1]) * (heights[at] + heights[at - 1]) / 2.0).sum::<f64>()
    };
    // A binomial's coefficients fall faster than its mean says.
    let has_binomial = parts.iter().any(|part| matches!(part.frequency, Frequency::Binomial { .. }));
    whole > -1.5 * VANISHED && (has_binomial || 2.0 * (whole - trapezia()) > -VANISHED)
}

/// Losses of nearly one size make a comb of the total, whose coefficients vanish and then come back.
fn is_spread(law: &dyn Law) -> bool {
    law.quantile(Chance::above(0.25)) > 1.8 * law.quantile(Chance::below(0.25)) && law.atoms().is_empty()
}

/// Coefficient j is E[exp(exponent·S/length)].
fn exponent(j: usize) -> Complex64 {
    Complex64::new(-TILT, -TAU * j as f64)
}

/// The coefficients in order, integrated finely enough for the first `count`.
fn ln_coefficients(parts: &[&Part], length: f64, count: usize, coarseness: f64) -> impl Iterator<Item = Complex64> {
    // Kinks would multiply the panels of the merged integral.
    let PoissonMerge { merged: merging, apart } =
        PoissonMerge::of(parts.iter().copied(), |part| part.law.kinks().is_empty());
    let mean: f64 = merging.iter().map(|part| part.frequency.mean()).sum();
    let groups = apart.iter().map(|part| (part.frequency, std::slice::from_ref(part)));
    let groups = groups.chain((mean > 0.0).then_some((Frequency::Poisson { mean }, &merging[..])));
    let mut integrals: Vec<_> =
        groups.map(|(frequency, parts)| (frequency, Integral::new(parts, length, count, coarseness))).collect();
    (0..count).map(move |j| {
        integrals.iter_mut().map(|(frequency, integral)| frequency.ln_generating(exponent(j) * integral.next())).sum()
    })
}

/// E[e^(sX)] − 1 = s·∫ e^(sx)·P(X > x) dx, as a sum whose terms each turn by their own angle from one j to the next.
/// An entry holds four terms: their real and imaginary parts, then the cosines and sines of their angles.
struct Integral(Vec<[f64x4; 4]>);

impl Integral {
    /// Of a loss taken at random from those of `parts`.
    fn new(parts: &[&Part], length: f64, count: usize, coarseness: f64) -> Self {
        let events: f64 = parts.iter().map(|part| part.frequency.mean()).sum();
        let survival = |x| parts.iter().map(|part| part.frequency.mean() / events * part.law.survival(x)).sum::<f64>();
        // What falls faster than e^(−TILT·x) from here on moves no coefficient's last digit.
        let negligible = 1e-17 * TILT / (events * TAU * count as f64);
        let term = |(place, weight): (f64, f64)| {
            let height = survival(place * length) * (-TILT * place).exp();
            (height > negligible).then_some((weight * height, -TAU * place))
        };
        let terms: Vec<_> = places(parts, length, coarseness / count as f64, coarseness).map_while(term).collect();
        let pack = |four: &[(f64, f64)]| {
            let four: [(f64, f64); 4] = std::array::from_fn(|lane| four.get(lane).copied().unwrap_or_default());
            let turns = four.map(|term| libm::sincos(term.1));
            [four.map(|term| term.0), [0.0; 4], turns.map(|turn| turn.1), turns.map(|turn| turn.0)].map(f64x4::from)
        };
        Self(terms.chunks(4).map(pack).collect())
    }

    fn next(&mut self) -> Complex64 {
        let (mut real, mut imaginary) = (f64x4::ZERO, f64x4::ZERO);
        for [re, im, cos, sin] in &mut self.0 {
            (real, imaginary) = (real + *re, imaginary + *im);
            (*re, *im) = (*re * *cos - *im * *sin, *re * *sin + *im * *cos);
        }
        Complex64::new(real.to_array().iter().sum(), imaginary.to_array().iter().sum())
    }
}

/// The coefficients up to where they have vanished, if they do.
fn until_vanished(coefficients: impl Iterator<Item = Complex64>) -> Option<Vec<Complex64>> {
    let (mut ln, mut vanished) = (Vec::<Complex64>::new(), 0);
    for next in coefficients {
        ln.push(next);
        vanished = if next.re - ln[0].re < VANISHED { vanished + 1 } else { 0 };
        if vanished == 8 {
            return Some(ln);
        }
    }
    None
}

/// Places in 0..1 and their weights, on panels that grow from zero, and again from each kink, until they are `widest`.
fn places(parts: &[&Part], length: f64, widest: f64, coarseness: f64) -> impl Iterator<Item = (f64, f64)> {
    let kinks = parts.iter().flat_map(|part| part.law.kinks());
    let mut edges: Vec<f64> = kinks.map(|kink| kink / length).filter(|&edge| edge < 1.0).collect();
    edges.extend([0.0, 1.0]);
    order::ascending(&mut edges);
    edges.dedup();
    let panels = move |(start, end): (f64, f64)| {
        let suits = |law: &dyn Law, width: f64| match start {
            0.0 => width * length * law.cdf(width * length) < 1e-11 * law.limited_mean(length),
            _ => width <= start && law.survival((start + width) * length) >= 0.7 * law.survival(start * length),
        };
        let is_narrow = |&width: &f64| parts.iter().all(|part| suits(&*part.law, width));
        let first = successors(Some(widest), |width| Some(width / 4.0)).take(200).find(is_narrow).unwrap_or(widest);
        let next = move |&(_, to): &(f64, f64)| {
            let width = widest.min((to - start) * coarseness).max(to * 1e-12);
            (to < end).then(|| (to, (to + width).min(end)))
        };
        successors(Some((start, (start + first).min(end))), next)
    };
    let stretches: Vec<(f64, f64)> = edges.windows(2).map(|pair| (pair[0], pair[1])).collect();
    stretches.into_iter().flat_map(panels).flat_map(|(from, to)| gauss_legendre(from, to))
}
