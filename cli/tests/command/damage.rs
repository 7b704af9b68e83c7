//! Every kind of damage is recognised, named and survived.

use crate::format::{block, word};
use crate::harness::*;
use serde_json::json;
use std::fs;

/// Five shards of ten stripes.
const SMALL: &str = "--code rs:3+2 --stripe-size 3K";
const LEN: usize = 30_000;

fn flip(scene: &Scene, shard: usize, stripe: usize) {
    scene.edit(shard, |file| {
        let at = block(file, 1, stripe).1.start + 5;
        file[at] ^= 0x10;
    });
}

/// A second object of the same length and code, in `other`.
fn add_twin(scene: &Scene) {
    let mut twin = scene.read("in");
    twin[LEN / 2] ^= 1;
    scene.write("twin", &twin);
    scene.run(&format!("encode twin other {SMALL}"), HEALTHY);
}

#[test]
fn each_fault_is_named_and_repaired() {
    type Change = fn(&mut Vec<u8>);
    let cases: [(Change, &str); 9] = [
        (|file| file.truncate(4000), "truncated to 4000 of"),
        (|file| file.clear(), "truncated to 0 of"),
        (|file| file.extend([0; 7]), "7 bytes too long"),
        (|file| file[0] ^= 1, "damaged header"),
        (|file| file[8] ^= 2, "damaged header"),
        (|file| file[16] ^= 3, "damaged header"),
        (|file| *file.last_mut().unwrap() ^= 1, "damaged trailer"),
        (|file| file[3000] ^= 1, "damaged in 1 stripe (2)"),
        (|file| file.fill(0), "damaged header, damaged trailer, damaged in 10 stripes (0-9)"),
    ];
    let scene = Scene::encoded(LEN, SMALL);
    let before = scene.files("dir");
    for (change, message) in cases {
        scene.edit(1, change);
        has(&scene.run("verify dir", REPAIRABLE), &format!("shard 1 (shard-01.gfec): {message}"));
        scene.check_decodes();
        has(&scene.run("repair dir", HEALTHY), "restored shard 1");
        assert!(scene.files("dir") == before, "{message}");
    }
    has(&scene.run("repair dir", HEALTHY), "nothing to repair");
}

#[test]
fn no_byte_of_a_file_goes_unchecked() {
    let scene = Scene::encoded(3, "--code rs:1+1");
    let intact = scene.read(shard(0));
    for offset in 0..intact.len() {
        let mut file = intact.clone();
        file[offset] ^= 1 << (offset % 8);
        scene.write(shard(0), &file);
        has(&scene.run("verify dir", REPAIRABLE), "shard 0 (shard-00.gfec): damaged");
    }
}

#[test]
fn scattered_damage_in_every_shard_still_decodes() {
    let scene = Scene::encoded(LEN, SMALL);
    let before = scene.files("dir");
    for stripe in 0..10 {
        flip(&scene, stripe % 5, stripe);
        flip(&scene, (stripe + 2) % 5, stripe);
    }
    let report = scene.json("verify dir", REPAIRABLE);
    assert_eq!(report["damaged"], json!([0, 1, 2, 3, 4]));
    assert_eq!(report["files"][0]["damaged_stripes"], json!([[0, 1], [3, 4], [5, 6], [8, 9]]));
    has(&scene.run("decode dir out", HEALTHY), "the decoded file is intact");
    assert!(scene.read("out") == scene.read("in"));
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before);
}

#[test]
fn too_few_shards_says_which_and_how_many() {
    let scene = Scene::encoded(LEN, SMALL);
    scene.remove([0, 3]);
    flip(&scene, 4, 7);
    let before = scene.files("dir");
    for command in ["verify dir", "decode dir out"] {
        let message =
            "2 of 5 remain in stripe 7 and 3 are needed, so 1 more; missing: 0, 3; damaged: 4";
        has(&scene.run(command, LOST), message);
    }
    assert!(scene.files("dir") == before && scene.files(".").keys().eq(["in"]));
    let report = scene.json("verify dir", LOST);
    assert_eq!((&report["status"], &report["missing"]), (&json!("lost"), &json!([0, 3])));
    assert_eq!(report["lost_stripes"], json!([[7, 8]]));

    scene.remove([1, 2, 4]);
    assert_eq!(scene.json("verify dir", LOST)["status"], "lost");
}

#[test]
fn enough_shards_that_are_the_wrong_ones_are_lost_too() {
    let scene = Scene::encoded(LEN, "--code lrc:k=4,l=2,g=1");
    scene.remove([0, 1, 4]);
    for command in ["verify dir", "decode dir out", "repair dir"] {
        has(&scene.run(command, LOST), "missing: 0, 1, 4");
    }
}

