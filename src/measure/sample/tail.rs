//! The outcomes near and above one quantile.

use serde::{Deserialize, Serialize};

use super::{MOST_WEIGHT, Moments, Z_95};
use crate::{
    measure::{Measures, finite},
    order,
};

/// The outcomes to keep one by one, ends included.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Bracket {
    low: f64,
    high: f64,
}

/// How many years were drawn, and whether they carry weights. A weighted year counts for its weight in every rank.
#[derive(Clone, Copy, Debug)]
pub struct Drawn {
    pub years: f64,
    pub is_weighted: bool,
}

impl Bracket {
    pub const OPEN: Self = Self { low: f64::MIN, high: f64::MAX };

    /// Holds the quantile and its interval however many more years follow these, but for a chance under 10⁻⁹.
    /// `ranked` gives the outcome of a rank counted from the top, if it is known.
    fn around(level: f64, drawn: Drawn, ranked: impl Fn(f64) -> Option<f64>) -> Self {
        let (rank, margin) = (drawn.years * (1.0 - level), Self::margin(level, drawn));
        let high = (rank - margin >= 1.0).then(|| ranked((rank - margin).floor())).flatten();
        Self { low: ranked((rank + margin).ceil()).unwrap_or(f64::MIN), high: high.unwrap_or(f64::MAX) }
    }

    fn margin(level: f64, Drawn { years, is_weighted }: Drawn) -> f64 {
        let weight = if is_weighted { MOST_WEIGHT } else { 1.0 };
        8.0 * (years * (weight - (1.0 - level)) * (1.0 - level)).sqrt() + 20.0 * weight
    }

    /// From the first unweighted outcomes, in ascending order.
    pub fn first(level: f64, sorted: &[f64]) -> Self {
        let ranked = |rank: f64| sorted.len().checked_sub(rank as usize).and_then(|index| sorted.get(index)).copied();
        Self::around(level, Drawn { years: sorted.len() as f64, is_weighted: false }, ranked)
    }

    /// About the most outcomes that are kept at once in a run of this length.
    pub fn most_kept(level: f64, drawn: Drawn) -> f64 {
        // Weighted years crowd the tail: about a tenth of them lie within a factor e of its probability.
        let crowding = if drawn.is_weighted { (0.1 / (1.0 - level)).max(1.0) } else { 1.0 };
        (4.0 * crowding * Self::margin(level, Drawn { years: drawn.years / 2.0, ..drawn })).min(drawn.years)
    }
}

/// Outcomes, with the sum over them of each part that they are made of.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Group {
    moments: Moments,
    /// The same outcomes by their squared weights, which give the errors.
    by_squared_weight: Moments,
    parts: Vec<f64>,
}

