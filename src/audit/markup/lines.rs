//! Line numbers for places in a text.

/// A position that moves from place to place, so that finding every line takes one pass.
pub struct Lines<'a> {
    pub text: &'a str,
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, first_line: usize) -> Self {
        Lines { text, offset: 0, line: first_line }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        let between = &self.text.as_bytes()[offset.min(self.offset)..offset.max(self.offset)];
        let crossed = between.iter().filter(|byte| **byte == b'\n').count();
        self.line = if offset < self.offset { self.line - crossed } else { self.line + crossed };
        self.offset = offset;
        self.line
    }
}
