//! Saving and loading the coefficients.

use crate::{LEN, Store, hybrid, random};
use gf_codes::functional::FunctionalCode;
use gf_codes::{Error, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::vectors::fnv1a;

const HEADER_LEN: usize = 26;

/// Edits a saved code and gives it a checksum to match.
fn forge(code: &FunctionalCode, edit: impl FnOnce(&mut [u8])) -> Result<FunctionalCode, Error> {
    let mut bytes = code.to_bytes();
    bytes.truncate(bytes.len() - 8);
    edit(&mut bytes);
    bytes.extend(fnv1a(&bytes).to_le_bytes());
    FunctionalCode::from_bytes(&bytes)
}

#[test]
fn a_loaded_code_carries_on_as_the_saved_one_would() {
    for (code, d) in [(hybrid(8, 4), 5), (random([6, 3, 4, 3, 1]), 4)] {
        let mut store = Store::new(code);
        let mut reloaded = store.clone();
        for _ in 0..20 {
            store.age(1, d, 1);
            reloaded.age(1, d, 1);
            reloaded.code = FunctionalCode::from_bytes(&reloaded.code.to_bytes()).unwrap();
        }
        assert!(reloaded.code == store.code && reloaded.shards == store.shards);
        reloaded.decodes_from_every_k_set();

        // The saved rows are what the manual says that they are.
        let column = |bytes: &[u8]| bytes.iter().step_by(LEN).copied().collect::<Vec<_>>();
        let (saved, data) = (store.code.to_bytes(), column(&store.object));
        let rows = saved[HEADER_LEN..saved.len() - 8].chunks(data.len());
        assert!(rows.map(|row| GF256.dot(row, &data)).eq(column(&store.shards.concat())));
    }
}

/// A failure here means that stored data would no longer decode: never change these.
#[test]
fn the_saved_form_and_the_draws_never_change() {
    let hex = |bytes: Vec<u8>| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    let stored = [
        (
            hybrid(4, 2),
            "47464543464e0100040002000300020001000300000000000000\
             0100000047a77aba00010000ce59ed31000001007aba47a700000001d58807b8715ceaa0b395a08e",
        ),
        (
            random([4, 2, 3, 3, 1]),
            "47464543464e0101040002000300030001000300000000000000\
             010000000000010000000000010000762c1e0000356fa93e75a02066aa687aba47a78eba7aa747f4\
             ad9ddd983d35c22200005ac2bc4fe89afa91d2802679aa64d079272f",
        ),
    ];
    for (code, saved) in stored {
        let mut store = Store::new(code);
        for (seed, lost) in [1, 3, 1].into_iter().enumerate() {
            let _ = store.repair(&RepairRequest::new(&[lost]), seed as u64);
        }
        assert_eq!(hex(store.code.to_bytes()), saved);
        let byte = |at: usize| u8::from_str_radix(&saved[at..at + 2], 16).unwrap();
        let saved: Vec<_> = (0..saved.len()).step_by(2).map(byte).collect();
        store.code = FunctionalCode::from_bytes(&saved).unwrap();
        store.decodes_from_every_k_set();
    }
}

#[test]
fn any_flipped_bit_or_wrong_length_is_refused() {
    let saved = random([4, 2, 3, 3, 1]).to_bytes();
    for at in 0..saved.len() {
        assert!(FunctionalCode::from_bytes(&saved[..at]).is_err(), "{at} bytes");
        for bit in 0..8 {
            let mut damaged = saved.clone();
            damaged[at] ^= 1 << bit;
            assert!(FunctionalCode::from_bytes(&damaged).is_err(), "bit {bit} of byte {at}");
        }
    }
    assert!(FunctionalCode::from_bytes(&[&saved[..], &[0]].concat()).is_err());
}

#[test]
fn forged_states_are_refused() {
    let refusal = |code, edit: &dyn Fn(&mut [u8])| forge(code, edit).unwrap_err().to_string();
    let (small, mbr) = (hybrid(4, 2), random([5, 3, 4, 4, 1]));
    assert_eq!(forge(&small, |_| {}), Ok(small.clone()));
    assert!(refusal(&small, &|bytes| bytes[6] = 2).contains("version 2"));
    assert!(refusal(&small, &|bytes| bytes[7] = 2).contains("kind"));
    assert!(refusal(&small, &|bytes| bytes[HEADER_LEN] = 2).contains("never changes"));
    assert!(refusal(&mbr, &|bytes| bytes[7] = 0).contains("hybrid"));
    let slow = [128, 0, 64, 0, 65, 0];
    assert!(refusal(&small, &|bytes| bytes[8..14].copy_from_slice(&slow)).contains("limit"));
    assert!(refusal(&small, &|bytes| bytes[8..18].fill(0xff)).contains("limit"));

    // The last shard repeats two rows of the one before. Any three shards still decode.
    let row = |index: usize| HEADER_LEN + 9 * index;
    let repeat =
        |count: usize| move |bytes: &mut [u8]| bytes.copy_within(row(12)..row(12 + count), row(16));
    assert!(forge(&mbr, repeat(1)).is_ok());
    assert!(refusal(&mbr, &repeat(2)).contains("rank check"));

    let worn_out = forge(&small, |bytes| bytes[18..26].fill(0xff)).unwrap();
    assert!(worn_out.plan_repair(&RepairRequest::new(&[0]), 1).is_err());
}
