//! The paper's parameter sets: the rules that come from the multiples `N = q·n`.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::Rule;
use crate::number::{Divisor, Radix};

/// Enough to hold every set that the paper works out, few enough to read.
const LISTED_MULTIPLES: u8 = 5;

/// The rules with `|u| < t` and `w > 0` for the first few `q`, and for the `q` of `picked`.
///
/// Each `N` lies between two multiples of `t`, which gives two ways to write it as `w·t − u`.
pub fn parameter_sets(divisor: &Divisor, radix: &Radix, picked: Option<&Rule>) -> Vec<(BigInt, Rule)> {
    let (n, t) = (divisor.value(), radix.value());
    let picked_q = picked.map(|rule| rule.multiple(radix).abs() / n).filter(|q| *q > LISTED_MULTIPLES.into());
    let mut sets = Vec::new();
    for q in (1..=LISTED_MULTIPLES).map(BigInt::from).chain(picked_q) {
        let multiple = &q * n;
        let mut choices = vec![multiple.div_floor(t), multiple.div_ceil(t)];
        choices.dedup();
        choices.retain(|w| !w.is_zero());
        sets.extend(choices.into_iter().map(|w| (q.clone(), Rule::new(&w * t - &multiple, w))));
    }
    sets
}
