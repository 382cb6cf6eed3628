//! How often a group's losses come.

use super::{
    calendar::Calendar,
    charts,
    group::Group,
    report::{CountCharts, FrequencyFit, PeriodTotal},
};
use crate::{
    distribution::{Frequency, Law},
    estimation::counts::{self, Count},
    measure::finite,
};

impl Frequency {
    /// For `factor` times as long.
    pub(super) fn lengthened(self, factor: f64) -> Self {
        match self {
            Self::NegativeBinomial { size, prob } => Self::NegativeBinomial { size: size * factor, prob },
            other => Self::Poisson { mean: other.mean() * factor },
        }
    }

    /// For the same time, if each event were one in `factor` of those that happen.
    pub fn thickened(self, factor: f64) -> Self {
        match self {
            Self::NegativeBinomial { size, .. } => {
                Self::NegativeBinomial { size, prob: size / (size + factor * self.mean()) }
            }
            other => Self::Poisson { mean: other.mean() * factor },
        }
    }
}

/// Where the threshold moved, each period saw only a share of the losses over the lowest.
pub fn counts(group: &Group, calendar: &Calendar, law: Option<&dyn Law>) -> Vec<Count> {
    if !calendar.is_dated {
        return vec![Count { events: group.own_count, length: calendar.shares.iter().sum(), seen: 1.0 }];
    }
    let moved = law.filter(|_| group.exposure.moves_with_time());
    let seen = moved.map(|law| group.exposure.seen_by_period(law, group.threshold));
    let seen = seen.filter(|seen| seen.iter().all(|&share| share > 1e-6));
    let count = |index: usize| Count {
        events: group.counts[index],
        length: calendar.shares[index],
        seen: seen.as_ref().map_or(1.0, |seen| seen[index]),
    };
    (0..group.counts.len()).map(count).collect()
}

/// The share of the events in a frequency fitted to `counts` that were recorded.
pub fn recorded_share(counts: &[Count]) -> f64 {
    counts::rate(counts).1 / counts.iter().map(|count| count.length).sum::<f64>()
}

pub fn fit(group: &Group, calendar: &Calendar, counts: &[Count], best: Option<&dyn Law>) -> FrequencyFit {
    let poisson = counts::poisson(counts);
    let negative_binomial = counts::negative_binomial(counts).filter(|_| counts.len() > 1);
    let plain = Frequency::Poisson { mean: poisson.mean };
    let spread = negative_binomial.as_ref().map(|fit| Frequency::NegativeBinomial { size: fit.size, prob: fit.prob });
    let is_better = negative_binomial.as_ref().is_some_and(|fit| fit.criteria.aic < poisson.criteria.aic);
    let yearly = spread.filter(|_| is_better).unwrap_or(plain).lengthened(calendar.periods_a_year());
    let charts = calendar.is_dated.then(|| {
        // As far from the rate, in standard deviations, as each lies from its own expectation.
        let as_whole = |count: &Count| match count.exposure() {
            1.0 => count.events,
            exposure => (poisson.mean + (count.events - poisson.mean * exposure) / exposure.sqrt()).round().max(0.0),
        };
        let whole: Vec<f64> = counts.iter().map(as_whole).collect();
        let families = std::iter::once(("poisson", plain)).chain(spread.map(|spread| ("negative_binomial", spread)));
        let plots = families.map(|(name, family)| (name, charts::of_counts(family, &whole)));
        let (pp, qq) = plots.map(|(name, (pp, qq))| ((name, pp), (name, qq))).unzip();
        let total = |(index, count): (usize, &Count)| PeriodTotal {
            period: calendar.label(index),
            share: count.length,
            events: count.events,
            expected: poisson.mean * count.exposure(),
            total: group.totals[index],
        };
        CountCharts { periods: counts.iter().enumerate().map(total).collect(), pp, qq }
    });
    let recorded_share = recorded_share(counts);
    FrequencyFit {
        period: calendar.period,
        periods: calendar.shares.len(),
        years: calendar.years(),
        from: crate::table::iso(calendar.span.from),
        to: crate::table::iso(calendar.span.to),
        grossed_up_mean: best.and_then(|law| finite(yearly.mean() * recorded_share / group.exposure.seen(law, 0.0))),
        recorded_share,
        poisson,
        negative_binomial,
        yearly,
        posterior: None,
        charts,
    }
}