impl Group {
    fn merge(&mut self, other: &Self) {
        self.moments.merge(other.moments);
        self.by_squared_weight.merge(other.by_squared_weight);
        self.parts.resize(self.parts.len().max(other.parts.len()), 0.0);
        self.parts.iter_mut().zip(&other.parts).for_each(|(sum, part)| *sum += part);
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Tail {
    above: Group,
    /// Groups of equal outcomes. After `settle`, one for each value, from the largest down.
    near: Vec<Group>,
    settled: usize,
}

impl Tail {
    /// `parts` holds one column for each part of `values`.
    pub fn of(values: &[f64], weights: Option<&[f64]>, parts: &[Vec<f64>], bracket: Bracket) -> Self {
        let (mut above, mut inside, mut at_low) = (Vec::new(), Vec::new(), Vec::new());
        for (year, &value) in values.iter().enumerate().filter(|(_, value)| **value >= bracket.low) {
            // The lower end is often an atom, such as no loss at all, that most years share.
            let kind = if value == bracket.low { &mut at_low } else { &mut inside };
            (if value > bracket.high { &mut above } else { kind }).push(year);
        }
        order::by(&mut inside, |&year| -values[year]);
        let ties = inside.chunk_by(|&a, &b| values[a] == values[b]).chain((!at_low.is_empty()).then_some(&at_low[..]));
        let weight = |year: usize| weights.map_or(1.0, |weights| weights[year]);
        let group = |years: &[usize]| {
            let weighted = years.iter().map(|&year| (values[year], weight(year)));
            let moments = Moments::weighted(weighted.clone());
            let squared = weighted.map(|(value, weight)| (value, weight * weight));
            let sum = |part: &Vec<f64>| years.iter().map(|&year| weight(year) * part[year]).sum();
            let by_squared_weight = if weights.is_some() { Moments::weighted(squared) } else { moments };
            Group { moments, by_squared_weight, parts: parts.iter().map(sum).collect() }
        };
        Self { above: group(&above), near: ties.map(group).collect(), settled: 0 }
    }

    pub fn merge(&mut self, other: Self) {
        self.above.merge(&other.above);
        self.near.extend(other.near);
        if self.near.len() > 2 * self.settled + 4096 {
            self.settle();
        }
    }

    fn settle(&mut self) {
        order::by(&mut self.near, |group| -group.moments.mean);
        self.near.dedup_by(|next, kept| {
            let same = next.moments.mean == kept.moments.mean;
            if same {
                kept.merge(next);
            }
            same
        });
        self.settled = self.near.len();
    }

    /// The place in `near` of the outcome with this rank from the top, counted from 1.
    fn place(&self, rank: f64) -> Option<usize> {
        let mut passed = self.above.moments.count;
        let reaches = |group: &Group| {
            passed += group.moments.count;
            passed >= rank
        };
        (rank > self.above.moments.count).then(|| self.near.iter().position(reaches)).flatten()
    }

    fn ranked(&self, rank: f64) -> Option<f64> {
        self.place(rank).map(|place| self.near[place].moments.mean)
    }

    /// Narrows `bracket` to what the years drawn allow, and forgets what then lies outside it.
    pub fn narrow(&mut self, bracket: &mut Bracket, level: f64, drawn: Drawn) {
        self.settle();
        let closer = Bracket::around(level, drawn, |rank| self.ranked(rank));
        *bracket = Bracket { low: closer.low.max(bracket.low), high: closer.high.min(bracket.high) };
        self.near.retain(|group| {
            if group.moments.mean > bracket.high {
                self.above.merge(group);
            }
            (bracket.low..=bracket.high).contains(&group.moments.mean)
        });
    }

    /// Call `narrow` first.
    pub fn read(&self, level: f64, Drawn { years, is_weighted }: Drawn) -> Option<TailReading> {
        let expected = years * (1.0 - level);
        let place = match is_weighted {
            // The weights of a short run may add up to less than the tail.
            true => self.place(expected).or_else(|| self.is_whole().then(|| self.near.len() - 1))?,
            false => self.place(years + 1.0 - (years * level * (1.0 - 1e-15)).ceil().max(1.0))?,
        };
        let (at_var, var) = (&self.near[place], self.near[place].moments.mean);
        let mut past = self.above.clone();
        self.near[..place].iter().for_each(|group| past.merge(group));
        let share_of_var = ((expected - past.moments.count) / at_var.moments.count).min(1.0);
        let squared_weights = past.by_squared_weight.count + share_of_var * at_var.by_squared_weight.count;

        // The order statistics that enclose the quantile 95 times in 100, whatever the distribution.
        let reach = Z_95 * (squared_weights - expected * (1.0 - level)).max(0.0).sqrt();
        let end = |rank: f64| self.ranked(if is_weighted { rank } else { (rank + 0.5).round() });
        let is_tied = at_var.moments.count.powi(2) > at_var.by_squared_weight.count * (1.0 + 1e-9);
        let var_error = end(expected - reach).zip(end(expected + reach)).map(|(high, low)| match is_tied {
            true => (high - var).max(var - low),
            false => (high - low) / 2.0,
        });

        let mean_excess = past.moments.count * (past.moments.mean - var) / years;
        let squares =
            past.by_squared_weight.squares + past.by_squared_weight.count * (past.by_squared_weight.mean - var).powi(2);
        let excess = Moments { count: years, mean: mean_excess, squares: squares - years * mean_excess.powi(2) };
        let es = finite(var + excess.mean / (1.0 - level));
        let tail_years = expected * expected / squared_weights;
        let skew = widening(tail_years, tail_years * squares / (2.0 * (years * mean_excess).powi(2)));
        let es_error = var_error.and(finite(skew * excess.mean_error() / (1.0 - level)));

        let in_tail = |(sum, at_var): (&f64, &f64)| (sum + share_of_var * at_var) / expected;
        Some(TailReading {
            measures: Measures { level, var, var_error, es, es_error },
            contributions: past.parts.iter().zip(&at_var.parts).map(in_tail).collect(),
            evidence: tail_years.min(years * level),
        })
    }

    fn is_whole(&self) -> bool {
        self.above.moments.count == 0.0 && !self.near.is_empty()
    }
}

/// A normal interval for a skewed mean covers too seldom. `heaviness` is the excesses' mean square over what it would
/// be if they were exponential. The constants bring generalised Pareto excesses of shape up to 0.4 to about 95%.
fn widening(tail_years: f64, heaviness: f64) -> f64 {
    let beyond_exponential = if heaviness > 1.0 { heaviness.min(2.0) - 1.0 } else { 0.0 };
    1.0 + 4.0 / tail_years + 1.6 * beyond_exponential / tail_years.cbrt()
}

pub struct TailReading {
    pub measures: Measures,
    /// Each part's mean in the tail.
    pub contributions: Vec<f64>,
    /// How many years lie on the thinner side of the VaR; of weighted ones, how many plain years they are worth.
    pub evidence: f64,
}
