//! Each spelling of a table gives the clean file's result, and each fault names its line.

use std::{fs, path::Path};

use serde_json::{Value, json};

use crate::{refusals::survives_awkward_values, support::*};

const CLEAN: &str = "date,cell,amount\n2020-01-31,Città,1234.5\n2021-03-04,Città,56000\n2023-12-25,Furto,789.25\n";
const ITALIAN: &str = "Perdite;;\r\n;;\r\nData;Cella;Importo (€)\r\n31/01/2020;Città;1.234,50 €\r\n04/03/2021;Città;56.000,00 €\r\n\
     25/12/2023;Furto;789,25 €\r\n";

fn fit(table: Value) -> Value {
    json!({"losses": table, "bootstrap": {"replicates": 0}})
}

/// Runs a model that names `file`, with the model saved as `name` in the tests' scratch folder.
fn from_file(name: &str, file: &Path, settings: Value) -> Result<Value, tailcap::Error> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.json"));
    let model = json!({"format": 1, "analysis": {"loss_fit": fit(with(json!({"file": file}), settings))}});
    fs::write(&path, model.to_string()).unwrap();
    Ok(serde_json::to_value(tailcap::run(&tailcap::Model::from_file(path)?)?).unwrap())
}

fn from_bytes(name: &str, bytes: &[u8]) -> Result<Value, tailcap::Error> {
    fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), bytes).unwrap();
    from_file(name, Path::new(name), json!({}))
}

/// A backtest gives back the dates and the signed numbers that it read.
fn read(table: Value) -> Value {
    let charts = result("backtest", &json!({"days": table}))["charts"].take();
    json!([charts["dates"], charts["pnl"]])
}

#[test]
fn layouts_and_separators() {
    let clean = result("loss_fit", &fit(json!({"text": CLEAN})));
    assert_near(&clean, "mean_loss", 19_341.25, 1e-12);
    for text in [
        ITALIAN.to_owned(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " | "),
        CLEAN.replace(',', "   "),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace('\n', ",\n\n"),
        CLEAN.replace("56000", "\"56,000.00\""),
        CLEAN.replace("date,cell,amount", " Loss date , CELL ,Gross loss (EUR)"),
        format!("sep=,\n{CLEAN}"),
        format!("Losses, by event\nPrinted,2024-01-31\n\n{CLEAN}"),
    ] {
        assert!(result("loss_fit", &fit(json!({"text": text}))) == clean, "{text}");
    }
    for last in ["Total,,58023.75", ",Totale,58023.75", "\nSource: the ledger", "date,cell,amount"] {
        let found = report("loss_fit", &fit(json!({"text": format!("{CLEAN}{last}\n")})));
        assert!(found["result"] == clean && warnings(&found).contains(&"rows_skipped"), "{last}");
    }
}

