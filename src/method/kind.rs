//! The classical ways to test by hand, and the arithmetic that each asks for.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::easiest_method;
use crate::number::{Base, Divisor, Radix, digits};
use crate::rule::{Rule, Term};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Method {
    /// `n` divides `t^digits`.
    LastDigits { digits: u32 },
    /// `n` divides `t^digits − 1`.
    BlockSum { digits: u32 },
    /// `n` divides `t^digits + 1`.
    AlternatingSum { digits: u32 },
    /// Pairwise coprime parts whose product is `n`. None of them leads with factors itself.
    Factors { parts: Vec<Divisor> },
    /// A sound rule for blocks of `digits`.
    Trim { digits: u32, rule: Rule },
    /// `t^i mod n` nearest zero, from the last digit on: first `lead`, then `cycle` for ever.
    Weights { lead: Vec<BigInt>, cycle: Vec<BigInt> },
}

/// One line of arithmetic: the digits of `from` give `terms`, which add up to `result`.
#[derive(Clone, Debug)]
pub struct Step {
    pub from: BigInt,
    pub terms: Vec<Term>,
    pub result: BigInt,
}

/// A method carried out on one number.
#[derive(Clone, Debug)]
pub struct Working {
    pub divisor: Divisor,
    pub method: Method,
    pub number: BigInt,
    pub steps: Vec<Step>,
    /// For [`Method::Factors`], the test of each part.
    pub parts: Vec<Working>,
}

impl Step {
    fn new(from: &BigInt, terms: Vec<Term>) -> Self {
        let result = terms.iter().map(|term| &term.factor * &term.value).sum();
        Step { from: from.abs(), terms, result }
    }

    pub fn trim(rule: &Rule, from: &BigInt, radix: &Radix) -> Self {
        let (rest, last) = from.abs().div_rem(radix.value());
        let mut terms =
            vec![Term { factor: rule.u.clone(), value: rest }, Term { factor: rule.w.clone(), value: last }];
        terms.retain(|term| !term.factor.is_zero());
        Step::new(from, terms)
    }
}

impl Method {
    /// Applies the method, and repeats it while that helps and the number is not yet familiar.
    pub fn work(&self, number: &BigInt, divisor: &Divisor, base: Base) -> Working {
        let (mut steps, mut parts) = (Vec::<Step>::new(), Vec::new());
        match self {
            Method::Factors { parts: divisors } => {
                parts.extend(divisors.iter().map(|part| easiest_method(part, base).work(number, part, base)));
            }
            Method::LastDigits { .. } | Method::Weights { .. } => steps.push(self.step(number, base)),
            _ => loop {
                let from = steps.last().map_or(number, |step| &step.result);
                let step = self.step(from, base);
                if (!steps.is_empty() && is_familiar(from, divisor, base)) || step.result.abs() >= step.from {
                    break;
                }
                steps.push(step);
            },
        }
        Working { divisor: divisor.clone(), method: self.clone(), number: number.clone(), steps, parts }
    }

    fn step(&self, from: &BigInt, base: Base) -> Step {
        let blocks = |length: u32| digits::split(from, &base.power(length)).into_iter();
        let term = |(value, factor): (BigInt, &BigInt)| Term { factor: factor.clone(), value };
        let (plus, minus) = (BigInt::one(), -BigInt::one());
        let terms = match self {
            Method::Trim { digits, rule } => return Step::trim(rule, from, &base.blocks(*digits)),
            Method::LastDigits { digits } => vec![term((from.abs() % base.power(*digits), &plus))],
            Method::BlockSum { digits } => blocks(*digits).rev().map(|block| term((block, &plus))).collect(),
            Method::AlternatingSum { digits } => {
                blocks(*digits).zip([&plus, &minus].into_iter().cycle()).map(term).collect()
            }
            Method::Weights { lead, cycle } => (blocks(1).zip(lead.iter().chain(cycle.iter().cycle())))
                .filter(|(_, weight)| !weight.is_zero())
                .map(term)
                .collect(),
            Method::Factors { .. } => vec![term((from.abs(), &plus))],
        };
        Step::new(from, terms)
    }
}

impl Working {
    /// The number that the reader is left to judge.
    pub fn end(&self) -> &BigInt {
        self.steps.last().map_or(&self.number, |step| &step.result)
    }

    pub fn passes(&self) -> bool {
        match self.method {
            Method::Factors { .. } => self.parts.iter().all(Working::passes),
            _ => self.divisor.divides(self.end()),
        }
    }
}

/// Within the times table for a one-digit divisor, and the first few multiples of a longer one.
pub(super) fn is_familiar(number: &BigInt, divisor: &Divisor, base: Base) -> bool {
    let n = divisor.value();
    let multiples = if *n < base.get().into() { 9 } else { 4 };
    number.abs() <= n * base.get().min(multiples)
}
