//! Vector codes that the caller defines.

use gf_codes::vector::{Definition, Repair};
use gf_codes::{Code, Error, Minimize, RepairRequest};
use gfec_tests::slow::GF256 as F;
use gfec_tests::{Random, code, conform, repair, sent_sub_chunks, stripe, subsets, vectors};

type Rows = Vec<Vec<u8>>;

fn define(generator: &[impl AsRef<[u8]>], alpha: usize) -> Definition {
    generator.chunks(alpha).fold(Definition::new(), Definition::shard)
}

fn conform_to(code: &Code, generator: &[impl AsRef<[u8]>]) {
    conform(&code.to_string(), |data| {
        generator.iter().map(|row| F.dot(row.as_ref(), data)).collect()
    });
}

fn unit(width: usize, index: usize) -> Vec<u8> {
    (0..width).map(|column| u8::from(column == index)).collect()
}

/// Has every other shard send one sub-chunk: its dot product with `vector(helper)`.
fn from_all(shards: usize, lost: usize, vector: impl Fn(usize) -> Vec<u8>) -> Repair {
    let helpers = (0..shards).filter(|&shard| shard != lost);
    helpers.fold(Repair::new(lost), |repair, shard| repair.helper(shard, [vector(shard)]))
}

/// A (4,2) code over (a0, a1, b0, b1): its parity rows, and each helper's vector in each repair.
struct Example {
    parity: [[u8; 4]; 4],
    vectors: [[[u8; 2]; 3]; 4],
}

const ALIGNMENT: Example = Example {
    parity: [[1, 0, 1, 0], [0, 2, 0, 1], [2, 0, 1, 0], [0, 1, 0, 1]],
    vectors: [
        [[1, 1], [1, 1], [1, 1]],
        [[1, 1], [1, 0x8e], [1, 2]],
        [[1, 1], [1, 0x8e], [1, 1]],
        [[1, 1], [1, 2], [1, 1]],
    ],
};

const BINARY: Example = Example {
    parity: [[1, 0, 1, 0], [0, 1, 0, 1], [0, 1, 1, 0], [1, 1, 0, 1]],
    vectors: [
        [[0, 1], [0, 1], [0, 1]],
        [[0, 1], [0, 1], [1, 0]],
        [[0, 1], [0, 1], [1, 1]],
        [[0, 1], [1, 0], [1, 1]],
    ],
};

impl Example {
    fn generator(&self) -> Rows {
        (0..4).map(|index| unit(4, index)).chain(self.parity.map(Vec::from)).collect()
    }

    fn code(&self) -> Code {
        let repair = |lost: usize| {
            from_all(4, lost, |shard| self.vectors[lost][shard - usize::from(shard > lost)].into())
        };
        (0..4).map(repair).fold(define(&self.generator(), 2), Definition::repair).build().unwrap()
    }
}

#[test]
fn the_two_small_examples_repair_from_three_sub_chunks() {
    for example in [ALIGNMENT, BINARY] {
        let code = example.code();
        assert_eq!((code.min_shards(), code.tolerance(), code.data_shards()), (2, 2, Some(2)));
        conform_to(&code, &example.generator());
        (0..4).for_each(|lost| assert_eq!(sent_sub_chunks(&code, lost), 3));
    }
    assert_eq!(BINARY.code().plan_encode().unwrap().operations().multiplies, 0.0);
}

#[test]
fn the_code_string_is_pinned() {
    let text = "vector:n=4,alpha=2,\
        generator=0100000000010000000001000000000101000100000200010200010000010001,\
        repairs=0:1.0101:2.0101:3.0101/1:0.0101:2.018e:3.0102/2:0.0101:1.018e:3.0101/3:0.0101:1.0102:2.0101";
    assert_eq!(ALIGNMENT.code().to_string(), text);
    assert_eq!(code(&text.to_uppercase().replace('/', " / ")), ALIGNMENT.code());
    vectors::pinned(&[(text, 0x518b_01c5_b378_faeb)]);
}

/// Wu and Dimakis's code for k = 2, in which sub-chunk t of shard i is a_t + z[i][t] b_t.
fn wu_dimakis(z: &[Vec<u8>]) -> Result<Code, Error> {
    let (n, alpha) = (z.len(), z.len() - 2);
    let row = |z: &[u8], t| {
        [unit(alpha, t), unit(alpha, t).iter().map(|one| one * z[t]).collect()].concat()
    };
    let generator: Rows = z.iter().flat_map(|z| (0..alpha).map(|t| row(z, t))).collect();
    let repair = |lost: usize| {
        from_all(n, lost, |shard| (0..alpha).map(|t| F.div(1, z[shard][t] ^ z[lost][t])).collect())
    };
    (0..n).map(repair).fold(define(&generator, alpha).systematic(), Definition::repair).build()
}

