//! From a document to bytes, through Tera.

mod builtin;
mod engine;
mod escape;
mod filters;
mod format;
mod json;
mod loader;
mod ordered;
mod scan;
mod stream;
mod zip;

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

pub use builtin::builtin_templates;
pub use format::Format;

use crate::document::{Content, Document};
use crate::error::{Error, Result};
use engine::Engine;

/// Beyond this, threads only wait for the writer, and each holds a few batches in memory.
const MOST_DEFAULT_THREADS: usize = 8;
const MOST_THREADS: usize = 256;

/// How to write a [`Document`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Renderer {
    /// The format, which selects the built-in template and says how text is escaped.
    pub format: Format,
    /// A template to use in place of the built-in one.
    pub template: Option<PathBuf>,
    /// A folder whose templates override the built-in ones by name.
    pub templates: Option<PathBuf>,
    /// Whether plain text is coloured for a terminal.
    pub color: bool,
    /// How many threads render rows; by default one for each core, up to eight. It changes no byte.
    pub threads: Option<NonZeroUsize>,
}

impl Renderer {
    /// The built-in template for `format`, without colour.
    pub fn new(format: Format) -> Self {
        Renderer { format, template: None, templates: None, color: false, threads: None }
    }

    /// Writes the document and flushes the writer. After an error, part of it may have been written.
    pub fn write(&self, document: &Document, out: impl Write) -> Result<()> {
        self.write_with_progress(document, out, |_, _| {})
    }

    /// [`Renderer::write`], calling `progress(done, total)` as the rows go out.
    pub fn write_with_progress(
        &self,
        document: &Document,
        mut out: impl Write,
        mut progress: impl FnMut(u64, u64),
    ) -> Result<()> {
        if document.title.as_ref().is_some_and(|title| title.contains('\0')) {
            return Err(Error::Input("the title holds a NUL character; leave it out".into()));
        }
        let engine = Engine::new(self, document)?;
        let mut stream = stream::Stream {
            engine: &engine,
            threads: self.thread_count(),
            out: &mut out,
            progress: &mut progress,
        };
        match &document.content {
            Content::Table(table) => stream.write(table)?,
            Content::Sheet(sheet) => stream.write(sheet)?,
            Content::Map(map) => stream.write(map)?,
            Content::Diff(diff) => stream.write(diff)?,
            Content::Rule(rule) => out.write_all(&engine.render(&engine.context(&rule.view())?)?)?,
            Content::Check(check) => out.write_all(&engine.render(&engine.context(&check.view())?)?)?,
        }
        Ok(out.flush()?)
    }

    fn thread_count(&self) -> usize {
        let cores =
            || std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MOST_DEFAULT_THREADS));
        self.threads.map_or_else(cores, |threads| threads.get().min(MOST_THREADS))
    }
}
