//! `build`: writing the documents of a manifest, or checking that they are fresh.

use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use clap::builder::styling::{AnsiColor, Style};
use divrules::{Document, Prepared};
use similar::TextDiff;

use super::failure::{self, Failure, Result};
use super::job::{self, Job};
use super::paths::Files;
use super::{manifest, staged};

/// After this long the diff is still right, only longer than it need be.
const DIFF_PATIENCE: Duration = Duration::from_secs(2);

/// Nothing is replaced until every document is whole.
pub fn build(manifest: &Path) -> Result<()> {
    let mut files = Vec::new();
    for_each_output(manifest, |prepared, path| {
        staged::create_folder_of(path)?;
        files.push(job::stage(prepared, path)?);
        Ok(())
    })?;
    let count = files.len();
    staged::commit_all(files)?;
    failure::remark(format_args!("wrote {}", file_count(count)));
    Ok(())
}

/// Whether every output is fresh. Line ends are ignored, since a checkout may have changed them.
pub fn check(manifest: &Path) -> Result<bool> {
    let (mut count, mut stale) = (0, 0);
    for_each_output(manifest, |prepared, path| {
        let mut fresh = Vec::new();
        prepared.write(&mut fresh, |_, _| {})?;
        let old = match std::fs::read(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            other => Some(
                other.map_err(|error| Failure::new(format!("cannot read {}: {error}", path.display())))?,
            ),
        };
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace("\r\n", "\n");
        let (old, fresh) = (old.as_deref().map(text), text(&fresh));
        count += 1;
        if old.as_ref() == Some(&fresh) {
            return Ok(());
        }
        stale += 1;
        failure::unless_closed(
            print_diff(path, old.as_deref(), &fresh).map_err(Into::into),
            "standard output",
        )
    })?;
    failure::remark(match stale {
        0 => format!("{} up to date", file_count(count)),
        _ => {
            format!("{stale} of {} stale or missing; `divrules build` writes them afresh", file_count(count))
        }
    });
    Ok(stale == 0)
}

fn for_each_output(manifest: &Path, mut visit: impl FnMut(&Prepared, &Path) -> Result<()>) -> Result<()> {
    let mut files = Files::default();
    let listed = manifest::read(manifest, &mut files)?;
    let documents = listed.iter().map(|entry| {
        Document::new(&entry.job.request).map_err(|error| Failure::from(error).within(&entry.place))
    });
    for (entry, document) in listed.iter().zip(documents.collect::<Result<Vec<_>>>()?) {
        document.notes().iter().for_each(|note| failure::warn(format_args!("{}: {note}", entry.place)));
        let mut job: Job = entry.job.clone();
        for path in &entry.outputs {
            job.output = Some(path.clone());
            job.renderer()
                .and_then(|renderer| visit(&job::prepare(&renderer, &document, &mut files)?, path))
                .map_err(|failure| failure.within(&entry.place))?;
        }
    }
    Ok(())
}

fn print_diff(path: &Path, old: Option<&str>, fresh: &str) -> io::Result<()> {
    let name = path.display().to_string();
    let diff = TextDiff::configure().timeout(DIFF_PATIENCE).diff_lines(old.unwrap_or_default(), fresh);
    let unified = diff.unified_diff().header(old.map_or("/dev/null", |_| &name), &name).to_string();
    let mut out = anstream::stdout().lock();
    for line in unified.lines() {
        let style = match line.chars().next() {
            Some('+') => AnsiColor::Green.on_default(),
            Some('-') => AnsiColor::Red.on_default(),
            _ => Style::new(),
        };
        writeln!(out, "{style}{line}{style:#}")?;
    }
    out.flush()
}

fn file_count(count: usize) -> String {
    format!("{count} {}", if count == 1 { "file" } else { "files" })
}
