//! The base that numbers are written in, and the power of it that a rule trims.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::Serialize;

use crate::error::{Error, Result};
use crate::limits::{MAX_BASE, MAX_TRIMMED_DIGITS};

/// A base from 2 to 2^32.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Base(u64);

impl Base {
    pub const DECIMAL: Base = Base(10);

    pub fn new(base: u64) -> Result<Self> {
        match base {
            0 | 1 => Err(Error::Input(format!(
                "there is no base {base}: a base needs at least two digits, so choose one from 2 to 2^32"
            ))),
            2..=MAX_BASE => Ok(Base(base)),
            _ => Err(Error::Limit("a base is limited to 2^32 (4294967296); choose a smaller one".into())),
        }
    }

    pub fn from_big(base: &BigInt) -> Result<Self> {
        if *base < BigInt::ZERO {
            return Err(Error::Input("a base cannot be negative: choose one from 2 to 2^32".into()));
        }
        Self::new(base.to_u64().unwrap_or(u64::MAX))
    }

    pub fn get(self) -> u64 {
        self.0
    }

    pub fn power(self, exponent: u32) -> BigInt {
        BigInt::from(self.0).pow(exponent)
    }

    /// The radix of blocks of this many digits, for counts that need no checking.
    pub fn blocks(self, digits: u32) -> Radix {
        let value = self.power(digits);
        Radix { base: self, digits, word: value.to_i64(), value }
    }

    /// Whether each digit is one character, `0-9A-Z`. Larger bases join decimal digits by colons.
    pub fn has_letters(self) -> bool {
        self.0 <= 36
    }
}

/// Where a number is split: `A = t·B + b`, with `t = base^digits`.
///
/// Trimming several digits at once is the same problem in a larger base, so rules depend on `t` alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Radix {
    base: Base,
    digits: u32,
    value: BigInt,
    word: Option<i64>,
}

impl Radix {
    /// The split that takes the last `digits` digits (1 to 64) in `base` (2 to 2^32).
    pub fn new(base: u64, digits: u32) -> Result<Self> {
        Ok(Base::new(base)?.blocks(Self::check_digits(digits)?))
    }

    pub(crate) fn check_digits(digits: u32) -> Result<u32> {
        if !(1..=MAX_TRIMMED_DIGITS).contains(&digits) {
            return Err(Error::Limit(format!(
                "the digits trimmed at a time are limited to 1 to {MAX_TRIMMED_DIGITS}; choose a count in that range"
            )));
        }
        Ok(digits)
    }

    /// `t`, the base raised to the number of digits.
    pub fn value(&self) -> &BigInt {
        &self.value
    }

    pub(crate) fn base(&self) -> Base {
        self.base
    }

    pub(crate) fn digits(&self) -> u32 {
        self.digits
    }

    pub(crate) fn word(&self) -> Option<i64> {
        self.word
    }
}
