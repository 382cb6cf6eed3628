//! Turns a workshop's answers into distributions, and explains those that contradict each other.

use std::collections::BTreeMap;

use super::columns::SCENARIOS;
use crate::{
    distribution::{
        Chance, Frequency, Pert, Severity, families::lognormal::Lognormal, normal, special::gamma_quantile,
    },
    field::Field,
    message::{Error, Message, Result, message, significant},
    numeric::bisection,
    operational::cell::Cell,
    table::{Kind, Rows},
};

const RATES: [&[&str]; 3] = [&["frequency"], &["every"], &["frequency_low", "frequency_high"]];
const SIZES: [&[&str]; 3] =
    [&["low", "high"], &["typical", "rare", "rare_every"], &["minimum", "most_likely", "maximum"]];
/// The chance on either side of a range.
const OUTSIDE: f64 = 0.05;

pub struct Scenario {
    pub inherent: Cell,
    pub residual: Cell,
    pub control_cost: f64,
    pub has_control: bool,
}

struct Row<'a> {
    rows: &'a Rows,
    columns: &'a BTreeMap<&'static str, Vec<Option<f64>>>,
    index: usize,
}

pub fn read(rows: &Rows) -> Result<Vec<Scenario>> {
    let numeric = SCENARIOS.columns.iter().filter(|column| !matches!(column.kind, Kind::Text | Kind::Currency));
    let columns = &numeric.map(|column| (column.name, rows.optional(column.name))).collect();
    rows.names().enumerate().map(|(index, name)| Row { rows, columns, index }.scenario(name)).collect()
}

