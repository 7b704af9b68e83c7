//! Repair in pieces, by helpers that see only the bytes of their orders.

use crate::every_family;
use allocation_counter::measure;
use gf_codes::functional::FunctionalCode;
use gf_codes::{Error, Newcomer, Order, RepairPlan, RepairRequest, Scratch};
use gfec_tests::vectors::fnv1a;
use gfec_tests::{Random, code, stripe};

/// What a message has after its parts.
const SEAL_LEN: usize = 12;

fn plan(text: &str, lost: &[usize]) -> RepairPlan {
    code(text).plan_repair(&RepairRequest::new(lost)).unwrap()
}

fn deliver(newcomer: &Newcomer, shard_len: usize) -> Vec<Order> {
    let load = |order: &Order| Order::from_bytes(&order.to_bytes(), order.shard(), shard_len);
    newcomer.orders().iter().map(|order| load(order).unwrap()).collect()
}

pub fn answer(order: &Order, piece: usize, shard: &[u8]) -> Vec<u8> {
    let ranges: Vec<_> = order.ranges(piece).unwrap().collect();
    assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start), "{ranges:?}");
    let read = ranges.into_iter().map(|range| &shard[range]).collect::<Vec<_>>().concat();
    let mut message = vec![0xd1; order.message_len(piece).unwrap()];
    order.respond(piece, &read, &mut message, &mut Scratch::new()).unwrap();
    message
}

fn answers(orders: &[Order], piece: usize, shards: &[Vec<u8>]) -> Vec<Vec<u8>> {
    orders.iter().map(|order| answer(order, piece, &shards[order.shard()])).collect()
}

/// Repairs the last piece first, and returns the shards. The traffic must be what the plan promises.
fn repair(plan: &RepairPlan, shards: &[Vec<u8>], piece_len: usize) -> Vec<Vec<u8>> {
    let shard_len = shards[0].len();
    let newcomer = plan.newcomer(shard_len, piece_len).unwrap();
    let orders = deliver(&newcomer, shard_len);
    let (mut repaired, mut sent) = (vec![vec![0xd1; shard_len]; plan.lost().len()], 0);
    for piece in (0..newcomer.pieces()).rev() {
        let messages = answers(&orders, piece, shards);
        sent += messages.iter().map(|message| message.len() - SEAL_LEN).sum::<usize>();
        let mut rebuilt = vec![vec![0xd1; newcomer.piece_len(piece).unwrap()]; repaired.len()];
        newcomer.rebuild(piece, &messages, &mut rebuilt, &mut Scratch::new()).unwrap();
        for (shard, rebuilt) in repaired.iter_mut().zip(rebuilt) {
            let places = newcomer.ranges(piece).unwrap().flatten();
            places.zip(rebuilt).for_each(|(place, byte)| shard[place] = byte);
        }
    }
    let whole = plan.helpers().iter().map(|helper| helper.message_len(shard_len).unwrap());
    assert_eq!(sent, whole.sum(), "{plan:?}");
    repaired
}

/// Mends the checksum of an order whose fields were changed.
fn sealed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.truncate(bytes.len() - 8);
    bytes.extend(fnv1a(&bytes).to_le_bytes());
    bytes
}

#[test]
fn any_family_in_pieces_of_any_length() {
    let mut random = Random(1);
    for code in every_family() {
        let shards = stripe(&code, 203, 1);
        for (lost, down) in [(1, 0), (1, 1), (2, 0)] {
            let chosen = random.subset(code.shards(), lost + down);
            let (lost, down) = chosen.split_at(lost);
            let plan = code.plan_repair(&RepairRequest::new(lost).down(down)).unwrap();
            let expected: Vec<_> = lost.iter().map(|&shard| shards[shard].clone()).collect();
            for piece_len in [0, 61 * code.sub_chunks() + 1, usize::MAX] {
                assert!(repair(&plan, &shards, piece_len) == expected, "{code}: {plan:?}");
            }
            assert_eq!(plan.newcomer(0, 100).unwrap().pieces(), 0);
            let newcomer = plan.newcomer(shards[0].len(), 100).unwrap();
            // Only symbol extension sums every sub-chunk into each of many.
            let most = if code.to_string().starts_with("extension") { 2500 } else { 500 };
            assert!(newcomer.orders().iter().all(|order| order.to_bytes().len() < most), "{code}");
        }
    }
}

