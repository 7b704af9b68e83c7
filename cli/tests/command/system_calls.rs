//! Faults at every single system call that changes a file, injected by strace.
//!
//! Run with `cargo test -p gfec --test command -- --ignored`.

use crate::faults::visible;
use crate::harness::*;

const OPTIONS: &str = "--code rs:3+1 --stripe-size 3K";
const CALLS: [&str; 4] = ["write", "fsync", "/^rename", "/^unlink"];

fn strace(scene: &Scene, options: &[&str], command: &str) -> String {
    let mut strace = scene.program("strace");
    strace.args(["-o", ".trace"]).args(options).arg(GFEC).args(command.split(' '));
    strace.output().expect("strace must be installed");
    String::from_utf8(scene.read(".trace")).unwrap()
}

/// Runs `command` with a kill, and with a full disk, at each call in turn; `dir` is reset between.
fn at_every_call(scene: &Scene, command: &str, check: impl Fn()) {
    let before = scene.files("dir");
    let mut injected = 0;
    for (call, fault) in
        CALLS.iter().flat_map(|call| [(call, "signal=KILL"), (call, "error=ENOSPC")])
    {
        for nth in 1.. {
            scene.restore("dir", &before);
            let trace =
                strace(scene, &["-e", &format!("inject={call}:{fault}:when={nth}")], command);
            check();
            if !trace.contains("(INJECTED)") && !trace.contains("killed by SIGKILL") {
                break;
            }
            injected += 1;
        }
    }
    assert!(injected > 10, "strace could not inject faults");
}

#[test]
#[ignore = "needs strace"]
fn replacing_an_object_always_leaves_the_old_or_the_new_whole() {
    let scene = Scene::encoded(5000, OPTIONS);
    scene.write("new", &noise(1, 5000));
    scene.run(&format!("encode new expected {OPTIONS}"), HEALTHY);
    let objects = [scene.files("dir"), scene.files("expected")];
    at_every_call(&scene, &format!("encode new dir --force {OPTIONS}"), || {
        let found: Vec<_> = visible(&scene, "dir").into_values().collect();
        assert!(objects.iter().any(|files| files.values().all(|file| found.contains(file))));
        assert!(found.iter().all(|file| objects.iter().flatten().any(|(_, known)| known == file)));
    });
}

#[test]
#[ignore = "needs strace"]
fn raw_shards_of_two_objects_are_never_mixed() {
    let options = "--raw --code rs:3+1";
    let scene = Scene::encoded(5000, options);
    scene.write("new", &noise(1, 5000));
    scene.run(&format!("encode new expected {options}"), HEALTHY);
    let objects = [scene.files("dir"), scene.files("expected")];
    at_every_call(&scene, &format!("encode new dir --force {options}"), || {
        let found = visible(&scene, "dir");
        assert!(objects.iter().any(|files| found.iter().all(|(name, file)| files[name] == *file)));
    });
}

#[test]
#[ignore = "needs strace"]
fn an_error_or_an_interrupt_while_naming_leaves_just_one_object() {
    let scene = Scene::encoded(5000, OPTIONS);
    scene.write("new", &noise(1, 5000));
    scene.run(&format!("encode new expected {OPTIONS}"), HEALTHY);
    let (old, new) = (scene.files("dir"), scene.files("expected"));
    for (fault, expected) in [("error=ENOSPC", &old), ("signal=TERM", &new)] {
        for nth in 1..=4 {
            scene.restore("dir", &old);
            let inject = format!("inject=/^rename:{fault}:when={nth}");
            strace(&scene, &["-e", &inject], &format!("encode new dir --force {OPTIONS}"));
            assert!(scene.files("dir") == *expected, "{inject}");
        }
    }
}

#[test]
#[ignore = "needs strace"]
fn repair_leaves_each_shard_as_it_was_or_as_it_should_be() {
    let scene = Scene::encoded(9000, OPTIONS);
    let healthy = scene.files("dir");
    scene.edit(0, |file| file[500] ^= 1);
    scene.edit(1, |file| file.truncate(2500));
    let damaged = scene.files("dir");
    at_every_call(&scene, "repair dir --scan", || {
        let found = visible(&scene, "dir");
        assert!(found.keys().eq(healthy.keys()));
        assert!(found.iter().all(|(name, file)| *file == healthy[name] || *file == damaged[name]));
    });
}

