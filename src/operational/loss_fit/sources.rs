//! What a fit takes beside the bank's own losses as recorded, and how far each source moves the capital.

use super::{
    group::Group,
    model::{Bootstrap, LossFit, Prior, RatePrior},
    report::{FitCapital, FitSource, FrequencyFit, GroupFit, Posterior, SourceEffect, SourceLevel},
};
use crate::{
    analysis::{Analysis, Context},
    distribution::Frequency,
    field::Field,
    message::{Message, Result, message, significant},
};

pub fn check(model: &LossFit, field: &Field) -> Result<()> {
    if let Some(Prior { frequency: RatePrior { mean, years } }) = model.prior {
        let field = field.key("prior").key("frequency");
        field.key("mean").positive_within(mean, 1e-6, 1e8)?;
        field.key("years").within(years, 0.0, 1e4)?;
    }
    if let Some(scaling) = model.external_scaling {
        field.key("external_scaling").key("own_size").positive(scaling.own_size)?;
        field.key("external_scaling").key("exponent").within(scaling.exponent, -1.0, 2.0)?;
    }
    model.inflation.map_or(Ok(()), |rate| field.key("inflation").within(rate, -0.5, 1.0))
}

/// The gamma posterior of `group`'s rate. It has the share of the prior that it has of the losses of `all`.
pub fn posterior(prior: RatePrior, fit: &FrequencyFit, group: &Group, all: &Group) -> Option<Posterior> {
    let share =
        if all.own_count > 0.0 { group.own_count / all.own_count } else { group.losses.count() / all.losses.count() };
    let (prior_events, observed) = (share * prior.mean * prior.years, fit.years * fit.recorded_share);
    let (size, years) = (group.own_count + prior_events, observed + prior.years);
    let predictive = Frequency::NegativeBinomial { size, prob: years / (years + 1.0) };
    (size > 0.0).then_some(Posterior { mean: size / years, credibility: observed / years, prior_events, predictive })
}

pub async fn effects(
    model: &LossFit,
    pooled: &GroupFit,
    capital: &FitCapital,
    context: &Context<'_>,
) -> Vec<SourceEffect> {
    let plain = || LossFit { bootstrap: Some(Bootstrap { replicates: 0, seed: 0 }), ..model.clone() };
    let has_external = pooled.external_events > 0;
    let variants = [
        model.prior.map(|_| (FitSource::Prior, LossFit { prior: None, ..plain() })),
        model.inflation.map(|_| (FitSource::Inflation, LossFit { inflation: None, ..plain() })),
        has_external.then(|| (FitSource::ExternalLosses, LossFit { is_own_only: true, ..plain() })),
        (has_external && model.external_scaling.is_some())
            .then(|| (FitSource::ExternalScaling, LossFit { external_scaling: None, ..plain() })),
    ];
    let mut effects = Vec::new();
    for (source, variant) in variants.into_iter().flatten() {
        let found = Box::pin(variant.run(&context.aside("without", 0.02).without_charts())).await;
        let without = found.ok().and_then(|found| found.capital).into_iter().flat_map(|found| found.levels);
        let levels = without.zip(&capital.levels).map(|(without, with)| SourceLevel {
            level: with.range.level,
            var_without: without.range.var,
            unexpected_loss_without: without.unexpected_loss,
            change: with.range.var - without.range.var,
        });
        effects.push(SourceEffect { source, levels: levels.collect() });
    }
    effects
}

/// A prior on the rate takes the years to be alike, and so drops the bursts that the counts show.
pub fn bursts_warning(cells: &[GroupFit], effects: &[SourceEffect]) -> Option<Message> {
    let has_bursts = |fit: &FrequencyFit| matches!(fit.yearly, Frequency::NegativeBinomial { .. });
    let prior = effects.iter().find(|effect| effect.source == FitSource::Prior)?.levels.last()?;
    let [var, without] = [prior.var_without + prior.change, prior.var_without].map(|var| significant(var, 3));
    let is_due = cells.iter().filter_map(|cell| cell.frequency.as_ref()).any(has_bursts);
    is_due.then(|| message!("prior_overdispersed", level = prior.level, var = var, without = without))
}
