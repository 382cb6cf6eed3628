//! A whole distribution, as straight lines between amounts and their normal scores.

use serde::{Deserialize, Serialize};

use crate::{
    distribution::{Band, Chance, Law, normal},
    numeric::finite,
    order,
};

/// Scores stop here, at a probability of 10⁻¹⁶ or so.
const FARTHEST: f64 = 8.2;

/// Both lists rise. A run of equal losses is an atom; a run of equal scores is a gap. Never empty.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Curve {
    scores: Vec<f64>,
    losses: Vec<f64>,
}

impl Curve {
    /// From amounts and the probability of exceeding each, by rising amount. Round-off that breaks the order is
    /// flattened. Points within `slack(amount)` of the line between their neighbours are left out.
    pub fn new(points: impl IntoIterator<Item = (f64, f64)>, slack: impl Fn(f64) -> f64) -> Self {
        let score = |survival: f64| normal::score(Chance::above(survival.clamp(0.0, 1.0))).clamp(-FARTHEST, FARTHEST);
        let rising = points.into_iter().scan((-FARTHEST, f64::MIN), |last, (loss, survival)| {
            *last = (score(survival).max(last.0), loss.max(last.1));
            Some(*last)
        });
        let mut kept: Vec<(f64, f64)> = Vec::new();
        // The slopes from the last point but one that pass close to every point left out since.
        let (mut least, mut most) = (f64::INFINITY, f64::NEG_INFINITY);
        for (score, loss) in rising {
            if let [.., anchor, last] = kept[..] {
                let slope = |loss: f64, score: f64| (loss - anchor.1) / (score - anchor.0);
                least = least.max(slope(last.1 - slack(last.1), last.0));
                most = most.min(slope(last.1 + slack(last.1), last.0));
                let keeps_atom = (last.1 == anchor.1 || last.1 == loss) && loss != anchor.1;
                if score == anchor.0 || (!keeps_atom && (least..=most).contains(&slope(loss, score))) {
                    kept.pop();
                } else {
                    (least, most) = (f64::NEG_INFINITY, f64::INFINITY);
                }
            } else {
                (least, most) = (f64::NEG_INFINITY, f64::INFINITY);
            }
            kept.push((score, loss));
        }
        if kept.is_empty() {
            kept.push((FARTHEST, 0.0));
        }
        let (scores, losses) = kept.into_iter().unzip();
        Self { scores, losses }
    }

    pub fn normal(mean: f64, sd: f64) -> Self {
        Self { scores: vec![-FARTHEST, FARTHEST], losses: vec![mean - FARTHEST * sd, mean + FARTHEST * sd] }
    }

    /// Good to about 10⁻⁴ for any tail that has a use.
    pub fn of_law(law: &dyn Law) -> Self {
        let steps = if law.is_discrete() { 0..0 } else { -1500..2100 };
        let chances = steps.map(|step| normal::chance(f64::from(step) / 256.0));
        let mut points: Vec<(f64, f64)> =
            chances.map(|chance| (law.quantile(chance).min(1e100), chance.above)).collect();
        for atom in law.atoms() {
            points.extend([
                (atom, if atom > 0.0 { law.survival(atom.next_down()) } else { 1.0 }),
                (atom, law.survival(atom)),
            ]);
        }
        order::by(&mut points, |point| -point.1);
        order::by(&mut points, |point| point.0);
        Self::new(points, |_| 0.0)
    }

    /// From outcomes in ascending order: every one of them near the ends, fewer between.
    pub fn of_sample(sorted: &[f64]) -> Self {
        let count = sorted.len();
        let next = |&rank: &usize| {
            let ahead = rank + 1 + rank.min(count.saturating_sub(rank)) / 500;
            // Both ends of a run of ties are kept, or its probability would spread over the gap beside it.
            let ties_end = sorted.partition_point(|&loss| loss <= *sorted.get(rank).unwrap_or(&0.0));
            let is_tied = ties_end > rank + 1 || (rank > 0 && sorted.get(rank) == sorted.get(rank - 1));
            Some(if is_tied { (ties_end - 1).max(rank + 1) } else { ahead })
        };
        let ranks = std::iter::successors(Some(0), next).take_while(|&rank| rank < count);
        let points = ranks.map(|rank| (sorted[rank], ((count - rank) as f64 - 0.5) / count as f64));
        Self::new(points, |_| 0.0)
    }

    /// From outcomes with their probabilities, by rising loss.
    pub fn of_atoms(atoms: &[(f64, f64)]) -> Self {
        let steps = atoms.iter().scan(1.0, |left, &(loss, probability)| {
            let before = std::mem::replace(left, *left - probability);
            Some([(loss, before), (loss, *left)])
        });
        Self::new(steps.flatten(), |_| 0.0)
    }

    /// The sum of losses that move as one.
    pub fn comonotonic(curves: &[&Self]) -> Self {
        if let [only] = curves {
            return (*only).clone();
        }
        let first = curves.iter().map(|curve| curve.first_score()).fold(FARTHEST, f64::min);
        let last = curves.iter().map(|curve| curve.last_score()).fold(first, f64::max);
        let scores: Vec<f64> = (0..=1500).map(|step| first + (last - first) * f64::from(step) / 1500.0).collect();
        let losses = scores.iter().map(|&score| curves.iter().map(|curve| curve.loss_at(score)).sum()).collect();
        Self { scores, losses }
    }

