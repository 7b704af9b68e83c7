//! Refusals.

use gf_codes::{Code, Error};
use gfec_tests::code;

fn refusal(keys: &str) -> Error {
    format!("layered:{keys}").parse::<Code>().expect_err(keys)
}

#[test]
fn bad_parameters_and_bad_blocks_are_explained() {
    for (keys, expected) in [
        ("n=9,k=7", "needs r="),
        ("n=9,k=7,r=1", "from n - d + 1 = 2 to n - 1 = 8, not 1"),
        ("n=9,k=7,r=9", "not 9"),
        ("n=9,k=6,d=6,r=3", "n - d + 1 = 4"),
        ("n=9,k=7,d=6,r=4", "k <= d < n"),
        ("n=9,k=7,d=9,r=3", "k <= d < n"),
        ("n=9,k=9,r=3", "k <= d < n"),
        ("n=1,k=1,design=0", "k <= d < n"),
        ("n=2,k=1,r=2", "d >= 2"),
        ("n=9,k=7,r=3,seed=1", "no key \"seed\""),
        ("n=8,k=7,r=3,design=steiner", "n = 1 or 3 mod 6"),
        ("n=36,k=35,r=6,design=steiner", "prime power"),
        ("n=43,k=42,r=7,design=steiner", "prime power"),
        ("n=9,k=7,r=3,design=balanced", "r = 4 with n = 7 or 9"),
        ("n=9,k=7,r=3,design=best", "must be complete, steiner, balanced"),
        ("n=9,k=7,r=3,design=", "must be complete, steiner, balanced"),
        ("n=9,k=7,r=3,precode=best", "none, parity, nested, random, gabidulin"),
        ("n=9,k=7,r=3,precode=none", "needs k = d"),
        ("n=9,k=7,r=4,precode=parity", "needs a Steiner system"),
        ("n=9,k=6,r=3,design=steiner,precode=parity", "k = n - 2"),
        ("n=3,k=2,design=0-1/0-2", "0 and 1 share 1 while 1 and 2 share 0"),
        ("n=3,k=2,design=0-1/0-2/1-2/1-2", "1 and 2 share 2"),
        ("n=4,k=3,design=0-1/0-2/1-2", "0 and 3 share 0"),
        ("n=3,k=2,design=0-1/0-2/1-3", "from 0 to 2"),
        ("n=3,k=2,design=0-1/0-2/1-x", "from 0 to 2"),
        ("n=3,k=2,design=0-1//1-2", "from 0 to 2"),
        ("n=3,k=2,design=0-1/0-2/1-1", "shard 1 twice"),
        ("n=3,k=2,design=0-1/0-1-2", "of one size"),
        ("n=3,k=2,design=0/1/2", "not 1"),
        ("n=3,k=2,design=0-1-2", "not 3"),
        ("n=3,k=2,r=3,design=0-1/0-2/1-2", "the blocks have 2"),
    ] {
        let error = refusal(keys);
        assert!(matches!(error, Error::InvalidCode { .. }), "{keys}: {error}");
        assert!(error.to_string().contains(expected), "{keys}: {error}");
    }
}

#[test]
fn what_is_too_large_is_refused_with_what_would_fit() {
    for (keys, counted, expected) in [
        ("n=20,k=19,r=10", "sub-chunks in a stripe", "r = 2, 3, 4, 17, 18 or 19 would fit"),
        ("n=256,k=255,r=128", "sub-chunks in a stripe", "r = 2, 16 or 255 would fit"),
        ("n=256,k=128,d=200,r=128", "sub-chunks in a stripe", "no r would fit"),
        ("n=21,k=17,r=3,precode=random", "sets of k shards", "r = 3 would with precode=nested"),
        ("n=14,k=10,r=4,precode=random", "steps to verify", "r = 2, 3 or 13 would fit"),
        ("n=33,k=29,r=3", "coefficients", "r = 3 would with design=steiner"),
        ("n=9,k=7,r=4,design=complete,precode=gabidulin", "dense checks", "precode=nested"),
        ("n=99,k=50,r=3,design=steiner", "worst loss", "would fit with the default design"),
        ("n=256,k=128,r=255", "coefficients", "no r would fit"),
    ] {
        let error = refusal(keys);
        let Error::TooLarge { what, actual, limit, advice: Some(advice), .. } = &error else {
            panic!("{keys}: {error}");
        };
        assert!(actual > limit && what.contains(counted), "{keys}: {error}");
        assert!(advice.contains(expected), "{keys}: {error}");
    }
    let blocks = ["0-1/0-2/1-2"; 3000].join("/");
    assert!(matches!(refusal(&format!("n=3,k=2,design={blocks}")), Error::TooLarge { .. }));
}

#[test]
fn exactly_the_advised_r_fit() {
    let advised = [2, 3, 4, 17, 18, 19];
    for r in 2..20 {
        let keys = format!("n=20,k=19,r={r}");
        if advised.contains(&r) {
            assert!(code(&format!("layered:{keys}")).sub_chunks() * 20 <= 1 << 16);
        } else {
            assert!(matches!(refusal(&keys), Error::TooLarge { .. }));
        }
    }
}
