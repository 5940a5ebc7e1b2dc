//! SplitMix64, fixed here because published sheets must not change with a dependency.

use num_bigint::BigInt;

use crate::number::Base;

pub struct Scramble(pub u64);

impl Scramble {
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// From 0 to `bound − 1`; `bound` is positive.
    pub fn below(&mut self, bound: &BigInt) -> BigInt {
        (0..bound.bits() / 64 + 2).fold(BigInt::ZERO, |number, _| (number << 64) + self.next()) % bound
    }

    pub fn index(&mut self, length: usize) -> usize {
        (self.next() % length.max(1) as u64) as usize
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.index(last + 1));
        }
    }

    /// A number of `length` digits. None is zero, except in binary, which would have only one such number.
    pub fn numeral(&mut self, length: u32, base: Base) -> BigInt {
        (0..length).fold(BigInt::ZERO, |number, place| {
            let digit = match base.get() {
                2 => u64::from(place == 0 || !self.next().is_multiple_of(3)),
                base => self.next() % (base - 1) + 1,
            };
            number * base.get() + digit
        })
    }
}
