//! Filling a paragraph of plain text, without breaking a sum that fits on a line.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// The caller has placed the first line, so only later ones are indented. It has `used` some of its room.
pub fn fill(text: &str, room: usize, indent: usize, used: usize) -> String {
    let mut lines = Lines { text: String::with_capacity(text.len() + 4 * indent), used, room, indent };
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    for sum in words.chunk_by(|left, right| is_sign(left) || is_sign(right)) {
        if sum.len() == 1 && !sum[0].is_ascii() {
            lines.push_unspaced(sum[0]);
        } else if !lines.push_if_it_fits_a_line(sum) {
            // A long sum breaks before a sign, and never inside a product.
            for term in sum.chunk_by(|left, right| is_sign(left) || matches!(*right, "×" | "·")) {
                if !lines.push_if_it_fits_a_line(term) {
                    term.iter().for_each(|word| lines.push_unspaced(word));
                }
            }
        }
    }
    lines.text
}

fn is_sign(word: &str) -> bool {
    matches!(word, "+" | "-" | "=" | "|" | "×" | "·")
}

fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

struct Lines {
    text: String,
    used: usize,
    room: usize,
    indent: usize,
}

impl Lines {
    fn make_room(&mut self, width: usize, is_spaced: bool) {
        let gap = usize::from(is_spaced && !self.text.is_empty());
        if !self.text.is_empty() && self.used + gap + width > self.room {
            self.text.push('\n');
            self.text.extend(std::iter::repeat_n(' ', self.indent));
            self.used = width;
        } else {
            self.text.push_str(&" "[..gap]);
            self.used += gap + width;
        }
    }

    fn push_if_it_fits_a_line(&mut self, words: &[&str]) -> bool {
        let whole = words.iter().map(|word| width(word) + 1).sum::<usize>() - 1;
        if whole <= self.room {
            self.make_room(whole, true);
            for (index, word) in words.iter().enumerate() {
                self.text.extend([&" "[..index.min(1)], word]);
            }
        }
        whole <= self.room
    }

    /// Chinese has no spaces. It breaks beside any wide character, but keeps its punctuation in place.
    fn push_unspaced(&mut self, word: &str) {
        let is_wide = |c: char| c.width() == Some(2);
        let may_break = |left: char, right: char| {
            (is_wide(left) || is_wide(right))
                && !"（“《(".contains(left)
                && !"，。、；：？！）”》…,.;:?!)".contains(right)
        };
        let mut start = 0;
        let pairs = word.chars().zip(word.char_indices().skip(1));
        for end in pairs
            .filter(|(left, (_, right))| may_break(*left, *right))
            .map(|(_, (at, _))| at)
            .chain([word.len()])
        {
            self.make_room(width(&word[start..end]), start == 0);
            self.text.push_str(&word[start..end]);
            start = end;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::fill;

    #[test]
    fn sums_stay_whole_where_they_can() {
        assert_eq!(fill("so then 297 - 5 × 5 = 272 → 1", 20, 1, 0), "so then\n 297 - 5 × 5 = 272 →\n 1");
        assert_eq!(fill("297 - 5 × 5 = 272", 9, 0, 0), "297\n- 5 × 5\n= 272");
    }

    #[test]
    fn chinese_breaks_between_characters_but_not_before_a_stop() {
        assert_eq!(fill("一二三四。五六", 8, 0, 0), "一二三\n四。五六");
    }
}
