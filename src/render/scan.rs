//! A light look at a template's tags: what it refers to, and which fields of a row it reads.
//!
//! Tera does the real parsing but does not expose this much. In doubt, the answer here is "everything".

use std::collections::HashSet;

use crate::document::Fields;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Token {
    Word(String),
    Text(String),
    Mark(char),
}

#[derive(Debug)]
struct Tag {
    line: usize,
    tokens: Vec<Token>,
}

/// Another template that one needs.
#[derive(Debug, PartialEq, Eq)]
pub struct Reference<'a> {
    pub name: &'a str,
    pub line: usize,
    pub is_parent: bool,
}

#[derive(Debug)]
pub struct Outline {
    tags: Vec<Tag>,
}

impl Outline {
    pub fn new(source: &str) -> Self {
        let (mut tags, mut rest, mut line) = (Vec::<Tag>::new(), source, 1);
        while let Some(start) =
            rest.match_indices('{').map(|(at, _)| at).find(|at| rest[at + 1..].starts_with(['{', '%', '#']))
        {
            line += rest[..start].matches('\n').count();
            let (opener, inside) = rest[start..].split_at(2);
            rest = if opener == "{#" {
                inside.split_once("#}").map_or("", |(_, after)| after)
            } else {
                let (tokens, after) = tokens(inside, if opener == "{{" { "}}" } else { "%}" });
                let is_raw = opener == "{%" && matches!(&tokens[..], [Token::Word(word)] if word == "raw");
                tags.push(Tag { line, tokens });
                if is_raw { after_raw(after) } else { after }
            };
            line += inside[..inside.len() - rest.len()].matches('\n').count();
        }
        Outline { tags }
    }

    pub fn references(&self) -> impl Iterator<Item = Reference<'_>> {
        self.tags.iter().filter_map(|tag| match &tag.tokens[..] {
            [Token::Word(verb), Token::Text(name)] if verb == "include" || verb == "extends" => {
                Some(Reference { name, line: tag.line, is_parent: verb == "extends" })
            }
            _ => None,
        })
    }

    /// The `x` of each call `<x.name … />`.
    pub fn component_families(&self) -> impl Iterator<Item = &str> {
        self.tags.iter().flat_map(|tag| tag.tokens.windows(3)).filter_map(|window| match window {
            [Token::Mark('<'), Token::Word(family), Token::Mark('.')] => Some(family.as_str()),
            _ => None,
        })
    }

    pub fn has_block(&self, name: &str) -> bool {
        self.tags.iter().any(|tag| matches!(&tag.tokens[..], [Token::Word(verb), Token::Word(block)] if verb == "block" && block == name))
    }
}

/// The fields read from the items of `list`, provided that it is only looped over. `None` if it is unused.
pub fn item_fields(outlines: &[&Outline], list: &str) -> Option<Fields> {
    let loop_item = |tag: &Tag| match &tag.tokens[..] {
        [Token::Word(verb), Token::Word(item), _, Token::Word(over)] if verb == "for" && over == list => {
            Some(item.clone())
        }
        _ => None,
    };
    let tags = || outlines.iter().flat_map(|outline| &outline.tags);
    let others = || tags().filter(|tag| loop_item(tag).is_none());
    let items: Vec<String> = tags().filter_map(loop_item).collect();
    match fields_of(others(), &[list.into()]) {
        Some(_) => Some(Fields::All),
        None if items.is_empty() => None,
        None => fields_of(others(), &items).or(Some(Fields::Only(HashSet::new()))),
    }
}

/// The fields read from the variable `object`. `None` if it is unused.
pub fn object_fields(outlines: &[&Outline], object: &str) -> Option<Fields> {
    fields_of(outlines.iter().flat_map(|outline| &outline.tags), &[object.into()])
}

/// Any use of an object other than `object.field` may read every field.
fn fields_of<'a>(tags: impl Iterator<Item = &'a Tag>, objects: &[String]) -> Option<Fields> {
    let is_block = |tag: &Tag| matches!(&tag.tokens[..], [Token::Word(verb), _] if verb == "block" || verb == "endblock");
    let mut fields = HashSet::new();
    for tag in tags.filter(|tag| !is_block(tag)) {
        for start in 0..tag.tokens.len() {
            match &tag.tokens[start..] {
                [Token::Word(word), Token::Mark('.'), Token::Word(field), ..] if objects.contains(word) => {
                    fields.insert(field.clone());
                }
                [Token::Word(word), ..] if objects.contains(word) || word == "__tera_context" => {
                    return Some(Fields::All);
                }
                _ => {}
            }
        }
    }
    (!fields.is_empty()).then_some(Fields::Only(fields))
}

/// The tokens up to `closer`, and the text after it. Dashes are dropped: they only trim or subtract.
fn tokens<'a>(mut rest: &'a str, closer: &str) -> (Vec<Token>, &'a str) {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut tokens, mut depth) = (Vec::new(), 0usize);
    while let Some(first) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix(closer).filter(|_| depth == 0 || closer == "%}") {
            return (tokens, after);
        }
        let mut length = first.len_utf8();
        match first {
            '"' | '\'' | '`' => {
                let mut escaped = false;
                let closes = |c: char| {
                    let is_literal = escaped;
                    escaped = c == '\\' && !is_literal;
                    c == first && !is_literal
                };
                let end = rest[1..].find(closes).map_or(rest.len(), |end| end + 1);
                tokens.push(Token::Text(rest[1..end].into()));
                length = rest.len().min(end + 1);
            }
            _ if is_word(first) => {
                length = rest.find(|c| !is_word(c)).unwrap_or(rest.len());
                tokens.push(Token::Word(rest[..length].into()));
            }
            _ if first.is_whitespace() || first == '-' => {}
            mark => {
                depth = (depth + usize::from(mark == '{')).saturating_sub(usize::from(mark == '}'));
                tokens.push(Token::Mark(mark));
            }
        }
        rest = &rest[length..];
    }
    (tokens, rest)
}

fn after_raw(rest: &str) -> &str {
    let ends_raw = |at: &usize| {
        rest[at + 2..].trim_start_matches(|c: char| c == '-' || c.is_whitespace()).starts_with("endraw")
    };
    rest.match_indices("{%").map(|(at, _)| at).find(ends_raw).map_or("", |at| &rest[at..])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fields(source: &str) -> Vec<&'static str> {
        item_fields(&[&Outline::new(source)], "rows").unwrap().among(&["u", "w", "rule"])
    }

    #[test]
    fn only_named_fields_are_built() {
        let source = r#"a row of rows {# r.w #}{% block rows %}{%- for r in rows -%}{{ "}}" ~ r.u }}{% raw %}{{ " {% endraw %}{{ r.rule }}"#;
        assert_eq!(fields(source), ["u", "rule"]);
    }

    #[test]
    fn any_other_use_of_a_row_builds_every_field() {
        for used in ["r | json", "r['w']", "r?.w", "rows[0].w", "<x.y r />", "__tera_context", "r.misspelt"] {
            assert_eq!(
                fields(&format!("{{% for r in rows %}}{{{{ r.u }}}}{{{{ {used} }}}}")).len(),
                3,
                "{used}"
            );
        }
    }
}
