//! Markdown, as a reader sees it: pulldown-cmark gives the structure and the text.
//!
//! It drops surplus cells and ends a table at an empty line, both in silence. So cells are also
//! counted in the source, and lines with pipes are still taken for rows where they plainly are.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::grid::{Grid, looks_numeric};
use super::lines::Lines;
use super::{delimited, header, json};
use crate::error::Error;

pub fn is_markdown(text: &str) -> bool {
    let has_header =
        |line: &str| line.contains('|') && header::groups(&cells(line.trim_matches(['>', ' ']))).is_some();
    text.lines().any(|line| has_header(line) || is_fence(line) || (is_ruler(line) && line.contains('|')))
}

fn is_fence(line: &str) -> bool {
    ["```", "~~~"].iter().any(|fence| line.trim_start().starts_with(fence))
}

pub fn feed(source: &str, grid: &mut Grid) {
    Reader::new(Lines::new(source, 1), grid, false).read();
}

/// What the line above was.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Above {
    Row,
    ForeignRow,
    Other,
}

struct Reader<'a, 'g> {
    lines: Lines<'a>,
    grid: &'g mut Grid,
    is_in_fence: bool,
    /// The text of the block or cell being read, and where it began.
    text: String,
    start: usize,
    cells: Vec<String>,
    above: Above,
}

impl<'a, 'g> Reader<'a, 'g> {
    fn new(lines: Lines<'a>, grid: &'g mut Grid, is_in_fence: bool) -> Self {
        Reader {
            lines,
            grid,
            is_in_fence,
            text: String::new(),
            start: 0,
            cells: Vec::new(),
            above: Above::Other,
        }
    }

    fn read(&mut self) {
        let options = Options::ENABLE_TABLES
            | Options::ENABLE_MATH
            | Options::ENABLE_FOOTNOTES
            | Options::ENABLE_STRIKETHROUGH
            | Options::ENABLE_TASKLISTS;
        let mut struck = 0;
        for (event, span) in Parser::new_ext(self.lines.text, options).into_offset_iter() {
            if self.text.is_empty() {
                self.start = span.start;
            }
            match event {
                Event::Start(Tag::Strikethrough) if self.lines.text[span.clone()].starts_with("~~") => {
                    struck += 1
                }
                Event::End(TagEnd::Strikethrough) if struck > 0 => struck -= 1,
                Event::Text(_) | Event::Code(_) if struck > 0 => {}
                Event::InlineMath(math) | Event::DisplayMath(math) => self.text.extend(["$", &math, "$"]),
                // To Markdown, the `\(` that opens a formula is an escaped bracket.
                Event::Text(text)
                    if text.starts_with(['(', ')']) && self.lines.text[..span.start].ends_with('\\') =>
                {
                    self.text.extend(["$", &text[1..]]);
                }
                Event::Text(text) | Event::Code(text) => self.text += &text,
                Event::SoftBreak | Event::HardBreak => self.text.push('\n'),
                Event::InlineHtml(tag) => self.text += inline_tag(&tag),
                Event::Start(Tag::Emphasis) => self.keep_times(span.start),
                Event::End(TagEnd::Emphasis) => self.keep_times(span.end - 1),
                Event::End(TagEnd::TableCell) => self.cells.push(std::mem::take(&mut self.text)),
                Event::End(TagEnd::TableHead) => self.table_row(span, true),
                Event::End(TagEnd::TableRow) => self.table_row(span, false),
                Event::End(TagEnd::Heading(level)) => self.heading(span, level as usize),
                Event::End(TagEnd::CodeBlock) => self.code(),
                Event::Start(
                    Tag::Paragraph
                    | Tag::List(_)
                    | Tag::Table(_)
                    | Tag::CodeBlock(_)
                    | Tag::Heading { .. }
                    | Tag::BlockQuote(_),
                )
                | Event::End(TagEnd::Paragraph | TagEnd::Item) => self.paragraph(),
                _ => {}
            }
        }
    }

