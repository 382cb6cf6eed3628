//! What reading a table brings up: warnings, questions and bad cells, all gathered before any is raised.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    field::Field,
    message::{Error, Message, message},
    order,
};

/// Of one column. The rows of the rest are still counted.
const MOST_FAULTS: usize = 1000;

/// A doubt that one of the table's settings settles.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Question {
    pub problem: Error,
    /// The keys that lead to the setting, such as `units` and `pd`.
    pub setting: Vec<String>,
    /// Its values. Empty where it is a year or a date.
    pub answers: Vec<String>,
    /// Otherwise the table can be read without an answer, and `problem` becomes a warning.
    pub is_blocking: bool,
}

impl Question {
    pub fn new(problem: Error, setting: &[&str], answers: Vec<String>) -> Self {
        Self { problem, setting: setting.iter().map(|&key| key.to_owned()).collect(), answers, is_blocking: true }
    }

    pub fn optional(self) -> Self {
        Self { is_blocking: false, ..self }
    }

    pub fn is_about_columns(&self) -> bool {
        self.setting.first().is_some_and(|key| key == "columns")
    }
}

/// A bad cell; or all the cells of a column that have one unknown label, or a foreign currency.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct Fault {
    pub problem: Error,
    /// Of the first such cell.
    pub line: usize,
    pub column: String,
    pub text: String,
    pub count: usize,
    /// For an unknown label, the role under `labels` that maps it.
    pub role: Option<String>,
    /// What that label may be mapped to; or the currencies that lack a rate, after the one that is kept.
    pub choices: Vec<String>,
}

impl Fault {
    pub fn new(problem: Error, line: usize, column: String, text: &str) -> Self {
        Self {
            problem,
            line,
            column,
            text: text.chars().take(300).collect(),
            count: 1,
            role: None,
            choices: Vec::new(),
        }
    }
}

#[derive(Default)]
pub struct Findings {
    pub notes: Vec<Message>,
    pub questions: Vec<Question>,
    pub faults: Vec<Fault>,
    /// Counted among the rows of data, in any order, and perhaps more than once.
    pub bad_rows: Vec<u32>,
}

impl Findings {
    pub fn fault(&mut self, row: usize, describe: impl FnOnce() -> Fault) {
        self.bad_rows.push(row as u32);
        self.faults.extend((self.faults.len() < MOST_FAULTS).then(describe));
    }

    pub fn absorb(&mut self, other: Self) {
        self.notes.extend(other.notes);
        // One answer settles the decimal mark, or the order of a date, for the whole table.
        for question in other.questions {
            match self.questions.iter_mut().find(|asked| asked.setting == question.setting) {
                Some(asked) => asked.is_blocking |= question.is_blocking,
                None => self.questions.push(question),
            }
        }
        self.faults.extend(other.faults);
        self.bad_rows.extend(other.bad_rows);
    }

    /// Which of `count` rows have a bad cell. Puts the faults in the order of their lines.
    pub fn mark_bad_rows(&mut self, count: usize) -> Vec<bool> {
        order::by(&mut self.faults, |fault| fault.line as f64);
        let mut is_bad = vec![false; count];
        self.bad_rows.iter().for_each(|&row| is_bad[row as usize] = true);
        is_bad
    }

    /// Every open question and bad cell as one refusal. `cure` is the table's field, if it has settings.
    pub fn refusal(&self, cure: Option<&Field>) -> Option<Error> {
        let questions = self.questions.iter().filter(|question| question.is_blocking).map(|question| &question.problem);
        let mut all = questions.chain(self.faults.iter().take(MOST_FAULTS).map(|fault| &fault.problem)).cloned();
        let first = all.next()?;
        let rows = || {
            let mut seen = vec![false; self.bad_rows.iter().max().map_or(0, |&last| last as usize + 1)];
            self.bad_rows.iter().filter(|&&row| !std::mem::replace(&mut seen[row as usize], true)).count()
        };
        let cure =
            cure.filter(|_| !self.faults.is_empty()).map(|field| field.refuse(message!("bad_rows", count = rows())));
        Some(first.with_others(all.chain(cure).collect()))
    }
}
