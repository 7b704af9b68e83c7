//! The format: a second writer made from its description, stored files, and forgeries.

use crate::harness::*;
use gf_codes::Code;
use std::ops::Range;
use std::path::PathBuf;
use twox_hash::XxHash3_64;

fn xxh3(bytes: &[u8]) -> u64 {
    XxHash3_64::oneshot(bytes)
}

pub fn word(file: &[u8], offset: usize) -> usize {
    u32::from_le_bytes(file[offset..][..4].try_into().unwrap()) as usize
}

/// Where a full stripe's block lies in a file: its table, and its sub-chunks.
pub fn block(file: &[u8], sub_chunks: usize, stripe: usize) -> (Range<usize>, Range<usize>) {
    let (table, data) = (8 * sub_chunks, word(file, 28) * sub_chunks);
    let start = word(file, 12) + stripe * (table + data);
    (start..start + table, start + table..start + table + data)
}

/// A header from its version and what follows its length.
fn frame(version: u32, body: &[u8]) -> Vec<u8> {
    let len = (body.len() as u32 + 28).to_le_bytes();
    let framed = [b"\x89GFEC\r\n\x1a", &version.to_le_bytes()[..], &len, body, &len].concat();
    [&framed[..], &xxh3(&framed).to_le_bytes()].concat()
}

/// Follows docs/shard-format.md, and shares no code with the command.
fn slow_files(code: &Code, sub_chunk_len: usize, object: &[u8]) -> Vec<Vec<u8>> {
    slow_files_of(1, code, sub_chunk_len, object)
}

fn slow_files_of(version: u32, code: &Code, sub_chunk_len: usize, object: &[u8]) -> Vec<Vec<u8>> {
    let page = if version == 2 { 4096 } else { 1 };
    let stripes: Vec<_> = (object.chunks(sub_chunk_len * code.data_sub_chunks()))
        .map(|piece| {
            let mut blocks = vec![vec![0; code.shard_len(piece.len()).unwrap()]; code.shards()];
            code.encode(piece, &mut blocks).unwrap();
            blocks
        })
        .collect();
    let hashes = |block: &[u8]| -> Vec<u64> {
        block.chunks(block.len() / code.sub_chunks()).map(xxh3).collect()
    };
    let mut shared = Vec::new();
    for number in [code.shards(), code.min_shards(), sub_chunk_len] {
        shared.extend((number as u32).to_le_bytes());
    }
    shared.extend((object.len() as u64).to_le_bytes());
    shared.extend(blake3::hash(object).as_bytes());
    for shard in 0..code.shards() {
        let all = stripes.iter().flat_map(|blocks| hashes(&blocks[shard]));
        shared.extend(xxh3(&all.flat_map(u64::to_le_bytes).collect::<Vec<_>>()).to_le_bytes());
    }
    shared.extend(code.to_string().bytes());
    while (20 + shared.len() + 12) % page != 0 {
        shared.push(0);
    }
    let prefix: &[u8] = if version == 2 { &[2, 0, 0, 0] } else { &[] };
    let id = blake3::hash(&[prefix, &shared].concat()).as_bytes()[..16].to_vec();

    let file = |shard: usize| {
        let index = (shard as u32).to_le_bytes();
        let header = frame(version, &[&index[..], &shared].concat());
        let mut file = header.clone();
        for (stripe, blocks) in (0_u64..).zip(&stripes) {
            for (sub_chunk, hash) in (0_u32..).zip(hashes(&blocks[shard])) {
                let place = [&id[..], &stripe.to_le_bytes(), &index, &sub_chunk.to_le_bytes()];
                file.extend((hash ^ xxh3(&place.concat())).to_le_bytes());
            }
            file.resize(file.len().next_multiple_of(page), 0);
            file.extend(&blocks[shard]);
        }
        [file, header].concat()
    };
    (0..code.shards()).map(file).collect()
}

/// Under Wine the path lacks a drive until it is made absolute.
fn fixtures() -> PathBuf {
    std::path::absolute(env!("CARGO_MANIFEST_DIR")).unwrap().join("tests/fixtures")
}

