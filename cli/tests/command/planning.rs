//! `plan`, `compare` and `demo`, against figures from the papers.

use crate::harness::*;
use serde_json::{Value, json};

/// Those in which the user does not supply the coefficients.
fn named_families() -> impl Iterator<Item = &'static str> {
    let families = FAMILIES.into_iter().map(|text| text.split(':').next().unwrap());
    families.filter(|family| !["matrix", "vector"].contains(family))
}

fn helpers(plan: &Value) -> Vec<u64> {
    plan["helpers"].as_array().unwrap().iter().map(|h| h["shard"].as_u64().unwrap()).collect()
}

#[test]
fn clay_is_planned_at_the_cut_set_bound() {
    let scene = Scene::new();
    let plan = scene.json("plan clay:k=10,m=4 --lost 3 --shard-size 256K", HEALTHY);
    for (key, value) in [("shards", 14), ("sub_chunks", 256), ("data_sub_chunks", 2560)] {
        assert_eq!(plan[key], value);
    }
    for (key, value) in [("sent", 3.25), ("read", 3.25), ("naive", 10.0), ("cut_set", 3.25)] {
        assert_eq!(plan[key], value);
    }
    for helper in plan["helpers"].as_array().unwrap() {
        let ranges: Vec<[u64; 2]> = serde_json::from_value(helper["ranges"].clone()).unwrap();
        assert_eq!(ranges.iter().map(|[start, end]| end - start).sum::<u64>(), 64 << 10);
    }
    has(&scene.run("plan clay:k=10,m=4 --lost 3", HEALTHY), "sends 32.5% and reads 32.5%");
}

#[test]
fn reed_solomon_trades_disk_for_network() {
    let scene = Scene::new();
    let network = scene.json("plan rs:10+4 --lost 3", HEALTHY);
    assert!(network["sent"].as_f64().unwrap() <= 50.0 / 8.0, "{network}");
    assert_eq!(scene.json("plan rs:10+4 --lost 3 --minimize disk", HEALTHY)["read"], 10.0);
}

#[test]
fn a_scheme_can_be_searched_for_exported_and_loaded() {
    let scene = Scene::new();
    let plan = |options| scene.json(&format!("plan rs:7+3 --lost 2 {options}"), HEALTHY);
    let unsearched = plan("--search-steps 0");
    let searched = plan("--search-steps 3e4 --export-scheme scheme");
    assert!(searched["sent"].as_f64() < unsearched["sent"].as_f64());

    let saved = String::from_utf8(scene.read("scheme")).unwrap();
    let windows = format!("\u{feff}{}\r\n", saved.trim());
    let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [saved.as_bytes(), windows.as_bytes(), &utf16] {
        scene.write("scheme", bytes);
        assert_eq!(plan("--search-steps 0 --scheme scheme"), searched);
    }
    has(&scene.run("plan rs:10+4 --lost 2 --scheme scheme", ERROR), "cannot use scheme");
    has(&scene.run("plan rs:7+3 --lost 2 --export-scheme scheme", ERROR), "--force");
}

#[test]
fn helpers_that_are_down_or_dear_are_avoided() {
    let command = "plan rs:3+5 --lost 0 --lost 7 --down 1 --cost 2,4=9 --minimize disk";
    let plan = Scene::new().json(command, HEALTHY);
    assert_eq!((&plan["lost"], helpers(&plan)), (&json!([0, 7]), vec![3, 5, 6]));
}

#[test]
fn compare_lists_every_family_with_its_real_costs() {
    let scene = Scene::new();
    let report = scene.json("compare --shards 14 --tolerate 4 --svg picture.svg", HEALTHY);
    let codes = report["codes"].as_array().unwrap();
    let find = |family: &str| {
        let prefix = format!("{family}:");
        codes.iter().find(|entry| entry["code"].as_str().unwrap().starts_with(&prefix))
    };
    let clay = find("clay").unwrap();
    assert_eq!(clay["sent"], json!({"mean": 3.25, "worst": 3.25}));
    assert_eq!((&clay["overhead"], &clay["helpers"]["worst"]), (&json!(1.4), &json!(13.0)));
    assert_eq!(find("rs").unwrap()["sent"]["worst"], 10.0);
    assert_eq!(find("less").unwrap()["ranges"], json!({"mean": 11.0, "worst": 11.0}));
    assert_eq!(find("rbt").unwrap()["read"]["worst"], 1.0);

    let picture = String::from_utf8(scene.read("picture.svg")).unwrap();
    let labels: String =
        picture.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
    let unfit = report["unfit"].as_array().unwrap();
    for family in named_families() {
        let is_unfit = unfit.iter().any(|entry| entry["family"] == family);
        assert_eq!(find(family).is_none(), is_unfit, "{family}");
        assert_eq!(labels.contains(family), !is_unfit, "{family}");
    }
}

#[test]
fn compare_estimates_a_wide_stripe_from_a_sample_and_says_so() {
    let (scene, command) = (Scene::new(), "compare --shards 66 --tolerate 6 --minimize disk");
    let [sampled, exact] =
        ["", "--exact"].map(|flag| scene.json(&format!("{command} {flag}"), HEALTHY));
    assert_eq!((&sampled["exact"], &exact["exact"]), (&json!(false), &json!(true)));
    let codes = |report: &Value| report["codes"].as_array().unwrap().clone();
    assert_eq!(codes(&sampled).len(), codes(&exact).len());
    for (sampled, exact) in codes(&sampled).iter().zip(codes(&exact)) {
        let mean = |entry: &Value| entry["read"]["mean"].as_f64().unwrap();
        assert!((mean(sampled) / mean(&exact) - 1.0).abs() < 0.05, "{sampled} against {exact}");
        assert_eq!(sampled["read"]["worst"], exact["read"]["worst"], "{exact}");
    }
    has(&scene.run(command, HEALTHY), "estimates");
}

#[test]
fn typed_code_strings_are_printed_in_full() {
    let scene = Scene::new();
    let profile = "plugin=jerasure k=4 m=2 technique=reed_sol_van";
    let output = scene.command("plan --lost 0").arg(profile).output().unwrap();
    has(&expect(&output, HEALTHY), "rs:k=4,m=2,matrix=jerasure,field=gf256");
    has(&scene.run("plan RS(14,10) --lost 0", ERROR), "rs:10+4 for 10 data shards of 14");
}

#[test]
fn compare_handles_the_extremes() {
    for (shards, tolerance) in [(2, 1), (5, 4), (7, 1), (7, 2), (8, 3)] {
        let command = format!("compare --shards {shards} --tolerate {tolerance} --svg picture.svg");
        has(
            &Scene::new().run(&command, HEALTHY),
            &format!("rs:{}+{tolerance}", shards - tolerance),
        );
    }
}

#[test]
fn the_demo_shows_every_family() {
    let scene = Scene::new();
    scene.write("in", &noise(0, 300_000));
    let table = scene.run("demo in", HEALTHY);
    named_families().for_each(|family| has(&table, &format!(" {family}:")));
    ["Backend:", "hybrid", "functional"].iter().for_each(|word| has(&table, word));
    let clay = table.lines().find(|line| line.contains("clay:")).unwrap();
    has(clay, "1.40x");
    has(clay, "32.5%");
}

#[test]
fn the_demo_takes_any_file_or_none() {
    let scene = Scene::new();
    has(&scene.run("demo --code rs:4+2 --code rbt:n=4,k=2", HEALTHY), "Every byte matched");
    for len in [0, 1] {
        scene.write("in", &noise(0, len));
        scene.run("demo in", HEALTHY);
    }
}
