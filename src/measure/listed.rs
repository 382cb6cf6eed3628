//! A total of a few losses of irregular fixed amounts. No grid holds its atoms, but up to the VaR they are few enough
//! to list.

use super::{Compound, Measures, Part, contribution::ChanceOfTail, search::Target};
use crate::{distribution::Frequency, order};

const MOST_AMOUNTS: usize = 100;
const MOST_LOSSES_A_YEAR: f64 = 10.0;
/// Some ten milliseconds of work.
const MOST_PAIRS: usize = 200_000;
/// A grid of so many units is exact and quick.
const FEW_UNITS: f64 = 16_384.0;
/// All the outcomes left out have less probability than `ROUND_OFF`.
const NEGLIGIBLE: f64 = 1e-21;
const ROUND_OFF: f64 = 2e-15;
/// Sums of the same amounts in another order differ by less than this fraction.
const SAME: f64 = 1e-13;

/// Amounts with their probabilities, rising.
type Atoms = Vec<(f64, f64)>;

/// Every outcome up to `top`.
pub(super) struct Listed {
    atoms: Atoms,
    top: f64,
}

impl Compound {
    /// Without a grid, if the outcomes up to this level can be listed.
    pub fn listed_measures(&self, level: f64) -> Option<Measures> {
        self.listed(1.0 - level).map(|listed| listed.measures(level, self.mean()))
    }

    /// Past the amount that is exceeded with probability `tail`. None where a grid serves better.
    pub(super) fn listed(&self, tail: f64) -> Option<Listed> {
        let is_small = self.is_discrete
            && self.live().map(|part| part.frequency.mean()).sum::<f64>() <= MOST_LOSSES_A_YEAR
            && self.live().map(|part| part.law.atoms().len()).sum::<usize>() <= MOST_AMOUNTS;
        let top = (is_small && !self.is_zero_at(tail)).then(|| 1.05 * self.bracket(Target::Tail(tail)).1)?;
        let listed = self.unit.is_none_or(|unit| top / unit > FEW_UNITS).then(|| Listed::of(&self.parts, top))??;
        (listed.exceedance(top) < tail).then_some(listed)
    }
}

impl Listed {
    fn of(parts: &[Part], top: f64) -> Option<Self> {
        let mut lister = Lister { top, pairs: 0 };
        let mut atoms = vec![(0.0, 1.0)];
        for part in parts.iter().filter(|part| !part.is_nil()) {
            let own = lister.compound(part)?;
            atoms = lister.add(&atoms, &own, 1.0)?;
        }
        Some(Self { atoms, top })
    }

    /// `tail` must be within the list's reach, and `mean` is the total's.
    fn measures(&self, level: f64, mean: f64) -> Measures {
        let (tail, var) = (1.0 - level, self.var(1.0 - level));
        let short: f64 = self.atoms.iter().map(|(amount, chance)| chance * (var - amount).max(0.0)).sum();
        let es = var + (mean - var + short).max(0.0) / tail;
        // A negative binomial that is nearly a Poisson has a mean good to eight digits only.
        let es_error = ROUND_OFF * (var + mean) / tail + 1e-8 * es;
        Measures { level, var, var_error: Some(0.0), es: Some(es), es_error: Some(es_error) }
    }

    /// For each of `parts`, as `Compound::tail_chances`.
    pub fn tail_chances(&self, parts: &[Part], tail: f64) -> Option<Vec<ChanceOfTail>> {
        let var = self.var(tail);
        let [from, past] = [-SAME, SAME].map(|side| var * (1.0 + side));
        let share_of_var = (tail - self.exceedance(past)) / (self.exceedance(from) - self.exceedance(past));
        let of_part = |index: usize| {
            let mut parts = parts.to_vec();
            parts[index].frequency = parts[index].frequency.others();
            let is_same = matches!(parts[index].frequency, Frequency::Poisson { .. });
            let rest = if is_same { Self { atoms: self.atoms.clone(), ..*self } } else { Self::of(&parts, self.top)? };
            Some(Box::new(move |amount: f64| {
                let [reaches, passes] = [from, past].map(|edge| rest.exceedance(edge - amount));
                passes + share_of_var * (reaches - passes)
            }) as _)
        };
        (0..parts.len()).map(of_part).collect()
    }

    fn exceedance(&self, amount: f64) -> f64 {
        self.beyond().take_while(|atom| atom.0 <= amount).last().map_or(1.0, |atom| atom.1)
    }

    /// A level that an atom meets exactly belongs to that atom, whichever way it was rounded.
    fn var(&self, tail: f64) -> f64 {
        self.beyond().find(|atom| atom.1 <= tail + ROUND_OFF).map_or(self.top, |atom| atom.0)
    }

    /// Each amount, and the chance of exceeding it. Taking the chances from 1 in turn keeps the small ones' digits.
    fn beyond(&self) -> impl Iterator<Item = (f64, f64)> {
        self.atoms.iter().scan(1.0, |left, &(amount, chance)| {
            *left -= chance;
            Some((amount, *left))
        })
    }
}

struct Lister {
    top: f64,
    pairs: usize,
}

impl Lister {
    fn compound(&mut self, Part { frequency, law }: &Part) -> Option<Atoms> {
        let mass =
            |above: &mut f64, amount: f64| Some((amount, std::mem::replace(above, law.survival(amount)) - *above));
        let severity: Atoms = law.atoms().into_iter().scan(1.0, mass).collect();
        let (mut all, mut sums, mut chance) =
            (Vec::new(), vec![(0.0, 1.0)], frequency.ln_generating((-1.0).into()).re.exp());
        let mut count = 0.0;
        while !sums.is_empty() {
            all.extend(sums.iter().map(|&(amount, mass)| (amount, mass * chance)));
            count += 1.0;
            // Panjer's ratio keeps every digit, which the logarithm of a gamma function would not.
            chance *= match *frequency {
                Frequency::Poisson { mean } => mean / count,
                Frequency::NegativeBinomial { size, prob } => (1.0 - prob) * (size + count - 1.0) / count,
                Frequency::Binomial { .. } => return None,
            };
            sums = self.add(&sums, &severity, if count > frequency.mean() { chance * 1e3 } else { 1.0 }.min(1.0))?;
        }
        Some(merged(all))
    }

    /// The sum of two independent amounts, whose outcomes count `weight` times at most.
    fn add(&mut self, first: &Atoms, second: &Atoms, weight: f64) -> Option<Atoms> {
        let mut sums = Vec::new();
        for (amount, chance) in first {
            let pairs = second.iter().map(|other| (amount + other.0, chance * other.1));
            sums.extend(pairs.take_while(|sum| sum.0 <= self.top).filter(|sum| sum.1 * weight > NEGLIGIBLE));
            if self.pairs + sums.len() > MOST_PAIRS {
                return None;
            }
        }
        self.pairs += sums.len();
        Some(merged(sums))
    }
}

fn merged(mut atoms: Atoms) -> Atoms {
    order::by(&mut atoms, |atom| atom.0);
    atoms.dedup_by(|next, kept| {
        let is_same = next.0 - kept.0 <= SAME / 4.0 * next.0;
        kept.1 += if is_same { next.1 } else { 0.0 };
        is_same
    });
    atoms
}
