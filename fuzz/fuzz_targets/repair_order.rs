//! Any bytes are refused, or are an order that can be carried out within the limits.

#![no_main]

use gf_codes::{Order, Scratch};

const MAX_PIECE: usize = 65 << 20;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(bytes);
    check(&forge(bytes));
});

/// Mends the checksum, as a forger would, so that the fields behind it are reached.
fn forge(bytes: &[u8]) -> Vec<u8> {
    let covered = &bytes[..bytes.len().saturating_sub(8)];
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    [covered, &covered.iter().fold(0xcbf2_9ce4_8422_2325, step).to_le_bytes()].concat()
}

fn check(bytes: &[u8]) {
    // The helper holds whatever shard the order names.
    let field = |start: usize, len: usize| {
        let field = bytes.iter().skip(start).take(len);
        field.rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
    };
    let (shard_len, shard) = (field(16, 8), field(24, 4));
    let Ok(order) = Order::from_bytes(bytes, shard, shard_len) else { return };
    assert_eq!(order.to_bytes(), bytes);
    assert!(order.ranges(order.pieces()).is_err());
    for piece in order.pieces().checked_sub(1).into_iter().flat_map(|last| [0, last]) {
        let ranges: Vec<_> = order.ranges(piece).unwrap().collect();
        assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start));
        assert!(ranges.iter().all(|range| range.start < range.end && range.end <= shard_len));
        let (read, sent) = (order.read_len(piece).unwrap(), order.message_len(piece).unwrap());
        assert_eq!(ranges.iter().map(|range| range.len()).sum::<usize>(), read);
        assert!(read.max(sent) <= MAX_PIECE);
        // Longer buffers would only slow the search.
        if read.max(sent) <= 1 << 16 {
            let respond = |filler| {
                let mut message = vec![filler; sent];
                order.respond(piece, &vec![0x5a; read], &mut message, &mut Scratch::new()).unwrap();
                message
            };
            assert!(respond(0) == respond(0xff), "some of the message was left as it was");
        }
    }
}
