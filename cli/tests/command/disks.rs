//! Shards in several folders, or named one by one.

use crate::harness::*;
use serde_json::json;
use std::fs;

const OPTIONS: &str = "--code rs:4+3 --stripe-size 4K";

/// Seven shards: 0 and 4 in `a`, 1 and 5 in `b`, 2 and 6 in `c`, 3 in `d`.
fn spread() -> Scene {
    let scene = Scene::encoded(50_000, OPTIONS);
    scene.run(&format!("encode in a b c d {OPTIONS}"), HEALTHY);
    scene
}

fn all_files(scene: &Scene) -> Vec<Vec<Vec<u8>>> {
    ["a", "b", "c", "d"].map(|dir| scene.files(dir).into_values().collect()).into()
}

#[test]
fn shards_are_dealt_out_in_turn_and_are_those_of_one_folder() {
    let scene = spread();
    let one: Vec<_> = scene.files("dir").into_values().collect();
    for (first, files) in all_files(&scene).iter().enumerate() {
        assert!(files.iter().eq(one.iter().skip(first).step_by(4)));
    }
    scene.run("encode in r s --raw --code rs:2+1", HEALTHY);
    assert!(scene.files("r").keys().eq(["0", "2"]) && scene.files("s").keys().eq(["1"]));
}

#[test]
fn encode_says_how_many_folders_can_be_lost() {
    for (code, folders, message) in [
        ("rs:10+4", 2, "0 of the 2 folders can be lost"),
        ("rs:10+4", 3, "0 of the 3 folders can be lost"),
        ("rs:10+4", 4, "any 1 of the 4 folders"),
        ("rs:10+4", 7, "any 2 of the 7 folders"),
        ("rs:10+4", 13, "any 3 of the 13 folders"),
        ("rs:2+1", 4, "any 1 of the 3 folders"),
    ] {
        let scene = Scene::new();
        scene.write("in", b"contents");
        let dirs: String = (0..folders).map(|index| format!(" d{index}")).collect();
        has(&scene.run(&format!("encode in {dirs} --code {code}"), HEALTHY), message);
        has(&scene.run(&format!("verify {dirs}"), HEALTHY), message);
    }
}

#[test]
fn folders_and_files_are_taken_in_any_order_and_once() {
    let scene = spread();
    for places in [
        "d c b a",
        "a ./a a/../a a/shard-00.gfec b c d d/",
        "c/shard-06.gfec a d/shard-03.gfec b c/shard-02.gfec",
    ] {
        let report = scene.json(&format!("verify {places}"), HEALTHY);
        assert_eq!(report["files"].as_array().unwrap().len(), 7, "{places}");
        scene.run(&format!("decode {places} out -f"), HEALTHY);
        assert!(scene.read("out") == scene.read("in"));
        has(&scene.run(&format!("repair {places}"), HEALTHY), "nothing to repair");
    }
}

#[test]
fn a_folder_that_is_gone_is_reported_and_refilled() {
    let scene = spread();
    let before = all_files(&scene);
    for (dir, is_replaced) in [("a", true), ("b", false), ("c", true), ("d", false)] {
        fs::remove_dir_all(scene.path(dir)).unwrap();
        has(&scene.run("decode a b c d out -f", HEALTHY), &format!("cannot read the folder {dir}"));
        assert!(scene.read("out") == scene.read("in"));
        let report = scene.json("verify a b c d", REPAIRABLE);
        assert_eq!(report["ignored"], json!([{"name": dir, "kind": "unreadable_folder"}]));
        if is_replaced {
            fs::create_dir(scene.path(dir)).unwrap();
        }
        let report = scene.run("repair d c b a", HEALTHY);
        assert!(all_files(&scene) == before && !report.contains("cannot read"), "{report}");
    }
    scene.run("verify a d gone", LOST);
    scene.run("verify gone too", ERROR);
}

#[test]
fn without_the_disk_that_held_a_folder_its_shards_go_to_the_emptiest_others() {
    let scene = spread();
    fs::remove_dir_all(scene.path("a")).unwrap();
    has(&scene.run("repair unmounted/a b c d", HEALTHY), "cannot read the folder unmounted/a");
    assert!(scene.files("d").keys().eq(["shard-00.gfec", "shard-03.gfec", "shard-04.gfec"]));
    assert!(!scene.path("unmounted").exists());
}

#[test]
fn damage_in_several_folders_is_repaired_in_place() {
    let scene = spread();
    let before = all_files(&scene);
    for name in ["a/shard-04.gfec", "b/shard-01.gfec", "d/shard-03.gfec"] {
        let mut file = scene.read(name);
        file[3000] ^= 1;
        scene.write(name, &file);
    }
    has(&scene.run("verify a b c d", REPAIRABLE), "shard-04.gfec): damaged in 1 stripe (2)");
    scene.run("repair a b c d", HEALTHY);
    assert!(all_files(&scene) == before);
}

#[test]
fn repairing_files_by_name_writes_beside_them_and_makes_no_needless_copy() {
    let scene = Scene::encoded(5000, OPTIONS);
    let before = scene.files("dir");
    for listed in [1..5, 0..7] {
        scene.remove([0]);
        scene.run(&format!("repair {}", listed.map(shard).collect::<Vec<_>>().join(" ")), HEALTHY);
        assert!(scene.files("dir") == before);
    }
}

#[test]
fn a_forgotten_output_overwrites_no_shard() {
    let scene = Scene::encoded(50_000, OPTIONS);
    let intact = scene.read(shard(6));
    let headless = [&[0; 300], &intact[300..intact.len() - 300], &[0; 300]].concat();
    for (name, bytes) in [
        (&*shard(6), &intact),
        (&shard(6), &headless),
        ("dir/last", &intact),
        ("dir/last", &headless),
    ] {
        scene.write(name, bytes);
        let before = scene.files("dir");
        for listed in [0..6, 0..3] {
            let listed = listed.map(shard).collect::<Vec<_>>().join(" ");
            has(&scene.run(&format!("decode {listed} {name} -f"), ERROR), "one of the shards");
            assert!(scene.files("dir") == before);
        }
    }
}

#[test]
fn force_replaces_the_shards_in_every_folder_and_a_mistake_in_one_changes_none() {
    let scene = spread();
    let before = all_files(&scene);
    scene.write("other", b"other");
    for (dirs, message) in [
        ("new/er a", "--force"),
        ("a new ./a -f", "listed twice"),
        ("a new in -f", "cannot create"),
    ] {
        has(&scene.run(&format!("encode other {dirs}"), ERROR), message);
        assert!(all_files(&scene) == before && !scene.path("new").exists());
    }
    scene.run("encode other d c b a --force --code rs:2+1", HEALTHY);
    assert!(all_files(&scene).iter().map(Vec::len).eq([0, 1, 1, 1]));
    assert_eq!(scene.run("decode a b c d -", HEALTHY), "other");
}

#[cfg(unix)]
#[test]
fn behind_a_dangling_link_a_shard_is_written_where_the_link_leads() {
    let scene = Scene::encoded(5000, OPTIONS);
    let before = scene.files("dir");
    scene.remove([1, 2]);
    let line = "mkdir far; ln -s ../far/hop dir/shard-01.gfec; ln -s one far/hop; \
        ln -s ../unmounted/two dir/shard-02.gfec";
    expect(&scene.shell(line), 0);
    scene.run("repair dir", HEALTHY);
    assert!(scene.path(shard(1)).is_symlink() && scene.path("far/hop").is_symlink());
    let restored = [scene.read("far/one"), scene.read("dir/shard-02.1.gfec")];
    assert!(before.values().skip(1).take(2).eq(&restored));
}
