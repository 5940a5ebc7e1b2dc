//! Telling what kind of file it is, and reading it whole or not at all.

use super::grid::{Grid, Unmarked};
use super::{Assumptions, Reading, delimited, json, judge, markdown};
use crate::error::{Error, Result};

/// Reads every table in `text`. `name` is only for messages.
pub fn read(name: &str, text: &str, assumptions: Assumptions) -> Result<Reading> {
    let reading = if json::is_json(text) {
        let mut reading = Reading::default();
        json::read(text, 1, assumptions, &mut reading);
        reading
    } else {
        read_grid(text, assumptions)
    };
    let listed = |lines: Vec<String>| lines.iter().map(|line| format!("\n  {line}")).collect::<String>();
    if !reading.problems.is_empty() {
        Err(Error::Table(format!("cannot read the table in {name}:{}", listed(reading.problems.lines()))))
    } else if reading.tables.is_empty() {
        Err(Error::Table(format!(
            "found no table of rules in {name}: expected Markdown, CSV, TSV or divrules JSON with at least one \
             row, under a header that has `n` (or `divisor`) and either `u` and `w` or `R` (or `rule`){}",
            listed(reading.notes.lines())
        )))
    } else {
        Ok(reading)
    }
}

/// In a table for another base, an unmarked `n` may be written in that base, as in the paper, or in
/// decimal, as in CSV. The rules themselves tell which: few are true under the wrong reading.
fn read_grid(text: &str, assumptions: Assumptions) -> Reading {
    let is_markdown = markdown::is_markdown(text);
    let read_as = |unmarked| {
        let mut grid = Grid::new(assumptions, unmarked);
        if is_markdown {
            markdown::feed(text, &mut grid)
        } else {
            delimited::feed(text, 1, &mut grid)
        }
        grid.finish()
    };
    let (in_base, met_unmarked) = read_as(Unmarked::InBase);
    if !met_unmarked || assumptions.in_base {
        return in_base;
    }
    let (mut decimal, _) = read_as(Unmarked::Decimal);
    if sound_rows(&decimal) <= sound_rows(&in_base) {
        return in_base;
    }
    decimal.notes.push(
        "the header does not say how n and N are written; they are read as decimal, under which more of the \
         rules are true (--in-base reads them in the table's base)"
            .into(),
    );
    decimal
}

fn sound_rows(reading: &Reading) -> usize {
    let count = |table: &super::PrintedTable| {
        table.rows.iter().filter(|row| judge::is_sound(row, &table.radix)).count()
    };
    reading.tables.iter().map(count).sum()
}
