//! Rows that belong together, and rows that stand twice.

use std::{
    collections::{HashMap, HashSet},
    hash::{DefaultHasher, Hash, Hasher},
};

use super::{Rows, fold, rows::Values};
use crate::message::{Message, message};

const FEWEST_IN_A_BLOCK: usize = 5;
const FEWEST_IN_PAIRS: usize = 10;
/// A block must be this unlikely to repeat by chance, in logarithms, beyond the number of places where it could.
const EVIDENCE: f64 = 10.0;

impl Rows {
    /// For each row, the first that has its label in the column `name`. A row without a label stands alone.
    pub fn leaders(&self, name: &str) -> Vec<usize> {
        if !self.has(name) {
            return (0..self.len()).collect();
        }
        let mut firsts = HashMap::new();
        let leader = |(row, label): (usize, String)| match fold(&label) {
            label if label.chars().any(char::is_alphanumeric) && !["n/a", "na", "n.d"].contains(&&*label) => {
                *firsts.entry(label).or_insert(row)
            }
            _ => row,
        };
        self.texts(name).enumerate().map(leader).collect()
    }

    /// The warning due if rows were pasted twice, and perhaps sorted since.
    pub fn repeated(&self) -> Option<Message> {
        let keys: Vec<u64> = (0..self.len()).map(|row| self.key(row)).collect();
        // For each key: its first row, and how many have it.
        let mut seen = HashMap::<u64, (usize, usize)>::with_capacity(keys.len());
        keys.iter().enumerate().for_each(|(row, &key)| seen.entry(key).or_insert((row, 0)).1 += 1);
        let mut row = 0;
        while row < keys.len() {
            let first = seen[&keys[row]].0;
            let count = keys[first..row].iter().zip(&keys[row..]).take_while(|(a, b)| a == b).count();
            if count >= FEWEST_IN_A_BLOCK {
                let distinct: HashSet<u64> = keys[row..row + count].iter().copied().collect();
                let surprise = |key: &u64| (keys.len() as f64 / (seen[key].1 - 1) as f64).ln();
                let evidence = distinct.iter().map(surprise).sum::<f64>() - 2.0 * (keys.len() as f64).ln();
                if distinct.len() >= FEWEST_IN_A_BLOCK && evidence > EVIDENCE {
                    let (first, second) = (self.place(first), self.place(row));
                    return Some(message!("repeated_rows", count = count, first = &first, second = &second));
                }
            }
            row += count.max(1);
        }
        let paired = seen.values().filter(|(_, count)| count.is_multiple_of(2)).count();
        (paired >= FEWEST_IN_PAIRS && 10 * paired >= 9 * seen.len()).then(|| message!("repeated_rows.paired"))
    }

    fn key(&self, row: usize) -> u64 {
        let mut hasher = DefaultHasher::new();
        // Pasted rows may have been numbered anew.
        self.found.iter().filter(|found| found.name != "event_id").for_each(|found| match &found.values {
            Values::Numbers(numbers) => numbers[row].to_bits().hash(&mut hasher),
            Values::Dates(dates) => dates[row].hash(&mut hasher),
            Values::Text(_) => self.text(found, row).hash(&mut hasher),
        });
        hasher.finish()
    }
}
