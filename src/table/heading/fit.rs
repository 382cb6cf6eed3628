//! How well a header's words fit a role.

use super::{Heading, Token, vocabulary::*};
use crate::table::{Column, Kind, cells::text::is_among};

#[derive(Clone, Copy)]
pub struct Fit {
    pub score: f64,
    pub is_exact: bool,
    /// Only a hint fits, so the cells must agree.
    pub is_weak: bool,
    /// It has a word that marks another thing.
    pub is_marked: bool,
}

const EXACT: f64 = 100.0;
const CONTAINED: f64 = 60.0;
const HINT: f64 = 52.0;
const CONTAINED_HINT: f64 = 40.0;
const FAVOURED: f64 = 4.0;
const FAVOURED_HINT: f64 = 7.0;

impl Heading {
    /// None if no spelling of the role is among its words, or if it names a label such as `Loss ID`.
    pub fn fit(&self, column: &Column) -> Option<Fit> {
        if let Some(classifier) = column.classifier {
            let words: Vec<&str> = self.tokens.iter().map(|token| token.word.as_str()).collect();
            return (classifier(&words) == Some(column.name)).then_some(Fit {
                score: EXACT,
                is_exact: true,
                is_weak: false,
                is_marked: false,
            });
        }
        let is_unit = |token: &Token| {
            let is_of_kind = token.unit.is_some_and(|unit| unit.unit(column.kind).is_some());
            // The "A" of "Loss A" is no article.
            let is_last = self.tokens.last().is_some_and(|last| std::ptr::eq(last, token));
            is_of_kind || token.is_currency || is_among(&token.word, FILLERS) && !is_last
        };
        let join = |keeps: &dyn Fn(&Token) -> bool| -> String {
            self.tokens.iter().filter(|token| keeps(token)).map(|token| token.word.as_str()).collect()
        };
        let bare = |token: &Token| !token.is_bracketed && !is_unit(token);
        let forms = [self.compact.clone(), join(&|token| token.is_own && bare(token)), join(&bare)];
        let spaced = self.tokens.iter().fold(" ".to_owned(), |text, token| text + &token.word + " ");
        let is_covered = self.tokens.iter().all(|token| is_unit(token) || column.has_word(&token.word));
        let name = column.name.replace('_', " ");
        let aliases = std::iter::once(name.as_str()).chain(column.aliases.iter().copied()).map(|alias| (alias, false));
        let mut best: Option<Fit> = None;
        for (rank, (spelling, is_weak)) in aliases.chain(column.hints.iter().map(|&hint| (hint, true))).enumerate() {
            let is_exact = forms.iter().any(|form| spelling.bytes().filter(|&byte| byte != b' ').eq(form.bytes()));
            let may_be_part =
                spelling.len() > if column.is_required { 1 } else { 2 } && !(is_weak && column.kind == Kind::Years);
            let base = match (is_exact, is_weak) {
                (true, false) => EXACT,
                (true, true) => HINT,
                _ if !may_be_part || !spaced.contains(&format!(" {spelling} ")) => continue,
                _ => (if is_weak { CONTAINED_HINT } else { CONTAINED }) - if is_covered { 0.0 } else { 6.0 },
            };
            let is_favoured = |token: &Token| {
                is_among(&token.word, column.favoured) && !(is_exact && is_among(&token.word, spelling))
            };
            // So "Outstanding balance", though only a hint, comes before "Loan amount".
            let is_favoured_hint =
                is_exact && is_weak && spelling.split(' ').any(|word| is_among(word, column.favoured));
            let favour = if is_favoured_hint {
                FAVOURED_HINT
            } else if self.tokens.iter().any(is_favoured) {
                FAVOURED
            } else {
                0.0
            };
            let score = base - 0.3 * rank as f64 + favour;
            if best.is_none_or(|best| score > best.score) {
                best = Some(Fit { score, is_exact, is_weak, is_marked: false });
            }
        }
        let has_foreign = |list| self.subject().any(|word| is_among(word, list) && !column.has_word(word));
        let mut fit = best.filter(|_| !self.rules_out(column))?;
        fit.is_marked = match column.kind {
            Kind::Amount => has_foreign(OTHER_AMOUNTS),
            Kind::Date => has_foreign(STAMPS),
            _ => has_foreign(OTHER_FIGURES),
        };
        fit.score -= if has_foreign(LESSER) { 10.0 } else { 0.0 };
        Some(fit)
    }

    /// `Loss ID` holds no losses, nor `Data source` dates.
    fn rules_out(&self, column: &Column) -> bool {
        let named: Vec<&str> = self
            .tokens
            .iter()
            .filter(|token| token.is_own && !token.is_bracketed)
            .map(|token| token.word.as_str())
            .collect();
        let (first, last) = (named.first().copied().unwrap_or(""), named.last().copied().unwrap_or(""));
        let is_in = |word: &str, list: &str| is_among(word, list) && !column.has_word(word);
        // "Amount in local currency" and "Exposure at reporting date" are amounts.
        let ends_a_phrase = named.iter().any(|word| is_among(word, "in at al alla local original base reporting"));
        let is_label = |word: &str| is_in(word, LABELS) && !(column.kind == Kind::Years && is_among(word, "date data"));
        match column.kind {
            Kind::Text | Kind::Currency => false,
            Kind::Date => is_in(last, NO_DATES) || first == "fonte",
            Kind::Number => is_label(first) || is_label(last),
            Kind::Amount if is_in(first, SERIALS) || named.len() == 2 && is_in(last, PERIODS) => true,
            _ => is_in(last, SERIALS) || is_label(first) || is_label(last) && !ends_a_phrase,
        }
    }
}
