//! Obligors and their sectors, as a sum of independent compound losses.

use std::{collections::BTreeMap, sync::Arc};

use super::Convention;
use crate::{
    analysis::Context,
    credit::{LGD, MOST_EXPOSURES, OUTSTANDING, PD, issuers},
    distribution::{Discrete, Frequency},
    field::Field,
    measure::{Compound, Part},
    message::{Result, message},
    table::{Column, Kind, Link, Rows, Shape, Table, fold, words},
};

const MOST_SECTORS: usize = 100;

pub const OBLIGORS: Shape = Shape {
    columns: &[
        Column::NAME,
        Column::ISSUER,
        Column::required("exposure", Kind::Amount, &["esposizione", "ead", "net exposure", "exposure at default"])
            .hinted(OUTSTANDING)
            .checked(Field::amount),
        Column { is_required: false, ..LGD }.linked(Link::Multiplies("exposure")),
        PD,
        Column::optional(
            "pd_sd",
            Kind::Fraction,
            &[
                "sd",
                "standard deviation",
                "pd ds",
                "deviazione standard",
                "scarto quadratico medio",
                "pd volatility",
                "default rate volatility",
                "default rate standard deviation",
                "pd std",
            ],
        )
        .checked(Field::fraction)
        .usually(1e-4, 0.3),
        Column::optional("sector", Kind::Text, &["settore"]),
        Column::CURRENCY,
    ],
    others: Some(Kind::Factor),
};

#[derive(Clone)]
pub struct Obligor {
    pub name: String,
    /// The first row of its issuer.
    leader: usize,
    pub exposure: f64,
    pub pd: f64,
    pub pd_sd: f64,
    /// Sectors and their weights, which add up to 1. The sector after the named ones is specific risk.
    pub weights: Vec<(usize, f64)>,
}

/// The obligors, and the names of the sectors.
pub fn read(table: &Table, context: &Context<'_>) -> Result<(Vec<Obligor>, Vec<String>)> {
    let rows = table.read(&OBLIGORS, context, "obligors")?;
    rows.field.count(rows.len(), 1, MOST_EXPOSURES)?;
    let (exposure, pd) = (rows.numbers("exposure"), rows.numbers("pd"));
    let pd_sd = rows.optional("pd_sd");
    let (mut weights, mut sectors) = weights(&rows, context)?;
    if sectors.is_empty() {
        sectors.push(String::new());
        weights.fill(vec![(0, 1.0)]);
    }
    let sums: Vec<f64> = weights.iter().map(|own| own.iter().map(|weight| weight.1).sum()).collect();
    rows.require("sectors", &|row| (sums[row] > 1.0 + 1e-6).then(|| message!("weights_over_one", sum = sums[row])))?;
    let (names, leaders) = issuers::read(&rows, context);
    let obligor = |(row, (name, mut weights)): (usize, (String, Vec<(usize, f64)>))| {
        let sum = sums[row];
        weights.extend((sum < 1.0 - 1e-12).then_some((sectors.len(), 1.0 - sum)));
        Obligor {
            name,
            leader: leaders[row],
            exposure: exposure[row],
            pd: pd[row],
            pd_sd: pd_sd[row].unwrap_or(0.0),
            weights,
        }
    };
    Ok((names.into_iter().zip(weights).enumerate().map(obligor).collect(), sectors))
}

type Weights = Vec<Vec<(usize, f64)>>;

/// From columns such as `sectors.retail`, and from a `sector` column that puts a whole obligor in one.
fn weights(rows: &Rows, context: &Context<'_>) -> Result<(Weights, Vec<String>)> {
    let (mut weights, mut sectors, mut ignored) = (vec![Vec::new(); rows.len()], Vec::<String>::new(), Vec::new());
    let mut index_of = |name: &str| {
        let index = sectors.iter().position(|known| fold(known) == fold(name)).unwrap_or(sectors.len());
        sectors.extend((index == sectors.len()).then(|| name.to_owned()));
        rows.field.require(index < MOST_SECTORS, || message!("too_many_sectors", most = MOST_SECTORS)).map(|()| index)
    };
    for header in rows.others() {
        let split = header.split_once(['.', ' ', '_', ':']);
        let Some((_, name)) =
            split.filter(|(start, _)| ["sector", "sectors", "settore", "settori"].contains(&words(start).as_str()))
        else {
            ignored.push(header);
            continue;
        };
        let sector = index_of(name.trim())?;
        for (own, weight) in weights.iter_mut().zip(rows.checked(header, Field::fraction)?) {
            own.extend(weight.filter(|&weight| weight > 0.0).map(|weight| (sector, weight)));
        }
    }
    let (labels, groups) = rows.groups("sector");
    let labelled = labels
        .iter()
        .map(|label| (!label.is_empty()).then(|| index_of(label)).transpose())
        .collect::<Result<Vec<_>>>()?;
    for (own, group) in weights.iter_mut().zip(groups) {
        own.extend(labelled[group].map(|sector| (sector, 1.0)));
    }
    context.warn_all((!ignored.is_empty()).then(|| message!("columns_ignored", columns = &ignored.join(", "))));
    Ok((weights, sectors))
}

