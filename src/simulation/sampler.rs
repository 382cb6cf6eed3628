//! Draws losses of any severity, four at a time, from a table of its quantile function.
//!
//! A random 32-bit integer, read as a float, is a tail probability: its sign picks the tail, and its exponent and
//! first four mantissa bits pick one of 16 cubic pieces in each halving of that probability. Pieces so spaced
//! follow a power-law tail as closely as they follow the body. Each piece is checked against the true quantile.
//! One that fails, and everything past the table, is computed exactly, so no tail is clipped or coarsened.

mod lines;

use std::sync::Arc;

use rand::{Rng, RngExt};
use rand_distr::Open01;
use wide::{bytemuck::cast, f32x4, i32x4, u32x4};

use self::lines::Lines;
use super::{Stream, stream::Lanes};
use crate::distribution::{Chance, Law};

const PIECES: usize = 1024;
/// The most losses added in single precision, whose rounding then stays under `LOSS_TOLERANCE`.
const RUN: usize = 512;
const WORDS: f64 = 4_294_967_296.0;
/// A piece may be off by this fraction of the loss, plus `PROBABILITY_TOLERANCE` of the tail probability.
const LOSS_TOLERANCE: f64 = 5e-7;
const PROBABILITY_TOLERANCE: f64 = 1e-5;
/// Straight lines are used if they leave out no more than this chance.
const MOST_UNLINED: f64 = 4e-4;

pub struct Sampler {
    law: Arc<dyn Law>,
    /// The coefficients of each cubic, in units of `scale`; NaN where the loss is computed exactly.
    pieces: Box<[f32x4; PIECES]>,
    lines: Option<Lines>,
    scale: f64,
    /// The amounts of a law that is a list of equally likely ones. They need no table.
    listed: Option<Vec<f64>>,
    /// The chance that a loss is computed exactly; 1 if there are atoms, whose sums must tie to the last bit.
    untabulated: f64,
}

impl Sampler {
    /// The table reaches as far into the tails as pays for about `draws` losses.
    pub fn new(law: Arc<dyn Law>, draws: f64) -> Self {
        let atoms = law.atoms();
        let scale = law.quantile(Chance::above(0.01)).max(1e-200);
        let mut pieces = Box::new([f32x4::splat(f32::NAN); PIECES]);
        let (mut tabulated, mut lined) = (0.0, 0.0);
        let halvings = if law.equally_likely().is_some() { 0 } else { (draws / 200.0).log2().clamp(0.0, 16.0) as i32 };
        let mut lines = (0.5f64.powi(halvings) < MOST_UNLINED).then(Lines::new);
        for first in (31 - halvings..31).flat_map(|power| (16..32).map(move |step| step as f32 * 2f32.powi(power - 4)))
        {
            let width = f64::from(f32::from_bits(first.to_bits() + (1 << 19)) - first);
            for sign in [1.0, -1.0] {
                let at = |t: f64| law.quantile(chance(sign * (f64::from(first) + (t + 0.5) * width)));
                let has_atom = |low: f64, high: f64| {
                    atoms.get(atoms.partition_point(|&atom| atom < low)).is_some_and(|&atom| atom <= high)
                };
                let [left, right] = [-0.5, 0.5].map(at);
                if !has_atom(left.min(right), left.max(right)) {
                    let index = piece_of(u32x4::splat((sign as f32 * first).to_bits())).to_array()[0];
                    pieces[index as usize] = cubic(|t| at(t) / scale, left / scale, right / scale);
                    tabulated += if pieces[index as usize].is_nan().any() { 0.0 } else { width / WORDS };
                    let add =
                        |lines: &mut Lines| lines.add(pieces[index as usize], sign * f64::from(first), sign * width);
                    lined += if lines.as_mut().is_some_and(add) { width / WORDS } else { 0.0 };
                }
            }
        }
        let listed = law.equally_likely().map(<[f64]>::to_vec);
        let lines = lines.filter(|_| tabulated - lined < MOST_UNLINED / 4.0);
        Self { law, pieces, lines, scale, listed, untabulated: if atoms.is_empty() { 1.0 - tabulated } else { 1.0 } }
    }

