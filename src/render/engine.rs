//! Tera, set up for one document in one format.

use serde::Serialize;
use tera::{Context, Tera};

use super::loader::{BUILTIN, Library};
use super::{Renderer, escape, filters, scan};
use crate::document::{Document, Fields};
use crate::error::{Error, Result};

/// The blocks that a sweep may be rendered through.
const ROW_BLOCKS: [&str; 2] = ["rows", "entries"];
/// The template with a gap for its rows. Nothing else can print this: a title holds no NUL.
const FRAME: &str = "<frame>";
const GAP: &str = "\0rows\0";

pub struct Engine<'a> {
    tera: Tera,
    library: Library<'a>,
    main: String,
    title: Option<&'a str>,
}

impl<'a> Engine<'a> {
    pub fn new(renderer: &'a Renderer, document: &'a Document) -> Result<Self> {
        let (library, main) = Library::load(renderer, document.command)?;
        let mut engine = Engine { tera: Tera::new(), library, main, title: document.title.as_deref() };
        filters::register(&mut engine.tera, renderer.format, renderer.color);
        match escape::for_format(renderer.format) {
            Some(escape) => {
                engine.tera.set_escape_fn(escape);
                engine.tera.autoescape_on([""]);
            }
            None => engine.tera.autoescape_on(Vec::<&str>::new()),
        }
        engine.tera.set_fallback_prefixes([BUILTIN]).map_err(|error| engine.explain(&error))?;
        let frames: Vec<(String, String)> = (ROW_BLOCKS.into_iter().filter(|block| engine.has_block(block)))
            .map(|block| {
                let parent = engine.main.replace('\\', "\\\\").replace('"', "\\\"");
                (
                    format!("{FRAME}{block}"),
                    format!("{{% extends \"{parent}\" %}}{{% block {block} %}}{GAP}{{% endblock %}}"),
                )
            })
            .collect();
        let loaded = engine.library.templates.iter().map(|(name, template)| (name, &template.source));
        let added =
            engine.tera.add_raw_templates(loaded.chain(frames.iter().map(|(name, source)| (name, source))));
        added.map_err(|error| engine.explain(&error))?;
        Ok(engine)
    }

    pub fn has_block(&self, block: &str) -> bool {
        self.library.has_block(&self.main, block)
    }

    pub fn item_fields(&self, list: &str) -> Option<Fields> {
        scan::item_fields(&self.library.outlines(), list)
    }

    pub fn object_fields(&self, object: &str) -> Option<Fields> {
        scan::object_fields(&self.library.outlines(), object)
    }

    /// The fields of `view` as variables, with those that every template has.
    pub fn context(&self, view: &impl Serialize) -> Result<Context> {
        let mut context = Context::from_serialize(view).map_err(|error| self.explain(&error))?;
        context.insert("title", &self.title);
        context.insert("is_first", &true);
        context.insert("is_last", &true);
        Ok(context)
    }

    pub fn render(&self, context: &Context) -> Result<Vec<u8>> {
        self.tera.render(&self.main, context).map(String::into_bytes).map_err(|error| self.explain(&error))
    }

    pub fn render_block(&self, block: &str, context: &Context, out: &mut Vec<u8>) -> Result<()> {
        self.tera.render_block_to(&self.main, block, context, out).map_err(|error| self.explain(&error))
    }

    /// All that the template prints before the block, and all that it prints after.
    pub fn render_around(&self, block: &str, context: &Context) -> Result<(String, String)> {
        let frame =
            self.tera.render(&format!("{FRAME}{block}"), context).map_err(|error| self.explain(&error))?;
        match frame.split_once(GAP) {
            Some((before, after)) => Ok((before.into(), after.into())),
            None => Err(Error::Template(format!(
                "{}: the `{block}` block must be printed once, as it is",
                self.main
            ))),
        }
    }

    /// Tera's report has the line, the column and the cause; this gives it the file's path.
    pub fn explain(&self, error: &tera::Error) -> Error {
        let report = error.to_string();
        let mut report = report.strip_prefix("error: ").unwrap_or(&report).to_string();
        for (name, template) in &self.library.templates {
            for lead in ["--> ", "called from "] {
                report = report.replace(&format!("{lead}{name}:"), &format!("{lead}{}:", template.label));
            }
        }
        Error::Template(format!("in a template: {report}"))
    }
}
