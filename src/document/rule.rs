//! One divisor's rule: what it is, why it holds, and what else would do.

use num_traits::Zero;
use serde::Serialize;

use super::Request;
use super::method::MethodView;
use super::working::{Number, Proof, join_terms};
use crate::error::Result;
use crate::number::{Base, Divisor, Int, Radix, numeral};
use crate::rule::{Pick, Rule, parameter_sets};

#[derive(Debug)]
pub struct RulePage {
    divisor: Divisor,
    radix: Radix,
    pick: Pick,
    rule: Option<Rule>,
}

#[derive(Serialize)]
struct View {
    base: Base,
    digits: u32,
    radix: Int,
    pick: Pick,
    divisor: Int,
    n: String,
    multiple: Option<Int>,
    q: Option<Int>,
    u: Option<Int>,
    w: Option<Int>,
    rule: Option<String>,
    /// The rule as a method, with decimal numerals like its symbols.
    trim: Option<MethodView>,
    gdc: Option<Gdc>,
    sets: Vec<Set>,
    methods: Vec<MethodView>,
}

#[derive(Serialize)]
struct Gdc {
    special: Option<&'static str>,
    /// The GDC of a four-digit number: `a₃ - 2·a₂ + 4·a₁ - 8·a₀`.
    four_digits: String,
}

#[derive(Serialize)]
struct Set {
    q: Int,
    multiple: Number,
    u: Int,
    w: Int,
    rule: String,
    picked: bool,
    counterexample: Option<Int>,
    proof: Option<Proof>,
}

impl RulePage {
    pub fn new(request: &Request) -> Result<Self> {
        let ((divisor, radix), pick) = (request.single_divisor()?, request.pick.unwrap_or_default());
        Ok(RulePage { rule: pick.rule(&divisor, &radix)?, divisor, radix, pick })
    }

    pub fn view(&self) -> impl Serialize {
        let RulePage { divisor, radix, pick, rule } = self;
        let (base, digits, rule) = (radix.base(), radix.digits(), rule.as_ref());
        let multiple = rule.map(|rule| rule.multiple(radix));
        View {
            base,
            digits,
            radix: radix.value().into(),
            pick: *pick,
            divisor: divisor.value().into(),
            n: numeral::write(divisor.value(), base),
            q: multiple.as_ref().map(|multiple| (multiple / divisor.value()).into()),
            multiple: multiple.map(Int::from),
            u: rule.map(|rule| rule.u().into()),
            w: rule.map(|rule| rule.w().into()),
            rule: rule.map(Rule::to_string),
            trim: rule.map(|rule| MethodView::of_rule(rule, digits, divisor, Base::DECIMAL)),
            gdc: rule.map(gdc),
            sets: parameter_sets(divisor, radix, rule)
                .into_iter()
                .map(|(q, set)| self.set(q.into(), &set))
                .collect(),
            methods: MethodView::all_with_examples(divisor, base),
        }
    }

    fn set(&self, q: Int, rule: &Rule) -> Set {
        let counterexample = rule.counterexample(&self.divisor, &self.radix);
        Set {
            q,
            multiple: Number::new(&rule.multiple(&self.radix), self.radix.base()),
            u: rule.u().into(),
            w: rule.w().into(),
            rule: rule.to_string(),
            picked: Some(rule.normalized()) == self.rule,
            proof: counterexample.as_ref().map(|number| Proof::new(rule, number, &self.divisor, &self.radix)),
            counterexample: counterexample.map(Int::from),
        }
    }
}

fn gdc(rule: &Rule) -> Gdc {
    let (u, w) = (rule.u(), rule.w());
    let special = [(u.is_zero(), "last-digits"), (u == w, "block-sum"), (*u == -w, "alternating-sum")];
    let terms = [(3, "a₃"), (2, "a₂"), (1, "a₁"), (0, "a₀")]
        .map(|(k, digit)| (u.pow(k) * w.pow(3 - k), digit.to_string()));
    Gdc {
        special: special.into_iter().find_map(|(holds, name)| holds.then_some(name)),
        four_digits: join_terms(terms.into_iter(), Base::DECIMAL, "·"),
    }
}
