//! Risk weights from tables: Basel I, Basel II §§53–72, and Basel III CRE20.

use super::{
    Rules,
    loans::{Class, Loan},
};
use crate::table::fold;

const LARGEST_SME_SALES: f64 = 50e6;

/// An agency rating without its notch. It indexes the tables below.
#[derive(Clone, Copy, PartialEq)]
pub enum Grade {
    DoubleAOrBetter,
    A,
    TripleB,
    DoubleB,
    B,
    BelowB,
    Unrated,
}

impl Grade {
    /// Reads the scales of S&P, Fitch and Moody's.
    pub fn of(rating: &str) -> Option<Self> {
        Some(match fold(rating).to_uppercase().trim_end_matches(['+', '-', ' ', '1', '2', '3']) {
            "AAA" | "AA" => Self::DoubleAOrBetter,
            "A" => Self::A,
            "BBB" | "BAA" => Self::TripleB,
            "BB" | "BA" => Self::DoubleB,
            "B" => Self::B,
            "CCC" | "CAA" | "CC" | "CA" | "C" | "D" | "SD" | "RD" => Self::BelowB,
            "NR" | "N.R" | "N/R" | "WR" | "WD" | "UNRATED" | "NOT RATED" | "WITHDRAWN" | "SENZA RATING" => {
                Self::Unrated
            }
            _ => return (rating.is_empty() || rating == "-").then_some(Self::Unrated),
        })
    }
}

/// Banks and sovereigns are taken to be in the OECD.
pub fn basel_1_weight(class: Class) -> f64 {
    match class {
        Class::Sovereign => 0.0,
        Class::Bank => 0.2,
        Class::Mortgage => 0.5,
        Class::Corporate | Class::Revolving | Class::OtherRetail => 1.0,
    }
}

pub fn weight(loan: &Loan, rules: Rules) -> Option<f64> {
    let is_unrated_sme = loan.grade == Grade::Unrated && loan.sales.is_some_and(|sales| sales <= LARGEST_SME_SALES);
    let by_grade = match (loan.class, rules) {
        (Class::Sovereign, _) => [0.0, 0.2, 0.5, 1.0, 1.0, 1.5, 1.0],
        (Class::Bank, Rules::Basel2) => [0.2, 0.5, 0.5, 1.0, 1.0, 1.5, 0.5],
        (Class::Bank, Rules::Basel3) => [0.2, 0.3, 0.5, 1.0, 1.0, 1.5, 0.4],
        (Class::Corporate, Rules::Basel2) => [0.2, 0.5, 1.0, 1.0, 1.5, 1.5, 1.0],
        (Class::Corporate, Rules::Basel3) => [0.2, 0.5, 0.75, 1.0, 1.5, 1.5, if is_unrated_sme { 0.85 } else { 1.0 }],
        (Class::Revolving | Class::OtherRetail, _) => return Some(0.75),
        (Class::Mortgage, Rules::Basel2) => return Some(0.35),
        (Class::Mortgage, Rules::Basel3) => {
            let bands = [(0.5, 0.2), (0.6, 0.25), (0.8, 0.3), (0.9, 0.4), (1.0, 0.5)];
            return loan
                .loan_to_value
                .map(|ratio| bands.iter().find(|band| ratio <= band.0).map_or(0.7, |band| band.1));
        }
    };
    Some(by_grade[loan.grade as usize])
}