#[test]
fn a_code_that_changes_with_each_repair() {
    let mut code = FunctionalCode::random(5, 3, 4, 2, 1).unwrap();
    let object = Random(2).bytes(1000);
    let mut shards = vec![vec![0; code.shard_len(object.len()).unwrap()]; 5];
    code.encode(&object, &mut shards).unwrap();
    let drawn = code.plan_repair(&RepairRequest::new(&[0]), 2).unwrap();
    shards[0] = repair(drawn.plan(), &shards, 100).remove(0);
    code.commit(&drawn).unwrap();
    let mut decoded = vec![0; object.len()];
    let present: Vec<_> = (0..5).map(|at| (at < 3).then_some(&shards[at])).collect();
    code.decode(&present, &mut decoded).unwrap();
    assert_eq!(decoded, object);
}

#[test]
fn answers_that_are_damaged_or_for_other_pieces_orders_or_helpers_are_refused() {
    for text in ["rs:10+4", "clay:4+2"] {
        let (code, len) = (code(text), 16384);
        let shards = stripe(&code, len / code.sub_chunks(), 3);
        let newcomer = plan(text, &[0]).newcomer(len, 8192).unwrap();
        let refusal = |messages: &[Vec<u8>]| {
            let mut rebuilt = [[9; 8192]];
            let result = newcomer.rebuild(0, messages, &mut rebuilt, &mut Scratch::new());
            assert_eq!(rebuilt, [[9; 8192]]);
            result.unwrap_err()
        };
        let halves = deliver(&plan(text, &[0]).newcomer(len, 4096).unwrap(), len);
        let mut joined = answers(&halves, 0, &shards);
        for (message, second) in joined.iter_mut().zip(answers(&halves, 1, &shards)) {
            message.splice(message.len() - SEAL_LEN.., second);
        }
        assert!(matches!(refusal(&joined), Error::InvalidMessage { shard: 1, piece: 0, .. }));

        let orders = deliver(&newcomer, len);
        assert!(matches!(refusal(&answers(&orders, 1, &shards)), Error::InvalidMessage { .. }));
        let mut messages = answers(&orders, 0, &shards);
        assert!(matches!(refusal(&messages[1..]), Error::Count { .. }));
        messages[2][100] ^= 1;
        assert!(matches!(refusal(&messages), Error::InvalidMessage { shard: 3, .. }));
        let twin = (1..orders.len()).find(|&at| messages[at].len() == messages[0].len()).unwrap();
        messages.swap(0, twin);
        assert!(matches!(refusal(&messages), Error::InvalidMessage { shard: 1, .. }));
        messages[0].pop();
        assert!(matches!(refusal(&messages), Error::Length { shard: Some(1), .. }));
    }
}

#[test]
fn wrong_pieces_and_buffers_are_refused() {
    let plan = plan("clay:4+2", &[0]);
    assert!(matches!(plan.newcomer(81, 16), Err(Error::Indivisible { .. })));
    let (newcomer, scratch) = (plan.newcomer(80, 64).unwrap(), &mut Scratch::new());
    let order = &newcomer.orders()[0];
    assert!(order.ranges(2).is_err() && newcomer.ranges(usize::MAX).is_err());
    let mut message = vec![0; order.message_len(1).unwrap()];
    let result = order.respond(1, &[0; 32], &mut message, scratch);
    assert!(matches!(result, Err(Error::Length { expected: 8, .. })));
    let messages = answers(newcomer.orders(), 1, &vec![vec![0; 80]; 6]);
    let result = newcomer.rebuild(1, &messages, &mut [[0; 64]], scratch);
    assert!(matches!(result, Err(Error::Length { shard: Some(0), expected: 16, .. })));
}