    pub fn fill(&self, stream: &mut Stream, losses: &mut [[f64; 4]]) {
        if let Some(amounts) = &self.listed {
            return pick(amounts, stream, losses);
        }
        let mut lanes = stream.lanes();
        let start = lanes;
        let has_gaps = match &self.lines {
            Some(lines) => fill(&mut lanes, losses, self.scale, |words| lines.losses(words)),
            None => fill(&mut lanes, losses, self.scale, |words| self.tabulated(words)),
        };
        if has_gaps {
            lanes = start;
            for four in losses {
                let words = lanes.next();
                if four.iter().any(|loss| loss.is_nan()) {
                    self.compute(cast(words | u32x4::splat(1)), four, &mut stream.single);
                }
            }
        }
        stream.resume(lanes);
    }

    /// Whether `sum` beats `fill` for about `count` losses at a time.
    pub fn sums_quickly(&self, count: f64) -> bool {
        count >= 8.0 && self.untabulated < 0.05
    }

    /// The sum of `count` losses, which never leave the registers unless they are not in the table.
    pub fn sum(&self, stream: &mut Stream, count: u64) -> f64 {
        let (mut total, mut left) = (0.0, count);
        while left > 0 {
            let count = left.min(RUN as u64) as usize;
            left -= count as u64;
            // Watching for gaps costs a little, so where they are rare the run is first tried without.
            if self.untabulated * (count as f64) < 0.1 {
                let mut lanes = stream.lanes();
                let sum = match &self.lines {
                    Some(lines) => lines.sum(&mut lanes, count) * self.scale,
                    None => self.add_up(&mut lanes, count, |_, values| values),
                };
                if !sum.is_nan() {
                    stream.resume(lanes);
                    total += sum;
                    continue;
                }
            }
            total += self.sum_with_gaps(stream, count);
        }
        total
    }

    /// Sets aside the words that the table leaves out, and computes their losses after the loop.
    #[inline(never)]
    fn sum_with_gaps(&self, stream: &mut Stream, count: usize) -> f64 {
        let (mut lanes, mut gaps, mut found) = (stream.lanes(), [u32x4::ZERO; RUN / 4], 0);
        let sum = self.add_up(&mut lanes, count, |words, values| {
            let is_gap = values.is_nan();
            if !is_gap.any() {
                return values;
            }
            gaps[found % (RUN / 4)] = (words | u32x4::splat(1)) & cast::<_, u32x4>(is_gap);
            found += 1;
            values & !is_gap
        });
        stream.resume(lanes);
        let words = gaps[..found].iter().flat_map(|&four| cast::<_, [i32; 4]>(four)).filter(|&word| word != 0);
        words.fold(sum, |sum, word| sum + self.exact(word, &mut stream.single))
    }

    /// The sum of `count` losses from the table, after `mend` has seen each four with their words.
    #[inline(always)]
    fn add_up(&self, lanes: &mut Lanes, count: usize, mut mend: impl FnMut(u32x4, f32x4) -> f32x4) -> f64 {
        let mut sums = f32x4::ZERO;
        for _ in 0..(count - 1) / 4 {
            let words = lanes.next();
            sums += mend(words, self.tabulated(words));
        }
        let words = lanes.next();
        sums += mend(words, self.tabulated(words) & wanted_lanes(count));
        sums.to_array().into_iter().map(f64::from).sum::<f64>() * self.scale
    }

    /// The losses of four random words, in units of `scale`; NaN where the table has none.
    #[inline(always)]
    fn tabulated(&self, words: u32x4) -> f32x4 {
        let bits: u32x4 = cast(f32x4::from_i32x4(cast(words)));
        let place: f32x4 = cast((bits & u32x4::splat((1 << 19) - 1)) | u32x4::splat(16f32.to_bits()));
        let t = place - f32x4::splat(16.5);
        // Byte offsets, two to a word: two wide extractions are quicker than four narrow ones.
        let [low, high]: [u64; 2] = cast(piece_of(bits) << 4u32);
        let piece = |offset: u64| self.pieces[offset as u32 as usize / 16 % PIECES];
        let [c0, c1, c2, c3] = f32x4::transpose([piece(low), piece(low >> 32), piece(high), piece(high >> 32)]);
        (c3 * t + c2) * (t * t) + (c1 * t + c0)
    }

    /// Fills in the losses that the table left out.
    #[cold]
    #[inline(never)]
    fn compute(&self, words: [i32; 4], four: &mut [f64; 4], random: &mut impl Rng) {
        for (loss, word) in four.iter_mut().zip(words).filter(|(loss, _)| loss.is_nan()) {
            *loss = self.exact(word, random);
        }
    }

