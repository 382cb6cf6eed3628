//! Seeded mutation fuzzing of the model, project and table readers. `make fuzz` runs many more rounds than the tests do.

use std::{
    fs,
    io::{Cursor, Read, Write},
    panic::{AssertUnwindSafe, catch_unwind},
    time::{Duration, Instant},
};

use rand::{RngExt, seq::IndexedRandom};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use serde_json::{Value, json};

use crate::{
    Model,
    message::Result,
    project::Project,
    query::Query,
    report,
    simulation::Stream,
    work::{Mode, Step},
};

/// What readers trip on, between bars.
const TOKENS: &str = "\"|'|,|;|\t|\r|\n|\n\n|.|-|(|)|%|€|\u{a0}|\u{feff}|\0|é|漢|=|/|:|e|e999|1e-320|NaN|inf|0|-0|00|\
    99999999999999999999|4294967296|1.234|31/02/2020|0000-00-00|sep=|Total|[|]|{|}|null|\\u0000|\\ud800|<|&#0;|XFD1048576";

fn rounds(usual: u64) -> u64 {
    usual * std::env::var("TAILCAP_FUZZ").map_or(1, |times| times.parse().unwrap())
}

fn mutate_bytes(bytes: &[u8], random: &mut Random) -> Vec<u8> {
    let (mut bytes, tokens) = (bytes.to_vec(), TOKENS.split('|').collect::<Vec<_>>());
    for _ in 0..random.random_range(1..6) {
        let from = random.random_range(0..=bytes.len());
        let to = (from + random.random_range(0..4usize).pow(3)).min(bytes.len());
        let token = tokens.choose(random).unwrap().bytes();
        match random.random_range(0..12) {
            0 => bytes.truncate(from),
            1 => drop(bytes.drain(from..to)),
            2 => drop(bytes.splice(from..from, bytes[from..to].repeat(random.random_range(1..50)))),
            3..6 => bytes[from..to].iter_mut().take(4).for_each(|byte| *byte = random.random()),
            6..9 => drop(bytes.splice(from..from, token)),
            _ => drop(bytes.splice(from..to, token)),
        }
    }
    bytes
}

/// Damage inside one part of a zipped workbook, where no checksum gives it away.
fn mutate_part(bytes: &[u8], random: &mut Random) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for name in archive.file_names().map(|name| name.unwrap().into_owned()).collect::<Vec<_>>() {
        let mut part = Vec::new();
        archive.by_name(&name).unwrap().read_to_end(&mut part).unwrap();
        let chance = if name.contains("sheet") || name.contains("content") { 0.6 } else { 0.1 };
        writer.start_file(name, stored).unwrap();
        writer.write_all(&if random.random_bool(chance) { mutate_bytes(&part, random) } else { part }).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// Changes one value, keeping the JSON well formed so that the change reaches the analysis.
fn mutate_value(value: &mut Value, random: &mut Random) {
    let odd = json!([0, 1, 2, -1, 0.5, 1e-300, 1e-9, 0.999_999_999_999, 1e9, 1e59, 1e308, null, "", "x", [], {}]);
    let descends = random.random_bool(0.93);
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            let key = fields.keys().nth(random.random_range(0..fields.len())).unwrap().clone();
            if descends { mutate_value(&mut fields[&key], random) } else { drop(fields.remove(&key)) }
        }
        Value::Array(items) if !items.is_empty() => match random.random_range(0..items.len()) {
            index if descends => mutate_value(&mut items[index], random),
            index if random.random() => items.truncate(index.min(4)),
            index => *items = vec![items[index].clone(); items.len()],
        },
        Value::String(text) if descends => {
            *text = String::from_utf8_lossy(&mutate_bytes(text.as_bytes(), random)).into()
        }
        Value::Number(number) if random.random() => {
            *value = json!(number.as_f64().unwrap() * 10f64.powf(random.random_range(-3.0..3.0)));
        }
        _ => *value = odd.as_array().unwrap().choose(random).unwrap().clone(),
    }
}

