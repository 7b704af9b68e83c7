//! The libraries' imports: each stage uses only those under it, and no files form a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Each crate's stages, from the bottom up.
const KERNELS: [&str; 10] =
    ["maths", "call", "error", "kernel", "isa", "checksum", "prepare", "run", "slice", "matrix"];
const CODES: [&str; 10] = [
    "error",
    "support",
    "algebra",
    "stripe",
    "program",
    "repair",
    "functional",
    "tradeoff",
    "families",
    "code",
];

/// A path from the crate's root, such as `["repair", "plan"]`.
type Module = Vec<String>;

/// The source of each file under `folder`, less its comments and its tests.
fn read(folder: &Path, module: &Module, files: &mut BTreeMap<Module, String>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let child = [module.clone(), vec![stem.to_owned()]].concat();
        if path.is_dir() {
            read(&path, &child, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|line| !line.starts_with("mod tests {"));
            let code = lines.filter(|line| !line.trim_start().starts_with("//"));
            let name = if stem == "mod" || stem == "lib" { module.clone() } else { child };
            files.insert(name, code.collect::<Vec<_>>().join("\n"));
        }
    }
}

/// Every path with two or more parts. `a::{b, c}` gives `a::b` and `a::c`.
fn paths(text: &str) -> Vec<Vec<&str>> {
    let is_in_path = |c: char| c.is_alphanumeric() || c == '_' || c == ':';
    let mut paths = Vec::new();
    for word in text.split(|c| !is_in_path(c)).filter(|word| word.contains("::")) {
        let after = &text[word.as_ptr().addr() - text.as_ptr().addr() + word.len()..];
        match after.strip_prefix('{').filter(|_| word.ends_with("::")) {
            Some(list) => {
                paths.extend(list[..list.find('}').unwrap()].split(',').map(|item| {
                    word.split_terminator("::").chain(item.trim().split("::")).collect()
                }))
            }
            None => paths.push(word.split("::").collect()),
        }
    }
    paths
}

/// The files that own the names which this one uses.
fn imports(module: &Module, files: &BTreeMap<Module, String>) -> BTreeSet<Module> {
    let owner = |path: Vec<&str>| {
        let ups = path.iter().take_while(|&&part| part == "super").count();
        let (mut found, rest) = match path[0] {
            "crate" => (Vec::new(), &path[1..]),
            _ => (module[..module.len() - ups].to_vec(), &path[ups..]),
        };
        for &part in rest {
            found.push(part.to_owned());
            if !files.contains_key(&found) {
                found.pop();
                break;
            }
        }
        found
    };
    paths(&files[module]).into_iter().map(owner).filter(|other| other != module).collect()
}

fn check(folder: &str, stages: &[&str]) {
    let mut files = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &Vec::new(), &mut files);
    let mut graph: BTreeMap<_, _> =
        files.keys().map(|module| (module, imports(module, &files))).collect();
    let height = |module: &Module| match module.first() {
        // `lib.rs` only names things, so nothing may import from it.
        None => stages.len(),
        Some(top) => stages.iter().position(|stage| stage == top).expect("a listed stage"),
    };
    assert!(graph.values().flatten().count() > graph.len(), "too few imports were found");
    for (module, used) in &graph {
        for other in used {
            assert!(height(other) <= height(module), "{module:?} uses {other:?}, above it");
        }
    }
    while let Some((&leaf, _)) =
        graph.iter().find(|(_, used)| used.iter().all(|other| !graph.contains_key(other)))
    {
        graph.remove(leaf);
    }
    assert!(graph.is_empty(), "a circle is among {:?}", graph.keys());
}

#[test]
fn the_kernels_are_in_stages() {
    check("../gf-kernels/src", &KERNELS);
}

#[test]
fn the_codes_are_in_stages() {
    check("../codes/src", &CODES);
}
