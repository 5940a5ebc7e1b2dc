//! Numbers to digits and back, in any radix.
//!
//! Both directions halve the problem, so that long numbers gain from fast multiplication.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Below this many digits the plain loops are faster than halving.
const SHORT: usize = 32;

/// The digits of `|number|`, last digit first. Zero has one digit.
pub fn split(number: &BigInt, radix: &BigInt) -> Vec<BigInt> {
    let most = number.bits() / (radix.bits() - 1) + 1;
    let mut digits = Vec::new();
    push_digits(number.abs(), radix, most as usize, &mut digits);
    while digits.len() > 1 && digits.last().is_some_and(Zero::is_zero) {
        digits.pop();
    }
    digits
}

fn push_digits(mut number: BigInt, radix: &BigInt, count: usize, digits: &mut Vec<BigInt>) {
    if count <= SHORT {
        for _ in 0..count {
            let (rest, digit) = number.div_rem(radix);
            digits.push(digit);
            number = rest;
        }
    } else {
        let half = count / 2;
        let (high, low) = number.div_rem(&power(radix, half));
        push_digits(low, radix, half, digits);
        push_digits(high, radix, count - half, digits);
    }
}

/// `Σ up^k · down^(m−k) · digits[k]`, for digits given last first.
///
/// With `up` the radix and `down` one, this is the number that the digits spell.
pub fn weigh<D: Clone + Into<BigInt>>(digits: &[D], up: &BigInt, down: &BigInt) -> BigInt {
    if digits.len() <= SHORT {
        let (mut sum, mut weight) = (BigInt::ZERO, BigInt::one());
        for digit in digits.iter().rev() {
            sum = sum * up + digit.clone().into() * &weight;
            weight *= down;
        }
        return sum;
    }
    let (low, high) = digits.split_at(digits.len() / 2);
    weigh(low, up, down) * power(down, high.len()) + weigh(high, up, down) * power(up, low.len())
}

/// The number that the digits spell, given last first.
pub fn join(digits: &[u32], base: u64) -> BigInt {
    weigh(digits, &BigInt::from(base), &BigInt::one())
}

fn power(base: &BigInt, exponent: usize) -> BigInt {
    num_traits::Pow::pow(base, exponent)
}