#[test]
#[ignore = "needs strace"]
fn files_are_synced_before_they_are_renamed_and_their_folder_after() {
    let scene = Scene::encoded(5000, OPTIONS);
    scene.remove([0]);
    for command in ["repair dir", "decode dir out", "encode in new", "encode in raw --raw"] {
        let trace = strace(&scene, &["-y", "-e", "trace=fsync,/^rename"], command);
        let lines: Vec<_> = trace.lines().filter(|line| !line.starts_with("+++")).collect();
        let renames = lines.iter().enumerate().filter(|(_, line)| line.starts_with("rename"));
        assert!(renames.clone().count() > 0, "{trace}");
        for (index, rename) in renames {
            let name = &rename[rename.find(".gfec-").unwrap()..rename.find(".partial").unwrap()];
            assert!(
                lines[..index].iter().any(|line| line.starts_with("fsync") && line.contains(name))
            );
        }
        let last = lines.last().unwrap();
        assert!(last.starts_with("fsync") && !last.contains(".partial"), "{trace}");
    }
}

#[test]
#[ignore = "needs strace"]
fn a_read_error_anywhere_in_a_shard_is_survived() {
    let scene = Scene::encoded(9000, OPTIONS);
    for nth in 1..=10 {
        let inject = format!("inject=read:error=EIO:when={nth}");
        let trace =
            strace(&scene, &["-P", &real(&scene, &shard(0)), "-e", &inject], "decode dir out");
        has(&trace, "(INJECTED)");
        assert!(scene.read("out") == scene.read("in"));
        std::fs::remove_file(scene.path("out")).unwrap();
    }
}

/// Elsewhere the plain rename is the same system call.
#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "needs strace"]
fn a_file_system_without_links_or_an_exclusive_rename_will_do() {
    let scene = Scene::encoded(5000, OPTIONS);
    let lacks = ["-e", "inject=renameat2:error=EINVAL", "-e", "inject=/^link:error=EPERM"];
    has(&strace(&scene, &lacks, &format!("encode in new {OPTIONS}")), "EPERM");
    assert!(scene.files("new") == scene.files("dir"));
}

#[test]
#[ignore = "needs strace"]
fn a_file_that_another_run_sweeps_away_before_it_is_locked_is_made_again() {
    let scene = Scene::encoded(5000, OPTIONS);
    let line = "mkdir both; strace -o .trace -e inject=flock:delay_enter=1s:when=1 \"$0\" decode dir both/a &
        until [ -e both/.gfec-* ] || [ -e both/a ]; do sleep 0.01; done
        \"$0\" decode dir both/b && wait $!";
    expect(&scene.shell(line), HEALTHY);
    assert!(scene.files("both").into_values().eq([scene.read("in"), scene.read("in")]));
}

/// As macOS does on a network share.
#[test]
#[ignore = "needs strace"]
fn a_sync_that_is_refused_falls_back_and_one_that_fails_does_not() {
    let scene = Scene::encoded(5000, OPTIONS);
    for (error, is_written) in [("EIO", false), ("EOPNOTSUPP", true)] {
        strace(&scene, &["-e", &format!("inject=fsync:error={error}:when=1")], "decode dir out");
        assert_eq!(scene.path("out").exists(), is_written);
    }
}

/// Windows refuses to.
#[test]
#[ignore = "needs strace"]
fn no_file_is_replaced_while_it_is_open() {
    let scene = Scene::encoded(5000, OPTIONS);
    scene.edit(0, |file| file[500] ^= 1);
    let trace = strace(&scene, &["-y", "-e", "trace=close,/^rename"], "repair dir");
    assert!(trace.contains("rename") && !trace.contains("(deleted)"), "{trace}");
}

