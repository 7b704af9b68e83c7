//! Repair traffic, against the counts of Wang, Dimakis and Bruck and the best found by exhaustion.

use gf_codes::{Code, Minimize, RepairPlan, RepairRequest};
use gfec_tests::{code, encode_symbols, repair, stripe};

const PRIMES: [usize; 4] = [5, 7, 11, 13];

/// A repair that has been run on real buffers, by XOR alone.
fn checked(code: &Code, request: &RepairRequest) -> RepairPlan {
    let plan = repair(code, request, &stripe(code, 3, 1));
    assert_eq!(plan.cost().operations.multiplies, 0.0, "{code}, {request:?}");
    plan
}

/// Blocks sent and blocks read.
fn blocks(code: &Code, request: &RepairRequest) -> (usize, usize) {
    let cost = checked(code, request).cost();
    let count = |shards: f64| (shards * code.sub_chunks() as f64).round() as usize;
    (count(cost.sent), count(cost.read))
}

fn sent(code: &Code, lost: usize) -> usize {
    blocks(code, &RepairRequest::new(&[lost])).0
}

/// Checks the blocks sent for column 0, and for each other of the first p columns.
#[track_caller]
fn sends(family: &str, table: &[(usize, usize, usize)]) {
    for &(p, first, other) in table {
        let code = code(&format!("{family}p={p}"));
        let counts: Vec<_> = (0..p).map(|f| sent(&code, f)).collect();
        let mut expected = vec![other; counts.len()];
        expected[0] = first;
        assert_eq!(counts, expected, "{code}");
    }
}

#[test]
fn evenodd_sends_the_optimum() {
    sends("evenodd:", &[(5, 16, 15), (7, 32, 31), (11, 82, 81), (13, 116, 115)]);
    for (p, read) in PRIMES.into_iter().zip([18, 36, 90, 126]) {
        assert_eq!(blocks(&code(&format!("evenodd:p={p}")), &RepairRequest::new(&[1])).1, read);
    }
}

#[test]
fn evenodd_spares_the_disk_without_sums() {
    for (p, read) in PRIMES.into_iter().zip([16, 33, 85, 120]) {
        let code = code(&format!("evenodd:p={p}"));
        for f in 0..p + 2 {
            let request = RepairRequest::new(&[f]).minimize(Minimize::Disk);
            let read = if f < p { read } else { p * (p - 1) };
            assert_eq!(blocks(&code, &request), (read, read), "{code}, column {f}");
            assert!(checked(&code, &request).helpers().iter().all(|helper| helper.only_copies()));
        }
    }
}

#[test]
fn rdp_sends_the_optimum() {
    sends("rdp:", &[(5, 12, 12), (7, 27, 27), (11, 75, 75), (13, 108, 108)]);
}

#[test]
fn xcode_sends_the_optimum() {
    sends("xcode:", &[(5, 12, 12), (7, 26, 26), (11, 72, 72), (13, 104, 104)]);
}

#[test]
fn three_parities_send_the_optimum() {
    for family in ["evenodd:m=3,", "star:"] {
        sends(family, &[(5, 15, 14), (7, 30, 28), (11, 75, 73), (13, 106, 104)]);
    }
}

#[test]
fn four_and_five_parities_send_the_optimum() {
    sends("evenodd:m=4,", &[(5, 15, 14), (11, 72, 70), (13, 101, 99)]);
    sends("evenodd:m=5,", &[(5, 15, 14), (11, 71, 69)]);
    // No optimum is known to compare with here.
    let code = code("evenodd:m=5,p=13");
    assert!((0..13).all(|f| sent(&code, f) < by_the_papers_rule(13, 5, f)));
}

#[test]
fn larger_primes_stay_within_the_formulas() {
    for p in [17, 31, 61] {
        let at = |family: &str, f| sent(&code(&format!("{family}p={p}")), f);
        for f in [0, 1, p - 2] {
            assert_eq!(at("evenodd:", f), (3 * p * p - 4 * p + 9) / 4 - usize::from(f != 0));
            assert_eq!(at("rdp:", f), 3 * (p - 1) * (p - 1) / 4);
            assert!(at("xcode:", f) <= (3 * p * p - 8 * p + 13) / 4);
            for family in ["evenodd:m=3,", "star:"] {
                assert!(18 * at(family, f) <= 13 * p * p + 34 * p - 47, "{family}p={p}, {f}");
            }
        }
    }
    for (m, p) in [(4, 17), (4, 61), (5, 19), (5, 61)] {
        let code = code(&format!("evenodd:m={m},p={p}"));
        for f in [0, 1, p - 1] {
            assert!(sent(&code, f) <= by_the_papers_rule(p, m, f), "{code}, column {f}");
        }
    }
}

