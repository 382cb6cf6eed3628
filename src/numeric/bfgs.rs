//! BFGS for a minimum in a box, holding still each variable that presses on its bound.

use nalgebra::{Matrix2, SMatrix, SVector};

const MOST_STEPS: usize = 200;

pub type Point<const N: usize> = SVector<f64, N>;

pub struct Evaluation<const N: usize, Extra> {
    pub cost: f64,
    pub gradient: Point<N>,
    /// If it was asked for: a positive definite guess at the Hessian, such as Fisher's information.
    pub information: SMatrix<f64, N, N>,
    /// Whatever else the caller wants to know at the minimum.
    pub extra: Extra,
}

/// The last point, its evaluation, and whether it is a minimum. `evaluate` is told if the information is wanted.
pub fn minimum<const N: usize, Extra>(
    mut point: Point<N>,
    [lowest, highest]: [Point<N>; 2],
    evaluate: &dyn Fn(&Point<N>, bool) -> Evaluation<N, Extra>,
) -> (Point<N>, Evaluation<N, Extra>, bool) {
    let mut here = evaluate(&point, true);
    let (mut curvature, mut is_fresh) = (here.information, true);
    for _ in 0..MOST_STEPS {
        let is_held =
            |i: usize, push: f64| (point[i] <= lowest[i] && push < 0.0) || (point[i] >= highest[i] && push > 0.0);
        let mut held = std::array::from_fn::<_, N, _>(|i| is_held(i, -here.gradient[i]));
        let mut step = Point::<N>::zeros();
        for _ in 1..N.max(2) {
            let free = SMatrix::<f64, N, N>::from_fn(|i, j| {
                if held[i] || held[j] {
                    f64::from(i == j)
                } else {
                    curvature[(i, j)] * if i == j { 1.0 + 1e-9 } else { 1.0 }
                }
            });
            let downhill = Point::<N>::from_fn(|i, _| if held[i] { 0.0 } else { -here.gradient[i] });
            step = free.cholesky().map_or(downhill * 1e-4, |factor| factor.solve(&downhill));
            let Some(blocked) = (0..N).find(|&i| !held[i] && is_held(i, step[i])) else { break };
            held[blocked] = true;
        }
        let gain = -here.gradient.dot(&step);
        if gain < 1e-9 {
            return (point, here, true);
        }
        // Go no further than the first bound, and land exactly on it.
        let room = |i: usize| {
            if step[i] == 0.0 {
                1.0
            } else {
                ((if step[i] < 0.0 { lowest[i] } else { highest[i] }) - point[i]) / step[i] * (1.0 + 1e-12)
            }
        };
        let longest = (0..N).map(room).fold(1.0, f64::min);
        let tried = (0..20).map(|thirds| (point + step * (longest / 3f64.powi(thirds))).sup(&lowest).inf(&highest));
        match tried
            .map(|next| (next, evaluate(&next, false)))
            .find(|(next, there)| there.cost <= here.cost && *next != point)
        {
            Some((next, there)) => {
                let (moved, turned) = (next - point, there.gradient - here.gradient);
                let expected = curvature * moved;
                if moved.dot(&turned) > 0.1 * moved.dot(&expected) {
                    curvature += turned * turned.transpose() / moved.dot(&turned)
                        - expected * expected.transpose() / moved.dot(&expected);
                } else {
                    curvature = evaluate(&next, true).information;
                }
                (point, here, is_fresh) = (next, there, false);
            }
            None if is_fresh => return (point, here, gain < 1e-3),
            None => (curvature, is_fresh) = (evaluate(&point, true).information, true),
        }
    }
    (point, here, false)
}

/// The Hessian, from how a `step` changes the gradient, raised until it is positive definite. A likelihood often has a
/// long flat ridge, along which any fixed guess would creep.
pub fn curvature(step: f64, change: &dyn Fn(Point<2>) -> Point<2>) -> Matrix2<f64> {
    let [first, second] = [Point::<2>::x(), Point::<2>::y()].map(|axis| change(axis * step) / step);
    let (across, middle) = ((first[1] + second[0]) / 2.0, (first[0] + second[1]) / 2.0);
    let radius = across.hypot(first[0] - middle);
    let raise = 2.0 * (radius - middle).max(0.0) + 1e-8 * (middle.abs() + radius);
    Matrix2::new(first[0] + raise, across, across, second[1] + raise)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The minimum of (x − 1)² + (x − y)², from a poor guess at its curvature and with the gradient times `sign`.
    fn bowl(highest: f64, sign: f64) -> (Point<2>, bool) {
        let evaluate = |at: &Point<2>, _| Evaluation {
            cost: (at[0] - 1.0).powi(2) + (at[0] - at[1]).powi(2),
            gradient: sign * Point::<2>::new(4.0 * at[0] - 2.0 - 2.0 * at[1], 2.0 * (at[1] - at[0])),
            information: SMatrix::identity(),
            extra: (),
        };
        let bounds = [Point::<2>::repeat(-9.0), Point::<2>::new(highest, 9.0)];
        let (point, _, converged) = minimum(Point::<2>::new(-3.0, 4.0), bounds, &evaluate);
        (point, converged)
    }

    #[test]
    fn finds_a_minimum_inside_or_on_a_bound_and_fails_uphill() {
        for (highest, wanted) in [(9.0, 1.0), (0.5, 0.5)] {
            let (point, converged) = bowl(highest, 1.0);
            assert!(converged && (point - Point::<2>::repeat(wanted)).amax() < 1e-4, "{point}");
        }
        assert!(!bowl(9.0, -1.0).1);
    }
}
