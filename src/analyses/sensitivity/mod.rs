//! Sensitivity and goal seek, for any analysis: it edits the model's JSON and runs it again.

mod model;
mod path;
mod runner;
mod seek;
mod suggest;
mod variation;

pub use model::{MOST_INPUTS, MOST_POINTS, Sensitivity, SensitivityResult};
use serde_json::Value;

use self::{
    model::{InputEffect, VariedInput, VariedPoint},
    path::EVERY,
    runner::Runner,
    seek::Trace,
    variation::{Figure, Reading, Variation},
};
use super::AnyAnalysis;
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    json,
    message::{Result, message, significant},
    order,
    work::{Rebuild, tasks},
};

const KEY_FIGURES: &str = "summary.figures[";
const MOST_ROUNDS: usize = 60;
/// How often a suggested end is brought halfway back before it is given up.
const MOST_RETREATS: i32 = 4;

impl Analysis for Sensitivity {
    type Output = SensitivityResult;

    const TASKS: &[Rebuild] = tasks![Variation];

    async fn run(&self, context: &Context<'_>) -> Result<SensitivityResult> {
        let (field, mut inner) = (&context.field, context.child("model", 1.0));
        // Helpers run the variations at full length, which the base must match.
        inner.first_look = None;
        let analysis: AnyAnalysis = json::read_value(&self.model, inner.field.path())?;
        inner.field.require(!matches!(analysis, AnyAnalysis::Sensitivity(_)), || message!("nested_sensitivity"))?;
        self.target.map_or(Ok(()), |target| field.key("target").signed(target))?;
        self.points.map_or(Ok(()), |points| field.key("points").whole_within(points, 2.0, MOST_POINTS as f64))?;
        let body = &self.model[analysis.name()];
        let inputs = self.inputs(body, context)?;
        let traces = inputs.iter().enumerate().map(|(index, input)| trace(input, index, body, context));
        let mut traces = traces.collect::<Result<Vec<_>>>()?;

        let result = analysis.run(&inner.child(analysis.name(), 0.05)).await?;
        let summary = result.summary();
        let name = self.figure.clone().unwrap_or_else(|| format!("{KEY_FIGURES}{}]", summary.headline()));
        let key = name.strip_prefix(KEY_FIGURES).and_then(|rest| rest.strip_suffix(']')?.parse().ok());
        let (figure, key_figure) = key.and_then(|key| Figure::key(&summary.figures, key)).unzip();
        let figure = figure.unwrap_or_else(|| Figure::Path(name.clone()));
        let base =
            figure.read(&result).ok_or_else(|| field.key("figure").refuse(message!("no_such_figure", path = &name)))?;
        drop(result);
        let is_same = |key: &&KeyFigure| key.value == base.value && base.value.is_some_and(|value| value != 0.0);
        let key_figure = key_figure.or_else(|| summary.figures.iter().find(is_same).cloned());
        traces.iter_mut().for_each(|trace| trace.add(trace.present, base));

        let runner = Runner::new(&analysis, self.model.to_string(), figure, base, inner).await?;
        let (curve_work, seek_work) = (self.points.unwrap_or(0.0), self.target.map_or(0.0, |_| 24.0));
        let share = 0.93 / (2.0 + curve_work + seek_work);
        settle_ends(&inputs, &mut traces, &runner, context, 2.0 * share).await?;
        traces.retain(|trace| self.inputs.is_some() || trace.low < trace.high);
        runner.extend(&mut traces, |trace| self.curve_values(trace), curve_work * share).await?;
        if let Some(target) = self.target {
            runner.extend(&mut traces, Trace::scan, 16.0 * share).await?;
            for round in 0..MOST_ROUNDS {
                if !runner
                    .extend(&mut traces, |trace| trace.probes(target, round), share * 0.88f64.powi(round as i32))
                    .await?
                {
                    break;
                }
            }
        }

        let mut inputs: Vec<_> = traces.iter().map(|trace| self.effect(trace, base, context)).collect();
        let by_swing = order::places(inputs.iter().map(|input| -input.swing.unwrap_or(f64::INFINITY)));
        by_swing.into_iter().enumerate().for_each(|(rank, index)| inputs[index].rank = rank + 1);
        Ok(SensitivityResult {
            figure: name,
            key_figure,
            base: base.value,
            base_error: base.error,
            target: self.target,
            method: summary.method,
            inputs,
        })
    }

    fn summary(result: &SensitivityResult) -> Summary {
        let base = result.key_figure.clone().unwrap_or(KeyFigure {
            value: result.base,
            error: result.base_error,
            ..KeyFigure::number("base", 0.0)
        });
        let mut ranked: Vec<_> = result.inputs.iter().collect();
        ranked.sort_by_key(|input| input.rank);
        let of_input = |input: &&InputEffect| {
            let end =
                |name, value, error| KeyFigure { name, value, error, interval: None, ..base.clone() }.of(&input.path);
            let goal =
                input.reaches_target_at.map(|value| KeyFigure::number("reaches_target_at", value).of(&input.path));
            [end("at_low", input.at_low, input.at_low_error), end("at_high", input.at_high, input.at_high_error)]
                .into_iter()
                .chain(goal)
        };
        Summary {
            figures: std::iter::once(base.clone()).chain(ranked.iter().take(10).flat_map(of_input)).collect(),
            method: result.method,
        }
    }
}

