//! Series that would mislead a VaR. Each is in the order of its days.

use time::Date;

use crate::{
    message::{Message, message, significant},
    order,
    table::iso,
};

/// Longer than any run of holidays.
const LONGEST_CLOSURE: usize = 10;
/// The last days weigh most in a VaR.
const LONGEST_STILL_END: usize = 5;
/// A two-for-one split lies outside.
const USUAL_RATIOS: std::ops::Range<f64> = 0.55..1.8;
const FEWEST_DAYS: usize = 20;
const MISSING_CODES: [f64; 10] = [99.0, 99.9, 99.99, 99.999, 999.0, 999.9, 999.99, 9999.0, 9999.99, 99999.0];

fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.collect();
    order::ascending(&mut values);
    values.get(values.len() / 2).copied()
}

/// Turns codes for a missing figure into gaps. The reader may have taken them for per cent or basis points.
pub fn blank_codes(asset: &str, values: &mut [Option<f64>], must_be_positive: bool) -> Option<Message> {
    let typical = median(values.iter().flatten().map(|value| value.abs()).filter(|&size| size > 0.0))?;
    let code = |value: f64| {
        let stands_out = value.abs() > (30.0 * typical).max(0.9) || must_be_positive && value < 0.0;
        let is_it =
            |code: &&f64| [1.0, 100.0, 1e4].iter().any(|scale| (value.abs() * scale / **code - 1.0).abs() < 1e-9);
        let code = stands_out.then(|| MISSING_CODES.iter().find(is_it))??;
        // A price or a gain of 99 is no code.
        (value < 0.0 || *code >= 999.0 && !must_be_positive).then_some(code.copysign(value))
    };
    let (mut count, mut first) = (0, None);
    for value in values {
        if let Some(code) = value.and_then(code) {
            (*value, count, first) = (None, count + 1, first.or(Some(code)));
        }
    }
    first.map(|code| message!("missing_code", asset = asset, code = code, count = count))
}

/// Returns that are all large and positive are something else.
pub fn not_returns(asset: &str, values: &[Option<f64>]) -> Option<Message> {
    let are_positive = values.len() >= FEWEST_DAYS && values.iter().flatten().all(|&value| value > 0.0);
    let typical = are_positive.then(|| median(values.iter().flatten().copied()))??;
    match significant(typical, 4) {
        value @ 0.9..1.1 => Some(message!("implausible_returns.gross", asset = asset, value = value)),
        value @ 0.2.. => Some(message!("implausible_returns.prices", asset = asset, value = value)),
        _ => None,
    }
}

/// Among returns that are plainly fractions, one that loses more than everything or gains ten times over.
pub fn wild_return(asset: &str, returns: &[f64], day: &dyn Fn(usize) -> String) -> Option<Message> {
    let at = returns.iter().position(|change| !(-1.0..10.0).contains(change))?;
    let are_fractions = median(returns.iter().map(|change| change.abs()).filter(|&size| size > 0.0))? < 0.03;
    are_fractions.then(|| message!("implausible_returns.wild", asset = asset, value = returns[at], day = &day(at)))
}

pub fn uneven_steps(dates: &[Date]) -> Option<Message> {
    let days = |pair: &[Date]| (pair[1] - pair[0]).whole_days() as f64;
    let usual = median(dates.windows(2).map(days)).filter(|&usual| usual >= 5.0 && dates.len() > 3);
    let long: Vec<&[Date]> = dates.windows(2).filter(|pair| days(pair) > LONGEST_CLOSURE as f64).collect();
    let gaps = |pair: &&[Date]| message!("long_gaps", count = long.len(), from = &iso(pair[0]), to = &iso(pair[1]));
    usual.map(|days| message!("not_daily", days = days)).or_else(|| long.first().map(gaps))
}

/// `day` names the day on which the price at that index stands.
pub fn jump(asset: &str, prices: &[f64], day: &dyn Fn(usize) -> String) -> Option<Message> {
    let at = prices.windows(2).position(|pair| !USUAL_RATIOS.contains(&(pair[1] / pair[0])))?;
    let change = significant(prices[at + 1] / prices[at] - 1.0, 3);
    Some(message!("price_jump", asset = asset, change = change, day = &day(at + 1)))
}

/// A run of days without a change, longer than the series' other still days explain; or mostly such days.
pub fn stale(asset: &str, changes: &[f64], day: &dyn Fn(usize) -> String) -> Option<Message> {
    let (days, still) = (changes.len(), changes.iter().filter(|&&change| change == 0.0).count());
    let (mut end, mut longest) = (0, None::<(usize, usize)>);
    for run in changes.chunk_by(|a, b| *a == 0.0 && *b == 0.0) {
        end += run.len();
        let (least, places) = if end == days { (LONGEST_STILL_END, 1.0) } else { (LONGEST_CLOSURE, days as f64) };
        let by_chance = || places * (still.saturating_sub(run.len()) as f64 / days as f64).powf(run.len() as f64);
        if run.len() >= least && by_chance() < 1e-3 && longest.is_none_or(|(count, _)| run.len() >= count) {
            longest = Some((run.len(), end - run.len()));
        }
    }
    let run = longest.map(|(count, start)| message!("stale_price", asset = asset, count = count, day = &day(start)));
    let is_mostly_still = days >= FEWEST_DAYS && 2 * still > days;
    run.or_else(|| is_mostly_still.then(|| message!("stale_price.often", asset = asset, count = still, days = days)))
}
