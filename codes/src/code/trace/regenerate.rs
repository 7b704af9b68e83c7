//! Makes `schemes.txt` afresh, without looking at what it holds:
//!
//! ```text
//! GFEC_WRITE_SCHEMES=1 cargo test --release -p gf-codes --lib stored_schemes -- --ignored
//! ```
//!
//! Without the variable, it confirms that the file is what the search gives.

use super::find::scalar;
use crate::algebra::bits::{Column, pack};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::reciprocal;
use crate::code::Code;
use crate::families::reed_solomon::trace::polynomial::multipliers;
use crate::families::reed_solomon::trace::problem::Problem;
use crate::families::reed_solomon::trace::search::{Search, UNIT};
use crate::families::reed_solomon::trace::stored::TABLE;

/// A code, the steps for each of its shards, and the most bits that a stored scheme may take.
const CODES: [(&str, u64, usize); 7] = [
    ("rs:4+2", 5_000, 24),
    ("rs:6+3", 320_000, 32),
    ("rs:8+4", 80_000, 42),
    ("rs:10+4", 20_000, 50),
    ("rs:12+4", 20_000, 57),
    ("rs:10+4,matrix=hdfs-raid", 480_000, 54),
    ("rs:10+4,matrix=jerasure", 160_000, 54),
];

const HEADER: &str = "\
# Written by regenerate.rs. Each line has a code, a lost shard, the bits sent for each of its bytes,
# the helpers' points with the lost shard at infinity, and then the coefficients of the eight
# polynomials from degree 0 up, with the first polynomial's in the low byte.
";

fn line(text: &str, lost: usize, steps: u64, most_bits: usize) -> String {
    let code: Code = text.parse().unwrap();
    let weights: Vec<_> = (0..code.shards()).map(|j| if j == lost { 0 } else { UNIT }).collect();
    let problem = Problem::new(scalar(&code).unwrap(), lost, &weights);
    let mut search = Search::new(&problem).unwrap();
    search.run(0, steps);
    // A shard that has had bad luck gets more time.
    for done in (1..32).map(|times| times * steps) {
        if search.best.as_ref().is_none_or(|scheme| scheme.bits() > most_bits) {
            search.run(done, done + steps);
        }
    }
    let scheme = search.best.unwrap();
    assert!(scheme.bits() <= most_bits, "{text}, shard {lost}: {} bits", scheme.bits());

    let (helpers, terms) = (&problem.helpers, problem.code.parity.height());
    let seen = problem.code.places().unwrap().seen_from(lost);
    let multipliers = multipliers(&seen, lost, helpers);
    let powers = Coefficients::from_fn(terms, helpers.len(), |t, j| seen.points[helpers[j]].pow(t));
    let values = Coefficients::from_fn(8, helpers.len(), |check, j| {
        scheme.columns[helpers[j]][check] * reciprocal(multipliers[helpers[j]])
    });
    let coefficients = powers.express(&values).unwrap().transpose();
    let word = |row| format!("{:016x}", pack(&Column::try_from(row).unwrap()));
    let words: Vec<_> = coefficients.rows().map(word).collect();
    let points: Vec<_> = helpers.iter().map(|&j| format!("{:02x}", seen.points[j].get())).collect();
    format!("{text} {lost} {} {} {}\n", scheme.bits(), points.join(","), words.join(" "))
}

fn lines((text, steps, most_bits): (&str, u64, usize)) -> String {
    let shards = text.parse::<Code>().unwrap().shards();
    (0..shards).map(|lost| line(text, lost, steps, most_bits)).collect()
}

#[test]
#[ignore = "searches for about a minute in a release build"]
fn stored_schemes_are_what_the_search_gives() {
    let table = HEADER.to_owned() + &CODES.map(lines).concat();
    if std::env::var_os("GFEC_WRITE_SCHEMES").is_some() {
        let path =
            concat!(env!("CARGO_MANIFEST_DIR"), "/src/families/reed_solomon/trace/schemes.txt");
        std::fs::write(path, table).unwrap();
    } else {
        assert!(table.lines().eq(TABLE.lines()), "the table is out of date:\n{table}");
    }
}

#[test]
fn the_table_is_as_new_as_the_search() {
    for (text, steps, most_bits) in [CODES[0], CODES[4]] {
        let line = line(text, 1, steps, most_bits);
        assert!(TABLE.lines().any(|stored| stored == line.trim_end()), "regenerate the table");
    }
}
