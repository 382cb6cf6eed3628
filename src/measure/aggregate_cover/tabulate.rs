//! The law of what a year's large losses leave: a deductible each, what passes the band, and the recoveries that the
//! annual terms withhold. No even grid holds its body and its tail, so it is pieced together from ever wider ones.

use std::sync::Arc;

use realfft::num_complex::Complex64;

use super::AggregateCover;
use crate::{
    distribution::{Band, Chance, Discrete, Frequency, Law, Mixture, Polygon, Truncated, UpTo, common_unit},
    measure::{Part, transform::Transform},
};

/// The share of a grid that is read. Round-off grows along it.
const READ: f64 = 0.5;
const WIDENING: f64 = 8.0;
const MOST_GRIDS: usize = 40;
/// Past this chance, relative to that of any large loss, a bad year is one very large loss.
const FARTHEST: f64 = 1e-11;

pub struct Tabulated {
    /// Of the total less `least`.
    pub law: Arc<dyn Law>,
    pub least: f64,
    /// Whether atoms that the total may show were spread over a step.
    pub is_smeared: bool,
}

/// A sum of recoveries on a grid.
struct Recoveries {
    step: f64,
    survival: Vec<f64>,
    limited_means: Vec<f64>,
}

impl Recoveries {
    /// E[min(sum, x)], for any x. A sum without atoms is spread over each point's cell.
    fn limited_mean(&self, x: f64, is_spread: bool) -> f64 {
        if x <= 0.0 {
            return x;
        }
        let (place, last) = (x / self.step, self.survival.len() - 1);
        let k = (place as usize).min(last);
        let past = place - k as f64;
        let slope =
            if is_spread && k > 0 && k < last { (self.survival[k + 1] - self.survival[k - 1]) / 2.0 } else { 0.0 };
        self.limited_means[k] + self.step * past * (self.survival[k] - slope * (1.0 - past) / 2.0)
    }

    fn survival(&self, x: f64) -> f64 {
        (self.limited_mean(x + self.step / 2.0, false) - self.limited_mean(x - self.step / 2.0, false)) / self.step
    }
}

/// The sums of any number of like amounts, on one grid.
struct Sums {
    step: f64,
    points: usize,
    ln_generating: Vec<Complex64>,
}

impl Sums {
    /// Of the amounts of `law` that are not 0.
    fn new(law: Arc<dyn Law>, step: f64, points: usize) -> Self {
        let once = Frequency::Binomial { trials: 1, prob: 1.0 };
        let share = law.survival(0.0).max(1e-300);
        let survival: Vec<f64> =
            Part { frequency: once, law }.discretise(step, points).iter().map(|chance| chance / share).collect();
        let offsets = Transform::of_size(points).generating_offsets(&survival);
        Self { step, points, ln_generating: offsets.into_iter().map(|offset| once.ln_generating(offset)).collect() }
    }

    fn of(&self, number: f64) -> Recoveries {
        let ln: Vec<_> = self.ln_generating.iter().map(|ln| ln * number).collect();
        let survival = Transform::of_size(self.points).survival(&ln, 0, read(self.points) + 4);
        let limited_means =
            survival.iter().scan(0.0, |sum, chance| Some(std::mem::replace(sum, *sum + chance * self.step)));
        Recoveries { step: self.step, limited_means: limited_means.collect(), survival }
    }
}

fn read(points: usize) -> usize {
    (points as f64 * READ) as usize
}

impl AggregateCover {
    fn limit(&self) -> f64 {
        self.each_loss.to - self.each_loss.from
    }

    fn sums_inside(&self, step: f64, points: usize) -> Sums {
        let excess = Band { from: 0.0, to: self.each_loss.from }.retained(self.law.clone());
        Sums::new(
            if self.limit().is_finite() { Arc::new(UpTo::new(excess, self.limit())) } else { excess },
            step,
            points,
        )
    }

    fn typical_loss(&self) -> f64 {
        self.law.quantile(Chance::above(self.law.survival(self.each_loss.from) / 2.0))
    }

    /// The length of the first grid, which holds an ordinary year.
    fn first_length(&self) -> f64 {
        let mean = self.inside.mean + self.past.mean;
        let number = 1.2 * mean + 4.0 * mean.sqrt() + 2.0;
        let (gross, withheld) =
            (number * self.typical_loss(), number * self.each_loss.from + 1.5 * self.each_year.from);
        if withheld > 0.0 { gross.min(withheld) } else { gross }
    }

