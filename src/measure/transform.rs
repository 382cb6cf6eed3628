//! Tilted Fourier transforms of survival sequences.
//!
//! A sequence is damped by e^(−TILT·k/n) before its transform, so whatever wraps round the end of the grid comes
//! back e^(−TILT) times smaller (Grübel and Hermesmeier, 1999). Transforming survival probabilities rather than
//! masses keeps the digits of a far tail.

use std::{cell::RefCell, collections::HashMap, f64::consts::TAU, rc::Rc, sync::Arc};

use realfft::{ComplexToReal, RealFftPlanner, RealToComplex, num_complex::Complex64};

pub const TILT: f64 = 18.0;
const LARGEST_KEPT: usize = 1 << 16;

pub struct Transform {
    forward: Arc<dyn RealToComplex<f64>>,
    inverse: Arc<dyn ComplexToReal<f64>>,
    damping: Vec<f64>,
    /// z − 1 at each point z where the generating functions are evaluated.
    offsets: Vec<Complex64>,
    /// The transform of the survival where the generating function has vanished: −1/(z − 1).
    vanished: Vec<Complex64>,
}

thread_local! {
    static KEPT: RefCell<HashMap<usize, Rc<Transform>>> = RefCell::default();
}

impl Transform {
    pub fn of_size(points: usize) -> Rc<Self> {
        let build = || Rc::new(Self::new(points));
        if points > LARGEST_KEPT {
            return build();
        }
        KEPT.with_borrow_mut(|kept| kept.entry(points).or_insert_with(build).clone())
    }

    fn new(points: usize) -> Self {
        let mut planner = RealFftPlanner::new();
        let fraction = |k: usize| k as f64 / points as f64;
        let offset = |j| exp_m1(Complex64::new(-TILT * fraction(1), -TAU * fraction(j)));
        let offsets: Vec<Complex64> = (0..=points / 2).map(offset).collect();
        Self {
            forward: planner.plan_fft_forward(points),
            inverse: planner.plan_fft_inverse(points),
            damping: (0..points).map(|k| (-TILT * fraction(k)).exp()).collect(),
            vanished: offsets.iter().map(|offset| -offset.inv()).collect(),
            offsets,
        }
    }

    /// E[z^X] − 1, from P(X > k) for k = 0, 1, …, which may stop early.
    pub fn generating_offsets(&self, survival: &[f64]) -> Vec<Complex64> {
        let mut damped = self.forward.make_input_vec();
        for ((slot, probability), damping) in damped.iter_mut().zip(survival).zip(&self.damping) {
            *slot = probability * damping;
        }
        let mut spectrum = self.forward.make_output_vec();
        // The lengths come from the plan, so it has nothing to refuse.
        let _ = self.forward.process(&mut damped, &mut spectrum);
        spectrum.iter_mut().zip(&self.offsets).for_each(|(value, offset)| *value *= offset);
        spectrum
    }

    /// P(S > `shift` + k) for the first `count` values of k, from ln E[z^S]. Missing coefficients are nil.
    pub fn survival(&self, ln_generating: &[Complex64], shift: u64, count: usize) -> Vec<f64> {
        let points = self.damping.len();
        let lift = TILT * shift as f64 / points as f64;
        let turn = shift % points as u64;
        let value = |(j, (ln, vanished)): (usize, (&Complex64, &Complex64))| {
            let angle = TAU * (j as u64 * turn % points as u64) as f64 / points as f64;
            let shifted = ln + Complex64::new(lift, angle);
            if shifted.re < -40.0 { *vanished } else { -exp_m1(shifted) * vanished }
        };
        let mut spectrum: Vec<Complex64> = ln_generating.iter().zip(&self.vanished).enumerate().map(value).collect();
        spectrum.extend_from_slice(&self.vanished[spectrum.len()..]);
        (spectrum[0].im, spectrum[points / 2].im) = (0.0, 0.0);
        let mut survival = self.inverse.make_output_vec();
        let _ = self.inverse.process(&mut spectrum, &mut survival);
        survival.truncate(count);
        survival.iter_mut().zip(&self.damping).for_each(|(value, damping)| *value /= damping * points as f64);
        survival
    }
}

/// e^z − 1, without cancellation near z = 0.
pub fn exp_m1(z: Complex64) -> Complex64 {
    let (sin, cos) = libm::sincos(z.im / 2.0);
    let (growth, versine) = (z.re.exp_m1(), 2.0 * sin * sin);
    Complex64::new(growth * (1.0 - versine) - versine, (growth + 1.0) * 2.0 * sin * cos)
}
