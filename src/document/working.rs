//! Worked arithmetic, written out in the reader's base.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use crate::method::{Method, Step, Working};
use crate::number::{Base, Divisor, Int, Radix, numeral};
use crate::rule::{Rule, Term};

/// A number as a value, and as a numeral in the document's base.
#[derive(Serialize)]
pub struct Number {
    value: Int,
    numeral: String,
}

impl Number {
    pub fn new(value: &BigInt, base: Base) -> Self {
        Number { value: value.into(), numeral: numeral::write(value, base) }
    }
}

#[derive(Serialize)]
pub struct StepView {
    from: String,
    work: String,
    result: Number,
    negative: bool,
}

impl StepView {
    pub fn new(step: &Step, base: Base) -> Self {
        StepView {
            from: numeral::write(&step.from, base),
            work: write_sum(&step.terms, base, " × "),
            result: Number::new(&step.result, base),
            negative: step.result.is_negative(),
        }
    }
}

/// `number = quotient × n + remainder`, with the remainder from 0 to `n − 1`.
#[derive(Serialize)]
pub struct Division {
    number: Number,
    n: String,
    quotient: Number,
    remainder: Number,
}

impl Division {
    pub fn new(number: &BigInt, divisor: &Divisor, base: Base) -> Self {
        let (quotient, remainder) = number.div_mod_floor(divisor.value());
        Division {
            number: Number::new(number, base),
            n: numeral::write(divisor.value(), base),
            quotient: Number::new(&quotient, base),
            remainder: Number::new(&remainder, base),
        }
    }
}

#[derive(Serialize)]
pub struct WorkingView {
    number: Number,
    divisor: Int,
    divisible: bool,
    steps: Vec<StepView>,
    /// The last digits, with any leading zeros, where the method looks only at them.
    ending: Option<String>,
    end: Division,
    parts: Vec<WorkingView>,
}

impl WorkingView {
    pub fn new(working: &Working, base: Base) -> Self {
        let ending = match working.method {
            Method::LastDigits { digits } => {
                Some(numeral::write_padded(working.end(), base, digits as usize))
            }
            _ => None,
        };
        WorkingView {
            number: Number::new(&working.number, base),
            divisor: working.divisor.value().into(),
            divisible: working.passes(),
            steps: working.steps.iter().map(|step| StepView::new(step, base)).collect(),
            ending,
            end: Division::new(working.end(), &working.divisor, base),
            parts: working.parts.iter().map(|part| WorkingView::new(part, base)).collect(),
        }
    }
}

/// `186052 - 2 × 3`
pub fn write_sum(terms: &[Term], base: Base, times: &str) -> String {
    join_terms(terms.iter().map(|term| (term.factor.clone(), numeral::write(&term.value, base))), base, times)
}

/// Joins pairs of a factor and what it multiplies into a sum, leaving out factors of one and terms of zero.
pub fn join_terms(terms: impl Iterator<Item = (BigInt, String)>, base: Base, times: &str) -> String {
    let mut sum = String::new();
    for (factor, value) in terms.filter(|(factor, _)| !factor.is_zero()) {
        sum += match (sum.is_empty(), factor.is_negative()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        if !factor.magnitude().is_one() {
            sum += &numeral::write(&factor.abs(), base);
            sum += times;
        }
        sum += &value;
    }
    if sum.is_empty() { "0".into() } else { sum }
}

/// Why a rule is unsound: a number that it misjudges, and the arithmetic, all in decimal.
#[derive(Serialize)]
pub struct Proof {
    number: Number,
    /// Whether the number is a multiple, which the rule then rejects.
    pub is_multiple: bool,
    rest: Int,
    last: Int,
    pub work: String,
    result: Int,
}

impl Proof {
    pub fn new(rule: &Rule, number: &BigInt, divisor: &Divisor, radix: &Radix) -> Self {
        let (step, (rest, last)) = (Step::trim(rule, number, radix), number.div_rem(radix.value()));
        Proof {
            number: Number::new(number, radix.base()),
            is_multiple: divisor.divides(number),
            rest: rest.into(),
            last: last.into(),
            work: write_sum(&step.terms, Base::DECIMAL, "·"),
            result: step.result.into(),
        }
    }
}
