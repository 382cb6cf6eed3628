//! Simulated migrations. Each scenario has a stream of its own, so those in the tail can be drawn again to see
//! which bonds lost: nothing as large as bonds × scenarios is ever kept.

use std::ops::Range;

use rand::{Rng, RngExt};
use rand_distr::{Beta, StandardNormal};
use serde::{Deserialize, Serialize};

use super::{
    book::{Bond, Book, Link},
    class::{Class, FEWEST_IN_A_CLASS},
};
use crate::{
    distribution::correlation::Mixer,
    order,
    simulation::{Scenarios, Stream},
    work::Task,
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Migrations {
    bonds: Vec<Bond>,
    /// The bonds of each issuer that has several.
    issuers: Vec<Vec<u32>>,
    classes: Vec<Class>,
    /// The other bonds.
    singles: Vec<Single>,
    /// By starting rating.
    thresholds: Vec<Vec<f64>>,
    link: Link,
    /// The loss, against the mean, if no rating changes.
    base: f64,
    seed: u64,
}

#[derive(Clone, Serialize, Deserialize)]
struct Single {
    bond: usize,
    sector: usize,
    /// The weights in its score of the sector's factor and of its own normal.
    loadings: [f64; 2],
    /// The scores between which it keeps its rating.
    stays: [f64; 2],
}

/// Kept from one scenario to the next.
#[derive(Default)]
struct Scratch {
    scores: Vec<f64>,
    /// Bonds, with their scores.
    movers: Vec<(usize, f64)>,
}

impl Migrations {
    pub(super) fn new(book: &Book, thresholds: Vec<Vec<f64>>, mean: f64, seed: u64) -> Self {
        let class = |&bond: &u32| (book.bonds[bond as usize].sector, book.bonds[bond as usize].rating);
        let (issuers, single): (Vec<_>, Vec<_>) = book.obligors().into_iter().partition(|bonds| bonds.len() > 1);
        let mut order = single.concat();
        order::by(&mut order, |bond| (class(bond).0 * thresholds.len() + class(bond).1) as f64);
        let (many, few): (Vec<_>, Vec<_>) =
            order.chunk_by(|a, b| class(a) == class(b)).partition(|members| members.len() >= FEWEST_IN_A_CLASS);
        let single = |bond: u32| {
            let (sector, rating) = class(&bond);
            let better = rating.checked_sub(1).map_or(f64::MAX, |better| thresholds[rating][better]);
            let loadings =
                if let Link::Factors(within, _) = &book.link { loadings(within[sector]) } else { [1.0, 0.0] };
            Single { bond: bond as usize, sector, loadings, stays: [thresholds[rating][rating], better] }
        };
        Self {
            classes: many.into_iter().map(|members| Class::new(members, &book.bonds, &thresholds)).collect(),
            singles: few.concat().into_iter().map(single).collect(),
            base: mean - book.bonds.iter().map(|bond| bond.values[bond.rating]).sum::<f64>(),
            issuers,
            bonds: book.bonds.clone(),
            link: book.link.clone(),
            thresholds,
            seed,
        }
    }

    /// The time for one scenario, in units of the time to draw one operational loss.
    pub(super) fn cost(&self) -> f64 {
        40.0 + match &self.link {
            Link::Direct(mixer) => (6.0 + mixer.cost() / 4.0) * self.bonds.len() as f64,
            Link::Factors(..) => {
                let apart = self.singles.len() + self.issuers.iter().map(Vec::len).sum::<usize>();
                2.0 * apart as f64 + self.classes.iter().map(Class::cost).sum::<f64>()
            }
        }
    }

    /// Tells `lose` of each bond whose rating changes, and what it loses by that.
    fn scenario(&self, number: u64, scratch: &mut Scratch, mut lose: impl FnMut(usize, f64)) {
        let Scratch { scores, movers } = scratch;
        let random = &mut Stream::plain(self.seed, &[number]);
        let mut draw = |count: usize, mixer: &Mixer| {
            scores.clear();
            scores.extend((0..count).map(|_| random.sample::<f64, _>(StandardNormal)));
            mixer.mix(scores);
        };
        let within = match &self.link {
            Link::Factors(within, mixer) => {
                draw(within.len(), mixer);
                within
            }
            Link::Direct(mixer) => {
                draw(self.bonds.len(), mixer);
                for (index, bond) in self.bonds.iter().enumerate() {
                    lose(index, bond.loss(ending(&self.thresholds[bond.rating], scores[bond.leader]), random));
                }
                return;
            }
        };
        for bonds in &self.issuers {
            let sector = self.bonds[bonds[0] as usize].sector;
            let [shared, own] = loadings(within[sector]);
            let score = shared * scores[sector] + own * random.sample::<f64, _>(StandardNormal);
            for &index in bonds {
                let bond = &self.bonds[index as usize];
                lose(index as usize, bond.loss(ending(&self.thresholds[bond.rating], score), random));
            }
        }
        for class in &self.classes {
            let [shared, own] = loadings(within[class.sector]);
            class.migrate([shared * scores[class.sector], own], &self.bonds, random, &mut lose);
        }
        // Which bonds move cannot be predicted, so they are gathered without a branch.
        movers.resize(self.singles.len(), (0, 0.0));
        let mut count = 0;
        for &Single { bond, sector, loadings: [shared, own], stays: [from, to] } in &self.singles {
            let score = shared * scores[sector] + own * random.sample::<f64, _>(StandardNormal);
            movers[count] = (bond, score);
            count += usize::from((score < from) | (score >= to));
        }
        for &(index, score) in &movers[..count] {
            let bond = &self.bonds[index];
            lose(index, bond.loss(ending(&self.thresholds[bond.rating], score), random));
        }
    }
}

/// Of the factor and of a bond's own normal, under an asset correlation.
fn loadings(within: f64) -> [f64; 2] {
    [within.sqrt(), (1.0 - within).sqrt()]
}

/// The rating that a score ends in, given falling thresholds.
#[inline(always)]
fn ending(thresholds: &[f64], score: f64) -> usize {
    thresholds.iter().filter(|&&threshold| score < threshold).count()
}

impl Bond {
    /// None in a default whose recovery is unsure.
    #[inline(always)]
    pub(super) fn sure_loss(&self, end: usize) -> Option<f64> {
        let is_unsure = end + 1 == self.values.len() && self.recovery_sd > 0.0;
        (!is_unsure).then(|| self.values[self.rating] - self.values[end])
    }

    #[inline(always)]
    pub(super) fn loss(&self, end: usize, random: &mut impl Rng) -> f64 {
        self.sure_loss(end).unwrap_or_else(|| self.values[self.rating] - self.recovered(random))
    }

    #[cold]
    fn recovered(&self, random: &mut impl Rng) -> f64 {
        let mean = self.values[self.values.len() - 1] / self.face;
        let size = mean * (1.0 - mean) / self.recovery_sd.powi(2) - 1.0;
        let beta = Beta::new(mean * size, (1.0 - mean) * size).ok().filter(|_| size < 1e15);
        if self.face == 0.0 { 0.0 } else { self.face * beta.map_or(mean, |beta| random.sample(beta)) }
    }
}

impl Scenarios for Migrations {
    const NAME: &'static str = "migrations";

    fn draw(&self, _: &mut Stream, years: Range<u64>) -> Vec<Vec<f64>> {
        let mut scratch = Scratch::default();
        let loss = |number| {
            let mut sum = 0.0;
            self.scenario(number, &mut scratch, |_, loss| sum += loss);
            self.base + sum
        };
        vec![years.map(loss).collect()]
    }
}

impl Task for Migrations {
    const NAME: &'static str = "tail migrations";
    /// Scenarios, each with its weight at each level: in the tail, and among the scenarios next to the VaR.
    type Input = Vec<(u64, Vec<[f64; 2]>)>;
    /// By level, then by bond.
    type Output = Vec<Vec<TailSums>>;

    fn run(&self, scenarios: &Self::Input) -> Self::Output {
        let levels = scenarios.first().map_or(0, |first| first.1.len());
        let (mut sums, mut scratch) = (vec![vec![TailSums::default(); self.bonds.len()]; levels], Scratch::default());
        for (number, weights) in scenarios {
            self.scenario(*number, &mut scratch, |bond, loss| {
                for (sums, [in_tail, at_var]) in sums.iter_mut().zip(weights).filter(|_| loss != 0.0) {
                    sums[bond].add(TailSums {
                        mean: in_tail * loss,
                        square: in_tail * loss * loss,
                        at_var: at_var * loss,
                    });
                }
            });
        }
        sums
    }
}

/// Of what a bond loses by changing rating: its mean and mean square in the tail, and its mean next to the VaR.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct TailSums {
    pub mean: f64,
    pub square: f64,
    pub at_var: f64,
}

impl TailSums {
    pub fn add(&mut self, other: Self) {
        *self = Self {
            mean: self.mean + other.mean,
            square: self.square + other.square,
            at_var: self.at_var + other.at_var,
        };
    }
}
