//! Encodes an object, loses as many shards as the code allows, and gets everything back.
//!
//! `cargo run -p gf-codes --example quick_start [CODE]`

use gf_codes::{Code, Error};
use std::process::ExitCode;

fn round_trip(code: &str) -> Result<(), Error> {
    let code: Code = code.parse()?;
    let object = b"The only copy of this data. ".repeat(1000);

    // The caller owns the buffers, and keeps the code's full string and the object's length.
    let shard_len = code.shard_len(object.len())?;
    let mut shards = vec![vec![0; shard_len]; code.shards()];
    code.encode(&object, &mut shards)?;
    println!("{code}: {} bytes became {} shards of {shard_len}", object.len(), shards.len());

    let lost: Vec<usize> = (0..code.tolerance()).collect();
    lost.iter().for_each(|&shard| shards[shard].fill(0));

    // A degraded read computes only the missing data.
    let present: Vec<_> =
        (0..shards.len()).map(|shard| (!lost.contains(&shard)).then(|| &shards[shard])).collect();
    let mut read_back = vec![0; object.len()];
    code.decode(&present, &mut read_back)?;
    assert_eq!(read_back, object);
    println!("read the object back without shards {lost:?}");

    code.reconstruct(&mut shards, &lost)?;
    assert!(code.verify(&shards)?);
    println!("rebuilt those shards on the {} backend", code.backend());
    Ok(())
}

fn main() -> ExitCode {
    match round_trip(std::env::args().nth(1).as_deref().unwrap_or("rs:10+4")) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
