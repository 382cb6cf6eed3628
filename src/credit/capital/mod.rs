//! Regulatory capital for credit risk: Basel I, the standardised approach and the IRB formula.

mod irb;
mod loans;
mod standardised;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use self::loans::EXPOSURES;
use self::{
    irb::{Irb, IrbCurves},
    loans::{Class, Loan},
};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    measure::finite,
    message::{Result, message},
    table::{Shape, Table},
};

const CAPITAL_RATIO: f64 = 0.08;
/// Basel II scales the IRB total by this, and Basel III floors it at a share of the standardised one.
const BASEL_2_SCALING: f64 = 1.06;
const OUTPUT_FLOOR: f64 = 0.725;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum Rules {
    #[serde(rename = "basel_2")]
    Basel2,
    #[default]
    #[serde(rename = "basel_3")]
    Basel3,
}

/// The capital that a loan or a book needs under each approach.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreditCapital {
    #[serde(default)]
    pub rules: Rules,
    /// `class` (`corporate`, `bank`, `sovereign`, `mortgage`, `revolving`, `other_retail`), `ead`, `pd`, `lgd`;
    /// optionally `name`, `maturity` (2.5), `sales`, `rating` and `loan_to_value`.
    pub exposures: Table,
    /// The bank's capital, for the capital ratios.
    pub own_funds: Option<f64>,
    /// Capital for the other risks, which the ratios count at 12.5 times.
    #[serde(default)]
    pub market_charge: f64,
    #[serde(default)]
    pub operational_charge: f64,
    /// The exposure, from 0, whose curves are drawn.
    #[serde(default, deserialize_with = "crate::json::whole")]
    pub focus: u64,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct CreditCapitalResult {
    pub total: BookCapital,
    /// The same book under the other edition of the rules.
    pub other_rules: BookCapital,
    pub exposures: Vec<ExposureCapital>,
    pub charts: IrbCurves,
}

#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Charge {
    pub risk_weight: f64,
    pub rwa: f64,
    pub capital: f64,
}

