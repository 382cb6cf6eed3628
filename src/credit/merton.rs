//! Merton's (1974) firm, whose equity is a call on its assets, and KMV's distance to default.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::MOST_EXPOSURES;
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    distribution::normal,
    field::Field,
    message::{Result, message},
    numeric::partition_point,
    order,
    table::{Column, Kind, Shape, Table},
};

pub const MOST_CHARTED: usize = 50;

const A_RATE: fn(&Field, f64) -> Result<()> = |field, rate| field.within(rate, -0.5, 1.0);

pub const FIRMS: Shape = Shape {
    columns: &[
        Column::NAME,
        Column::required("equity", Kind::Amount, &["market cap", "capitalizzazione", "capitale"])
            .favouring("market mercato")
            .checked(Field::positive),
        Column::required("equity_volatility", Kind::Fraction, &["volatility", "volatilita"])
            .hinted(&["equity vol", "vol", "sigma"])
            .checked(|field, value| field.positive_within(value, 1e-4, 5.0))
            .usually(0.02, 2.0),
        Column::optional("debt", Kind::Amount, &["debito", "total debt"])
            .hinted(&["liabilities", "total liabilities", "passivita"])
            .checked(Field::amount),
        Column::required("rate", Kind::Fraction, &["tasso"]).checked(A_RATE).usually(1e-3, 0.3),
        Column::required("horizon", Kind::Years, &["orizzonte"])
            .checked(|field, years| field.positive_within(years, 1e-3, 50.0))
            .usually(0.0, 11.0),
        Column::optional("drift", Kind::Fraction, &["rendimento atteso"]).checked(A_RATE).usually(1e-3, 0.5),
        Column::optional("short_term_debt", Kind::Amount, &["debito a breve"]).checked(Field::amount),
        Column::optional("long_term_debt", Kind::Amount, &["debito a lungo"]).checked(Field::amount),
    ],
    others: None,
};

pub const EDF_TABLE: Shape = Shape {
    columns: &[
        Column::required("distance", Kind::Number, &["distance to default", "dd", "distanza"])
            .checked(Field::signed)
            .unique(),
        Column::required("edf", Kind::Fraction, &["pd"])
            .checked(|field, edf| field.fraction(edf).and(field.positive(edf)))
            .usually(0.0, 1.0),
    ],
    others: None,
};

/// Default probabilities from share prices.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Merton {
    /// `equity`, `equity_volatility`, `debt`, `rate` (continuous), `horizon`; optionally `name`, `drift`, and
    /// `short_term_debt` with `long_term_debt`, whose sum stands in for an absent `debt`.
    pub firms: Table,
    /// `distance` to default and the `edf` observed at it.
    pub edf_table: Option<Table>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MertonResult {
    pub firms: Vec<FirmResult>,
}

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct FirmResult {
    pub name: String,
    pub assets: f64,
    pub asset_volatility: f64,
    /// Of assets under the debt at the horizon, when they grow at the drift.
    pub pd: f64,
    /// Of the risky debt, today.
    pub debt_value: f64,
    /// Its continuous yield over the rate.
    pub spread: f64,
    /// (assets − default point)/(assets × their volatility), which is for one year whatever the horizon.
    pub distance_to_default: f64,
    /// Interpolated in the logarithm. Null without a table.
    pub edf: Option<f64>,
    /// Short-term debt plus half the long-term debt; without that split, the debt.
    pub default_point: f64,
    pub risk_neutral_pd: f64,
    /// The face value used.
    pub debt: f64,
    /// Null without debt.
    pub d1: Option<f64>,
    pub d2: Option<f64>,
    /// For the first 50 firms, if they have debt.
    pub charts: Option<FirmCharts>,
}