fn fixture_dir(text: &str) -> PathBuf {
    let family = text.split(':').next().unwrap();
    fixtures().join("v1").join(family)
}

/// The stored files must be read for ever; that they are also what is written today is checked too.
#[test]
fn fixtures_of_version_1_are_read_repaired_and_reproduced() {
    for text in FAMILIES {
        let (scene, code) = (Scene::new(), text.parse::<Code>().unwrap());
        // One full stripe of the least size, and a short one.
        let len = 64 * code.data_sub_chunks() + 37;
        let object: Vec<_> = (0..len).map(|at| ((at * at + 7 * at) % 251) as u8).collect();
        scene.write("in", &object);
        let stored = scene.files(fixture_dir(text));
        assert!(stored.values().eq(&slow_files(&code, 64, &object)), "{text}");

        scene.restore("dir", &stored);
        scene.run("verify dir", HEALTHY);
        scene.remove(0..code.tolerance());
        scene.check_decodes();
        scene.run("repair dir", HEALTHY);
        assert!(scene.files("dir") == stored, "{text}");
        scene.run(&format!("encode in again --code {text} --stripe-size 1"), HEALTHY);
        assert!(scene.files("again") == stored, "{text}");
    }
}

#[test]
fn long_and_empty_objects_are_written_as_described() {
    for len in [0, 3 * 1024, 100_000] {
        let scene = Scene::encoded(len, "--code rs:3+2 --stripe-size 3K");
        let expected = slow_files(&"rs:3+2".parse().unwrap(), 1024, &scene.read("in"));
        assert!(scene.files("dir").values().eq(&expected), "{len} bytes");
    }
}

fn install(scene: &Scene, files: &[Vec<u8>]) {
    scene.restore("dir", &Default::default());
    files.iter().enumerate().for_each(|(index, file)| scene.write(shard(index), file));
}

#[test]
fn the_fixture_of_version_2_is_read_checked_in_its_padding_and_repaired() {
    let (scene, code) = (Scene::new(), "compound:n=4,k=2".parse::<Code>().unwrap());
    let len = 4096 * code.data_sub_chunks() + 37;
    let object: Vec<_> = (0..len).map(|at| ((at * at + 7 * at) % 251) as u8).collect();
    scene.write("in", &object);
    let dir = fixtures().join("v2/compound");
    let stored = scene.files(dir);
    assert!(stored.values().eq(&slow_files_of(2, &code, 4096, &object)));

    scene.restore("dir", &stored);
    scene.run("verify dir", HEALTHY);
    for (offset, fault) in [(4000, "header"), (8000, "blocks"), (9000, "blocks")] {
        scene.remove([0]);
        scene.edit(1, |file| file[offset] ^= 1);
        assert_eq!(scene.json("verify dir", REPAIRABLE)["files"][0]["faults"][0], fault);
        scene.check_decodes();
        scene.run("repair dir --scan", HEALTHY);
        assert!(scene.files("dir") == stored);
    }
}

#[test]
fn version_2_is_written_from_one_full_stripe_on_and_version_1_is_repaired_as_it_was() {
    let (code, stripe) = ("clay:2+2".parse::<Code>().unwrap(), 512 << 10);
    for (len, version) in [(stripe - 1, 1), (stripe, 2), (stripe + 1000, 2)] {
        let scene = Scene::encoded(len, "--code clay:2+2 --stripe-size 512K");
        let files = |version| slow_files_of(version, &code, 64 << 10, &scene.read("in"));
        assert!(scene.files("dir").values().eq(&files(version)), "{len} bytes");
        for files in [1, 2].map(files) {
            install(&scene, &files);
            scene.remove([3]);
            scene.run("repair dir", HEALTHY);
            assert!(scene.files("dir").values().eq(&files));
        }
    }
}