impl Charge {
    fn new(risk_weight: f64, ead: f64) -> Self {
        Self { risk_weight, rwa: risk_weight * ead, capital: CAPITAL_RATIO * risk_weight * ead }
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ExposureCapital {
    pub name: String,
    pub class: Class,
    pub ead: f64,
    pub basel_1: Charge,
    /// Null for a Basel III mortgage without its loan-to-value.
    pub standardised: Option<Charge>,
    /// Before Basel II's 1.06.
    pub irb: Irb,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BookCapital {
    pub rules: Rules,
    pub ead: f64,
    pub expected_loss: f64,
    pub basel_1: BookCharge,
    pub standardised: Option<BookCharge>,
    pub irb: BookCharge,
    /// Basel III only: IRB, but no less than 72.5% of the standardised total with the other risks in both.
    pub irb_floored: Option<BookCharge>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct BookCharge {
    #[serde(flatten)]
    pub credit: Charge,
    /// With the other risks. Basel I has no operational charge.
    pub all_rwa: f64,
    /// Own funds over `all_rwa`; the minimum is 8%.
    pub capital_ratio: Option<f64>,
}

impl Analysis for CreditCapital {
    type Output = CreditCapitalResult;

    const TABLES: &[(&str, &Shape)] = &[("exposures", &EXPOSURES)];

    async fn run(&self, context: &Context<'_>) -> Result<CreditCapitalResult> {
        let field = &context.field;
        field.key("own_funds").not_negative(self.own_funds.unwrap_or(0.0))?;
        field.key("market_charge").not_negative(self.market_charge)?;
        field.key("operational_charge").not_negative(self.operational_charge)?;
        let own_amount = self.own_funds.unwrap_or(0.0).max(self.market_charge).max(self.operational_charge);
        let loans = loans::read(&self.exposures, own_amount, context)?;
        field.key("focus").within(self.focus as f64, 0.0, (loans.len() - 1) as f64)?;
        let names = |applies: &dyn Fn(&Loan) -> bool| {
            let names: Vec<&str> =
                loans.iter().filter(|loan| applies(loan)).map(|loan| loan.name.as_str()).take(200).collect();
            (!names.is_empty()).then(|| names.join(", "))
        };
        context.warn_all(
            names(&|loan| loan.lgd < loan.class.lgd_floor(self.rules))
                .map(|names| message!("lgd_under_floor", names = &names)),
        );
        context.warn_all(names(&|loan| loan.pd == 1.0).map(|names| message!("in_default", names = &names)));
        context.warn_all(
            names(&|loan| standardised::weight(loan, self.rules).is_none())
                .map(|names| message!("no_loan_to_value", names = &names)),
        );
        let has_no_sales = |loan: &Loan| loan.sales == Some(0.0) && loan.class == Class::Corporate;
        context.warn_all(names(&has_no_sales).map(|names| message!("amounts_look_small.sales", names = &names)));
        let has_tiny_sales = |loan: &Loan| loan.sales.is_some_and(|sales| sales > 0.0 && sales < 10_000.0);
        context.warn_all(names(&has_tiny_sales).map(|names| message!("sales_in_euros", names = &names)));
        let is_graded_by_us = |loan: &Loan| {
            self.rules == Rules::Basel3
                && loan.class == loans::Class::Bank
                && loan.grade == standardised::Grade::Unrated
        };
        context.warn_all(names(&is_graded_by_us).map(|names| message!("unrated_bank", names = &names)));
        let other = if self.rules == Rules::Basel2 { Rules::Basel3 } else { Rules::Basel2 };
        let exposures = assess(&loans, self.rules);
        context.pool.yield_if_due().await;
        Ok(CreditCapitalResult {
            total: self.total(&exposures, self.rules),
            other_rules: self.total(&assess(&loans, other), other),
            charts: IrbCurves::of(&loans[self.focus as usize], self.rules),
            exposures,
        })
    }

    fn summary(result: &CreditCapitalResult) -> Summary {
        let total = &result.total;
        let approaches = [
            ("IRB", Some(&total.irb)),
            ("IRB with the floor", total.irb_floored.as_ref()),
            ("standardised", total.standardised.as_ref()),
            ("Basel I", Some(&total.basel_1)),
        ];
        let capitals = approaches
            .into_iter()
            .filter_map(|(name, charge)| Some(KeyFigure::money("capital", charge?.credit.capital).of(name)));
        let book = [KeyFigure::money("expected_loss", total.expected_loss), KeyFigure::money("ead", total.ead)];
        Summary { figures: capitals.chain(book).collect(), method: None }
    }
}

impl CreditCapital {
    fn total(&self, exposures: &[ExposureCapital], rules: Rules) -> BookCapital {
        let sum = |of: fn(&ExposureCapital) -> f64| exposures.iter().map(of).sum::<f64>();
        let (ead, others) = (sum(|one| one.ead), (self.market_charge + self.operational_charge) / CAPITAL_RATIO);
        let charge = |rwa: f64, others: f64| BookCharge {
            credit: Charge { risk_weight: finite(rwa / ead).unwrap_or(0.0), rwa, capital: CAPITAL_RATIO * rwa },
            all_rwa: rwa + others,
            capital_ratio: self.own_funds.and_then(|funds| finite(funds / (rwa + others))),
        };
        let standardised: Option<f64> = exposures.iter().map(|one| Some(one.standardised?.rwa)).sum();
        let irb = sum(|one| one.irb.charge.rwa) * if rules == Rules::Basel2 { BASEL_2_SCALING } else { 1.0 };
        let floor = standardised.filter(|_| rules == Rules::Basel3).map(|rwa| OUTPUT_FLOOR * (rwa + others) - others);
        BookCapital {
            rules,
            ead,
            expected_loss: sum(|one| one.irb.expected_loss),
            basel_1: charge(sum(|one| one.basel_1.rwa), self.market_charge / CAPITAL_RATIO),
            standardised: standardised.map(|rwa| charge(rwa, others)),
            irb: charge(irb, others),
            irb_floored: floor.map(|floor| charge(irb.max(floor), others)),
        }
    }
}

fn assess(loans: &[Loan], rules: Rules) -> Vec<ExposureCapital> {
    let one = |loan: &Loan| ExposureCapital {
        name: loan.name.clone(),
        class: loan.class,
        ead: loan.ead,
        basel_1: Charge::new(standardised::basel_1_weight(loan.class), loan.ead),
        standardised: standardised::weight(loan, rules).map(|weight| Charge::new(weight, loan.ead)),
        irb: Irb::of(loan, rules),
    };
    loans.iter().map(one).collect()
}
