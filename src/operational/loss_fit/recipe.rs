//! How a cell's losses become a model. The fit and each bootstrap refit follow the same recipe.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::exposure::Exposure;
use crate::{
    distribution::{Discrete, Family, Frequency, Law, Severity},
    estimation::{losses::Losses, peaks::ShapeAndScale, severity::refitted},
    field::Field,
    measure::Part,
};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Form {
    Family(Family),
    /// A body of this family, and a GPD over this threshold.
    Spliced(Family, f64),
    Empirical,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Recipe {
    pub form: Form,
    /// The bank's own recorded events in a year, how many there were in all, and under which thresholds.
    pub recorded: Frequency,
    pub events: f64,
    pub exposure: Exposure,
    /// The model is of the losses from this amount up.
    pub from: f64,
    /// As in the group whose losses it is fitted to.
    pub levelled_to: f64,
    pub include_unrecorded: bool,
}

impl Recipe {
    /// The model, with parameters from `fit(family, losses, location of a GPD)`. None if it is out of range.
    pub fn model(
        &self,
        losses: &Losses,
        fit: &dyn Fn(Family, &Losses, f64) -> Option<Severity>,
    ) -> Option<(Frequency, Severity)> {
        let cut = |severity: Severity, minimum: f64| match severity.law().cdf(minimum) > 0.0 {
            true => Severity::Truncated { severity: Box::new(severity), minimum },
            false => severity,
        };
        let whole = |family| fit(family, losses, losses.lowest_threshold());
        let (severity, from) = match self.form {
            Form::Family(family) if self.include_unrecorded => (whole(family)?, 0.0),
            Form::Family(family) => (cut(whole(family)?, self.from), self.from),
            Form::Empirical => (Severity::Empirical { losses: losses.plain([self.from, self.levelled_to]) }, self.from),
            Form::Spliced(family, threshold) => {
                let peaks = Some(losses.over(threshold)).filter(|peaks| !peaks.0.is_empty())?;
                let ShapeAndScale { shape, scale } = ShapeAndScale::of(&fit(Family::Gpd, &peaks, threshold)?)?;
                let plain = losses.levelled([self.from, self.levelled_to]);
                let weight = |least: f64| plain.iter().filter(|loss| loss.0 > least).map(|loss| loss.1).sum::<f64>();
                let (body, tail_probability) =
                    (Box::new(cut(whole(family)?, self.from)), weight(threshold) / weight(0.0));
                (Severity::Spliced { body, threshold, tail_probability, shape, scale }, self.from)
            }
        };
        severity.check(&Field::default()).ok()?;
        let frequency = self.recorded.thickened(self.exposure.seen(&*severity.law(), from).recip());
        frequency.check(&Field::default()).ok().map(|()| (frequency, severity))
    }

    /// The model refitted to reweighted losses.
    pub fn refit(&self, losses: &Losses) -> Option<Part> {
        let (frequency, severity) = self.model(losses, &refitted)?;
        let law: Arc<dyn Law> = match self.form {
            Form::Empirical => Arc::new(Discrete::new(losses.levelled([self.from, self.levelled_to]))),
            _ => severity.law(),
        };
        Some(Part { frequency, law })
    }
}
