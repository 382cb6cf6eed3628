//! Newton's method for a positive root.

const MOST_STEPS: usize = 100;
/// Convergence is quadratic, so a step this short leaves no error in a double.
const TOLERANCE: f64 = 1e-8;

/// `step` gives Newton's step in ln x. None if the steps do not die down.
pub fn newton_in_logarithm(mut x: f64, step: impl Fn(f64) -> f64) -> Option<f64> {
    for _ in 0..MOST_STEPS {
        let step = step(x);
        x *= step.exp();
        if step.abs() < TOLERANCE {
            return Some(x);
        }
    }
    None
}

#[test]
fn converges_on_a_root_and_fails_without_one() {
    let cube_root = newton_in_logarithm(1.0, |x| (27.0 - x.powi(3)).clamp(-x.powi(3), x.powi(3)) / (3.0 * x.powi(3)));
    assert!((cube_root.unwrap() - 3.0).abs() < 1e-14);
    assert_eq!(newton_in_logarithm(1.0, |x| -(x * x + 1.0).ln().max(0.1)), None);
}
