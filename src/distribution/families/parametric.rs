//! What a severity family must say of itself. Validation, fitting and the page's fields follow from it.

use std::sync::Arc;

use super::{Sample, Spread};
use crate::{
    distribution::{Chance, Law},
    field::Field,
    message::Result,
    numeric::{self, Maximum, nelder_mead_maximum},
};

/// At a tail index of 10 the one-in-10²⁵ loss that a sampler can draw still fits a double.
pub const LARGEST_TAIL_INDEX: f64 = 10.0;
/// Of a central difference, relative to how far the parameter must move to matter.
pub const STEP: f64 = 2e-4;
/// How far the logarithm of the scale is looked for, on either side of the amounts' geometric mean.
const SIZE_RANGE: f64 = 40.0;

/// A family has one scale, or its logarithm; any number of shapes; and perhaps a location.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// With its bounds, and the value that a fit starts from.
    Shape {
        low: f64,
        high: f64,
        start: f64,
    },
    Scale,
    LnScale,
    /// The least loss. It is given, not fitted.
    Location,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "the command tells the page's build of labels"))]
pub struct Parameter {
    pub name: &'static str,
    /// In English and Italian.
    pub label: [&'static str; 2],
    pub role: Role,
    /// The usual range, for a parameter that is not money.
    pub slider: Option<[f64; 2]>,
}

impl Parameter {
    pub const SCALE: Self = Self { name: "scale", label: ["Scale", "Scala"], role: Role::Scale, slider: None };

    pub const fn shape([low, high]: [f64; 2], start: f64, slider: [f64; 2]) -> Self {
        Self { name: "shape", label: ["Shape", "Forma"], role: Role::Shape { low, high, start }, slider: Some(slider) }
    }

