//! Units, wherever a file states them.

use serde_json::json;

use super::twins::*;
use crate::support::*;

#[test]
fn a_scale_in_the_header_is_applied() {
    let thousands =
        ["(k€)", "€000", "(€'000)", "(migliaia di euro)", "_keur", "€/000", "(x1000)", "EURk", "(€ 10^3)", "(thou.)"];
    let millions = ["in mln", "(EUR m)", "[MEUR]", "($MM)", "(EURm)", "M€"];
    for (units, row) in [(&thousands[..], "{date};{amount}"), (&millions[..], "{date};{millions}")] {
        for unit in units {
            let text = history().text(&format!("Date;Amount {unit}"), row);
            history().assert_same(json!({"text": text, "decimal": "point"}), &[]);
        }
    }
    history().reads(&[("Date,Amount\n,€000", "{date},{amount}"), ("Date,Amount", "{date},{amount}k")]);
}

#[test]
fn a_scale_stated_elsewhere_is_applied_and_told() {
    let plain = history().text("Date,Amount", "{date},{amount}");
    for (text, warnings) in [
        (format!("Perdite operative - valori in migliaia di euro\n{plain}"), &["scale_from_title"][..]),
        (format!("{plain}\nAll amounts in € thousands\n"), &["scale_from_title", "rows_skipped"]),
        (history().text("Date,Amount,Unit", "{date},{amount},kEUR"), &["scale_from_title"]),
    ] {
        history().assert_same(json!({"text": text}), warnings);
    }
}

#[test]
fn rates_and_times_come_in_their_own_units() {
    book().reads(&[
        ("Class,EAD,PD (bps),LGD %,Maturity (days),Rating", "corporate,{ead},{bps},45,{days},{rating}"),
        (
            "class,ead_keur,pd_pct,lgd_pct,maturity_months,rating",
            "corporate,{thousands},{percent},45,{months},{rating}",
        ),
        (
            "Classe,Esposizione,PD,LGD,Durata,Rating\n,€ migliaia,%,%,mesi,",
            "imprese,{thousands},{percent},45,{months},{rating}",
        ),
        ("Class,EAD,PD,LGD,Maturity,Rating", "corporate,{ead},{bps} bps,45%,{months}M,{rating}"),
    ]);
    returns().reads(&[("Date,A (%)", "{date},{percent}"), ("Date,A\n,bps", "{date},{bps}")]);
}

#[test]
fn m_is_the_maturity_in_years_or_stands_for_months() {
    book().reads(&[
        ("Class,EAD,PD,LGD,M,Rating", "corporate,{ead},{pd},0.45,{years},{rating}"),
        ("Class,EAD,PD,LGD,Effective maturity (M),Rating", "corporate,{ead},{pd},0.45,{years},{rating}"),
        ("Class,EAD,PD,LGD,Tenor (M),Rating", "corporate,{ead},{pd},0.45,{months},{rating}"),
    ]);
    book().warns(&book().text("Class,EAD,PD,LGD,Tenor (M)", "corporate,{ead},{pd},0.45,6"), "unknown_unit");
}

#[test]
fn numbers_that_fit_another_unit_are_asked_about() {
    let header = "Class,EAD,PD,LGD,Maturity,Rating";
    let text = book().text(header, "corporate,{ead},{percent},0.45,{years},{rating}");
    book().asks(&text, "perhaps_percent", &["PD", "units"], json!({"units": {"pd": "percent"}}));
    book().warns(&book().text(header, "corporate,{ead},{pd},0.45,{months},{rating}"), "perhaps_months");
    let text = returns().text("Date,A", "{date},{percent}");
    returns().asks(&text, "returns_in_percent", &["per cent"], json!({"units": {"*": "percent"}}));
}

#[test]
fn an_unknown_unit_is_not_dropped_in_silence() {
    history().warns(&history().text("Date,Amount (lakh)", "{date},{amount}"), "unknown_unit");
    book().warns(&book().text("Class,EAD,PD,LGD,Maturity (fortnights)", "bank,{ead},{pd},0.45,26"), "unknown_unit");
    let mixed = history().text("Date,Amount,Unit", "{date},{amount},thousands") + "2023-12-30,5,millions\n";
    history().warns(&mixed, "units_by_row");
    let text = "Equity,Daily volatility,Debt,Rate,Horizon\n300,0.025,600,0.03,1\n";
    assert!(warnings(&report("merton", &json!({"firms": {"text": text}}))).contains(&"unknown_unit"));
}
