//! Fulci and Odello's proposal (§5): a multiplier that falls as the bank's own measure rises over a normal VaR, so
//! that a better model costs no more capital.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{BASE_MULTIPLIER, HOLDING_DAYS, calendar::Days};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    distribution::{Chance, Severity, families::Gpd},
    field::Field,
    measure::finite,
    message::{Result, message},
    order,
    table::{Column, Kind, Shape, Table},
};

const MOST_TAILS: usize = 6;

pub const PATH: Shape = Shape {
    columns: &[
        Column::DATE,
        Column::required("regulatory_var", Kind::Amount, &["regulatory", "var regolamentare"]).checked(Field::positive),
        Column::required("internal_measure", Kind::Amount, &["internal", "misura interna", "var interno"])
            .checked(Field::signed),
    ],
    others: None,
};

/// The break-even multiplier, for one day and through time.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BreakEven {
    /// The normal VaR of one day, and the bank's own VaR or shortfall in the same unit. Without them, the last day
    /// of `path`.
    pub regulatory_var: Option<f64>,
    pub internal_measure: Option<f64>,
    /// At 1 the capital is that of the regulatory VaR; at 0 the multiplier stays 3.
    #[serde(default = "one")]
    pub exponent: f64,
    /// What the internal measure is. It changes the wording, not the figures.
    #[serde(default)]
    pub measure: InternalMeasure,
    /// At or under the first the supervisor is told at once, and the second is graver. §5.4 has 1.5 and 1.
    #[serde(default = "papers_levels")]
    pub warning_levels: [f64; 2],
    /// `regulatory_var` and `internal_measure` for each day; optionally `date`.
    pub path: Option<Table>,
    /// Generalised Pareto tails that all start at the regulatory VaR, as in §2.2.
    #[serde(default)]
    pub tails: Vec<BeyondVar>,
}

fn one() -> f64 {
    1.0
}