    /// The loss of an odd word. Fresh bits extend the word, down to a chance of 10⁻²⁵.
    fn exact(&self, word: i32, random: &mut impl Rng) -> f64 {
        let size = f64::from(word).abs() - 1.0 + 2.0 * random.sample::<f64, _>(Open01);
        self.law.quantile(chance(size.copysign(f64::from(word))))
    }
}

/// True if the table left any out. A call to compute them inside this loop would cost it its registers.
#[inline(always)]
fn fill(lanes: &mut Lanes, losses: &mut [[f64; 4]], scale: f64, tabulated: impl Fn(u32x4) -> f32x4) -> bool {
    let mut check = f32x4::ZERO;
    for four in losses {
        let values = tabulated(lanes.next());
        check += values;
        let [a, b, c, d] = values.to_array();
        *four = [f64::from(a) * scale, f64::from(b) * scale, f64::from(c) * scale, f64::from(d) * scale];
    }
    check.is_nan().any()
}

/// Of the last four words that `count` losses need: the lanes that are among them.
#[inline(always)]
fn wanted_lanes(count: usize) -> f32x4 {
    cast(i32x4::splat(((count - 1) % 4) as i32 + 1).simd_gt(i32x4::from([0, 1, 2, 3])))
}

/// Lemire's multiplication. If any word is one of the few that would bias it, the whole batch is drawn again.
fn pick(amounts: &[f64], stream: &mut Stream, losses: &mut [[f64; 4]]) {
    if let [only] = amounts {
        return losses.fill([*only; 4]);
    }
    let (count, mut lanes, mut least) = (amounts.len() as u32, stream.lanes(), u32x4::MAX);
    for four in &mut *losses {
        let words = lanes.next();
        least = least.min(words * u32x4::splat(count));
        let [low, high]: [u64; 2] = cast(words.mul_keep_high(u32x4::splat(count)));
        let amount = |index: u64| amounts[index as u32 as usize];
        *four = [amount(low), amount(low >> 32), amount(high), amount(high >> 32)];
    }
    stream.resume(lanes);
    if least.to_array().into_iter().any(|remainder| remainder < count.wrapping_neg() % count) {
        losses.as_flattened_mut().fill_with(|| amounts[stream.single.random_range(0..count) as usize]);
    }
}

/// Positive words are the upper tail, negative ones the lower.
fn chance(word: f64) -> Chance {
    if word > 0.0 { Chance::above(word / WORDS) } else { Chance::below(-word / WORDS) }
}

/// The sign, the last five bits of the exponent and the first four of the mantissa.
#[inline(always)]
fn piece_of(bits: u32x4) -> u32x4 {
    ((bits << 4u32) >> 23u32) | ((bits >> 31u32) << 9u32)
}

/// The cubic through `at` at ±½ and ±¼, or NaN if it strays between them, where its error peaks.
fn cubic(at: impl Fn(f64) -> f64, left: f64, right: f64) -> f32x4 {
    let (inner_left, inner_right) = (at(-0.25), at(0.25));
    let (outer_even, inner_even) = ((right + left) / 2.0, (inner_right + inner_left) / 2.0);
    let (outer_odd, inner_odd) = (right - left, (inner_right - inner_left) * 2.0);
    let [c2, c3] = [outer_even - inner_even, outer_odd - inner_odd].map(|gap| gap * 16.0 / 3.0);
    let coefficients = [inner_even - c2 / 16.0, inner_odd - c3 / 16.0, c2, c3].map(|c| c as f32);
    let is_close = |t: f64| {
        let (truth, fitted) = (at(t), coefficients.iter().rev().fold(0.0, |sum, &c| sum * t + f64::from(c)));
        // A piece spans at most a sixteenth of its tail probability.
        (fitted - truth).abs() <= LOSS_TOLERANCE * truth + PROBABILITY_TOLERANCE * 16.0 * outer_odd.abs()
    };
    let is_safely_positive = left.min(right) > 1e-5 * left.max(right) || left.max(right) == 0.0;
    let sums_safely = left.max(right) < f64::from(f32::MAX) / RUN as f64;
    if is_safely_positive && sums_safely && [-0.4, 0.0, 0.4].into_iter().all(is_close) {
        f32x4::from(coefficients)
    } else {
        f32x4::splat(f32::NAN)
    }
}

#[cfg(test)]
mod tests;