#[test]
fn encodings() {
    let clean = result("loss_fit", &fit(json!({"text": CLEAN})));
    let marked = format!("\u{feff}{ITALIAN}");
    for (name, bytes) in [
        ("utf-8.csv", marked.as_bytes().to_vec()),
        ("utf-16-le.csv", marked.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("utf-16-be.csv", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("utf-16-unmarked.csv", ITALIAN.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("windows-1252.csv", encoding_rs::WINDOWS_1252.encode(ITALIAN).0.into_owned()),
    ] {
        assert!(from_bytes(name, &bytes).unwrap()["result"] == clean, "{name}");
    }
}

#[test]
fn workbooks() {
    let open = |name: &str, settings: Value| {
        from_file(name, &Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/tables").join(name), settings)
    };
    let clean = open("register.csv", json!({})).unwrap();
    assert_near(&clean, "result.mean_loss", 888_625.25 / 39.0, 1e-12);
    for name in ["register.xlsx", "register.xls", "register.ods"] {
        assert!(open(name, json!({})).unwrap()["result"] == clean["result"], "{name}");
    }
    assert_eq!(open("register.xlsx", json!({"sheet": "Other"})).unwrap_err().path(), "analysis.loss_fit.losses.sheet");
    assert_eq!(from_bytes("cut.xlsx", b"PK\x03\x04 and no more").unwrap_err().code(), "damaged_workbook");
}

#[test]
fn numbers() {
    for (text, wanted) in [
        ("1,234,567.5", 1_234_567.5),
        ("1.234.567,5", 1_234_567.5),
        ("1\u{a0}234,5", 1234.5),
        ("1'234.50 CHF", 1234.5),
        ("12,34,567", 1_234_567.0),
        ("($1,234.50)", -1234.5),
        ("−€ 12,5", -12.5),
        ("12.5-", -12.5),
        ("1200,-", 1200.0),
        ("1,5E+03", 1500.0),
        ("0.125", 0.125),
        ("2,5%", 0.025),
    ] {
        assert_eq!(read(json!({"text": format!("pnl;var\n{text};1\n")}))[1], json!([wanted]), "{text}");
    }
}

#[test]
fn dates() {
    for text in [
        "2024-01-31",
        "31/01/2024",
        "1/31/24",
        "31.01.2024 10.30.00",
        "2024-01-31T10:30:00Z",
        "20240131",
        "45322",
        "31-Jan-24",
        "Wednesday, January 31st, 2024",
        "31 gennaio 2024",
    ] {
        assert_eq!(read(json!({"text": format!("date;pnl;var\n{text};1;1\n")}))[0], json!(["2024-01-31"]), "{text}");
    }
}

#[test]
fn a_doubt_is_settled_by_the_column_or_by_a_setting() {
    let doubtful = json!({"text": "date;pnl;var\n03/04/2020;1.234;1\n"});
    let day_first = with(doubtful.clone(), json!({"dates": "day_first"}));
    assert_refused("backtest", &json!({"days": doubtful}), "ambiguous_dates", "days");
    assert_refused("backtest", &json!({"days": day_first}), "ambiguous_decimal", "days");
    assert_eq!(read(with(day_first, json!({"decimal": "comma"}))), json!([["2020-04-03"], [1234.0]]));
    let settled = json!({"text": "date;pnl;var\n03/04/2020;1.234;1\n03/14/2020;0.5;1\n"});
    assert_eq!(read(settled), json!([["2020-03-04", "2020-03-14"], [1.234, 0.5]]));

    let two = json!({"text": "Actual P&L,Clean P&L,VaR\n1,2,3\n"});
    assert_refused("backtest", &json!({"days": two}), "ambiguous_column", "days");
    assert_eq!(read(with(two, json!({"columns": {"pnl": "Clean P&L"}})))[1], json!([2.0]));
}

#[test]
fn a_header_that_only_resembles_a_column_is_not_taken_for_it() {
    assert_refused("loss_fit", &fit(json!({"text": "Loss ID;Size\n1;50\n2;70\n3;90\n"})), "missing_column", "losses");
    assert_eq!(read(json!({"text": "day,pnl,1-day VaR\n1,5,10\n"})), json!([null, [5.0]]));
    let text = "date,amount,source\n2024-01-31,5,Extract\n2024-05-31,7,External fraud\n2024-12-31,9,Total\n";
    assert_near(&result("loss_fit", &fit(json!({"text": text}))), "frequency.poisson.mean", 3.0, 0.0);
}

#[test]
fn a_bad_row_is_refused_with_its_line_and_its_text() {
    for (row, code, quoted) in [
        ("15/01/2024;Furto;n/a", "not_number", "n/a"),
        ("15/01/2024;Furto;", "empty_cell", "Importo"),
        ("15/01/2024;Furto;-5", "negative", "-5"),
        ("15/01/2024;Furto;12.5", "mixed_decimal", "12.5"),
        ("15/01/2024;Furto;$12", "mixed_currency", "$12"),
        ("30/02/2024;Furto;12", "not_date", "30/02/2024"),
        ("15/01/2024;Furto;12;5", "too_many_cells", "4 cells"),
        ("15/01/2024;\"Furto;12", "open_quote", "quotation"),
    ] {
        let text = format!("{ITALIAN}{row}\r\n16/01/2024;Furto;1,5\r\n");
        let error = try_report("loss_fit", &fit(json!({"text": text}))).unwrap_err();
        assert_eq!(error.code(), code);
        assert!(error.message().to_lowercase().contains("line 7") && error.message().contains(quoted), "{error}");
    }
}

#[test]
fn what_is_no_table_is_refused() {
    let wide = format!("{}amount\n", "x,".repeat(2000));
    for (table, code, path) in [
        (json!({"text": ""}), "empty_table", "losses"),
        (json!({"text": "date,amount\n"}), "empty_table", "losses"),
        (json!({"text": "date,size\n2024-01-31,5\n"}), "missing_column", "losses"),
        (json!({"text": "Loss ID,Size\n1,50\n2,70\n3,90\n"}), "missing_column", "losses"),
        (json!({"text": wide}), "table_too_large", "losses"),
        (json!([{"amount": 1}, {"amount": null}]), "empty_cell", "losses[1].amount"),
        (json!({"file": "losses.csv"}), "file_out_of_reach", "losses.file"),
        (json!({}), "file_or_text", "losses"),
    ] {
        assert_refused("loss_fit", &fit(table), code, path);
    }
}

#[test]
fn no_cut_or_awkward_setting_panics_the_reader() {
    let text = "Titolo\nData;P&L;VaR\n\"31/01/2020\";(1.234,50 €);5\n4 marzo 2021;−2%;6\nTotale;1;2\n";
    for (place, letter) in text.char_indices() {
        for damaged in [text[..place].to_owned(), format!("{}{}", &text[..place], &text[place + letter.len_utf8()..])] {
            if let Err(error) = try_report("backtest", &json!({"days": {"text": damaged}})) {
                assert_eq!(error.path(), "analysis.backtest.days");
            }
        }
    }
    let table = json!({"text": text, "header_line": 2, "columns": {"pnl": "P&L"}, "decimal": "comma"});
    survives_awkward_values("backtest", &json!({"days": table}));
}
