//! Which methods to offer for a divisor, in the order that people learn them.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Method;
use super::parts::{coprime_parts, split_by_primes_of};
use crate::number::{Base, Divisor};
use crate::rule::{Pick, Rule};

const MOST_METHODS: usize = 3;
/// More weights than this are harder to remember than the division is to do.
const MOST_WEIGHTS: usize = 6;
/// The largest factor that a reader multiplies by without thought.
const EASY_FACTOR: u8 = 9;

pub fn easiest_method(divisor: &Divisor, base: Base) -> Method {
    digit_method(divisor, base).unwrap_or_else(|| {
        let parts = coprime_parts(divisor, base);
        match trim(divisor, base, 1) {
            Some(rule)
                if rule.u.is_one()
                    && (parts.len() < 2 || effort(divisor, base) < joint_effort(&parts, base)) =>
            {
                Method::Trim { digits: 1, rule }
            }
            // Any other divisor has primes both in and outside the base, so it has two parts.
            _ => Method::Factors { parts },
        }
    })
}

/// The easiest method, then up to two more that help in some other way.
pub fn methods(divisor: &Divisor, base: Base) -> Vec<Method> {
    let lead = easiest_method(divisor, base);
    let more = match &lead {
        Method::LastDigits { digits: 3.. } => {
            vec![weights(divisor, base).filter(|weights| simplifies_ending(weights, base))]
        }
        Method::AlternatingSum { .. } => vec![short_blocks(divisor, base)],
        Method::Factors { .. } => vec![easy_trim(divisor, base), short_blocks(divisor, base)],
        Method::Trim { rule, .. } => vec![
            easy_factors(divisor, base),
            if is_easy(&rule.w) {
                None
            } else {
                easy_trim(divisor, base).or_else(|| easy_carry(divisor, base))
            },
            short_blocks(divisor, base),
            weights(divisor, base),
        ],
        _ => Vec::new(),
    };
    [lead].into_iter().chain(more.into_iter().flatten()).take(MOST_METHODS).collect()
}

/// Last digits, the digit sum or the alternating digit sum: the methods with no multiplying.
fn digit_method(divisor: &Divisor, base: Base) -> Option<Method> {
    let split = split_by_primes_of(divisor.value(), &base.power(1));
    if split.rest.is_one() {
        return Some(Method::LastDigits { digits: split.power.max(1) });
    }
    block_method(divisor, base, 1)
}

fn block_method(divisor: &Divisor, base: Base, digits: u32) -> Option<Method> {
    let block = base.power(digits);
    if divisor.divides(&(&block - 1)) {
        Some(Method::BlockSum { digits })
    } else {
        divisor.divides(&(block + 1)).then_some(Method::AlternatingSum { digits })
    }
}

/// A block is short if it stays below 10,000, up to six digits in the small bases.
fn short_blocks(divisor: &Divisor, base: Base) -> Option<Method> {
    (2..=6)
        .take_while(|digits| base.power(*digits) <= 10_000.into() && (*digits <= 3 || base.get() < 10))
        .find_map(|digits| block_method(divisor, base, digits))
}

fn trim(divisor: &Divisor, base: Base, digits: u32) -> Option<Rule> {
    Pick::SmallestU.checked_rule(divisor, &base.blocks(digits))
}

/// Trimming up to three digits with a small factor. With a factor of one, blocks do it better.
fn easy_trim(divisor: &Divisor, base: Base) -> Option<Method> {
    (1..=3).find_map(|digits| {
        let rule = trim(divisor, base, digits)?;
        (rule.u.is_one() && is_easy(&rule.w) && !rule.w.abs().is_one())
            .then_some(Method::Trim { digits, rule })
    })
}

/// Where a power of the base leaves a small remainder, that is the factor of the rest: `3B+b` for 97.
fn easy_carry(divisor: &Divisor, base: Base) -> Option<Method> {
    (2..=3).find_map(|digits| {
        let u = nearest_zero(&base.power(digits), divisor.value());
        let helps = is_easy(&u) && !u.abs().is_one() && u.abs() < base.power(digits);
        helps.then(|| Method::Trim { digits, rule: Rule::new(u, 1).normalized() })
    })
}

/// The number nearest zero, positive on a tie, that leaves the same remainder.
fn nearest_zero(number: &BigInt, n: &BigInt) -> BigInt {
    let residue = number.mod_floor(n);
    if &residue * 2 > *n { residue - n } else { residue }
}

/// Parts help beside trimming if they are small enough to be known already.
fn easy_factors(divisor: &Divisor, base: Base) -> Option<Method> {
    let parts = coprime_parts(divisor, base);
    (parts.len() == 2 && parts.iter().all(|part| effort(part, base) <= EASY_TRIM_EFFORT))
        .then_some(Method::Factors { parts })
}

/// Pascal's weights, if they repeat soon. The search stops early, so its cost does not grow with `n`.
fn weights(divisor: &Divisor, base: Base) -> Option<Method> {
    let n = divisor.value();
    let mut lead: Vec<BigInt> = Vec::new();
    while lead.len() <= MOST_WEIGHTS {
        let weight = nearest_zero(&lead.last().map_or_else(BigInt::one, |last| last * base.get()), n);
        if let Some(start) = lead.iter().position(|seen| *seen == weight) {
            let cycle = lead.split_off(start);
            return Some(Method::Weights { lead, cycle });
        }
        lead.push(weight);
    }
    None
}

/// Weights that only spell out the last digits again (1, 2, 4 in binary) are no help.
fn simplifies_ending(method: &Method, base: Base) -> bool {
    matches!(method, Method::Weights { lead, .. } if lead.iter().all(is_easy) && !lead.contains(&base.power(1)))
}

fn is_easy(factor: &BigInt) -> bool {
    factor.abs() <= EASY_FACTOR.into()
}

const EASY_TRIM_EFFORT: u64 = 4;

/// A rough cost of testing a divisor whole. Only comparisons between these numbers mean anything.
pub(super) fn effort(divisor: &Divisor, base: Base) -> u64 {
    match digit_method(divisor, base) {
        Some(Method::LastDigits { .. }) => return 1,
        Some(Method::BlockSum { .. }) => return 2,
        Some(_) => return 3,
        None => {}
    }
    let mut factor = trim(divisor, base, 1).map_or_else(|| divisor.value().clone(), |rule| rule.w.abs());
    // Multiplying by 100 is only writing zeros.
    let mut zeros_effort = 0;
    while !is_easy(&factor) && !factor.is_zero() && factor.is_multiple_of(&base.power(1)) {
        factor /= base.get();
        zeros_effort = 2;
    }
    EASY_TRIM_EFFORT + zeros_effort + if is_easy(&factor) { 0 } else { factor.bits() }
}

/// The cost of testing each part, and a little for keeping track of them.
pub(super) fn joint_effort(parts: &[Divisor], base: Base) -> u64 {
    parts.iter().map(|part| effort(part, base) + 1).sum::<u64>().saturating_sub(1)
}
