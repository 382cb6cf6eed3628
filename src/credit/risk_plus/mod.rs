//! CreditRisk+ (Credit Suisse, 1997), as in §2.4 of the thesis. Each sector is a compound loss, so the exact engine
//! serves where the original used Panjer's recursion, which underflows on a large book.

mod portfolio;
mod report;

pub use portfolio::OBLIGORS;
pub use report::CreditRiskPlusResult;
use schemars::JsonSchema;
use serde::Deserialize;

use self::{
    portfolio::{Obligor, Portfolio},
    report::{BookLevel, BookRisk, ContributedLevel, ObligorResult, SectorResult, WhatIf},
};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    measure::{Curve, Effort, LossCharts, Measures, inexact_warning},
    message::{Result, message},
    table::{Shape, Table},
};

pub const MOST_WHAT_IFS: usize = 8;

/// The distribution of a book's default losses.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreditRiskPlus {
    /// `exposure` net of recovery and `pd`; optionally `name`, `issuer`, `pd_sd`, and either `sector` or `sectors`
    /// (name → weight; in a file, columns such as `sectors.retail`). Weight left over is specific risk.
    pub obligors: Table,
    #[serde(default = "crate::measure::basel_levels")]
    pub levels: Vec<f64>,
    /// Absent: a grid fine enough not to matter.
    pub convention: Option<Convention>,
    /// Each entry lists obligors, from 0, to see the book without.
    #[serde(default)]
    pub without: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Convention {
    /// The original workbook's: a hundred bands, and quantiles interpolated between them.
    CreditSuisse,
}

impl Analysis for CreditRiskPlus {
    type Output = CreditRiskPlusResult;

    const TABLES: &[(&str, &Shape)] = &[("obligors", &OBLIGORS)];

    async fn run(&self, context: &Context<'_>) -> Result<CreditRiskPlusResult> {
        context.check_levels(&self.levels)?;
        let (obligors, sectors) = portfolio::read(&self.obligors, context)?;
        let field = context.field.key("without");
        field.count(self.without.len(), 0, MOST_WHAT_IFS)?;
        for (index, removed) in self.without.iter().enumerate() {
            removed.iter().enumerate().try_for_each(|(item, &row)| {
                field.item(index).item(item).within(row as f64, 0.0, (obligors.len() - 1) as f64)
            })?;
        }
        let book = |removed: &[usize], has_random_rates| {
            let mut kept: Vec<Option<&Obligor>> = obligors.iter().map(Some).collect();
            removed.iter().for_each(|&row| kept[row] = None);
            Portfolio::new(kept.into_iter().flatten().collect(), sectors.len(), self.convention, has_random_rates)
        };
        let whole = book(&[], true);
        let (risk, on_grid) = self.assess(&whole, context).await;
        let mut levels = Vec::new();
        for (level, on_grid) in risk.levels.iter().zip(&on_grid) {
            context.pool.yield_if_due().await;
            levels.push(match context.first_look {
                None => contribute(&whole, *level, on_grid),
                Some(_) => ContributedLevel { level: *level, contributions: Vec::new(), es_contributions: Vec::new() },
            });
        }
        let mut what_if = Vec::new();
        for removed in self.without.iter().filter(|_| context.first_look.is_none()) {
            let risk = self.assess(&book(removed, true), context).await.0;
            what_if.push(WhatIf { removed: removed.iter().map(|&row| obligors[row].name.clone()).collect(), risk });
        }
        let has_random_rates =
            context.first_look.is_none() && whole.sectors.iter().any(|sector| sector.variance() > 0.0);
        let fixed_rates = if has_random_rates { Some(self.assess(&book(&[], false), context).await.0) } else { None };
        let sector = |(name, sums): (String, &portfolio::SectorSums)| SectorResult {
            name,
            expected_defaults: sums.defaults,
            expected_loss: sums.expected_loss,
            variance: sums.variance(),
        };
        let obligor = |obligor: &Obligor| ObligorResult {
            name: obligor.name.clone(),
            exposure: obligor.exposure,
            expected_loss: obligor.pd * obligor.exposure,
        };
        let curve = context.curve_detail(&self.levels).map(|detail| whole.compound.curve(detail));
        Ok(CreditRiskPlusResult {
            exposure: risk.exposure,
            expected_loss: risk.expected_loss,
            sd: risk.sd,
            levels,
            fixed_rates,
            what_if,
            defaulted_exposure: whole.certain,
            specific_expected_loss: whole.sectors[sectors.len()].expected_loss,
            sectors: sectors.iter().cloned().zip(&whole.sectors).map(sector).collect(),
            obligors: obligors.iter().map(obligor).collect(),
            unit: whole.unit,
            charts: LossCharts::new(
                &curve.unwrap_or_else(|| Curve::of_sample(&[])).shifted(whole.certain),
                &on_grid,
                whole.compound.unit().filter(|unit| whole.certain % unit == 0.0),
            ),
        })
    }