/// Runs `work` on each round's input, and keeps the inputs that panic or stall for a look.
fn survives(name: &str, rounds: u64, input: impl Fn(&mut Random) -> Vec<u8>, work: impl Fn(&[u8])) {
    let mut failed = Vec::new();
    for round in 0..rounds {
        let (bytes, started) = (input(&mut Stream::plain(7, &[round])), Instant::now());
        let panics = catch_unwind(AssertUnwindSafe(|| work(&bytes))).is_err();
        if panics || started.elapsed() > Duration::from_secs(10) {
            let path = std::env::temp_dir().join(format!("tailcap-fuzz-{name}-{round}"));
            fs::write(&path, bytes).unwrap();
            eprintln!("{} took {:?}", path.display(), started.elapsed());
            failed.extend(panics.then_some(path));
        }
    }
    assert_eq!(failed, Vec::<std::path::PathBuf>::new());
}

/// A valid model may ask for hours of work, so only its first slices are run.
fn run_briefly(model: Result<Model>) {
    let mut job = report::job(model, Mode::Single, 1, None);
    for _ in 0..8 {
        if let Step::Done(outcome) = job.step(Duration::from_millis(25)) {
            return assert!(outcome.err().is_none_or(|error| error.message() != error.code()));
        }
    }
}

fn examples() -> Vec<Vec<u8>> {
    let folders = fs::read_dir("examples").unwrap().flat_map(|folder| fs::read_dir(folder.unwrap().path()).unwrap());
    let mut paths: Vec<_> = folders.map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .filter(|text| !Project::is_in(text))
        .map(String::into_bytes)
        .collect()
}

#[test]
fn damaged_model_files_never_panic() {
    let examples = examples();
    let input = |random: &mut Random| mutate_bytes(examples.choose(random).unwrap(), random);
    survives("text", rounds(200), input, |bytes| run_briefly(Model::from_json(&crate::table::decode(bytes))));
}

#[test]
fn odd_values_in_models_never_panic() {
    let examples = examples();
    let input = |random: &mut Random| {
        let mut model: Value = serde_json::from_slice(examples.choose(random).unwrap()).unwrap();
        let inputs = model["analysis"].as_object_mut().unwrap().values_mut().next().unwrap();
        (0..random.random_range(1..4)).for_each(|_| mutate_value(inputs, random));
        model.to_string().into_bytes()
    };
    survives("value", rounds(100), input, |bytes| run_briefly(Model::from_json(str::from_utf8(bytes).unwrap())));
}

#[test]
fn damaged_projects_never_panic() {
    let examples = examples();
    let input = |random: &mut Random| {
        let model: Value = serde_json::from_slice(examples.choose(random).unwrap()).unwrap();
        let risks = json!([{"name": "a", "follows": model["title"]}, {"name": "b", "normal": {"mean": 0, "sd": 1}}]);
        let bank = json!({"format": 1, "title": "Bank", "analysis": {"economic_capital": {"risks": risks}}});
        let mut project = json!({"format": 1, "title": "Client", "models": [model, bank]});
        if random.random_bool(0.3) {
            return mutate_bytes(project.to_string().as_bytes(), random);
        }
        mutate_value(&mut project["models"], random);
        project.to_string().into_bytes()
    };
    survives("project", rounds(60), input, |bytes| {
        let text = crate::table::decode(bytes);
        let Ok(mut project) = Project::from_json(&text) else { return };
        if project.follow(&text).is_ok() {
            project.into_models(None).last().into_iter().for_each(|bank| run_briefly(Ok(bank)));
        }
    });
}

#[test]
fn damaged_tables_never_panic() {
    for kind in ["csv", "xlsx", "xls", "ods"] {
        let file = fs::read(format!("tests/fixtures/tables/register.{kind}")).unwrap();
        let input = |random: &mut Random| match file.starts_with(b"PK") && random.random_bool(0.8) {
            true => mutate_part(&file, random),
            false => mutate_bytes(&file, random),
        };
        survives(kind, rounds(if kind == "csv" { 600 } else { 150 }), input, |bytes| {
            for table in [
                "loss_fit.losses",
                "market_var.prices",
                "credit_capital.exposures",
                "scoring.firms",
                "transitions",
                "forward_rates",
            ] {
                drop(
                    Query::ReadTable { table: table.into(), settings: Default::default(), choices: Default::default() }
                        .answer(bytes),
                );
            }
        });
    }
}
