//! Every figure of a result as text, under the summary. Figures become lines and lists become tables; series that
//! exist only to be drawn are left out.

use serde_json::{Map, Value};

use super::summary::{label, number, with_error};

/// Keys that hold chart series or working, wherever they stand.
const FOR_CHARTS: [&str; 6] = ["charts", "classes", "sample_years", "convergence", "working", "grid"];
const MOST_ROWS: usize = 60;
const MOST_COLUMNS: usize = 8;
const MOST_IN_A_LINE: usize = 12;

pub fn of(result: &Value) -> Vec<String> {
    let mut lines = Vec::new();
    result.as_object().inspect(|result| section(result, "", &mut lines));
    lines
}

fn section(object: &Map<String, Value>, heading: &str, lines: &mut Vec<String>) {
    let figures = figures(object, "");
    if !figures.is_empty() {
        lines.extend([String::new()].into_iter().chain((!heading.is_empty()).then(|| heading.to_owned())));
        let width = figures.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
        lines.extend(figures.iter().map(|(name, text)| format!("  {name:width$}  {text}")));
    }
    for (key, value) in shown(object) {
        let heading = if heading.is_empty() { label(key) } else { format!("{heading}: {}", label(key)) };
        match value {
            Value::Object(inner) => section(inner, &heading, lines),
            Value::Array(items) if items.first().is_some_and(|item| item.is_object() || item.is_array()) => {
                lines.extend([String::new(), heading]);
                table(&items.iter().flat_map(rows).collect::<Vec<_>>(), lines);
            }
            _ => {}
        }
    }
}

fn shown(object: &Map<String, Value>) -> impl Iterator<Item = (&String, &Value)> {
    let is_error = |key: &str| key.strip_suffix("_error").is_some_and(|figure| object.contains_key(figure));
    // A fitted family has its parameters both beside its criteria and gathered under one key.
    let is_repeat = |key: &str| key == "parameters" && object.contains_key("aic");
    object.iter().filter(move |(key, _)| !FOR_CHARTS.contains(&key.as_str()) && !is_error(key) && !is_repeat(key))
}

type Row = Vec<(String, String)>;

/// The plain values of an object, each with its error if it has one.
fn figures(object: &Map<String, Value>, prefix: &str) -> Row {
    let figure = |(key, value): (&String, &Value)| {
        let text = match (value, object.get(&format!("{key}_error")).and_then(Value::as_f64)) {
            (Value::Null, _) if !matches!(key.as_str(), "es" | "expected_loss") => return None,
            (Value::String(text), _) if text.is_empty() => return None,
            (Value::Number(level), _) if key == "level" => format!("{}%", number(level.as_f64()? * 100.0, 9)),
            (Value::Number(whole), _) if key == "seed" || key.ends_with("year") => whole.to_string(),
            (Value::Number(value), Some(error)) => with_error(value.as_f64()?, error),
            _ => plain(value)?,
        };
        Some((label(&format!("{prefix}{key}")), text))
    };
    shown(object).filter_map(figure).collect()
}

fn plain(value: &Value) -> Option<String> {
    Some(match value {
        Value::Null => "none".to_owned(),
        Value::Bool(yes) => (if *yes { "yes" } else { "no" }).to_owned(),
        Value::Number(value) => number(value.as_f64()?, 6),
        Value::String(text) => text.clone(),
        Value::Array(items) if !items.is_empty() && !items[0].is_array() => {
            let first: Option<Vec<String>> = items.iter().take(MOST_IN_A_LINE).map(plain).collect();
            first?.join("  ") + if items.len() > MOST_IN_A_LINE { " …" } else { "" }
        }
        Value::Array(_) | Value::Object(_) => return None,
    })
}

/// The rows of one list item: one for each of its levels, if it has any.
fn rows(item: &Value) -> Vec<Row> {
    let Some(object) = item.as_object() else {
        let entries = item.as_array().into_iter().flatten().enumerate();
        return vec![entries.filter_map(|(index, entry)| Some(((index + 1).to_string(), plain(entry)?))).collect()];
    };
    let mut own = figures(object, "");
    for (key, inner) in shown(object).filter_map(|(key, value)| Some((key, value.as_object()?))) {
        own.extend(figures(inner, &format!("{key}_")));
    }
    match object.get("levels").and_then(Value::as_array) {
        Some(levels) => levels.iter().flat_map(rows).map(|level| [&own[..own.len().min(2)], &level].concat()).collect(),
        None => vec![own],
    }
}

fn table(rows: &[Row], lines: &mut Vec<String>) {
    let (shown, mut headers) = (&rows[..rows.len().min(MOST_ROWS)], Vec::new());
    for (name, _) in shown.iter().flatten() {
        if !headers.contains(&name) && headers.len() < MOST_COLUMNS {
            headers.push(name);
        }
    }
    let entry = |row: &Row, header: &String| row.iter().find(|(name, _)| name == header).map(|(_, text)| text.clone());
    let mut texts: Vec<Vec<String>> = vec![headers.iter().map(|&header| header.clone()).collect()];
    texts.extend(shown.iter().map(|row| headers.iter().map(|header| entry(row, header).unwrap_or_default()).collect()));
    let width = |column: usize| texts.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..headers.len()).map(width).collect();
    let align = |(column, (text, &width)): (usize, (&String, &usize))| match column {
        0 => format!("  {text:<width$}"),
        _ => format!("  {text:>width$}"),
    };
    lines.extend(texts.iter().map(|row| row.iter().zip(&widths).enumerate().map(align).collect::<String>()));
    if rows.len() > shown.len() {
        lines.push(format!("  … and {} more", rows.len() - shown.len()));
    }
}
