//! One document on its way to one destination.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use divrules::{Document, Format, Prepared, Renderer, Request};

use super::failure::{self, Failure, Result};
use super::paths::Files;
use super::progress::Progress;
use super::staged::Staged;

/// Text under one of these names would pass for a file that it is not.
const FOREIGN_EXTENSIONS: [&str; 10] =
    ["pdf", "png", "jpg", "jpeg", "docx", "odt", "xlsx", "ods", "tsv", "gz"];

#[derive(Clone)]
pub struct Job {
    pub request: Request,
    pub format: Option<Format>,
    pub output: Option<PathBuf>,
    pub template: Option<PathBuf>,
    pub templates: Option<PathBuf>,
    pub threads: Option<NonZeroUsize>,
    /// The file being audited, or `-` where standard input is read.
    pub input: Option<PathBuf>,
}

impl Job {
    /// Makes the document and writes it to its file or to standard output.
    pub fn run(self) -> Result<Document> {
        let mut renderer = self.renderer()?;
        let document = Document::new(&self.request)?;
        let mut files = Files::default();
        self.input.iter().try_for_each(|input| files.reads(input))?;
        match &self.output {
            Some(path) => {
                files.writes(path)?;
                stage(&prepare(&renderer, &document, &mut files)?, path)?.commit()?;
            }
            None => {
                renderer.color = anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never;
                let progress = Progress::new(!io::stdout().is_terminal());
                write(
                    &prepare(&renderer, &document, &mut files)?,
                    io::stdout().lock(),
                    "standard output",
                    progress,
                )?;
            }
        }
        // The report has the notes too; this is for whoever is not looking at it.
        if self.output.is_some() || !io::stdout().is_terminal() {
            document.notes().iter().for_each(failure::warn);
        }
        Ok(document)
    }

    pub fn renderer(&self) -> Result<Renderer> {
        let extension = |path: &Path| Some(path.extension()?.to_str()?.to_ascii_lowercase());
        let of_output = self.output.as_deref().and_then(extension);
        let of_template = self.template.as_deref().and_then(|path| match extension(path) {
            Some(last) if last == "tera" => extension(&path.with_extension("")),
            other => other,
        });
        let is_foreign = |extension: &&str| {
            FOREIGN_EXTENSIONS.contains(extension) && self.format.is_none() && self.template.is_none()
        };
        if let Some(foreign) = of_output.as_deref().filter(is_foreign) {
            return Err(Failure::new(format!(
                "divrules does not write .{foreign} files; write .html, .tex or .csv and convert that, or name a format with --format"
            )));
        }
        let implied = [of_output, of_template]
            .into_iter()
            .flatten()
            .find_map(|extension| Format::from_extension(&extension));
        let mut renderer = Renderer::new(self.format.or(implied).unwrap_or(Format::Text));
        (renderer.template, renderer.templates) = (self.template.clone(), self.templates.clone());
        renderer.threads = self.threads;
        Ok(renderer)
    }
}

/// Loads the templates, passes on their warnings, and counts them among the files that are read.
pub fn prepare<'a>(
    renderer: &'a Renderer,
    document: &'a Document,
    files: &mut Files,
) -> Result<Prepared<'a>> {
    let prepared = renderer.prepare(document)?;
    prepared.warnings().iter().for_each(failure::warn);
    prepared.files().iter().try_for_each(|file| files.reads(file))?;
    Ok(prepared)
}

/// Writes the document beside `path`, ready to take its place.
pub fn stage(prepared: &Prepared, path: &Path) -> Result<Staged> {
    let (staged, file) = Staged::create(path)?;
    let progress = Progress::new(!file.is_terminal());
    write(prepared, file, &path.display().to_string(), progress)?;
    Ok(staged)
}

fn write(prepared: &Prepared, out: impl Write, target: &str, mut progress: Progress) -> Result<()> {
    let written = prepared.write(BufWriter::new(out), |done, total| progress.update(done, total));
    failure::unless_closed(written, target)
}
