//! The tradeoff against the paper's figures and the min-cut of information flow graphs.

use gf_codes::Error;
use gf_codes::tradeoff::{Fraction, Point, Tradeoff};
use gfec_tests::{Random, subsets};

const UNLIMITED: u64 = 1 << 40;

/// An information flow graph. Vertex 0 is the source and 1 the collector; a stored shard is an edge
/// of capacity alpha between two more.
#[derive(Clone)]
struct Graph {
    /// `(from, to, spare capacity)`, each next to its reverse.
    edges: Vec<(usize, usize, u64)>,
    vertices: usize,
    /// The vertex from which each shard is now read.
    shards: Vec<usize>,
    alpha: u64,
}

impl Graph {
    fn new(n: usize, alpha: u64) -> Self {
        let mut graph = Self { edges: Vec::new(), vertices: 2, shards: vec![0; n], alpha };
        (0..n).for_each(|shard| graph.store(shard, &[0], UNLIMITED));
        graph
    }

    fn connect(&mut self, from: usize, to: usize, capacity: u64) {
        self.edges.extend([(from, to, capacity), (to, from, 0)]);
    }

    fn store(&mut self, shard: usize, feeds: &[usize], capacity: u64) {
        let entry = self.vertices;
        self.vertices += 2;
        feeds.iter().for_each(|&feed| self.connect(feed, entry, capacity));
        self.connect(entry, entry + 1, self.alpha);
        self.shards[shard] = entry + 1;
    }

    fn repair(&mut self, lost: usize, helpers: impl Iterator<Item = usize>, beta: u64) {
        let feeds: Vec<_> = helpers.map(|helper| self.shards[helper]).collect();
        self.store(lost, &feeds, beta);
    }

    /// The maximum flow to a collector of these shards, by shortest augmenting paths.
    fn min_cut(mut self, collected: &[usize]) -> u64 {
        collected.iter().for_each(|&shard| self.connect(self.shards[shard], 1, UNLIMITED));
        let mut flow = 0;
        loop {
            let (mut reached_by, mut queue, mut next) = (vec![None; self.vertices], vec![0], 0);
            while let Some(&vertex) = queue.get(next) {
                for (edge, &(from, to, spare)) in self.edges.iter().enumerate() {
                    if from == vertex && to != 0 && spare > 0 && reached_by[to].is_none() {
                        reached_by[to] = Some(edge);
                        queue.push(to);
                    }
                }
                next += 1;
            }
            let path: Vec<usize> =
                std::iter::successors(reached_by[1], |&edge| reached_by[self.edges[edge].0])
                    .collect();
            let Some(extra) = path.iter().map(|&edge| self.edges[edge].2).min() else {
                return flow;
            };
            for edge in path {
                self.edges[edge].2 -= extra;
                self.edges[edge ^ 1].2 += extra;
            }
            flow += extra;
        }
    }
}

/// The min-cut when the k shards collected were rebuilt in turn, each helped by those before it.
fn worst_cut(k: usize, d: usize, alpha: u64, beta: u64) -> u64 {
    let mut graph = Graph::new(d + 1, alpha);
    (0..k).for_each(|lost| graph.repair(lost, (0..=d).filter(|&shard| shard != lost), beta));
    graph.min_cut(&(0..k).collect::<Vec<_>>())
}

fn pair(point: Point) -> String {
    format!("({}, {})", point.traffic(), point.storage())
}

#[test]
fn corners_and_points_between_match_the_tables() {
    let tables = [
        (
            Tradeoff::new(5, 9).unwrap(),
            "(9/25, 1/5) (9/29, 6/29) (9/32, 7/32) (9/34, 4/17) (9/35, 9/35)",
            &[((1, 3), (11, 54)), ((3, 10), (19, 90)), ((7, 25), (11, 50))][..],
        ),
        (
            Tradeoff::new(7, 13).unwrap(),
            "(13/49, 1/7) (13/55, 8/55) (13/60, 3/20) (13/64, 5/32) (13/67, 11/67) (13/69, 4/23) \
             (13/70, 13/70)",
            &[((1, 4), (15, 104)), ((1, 5), (31, 195))],
        ),
    ];
    for (curve, expected, between) in tables {
        let corners: Vec<_> = curve.corners().into_iter().map(pair).collect();
        assert_eq!(corners.join(" "), expected);
        assert!(expected.starts_with(&pair(curve.msr())) && expected.ends_with(&pair(curve.mbr())));
        for &(traffic, storage) in between {
            assert_eq!(curve.threshold(traffic.into()), Ok(Some(storage.into())));
        }
    }
    assert_eq!(Tradeoff::new(2, 3).unwrap().msr().to_f64(), (0.75, 0.5));
}

