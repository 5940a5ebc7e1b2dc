use divrules::{BigInt, Divisor, Pick, Radix};
use num_bigint::Sign;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;

use crate::seeded;

fn big(bytes: usize) -> impl Strategy<Value = BigInt> {
    prop::collection::vec(any::<u8>(), 1..=bytes)
        .prop_map(|bytes| BigInt::from_bytes_le(Sign::Plus, &bytes) + 1)
}

fn near_a_word_edge() -> impl Strategy<Value = BigInt> {
    let edges = prop::sample::select(vec![29u32, 53, 57, 58, 60, 61, 63, 64, 127, 128]);
    (edges, -50..50).prop_map(|(bits, offset)| (BigInt::one() << bits) + offset)
}

fn radix() -> impl Strategy<Value = Radix> {
    let base = prop_oneof![2..=36u64, 37..=1u64 << 32, Just(1 << 32)];
    (base, prop_oneof![4 => Just(1), 1 => 1..=64u32])
        .prop_map(|(base, digits)| Radix::new(base, digits).unwrap())
}

fn agrees_with_remainder(pick: Pick, n: BigInt, radix: &Radix, quotient: &BigInt, offset: &BigInt) {
    let t = radix.value();
    let Some(rule) = pick.rule(&Divisor::new(n.clone()).unwrap(), radix).unwrap() else {
        assert!(n.is_multiple_of(t) && n > *t);
        return;
    };
    assert!(!rule.u().is_negative() && rule.u() < t && !rule.w().is_zero());
    assert!((rule.w() * t - rule.u()).is_multiple_of(&n) && rule.w().gcd(&n).is_one());
    for number in [&n * quotient, &n * quotient + offset, -(&n * quotient) - offset] {
        let remainder = number.mod_floor(&n);
        for step in rule.steps(&number, radix) {
            assert_eq!(step.is_multiple_of(&n), remainder.is_zero());
        }
        assert_eq!(rule.remainder(&number, &Divisor::new(n.clone()).unwrap(), radix), Some(remainder));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn huge_divisors(n in big(100), radix in radix(), quotient in big(30), offset in big(100)) {
        agrees_with_remainder(Pick::SmallestU, n, &radix, &quotient, &offset);
    }

    #[test]
    fn divisors_at_the_edges_of_machine_words(n in near_a_word_edge(), radix in radix(), quotient in near_a_word_edge(), offset in big(8)) {
        agrees_with_remainder(Pick::SmallestU, n, &radix, &quotient, &offset);
    }

    #[test]
    fn balanced_picks(n in prop_oneof![big(40), near_a_word_edge()], base in 2..=300u64, quotient in big(20), offset in big(8)) {
        agrees_with_remainder(Pick::Balanced, n, &Radix::new(base, 1).unwrap(), &quotient, &offset);
    }
}

#[test]
fn the_longest_divisor_has_a_rule_and_a_longer_one_is_refused() {
    let limit = BigInt::from(10).pow(1000);
    let rule = Pick::SmallestU
        .rule(&Divisor::new(&limit - 1).unwrap(), &Radix::new(10, 1).unwrap())
        .unwrap()
        .unwrap();
    assert_eq!((rule.u(), rule.w()), (&BigInt::one(), &(&limit / 10)));
    assert!(Divisor::new(limit).is_err());
}
