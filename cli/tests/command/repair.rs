//! Repair reads what its plan says, and no more.

use crate::format::block;
use crate::harness::*;
use gf_codes::{Code, Minimize, RepairPlan, RepairRequest};
use serde_json::json;

const CLAY: &str = "clay:k=4,m=2";
const STRIPES: usize = 4;

/// Four full stripes with sub-chunks of 1 KiB, and the plan to repair shard 0.
fn scene_and_plan(text: &str) -> (Scene, Code, RepairPlan) {
    let code: Code = text.parse().unwrap();
    let stripe = 1024 * code.data_sub_chunks();
    let scene = Scene::encoded(STRIPES * stripe, &format!("--code {text} --stripe-size {stripe}"));
    let plan = code.plan_repair(&RepairRequest::new(&[0]).minimize(Minimize::Disk)).unwrap();
    (scene, code, plan)
}

#[test]
fn every_family_repairs_with_all_but_the_planned_ranges_destroyed() {
    for text in FAMILIES {
        let (scene, code, plan) = scene_and_plan(text);
        let (original, block_len) = (scene.read(shard(0)), 1024 * code.sub_chunks());
        scene.remove([0]);
        for index in 1..code.shards() {
            let helper = plan.helpers().iter().find(|helper| helper.shard() == index);
            let ranges: Vec<_> = helper.iter().flat_map(|h| h.ranges(block_len).unwrap()).collect();
            scene.edit(index, |file| {
                for stripe in 0..STRIPES {
                    let data = block(file, code.sub_chunks(), stripe).1;
                    for (offset, byte) in file[data].iter_mut().enumerate() {
                        *byte ^= u8::from(!ranges.iter().any(|range| range.contains(&offset)));
                    }
                }
            });
        }
        let report = scene.run("repair dir", HEALTHY);
        assert!(scene.read(shard(0)) == original, "{text}");
        assert_eq!(report.matches("restored").count(), 1, "{report}");
        let in_bytes = |shards: f64| (shards * (STRIPES * block_len) as f64).round() as usize;
        assert_eq!(number_after(&report, "\nread "), in_bytes(plan.cost().read), "{text}");
        assert_eq!(number_after(&report, "% of the "), in_bytes(plan.cost().naive), "{text}");
    }
}

/// The kernel adds a child's count of bytes read to its parent's.
#[cfg(target_os = "linux")]
#[test]
fn the_system_agrees_about_the_bytes_read() {
    let scene = Scene::encoded(4 << 20, &format!("--code {CLAY}"));
    scene.remove([2]);
    let report = expect(&scene.shell("\"$0\" repair dir && cat /proc/$$/io"), HEALTHY);
    let claimed = number_after(&report, "\nread ");
    assert_eq!(claimed, (4 << 20) * 5 / 8);
    // The rest is checksums, headers, and the loading of programs.
    assert!((claimed..claimed + (64 << 10)).contains(&number_after(&report, "rchar:")), "{report}");
}

#[test]
fn a_damaged_helper_is_planned_around_and_then_repaired() {
    let (scene, code, plan) = scene_and_plan(CLAY);
    let before = scene.files("dir");
    scene.remove([0]);
    for (stripe, helper) in [(1, &plan.helpers()[0]), (2, &plan.helpers()[4])] {
        let range = helper.ranges(1024 * code.sub_chunks()).unwrap().last().unwrap();
        scene.edit(helper.shard(), |file| {
            let at = block(file, code.sub_chunks(), stripe).1.start + range.end - 1;
            file[at] ^= 1;
        });
    }
    let report = scene.run("repair dir", HEALTHY);
    has(&report, "restored shard 1 as shard-01.gfec (damaged in 1 stripe (1))");
    has(&report, "restored shard 5 as shard-05.gfec (damaged in 1 stripe (2))");
    assert!(scene.files("dir") == before);
}

#[test]
fn scan_finds_damage_outside_the_plan() {
    let (scene, ..) = scene_and_plan("rs:3+2");
    let before = scene.files("dir");
    scene.edit(4, |file| file[1000] ^= 1);
    scene.remove([0]);
    has(&scene.run("repair dir", HEALTHY), "--scan");
    has(&scene.run("verify dir", REPAIRABLE), "`gfec repair --scan` will restore 1 shard");
    scene.remove([0]);
    scene.run("repair dir --scan", HEALTHY);
    assert!(scene.files("dir") == before);
}