#[test]
fn the_alignment_code_for_two_data_shards_meets_the_cut_set_bound() {
    let mut random = Random(1);
    for n in [4, 6, 10, 16] {
        let mut draw = || {
            let columns: Vec<_> = (2..n).map(|_| random.subset(256, n)).collect();
            let z: Rows =
                (0..n).map(|i| columns.iter().map(|column| column[i] as u8).collect()).collect();
            wu_dimakis(&z).ok().map(|code| (code, z))
        };
        let (code, z) = (0..10).find_map(|_| draw()).expect("most draws work");
        assert_eq!((code.min_shards(), code.tolerance(), code.data_shards()), (2, n - 2, Some(2)));
        (0..n).for_each(|lost| assert_eq!(sent_sub_chunks(&code, lost), n - 1));
        if n <= 6 {
            // Each shard lies on the line through the first two.
            conform(&code.to_string(), |data| {
                let (first, second) = data.split_at(n - 2);
                let symbol = |i: usize, t: usize| {
                    first[t]
                        ^ F.mul(z[i][t] ^ z[0][t], F.div(first[t] ^ second[t], z[0][t] ^ z[1][t]))
                };
                (0..n).flat_map(|i| (0..n - 2).map(move |t| symbol(i, t))).collect()
            });
        }
    }
    // With equal columns the wanted sub-chunks align as well as the interference.
    let error = wu_dimakis(&[vec![0, 0], vec![1, 1], vec![2, 2], vec![3, 3]]).unwrap_err();
    assert!(error.to_string().contains("[1, 2, 3] send does not determine shard 0"), "{error}");
}

#[test]
fn a_code_may_have_no_plain_data_shards() {
    // Shard i holds x_i, and x_(i+1) + x_(i+2).
    let sum = |i: usize| (0..4).map(|j| u8::from(j == (i + 1) % 4 || j == (i + 2) % 4)).collect();
    let generator: Rows = (0..4).flat_map(|i| [unit(4, i), sum(i)]).collect();
    let by_copying = Repair::new(0).helper(1, [[1, 0]]).helper(2, [[1, 0]]).helper(3, [[0, 1]]);
    let code = define(&generator, 2).repair(by_copying).build().unwrap();
    assert_eq!((code.data_shards(), code.min_shards(), code.tolerance()), (None, 2, 2));
    assert!(
        code.data_positions().iter().map(|at| (at.shard, at.sub_chunk)).eq((0..4).map(|i| (i, 0)))
    );
    conform_to(&code, &generator);
    let plan =
        repair(&code, &RepairRequest::new(&[0]).minimize(Minimize::Disk), &stripe(&code, 9, 2));
    assert!(plan.cost().read == 1.5 && plan.helpers().iter().all(|helper| helper.only_copies()));
}

#[test]
fn the_cheapest_repair_that_can_run_is_chosen() {
    // Three data shards, the sum of 0 and 1, and the sum of 0 and 2.
    let code = define(&[[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 0, 1]], 1)
        .repair(Repair::new(0).helper(3, [[1]]).helper(1, [[1]]))
        .repair(Repair::new(0).helper(2, [[1]]).helper(4, [[1]]))
        .build()
        .unwrap();
    let helpers = |request: RepairRequest| -> Vec<_> {
        repair(&code, &request, &stripe(&code, 8, 3))
            .helpers()
            .iter()
            .map(|helper| helper.shard())
            .collect()
    };
    assert_eq!(helpers(RepairRequest::new(&[0])), [1, 3]);
    assert_eq!(helpers(RepairRequest::new(&[0]).cost(3, 2.0)), [2, 4]);
    assert_eq!(helpers(RepairRequest::new(&[0]).down(&[1])), [2, 4]);
}

#[test]
fn tolerance_and_decoding_agree_with_ranks() {
    let (mut random, mut seen) = (Random(4), std::collections::BTreeSet::new());
    for _ in 0..150 {
        let (n, alpha) = (1 + random.below(6), 1 + random.below(3));
        let width = 1 + random.below(n * alpha);
        let bound = [2, 3, 256][random.below(3)];
        let mut generator: Rows = (0..n * alpha)
            .map(|_| (0..width).map(|_| random.below(bound) as u8).collect())
            .collect();
        for (column, row) in random.subset(n * alpha, width).into_iter().enumerate() {
            generator[row] = unit(width, column);
        }
        let decodes = |kept: &[usize]| {
            let mut rows: Rows = kept
                .iter()
                .flat_map(|shard| generator[shard * alpha..][..alpha].to_vec())
                .collect();
            F.reduce(&mut rows) == width
        };
        let code = define(&generator, alpha).build().unwrap();
        let some = (1..=n).find(|&size| subsets(n, size).any(|kept| decodes(&kept))).unwrap();
        let every = (1..=n).find(|&size| subsets(n, size).all(|kept| decodes(&kept))).unwrap();
        assert_eq!((code.min_shards(), code.tolerance()), (some, n - every), "{code}");
        seen.insert((code.tolerance(), every - some));

        let shards = stripe(&code, 2, 5);
        for kept in (1..n).flat_map(|size| subsets(n, size)) {
            let lost: Vec<_> = (0..n).filter(|shard| !kept.contains(shard)).collect();
            let mut damaged = shards.clone();
            lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
            let result = code.reconstruct(&mut damaged, &lost);
            assert_eq!(result.is_ok(), decodes(&kept), "{code} without {lost:?}");
            assert!(result.is_err() || damaged == shards, "{code} without {lost:?}");
        }
    }
    assert!(seen.len() >= 10, "{seen:?}");
}

