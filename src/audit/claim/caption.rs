//! What the words above a table say about its base and digits.

use super::Assumptions;
use crate::error::{Error, Result};
use crate::number::{Base, Radix};

/// What one heading or paragraph mentions. Each list keeps two values: enough to show a conflict.
#[derive(Clone, Debug, Default)]
struct Mentions {
    line: usize,
    /// `base 8`, `t = 8`
    stated: Vec<u64>,
    /// `octal`
    named: Vec<u64>,
    /// `3 digits at a time`
    digits: Vec<u64>,
}

impl Mentions {
    fn add(&mut self, text: &str) {
        let lower = text.to_lowercase().replace('=', " = ");
        let words: Vec<&str> =
            lower.split(|c: char| !c.is_alphanumeric() && c != '=').filter(|w| !w.is_empty()).collect();
        let count =
            |word: &str| (1..).zip(["one", "two", "three", "four"]).find(|(_, w)| *w == word).map(|(n, _)| n);
        for start in 0..words.len() {
            let (list, value) = match &words[start..] {
                ["base" | "t", "=", base, ..] | ["base", base, ..] => (&mut self.stated, base.parse().ok()),
                [digits, "digit" | "digits", "at", "a", "time", ..] => {
                    (&mut self.digits, digits.parse().ok().or(count(digits)))
                }
                [word, ..] => (&mut self.named, Base::named(word)),
                [] => continue,
            };
            list.extend(value.filter(|value| list.len() < 2 && !list.contains(value)));
        }
    }
}

/// The headings in force, and the paragraph nearest the table.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    headings: Vec<(usize, Mentions)>,
    paragraph: Mentions,
    paragraph_is_open: bool,
}

impl Caption {
    pub fn heading(&mut self, line: usize, level: usize, text: &str) {
        let mut mentions = Mentions { line, ..Mentions::default() };
        mentions.add(text);
        self.headings.retain(|(outer, _)| *outer < level);
        self.headings.push((level, mentions));
        self.paragraph = Mentions::default();
        self.end_paragraph();
    }

    pub fn prose(&mut self, line: usize, text: &str) {
        if !std::mem::replace(&mut self.paragraph_is_open, true) {
            self.paragraph = Mentions { line, ..Mentions::default() };
        }
        self.paragraph.add(text);
    }

    pub fn end_paragraph(&mut self) {
        self.paragraph_is_open = false;
    }

    fn nearest_first(&self) -> impl Iterator<Item = &Mentions> {
        [&self.paragraph].into_iter().chain(self.headings.iter().rev().map(|(_, mentions)| mentions))
    }

    /// A stated base outranks the user's. A mere name does not: it may speak of the notation.
    pub fn base(&self, assumptions: Assumptions) -> Result<Base> {
        let stated =
            self.nearest_first().find(|mentions| !mentions.stated.is_empty()).map(|m| (m.line, &m.stated));
        let named =
            self.nearest_first().find(|mentions| !mentions.named.is_empty()).map(|m| (m.line, &m.named));
        match (stated, assumptions.base) {
            (Some((_, bases)), _) if bases.len() == 1 => Base::new(bases[0]),
            (_, Some(base)) => Ok(base),
            _ => stated.or(named).map_or(Ok(Base::DECIMAL), |(line, bases)| match bases[..] {
                [one, other] => Err(Error::Input(format!(
                    "the text from line {line} speaks of both base {one} and base {other}; say which with --base"
                ))),
                _ => Base::new(bases[0]),
            }),
        }
    }

    pub fn digits(&self, assumptions: Assumptions) -> Result<u32> {
        let stated = self.nearest_first().find(|mentions| !mentions.digits.is_empty());
        match (stated.map(|mentions| &mentions.digits[..]), assumptions.digits) {
            (Some(&[digits]), _) => checked_digits(digits),
            (Some(&[one, other]), None) => Err(Error::Input(format!(
                "the text above speaks of both {one} and {other} digits at a time; say which with --digits"
            ))),
            (_, digits) => Ok(digits.unwrap_or(1)),
        }
    }
}

pub fn checked_digits(digits: impl TryInto<u32>) -> Result<u32> {
    Radix::check_digits(digits.try_into().unwrap_or(u32::MAX))
}