#[test]
fn the_threshold_is_where_the_min_cut_reaches_the_object() {
    for (k, d) in (1..=7).flat_map(|d| (1..=d).map(move |k| (k, d))) {
        let curve = Tradeoff::new(k, d).unwrap();
        let corners = curve.corners().into_iter().map(Point::traffic);
        for traffic in (0..=45).map(|step| Fraction::new(step, 41)).chain(corners) {
            let beta = traffic / d as u64;
            let alpha = curve.threshold(traffic).unwrap();
            // Scaled so that the capacities are whole numbers.
            let object = 10 * beta.denom() * alpha.map_or(1, |alpha| *alpha.denom());
            let cut = |alpha| worst_cut(k, d, alpha, (beta * object).to_integer());
            match alpha.map(|alpha| (alpha * object).to_integer()) {
                None => assert!(cut(UNLIMITED) < object, "{curve:?} at {traffic}"),
                Some(alpha) => {
                    assert_eq!(cut(alpha), object, "{curve:?} at {traffic}");
                    assert!(cut(alpha - 1) < object, "{curve:?} at {traffic}");
                }
            }
        }
    }
}

#[test]
fn no_history_of_repairs_has_a_cut_below_the_capacity() {
    let mut random = Random(1);
    for _ in 0..150 {
        let n = 2 + random.below(6);
        let d = 1 + random.below(n - 1);
        let k = 1 + random.below(d);
        let (alpha, beta) = (1 + random.below(12) as u32, 1 + random.below(3) as u32);
        let capacity = Tradeoff::new(k, d).unwrap().capacity(alpha, beta);
        assert_eq!(worst_cut(k, d, alpha.into(), beta.into()), capacity);
        let mut graph = Graph::new(n, alpha.into());
        for _ in 0..12 {
            let shards = random.subset(n, d + 1);
            graph.repair(shards[0], shards[1..].iter().copied(), beta.into());
        }
        assert!(subsets(n, k).all(|collected| graph.clone().min_cut(&collected) >= capacity));
    }
}

#[test]
fn space_sharing_is_the_chord_above_the_curve() {
    let curve = Tradeoff::new(5, 9).unwrap();
    let (msr, mbr) = (curve.msr(), curve.mbr());
    for tenths in 0..=10 {
        let mix = |a: Fraction, b: Fraction| (a * tenths + b * (10 - tenths)) / 10;
        let (traffic, storage) =
            (mix(msr.traffic(), mbr.traffic()), mix(msr.storage(), mbr.storage()));
        assert_eq!(curve.space_sharing(traffic), Ok(Some(storage)));
        let least = curve.threshold(traffic).unwrap().unwrap();
        assert!(if tenths % 10 == 0 { least == storage } else { least < storage });
    }
    assert_eq!(curve.space_sharing(Fraction::new(1, 4)), Ok(None));
    assert_eq!(curve.space_sharing(1.into()), Ok(Some(msr.storage())));
    assert_eq!(Tradeoff::new(1, 3).unwrap().space_sharing(1.into()), Ok(Some(1.into())));
}

#[test]
fn bad_and_extreme_input_is_an_error_and_never_an_overflow() {
    for (k, d) in [(0, 3), (4, 3), (3, 256), (usize::MAX, usize::MAX)] {
        assert!(Tradeoff::new(k, d).is_err());
    }
    let mut too_fine = 0;
    for (k, d) in [(255, 255), (128, 255), (127, 254), (2, 255)] {
        let curve = Tradeoff::new(k, d).unwrap();
        assert_eq!(curve.capacity(u32::MAX, u32::MAX), k as u64 * u64::from(u32::MAX));
        assert!(curve.threshold(Fraction::new_raw(1, 0)).is_err());
        assert_eq!(curve.threshold(u64::MAX.into()), Ok(Some(Fraction::new(1, k as u64))));
        let prime = u64::MAX - 58;
        let least = curve.mbr().traffic();
        let traffic = Fraction::new((prime / least.denom() + 2) * least.numer(), prime);
        for answer in [curve.threshold(traffic), curve.space_sharing(traffic)] {
            match answer {
                Ok(storage) => assert!(
                    (curve.msr().storage()..curve.mbr().storage()).contains(&storage.unwrap())
                ),
                Err(Error::InvalidArgument { .. }) => too_fine += 1,
                Err(error) => panic!("{curve:?}: {error}"),
            }
        }
    }
    assert!(too_fine > 0);
}
