//! Ways to finish a test of the last digits, when those are still hard to divide.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::kind::{Method, Test};
use crate::number::Divisor;

/// Twice is no quicker than the times table, and nobody halves a number dozens of times.
const HALVINGS: std::ops::RangeInclusive<u64> = 3..=20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shortcut {
    /// Take the last `digits`, and add `add` if the digit before them is odd.
    OddEven { digits: u32, add: BigInt },
    /// Halve the last digits; each half must be whole.
    Halving { times: u32 },
    /// Check for the zeros, drop them, and test for `divisor`.
    DropZeros { zeros: u32, divisor: Divisor },
}

/// The shortcuts that hold, the most thorough last. A short list of endings needs none.
pub fn shortcuts(test: &Test) -> Vec<Shortcut> {
    let Method::LastDigits { digits } = test.method else { return Vec::new() };
    let (n, base) = (test.divisor.value(), test.base);
    let mut shortcuts = Vec::new();
    if digits < 2 || !test.endings().is_empty() || test.modulus().is_none() {
        return shortcuts;
    }
    if base.get().is_even() && n.is_even() && base.power(digits - 1) % n == n / 2 {
        shortcuts.push(Shortcut::OddEven { digits: digits - 1, add: n / 2 });
    }
    if n.magnitude().count_ones() == 1 && HALVINGS.contains(&(n.bits() - 1)) {
        shortcuts.push(Shortcut::Halving { times: n.bits() as u32 - 1 });
    }
    let (mut zeros, mut rest) = (0, n.clone());
    while (&rest % base.get()).is_zero() {
        (zeros, rest) = (zeros + 1, rest / base.get());
    }
    if zeros > 0 && !rest.is_one() {
        shortcuts.push(Shortcut::DropZeros { zeros, divisor: Divisor::unchecked(rest) });
    }
    shortcuts
}
