//! Bad cells are told at once; the user's choices settle them, and the report says what was done.

use serde_json::json;

use super::twins::*;
use crate::{command::tailcap, support::*};

fn with_bad_rows() -> String {
    register().clean().replacen('\n', "\n2019-01-02,n/a\n\n2019-02-31,5\n2019-03-01,\n", 1)
}

#[test]
fn all_bad_cells_are_listed_at_once() {
    let error = register().run(json!({"text": with_bad_rows()})).unwrap_err().to_string();
    assert!(["Line 2,", "Line 4,", "Line 5,", "leave_out"].iter().all(|words| error.contains(words)), "{error}");
}

#[test]
fn rows_left_out_stand_in_the_report() {
    for (choice, warning) in
        [(json!({"bad_rows": "leave_out"}), "bad_rows_left_out"), (json!({"leave_out": [2, 4, 5]}), "rows_left_out")]
    {
        let found = register().assert_same(with(json!({"text": with_bad_rows()}), choice), &[warning]);
        assert_eq!(at(&found, "tables.0.left_out.0.lines"), &json!([2, 4, 5]));
    }
}

#[test]
fn lines_are_the_files_own_at_any_size() {
    let text =
        format!("Losses\n\ndate,note,amount\n{}2020-01-01,,n/a\n", "2020-01-01,\"two\nlines\",5\n".repeat(40_000));
    assert!(register().run(json!({"text": text})).unwrap_err().message().starts_with("Line 80004,"));
    let kept = json!({"text": "date\tamount\n2020-01-01\t5\n2020-01-02\t-1\n", "lines": [[2, 10], [3, 500]]});
    assert!(register().run(kept).unwrap_err().message().starts_with("Line 500,"));
}

#[test]
fn an_unknown_label_is_told_and_mapped_once() {
    let text = book().clean().replace("corporate", "SME");
    assert_eq!(book().run(json!({"text": text})).unwrap_err().to_string().matches("Line").count(), 1);
    book().asks(&text, "unknown_label", &["SME", "labels"], json!({"labels": {"class": {"sme": "corporate"}}}));
}

#[test]
fn a_recovery_is_netted_and_a_cell_divided_only_on_request() {
    let text = "date,business line,event type,amount,recovery\n2020-01-05,Retail,Fraud,100,40\n2020-06-05,Retail,IT,50,\n\
                2020-12-25,Retail,Fraud,30,10\n";
    let fit = |columns| register().run(json!({"text": text, "columns": columns})).unwrap();
    assert_near(&fit(json!({})), "result.mean_loss", 60.0, 1e-12);
    let found = fit(json!({"recovery": "recovery", "subcell": "event type"}));
    assert_near(&found, "result.mean_loss", 130.0 / 3.0, 1e-12);
    assert!(found["result"].to_string().contains("Retail × Fraud"));
}

#[test]
fn a_pile_over_a_round_amount_suggests_a_threshold() {
    let mut draws = Draws::new(3);
    let losses: Vec<f64> = (0..900).map(|_| (9.0 + 1.5 * draws.normal()).exp().round()).collect();
    let warns = |least: f64| {
        let rows: Vec<_> = losses.iter().filter(|&&loss| loss >= least).map(|loss| json!({"amount": loss})).collect();
        warnings(&register().run(json!(rows)).unwrap()).contains(&"threshold_suspected")
    };
    assert!(warns(10_000.0) && !warns(0.0));
}

#[test]
fn the_command_prints_the_mapping() {
    let model =
        history().model(json!({"text": history().text("Date,Gross loss (€000),Net loss", "{date},{amount},1")}));
    let text = String::from_utf8(tailcap(&["run", "-"], &model.to_string()).stdout).unwrap();
    assert!(text.contains("amount ← “Gross loss (€000)”, in thousands, EUR, rather than “Net loss”"), "{text}");
}

#[test]
fn a_model_keeps_how_its_rows_were_imported() {
    let read = register().run(json!({"text": with_bad_rows(), "bad_rows": "leave_out"})).unwrap();
    let import =
        json!({"settings": {"bad_rows": "leave_out"}, "mapping": read["tables"][0], "warnings": [read["warnings"][0]]});
    let model = with(
        register().model(json!({"text": register().clean()})),
        json!({"imports": {"analysis.loss_fit.losses": import}}),
    );
    let again = try_text(&model.to_string()).unwrap();
    assert_eq!((&again["tables"], &again["warnings"]), (&read["tables"], &read["warnings"]));
}
