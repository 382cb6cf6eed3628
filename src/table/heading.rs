//! What one column's header says: its words, its unit and its currency.

use super::{
    Column, Kind, Unit,
    cells::{
        Currency,
        text::{is_among, tidy, tokens, words},
        units::UnitWord,
    },
};

const FILLERS: &str = "in of the di del della dell al a at on x per";
/// A header that starts or ends so holds labels, not figures.
const LABELS: &str = "id code codice cod ref reference type tipo date data company policy polizza flag name description \
    descrizione category categoria status stato bucket band fascia currency ccy valuta divisa";
const SERIALS: &str = "# n no nr num number numero count progressivo seq";
const PERIODS: &str = "year anno month mese quarter trimestre";
const NO_DATES: &str = "source fonte id type quality owner";
/// An amount with one of these words is another amount.
const OTHER_AMOUNTS: &str = "recovery recoveries recovered recupero recuperi recuperato recuperata insured insurance \
    assicurato assicurata assicurativo assicurazione rimborso rimborsato provision provisions provisioned accantonamento \
    accantonamenti accantonato rettifiche collateral garanzia garanzie guarantee guaranteed secured undrawn unused unutilised \
    limit limite accordato margine modified potential potenziale expected attesa atteso budget fee fees commissioni interest \
    interessi cumulative cumulato cumulata ytd mtd previous prior precedente transaction transazione operazione threshold \
    soglia deductible franchigia overdue arrears scaduto instalment installment rata weighted rwa stressed avoided";
const OTHER_FIGURES: &str = "previous prior precedente modified change variazione floor";
/// A date with one of these words tells when the file was made or touched.
const STAMPS: &str = "extraction extract extracted export exported estrazione print printed stampa run modified modification \
    modifica updated update aggiornamento snapshot download downloaded load loaded birth nascita";
const LESSER: &str = "report reporting created creation creazione closed closure chiusura end fine settlement payment \
    pagamento recovery recupero approval maturity scadenza original originale originaria initial iniziale local locale lcy fcy";
/// What may stand in brackets without being a unit.
const QUALIFIERS: &str = "gross net lordo lorda netto netta total totale local original base reporting currency ccy lcy \
    valuta converted nominal real actual estimate estimated stima residual residua remaining annual annualised annualized \
    annua annuo pa p daily giornaliero monthly one pit ttc downturn irb clean dirty hypothetical optional required drawn \
    equivalent eq controvalore log simple close adj effective";
const UNREAD_UNITS: &str =
    "lakh lakhs crore crores hundreds centinaia mil trillion trillions tn semesters semestri hours ore";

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

/// How well a header's words fit a role.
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
        let (mut is_bracketed, mut rest) = (false, part);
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

    pub fn names_another_amount(&self) -> bool {
        self.has_any(OTHER_AMOUNTS)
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
            let stands_as_unit = token.is_bracketed || before == "in" || token.unit.is_some() && token.word.len() > 2;
            !is_known && (stands_as_unit || is_among(&token.word, UNREAD_UNITS))
        };
        self.tokens.iter().enumerate().find(is_unknown).map(|(_, token)| token.word.as_str())
    }

    /// None if no spelling of the role is among its words, or if it names a label such as `Loss ID`.
    pub fn fit(&self, column: &Column) -> Option<Fit> {
        let is_unit = |token: &Token| {
            let is_of_kind = token.unit.is_some_and(|unit| unit.unit(column.kind).is_some());
            is_of_kind || token.is_currency || is_among(&token.word, FILLERS)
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
            let score = base - 0.3 * rank as f64 + if self.tokens.iter().any(is_favoured) { 4.0 } else { 0.0 };
            if best.is_none_or(|best| score > best.score) {
                best = Some(Fit { score, is_exact, is_weak, is_marked: false });
            }
        }
        let has_foreign =
            |list| self.tokens.iter().any(|token| is_among(&token.word, list) && !column.has_word(&token.word));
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
