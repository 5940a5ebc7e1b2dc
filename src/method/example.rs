//! Finding numbers that teach a method: a few steps, no negative results, a familiar end.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::kind::is_familiar;
use super::{Method, Working};
use crate::number::{Base, Divisor, digits};

const ATTEMPTS: u64 = 48;
/// Nobody follows an example for a divisor beyond a machine word, so little is spent on it.
const ATTEMPTS_FOR_HUGE: u64 = 2;

/// The best of a fixed series of candidates that pass, or fail. Nothing fails the test for 1.
pub fn example(method: &Method, divisor: &Divisor, base: Base, passes: bool) -> Option<Working> {
    let n = divisor.value();
    if !passes && n.is_one() {
        return None;
    }
    let seed = (n % u64::MAX).to_u64().unwrap_or_default() ^ (base.get() << 32) ^ (u64::from(passes) << 31);
    let mut scramble = Scramble(seed);
    let length = example_length(method, n, base);
    let mut best: Option<(u64, Working)> = None;
    for attempt in 0..if n.bits() > 64 { ATTEMPTS_FOR_HUGE } else { ATTEMPTS } {
        let mut digits: Vec<u32> = (0..length + attempt as usize % 2).map(|_| scramble.digit(base)).collect();
        if let Some(first) = digits.last_mut() {
            *first = (*first).max(1);
        }
        let mut number = digits::join(&digits, base.get()).next_multiple_of(n);
        if !passes {
            number += near_miss(method, n, &mut scramble);
        }
        let working = method.work(&number, divisor, base);
        let flaws = flaws(&working, base, true) + dullness(&number, base);
        if flaws == 0 {
            return Some(working);
        } else if best.as_ref().is_none_or(|(fewest, _)| flaws < *fewest) {
            best = Some((flaws, working));
        }
    }
    best.map(|(_, working)| working)
}

/// Long enough that the method has something to do.
fn example_length(method: &Method, n: &BigInt, base: Base) -> usize {
    let divisor_length = digits::split(n, &base.power(1)).len();
    let needed = match method {
        Method::LastDigits { digits } => *digits as usize + 2,
        Method::BlockSum { digits } | Method::AlternatingSum { digits } => (2 * *digits as usize + 1).max(4),
        Method::Trim { digits, .. } => divisor_length + 2 * *digits as usize,
        Method::Weights { lead, .. } => (lead.len() + 1).max(4),
        Method::Factors { .. } => 3,
    };
    needed.max(divisor_length + 1)
}

/// A remainder that makes a number look like a multiple: it passes all parts but one, or is even.
fn near_miss(method: &Method, n: &BigInt, scramble: &mut Scramble) -> BigInt {
    match method {
        Method::Factors { parts } => parts.last().map_or_else(BigInt::one, |part| n / part.value()),
        Method::LastDigits { .. } if n.is_even() => n / 2,
        _ => BigInt::from(scramble.next()) % (n - 1) + 1,
    }
}

fn flaws(working: &Working, base: Base, alone: bool) -> u64 {
    let Working { method, steps, divisor, parts, .. } = working;
    let end = working.end();
    let own = match method {
        Method::Factors { .. } => return parts.iter().map(|part| flaws(part, base, false)).sum(),
        Method::LastDigits { digits } => {
            // An ending such as 08 hides how many digits count, and a large one is hard to judge.
            let shortest = base.power(digits - 1);
            let is_hard = *end > divisor.value() * 12 && *end > &shortest * 2;
            return u64::from(*end < shortest && alone)
                + u64::from(is_hard)
                + 4 * u64::from(*end == working.number);
        }
        Method::Trim { .. } if alone => steps.len().abs_diff(2),
        _ => steps.len().saturating_sub(if alone { 1 } else { 2 }),
    };
    let negatives = steps.iter().filter(|step| step.result.is_negative()).count();
    let idle = steps.iter().filter(|step| step.terms.iter().any(|term| term.value.is_zero())).count();
    let idle = if base.get() > 3 { idle } else { 0 };
    (own + 3 * negatives + idle) as u64
        + 8 * u64::from(steps.is_empty())
        + 4 * u64::from(!is_familiar(end, divisor, base))
        + u64::from(end.is_zero())
}

/// Equal neighbours make it unclear which digit a line of arithmetic speaks of.
fn dullness(number: &BigInt, base: Base) -> u64 {
    let digits = digits::split(number, &base.power(1));
    let repeats = digits.windows(2).any(|pair| pair[0] == pair[1] && !pair[0].is_zero());
    u64::from(repeats && base.get() >= 8 && digits.len() <= 8)
}

/// SplitMix64, fixed here because published sheets must not change with a dependency.
struct Scramble(u64);

impl Scramble {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// Never zero, except in binary, where ones alone would give every attempt the same number.
    fn digit(&mut self, base: Base) -> u32 {
        match base.get() {
            2 => u32::from(!self.next().is_multiple_of(3)),
            base => (self.next() % (base - 1) + 1) as u32,
        }
    }
}
