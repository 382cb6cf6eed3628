//! The order of ratings, from the best. A migration is a draw against thresholds, so another order gives another VaR.

use super::{Transitions, given::is_default};
use crate::{
    message::{Message, message},
    order,
};

const GRADES: [&str; 9] = ["aaa", "aa", "a", "bbb baa", "bb ba", "b", "ccc caa", "cc ca", "c"];

/// Of a rating of S&P, Fitch or Moody's. A band such as CCC/C counts as its best.
fn agency_rank(rating: &str) -> Option<usize> {
    let rating = crate::table::fold(rating).replace(' ', "");
    let (letters, rest) =
        rating.split_at(rating.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rating.len()));
    let grade = GRADES.iter().position(|names| names.split(' ').any(|name| name == letters))?;
    let notch = match rest {
        "+" | "1" => 0,
        "" | "2" | "/c" | "-c" => 1,
        "-" | "3" => 2,
        _ => return None,
    };
    Some(3 * grade + notch)
}

/// The places of `ratings` from the best to default, if all are an agency's and they stand in another order.
pub fn agency_order(ratings: &[String]) -> Option<Vec<usize>> {
    let defaults = ratings.iter().filter(|rating| is_default(rating)).count();
    let rank = |(place, rating): (usize, &String)| match defaults {
        0 if place + 1 == ratings.len() => Some(f64::MAX),
        1 if is_default(rating) => Some(f64::MAX),
        _ => agency_rank(rating).map(|rank| rank as f64),
    };
    let places = order::places(ratings.iter().enumerate().map(rank).collect::<Option<Vec<_>>>()?);
    // A, B and C, with or without a digit, are anybody's scale.
    let has_agency_name =
        ratings.iter().any(|rating| agency_rank(rating).is_some_and(|rank| ![2, 5, 8].contains(&(rank / 3))));
    (has_agency_name && !places.is_sorted()).then_some(places)
}

pub fn sorted_warning(ratings: &[String]) -> Message {
    message!("ratings_order", ratings = &ratings.join(", "))
}

impl Transitions {
    /// In the agencies' order, if it has their ratings in another. Its rows may or may not include default's.
    pub(super) fn sorted(&self) -> Option<Self> {
        let (places, size) = (agency_order(&self.ratings)?, self.ratings.len());
        if !(size - 1..=size).contains(&self.rows.len()) || self.rows.iter().any(|row| row.len() != size) {
            return None;
        }
        let is_after_gap = |place: usize| self.rows.len() < size && place > places[size - 1];
        let row =
            |&from: &usize| places.iter().map(|&to| self.rows[from - usize::from(is_after_gap(from))][to]).collect();
        Some(Self {
            ratings: places.iter().map(|&place| self.ratings[place].clone()).collect(),
            rows: places[..self.rows.len()].iter().map(row).collect(),
        })
    }

    /// The warning due if a rating defaults far more often than a later one. Small inversions are common in real data,
    /// and among an agency's ratings the order is not in doubt.
    pub fn backwards_warning(&self) -> Option<Message> {
        let (pds, ranks) = (self.default_chances(), self.living().iter().map(|rating| agency_rank(rating)));
        if ranks.collect::<Option<Vec<_>>>().is_some_and(|ranks| ranks.is_sorted()) {
            return None;
        }
        let mut pairs = (0..pds.len()).flat_map(|first| (first + 1..pds.len()).map(move |later| (first, later)));
        let (first, later) = pairs.find(|&(first, later)| pds[first] > 1.5 * pds[later] + 0.002)?;
        Some(message!("ratings_order.backwards", first = &self.ratings[first], later = &self.ratings[later]))
    }
}