#[test]
fn only_damaged_stripes_are_rebuilt() {
    let (scene, ..) = scene_and_plan("rs:3+2");
    scene.edit(0, |file| file.truncate(file.len() - 500));
    let report = scene.run("repair dir", HEALTHY);
    assert_eq!(number_after(&report, "\nread "), 3 * 1024);
    assert_eq!(number_after(&report, "copied "), (STRIPES - 1) * 1024);
}

#[cfg(unix)]
#[test]
fn a_linked_shard_is_repaired_where_it_really_is() {
    let (scene, ..) = scene_and_plan("rs:3+2");
    let original = scene.read(shard(2));
    scene.write("far disk", &original[..500]);
    scene.remove([2]);
    std::os::unix::fs::symlink("../far disk", scene.path(shard(2))).unwrap();
    scene.run("repair dir", HEALTHY);
    assert!(scene.path(shard(2)).is_symlink() && scene.read("far disk") == original);
}

#[cfg(unix)]
#[test]
fn a_link_with_a_shards_name_does_not_put_another_file_at_risk() {
    let (scene, ..) = scene_and_plan("rs:3+2");
    let before = scene.files("dir");
    scene.remove([1, 2]);
    scene.write("notes", b"mine");
    scene.write("shard-02.gfec", b"");
    std::os::unix::fs::symlink("../notes", scene.path(shard(1))).unwrap();
    std::os::unix::fs::symlink("../shard-02.gfec", scene.path(shard(2))).unwrap();
    scene.run("repair dir", HEALTHY);
    assert_eq!(scene.read("notes"), b"mine");
    let restored = [scene.read("dir/shard-01.1.gfec"), scene.read("shard-02.gfec")];
    assert!(before.values().skip(1).take(2).eq(&restored));
}

#[test]
fn the_json_report_says_what_was_done_and_whether_every_byte_was_checked() {
    let (scene, ..) = scene_and_plan(CLAY);
    let outline = |command: &str| {
        let report = scene.json(command, HEALTHY);
        json!([report["status"], report["checked_every_byte"], report["read"], report["naive"]])
    };
    assert_eq!(outline("repair dir"), json!(["healthy", true, 0, 0]));
    let shard_len = STRIPES * 8 * 1024;
    for (command, is_checked) in [("repair dir", false), ("repair dir --scan", true)] {
        scene.remove([3]);
        assert_eq!(
            outline(command),
            json!(["repaired", is_checked, shard_len * 5 / 2, shard_len * 4])
        );
    }
    scene.remove([3]);
    let restored =
        json!([{"shard": 3, "name": "shard-03.gfec", "reason": "missing", "whole": true}]);
    assert_eq!(scene.json("repair dir", HEALTHY)["restored"], restored);
    scene.remove(0..6);
    assert_eq!(scene.json("repair dir", LOST)["status"], "lost");
}

/// Shard 0 needs one range of each block, and shard 11 every fourth page.
#[cfg(target_os = "linux")]
#[test]
fn with_a_cold_cache_the_device_delivers_little_more_than_is_printed() {
    use rustix::fs::{Advice, fadvise};
    let scene = Scene::encoded(8 << 20, "--code clay:8+4 --stripe-size 2M");
    let read_cold = |line: &str| {
        for entry in std::fs::read_dir(scene.path("dir")).unwrap() {
            let file = std::fs::File::open(entry.unwrap().path()).unwrap();
            fadvise(file, 0, None, Advice::DontNeed).unwrap();
        }
        let report = expect(&scene.shell(&format!("{line} && cat /proc/$$/io")), HEALTHY);
        (number_after(&report, "\nread_bytes:"), report)
    };
    let page = read_cold("head -c 1 dir/shard-00.gfec >/dev/null && getconf PAGESIZE");
    if page.0 == 0 || !page.1.starts_with("4096\n") {
        return eprintln!("skipped: this needs a disk whose reads are counted, and pages of 4 KiB");
    }
    for lost in [0, 11] {
        // The first run also brings the program's own pages in.
        let tries = (0..2).map(|_| {
            scene.remove([lost]);
            let (delivered, report) = read_cold("\"$0\" repair dir");
            delivered as f64 / number_after(&report, "\nread ") as f64
        });
        let ratio = tries.fold(f64::MAX, f64::min);
        assert!((1.0..1.15).contains(&ratio), "shard {lost}: {ratio}");
    }
}
