//! Severities as a model states them.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Discrete, Family, Law, Mixture, Pert,
    derived::{Spliced, Truncated},
    families::{self, Gpd, Parametric, with_families},
};
use crate::{
    field::Field,
    message::{Message, Result, message},
};

pub const MOST_EMPIRICAL_LOSSES: usize = 2_000_000;
pub const MOST_PARTS: usize = 20;
/// How far a mixture's weights may miss 1: to be rescaled at all, and without a word.
const MOST_WEIGHT_GAP: f64 = 0.02;
const ROUNDING_GAP: f64 = 0.002;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct MixturePart {
    pub weight: f64,
    pub severity: Severity,
}

macro_rules! define_severity {
    ($($module:ident::$variant:ident,)*) => {
        /// How large one loss is.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "snake_case", deny_unknown_fields)]
        pub enum Severity {
            $($variant(families::$module::$variant),)*
            Constant {
                amount: f64,
            },
            /// Each of the listed losses is equally likely.
            Empirical {
                losses: Vec<f64>,
            },
            /// `severity`, given that the loss exceeds `minimum`: the losses that a register with that threshold records.
            Truncated {
                severity: Box<Severity>,
                minimum: f64,
            },
            /// With `tail_probability`, `threshold` plus a GPD of `shape` and `scale`; otherwise `body`, up to `threshold`.
            Spliced {
                body: Box<Severity>,
                threshold: f64,
                tail_probability: f64,
                shape: f64,
                scale: f64,
            },
            Pert(Pert),
            /// Each loss comes from one of the `parts`, with the chance that is its weight.
            Mixture {
                parts: Vec<MixturePart>,
            },
        }

        impl Severity {
            /// Its family and the values of that family's parameters, if it has one.
            pub fn parametric(&self) -> Option<(Family, Vec<f64>)> {
                match self {
                    $(Self::$variant(member) => Some((Family::$variant, member.values())),)*
                    _ => None,
                }
            }

            pub fn family(&self) -> &'static str {
                match self {
                    $(Self::$variant(_) => Family::$variant.name(),)*
                    Self::Constant { .. } => "constant",
                    Self::Empirical { .. } => "empirical",
                    Self::Truncated { .. } => "truncated",
                    Self::Spliced { .. } => "spliced",
                    Self::Pert(_) => "pert",
                    Self::Mixture { .. } => "mixture",
                }
            }

            /// The distribution of a severity that has passed `check`.
            pub fn law(&self) -> Arc<dyn Law> {
                match *self {
                    $(Self::$variant(member) => member.law(),)*
                    Self::Constant { amount } => Arc::new(Discrete::listing(&[amount])),
                    Self::Empirical { ref losses } => Arc::new(Discrete::listing(losses)),
                    Self::Truncated { ref severity, minimum } => Arc::new(Truncated::new(severity.law(), minimum)),
                    Self::Spliced { ref body, threshold, tail_probability, shape, scale } => {
                        Arc::new(Spliced::new(body.law(), Gpd { shape, scale, location: threshold }, tail_probability))
                    }
                    Self::Pert(pert) => pert.law(),
                    Self::Mixture { ref parts } => {
                        Arc::new(Mixture::new(parts.iter().map(|part| (part.weight, part.severity.law())).collect()))
                    }
                }
            }

            fn check_together(&self, field: &Field) -> Result<()> {
                match self {
                    $(Self::$variant(member) => member.check_together(field),)*
                    _ => Ok(()),
                }
            }

            /// None if it has no family. Asked only where the variance is finite.
            pub(super) fn family_variance(&self) -> Option<f64> {
                match self {
                    $(Self::$variant(member) => Some(member.variance()),)*
                    _ => None,
                }
            }
        }
    };
}
with_families!(define_severity);

impl Severity {
    pub fn check(&self, field: &Field) -> Result<()> {
        let field = field.key(self.family());
        let at = |name| field.key(name);
        let check_values = |family: Family, values: &[f64]| {
            family.parameters().iter().zip(values).try_for_each(|(parameter, &value)| parameter.check(value, &field))
        };
        match *self {
            Self::Constant { amount } => at("amount").amount(amount),
            Self::Empirical { ref losses } => {
                at("losses").count(losses.len(), 1, MOST_EMPIRICAL_LOSSES)?;
                let is_usable = |loss: f64| Field::default().amount(loss).is_ok();
                match losses.iter().position(|&loss| !is_usable(loss)) {
                    Some(index) => at("losses").item(index).amount(losses[index]),
                    None => Ok(()),
                }
            }
            Self::Truncated { ref severity, minimum } => {
                at("severity").require(severity.is_plain(), || message!("nested_severity"))?;
                severity.check(&at("severity"))?;
                at("minimum").not_negative(minimum)?;
                at("minimum").require(severity.law().survival(minimum) > 1e-100, || message!("nothing_above"))
            }
            Self::Spliced { ref body, threshold, tail_probability, shape, scale } => {
                at("body").require(!matches!(**body, Self::Spliced { .. }), || message!("nested_severity"))?;
                body.check(&at("body"))?;
                at("threshold").positive(threshold)?;
                at("threshold").require(body.law().cdf(threshold) > 1e-6, || message!("nothing_below"))?;
                at("tail_probability").level(tail_probability)?;
                check_values(Family::Gpd, &[shape, scale])
            }
            Self::Pert(pert) => pert.check(&field),
            Self::Mixture { ref parts } => {
                at("parts").count(parts.len(), 1, MOST_PARTS)?;
                for (index, MixturePart { weight, severity }) in parts.iter().enumerate() {
                    let field = at("parts").item(index);
                    field.key("weight").not_negative(*weight)?;
                    field.key("severity").require(severity.weight_sum().is_none(), || message!("nested_severity"))?;
                    severity.check(&field.key("severity"))?;
                }
                let sum = self.weight_sum().unwrap_or(1.0);
                at("parts")
                    .require((sum - 1.0).abs() <= MOST_WEIGHT_GAP + 1e-12, || message!("row_sum.parts", sum = sum))
            }
            _ => {
                self.parametric().map_or(Ok(()), |(family, values)| check_values(family, &values))?;
                self.check_together(&field)
            }
        }
    }

    /// Of the mixture that it is or holds, if any.
    fn weight_sum(&self) -> Option<f64> {
        match self {
            Self::Mixture { parts } => Some(parts.iter().map(|part| part.weight).sum()),
            Self::Truncated { severity: inner, .. } | Self::Spliced { body: inner, .. } => inner.weight_sum(),
            _ => None,
        }
    }

    pub fn warning(&self) -> Option<Message> {
        self.weight_sum()
            .filter(|sum| (sum - 1.0).abs() > ROUNDING_GAP)
            .map(|sum| message!("row_rescaled.parts", sum = sum))
    }

    fn is_plain(&self) -> bool {
        !matches!(self, Self::Truncated { .. } | Self::Spliced { .. })
    }
}
