//! Says plainly where a fit is weak.

use super::{
    model::{LossFit, SeverityChoice},
    report::{FamilyFit, GroupFit, Verdict},
};
use crate::{
    distribution::Family,
    message::{Message, message},
};

const FEW_LOSSES: usize = 30;
const FEW_PEAKS: usize = 25;
/// Rounding to over this share of the median loss moves the fit itself.
const COARSE: f64 = 0.3;

/// `groups` are those that the capital rests on.
pub fn about(groups: &[GroupFit], model: &LossFit) -> Vec<Message> {
    let is_tail_asked = model.tail_threshold.is_some();
    let names = |applies: &dyn Fn(&GroupFit) -> bool| {
        let mut names = groups.iter().filter(|group| applies(group)).map(|group| group.name.as_str()).peekable();
        names.peek().is_some().then(|| in_brackets(names))
    };
    let is_makeshift = |group: &GroupFit| group.severity.len() == 1;
    let used_has = |group: &GroupFit, fault: &dyn Fn(&FamilyFit) -> bool| {
        let family = group.chosen.and_then(|chosen| chosen.family());
        family.and_then(|family| group.severity.get(family.name())).is_some_and(fault)
    };
    let hides_most = |fit: &FamilyFit| fit.converged && fit.unrecorded_share > 0.5;
    let is_candidate = |name: &str| Family::CANDIDATES.iter().any(|family| family.name() == name);
    // Light tails nearly always stretch far under a threshold, and are rejected for it. The lognormal is the usual pick.
    let matters = |group: &GroupFit, name: &str, fit: &FamilyFit| {
        let is_used = group.chosen.and_then(|chosen| chosen.family()).is_some_and(|family| family.name() == name);
        is_used || name == "lognormal" || (is_candidate(name) && fit.verdict != Verdict::Rejected)
    };
    let mut warnings = vec![
        names(&|group| group.chosen.is_none()).map(|cells| message!("borrowed_severity", cells = &cells)),
        names(&is_makeshift).map(|cells| message!("own_severity", cells = &cells)),
        names(&|group| group.censored_events > 0 && group.chosen == Some(SeverityChoice::Empirical))
            .map(|cells| message!("censored_as_whole", cells = &cells)),
        names(&|group| group.chosen.is_some() && !is_makeshift(group) && group.events < FEW_LOSSES)
            .map(|cells| message!("few_losses", cells = &cells, count = FEW_LOSSES)),
        names(&|group| !is_makeshift(group) && used_has(group, &|fit| fit.verdict == Verdict::Rejected))
            .map(|cells| message!("fit_rejected", cells = &cells)),
        names(&|group| used_has(group, &|fit| !fit.converged))
            .map(|cells| message!("fit_not_converged", cells = &cells)),
        names(&|group| {
            group.tail.as_ref().is_some_and(|tail| {
                (is_tail_asked || group.chosen == Some(SeverityChoice::Spliced))
                    && (tail.exceedances < FEW_PEAKS || !tail.converged)
            })
        })
        .map(|cells| message!("weak_tail", cells = &cells, count = FEW_PEAKS)),
    ];
    let coarse = groups.iter().find_map(|group| group.rounded_to.filter(|&unit| unit > COARSE * group.median_loss));
    warnings.push(coarse.map(|unit| message!("coarse_amounts", unit = unit)));
    let hidden: Vec<&str> = groups
        .iter()
        .flat_map(|group| group.severity.iter().filter(|(name, fit)| hides_most(fit) && matters(group, name, fit)))
        .map(|(name, _)| *name)
        .collect();
    let is_first = |&(index, name): &(usize, &&str)| !hidden[..index].contains(name);
    let families: Vec<&str> = hidden.iter().enumerate().filter(is_first).map(|(_, name)| *name).collect();
    warnings.push((!families.is_empty()).then(|| match model.include_unrecorded {
        true => message!("mostly_unrecorded.counted", families = &families.join(", ")),
        false => message!("mostly_unrecorded", families = &families.join(", ")),
    }));
    warnings.into_iter().flatten().collect()
}

/// To stand after a word of a sentence; nothing when the losses have no cells.
pub fn in_brackets<'a>(names: impl Iterator<Item = &'a str>) -> String {
    match &names.collect::<Vec<_>>()[..] {
        [] | [""] => String::new(),
        names => format!(" ({})", names.iter().map(|name| label(name)).collect::<Vec<_>>().join(", ")),
    }
}

/// The losses without a cell have no name, and a sentence needs one that is the same in every language.
pub fn label(name: &str) -> String {
    if name.is_empty() { "#1".to_owned() } else { name.to_owned() }
}
