//! `divrules.toml`: a list of documents, with keys that mirror the flags.

use std::fmt;
use std::path::{Component, Path, PathBuf};

use divrules::{Command, Format, Only, Paper, Pick, Request};
use serde::Deserialize;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use toml::Spanned;

use super::failure::{Failure, Result};
use super::job::Job;
use super::{input, staged};

const VERSION: i64 = 1;

/// Read first and alone, so that a later format is refused as such and not for its new keys.
#[derive(Deserialize)]
struct Versioned {
    version: Option<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    #[serde(rename = "version")]
    _version: Option<i64>,
    #[serde(default)]
    document: Vec<Spanned<Entry>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Entry {
    command: Command,
    output: Items,
    #[serde(alias = "divisor")]
    divisors: Option<Items>,
    number: Option<Items>,
    file: Option<PathBuf>,
    base: Option<Items>,
    #[serde(default)]
    in_base: bool,
    digits: Option<u32>,
    pick: Option<Pick>,
    only: Option<Only>,
    columns: Option<u32>,
    paper: Option<Paper>,
    rule: Option<String>,
    format: Option<Format>,
    title: Option<String>,
    template: Option<PathBuf>,
    templates: Option<PathBuf>,
}

/// One entry: a job without its output, and the files to write it to.
pub struct Listed {
    /// The manifest and the line, for messages.
    pub place: String,
    pub job: Job,
    pub outputs: Vec<PathBuf>,
}

pub fn read(path: &Path) -> Result<Vec<Listed>> {
    let path = &if path.is_dir() { path.join("divrules.toml") } else { path.into() };
    let text = input::manifest(path)?;
    let refuse = |message: String| Failure::new(message).within(path.display());
    match toml::from_str::<Versioned>(&text).map_err(|error| refuse(explain(&error)))?.version {
        Some(VERSION) => {}
        Some(other) => {
            return Err(refuse(format!(
                "it has version {other}, and this divrules reads version {VERSION}; upgrade divrules"
            )));
        }
        None => {
            toml::from_str::<Manifest>(&text).map_err(|error| refuse(explain(&error)))?;
            return Err(refuse(format!("it has no format version; begin it with `version = {VERSION}`")));
        }
    }
    let manifest: Manifest = toml::from_str(&text).map_err(|error| refuse(explain(&error)))?;
    if manifest.document.is_empty() {
        return Err(refuse(
            "it lists no document; add a [[document]] with a `command` and an `output`".into(),
        ));
    }
    let folder = path.parent().unwrap_or(Path::new(""));
    let list = |entry: Spanned<Entry>| {
        let line = text.bytes().take(entry.span().start).filter(|byte| *byte == b'\n').count() + 1;
        let place = format!("{}:{line}", path.display());
        entry.into_inner().listed(folder, place.clone()).map_err(|failure| failure.within(place))
    };
    let documents = manifest.document.into_iter().map(list).collect::<Result<Vec<_>>>()?;
    check_outputs(&documents, path)?;
    Ok(documents)
}

impl Entry {
    fn listed(self, folder: &Path, place: String) -> Result<Listed> {
        if self.output.0.is_empty() {
            return Err(Failure::new("`output` names no file"));
        }
        let beside = |path: PathBuf| folder.join(path);
        let joined = |items: Items| items.0.join(",");
        let input = self.file.map(beside);
        let mut request = Request::new(self.command);
        (request.divisors, request.number, request.base) =
            (self.divisors.map(joined), self.number.map(joined), self.base.map(joined));
        (request.in_base, request.digits, request.pick, request.only) =
            (self.in_base, self.digits, self.pick, self.only);
        (request.columns, request.paper, request.rule, request.title) =
            (self.columns, self.paper, self.rule, self.title);
        request.source = input.as_deref().map(input::table).transpose()?;
        let (template, templates) = (self.template.map(beside), self.templates.map(beside));
        let job =
            Job { request, format: self.format, output: None, template, templates, threads: None, input };
        Ok(Listed {
            place,
            job,
            outputs: self.output.0.into_iter().map(|output| beside(output.into())).collect(),
        })
    }
}

/// No output may be written twice, or over anything that the build reads.
fn check_outputs(documents: &[Listed], manifest: &Path) -> Result<()> {
    let mut seen = std::collections::HashSet::new();
    for Listed { place, outputs, .. } in documents {
        for output in outputs {
            let plain: PathBuf = output.components().filter(|part| *part != Component::CurDir).collect();
            if !seen.insert(plain) {
                return Err(Failure::new(format!(
                    "{} is an output twice; give each its own file",
                    output.display()
                ))
                .within(place));
            }
            let spared = staged::check_distinct(output, manifest);
            documents
                .iter()
                .fold(spared, |spared, other| spared.and(other.job.check_spares_inputs(output)))
                .map_err(|failure| failure.within(place))?;
        }
    }
    Ok(())
}

/// serde lists the names that it knows in backticks after the unknown one; this adds the nearest.
fn explain(error: &toml::de::Error) -> String {
    let report = error
        .to_string()
        .trim_end()
        .replace("unknown field", "unknown key")
        .replace("missing field", "missing key");
    let mut names = error.message().split('`').skip(1).step_by(2);
    let unknown = names.next().filter(|_| error.message().starts_with("unknown"));
    let nearest = unknown.and_then(|unknown| {
        let likeness = |name: &str| strsim::jaro_winkler(&unknown.to_lowercase(), name);
        names.max_by(|a, b| likeness(a).total_cmp(&likeness(b))).filter(|name| likeness(name) > 0.7)
    });
    nearest.map_or(report.clone(), |name| format!("{report}\ndid you mean `{name}`?"))
}

/// A string, a whole number, or a list of them.
struct Items(Vec<String>);

impl<'de> Deserialize<'de> for Items {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(Items(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Items {
    type Value = Items;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a string, a whole number or a list of them")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> std::result::Result<Items, E> {
        Ok(Items(vec![text.into()]))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> std::result::Result<Items, E> {
        Ok(Items(vec![number.to_string()]))
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> std::result::Result<Items, A::Error> {
        while let Some(Items(items)) = list.next_element()? {
            self.0.extend(items);
        }
        Ok(self)
    }
}
