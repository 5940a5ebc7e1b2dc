//! Claims to judge, made from a divisor's true method and from the ways that people get it wrong.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::kinds::Question;
use crate::method::claim::{Claim, Condition};
use crate::method::kind::{Method, Test};
use crate::method::mistake::mistakes;
use crate::number::Divisor;
use crate::rule::Rule;

/// A counterexample that takes longer to find is none that a pupil would.
const MOST_TRIALS: u32 = 2_000;

/// Every claim for the divisor, the most telling first.
pub fn claims(test: &Test) -> Vec<Question> {
    let (n, base) = (test.divisor.value(), test.base);
    let divisible = |number: &BigInt| Condition::Divisible(Divisor::unchecked(number.clone()));
    let passes = |method| vec![Condition::Passes(Test::new(method, &test.divisor, base))];
    let factors: Vec<BigInt> =
        (2..=30).map(BigInt::from).filter(|factor| factor < n && n.is_multiple_of(factor)).collect();
    let mut all: Vec<Vec<Condition>> = factors
        .iter()
        .filter(|factor| *factor * *factor < *n)
        .map(|factor| vec![divisible(factor), divisible(&(n / factor))])
        .collect();
    all.push(match (test.endings(), test.method.digits()) {
        (among, Some(digits)) if !among.is_empty() => vec![Condition::Digits { place: 0, digits, among }],
        _ => Claim::of(test).conditions,
    });
    all.extend(mistakes(test).into_iter().map(|mistake| vec![Condition::Passes(mistake)]));
    if let Method::Trim { digits, rule } = &test.method {
        all.push(passes(Method::Trim { digits: *digits, rule: Rule::new(rule.u().clone(), -rule.w()) }));
    }
    all.extend(factors.iter().rev().take(2).chain(&[n * 2, n * 3]).map(|other| vec![divisible(other)]));
    all.extend([passes(Method::LastDigits { digits: 2 }), passes(Method::AlternatingSum { digits: 1 })]);
    let mut questions: Vec<Question> = Vec::new();
    for (_, conditions) in
        all.iter().enumerate().filter(|(index, conditions)| !all[..*index].contains(conditions))
    {
        questions.extend(question(Claim { conditions: conditions.clone(), base }, test));
    }
    questions
}

/// A claim is asked only if it is proved, or has a counterexample.
fn question(claim: Claim, test: &Test) -> Option<Question> {
    let modulus = claim.modulus();
    let counterexample = if modulus.as_ref().is_some_and(|modulus| test.divisor.divides(modulus)) {
        None
    } else {
        // A number of one digit would show too little.
        let first = BigInt::from(test.base.get()) + BigInt::one();
        let made = claim.conditions.iter().filter_map(|condition| match condition {
            Condition::Passes(own @ Test { method: Method::Trim { rule, .. }, .. }) => {
                Some((-rule.w()).mod_floor(own.divisor.value()).abs() * own.block() + rule.u())
            }
            Condition::Passes(own) => Some(own.block()),
            _ => None,
        });
        let mut suspects =
            modulus.into_iter().chain((0..MOST_TRIALS).map(|count| &first + count)).chain(made);
        Some(suspects.find(|number| claim.accepts(number) && !test.divisor.divides(number))?)
    };
    Some(Question::TrueFalse { claim, counterexample, test: test.clone() })
}