impl FirmResult {
    fn without_debt(name: String, equity: f64, volatility: f64, has_edfs: bool) -> Self {
        Self {
            name,
            assets: equity,
            asset_volatility: volatility,
            distance_to_default: 1.0 / volatility,
            edf: has_edfs.then_some(0.0),
            ..Self::default()
        }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct FirmCharts {
    /// The distribution of the assets at the horizon.
    pub assets: Vec<AssetDensity>,
    /// With today's assets and their volatility, if the debt fell due at other times.
    pub term_structure: Vec<AtHorizon>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AssetDensity {
    pub assets: f64,
    pub density: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AtHorizon {
    pub horizon: f64,
    pub pd: f64,
    pub spread: f64,
}

#[derive(Clone, Copy)]
struct Firm {
    assets: f64,
    volatility: f64,
    debt: f64,
    rate: f64,
    drift: f64,
}

impl Firm {
    /// Finds the assets and their volatility that explain the equity and its own. Given d₂ both follow in closed
    /// form, which leaves one equation free of the money unit.
    fn implied(self, equity: f64, equity_volatility: f64, horizon: f64) -> Self {
        let cushion = equity / (self.debt * (-self.rate * horizon).exp());
        let given = |d2: f64| {
            let spread = equity_volatility * horizon.sqrt() * cushion / (cushion + normal::cdf(d2));
            (spread, (cushion + normal::cdf(d2)).ln() - normal::cdf(d2 + spread).ln())
        };
        let highest = cushion.ln_1p() / given(f64::INFINITY).0 + 40.0;
        let (spread, ln_cover) =
            given(partition_point(-37.0, highest, |d2| given(d2).1 < given(d2).0 * (d2 + given(d2).0 / 2.0)));
        Self { assets: equity / cushion * ln_cover.exp(), volatility: spread / horizon.sqrt(), ..self }
    }

    fn d2(&self, growth: f64, horizon: f64) -> f64 {
        ((self.assets / self.debt).ln() + (growth - self.volatility.powi(2) / 2.0) * horizon)
            / (self.volatility * horizon.sqrt())
    }

    fn at(&self, horizon: f64) -> AtHorizon {
        let d2 = self.d2(self.rate, horizon);
        let recovered = self.assets / self.debt
            * (self.rate * horizon).exp()
            * normal::survival(d2 + self.volatility * horizon.sqrt());
        let ln_kept = if d2 > 0.0 {
            (recovered - normal::survival(d2)).ln_1p()
        } else {
            (recovered + normal::cdf(d2)).max(1e-300).ln()
        };
        AtHorizon { horizon, pd: normal::survival(self.d2(self.drift, horizon)), spread: (-ln_kept / horizon).max(0.0) }
    }

    fn charts(&self, horizon: f64) -> FirmCharts {
        let (spread, default_score) = (self.volatility * horizon.sqrt(), -self.d2(self.drift, horizon));
        let density = |step: u32| {
            let lowest = (default_score - 0.5).clamp(-8.0, -4.0);
            let score = lowest + (3.2 - lowest) * f64::from(step) / 120.0;
            let assets = self.debt * (spread * (score - default_score)).exp();
            AssetDensity { assets, density: normal::density(score) / (spread * assets) }
        };
        let at = |step: u32| self.at(horizon.max(10.0) * (f64::from(step) / 50.0).powi(2));
        FirmCharts {
            assets: (0..=120).map(density).filter(|point| point.density.is_finite()).collect(),
            term_structure: (1..=50).map(at).collect(),
        }
    }
}

impl Analysis for Merton {
    type Output = MertonResult;

    const TABLES: &[(&str, &Shape)] = &[("firms", &FIRMS), ("edf_table", &EDF_TABLE)];

    async fn run(&self, context: &Context<'_>) -> Result<MertonResult> {
        let rows = self.firms.read(&FIRMS, context, "firms")?;
        rows.field.count(rows.len(), 1, MOST_EXPOSURES)?;
        let [equity, rate, volatility, horizon] =
            ["equity", "rate", "equity_volatility", "horizon"].map(|name| rows.numbers(name));
        let [drift, debts, short, long] =
            ["drift", "debt", "short_term_debt", "long_term_debt"].map(|name| rows.optional(name));
        let edfs = self.edfs(context)?;
        context
            .warn_all(horizon.iter().any(|years| (years - 1.0).abs() > 0.02).then(|| message!("distance_is_yearly")));
        let mut firms = Vec::new();
        for (row, name) in rows.names().enumerate() {
            let rest = |part: f64| debts[row].map_or(0.0, |debt| (debt - part).max(0.0));
            let split = short[row]
                .or(long[row])
                .map(|part| (short[row].unwrap_or(rest(part)), long[row].unwrap_or(rest(part))));
            let debt = debts[row].or(split.map(|(short, long)| short + long));
            let debt = debt.ok_or_else(|| rows.refuse(row, "debt", message!("empty_cell")))?;
            if debt == 0.0 {
                firms.push(FirmResult::without_debt(name, equity[row], volatility[row], !edfs.is_empty()));
                continue;
            }
            if !(1e-8..1e12).contains(&(equity[row] / debt)) {
                return Err(rows.refuse(
                    row,
                    "equity",
                    message!("out_of_range", value = equity[row], low = debt * 1e-8, high = debt * 1e12),
                ));
            }
            let firm =
                Firm { assets: 0.0, volatility: 0.0, debt, rate: rate[row], drift: drift[row].unwrap_or(rate[row]) };
            let (firm, horizon) = (firm.implied(equity[row], volatility[row], horizon[row]), horizon[row]);
            let (now, d2, default_point) =
                (firm.at(horizon), firm.d2(firm.rate, horizon), split.map_or(debt, |(short, long)| short + long / 2.0));
            let distance_to_default = (firm.assets - default_point) / (firm.assets * firm.volatility);
            firms.push(FirmResult {
                name,
                assets: firm.assets,
                asset_volatility: firm.volatility,
                pd: now.pd,
                debt_value: debt * (-(firm.rate + now.spread) * horizon).exp(),
                spread: now.spread,
                distance_to_default,
                edf: edf(&edfs, distance_to_default, context),
                default_point,
                risk_neutral_pd: normal::survival(d2),
                debt,
                d1: Some(d2 + firm.volatility * horizon.sqrt()),
                d2: Some(d2),
                charts: (row < MOST_CHARTED).then(|| firm.charts(horizon)),
            });
            if row % 256 == 255 {
                context.pool.yield_if_due().await;
            }
        }
        Ok(MertonResult { firms })
    }

    fn summary(result: &MertonResult) -> Summary {
        const MOST_FIRMS: usize = 5;
        let of_firm = |firm: &FirmResult| {
            [KeyFigure::fraction("pd", firm.pd), KeyFigure::number("distance_to_default", firm.distance_to_default)]
                .map(|figure| figure.of(&firm.name))
        };
        Summary { figures: result.firms.iter().take(MOST_FIRMS).flat_map(of_firm).collect(), method: None }
    }
}

impl Merton {
    /// Distances and their EDFs, by rising distance.
    fn edfs(&self, context: &Context<'_>) -> Result<Vec<(f64, f64)>> {
        let Some(table) = &self.edf_table else { return Ok(Vec::new()) };
        let rows = table.read(&EDF_TABLE, context, "edf_table")?;
        rows.field.count(rows.len(), 2, 10_000)?;
        let (distances, edfs) = (rows.numbers("distance"), rows.numbers("edf"));
        let order = order::places(distances.iter().copied());
        context.warn_all(order.windows(2).any(|pair| edfs[pair[1]] > edfs[pair[0]]).then(|| message!("edf_rises")));
        Ok(order.into_iter().map(|row| (distances[row], edfs[row])).collect())
    }
}

fn edf(table: &[(f64, f64)], distance: f64, context: &Context<'_>) -> Option<f64> {
    let (low, high) = (table.first()?.0, table.last()?.0);
    context
        .warn_all((!(low..=high).contains(&distance)).then(|| message!("outside_edf_table", low = low, high = high)));
    let next = table.partition_point(|row| row.0 < distance).clamp(1, table.len() - 1);
    let ((from, start), (to, end)) = (table[next - 1], table[next]);
    Some(start * (end / start).powf(((distance - from) / (to - from)).clamp(0.0, 1.0)))
}
