//! The score of one column for one role.

use super::Evidence;
use crate::table::{Column, Kind, heading::Fit, mapping::Reason};

/// What cells alone can earn. Any header that fits earns more.
const BY_CELLS: f64 = 25.0;
/// Taken off where the cells or a word say that a column is something else.
const AGAINST: f64 = 55.0;
const CONVERTED: &str = "converted convertito equivalent controvalore ctv base reporting rcy";

#[derive(Clone, Copy)]
pub struct Candidate {
    pub role: usize,
    pub place: usize,
    pub score: f64,
    pub reason: Reason,
    /// Taken only with a word to the user.
    pub is_doubtful: bool,
}

impl Evidence<'_> {
    pub(super) fn could_be_amounts(&self, place: usize) -> bool {
        let (heading, profile) = (&self.headings[place], &self.profiles[place]);
        let is_other = heading.names_a_label() || heading.names_another_amount() || heading.is_in_percent();
        !is_other && profile.looks_like_amounts() && !profile.is_in_percent()
    }

    pub(super) fn weigh(&self, role: usize, place: usize, is_mixed: bool) -> Option<Candidate> {
        let (column, heading, profile) = (&self.shape.columns[role], &self.headings[place], &self.profiles[place]);
        // Among assets or factors, a header that merely contains a word is more likely one of them.
        let must_be_exact = column.kind != Kind::Date
            && (self.is_inline
                || column.needs_exact_header
                || self.shape.others.is_some() && !column.is_required && column.link.is_none());
        let fit = heading
            .fit(column)
            .filter(|fit| !must_be_exact || fit.is_exact && !(fit.is_weak && self.is_inline && !column.is_required));
        let reason = fit.map_or(Reason::Cells, |fit| if fit.is_exact { Reason::Header } else { Reason::HeaderWord });
        let mut candidate =
            Candidate { role, place, score: fit.map_or(BY_CELLS, |fit| fit.score), reason, is_doubtful: false };
        let is_certain = fit.is_some_and(|fit| fit.is_exact && !fit.is_weak);
        if profile.is_empty() {
            candidate.score -= AGAINST;
            return is_certain.then_some(candidate);
        }
        match column.kind {
            Kind::Date => self.weigh_dates(candidate, fit, is_certain),
            Kind::Currency => {
                candidate.score -= if heading.has_any(CONVERTED) { AGAINST } else { 0.0 };
                // In Italian, "Valuta" also heads value dates. ISO 4217 gives each currency three digits too.
                let are_codes = !profile.has_digits() || profile.share(|cell| cell.to_text().len() <= 3) > 0.9;
                (profile.has_currency_codes() || is_certain && are_codes).then_some(candidate)
            }
            Kind::Text => {
                let known = self.share_of_known_labels(column, place);
                candidate.score += known.map_or(0.0, |share| 10.0 * (2.0 * share).round());
                let by_cells = column.is_required
                    && !self.is_inline
                    && known.is_some_and(|share| share > 0.8)
                    && !profile.is_numeric();
                let is_borne_out =
                    |fit: Fit| !fit.is_weak || known.is_none_or(|share| share > 0.0) || column.is_required;
                (fit.is_some_and(is_borne_out) || by_cells).then_some(candidate)
            }
            _ => self.weigh_numbers(candidate, fit, is_certain, is_mixed),
        }
    }

    fn weigh_dates(&self, mut candidate: Candidate, fit: Option<Fit>, is_certain: bool) -> Option<Candidate> {
        let (heading, profile) = (&self.headings[candidate.place], &self.profiles[candidate.place]);
        let is_plausible = match fit {
            None => {
                profile.has_plain_dates() && !(profile.is_numeric() && heading.names_a_label())
                    || self.shape.columns[candidate.role].is_unique
                        && profile.is_day_count()
                        && (candidate.place == 0 || !heading.names_a_label())
            }
            Some(fit) if fit.is_weak => {
                profile.could_be_dates()
                    && (fit.is_exact && !self.shape.is_series()
                        || profile.has_plain_dates()
                        || profile.is_day_count()
                        || profile.numbers.iter().all(|&year| year < 2200.0) && !self.shape.is_series())
            }
            // Dates that cannot be read are taken all the same, so that they are refused by their line.
            Some(_) => is_certain || profile.could_be_dates() || profile.has_digits() && !profile.is_numeric(),
        };
        let is_one_day = profile.is_constant() && !profile.numbers.iter().any(|&year| year < 2200.0);
        let is_stamp = heading.is_stamp();
        candidate.score -=
            AGAINST * f64::from(u8::from(is_stamp) + 2 * u8::from(is_one_day) + u8::from(!profile.could_be_dates()));
        candidate.is_doubtful = is_stamp || is_one_day && is_certain;
        (is_plausible && (is_certain || !is_one_day)).then_some(candidate)
    }

    fn weigh_numbers(
        &self,
        mut candidate: Candidate,
        fit: Option<Fit>,
        is_certain: bool,
        is_mixed: bool,
    ) -> Option<Candidate> {
        let (column, heading, profile) =
            (&self.shape.columns[candidate.role], &self.headings[candidate.place], &self.profiles[candidate.place]);
        let is_amount = column.kind == Kind::Amount;
        let is_converted = is_amount
            && is_mixed
            && !profile.mixes_currencies()
            && (heading.currency.is_some() || heading.has_any(CONVERTED));
        let Some(fit) = fit else {
            let is_only_figure =
                self.shape.columns.iter().filter(|column| column.is_required && column.kind.is_numeric()).count() == 1;
            let may_guess = is_amount && column.is_required && !self.is_inline && profile.is_numeric();
            if may_guess
                && is_converted
                && (heading.is_only_units() || heading.has_any(CONVERTED))
                && !heading.names_another_amount()
                && !heading.has_any("rate cambio tasso fx")
            {
                return Some(Candidate { score: 2.0 * AGAINST, reason: Reason::Converted, ..candidate });
            }
            return (may_guess && is_only_figure && self.could_be_amounts(candidate.place))
                .then_some(Candidate { is_doubtful: true, ..candidate });
        };
        let are_maturities = column.kind == Kind::Years && profile.has_plain_dates();
        if !profile.is_numeric() && !are_maturities {
            // A header that says so is taken all the same, so that its cells are refused by their line.
            candidate.score -= 2.0 * AGAINST;
            return is_certain.then_some(candidate);
        }
        let is_own_name = fit.is_exact && (fit.score > 99.5 || heading.currency.is_some());
        let is_serial = is_amount && profile.is_serial() && !is_own_name;
        let is_a_share = is_amount && (heading.is_in_percent() || profile.is_in_percent());
        let is_money = !is_amount && column.kind != Kind::Number && heading.currency.is_some();
        let against = u8::from(fit.is_marked)
            + u8::from(is_serial)
            + u8::from(is_a_share)
            + u8::from(are_maturities)
            + u8::from(is_money);
        candidate.score -= AGAINST * f64::from(against);
        candidate.score += if is_amount && heading.currency.is_some() { 0.2 } else { 0.0 };
        if is_converted && against == 0 {
            candidate = Candidate { score: candidate.score + AGAINST, reason: Reason::Converted, ..candidate };
        }
        candidate.is_doubtful = fit.is_marked
            || is_serial
                && column.is_required
                && heading.has_any("loss losses perdita perdite claim exposure esposizione")
            || is_money;
        (column.is_required || !(fit.is_marked || is_money || is_a_share && !is_certain)).then_some(candidate)
    }

    pub(super) fn share_of_known_labels(&self, column: &Column, place: usize) -> Option<f64> {
        let is_known = column.knows(self.choices)?;
        Some(self.profiles[place].share(|cell| is_known(&cell.to_text())))
    }
}
