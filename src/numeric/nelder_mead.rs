//! Nelder and Mead's simplex (1965), for a maximum in a box of any number of variables.

use crate::order;

const MOST_STEPS_A_VARIABLE: usize = 1000;
/// Of the box's width.
const FIRST_STEP: f64 = 0.02;
const TOLERANCE: f64 = 1e-10;
const NEAR_A_BOUND: f64 = 1e-5;

type Vertex = (Vec<f64>, f64);

/// The highest point near `start`, and whether it is a true maximum: settled, and clear of the bounds.
/// `height` may give NaN where it is not defined.
pub fn nelder_mead_maximum(start: &[f64], bounds: &[[f64; 2]], height: &dyn Fn(&[f64]) -> f64) -> (Vec<f64>, bool) {
    // A simplex can collapse short of the top, and a fresh one from there mends that.
    let ((first, _), _) = climb(start, bounds, height);
    let ((point, value), is_settled) = climb(&first, bounds, height);
    let is_clear = |(&x, &[low, high]): (&f64, &[f64; 2])| (x - low).min(high - x) > NEAR_A_BOUND * (high - low);
    let converged = is_settled && value > f64::MIN && point.iter().zip(bounds).all(is_clear);
    (point, converged)
}

fn climb(start: &[f64], bounds: &[[f64; 2]], height: &dyn Fn(&[f64]) -> f64) -> (Vertex, bool) {
    let (size, width) = (start.len(), |variable: usize| bounds[variable][1] - bounds[variable][0]);
    let vertex = |coordinate: &dyn Fn(usize) -> f64| -> Vertex {
        let point: Vec<f64> = (0..size).map(|i| coordinate(i).max(bounds[i][0]).min(bounds[i][1])).collect();
        let value = Some(height(&point)).filter(|value| value.is_finite()).unwrap_or(f64::MIN);
        (point, value)
    };
    let inwards = |i: usize| (FIRST_STEP * width(i)).copysign(bounds[i][0] + width(i) / 2.0 - start[i]);
    let corner = |moved: usize| vertex(&|i| start[i] + if i == moved { inwards(i) } else { 0.0 });
    let mut simplex: Vec<Vertex> = (0..=size).map(corner).collect();
    for _ in 0..MOST_STEPS_A_VARIABLE * size {
        order::by(&mut simplex, |vertex| -vertex.1);
        let (best, worst) = (simplex[0].clone(), simplex[size].clone());
        if simplex.iter().all(|other| (0..size).all(|i| (other.0[i] - best.0[i]).abs() < TOLERANCE * width(i))) {
            return (best, true);
        }
        let centre = |i: usize| simplex[..size].iter().map(|vertex| vertex.0[i]).sum::<f64>() / size as f64;
        let beyond_centre = |by: f64| vertex(&|i| centre(i) + by * (centre(i) - worst.0[i]));
        let reflected = beyond_centre(1.0);
        let next = if reflected.1 > best.1 {
            Some(beyond_centre(2.0)).filter(|expanded| expanded.1 > reflected.1).or(Some(reflected))
        } else if reflected.1 > simplex[size - 1].1 {
            Some(reflected)
        } else {
            let contracted = beyond_centre(if reflected.1 > worst.1 { 0.5 } else { -0.5 });
            (contracted.1 > reflected.1.max(worst.1)).then_some(contracted)
        };
        match next {
            Some(next) => simplex[size] = next,
            None => simplex = simplex.iter().map(|other| vertex(&|i| (other.0[i] + best.0[i]) / 2.0)).collect(),
        }
    }
    (simplex.swap_remove(0), false)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rosenbrock(x: &[f64]) -> f64 {
        -x.windows(2).map(|pair| 100.0 * (pair[1] - pair[0] * pair[0]).powi(2) + (1.0 - pair[0]).powi(2)).sum::<f64>()
    }

    #[test]
    fn follows_rosenbrocks_valley() {
        let (point, converged) = nelder_mead_maximum(&[-1.2, 1.0, 0.5], &[[-5.0, 5.0]; 3], &rosenbrock);
        assert!(converged && point.iter().all(|x| (x - 1.0).abs() < 1e-6), "{point:?}");
    }

    #[test]
    fn a_bound_or_an_empty_domain_is_no_maximum() {
        let (point, converged) = nelder_mead_maximum(&[0.0, 0.0], &[[-5.0, 0.5], [-5.0, 5.0]], &rosenbrock);
        assert!(!converged && (point[0] - 0.5).abs() < 1e-6, "{point:?}");
        assert!(!nelder_mead_maximum(&[0.0], &[[-1.0, 1.0]], &|_| f64::NAN).1);
    }
}
