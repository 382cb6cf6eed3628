//! Importance sampling. Under a heavy tail a bad year is one very large loss, so half the years get such a loss
//! added to their ordinary ones. Each year is then weighted by how much likelier that made it. The untouched
//! half keeps every weight under 2 (Hesterberg's defensive mixture), so no model fares much worse than unweighted.

use std::{
    ops::Range,
    sync::{Arc, OnceLock},
};

use rand::{Rng, RngExt};
use rand_distr::Open01;
use serde::{Deserialize, Serialize};

use crate::{
    distribution::{Chance, Law},
    measure::sample::MOST_WEIGHT,
    operational::{
        cell::Risk,
        draws::{Source, Totals},
    },
    simulation::{Counts, Scenarios, Stream, with_total},
};

pub(super) const TILTED: f64 = 1.0 - 1.0 / MOST_WEIGHT;
/// Each stratum is exceeded this many times less often than the one below it.
const STRATUM_RATIO: f64 = 4.0;

#[derive(Serialize, Deserialize)]
pub struct ImportanceSampling {
    risks: Vec<Risk>,
    sources: Vec<Source>,
    /// The tail of the highest level.
    rarest: f64,
    with_total: bool,
    #[serde(skip)]
    proposals: OnceLock<Vec<Proposal>>,
}

impl ImportanceSampling {
    pub(super) fn new(risks: &[Risk], levels: &[f64], years: u64, with_total: bool) -> Self {
        Self {
            risks: risks.to_vec(),
            sources: risks.iter().map(|risk| Source::new(risk, vec![risk.terms], years)).collect(),
            rarest: levels.iter().map(|level| 1.0 - level).fold(1.0, f64::min),
            with_total,
            proposals: OnceLock::new(),
        }
    }

    /// Cells get added losses in proportion to the harm of their rare ones.
    fn proposals(&self) -> Vec<Proposal> {
        let harm = |risk: &Risk| {
            let (law, count) = (risk.severity.law(), risk.frequency.mean());
            let rare = law.quantile(Chance::above((self.rarest / count).min(0.5)));
            let kept = risk.terms.net(rare, risk.terms.each_loss.outside(rare));
            if count > 0.0 { (kept * (count / self.rarest).min(1.0)).max(1e-250) } else { 0.0 }
        };
        let harms: Vec<f64> = self.risks.iter().map(harm).collect();
        let sum = harms.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        self.risks.iter().zip(harms).map(|(risk, harm)| Proposal::new(risk, self.rarest, harm / sum)).collect()
    }
}

impl Scenarios for ImportanceSampling {
    const NAME: &'static str = "tilted years";

    fn draw(&self, stream: &mut Stream, years: Range<u64>) -> Vec<Vec<f64>> {
        let years = (years.end - years.start) as usize;
        let proposals = self.proposals.get_or_init(|| self.proposals());
        // Each cell takes the years whose ticket falls in its stretch of 0..TILTED.
        let tickets: Vec<f64> = (0..years).map(|_| stream.single.random()).collect();
        let mut likelihoods = vec![1.0 - proposals.iter().map(|proposal| proposal.share).sum::<f64>(); years];
        let (mut columns, mut first_ticket) = (Vec::new(), 0.0);
        for (source, proposal) in self.sources.iter().zip(proposals) {
            let own = first_ticket..first_ticket + proposal.share;
            first_ticket = own.end;
            let mut totals = Totals::new(source, years);
            let mut add = |year: usize, losses: &[f64]| {
                totals.add(year, losses);
                likelihoods[year] += proposal.likelihood(losses);
            };
            let count = |(year, ticket)| match own.contains(ticket) {
                true => proposal.tilt(&mut stream.single, |loss| add(year, &[loss])),
                false => source.count(stream),
            };
            let counts: Vec<u64> = tickets.iter().enumerate().map(count).collect();
            source.each_batch(stream, &counts, add);
            columns.extend(totals.net());
        }
        let mut columns = if self.with_total { with_total(columns, years) } else { columns };
        columns.push(likelihoods.into_iter().map(f64::recip).collect());
        columns
    }
}

/// Draws one cell's added losses: a stratum at random, then a loss above it.
pub(super) struct Proposal {
    law: Arc<dyn Law>,
    /// The count of the other losses in a tilted year.
    others: Counts,
    /// The fraction of all years that it tilts.
    share: f64,
    /// Rising, and never empty.
    strata: Vec<Stratum>,
}

struct Stratum {
    amount: f64,
    survival: f64,
    /// What a loss above this stratum adds to its year's likelihood ratio.
    likelihood: f64,
}

impl Proposal {
    pub fn new(risk: &Risk, rarest: f64, share_of_tilted: f64) -> Self {
        let (law, count, share) = (risk.severity.law(), risk.frequency.mean(), TILTED * share_of_tilted);
        let atoms = law.atoms();
        // The sampler's losses have six digits, which must be enough to tell which side of a stratum they are on.
        let is_sharp = |amount: f64| {
            atoms.binary_search_by(|atom| atom.total_cmp(&amount)).is_ok()
                || law.survival(amount * (1.0 - 2e-6)) < 1.001 * law.survival(amount * (1.0 + 2e-6))
        };
        let yearly = std::iter::successors(Some(count.min(0.5)), |chance| Some(chance / STRATUM_RATIO));
        let mut steps: Vec<(f64, f64)> = yearly
            .take_while(|&chance| chance > rarest / 500.0)
            .map(|chance| if chance < count { law.quantile(Chance::above(chance / count)) } else { -1.0 })
            .filter(|&amount| amount < 0.0 || is_sharp(amount))
            .map(|amount| (amount, if amount < 0.0 { 1.0 } else { law.survival(amount) }))
            .filter(|step| step.1 > 0.0)
            .collect();
        if steps.is_empty() {
            steps.push((-1.0, 1.0));
        }
        let each = if share > 0.0 { share / steps.len() as f64 / count } else { 0.0 };
        let stratum = |(amount, survival)| Stratum { amount, survival, likelihood: each / survival };
        Self {
            others: Counts::new(risk.frequency.others()),
            share,
            strata: steps.into_iter().map(stratum).collect(),
            law,
        }
    }

    /// Gives `add` a large loss, and returns the count of the year's other losses.
    pub fn tilt(&self, random: &mut impl Rng, add: impl FnOnce(f64)) -> u64 {
        let stratum = &self.strata[random.random_range(0..self.strata.len() as u32) as usize];
        add(self.law.quantile(Chance::above(stratum.survival * random.sample::<f64, _>(Open01))));
        self.others.draw(random)
    }

    pub fn could_have_added(&self, loss: f64) -> bool {
        loss > self.strata[0].amount
    }

    /// Any of a year's losses could have been the added one.
    pub fn likelihood(&self, losses: &[f64]) -> f64 {
        let passed = |&loss: &f64| self.strata.iter().take_while(move |stratum| loss > stratum.amount);
        losses
            .iter()
            .filter(|&&loss| self.could_have_added(loss))
            .flat_map(passed)
            .map(|stratum| stratum.likelihood)
            .sum()
    }
}