fn papers_levels() -> [f64; 2] {
    [1.5, 1.0]
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum InternalMeasure {
    #[default]
    Var,
    Es,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BeyondVar {
    pub name: String,
    pub shape: f64,
    pub scale: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Disclosure {
    Ordinary,
    Warning,
    Alarm,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BreakEvenResult {
    pub factor: f64,
    pub disclosure: Disclosure,
    pub measure: InternalMeasure,
    pub regulatory_var: f64,
    pub internal_measure: f64,
    /// Over ten days: of the regulatory VaR at 3; of the internal measure at 3; and of the internal measure, but no
    /// less than the regulatory VaR, at `factor`.
    pub regulatory_capital: f64,
    pub capital_today: f64,
    pub capital_proposed: f64,
    pub path: Option<FactorPath>,
    pub tails: Vec<TailShortfall>,
    pub charts: BreakEvenCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FactorPath {
    pub days: usize,
    pub lowest: f64,
    pub mean: f64,
    pub warning_days: usize,
    pub alarm_days: usize,
    pub charts: FactorPathCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FactorPathCharts {
    pub dates: Option<Vec<String>>,
    pub factors: Vec<f64>,
    pub regulatory_var: Vec<f64>,
    pub internal_measure: Vec<f64>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct TailShortfall {
    pub name: String,
    pub var: f64,
    /// Null when it is infinite.
    pub es: Option<f64>,
    /// With that shortfall as the internal measure.
    pub factor: Option<f64>,
    /// The chance of each loss being exceeded, once the VaR is.
    pub charts: Vec<Sample>,
}

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "CurvePoint")]
pub struct Sample {
    pub x: f64,
    pub y: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BreakEvenCharts {
    /// The factor against the exponent, for today's two measures.
    pub by_exponent: Vec<Sample>,
    pub by_ratio: Vec<FactorCurve>,
}

/// The factor against the internal measure over the regulatory VaR.
#[derive(Debug, Serialize, JsonSchema)]
pub struct FactorCurve {
    pub exponent: f64,
    pub points: Vec<Sample>,
}

fn factor(regulatory: f64, internal: f64, exponent: f64) -> f64 {
    if internal <= regulatory { BASE_MULTIPLIER } else { BASE_MULTIPLIER * (regulatory / internal).powf(exponent) }
}

fn curve(from: f64, to: f64, y: impl Fn(f64) -> f64) -> Vec<Sample> {
    (0..=80).map(|step| from + (to - from) * f64::from(step) / 80.0).map(|x| Sample { x, y: y(x) }).collect()
}

impl Analysis for BreakEven {
    type Output = BreakEvenResult;

    const TABLES: &[(&str, &Shape)] = &[("path", &PATH)];

    async fn run(&self, context: &Context<'_>) -> Result<BreakEvenResult> {
        let field = &context.field;
        field.key("exponent").within(self.exponent, 0.0, 100.0)?;
        field.key("warning_levels").item(0).within(self.warning_levels[0], 0.0, BASE_MULTIPLIER)?;
        field.key("warning_levels").item(1).within(self.warning_levels[1], 0.0, self.warning_levels[0])?;
        let path = self.path.as_ref().map(|table| self.follow(table, context)).transpose()?;
        let today = |name: &str, given: Option<f64>, series: fn(&FactorPathCharts) -> &Vec<f64>| {
            let value = given.or_else(|| series(&path.as_ref()?.charts).last().copied());
            let value = value.ok_or_else(|| field.key(name).refuse(message!("missing_field", name = name)))?;
            field.key(name).positive(value).map(|()| value)
        };
        let regulatory = today("regulatory_var", self.regulatory_var, |path| &path.regulatory_var)?;
        let internal = today("internal_measure", self.internal_measure, |path| &path.internal_measure)?;
        let found = factor(regulatory, internal, self.exponent);
        let mut exponents = vec![0.25, 0.5, 1.0, 2.0, self.exponent];
        order::ascending(&mut exponents);
        exponents.dedup();
        let widest = (1.2 * internal / regulatory).max(4.5);
        let by_ratio =
            |exponent: f64| FactorCurve { exponent, points: curve(0.5, widest, |ratio| factor(1.0, ratio, exponent)) };
        Ok(BreakEvenResult {
            factor: found,
            disclosure: self.disclosure(found),
            measure: self.measure,
            regulatory_var: regulatory,
            internal_measure: internal,
            regulatory_capital: HOLDING_DAYS.sqrt() * BASE_MULTIPLIER * regulatory,
            capital_today: HOLDING_DAYS.sqrt() * BASE_MULTIPLIER * internal,
            capital_proposed: HOLDING_DAYS.sqrt() * found * internal.max(regulatory),
            tails: self.shortfalls(regulatory, context)?,
            charts: BreakEvenCharts {
                by_exponent: curve(0.0, self.exponent.max(2.0), |exponent| factor(regulatory, internal, exponent)),
                by_ratio: exponents.into_iter().map(by_ratio).collect(),
            },
            path,
        })
    }

    fn summary(result: &BreakEvenResult) -> Summary {
        let figures = vec![
            KeyFigure::number("factor", result.factor),
            KeyFigure::money("capital_today", result.capital_today),
            KeyFigure::money("capital_proposed", result.capital_proposed),
        ];
        Summary { figures, method: None }
    }
}

impl BreakEven {
    fn disclosure(&self, factor: f64) -> Disclosure {
        match self.warning_levels.map(|level| factor <= level * (1.0 + 1e-12)) {
            [_, true] => Disclosure::Alarm,
            [true, _] => Disclosure::Warning,
            _ => Disclosure::Ordinary,
        }
    }

    fn follow(&self, table: &Table, context: &Context<'_>) -> Result<FactorPath> {
        let rows = table.read(&PATH, context, "path")?;
        let days = Days::of(&rows)?;
        let (regulatory_var, internal_measure) =
            (days.pick(&rows.numbers("regulatory_var")), days.pick(&rows.numbers("internal_measure")));
        let factors: Vec<f64> = regulatory_var
            .iter()
            .zip(&internal_measure)
            .map(|(&regulatory, &internal)| factor(regulatory, internal, self.exponent))
            .collect();
        let count = |kind: Disclosure| factors.iter().filter(|&&factor| self.disclosure(factor) == kind).count();
        Ok(FactorPath {
            days: factors.len(),
            lowest: factors.iter().copied().fold(BASE_MULTIPLIER, f64::min),
            mean: factors.iter().sum::<f64>() / factors.len() as f64,
            warning_days: count(Disclosure::Warning),
            alarm_days: count(Disclosure::Alarm),
            charts: FactorPathCharts { dates: days.labels(), factors, regulatory_var, internal_measure },
        })
    }

    fn shortfalls(&self, var: f64, context: &Context<'_>) -> Result<Vec<TailShortfall>> {
        let field = context.field.key("tails");
        field.count(self.tails.len(), 0, MOST_TAILS)?;
        let checked = |(index, tail): (usize, &BeyondVar)| {
            field.item(index).key("shape").within(tail.shape, -1.0, 3.0)?;
            field.item(index).key("scale").positive(tail.scale)?;
            Ok(Severity::Gpd(Gpd { shape: tail.shape, scale: tail.scale, location: var }).law())
        };
        let laws: Vec<_> = self.tails.iter().enumerate().map(checked).collect::<Result<_>>()?;
        let reach = laws.iter().map(|law| law.quantile(Chance::above(0.05))).fold(var, f64::max);
        let shortfall = |(tail, law): (&BeyondVar, &std::sync::Arc<dyn crate::distribution::Law>)| {
            let es = finite(law.mean());
            context.warn_all(es.is_none().then(|| message!("infinite_mean", cells = &tail.name)));
            TailShortfall {
                name: tail.name.clone(),
                var,
                es,
                factor: es.map(|es| factor(var, es, self.exponent)),
                charts: curve(var, reach, |loss| law.survival(loss)),
            }
        };
        Ok(self.tails.iter().zip(&laws).map(shortfall).collect())
    }
}
