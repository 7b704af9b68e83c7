//! Who sends what.

use crate::{assert_even_repair, loads};
use gf_codes::RepairRequest;
use gfec_tests::{code, repair, stripe, subsets};

#[test]
fn any_d_helpers_share_the_load_evenly() {
    for (keys, d, beta) in [
        ("n=6,k=4,d=4,r=5", 4, 15),
        ("n=7,k=4,d=5,r=4", 5, 8),
        ("n=7,k=4,d=4,r=5", 4, 15),
        ("n=8,k=5,d=6,r=4", 6, 35),
    ] {
        let code = code(&format!("layered:{keys}"));
        for absent in subsets(code.shards(), code.shards() - d) {
            for &lost in &absent {
                let down: Vec<_> = absent.iter().copied().filter(|&shard| shard != lost).collect();
                assert_even_repair(&code, lost, &down, d, beta);
            }
        }
    }
}

#[test]
fn repair_from_all_the_others_is_xor_alone() {
    for keys in ["n=9,k=7,r=3", "n=9,k=7,r=4", "n=8,k=5,r=4", "n=6,k=4,r=3,precode=gabidulin"] {
        let code = code(&format!("layered:{keys}"));
        for lost in 0..code.shards() {
            let operations =
                code.plan_repair(&RepairRequest::new(&[lost])).unwrap().cost().operations;
            assert!(
                operations.multiplies == 0.0 && operations.xors > 0.0,
                "{code}: {operations:?}"
            );
        }
    }
}

#[test]
fn a_dear_helper_is_left_out_or_spared() {
    let code = code("layered:n=7,k=5,d=5,r=4");
    let shards = stripe(&code, 3, 1);
    let plan = repair(&code, &RepairRequest::new(&[0]).cost(2, 5.0), &shards);
    assert!(plan.helpers().iter().map(|helper| helper.shard()).eq([1, 3, 4, 5, 6]));
    assert_eq!(loads(&code, &plan), [8; 5]);
    // Shard 2 is needed only in the four blocks that it shares with both 0 and 1.
    let plan = repair(&code, &RepairRequest::new(&[0]).down(&[1]).cost(2, 5.0), &shards);
    assert_eq!(loads(&code, &plan), [4, 9, 9, 9, 9]);
}

#[test]
fn shards_lost_together_share_their_blocks() {
    // Of 35 blocks, 30 have shard 1 or 4, and each needs two symbols.
    let code = code("layered:n=7,k=5,d=5,r=4");
    let plan = repair(&code, &RepairRequest::new(&[4, 1]), &stripe(&code, 3, 1));
    assert_eq!(loads(&code, &plan), [12; 5]);
}

#[test]
fn with_fewer_than_d_helpers_repair_reads_no_more_than_the_object() {
    for keys in ["n=9,k=7,r=3", "n=9,k=6,r=3", "n=7,k=4,d=5,r=4,precode=random"] {
        let code = code(&format!("layered:{keys}"));
        let down: Vec<_> = (1..code.tolerance()).collect();
        let plan = repair(&code, &RepairRequest::new(&[0]).down(&down), &stripe(&code, 3, 1));
        assert!(loads(&code, &plan).iter().sum::<usize>() <= code.data_sub_chunks(), "{code}");
    }
}