#[test]
fn a_shard_without_either_header_or_its_name_is_still_used() {
    let scene = Scene::encoded(LEN, SMALL);
    scene.remove([0, 1]);
    scene.edit(2, |file| {
        let (header, len) = (word(file, 12), file.len());
        file[..header].fill(0);
        file[len - header..].fill(0);
    });
    fs::rename(scene.path(shard(2)), scene.path("dir/#1048577")).unwrap();
    has(&scene.run("verify dir", REPAIRABLE), "shard 2 (#1048577): renamed, damaged header");
    scene.check_decodes();
}

#[test]
fn misplaced_blocks_are_caught() {
    let scene = Scene::encoded(LEN, SMALL);
    add_twin(&scene);
    let intact = scene.read(shard(0));
    let span = |stripe| block(&intact, 1, stripe).0.start..block(&intact, 1, stripe).1.end;
    // Another stripe, another shard, and the same place in another object.
    for (source, stripe) in [(shard(0), 2), (shard(1), 5), ("other/shard-00.gfec".into(), 5)] {
        let mut file = intact.clone();
        file[span(5)].copy_from_slice(&scene.read(source)[span(stripe)]);
        scene.write(shard(0), &file);
        has(&scene.run("verify dir", REPAIRABLE), "damaged in 1 stripe (5)");
        scene.check_decodes();
    }
}

#[test]
fn renamed_and_duplicated_shards_are_named_and_used() {
    let scene = Scene::encoded(LEN, SMALL);
    fs::rename(scene.path(shard(0)), scene.path("dir/first")).unwrap();
    fs::rename(scene.path(shard(1)), scene.path(shard(0))).unwrap();
    scene.write("dir/copy", &scene.read(shard(2)));
    let report = scene.run("verify dir", HEALTHY);
    has(&report, "shard 0 (first): renamed");
    has(&report, "shard 1 (shard-00.gfec): renamed");
    has(&report, "shard 2 (copy): duplicate of shard-02.gfec");

    // Two copies do not count as two shards, but they do cover for each other.
    scene.remove([3, 4]);
    flip(&scene, 2, 1);
    let mut copy = scene.read("dir/copy");
    copy.truncate(5000);
    scene.write("dir/copy", &copy);
    scene.check_decodes();
    fs::rename(scene.path("dir/first"), scene.path("first")).unwrap();
    scene.run("decode dir out", LOST);
    fs::rename(scene.path("first"), scene.path("dir/first")).unwrap();
    scene.run("repair dir", HEALTHY);
    scene.run("verify dir", HEALTHY);
    assert!(scene.read("dir/copy") == scene.read(shard(2)));
}

#[test]
fn a_shard_of_another_object_is_named_and_neither_used_nor_overwritten() {
    let scene = Scene::encoded(LEN, SMALL);
    add_twin(&scene);
    let (ours, theirs) = (scene.read(shard(1)), scene.read("other/shard-01.gfec"));
    scene.write(shard(1), &theirs);
    has(&scene.run("verify dir", REPAIRABLE), "shard-01.gfec: shard 1 of another object");
    scene.check_decodes();
    scene.run("repair dir", HEALTHY);
    assert!(scene.read(shard(1)) == theirs && scene.read("dir/shard-01.1.gfec") == ours);
    assert_eq!(scene.json("verify dir", HEALTHY)["ignored"][0]["kind"], "other_object");
}

#[test]
fn two_whole_objects_in_one_folder_need_a_choice() {
    let scene = Scene::encoded(LEN, SMALL);
    add_twin(&scene);
    let id = scene.json("verify other", HEALTHY)["object"].as_str().unwrap().to_owned();
    for index in 0..3 {
        scene.write(format!("dir/{index}"), &scene.read(format!("other/shard-0{index}.gfec")));
    }
    has(&scene.run("decode dir out", ERROR), &id);
    scene.run(&format!("decode dir out --object {}", id[..8].to_uppercase()), HEALTHY);
    assert!(scene.read("out") == scene.read("twin"));
    has(&scene.run("verify dir --object xyz", ERROR), "no object");
}

#[test]
fn unrelated_files_are_left_alone() {
    let scene = Scene::encoded(LEN, SMALL);
    fs::create_dir(scene.path("dir/folder")).unwrap();
    scene.write("dir/notes.txt", b"mine");
    scene.write("dir/empty", b"");
    scene.write("dir/.gfec-notes.partial", b"mine");
    scene.write("dir/same length", &noise(9, scene.read(shard(0)).len()));
    scene.write("dir/archive", &[scene.read(shard(0)), noise(8, 100)].concat());
    let before = scene.files("dir");
    has(&scene.run("verify dir", HEALTHY), "5 unrelated files ignored");
    scene.remove([0, 1]);
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before);
}
