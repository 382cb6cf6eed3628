//! Richardson extrapolation over one window at three step sizes. How a figure moves from one to the next is the evidence for its error.

use super::lattice::{Fit, Lattice, Reading};

/// An error that goes as the square of the step shrinks by 4 at each halving. The changes must show that within 5%.
const SECOND_ORDER: f64 = 4.0;
const ORDER_TOLERANCE: f64 = 0.2;
/// The finer and the coarser pair extrapolate to figures that differ by (far − 4·near)/3. If what is left shrinks by
/// at least half at each halving, it is no more than that gap. This is 1/3 times a safety factor of 2.1.
const GAP_FACTOR: f64 = 0.7;
/// Of `near`, in case the gap is small by chance: 9% of the correction near/3, or 60% of it for an uneven severity.
/// These and the safety factors are not proved; `make study` holds them against true errors.
const CORRECTION_SHARE: f64 = 0.03;
const UNEVEN_CORRECTION_SHARE: f64 = 0.2;
/// The extrapolation is 4/3·fine − 1/3·middle, which weighs their noise so. These are 1.5 times those weights.
const FINE_NOISE: f64 = 2.0;
const MIDDLE_NOISE: f64 = 0.5;
/// At any other ratio the changes still to come are a geometric series, near/(ratio − 1). This many times that counts,
/// within these multiples of `near`; changes that do not shrink at all get the last.
const SERIES_SAFETY: f64 = 2.0;
const SERIES_BOUNDS: (f64, f64) = (1.0, 8.0);
const WITHOUT_SERIES: f64 = 4.0;
const UNEVEN_SAFETY: f64 = 2.0;

pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

pub struct Richardson {
    pub fine: Lattice,
    /// At twice and four times the step; none if `fine` is exact.
    pub coarser: Vec<Lattice>,
    /// A severity has kinks or atoms between the points, so its error shrinks less evenly.
    pub is_uneven: bool,
}

impl Richardson {
    /// The figure that `read` takes from a lattice, with a bound on its error.
    pub fn estimate(&self, read: impl Fn(&Lattice) -> Option<Reading>) -> Option<Estimate> {
        let fine = read(&self.fine)?;
        if self.fine.window.fit == Fit::Exact {
            return Some(Estimate { value: fine.value, error: fine.noise });
        }
        let [Some(middle), Some(coarse)] = [0, 1].map(|grid| self.coarser.get(grid).and_then(&read)) else {
            return Some(Estimate { value: fine.value, error: f64::INFINITY });
        };
        let (near, far) = (fine.value - middle.value, middle.value - coarse.value);
        let ratio = far / near;
        if (ratio - SECOND_ORDER).abs() < ORDER_TOLERANCE {
            let share = if self.is_uneven { UNEVEN_CORRECTION_SHARE } else { CORRECTION_SHARE };
            let left = (far - SECOND_ORDER * near).abs() * GAP_FACTOR + near.abs() * share;
            let error = left + FINE_NOISE * fine.noise + MIDDLE_NOISE * middle.noise;
            return Some(Estimate { value: fine.value + near / (SECOND_ORDER - 1.0), error });
        }
        let (least, most) = SERIES_BOUNDS;
        let to_come = if ratio > 1.0 { (SERIES_SAFETY / (ratio - 1.0)).clamp(least, most) } else { WITHOUT_SERIES };
        // `near` may be small by chance. At second order the middle grid would be off by this much.
        let from_far = far.abs() / (SECOND_ORDER - 1.0);
        let error = (near.abs() * to_come).max(from_far) * if self.is_uneven { UNEVEN_SAFETY } else { 1.0 };
        Some(Estimate { value: fine.value, error: error + fine.noise })
    }
}
