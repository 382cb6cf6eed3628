//! Goal seek. It only says which values to try next, so that all inputs can be tried side by side.

use super::variation::Reading;
use crate::order;

const SCAN_STEPS: usize = 16;
/// After so many rounds of secants the figure is taken to jump, and its bracket is halved.
const SECANT_ROUNDS: usize = 7;
const TOLERANCE: f64 = 1e-9;

pub fn evenly(low: f64, high: f64, steps: usize) -> impl Iterator<Item = f64> {
    (0..=steps).map(move |step| if step == steps { high } else { low + (high - low) * step as f64 / steps as f64 })
}

/// What is known of the figure along one input's range.
pub struct Trace {
    pub path: String,
    pub present: f64,
    pub low: f64,
    pub high: f64,
    /// By rising value. A value that the model refuses has an empty reading.
    pub samples: Vec<(f64, Reading)>,
}

/// A value tried, and how far its figure lies over the target.
#[derive(Clone, Copy)]
struct Miss {
    value: f64,
    by: f64,
    is_hit: bool,
}

pub struct Reached {
    pub value: f64,
    pub figure: f64,
    /// Whether the figure steps over the target there, by more than its error.
    pub is_jump: bool,
}

impl Trace {
    pub fn at(&self, value: f64) -> Option<Reading> {
        self.samples.iter().find(|sample| sample.0 == value).map(|sample| sample.1)
    }

    pub fn add(&mut self, value: f64, reading: Reading) {
        self.samples.insert(self.samples.partition_point(|sample| sample.0 < value), (value, reading));
    }

    /// A range over several powers of ten is scanned by ratios too.
    pub fn scan(&self) -> Vec<f64> {
        let is_wide = self.low > 0.0 && self.high > 30.0 * self.low;
        let by_ratio = evenly(self.low.ln(), self.high.ln(), SCAN_STEPS)
            .take(SCAN_STEPS)
            .skip(1)
            .map(f64::exp)
            .filter(|_| is_wide);
        evenly(self.low, self.high, SCAN_STEPS).chain(by_ratio).collect()
    }

    /// Of the figure as the model stands, which gives a target of 0 its tolerance.
    fn size(&self) -> f64 {
        self.at(self.present).and_then(|reading| reading.value).unwrap_or(0.0).abs()
    }

    fn misses(&self, target: f64) -> Vec<Miss> {
        let least = TOLERANCE * target.abs() + 1e-12 * self.size();
        let miss = |&(value, reading): &(f64, Reading)| {
            let by = reading.value? - target;
            Some(Miss {
                value,
                by,
                is_hit: by.abs() <= least + reading.error.unwrap_or(0.0).min(1e-3 * target.abs()) / 100.0,
            })
        };
        self.samples.iter().filter(|sample| (self.low..=self.high).contains(&sample.0)).filter_map(miss).collect()
    }

    fn distance(&self, from: f64, to: f64) -> f64 {
        (from - self.present).max(self.present - to).max(0.0)
    }

    fn is_narrow(&self, from: f64, to: f64) -> bool {
        to - from <= 100.0 * TOLERANCE * (self.high - self.low).min(from.abs().max(to.abs()))
    }

    /// The values to try in this round, from 0. None once the nearest answer is settled.
    pub fn probes(&self, target: f64, round: usize) -> Vec<f64> {
        let misses = self.misses(target);
        let crosses = |pair: &[Miss]| pair[0].by * pair[1].by < 0.0;
        // No answer farther than one that is sure to exist can be the nearest.
        let hits = misses.iter().filter(|miss| miss.is_hit).map(|miss| (miss.value - self.present).abs());
        let far_ends = misses
            .windows(2)
            .filter(|pair| crosses(pair))
            .map(|pair| (self.present - pair[0].value).max(pair[1].value - self.present));
        let reach = hits.chain(far_ends).fold(f64::INFINITY, f64::min);
        let is_open = |from: &Miss, to: &Miss| {
            self.distance(from.value, to.value) < reach && !self.is_narrow(from.value, to.value)
        };
        let mut probes = Vec::new();
        for (index, pair) in misses.windows(2).enumerate().filter(|(_, pair)| is_open(&pair[0], &pair[1])) {
            let (from, to) = (pair[0].value, pair[1].value);
            match (pair[0].is_hit, pair[1].is_hit) {
                (false, false) if crosses(pair) => {
                    let mut near = misses[index.saturating_sub(1)..misses.len().min(index + 3)].to_vec();
                    order::by(&mut near, |miss| miss.by.abs());
                    let secant =
                        near[0].value - near[0].by * (near[1].value - near[0].value) / (near[1].by - near[0].by);
                    probes.push(if round < SECANT_ROUNDS && from < secant && secant < to {
                        secant
                    } else {
                        (from + to) / 2.0
                    });
                }
                // The figure may stay at the target over a stretch, whose nearer end is then the answer.
                (true, false) if index > 0 && misses[index - 1].is_hit && to <= self.present => {
                    probes.push((from + to) / 2.0)
                }
                (false, true) if misses.get(index + 2).is_some_and(|next| next.is_hit) && from >= self.present => {
                    probes.push((from + to) / 2.0)
                }
                _ => {}
            }
        }
        // Beside a value that has no figure, as where a mean turns infinite, the figure may run to any height.
        for pair in self
            .samples
            .windows(2)
            .filter(|pair| round < 3 * SECANT_ROUNDS && pair[0].1.value.is_some() != pair[1].1.value.is_some())
        {
            let (from, to) = (pair[0].0, pair[1].0);
            probes.extend(
                (self.low <= from && to <= self.high && self.distance(from, to) < reach).then_some((from + to) / 2.0),
            );
        }
        // Where the figure turns close to the target it may touch it between two values.
        for three in misses.windows(3).filter(|three| round < 2 * SECANT_ROUNDS && is_open(&three[0], &three[2])) {
            let [left, middle, right] = [0, 1, 2].map(|at| three[at].by * three[1].by.signum());
            if !three[1].is_hit && middle < left && middle <= right && middle < 2.0 * (left.max(right) - middle) {
                probes.extend([0, 2].map(|side| (three[side].value + three[1].value) / 2.0));
            }
        }
        probes
    }

    /// The answer nearest to the present value.
    pub fn reached(&self, target: f64) -> Option<Reached> {
        let misses = self.misses(target);
        let crossings =
            misses.windows(2).filter(|pair| pair[0].by * pair[1].by < 0.0 && !pair[0].is_hit && !pair[1].is_hit);
        let past = crossings.map(|pair| pair[usize::from(pair[0].value + pair[1].value > 2.0 * self.present)]);
        let answers = misses.iter().copied().filter(|miss| miss.is_hit).chain(past);
        let Miss { value, by, is_hit } =
            answers.min_by(|a, b| (a.value - self.present).abs().total_cmp(&(b.value - self.present).abs()))?;
        let error = self.at(value)?.error.unwrap_or(0.0);
        Some(Reached {
            value,
            figure: target + by,
            is_jump: !is_hit && by.abs() > 2.0 * error + 1e-4 * if target == 0.0 { self.size() } else { target.abs() },
        })
    }
}