/// The blocks fetched when row i uses slope (i + 1) mod m, with all m sums.
fn by_the_papers_rule(p: usize, m: usize, f: usize) -> usize {
    let mut fetched = std::collections::BTreeSet::new();
    for (row, slope) in (0..p - 1).map(|row| (row, (row + 1) % m)) {
        let d = (row + slope * f) % p;
        fetched.extend((0..p).filter(|&j| j != f).map(|j| ((d + (p - slope) * j) % p, j)));
        fetched.insert((d, p + slope));
    }
    fetched.iter().filter(|&&(row, _)| row < p - 1).count() + m
}

#[test]
fn the_papers_rule_gives_its_published_counts() {
    assert_eq!([0, 1, 2, 3, 4].map(|f| by_the_papers_rule(5, 3, f)), [16, 15, 16, 16, 14]);
    assert_eq!(PRIMES.map(|p| by_the_papers_rule(p, 5, 0)), [21, 34, 81, 112]);
}

#[test]
fn star_rebuilds_the_first_of_two_columns() {
    for (p, most) in PRIMES.into_iter().zip([18, 37, 95, 134]) {
        let code = code(&format!("star:p={p}"));
        for (f, g) in (0..p).flat_map(|f| (0..p).map(move |g| (f, g))).filter(|(f, g)| f != g) {
            let (sent, _) = blocks(&code, &RepairRequest::new(&[f]).down(&[g]));
            assert_eq!(sent, most + usize::from(g == 0), "{code}, {f} without {g}");
        }
    }
}

#[test]
fn the_smallest_evenodd_repairs_every_shard_from_three_blocks() {
    let code = code("evenodd:n=4,k=2");
    let (a0, a1, b0, b1) = (1, 2, 4, 8);
    assert_eq!(
        encode_symbols(&code, &[a0, a1, b0, b1]),
        [[a0, a1], [b0, b1], [a0 ^ b0, a1 ^ b1], [a0 ^ b1, a1 ^ b0 ^ b1]]
    );
    for lost in 0..4 {
        let plan = checked(&code, &RepairRequest::new(&[lost]));
        let messages = plan.helpers().iter().map(|helper| helper.message_len(2).unwrap());
        assert_eq!(messages.collect::<Vec<_>>(), [1, 1, 1], "shard {lost}");
        assert_eq!(plan.cost().sent, plan.cost().cut_set);
    }
}

#[test]
fn parity_columns_cost_less_than_decoding() {
    for p in PRIMES {
        let (star, rdp) = (code(&format!("star:p={p}")), code(&format!("rdp:p={p}")));
        assert_eq!([p, p + 1, p + 2].map(|f| sent(&star, f)), [p * (p - 1) - (p - 2); 3]);
        assert_eq!(sent(&rdp, p), (p - 1) * (p - 1) - (p - 1) / 2);
    }
}

#[test]
fn shortened_codes_save_too() {
    for family in ["evenodd:", "evenodd:m=4,", "star:", "rdp:", "xcode:"] {
        for k in [4, 6, 8] {
            let code = code(&format!("{family}k={k}"));
            for f in [0, k / 2, k - 1] {
                let request = RepairRequest::new(&[f]);
                let network = checked(&code, &request).cost();
                let disk = checked(&code, &request.minimize(Minimize::Disk)).cost();
                assert!(network.sent <= 0.8 * network.naive, "{code}, column {f}: {network:?}");
                assert!(disk.read <= 0.82 * disk.naive, "{code}, column {f}: {disk:?}");
            }
        }
    }
}

#[test]
fn a_parity_that_is_down_leaves_the_saving_of_the_others() {
    let code = code("star:p=7");
    for (down, expected) in [(7, 34), (8, 31), (9, 31)] {
        assert_eq!(blocks(&code, &RepairRequest::new(&[3]).down(&[down])).0, expected);
    }
}

#[test]
fn a_dear_helper_sends_less() {
    let code = code("evenodd:p=13");
    let from_shard_5 = |request: RepairRequest| {
        let plan = checked(&code, &request);
        let helper = plan.helpers().iter().find(|helper| helper.shard() == 5);
        helper.map_or(0, |helper| helper.message_len(12).unwrap())
    };
    let request = RepairRequest::new(&[2]);
    // Half is the least that a helper in use can send, and this price is too low to drop it.
    assert!(from_shard_5(request.clone().cost(5, 3.0)) <= 7);
    assert_eq!(from_shard_5(request.cost(5, 1000.0)), 0);
}
