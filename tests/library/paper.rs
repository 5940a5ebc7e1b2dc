use divrules::{BigInt, Pick, Radix, Rule};

use crate::setting;

fn digits(number: i64, t: i64) -> Vec<i64> {
    std::iter::successors(Some(number), |rest| (*rest >= t).then(|| rest / t)).map(|rest| rest % t).collect()
}

fn gdc(u: i64, w: i64, number: i64, t: i64) -> BigInt {
    Rule::new(u, w).gdc(&number.into(), &setting(1, t).1).unwrap()
}

#[test]
fn the_three_rules_for_17() {
    let (seventeen, decimal) = setting(17, 10);
    for (u, w, result) in [(3, 2, 1785), (-4, 3, -2346), (-1, 5, -561)] {
        assert!(Rule::new(u, w).is_sound(&seventeen, &decimal));
        assert_eq!(Rule::new(u, w).apply(&5916.into(), &decimal), result.into());
    }
}

#[test]
fn the_general_criterion_for_7() {
    assert_eq!(gdc(1, -2, 1_860_523, 10), 217.into());
}

#[test]
fn equal_factors_give_the_digit_sum_and_opposite_ones_the_alternating_sum() {
    for t in [8, 10] {
        for (number, w) in
            [17_223, 5, 1_860_523].into_iter().flat_map(|number| [1i64, 2, 3].map(|w| (number, w)))
        {
            let digits = digits(number, t);
            let scale = w.pow(digits.len() as u32 - 1);
            let alternating: i64 =
                digits.iter().zip([1, -1].iter().cycle()).map(|(digit, sign)| digit * sign).sum();
            // IV.1 to IV.3
            assert_eq!(gdc(w, w, number, t), (scale * digits.iter().sum::<i64>()).into());
            assert_eq!(gdc(-w, w, number, t), (scale * alternating).into());
            assert_eq!(Rule::new(w, w).multiple(&setting(1, t).1), ((t - 1) * w).into());
            assert_eq!(Rule::new(-w, w).multiple(&setting(1, t).1), ((t + 1) * w).into());
        }
    }
}

#[test]
fn equal_digits_give_a_geometric_sum() {
    // IV.4
    for (u, w) in [(1i64, -2i64), (3, 2), (-4, 3), (2, 7)] {
        for (digit, length) in [(1, 1), (7, 4), (9, 9)] {
            let number = digit * (10i64.pow(length) - 1) / 9;
            assert_eq!(gdc(u, w, number, 10), (digit * (u.pow(length) - w.pow(length)) / (u - w)).into());
        }
    }
}

#[test]
fn the_errata_of_the_text_hold() {
    assert_eq!(format!("{:o}", 17_223), "41507");
    let (divisor, decimal) = setting(81, 10);
    assert_eq!(Rule::new(9, 9).counterexample(&divisor, &decimal), Some(9.into()));
}

#[test]
fn well_known_rules() {
    let picked = |pick: Pick, n, digits| {
        pick.rule(&setting(n, 10).0, &Radix::new(10, digits).unwrap()).unwrap().unwrap().to_string()
    };
    assert_eq!([13, 37, 83, 87].map(|n| picked(Pick::Balanced, n, 1)), ["3B-b", "3B+4b", "3B-8b", "7B-8b"]);
    assert_eq!([7, 37].map(|n| picked(Pick::SmallestU, n, 3)), ["B-b", "B+b"]);
}
