//! The marks that people put between the groups of a long number.

use super::Base;
use crate::error::{Error, Result, quoted};

/// What stands before a fraction where the user writes, as far as that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    /// A comma, with points between the thousands.
    Comma,
    /// A comma, with spaces between the thousands.
    CommaAndSpaces,
}

impl DecimalMark {
    pub fn of_language(code: &str) -> Self {
        match code.split(['-', '_']).next().unwrap_or_default().to_lowercase().as_str() {
            "de" | "es" => DecimalMark::Comma,
            "fr" | "ru" => DecimalMark::CommaAndSpaces,
            _ => DecimalMark::Point,
        }
    }
}

/// The digits alone. Whatever might be a fraction or a list is refused.
pub fn ungrouped(text: &str, base: Base, decimal_mark: DecimalMark) -> Result<String> {
    let refuse = |cause: &str| Err(Error::Input(format!("{} {cause}", quoted(text))));
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '\'' | '’' | 'ʼ');
    // `bc` ends each wrapped line with a backslash.
    let mut body = text.replace("\\\n", "");
    body.retain(|c| !is_gap(c));
    let (mark, name) = match (body.contains(','), body.contains('.')) {
        (false, false) => return Ok(body),
        (true, false) => (',', "comma"),
        (false, true) => ('.', "point"),
        (true, true) => return refuse("has both a point and a comma, so one of them marks a fraction"),
    };
    let groups: Vec<&str> = body.split(mark).collect();
    let lengths = match (mark, base == Base::DECIMAL) {
        (',', false) => 1..=usize::MAX,
        (',', true) => 1..=3,
        _ => 3..=3,
    };
    let fits = |(index, group): (usize, &&str)| match group.chars().count() {
        length if index == 0 => (1..=*lengths.end()).contains(&length),
        length if index + 1 == groups.len() && base == Base::DECIMAL => length == 3,
        length => lengths.contains(&length),
    };
    let has_other_groups = || text.split(mark).any(|group| group.trim().contains(|c| is_gap(c) && c != '\n'));
    let may_be_fraction = decimal_mark != if mark == ',' { DecimalMark::Point } else { DecimalMark::Comma };
    if !groups.iter().enumerate().all(fits) && !has_other_groups() {
        refuse(&format!(
            "is not one whole number: {name}s may only group thousands, as in 1{mark}860{mark}523"
        ))
    } else if has_other_groups() || (groups.len() == 2 && (may_be_fraction || groups[0] == "0")) {
        refuse(&format!(
            "is ambiguous: the {name} may mark thousands or a fraction; write the number without it"
        ))
    } else {
        Ok(groups.concat())
    }
}