    fn summary(result: &CreditRiskPlusResult) -> Summary {
        let levels = result.levels.iter().map(|found| found.level.measures);
        Summary { figures: KeyFigure::of_loss(Some(result.expected_loss), levels), method: None }
    }

    fn loss_distribution(result: &CreditRiskPlusResult) -> Option<&Curve> {
        Some(&result.charts.curve)
    }
}

impl CreditRiskPlus {
    /// The book's figures, and the measures of its `compound`.
    async fn assess(&self, book: &Portfolio<'_>, context: &Context<'_>) -> (BookRisk, Vec<Measures>) {
        context.pool.yield_if_due().await;
        let listed = self.levels.iter().map(|&level| book.compound.listed_measures(level)).collect::<Vec<_>>();
        let unlisted: Vec<f64> =
            self.levels.iter().zip(&listed).filter(|pair| pair.1.is_none()).map(|pair| *pair.0).collect();
        let mut by_grid = book.compound.measures(&unlisted, Effort::Brisk).0.into_iter();
        let on_grid: Vec<Measures> =
            listed.into_iter().filter_map(|listed| listed.or_else(|| by_grid.next())).collect();
        let expected_loss = book.expected_loss();
        context.warn_all(inexact_warning(&on_grid));
        let level = |&found: &Measures| {
            let var = book.certain + found.var
                - book.unit.and_then(|unit| Some(unit * book.compound.overshoot(found.level)?)).unwrap_or(0.0);
            BookLevel {
                measures: Measures { var, es: found.es.map(|es| book.certain + es), ..found },
                economic_capital: var - expected_loss,
            }
        };
        let risk = BookRisk {
            exposure: book.obligors.iter().fold(0.0, |sum, obligor| sum + obligor.exposure),
            expected_loss,
            sd: book.covariances(None).fold(0.0, |sum, covariance| sum + covariance).sqrt(),
            levels: on_grid.iter().map(level).collect(),
        };
        context.warn_all(
            on_grid
                .iter()
                .any(|found| book.certain + found.var > risk.exposure * 1.001)
                .then(|| message!("var_over_exposure")),
        );
        (risk, on_grid)
    }
}

fn contribute(book: &Portfolio<'_>, level: BookLevel, on_grid: &Measures) -> ContributedLevel {
    let shares = |weights: Vec<f64>, amount: f64| {
        let sum: f64 = weights.iter().sum();
        weights.into_iter().map(move |weight| if sum > 0.0 { amount * weight / sum } else { 0.0 })
    };
    let certain = |obligor: &Obligor| if obligor.is_in_default() { obligor.exposure } else { 0.0 };
    let chances = book.compound.tail_chances(on_grid);
    let in_tail = |(obligor, amount): (&&Obligor, f64)| {
        (obligor.pd * obligor.exposure - certain(obligor))
            * obligor.weights.iter().map(|&(sector, weight)| weight * chances[sector](amount)).sum::<f64>()
    };
    let capital = shares(book.covariances(book.unit).collect(), level.economic_capital);
    ContributedLevel {
        level,
        contributions: book
            .obligors
            .iter()
            .zip(capital)
            .map(|(obligor, capital)| obligor.pd * obligor.exposure + capital)
            .collect(),
        es_contributions: shares(
            book.obligors.iter().zip(book.amounts()).map(in_tail).collect(),
            on_grid.es.unwrap_or(0.0),
        )
        .zip(&book.obligors)
        .map(|(share, obligor)| share + certain(obligor))
        .collect(),
    }
}
