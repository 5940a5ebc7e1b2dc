//! Pipe tables among prose.
//!
//! This goes line by line. A CommonMark parser would drop surplus cells and end a table at an empty
//! line, both in silence, and would hold the whole file as a tree.

use super::grid::{Grid, looks_numeric};
use super::header;
use crate::error::Error;

pub fn has_table(text: &str) -> bool {
    text.lines().any(|line| line.contains('|') && header::groups(&cells(unquoted(line))).is_some())
}

/// What the line above was.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Above {
    Row,
    ForeignRow,
    Other,
}

pub fn feed(text: &str, grid: &mut Grid) {
    let mut lines = (1..).zip(text.lines().map(unquoted)).peekable();
    let mut above = Above::Other;
    while let Some((number, line)) = lines.next() {
        let level = line.bytes().take_while(|byte| *byte == b'#').count();
        if is_ruler(line) {
            continue;
        } else if line.is_empty() {
            grid.caption.end_paragraph();
            above = Above::Other;
        } else if level > 0 && !lines.peek().is_some_and(|(_, next)| is_ruler(next) && next.contains('|')) {
            grid.caption.heading(number, level, line);
            above = Above::Other;
        } else if line.contains('|') {
            let is_ruled = lines.peek().is_some_and(|(_, next)| is_ruler(next) && next.contains('|'));
            above = piped_line(grid, number, line, above, is_ruled);
        } else if above == Above::Row && line.starts_with(|c: char| c.is_ascii_digit()) {
            grid.problem(number, &Error::Table("column 1: this row has no `|` between its cells".into()));
        } else {
            grid.caption.prose(number, line);
            above = Above::Other;
        }
    }
}

fn piped_line(grid: &mut Grid, number: usize, line: &str, above: Above, is_ruled: bool) -> Above {
    let cells = cells(line);
    let looks_like_row = line.starts_with('|') || cells.first().is_some_and(|first| looks_numeric(first));
    if above == Above::Other && is_ruled && !cells.first().is_some_and(|first| looks_numeric(first)) {
        grid.close();
    }
    if grid.try_header(number, &cells) {
        Above::Row
    } else if grid.width().is_some()
        && (above == Above::Row
            || line.starts_with('|')
            || (looks_like_row && grid.width() == Some(cells.len())))
    {
        grid.row(number, &cells);
        Above::Row
    } else if is_ruled || looks_like_row || above == Above::ForeignRow {
        if above != Above::ForeignRow {
            grid.note(
                number,
                "this table has no header with `n` and either `u` and `w` or `R`, and was not audited",
            );
        }
        Above::ForeignRow
    } else {
        grid.caption.prose(number, line);
        Above::Other
    }
}

fn unquoted(line: &str) -> &str {
    line.trim_start_matches(|c: char| c == '>' || c.is_whitespace()).trim_end()
}

/// `|---|:-:|`
fn is_ruler(line: &str) -> bool {
    line.contains('-') && line.chars().all(|c| matches!(c, '|' | '-' | ':' | '+') || c.is_whitespace())
}

fn cells(line: &str) -> Vec<&str> {
    let inner = line.strip_prefix('|').unwrap_or(line);
    let (mut cells, mut start) = (Vec::new(), 0);
    for (position, _) in inner.match_indices('|').filter(|(position, _)| !inner[..*position].ends_with('\\'))
    {
        cells.push(&inner[start..position]);
        start = position + 1;
    }
    cells.extend(Some(&inner[start..]).filter(|last| !last.is_empty()));
    cells
}
