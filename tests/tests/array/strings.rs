//! Code strings, the choice of prime, and the bytes that they stand for.

use gf_codes::{Code, Error};
use gfec_tests::{code, vectors};

fn refusal(text: &str) -> String {
    text.parse::<Code>().expect_err(text).to_string()
}

#[test]
fn short_forms_take_the_least_prime_that_serves() {
    for (short, full) in [
        ("evenodd:k=1", "evenodd:k=1,m=2,p=3"),
        ("evenodd:k=5", "evenodd:k=5,m=2,p=5"),
        ("evenodd:6+3", "evenodd:k=6,m=3,p=7"),
        ("evenodd:n=10,k=6", "evenodd:k=6,m=4,p=11"),
        ("evenodd:k=2,m=4", "evenodd:k=2,m=4,p=5"),
        ("evenodd:k=14,m=4", "evenodd:k=14,m=4,p=17"),
        ("evenodd:k=14,m=5", "evenodd:k=14,m=5,p=19"),
        ("evenodd:k=30,m=4", "evenodd:k=30,m=4,p=37"),
        ("evenodd:k=252,m=4", "evenodd:k=252,m=4,p=257"),
        ("EvenOdd: P=7", "evenodd:k=7,m=2,p=7"),
        ("star:n=8", "star:k=5,p=5"),
        ("star:k=4,m=3,p=11", "star:k=4,p=11"),
        ("rdp:k=4", "rdp:k=4,p=5"),
        ("rdp:k=5", "rdp:k=5,p=7"),
        ("xcode:p=5", "xcode:p=5"),
        ("xcode:n=7", "xcode:p=7"),
        ("xcode:k=4", "xcode:k=4,p=7"),
    ] {
        assert_eq!(code(short).to_string(), full);
    }
}

#[test]
fn bad_parameters_are_refused_with_the_reason() {
    for (text, reason) in [
        ("evenodd", "needs k, n or p"),
        ("evenodd:k=0", "k of at least 1"),
        ("star:n=3", "n of at least 4"),
        ("evenodd:k=5,m=1", "2 to 5 parity shards, not 1"),
        ("evenodd:k=5,m=6", "2 to 5 parity shards, not 6"),
        ("star:k=5,m=2", "3 parity shards, not 2"),
        ("rdp:n=7,k=4", "2 parity shards, not 3"),
        ("evenodd:n=9,k=5,m=2", "n = k + m"),
        ("evenodd:k=2,p=2", "odd prime"),
        ("xcode:p=9", "odd prime"),
        ("xcode:p=0", "odd prime"),
        ("evenodd:k=6,p=5", "too small for k = 6; p = 7 serves"),
        ("rdp:k=5,p=5", "too small"),
        ("xcode:k=4,p=5", "too small"),
        ("evenodd:k=6,m=4,p=7", "not MDS at p = 7; p = 11 serves"),
        ("rdp:k=4,d=5", "no key"),
    ] {
        assert!(refusal(text).contains(reason), "{text}: {}", refusal(text));
    }
    for text in ["evenodd:k=255", "rdp:k=4,p=263", "xcode:p=257", "xcode:k=254", "star:k=99999"] {
        assert!(matches!(text.parse::<Code>(), Err(Error::TooLarge { .. })), "{text}");
    }
}

#[test]
fn primes_at_which_the_code_is_not_mds_are_refused() {
    let refused = |m: usize| -> Vec<usize> {
        let primes = (3..=257).filter(|p| (2..*p).all(|factor| p % factor != 0));
        primes.filter(|p| format!("evenodd:k=1,m={m},p={p}").parse::<Code>().is_err()).collect()
    };
    assert_eq!(refused(3), [0; 0]);
    assert_eq!(refused(4), [3, 7, 31, 73, 127]);
    assert_eq!(refused(5), [3, 7, 17, 31, 43, 73, 89, 127, 241, 257]);
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("evenodd:k=2,m=2,p=3", 0xe8ef212888009f66),
        ("evenodd:k=5,m=2,p=5", 0x0d886106ee732f37),
        ("evenodd:k=6,m=3,p=7", 0x0a7a013df5582e5b),
        ("evenodd:k=10,m=4,p=11", 0xdecff27ba1c4e9c7),
        ("evenodd:k=14,m=5,p=19", 0x5fc301d6386f9db5),
        ("star:k=5,p=5", 0x9d81eac5ff4f5789),
        ("star:k=10,p=11", 0x01ef41b3f7975443),
        ("rdp:k=4,p=5", 0x5dd8f6321c9df43f),
        ("rdp:k=8,p=11", 0x6aa1991217f5c61a),
        ("xcode:p=5", 0x09e1f57a0b0ca138),
        ("xcode:p=13", 0x0d0cb6f4fe3531e9),
        ("xcode:k=4,p=7", 0x8343a993a1f7fc22),
        ("xcode:k=2,p=13", 0xb9ae758ebb454612),
    ]);
}
