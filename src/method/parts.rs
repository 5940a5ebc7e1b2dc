//! Splitting a divisor into coprime pieces, without factoring it in full.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use crate::number::Base;
use crate::rule::gcd;

/// Trial division stops here: a larger prime is no easier to test than the whole.
const LARGEST_TRIAL_FACTOR: u64 = 199;

/// `number = shared · rest`, where `rest` is coprime to another number and `shared` divides its `power`.
pub struct Split {
    pub shared: BigInt,
    pub rest: BigInt,
    pub power: u32,
}

pub fn split_by_primes_of(number: &BigInt, other: &BigInt) -> Split {
    let mut split = Split { shared: BigInt::one(), rest: number.clone(), power: 0 };
    loop {
        let common = gcd(&split.rest, other);
        if common.is_one() {
            return split;
        }
        split.rest /= &common;
        split.shared *= common;
        split.power += 1;
    }
}

/// At most `most` pairwise coprime pieces above 1 whose product is `number`.
///
/// After the small primes come the factors of the base's neighbours, which the digit sums can test.
pub fn coprime_pieces(number: &BigInt, base: Base, most: usize) -> Vec<BigInt> {
    let (mut pieces, mut rest) = (Vec::new(), number.clone());
    let root = number.to_u64().map_or(u64::MAX, u64::isqrt);
    let small = 2..=LARGEST_TRIAL_FACTOR.min(root);
    for trial in small.chain([base.get() - 1, base.get() + 1]) {
        let may_share = trial > LARGEST_TRIAL_FACTOR
            || rest.to_u64().map_or_else(|| (&rest % trial).is_zero(), |rest| rest % trial == 0);
        if trial > 1 && may_share && pieces.len() + 1 < most {
            let split = split_by_primes_of(&rest, &trial.into());
            pieces.extend(Some(split.shared).filter(|piece| !piece.is_one()));
            rest = split.rest;
        }
    }
    pieces.extend(Some(rest).filter(|piece| !piece.is_one()));
    pieces
}
