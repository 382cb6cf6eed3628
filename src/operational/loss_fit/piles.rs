//! Piles of losses at either end, which betray a threshold or a cap that the model does not know of.

use super::group::Group;
use crate::{
    distribution::normal,
    message::{Message, message},
};

/// Losses that pile up just over a round amount were recorded only from there. `amounts` ascend.
pub fn suspected_threshold(amounts: &[f64]) -> Option<Message> {
    const FEWEST: usize = 20;
    const CHANCE: f64 = 1e-3;
    let (&least, count) = (amounts.first().filter(|_| amounts.len() >= FEWEST)?, amounts.len() as f64);
    let power = 10f64.powf(least.log10().floor());
    let round =
        [10.0, 5.0, 3.0, 2.5, 2.0, 1.5, 1.0].into_iter().map(|step| step * power).find(|&round| round <= least)?;
    let spacing = (amounts[10] / least).ln() / 10.0;
    let mean = amounts.iter().map(|amount| amount.ln()).sum::<f64>() / count;
    let sd = (amounts.iter().map(|amount| (amount.ln() - mean).powi(2)).sum::<f64>() / count).sqrt();
    // Of the usual families, the lognormal leaves the fewest small losses.
    let none_under = normal::survival((least.ln() - mean) / sd).powf(count);
    ((least / round).ln() <= 4.0 * spacing && none_under < CHANCE)
        .then(|| message!("threshold_suspected", threshold = round))
}

/// Many losses at exactly the largest amount, where the amounts just under it are not tied so.
pub fn suspected_cap(group: &Group) -> Option<Message> {
    const FEWEST: usize = 3;
    const COMPARED: usize = 10;
    let mut runs = group.plain.chunk_by(|a, b| a == b).rev();
    let (top, under): (_, Vec<usize>) = (runs.next()?, runs.take(COMPARED).map(<[f64]>::len).collect());
    let marked: f64 = group.losses.caps().iter().filter(|cap| cap.0 == top[0]).map(|cap| cap.1).sum();
    let count = top.len().saturating_sub(marked as usize);
    let stands_out = under.len() >= FEWEST && under.iter().all(|&tied| count > 2 * tied);
    (count >= FEWEST && stands_out).then(|| message!("pile_at_cap", count = count, amount = top[0]))
}
