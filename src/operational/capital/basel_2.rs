//! The three simple approaches of Basel II (§§649–654).

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{RWA_A_UNIT, check_series, mean};
use crate::{
    analysis::Context,
    field::Field,
    message::{Result, message},
};

const ALPHA: f64 = 0.15;
const LOAN_FACTOR: f64 = 0.035;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum BusinessLine {
    CorporateFinance,
    TradingAndSales,
    RetailBanking,
    CommercialBanking,
    PaymentAndSettlement,
    AgencyServices,
    AssetManagement,
    RetailBrokerage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum LoanLine {
    RetailBanking,
    CommercialBanking,
}

impl BusinessLine {
    fn beta(self) -> f64 {
        match self {
            Self::CorporateFinance | Self::TradingAndSales | Self::PaymentAndSettlement => 0.18,
            Self::CommercialBanking | Self::AgencyServices => 0.15,
            Self::RetailBanking | Self::AssetManagement | Self::RetailBrokerage => 0.12,
        }
    }

    fn under(self, field: Field) -> Field {
        field.key(serde_json::to_value(self).unwrap_or_default().as_str().unwrap_or_default())
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BasicIndicator {
    pub capital: f64,
    pub rwa: f64,
    pub alpha: f64,
    /// Each year's sum over the lines.
    pub gross_income: Vec<f64>,
    /// Over the years in which it is positive.
    pub mean_income: f64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ByLine {
    pub capital: f64,
    pub rwa: f64,
    /// Each year's sum over the lines. A negative one counts as 0.
    pub yearly_charges: Vec<f64>,
    pub working: Vec<LineCharge>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct LineCharge {
    pub line: BusinessLine,
    pub beta: f64,
    /// By year: gross income, or 3.5% of the mean loans.
    pub indicator: Vec<f64>,
    pub charges: Vec<f64>,
}

type Income = BTreeMap<BusinessLine, Vec<f64>>;

pub fn all(
    income: &Income,
    loans: Option<&BTreeMap<LoanLine, Vec<f64>>>,
    context: &Context<'_>,
) -> Result<(Option<BasicIndicator>, Option<ByLine>, Option<ByLine>)> {
    context.field.key("gross_income").count(income.len(), 1, 8)?;
    income
        .iter()
        .try_for_each(|(line, series)| check_series(series, true, &line.under(context.field.key("gross_income"))))?;
    let mut replaced = income.clone();
    for (line, series) in loans.into_iter().flatten() {
        let line = if *line == LoanLine::RetailBanking {
            BusinessLine::RetailBanking
        } else {
            BusinessLine::CommercialBanking
        };
        check_series(series, false, &line.under(context.field.key("loans")))?;
        replaced.insert(line, vec![LOAN_FACTOR * mean(series); 3]);
    }
    let bia = basic_indicator(income);
    context.warn_all(bia.is_none().then(|| message!("no_positive_income")));
    Ok((bia, Some(by_line(income)), loans.filter(|loans| !loans.is_empty()).map(|_| by_line(&replaced))))
}

fn basic_indicator(income: &Income) -> Option<BasicIndicator> {
    let gross_income: Vec<f64> = (0..3).map(|year| income.values().map(|series| series[year]).sum()).collect();
    let positive = || gross_income.iter().filter(|&&sum| sum > 0.0);
    let mean_income = positive().next().map(|_| positive().sum::<f64>() / positive().count() as f64)?;
    let capital = ALPHA * mean_income;
    Some(BasicIndicator { capital, rwa: RWA_A_UNIT * capital, alpha: ALPHA, gross_income, mean_income })
}

fn by_line(income: &Income) -> ByLine {
    let charge = |(&line, series): (&BusinessLine, &Vec<f64>)| LineCharge {
        line,
        beta: line.beta(),
        indicator: series.clone(),
        charges: series.iter().map(|amount| line.beta() * amount).collect(),
    };
    let working: Vec<LineCharge> = income.iter().map(charge).collect();
    let yearly_charges: Vec<f64> = (0..3).map(|year| working.iter().map(|line| line.charges[year]).sum()).collect();
    let capital = yearly_charges.iter().map(|charge| charge.max(0.0)).sum::<f64>() / 3.0;
    ByLine { capital, rwa: RWA_A_UNIT * capital, yearly_charges, working }
}
