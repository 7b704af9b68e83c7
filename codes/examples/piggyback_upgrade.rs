//! Lays one-way piggybacks over a stored Reed-Solomon stripe, so that its repairs read a third less.
//!
//! The data shards and the first parity stay as they are. The upgrade reads the first half of each
//! data shard, and XORs something into the second half of each other parity. Doing that twice undoes
//! it, so an engine must record the new code string in the same transaction as the new halves.
//!
//! `cargo run -p gf-codes --example piggyback_upgrade`

use gf_codes::{Code, Error, Minimize, RepairRequest};

/// Needs shards of even length.
fn upgrade(new: &Code, data: &[Vec<u8>], parity: &mut [Vec<u8>]) -> Result<(), Error> {
    let half = data[0].len() / 2;
    // With zeros for the data's second halves, those of the parity are the piggybacks alone.
    let first_halves: Vec<_> =
        data.iter().map(|shard| [&shard[..half], &vec![0; half]].concat()).collect();
    let mut piggybacks = vec![vec![0; data[0].len()]; parity.len()];
    new.encode_parity(&first_halves, &mut piggybacks)?;
    for (stored, piggyback) in parity.iter_mut().zip(&piggybacks).skip(1) {
        stored[half..].iter_mut().zip(&piggyback[half..]).for_each(|(byte, added)| *byte ^= added);
    }
    Ok(())
}

fn main() -> Result<(), Error> {
    // The two must have the same k, m and matrix. These are MinIO's bytes.
    let old: Code = "rs:10+4,matrix=backblaze".parse()?;
    let new: Code = "piggyback:10+4,ways=1,matrix=backblaze".parse()?;
    let object: Vec<_> = (0..1_000_000_u32).map(|at| (at % 251) as u8).collect();
    let mut shards = vec![vec![0; old.shard_len(object.len())?]; old.shards()];
    old.encode(&object, &mut shards)?;

    let (data, parity) = shards.split_at_mut(old.min_shards());
    upgrade(&new, data, parity)?;
    assert!(new.verify(&shards)?);

    for code in [&old, &new] {
        let cost = code.plan_repair(&RepairRequest::new(&[3]).minimize(Minimize::Disk))?.cost();
        println!("{code}: a repair of shard 3 reads {} shards", cost.read);
    }
    shards[3].fill(0);
    new.reconstruct(&mut shards, &[3])?;
    assert_eq!(shards[..new.min_shards()].concat(), object);
    Ok(())
}
