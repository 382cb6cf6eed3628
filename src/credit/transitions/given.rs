//! A transition matrix as a model gives it, or as an agency prints it.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, de};
use serde_json::{Map, json};

use super::{Transitions, is_absorbing};
use crate::{
    analysis::Context,
    message::{Message, Result, message, significant},
    table::{DecimalMark, Host, TableSource, Unit, by_rating::RatingTable, fold, preview::TablePreview, words},
};

const DEFAULT: [&str; 9] =
    ["d", "def", "default", "defaults", "defaulted", "sd d", "insolvenza", "sofferenza", "sofferenze"];
const WITHDRAWN: [&str; 9] = ["nr", "n r", "wr", "wd", "not rated", "withdrawn", "unrated", "ritirato", "senza rating"];
const NO_STATE: &str =
    "total totale totali tot sum somma count number no n issuers obligors observations cohort emittenti";

/// `ratings` and `rows`, or a `file` or `text` with a row for each rating.
#[derive(Clone, Debug, JsonSchema)]
#[serde(untagged)]
pub enum GivenTransitions {
    Matrix(Transitions),
    Source(Box<TableSource>),
}

impl<'de> Deserialize<'de> for GivenTransitions {
    /// As one struct, so that a fault is still named by its field.
    fn deserialize<D: Deserializer<'de>>(reader: D) -> std::result::Result<Self, D::Error> {
        #[derive(Default, Deserialize)]
        #[serde(default, deny_unknown_fields)]
        struct Fields {
            ratings: Option<Vec<String>>,
            rows: Option<Vec<Vec<f64>>>,
            file: Option<String>,
            text: Option<String>,
            sheet: Option<String>,
            header_line: Option<usize>,
            decimal: Option<DecimalMark>,
            units: BTreeMap<String, Unit>,
            leave_out: Vec<u32>,
        }
        let Fields { ratings, rows, file, text, sheet, header_line, decimal, units, leave_out } =
            Fields::deserialize(reader)?;
        match (ratings, rows) {
            (None, None) if file.is_some() || text.is_some() => Ok(Self::Source(Box::new(TableSource {
                file,
                text,
                sheet,
                header_line,
                decimal,
                units,
                leave_out,
                ..TableSource::default()
            }))),
            _ if file.is_some() || text.is_some() => Err(de::Error::custom("both a matrix and a table")),
            (None, _) => Err(de::Error::missing_field("ratings")),
            (_, None) => Err(de::Error::missing_field("rows")),
            (Some(ratings), Some(rows)) => Ok(Self::Matrix(Transitions { ratings, rows })),
        }
    }
}

impl GivenTransitions {
    /// The matrix under `key`, without withdrawn ratings, and with each row divided by its sum.
    pub fn checked(&self, context: &Context<'_>, key: &str) -> Result<Transitions> {
        let (field, warn) = (context.field.key(key), &mut |warning| context.warn(warning));
        let matrix = match self {
            Self::Matrix(matrix) => {
                context.note_table(&field, None);
                without_withdrawn(matrix.clone(), false, warn)
            }
            Self::Source(source) => {
                let mut table = RatingTable::open(source, context, key)?;
                let matrix = of_table(&mut table, &[])?;
                table.report(context);
                matrix
            }
        };
        matrix.checked(&field, warn)
    }
}

/// A table without names takes the `known` ratings, if it has their number of columns. One whose row
/// does not add up comes with that problem, to be mended in the page's grid.
pub fn preview(mut table: RatingTable, known: &[String]) -> TablePreview {
    let mut wrong_sum = None;
    let made = of_table(&mut table, known).and_then(|matrix| {
        match matrix.checked(&table.field, &mut drop) {
            Err(error) if error.code() == "row_sum" => wrong_sum = Some(error),
            checked => drop(checked?),
        }
        let row = |(rating, row): (&String, &Vec<f64>)| {
            let chances = matrix.ratings.iter().cloned().zip(row.iter().map(|&chance| json!(chance)));
            [("rating".to_owned(), json!(rating))].into_iter().chain(chances).collect::<Map<_, _>>()
        };
        Ok((json!(matrix), matrix.ratings.iter().zip(&matrix.rows).map(row).collect()))
    });
    let preview = table.preview(made);
    TablePreview { problem: preview.problem.or(wrong_sum), ..preview }
}

pub(super) fn is_default(name: &str) -> bool {
    is_one_of(name, &DEFAULT)
}

fn is_one_of(name: &str, list: &[&str]) -> bool {
    list.contains(&words(name).as_str())
}

