//! What one column's header says: its words, its unit and its currency.

mod fit;
mod vocabulary;

pub use fit::Fit;

use self::vocabulary::*;
use super::{
    Column, Kind, Unit,
    cells::{
        Currency,
        text::{is_among, tidy, tokens, words},
        units::UnitWord,
    },
};

#[derive(Clone, Debug)]
struct Token {
    word: String,
    is_bracketed: bool,
    /// In the header's own row, not in one over or under it.
    is_own: bool,
    unit: Option<UnitWord>,
    is_currency: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// What the user and the settings call the column.
    pub text: String,
    /// The header's own cell without spaces or what it has in brackets.
    compact: String,
    tokens: Vec<Token>,
    pub currency: Option<Currency>,
}

impl Heading {
    /// `own` names the column. `around` holds the cells over and under it, in a header of several rows.
    pub fn new(text: String, own: &str, around: &[&str]) -> Self {
        let mut heading = Self { text, compact: words(own).replace(' ', ""), ..Self::default() };
        heading.add(own, true);
        around.iter().for_each(|part| heading.add(part, false));
        heading
    }

    pub fn of(cell: &str) -> Self {
        Self::new(tidy(cell), cell, &[])
    }

    fn add(&mut self, part: &str, is_own: bool) {
        let part = [("10^3", " 000 "), ("10³", " 000 "), ("10^6", " mln "), ("10^9", " bn ")]
            .into_iter()
            .fold(part.to_owned(), |part, (power, word)| part.replace(power, word));
        let (mut is_bracketed, mut rest) = (false, part.as_str());
        while !rest.is_empty() {
            let (piece, after) = rest.split_at(rest.find(['(', '[', ')', ']']).unwrap_or(rest.len()));
            let mut piece = format!(" {} ", tokens(piece).join(" "));
            for (phrase, word) in [
                (" per cent ", " % "),
                (" per cento ", " % "),
                (" per mille ", " ‰ "),
                (" basis points ", " bps "),
                (" punti base ", " bps "),
                (" 000 000 ", " mln "),
                (" 1000000 ", " 1 mln "),
                (" 1000 ", " 1 000 "),
                (" 000 s ", " 000 "),
                (" € b ", " € bn "),
                (" $ b ", " $ bn "),
            ] {
                piece = piece.replace(phrase, word);
            }
            let list: Vec<&str> = piece.split_whitespace().collect();
            for (at, &word) in list.iter().enumerate() {
                let before = |steps: usize| at.checked_sub(steps).map_or("", |at| list[at]);
                // In "99%" and "over 20k" the unit belongs to the number; in "x 1,000" it is the column's.
                let is_factor = before(1) == "1"
                    && is_among(word, "000 mln")
                    && (before(2).is_empty()
                        || is_among(before(2), "x in per")
                        || Currency::named(before(2)).is_some());
                let is_counted = is_number(before(1)) && before(1) != "000" && !is_factor;
                let joined = UnitWord::with_currency(word);
                let currency = joined.map(|joined| joined.1).or_else(|| Currency::named(word));
                let unit = joined.map(|joined| joined.0).or_else(|| UnitWord::named(word)).filter(|_| !is_counted);
                self.currency = self.currency.or(currency);
                self.tokens.push(Token {
                    word: word.to_owned(),
                    is_bracketed,
                    is_own,
                    unit,
                    is_currency: currency.is_some(),
                });
            }
            is_bracketed = after.starts_with(['(', '[']);
            rest = after.get(1..).unwrap_or_default();
        }
    }

    pub fn has_any(&self, list: &str) -> bool {
        self.tokens.iter().any(|token| is_among(&token.word, list))
    }

    /// Whether a setting that gives this name means it.
    pub fn answers_to(&self, name: &str) -> bool {
        self.text == name || !self.compact.is_empty() && self.compact == words(name).replace(' ', "")
    }

