//! The errors of a simulated book that its shortfall's own interval does not give.

use super::{
    book::{Bond, Book},
    migrations::TailSums,
};
use crate::{
    credit::transitions::Transitions,
    measure::{Measures, sample::Z_95},
    message::{Message, message, significant},
};

/// An outcome expected fewer times than this may well not be drawn at all.
const RARE: f64 = 4.0;

/// A 95% half-width for a bond's mean loss in the tail (Glasserman, 2005). `row` has its chances.
pub fn of_contribution(sums: TailSums, bond: &Bond, row: &[f64], level: f64, scenarios: f64) -> f64 {
    let in_tail = scenarios * (1.0 - level);
    let variance = (sums.square - sums.mean.powi(2)).max(0.0) + level * (sums.mean - sums.at_var).powi(2);
    // A bond that seldom falls in the tail shows too little variance there, so one more of each fall is allowed for.
    let fall =
        |(value, chance): (&f64, &f64)| (bond.values[bond.rating] - value).powi(2) * (scenarios * chance).min(1.0);
    let unseen = bond.values.iter().zip(row).map(fall).fold(0.0, f64::max);
    Z_95 * (variance / in_tail + unseen / in_tail.powi(2)).sqrt()
}

/// Widens the shortfall's error by the variance of the outcomes that pass the VaR on their own, and are too rare for
/// the sample to show it. The warning is due if that is most of the error.
pub fn allow_for_rare_defaults(
    found: &mut Measures,
    (book, matrix): (&Book, &Transitions),
    means: &[f64],
    scenarios: f64,
) -> Option<Message> {
    let (mut variance, mut gravest) = (0.0, (0.0, 0, 0.0));
    for bonds in book.obligors() {
        let (leader, places) = (bonds[0] as usize, bonds.iter().map(|&bond| bond as usize));
        let outcomes = matrix.rows[book.bonds[leader].rating].iter().enumerate();
        for (end, &chance) in outcomes.filter(|(_, chance)| scenarios * **chance < RARE) {
            let loss: f64 = places.clone().map(|bond| means[bond] - book.bonds[bond].values[end]).sum();
            let own = chance * (loss - found.var).max(0.0).powi(2);
            variance += own;
            gravest = if own > gravest.0 { (own, leader, chance) } else { gravest };
        }
    }
    let (sampled, unseen) = (found.es_error?, Z_95 * (variance / scenarios).sqrt() / (1.0 - found.level));
    found.es_error = Some(sampled.hypot(unseen));
    let (name, wanted) = (&book.names[gravest.1], significant(30.0 / gravest.2, 1));
    (unseen > sampled).then(|| message!("rare_default", name = name, wanted = wanted))
}
