//! Copulas. They draw normal scores, not uniforms, so that both tails keep their digits.

use std::{f64::consts::PI, sync::LazyLock};

use rand::{Rng, RngExt};
use rand_distr::{Exp1, Gamma, Open01, StandardNormal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{
    Chance,
    correlation::{Correlation, Mixer},
    normal,
    special::student_survival,
};
use crate::{field::Field, message::Result};

/// How the cells' yearly totals move together.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Dependence {
    /// All cells have their bad year at once, so their VaRs add: Basel's rule.
    #[default]
    Comonotonic,
    Independent,
    Gaussian {
        correlation: Correlation,
    },
    Student {
        correlation: Correlation,
        dof: f64,
    },
    Clayton {
        theta: f64,
    },
    /// Bad years come together more than quiet ones. At 1 the cells are independent.
    Gumbel {
        theta: f64,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Copula {
    Gaussian(Mixer),
    Student(Mixer, StudentScores),
    Clayton(f64),
    Gumbel(f64),
}

impl Dependence {
    /// Checks the parameters for `size` cells. The two plain kinds of dependence need no copula.
    pub fn copula(&self, size: usize, field: &Field) -> Result<Option<Copula>> {
        Ok(Some(match self {
            Self::Comonotonic | Self::Independent => return Ok(None),
            Self::Gaussian { correlation } => {
                Copula::Gaussian(correlation.mixer(size, &field.key("gaussian").key("correlation"))?)
            }
            Self::Student { correlation, dof } => {
                let field = field.key("student");
                field.key("dof").positive_within(*dof, 0.5, 1e6)?;
                Copula::Student(correlation.mixer(size, &field.key("correlation"))?, StudentScores::new(*dof))
            }
            Self::Clayton { theta } => {
                field.key("clayton").key("theta").positive_within(*theta, 1e-9, 1e4)?;
                Copula::Clayton(*theta)
            }
            Self::Gumbel { theta } => {
                field.key("gumbel").key("theta").within(*theta, 1.0, 1e4)?;
                Copula::Gumbel(*theta)
            }
        }))
    }
}

impl Copula {
    /// Fills `scores` with one joint draw, each of them a standard normal.
    pub fn draw(&self, random: &mut impl Rng, scores: &mut [f64]) {
        match self {
            Self::Gaussian(mixer) | Self::Student(mixer, _) => {
                scores.fill_with(|| random.sample(StandardNormal));
                mixer.mix(scores);
                if let Self::Student(_, student) = self {
                    let half = student.dof / 2.0;
                    let stretch = (0.5 * (half.ln() - ln_gamma_draw(half, random))).exp();
                    scores.iter_mut().for_each(|score| *score = student.score(*score * stretch));
                }
            }
            // Marshall and Olkin (1988): u = (1 + exponential/frailty)^(−1/θ), here in logarithms.
            Self::Clayton(theta) => {
                let ln_frailty = ln_gamma_draw(1.0 / theta, random);
                scores.fill_with(|| {
                    let ln_ratio = random.sample::<f64, _>(Exp1).ln() - ln_frailty;
                    let ln_below = -(if ln_ratio > 40.0 { ln_ratio } else { ln_ratio.exp().ln_1p() }) / theta;
                    normal::score(Chance { below: ln_below.exp(), above: -ln_below.exp_m1() })
                });
            }
            // The same with a positive stable frailty: u = exp(−(exponential/frailty)^(1/θ)).
            Self::Gumbel(theta) => {
                let ln_frailty = ln_stable_power_draw(1.0 / theta, random);
                scores.fill_with(|| gumbel_score(random.sample::<f64, _>(Exp1).ln() / theta - ln_frailty));
            }
        }
    }

    /// The time to draw one score, in units of the time to draw one loss.
    pub fn cost(&self) -> f64 {
        match self {
            Self::Gaussian(mixer) => 10.0 + mixer.cost() / 4.0,
            Self::Student(mixer, _) => 20.0 + mixer.cost() / 4.0,
            Self::Clayton(_) | Self::Gumbel(_) => 60.0,
        }
    }
}

/// The logarithm of a gamma draw, which at a small shape would itself underflow.
fn ln_gamma_draw(shape: f64, random: &mut impl Rng) -> f64 {
    let larger = Gamma::new(shape + 1.0, 1.0).map_or(1.0, |gamma| random.sample(gamma));
    larger.ln() + random.sample::<f64, _>(Open01).ln() / shape
}

/// ln(V^`index`) for a positive stable V, by Kanter's (1975) formula.
fn ln_stable_power_draw(index: f64, random: &mut impl Rng) -> f64 {
    let (angle, rest) = (PI * random.sample::<f64, _>(Open01), 1.0 - index);
    let ln_sin = |share: f64| libm::sin(share * angle).ln();
    if rest == 0.0 {
        0.0
    } else {
        index * ln_sin(index) - ln_sin(1.0) + rest * (ln_sin(rest) - random.sample::<f64, _>(Exp1).ln())
    }
}

/// The normal score of exp(−eˣ). Its usual range is tabulated, to 10⁻⁵.
fn gumbel_score(x: f64) -> f64 {
    const FROM: f64 = -14.0;
    const STEPS_A_UNIT: f64 = 128.0;
    fn exact(x: f64) -> f64 {
        normal::score(Chance { below: (-x.exp()).exp(), above: -(-x.exp()).exp_m1() })
    }
    static SCORES: LazyLock<Vec<f64>> =
        LazyLock::new(|| (0..2048).map(|step| exact(FROM + f64::from(step) / STEPS_A_UNIT)).collect());
    let place = (x - FROM) * STEPS_A_UNIT;
    match SCORES.get(place as usize..).filter(|_| place >= 0.0) {
        Some([low, high, ..]) => low + (high - low) * (place - f64::from(place as u32)),
        _ => exact(x),
    }
}

/// The normal score of a Student's t, tabulated against the bits of 1 + t because the incomplete beta function is slow.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StudentScores {
    dof: f64,
    scores: Vec<f64>,
}

impl StudentScores {
    /// The bits after these give 512 steps to each doubling.
    const SHIFT: u32 = 43;

    fn new(dof: f64) -> Self {
        let at_step = |step: u64| Self::exact(dof, f64::from_bits(1f64.to_bits() + (step << Self::SHIFT)) - 1.0);
        Self { dof, scores: (0..6144).map(at_step).take_while(|&score| score < 6.0).collect() }
    }

    fn exact(dof: f64, t: f64) -> f64 {
        normal::score(Chance::above(student_survival(dof, t)))
    }

    pub(super) fn score(&self, t: f64) -> f64 {
        let bits = (1.0 + t.abs()).to_bits() - 1f64.to_bits();
        let share = (bits % (1 << Self::SHIFT)) as i64 as f64 / (1u64 << Self::SHIFT) as f64;
        let size = match self.scores.get((bits >> Self::SHIFT) as usize..) {
            Some([low, high, ..]) => low + (high - low) * share,
            _ => Self::exact(self.dof, t.abs()),
        };
        size.copysign(t)
    }
}

#[test]
fn the_tabulated_gumbel_score_is_that_of_its_chance() {
    for x in (-3000..350).map(|step| f64::from(step) / 100.0) {
        let exact = normal::score(Chance { below: (-x.exp()).exp(), above: -(-x.exp()).exp_m1() });
        assert!((gumbel_score(x) - exact).abs() < 1e-5, "{x}");
    }
}
