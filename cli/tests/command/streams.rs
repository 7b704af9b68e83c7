//! Standard input and output that are closed, cut short or lead to a shard, on every platform.

use crate::harness::*;
use std::fs::File;
use std::io::{Read, Write};
use std::process::Stdio;

const OPTIONS: &str = "--code rs:2+1 --stripe-size 2K";

#[test]
fn what_a_kill_leaves_is_ignored_and_then_removed() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let before = scene.files("dir");
    let mut encode = scene.command("encode - dir --force --code rs:2+1");
    let mut child = encode.stdin(Stdio::piped()).spawn().unwrap();
    // More than a pipe holds, so the encoder has begun.
    child.stdin.as_mut().unwrap().write_all(&noise(2, 3 << 20)).unwrap();
    if cfg!(unix) {
        has(&scene.run("repair dir", ERROR), "another gfec is writing");
    }
    // This sweeps the folder too, and must spare files that are in use.
    scene.run("decode dir dir/out", HEALTHY);
    std::fs::remove_file(scene.path("dir/out")).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(scene.files("dir").len(), 6);
    assert_eq!(scene.json("verify dir", HEALTHY)["ignored"], serde_json::json!([]));
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before);
}

#[test]
fn a_closed_pipe_ends_decoding_quietly() {
    let scene = Scene::encoded(3 << 20, "--code rs:2+1");
    let mut decode = scene.command("decode dir -");
    let mut child = decode.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut start = [0; 100];
    child.stdout.take().unwrap().read_exact(&mut start).unwrap();
    assert_eq!(start, scene.read("in")[..100]);
    assert_eq!(expect(&child.wait_with_output().unwrap(), HEALTHY), "");
}

#[test]
fn a_closed_pipe_changes_neither_work_nor_exit_codes() {
    let scene = Scene::encoded(10_000, OPTIONS);
    scene.remove([1]);
    for (command, exit) in [
        ("verify dir", REPAIRABLE),
        ("verify dir --json", REPAIRABLE),
        ("repair dir", HEALTHY),
        ("verify dir", HEALTHY),
        ("verify nowhere", ERROR),
        ("plan rs:2+1 --lost 0", HEALTHY),
        ("", HEALTHY),
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let mut command = scene.command(command);
        command.stdout(closed.try_clone().unwrap()).stderr(closed);
        assert_eq!(command.status().unwrap().code(), Some(exit), "{command:?}");
    }
}

#[test]
fn a_shard_is_not_replaced_or_added_to_by_way_of_a_stream() {
    let (raw, decode_raw) = ("--raw --code rs:2+1", "--raw --code rs:2+1 --length 10000");
    for (encode, decode, first) in [(OPTIONS, "", &*shard(0)), (raw, decode_raw, "dir/0")] {
        let scene = Scene::encoded(10_000, encode);
        let before = scene.files("dir");
        let mut encode = scene.command(&format!("encode - dir --force {encode}"));
        encode.stdin(File::open(scene.path(first)).unwrap());
        has(&expect(&encode.output().unwrap(), ERROR), "is the input");
        let mut decode = scene.command(&format!("decode dir - {decode}"));
        decode.stdout(File::options().append(true).open(scene.path(first)).unwrap());
        has(&expect(&decode.output().unwrap(), ERROR), "is one of the shards");
        assert!(scene.files("dir") == before);
    }
}

#[test]
fn the_null_device_takes_the_file_and_leaves_standard_output_for_the_report() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let null = if cfg!(windows) { "nul" } else { "/dev/null" };
    assert_eq!(scene.json(&format!("decode dir {null}"), HEALTHY)["status"], "whole");
    assert_eq!(scene.files(".").len(), 1);
}
