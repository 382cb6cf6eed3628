//! Simulated migrations. Each scenario has a stream of its own, so those in the tail can be drawn again to see
//! which bonds lost: nothing as large as bonds × scenarios is ever kept.

use std::ops::Range;

use rand::{Rng, RngExt};
use rand_distr::{Beta, StandardNormal};
use serde::{Deserialize, Serialize};

use super::book::{Bond, Book, Link};
use crate::{
    distribution::{correlation::Mixer, normal},
    order,
    simulation::{Scenarios, Stream},
    work::Task,
};

/// Under this many bonds, a normal draw for each is quicker than working out their conditional chances.
const FEWEST_FOR_CHANCES: usize = 24;

#[derive(Clone, Serialize, Deserialize)]
pub struct Migrations {
    bonds: Vec<Bond>,
    /// The bonds of each issuer that has several.
    issuers: Vec<Vec<u32>>,
    /// The other bonds of each sector and rating, which share their conditional chances.
    classes: Vec<Vec<u32>>,
    /// By starting rating.
    thresholds: Vec<Vec<f64>>,
    link: Link,
    /// The loss, against the mean, if no rating changes.
    base: f64,
    seed: u64,
}

impl Migrations {
    pub(super) fn new(book: &Book, thresholds: Vec<Vec<f64>>, mean: f64, seed: u64) -> Self {
        let class = |&bond: &u32| (book.bonds[bond as usize].sector, book.bonds[bond as usize].rating);
        let (issuers, single): (Vec<_>, Vec<_>) = book.obligors().into_iter().partition(|bonds| bonds.len() > 1);
        let mut order = single.concat();
        order::by(&mut order, |bond| (class(bond).0 * thresholds.len() + class(bond).1) as f64);
        Self {
            classes: order.chunk_by(|a, b| class(a) == class(b)).map(<[u32]>::to_vec).collect(),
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
        let each = if let Link::Direct(mixer) = &self.link { 6.0 + mixer.cost() / 4.0 } else { 2.0 };
        40.0 + each * self.bonds.len() as f64
            + 100.0 * self.classes.iter().filter(|class| class.len() >= FEWEST_FOR_CHANCES).count() as f64
    }

    /// Tells `lose` of each bond whose rating changes, and what it loses by that.
    fn scenario(&self, number: u64, scores: &mut Vec<f64>, mut lose: impl FnMut(usize, f64)) {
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
            let (sector, own) = (self.bonds[bonds[0] as usize].sector, random.sample::<f64, _>(StandardNormal));
            let score = within[sector].sqrt() * scores[sector] + (1.0 - within[sector]).sqrt() * own;
            for &index in bonds {
                let bond = &self.bonds[index as usize];
                lose(index as usize, bond.loss(ending(&self.thresholds[bond.rating], score), random));
            }
        }
        for class in &self.classes {
            let Bond { rating, sector, .. } = self.bonds[class[0] as usize];
            let (shared, own) = (within[sector].sqrt() * scores[sector], (1.0 - within[sector]).sqrt());
            if class.len() < FEWEST_FOR_CHANCES {
                for &index in class {
                    let end = ending(&self.thresholds[rating], shared + own * random.sample::<f64, _>(StandardNormal));
                    lose(index as usize, self.bonds[index as usize].loss(end, random));
                }
                continue;
            }
            // Given the factor, each bond needs only a uniform, and most keep their rating.
            let mut edges = [0; 64];
            let edges = &mut edges[..self.thresholds[rating].len()];
            for (edge, threshold) in edges.iter_mut().zip(&self.thresholds[rating]) {
                *edge = (normal::cdf((threshold - shared) / own) * 2f64.powi(53)) as u64;
            }
            let stays_from = edges[rating];
            let stays = rating.checked_sub(1).map_or(1 << 53, |better| edges[better]).saturating_sub(stays_from);
            for &index in class {
                let word = random.next_u64() >> 11;
                if word.wrapping_sub(stays_from) >= stays {
                    lose(index as usize, self.bonds[index as usize].loss(ending(edges, word), random));
                }
            }
        }
    }
}

/// The rating that a draw ends in, given falling thresholds.
#[inline(always)]
fn ending<T: PartialOrd + Copy>(thresholds: &[T], draw: T) -> usize {
    thresholds.iter().filter(|&&threshold| draw < threshold).count()
}

impl Bond {
    #[inline(always)]
    fn loss(&self, end: usize, random: &mut impl Rng) -> f64 {
        let is_unsure = end + 1 == self.values.len() && self.recovery_sd > 0.0;
        self.values[self.rating] - if is_unsure { self.recovered(random) } else { self.values[end] }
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
        let mut scores = Vec::new();
        let loss = |number| {
            let mut sum = 0.0;
            self.scenario(number, &mut scores, |_, loss| sum += loss);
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
        let (mut sums, mut scores) = (vec![vec![TailSums::default(); self.bonds.len()]; levels], Vec::new());
        for (number, weights) in scenarios {
            self.scenario(*number, &mut scores, |bond, loss| {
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
