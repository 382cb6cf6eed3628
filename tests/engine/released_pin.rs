//! A pin: what is kept of a report, and how a later report differs from it.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const TOLERANCE: f64 = 1e-9;
/// What rounding leaves of a zero.
const NOISE: f64 = 1e-14;
/// A longer series is kept as a digest, with a sample of this size.
const SAMPLE: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Hold {
    Figures,
    Bits,
}

#[derive(Deserialize)]
pub struct Pin {
    pub warnings: Vec<String>,
    /// By path. `levels[].var` has the VaR of every level, in order.
    pub fields: BTreeMap<String, Field>,
}

#[derive(Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Field {
    Whole(Vec<Value>),
    Digest {
        count: usize,
        types: BTreeSet<String>,
        sample: Vec<Value>,
        /// Of the numbers and of their sizes, weighted by place so that order counts.
        sums: [f64; 2],
        /// Of all that is held exactly: text, flags and nulls, and numbers if they are held to the bit.
        hash: String,
    },
}

impl Pin {
    pub fn of(report: &Value, hold: Hold) -> Self {
        let mut leaves = BTreeMap::new();
        gather(&report["result"], "", &mut leaves);
        let field = |(path, values): (&String, &Vec<&Value>)| {
            // Pinning again judges each of these by its own error, so none may be left out.
            let is_whole = values.len() <= SAMPLE || has_error(path, &leaves) && !is_illustration(path);
            (path.clone(), Field::of(values, is_whole, hold))
        };
        let warnings = crate::support::warnings(report).into_iter().map(str::to_owned).collect();
        Self { warnings, fields: leaves.iter().map(field).collect() }
    }

    /// A line to a field, for the sake of diffs.
    pub fn to_text(&self) -> String {
        let lines: Vec<_> =
            self.fields.iter().map(|(path, field)| format!("{}:{}", json!(path), json!(field))).collect();
        format!("{{\"warnings\":{},\"fields\":{{\n{}\n}}}}\n", json!(self.warnings), lines.join(",\n"))
    }

    /// What no later release may do: change a warning, drop a field or change its type.
    pub fn breaches(&self, found: &Self) -> Vec<String> {
        let warnings = (self.warnings != found.warnings)
            .then(|| format!("the warnings were {:?}, and are {:?}", self.warnings, found.warnings));
        let fields = self.fields.iter().filter_map(|(path, old)| match found.fields.get(path) {
            None => Some(format!("{path} is gone")),
            Some(new) if new.types() != old.types() => {
                Some(format!("{path} was {:?}, and is {:?}", old.types(), new.types()))
            }
            Some(_) => None,
        });
        warnings.into_iter().chain(fields).collect()
    }

    /// The paths of the fields whose values have changed.
    pub fn moved(&self, found: &Self, hold: Hold) -> Vec<&str> {
        let differs = |path: &str, old: &Field| match (found.fields.get(path), hold) {
            (None, _) => false,
            (Some(new), Hold::Bits) => old != new,
            (Some(new), Hold::Figures) => !old.is_near(new),
        };
        self.fields.iter().filter(|(path, old)| differs(path, old)).map(|(path, _)| path.as_str()).collect()
    }

    pub fn describe_move(&self, found: &Self, path: &str) -> String {
        format!("{path} was {}, and is {}", json!(self.fields[path]), json!(found.fields[path]))
    }
}

impl Field {
    fn of(values: &[&Value], is_whole: bool, hold: Hold) -> Self {
        let keep = |number: f64| if hold == Hold::Bits { number } else { format!("{number:.10e}").parse().unwrap() };
        let kept = |value: &Value| value.as_f64().filter(|_| value.is_f64()).map_or(value.clone(), |x| keep(x).into());
        if is_whole {
            return Self::Whole(values.iter().copied().map(kept).collect());
        }
        let count = values.len();
        let terms =
            values.iter().enumerate().filter_map(|(place, value)| Some(value.as_f64()? * (count + place) as f64));
        let exact =
            |value: &&Value| if value.is_number() && hold == Hold::Figures { json!(0) } else { (*value).clone() };
        Self::Digest {
            count,
            types: types(values.iter().copied()),
            sample: (0..SAMPLE).map(|step| kept(values[step * (count - 1) / (SAMPLE - 1)])).collect(),
            sums: [keep(terms.clone().sum()), keep(terms.map(f64::abs).sum())],
            hash: hash(values.iter().map(exact).collect::<Value>().to_string().as_bytes()),
        }
    }

    fn types(&self) -> BTreeSet<String> {
        match self {
            Self::Whole(values) => types(values.iter()),
            Self::Digest { types, .. } => types.clone(),
        }
    }