    /// Of the grid that holds `amount`.
    pub(super) fn step_at(&self, amount: f64, points: usize) -> f64 {
        let widenings = (amount / self.first_length()).max(1.0).log(WIDENING).ceil();
        self.first_length() * WIDENING.powf(widenings) / read(points) as f64
    }

    /// A step longer than the recoveries blurs the sum of many of them.
    pub(super) fn least_points(&self) -> usize {
        let length = self.first_length() + if self.each_year.to.is_finite() { self.each_year.to } else { 0.0 };
        let wanted = (length / READ / (self.typical_loss() - self.each_loss.from)).min(10.0 * self.inside.mean);
        (wanted.min(1e6) as usize).next_power_of_two()
    }

    /// The mean survival over each step that is read.
    fn on_grid(&self, step: f64, points: usize, is_aligned: bool) -> Vec<f64> {
        let (Band { from, to }, count) = (self.each_year, read(points));
        let length = count as f64 * step;
        let sums = |length: f64| self.sums_inside(if is_aligned { step } else { length / count as f64 }, points);
        let (under, over) = ((from > 0.0).then(|| sums(from.min(length))), to.is_finite().then(|| sums(to + length)));
        let past = self.past.weighted();
        // By the number past the band: the total but for what passes the band.
        let mut survivals = vec![vec![0.0; count]; past.len()];
        for (inside, chance) in self.inside.weighted() {
            let [under, over] = [&under, &over].map(|sums| sums.as_ref().map(|sums| sums.of(inside)));
            for (&(past, _), survival) in past.iter().zip(&mut survivals).filter(|(past, _)| past.1 * chance > 1e-17) {
                let (deductibles, limits) =
                    ((inside + past) * self.each_loss.from, if past > 0.0 { past * self.limit() } else { 0.0 });
                let limited = |sum: &Option<Recoveries>, x: f64| {
                    sum.as_ref().map_or(0.0, |sum| sum.limited_mean(x - limits, !is_aligned))
                };
                // The limited mean of the total less its deductibles, but for a constant.
                let (at_start, at_end) = (limited(&under, from.min(length)), limited(&over, to));
                let withheld = |x: f64| {
                    if x < from { limited(&under, x) - at_start } else { limited(&over, to + x - from) - at_end }
                };
                let (sure, rest) = survival.split_at_mut(((deductibles / step) as usize).min(count));
                sure.iter_mut().for_each(|survival| *survival += chance);
                let mut before = withheld(0.0) + (sure.len() as f64 * step - deductibles).min(0.0);
                for (k, survival) in rest.iter_mut().enumerate() {
                    let x = (sure.len() + k + 1) as f64 * step - deductibles;
                    let next = withheld(x.max(0.0));
                    *survival += chance / step * (next - std::mem::replace(&mut before, next));
                }
            }
        }
        if self.past.mean == 0.0 {
            return survivals.swap_remove(0);
        }
        let (transform, once) = (Transform::of_size(points), Frequency::Binomial { trials: 1, prob: 1.0 });
        let excess = Sums::new(Band { from: 0.0, to: self.each_loss.to }.retained(self.law.clone()), step, points);
        let mut offsets = vec![Complex64::ZERO; points / 2 + 1];
        for (&(number, chance), survival) in past.iter().zip(&survivals) {
            for ((sum, rest), ln) in
                offsets.iter_mut().zip(transform.generating_offsets(survival)).zip(&excess.ln_generating)
            {
                let passed = crate::measure::transform::exp_m1(ln * number);
                *sum += chance * (rest + passed + rest * passed);
            }
        }
        transform.survival(&offsets.into_iter().map(|offset| once.ln_generating(offset)).collect::<Vec<_>>(), 0, count)
    }

    /// The years in which no loss passes the band, and the recoveries lie within the annual terms or are none.
    fn atoms(&self, points: usize) -> Vec<(f64, f64)> {
        let beyond = |amount: f64| {
            (amount > 0.0 && amount.is_finite()).then(|| self.sums_inside(amount / read(points) as f64, points))
        };
        let (Band { from, to }, none_past) = (self.each_year, (-self.past.mean).exp());
        let (under, over) = (beyond(from), beyond(to));
        let atom = |(number, chance): (f64, f64)| {
            let survival = |sums: &Option<Sums>, x: f64| {
                sums.as_ref().map_or(f64::from(x == 0.0), |sums| sums.of(number).survival(x))
            };
            match number {
                0.0 => (0.0, chance * none_past),
                _ => (
                    number * self.each_loss.from + from,
                    chance * none_past * (survival(&under, from) - survival(&over, to)),
                ),
            }
        };
        let floor = 1e-3 * FARTHEST * (self.inside.mean + self.past.mean).min(1.0);
        self.inside.weighted().into_iter().map(atom).filter(|&(_, chance)| chance > floor).collect()
    }

