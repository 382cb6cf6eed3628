//! What the rows of a register are: whose losses, and bookings of which event.

use crate::{
    analysis::Context,
    field::Field,
    message::{Error, Result, message},
    table::{Column, Kind, Link, Rows, words},
};

pub const SOURCE: Column = Column::optional("source", Kind::Text, &["fonte", "origine"]).favouring("data dati");
pub const EVENT_ID: Column = Column::optional(
    "event_id",
    Kind::Text,
    &["id evento", "codice evento", "incident id", "event ref", "event reference", "loss event id"],
)
.exactly_headed()
.linked(Link::Joins("amount"));

const OWN: &str = "internal int own our nostra nostre interno interna interni interne propria proprio propri ild";
const EXTERNAL: &str = "external ext esterno esterna esterni esterne eld public pubblica pubblico pubblici";
const CONSORTIA: &str = "orx dipo oric consortium consorzio consortile consortili peer peers oprisk";
/// Words that add nothing to one of those above.
const FILLERS: &str = "data dati dato database db loss losses perdita perdite source fonte bank banks banca banche";
const MOST_NAMED: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Unstated,
    Own,
    External,
    Unknown,
}

impl Source {
    fn of(label: &str) -> Self {
        let label = words(label);
        let is_in = |word: &str, list: &str| list.split(' ').any(|known| known == word);
        let said: Vec<&str> = label.split_whitespace().filter(|word| !is_in(word, FILLERS)).collect();
        match said[..] {
            _ if label.is_empty() => Self::Unstated,
            _ if said.iter().any(|word| is_in(word, CONSORTIA)) => Self::External,
            ["other" | "altra" | "altre"] if label.contains("ban") => Self::External,
            // An external audit finds the bank's own losses, so the word must stand alone.
            [word] if is_in(word, EXTERNAL) => Self::External,
            _ if said.iter().any(|word| is_in(word, OWN)) || ["bank", "banca"].contains(&&*label) => Self::Own,
            _ => Self::Unknown,
        }
    }
}

/// For each row, whether the loss is the bank's own. An unknown source is another bank if some rows are marked as the
/// bank's own; otherwise the column may only say who reported the loss. Either way it is named.
pub fn are_own(rows: &Rows, context: &Context<'_>) -> Vec<bool> {
    let (labels, labelled) = rows.groups("source");
    let sources: Vec<Source> = labels.iter().map(|label| Source::of(label)).collect();
    let is_marked = sources.contains(&Source::Own);
    let unknown = labels.iter().zip(&sources).filter(|(_, source)| **source == Source::Unknown);
    let names = unknown.map(|(label, _)| label.as_str()).take(MOST_NAMED).collect::<Vec<_>>().join(", ");
    context.warn_all((!names.is_empty()).then(|| match is_marked {
        true => message!("unknown_source.external", names = &names),
        false => message!("unknown_source.own", names = &names),
    }));
    let is_own = |label: usize| sources[label] != Source::External && !(is_marked && sources[label] == Source::Unknown);
    labelled.into_iter().map(is_own).collect()
}

/// The rows of each event.
pub struct Events {
    /// For each row, the first of its event.
    pub leaders: Vec<usize>,
}

impl Events {
    pub fn of(rows: &Rows, is_own: &[bool], context: &Context<'_>) -> Self {
        let mut leaders = rows.leaders("event_id");
        // Another bank's numbers are not ours.
        let mut firsts = std::collections::HashMap::new();
        for (row, leader) in leaders.iter_mut().enumerate().filter(|(row, leader)| is_own[*row] != is_own[**leader]) {
            *leader = *firsts.entry(*leader).or_insert(row);
        }
        let events = leaders.iter().enumerate().filter(|(row, leader)| row == *leader).count();
        context
            .warn_all((events < rows.len()).then(|| message!("bookings_joined", rows = rows.len(), events = events)));
        Self { leaders }
    }

    /// For each row, the sum of `amounts` over its event. One under 0 is refused.
    pub fn totals(&self, amounts: &[f64], rows: &Rows) -> Result<Vec<f64>> {
        let mut sums = vec![(0.0, 0.0); amounts.len()];
        for (&leader, amount) in self.leaders.iter().zip(amounts) {
            sums[leader] = (sums[leader].0 + amount, sums[leader].1 + amount.abs());
        }
        // A reversal in full may leave round-off.
        let total = |&leader: &usize| if sums[leader].0.abs() <= 1e-12 * sums[leader].1 { 0.0 } else { sums[leader].0 };
        let (totals, anywhere): (Vec<f64>, _) = (self.leaders.iter().map(total).collect(), Field::default());
        rows.require("amount", &|row| match totals[row] {
            _ if self.leaders[row] != row => None,
            total if total < 0.0 => Some(message!("negative_event", total = total)),
            total => anywhere.amount(total).err().map(Error::into_reason),
        })?;
        Ok(totals)
    }
}