    /// The stars of `2*B+3*b` multiply, though Markdown takes them for emphasis.
    fn keep_times(&mut self, at: usize) {
        let (before, after) = self.lines.text.split_at(at);
        if before.ends_with(char::is_alphanumeric) && after[1..].starts_with(char::is_alphanumeric) {
            self.text.push('*');
        }
    }

    fn table_row(&mut self, span: Range<usize>, is_header: bool) {
        let (line, source) = (self.lines.at(span.start), self.lines.text[span].trim());
        let shown = std::mem::take(&mut self.cells);
        let surplus = cells(source).into_iter().skip(shown.len());
        let cells: Vec<&str> = shown.iter().map(String::as_str).chain(surplus).collect();
        if is_header && !self.grid.fits(&cells) {
            self.grid.close();
            self.above = Above::Other;
        }
        if source.contains('|') {
            self.row(line, &cells);
        } else {
            self.unpiped(line, cells.first().copied().unwrap_or_default());
        }
    }

    fn row(&mut self, line: usize, cells: &[&str]) {
        if self.grid.try_header(line, cells) {
            self.above = Above::Row;
        } else if self.grid.width().is_some() {
            self.grid.row(line, cells);
            self.above = Above::Row;
        } else if std::mem::replace(&mut self.above, Above::ForeignRow) != Above::ForeignRow {
            self.grid.note(
                line,
                "this table has no header with `n` and either `u` and `w` or `R`, and was not audited",
            );
        }
    }

    fn unpiped(&mut self, line: usize, text: &str) {
        if self.above == Above::Row && text.starts_with(|c: char| c.is_ascii_digit()) {
            self.grid.problem(line, &Error::Table("column 1: this row has no `|` between its cells".into()));
        } else {
            self.grid.caption.prose(line, text);
            self.above = Above::Other;
        }
    }

    fn heading(&mut self, span: Range<usize>, level: usize) {
        // A table without a ruler turns into a heading if `---` follows, or if its first column is `#`.
        if self.text.lines().any(|line| line.contains('|') && header::groups(&cells(line)).is_some()) {
            if self.lines.text[span].starts_with('#') {
                self.text.insert(0, '#');
            }
            return self.paragraph();
        }
        let line = self.lines.at(span.start);
        self.grid.caption.heading(line, level, &std::mem::take(&mut self.text));
    }

    fn paragraph(&mut self) {
        let text = std::mem::take(&mut self.text);
        self.above = Above::Other;
        self.grid.caption.end_paragraph();
        for (line, text) in
            (self.lines.at(self.start)..).zip(text.lines()).filter(|(_, text)| !is_ruler(text))
        {
            let cells = cells(text);
            let is_row = self.above != Above::Other
                || text.starts_with('|')
                || header::groups(&cells).is_some()
                || (cells.first().is_some_and(|first| looks_numeric(first)) && self.grid.fits(&cells));
            if is_row && text.contains('|') { self.row(line, &cells) } else { self.unpiped(line, text) }
        }
    }

    /// Code says nothing of the tables round it, but a whole table pasted in it is read.
    fn code(&mut self) {
        let (text, line) = (std::mem::take(&mut self.text), self.lines.at(self.start));
        let is_piped =
            text.lines().any(|line| line.contains('|') && header::groups(&cells(line.trim())).is_some());
        if self.is_in_fence || !(is_piped || json::is_table(&text) || delimited::has_header(&text)) {
            return;
        }
        self.grid.close();
        let outer = self.grid.caption.clone();
        if is_piped {
            let flush: String =
                text.split_inclusive('\n').map(|line| line.trim_start_matches([' ', '\t'])).collect();
            Reader::new(Lines::new(&flush, line), self.grid, true).read();
        } else if json::is_table(&text) {
            self.grid.add_json(&text, line);
        } else {
            delimited::feed(&text, line, self.grid);
        }
        self.grid.close();
        self.grid.caption = outer;
    }
}

fn inline_tag(tag: &str) -> &'static str {
    match tag.trim_matches(['<', '>', '/', ' ']).to_ascii_lowercase().as_str() {
        "br" => " ",
        "sub" if !tag.starts_with("</") => "_",
        "sup" if !tag.starts_with("</") => "^",
        _ => "",
    }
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
