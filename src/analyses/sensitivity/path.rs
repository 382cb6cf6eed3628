//! Places in JSON, written as `cells[0].frequency.poisson.mean`. `[*]` stands for every item of a list.

use serde_json::Value;

pub const EVERY: &str = "[*]";

/// JSON Pointers to what `path` names. A key may itself hold dots, as an asset's name does.
pub fn resolve(value: &Value, path: &str) -> Vec<String> {
    let path = path.strip_prefix('.').unwrap_or(path);
    let under = |step: String, child: &Value, rest: &str| {
        resolve(child, rest).into_iter().map(|pointer| format!("/{step}{pointer}")).collect::<Vec<_>>()
    };
    match value {
        _ if path.is_empty() => vec![String::new()],
        Value::Object(fields) => {
            let found = fields.iter().filter_map(|(key, child)| {
                let rest =
                    path.strip_prefix(key.as_str()).filter(|rest| rest.is_empty() || rest.starts_with(['.', '[']))?;
                Some(under(key.replace('~', "~0").replace('/', "~1"), child, rest))
            });
            found.into_iter().find(|pointers| !pointers.is_empty()).unwrap_or_default()
        }
        Value::Array(items) => {
            let bracketed = path.strip_prefix('[').and_then(|rest| rest.split_once(']'));
            let (index, rest) = bracketed.unwrap_or_else(|| path.split_at(path.find(['.', '[']).unwrap_or(path.len())));
            let named = items.iter().enumerate().filter(|(place, _)| index == "*" || index.parse() == Ok(*place));
            named.flat_map(|(place, item)| under(place.to_string(), item, rest)).collect()
        }
        _ => Vec::new(),
    }
}
