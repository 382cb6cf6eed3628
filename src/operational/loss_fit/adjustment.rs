//! The factor that brings a recorded loss to the last year's money and to the bank's own size.

use time::Date;

use super::{
    calendar::Calendar,
    model::{ExternalScaling, LossFit},
};
use crate::{
    analysis::Context,
    message::{Result, message, significant},
    table::Rows,
};

/// Banks that all differ from ours by more than this are more likely in another unit.
const MOST_USUAL_RATIO: f64 = 500.0;

pub struct Adjustment {
    /// The yearly factor of prices, and the year that all are brought to.
    prices: Option<(f64, i32)>,
    /// By row.
    sizes: Option<(ExternalScaling, Vec<Option<f64>>)>,
}

impl Adjustment {
    pub fn new(model: &LossFit, rows: &Rows, calendar: Option<&Calendar>, context: &Context<'_>) -> Result<Self> {
        let prices = model.inflation.map(|rate| {
            let latest = rows.dates("date").and_then(|dates| dates.into_iter().max());
            let latest =
                latest.ok_or_else(|| context.field.key("inflation").refuse(message!("inflation_needs_dates")))?;
            Ok((1.0 + rate, calendar.map_or(latest, |calendar| calendar.span.to).year()))
        });
        let sizes = model.external_scaling.map(|scaling| (scaling, rows.optional("bank_size")));
        Ok(Self { prices: prices.transpose()?, sizes })
    }

    pub fn for_year(&self, year: i32) -> f64 {
        self.prices.map_or(1.0, |(growth, last)| growth.powi(last - year))
    }

    pub fn factor(&self, rows: &Rows, row: usize, date: Option<Date>, is_own: bool) -> Result<f64> {
        let for_size = match self.sizes.as_ref().filter(|_| !is_own) {
            Some((scaling, sizes)) => {
                let size = sizes[row]
                    .filter(|&size| size > 0.0)
                    .ok_or_else(|| rows.refuse(row, "bank_size", message!("no_bank_size")))?;
                (scaling.own_size / size).powf(scaling.exponent)
            }
            None => 1.0,
        };
        Ok(for_size * date.map_or(1.0, |date| self.for_year(date.year())))
    }

    /// `external` lists the rows of other banks' losses.
    pub fn warn(&self, external: impl Iterator<Item = usize>, context: &Context<'_>) {
        let Some((scaling, sizes)) = &self.sizes else { return };
        let ln_ratios = external.filter_map(|row| Some((scaling.own_size / sizes[row]?).ln()));
        match ln_ratios.min_by(|a, b| a.abs().total_cmp(&b.abs())) {
            None => context.warn(message!("nothing_to_scale")),
            Some(nearest) if nearest.abs() > MOST_USUAL_RATIO.ln() => {
                context.warn(message!("scaled_far", factor = significant((nearest * scaling.exponent).exp(), 2)));
            }
            Some(_) => {}
        }
    }
}
