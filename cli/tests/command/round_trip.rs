//! Files go in and come back the same.

use crate::harness::*;
use gf_codes::Code;
use std::io::Write;
use std::process::Stdio;

#[test]
fn every_family_survives_its_tolerance_and_reports_more() {
    for text in FAMILIES {
        let code: Code = text.parse().unwrap();
        let scene = Scene::encoded(50_001, &format!("--code {text} --stripe-size 16K"));
        let before = scene.files("dir");
        assert_eq!(before.len(), code.shards(), "{text}");
        scene.check_decodes();

        scene.remove(code.shards() - code.tolerance()..code.shards());
        scene.check_decodes();
        scene.run("verify dir", REPAIRABLE);
        scene.run("repair dir --minimize network", HEALTHY);
        assert!(scene.files("dir") == before, "{text}");

        scene.remove(code.min_shards() - 1..code.shards());
        scene.run("decode dir out", LOST);
    }
}

#[test]
fn lengths_around_every_boundary() {
    for len in [0, 1, 2, 3, 191, 192, 193, 384, 385] {
        for code in ["rs:3+2", "rbt:n=3,k=2"] {
            let scene = Scene::encoded(len, &format!("--code {code} --stripe-size 192"));
            let before = scene.files("dir");
            scene.remove([0]);
            scene.run("decode dir out", HEALTHY);
            assert_eq!(scene.read("out"), scene.read("in"));
            scene.run("repair dir", HEALTHY);
            assert!(scene.files("dir") == before);
        }
    }
}

#[test]
fn the_smallest_and_largest_codes() {
    for code in ["rs:1+0", "rs:1+2", "rs:3+0", "rs:200+56"] {
        let scene = Scene::encoded(30_000, &format!("--code {code}"));
        scene.run("verify dir", HEALTHY);
        scene.check_decodes();
    }
}

#[test]
fn standard_input_gives_the_same_files_however_it_arrives() {
    let scene = Scene::encoded(3_000_000, "");
    let mut child = scene
        .command("encode - piped")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    let mut pipe = child.stdin.take().unwrap();
    scene.read("in").chunks(4099).for_each(|chunk| pipe.write_all(chunk).unwrap());
    drop(pipe);
    assert!(child.wait().unwrap().success());
    assert!(scene.files("piped") == scene.files("dir"));
}

#[test]
fn raw_shards_are_the_librarys_single_stripe() {
    // The long one takes several windows.
    let cases = FAMILIES.map(|text| (text, 10_001)).into_iter();
    for (text, len) in cases.chain([("rs:3+2", 0), ("rs:3+2", 1), ("xcode:p=5", 6_000_001)]) {
        let scene = Scene::encoded(len, &format!("--raw --code {text}"));
        let code: Code = text.parse().unwrap();
        let mut expected = vec![vec![0; code.shard_len(len).unwrap()]; code.shards()];
        code.encode(&scene.read("in"), &mut expected).unwrap();
        assert!(scene.files("dir").values().eq(&expected), "{text}");
        assert!(scene.read("dir/0") == expected[0]);
    }
}

#[test]
fn nothing_is_overwritten_without_force() {
    let scene = Scene::encoded(5000, "--code rs:6+3");
    scene.write("dir/notes.txt", b"mine");
    let before = scene.files("dir");
    scene.write("other", b"other");
    has(&scene.run("encode other dir --code rs:2+1", ERROR), "--force");
    has(&scene.run("decode dir other", ERROR), "--force");
    has(&scene.run("decode dir dir/shard-00.gfec --force", ERROR), "one of the shards");
    assert!(scene.files("dir") == before && scene.read("other") == b"other");

    scene.run("encode other raw --raw", HEALTHY);
    has(&scene.run("encode in raw --raw", ERROR), "--force");
    assert_eq!(scene.read("raw/0"), b"o");
    scene.run("encode in raw --raw --force", HEALTHY);
    assert_eq!(scene.read("raw/0").len(), 500);

    // The old object had more shards, and none of them may stay behind to outvote the new.
    scene.run("encode other dir --code rs:2+1 --force", HEALTHY);
    let names = ["notes.txt", "shard-00.gfec", "shard-01.gfec", "shard-02.gfec"];
    assert!(scene.files("dir").keys().eq(names));
    scene.run("decode dir in --force", HEALTHY);
    assert_eq!(scene.read("in"), b"other");
}

#[test]
fn force_never_removes_the_input() {
    for (options, name) in [("", "shard-07.gfec"), ("--raw", "1")] {
        let scene = Scene::encoded(5000, options);
        let before = scene.files("dir");
        let command = format!("encode dir/{name} dir --force --code rs:2+1 {options}");
        has(&scene.run(&command, ERROR), "is the input");
        assert!(scene.files("dir") == before);
    }
}

#[test]
fn raw_shards_are_replaced_together_and_leftovers_are_named() {
    let scene = Scene::encoded(5000, "--raw --code rs:4+2");
    let command = "encode in dir --raw --force --code rs:2+1";
    has(&scene.run(command, HEALTHY), "3 is not one of the new shards");

    std::fs::remove_file(scene.path("dir/2")).unwrap();
    std::fs::create_dir(scene.path("dir/2")).unwrap();
    let before = scene.files("dir");
    scene.write("in", b"other");
    has(&scene.run(command, ERROR), "is a folder");
    assert!(scene.files("dir") == before);
}

#[cfg(unix)]
#[test]
fn force_says_when_it_drops_a_link_to_another_disk() {
    let scene = Scene::encoded(5000, "--code rs:2+1");
    std::fs::rename(scene.path(shard(1)), scene.path("far")).unwrap();
    std::os::unix::fs::symlink("../far", scene.path(shard(1))).unwrap();
    let far = scene.read("far");
    has(&scene.run("encode in dir --force", HEALTHY), "shard-01.gfec is a link");
    assert!(scene.read("far") == far);
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_may_be_larger_than_memory() {
    let scene = Scene::new();
    let line = "head -c 32M /dev/zero >in && ulimit -d 12288 \
        && \"$0\" encode - dir --code rs:2+1 <in && rm dir/shard-00.gfec \
        && \"$0\" decode dir - | cmp - in && \"$0\" repair dir --scan";
    has(&expect(&scene.shell(line), HEALTHY), "restored shard 0");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs script, from util-linux"]
fn progress_shows_on_a_terminal_and_nowhere_else() {
    let scene = Scene::encoded(100_000, "");
    for (command, word) in [
        ("encode in dir --force", "encoding"),
        ("decode dir out --force", "decoding"),
        ("verify dir", "verifying"),
        ("repair dir", "checking"),
    ] {
        let line = format!("GFEC=$0 TERM=xterm script -qec '\"$GFEC\" {command}' /dev/null");
        has(&expect(&scene.shell(&line), HEALTHY), word);
        assert!(!scene.run(command, HEALTHY).contains(word));
    }
}
