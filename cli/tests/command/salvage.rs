//! Getting back all that can be got back.

use crate::correction::destroy;
use crate::format::block;
use crate::harness::*;
use gf_codes::Code;
use serde_json::json;

/// Five shards of ten stripes, the last of them short.
const SMALL: &str = "--code rs:3+2 --stripe-size 3K";
const LEN: usize = 30_000;

/// Checks that the output is the object but for zeros in its holes, and returns those.
#[track_caller]
fn salvage(scene: &Scene) -> Vec<[usize; 2]> {
    let output = scene.command("decode dir out --force --salvage --json").output().unwrap();
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let holes: Vec<[usize; 2]> = serde_json::from_value(report["holes"].clone()).unwrap();
    expect(&output, if holes.is_empty() { HEALTHY } else { LOST });
    let mut expected = scene.read("in");
    holes.iter().for_each(|&[start, end]| expected[start..end].fill(0));
    assert!(scene.read("out") == expected);
    assert!(scene.command("decode dir - --salvage").output().unwrap().stdout == expected);
    holes
}

#[test]
fn salvage_writes_every_good_block_and_lists_the_holes() {
    let scene = Scene::encoded(LEN, SMALL);
    assert!(salvage(&scene).is_empty());
    scene.remove([3, 4]);
    for (shard, stripe) in [(1, 2), (2, 4), (0, 5), (1, 5)] {
        destroy(&scene, 1, shard, stripe, 0);
    }
    assert_eq!(salvage(&scene), [[7 * 1024, 8 * 1024], [14 * 1024, 17 * 1024]]);
    has(&scene.run("decode dir out -f --salvage", LOST), "hole at 7168..8192");
    has(&scene.run("decode dir new", LOST), "--salvage");
    assert!(!scene.path("new").exists());

    for shard in 0..3 {
        scene.edit(shard, |file| file.truncate(block(file, 1, 6).1.end + 10));
    }
    assert_eq!(salvage(&scene)[2..], [[21 * 1024, LEN]]);
}

#[test]
fn salvage_is_right_for_every_family_with_any_number_of_shards() {
    for text in FAMILIES {
        let code: Code = text.parse().unwrap();
        let scene = Scene::encoded(5001, &format!("--code {text} --stripe-size 2K"));
        scene.remove(0..code.tolerance());
        for gone in code.tolerance()..code.shards() - 1 {
            scene.remove([gone]);
            let lost: usize = salvage(&scene).iter().map(|[start, end]| end - start).sum();
            let holds_data = code.data_positions().iter().any(|at| at.shard > gone);
            assert!(lost < 5001 || !holds_data, "{text}");
        }
    }
}

#[test]
fn a_local_group_is_salvaged_and_repaired_though_another_is_lost() {
    let scene = Scene::encoded(4096, "--code lrc:k=4,l=2,g=1 --stripe-size 4K");
    let original = scene.read(shard(2));
    scene.remove([0, 1, 2, 4]);
    assert_eq!(salvage(&scene), [[0, 2048]]);
    has(&scene.run("repair dir", LOST), "restored shard 2");
    assert!(scene.read(shard(2)) == original && !scene.path(shard(0)).exists());
}

#[test]
fn one_bad_sub_chunk_too_many_costs_only_what_depends_on_it() {
    let scene = Scene::encoded(32 << 10, "--code clay:k=4,m=2 --stripe-size 32K");
    scene.remove([0, 5]);
    destroy(&scene, 8, 1, 0, 3);
    let lost: usize = salvage(&scene).iter().map(|[start, end]| end - start).sum();
    assert!((2048..8192).contains(&lost), "{lost}");
}

#[test]
fn repair_mends_the_stripes_that_it_can_and_keeps_the_rest_as_it_is() {
    let scene = Scene::encoded(LEN, SMALL);
    let before = scene.files("dir");
    let (first, second) = (scene.read(shard(0)), scene.read(shard(1)));
    scene.remove([0]);
    destroy(&scene, 1, 1, 7, 0);
    destroy(&scene, 1, 2, 7, 0);
    let damaged_only_where_lost = scene.read(shard(2));
    destroy(&scene, 1, 2, 3, 0);

    let report = scene.json("repair dir", LOST);
    assert_eq!((&report["status"], &report["lost_stripes"]), (&json!("lost"), &json!([[7, 8]])));
    let restored = report["restored"].as_array().unwrap();
    assert!(
        restored
            .iter()
            .map(|it| (&it["shard"], &it["whole"]))
            .eq([(&json!(0), &json!(false)), (&json!(2), &json!(false))])
    );
    let (table, data) = block(&first, 1, 7);
    let mut with_hole = first.clone();
    with_hole[table.start..data.end].fill(0);
    assert!(scene.read(shard(0)) == with_hole && scene.read(shard(2)) == damaged_only_where_lost);
    assert_eq!(salvage(&scene), [[21 * 1024, 24 * 1024]]);
    assert_eq!(scene.json("repair dir", LOST)["restored"], json!([]));

    scene.write(shard(1), &second);
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before);
}
