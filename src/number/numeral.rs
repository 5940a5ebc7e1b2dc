//! Reading and writing numerals: `0-9A-Z` up to base 36, and `1:05` above.

use std::borrow::Cow;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::{Base, Int, digits};
use crate::error::{Error, Result, quoted};

pub fn write(number: &BigInt, base: Base) -> String {
    write_padded(number, base, 1)
}

/// Writes at least `length` digits, as the ending `00` or the block `037` needs.
pub fn write_padded(number: &BigInt, base: Base, length: usize) -> String {
    let sign = if number.is_negative() { "-" } else { "" };
    if base.has_letters() {
        let mut letters = String::with_capacity(16) + sign;
        match number.magnitude().to_u64() {
            Some(word) if length <= 1 => push_letters(&mut letters, word, base),
            _ => {
                let digits = number.magnitude().to_radix_be(base.get() as u32);
                letters.extend(std::iter::repeat_n('0', length.saturating_sub(digits.len())));
                letters.extend(digits.into_iter().map(|digit| base.letter(digit.into())));
            }
        }
        return letters;
    }
    let mut digits = digits::split(number, &base.power(1));
    let leads_with_zero = digits.len() < length;
    digits.resize(digits.len().max(length), BigInt::ZERO);
    let width = (base.get() - 1).to_string().len();
    let places: Vec<String> = (digits.iter().rev().enumerate())
        .map(|(index, digit)| match index {
            0 if !leads_with_zero => digit.to_string(),
            _ => format!("{digit:0width$}"),
        })
        .collect();
    format!("{sign}{}", places.join(":"))
}

/// [`write`] for sweeps: a word in a base with letters needs no allocation.
pub fn write_into(out: &mut String, number: &Int, base: Base) {
    match number {
        _ if base == Base::DECIMAL => number.write_decimal(out),
        Int::Word(word) if base.has_letters() => {
            if *word < 0 {
                out.push('-');
            }
            push_letters(out, word.unsigned_abs(), base);
        }
        _ => out.push_str(&write(&number.to_big(), base)),
    }
}

fn push_letters(out: &mut String, number: u64, base: Base) {
    if base == Base::DECIMAL {
        return out.push_str(itoa::Buffer::new().format(number));
    } else if number >= base.get() {
        push_letters(out, number / base.get(), base);
    }
    out.push(base.letter(number % base.get()));
}

/// The digits of an unsigned numeral, last digit first and without leading zeros.
pub fn read_digits(text: &str, base: Base) -> Result<Vec<u32>> {
    let misfit = |digit: &str| not_a_digit(text, digit, base);
    let mut digits = if text.is_empty() {
        return Err(Error::Input("a number is missing: expected digits".into()));
    } else if base.has_letters() {
        let mut digits = Vec::with_capacity(text.len());
        for c in text.chars() {
            digits.push(base.digit(c).ok_or_else(|| misfit(&c.to_string()))?);
        }
        digits
    } else {
        let digit = |place: &str| {
            let digit = place.parse::<u32>().ok().filter(|_| !place.starts_with('+'));
            digit.filter(|digit| u64::from(*digit) < base.get()).ok_or_else(|| misfit(place))
        };
        text.split(':').map(digit).collect::<Result<_>>()?
    };
    digits.reverse();
    while digits.len() > 1 && digits.last() == Some(&0) {
        digits.pop();
    }
    Ok(digits)
}

fn not_a_digit(text: &str, digit: &str, base: Base) -> Error {
    let last = write(&BigInt::from(base.get() - 1), base);
    let allowed = match base.get() {
        ..=10 => format!("0 to {last}"),
        _ if base.has_letters() => format!("0 to 9 and {} to {last}", base.letter(10)),
        _ => format!("0 to {last}, joined by colons"),
    };
    Error::Input(format!(
        "{} is not a whole number in base {}: it has {}, and the digits are {allowed}",
        quoted(text),
        base.get(),
        quoted(digit),
    ))
}

/// Reads an unsigned numeral whose length the caller has bounded.
pub fn read(text: &str, base: Base) -> Result<BigInt> {
    let word = base.get() <= 36 && text.bytes().all(|digit| digit.is_ascii_digit());
    match word.then(|| u64::from_str_radix(text, base.get() as u32)) {
        Some(Ok(word)) => Ok(word.into()),
        _ => Ok(digits::join(&read_digits(text, base)?, base.get())),
    }
}

/// Drops the marks between groups of three digits; `None` if the groups are not such.
pub fn ungroup(text: &str) -> Option<Cow<'_, str>> {
    let is_mark = |c: char| c.is_whitespace() || matches!(c, ',' | '_' | '\'' | '’');
    if !text.contains(is_mark) {
        return Some(text.into());
    }
    let mut groups = text.split(is_mark);
    let leads = groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.chars().count()) && !first.starts_with('0'));
    (leads && groups.all(|group| group.chars().count() == 3)).then(|| text.replace(is_mark, "").into())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{big, seeded};

    #[test]
    fn large_bases_join_padded_digits_by_colons() {
        let sixty = Base::new(60).unwrap();
        assert_eq!(write(&65.into(), sixty), "1:05");
        assert_eq!(write(&(-3600).into(), sixty), "-1:00:00");
        assert_eq!(write_padded(&5.into(), sixty, 2), "00:05");
        assert_eq!(read("1:5", sixty).unwrap(), 65.into());
        for misfit in ["1:60", "1::5", "1:+5", "A", ""] {
            assert!(read(misfit, sixty).is_err(), "{misfit}");
        }
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn numerals_survive_a_round_trip_in_every_base(number in big(80), large in 101..=1u64 << 32) {
            for base in (2..=100).chain([large, 1 << 32]) {
                let base = Base::new(base).unwrap();
                let text = write(&number, base);
                prop_assert_eq!(&read(&text, base).unwrap(), &number);
                prop_assert_eq!(&read(&text.to_lowercase(), base).unwrap(), &number);
                let mut fast = String::new();
                write_into(&mut fast, &Int::from(-&number), base);
                prop_assert_eq!(fast, write(&-&number, base));
            }
        }

        #[test]
        fn any_text_is_read_or_refused(text in "[0-9a-zA-Z:+é -]{0,30}", base in 2..80u64) {
            let base = Base::new(base).unwrap();
            prop_assert_eq!(read(&text, base).is_ok(), read_digits(&text, base).is_ok());
        }
    }
}
