//! The digits from ten upward, where they are not `A` to `Z`.

use std::collections::HashSet;
use std::sync::{LazyLock, Mutex, PoisonError};

use crate::error::{Error, Result, quoted};
use crate::text::is_minus;

/// Each distinct alphabet is kept for good, so that a base stays small and can be copied.
static KNOWN: LazyLock<Mutex<HashSet<&'static [char]>>> = LazyLock::new(Mutex::default);

#[derive(Clone, Copy, Debug)]
pub struct Alphabet(&'static [char]);

impl Alphabet {
    pub fn new(text: &str) -> Result<Self> {
        const LONGEST: usize = 246;
        let refuse = |cause: String| Err(Error::Input(format!("the alphabet {} {cause}", quoted(text))));
        let letters: Vec<char> = text.chars().collect();
        if letters.is_empty() || letters.len() > LONGEST {
            return refuse(format!("must have 1 to {LONGEST} digits, such as XE or abcdef"));
        }
        for (index, &c) in letters.iter().enumerate() {
            let is_mark = c.is_whitespace()
                || c.is_control()
                || is_minus(c)
                || "’·×→…".contains(c)
                || ('！'..='～').contains(&c);
            if is_mark || (c.is_ascii() && !c.is_ascii_alphabetic() && !"*#".contains(c)) {
                return refuse(format!(
                    "has {}; give only the digits from ten upward, such as XE",
                    quoted(&c.to_string())
                ));
            } else if letters[..index].contains(&c) {
                return refuse(format!("has `{c}` twice"));
            }
        }
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = known.get(&letters[..]).copied().unwrap_or_else(|| letters.leak());
        known.insert(kept);
        Ok(Alphabet(kept))
    }

    pub fn letters(self) -> &'static [char] {
        self.0
    }

    /// The value of a letter, in either case where that is no other letter.
    pub fn value(self, c: char) -> Option<u32> {
        let exact = self.0.iter().position(|letter| *letter == c);
        let folded = || self.0.iter().position(|letter| letter.to_lowercase().eq(c.to_lowercase()));
        exact.or_else(folded).map(|index| index as u32 + 10)
    }
}
