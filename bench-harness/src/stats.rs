//! Medians and geometric means.

/// The value below which `fraction` of `values` lie, between neighbours if need be.
fn quantile(values: &[f64], fraction: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let position = fraction * (sorted.len() - 1) as f64;
    let (below, above) = (sorted[position.floor() as usize], sorted[position.ceil() as usize]);
    below + (above - below) * position.fract()
}

/// The median of one value or more.
pub fn median(values: &[f64]) -> f64 {
    quantile(values, 0.5)
}

/// The distance between the quartiles, over the median.
pub fn spread(values: &[f64]) -> f64 {
    (quantile(values, 0.75) - quantile(values, 0.25)) / median(values)
}

/// How much slower than usual each round ran, given each contender's time in every round.
///
/// A machine that flips between two speeds can leave one contender's median on the fast side and
/// another's on the slow. Dividing the times by these first puts all on one side.
pub fn slowdowns(contenders: &[&[f64]]) -> Vec<f64> {
    let usual: Vec<f64> = contenders.iter().map(|times| median(times)).collect();
    let slowdown = |round: usize| {
        let logs = contenders.iter().zip(&usual).map(|(times, usual)| (times[round] / usual).ln());
        median(&logs.collect::<Vec<_>>()).exp()
    };
    (0..contenders.first().map_or(0, |times| times.len())).map(slowdown).collect()
}

/// The median of `times`, each divided by its round's slowdown.
pub fn steady_median(times: &[f64], slowdowns: &[f64]) -> f64 {
    median(&times.iter().zip(slowdowns).map(|(time, slowdown)| time / slowdown).collect::<Vec<_>>())
}

/// The mean for ratios: twice as fast and half as fast cancel.
pub fn geometric_mean(ratios: impl IntoIterator<Item = f64>) -> Option<f64> {
    let logs: Vec<f64> = ratios.into_iter().map(f64::ln).collect();
    (!logs.is_empty()).then(|| (logs.iter().sum::<f64>() / logs.len() as f64).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_median_ignores_order_and_outliers() {
        assert_eq!(median(&[7.0]), 7.0);
        assert_eq!(median(&[900.0, 1.0, 2.0]), 2.0);
        assert_eq!(median(&[4.0, 1.0, 900.0, 2.0]), 3.0);
        assert_eq!(spread(&[5.0, 1.0, 4.0, 3.0, 900.0]), 0.5);
    }

    #[test]
    fn a_machine_that_changes_speed_within_a_round_leaves_the_ratio_alone() {
        let (first, second) = ([1.0, 1.0, 1.0, 2.0, 2.0], [3.0, 3.0, 6.0, 6.0, 6.0]);
        assert_eq!(median(&second) / median(&first), 6.0);
        let slowdowns = slowdowns(&[&first, &second]);
        let ratio = steady_median(&second, &slowdowns) / steady_median(&first, &slowdowns);
        assert!((ratio - 3.0).abs() < 1e-12, "{ratio}");
    }

    #[test]
    fn opposite_ratios_cancel() {
        assert!((geometric_mean([4.0, 0.25]).unwrap() - 1.0).abs() < 1e-12);
        assert!((geometric_mean([2.0, 8.0]).unwrap() - 4.0).abs() < 1e-12);
        assert_eq!(geometric_mean([]), None);
    }
}
