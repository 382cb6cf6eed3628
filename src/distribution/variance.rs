//! The variance of one loss.

use super::{Chance, Law, Severity, normal};
use crate::{numeric::gauss_legendre, order};

impl Severity {
    /// It may be infinite.
    pub fn variance(&self) -> f64 {
        let law = self.law();
        let mean = law.mean();
        match self {
            _ if !law.has_variance() => f64::INFINITY,
            Self::Pert(pert) => pert.variance(),
            Self::Mixture { parts } => {
                let live = || parts.iter().filter(|part| part.weight > 0.0);
                let about_mean = |severity: &Self| severity.variance() + (severity.law().mean() - mean).powi(2);
                live().map(|part| part.weight * about_mean(&part.severity)).sum::<f64>()
                    / live().map(|part| part.weight).sum::<f64>()
            }
            _ => self.family_variance().unwrap_or_else(|| variance(&*law)),
        }
    }
}

/// By integration, on panels between the law's quantiles, kinks and atoms.
pub fn variance(law: &dyn Law) -> f64 {
    if !law.has_variance() {
        return f64::INFINITY;
    }
    let (mean, atoms) = (law.mean(), law.atoms());
    if law.is_discrete() {
        let chances = atoms.iter().scan(1.0, |left, &atom| Some(std::mem::replace(left, law.survival(atom)) - *left));
        return chances.zip(&atoms).map(|(chance, atom)| chance * (atom - mean).powi(2)).sum();
    }
    let at_score =
        |score: f64| law.quantile(Chance { below: normal::survival(-score), above: normal::survival(score) });
    let quantiles = (-16..=48).map(|step| at_score(f64::from(step) / 2.0));
    let mut edges: Vec<f64> = quantiles.chain(law.kinks()).chain(atoms).chain([mean]).collect();
    edges.retain(|&edge| edge > 1e-12 * mean && edge < 1e140);
    order::ascending(&mut edges);
    let (Some(&first), Some(&last)) = (edges.first(), edges.last()) else { return 0.0 };
    let height = |x: f64| 2.0 * (x - mean).abs() * if x < mean { law.cdf(x) } else { law.survival(x) };
    let between = |pair: &[f64]| {
        let width = (pair[1] / pair[0]).ln();
        let panels = width.ceil();
        let nodes = (0..panels as u32)
            .map(f64::from)
            .flat_map(|at| gauss_legendre(width * at / panels, width * (at + 1.0) / panels));
        nodes.map(|(ln, weight)| (pair[0] * ln.exp(), weight)).map(|(x, weight)| weight * x * height(x)).sum::<f64>()
    };
    // What lies past the last edge matters only under a power tail, whose index the survival there gives.
    let index = (law.survival(last / 2.0) / law.survival(last)).log2();
    let beyond = if index > 2.0 && index < 4.0 { last * height(last) / (index - 2.0) } else { 0.0 };
    first * height(first / 2.0) + edges.windows(2).map(between).sum::<f64>() + beyond
}

#[test]
fn the_integral_meets_every_closed_form() {
    for severity in super::tests::severities().iter().filter(|severity| severity.law().has_variance()) {
        let (found, wanted) = (variance(&*severity.law()), severity.variance());
        assert!((found - wanted).abs() <= 1e-7 * wanted, "{severity:?}: {found} for {wanted}");
    }
}
