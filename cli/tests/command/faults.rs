//! Signals, full disks, and Unix's own kinds of stream.
//!
//! `ulimit -f` stops a process at the write that passes a size: with a fatal signal, or, if that
//! is ignored, with the failed write that a full disk gives.

use crate::harness::*;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::Write;
use std::process::{Child, Stdio};

const OPTIONS: &str = "--code rs:2+1 --stripe-size 2K";

pub fn visible(scene: &Scene, dir: &str) -> BTreeMap<OsString, Vec<u8>> {
    let mut files = scene.files(dir);
    files.retain(|name, _| !name.to_string_lossy().starts_with('.'));
    files
}

/// Stops `command` at every 512 bytes until it has room to finish. Until then `dir` must not change.
fn stop_at_every_size(scene: &Scene, command: &str, dir: &str) {
    let before = scene.files(dir);
    for blocks in 0.. {
        let limited = format!("ulimit -c 0; ulimit -f {blocks}; exec \"$0\" {command}");
        let killed = scene.shell(&limited);
        if killed.status.success() {
            assert!(blocks > 4 && scene.files(dir) != before);
            assert!(scene.files(dir) == visible(scene, dir));
            return;
        }
        assert_eq!(killed.status.code(), None);
        assert!(visible(scene, dir) == before, "killed at {blocks}");

        has(&expect(&scene.shell(&format!("trap '' XFSZ; {limited}")), ERROR), "cannot write");
        assert!(scene.files(dir) == before, "full at {blocks}");
    }
}

#[test]
fn encoding_that_is_stopped_leaves_nothing_and_keeps_the_old_shards() {
    let scene = Scene::encoded(10_000, OPTIONS);
    scene.write("in", &noise(1, 10_000));
    stop_at_every_size(&scene, &format!("encode in dir --force {OPTIONS}"), "dir");
    scene.check_decodes();
    for options in [OPTIONS, "--raw --code rs:2+1"] {
        scene.restore("new", &BTreeMap::new());
        stop_at_every_size(&scene, &format!("encode in new {options}"), "new");
    }
}

#[test]
fn encoding_that_fails_removes_the_folders_that_it_made() {
    let scene = Scene::encoded(10_000, OPTIONS);
    expect(&scene.shell("trap '' XFSZ; ulimit -f 1; exec \"$0\" encode in new/dir"), ERROR);
    assert!(!scene.path("new").exists());
}

#[test]
fn decoding_that_is_stopped_keeps_the_old_file() {
    let scene = Scene::encoded(6000, OPTIONS);
    scene.write("out", b"old");
    stop_at_every_size(&scene, "decode dir out --force", ".");
    assert!(scene.read("out") == scene.read("in"));
}

#[test]
fn repair_that_is_stopped_keeps_the_good_parts_of_damaged_shards() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let before = scene.files("dir");
    scene.edit(0, |file| file[500] ^= 1);
    scene.edit(1, |file| file.truncate(3000));
    stop_at_every_size(&scene, "repair dir --scan", "dir");
    assert!(scene.files("dir") == before);
}

/// An encoder that has taken more than a pipe holds, and is waiting for the rest.
fn encoder_in_mid_stream(scene: &Scene, first: &str) -> Child {
    let mut encode = scene.program("sh");
    encode.args(["-c", &format!("{first}; exec \"$0\" encode - dir --force --code rs:2+1"), GFEC]);
    let mut child = encode.stdin(Stdio::piped()).spawn().unwrap();
    child.stdin.as_mut().unwrap().write_all(&noise(2, 3 << 20)).unwrap();
    child
}

#[test]
fn an_interrupt_cleans_up_after_itself() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let before = scene.files("dir");
    for signal in ["INT", "TERM", "HUP", "QUIT", "USR1"] {
        // It is ignored in the command if it is here, as under `nohup`.
        if scene.shell(&format!("ulimit -c 0; kill -{signal} $$")).status.success() {
            eprintln!("skipped: SIG{signal} is ignored");
            continue;
        }
        let mut child = encoder_in_mid_stream(&scene, "ulimit -c 0");
        let _still_open = child.stdin.take();
        expect(&scene.shell(&format!("kill -{signal} {}", child.id())), 0);
        assert_eq!(child.wait().unwrap().code(), None);
        assert!(scene.files("dir") == before);
    }
}

