//! HTML, from a lone table to a whole saved page. html5gum gives the tokens.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::lines::Lines;
use super::plain;
use super::sink::{Budget, MOST_DEPTH, MOST_SPAN, Sink, emit_row, too_deep, too_wide};
use crate::error::Result;

/// Nothing in these is shown as text.
const UNSHOWN: [&str; 12] = [
    "script",
    "style",
    "title",
    "template",
    "noscript",
    "select",
    "textarea",
    "svg",
    "annotation",
    "nav",
    "button",
    "del",
];
const BLOCKS: [&str; 18] = [
    "p",
    "div",
    "li",
    "ul",
    "ol",
    "dl",
    "dt",
    "dd",
    "section",
    "article",
    "header",
    "footer",
    "blockquote",
    "figure",
    "figcaption",
    "hr",
    "main",
    "summary",
];
const VOID: [&str; 8] = ["br", "hr", "img", "input", "meta", "link", "col", "wbr"];

pub fn is_page(text: &str) -> bool {
    let mut start = text.trim_start();
    while let Some((_, after)) = start.strip_prefix("<!--").and_then(|comment| comment.split_once("-->")) {
        start = after.trim_start();
    }
    let opens = |tag: &&str| start.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag));
    ["<!doctype", "<html", "<head", "<body", "<?xml"].iter().any(opens)
}

pub fn has_tags(text: &str) -> bool {
    let is_tag = |rest: &str| {
        ["table", "li>", "p>", "h1", "h2", "h3", "div", "dl"]
            .iter()
            .any(|tag| rest.get(..tag.len()).is_some_and(|name| name.eq_ignore_ascii_case(tag)))
    };
    text.split('<').skip(1).any(is_tag)
}

#[derive(Default)]
struct Table {
    rows: Vec<(usize, Vec<String>)>,
    /// For each column, a cell from above and the rows that it still spans.
    spanning: Vec<(String, usize)>,
    /// The columns and rows of the cell being read.
    cell: Option<(usize, usize)>,
    /// A table that holds another only lays the page out.
    is_layout: bool,
}

struct Reader<'a> {
    sink: &'a mut dyn Sink,
    budget: Budget,
    text: String,
    line: usize,
    tables: Vec<Table>,
    /// The header of the table just read, which a table beside it may repeat.
    header: Option<Vec<String>>,
    is_preformatted: bool,
}

pub fn feed(source: &str, first_line: usize, sink: &mut dyn Sink) -> Result<()> {
    let mut emitter = DefaultEmitter::<usize>::new_with_span();
    emitter.naively_switch_states(true);
    let mut lines = Lines::new(source, first_line);
    let mut reader = Reader {
        sink,
        budget: Budget::new(source),
        text: String::new(),
        line: first_line,
        tables: Vec::new(),
        header: None,
        is_preformatted: false,
    };
    let mut unshown: Option<(String, usize)> = None;
    for token in Tokenizer::new_with_emitter(source, emitter).flatten() {
        let name = |name: &[u8]| String::from_utf8_lossy(name).into_owned();
        match (token, &mut unshown) {
            (Token::StartTag(tag), Some((hidden, depth))) => {
                *depth += usize::from(name(&tag.name) == *hidden && !tag.self_closing)
            }
            (Token::EndTag(tag), Some((hidden, depth))) => {
                *depth -= usize::from(name(&tag.name) == *hidden);
                unshown.take_if(|(_, depth)| *depth == 0);
            }
            (Token::StartTag(tag), None) if is_unshown(&name(&tag.name), &tag) => {
                unshown = Some((name(&tag.name), 1))
            }
            (Token::StartTag(tag), None) => {
                reader.open(&name(&tag.name), &tag, lines.at(tag.span.start.min(source.len())))?
            }
            (Token::EndTag(tag), None) => reader.close(&name(&tag.name))?,
            (Token::String(text), None) => {
                reader.add(&name(&text.value), || lines.at(text.span.start.min(source.len())))
            }
            _ => {}
        }
    }
    while !reader.tables.is_empty() {
        reader.close("table")?;
    }
    reader.end_block();
    Ok(())
}

fn attribute(tag: &StartTag<usize>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(&value.value).into_owned())
}

/// Only elements that must be closed can be skipped by counting their tags.
fn is_unshown(name: &str, tag: &StartTag<usize>) -> bool {
    let is_hidden = || {
        attribute(tag, "hidden").is_some()
            || attribute(tag, "aria-hidden").is_some_and(|value| value == "true")
            || attribute(tag, "class").is_some_and(|class| class == "mw-editsection")
            || attribute(tag, "style").is_some_and(|style| style.replace(' ', "").contains("display:none"))
    };
    let may_be_left_open =
        VOID.contains(&name) || ["p", "li", "td", "th", "tr", "dd", "dt", "body", "html"].contains(&name);
    !tag.self_closing
        && (UNSHOWN.contains(&name) || (!may_be_left_open && !tag.attributes.is_empty() && is_hidden()))
}

fn heading_level(name: &str) -> Option<usize> {
    name.strip_prefix('h')?.parse().ok()
}

