//! The Burr (type XII). It is a Pareto at a power of 1, a log-logistic at a shape of 1, and nears a Weibull as the shape grows.

use std::sync::Arc;

use nalgebra::{Matrix2, Vector2};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use wide::f64x4;

use super::{
    Member, Parameter, Parametric, Sample,
    parametric::LARGEST_TAIL_INDEX,
    sample::{Four, weighted_ln_1p},
};
use crate::{
    distribution::{
        Chance, Law,
        special::{incomplete_beta, ln_gamma, softplus},
    },
    field::Field,
    message::{Result, message},
    numeric::{bfgs, lanes},
};

const SHAPES: [f64; 2] = [0.01, 1e3];
pub(super) const POWERS: [f64; 2] = [1.0 / LARGEST_TAIL_INDEX, 1e3];
/// How far the logarithm of the scale is looked for, on either side of the amounts' geometric mean.
const SIZE_RANGE: f64 = 30.0;

/// Survival (1 + (x/scale)^power)^−shape.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(inline)]
pub struct Burr {
    pub shape: f64,
    pub power: f64,
    pub scale: f64,
}

impl Parametric for Burr {
    const LABEL: [&str; 2] = ["Burr", "Burr"];
    const PARAMETERS: &[Parameter] = &[
        Parameter::shape(SHAPES, 1.0, [0.3, 5.0]),
        Parameter { name: "power", label: ["Power", "Potenza"], ..Parameter::shape(POWERS, 1.0, [0.5, 5.0]) },
        Parameter::SCALE,
    ];
    const MEAN_FORMULA: &str = "$scale × frac{Γ(1 + 1/$power) × Γ($shape − 1/$power)}{Γ($shape)}";

    fn from_values(values: &[f64]) -> Self {
        Self { shape: values[0], power: values[1], scale: values[2] }
    }

    fn values(&self) -> Vec<f64> {
        vec![self.shape, self.power, self.scale]
    }

    fn check_together(&self, field: &Field) -> Result<()> {
        let least = 1.0 / LARGEST_TAIL_INDEX / self.power;
        field.key("shape").require(self.shape >= least, || message!("not_above", value = self.shape, least = least))
    }

    fn law(&self) -> Arc<dyn Law> {
        Arc::new(*self)
    }

    fn variance(&self) -> f64 {
        self.ln_moment(1.0).exp().powi(2) * (self.ln_moment(2.0) - 2.0 * self.ln_moment(1.0)).exp_m1()
    }

    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64 {
        profile(sample, Some(shapes[0]), shapes[1], ln_size).0
    }

    fn likeliest(sample: &Sample) -> Member {
        likeliest(sample, None)
    }
}

/// The log-likelihood, its gradient in ln `power` and `ln_size`, and the shape: the given one, or else the likeliest.
fn profile(sample: &Sample, shape: Option<f64>, power: f64, ln_size: f64) -> (f64, Vector2<f64>, f64) {
    // Σ ln(1 + (x/scale)^power), and its two derivatives.
    let sums = |fours: &[Four]| {
        let mut sums = [f64x4::ZERO; 3];
        let logarithms = weighted_ln_1p(fours, |&Four { ln, weight, .. }| {
            let t = (ln - ln_size) * power;
            let small = lanes::exp(-t.abs());
            let slope = weight * t.simd_gt(f64x4::ZERO).select(f64x4::ONE, small) / (small + 1.0);
            sums = [sums[0] + weight * t.fast_max(f64x4::ZERO), sums[1] + slope * t, sums[2] - slope * power];
            small
        });
        let [linear, by_power, by_size] = sums.map(lanes::total);
        [linear + logarithms, by_power, by_size]
    };
    let (losses, thresholds) = (sums(&sample.losses), sums(&sample.positive_thresholds));
    let hazard = [0, 1, 2].map(|at| losses[at] - thresholds[at]);
    let count = sample.count;
    let shape = shape.unwrap_or((count / hazard[0].max(0.0)).clamp(SHAPES[0], SHAPES[1]));
    let [value, by_power, by_size] = [0, 1, 2].map(|at| losses[at] + shape * hazard[at]);
    let gradient = Vector2::new(count * (1.0 - power * ln_size) - by_power, -count * power - by_size);
    (count * ((shape * power).ln() - power * ln_size) - value, gradient, shape)
}

