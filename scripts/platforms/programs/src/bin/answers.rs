//! Prints what the library makes of many codes, the largest and the refused among them. No line may
//! depend on the platform. Built with overflow checks, it also shows that no size outgrows 32 bits.

use gf_codes::functional::FunctionalCode;
use gf_codes::{Code, Error, Minimize, ReadRequest, RepairRequest};

/// Numbers of data and parity shards.
const SIZES: [(usize, usize); 22] = [
    (1, 1),
    (2, 2),
    (4, 2),
    (3, 3),
    (4, 3),
    (7, 2),
    (10, 4),
    (17, 3),
    (17, 4),
    (5, 9),
    (12, 12),
    (33, 2),
    (30, 6),
    (2, 62),
    (64, 64),
    (128, 128),
    (254, 2),
    (250, 6),
    (1, 255),
    (256, 1),
    (32768, 2),
    (32768, 32768),
];
const FAMILIES: [&str; 15] = [
    "rs",
    "piggyback",
    "less",
    "evenodd",
    "star",
    "rdp",
    "xcode",
    "miser",
    "compound",
    "clay",
    "extension",
    "pm-msr",
    "pm-mbr",
    "rbt",
    "layered",
];

/// FNV-1a.
fn hash(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

fn report(name: &str, answer: Result<String, Error>) {
    match answer {
        Ok(answer) => println!("{name}: {answer}"),
        // The size itself is capped at `usize::MAX`.
        Err(Error::TooLarge { what, .. }) => println!("{name}: too many {what}"),
        Err(error) => println!("{name}: {error}"),
    }
}

fn object(len: usize) -> Vec<u8> {
    Vec::from_iter((0..len).map(|at| (at * 73 + at / 251) as u8))
}

fn stripe(code: &Code) -> Result<String, Error> {
    let object = object(3 * code.data_sub_chunks());
    let mut shards = vec![vec![0; code.shard_len(object.len())?]; code.shards()];
    code.encode(&object, &mut shards)?;
    let survivors =
        shards.iter().enumerate().map(|(at, it)| (at >= code.tolerance()).then_some(it));
    let mut decoded = vec![0; object.len()];
    code.decode(&Vec::from_iter(survivors), &mut decoded)?;
    assert!(decoded == object, "{code} decodes wrongly");
    Ok(format!("{code} {}", hash(&shards.concat())))
}

fn repair(code: &Code, lost: &[usize], minimize: Minimize) -> Result<String, Error> {
    let plan = code.plan_repair(&RepairRequest::new(lost).minimize(minimize))?;
    let newcomer = plan.newcomer(code.shard_len(3 << 29)?, 1 << 20)?;
    let orders = Vec::from_iter(newcomer.orders().iter().flat_map(|order| order.to_bytes()));

    // A 32-bit build may refuse these, and must not overflow.
    let longest = u32::MAX as usize / code.sub_chunks() * code.sub_chunks();
    for helper in plan.helpers() {
        let _ = (
            helper.read_len(longest),
            helper.message_len(longest),
            helper.ranges(longest).map(Iterator::last),
        );
    }
    if let Ok(newcomer) = plan.newcomer(longest, usize::MAX) {
        let last = newcomer.pieces() - 1;
        let _ = (newcomer.ranges(last)?.last(), newcomer.orders()[0].ranges(last)?.last());
    }
    Ok(format!("{:016x} {:?} {}", plan.fingerprint(), plan.cost(), hash(&orders)))
}

/// The shards are so long that a 32-bit build cannot count the stripe's bytes.
fn read(code: &Code) -> Result<String, Error> {
    let shard_len = u32::MAX as usize / code.sub_chunks() * code.sub_chunks();
    let request = ReadRequest::new(shard_len, shard_len - 5000..shard_len).down(&[0]);
    let plan = code.plan_read(&request)?;
    let fetches = plan.fetches().iter().map(|it| (it.shard(), Vec::from_iter(it.ranges())));
    Ok(hash(format!("{:?}", Vec::from_iter(fetches)).as_bytes()))
}

fn functional(code: Result<FunctionalCode, Error>) -> Result<String, Error> {
    let mut code = code?;
    code.commit(&code.plan_repair(&RepairRequest::new(&[1]), 7)?)?;
    Ok(hash(&code.to_bytes()))
}

fn examine(text: &str) {
    let code = match text.parse::<Code>() {
        Ok(code) => code,
        Err(error) => return report(text, Err(error)),
    };
    report(text, stripe(&code));
    report("  read", read(&code));
    let last = code.shards() - 1;
    report("  repair of the first", repair(&code, &[0], Minimize::Network));
    report("  repair of the last", repair(&code, &[last], Minimize::Disk));
    report("  repair of both", repair(&code, &[0, last], Minimize::Network));
}

fn main() {
    for (k, m) in SIZES {
        let n = k + m;
        FAMILIES.iter().for_each(|family| examine(&format!("{family}:{k}+{m}")));
        for family in ["clay", "miser", "pm-msr", "pm-mbr", "layered"] {
            examine(&format!("{family}:{k}+{m},d={}", k + m / 2));
        }
        examine(&format!("layered:{k}+{m},r={}", n / 2));
        examine(&format!("lrc:k={k},l={m},g=2"));
        examine(&format!("vector:n={k},alpha={m},generator=01"));
        report("hybrid", functional(FunctionalCode::hybrid(n, k)));
        report("random at MSR", functional(FunctionalCode::random(n, k, n - 1, m, 1)));
        report("random at MBR", functional(FunctionalCode::random(n, k, n - 1, n - 1, 1)));
    }
}
