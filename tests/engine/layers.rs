//! Imports point one way.

use std::{fs, path::Path};

/// A module may use only those after it.
const ORDER: &str = "main fuzz cli wasm native report query project model analyses operational credit market analysis estimation \
                     simulation measure distribution json table work numeric field message order";
/// The crate's root offers these under other names.
const EXPORTS: [(&str, &str); 3] = [("Error", "message"), ("Model", "model"), ("Report", "report")];

/// The first name of each path that starts with `crate::`, within braces too.
fn modules_used(code: &str) -> Vec<&str> {
    let mut used = Vec::new();
    for rest in code.split("crate::").skip(1) {
        let (mut depth, mut starts) = (0, vec![0]);
        for (at, letter) in rest.char_indices() {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            if depth <= 0 {
                break;
            }
            starts.extend((depth == 1 && matches!(letter, '{' | ',')).then_some(at + 1));
        }
        let name = |start: usize| rest[start..].trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next();
        used.extend(starts.into_iter().filter_map(name).filter(|name| !name.is_empty()));
    }
    used
}

fn upward_imports(module: &str, code: &str) -> Vec<String> {
    let rank = |name: &str| {
        let name = EXPORTS.iter().find(|export| export.0 == name).map_or(name, |export| export.1);
        ORDER.split(' ').position(|known| known == name).unwrap_or_else(|| panic!("{name} has no place in ORDER"))
    };
    let upward = modules_used(code).into_iter().filter(|used| rank(used) < rank(module));
    upward.map(|used| format!("{module} uses {used}")).collect()
}

fn code_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| code_of(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

#[test]
fn no_module_uses_one_above_it() {
    let paths = fs::read_dir("src").unwrap().map(|entry| entry.unwrap().path());
    let faults = paths.flat_map(|path| match path.file_stem().unwrap().to_str().unwrap() {
        "lib" | "messages" => Vec::new(),
        module => upward_imports(module, &code_of(&path)),
    });
    assert_eq!(faults.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn an_upward_import_is_caught_in_any_form() {
    let code = "use crate::{field::Field, measure::{Curve, cli}, Model};\nfn f() { crate::credit::g() }";
    assert_eq!(upward_imports("table", code), ["table uses measure", "table uses Model", "table uses credit"]);
}