#[test]
fn a_damaged_or_misdirected_order_is_refused() {
    let bytes = plan("rs:4+2", &[0]).newcomer(1000, 100).unwrap().orders()[0].to_bytes();
    let reason = |bytes: &[u8], shard, len| Order::from_bytes(bytes, shard, len).unwrap_err();
    for at in 0..bytes.len() {
        let mut damaged = bytes.clone();
        damaged[at] ^= 1 << (at % 8);
        for damaged in [&damaged, &bytes[..at], &[&bytes[..], &bytes[at..]].concat()] {
            assert!(matches!(reason(damaged, 1, 1000), Error::InvalidOrder { .. }));
        }
    }
    assert_eq!(
        reason(&bytes, 2, 1000).to_string(),
        "the order is refused: it is for shard 1 of 1000 bytes, and this is shard 2 of 1000"
    );
    assert!(matches!(reason(&bytes, 1, 1008), Error::InvalidOrder { .. }));
    assert!(matches!(reason(&vec![0; Order::MAX_LEN + 1], 1, 1000), Error::TooLarge { .. }));
    let mut later = bytes.clone();
    later[6] = 2;
    assert!(reason(&sealed(later), 1, 1000).to_string().contains("it has version 2"));
}

#[test]
fn a_forged_order_is_refused_or_stays_within_the_limits() {
    let bytes = plan("rs:4+2", &[0]).newcomer(1000, 100).unwrap().orders()[0].to_bytes();
    let (mut accepted, mut refused) = (0, 0);
    for (at, value) in (7..bytes.len() - 8).flat_map(|at| [0, 1, 3, 255].map(|value| (at, value))) {
        let mut forged = bytes.clone();
        forged[at] = value;
        let forged = sealed(forged);
        let load = || match Order::from_bytes(&forged, 1, 1000) {
            Ok(order) => {
                accepted += 1;
                answer(&order, order.pieces() - 1, &[7; 1000]);
            }
            Err(_) => refused += 1,
        };
        assert!(measure(load).bytes_max < 1 << 20, "byte {at} as {value}");
    }
    assert!(accepted > 100 && refused > 100, "{accepted} and {refused}");
}

#[test]
fn memory_does_not_grow_with_the_shards() {
    for text in ["rs:10+4", "clay:10+4", "pm-msr:n=8,k=4"] {
        let (plan, len) = (plan(text, &[1]), usize::MAX / 1024 * 1024);
        let newcomer = plan.newcomer(len, 1 << 16).unwrap();
        let (orders, piece) = (deliver(&newcomer, len), newcomer.pieces() - 2);
        assert_eq!(newcomer.ranges(piece + 1).unwrap().last().unwrap().end, len);
        let buffers = |len: fn(&Order, usize) -> Result<usize, Error>| -> Vec<_> {
            orders.iter().map(|order| vec![0; len(order, piece).unwrap()]).collect()
        };
        let (reads, mut messages) = (buffers(Order::read_len), buffers(Order::message_len));
        let (mut rebuilt, mut scratch) = ([vec![1; 1 << 16]], Scratch::new());
        let mut work = || {
            for ((order, read), message) in orders.iter().zip(&reads).zip(&mut messages) {
                order.respond(piece, read, message, &mut scratch).unwrap();
            }
            newcomer.rebuild(piece, &messages, &mut rebuilt, &mut scratch).unwrap();
        };
        work();
        assert_eq!(measure(work).count_total, 0, "{text}");
        assert!(rebuilt[0].iter().all(|&byte| byte == 0));
        assert_eq!(plan.newcomer(len, usize::MAX).unwrap().piece_len(0), Ok(64 << 20));
    }
}
