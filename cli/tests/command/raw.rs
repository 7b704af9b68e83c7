//! `decode --raw` and `repair --raw`.

use crate::harness::*;
use gf_codes::Code;
use serde_json::json;
use std::fs;

const LEN: usize = 10_001;

fn bare(code: &str) -> Scene {
    Scene::encoded(LEN, &format!("--raw --code {code}"))
}

fn remove(scene: &Scene, shards: impl IntoIterator<Item = usize>) {
    shards
        .into_iter()
        .for_each(|shard| fs::remove_file(scene.path(format!("dir/{shard}"))).unwrap());
}

fn edit(scene: &Scene, shard: usize, change: impl FnOnce(&mut Vec<u8>)) {
    let mut bytes = scene.read(format!("dir/{shard}"));
    change(&mut bytes);
    scene.write(format!("dir/{shard}"), &bytes);
}

fn decode(code: &str) -> String {
    format!("decode --raw dir out -f --code {code} --length {LEN}")
}

#[test]
fn every_family_is_decoded_and_repaired() {
    for text in FAMILIES {
        let scene = bare(text);
        let before = scene.files("dir");
        remove(&scene, 0..text.parse::<Code>().unwrap().tolerance());
        has(&scene.run(&decode(text), HEALTHY), "no shard was spare");
        assert!(scene.read("out") == scene.read("in"), "{text}");
        let report = scene.json(&format!("repair --raw dir --code {text}"), HEALTHY);
        assert!(scene.files("dir") == before && report["checked_every_byte"] == false, "{text}");
    }
}

#[test]
fn spare_shards_correct_what_they_can_and_refuse_the_rest() {
    let (scene, repair) = (bare("rs:4+4"), "repair --raw dir --code rs:4+4");
    let before = scene.files("dir");
    has(&scene.run(repair, HEALTHY), "checked against 4 spare shards; nothing to repair");
    remove(&scene, [0]);
    edit(&scene, 1, |file| file.truncate(100));
    edit(&scene, 2, |file| file[7] ^= 1);
    edit(&scene, 6, |file| file[2000] ^= 1);
    let report = scene.json(&decode("rs:4+4"), HEALTHY);
    assert_eq!(
        json!([report["missing"], report["damaged"], report["spare"]]),
        json!([[0], [1, 2, 6], 2])
    );
    assert!(scene.read("out") == scene.read("in"));
    assert_eq!(scene.json(repair, HEALTHY)["checked_every_byte"], true);
    assert!(scene.files("dir") == before);

    fs::remove_file(scene.path("out")).unwrap();
    edit(&scene, 3, |file| file[7] ^= 1);
    for (gone, message) in [(0..3, "inconsistent"), (3..5, "too few shards")] {
        remove(&scene, gone);
        let before = scene.files("dir");
        has(&scene.run(&decode("rs:4+4"), LOST), message);
        has(scene.json(repair, LOST)["reason"].as_str().unwrap(), message);
        assert!(scene.files("dir") == before && !scene.path("out").exists());
    }
}

/// The example in the tests of Backblaze's library.
#[test]
fn another_librarys_shards_are_rebuilt_to_its_bytes() {
    let shards: [[u8; 2]; 10] =
        [[0, 1], [4, 5], [2, 3], [6, 7], [8, 9], [12, 13], [10, 11], [14, 15], [90, 91], [94, 95]];
    let scene = Scene::new();
    let kept = [1, 3, 5, 6, 7, 8].map(|index| (index.to_string().into(), shards[index].to_vec()));
    scene.restore("dir", &kept.into());
    has(&scene.run("repair --raw dir --code rs:5+5", LOST), "another code or matrix");
    let code = "--code rs:k=5,m=5,matrix=backblaze";
    // So short an object needs only one byte of each shard: the rest is another library's padding.
    for len in [10, 5] {
        scene.run(&format!("decode --raw dir out -f {code} --length {len}"), HEALTHY);
        assert_eq!(scene.read("out"), shards.as_flattened()[..len]);
    }
    scene.run(&format!("repair --raw dir {code}"), HEALTHY);
    assert!(scene.files("dir").into_values().eq(shards));
}

#[test]
fn parity_of_a_matrix_that_differs_in_one_row_is_not_destroyed() {
    let scene = bare("matrix:k=3,m=2,parity=010101010204");
    let theirs = scene.read("dir/4");
    has(
        &scene.run("repair --raw dir --code matrix:k=3,m=2,parity=010101010305", HEALTHY),
        "kept as 4.old1",
    );
    assert!(scene.read("dir/4.old1") == theirs);
}

#[test]
fn long_shards_in_several_folders() {
    let scene = Scene::new();
    scene.write("in", &noise(0, 5_200_001));
    scene.run("encode in a b c --raw --code xcode:p=5", HEALTHY);
    let before = scene.files("a");
    fs::remove_dir_all(scene.path("a")).unwrap();
    scene.run("decode --raw c a b out --code xcode:p=5 --length 5200001", HEALTHY);
    scene.run("repair --raw c a b --code xcode:p=5", HEALTHY);
    assert!(scene.read("out") == scene.read("in") && scene.files("a") == before);
}

#[test]
fn mistakes_are_explained_and_change_nothing() {
    let scene = bare("rs:2+1");
    scene.run("encode in twice --raw --code rs:2+1", HEALTHY);
    let before = scene.files("dir");
    for (command, message) in [
        ("decode --raw dir new --code rs:2+1", "--length"),
        ("decode --raw dir new --length 1", "--code"),
        ("decode dir new --code rs:2+1 --length 1", "--raw"),
        ("decode --raw dir new --code rs:2+1 --length 10003", "hold at most 10002 bytes"),
        ("decode --raw dir new --code rs:2+1 --length 2G", "at most"),
        ("decode --raw dir new --code rs:2+1 --length 1 --salvage", "cannot be used with"),
        ("decode --raw dir/0 dir/1 dir/2 -f --code rs:2+1 --length 1", "one of the shards"),
        ("decode --raw dir twice new --code rs:2+1 --length 1", "both have shard 0's name"),
        ("decode --raw . new --code rs:2+1 --length 1", "no bare shards"),
        ("repair --raw dir --code clay:2+2", "sub-chunks"),
        ("repair --raw dir/0 dir/1 --code rs:2+1", "name the folders"),
    ] {
        has(&scene.run(command, ERROR), message);
        assert!(scene.files("dir") == before && !scene.path("new").exists(), "{command}");
    }
}
