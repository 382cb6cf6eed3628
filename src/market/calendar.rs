//! Puts a table's days in order.

use time::Date;

use super::MOST_DAYS;
use crate::{
    message::Result,
    order,
    table::{Rows, iso},
};

pub struct Days {
    /// The rows from the earliest day: by date if there is one, else as they stand.
    pub order: Vec<usize>,
    pub dates: Option<Vec<Date>>,
}

impl Days {
    pub fn of(rows: &Rows) -> Result<Self> {
        rows.field.count(rows.len(), 1, MOST_DAYS)?;
        let (mut order, dates): (Vec<usize>, _) = ((0..rows.len()).collect(), rows.dates("date"));
        if let Some(dates) = &dates {
            order::by(&mut order, |&row| dates[row].to_julian_day().into());
        }
        Ok(Self { order, dates })
    }

    pub fn pick(&self, column: &[f64]) -> Vec<f64> {
        self.order.iter().map(|&row| column[row]).collect()
    }

    pub fn labels(&self) -> Option<Vec<String>> {
        self.dates.as_ref().map(|dates| self.order.iter().map(|&row| iso(dates[row])).collect())
    }
}
