//! A method, with everything that a sentence about it needs.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use serde::Serialize;

use super::working::{WorkingView, write_sum};
use crate::method::{Method, easiest_method, example, methods};
use crate::number::{Base, Divisor, Int, numeral};
use crate::rule::Term;

/// "Ends in 0, 2, 4, 6 or 8" reads well; a longer list does not.
const MOST_ENDINGS: u32 = 6;
const LONGEST_LISTED_ENDING: u32 = 6;

/// Fields that do not apply to the kind are empty.
#[derive(Default, Serialize)]
pub struct MethodView {
    kind: &'static str,
    divisor: Option<Int>,
    n: String,
    digits: Option<u32>,
    /// The multiple of the divisor that the method rests on, as a numeral.
    multiple: Option<String>,
    /// `base^digits`, as a numeral.
    power: Option<String>,
    endings: Vec<String>,
    u: Option<Int>,
    w: Option<Int>,
    rule: Option<String>,
    /// `|N|` as a sum: `2 × 10 + 1`.
    identity: Option<String>,
    rest: Option<Factor>,
    last: Option<Factor>,
    parts: Vec<Int>,
    tests: Vec<MethodView>,
    lead: Vec<Int>,
    cycle: Vec<Int>,
    lead_numerals: Vec<String>,
    cycle_numerals: Vec<String>,
    examples: Vec<WorkingView>,
}

/// `u` or `w` as a sentence takes it.
#[derive(Serialize)]
struct Factor {
    size: Int,
    numeral: String,
    negative: bool,
}

impl MethodView {
    pub fn new(method: &Method, divisor: &Divisor, base: Base) -> Self {
        let write = |number: &BigInt| numeral::write(number, base);
        let view = MethodView {
            kind: kind(method),
            divisor: Some(divisor.value().into()),
            n: write(divisor.value()),
            ..Self::default()
        };
        let blocks = |digits: u32, multiple: BigInt, view: MethodView| MethodView {
            digits: Some(digits),
            power: Some(write(&base.power(digits))),
            // A user's own rule for a round divisor can be sound for another reason.
            multiple: (multiple.is_positive() && divisor.divides(&multiple)).then(|| write(&multiple)),
            ..view
        };
        match method {
            Method::LastDigits { digits } => blocks(
                *digits,
                base.power(*digits),
                MethodView { endings: endings(divisor, base, *digits), ..view },
            ),
            Method::BlockSum { digits } => blocks(*digits, base.power(*digits) - 1, view),
            Method::AlternatingSum { digits } => blocks(*digits, base.power(*digits) + 1, view),
            Method::Factors { parts } => MethodView {
                parts: parts.iter().map(|part| part.value().into()).collect(),
                tests: parts.iter().map(|part| Self::easiest(part, base)).collect(),
                ..view
            },
            Method::Trim { digits, rule } => {
                let factor = |value: &BigInt| Factor {
                    size: value.abs().into(),
                    numeral: write(&value.abs()),
                    negative: value.is_negative(),
                };
                let multiple = rule.multiple(&base.blocks(*digits));
                let sign = multiple.signum();
                let terms = [
                    Term { factor: rule.w() * &sign, value: base.power(*digits) },
                    Term { factor: -rule.u().signum() * sign, value: rule.u().abs() },
                ];
                let view = MethodView {
                    identity: Some(write_sum(&terms, base, " × ")),
                    u: Some(rule.u().into()),
                    w: Some(rule.w().into()),
                    rule: Some(rule.to_string()),
                    rest: Some(factor(rule.u())),
                    last: Some(factor(rule.w())),
                    ..view
                };
                blocks(*digits, multiple.abs(), view)
            }
            Method::Weights { lead, cycle } => MethodView {
                lead: lead.iter().map(Int::from).collect(),
                cycle: cycle.iter().map(Int::from).collect(),
                lead_numerals: lead.iter().map(write).collect(),
                cycle_numerals: cycle.iter().map(write).collect(),
                ..view
            },
        }
    }

    pub fn easiest(divisor: &Divisor, base: Base) -> Self {
        Self::new(&easiest_method(divisor, base), divisor, base)
    }

    /// Every method worth offering, each with an example that passes and one that fails.
    pub fn all_with_examples(divisor: &Divisor, base: Base) -> Vec<Self> {
        let with_examples = |method: &Method| {
            let examples =
                [true, false].into_iter().filter_map(|passes| example(method, divisor, base, passes));
            let examples = examples.map(|working| WorkingView::new(&working, base)).collect();
            MethodView { examples, ..Self::new(method, divisor, base) }
        };
        methods(divisor, base).iter().map(with_examples).collect()
    }
}

fn kind(method: &Method) -> &'static str {
    match method {
        Method::LastDigits { .. } => "last-digits",
        Method::BlockSum { .. } => "block-sum",
        Method::AlternatingSum { .. } => "alternating-sum",
        Method::Factors { .. } => "factors",
        Method::Trim { .. } => "trim",
        Method::Weights { .. } => "weights",
    }
}

/// Every ending of a multiple, if they are few and short.
fn endings(divisor: &Divisor, base: Base, digits: u32) -> Vec<String> {
    let count = (base.power(digits) / divisor.value()).to_u32().filter(|count| *count <= MOST_ENDINGS);
    let count = count.filter(|_| digits <= LONGEST_LISTED_ENDING).unwrap_or(0);
    (0..count).map(|index| numeral::write_padded(&(divisor.value() * index), base, digits as usize)).collect()
}
