//! Quotes that stray from a self-organising map of the rest (Giribone and Cafferata, 2017).
//!
//! The paper flags by eye. The rule here is that a row strays when its distance to the nearest settled neuron is
//! past a fence made of quartiles. Strays cannot hide from it: medians scale the columns and place the neurons, so
//! they inflate nothing, and a neuron that wins only a few rows is not settled, so they cannot keep their own.

mod map;
mod rule;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::{
    map::{Map, Topology, nearest},
    rule::{centre_and_spread, fence, least_fence, quartiles, settle},
};
use crate::{
    analysis::{Analysis, Context, KeyFigure, Summary},
    field::Field,
    message::{Result, message},
    order,
    table::{Column, Kind, Shape, Table},
};

const FEWEST_ROWS: usize = 12;
const MOST_ROWS: usize = 200_000;
const MOST_COLUMNS: usize = 20;
const MOST_NEURONS: f64 = 400.0;
/// Of a longer table, evenly spaced rows train the map and are drawn; all are scored.
const MOST_TRAINED: usize = 10_000;

pub const OBSERVATIONS: Shape = Shape {
    columns: &[Column::NAME, Column::optional("date", Kind::Text, &["data", "time", "ora", "timestamp"])],
    others: Some(Kind::Number),
};

/// Finds the rows that do not belong.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Anomalies {
    /// Columns of numbers, such as volume and price; optionally a `name` or a `date` to know a row by.
    pub observations: Table,
    /// The columns to use; by default, all.
    pub columns: Option<Vec<String>>,
    #[serde(default)]
    pub topology: Topology,
    /// About how many. By default a quarter of the rows, but at most twice their square root.
    pub neurons: Option<f64>,
    /// The fence is the third quartile of the distances plus 3/`sensitivity` interquartile ranges.
    #[serde(default = "usual_sensitivity")]
    pub sensitivity: f64,
}

fn usual_sensitivity() -> f64 {
    1.0
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AnomaliesResult {
    pub rows: usize,
    /// Row numbers from 0, in order.
    pub flagged: Vec<usize>,
    /// Those used, in the order of every list of values. One that never changes is left out.
    pub columns: Vec<String>,
    /// The worst first.
    pub strays: Vec<ScoredRow>,
    /// In standardised units, as are the quartiles of the distances.
    pub fence: f64,
    pub quartiles: [f64; 2],
    /// Across and down.
    pub map_size: [usize; 2],
    pub settled_neurons: usize,
    pub charts: MapCharts,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct ScoredRow {
    pub row: usize,
    pub label: String,
    /// The distance over the fence: above 1 is a stray.
    pub score: f64,
    pub values: Vec<f64>,
    /// Its nearest settled neuron, as a place in `neurons`.
    pub neuron: usize,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MapCharts {
    /// The rows that trained the map.
    pub points: Vec<ScoredRow>,
    pub neurons: Vec<Neuron>,
    /// Pairs of places in `neurons`.
    pub edges: Vec<[usize; 2]>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Neuron {
    /// In the columns' own units.
    pub values: Vec<f64>,
    pub is_settled: bool,
}

impl Analysis for Anomalies {
    type Output = AnomaliesResult;

    const TABLES: &[(&str, &Shape)] = &[("observations", &OBSERVATIONS)];

    async fn run(&self, context: &Context<'_>) -> Result<AnomaliesResult> {
        let field = &context.field;
        field.key("sensitivity").positive_within(self.sensitivity, 0.01, 100.0)?;
        field.key("neurons").whole_within(self.neurons.unwrap_or(2.0), 2.0, MOST_NEURONS)?;
        let table = self.observations.read(&OBSERVATIONS, context, "observations")?;
        table.field.count(table.len(), FEWEST_ROWS, MOST_ROWS)?;
        let chosen: Vec<&str> = match &self.columns {
            Some(names) => names
                .iter()
                .enumerate()
                .map(|(index, name)| table.other(name, &field.key("columns").item(index)))
                .collect::<Result<_>>()?,
            None => table.others().filter(|name| !table.is_serial(name)).collect(),
        };
        field.key("columns").count(chosen.len(), 0, MOST_COLUMNS)?;
        let (mut names, mut columns, mut scales) = (Vec::new(), Vec::new(), Vec::new());
        for name in chosen {
            let column = table.filled(name, Field::signed)?;
            let Some(scale) = centre_and_spread(&column) else {
                context.warn(message!("constant_column", name = name));
                continue;
            };
            names.push(name.to_owned());
            columns.push(column);
            scales.push(scale);
        }
        table.field.require(!columns.is_empty(), || message!("nothing_varies"))?;
        let standardise = |row: usize| {
            columns
                .iter()
                .zip(&scales)
                .map(|(column, (centre, spread))| ((column[row] - centre) / spread).clamp(-1e12, 1e12))
                .collect()
        };
        let rows: Vec<Vec<f64>> = (0..table.len()).map(standardise).collect();

        let stride = rows.len().div_ceil(MOST_TRAINED);
        let trained: Vec<&[f64]> = rows.iter().step_by(stride).map(Vec::as_slice).collect();
        let count = trained.len() as f64;
        let mut map = Map::new(
            self.neurons.unwrap_or((count / 4.0).min(2.0 * count.sqrt())) as usize,
            columns.len(),
            self.topology,
        );
        for epoch in 0..map::EPOCHS {
            map.train(&trained, epoch);
            context.pool.yield_if_due().await;
        }
        let least_fence = least_fence(&trained);
        let settled = settle(&mut map.weights, &trained, least_fence);
        let weights: Vec<Vec<f64>> = settled.iter().map(|&neuron| map.weights[neuron].clone()).collect();
        let found: Vec<(usize, f64)> = rows.iter().map(|row| nearest(&weights, row)).collect();
        let quartiles = quartiles(&found);
        let fence = fence(quartiles, self.sensitivity, least_fence);

        let labels: Vec<String> = table.texts(if table.has("name") { "name" } else { "date" }).collect();
        let scored = |row: usize| ScoredRow {
            row,
            label: labels[row].clone(),
            score: found[row].1 / fence,
            values: columns.iter().map(|column| column[row]).collect(),
            neuron: settled[found[row].0],
        };
        let flagged: Vec<usize> = (0..rows.len()).filter(|&row| found[row].1 > fence).collect();
        let mut strays: Vec<ScoredRow> = flagged.iter().map(|&row| scored(row)).collect();
        order::by(&mut strays, |stray| -stray.score);
        let neuron = |(index, weight): (usize, &Vec<f64>)| Neuron {
            values: weight.iter().zip(&scales).map(|(value, (centre, spread))| centre + spread * value).collect(),
            is_settled: settled.contains(&index),
        };
        let charts = MapCharts {
            points: (0..rows.len()).step_by(stride).map(scored).collect(),
            neurons: map.weights.iter().enumerate().map(neuron).collect(),
            edges: map.edges(),
        };
        Ok(AnomaliesResult {
            rows: rows.len(),
            flagged,
            columns: names,
            strays,
            fence,
            quartiles,
            map_size: map.size,
            settled_neurons: settled.len(),
            charts,
        })
    }

    fn summary(result: &AnomaliesResult) -> Summary {
        let figures = vec![
            KeyFigure::number("flagged", result.flagged.len() as f64),
            KeyFigure::number("rows", result.rows as f64),
        ];
        Summary { figures, method: None }
    }
}