#[derive(Clone, Copy, Default)]
pub struct SectorSums {
    pub defaults: f64,
    pub defaults_sd: f64,
    pub expected_loss: f64,
}

impl SectorSums {
    /// Of the sector's factor, whose mean is 1.
    pub fn variance(&self) -> f64 {
        if self.defaults > 0.0 { (self.defaults_sd / self.defaults).powi(2).min(1e6) } else { 0.0 }
    }
}

pub struct Portfolio<'a> {
    pub obligors: Vec<&'a Obligor>,
    /// For each of them: what its issuer's default loses in all.
    joint: Vec<f64>,
    /// The exposure that is in default already. It is lost once and for certain, and `compound` is without it.
    pub certain: f64,
    /// The named sectors, then specific risk.
    pub sectors: Vec<SectorSums>,
    /// Of the workbook's bands.
    pub unit: Option<f64>,
    /// One part for each of `sectors`.
    pub compound: Compound,
}

impl<'a> Portfolio<'a> {
    pub fn new(
        obligors: Vec<&'a Obligor>,
        named: usize,
        convention: Option<Convention>,
        has_random_rates: bool,
    ) -> Self {
        let (mut by_issuer, mut certain) = (BTreeMap::new(), 0.0);
        for obligor in &obligors {
            *(if obligor.is_in_default() { &mut certain } else { by_issuer.entry(obligor.leader).or_default() }) +=
                obligor.exposure;
        }
        let joint: Vec<f64> = obligors
            .iter()
            .map(|obligor| if obligor.is_in_default() { 0.0 } else { by_issuer[&obligor.leader] })
            .collect();
        let largest = joint.iter().copied().fold(0.0, f64::max);
        let unit = convention.map(|_| (largest / 100.0).ceil().max(1.0));
        let (mut sectors, mut losses) = (vec![SectorSums::default(); named + 1], vec![Vec::new(); named + 1]);
        for (obligor, &joint) in obligors.iter().zip(&joint).filter(|(obligor, _)| !obligor.is_in_default()) {
            // The rate keeps the expected loss, whatever the amount is rounded up to or joined with.
            let (amount, share) = (banded(joint, unit), obligor.share_of(joint));
            let intensity = if amount > 0.0 { obligor.pd * (obligor.exposure / amount) } else { 0.0 };
            for &(sector, weight) in &obligor.weights {
                let sums = &mut sectors[sector];
                sums.defaults += weight * obligor.pd * share;
                sums.defaults_sd +=
                    if has_random_rates && sector < named { weight * obligor.pd_sd * share } else { 0.0 };
                sums.expected_loss += weight * obligor.pd * obligor.exposure;
                losses[sector].extend((weight * intensity > 0.0).then_some((amount, weight * intensity)));
            }
        }
        let part = |(sums, losses): (&SectorSums, Vec<(f64, f64)>)| {
            let (mean, variance) = (losses.iter().fold(0.0, |sum, loss| sum + loss.1), sums.variance());
            let frequency = match mean * variance > 1e-8 {
                true => Frequency::NegativeBinomial { size: 1.0 / variance, prob: 1.0 / (1.0 + mean * variance) },
                false => Frequency::Poisson { mean },
            };
            Part { frequency, law: Arc::new(Discrete::new(if losses.is_empty() { vec![(0.0, 1.0)] } else { losses })) }
        };
        let compound = Compound::new(sectors.iter().zip(losses).map(part).collect());
        Self { obligors, joint, certain, sectors, unit, compound }
    }

    pub fn expected_loss(&self) -> f64 {
        self.obligors.iter().fold(0.0, |sum, obligor| sum + obligor.pd * obligor.exposure)
    }

    /// Each obligor's covariance with the total, at its banded amount if there is a `unit`.
    pub fn covariances(&self, unit: Option<f64>) -> impl Iterator<Item = f64> {
        self.obligors.iter().zip(&self.joint).map(move |(obligor, &joint)| {
            let systematic = |&(sector, weight): &(usize, f64)| {
                weight * self.sectors[sector].variance() * self.sectors[sector].expected_loss
            };
            let amount = banded(joint, unit);
            obligor.pd
                * amount
                * obligor.share_of(joint)
                * (amount + obligor.weights.iter().map(systematic).sum::<f64>())
        })
    }

    /// What each obligor's default loses, as `compound` has it.
    pub fn amounts(&self) -> impl Iterator<Item = f64> {
        self.joint.iter().map(|&joint| banded(joint, self.unit))
    }
}

fn banded(amount: f64, unit: Option<f64>) -> f64 {
    unit.map_or(amount, |unit| (amount / unit).ceil() * unit)
}

impl Obligor {
    pub fn is_in_default(&self) -> bool {
        self.pd == 1.0
    }

    fn share_of(&self, joint: f64) -> f64 {
        if joint > 0.0 { self.exposure / joint } else { 1.0 }
    }
}