#[test]
fn a_code_too_large_to_prove_claims_less_and_still_decodes() {
    let cauchy = (40..80).map(|i| (0..40).map(|j| F.div(1, i ^ j)).collect());
    let generator: Rows = (0..40).map(|index| unit(40, index)).chain(cauchy).collect();
    let code = define(&generator, 1).build().unwrap();
    assert!((2..40).contains(&code.tolerance()) && code.min_shards() == 40);
    let (shards, lost) = (stripe(&code, 3, 6), Random(6).subset(80, 40));
    let mut damaged = shards.clone();
    lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
    code.reconstruct(&mut damaged, &lost).unwrap();
    assert!(damaged == shards);
}

#[test]
fn bad_definitions_are_refused() {
    let valid = || define(&ALIGNMENT.generator(), 2);
    let repairing = |repair| valid().repair(repair);
    for (definition, reason) in [
        (Definition::new(), "at least one"),
        (Definition::new().shard([[]]), "at least one"),
        (valid().shard([[1, 1, 1, 1]]), "shard 4 has 1 rows, but shard 0 has 2"),
        (valid().shard([[1, 1, 1]; 2]), "shard 4 has 3 coefficients, not 4"),
        (define(&[[1, 0], [1, 1], [1, 2]], 1), "no shard stores data sub-chunk 1"),
        (define(&[[1, 1], [2, 2]], 1).systematic(), "rank 1"),
        (repairing(Repair::new(4)), "names shard 4, but there are only 4"),
        (repairing(Repair::new(0).helper(9, [[1, 1]])), "names shard 9"),
        (repairing(Repair::new(0).helper(0, [[1, 1]])), "names shard 0 twice"),
        (repairing(Repair::new(0).helper(1, [[1, 1]]).helper(1, [[1, 0]])), "names shard 1 twice"),
        (repairing(Repair::new(0).helper(1, [[1, 1]; 3])), "send 3 rows"),
        (repairing(Repair::new(0).helper(1, [[1]])), "1 coefficients, not 2"),
        (repairing(Repair::new(0)), "does not determine"),
        (repairing(from_all(4, 1, |_| vec![1, 0])), "does not determine shard 1"),
        (define(&[[1]; 257], 1), "257 shards is past the limit"),
        (define(&[[1]; 1028], 257), "limit of 1024"),
        (define(&vec![[1; 256]; 512], 2), "bytes in a code string"),
        ((0..513).map(|_| Repair::new(0)).fold(valid(), Definition::repair), "513 repairs"),
    ] {
        let error = definition.build().expect_err(reason).to_string();
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn whatever_builds_parses_back() {
    // The generator alone fills a code string at 256 columns, so the rest of it does not fit.
    let square = |width: usize| {
        define(&(0..256).map(|row| unit(width, row % width)).collect::<Rows>(), 4).build()
    };
    assert!(matches!(square(256), Err(Error::TooLarge { .. })));
    let longest = square(255).unwrap();
    assert_eq!(code(&longest.to_string()), longest);
}

#[test]
fn bad_code_strings_are_refused() {
    let mirror = "vector:n=2,alpha=1,generator=0101";
    assert_eq!(code(&format!("{mirror},repairs=0:1.07")).tolerance(), 1);
    for repairs in [
        "x",
        "0:1",
        "0:1.0",
        "0:1.",
        "0:1.zz",
        "0:1.é",
        "0:-1.01",
        "/",
        "0:1.00",
        "99999999999999999999",
    ] {
        let result = format!("{mirror},repairs={repairs}").parse::<Code>();
        assert!(matches!(result, Err(Error::InvalidCode { .. })), "{repairs}");
    }
    for keys in [
        "",
        "n=2,alpha=1",
        "n=0,alpha=1,generator=01",
        "n=1,alpha=0,generator=01",
        "n=2,alpha=1,generator=010101",
    ] {
        assert!(
            matches!(format!("vector:{keys}").parse::<Code>(), Err(Error::InvalidCode { .. })),
            "{keys}"
        );
    }
}
