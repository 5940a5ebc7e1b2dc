//! The base that numbers are written in, and the power of it that a rule trims.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};
use serde::{Serialize, Serializer};

use super::Alphabet;

use crate::error::{Error, Result};
use crate::limits::{MAX_BASE, MAX_TRIMMED_DIGITS};

const NAMES: [(&str, u64); 9] = [
    ("binary", 2),
    ("seximal", 6),
    ("senary", 6),
    ("octal", 8),
    ("decimal", 10),
    ("dozenal", 12),
    ("duodecimal", 12),
    ("hex", 16),
    ("hexadecimal", 16),
];

/// A base from 2 to 2^32, and how its digits are written. Bases are equal whatever their digits.
#[derive(Clone, Copy, Debug)]
pub struct Base(u64, Option<Alphabet>);

impl PartialEq for Base {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Base {}

impl Serialize for Base {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_u64(self.0)
    }
}

impl Base {
    pub const DECIMAL: Base = Base(10, None);

    pub fn new(base: u64) -> Result<Self> {
        match base {
            0 | 1 => Err(Error::Input(format!(
                "there is no base {base}: a base needs at least two digits, so choose one from 2 to 2^32"
            ))),
            2..=MAX_BASE => Ok(Base(base, None)),
            _ => Err(Error::Limit("a base is limited to 2^32 (4294967296); choose a smaller one".into())),
        }
    }

    pub fn from_big(base: &BigInt) -> Result<Self> {
        if *base < BigInt::ZERO {
            return Err(Error::Input("a base cannot be negative: choose one from 2 to 2^32".into()));
        }
        Self::new(base.to_u64().unwrap_or(u64::MAX))
    }

    /// The base that a word such as `octal` names.
    pub fn named(word: &str) -> Option<u64> {
        NAMES.iter().find(|(name, _)| word.eq_ignore_ascii_case(name)).map(|(_, base)| *base)
    }

    pub fn names() -> String {
        NAMES.map(|(name, _)| name).join(", ")
    }

    pub fn with_alphabet(self, alphabet: Option<Alphabet>) -> Result<Self> {
        match alphabet.filter(|_| self.0 > 10) {
            Some(short) if (short.letters().len() as u64) < self.0 - 10 => Err(Error::Input(format!(
                "base {} has {} digits from ten upward, and the alphabet gives {}",
                self.0,
                self.0 - 10,
                short.letters().len()
            ))),
            alphabet => Ok(Base(self.0, alphabet)),
        }
    }

    /// Every digit in order, where the user chose them.
    pub fn own_digits(self) -> Option<String> {
        self.1.map(|_| (0..self.0).map(|digit| self.letter(digit)).collect())
    }

    /// For a base with letters.
    #[inline]
    pub fn letter(self, digit: u64) -> char {
        match self.1 {
            Some(alphabet) if digit >= 10 => alphabet.letters()[digit as usize - 10],
            _ => char::from(b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[digit as usize]),
        }
    }

    /// The usual letters are read beside an alphabet, unless it gives one of them another value.
    #[inline]
    pub fn digit(self, c: char) -> Option<u32> {
        let usual = |c: char| c.to_digit(self.0.min(36) as u32);
        let dozenal = || match c {
            'X' | 'x' | 'T' | 't' | '↊' if self.0 == 12 => Some(10),
            'E' | 'e' | '↋' if self.0 == 12 => Some(11),
            _ => None,
        };
        let Some(alphabet) = self.1.filter(|_| !c.is_ascii_digit()) else { return usual(c).or_else(dozenal) };
        let agrees = || {
            (10..)
                .zip(alphabet.letters())
                .all(|(value, letter)| usual(*letter).is_none_or(|usual| usual == value))
        };
        let own = alphabet.value(c).filter(|digit| u64::from(*digit) < self.0);
        own.or_else(dozenal).or_else(|| usual(c).filter(|_| agrees()))
    }

    pub fn get(self) -> u64 {
        self.0
    }

    pub fn power(self, exponent: u32) -> BigInt {
        self.get().checked_pow(exponent).map_or_else(|| BigInt::from(self.0).pow(exponent), BigInt::from)
    }

    pub(crate) fn is_coprime_to(self, number: &BigInt) -> bool {
        (number % self.get()).gcd(&self.get().into()).is_one()
    }

    /// The radix of blocks of this many digits, for counts that need no checking.
    pub fn blocks(self, digits: u32) -> Radix {
        let value = self.power(digits);
        Radix { base: self, digits, word: value.to_i64(), value }
    }

    /// Whether each digit is one character. Larger bases join decimal digits by colons.
    pub fn has_letters(self) -> bool {
        self.0 <= 36 || self.1.is_some()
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
