//! A divisor within the limits.

use std::sync::LazyLock;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::error::{Error, Result};
use crate::limits::MAX_DIVISOR_DIGITS;

static TOO_LARGE: LazyLock<BigInt> = LazyLock::new(|| BigInt::from(10).pow(MAX_DIVISOR_DIGITS));

/// A positive whole number of at most 1,000 decimal digits.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Divisor(BigInt);

impl Divisor {
    /// Checks that `value` is positive and within the limit.
    pub fn new(value: impl Into<BigInt>) -> Result<Self> {
        let value = value.into();
        if value.is_zero() {
            Err(Error::Input("0 cannot be a divisor: divisors start at 1".into()))
        } else if value.is_negative() {
            Err(Error::Input(
                "a divisor cannot be negative: leave out the sign, which changes no rule".into(),
            ))
        } else if value >= *TOO_LARGE {
            Err(Self::too_large())
        } else {
            Ok(Divisor(value))
        }
    }

    /// The divisor as a number.
    pub fn value(&self) -> &BigInt {
        &self.0
    }

    /// For a factor of a divisor, or a member of a list whose ends were checked.
    pub(crate) fn unchecked(value: BigInt) -> Self {
        debug_assert!(value.is_positive());
        Divisor(value)
    }

    pub(crate) fn divides(&self, number: &BigInt) -> bool {
        number.is_multiple_of(&self.0)
    }

    pub(crate) fn too_large() -> Error {
        Error::Limit("a divisor is limited to 1,000 decimal digits; choose a smaller one".into())
    }
}