/// A folder of nothing but headers, with valid checksums.
fn forge(shards: u32, needed: u32, sub_chunk_len: u32, object_len: u64, code: &str) -> Scene {
    let scene = Scene::new();
    std::fs::create_dir(scene.path("dir")).unwrap();
    for index in 0..3 {
        let mut body = [index, shards, needed, sub_chunk_len].map(u32::to_le_bytes).concat();
        body.extend(object_len.to_le_bytes());
        body.extend(vec![0; 32 + 8 * shards.min(300) as usize]);
        body.extend(code.bytes());
        scene.write(shard(index as usize), &frame(1, &body).repeat(2));
    }
    scene
}

/// Trusting any of these would take hours, or more memory than there is.
#[test]
fn forged_headers_are_refused_at_once() {
    for (scene, exit, message) in [
        (forge(3, 2, 64, 1 << 59, "rs:2+1"), LOST, "too few shards"),
        (forge(3, 2, 64, u64::MAX, "rs:2+1"), ERROR, "past the limit"),
        (forge(3, 2, u32::MAX - 63, 1 << 40, "rs:2+1"), ERROR, "sub-chunks of 4294967232 bytes"),
        (forge(3, 2, 0, 1, "rs:2+1"), ERROR, "sub-chunks of 0 bytes"),
        (forge(3, 2, 64, 1, "rs:200+56"), ERROR, "are not those of"),
        (forge(256, 128, 64, 1, "clay:k=128,m=128,d=129"), ERROR, "limit"),
        (forge(u32::MAX, 2, 64, 1, "rs:2+1"), LOST, "no shard files"),
        (forge(3, 2, 64, 1, "rs:2+1\u{1b}[2J"), LOST, "no shard files"),
    ] {
        let before = scene.files("dir");
        for command in ["verify dir", "decode dir out", "repair dir"] {
            has(&scene.run(command, exit), message);
        }
        assert!(scene.files("dir") == before && scene.files(".").is_empty());
    }
}

#[test]
fn a_newer_version_is_named_and_never_overwritten() {
    let scene = Scene::encoded(1000, "--code rs:2+1");
    let newer = frame(3, b"whatever it will hold");
    scene.write(shard(1), &newer);
    has(&scene.run("verify dir", REPAIRABLE), "shard-01.gfec: the shard is of format version 3");
    scene.run("repair dir", HEALTHY);
    assert_eq!(scene.read(shard(1)), newer);

    scene.restore("dir", &[("shard-00.gfec".into(), newer)].into());
    has(&scene.run("decode dir out", ERROR), "format version 3");
}

/// Changes shard 1 in stripe 1 as faulty memory might, between encoding and taking the checksum.
fn alter(scene: &Scene) {
    scene.edit(1, |file| {
        let (table, data) = block(file, 1, 1);
        let old = xxh3(&file[data.clone()]);
        file[data.start] ^= 1;
        let stored = u64::from_le_bytes(file[table.clone()].try_into().unwrap());
        let forged = stored ^ old ^ xxh3(&file[data]);
        file[table].copy_from_slice(&forged.to_le_bytes());
    });
}

#[test]
fn a_block_altered_together_with_its_checksum_is_still_caught() {
    let scene = Scene::encoded(10_000, "--code rs:3+2 --stripe-size 3K");
    let before = scene.files("dir");
    alter(&scene);
    has(&scene.run("decode dir out", LOST), "not what was encoded");
    assert!(!scene.path("out").exists());
    assert_eq!(scene.json("verify dir", REPAIRABLE)["files"][1]["faults"][0], "digest");

    scene.remove([0]);
    scene.run("repair dir", HEALTHY);
    assert!(scene.files("dir") == before);
}

#[test]
fn an_altered_block_is_neither_salvaged_nor_spread_where_a_stripe_is_lost() {
    let scene = Scene::encoded(12 << 10, "--code rs:3+2 --stripe-size 3K");
    let first = scene.read(shard(0));
    alter(&scene);
    scene.remove([0]);
    (2..4).for_each(|shard| crate::correction::destroy(&scene, 1, shard, 3, 0));
    scene.run("decode dir out --salvage", LOST);
    assert!(scene.read("out")[..9 << 10] == scene.read("in")[..9 << 10]);
    scene.run("repair dir", LOST);
    let mended = ..block(&first, 1, 2).1.end;
    assert!(scene.read(shard(0))[mended] == first[mended]);
}
