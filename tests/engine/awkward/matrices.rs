//! Transition matrices and forward rates, as they are printed.

use serde_json::{Value, json};

use crate::support::*;

fn lifetime(matrix: &Value) -> Result<Value, tailcap::Error> {
    let scenarios = json!([{"name": "Base", "weight": 1, "shocks": [0]}]);
    let inputs = json!({"loading": 0.3, "convergence": 0.5, "years": 3, "scenarios": scenarios});
    try_report("lifetime_pd", &with(inputs, json!({"point_in_time": matrix, "long_run": matrix})))
}

#[test]
fn a_matrix_in_any_printed_form() {
    let clean = lifetime(&json!({"ratings": ["A", "B", "D"], "rows": [[0.9, 0.08, 0.02], [0.05, 0.85, 0.1]]})).unwrap();
    let text = |text: &str| json!({"text": text});
    for (matrix, is_shared) in [
        (text("Matrice a un anno (%)\n\nDa/A;A;B;Default\nA;90,0;8;2\nB;5;85;10\n"), false),
        (text("Rating,Issuers,A,B,D,Total,Remarks\nA,1200,90,8,2,100,checked\nB,400,5,85,10,100,checked\n"), false),
        (text("a,b,d,from\n0.9,0.08,0.02,A\n0.05,0.85,0.1,B\n"), false),
        (text("From,A,B,D\n,-,-,-\nA,90%,8%,2%\nB,5%,85%,10%\nD,0%,0%,100%\n"), false),
        (text("From,A,B,WR,Default\nA,81,7.2,10,1.8\nB,4,68,20,8\n"), true),
        (text("From,NR,A,B,D\nA,10,81,7.2,1.8\nB,20,4,68,8\n"), true),
        (json!({"ratings": ["A", "B", "D", "NR"], "rows": [[0.81, 0.072, 0.018, 0.1], [0.04, 0.68, 0.08, 0.2]]}), true),
    ] {
        let found = lifetime(&matrix).unwrap_or_else(|error| panic!("{matrix}: {error}"));
        for figure in ["result.weighted.cumulative_pd.A.2", "result.weighted.cumulative_pd.B.0"] {
            assert_near(&found, figure, number(&clean, figure), 1e-12);
        }
        assert_eq!(warnings(&found).contains(&"withdrawn_shared"), is_shared, "{matrix}");
    }
}

#[test]
fn every_bad_cell_of_a_matrix_is_named() {
    let error = lifetime(&json!({"text": "From,A,B,D\nA,90,eight,2\nB,5,85,#REF!\n"})).unwrap_err().to_string();
    assert!(error.contains("Line 2, column “B”") && error.contains("Line 3, column “D”"), "{error}");
}

#[test]
fn forward_rates_from_a_table() {
    let inputs = example("credit_metrics", "two-bonds");
    let from_table = |header: &str, scale: f64| {
        let row = |(rating, rates): (&String, &Value)| {
            let rates = rates.as_array().unwrap().iter().map(|rate| format!(",{:.4}", scale * rate.as_f64().unwrap()));
            format!("\n{rating}{}", rates.collect::<String>())
        };
        let text =
            header.to_owned() + &inputs["forward_rates"].as_object().unwrap().iter().map(row).collect::<String>();
        try_report("credit_metrics", &with(inputs.clone(), json!({"forward_rates": {"text": text}})))
    };
    let mean = number(&result("credit_metrics", &inputs), "mean");
    for (header, scale) in
        [("Rating,1,2,3,4", 1.0), ("Category,Year 1,Year 2,Year 3,Year 4", 100.0), ("(bps),1Y,2Y,3Y,4Y", 1e4)]
    {
        assert_near(&from_table(header, scale).unwrap(), "result.mean", mean, 1e-12);
    }
    assert_eq!(from_table("Rating,1Y,2Y,5Y,10Y", 1.0).unwrap_err().code(), "rates_not_yearly");
}
