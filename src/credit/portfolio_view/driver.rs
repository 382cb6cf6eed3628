//! What moves the default rates: fitted to the history, then drawn for the years ahead.

use rand::{Rng, RngExt};
use rand_distr::StandardNormal;
use serde::{Deserialize, Serialize};

use super::{
    model::{Dynamics, PortfolioView, SeriesForm},
    report::FactorResult,
};
use crate::{
    analysis::Context,
    credit::history::{History, differences},
    distribution::{
        correlation::{Mixer, cholesky, dot},
        normal,
        special::gamma_quantile,
    },
    estimation::{
        ordered::{logistic, logit},
        regression::{self, Failure, Regression},
    },
    measure::{Curve, sample::Moments},
    message::{Result, message},
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Driver {
    mixer: Mixer,
    kind: Kind,
}

#[derive(Clone, Serialize, Deserialize)]
enum Kind {
    Macro(Equations),
    /// Each segment's distribution of rates.
    Direct(Vec<Curve>),
}

#[derive(Clone, Serialize, Deserialize)]
struct Equations {
    /// Each starts with its intercept. A factor's is on every factor's last year, then on every factor's year before.
    segments: Vec<Vec<f64>>,
    factors: Vec<Vec<f64>>,
    /// The segments', then the factors'.
    shock_sds: Vec<f64>,
    /// The factors' last year, then their year before.
    lagged: Vec<f64>,
    /// The last logits, if the equations give their changes.
    start: Option<Vec<f64>>,
}

impl Equations {
    /// Moves `lagged` on by a year.
    fn advance(&self, lagged: &mut [f64], shocks: &mut [f64]) {
        shocks
            .iter_mut()
            .zip(&self.factors)
            .for_each(|(shock, equation)| *shock += equation[0] + dot(&equation[1..], lagged));
        lagged.copy_within(..shocks.len(), shocks.len());
        lagged[..shocks.len()].copy_from_slice(shocks);
    }

    /// The factors in which one year's shock never dies out.
    fn explosive(&self) -> impl Iterator<Item = usize> {
        let (count, sds) = (self.factors.len(), &self.shock_sds[self.segments.len()..]);
        let (mut echo, mut largest) = ([sds, &vec![0.0; count]].concat(), vec![0.0; count]);
        for year in 0..2000 {
            let next = self.factors.iter().map(|equation| dot(&equation[1..], &echo).clamp(-1e200, 1e200));
            echo = next.chain(echo[..count].iter().copied()).collect();
            if year > 1900 {
                largest.iter_mut().zip(&echo).for_each(|(largest, echo)| *largest = echo.abs().max(*largest));
            }
        }
        (0..count).filter(move |&factor| largest[factor] > 0.5 * sds[factor])
    }
}

/// A driver, and what the report says of it.
pub struct Estimated {
    pub driver: Driver,
    /// By segment: its regression and its fitted rates, which lack the first year under differences.
    pub segments: Vec<(Regression, Vec<f64>)>,
    pub factors: Vec<FactorResult>,
    pub correlation: Vec<Vec<f64>>,
}

impl Driver {
    /// Fills `rates`, by year and then by segment. `scratch` only saves allocations.
    pub fn draw(&self, random: &mut impl Rng, rates: &mut [f64], scratch: &mut Vec<f64>) {
        let mut normals = |shocks: &mut [f64]| {
            shocks.fill_with(|| random.sample(StandardNormal));
            self.mixer.mix(shocks);
        };
        let equations = match &self.kind {
            Kind::Macro(equations) => equations,
            Kind::Direct(curves) => {
                for year in rates.chunks_mut(curves.len()) {
                    normals(year);
                    year.iter_mut().zip(curves).for_each(|(rate, curve)| *rate = curve.loss_at(*rate));
                }
                return;
            }
        };
        let count = equations.segments.len();
        scratch.clone_from(&equations.lagged);
        scratch.extend(&equations.shock_sds);
        scratch.extend((0..count).map(|segment| equations.start.as_ref().map_or(0.0, |start| start[segment])));
        let (lagged, rest) = scratch.split_at_mut(equations.lagged.len());
        let (shocks, logits) = rest.split_at_mut(equations.shock_sds.len());
        for year in rates.chunks_mut(count) {
            normals(shocks);
            shocks.iter_mut().zip(&equations.shock_sds).for_each(|(shock, sd)| *shock *= sd);
            equations.advance(lagged, &mut shocks[count..]);
            for (segment, equation) in equations.segments.iter().enumerate() {
                let carried = if equations.start.is_some() { logits[segment] } else { 0.0 };
                logits[segment] = carried + equation[0] + dot(&equation[1..], lagged) + shocks[segment];
                year[segment] = logistic(logits[segment]);
            }
        }
    }
}

/// The root mean squares of series of one length, the correlations of their mean products, and a mixer for those.
fn shocks(series: &[Vec<f64>]) -> (Vec<f64>, Vec<Vec<f64>>, Mixer) {
    let sizes: Vec<f64> = series.iter().map(|values| dot(values, values).sqrt()).collect();
    let entry = |i: usize, j: usize| {
        if i == j {
            1.0
        } else if sizes[i] * sizes[j] > 0.0 {
            dot(&series[i], &series[j]) / sizes[i] / sizes[j]
        } else {
            0.0
        }
    };
    let scaled = |scale: f64| -> Vec<Vec<f64>> {
        (0..series.len())
            .map(|i| (0..series.len()).map(|j| entry(i, j) * if i == j { 1.0 } else { scale }).collect())
            .collect()
    };
    // With more shocks than years the matrix is singular, and round-off can push it over the edge.
    let factor = cholesky(&scaled(1.0)).or_else(|_| cholesky(&scaled(1.0 - 1e-7))).unwrap_or_default();
    (sizes.iter().map(|size| size / (series[0].len() as f64).sqrt()).collect(), scaled(1.0), Mixer::Triangle(factor))
}

pub fn gamma_of(rates: &[f64]) -> (f64, f64) {
    let moments = Moments::of(rates);
    let shape = (moments.mean / moments.sd()).powi(2).min(1e5);
    (shape, moments.mean / shape)
}

pub fn direct(rates: &[Vec<f64>], history: &History) -> Result<Estimated> {
    history.rows.field.require(history.years.len() >= 3, || message!("too_few_years", least = 3))?;
    let centred: Vec<Vec<f64>> = rates
        .iter()
        .map(|rates| (rates, Moments::of(rates).mean))
        .map(|(rates, mean)| rates.iter().map(|rate| rate - mean).collect())
        .collect();
    let (_, correlation, mixer) = shocks(&centred);
    let curve = |rates: &Vec<f64>| {
        let (shape, scale) = gamma_of(rates);
        let chances = (-768..=896).map(|step| normal::chance(f64::from(step) / 128.0));
        Curve::new(chances.map(|chance| ((scale * gamma_quantile(shape, chance)).min(1.0), chance.above)), |_| 0.0)
    };
    let driver = Driver { mixer, kind: Kind::Direct(rates.iter().map(curve).collect()) };
    Ok(Estimated { driver, segments: Vec::new(), factors: Vec::new(), correlation })
}

pub fn from_economy(
    model: &PortfolioView,
    rates: &[Vec<f64>],
    history: &History,
    context: &Context<'_>,
) -> Result<Estimated> {
    let (levels, lost) = (
        history.factors(&model.factors, &context.field.key("factors"))?,
        usize::from(model.form == SeriesForm::Differences),
    );
    let in_form = |series: &Vec<f64>| if lost == 1 { differences(series) } else { series.clone() };
    let refuse = |failure: Failure, names: &[String], lost: usize| {
        context
            .field
            .key(if let Failure::TooFew(_) = failure { "history" } else { "factors" })
            .refuse(failure.explain(names, lost))
    };
    let factors: Vec<Vec<f64>> = levels.iter().map(in_form).collect();
    let (count, length) = (factors.len(), factors[0].len());
    let wanted = (count + 3).max(5 + 2 * if model.dynamics == Dynamics::Var2 { count } else { 1 });
    if length < wanted {
        return Err(refuse(Failure::TooFew(wanted), &[], lost));
    }
    let logits: Vec<Vec<f64>> = rates.iter().map(|rates| rates.iter().map(|&rate| logit(rate)).collect()).collect();
    let (mut residuals, mut segments, mut segment_equations) = (Vec::new(), Vec::new(), Vec::new());
    for logits in &logits {
        let fit = regression::solve(&in_form(logits), &factors, true)
            .map_err(|failure| refuse(failure, &model.factors, lost))?;
        let fitted =
            logits[lost..].iter().zip(&fit.residuals).map(|(logit, residual)| logistic(logit - residual)).collect();
        segments.push((fit.report(&model.factors, &factors), fitted));
        residuals.push(fit.residuals[2..].to_vec());
        segment_equations.push(fit.coefficients);
    }
    let (mut reports, mut factor_equations) = (Vec::new(), Vec::new());
    for (own, name) in model.factors.iter().enumerate() {
        let used: Vec<usize> =
            (0..2 * count).filter(|slot| model.dynamics == Dynamics::Var2 || slot % count == own).collect();
        let names: Vec<String> =
            used.iter().map(|slot| format!("{} (t−{})", model.factors[slot % count], 1 + slot / count)).collect();
        let lags: Vec<Vec<f64>> =
            used.iter().map(|slot| factors[slot % count][1 - slot / count..][..length - 2].to_vec()).collect();
        let fit =
            regression::solve(&factors[own][2..], &lags, true).map_err(|failure| refuse(failure, &names, lost + 2))?;
        let mut equation = vec![fit.coefficients[0]; 1];
        equation.resize(1 + 2 * count, 0.0);
        used.iter().zip(fit.slopes()).for_each(|(slot, &slope)| equation[1 + slot] = slope);
        let own_lags = [equation[1 + own], equation[1 + count + own]];
        reports.push(FactorResult {
            name: name.clone(),
            lags: own_lags,
            regression: fit.report(&names, &lags),
            forecast: Vec::new(),
        });
        residuals.push(fit.residuals);
        factor_equations.push(equation);
    }
    let (shock_sds, correlation, mixer) = shocks(&residuals);
    let equations = Equations {
        segments: segment_equations,
        factors: factor_equations,
        shock_sds,
        lagged: (0..2 * count).map(|slot| factors[slot % count][length - 1 - slot / count]).collect(),
        start: (lost == 1).then(|| logits.iter().map(|logits| logits[length]).collect()),
    };
    context.warn_all(equations.explosive().map(|factor| message!("explosive_factor", name = &model.factors[factor])));
    let mut lagged = equations.lagged.clone();
    for _ in 0..model.years {
        equations.advance(&mut lagged, &mut vec![0.0; count]);
        for ((report, levels), next) in reports.iter_mut().zip(&levels).zip(&lagged) {
            let carried = if lost == 1 { report.forecast.last().unwrap_or(&levels[length]) } else { &0.0 };
            report.forecast.push(carried + next);
        }
    }
    Ok(Estimated { driver: Driver { mixer, kind: Kind::Macro(equations) }, segments, factors: reports, correlation })
}
