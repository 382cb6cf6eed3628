//! Brent's method (1973) for a maximum in one variable.

const SCANNED: usize = 10;
/// Golden sections alone need 40.
const MOST_STEPS: usize = 200;
const GOLDEN: f64 = 0.381_966_011_250_105;

#[derive(Clone, Copy, Debug)]
pub struct Maximum {
    pub at: f64,
    pub value: f64,
    /// False if the function was still rising where the range, or its own domain, ends, or if the search ran out.
    pub converged: bool,
}

/// The highest point of `low..high`: a scan, then Brent's method beside the best of it.
/// `height` may give NaN or −∞ where it is not defined.
pub fn brent_maximum(low: f64, high: f64, height: &dyn Fn(f64) -> f64) -> Maximum {
    brent_maximum_within(1e-9, [low, high], height)
}

/// The same, to a `share` of the range.
pub fn brent_maximum_within(share: f64, [low, high]: [f64; 2], height: &dyn Fn(f64) -> f64) -> Maximum {
    let at = |x: f64| (x, Some(height(x)).filter(|y| y.is_finite()).unwrap_or(f64::MIN));
    let step = (high - low) / SCANNED as f64;
    let scan: [(f64, f64); SCANNED + 1] = std::array::from_fn(|index| at(low + step * index as f64));
    let mut best = scan.into_iter().fold(scan[0], |best, point| if point.1 > best.1 { point } else { best });
    let (mut left, mut right) = ((best.0 - step).max(low), (best.0 + step).min(high));
    let (mut second, mut third, mut last_move, mut earlier_move) = (best, best, 0.0f64, 0.0f64);
    let tolerance = share * (high - low);
    let mut is_tight = false;
    for _ in 0..MOST_STEPS {
        is_tight = (best.0 - left).max(right - best.0) < 3.0 * tolerance;
        if is_tight {
            break;
        }
        let (r, q) = ((best.0 - second.0) * (best.1 - third.1), (best.0 - third.0) * (best.1 - second.1));
        let to_vertex = ((best.0 - second.0) * r - (best.0 - third.0) * q) / (2.0 * (q - r));
        let wider_side = if best.0 - left > right - best.0 { left - best.0 } else { right - best.0 };
        let is_inside = (left + tolerance..right - tolerance).contains(&(best.0 + to_vertex));
        (earlier_move, last_move) = match is_inside && to_vertex.abs() < earlier_move.abs() / 2.0 {
            true => (last_move, to_vertex),
            false => (wider_side, GOLDEN * wider_side),
        };
        let next = at(best.0 + if last_move.abs() < tolerance { tolerance.copysign(wider_side) } else { last_move });
        let (kept, dropped) = if next.1 > best.1 { (next, best) } else { (best, next) };
        *(if dropped.0 < kept.0 { &mut left } else { &mut right }) = dropped.0;
        if next.1 > best.1 {
            (third, second, best) = (second, best, next);
        } else if next.1 > second.1 || second.0 == best.0 {
            (third, second) = (second, next);
        } else if next.1 > third.1 || third.0 == best.0 || third.0 == second.0 {
            third = next;
        }
    }
    let is_lower = |(x, y): (f64, f64)| (low..=high).contains(&x) && y > f64::MIN && y < best.1;
    let beside = [-1e-3, 1e-3].map(|share| at(best.0 + share * (high - low)));
    let stands_out = [scan[0], scan[SCANNED]].iter().all(|end| end.1 < best.1 - 1e-7);
    Maximum { at: best.0, value: best.1, converged: is_tight && stands_out && beside.into_iter().all(is_lower) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_higher_of_two_peaks() {
        let found = brent_maximum(0.0, 10.0, &|x| x * x.sin());
        assert!(found.converged && (found.at - 7.978_665_712).abs() < 1e-6, "{found:?}");
    }

    #[test]
    fn a_slope_or_the_edge_of_a_domain_is_no_maximum() {
        assert!(!brent_maximum(0.0, 1.0, &|x| x).converged);
        assert!(!brent_maximum(0.0, 1.0, &|x| if x < 0.55 { x } else { f64::NAN }).converged);
        assert!(!brent_maximum(0.0, 1.0, &|_| f64::NAN).converged);
    }
}
