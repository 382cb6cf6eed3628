//! IFRS 9's expected credit loss of a book.

use schemars::JsonSchema;
use serde::Serialize;

use super::{model::BOOK, paths::Curves};
use crate::{analysis::Context, credit::MOST_EXPOSURES, message::Result, table::Table};

pub const MOST_YEARS: f64 = 100.0;

pub struct Loan {
    pub name: String,
    rating: usize,
    pub ead: f64,
    lgd: f64,
    pub maturity: f64,
    rate: f64,
    pub stage: u8,
    amortised: f64,
}

#[derive(Clone, Copy, Debug, Default, Serialize, JsonSchema)]
pub struct CreditLoss {
    /// From defaults within 12 months.
    pub twelve_month: f64,
    pub lifetime: f64,
    /// By stage: the 12-month loss in stage 1, the lifetime loss in stage 2, and EAD × LGD in stage 3.
    pub provision: f64,
}

impl std::iter::Sum for CreditLoss {
    fn sum<I: Iterator<Item = Self>>(losses: I) -> Self {
        losses.fold(Self::default(), |sum, one| Self {
            twelve_month: sum.twelve_month + one.twelve_month,
            lifetime: sum.lifetime + one.lifetime,
            provision: sum.provision + one.provision,
        })
    }
}

/// A loan whose rating is default is in stage 3.
pub fn read(table: &Table, ratings: &[String], context: &Context<'_>) -> Result<Vec<Loan>> {
    let rows = table.read_among(&BOOK, &[("rating", ratings)], context, "book")?;
    rows.field.count(rows.len(), 1, MOST_EXPOSURES)?;
    let rating = rows.choices("rating", ratings)?;
    let [ead, lgd, maturity] = ["ead", "lgd", "maturity"].map(|name| rows.numbers(name));
    let [rate, amortised, stage] = ["rate", "amortised", "stage"].map(|name| rows.optional(name));
    let loan = |(row, name): (usize, String)| Loan {
        name,
        rating: rating[row],
        ead: ead[row],
        lgd: lgd[row],
        maturity: maturity[row],
        rate: rate[row].unwrap_or(0.0),
        stage: if rating[row] + 1 == ratings.len() { 3 } else { stage[row].unwrap_or(1.0) as u8 },
        amortised: amortised[row].unwrap_or(0.0),
    };
    Ok(rows.names().enumerate().map(loan).collect())
}

impl Loan {
    /// A year's defaults lose the exposure at its start, and are discounted from its end.
    pub fn loss(&self, curves: &Curves) -> CreditLoss {
        let whole = self.ead * self.lgd;
        let Some(curve) = curves.get(self.rating).filter(|_| self.stage < 3) else {
            return CreditLoss { twelve_month: whole, lifetime: whole, provision: whole };
        };
        let in_year = |year: usize| {
            let (before, share) =
                (year.checked_sub(1).map_or(0.0, |earlier| curve[earlier]), (self.maturity - year as f64).min(1.0));
            let outstanding = 1.0 - self.amortised * year as f64 / self.maturity;
            whole * outstanding * (curve[year] - before) * share / (1.0 + self.rate).powf(year as f64 + share)
        };
        let (twelve_month, lifetime) = (in_year(0), (0..self.maturity.ceil() as usize).map(in_year).sum());
        CreditLoss { twelve_month, lifetime, provision: if self.stage == 1 { twelve_month } else { lifetime } }
    }
}