#[test]
#[ignore = "needs strace"]
fn a_read_error_that_says_nothing_of_the_data_is_no_damage() {
    let scene = Scene::encoded(9000, OPTIONS);
    let before = scene.files("dir");
    for (error, command, exit) in [
        ("EIO", "verify dir", REPAIRABLE),
        ("ETIMEDOUT", "verify dir", ERROR),
        ("ENOMEM", "repair dir", ERROR),
        ("ESTALE", "decode dir out -f", HEALTHY),
    ] {
        for nth in [1, 6] {
            let inject = format!("inject=read:error={error}:when={nth}");
            let trace = strace(&scene, &["-P", &real(&scene, &shard(0)), "-e", &inject], command);
            has(&trace, "(INJECTED)");
            has(&trace, &format!("exited with {exit}"));
            assert!(scene.files("dir") == before);
        }
    }
}

fn real(scene: &Scene, name: &str) -> String {
    scene.path(name).canonicalize().unwrap().to_str().unwrap().into()
}

/// Four shards of 50 stripes, in four folders.
fn spread() -> Scene {
    let scene = Scene::new();
    scene.write("in", &noise(0, 150 << 10));
    scene.run(&format!("encode in a b c d {OPTIONS}"), HEALTHY);
    scene
}

#[test]
#[ignore = "needs strace"]
fn decoding_goes_around_a_slow_disk() {
    let scene = spread();
    let slow =
        ["-f", "-P", &real(&scene, "a/shard-00.gfec"), "-e", "inject=read:delay_enter=200ms"];
    let trace = strace(&scene, &slow, "decode a b c d out");
    assert!(scene.read("out") == scene.read("in"));
    // Its blocks take two reads each.
    assert!(trace.matches("read(").count() < 50, "{trace}");
}

#[test]
#[ignore = "needs strace"]
fn each_folder_is_read_and_written_by_a_thread_of_its_own() {
    let scene = spread();
    for (command, call, folders) in [
        ("verify a b c d", "read", 4),
        ("encode in a b c d -f --code rs:2+2 --stripe-size 16K", "write", 4),
        ("encode in a b c d -f --code rs:2+2 --stripe-size 16K", "fsync", 4),
        ("repair a b c d", "read", 2),
        ("repair a b c d", "write", 2),
    ] {
        if command.starts_with("repair") {
            expect(&scene.shell("rm a/* b/*"), 0);
        }
        let trace = strace(&scene, &["-f", "-y", "-s0", "-e", &format!("trace={call}")], command);
        let mut by_thread = std::collections::BTreeMap::<_, std::collections::BTreeSet<_>>::new();
        for line in trace.lines() {
            let has_file_in = |dir: &&str| {
                ["shard-", ".gfec-"].iter().any(|it| line.contains(&format!("/{dir}/{it}")))
            };
            let thread = line.split(' ').next().unwrap();
            by_thread
                .entry(thread)
                .or_default()
                .extend(["a", "b", "c", "d"].into_iter().find(has_file_in));
        }
        assert!(by_thread.values().all(|dirs| dirs.len() <= 1), "{command}: {by_thread:?}");
        assert!(by_thread.values().flatten().count() >= folders, "{command}: {by_thread:?}");
    }
}

#[test]
#[ignore = "needs strace"]
fn a_file_with_bad_sectors_in_a_lost_stripe_is_mended_beside_itself() {
    let scene = Scene::encoded(9000, OPTIONS);
    scene.edit(1, |file| file[500] ^= 1);
    let unreadable = scene.read(shard(0));
    // Its headers take four reads.
    let bad_sectors = ["-P", &real(&scene, &shard(0)), "-e", "inject=read:error=EIO:when=5+"];
    has(&strace(&scene, &bad_sectors, "repair dir"), "exited with 3");
    assert!(scene.read(shard(0)) == unreadable);
    let stripe_1 = crate::format::block(&unreadable, 1, 1).0.start;
    assert!(scene.read("dir/shard-00.1.gfec")[stripe_1..] == unreadable[stripe_1..]);
}