    /// The distribution of what is left outside `band`.
    pub fn outside(mut self, band: Band) -> Self {
        for edge in [band.from, band.to] {
            let index = self.losses.partition_point(|&loss| loss <= edge);
            if (1..self.losses.len()).contains(&index) {
                self.scores.insert(index, interpolate(&self.losses, &self.scores, index, edge));
                self.losses.insert(index, edge);
            }
        }
        self.losses.iter_mut().for_each(|loss| *loss = band.outside(*loss));
        self
    }

    /// With a certain loss of `amount` added.
    pub fn shifted(mut self, amount: f64) -> Self {
        self.losses.iter_mut().for_each(|loss| *loss += amount);
        self
    }

    /// With each loss `factor` times as far from `centre`.
    pub fn stretched(mut self, centre: f64, factor: f64) -> Self {
        self.losses.iter_mut().for_each(|loss| *loss = centre + factor * (*loss - centre));
        self
    }

    pub fn first_score(&self) -> f64 {
        self.scores[0]
    }

    pub fn last_score(&self) -> f64 {
        self.scores[self.scores.len() - 1]
    }

    pub fn loss_at(&self, score: f64) -> f64 {
        interpolate(&self.scores, &self.losses, self.scores.partition_point(|&known| known < score), score)
    }

    pub fn survival(&self, loss: f64) -> f64 {
        match self.losses.partition_point(|&known| known <= loss) {
            0 => 1.0,
            index if index == self.losses.len() => 0.0,
            index => normal::survival(interpolate(&self.losses, &self.scores, index, loss)),
        }
    }

    /// Prepares for millions of calls of `loss_at`.
    pub fn indexed(&self) -> IndexedCurve {
        let mut starts = Vec::new();
        for (index, &score) in self.scores.iter().enumerate() {
            starts.resize(starts.len().max(IndexedCurve::slot(score) + 1), index as u32);
        }
        starts.resize(IndexedCurve::slot(FARTHEST) + 1, self.scores.len() as u32);
        let last = self.scores.len() - 1;
        let segment = |index: usize| {
            let (from, to) = (index.saturating_sub(1), index.min(last));
            let slope = (self.losses[to] - self.losses[from]) / (self.scores[to] - self.scores[from]);
            Segment {
                end: self.scores.get(index).copied().unwrap_or(f64::INFINITY),
                start: self.scores[from],
                loss: self.losses[from],
                slope: finite(slope).unwrap_or(0.0),
            }
        };
        IndexedCurve { starts, segments: (0..=last + 1).map(segment).collect() }
    }
}

/// The y at `x`, which lies between the points `index` − 1 and `index`; level beyond the ends.
fn interpolate(xs: &[f64], ys: &[f64], index: usize, x: f64) -> f64 {
    if index == 0 || index >= xs.len() {
        return ys[index.min(ys.len() - 1)];
    }
    ys[index - 1] + (ys[index] - ys[index - 1]) * ((x - xs[index - 1]) / (xs[index] - xs[index - 1]))
}

pub struct IndexedCurve {
    /// The first and the last are level.
    segments: Vec<Segment>,
    /// The first segment of each slot.
    starts: Vec<u32>,
}

/// From the `loss` at the score `start`, to the score `end`.
struct Segment {
    end: f64,
    start: f64,
    loss: f64,
    slope: f64,
}

impl IndexedCurve {
    #[inline(always)]
    fn slot(score: f64) -> usize {
        ((if score > FARTHEST { FARTHEST } else { score } + FARTHEST) * 512.0) as u32 as usize
    }

    #[inline(always)]
    pub fn loss_at(&self, score: f64) -> f64 {
        let mut index = self.starts[Self::slot(score)] as usize;
        // A slot seldom holds two ends, and a step without a branch is never mispredicted.
        index += usize::from(self.segments[index].end < score);
        while self.segments[index].end < score {
            index += 1;
        }
        let Segment { start, loss, slope, .. } = self.segments[index];
        if slope == 0.0 { loss } else { loss + slope * (score - start) }
    }
}

#[test]
fn an_indexed_curve_gives_the_same_losses() {
    let atoms = Curve::of_atoms(&[(1.0, 0.5), (2.0, 1e-4), (3.0, 1e-4), (7.0, 0.4998)]);
    for curve in [atoms, Curve::normal(5.0, 2.0), Curve::of_sample(&[1.0, 4.0, 9.0]), Curve::of_sample(&[])] {
        let indexed = curve.indexed();
        for score in (-9000..9000).map(|step| f64::from(step) / 1e3 + 1e-4).chain([f64::INFINITY, f64::NEG_INFINITY]) {
            assert!((indexed.loss_at(score) - curve.loss_at(score)).abs() < 1e-12, "{curve:?} at {score}");
        }
    }
}
