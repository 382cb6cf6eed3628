//! The `tailcap` command.

mod details;
mod facts;
mod mapping;
mod summary;

use std::{
    io::{self, BufWriter, Read, Write},
    num::NonZeroUsize,
    path::{Path, PathBuf},
    process::ExitCode,
    time::{Duration, Instant},
};

use clap::{Parser, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use schemars::{JsonSchema, generate::SchemaSettings};
use serde::Serialize;
use serde_json::Value;

use crate::{
    Error, Model, Report,
    message::message,
    model::{FORMAT, ModelFile},
    native,
    project::Project,
    query,
    simulation::random_seed,
    table,
};

const REFUSED: u8 = 2;

/// Calculates bank risk capital, and says how sure each figure is.
#[derive(Parser)]
#[command(name = "tailcap", version)]
enum Command {
    /// Run a model or a project. A refused model exits with 2.
    Run {
        /// The model or project, as JSON; `-` reads standard input
        model: PathBuf,
        /// Print the whole report as JSON instead of a summary
        #[arg(long)]
        json: bool,
        /// How many threads to use [default: one a core]
        #[arg(long, value_name = "N")]
        threads: Option<NonZeroUsize>,
        /// A whole number, or `random`, to use instead of the model's seed. The report gives the one used
        #[arg(long, value_name = "N|random", value_parser = seed)]
        seed: Option<u64>,
    },
    /// Print a JSON Schema
    Schema {
        #[arg(value_enum, default_value = "model")]
        of: Described,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Described {
    Model,
    Project,
    Report,
    /// The page's own questions to the engine, which may change.
    #[value(hide = true)]
    Queries,
    /// No schema: the engine's limits and families, for the page's build.
    #[value(hide = true)]
    Facts,
}

pub fn main() -> ExitCode {
    let output = match Command::parse() {
        Command::Run { model, json, threads, seed } => {
            if let Some(threads) = threads {
                // If the threads cannot start, rayon's default pool serves.
                let _ = rayon::ThreadPoolBuilder::new().num_threads(threads.get().min(256)).build_global();
            }
            run_file(&model, json, seed)
        }
        Command::Schema { of } => Ok(print_json(&schema(of))),
    };
    match output {
        Ok(Err(fault)) if fault.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("tailcap: cannot write the result: {fault}");
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
        Err(error) => {
            let lines: Vec<String> = error.to_string().lines().map(summary::printable).collect();
            eprintln!("tailcap: {}", lines.join("\n  "));
            ExitCode::from(REFUSED)
        }
    }
}

fn seed(text: &str) -> Result<u64, String> {
    match text {
        "random" => random_seed().map_err(|reason| reason.message),
        _ => text.parse().map_err(|_| "must be a whole number, or `random`".to_owned()),
    }
}

/// A refusal, or else how the printing went.
fn run_file(path: &Path, as_json: bool, seed: Option<u64>) -> Result<io::Result<()>, Error> {
    #[derive(Serialize)]
    struct Reports {
        format: u64,
        reports: Vec<Report>,
    }
    let (text, folder) = (read(path)?, path.parent().map(Path::to_owned));
    if !Project::is_in(&text) {
        let model = Model { folder, seed, ..Model::from_json(&text)? };
        let (heading, report) = (summary::Heading::of(&model), run(model)?);
        return Ok(if as_json { print_json(&report) } else { print(&summary::of(&report, heading)) });
    }
    let mut project = Project::from_json(&text)?;
    project.follow(&text)?;
    let mut pages = vec![summary::of_project(&project)];
    let mut reports = Vec::new();
    for (index, model) in project.into_models(folder).enumerate() {
        let heading = summary::Heading::of(&model);
        let report = run(Model { seed, ..model }).map_err(|error| error.under(Project::place(index).path()))?;
        match as_json {
            true => reports.push(report),
            false => pages.push(summary::of(&report, heading)),
        }
    }
    Ok(if as_json { print_json(&Reports { format: FORMAT, reports }) } else { print(&pages.join("\n")) })
}

fn print(text: &str) -> io::Result<()> {
    io::stdout().write_all(text.as_bytes())
}

/// As it is written: the text of a large book's report would take more memory than the run.
fn print_json(value: &impl Serialize) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    serde_json::to_writer_pretty(&mut out, value)?;
    out.write_all(b"\n")?;
    out.flush()
}

fn run(model: Model) -> Result<Report, Error> {
    let (started, mut bar) = (Instant::now(), None);
    let outcome = native::run_watched(model, rayon::current_num_threads(), |done| {
        if started.elapsed() > Duration::from_millis(500) {
            bar.get_or_insert_with(progress_bar).set_position((done * 1000.0) as u64);
        }
    });
    bar.inspect(ProgressBar::finish_and_clear);
    outcome
}

fn read(path: &Path) -> Result<String, Error> {
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        let unreadable =
            |cause: io::Error| Error::new("", message!("unreadable_file", file = "-", cause = &cause.to_string()));
        io::stdin().read_to_end(&mut bytes).map_err(unreadable)?;
    } else {
        bytes = table::read_file(path).map_err(|reason| Error::new("", reason))?;
    }
    Ok(table::decode(&bytes).into())
}

/// Drawn only on a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}%, {eta} left");
    ProgressBar::new(1000).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn schema(of: Described) -> Value {
    #[derive(JsonSchema)]
    #[expect(dead_code, reason = "it only gathers types for their schema")]
    struct Queries {
        query: query::Query,
        answer: query::Answer,
        error: Error,
        project: Project,
    }
    let settings = SchemaSettings::draft07();
    match of {
        Described::Model => settings.into_generator().into_root_schema_for::<ModelFile>(),
        Described::Project => settings.into_generator().into_root_schema_for::<Project>(),
        Described::Report => settings.for_serialize().into_generator().into_root_schema_for::<Report>(),
        Described::Facts => return facts::all(),
        Described::Queries => settings.into_generator().into_root_schema_for::<Queries>(),
    }
    .to_value()
}
