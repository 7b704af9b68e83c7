//! Errors that say nothing about the data decide no verdict.

use crate::harness::*;
use std::os::unix::fs::MetadataExt;

/// Runs the command so that permissions bind it, even if the tests run as root.
#[track_caller]
fn run_unprivileged(scene: &Scene, arguments: &str, exit: i32) -> String {
    let is_root = scene.path("in").metadata().unwrap().uid() == 0;
    let drop_rights = if is_root { "setpriv --bounding-set=-all --inh-caps=-all" } else { "" };
    expect(&scene.shell(&format!("{drop_rights} \"$0\" {arguments}")), exit)
}

fn chmod(scene: &Scene, arguments: &str) {
    expect(&scene.shell(&format!("chmod {arguments}")), 0);
}

#[test]
fn running_out_of_descriptors_is_an_error() {
    let scene = Scene::encoded(5000, "");
    let before = scene.files("dir");
    for limit in [10, 16] {
        for command in ["verify dir", "verify dir --json", "repair dir", "decode dir out"] {
            let line = format!("ulimit -n {limit}; exec \"$0\" {command}");
            has(&expect(&scene.shell(&line), ERROR), "Too many open files");
            assert!(scene.files("dir") == before && !scene.path("out").exists());
        }
    }
}

#[test]
fn shards_that_may_not_be_read_are_neither_lost_nor_written_again() {
    let scene = Scene::encoded(5000, "--code rs:3+2");
    let before = scene.files("dir");
    chmod(&scene, "0 dir/shard-00.gfec");
    run_unprivileged(&scene, "decode dir out", HEALTHY);
    for command in ["verify dir", "repair dir", "repair dir --json"] {
        has(&run_unprivileged(&scene, command, ERROR), "Permission denied");
    }

    // This one needs repair whatever the other holds.
    scene.remove([4]);
    has(&run_unprivileged(&scene, "verify dir", REPAIRABLE), "will restore 1 shard");
    has(&run_unprivileged(&scene, "repair dir", ERROR), "restored shard 4");

    chmod(&scene, "0 dir/shard-0[12].gfec");
    for command in ["verify dir", "repair dir", "decode dir out -f", "decode dir part --salvage"] {
        has(&run_unprivileged(&scene, command, ERROR), "Permission denied");
    }
    chmod(&scene, "644 dir/*");
    assert!(scene.files("dir") == before);

    // And these are too few whatever it holds.
    chmod(&scene, "0 dir/shard-00.gfec");
    scene.remove([1, 2, 3]);
    run_unprivileged(&scene, "verify dir", LOST);
}

#[test]
fn what_may_not_be_read_counts_only_if_it_could_be_a_shard() {
    let scene = Scene::encoded(5000, "--code rs:3+2");
    scene.run("encode in a b c --code rs:3+2", HEALTHY);
    scene.write("dir/notes", b"mine");
    chmod(&scene, "0 dir/notes a");
    scene.remove([0]);
    run_unprivileged(&scene, "repair dir", HEALTHY);
    run_unprivileged(&scene, "verify dir a", HEALTHY);
    run_unprivileged(&scene, "decode a b c out", HEALTHY);
    for command in ["verify a b c", "repair a b c", "decode a b out -f"] {
        has(&run_unprivileged(&scene, command, ERROR), "cannot read the folder a");
    }
    assert_eq!((scene.files("b").len(), scene.files("c").len()), (2, 1));
    chmod(&scene, "755 a");
}