impl Reader<'_> {
    fn is_in_cell(&self) -> bool {
        self.tables.last().is_some_and(|table| table.cell.is_some() && !table.is_layout)
    }

    fn add(&mut self, text: &str, line: impl FnOnce() -> usize) {
        if self.text.is_empty() && !self.is_in_cell() {
            self.line = line();
        }
        for c in text.chars() {
            if self.is_preformatted || !c.is_ascii_whitespace() {
                self.text.push(c);
            } else if !self.text.is_empty() && !self.text.ends_with([' ', '\n']) {
                self.text.push(' ');
            }
        }
    }

    fn open(&mut self, name: &str, tag: &StartTag<usize>, line: usize) -> Result<()> {
        match name {
            "table" if self.tables.len() == MOST_DEPTH => return Err(too_deep(line)),
            "table" => {
                self.tables.last_mut().into_iter().for_each(|outer| outer.is_layout = true);
                self.end_block();
                self.tables.push(Table::default());
            }
            "tr" | "td" | "th" => {
                self.end_cell()?;
                let span = |name| {
                    attribute(tag, name).map_or(1, |span| {
                        if span.len() > 9 { usize::MAX } else { span.trim().parse().unwrap_or(1).max(1) }
                    })
                };
                let spans = Some((span("colspan"), span("rowspan")))
                    .filter(|(columns, rows)| *columns.max(rows) <= MOST_SPAN);
                let Some(table) = self.tables.last_mut() else { return Ok(()) };
                if name == "tr" || table.rows.is_empty() {
                    table.fill_spans();
                    table.rows.push((line, Vec::new()));
                }
                table.cell = Some(spans.ok_or_else(|| too_wide(line))?).filter(|_| name != "tr");
            }
            "br" => self.text.push('\n'),
            "sub" => self.text.push('_'),
            "sup" => self.text.push('^'),
            // A formula shown as a picture has its source as its description.
            "img" => {
                self.text += &attribute(tag, "alt")
                    .filter(|alt| alt.starts_with("{\\displaystyle"))
                    .unwrap_or_default()
            }
            _ if BLOCKS.contains(&name) || name == "pre" || heading_level(name).is_some() => {
                self.end_block();
                self.is_preformatted = name == "pre" && !self.is_in_cell();
                if name == "li" {
                    (self.text, self.line) = (
                        std::mem::take(&mut self.text) + "- ",
                        if self.is_in_cell() { self.line } else { line },
                    );
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) -> Result<()> {
        match (name, heading_level(name)) {
            ("td" | "th" | "tr", _) => self.end_cell()?,
            ("table", _) => self.end_table()?,
            ("caption", _) => self.sink.caption(self.line, &std::mem::take(&mut self.text)),
            ("pre", _) if std::mem::take(&mut self.is_preformatted) => {
                plain::feed(&std::mem::take(&mut self.text), self.line, true, self.sink)
            }
            (_, Some(level)) if !self.is_in_cell() => {
                self.header = None;
                self.sink.heading(self.line, level, std::mem::take(&mut self.text).trim());
            }
            _ if BLOCKS.contains(&name) => self.end_block(),
            _ => {}
        }
        Ok(())
    }

    fn end_block(&mut self) {
        if self.is_in_cell() {
            self.text.push('\n');
        } else if self.text != "- " {
            let text = std::mem::take(&mut self.text);
            if !text.trim().is_empty() {
                self.header = None;
                self.sink.paragraph(self.line, text.trim());
            }
        }
    }

    fn end_cell(&mut self) -> Result<()> {
        if !self.is_in_cell() {
            self.end_block();
        }
        let Some(table) = self.tables.last_mut() else { return Ok(()) };
        let Some((columns, rows)) = table.cell.take().filter(|_| !table.is_layout) else { return Ok(()) };
        let text = std::mem::take(&mut self.text).trim().to_string();
        self.budget.spend(table.rows.last().map_or(0, |(line, _)| *line), &text, columns * rows)?;
        for index in 0..columns {
            table.fill_spans();
            let Some((_, cells)) = table.rows.last_mut() else { break };
            // Across columns the text stands once, in the first.
            let text = if index == 0 { text.clone() } else { String::new() };
            if rows > 1 {
                table.spanning.resize(table.spanning.len().max(cells.len() + 1), Default::default());
                table.spanning[cells.len()] = (text.clone(), rows - 1);
            }
            cells.push(text);
        }
        Ok(())
    }

    fn end_table(&mut self) -> Result<()> {
        self.end_cell()?;
        let Some(mut table) = self.tables.pop() else { return Ok(()) };
        table.fill_spans();
        table.rows.retain(|(_, cells)| !cells.is_empty());
        if table.is_layout || table.rows.iter().all(|(_, cells)| cells.len() == 1) {
            let cells =
                table.rows.iter().flat_map(|(line, cells)| cells.iter().map(move |cell| (*line, cell)));
            cells.for_each(|(line, cell)| self.sink.paragraph(line, cell));
            return Ok(());
        }
        let header = table.rows.first().map(|(_, cells)| cells.clone());
        let goes_on = header == self.header;
        if !goes_on {
            self.sink.end_table();
        }
        table.rows.iter().skip(goes_on.into()).for_each(|(line, cells)| emit_row(self.sink, *line, cells));
        self.header = header;
        Ok(())
    }
}

impl Table {
    /// Repeats the cells from above that reach the end of the current row.
    fn fill_spans(&mut self) {
        let Some((_, cells)) = self.rows.last_mut() else { return };
        while let Some((text, left)) = self.spanning.get_mut(cells.len()).filter(|(_, left)| *left > 0) {
            *left -= 1;
            cells.push(text.clone());
        }
    }
}
