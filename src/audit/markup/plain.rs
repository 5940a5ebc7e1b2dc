//! Plain text: paragraphs, and tables that are drawn with boxes, ruled, or only aligned.

use unicode_width::UnicodeWidthChar;

use super::sink::{Sink, emit_row};

const BARS: [char; 4] = ['|', '│', '┃', '║'];

type Row = (usize, Vec<String>);

/// Without `with_prose`, as in code, only tables and their captions are read.
pub fn feed(text: &str, first_line: usize, with_prose: bool, sink: &mut dyn Sink) {
    let lines: Vec<(usize, &str)> = (first_line..).zip(text.lines()).collect();
    let blocks = lines.split(|(_, line)| line.trim().is_empty()).filter(|block| !block.is_empty());
    for (index, block) in blocks.enumerate() {
        let (above, rows) = boxed(block)
            .or_else(|| ruled(block))
            .or_else(|| aligned(block))
            .unwrap_or((block.len(), Vec::new()));
        let words = block[..above]
            .iter()
            .map(|(_, line)| if is_ruler(line) { "" } else { line })
            .collect::<Vec<_>>()
            .join("\n");
        let (line, alone) = (block[0].0, words.trim());
        let is_heading = !alone.contains('\n')
            && alone.len() <= 60
            && !alone.contains([':', '.', '-', '→'])
            && !words.starts_with(' ')
            && !alone.contains("  ");
        if !with_prose && above > 0 {
            sink.caption(line, &words);
        } else if is_heading && !alone.is_empty() && (index == 0 || alone.split(' ').count() <= 4) {
            sink.heading(line, if index == 0 { 1 } else { 2 }, alone);
        } else if above > 0 {
            sink.paragraph(line, &words);
        }
        if !rows.is_empty() {
            sink.end_table();
            rows.iter().for_each(|(line, cells)| emit_row(sink, *line, cells));
            sink.end_table();
        }
    }
}

pub fn is_ruler(line: &str) -> bool {
    let is_stroke = |c: char| matches!(c, '-' | '=' | '─' | '━' | '═' | '┄');
    line.contains(is_stroke)
        && line.chars().all(|c| is_stroke(c) || "+|: ".contains(c) || ('─'..='╿').contains(&c))
}

/// `+---+---+` or `┌───┬───┐`
pub fn is_box_edge(line: &str) -> bool {
    is_ruler(line) && line.trim_start().starts_with(|c: char| c == '+' || ('┌'..='╿').contains(&c))
}

/// The lines above the table, and its rows. Between two rulers, lines that share one first cell are one row.
fn boxed(block: &[(usize, &str)]) -> Option<(usize, Vec<Row>)> {
    let has_bar = |line: &str| line.contains(&BARS[1..]) || line.trim_start().starts_with('|');
    let start = block.iter().position(|(_, line)| is_box_edge(line) || has_bar(line))?;
    let is_table = block[start..].iter().filter(|(_, line)| has_bar(line)).count() > 1;
    let mut rows = Vec::new();
    for between in block[start..].split(|(_, line)| is_ruler(line)).filter(|_| is_table) {
        let cells = |line: &str| {
            let inner = line.trim().strip_prefix(BARS).unwrap_or(line.trim());
            inner
                .strip_suffix(BARS)
                .unwrap_or(inner)
                .split(BARS)
                .map(|cell| cell.trim().to_string())
                .collect::<Vec<_>>()
        };
        let lines: Vec<Row> = between.iter().map(|(line, text)| (*line, cells(text))).collect();
        let is_one = lines.iter().filter(|(_, cells)| !cells[0].is_empty()).count() <= 1;
        rows.extend(joined(lines, is_one));
    }
    is_table.then_some((start, rows))
}

/// Columns marked by the pieces of a ruler, as `table` prints them.
fn ruled(block: &[(usize, &str)]) -> Option<(usize, Vec<Row>)> {
    let at = block.iter().position(|(_, line)| is_ruler(line) && line.split_whitespace().count() > 1)?;
    let ruler: Vec<char> = block[at].1.chars().collect();
    let indent = ruler.iter().take_while(|c| **c == ' ').count();
    let starts: Vec<usize> = (1..ruler.len())
        .filter(|index| ruler[index - 1] == ' ' && ruler[*index] != ' ' && *index > indent)
        .collect();
    let cells = |line: &str| {
        let (mut cells, mut column, mut previous) = (vec![String::new()], 0, ' ');
        for c in line.chars() {
            // A cell that overruns its piece goes on to the next space.
            while previous == ' ' && starts.get(cells.len() - 1).is_some_and(|start| column >= *start) {
                cells.push(String::new());
            }
            cells.last_mut().into_iter().for_each(|cell| cell.push(c));
            (column, previous) = (column + c.width().unwrap_or(0), c);
        }
        cells.iter().map(|cell| cell.trim().to_string()).collect()
    };
    let start = at.saturating_sub(1);
    let lines = block[start..].iter().filter(|(_, line)| !is_ruler(line));
    Some((start, joined(lines.map(|(line, text)| (*line, cells(text))).collect(), false)))
}

/// A header and rows with wide gaps between their cells, as text taken out of a PDF has.
fn aligned(block: &[(usize, &str)]) -> Option<(usize, Vec<Row>)> {
    let cells = |line: &str| -> Vec<String> {
        line.replace('\t', "  ")
            .split("  ")
            .map(str::trim)
            .filter(|cell| !cell.is_empty())
            .map(String::from)
            .collect()
    };
    let opens_row = |cells: &[String]| cells.len() > 1 && cells[0].starts_with(|c: char| c.is_ascii_digit());
    let mut lines: Vec<Row> =
        block.iter().filter(|(_, line)| !is_ruler(line)).map(|(line, text)| (*line, cells(text))).collect();
    let start = lines
        .iter()
        .position(|(_, cells)| opens_row(cells))?
        .checked_sub(1)
        .filter(|header| lines[*header].1.len() > 1)?;
    let above = lines[start].0 - block[0].0;
    lines.drain(..start);
    for (_, cells) in lines.iter_mut().skip(1).filter(|(_, cells)| !opens_row(cells)) {
        cells.insert(0, String::new());
    }
    Some((above, joined(lines, false)))
}

/// Joins a line whose first cell is empty to the row above, or all the lines if `is_one`.
fn joined(lines: Vec<Row>, is_one: bool) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for (line, cells) in lines {
        match rows.last_mut().filter(|_| is_one || cells[0].is_empty()) {
            Some((_, row)) => {
                row.resize(row.len().max(cells.len()), String::new());
                for (whole, more) in row.iter_mut().zip(&cells).filter(|(_, more)| !more.is_empty()) {
                    whole.extend([if whole.is_empty() { "" } else { " " }, more]);
                }
            }
            None => rows.push((line, cells)),
        }
    }
    rows
}