/// A withdrawn rating says nothing of the borrower, so its share goes to the other outcomes pro rata. In a model's
/// own matrix, one that has a row of its own and comes before default is a rating like any other.
fn without_withdrawn(mut matrix: Transitions, is_printed: bool, warn: &mut dyn FnMut(Message)) -> Transitions {
    while let Some(state) = matrix.ratings.iter().rposition(|rating| is_one_of(rating, &WITHDRAWN)) {
        let size = matrix.ratings.len();
        // With one row too few, that is default's; unless the last row is the one that stays in default.
        let lacks_default_row = matrix.rows.len() + 1 == size
            && state + 1 < size
            && matrix.rows.last().is_some_and(|row| !is_absorbing(row, size - 1));
        let has_row = matrix.rows.len() == size || lacks_default_row;
        let is_rating = has_row && !is_printed && state + 1 < size && !is_absorbing(&matrix.rows[state], state);
        if is_rating || matrix.rows.iter().any(|row| row.len() != size) {
            break;
        }
        if has_row {
            matrix.rows.remove(state);
        }
        for row in &mut matrix.rows {
            let (sum, share) = (row.iter().sum::<f64>(), row.remove(state));
            if share > 0.0 && sum > share {
                row.iter_mut().for_each(|chance| *chance = significant(*chance * sum / (sum - share), 15));
            }
        }
        warn(message!("withdrawn_shared", name = &matrix.ratings.remove(state)));
    }
    matrix
}

/// Rows are found by their names, or failing that by their order. Default goes last.
fn of_table(table: &mut RatingTable, known: &[String]) -> Result<Transitions> {
    table.require_readable()?;
    let width = table.values.first().map_or(0, Vec::len);
    let names: Vec<String> = match (&table.headings[..], &table.labels[..]) {
        ([], labels) if labels.len() == width => labels.to_vec(),
        ([], labels) if labels.len() + 1 == width && known.len() != width => [labels, &["D".to_owned()]].concat(),
        ([], _) if known.len() == width => known.to_vec(),
        ([], _) => return Err(table.field.refuse(message!("matrix_unnamed"))),
        (headings, _) => {
            headings.iter().map(|heading| heading.trim_end_matches(['%', '(', ')', ' ']).to_owned()).collect()
        }
    };
    let row_of = |place: usize| table.labels.iter().position(|label| fold(label) == fold(&names[place]));
    let spelt = |place: usize| row_of(place).map_or(&names[place], |row| &table.labels[row]).clone();
    let is_state = |&place: &usize| {
        let is_total = words(&names[place]).split(' ').any(|word| NO_STATE.split(' ').any(|known| known == word));
        row_of(place).is_some()
            || is_one_of(&names[place], &WITHDRAWN)
            || !is_total && !names[place].is_empty() && names[place] != "#"
    };
    let mut places: Vec<usize> = (0..width).filter(is_state).collect();
    let is_by_name =
        !table.labels.is_empty() && places.iter().filter_map(|&place| row_of(place)).count() == table.labels.len();
    // On a scale from A to G, D is no default.
    let has_e = names.iter().any(|name| name == "E");
    let is_default = |place: usize| is_default(&names[place]) && !(has_e && names[place] == "D");
    let is_withdrawn = |place: usize| is_one_of(&names[place], &WITHDRAWN);
    if is_by_name {
        crate::order::by(&mut places, |&place| match row_of(place) {
            _ if is_withdrawn(place) => 1e4,
            Some(row) if !is_default(place) => row as f64,
            _ => 1e3 + f64::from(u8::from(is_default(place))),
        });
    }
    let rows: Vec<usize> = match is_by_name {
        true => places.iter().filter(|&&place| !is_withdrawn(place)).filter_map(|&place| row_of(place)).collect(),
        false => (0..table.values.len()).collect(),
    };
    let ratings = places.iter().map(|&place| spelt(place)).collect();
    let bare = table.bare(|place| places.contains(&place));
    // Whatever a header says, each row must add up to 1.
    table.apply(if bare.iter().sum::<f64>() > 10.0 * rows.len() as f64 { Unit::Percent } else { Unit::Plain });
    table.leave_unused((0..width).filter(|place| !places.contains(place)).map(|place| names[place].clone()).collect());
    let chances = |row: usize| {
        places
            .iter()
            .map(|&place| Some(table.values[row][place]).filter(|chance| !chance.is_nan()).unwrap_or(0.0))
            .collect()
    };
    let printed = Transitions { ratings, rows: rows.into_iter().map(chances).collect() };
    let mut matrix = without_withdrawn(printed, true, &mut |note| table.note(note));
    let last = matrix.ratings.len().saturating_sub(1);
    if matrix.rows.len() == last + 1 && matrix.rows[last][..last].iter().all(|&chance| chance == 0.0) {
        matrix.rows.pop();
    }
    Ok(matrix)
}
