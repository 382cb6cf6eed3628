//! The sampler's table again, with each cubic cut into eight straight lines. That is nearly twice as quick to read, and
//! serves wherever it keeps the same tolerance.

use wide::{bytemuck::cast, f32x4, i32x4, u32x4, u64x2};

use super::{LOSS_TOLERANCE, Lanes, PROBABILITY_TOLERANCE, wanted_lanes};

const LINES: usize = 8192;
const LINES_A_PIECE: u32 = 8;
/// The two terms of a line may be this many times its value, which they must give in single precision.
const MOST_CANCELLED: f64 = 16.0;

/// The slope and intercept of each, against the word itself; NaN where there is none.
pub struct Lines(Box<[u64; LINES]>);

impl Lines {
    pub fn new() -> Self {
        Self(Box::new([cast([f32::NAN; 2]); LINES]))
    }

    /// Cuts up the `cubic` of the words from `first` to `first` + `width`. False, with nothing added, if it bends too much.
    pub fn add(&mut self, cubic: f32x4, first: f64, width: f64) -> bool {
        let at = |t: f64| cubic.to_array().iter().rev().fold(0.0, |sum, &c| sum * t + f64::from(c));
        let step = 1.0 / f64::from(LINES_A_PIECE);
        let lines: [Option<(f64, [f32; 2])>; LINES_A_PIECE as usize] = std::array::from_fn(|index| {
            let t = (index as f64 + 0.5) * step - 0.5;
            let (word, [left, middle, right]) =
                (first + (t + 0.5) * width, [-0.5, 0.0, 0.5].map(|by| at(t + by * step)));
            // Simpson's rule, so that a line keeps the mean of its losses.
            let (mean, slope) = ((left + 4.0 * middle + right) / 6.0, (right - left) / (step * width));
            let allowed = LOSS_TOLERANCE * mean + PROBABILITY_TOLERANCE * (slope * word).abs();
            let is_close = ((left + right) / 2.0 - mean).abs() <= allowed;
            let keeps_digits = (slope * word).abs() <= MOST_CANCELLED * mean && (slope == 0.0 || slope.abs() > 1e-30);
            (is_close && keeps_digits).then_some((word, [slope as f32, (mean - slope * word) as f32]))
        });
        let is_straight = lines.iter().all(Option::is_some);
        for (word, line) in lines.into_iter().flatten().filter(|_| is_straight) {
            self.0[(places(i32x4::splat(word as i32)).1[0] >> 16) as u16 as usize / 8] = cast(line);
        }
        is_straight
    }

    /// Of `count` losses, at least one; NaN if any has no line.
    #[inline(always)]
    pub fn sum(&self, lanes: &mut Lanes, count: usize) -> f64 {
        let (mut low, mut high) = (f32x4::ZERO, f32x4::ZERO);
        for _ in 0..(count - 1) / 4 {
            let terms = self.terms(lanes.next());
            (low, high) = (low + terms[0], high + terms[1]);
        }
        let last = self.losses(lanes.next()) & wanted_lanes(count);
        (low + high + last).to_array().into_iter().map(f64::from).sum()
    }

    /// The two terms of each of four losses, side by side. A sum needs them in no other order.
    #[inline(always)]
    fn terms(&self, words: u32x4) -> [f32x4; 2] {
        let (words, [low, high]) = places(cast(words));
        let line = |offset: u64| self.0[offset as u16 as usize / 8];
        let two = |offsets: u64| cast::<_, f32x4>(u64x2::from([line(offsets >> 16), line(offsets >> 48)]));
        [two(low) * words.unpack_lo(f32x4::ONE), two(high) * words.unpack_hi(f32x4::ONE)]
    }

    #[inline(always)]
    pub fn losses(&self, words: u32x4) -> f32x4 {
        let [low, high] = self.terms(words);
        let (even, odd) = (low.unpack_lo(high), low.unpack_hi(high));
        even.unpack_lo(odd) + even.unpack_hi(odd)
    }
}

/// The words as floats, and in the top half of each lane its line's offset in bytes: six bits of the exponent and seven
/// of the mantissa. Those of a negative word are inverted, which takes it to exponents that no positive word has.
#[inline(always)]
fn places(words: i32x4) -> (f32x4, [u64; 2]) {
    let floats = f32x4::from_i32x4(words);
    (floats, cast((cast::<_, i32x4>(floats) ^ (words >> 31)) << 3))
}