impl Sensitivity {
    fn inputs(&self, body: &Value, context: &Context<'_>) -> Result<Vec<VariedInput>> {
        if let Some(given) = &self.inputs {
            return context.field.key("inputs").count(given.len(), 1, MOST_INPUTS).map(|()| given.clone());
        }
        let paths = suggest::paths(body);
        context.warn_all(
            (paths.len() > MOST_INPUTS).then(|| message!("inputs_left_out", count = paths.len(), most = MOST_INPUTS)),
        );
        Ok(paths.into_iter().take(MOST_INPUTS).map(|path| VariedInput { path, low: None, high: None }).collect())
    }

    fn curve_values(&self, trace: &Trace) -> Vec<f64> {
        self.points.into_iter().flat_map(|points| seek::evenly(trace.low, trace.high, points as usize - 1)).collect()
    }

    /// All but its `rank`.
    fn effect(&self, trace: &Trace, base: Reading, context: &Context<'_>) -> InputEffect {
        let at = |value: f64| trace.at(value).unwrap_or_default();
        let (at_low, at_high) = (at(trace.low), at(trace.high));
        let figures: Option<Vec<f64>> = [at_low, base, at_high].iter().map(|reading| reading.value).collect();
        let swing = figures
            .map(|all| all.iter().fold(f64::MIN, |a, &b| a.max(b)) - all.iter().fold(f64::MAX, |a, &b| a.min(b)));
        let reached = self.target.and_then(|target| trace.reached(target));
        let jump = reached.as_ref().filter(|reached| reached.is_jump);
        context.warn_all(jump.map(|jump| {
            message!(
                "target_jumped",
                path = &trace.path,
                value = significant(jump.value, 6),
                figure = significant(jump.figure, 6)
            )
        }));
        let point = |value: f64| VariedPoint { value, figure: at(value).value, error: at(value).error };
        InputEffect {
            path: trace.path.clone(),
            value: trace.present,
            is_factor: trace.path.contains(EVERY),
            low: trace.low,
            high: trace.high,
            at_low: at_low.value,
            at_low_error: at_low.error,
            at_high: at_high.value,
            at_high_error: at_high.error,
            is_within_error: swing
                .is_some_and(|swing| swing <= at_low.error.unwrap_or(0.0).hypot(at_high.error.unwrap_or(0.0))),
            swing,
            rank: 0,
            reaches_target_at: reached.as_ref().map(|reached| reached.value),
            at_target: reached.map(|reached| reached.figure),
            curve: self.curve_values(trace).into_iter().map(point).collect(),
        }
    }
}

fn trace(input: &VariedInput, index: usize, body: &Value, context: &Context<'_>) -> Result<Trace> {
    let (field, path) = (context.field.key("inputs").item(index), input.path.clone());
    let present = path::resolve(body, &path).iter().find_map(|pointer| body.pointer(pointer)?.as_f64());
    let present = present.ok_or_else(|| field.key("path").refuse(message!("no_such_input", path = &path)))?;
    let present = if path.contains(EVERY) { 1.0 } else { present };
    let (low, high) = (input.low.unwrap_or(present), input.high.unwrap_or(present));
    field.key("low").signed(low)?;
    field.key("high").signed(high)?;
    field.key("high").require(low <= high, || message!("ends_reversed", low = low, high = high))?;
    Ok(Trace { path, present, low, high, samples: Vec::new() })
}

/// Runs both ends of each range. A given end that the model refuses is refused; a suggested one retreats.
async fn settle_ends(
    inputs: &[VariedInput],
    traces: &mut [Trace],
    runner: &Runner<'_>,
    context: &Context<'_>,
    share: f64,
) -> Result<()> {
    let ends =
        inputs.iter().enumerate().flat_map(|(index, input)| [(index, -1.0, input.low), (index, 1.0, input.high)]);
    let mut open: Vec<(usize, f64, Option<f64>)> = ends.collect();
    for retreats in 0..=MOST_RETREATS {
        let change = |&(index, side, given): &(usize, f64, Option<f64>)| {
            let Trace { path, present, .. } = &traces[index];
            (
                path.clone(),
                given.unwrap_or_else(|| {
                    suggest::moved(path, *present, side * suggest::USUAL_CHANGE / 2f64.powi(retreats))
                }),
            )
        };
        let changes: Vec<_> = open.iter().map(change).collect();
        let readings = runner.at_each(changes.clone(), if retreats == 0 { share } else { 0.0 }).await?;
        for ((end, change), reading) in std::mem::take(&mut open).into_iter().zip(changes).zip(readings) {
            let ((index, side, given), trace) = (end, &mut traces[end.0]);
            match reading {
                Some(reading) => {
                    *(if side < 0.0 { &mut trace.low } else { &mut trace.high }) = change.1;
                    if trace.at(change.1).is_none() {
                        trace.add(change.1, reading);
                    }
                }
                None if given.is_some() => {
                    let reason = runner.refusal(&change).await.unwrap_or_else(|| message!("engine_crashed"));
                    return Err(context
                        .field
                        .key("inputs")
                        .item(index)
                        .key(if side < 0.0 { "low" } else { "high" })
                        .refuse(reason));
                }
                None => open.push(end),
            }
        }
    }
    Ok(())
}