    fn is_near(&self, other: &Self) -> bool {
        let all_near = |old: &[Value], new: &[Value]| {
            let near = |(old, new): (&Value, &Value)| match old.as_f64().zip(new.as_f64()) {
                Some((old, new)) => is_within(old, new, 0.0),
                None => old == new,
            };
            old.len() == new.len() && old.iter().zip(new).all(near)
        };
        match (self, other) {
            (Self::Whole(old), Self::Whole(new)) => all_near(old, new),
            (
                Self::Digest { sample, sums, hash, .. },
                Self::Digest { sample: new_sample, sums: new_sums, hash: new_hash, .. },
            ) => {
                let sums_agree =
                    sums.iter().zip(new_sums).all(|(old, new)| (new - old).abs() <= TOLERANCE * sums[1] + NOISE);
                hash == new_hash && sums_agree && all_near(sample, new_sample)
            }
            _ => false,
        }
    }
}

pub fn is_within(old: f64, new: f64, error: f64) -> bool {
    (new - old).abs() <= error + TOLERANCE * old.abs() + NOISE
}

/// Series that are there to be drawn. Their length, too, may follow the stream or the grid.
pub fn is_illustration(path: &str) -> bool {
    path.split(['.', '[']).any(|step| ["charts", "convergence", "sample_years"].contains(&step))
}

/// Whether the path is that of a figure with a stated error, of that error, or of a bootstrap's interval.
pub fn has_error<T>(path: &str, fields: &BTreeMap<String, T>) -> bool {
    let figure = path.strip_suffix("_error").unwrap_or(path);
    path.ends_with("_interval[]") || fields.contains_key(figure) && fields.contains_key(&format!("{figure}_error"))
}

/// FNV-1a. The standard library's hash may change between releases.
pub fn hash(bytes: &[u8]) -> String {
    let step = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

fn gather<'a>(value: &'a Value, path: &str, leaves: &mut BTreeMap<String, Vec<&'a Value>>) {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            for (key, field) in fields {
                gather(field, format!("{path}.{key}").trim_start_matches('.'), leaves);
            }
        }
        Value::Array(items) if !items.is_empty() => {
            items.iter().for_each(|item| gather(item, &format!("{path}[]"), leaves))
        }
        _ => leaves.entry(path.to_owned()).or_default().push(value),
    }
}

fn types<'a>(values: impl Iterator<Item = &'a Value>) -> BTreeSet<String> {
    let name = |value: &Value| match value {
        Value::Null => "null",
        Value::Bool(_) => "flag",
        Value::Number(_) => "number",
        Value::String(_) => "text",
        Value::Array(_) => "list",
        Value::Object(_) => "object",
    };
    values.map(|value| name(value).to_owned()).collect()
}

pub fn pin_of(result: Value, hold: Hold) -> Pin {
    let text = Pin::of(&json!({"result": result, "warnings": []}), hold).to_text();
    serde_json::from_str(&text).unwrap()
}

#[test]
fn a_field_may_be_added_but_not_dropped_or_retyped() {
    let pin = pin_of(json!({"levels": [{"var": 1.5}]}), Hold::Figures);
    let breaches = |result| pin.breaches(&pin_of(result, Hold::Figures));
    assert!(breaches(json!({"levels": [{"var": 1.5, "es": 2}], "more": true})).is_empty());
    assert_eq!(breaches(json!({"levels": [{"es": 1.5}]})), ["levels[].var is gone"]);
    assert_eq!(breaches(json!({"levels": [{"var": "1.5"}]})).len(), 1);
    let warned = json!({"result": {"levels": [{"var": 1.5}]}, "warnings": [{"code": "new"}]});
    assert_eq!(pin.breaches(&Pin::of(&warned, Hold::Figures)).len(), 1);
}

#[test]
fn a_digest_notices_a_change_outside_its_sample() {
    let series: Vec<f64> = (1..=100).map(f64::from).collect();
    let is_noticed = |hold, change: fn(&mut [f64])| {
        let mut changed = series.clone();
        change(&mut changed);
        pin_of(json!({"x": series}), hold).moved(&pin_of(json!({"x": changed}), hold), hold) == ["x[]"]
    };
    assert!(is_noticed(Hold::Figures, |x| x[50] += 1e-4) && is_noticed(Hold::Figures, |x| x.swap(50, 51)));
    assert!(!is_noticed(Hold::Figures, |x| x[50] = x[50].next_up()));
    assert!(is_noticed(Hold::Bits, |x| x[50] = x[50].next_up()));
}
