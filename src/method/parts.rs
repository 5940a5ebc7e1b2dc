//! Splitting a divisor into coprime parts that are easy to test, without factoring it.

use num_bigint::BigInt;
use num_traits::One;

use super::choice::{effort, joint_effort};
use crate::number::{Base, Divisor};
use crate::rule::gcd;

/// Trial division stops here: a larger prime is no easier to test than the whole.
const LARGEST_TRIAL_FACTOR: u32 = 199;

/// `number = shared · rest`, where `rest` is coprime to another number and `shared` divides its `power`.
pub(super) struct Split {
    pub shared: BigInt,
    pub rest: BigInt,
    pub power: u32,
}

pub(super) fn split_by_primes_of(number: &BigInt, other: &BigInt) -> Split {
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

/// Pairwise coprime parts above 1, smallest first, whose product is the divisor.
///
/// One part takes the primes of the base, for the last digits. What is left stays whole beside it,
/// unless splitting that too is easier.
pub(super) fn coprime_parts(divisor: &Divisor, base: Base) -> Vec<Divisor> {
    let Split { shared, rest, .. } = split_by_primes_of(divisor.value(), &base.power(1));
    let mut parts = split_for_digit_sums(&rest, base);
    if !shared.is_one() {
        parts = whole_or_parts(rest, parts, base);
        parts.push(Divisor::unchecked(shared));
    }
    parts.sort();
    parts
}

/// Takes out what the digit sum and the alternating sum can test.
fn split_for_digit_sums(number: &BigInt, base: Base) -> Vec<Divisor> {
    let (mut parts, mut rest) = (Vec::new(), number.clone());
    for neighbour in [base.get() - 1, base.get() + 1] {
        let common = gcd(&rest, &neighbour.into());
        // A prime with a higher power in the divisor must stay in one piece.
        let part = split_by_primes_of(&common, &gcd(&(&rest / &common), &common)).rest;
        if !part.is_one() {
            rest /= &part;
            parts.push(Divisor::unchecked(part));
        }
    }
    let powers = small_prime_powers(&rest);
    parts.extend(if parts.is_empty() { powers } else { whole_or_parts(rest, powers, base) });
    parts
}

fn small_prime_powers(number: &BigInt) -> Vec<Divisor> {
    let (mut parts, mut rest) = (Vec::new(), number.clone());
    for trial in 2..=LARGEST_TRIAL_FACTOR {
        if rest < (trial * trial).into() {
            break;
        } else if &rest % trial == BigInt::ZERO {
            let split = split_by_primes_of(&rest, &trial.into());
            parts.push(Divisor::unchecked(split.shared));
            rest = split.rest;
        }
    }
    parts.extend((!rest.is_one()).then(|| Divisor::unchecked(rest)));
    parts
}

fn whole_or_parts(whole: BigInt, parts: Vec<Divisor>, base: Base) -> Vec<Divisor> {
    let whole = Divisor::unchecked(whole);
    if parts.len() > 1 && effort(&whole, base) < joint_effort(&parts, base) { vec![whole] } else { parts }
}
