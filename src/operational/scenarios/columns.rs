//! The columns of a workshop's spreadsheet, and what their headers mean in English and Italian.

use crate::{
    field::Field,
    table::{Column, Kind, Shape},
};

const fn answer(name: &'static str, kind: Kind) -> Column {
    Column::optional(name, kind, &[]).classified(role).checked(if matches!(kind, Kind::Fraction) {
        Field::fraction
    } else {
        Field::amount
    })
}

pub const SCENARIOS: Shape =
    Shape {
        columns: &[
            Column::optional("name", Kind::Text, &["scenario", "nome", "risk", "rischio", "event", "evento"])
                .hinted(&["title", "titolo", "description", "descrizione"]),
            answer("frequency", Kind::Number),
            answer("every", Kind::Number),
            answer("frequency_low", Kind::Number),
            answer("frequency_high", Kind::Number),
            answer("low", Kind::Amount),
            answer("high", Kind::Amount),
            answer("typical", Kind::Amount),
            answer("rare", Kind::Amount),
            answer("rare_every", Kind::Number),
            answer("minimum", Kind::Amount),
            answer("most_likely", Kind::Amount),
            answer("maximum", Kind::Amount),
            answer("frequency_cut", Kind::Fraction),
            answer("size_cut", Kind::Fraction),
            answer("control_cost", Kind::Amount),
            Column::CURRENCY,
        ],
        others: None,
    };

const RATE: &str = "frequency frequenza freq times volte events eventi occurrences lambda often";
const SIZE: &str = "size loss losses impact severity perdita perdite impatto danno";
const RARE: &str = "rare rara raro severe grave";
const WORST: &str = "worst peggiore";
const LOW: &str = "low lower bassa basso p5 5 5th";
const HIGH: &str = "high upper alta alto p95 95 95th";
const LEAST: &str = "minimum min minimo minima least";
const GREATEST: &str = "maximum max massimo massima greatest";
/// The rates here are yearly, and the losses those of one event before its control.
const OTHER_MEASURES: &str = "month months monthly week weekly day daily quarter quarterly decade mese mesi mensile settimana giorno trimestre residual residua residuo score rating class classe";

/// A header that could mean two things, such as "Worst case" or "Events in 10 years", has no role until the user gives one.
fn role(words: &[&str]) -> Option<&'static str> {
    let has = |list: &str| words.iter().any(|word| list.split(' ').any(|known| known == *word));
    let counts_years = has("years anni yrs");
    if has(OTHER_MEASURES) {
        None
    } else if has("cost costs costo costi spesa")
        && has("control controls controllo controlli presidio presidi mitigation mitigazione")
    {
        Some("control_cost")
    } else if has("cut reduction riduzione abbattimento") {
        match (has(RATE) || has("likelihood probability probabilita rate"), has(SIZE)) {
            (true, false) => Some("frequency_cut"),
            (false, true) => Some("size_cut"),
            _ => None,
        }
    } else if counts_years || has("every ogni once return ritorno") {
        let has_number = words.iter().any(|word| word.parse::<u32>().is_ok_and(|number| number != 1));
        match has(RARE) || has(WORST) {
            _ if has_number
                || has("per times volte events eventi")
                || [LOW, HIGH, LEAST, GREATEST].into_iter().any(has) =>
            {
                None
            }
            true => Some("rare_every"),
            false => (!has(SIZE)).then_some("every"),
        }
    } else if has(RATE) {
        match (has(LOW) || has(LEAST), has(HIGH) || has(GREATEST)) {
            _ if has(RARE) || has(WORST) => None,
            (true, false) => Some("frequency_low"),
            (false, true) => Some("frequency_high"),
            (is_both, _) => (!is_both).then_some("frequency"),
        }
    } else {
        let typical = "typical median tipica tipico mediana";
        let sizes = [
            (LOW, "low"),
            (HIGH, "high"),
            (LEAST, "minimum"),
            (GREATEST, "maximum"),
            (typical, "typical"),
            (RARE, "rare"),
            ("likely probabile mode moda", "most_likely"),
        ];
        let mut named = sizes.into_iter().filter(|(list, _)| has(list) && !has("annual annua annuo yearly"));
        named.next().filter(|_| named.next().is_none()).map(|(_, role)| role)
    }
}

#[test]
fn a_header_has_its_role_or_none() {
    let of = |header: &str| role(&header.split([' ', '_']).collect::<Vec<_>>());
    SCENARIOS
        .columns
        .iter()
        .filter(|column| column.classifier.is_some())
        .for_each(|column| assert_eq!(of(column.name), Some(column.name)));
    for (header, wanted) in [
        ("frequency years", "every"),
        ("frequency 1 in n years", "every"),
        ("frequency per year", "frequency"),
        ("frequenza max", "frequency_high"),
        ("worst case once in years", "rare_every"),
        ("likelihood reduction", "frequency_cut"),
        ("costo annuo del controllo", "control_cost"),
        ("loss 95 %", "high"),
    ] {
        assert_eq!(of(header), Some(wanted), "{header}");
    }
    for header in
        ["events in 10 years", "frequency per month", "worst case", "loss once in 100 years", "frequency score"]
    {
        assert_eq!(of(header), None, "{header}");
    }
}
