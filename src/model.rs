//! The model file.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use schemars::JsonSchema;
use serde::{Deserialize, de::DeserializeOwned};

use crate::{Error, analyses::AnyAnalysis, field::Field, json, message::message, table};

pub(crate) const FORMAT: u64 = 1;

/// One analysis and its inputs.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Model")]
#[expect(dead_code, reason = "the labels and notes are for the page to show")]
pub(crate) struct ModelFile {
    /// The version of this file format.
    #[serde(deserialize_with = "json::whole")]
    #[schemars(extend("const" = FORMAT))]
    pub format: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// A label for amounts, such as `EUR`. Nothing is converted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub notes: Option<String>,
    /// By the path of an input, such as `analysis.lda.cells[0].frequency`: a note on where it came from.
    #[serde(default)]
    pub sources: BTreeMap<String, String>,
    pub analysis: AnyAnalysis,
    /// By the path of a table, such as `analysis.loss_fit.losses`: how the page read the file that it came from.
    #[serde(default)]
    pub imports: BTreeMap<String, table::Import>,
}

/// One analysis and its inputs. `docs/model-format.md` describes the JSON.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) file: ModelFile,
    /// Where the files that its tables name are looked for.
    pub(crate) folder: Option<PathBuf>,
    /// Replaces the seeds that the file gives, or leaves open.
    pub(crate) seed: Option<u64>,
}

impl Model {
    /// Reads a model file. Its tables may name other files, relative to it.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, Error> {
        let bytes = table::read_file(path.as_ref()).map_err(|reason| Error::new("", reason))?;
        Ok(Self { folder: path.as_ref().parent().map(Path::to_owned), ..Self::from_json(&table::decode(&bytes))? })
    }

    /// Reads a model whose tables are all inside it. Its form is checked here, and its values when it is run.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let file = read_versioned(text, |file: &ModelFile| file.format)?;
        Ok(Self { file, folder: None, seed: None })
    }
}

/// A newer file is refused for being newer, not for whichever field this version does not know.
pub(crate) fn read_versioned<T: DeserializeOwned>(text: &str, format_of: fn(&T) -> u64) -> Result<T, Error> {
    #[derive(Deserialize)]
    struct Versioned {
        #[serde(deserialize_with = "json::whole")]
        format: u64,
    }
    let file = json::read::<T>(text);
    let format = match &file {
        Ok(file) => format_of(file),
        Err(_) => json::read::<Versioned>(text).map_or(FORMAT, |file| file.format),
    };
    check_format(format, &Field::default()).and(file)
}

pub(crate) fn check_format(format: u64, file: &Field) -> Result<(), Error> {
    let field = file.key("format");
    field.require(format <= FORMAT, || message!("newer_format", format = format as f64, known = FORMAT as f64))?;
    field.within(format as f64, 1.0, FORMAT as f64)
}
