//! The bytes of orders and messages, which every later release must keep to.

use crate::every_family;
use crate::orders::answer;
use gf_codes::{Order, RepairRequest};
use gfec_tests::Random;
use gfec_tests::vectors::fnv1a;

fn crc32c(bytes: &[u8]) -> u32 {
    let step = |crc: u32, _| (crc >> 1) ^ (0x82f6_3b78 * (crc & 1));
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), step))
}

/// A helper written from `docs/repair-orders.md`: every message, joined.
fn by_the_page(order: &[u8], shard: &[u8]) -> Vec<u8> {
    let number = |at: usize, len: usize| {
        order[at..at + len].iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte))
    };
    let [alpha, width, parts, runs, sums] = [28, 32, 36, 40, 44].map(|at| number(at, 4));
    assert_eq!((&order[..7], number(16, 8)), (&b"GFECRO\x01"[..], shard.len()));
    let (len, mut sent) = (shard.len() / alpha, Vec::new());
    for (index, start) in (0..len).step_by(width).enumerate() {
        let slices = shard.chunks(len).map(|sub_chunk| &sub_chunk[start..len.min(start + width)]);
        let piece = slices.collect::<Vec<_>>().concat();
        let part_len = piece.len() / parts;
        let read: Vec<_> = (0..runs)
            .flat_map(|run| number(48 + 4 * run, 2)..=number(50 + 4 * run, 2))
            .map(|part| &piece[part * part_len..][..part_len])
            .collect();
        let mut message = if sums == 0 { read.concat() } else { Vec::new() };
        let mut at = 48 + 4 * runs;
        for _ in 0..sums {
            let (mut sum, terms) = (vec![0; part_len], number(at, 4));
            for term in (at + 4..).step_by(10).take(terms) {
                for (sum, byte) in sum.iter_mut().zip(read[number(term, 2)]) {
                    (0..8).for_each(|bit| *sum ^= order[term + 2 + bit] * (byte >> bit & 1));
                }
            }
            message.extend(sum);
            at += 4 + 10 * terms;
        }
        assert_eq!(order[at..], fnv1a(&order[..at]).to_le_bytes());
        message.extend(piece[parts * part_len..].iter().filter(|_| order[7] == 1));
        message
            .extend(fnv1a(&[&order[at..], &(index as u64).to_le_bytes()].concat()).to_le_bytes());
        message.extend(crc32c(&message).to_le_bytes());
        sent.extend(message);
    }
    sent
}

fn by_the_library(order: &Order, shard: &[u8]) -> Vec<u8> {
    (0..order.pieces()).flat_map(|piece| answer(order, piece, shard)).collect()
}

#[test]
fn every_family_keeps_to_the_page() {
    for code in every_family() {
        let shard = Random(1).bytes(43 * code.sub_chunks());
        let plan = code.plan_repair(&RepairRequest::new(&[1])).unwrap();
        for order in plan.newcomer(shard.len(), 16 * code.sub_chunks()).unwrap().orders() {
            let is_same = by_the_library(order, &shard) == by_the_page(&order.to_bytes(), &shard);
            assert!(is_same, "{code}: {order:?}");
        }
    }
}

/// A failure here means that an upgraded helper would answer an older newcomer wrongly: never change
/// the stored rows.
#[test]
fn stored_orders_are_carried_out_as_ever() {
    let rows: Vec<_> = include_str!("../../vectors/orders.tsv").lines().skip(1).collect();
    assert!(rows.len() >= 5);
    for row in rows {
        let [_, shard, len, order, hash] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let bytes: Vec<_> = (0..order.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&order[at..at + 2], 16).unwrap())
            .collect();
        let data = Random(1).bytes(len.parse().unwrap());
        let order = Order::from_bytes(&bytes, shard.parse().unwrap(), data.len()).unwrap();
        assert_eq!(format!("{:016x}", fnv1a(&by_the_library(&order, &data))), hash, "{row}");
    }
}
