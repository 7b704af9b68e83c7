//! Arguments as people type them, and mistakes in them.

use crate::harness::*;
use std::ffi::OsString;

#[test]
fn a_bare_run_lists_the_commands() {
    let help = Scene::new().run("", HEALTHY);
    for command in ["demo", "encode", "decode", "verify", "repair", "plan", "compare"] {
        has(&help, &format!("\n  {command} "));
    }
}

#[test]
fn sizes_and_codes_in_any_spelling_give_the_same_files() {
    let scene = Scene::encoded(1000, "--code rs:4+2 --stripe-size 1048576");
    assert_eq!(scene.json("verify dir", HEALTHY)["stripe_size"], 1 << 20);
    for (size, code) in [("1M", "RS:4+2"), ("1MiB", "rs: m=2, k=4"), ("1 mb", " rs:n=6,k=4 ")] {
        let mut encode = scene.command("encode in again --force");
        expect(&encode.args(["--stripe-size", size, "--code", code]).output().unwrap(), HEALTHY);
        assert!(scene.files("again") == scene.files("dir"));
    }
}

#[test]
fn any_file_name() {
    let mut names: Vec<OsString> = ["-x", "a b", "résumé 写真", ".hidden"].map(Into::into).into();
    if cfg!(unix) {
        names.extend(["line\nbreak\u{1b}[31m".into(), "n".repeat(255).into()]);
    }
    #[cfg(target_os = "linux")]
    names.push(std::os::unix::ffi::OsStringExt::from_vec(b"latin-1 \xe9".into()));
    for name in names {
        let scene = Scene::new();
        let dir = std::path::Path::new("dir").join(&name);
        let run = |words: &str, paths: &[&std::ffi::OsStr]| {
            let printed = expect(&scene.command(words).args(paths).output().unwrap(), HEALTHY);
            assert!(!printed.contains('\u{1b}'), "{printed}");
        };
        scene.write(&name, b"contents");
        run("encode --code rs:2+1 --", &[&name, dir.as_ref()]);
        std::fs::rename(scene.path(dir.join("shard-00.gfec")), scene.path(dir.join(&name)))
            .unwrap();
        run("verify", &[dir.as_ref()]);
        run("verify --json", &[dir.as_ref()]);
        std::fs::remove_file(scene.path(&name)).unwrap();
        run("decode --", &[dir.as_ref(), &name]);
        assert_eq!(scene.read(&name), b"contents");
    }
}

#[test]
fn mistakes_are_explained_and_create_nothing() {
    let scene = Scene::encoded(1000, "");
    scene.run("encode in raw --raw", HEALTHY);
    for (command, message) in [
        ("encode nothing new", "cannot open nothing"),
        ("encode dir new", "dir is a folder"),
        ("encode in in", "cannot create the folder in"),
        ("encode in -", "name a folder"),
        ("encode in new --code reed", "no family is named"),
        ("encode in new --code rs:300+4", "limit of 256"),
        ("encode in new --stripe-size 1T", "holds from 1 to"),
        ("encode in new --stripe-size 0", "holds from 1 to"),
        ("encode in new --stripe-size big", "expected a size"),
        ("decode nothing new", "cannot read the folder nothing"),
        ("decode dir dir", "name the file"),
        ("decode dir new/", "name the file"),
        ("decode dir/shard-00.gfec new", "name the folder"),
        ("verify raw", "bare shards"),
        ("decode dir new/out", "cannot create a file in new"),
        ("plan rs:4+2 --lost 6", "there is no shard 6"),
        ("plan rs:4+2 --lost 1,1", "listed twice"),
        ("plan rs:4+2 --lost 0 --down 1,2", "needs 4"),
        ("plan rs:4+2 --lost 0 --cost 1=nan", "must be from 0"),
        ("plan clay:k=4,m=2 --lost 0 --shard-size 1001", "equal sub-chunks"),
        ("compare --shards 4 --tolerate 4", "at most 3"),
        ("compare --shards 4 --tolerate 2 --svg in", "--force"),
        ("demo in --code rs:4+0", "cannot lose a shard"),
    ] {
        has(&scene.run(command, ERROR), message);
        assert!(!scene.path("new").exists(), "{command}");
    }
}

#[test]
fn a_bad_backend_is_blamed_on_its_variable() {
    let scene = Scene::encoded(10, "");
    for command in ["encode in new", "verify dir", "compare --shards 4 --tolerate 2"] {
        let output = scene.command(command).env("GFEC_BACKEND", "none").output().unwrap();
        has(&expect(&output, ERROR), "gfec: GFEC_BACKEND: no backend is named");
    }
}
