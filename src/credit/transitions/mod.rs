//! Rating transition matrices.

mod given;
mod order;

pub use given::{GivenTransitions, preview};
pub use order::{agency_order, sorted_warning};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    distribution::{Chance, normal},
    field::Field,
    message::{Message, Result, message},
};

const MOST_RATINGS: usize = 40;
/// Printed matrices are rounded; a row further from 1 than this holds a mistake.
const MOST_ROW_GAP: f64 = 0.02;

/// One year's chances of moving from each rating to each other.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Transitions {
    /// The best first, and default last.
    pub ratings: Vec<String>,
    /// One for each rating but default.
    pub rows: Vec<Vec<f64>>,
}

pub fn check_ratings(ratings: &[String], field: &Field) -> Result<()> {
    field.count(ratings.len(), 2, MOST_RATINGS)?;
    let is_new = |index: usize| !ratings[..index].contains(&ratings[index]);
    (0..ratings.len()).try_for_each(|index| {
        field.item(index).require(is_new(index), || message!("repeated_name", name = &ratings[index]))
    })
}

impl Transitions {
    /// In order, and with each row divided by its sum.
    fn checked(&self, field: &Field, warn: &mut dyn FnMut(Message)) -> Result<Self> {
        check_ratings(&self.ratings, &field.key("ratings"))?;
        let matrix = match self.sorted() {
            // A fault is named by its place in the matrix as it was given.
            Some(sorted) if sorted.rescaled(field, &mut drop).is_ok() => {
                warn(sorted_warning(&sorted.ratings));
                sorted.rescaled(field, warn)?
            }
            _ => self.rescaled(field, warn)?,
        };
        matrix.backwards_warning().into_iter().for_each(warn);
        Ok(matrix)
    }

    /// A default row that stays in default, or is all zeros, is dropped.
    fn rescaled(&self, field: &Field, warn: &mut dyn FnMut(Message)) -> Result<Self> {
        let size = self.ratings.len();
        let has_default_row = self.rows.len() == size
            && (is_absorbing(&self.rows[size - 1], size - 1)
                || self.rows[size - 1].iter().all(|&chance| chance == 0.0))
            && self.rows[size - 1].len() == size;
        let given = &self.rows[..self.rows.len() - usize::from(has_default_row)];
        let field = field.key("rows");
        field.require(given.len() == size - 1, || message!("wrong_length", count = given.len(), wanted = size - 1))?;
        let mut rows = Vec::new();
        for (index, (row, rating)) in given.iter().zip(&self.ratings).enumerate() {
            let (field, sum) = (field.item(index), row.iter().sum::<f64>());
            field.require(row.len() == size, || message!("wrong_length", count = row.len(), wanted = size))?;
            row.iter().enumerate().try_for_each(|(to, &chance)| field.item(to).not_negative(chance))?;
            field.require((sum - 1.0).abs() <= MOST_ROW_GAP + 1e-12, || {
                message!("row_sum", rating = rating, sum = sum)
            })?;
            if (sum - 1.0).abs() > 0.002 {
                warn(message!("row_rescaled", rating = rating, sum = sum));
            }
            rows.push(row.iter().map(|chance| chance / sum).collect());
        }
        Ok(Self { ratings: self.ratings.clone(), rows })
    }

    /// The ratings that a borrower can start from.
    pub fn living(&self) -> &[String] {
        &self.ratings[..self.ratings.len() - 1]
    }

    pub fn default_chances(&self) -> Vec<f64> {
        self.rows.iter().filter_map(|row| row.last().copied()).collect()
    }

    /// This year and then `next`.
    pub fn then(&self, next: &Self) -> Self {
        let last = self.rows.len();
        let onward = |row: &Vec<f64>| {
            let to = |end: usize| {
                next.rows.iter().zip(row).map(|(step, chance)| chance * step[end]).sum::<f64>()
                    + if end == last { row[last] } else { 0.0 }
            };
            (0..=last).map(to).collect()
        };
        Self { ratings: self.ratings.clone(), rows: self.rows.iter().map(onward).collect() }
    }
}

fn is_absorbing(row: &[f64], state: usize) -> bool {
    row.iter().enumerate().all(|(to, &chance)| chance == if to == state { 1.0 } else { 0.0 })
}

/// Entry j is the normal score of ending worse than rating j, so the entries fall and may be infinite.
pub fn thresholds(row: &[f64]) -> Vec<f64> {
    let score = |j: usize| normal::score(Chance { below: row[j..].iter().sum(), above: row[..j].iter().sum() });
    (1..row.len()).map(score).collect()
}

/// The row that has these thresholds.
pub fn probabilities(thresholds: &[f64]) -> Vec<f64> {
    let edges = [&[f64::INFINITY], thresholds, &[f64::NEG_INFINITY]].concat();
    edges.windows(2).map(|pair| normal::between(pair[1], pair[0])).collect()
}
