//! The command as a user runs it, with no time for sampling and no word about speed.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

fn gf_bench(words: &str, paths: &[&Path]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_gf-bench"))
        .args(words.split(' '))
        .args(paths)
        .output()
        .unwrap()
}

fn succeeds(output: Output) -> String {
    let [text, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(output.status.success(), "{text}{errors}");
    text
}

fn directory(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&path);
    path
}

fn read(path: PathBuf) -> String {
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn reports_can_be_made_again_from_the_json() {
    let (first, again) = (directory("first"), directory("again"));
    succeeds(gf_bench("run --suite grid --shape 10+4 --size 100,4k --time 0 --out", &[&first]));
    let json = first.join("results.json");
    let results: Value = serde_json::from_str(&read(json.clone())).unwrap();
    assert_eq!(results["cells"].as_array().unwrap().len(), 2 * 4);
    assert_eq!(results["complete"], false);

    succeeds(gf_bench("report --out", &[&again, &json]));
    for file in ["results.md", "headline.svg"] {
        assert_eq!(read(first.join(file)), read(again.join(file)), "{file}");
    }
    let page = succeeds(gf_bench("compare", &[&json, &json]));
    assert!(page.contains(&format!("2: {}", results["cpu"].as_str().unwrap())), "{page}");
}

#[test]
fn every_contender_of_every_family_passes_its_check() {
    let suites = "backends,kernels,trace,array,regenerating,layered,clay,lrc";
    let text = succeeds(gf_bench(&format!("run --suite {suites} --size 1000 --time 0"), &[]));
    assert!(text.contains("newcomer"), "{text}");
}

#[test]
fn what_cannot_be_measured_is_reported_as_skipped() {
    let words = "run --suite grid,stand-in --shape 6+5 --op encode --size 64 --time 0 --stand-in /no/such.so";
    let text = succeeds(gf_bench(words, &[]));
    assert!(text.contains("skipped rs:k=6,m=5,matrix=power: "), "{text}");
    assert!(text.contains("skipped the ISA-L stand-in: "), "{text}");
}

#[test]
fn bad_input_is_an_error_that_says_what_is_wrong() {
    for (words, complaint) in [
        ("run --suite grid --code nonesuch", "no cell"),
        ("run --shape 10", "expected K+M"),
        ("run --size 0", "expected a length"),
        ("run --backend z80", "z80"),
        ("compare Cargo.toml", "does not hold gf-bench results"),
    ] {
        let output = gf_bench(words, &[]);
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && errors.contains(complaint), "{words}: {errors}");
    }
}
