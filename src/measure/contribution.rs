//! Each independent part's mean loss in the tail of the total.
//!
//! A loss x of a part lands in the tail when the rest of its year exceeds VaR − x, so the part's contribution is
//! E[N]·E[x·P(rest > VaR − x)]. For a Poisson part the rest is distributed as the total itself.

use realfft::num_complex::Complex64;

use super::{
    Compound, Effort, Measures, Part, finite,
    lattice::{Lattice, Window},
    search::Target,
    transform::Transform,
};
use crate::distribution::Frequency;

/// The chance that a loss of a given amount puts its year in the tail.
pub type ChanceOfTail = Box<dyn Fn(f64) -> f64>;

impl Compound {
    /// One figure a part, null where its mean is infinite. They add up to the shortfall in `total`.
    pub fn contributions(&self, total: &Measures, effort: Effort) -> Vec<Option<f64>> {
        let tail = 1.0 - total.level;
        if self.is_zero_at(tail) {
            return self.parts.iter().map(|part| finite(part.mean() / tail)).collect();
        }
        let lattice = self.lattice_for(total, effort);
        let ln_total = self.ln_generating(&[lattice.window]).swap_remove(0);
        let of_part = |part: &Part| {
            if part.is_nil() {
                return 0.0;
            }
            let Window { step, points, .. } = lattice.window;
            let severity = part.discretise(step, points);
            let chance = TailChance::new(&lattice, tail, rest_of_year(part, &severity, &lattice, &ln_total));
            let at = |j: usize| severity.get(j).copied().unwrap_or(0.0);
            let sure = chance.sure_from();
            let near = (1..sure.min(severity.len() + 1)).map(|j| j as f64 * (at(j - 1) - at(j)) * chance.at_point(j));
            let far = sure as f64 * step * at(sure - 1) + part.law.stop_loss(sure as f64 * step);
            part.frequency.mean() * (near.sum::<f64>() * step + far) / tail
        };
        let raw: Vec<f64> = self.parts.iter().map(of_part).collect();
        let sum: f64 = raw.iter().sum();
        let scale = total.es.filter(|_| sum > 0.0).map_or(1.0, |es| es / sum);
        raw.into_iter().map(|contribution| finite(contribution * scale)).collect()
    }

    /// For the losses of each part, and the tail of `total`.
    pub fn tail_chances(&self, total: &Measures) -> Vec<ChanceOfTail> {
        let tail = 1.0 - total.level;
        if self.is_zero_at(tail) {
            return self.parts.iter().map(|_| Box::new(|_| 1.0) as _).collect();
        }
        if let Some(chances) = self.listed(tail).and_then(|listed| listed.tail_chances(&self.parts, tail)) {
            return chances;
        }
        let lattice = self.lattice_for(total, Effort::Full);
        let (Window { step, points, .. }, ln_total) =
            (lattice.window, self.ln_generating(&[lattice.window]).swap_remove(0));
        let of_part = |part: &Part| {
            let chance = TailChance::new(
                &lattice,
                tail,
                rest_of_year(part, &part.discretise(step, points), &lattice, &ln_total),
            );
            Box::new(move |amount: f64| {
                let place = (amount / step).min(points as f64);
                let [low, high] = [0, 1].map(|next| chance.at_point(place as usize + next));
                low + (high - low) * place.fract()
            }) as _
        };
        self.parts.iter().map(of_part).collect()
    }

    /// A lattice whose own VaR is close to the one in `total`.
    fn lattice_for(&self, total: &Measures, effort: Effort) -> Lattice {
        let (points, tolerance) = if effort == Effort::Rough { (1024, 5e-3) } else { (4096, 1e-4) };
        let tail = 1.0 - total.level;
        let is_close = |lattice: &Lattice| {
            lattice.quantile(tail).is_some_and(|found| (found.value - total.var).abs() <= tolerance * total.var)
        };
        self.refine(Target::LatticeTail(tail), points..=1 << 18, |grids| is_close(&grids.fine)).fine
    }
}

/// The survival of the year's total without one given loss of `part`.
fn rest_of_year(part: &Part, severity: &[f64], lattice: &Lattice, ln_total: &[Complex64]) -> Vec<f64> {
    if matches!(part.frequency, Frequency::Poisson { .. }) {
        return lattice.survival.clone();
    }
    let (transform, others) = (Transform::of_size(lattice.window.points), part.frequency.others());
    let swap = |(ln, offset): (&Complex64, Complex64)| {
        ln - part.frequency.ln_generating(offset) + others.ln_generating(offset)
    };
    let ln_rest: Vec<Complex64> = ln_total.iter().zip(transform.generating_offsets(severity)).map(swap).collect();
    transform.survival(&ln_rest, lattice.window.shift, lattice.survival.len())
}

/// The chance that a loss puts its year in the tail. A year exactly at the VaR counts in part.
struct TailChance {
    rest: Vec<f64>,
    var_point: usize,
    share_of_point: f64,
}

impl TailChance {
    fn new(lattice: &Lattice, tail: f64, rest: Vec<f64>) -> Self {
        let var_point = lattice.point_of(tail).unwrap_or(lattice.survival.len() - 1);
        let high = var_point.checked_sub(1).map_or(1.0, |before| lattice.survival[before]);
        let low = lattice.survival[var_point];
        let share_of_point = if high > low { ((tail - low) / (high - low)).clamp(0.0, 1.0) } else { 0.0 };
        Self { rest, var_point, share_of_point }
    }

    /// A loss of this many steps puts any year in the tail.
    fn sure_from(&self) -> usize {
        self.var_point + 1
    }

    fn at_point(&self, steps: usize) -> f64 {
        let past = |steps| self.var_point.checked_sub(steps).map_or(1.0, |k| self.rest[k]);
        past(steps) + self.share_of_point * (past(steps + 1) - past(steps))
    }
}
