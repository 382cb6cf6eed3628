//! The continuous severity families, each in a file of its own. Partial means follow Klugman, Panjer and Willmot,
//! *Loss Models*, appendix A.

mod nested;
mod parametric;
mod sample;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[cfg(test)]
pub use self::parametric::search;
pub use self::{
    gpd::Gpd,
    parametric::{Definition, Member, Parameter, Parametric, Role},
    sample::Sample,
};
use super::Severity;

/// The one list of families. It calls `$user!`, which makes an enum of them. A family's place seeds its tests of fit,
/// so a new one goes last.
macro_rules! with_families {
    ($user:ident) => {
        $user! {
            lognormal::Lognormal,
            exponential::Exponential,
            gamma::Gamma,
            weibull::Weibull,
            pareto::Pareto,
            gpd::Gpd,
            burr::Burr,
            loglogistic::Loglogistic,
        }
    };
}
pub(crate) use with_families;

macro_rules! define_family {
    ($($module:ident::$variant:ident,)*) => {
        $(pub mod $module;)*

        /// The continuous severity families.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "snake_case")]
        pub enum Family {
            $($variant,)*
        }

        impl Family {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($module),)*
                }
            }

            pub fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &const { Definition::of::<$module::$variant>() },)*
                }
            }

            /// `values` are in the order of the family's parameters.
            pub fn with_values(self, values: &[f64]) -> Severity {
                match self {
                    $(Self::$variant => Severity::$variant($module::$variant::from_values(values)),)*
                }
            }
        }
    };
}
with_families!(define_family);

impl Family {
    /// Those that a fit chooses among by itself. The list is closed, so that a saved model keeps its figure.
    pub const CANDIDATES: &[Self] = Self::ALL.split_at(6).0;

    pub fn is_candidate(self) -> bool {
        Self::CANDIDATES.contains(&self)
    }

    pub fn parameters(self) -> &'static [Parameter] {
        self.definition().parameters
    }

    /// The member with these shapes whose amounts are `size` times those of the standard member, and start at
    /// `location` if the family has one.
    pub fn member(self, shapes: &[f64], size: f64, location: f64) -> Severity {
        self.with_values(&parametric::values(self.parameters(), shapes, size, location))
    }

    pub fn has_location(self) -> bool {
        self.parameters().iter().any(|parameter| parameter.role == Role::Location)
    }

    /// How many parameters a fit estimates. A location is given.
    pub fn parameter_count(self) -> f64 {
        (self.parameters().len() - usize::from(self.has_location())) as f64
    }
}

/// The squared coefficient of variation, which most families' moments are stated in.
pub type Spread = f64;