    pub fn is_blank(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Whether it names a running number or a code.
    pub fn names_a_label(&self) -> bool {
        self.has_any(SERIALS)
            || self.has_any(LABELS)
            || self.has_any(PERIODS)
            || self.has_any("row riga index indice unnamed")
    }

    pub fn is_serial(&self) -> bool {
        self.tokens
            .iter()
            .all(|token| is_among(&token.word, SERIALS) || is_among(&token.word, LABELS) || token.word == "scenario")
    }

    pub fn names_another_amount(&self) -> bool {
        self.subject().any(|word| is_among(word, OTHER_AMOUNTS))
    }

    pub fn is_stamp(&self) -> bool {
        self.has_any(STAMPS)
    }

    /// Whether it has nothing but units and currencies, as a row of units does.
    pub fn is_only_units(&self) -> bool {
        !self.is_blank()
            && self
                .tokens
                .iter()
                .all(|token| token.is_about_units() || token.is_bracketed || is_among(&token.word, UNREAD_UNITS))
    }

    pub fn unit(&self, kind: Kind) -> Option<Unit> {
        // Among assets and factors a letter or two is more likely a ticker.
        let is_named_freely = matches!(kind, Kind::Return | Kind::Factor);
        let counts = |token: &&Token| match kind {
            Kind::Factor => is_among(&token.word, "% percent"),
            _ => {
                !is_named_freely || token.is_bracketed || !token.is_own || is_among(&token.word, "% ‰ percent pct bps")
            }
        };
        let mut units = self.tokens.iter().filter(counts).filter_map(|token| token.unit?.unit(kind));
        // "Years (in months)" is in months.
        let first = units.next()?;
        Some(units.find(|_| first == Unit::Plain).unwrap_or(first))
    }

    pub fn is_in_percent(&self) -> bool {
        self.tokens.iter().any(|token| token.unit == Some(UnitWord::PERCENT))
    }

    /// A word in the place of a unit that means nothing for this role.
    pub fn unknown_unit(&self, column: &Column) -> Option<&str> {
        let is_unknown = |&(at, token): &(usize, &Token)| {
            let before = at.checked_sub(1).map_or("", |at| &self.tokens[at].word);
            let is_unit =
                token.unit.is_some_and(|unit| unit.unit(column.kind).is_some() || unit.unit(Kind::Years).is_some());
            let is_known = is_unit
                || token.is_currency
                || token.unit == Some(UnitWord::PERCENT) && column.kind == Kind::Amount
                || is_number(&token.word)
                || is_number(before)
                || token.word.len() == 1 && token.unit.is_none()
                || [FILLERS, QUALIFIERS].iter().any(|list| is_among(&token.word, list))
                || column.has_word(&token.word);
            // Several strange words in brackets are a remark, such as "(senior unsecured)".
            let is_remark = [at.checked_sub(1), Some(at + 1)]
                .into_iter()
                .filter_map(|at| self.tokens.get(at?))
                .any(|next| next.is_bracketed && !next.is_about_units() && !is_among(&next.word, QUALIFIERS));
            let is_adjective = token.word.len() > 4 && ADJECTIVES.iter().any(|ending| token.word.ends_with(ending));
            let stands_as_unit = (token.is_bracketed && !is_remark && before != "of" || before == "in")
                && !is_adjective
                || token.unit.is_some() && token.word.len() > 2;
            !is_known && (stands_as_unit || is_among(&token.word, UNREAD_UNITS))
                || column.kind == Kind::Fraction && is_among(&token.word, SHORT_PERIODS)
        };
        self.tokens.iter().enumerate().find(is_unknown).map(|(_, token)| token.word.as_str())
    }

    /// The words that say what the column holds.
    fn subject(&self) -> impl Iterator<Item = &str> {
        let word = |at: usize| self.tokens.get(at).map_or("", |token| token.word.as_str());
        let ends = move |at: usize| {
            is_among(word(at), APART_FROM) && at > 0
                || is_among(word(at), "net gross netto lordo") && is_among(word(at + 1), "of di dei del delle degli")
        };
        (0..self.tokens.len()).take_while(move |&at| !ends(at)).map(word)
    }
}

impl Token {
    fn is_about_units(&self) -> bool {
        self.unit.is_some() || self.is_currency || is_among(&self.word, FILLERS) || self.word == "1"
    }
}

fn is_number(word: &str) -> bool {
    word.starts_with(|letter: char| letter.is_ascii_digit())
}

/// The scale of the amounts, from a title or a note such as "Amounts in EUR thousands".
pub fn scale_in_title(text: &str) -> Option<Unit> {
    let tokens = Heading::of(text).tokens;
    tokens.iter().enumerate().find_map(|(at, token)| {
        let near = [at.checked_sub(1), Some(at + 1)].map(|at| tokens.get(at?));
        let is_by_currency = token.is_currency || near.iter().flatten().any(|token| token.is_currency);
        let is_announced =
            token.word.len() > 3 && (token.is_bracketed || near[0].is_some_and(|token| token.word == "in"));
        // "Losses over € 5 m" and "1 million euros" speak of one amount.
        let is_of_one_amount = near[1].is_some_and(|token| is_number(&token.word) && token.word.len() != 4);
        token
            .unit?
            .unit(Kind::Amount)
            .filter(|&unit| unit != Unit::Plain && (is_by_currency || is_announced) && !is_of_one_amount)
    })
}

/// An asset's or a factor's name without the unit that it gives: `ENI (%)` is `ENI`.
pub fn without_unit(name: &str) -> String {
    let has_unit = |part: &str| Heading::of(part).unit(Kind::Return).is_some();
    let (start, bracketed) = name.split_at(name.find(['(', '[']).unwrap_or(name.len()));
    let start = start.replace(['%', '‰'], " ");
    let kept = start.split_inclusive([' ', '_']).filter(|word| !has_unit(word)).collect::<String>();
    let kept = tidy(&(kept + if has_unit(bracketed) { "" } else { bracketed }));
    Some(kept.trim_end_matches('_').to_owned()).filter(|kept| !has_unit(kept)).unwrap_or_default()
}