/// With its shape held at `shape`, if that is given.
pub(super) fn likeliest(sample: &Sample, shape: Option<f64>) -> Member {
    let bounds = [Vector2::new(POWERS[0].ln(), -SIZE_RANGE), Vector2::new(POWERS[1].ln(), SIZE_RANGE)];
    let start = Vector2::new((1.8 / sample.ln_sd()).ln(), 0.0).sup(&bounds[0]).inf(&bounds[1]);
    let at = |point: &Vector2<f64>| profile(sample, shape, point[0].exp(), point[1]);
    let (point, found, is_settled) = bfgs::minimum(start, bounds, &|point, wants_information| {
        let (value, gradient, extra) = at(point);
        let information = if wants_information {
            bfgs::curvature(1e-6, &|step| gradient - at(&(point + step)).1)
        } else {
            Matrix2::zeros()
        };
        bfgs::Evaluation { cost: -value, gradient: -gradient, information, extra }
    });
    let is_inside = (0..2).all(|at| bounds[0][at] < point[at] && point[at] < bounds[1][at]);
    let power = point[0].exp().clamp(POWERS[0], POWERS[1]);
    Member {
        shapes: vec![found.extra, power],
        ln_size: point[1],
        converged: is_settled && is_inside && !SHAPES.contains(&found.extra),
    }
}

impl Burr {
    fn logit(&self, x: f64) -> f64 {
        self.power * (x / self.scale).ln()
    }

    fn ln_moment(&self, order: f64) -> f64 {
        let ratio = order / self.power;
        order * self.scale.ln() + ln_gamma(1.0 + ratio) + ln_gamma(self.shape - ratio) - ln_gamma(self.shape)
    }
}

impl Law for Burr {
    fn cdf(&self, x: f64) -> f64 {
        -(-self.shape * softplus(self.logit(x))).exp_m1()
    }

    fn survival(&self, x: f64) -> f64 {
        (-self.shape * softplus(self.logit(x))).exp()
    }

    fn quantile(&self, chance: Chance) -> f64 {
        let hazard = chance.hazard() / self.shape;
        self.scale * ((hazard + (-(-hazard).exp_m1()).ln()) / self.power).exp()
    }

    fn limited_mean(&self, x: f64) -> f64 {
        let root = self.power.recip();
        self.scale * root * incomplete_beta(root, self.shape - root, self.logit(x))
    }

    fn stop_loss(&self, x: f64) -> f64 {
        let root = self.power.recip();
        match self.shape - root {
            rest if rest > 1e-12 => self.scale * root * incomplete_beta(rest, root, -self.logit(x)),
            _ => f64::INFINITY,
        }
    }

    fn has_variance(&self) -> bool {
        self.shape * self.power > 2.0 + 1e-12
    }
}

#[test]
fn reference_values() {
    // From SciPy: an amount, the chance of exceeding it, and the mean of the loss capped there.
    let check = |shape, power, values: &[[f64; 3]]| {
        crate::distribution::tests::assert_values(Burr { shape, power, scale: 1000.0 }, values)
    };
    check(1.5, 1.8, &[[5.0, 9.9989180726e-01, 4.9998067919e+00], [90000.0, 5.2886819312e-06, 1.0385800808e+03]]);
    check(0.5, 0.7, &[[5.0, 9.8796752260e-01, 4.9644231177e+00], [9e9, 3.6813929709e-03, 5.0967594787e+07]]);
    check(0.5, 2.0, &[[5e6, 1.9999999600e-04, 9.2103403820e+03]]);
}