    /// If all amounts are multiples of one unit, and a grid of that step holds the whole total.
    fn on_lattice(&self) -> Option<Tabulated> {
        let atoms = Some(self.law.atoms()).filter(|_| self.law.is_discrete())?;
        let most = |numbers: &super::Numbers| numbers.weighted().last().map_or(0.0, |last| last.0);
        let length = (most(&self.inside) + most(&self.past)) * atoms.last()?;
        let terms = [self.each_loss.from, self.each_loss.to, self.each_year.from, self.each_year.to];
        let unit = common_unit(&[atoms, terms.into_iter().filter(|&term| term < length).collect()].concat())?;
        let points = Some(length / unit / READ + 16.0).filter(|points| points * self.pairs() as f64 <= 1e7)?;
        let survival = self.on_grid(unit, (points as usize).next_power_of_two(), true);
        let chances = std::iter::once(&1.0).chain(&survival).zip(&survival).map(|(before, after)| before - after);
        let atoms = chances.enumerate().map(|(k, chance)| (k as f64 * unit, chance)).filter(|atom| atom.1 > 1e-14);
        Some(Tabulated { law: Arc::new(Discrete::new(atoms)), least: 0.0, is_smeared: false })
    }

    pub(super) fn tabulate(&self, points: usize) -> Tabulated {
        let any = -(-self.inside.mean - self.past.mean).exp_m1();
        if any < 1e-17 {
            return Tabulated { law: Arc::new(Discrete::listing(&[0.0])), least: 0.0, is_smeared: false };
        }
        if let Some(exact) = self.on_lattice() {
            return exact;
        }
        let atoms = self.atoms(points);
        let atomic: f64 = atoms.iter().map(|atom| atom.1).sum();
        // Amounts, and the chance of a larger total that is no atom.
        let (mut knots, mut step) = (vec![(0.0, (1.0 - atomic).max(0.0))], self.first_length() / read(points) as f64);
        for _ in 0..MOST_GRIDS {
            let reach = knots[knots.len() - 1].0;
            for (k, survival) in self.on_grid(step, points, false).into_iter().enumerate() {
                let (start, before) = (k as f64 * step, knots[knots.len() - 1].1);
                let of_atoms: f64 =
                    atoms.iter().map(|(amount, chance)| chance * ((amount - start) / step).clamp(0.0, 1.0)).sum();
                knots
                    .extend((start >= reach).then_some((start + step / 2.0, (survival - of_atoms).clamp(0.0, before))));
            }
            if let Some(end) = knots.iter().position(|knot| knot.1 < FARTHEST * any) {
                knots.truncate(end.max(1) + 1);
                break;
            }
            step *= WIDENING;
        }
        // A total far from 0 is moved there, so that the grid of the whole year need not start at 0.
        let first = if atoms.first().is_some_and(|atom| atom.0 == 0.0) || self.rate < 1e3 {
            0
        } else {
            knots.iter().take_while(|knot| knots[0].1 - knot.1 < 1e-12).count() - 1
        };
        let least = atoms.iter().map(|atom| atom.0).fold(knots[first.min(knots.len() - 2)].0, f64::min);
        knots.retain(|knot| knot.0 >= least);
        let (top, (end, far)) = (knots[0].1, knots[knots.len() - 1]);

        let mut parts: Vec<(f64, Arc<dyn Law>)> = Vec::new();
        if !atoms.is_empty() {
            parts.push((
                atomic,
                Arc::new(Discrete::new(atoms.iter().map(|&(amount, chance)| (amount - least, chance)))),
            ));
        }
        let (amounts, survivals) =
            knots.iter().map(|&(amount, survival)| (amount - least, (survival - far) / (top - far))).unzip();
        parts.push((top - far, Arc::new(Polygon::new(amounts, survivals))));
        let paid = self.limit().min(self.each_year.to - self.each_year.from);
        let one_loss = Band { from: 0.0, to: paid + least }.retained(self.law.clone());
        if paid.is_finite() && one_loss.survival(end - least) > 1e-100 {
            parts.push((
                far.max(self.rate * one_loss.survival(end - least)).min(FARTHEST),
                Arc::new(Truncated::new(one_loss, end - least)),
            ));
        }
        // Sums of several losses of many sizes lie closer together than any step.
        let sizes = self.law.atoms().len();
        let is_smeared = sizes > 0 && (sizes < 30 || self.rate < 16.0);
        Tabulated { law: Arc::new(Mixture::new(parts)), least, is_smeared }
    }
}
