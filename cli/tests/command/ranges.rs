//! `decode --offset --length`.

use crate::correction::destroy;
use crate::harness::*;
use gf_codes::Code;
use serde_json::json;

#[track_caller]
fn check_range(scene: &Scene, start: usize, end: usize) {
    let command = format!("decode dir - --offset {start} --length {}", end - start);
    let output = scene.command(&command).output().unwrap();
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
    assert!(output.stdout == scene.read("in")[start..end], "{command}");
}

#[test]
fn every_family_gives_any_range_healthy_or_degraded() {
    for text in FAMILIES {
        let code: Code = text.parse().unwrap();
        let stripe = 64 * code.data_sub_chunks();
        let len = 3 * stripe + 37;
        let scene = Scene::encoded(len, &format!("--code {text} --stripe-size 1"));
        for gone in [0, code.tolerance()] {
            scene.remove(0..gone);
            for (start, end) in
                [(63, 66), (5, 2 * stripe + 70), (stripe, 2 * stripe), (len - 40, len)]
            {
                check_range(&scene, start, end);
            }
        }
    }
}

#[test]
fn either_end_may_be_left_out_and_neither_may_pass_the_files() {
    let scene = Scene::encoded(5000, "--code rs:3+2 --stripe-size 3K");
    for (options, range) in [
        ("--offset 4k", 4096..5000),
        ("--length 10", 0..10),
        ("--offset 5000", 0..0),
        ("--offset 7 --length 0", 0..0),
    ] {
        scene.run(&format!("decode dir out -f {options}"), HEALTHY);
        assert!(scene.read("out") == scene.read("in")[range], "{options}");
    }
    for options in ["--offset 5001", "--offset 4999 --length 2", "--offset 15E --length 15E"] {
        has(&scene.run(&format!("decode dir new {options}"), ERROR), "past the end");
        assert!(!scene.path("new").exists());
    }
}

#[test]
fn a_range_is_read_around_damage_and_beside_a_loss() {
    let scene = Scene::encoded(9 << 10, "--code rs:3+2 --stripe-size 3K");
    destroy(&scene, 1, 0, 0, 0);
    check_range(&scene, 10, 20);
    scene.remove([3, 4]);
    check_range(&scene, 1024, 9 << 10);
    scene.run("decode dir out --offset 1000 --length 100", LOST);
    let report = scene.json("decode dir out --offset 1000 --length 100 --salvage", LOST);
    assert_eq!(report["holes"], json!([[1000, 1024]]));
    assert!(scene.read("out") == [&[0; 24], &scene.read("in")[1024..1100]].concat());
}

/// The kernel adds a child's count of bytes read to its parent's.
#[cfg(target_os = "linux")]
#[test]
fn a_range_reads_only_the_sub_chunks_that_it_needs() {
    const SUB_CHUNK: usize = 32 << 10;
    for (code, degraded) in [("rs:4+2", 4), ("clay:k=4,m=2", 20)] {
        let len = SUB_CHUNK * code.parse::<Code>().unwrap().data_sub_chunks();
        let scene = Scene::encoded(2 * len, &format!("--code {code} --stripe-size {len}"));
        let bytes_read = |length: usize| {
            let line = format!(
                "\"$0\" decode dir out -f --offset {} --length {length} && cat /proc/$$/io",
                len + 100
            );
            number_after(&expect(&scene.shell(&line), HEALTHY), "rchar:")
        };
        let sub_chunks_read = || (bytes_read(4096) + 1000 - bytes_read(0)) / SUB_CHUNK;
        assert_eq!(sub_chunks_read(), 1, "{code}");
        scene.remove([0]);
        assert!((4..=degraded).contains(&sub_chunks_read()), "{code}");
    }
}
