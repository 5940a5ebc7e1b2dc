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

/// The variable that holds the rows field by field.
const BATCH: &str = "batch";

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

/// What the template reads of the rows one by one, and field by field. `None` is nothing at all.
struct Needs {
    rows: Option<Fields>,
    batch: Option<Fields>,
}

impl Stream<'_> {
    pub fn write<S: Sweep>(&mut self, sweep: &S) -> Result<()> {
        let (engine, in_batches) = (self.engine, self.engine.has_block(S::ROWS));
        if !in_batches && sweep.size() > MAX_HELD_ROWS {
            return Err(Error::Limit(format!(
                "a template without a `{0}` block is limited to 100,000 rows; put its loop in {{% block {0} %}} to stream any number",
                S::ROWS
            )));
        }
        let rows = if sweep.columns() > 1 { Some(Fields::All) } else { engine.item_fields(S::ROWS) };
        let needs = &Needs { rows, batch: engine.object_fields(BATCH) };
        if !in_batches && engine.object_fields(S::SECTIONS).is_some() {
            return Ok(self.out.write_all(&render_all_sections(engine, sweep, needs)?)?);
        }
        let size = if in_batches && sweep.columns() == 1 { sweep.batch_size() } else { u64::MAX };
        let batches = (0..sweep.sections()).flat_map(move |section| {
            let end = sweep.positions(section);
            let batch = move |index: u64| Batch {
                section,
                positions: index * size..end.min((index + 1).saturating_mul(size)),
            };
            (0..end.div_ceil(size).max(1)).map(batch)
        });
        let new_worker = || {
            let mut worker =
                Worker { engine, sweep, needs, in_batches, section: None, context: Context::new() };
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
    needs: &'a Needs,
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
        insert_rows(&mut self.context, engine, sweep, batch, self.needs)?;
        if !self.in_batches {
            return engine.render(&self.context);
        }
        let (opens, closes) =
            (batch.positions.start == 0, batch.positions.end == sweep.positions(batch.section));
        let (head, foot) =
            if opens || closes { engine.render_around(S::ROWS, &self.context)? } else { Default::default() };
        let mut bytes = if opens { head.into_bytes() } else { Vec::new() };
        if sweep.has_rows(batch.section, batch.positions.clone()) {
            engine.render_block(S::ROWS, &self.context, &mut bytes)?;
        }
        if closes {
            bytes.extend(foot.bytes());
        }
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

fn insert_rows<S: Sweep>(
    context: &mut Context,
    engine: &Engine,
    sweep: &S,
    batch: &Batch,
    needs: &Needs,
) -> Result<()> {
    let Batch { section, positions } = batch;
    // Freed first, the last batch's memory is still in the cache when this one takes it.
    context.remove(S::ROWS);
    context.remove(BATCH);
    context.insert("first_batch", &!sweep.has_rows(*section, 0..positions.start));
    if let Some(fields) = &needs.batch {
        context
            .insert_value(BATCH, value(engine, &sweep.rows_by_field(*section, positions.clone(), fields))?);
    }
    if let Some(fields) = &needs.rows {
        let rows = value(engine, &sweep.rows(*section, positions.clone(), fields))?;
        if sweep.columns() > 1 {
            insert_columns(context, rows.as_array().unwrap_or_default(), sweep.columns() as usize);
        }
        context.insert_value(S::ROWS, rows);
    }
    Ok(())
}

/// `groups` has the rows cut into columns, and `lines` has them read across.
fn insert_columns(context: &mut Context, rows: &[Value], columns: usize) {
    let height = rows.len().div_ceil(columns).max(1);
    let across = |line: usize| rows.iter().skip(line).step_by(height).cloned().collect::<Vec<_>>();
    context.insert_value("groups", rows.chunks(height).collect::<Vec<_>>().into());
    context.insert_value("lines", (0..height.min(rows.len())).map(across).collect::<Vec<_>>().into());
}

/// One rendering with every section in a list, beside the variables of the first.
fn render_all_sections<S: Sweep>(engine: &Engine, sweep: &S, needs: &Needs) -> Result<Vec<u8>> {
    let mut context = section_context(engine, sweep, 0)?;
    insert_rows(&mut context, engine, sweep, &Batch { section: 0, positions: 0..sweep.positions(0) }, needs)?;
    let mut sections = Vec::new();
    for section in 0..sweep.sections() {
        let mut variables: BTreeMap<_, _> =
            value(engine, &sweep.section(section))?.into_map().into_iter().flatten().collect();
        let rows = sweep.rows(section, 0..sweep.positions(section), &Fields::All);
        variables.insert(S::ROWS.into(), value(engine, &rows)?);
        sections.push(Value::from(variables));
    }
    context.insert_value(S::SECTIONS, sections.into());
    context.insert("is_last", &true);
    engine.render(&context)
}