    /// `field` is that of the family.
    pub fn check(&self, value: f64, field: &Field) -> Result<()> {
        let field = field.key(self.name);
        match self.role {
            Role::Shape { low, high, .. } if low > 0.0 => field.positive_within(value, low, high),
            Role::Shape { low, high, .. } => field.within(value, low, high),
            Role::Scale => field.positive(value),
            Role::LnScale => field.within(value, -130.0, 130.0),
            Role::Location => field.not_negative(value),
        }
    }
}

/// A member of a family, in the unit of a `Sample`.
#[derive(Clone, Debug)]
pub struct Member {
    pub shapes: Vec<f64>,
    /// The logarithm of its scale.
    pub ln_size: f64,
    /// False if the likelihood was still rising at the edge of the family.
    pub converged: bool,
}

impl Member {
    pub(super) fn at(maximum: Maximum, shape: f64, ln_size: f64) -> Self {
        Self { shapes: vec![shape], ln_size, converged: maximum.converged }
    }
}

pub(super) fn values(parameters: &[Parameter], shapes: &[f64], size: f64, location: f64) -> Vec<f64> {
    let mut shapes = shapes.iter().copied();
    let value = |parameter: &Parameter| match parameter.role {
        // A search in logarithms that ends on a bound may pass it by a rounding.
        Role::Shape { low, high, .. } => shapes.next().map_or(f64::NAN, |shape| {
            let inside = shape.clamp(low, high);
            if (inside - shape).abs() <= 1e-12 * shape.abs() { inside } else { shape }
        }),
        Role::Scale => size,
        Role::LnScale => size.ln(),
        Role::Location => location,
    };
    parameters.iter().map(value).collect()
}

fn shape_ranges(parameters: &[Parameter]) -> impl Iterator<Item = [f64; 3]> {
    parameters.iter().filter_map(|parameter| match parameter.role {
        Role::Shape { low, high, start } => Some([low, high, start]),
        _ => None,
    })
}

pub trait Parametric: Sized {
    /// In English and Italian.
    const LABEL: [&'static str; 2];
    const PARAMETERS: &'static [Parameter];
    /// For the page's working, with `$` before each parameter. Empty if the mean is a parameter.
    const MEAN_FORMULA: &'static str;
    /// Whether every member is, so that a narrower one can be refused with that bound.
    const IS_WIDER_THAN_EXPONENTIAL: bool = false;
    /// Whether its likelihood needs only a sample's sums. Otherwise close losses of a long register are merged.
    const HAS_SUFFICIENT_STATISTICS: bool = false;

    /// These two keep the order of `PARAMETERS`.
    fn from_values(values: &[f64]) -> Self;
    fn values(&self) -> Vec<f64>;

    /// What the bounds of single parameters cannot say. `field` is that of the family.
    fn check_together(&self, _: &Field) -> Result<()> {
        Ok(())
    }

    fn law(&self) -> Arc<dyn Law>;

    /// Asked only where it is finite.
    fn variance(&self) -> f64;

    /// Of the sample, given that each loss reached its threshold. `Sample::ln_likelihood` makes it from a density.
    fn ln_likelihood(sample: &Sample, shapes: &[f64], ln_size: f64) -> f64;

    /// A family that can solve for some parameters given the others may search fewer.
    fn likeliest(sample: &Sample) -> Member {
        search::<Self>(sample)
    }

    /// Of the shapes and then of `ln_size`.
    fn standard_errors(sample: &Sample, member: &Member) -> Option<Vec<f64>> {
        let steps: Vec<f64> = member.shapes.iter().chain([&1.0]).map(|size| STEP * size).collect();
        by_curvature::<Self>(sample, member, &steps)
    }

    /// The shapes that give this spread, if it settles them.
    fn shapes_with_spread(_: Spread) -> Option<Vec<f64>> {
        None
    }

    /// The shapes with which the loss at `chance` is `ratio` times the median, if that settles them.
    fn shapes_with_ratio(_ratio: f64, _chance: Chance) -> Option<Vec<f64>> {
        None
    }
}

/// The likeliest member within the bounds, for any number of shapes. A positive shape is searched by its logarithm.
pub fn search<F: Parametric>(sample: &Sample) -> Member {
    let is_positive: Vec<bool> = shape_ranges(F::PARAMETERS).map(|[low, ..]| low > 0.0).collect();
    let searched = shape_ranges(F::PARAMETERS).map(|range| if range[0] > 0.0 { range.map(f64::ln) } else { range });
    let (bounds, start): (Vec<[f64; 2]>, Vec<f64>) =
        searched.chain([[-SIZE_RANGE, SIZE_RANGE, 0.0]]).map(|[low, high, start]| ([low, high], start)).unzip();
    let member = |point: &[f64], converged| Member {
        shapes: point
            .iter()
            .zip(&is_positive)
            .map(|(&x, &is_positive)| if is_positive { x.exp() } else { x })
            .collect(),
        ln_size: point[is_positive.len()],
        converged,
    };
    let (point, converged) = nelder_mead_maximum(&start, &bounds, &|point| {
        let Member { shapes, ln_size, .. } = member(point, false);
        F::ln_likelihood(sample, &shapes, ln_size)
    });
    member(&point, converged)
}

/// `steps` are those of the shapes and then of `ln_size`.
pub fn by_curvature<F: Parametric>(sample: &Sample, member: &Member, steps: &[f64]) -> Option<Vec<f64>> {
    numeric::standard_errors(steps, &|offsets| {
        let moved = member.shapes.iter().chain([&member.ln_size]).zip(offsets).zip(steps);
        let point: Vec<f64> = moved.map(|((value, offset), step)| value + offset * step).collect();
        F::ln_likelihood(sample, &point[..member.shapes.len()], point[member.shapes.len()])
    })
}

/// Whether the loss at `chance` is over `ratio` times the median.
pub fn is_wider(law: &dyn Law, ratio: f64, chance: Chance) -> bool {
    law.quantile(chance) / law.quantile(Chance::below(0.5)) > ratio
}

/// A family's own functions, for code that learns which family it has as it runs.
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "the command tells the page's build of labels"))]
pub struct Definition {
    pub label: [&'static str; 2],
    pub parameters: &'static [Parameter],
    pub mean_formula: &'static str,
    pub is_wider_than_exponential: bool,
    pub has_sufficient_statistics: bool,
    pub ln_likelihood: fn(&Sample, &[f64], f64) -> f64,
    pub likeliest: fn(&Sample) -> Member,
    pub standard_errors: fn(&Sample, &Member) -> Option<Vec<f64>>,
    pub shapes_with_spread: fn(Spread) -> Option<Vec<f64>>,
    pub shapes_with_ratio: fn(f64, Chance) -> Option<Vec<f64>>,
}

impl Definition {
    pub const fn of<F: Parametric>() -> Self {
        Self {
            label: F::LABEL,
            parameters: F::PARAMETERS,
            mean_formula: F::MEAN_FORMULA,
            is_wider_than_exponential: F::IS_WIDER_THAN_EXPONENTIAL,
            has_sufficient_statistics: F::HAS_SUFFICIENT_STATISTICS,
            ln_likelihood: F::ln_likelihood,
            likeliest: F::likeliest,
            standard_errors: F::standard_errors,
            shapes_with_spread: F::shapes_with_spread,
            shapes_with_ratio: F::shapes_with_ratio,
        }
    }
}
