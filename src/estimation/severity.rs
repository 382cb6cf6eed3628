//! Severity families fitted to recorded losses.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::losses::Losses;
use crate::{
    distribution::{
        Family, Severity,
        families::{Member, Role, Sample},
    },
    field::Field,
};

/// Moves a parameter by about 10⁻⁸.
const CLOSENESS: f64 = 3e-4;
const MOST_UNMERGED: usize = 10_000;

pub type Parameters = BTreeMap<String, f64>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fitted {
    pub family: Family,
    pub severity: Severity,
    pub standard_errors: Option<Parameters>,
    pub log_likelihood: f64,
    /// False if the likelihood was still rising at the edge of the family.
    pub converged: bool,
}

/// The parameters under the names that a model gives them.
pub fn parameters(severity: &Severity) -> Parameters {
    let Some((family, values)) = severity.parametric() else { return Parameters::new() };
    family.parameters().iter().map(|parameter| parameter.name.to_owned()).zip(values).collect()
}

pub(super) fn sample(losses: &Losses, location: f64) -> Sample {
    let whole = losses.0.iter().filter(|loss| !loss.is_censored).map(|loss| (loss.amount, loss.weight));
    Sample::new(&whole.collect::<Vec<_>>(), &losses.thresholds(), &losses.caps(), location)
}

fn checked(severity: Severity) -> Option<Severity> {
    severity.check(&Field::default()).is_ok().then_some(severity)
}

fn in_money(family: Family, member: &Member, sample: &Sample, location: f64) -> Option<Severity> {
    checked(family.member(&member.shapes, member.ln_size.exp() * sample.unit, location))
}

/// The likeliest member alone. A family with a location starts at `location`.
pub fn likeliest(family: Family, losses: &Losses, location: f64) -> Option<Severity> {
    likeliest_of(family, &sample(losses, location), location)
}

/// The same for one replicate of a bootstrap, to five digits or more.
pub fn refitted(family: Family, losses: &Losses, location: f64) -> Option<Severity> {
    let mut sample = sample(losses, location);
    sample.is_replicate = true;
    likeliest_of(family, &sample, location)
}

fn likeliest_of(family: Family, sample: &Sample, location: f64) -> Option<Severity> {
    in_money(family, &(family.definition().likeliest)(sample), sample, location)
}

/// By likelihood, given that each loss reached its threshold. A family with a location starts at `location`.
pub fn fit(family: Family, losses: &Losses, location: f64) -> Option<Fitted> {
    let (definition, whole) = (family.definition(), sample(losses, location));
    let is_slow = losses.0.len() > MOST_UNMERGED && !definition.has_sufficient_statistics;
    let merged = is_slow.then(|| sample(&losses.merged(CLOSENESS), location));
    let searched = merged.as_ref().unwrap_or(&whole);
    let member = (definition.likeliest)(searched);
    let errors = (definition.standard_errors)(searched, &member).filter(|_| member.converged);
    let ln_size = member.ln_size + (searched.unit / whole.unit).ln();
    let log_likelihood = (definition.ln_likelihood)(&whole, &member.shapes, ln_size) - whole.count * whole.unit.ln();
    Some(Fitted {
        family,
        severity: in_money(family, &member, searched, location)?,
        converged: errors.is_some(),
        standard_errors: errors.map(|errors| named_errors(family, &errors, member.ln_size.exp() * searched.unit)),
        log_likelihood: Some(log_likelihood).filter(|value| value.is_finite())?,
    })
}

/// `errors` are those of the shapes and then of the logarithm of `size`.
fn named_errors(family: Family, errors: &[f64], size: f64) -> Parameters {
    let mut shapes = errors.iter().copied();
    let named = family.parameters().iter().filter_map(|parameter| {
        let error = match parameter.role {
            Role::Shape { .. } => shapes.next()?,
            Role::Scale => errors.last()? * size,
            Role::LnScale => *errors.last()?,
            Role::Location => return None,
        };
        Some((parameter.name.to_owned(), error))
    });
    named.collect()
}

/// With the mean and the variance (over n) of the losses as recorded, as Dalla Valle does: thresholds are ignored,
/// but that a family with a location starts at the lowest.
pub fn by_moments(family: Family, losses: &Losses) -> Option<Severity> {
    let mean = losses.sum(|amount| amount) / losses.count();
    let sd = (losses.sum(|amount| (amount - mean).powi(2)) / losses.count()).sqrt();
    checked(family.with_moments(mean, sd, if family.has_location() { losses.lowest_threshold() } else { 0.0 })?)
}
