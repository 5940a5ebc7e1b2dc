//! What a file says, before anything is judged.

use std::collections::HashMap;

use crate::number::{Base, Int, Radix};
use crate::rule::Rule;

/// What the user supplies for where the file is silent.
#[derive(Clone, Copy, Debug, Default)]
pub struct Assumptions {
    pub base: Option<Base>,
    pub digits: Option<u32>,
    /// Unmarked `n` and `N` columns are written in the table's base, whatever else would fit.
    pub in_base: bool,
}

/// `u` and `w`, held compactly because a file may have millions of rows.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Factors {
    pub u: Int,
    pub w: Int,
}

impl Factors {
    pub fn rule(&self) -> Rule {
        Rule::new(self.u.to_big(), self.w.to_big())
    }
}

impl From<&Rule> for Factors {
    fn from(rule: &Rule) -> Self {
        Factors { u: rule.u().into(), w: rule.w().into() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrintedRow {
    pub line: usize,
    /// Within the limits of a divisor.
    pub divisor: Int,
    pub multiple: Option<Int>,
    /// The `u` and `w` cells.
    pub factors: Option<Factors>,
    /// The `R` cell.
    pub rule: Option<Factors>,
}

#[derive(Clone, Debug)]
pub struct PrintedTable {
    pub radix: Radix,
    pub line: usize,
    pub rows: Vec<PrintedRow>,
}

/// The first few messages of a kind, and a count of them all.
#[derive(Debug, Default)]
pub struct Messages {
    shown: Vec<String>,
    count: usize,
}

impl Messages {
    const SHOWN: usize = 20;

    pub fn push(&mut self, message: String) {
        self.count += 1;
        if self.shown.len() < Self::SHOWN {
            self.shown.push(message);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn lines(&self) -> Vec<String> {
        let hidden = self.count - self.shown.len();
        self.shown.iter().cloned().chain((hidden > 0).then(|| format!("and {hidden} more"))).collect()
    }
}

#[derive(Debug, Default)]
pub struct Reading {
    pub tables: Vec<PrintedTable>,
    /// What was passed over or had to be decided, for the report.
    pub notes: Messages,
    /// What could not be read. Any of these stops the audit.
    pub problems: Messages,
}

/// The rows under one header, sorted into a table for each radix and read down each column group.
#[derive(Debug, Default)]
pub struct Sorter {
    tables: Vec<(Radix, Vec<Vec<PrintedRow>>)>,
    positions: HashMap<(u64, u32), usize>,
}

impl Sorter {
    pub fn push(&mut self, base: Base, digits: u32, group: usize, row: PrintedRow) {
        let position = *self.positions.entry((base.get(), digits)).or_insert_with(|| {
            self.tables.push((base.blocks(digits), Vec::new()));
            self.tables.len() - 1
        });
        let groups = &mut self.tables[position].1;
        groups.resize_with(groups.len().max(group + 1), Vec::new);
        groups[group].push(row);
    }

    pub fn into_tables(self, line: usize) -> impl Iterator<Item = PrintedTable> {
        self.tables.into_iter().map(move |(radix, groups)| {
            let rows = groups.into_iter().reduce(|mut rows, mut more| {
                rows.append(&mut more);
                rows
            });
            PrintedTable { radix, line, rows: rows.unwrap_or_default() }
        })
    }
}
