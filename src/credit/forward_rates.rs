//! Forward zero curves by rating, as a model gives them or as a table does.

use std::{borrow::Cow, collections::BTreeMap, fmt};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, de};
use serde_json::{Map, Value, json};

use crate::{
    analysis::Context,
    message::{Result, message},
    order,
    table::{Host, TableSource, Unit, by_rating::RatingTable, fold, preview::TablePreview},
};

pub type Curves = BTreeMap<String, Vec<f64>>;

/// A typical rate beyond this, where none is over 1, may be in per cent.
const HIGHEST_USUAL_RATE: f64 = 0.2;

/// The rates of each rating, or a `file` or `text` with a row for each.
#[derive(Clone, Debug, JsonSchema)]
#[serde(untagged)]
pub enum ForwardRates {
    Curves(Curves),
    Source(Box<TableSource>),
}

impl Default for ForwardRates {
    fn default() -> Self {
        Self::Curves(Curves::new())
    }
}

impl<'de> Deserialize<'de> for ForwardRates {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> std::result::Result<Self, D::Error> {
        reader.deserialize_map(CurvesOrSource)
    }
}

struct CurvesOrSource;

impl<'de> de::Visitor<'de> for CurvesOrSource {
    type Value = ForwardRates;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a map")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut fields: A) -> std::result::Result<ForwardRates, A::Error> {
        let (mut curves, mut source) = (Curves::new(), TableSource::default());
        while let Some(key) = fields.next_key::<String>()? {
            match key.as_str() {
                "file" => source.file = fields.next_value()?,
                "text" => source.text = fields.next_value()?,
                "sheet" => source.sheet = fields.next_value()?,
                "header_line" => source.header_line = fields.next_value()?,
                "decimal" => source.decimal = fields.next_value()?,
                "units" => source.units = fields.next_value()?,
                "leave_out" => source.leave_out = fields.next_value()?,
                _ => drop(curves.insert(key, fields.next_value()?)),
            }
        }
        match (source.file.is_some() || source.text.is_some(), curves.is_empty()) {
            (false, _) => Ok(ForwardRates::Curves(curves)),
            (true, true) => Ok(ForwardRates::Source(Box::new(source))),
            (true, false) => Err(de::Error::custom("both curves and a table")),
        }
    }
}

impl ForwardRates {
    pub fn curves(&self, ratings: &[String], context: &Context<'_>) -> Result<Cow<'_, Curves>> {
        match self {
            Self::Curves(curves) => {
                context.note_table(&context.field.key("forward_rates"), None);
                Ok(Cow::Borrowed(curves))
            }
            Self::Source(source) => {
                let mut table = RatingTable::open(source, context, "forward_rates")?;
                let curves = of_table(&mut table, ratings)?;
                table.report(context);
                Ok(Cow::Owned(curves.into_iter().collect()))
            }
        }
    }
}

pub fn preview(mut table: RatingTable, known: &[String]) -> TablePreview {
    let made = of_table(&mut table, known).map(|curves| {
        let row = |(rating, rates): &(String, Vec<f64>)| {
            let years = rates.iter().enumerate().map(|(year, rate)| ((year + 1).to_string(), json!(rate)));
            [("rating".to_owned(), json!(rating))].into_iter().chain(years).collect::<Map<_, _>>()
        };
        let rows = curves.iter().map(row).collect();
        (Value::Object(curves.into_iter().map(|(rating, rates)| (rating, json!(rates))).collect()), rows)
    });
    table.preview(made)
}

/// Rows without a label take the `known` ratings in order.
fn of_table(table: &mut RatingTable, known: &[String]) -> Result<Vec<(String, Vec<f64>)>> {
    let mut bare = table.bare(|_| true);
    order::ascending(&mut bare);
    let unit = table.stated_unit().or(bare.iter().any(|rate| rate.abs() > 1.0).then_some(Unit::Percent));
    if let Some(&typical) =
        bare.get(bare.len() / 2).filter(|&&typical| unit.is_none() && typical.abs() > HIGHEST_USUAL_RATE)
    {
        table.ask_for_unit(message!("rates_in_percent", value = typical));
    }
    table.apply(unit.unwrap_or_default());
    table.require_readable()?;
    let maturities: Vec<f64> = table
        .headings
        .iter()
        .filter_map(|heading| heading.trim_matches(|letter: char| !letter.is_ascii_digit()).parse().ok())
        .collect();
    let is_yearly = maturities.windows(2).all(|pair| pair[1] == pair[0] + 1.0);
    table.field.require(is_yearly, || message!("rates_not_yearly", headers = &table.headings.join(", ")))?;
    let curve = |(row, values): (usize, &Vec<f64>)| {
        let rating = match table.labels.get(row) {
            Some(label) => known
                .iter()
                .find(|rating| *rating == label)
                .or_else(|| known.iter().find(|rating| fold(rating) == fold(label)))
                .unwrap_or(label)
                .clone(),
            None => known.get(row).cloned().unwrap_or_else(|| (row + 1).to_string()),
        };
        let rates = &values[..values.iter().rposition(|rate| !rate.is_nan()).map_or(0, |last| last + 1)];
        let gap = rates.iter().position(|rate| rate.is_nan());
        table
            .field
            .require(gap.is_none(), || message!("rate_missing", rating = &rating, year = gap.unwrap_or(0) + 1))?;
        Ok((rating, rates.to_vec()))
    };
    table.values.iter().enumerate().map(curve).collect()
}
