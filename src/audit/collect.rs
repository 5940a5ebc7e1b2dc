//! Turning lines of cells into tables, whichever format the lines came from.

use super::caption::Caption;
use super::group::{Cells, Group};
use super::printed::Sorter;
use super::{Assumptions, Reading, cell, header, json};
use crate::error::{Error, quoted};
use crate::text::split_sign;

/// How to read `n` and `N` where the header does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmarked {
    InBase,
    Decimal,
}

/// A header and the rows read under it so far.
struct Section {
    line: usize,
    width: usize,
    /// Empty if the header was refused.
    groups: Vec<Group>,
    rows: Sorter,
}

pub struct Grid {
    pub caption: Caption,
    /// Whether a thousand is written `1.000`, as it is where semicolons separate the cells.
    pub dots_group: bool,
    assumptions: Assumptions,
    unmarked: Unmarked,
    met_unmarked: bool,
    section: Option<Section>,
    /// A line of words among the rows: a caption if a header follows, and else worth a note.
    stray_words: Option<String>,
    reading: Reading,
}

impl Grid {
    pub fn new(assumptions: Assumptions, unmarked: Unmarked) -> Self {
        Grid {
            caption: Caption::default(),
            dots_group: false,
            assumptions,
            unmarked,
            met_unmarked: false,
            section: None,
            stray_words: None,
            reading: Reading::default(),
        }
    }

    /// The number of columns of the table being read, if there is one.
    pub fn width(&self) -> Option<usize> {
        self.section.as_ref().map(|section| section.width)
    }

    /// Whether the cells make a row of the table being read.
    pub fn fits(&self, cells: &[&str]) -> bool {
        let record = Cells { line: 0, cells, dots_group: self.dots_group };
        let first_group = self
            .section
            .as_ref()
            .filter(|section| section.width == cells.len())
            .and_then(|section| section.groups.first());
        first_group.is_some_and(|group| matches!(group.read(&record), Ok(Some(_))))
    }

    pub fn add_json(&mut self, text: &str, line: usize) {
        json::read(text, line, self.assumptions, &mut self.reading);
    }

    pub fn note(&mut self, line: usize, note: &str) {
        self.reading.notes.push(format!("line {line}: {note}"));
    }

    pub fn problem(&mut self, line: usize, error: &Error) {
        let separator = if matches!(error, Error::Table(_)) { "," } else { ":" };
        self.reading.problems.push(format!("line {line}{separator} {error}"));
    }

    /// Starts a table if the cells are a header.
    pub fn try_header(&mut self, line: usize, cells: &[&str]) -> bool {
        // In base 36, `N`, `R`, `U` and `W` are also divisors; their rows show by the other cells.
        let is_value = |text: &&str| looks_numeric(text) || cell::rule(&cell::plain(text)).is_ok();
        if self.section.is_some() && cells.iter().any(is_value) {
            return false;
        }
        let Some(columns) = header::groups(cells) else { return false };
        self.stray_words = None;
        self.close();
        self.caption.end_paragraph();
        let group =
            |group: &Vec<_>| Group::new(group, &columns[0], &self.caption, self.assumptions, self.unmarked);
        let groups: Vec<Group> =
            columns.iter().map(group).collect::<Result<_, _>>().unwrap_or_else(|error| {
                self.problem(line, &error);
                Vec::new()
            });
        self.met_unmarked |= groups.iter().any(|group| group.is_unmarked);
        self.section = Some(Section { line, width: cells.len(), groups, rows: Sorter::default() });
        true
    }

    pub fn row(&mut self, line: usize, cells: &[&str]) {
        let mut filled = cells.iter().enumerate().filter(|(_, text)| !text.trim().is_empty());
        let (Some(section), Some((first_index, first))) = (&mut self.section, filled.next()) else { return };
        let last_index = filled.next_back().map_or(first_index, |(index, _)| index);
        let record = Cells { line, cells, dots_group: self.dots_group };
        let (mut rows_read, mut errors) = (0, Vec::new());
        // Groups past the last cell are empty, so a wide header does not slow down short rows.
        for (position, group) in section.groups.iter().enumerate().take(last_index + 1) {
            match group.read(&record) {
                Ok(Some((base, digits, row))) => {
                    section.rows.push(base, digits, position, row);
                    rows_read += 1;
                }
                Ok(None) => {}
                Err(error) => errors.push(error),
            }
        }
        if last_index >= section.width {
            errors = vec![Error::Table(format!(
                "column {}: the header has only {} columns; quote any cell that holds the separator",
                last_index + 1,
                section.width
            ))];
        }
        let is_words = first_index == last_index && first.chars().filter(|c| c.is_alphabetic()).count() > 2;
        let was_refused = section.groups.is_empty();
        self.note_stray_words();
        if rows_read == 0 && (is_words || errors.is_empty()) && !was_refused {
            self.caption.prose(line, first);
            self.stray_words = Some(format!(
                "line {line}: {} is not a row of rules and was not audited",
                quoted(first.trim())
            ));
        } else {
            self.caption.end_paragraph();
            errors.iter().for_each(|error| self.problem(line, error));
        }
    }

    fn note_stray_words(&mut self) {
        if let Some(note) = self.stray_words.take() {
            self.reading.notes.push(note);
        }
    }

    pub fn close(&mut self) {
        self.note_stray_words();
        if let Some(section) = self.section.take() {
            self.reading.tables.extend(section.rows.into_tables(section.line));
        }
    }

    /// What was read, and whether it depended on [`Unmarked`].
    pub fn finish(mut self) -> (Reading, bool) {
        self.close();
        (self.reading, self.met_unmarked)
    }
}

pub fn looks_numeric(text: &str) -> bool {
    split_sign(&cell::plain(text)).1.starts_with(|c: char| c.is_ascii_digit())
}
