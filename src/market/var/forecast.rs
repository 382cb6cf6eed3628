//! Tomorrow's VaR and shortfall from a window of profits, by each method.

use std::ops::Range;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    distribution::{Family, normal},
    estimation::{
        garch::{self, GarchParameters},
        losses::Losses,
        peaks::{FEWEST_PEAKS, ShapeAndScale},
        severity::likeliest,
    },
    measure::sample::Z_95,
    message::Result,
    order,
    work::{Pool, Task},
};

/// RiskMetrics' decay.
const DECAY: f64 = 0.94;
const WINDOWS_A_BLOCK: usize = 64;
/// A GARCH fit starts from the day before's, and on every so many days from afar as well.
const DAYS_BETWEEN_FRESH_STARTS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum VarMethod {
    EqualWeights,
    Ewma,
    Historical,
    Garch,
    Evt,
}

impl VarMethod {
    /// For a method that takes the profit as normal with zero mean: what a day weighs beside the next.
    pub fn decay(self) -> Option<f64> {
        match self {
            Self::EqualWeights => Some(1.0),
            Self::Ewma => Some(DECAY),
            _ => None,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::EqualWeights => "equal weights",
            Self::Ewma => "EWMA",
            Self::Historical => "historical",
            Self::Garch => "GARCH",
            Self::Evt => "EVT",
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Forecast {
    pub var: f64,
    pub var_error: Option<f64>,
    /// Only for the last window.
    pub var_interval: Option<[f64; 2]>,
    pub es: Option<f64>,
    pub sd: Option<f64>,
    pub garch: Option<GarchParameters>,
    /// The threshold, the number of losses over it, and their GPD's shape and scale.
    pub tail: Option<(f64, usize, f64, f64)>,
    /// The fit failed or did not settle.
    pub is_doubtful: bool,
}

#[derive(Serialize, Deserialize)]
pub struct ForecastTask {
    pub(super) profits: Vec<f64>,
    pub(super) window: usize,
    pub(super) level: f64,
}

impl Task for ForecastTask {
    const NAME: &'static str = "forecasts";
    /// The method, and the first day of each window.
    type Input = (VarMethod, Range<usize>);
    type Output = Vec<Forecast>;

    fn run(&self, (method, starts): &Self::Input) -> Vec<Forecast> {
        let mut previous = None;
        let forecast = |start: usize| {
            let (profits, is_last) =
                (&self.profits[start..start + self.window], start + self.window == self.profits.len());
            match method {
                VarMethod::EqualWeights => self.weighted(profits, 1.0),
                VarMethod::Ewma => self.weighted(profits, DECAY),
                VarMethod::Historical => self.historical(profits),
                VarMethod::Evt => self
                    .extreme(profits, is_last)
                    .unwrap_or_else(|| Forecast { is_doubtful: true, ..self.historical(profits) }),
                VarMethod::Garch => {
                    let is_fresh = previous.is_none() || start.is_multiple_of(DAYS_BETWEEN_FRESH_STARTS) || is_last;
                    let fresh = garch::STARTS.into_iter().chain(garch::EDGE_STARTS).filter(|_| is_fresh);
                    let starts: Vec<_> = previous.into_iter().chain(fresh).collect();
                    let Some(fit) = garch::fit(profits, &starts) else {
                        return Forecast { is_doubtful: true, ..self.historical(profits) };
                    };
                    previous = Some(fit.point);
                    let var_interval =
                        is_last.then(|| garch::var_interval(profits, &fit, normal::quantile(self.level)));
                    Forecast {
                        garch: Some(fit.parameters),
                        var_interval: var_interval.flatten(),
                        is_doubtful: !fit.converged,
                        ..Forecast::normal(fit.parameters.mean, fit.sd, self.level)
                    }
                }
            }
        };
        starts.clone().map(forecast).collect()
    }
}

impl Forecast {
    pub fn normal(mean: f64, sd: f64, level: f64) -> Self {
        Self {
            var: sd * normal::quantile(level) - mean,
            es: Some(sd * normal::shortfall(level) - mean),
            sd: Some(sd),
            ..Self::default()
        }
    }
}

impl ForecastTask {
    /// By method, then by window.
    pub async fn roll(&self, methods: &[VarMethod], pool: &Pool, share: f64) -> Result<Vec<Vec<Forecast>>> {
        let windows = (self.profits.len() + 1).saturating_sub(self.window);
        let blocks = |&method: &VarMethod| {
            (0..windows)
                .step_by(WINDOWS_A_BLOCK)
                .map(move |first| (method, first..windows.min(first + WINDOWS_A_BLOCK)))
        };
        let mut all = pool.map(self, methods.iter().flat_map(blocks).collect(), share).await?.into_iter().flatten();
        Ok(methods.iter().map(|_| all.by_ref().take(windows).collect()).collect())
    }

    fn weighted(&self, profits: &[f64], decay: f64) -> Forecast {
        let add = |(squares, weights, squared_weights): (f64, f64, f64), profit: &f64| {
            (decay * squares + profit * profit, decay * weights + 1.0, decay * decay * squared_weights + 1.0)
        };
        let (squares, weights, squared_weights) = profits.iter().fold((0.0, 0.0, 0.0), add);
        let found = Forecast::normal(0.0, (squares / weights).sqrt(), self.level);
        Forecast { var_error: Some(Z_95 * found.var.abs() * (squared_weights / 2.0).sqrt() / weights), ..found }
    }

    fn historical(&self, profits: &[f64]) -> Forecast {
        let (count, tail) = (profits.len() as f64, 1.0 - self.level);
        let rank = count + 1.0 - (count * self.level * (1.0 - 1e-14)).ceil().max(1.0);
        let reach = Z_95 * (count * tail * self.level).sqrt();
        let worst = worst_losses(profits, (rank + reach) as usize + 2);
        let ranked = |rank: f64| worst.get((rank.round() as usize).checked_sub(1)?);
        let var = worst[rank as usize - 1];
        let excess: f64 = worst.iter().map(|loss| (loss - var).max(0.0)).sum();
        let ends = ranked(count * tail + 0.5 - reach).zip(ranked(count * tail + 0.5 + reach));
        Forecast {
            var,
            var_error: ends.map(|(high, low)| (high - low) / 2.0),
            es: Some(var + excess / (count * tail)),
            ..Forecast::default()
        }
    }

    /// A GPD on the worst tenth of the days, or on more if the level needs it.
    fn extreme(&self, profits: &[f64], wants_interval: bool) -> Option<Forecast> {
        let count = profits.len() as f64;
        let wanted = ((count * (2.0 * (1.0 - self.level)).max(0.1)).round() as usize).max(2 * FEWEST_PEAKS);
        let worst = worst_losses(profits, wanted + 1);
        let threshold = *worst.last()?;
        let excesses = Losses::new(worst.iter().filter(|&&loss| loss > threshold).map(|loss| (loss - threshold, 0.0)));
        let peaks = Some(excesses.0.len()).filter(|&peaks| peaks >= FEWEST_PEAKS)?;
        let found = ShapeAndScale::of(&likeliest(Family::Gpd, &excesses, 0.0)?)?;
        let (var, es) = found.measures(0.0, peaks as f64 / count, self.level)?;
        let interval = wants_interval.then(|| found.var_interval(&excesses, peaks as f64 / count, self.level));
        Some(Forecast {
            var: threshold + var,
            var_interval: interval.flatten().map(|ends| ends.map(|end| threshold + end)),
            es: es.map(|es| threshold + es),
            tail: Some((threshold, peaks, found.shape, found.scale)),
            ..Forecast::default()
        })
    }
}

/// At most `count` losses, from the largest down.
fn worst_losses(profits: &[f64], count: usize) -> Vec<f64> {
    let mut lowest = profits.to_vec();
    if count < lowest.len() {
        lowest.select_nth_unstable_by(count, f64::total_cmp);
        lowest.truncate(count);
    }
    order::ascending(&mut lowest);
    lowest.into_iter().map(|profit| 0.0 - profit).collect()
}
