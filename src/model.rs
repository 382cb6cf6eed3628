//! The model file.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{Error, analyses::AnyAnalysis, field::Field, json, message::message, table};

pub(crate) const FORMAT: u64 = 1;

/// One analysis and its inputs.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Model")]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command and the page show the labels"))]
pub(crate) struct ModelFile {
    /// The version of this file format.
    #[serde(deserialize_with = "json::whole")]
    #[schemars(extend("const" = FORMAT))]
    format: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// A label for amounts, such as `EUR`. Nothing is converted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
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
        #[derive(Deserialize)]
        struct Versioned {
            #[serde(deserialize_with = "json::whole")]
            format: u64,
        }
        let file = json::read::<ModelFile>(text);
        // A newer file is refused for being newer, not for whichever field this version does not know.
        let format = match &file {
            Ok(file) => file.format,
            Err(_) => json::read::<Versioned>(text).map_or(FORMAT, |file| file.format),
        };
        let field = Field::default().key("format");
        field.require(format <= FORMAT, || message!("newer_format", format = format as f64, known = FORMAT as f64))?;
        field.within(format as f64, 1.0, FORMAT as f64)?;
        file.map(|file| Self { file, folder: None, seed: None })
    }
}
