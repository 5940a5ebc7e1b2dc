//! Shared settings and generators for the unit tests.

use num_bigint::{BigInt, Sign};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(14_015_486),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Numbers from 0 up to this many bytes.
pub fn big(bytes: usize) -> impl Strategy<Value = BigInt> {
    prop::collection::vec(any::<u8>(), 0..=bytes).prop_map(|bytes| BigInt::from_bytes_le(Sign::Plus, &bytes))
}
