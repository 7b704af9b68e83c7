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
    let words =
        "run --suite grid --shape 10+4 --size 100,4k --layout heap --seed 5,6 --time 0 --out";
    succeeds(gf_bench(words, &[&first]));
    let json = first.join("results.json");
    let results: Value = serde_json::from_str(&read(json.clone())).unwrap();
    assert_eq!(results["cells"].as_array().unwrap().len(), 2 * 4);
    assert_eq!(results["complete"], false);
    assert_eq!((&results["cells"][0]["layout"], &results["seeds"][1]), (&"heap".into(), &6.into()));

    succeeds(gf_bench("report --out", &[&again, &json]));
    for file in ["results.md", "headline.svg"] {
        assert_eq!(read(first.join(file)), read(again.join(file)), "{file}");
    }
    let page = succeeds(gf_bench("compare", &[&json, &json]));
    assert!(page.contains(&format!("2. {}", results["cpu"].as_str().unwrap())), "{page}");
}

#[test]
fn the_results_of_version_0_1_0_still_open() {
    let (json, out) = (Path::new("tests/data/version-0.1.0.json"), directory("old"));
    succeeds(gf_bench("report --out", &[&out, json]));
    for page in [read(out.join("results.md")), succeeds(gf_bench("compare", &[json]))] {
        for word in ["cold", "packed", "from-messages", "evenodd:k=5"] {
            assert!(page.contains(word), "no {word} in {page}");
        }
    }
}

#[test]
fn every_contender_of_every_suite_passes_its_check() {
    for (filters, operation) in [
        ("--suite warm,avx2,checksums,objects,threads --shape 6+3", "decode-uneven"),
        ("--suite new-pattern --shape 10+20", "rebuild-new"),
        (
            "--suite backends,kernels,trace,few-sub-chunks,array,regenerating,layered,clay,lrc",
            "repair-parity",
        ),
        ("--suite lrc --op newcomer", "from-messages"),
    ] {
        let text = succeeds(gf_bench(&format!("run {filters} --size 999 --seed 1 --time 0"), &[]));
        assert!(text.contains(operation), "{text}");
    }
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
        ("run --suite grid --code nonesuch", "no case"),
        ("run --shape 10", "expected K+M"),
        ("run --size 0", "expected a length"),
        ("run --layout shelf", "possible values: packed, split"),
        ("run --backend z80", "z80"),
        ("compare Cargo.toml", "does not hold gf-bench results"),
    ] {
        let output = gf_bench(words, &[]);
        let errors = String::from_utf8(output.stderr).unwrap();
        assert!(!output.status.success() && errors.contains(complaint), "{words}: {errors}");
    }
}