impl Row<'_> {
    fn get(&self, name: &str) -> Option<f64> {
        self.columns.get(name)?[self.index]
    }

    fn refuse(&self, name: &str, reason: Message) -> Error {
        self.rows.refuse(self.index, name, reason)
    }

    fn require(&self, name: &str, holds: bool, reason: impl FnOnce() -> Message) -> Result<()> {
        if holds { Ok(()) } else { Err(self.refuse(name, reason())) }
    }

    fn positive(&self, name: &str, value: f64) -> Result<()> {
        self.require(name, value > 0.0, || message!("not_positive", value = value))
    }

    /// Which of `ways` the row takes, and its answers.
    fn way(&self, ways: [&[&str]; 3], [none, two]: [fn() -> Message; 2]) -> Result<(usize, Vec<f64>)> {
        let mut begun =
            (0..ways.len()).filter_map(|way| Some((way, *ways[way].iter().find(|name| self.get(name).is_some())?)));
        let usual = ways.iter().map(|way| way[0]).find(|name| self.rows.has(name));
        let unsaid = || match usual {
            None if !self.rows.is_inline => self.rows.field.refuse(none()),
            _ => self.refuse(usual.unwrap_or(ways[0][0]), none()),
        };
        let (way, _) = begun.next().ok_or_else(unsaid)?;
        begun.next().map_or(Ok(()), |(_, other)| Err(self.refuse(other, two())))?;
        let missing = |name: &str| match self.rows.is_inline || self.rows.has(name) {
            true => self.refuse(name, message!("answer_missing")),
            false => self.rows.field.refuse(message!("answer_missing.column", name = name)),
        };
        let answer = |name: &&str| self.get(name).ok_or_else(|| missing(name));
        Ok((way, ways[way].iter().map(answer).collect::<Result<_>>()?))
    }

    fn range(&self, [low_name, high_name]: [&str; 2], low: f64, high: f64) -> Result<()> {
        self.require(low_name, low > 0.0, || message!("range_from_zero"))?;
        self.require(high_name, high >= low, || message!("ends_reversed", low = low, high = high))
    }

    fn frequency(&self) -> Result<Frequency> {
        let (way, answers) = self.way(RATES, [|| message!("no_rate"), || message!("two_rates")])?;
        let frequency = match (way, &answers[..]) {
            (1, &[every]) => self.positive("every", every).map(|()| Frequency::Poisson { mean: every.recip() })?,
            (2, &[low, high]) => {
                self.range(["frequency_low", "frequency_high"], low, high)?;
                gamma_rate(low, high).ok_or_else(|| self.refuse("frequency_high", message!("range_too_wide")))?
            }
            _ => Frequency::Poisson { mean: answers[0] },
        };
        let last = RATES[way][answers.len() - 1];
        frequency
            .check(&Field::default())
            .map(|()| frequency)
            .map_err(|refusal| self.refuse(last, refusal.into_reason()))
    }

    /// The size, with every amount times a factor.
    fn size(&self, rate: f64) -> Result<Box<dyn Fn(f64) -> Severity>> {
        let (way, answers) = self.way(SIZES, [|| message!("no_size"), || message!("two_sizes")])?;
        let (median, sigma, widest) = match (way, &answers[..]) {
            (2, &[minimum, most_likely, maximum]) => {
                let checked = Pert { minimum, most_likely, maximum }.check(&Field::default());
                checked.map_err(|refusal| self.refuse(refusal.clone().path(), refusal.into_reason()))?;
                return Ok(Box::new(move |by| {
                    Severity::Pert(Pert { minimum: by * minimum, most_likely: by * most_likely, maximum: by * maximum })
                }));
            }
            (1, &[typical, rare, years]) => {
                self.positive("typical", typical)?;
                self.require("rare", rare > typical, || message!("rare_not_larger", rare = rare, typical = typical))?;
                self.require("rare_every", rate > 0.0, || message!("rare_without_events"))?;
                let (events, least) = (rate * years, significant(2.0 / rate, 3));
                self.require("rare_every", events > 2.0 * (1.0 + 1e-12), || {
                    message!("rare_too_often", years = years, events = significant(events, 3), least = least)
                })?;
                (typical, (rare / typical).ln() / normal::score(Chance::above(events.recip())), "rare_every")
            }
            _ => {
                let (low, high) = (answers[0], answers[1]);
                self.range(["low", "high"], low, high)?;
                ((low * high).sqrt(), (high / low).ln() / (2.0 * normal::score(Chance::above(OUTSIDE))), "high")
            }
        };
        let scaled = move |by: f64| match by == 0.0 || sigma < 1e-6 {
            true => Severity::Constant { amount: by * median },
            false => Severity::Lognormal(Lognormal { mu: (by * median).ln(), sigma }),
        };
        self.require(widest, scaled(1.0).check(&Field::default()).is_ok(), || message!("range_too_wide"))?;
        Ok(Box::new(scaled))
    }

    fn scenario(&self, name: String) -> Result<Scenario> {
        let frequency = self.frequency()?;
        let size = self.size(frequency.mean())?;
        let [frequency_cut, size_cut, control_cost] =
            ["frequency_cut", "size_cut", "control_cost"].map(|name| self.get(name).unwrap_or(0.0));
        let inherent =
            Cell { name, line: None, event: None, frequency, severity: size(1.0), insurance: None, fit: None };
        let frequency = if frequency_cut > 0.0 { frequency.thickened(1.0 - frequency_cut) } else { frequency };
        let residual = Cell { frequency, severity: size(1.0 - size_cut), ..inherent.clone() };
        residual.check(&Field::default()).map_err(|refusal| self.refuse("size_cut", refusal.into_reason()))?;
        Ok(Scenario { inherent, residual, control_cost, has_control: frequency_cut + size_cut + control_cost > 0.0 })
    }
}

/// The count whose rate is a gamma with these 5% and 95% points.
fn gamma_rate(low: f64, high: f64) -> Option<Frequency> {
    // A range narrower than this adds nothing to a Poisson's own spread, and the gamma is all but a normal.
    const LARGEST_SHAPE: f64 = 1e6;
    let points =
        |shape: f64| [Chance::below(OUTSIDE), Chance::above(OUTSIDE)].map(|chance| gamma_quantile(shape, chance));
    let is_narrow_enough = |ln_shape: f64| {
        let [lower, upper] = points(ln_shape.exp());
        upper * low <= high * lower
    };
    let shape = if is_narrow_enough(LARGEST_SHAPE.ln()) {
        bisection(-3.0, LARGEST_SHAPE.ln(), is_narrow_enough)?.exp()
    } else {
        let (mean, sd) = ((low + high) / 2.0, (high - low) / (2.0 * normal::score(Chance::above(OUTSIDE))));
        let size = (mean / sd).powi(2);
        return Some(if sd * sd < 1e-6 * mean || size > 1e12 {
            Frequency::Poisson { mean }
        } else {
            Frequency::NegativeBinomial { size, prob: size / (size + mean) }
        });
    };
    Some(Frequency::NegativeBinomial { size: shape, prob: 1.0 / (1.0 + high / points(shape)[1]) })
}
