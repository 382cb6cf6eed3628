//! Rows with one `issuer` are one obligor.

use crate::{analysis::Context, message::message, table::Rows};

/// Each row's name, and the first row of its obligor.
pub fn read(rows: &Rows, context: &Context<'_>) -> (Vec<String>, Vec<usize>) {
    let issuers: Vec<String> = rows.texts("issuer").collect();
    let names: Vec<String> = match rows.has("name") {
        true => rows.names().collect(),
        false => {
            rows.names().zip(&issuers).map(|(number, own)| if own.is_empty() { number } else { own.clone() }).collect()
        }
    };
    let namesakes = rows.leaders("name");
    let is_unsaid =
        |&row: &usize| namesakes[row] != row && (issuers[row].is_empty() || issuers[namesakes[row]].is_empty());
    let repeated: Vec<usize> = (0..rows.len()).filter(is_unsaid).collect();
    context.warn_all(
        repeated.first().map(|&row| message!("repeated_name.obligor", name = &names[row], count = repeated.len())),
    );
    (names, rows.leaders("issuer"))
}