#[test]
fn a_signal_that_was_ignored_stays_ignored() {
    let scene = Scene::new();
    for signal in ["INT", "HUP"] {
        let mut child = encoder_in_mid_stream(&scene, &format!("trap '' {signal}"));
        expect(&scene.shell(&format!("kill -{signal} {}", child.id())), 0);
        child.stdin.as_mut().unwrap().write_all(&noise(3, 1 << 20)).unwrap();
        assert!(child.wait().unwrap().success());
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_standard_output_is_an_error() {
    let scene = Scene::encoded(10, OPTIONS);
    for command in ["decode dir -", "verify dir", "plan rs:2+1 --lost 0"] {
        has(&expect(&scene.shell(&format!("\"$0\" {command} >/dev/full")), ERROR), "No space left");
    }
}

#[test]
fn named_pipes_are_neither_waited_for_nor_replaced() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let line = "mkfifo dir/pipe out && { \"$0\" decode dir out & cat out >copy; wait $!; }";
    expect(&scene.shell(line), HEALTHY);
    assert!(scene.read("copy") == scene.read("in") && !scene.path("out").is_file());
}

#[test]
fn a_named_pipe_is_no_folder() {
    let scene = Scene::encoded(10, OPTIONS);
    expect(&scene.shell("mkfifo pipe"), 0);
    for command in ["repair pipe", "verify pipe", "decode pipe out", "encode in pipe"] {
        scene.run(command, ERROR);
    }
}

#[test]
fn an_input_that_is_unreadable_closed_or_an_empty_stream_replaces_nothing() {
    for options in [OPTIONS, "--raw"] {
        let scene = Scene::encoded(10_000, options);
        let before = scene.files("dir");
        for (input, message) in [
            ("- 0>/dev/null", "cannot read the input"),
            ("- <.", "cannot read the input"),
            ("- <&-", "empty stream"),
            ("- </dev/null", "empty stream"),
            ("/dev/stdin <&-", "empty stream"),
        ] {
            let line = format!("\"$0\" encode {input} dir --force {options}");
            has(&expect(&scene.shell(&line), ERROR), message);
            assert!(scene.files("dir") == before, "{line}");
        }
        scene.write("empty", b"");
        for input in ["empty dir", "- dir", "- new"] {
            scene.run(&format!("encode {input} --force {options}"), HEALTHY);
        }
    }
}

#[test]
fn an_output_that_the_caller_opened_is_written_as_it_is() {
    let scene = Scene::encoded(10_000, OPTIONS);
    let before = scene.files("dir");
    for output in ["- >>log", "/dev/stdout -f >>log", "/dev/stderr 2>>log", "/dev/fd/3 -f 3>>log"] {
        scene.write("log", b"old");
        expect(&scene.shell(&format!("\"$0\" decode dir {output}")), HEALTHY);
        assert!(scene.read("log") == [&b"old"[..], &scene.read("in")].concat(), "{output}");
    }
    scene.write("log", b"old");
    for output in ["- >&-", "- >&- 2>&-", "/dev/stdout >&-", "- 1<log", "/dev/stdin -f <log"] {
        expect(&scene.shell(&format!("\"$0\" decode dir {output}")), ERROR);
        assert!(scene.read("log") == b"old" && scene.files("dir") == before, "{output}");
    }
    expect(
        &scene.shell("\"$0\" decode dir - >/dev/null && \"$0\" decode dir - 1<>/dev/null"),
        HEALTHY,
    );
}

#[test]
fn the_most_shards_fit_under_a_soft_limit_of_as_many_files() {
    let scene = Scene::new();
    let line = "echo hello >in; ulimit -Sn 256; \"$0\" encode in dir --code rs:250+6 \
        && rm dir/shard-000.gfec && \"$0\" repair dir && \"$0\" verify dir";
    has(&expect(&scene.shell(line), HEALTHY), "healthy");
}
