//! The bonds, valued in every rating that they can reach.

use serde::{Deserialize, Serialize};

use super::model::{BONDS, CreditMetrics};
use crate::{
    analysis::Context,
    credit::{MOST_EXPOSURES, forward_rates::Curves, issuers},
    distribution::correlation::{Correlation, Mixer},
    field::Field,
    message::{Result, message},
};

const MOST_IN_A_MATRIX: usize = 1000;
const MOST_SECTORS: usize = 200;

#[derive(Clone, Serialize, Deserialize)]
pub struct Bond {
    pub rating: usize,
    /// The first bond of its issuer, whose sector and correlations it has.
    pub leader: usize,
    pub sector: usize,
    /// In a year, by rating; in default, at the mean recovery.
    pub values: Vec<f64>,
    pub face: f64,
    pub recovery_sd: f64,
}

/// How the obligors' assets move together.
#[derive(Clone, Serialize, Deserialize)]
pub enum Link {
    /// Each sector's asset correlation, and the mixer of their factors.
    Factors(Vec<f64>, Mixer),
    Direct(Mixer),
}

pub struct Book {
    pub names: Vec<String>,
    pub bonds: Vec<Bond>,
    pub link: Link,
}

impl Book {
    pub fn read(model: &CreditMetrics, ratings: &[String], context: &Context<'_>) -> Result<Self> {
        let living = &ratings[..ratings.len() - 1];
        let sectors: Option<Vec<String>> =
            model.factors.as_ref().map(|factors| factors.sectors.iter().map(|sector| sector.name.clone()).collect());
        let choices: Vec<_> =
            [("rating", living)].into_iter().chain(sectors.as_deref().map(|names| ("sector", names))).collect();
        let rows = model.bonds.read_among(&BONDS, &choices, context, "bonds")?;
        rows.field.count(rows.len(), 1, MOST_EXPOSURES)?;
        let starts = rows.choices("rating", living)?;
        let [face, coupon, recovery, maturity] =
            ["face", "coupon", "recovery", "maturity"].map(|name| rows.numbers(name));
        let recovery_sd = rows.optional("recovery_sd");
        let longest = maturity.iter().fold(1.0, |most: f64, &years| most.max(years)).ceil() as usize;
        let curves = model.forward_rates.curves(ratings, context)?;
        let discounts = discounts(&curves, ratings, longest, &context.field)?;
        context.warn_all(rows.unused("sector").filter(|_| sectors.is_none()));
        let sectors = sectors.map_or(Ok(vec![0; rows.len()]), |names| rows.choices("sector", &names))?;
        rows.require("recovery_sd", &|row| {
            let most = (recovery[row] * (1.0 - recovery[row])).sqrt();
            recovery_sd[row].filter(|&sd| sd > 0.0 && sd >= most).map(|_| message!("recovery_too_spread", most = most))
        })?;
        let (names, leaders) = issuers::read(&rows, context);
        let bond = |row: usize| {
            let recovery_sd = recovery_sd[row].unwrap_or(0.0);
            let value = |discount: &Vec<f64>| face[row] * value_of_one(coupon[row], maturity[row], discount);
            let values = discounts.iter().map(value).chain([recovery[row] * face[row]]).collect();
            Bond {
                rating: starts[row],
                leader: leaders[row],
                sector: sectors[leaders[row]],
                values,
                face: face[row],
                recovery_sd,
            }
        };
        let link = link(model, &leaders, &context.field)?;
        Ok(Self { names, bonds: (0..rows.len()).map(bond).collect(), link })
    }

    /// The bonds of each issuer.
    pub fn obligors(&self) -> Vec<Vec<u32>> {
        let mut obligors = vec![Vec::new(); self.bonds.len()];
        self.bonds.iter().enumerate().for_each(|(index, bond)| obligors[bond.leader].push(index as u32));
        obligors.retain(|bonds| !bonds.is_empty());
        obligors
    }

    /// Between the first two bonds.
    pub fn pair_correlation(&self) -> f64 {
        match (&self.link, &self.bonds[..]) {
            (_, [a, b, ..]) if a.leader == b.leader => 1.0,
            (Link::Factors(within, mixer), [a, b, ..]) => {
                (within[a.sector] * within[b.sector]).sqrt() * mixer.correlation(a.sector, b.sector, within.len())
            }
            (Link::Direct(mixer), [_, _, ..]) => mixer.correlation(0, 1, self.bonds.len()),
            _ => 0.0,
        }
    }
}

/// Coupons fall yearly, counted back from maturity. Between two years the forward rate is taken as constant.
fn value_of_one(coupon: f64, maturity: f64, discount: &[f64]) -> f64 {
    let (flows, early) = (maturity.ceil() as usize, maturity.ceil() - maturity);
    let of = |flow: usize| match early > 0.0 && flow > 0 {
        true => discount[flow] * (discount[flow - 1] / discount[flow]).powf(early),
        false => discount[flow],
    };
    coupon * (0..flows).map(of).sum::<f64>() + of(flows - 1)
}

/// By rating: what a flow is worth at the end of the first year, if it is due then, a year later, and so on.
fn discounts(curves: &Curves, ratings: &[String], years: usize, field: &Field) -> Result<Vec<Vec<f64>>> {
    let field = field.key("forward_rates");
    field.known_keys(curves.keys(), ratings)?;
    let of_rating = |rating: &String| {
        let (field, rates) = (field.key(rating), curves.get(rating).map_or(&[][..], Vec::as_slice));
        field.require(rates.len() + 1 >= years, || message!("too_few_rates", rating = rating, least = years - 1))?;
        let later = rates.iter().enumerate().map(|(year, &rate)| {
            field.item(year).within(rate, -0.2, 1.0).map(|()| (1.0 + rate).powi(-(year as i32 + 1)))
        });
        std::iter::once(Ok(1.0)).chain(later).collect()
    };
    ratings[..ratings.len() - 1].iter().map(of_rating).collect()
}

fn link(model: &CreditMetrics, leaders: &[usize], field: &Field) -> Result<Link> {
    let (count, alone) = (leaders.len(), Mixer::Common { own: 1.0, shared: 0.0 });
    match (&model.correlation, &model.factors) {
        (None, None) if leaders.iter().all(|&leader| leader == 0) => Ok(Link::Factors(vec![0.0], alone)),
        (&Some(Correlation::Common(common @ 0.0..1.0)), None) => Ok(Link::Factors(vec![common], alone)),
        (Some(correlation), None) => {
            let field = field.key("correlation");
            let is_small = count <= MOST_IN_A_MATRIX || matches!(correlation, Correlation::Common(_));
            field.require(is_small, || message!("too_many", count = count, most = MOST_IN_A_MATRIX))?;
            correlation.mixer(count, &field).map(Link::Direct)
        }
        (None, Some(factors)) => {
            let (field, sectors) = (field.key("factors"), &factors.sectors);
            field.key("sectors").count(sectors.len(), 1, MOST_SECTORS)?;
            field.key("sectors").distinct(sectors.iter().map(|sector| &sector.name), "name")?;
            let checked = |(index, sector): (usize, &super::model::Sector)| {
                field
                    .key("sectors")
                    .item(index)
                    .key("within")
                    .within(sector.within, 0.0, 0.9999)
                    .map(|()| sector.within)
            };
            Ok(Link::Factors(
                sectors.iter().enumerate().map(checked).collect::<Result<_>>()?,
                factors.between.mixer(sectors.len(), &field.key("between"))?,
            ))
        }
        _ => Err(field.key("correlation").refuse(message!("one_of_two", first = "correlation", second = "factors"))),
    }
}
