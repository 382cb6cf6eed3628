//! Errors and warnings: a code and its arguments, which the page can put into any language.

use std::{collections::BTreeMap, fmt, sync::LazyLock};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

static ENGLISH: LazyLock<BTreeMap<String, String>> =
    LazyLock::new(|| serde_json::from_str(include_str!("messages/en.json")).unwrap_or_default());

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A value that fills a placeholder of a message.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum Argument {
    Number(f64),
    Text(String),
}

impl From<f64> for Argument {
    fn from(value: f64) -> Self {
        if value.is_finite() { Self::Number(value) } else { Self::Text(value.to_string()) }
    }
}

impl From<usize> for Argument {
    fn from(value: usize) -> Self {
        Self::Number(value as f64)
    }
}

impl From<&str> for Argument {
    /// Text may come from a file, so it is cut to a length that a sentence can hold.
    fn from(text: &str) -> Self {
        match text.char_indices().nth(300) {
            Some((end, _)) => Self::Text(format!("{}…", &text[..end])),
            None => Self::Text(text.to_owned()),
        }
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl Argument {
    fn render(&self, style: &str) -> String {
        match (self, style) {
            (Self::Text(text), _) => text.clone(),
            (Self::Number(value), "percent") => format!("{}%", grouped(value * 100.0, 10)),
            (Self::Number(value), "plain") => value.to_string(),
            (Self::Number(value), _) => grouped(*value, 10),
        }
    }
}

pub(crate) fn significant(value: f64, digits: usize) -> f64 {
    format!("{:.*e}", digits - 1, value + 0.0).parse().unwrap_or(value)
}

/// To at most `digits` significant digits, with thousands marks.
pub(crate) fn grouped(value: f64, digits: usize) -> String {
    let rounded = significant(value, digits);
    if rounded != 0.0 && !(1e-6..1e15).contains(&rounded.abs()) {
        return format!("{rounded:e}");
    }
    let mut text = rounded.to_string();
    let mut end = text.find('.').unwrap_or(text.len());
    while end > 3 + usize::from(rounded < 0.0) {
        end -= 3;
        text.insert(end, ',');
    }
    text
}

/// Something the reader should know, in English and as a code with arguments.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub(crate) struct Message {
    pub code: &'static str,
    pub message: String,
    pub args: BTreeMap<&'static str, Argument>,
}

impl Message {
    /// A `key` such as `trend.counts` is one of several sentences of a code. The part after the dot is its `variant`.
    pub fn new(key: &'static str, mut args: BTreeMap<&'static str, Argument>) -> Self {
        let mut rest = ENGLISH.get(key).map_or(key, String::as_str);
        let (code, variant) = key.split_once('.').map_or((key, None), |(code, variant)| (code, Some(variant)));
        args.extend(variant.map(|variant| ("variant", variant.into())));
        let mut message = String::new();
        while let Some((before, after)) = rest.split_once('{')
            && let Some((placeholder, after)) = after.split_once('}')
        {
            let (name, style) = placeholder.split_once(':').unwrap_or((placeholder, ""));
            debug_assert!(args.contains_key(name), "{code} lacks {name}");
            message += before;
            message += &args.get(name).map(|argument| argument.render(style)).unwrap_or_default();
            rest = after;
        }
        Self { code, message: message + rest, args }
    }

    /// Of its sentence.
    pub fn key(&self) -> String {
        match self.args.get("variant") {
            Some(Argument::Text(variant)) => format!("{}.{variant}", self.code),
            _ => self.code.to_owned(),
        }
    }

    /// A message that a model kept, if this version knows its code and it has every argument.
    pub fn recalled(code: &str, kept: &BTreeMap<String, Argument>) -> Option<Self> {
        let (code, sentence) = ENGLISH.get_key_value(code)?;
        let names =
            sentence.split(['{', '}']).skip(1).step_by(2).filter_map(|placeholder| placeholder.split(':').next());
        let message = Self::new(code, names.map(|name| Some((name, kept.get(name)?.clone()))).collect::<Option<_>>()?);
        let place = (code != "in_table").then(|| Self::recalled("in_table", kept)).flatten();
        Some(if let Some(place) = place { message.after(place) } else { message })
    }

    /// This message behind another that says where. It keeps its code and gains the other's arguments.
    pub fn after(mut self, place: Self) -> Self {
        self.message = format!("{} {}", place.message, self.message);
        self.args.extend(place.args);
        self
    }
}

/// `message!("too_many", count = 300, limit = 200)`; the sentences are in `messages/`.
macro_rules! message {
    ($code:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message::new(
            $code,
            std::collections::BTreeMap::from([$((stringify!($name), $crate::message::Argument::from($value))),*]),
        )
    };
}
pub(crate) use message;

/// Why a model was refused: a code, the path of the field, and a sentence that says what to change.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "Refusal")]
pub struct Error {
    path: String,
    #[serde(flatten)]
    reason: Message,
    /// Where a table has more than one fault, the rest of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    others: Vec<Error>,
}

impl Error {
    pub(crate) fn new(path: impl Into<String>, reason: Message) -> Self {
        Self { path: path.into(), reason, others: Vec::new() }
    }

    pub(crate) fn with_others(self, others: Vec<Self>) -> Self {
        Self { others, ..self }
    }

    /// The same fault, of a model that stands at `place` in a project.
    #[cfg(feature = "cli")]
    pub(crate) fn under(self, place: &str) -> Self {
        let path = if self.path.is_empty() { place.to_owned() } else { format!("{place}.{}", self.path) };
        Self { path, reason: self.reason, others: self.others.into_iter().map(|other| other.under(place)).collect() }
    }

    pub(crate) fn into_reason(self) -> Message {
        self.reason
    }

    /// A stable name for the kind of fault, such as `unknown_field`.
    pub fn code(&self) -> &str {
        self.reason.code
    }

    /// The field at fault, such as `analysis.lda.cells[0].severity.lognormal.sigma`. Empty for the whole model.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What to change, in English.
    pub fn message(&self) -> &str {
        &self.reason.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.as_str() {
            "" => out.write_str(self.message())?,
            path => write!(out, "{path}: {}", self.message())?,
        }
        self.others.iter().try_for_each(|other| match other.path == self.path {
            true => write!(out, "\n{}", other.message()),
            false => write!(out, "\n{other}"),
        })
    }
}

impl std::error::Error for Error {}
