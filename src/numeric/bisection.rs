//! Bisection, on a condition that turns true once.

/// The point in `low..high` at which `is_past` turns true. None if it does not turn there.
pub fn bisection(low: f64, high: f64, is_past: impl Fn(f64) -> bool) -> Option<f64> {
    (!is_past(low) && is_past(high)).then(|| partition_point(low, high, is_past))
}

/// The same, where either end of the range is an answer too. It is good to the last bit that 200 halvings reach.
pub fn partition_point(mut low: f64, mut high: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = low + (high - low) / 2.0;
        if middle <= low || middle >= high {
            break;
        }
        if is_past(middle) { high = middle } else { low = middle }
    }
    high
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_to_the_last_bit_or_says_that_there_is_none() {
        assert_eq!(bisection(0.0, 2.0, |x| x * x >= 2.0), Some(std::f64::consts::SQRT_2));
        assert_eq!(bisection(0.0, 1.0, |x| x * x >= 2.0), None);
        assert_eq!(bisection(1.5, 2.0, |x| x * x >= 2.0), None);
        assert_eq!(partition_point(0.0, 1.0, |x| x * x >= 2.0), 1.0);
    }
}
