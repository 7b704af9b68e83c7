//! Stripes in which too few blocks pass their checksums, and yet nothing is lost.

use crate::format::block;
use crate::harness::*;
use gf_codes::Code;
use serde_json::json;
use std::ops::Range;

/// Overwrites a sub-chunk of a full stripe.
pub fn destroy(scene: &Scene, sub_chunks: usize, shard: usize, stripe: usize, sub_chunk: usize) {
    scene.edit(shard, |file| {
        let data = block(file, sub_chunks, stripe).1;
        let len = data.len() / sub_chunks;
        file[data][sub_chunk * len..][..len].copy_from_slice(&noise(100 + shard as u8, len));
    });
}

/// Changes every byte in a range of a shard's first block.
fn spoil(scene: &Scene, sub_chunks: usize, shard: usize, range: Range<usize>) {
    scene.edit(shard, |file| {
        let (data, changes) = (block(file, sub_chunks, 0).1, noise(shard as u8, range.len()));
        file[data][range].iter_mut().zip(changes).for_each(|(byte, change)| *byte ^= change.max(1));
    });
}

/// Checks that every command gets past the damage that `change` does to one stripe.
#[track_caller]
fn survives(text: &str, sub_chunk_len: usize, change: impl FnOnce(&Scene, usize)) {
    let code: Code = text.parse().unwrap();
    let len = sub_chunk_len * code.data_sub_chunks();
    let scene = Scene::encoded(len + 100, &format!("--code {text} --stripe-size {len}"));
    let before = scene.files("dir");
    change(&scene, code.sub_chunks());
    let after = scene.files("dir");
    assert!(
        before.iter().filter(|(name, file)| after.get(*name) != Some(file)).count()
            > code.tolerance()
    );

    scene.check_decodes();
    scene.run(&format!("decode dir part --offset 1 --length {}", len - 2), HEALTHY);
    assert!(scene.read("part") == scene.read("in")[1..len - 1], "{text}");
    assert_eq!(scene.json("verify dir", REPAIRABLE)["lost_stripes"], json!([]), "{text}");
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before, "{text}");
}

#[test]
fn a_few_bytes_at_different_offsets_of_too_many_shards() {
    for damaged in [5, 14] {
        survives("rs:10+4", 2048, |scene, _| {
            (0..damaged).for_each(|shard| spoil(scene, 1, shard, 100 * shard..100 * shard + 4));
        });
    }
}

#[test]
fn the_same_for_every_family_with_every_sub_chunk_damaged() {
    for text in FAMILIES {
        let damaged = text.parse::<Code>().unwrap().tolerance() + 1;
        survives(text, 64, |scene, sub_chunks| {
            for (shard, sub_chunk) in
                (0..damaged).flat_map(|it| (0..sub_chunks).map(move |z| (it, z)))
            {
                let at = 64 * sub_chunk + 10 * shard;
                spoil(scene, sub_chunks, shard, at..at + 2);
            }
        });
    }
}

#[test]
fn scattered_bytes_beside_missing_truncated_and_ruined_shards() {
    let scatter = |scene: &Scene, shards: Range<usize>| {
        shards.for_each(|shard| spoil(scene, 1, shard, 30 * shard..30 * shard + 4));
    };
    for missing in [2, 3] {
        survives("rs:10+4", 2048, |scene, _| {
            scene.remove(0..missing);
            scatter(scene, 5..8);
        });
    }
    survives("rs:10+4", 2048, |scene, _| {
        (0..3).for_each(|shard| destroy(scene, 1, shard, 0, 0));
        scatter(scene, 5..7);
    });
    // The same sector of three shards, and another of three more.
    survives("rs:10+4", 4096, |scene, _| {
        (0..3).for_each(|shard| spoil(scene, 1, shard, 0..1024));
        (9..12).for_each(|shard| spoil(scene, 1, shard, 2048..3072));
    });
}

#[test]
fn the_start_of_a_truncated_block_still_counts() {
    let scene = Scene::encoded(8192, "--code rs:4+2 --stripe-size 8K");
    for shard in [0, 1] {
        scene.edit(shard, |file| file.truncate(block(file, 1, 0).1.start + 1000));
    }
    spoil(&scene, 1, 2, 500..510);
    scene.check_decodes();
    spoil(&scene, 1, 2, 1000..1001);
    scene.run("decode dir out", LOST);
}

#[test]
fn whole_sub_chunks_of_too_many_shards() {
    for text in
        ["clay:k=4,m=2", "compound:n=6,k=4", "rdp:k=4", "xcode:p=5", "pm-mbr:n=5,k=3", "less:3+3"]
    {
        survives(text, 64, |scene, sub_chunks| {
            (0..4).for_each(|shard| destroy(scene, sub_chunks, shard, 0, shard % sub_chunks));
        });
    }
    // More unknowns than the solver takes.
    survives("clay:k=10,m=4", 64, |scene, sub_chunks| {
        scene.remove(0..3);
        (3..6).for_each(|shard| destroy(scene, sub_chunks, shard, 0, 37 * shard));
    });
}

/// Parity of other data, without its checksums, outvotes a block that is merely damaged.
#[test]
fn a_correction_that_no_checksum_confirms_is_refused() {
    let scene = Scene::encoded(64, "--code rs:1+2 --stripe-size 64");
    spoil(&scene, 1, 0, 0..1);
    scene.write("twin", &noise(1, 64));
    scene.run("encode twin other --code rs:1+2 --stripe-size 64", HEALTHY);
    for index in [1, 2] {
        let twin = scene.read(format!("other/shard-0{index}.gfec"));
        let data = block(&twin, 1, 0).1;
        scene.edit(index, |file| file[data.clone()].copy_from_slice(&twin[data]));
    }
    let before = scene.files("dir");
    assert!(scene.command("decode dir -").output().unwrap().stdout.is_empty());
    for command in ["decode dir out", "decode dir out --length 10", "verify dir", "repair dir"] {
        scene.run(command, LOST);
    }
    assert!(scene.files("dir") == before);
}
