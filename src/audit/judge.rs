//! The verdict on one printed row.

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::{Factors, PrintedRow};
use crate::number::{Divisor, Int, Radix};
use crate::rule::{Pick, Rule};

/// How the rule that a reader would apply compares with ours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Match,
    Alternative,
    Wrong,
    Missing,
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub status: Status,
    pub counterexample: Option<Int>,
    pub misprinted_multiple: bool,
    pub misprinted_rule: bool,
}

impl PrintedRow {
    pub fn divisor(&self) -> Divisor {
        Divisor::unchecked(self.divisor.to_big())
    }

    /// The rule that a reader would apply: `R` where printed, else `u` and `w`.
    ///
    /// The paper marks a round divisor with `u = 0`, `w = n/t` and no `R`, which offers no rule.
    pub fn applied(&self, radix: &Radix) -> Option<Rule> {
        if let Some(printed) = &self.rule {
            return Some(printed.rule());
        }
        let n = self.divisor.to_big();
        let marks_round = |rule: &Rule| rule.u().is_zero() && n > *radix.value() && rule.multiple(radix) == n;
        self.factors.as_ref().map(Factors::rule).filter(|rule| !marks_round(rule))
    }
}

pub(super) fn is_sound(row: &PrintedRow, radix: &Radix) -> bool {
    row.applied(radix).is_some_and(|rule| rule.is_sound(&row.divisor(), radix))
}

/// The radix has passed [`Pick::check_radix`].
pub fn judge(row: &PrintedRow, radix: &Radix, pick: Pick) -> Verdict {
    let divisor = row.divisor();
    let (found, expected) = (row.applied(radix), pick.checked_rule(&divisor, radix));
    let counterexample = found.as_ref().and_then(|rule| rule.counterexample(&divisor, radix));
    let status = match &found {
        _ if counterexample.is_some() => Status::Wrong,
        // Tables leave the base itself blank along with its multiples, as the paper does.
        None if expected.is_none() || divisor.value() == radix.value() => Status::Match,
        None => Status::Missing,
        Some(rule) if Some(rule.normalized()) == expected => Status::Match,
        Some(_) => Status::Alternative,
    };
    let (factors, rule) = (row.factors.as_ref().map(Factors::rule), row.rule.as_ref().map(Factors::rule));
    let misprinted_multiple = match (row.multiple.as_ref().map(Int::to_big), &factors, &rule) {
        (Some(multiple), Some(factors), _) => multiple != factors.multiple(radix),
        // `R` may be printed with both signs changed, so alone it fixes `N` only up to sign.
        (Some(multiple), None, Some(rule)) => multiple.abs() != rule.multiple(radix).abs(),
        _ => false,
    };
    let misprinted_rule =
        factors.zip(rule).is_some_and(|(factors, rule)| factors.normalized() != rule.normalized());
    Verdict { status, counterexample: counterexample.map(Int::from), misprinted_multiple, misprinted_rule }
}
