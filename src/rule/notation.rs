//! Rules in symbols: `B-2b`. The factors are always decimal.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigInt;

use super::Rule;
use crate::error::{Error, Result, quoted};
use crate::limits::MAX_CELL_DIGITS;
use crate::number::{Base, Int, numeral};
use crate::text::{is_minus, narrow, split_sign};

#[inline]
pub fn write_rule(out: &mut String, u: &Int, w: &Int) {
    let start = out.len();
    for (factor, letter) in [(u, 'B'), (w, 'b')] {
        if *factor == Int::Word(0) {
            continue;
        } else if out.len() > start && !factor.is_negative() {
            out.push('+');
        }
        match factor {
            Int::Word(1) => {}
            Int::Word(-1) => out.push('-'),
            _ => factor.write_decimal(out),
        }
        out.push(letter);
    }
    if out.len() == start {
        out.push_str("0b");
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        write_rule(&mut text, &Int::from(&self.u), &Int::from(&self.w));
        formatter.pad(&text)
    }
}

impl FromStr for Rule {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = &*narrow(text);
        let refuse = |cause: &str| Error::Input(format!("{} is not a rule: {cause}", quoted(text)));
        let unnamed = text.split_once('=').filter(|(name, _)| name.trim().eq_ignore_ascii_case("R"));
        let mut rest = unnamed.map_or(text, |(_, formula)| formula).trim();
        let (mut u, mut w) = (None, None);
        loop {
            let (negative, unsigned) = split_sign(rest);
            let (term, after) =
                unsigned.split_at(unsigned.find(|c| c == '+' || is_minus(c)).unwrap_or(unsigned.len()));
            let (letter, factor) = parse_term(term.trim())
                .ok_or_else(|| refuse("write uB+wb with whole decimal factors, such as B-2b or 3B+4b"))?;
            let slot = if letter == 'B' { &mut u } else { &mut w };
            if slot.replace(if negative { -factor } else { factor }).is_some() {
                return Err(refuse(&format!(
                    "it has {letter} twice; B stands for the leading digits and b for the last"
                )));
            }
            // In `B + -2b` the plus only joins the terms.
            let joined =
                after.strip_prefix('+').map(str::trim_start).filter(|next| next.starts_with(is_minus));
            rest = joined.unwrap_or(after);
            if rest.is_empty() {
                return Ok(Rule { u: u.unwrap_or_default(), w: w.unwrap_or_default() });
            }
        }
    }
}

/// Reads `B`, `2B`, `2·B`, `B*2` or `1,000b`.
fn parse_term(term: &str) -> Option<(char, BigInt)> {
    const TIMES: [char; 5] = ['*', '·', '×', '⋅', '∙'];
    let (before, after) = term.split_once(['B', 'b'])?;
    let letter = term[before.len()..].chars().next()?;
    let factor = match (before.trim(), after.trim()) {
        ("", "") => return Some((letter, BigInt::from(1))),
        (factor, "") => factor.strip_suffix(TIMES).unwrap_or(factor),
        ("", factor) => factor.strip_prefix(TIMES)?,
        _ => return None,
    };
    let digits = numeral::ungroup(factor.trim()).filter(|digits| digits.len() <= MAX_CELL_DIGITS)?;
    Some((letter, numeral::read(&digits, Base::DECIMAL).ok()?))
}
