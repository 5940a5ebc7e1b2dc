//! CSV and TSV, with commas, semicolons or tabs.

use csv::{ReaderBuilder, StringRecord};

use super::grid::{Grid, looks_numeric};
use super::header;
use crate::error::Error;

pub fn feed(text: &str, first_line: usize, grid: &mut Grid) {
    let (declared, body, first_line) = match declared_separator(text) {
        Some((separator, body)) => (Some(separator), body, first_line + 1),
        None => (None, text, first_line),
    };
    let Some(separator) = declared.or_else(|| separator_of_header(body)) else { return };
    grid.dots_group = separator == b';';
    let mut reader = reader(body, separator);
    let (mut record, mut start, mut line) = (StringRecord::new(), 0, first_line);
    loop {
        match reader.read_record(&mut record) {
            Ok(true) => {}
            Ok(false) => return,
            Err(error) => return grid.problem(line, &Error::Input(error.to_string())),
        }
        // The reader's own count stops short of the empty lines that it skips before a record.
        let end = reader.position().byte() as usize;
        let raw = body.get(start..end).unwrap_or_default();
        let content = raw.trim_start_matches('\n');
        let cells: Vec<&str> = record.iter().collect();
        take_record(grid, line + raw.len() - content.len(), &cells, content, separator);
        line += raw.matches('\n').count();
        start = end;
    }
}

fn take_record(grid: &mut Grid, line: usize, cells: &[&str], raw: &str, separator: u8) {
    if let Some(index) = cells.iter().position(|cell| cell.contains('\n')) {
        if raw.matches('"').count() % 2 == 1 {
            let cause =
                format!("column {}: a quote opens here and swallows the lines below; close it", index + 1);
            return grid.problem(line, &Error::Table(cause));
        } else if cells[index]
            .lines()
            .skip(1)
            .any(|inner| looks_numeric(inner) && inner.contains(char::from(separator)))
        {
            grid.note(line, "a quoted cell runs over lines that look like rows; they were not audited");
        }
    }
    if grid.try_header(line, cells) {
        return;
    }
    if grid.width().is_some() {
        grid.row(line, cells);
    } else if cells.iter().filter(|cell| looks_numeric(cell)).count() > 1 {
        grid.note(line, "this looks like a row but stands above the header, and was not audited");
    } else {
        grid.caption.prose(line, &cells.join(" "));
    }
}

/// Excel's `sep=;` on the first line.
fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (first, body) = text.split_once('\n')?;
    let (key, rest) = first.trim_start_matches([' ', '"']).split_at_checked(4)?;
    let separator = rest.bytes().next().filter(|byte| byte.is_ascii() && *byte != b'"')?;
    key.eq_ignore_ascii_case("sep=").then_some((separator, body))
}

pub fn has_header(text: &str) -> bool {
    separator_of_header(text).is_some()
}

/// The separator under which a line first reads as a header, or else a record, which may hold line breaks.
fn separator_of_header(text: &str) -> Option<u8> {
    const SEPARATORS: [u8; 3] = [b'\t', b';', b','];
    let is_header = |cells: Vec<&str>| header::groups(&cells).is_some();
    let in_line = |line: &str| {
        SEPARATORS.into_iter().find(|separator| is_header(line.split(char::from(*separator)).collect()))
    };
    let in_record = |separator: &u8| {
        reader(text, *separator).records().take(50).flatten().any(|record| is_header(record.iter().collect()))
    };
    text.lines()
        .take(50)
        .find_map(in_line)
        .or_else(|| SEPARATORS.into_iter().find(in_record))
        .or_else(|| text.lines().find_map(in_line))
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}
