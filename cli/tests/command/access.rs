//! Outputs are open to no more people than their source, or the file that they replace.

use crate::harness::*;
use std::os::unix::fs::{MetadataExt, PermissionsExt};

const OPTIONS: &str = "--code rs:2+1 --stripe-size 2K";

fn mode(scene: &Scene, name: &str) -> u32 {
    scene.path(name).metadata().unwrap().mode() & 0o777
}

#[test]
fn a_private_file_stays_private() {
    let scene = Scene::new();
    scene.write("in", b"secret");
    let line = "umask 022; chmod 600 in; \"$0\" encode in dir && rm dir/shard-00.gfec \
        && \"$0\" repair dir && \"$0\" decode dir out";
    expect(&scene.shell(line), HEALTHY);
    for name in [&shard(0), &shard(1), "out"] {
        assert_eq!(mode(&scene, name), 0o600);
    }
}

#[test]
fn restored_and_replaced_files_keep_their_owner_and_permissions() {
    let scene = Scene::encoded(10_000, OPTIONS);
    // Only root can give files away; for others this checks the permissions alone.
    let line = "touch out; chmod 640 dir/* out; chown 1:1 dir/* out; rm dir/shard-00.gfec; \
        umask 077; \"$0\" repair dir && \"$0\" decode dir out --force";
    expect(&scene.shell(line), HEALTHY);
    let access =
        |name: &str| scene.path(name).metadata().map(|it| (it.uid(), it.gid(), it.mode())).unwrap();
    assert_eq!([access(&shard(0)), access("out")], [access(&shard(1)); 2]);
}

#[test]
fn shards_follow_their_source_however_it_arrives_and_the_shards_that_they_replace() {
    for (line, expected) in [
        ("chmod 600 in; \"$0\" encode - dir <in", 0o600),
        ("chmod 600 in; \"$0\" encode /dev/stdin dir <in", 0o600),
        ("chmod 600 in; \"$0\" encode - dir --raw <in", 0o600),
        ("chmod 640 in; \"$0\" encode in dir", 0o640),
        ("chmod 777 in; \"$0\" encode in dir", 0o644),
        ("cat in | \"$0\" encode - dir", 0o644),
        ("\"$0\" encode in dir; chmod 600 dir/*; cat in | \"$0\" encode - dir -f", 0o600),
        (
            "\"$0\" encode in dir; chmod 600 dir/*; rm dir/*-00.*; chmod 666 dir/*-01.*; \"$0\" repair dir",
            0o600,
        ),
    ] {
        let scene = Scene::new();
        expect(&scene.shell(&format!("umask 022; echo secret >in; {line}")), HEALTHY);
        let first = scene.files("dir").into_keys().next().unwrap();
        assert_eq!(mode(&scene, &format!("dir/{}", first.display())), expected, "{line}");
    }
}

#[test]
fn one_groups_rights_do_not_pass_to_another() {
    // With 604, the members of the group are the ones who may not read.
    for (source, expected) in [(0o640, 0o600), (0o604, 0o600), (0o664, 0o644)] {
        let scene = Scene::new();
        scene.write("in", b"secret");
        let other_group = scene.path("in").metadata().unwrap().gid() + 1;
        if std::os::unix::fs::chown(scene.path("in"), None, Some(other_group)).is_err() {
            return eprintln!("skipped: only root can give a file to any group");
        }
        std::fs::set_permissions(scene.path("in"), PermissionsExt::from_mode(source)).unwrap();
        expect(&scene.shell("umask 002; \"$0\" encode in dir"), HEALTHY);
        assert_eq!(mode(&scene, &shard(0)), expected, "{source:o}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn an_acl_is_kept_or_narrowed_and_never_widens_access() {
    use rustix::fs::{XattrFlags, getxattr, setxattr};
    const ACCESS: &str = "system.posix_acl_access";
    let scene = Scene::encoded(100, OPTIONS);
    // The owner and user 1 may read and write; the group and others, nothing.
    let entries = [(1, 6, !0), (2, 6, 1), (4, 0, !0), (16, 6, !0), (32, 0, !0)];
    let words =
        entries.into_iter().flat_map(|(tag, rights, id): (u32, u32, u32)| [tag | rights << 16, id]);
    let acl: Vec<_> = [2].into_iter().chain(words).flat_map(u32::to_le_bytes).collect();
    let set = |name: &str, kind| setxattr(scene.path(name), kind, &acl, XattrFlags::empty());
    let get = |name: &str| {
        let mut bytes = [0; 100];
        getxattr(scene.path(name), ACCESS, &mut bytes).ok().map(|len| bytes[..len].to_vec())
    };
    scene.write("out", b"old");
    if set("out", ACCESS).is_err() {
        return eprintln!("skipped: this file system has no ACLs");
    }
    scene.run("decode dir out --force", HEALTHY);
    assert_eq!(get("out"), Some(acl.clone()));
    scene.run("encode out from-acl", HEALTHY);
    assert_eq!(mode(&scene, "from-acl/shard-00.gfec"), 0o600);

    // A folder's default ACL would give user 1 whatever the group's bits say.
    expect(&scene.shell("mkdir open; touch open/out; chmod 640 in open/out"), 0);
    set("open", "system.posix_acl_default").unwrap();
    scene.run("encode in open", HEALTHY);
    assert_eq!(mode(&scene, "open/shard-00.gfec"), 0o600);
    scene.run("decode dir open/out --force", HEALTHY);
    assert_eq!((mode(&scene, "open/out"), get("open/out")), (0o640, None));
}
