//! Rendering a sweep: in batches where the template has a block for its rows, and else whole.

use std::collections::BTreeMap;
use std::io::Write;
use std::ops::Range;

use serde::Serialize;
use tera::{Context, Value};

use super::engine::Engine;
use super::ordered;
use crate::document::{Fields, Sweep};
use crate::error::{Error, Result};
use crate::limits::MAX_HELD_ROWS;

pub struct Stream<'a> {
    pub engine: &'a Engine<'a>,
    pub threads: usize,
    pub out: &'a mut dyn Write,
    pub progress: &'a mut dyn FnMut(u64, u64),
}

#[derive(Clone)]
struct Batch {
    section: u64,
    positions: Range<u64>,
}

impl Stream<'_> {
    pub fn write<S: Sweep>(&mut self, sweep: &S) -> Result<()> {
        let (engine, in_batches) = (self.engine, self.engine.has_block(S::ROWS));
        if !in_batches && sweep.size() > MAX_HELD_ROWS {
            return Err(Error::Limit(format!(
                "a template without a `{0}` block is limited to 100,000 rows; put its loop in {{% block {0} %}} to stream any number",
                S::ROWS
            )));
        } else if !in_batches && engine.mentions(S::SECTIONS) {
            return Ok(self.out.write_all(&render_all_sections(engine, sweep)?)?);
        }
        let is_split = in_batches && sweep.columns() == 1;
        let size = if is_split { sweep.batch_size() } else { u64::MAX };
        let fields = if is_split { engine.fields_read(S::ROWS) } else { Fields::All };
        let batches = (0..sweep.sections()).flat_map(move |section| {
            let end = sweep.positions(section);
            (0..end.div_ceil(size).max(1)).map(move |index| Batch {
                section,
                positions: index * size..end.min((index + 1).saturating_mul(size)),
            })
        });
        let new_worker = || {
            let mut worker =
                Worker { engine, sweep, fields: &fields, in_batches, section: None, context: Context::new() };
            move |batch: Batch| Ok((worker.render(&batch)?, batch.positions.end - batch.positions.start))
        };
        let mut done = 0;
        ordered::run(self.threads, batches, new_worker, |(bytes, count): (Vec<u8>, u64)| {
            self.out.write_all(&bytes)?;
            done += count;
            (self.progress)(done, sweep.size());
            Ok(())
        })
    }
}

/// Keeps the variables of its current section from one batch to the next.
struct Worker<'a, S> {
    engine: &'a Engine<'a>,
    sweep: &'a S,
    fields: &'a Fields,
    in_batches: bool,
    section: Option<u64>,
    context: Context,
}

impl<S: Sweep> Worker<'_, S> {
    /// The batch's rows, after the head if it opens its section and before the foot if it closes it.
    fn render(&mut self, batch: &Batch) -> Result<Vec<u8>> {
        let (engine, sweep) = (self.engine, self.sweep);
        if self.section.replace(batch.section) != Some(batch.section) {
            self.context = section_context(engine, sweep, batch.section)?;
        }
        let (opens, closes) =
            (batch.positions.start == 0, batch.positions.end == sweep.positions(batch.section));
        let rows = value(engine, &sweep.rows(batch.section, batch.positions.clone(), self.fields))?;
        let is_empty = rows.len() == Some(0);
        insert_rows(
            &mut self.context,
            sweep,
            rows,
            !sweep.has_rows_before(batch.section, batch.positions.start),
        );
        if !self.in_batches {
            return engine.render(&self.context);
        }
        let (head, foot) =
            if opens || closes { engine.render_around(S::ROWS, &self.context)? } else { Default::default() };
        let mut bytes = if opens { head.into_bytes() } else { Vec::new() };
        if !is_empty {
            engine.render_block(S::ROWS, &self.context, &mut bytes)?;
        }
        if closes {
            bytes.extend(foot.bytes());
        }
        self.context.remove(S::ROWS);
        Ok(bytes)
    }
}

fn value(engine: &Engine, view: &impl Serialize) -> Result<Value> {
    Value::try_from_serializable(view).map_err(|error| engine.explain(&error))
}

fn section_context<S: Sweep>(engine: &Engine, sweep: &S, section: u64) -> Result<Context> {
    let mut context = engine.context(&sweep.section(section))?;
    context.insert("section_count", &sweep.sections());
    context.insert("is_first", &(section == 0));
    context.insert("is_last", &(section + 1 == sweep.sections()));
    Ok(context)
}

/// With columns, `groups` has the rows cut into columns, and `lines` has them read across.
fn insert_rows<S: Sweep>(context: &mut Context, sweep: &S, rows: Value, first_batch: bool) {
    if sweep.columns() > 1 {
        let rows = rows.as_array().unwrap_or_default();
        let height = rows.len().div_ceil(sweep.columns() as usize).max(1);
        let across = |line: usize| rows.iter().skip(line).step_by(height).cloned().collect::<Vec<_>>();
        context.insert_value("groups", rows.chunks(height).collect::<Vec<_>>().into());
        context.insert_value("lines", (0..height.min(rows.len())).map(across).collect::<Vec<_>>().into());
    }
    context.insert_value(S::ROWS, rows);
    context.insert("first_batch", &first_batch);
}

/// One rendering with every section in a list, beside the variables of the first.
fn render_all_sections<S: Sweep>(engine: &Engine, sweep: &S) -> Result<Vec<u8>> {
    let mut context = section_context(engine, sweep, 0)?;
    let mut sections = Vec::new();
    for section in 0..sweep.sections() {
        let rows = value(engine, &sweep.rows(section, 0..sweep.positions(section), &Fields::All))?;
        if section == 0 {
            insert_rows(&mut context, sweep, rows.clone(), true);
        }
        let mut variables: BTreeMap<_, _> =
            value(engine, &sweep.section(section))?.into_map().into_iter().flatten().collect();
        variables.insert(S::ROWS.into(), rows);
        sections.push(Value::from(variables));
    }
    context.insert_value(S::SECTIONS, sections.into());
    context.insert("is_last", &true);
    engine.render(&context)
}
