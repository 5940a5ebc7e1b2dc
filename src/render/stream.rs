//! Rendering a sweep: in batches where that changes nothing or nothing else will do, and else whole.

use std::collections::BTreeMap;
use std::io::Write;
use std::ops::Range;

use serde::Serialize;
use tera::{Context, Value};

use super::batching::ROW_LINES;
use super::engine::Engine;
use super::ordered;
use super::stencil::Stencil;
use crate::document::{Fields, Sweep};
use crate::error::{Error, Result};
use crate::limits::MAX_HELD_ROWS;

/// The variable that holds the rows field by field.
const BATCH: &str = "batch";
/// Cutting a stencil takes two more renderings, which a shorter section does not repay.
const FEWEST_STENCILLED: u64 = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// The row block is rendered for each batch.
    Batches,
    /// The template is rendered once for each section.
    Sections,
    /// The template is rendered once, with a list of the sections.
    Once,
}

impl Mode {
    /// The mode, and a warning if it may print something else than plain Tera would.
    pub fn choose<S: Sweep>(engine: &Engine, sweep: &S) -> Result<(Mode, Option<String>)> {
        let fits = |sections: Range<u64>| sweep.has_at_most(sections, MAX_HELD_ROWS);
        let too_many = |template: String| {
            Error::Limit(format!(
                "a template {template} is limited to 100,000 rows; put its loop in {{% block {} %}} to stream any number",
                S::ROWS
            ))
        };
        let has_block = engine.has_block(S::ROWS);
        if engine.reads(S::SECTIONS) && fits(0..sweep.sections()) {
            return Ok((Mode::Once, None));
        } else if !has_block {
            let fits = !engine.reads(S::SECTIONS) && fits(0..sweep.sections());
            return if fits {
                Ok((Mode::Sections, None))
            } else {
                Err(too_many(format!("without a `{}` block", S::ROWS)))
            };
        }
        Ok(match engine.telltale(S::ROWS) {
            _ if sweep.columns() > 1 => (Mode::Sections, None),
            None => (Mode::Batches, None),
            Some(_) if (0..sweep.sections()).all(|section| fits(section..section + 1)) => {
                (Mode::Sections, None)
            }
            Some(telltale) => {
                let warning = format!(
                    "{}: past 100,000 rows the `{}` block is rendered in batches, and this template can tell: {}",
                    telltale.place,
                    S::ROWS,
                    telltale.cause
                );
                (Mode::Batches, Some(warning))
            }
        })
    }
}

pub struct Stream<'a> {
    pub engine: &'a Engine<'a>,
    pub mode: Mode,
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
    has_lines: bool,
    has_plain_loop: bool,
}

impl Stream<'_> {
    pub fn write<S: Sweep>(&mut self, sweep: &S) -> Result<()> {
        let (engine, mode) = (self.engine, self.mode);
        let mut rows = engine.item_fields(S::ROWS);
        let lines = engine.item_fields(ROW_LINES);
        let has_lines = lines.is_some();
        if sweep.columns() > 1 || has_lines {
            let rows = rows.get_or_insert_default();
            rows.is_whole = true;
            rows.named.extend(lines.into_iter().flat_map(|lines| lines.named));
        }
        let has_plain_loop =
            mode == Mode::Batches && sweep.table_rows(0, 0..0).is_some() && engine.has_plain_loop(S::ROWS);
        let needs = &Needs { rows, batch: engine.object_fields(BATCH), has_lines, has_plain_loop };
        let size = if mode == Mode::Batches { sweep.batch_size() } else { u64::MAX };
        let first = if mode == Mode::Once { sweep.sections().saturating_sub(1) } else { 0 };
        let batches = (first..sweep.sections()).flat_map(move |section| {
            let end = sweep.positions(section);
            let batch = move |index: u64| Batch {
                section,
                positions: index * size..end.min((index + 1).saturating_mul(size)),
            };
            (0..end.div_ceil(size).max(1)).map(batch)
        });
        let new_worker = || {
            let mut worker =
                Worker { engine, sweep, needs, mode, section: None, context: Context::new(), stencil: None };
            move |batch: Batch| match worker.render(&batch) {
                Ok(bytes) => Ok((bytes, batch.positions.end - batch.positions.start)),
                Err(error) => Err(worker.blame(error, batch)),
            }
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
    mode: Mode,
    section: Option<u64>,
    context: Context,
    stencil: Option<Stencil>,
}

impl<S: Sweep> Worker<'_, S> {
    /// The batch's rows, after the head if it opens its section and before the foot if it closes it.
    fn render(&mut self, batch: &Batch) -> Result<Vec<u8>> {
        let (engine, sweep) = (self.engine, self.sweep);
        if self.mode == Mode::Once {
            return render_once(engine, sweep, self.needs, batch);
        }
        if self.section.replace(batch.section) != Some(batch.section) {
            self.context = section_context(engine, sweep, batch.section)?;
            self.stencil = self.cut_stencil(batch.section);
        }
        if let Some(stencil) = &self.stencil {
            return self.fill(stencil, batch);
        }
        insert_rows(&mut self.context, engine, sweep, batch, self.needs)?;
        if self.mode == Mode::Sections {
            return engine.render(&self.context);
        }
        let parts = [
            batch.positions.start == 0,
            sweep.has_rows(batch.section, batch.positions.clone()),
            batch.positions.end == sweep.positions(batch.section),
        ];
        engine.render_part(S::ROWS, &self.context, parts)
    }

    fn cut_stencil(&mut self, section: u64) -> Option<Stencil> {
        if !self.needs.has_plain_loop || self.sweep.positions(section) < FEWEST_STENCILLED {
            return None;
        }
        let stencil = Stencil::cut(self.engine.format, |row| {
            insert_list::<S>(&mut self.context, vec![row].into(), 1, self.needs);
            self.engine.render_block(S::ROWS, &self.context)
        });
        insert_list::<S>(&mut self.context, Vec::<Value>::new().into(), 1, self.needs);
        stencil
    }

    fn fill(&self, stencil: &Stencil, batch: &Batch) -> Result<Vec<u8>> {
        let frame = |parts| self.engine.render_part(S::ROWS, &self.context, parts);
        let mut text = if batch.positions.start == 0 { frame([true, false, false])? } else { Vec::new() };
        if let Some(rows) = self.sweep.table_rows(batch.section, batch.positions.clone()) {
            stencil.fill(&rows, &mut text)?;
        }
        if batch.positions.end == self.sweep.positions(batch.section) {
            text.extend(frame([false, false, true])?);
        }
        Ok(text)
    }

    /// Names the row that an error comes from: the last of the fewest rows that still give it.
    fn blame(&mut self, error: Error, mut batch: Batch) -> Error {
        let (report, sweep) = (error.to_string(), self.sweep);
        let is_once = self.mode == Mode::Once;
        let mut fails = |batch: Batch| self.render(&batch).is_err_and(|error| error.to_string() == report);
        if is_once {
            let whole = |section| Batch { section, positions: 0..sweep.positions(section) };
            batch = whole(first_where(0..batch.section, |section| fails(whole(section))));
        }
        let Batch { section, positions } = batch;
        let end =
            first_where(positions.clone(), |end| fails(Batch { section, positions: positions.start..end }));
        match (end > positions.start).then(|| sweep.divisor(section, end - 1)).flatten() {
            Some(divisor) => Error::Template(format!("at divisor {}, {report}", divisor.to_big())),
            None => error,
        }
    }
}

/// The first of the range for which `holds`, or its end.
fn first_where(mut range: Range<u64>, mut holds: impl FnMut(u64) -> bool) -> u64 {
    while !range.is_empty() {
        let middle = range.start + (range.end - range.start) / 2;
        range = if holds(middle) { range.start..middle } else { middle + 1..range.end };
    }
    range.start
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
        insert_list::<S>(context, rows, sweep.columns() as usize, needs);
    }
    Ok(())
}

/// The rows, and the same again in `groups`, cut into columns, and in lines, read across.
fn insert_list<S: Sweep>(context: &mut Context, list: Value, columns: usize, needs: &Needs) {
    if columns > 1 || needs.has_lines {
        let rows = list.as_array().unwrap_or_default();
        let height = rows.len().div_ceil(columns).max(1);
        let across = |line: usize| rows.iter().skip(line).step_by(height).cloned().collect::<Vec<_>>();
        let lines: Value = (0..height.min(rows.len())).map(across).collect::<Vec<_>>().into();
        if columns > 1 {
            context.insert_value("groups", rows.chunks(height).collect::<Vec<_>>().into());
            context.insert_value("lines", lines.clone());
        }
        context.insert_value(ROW_LINES, lines);
    }
    context.insert_value(S::ROWS, list);
}

/// One rendering with the sections in a list, as far as `last`, beside the variables of the first.
fn render_once<S: Sweep>(engine: &Engine, sweep: &S, needs: &Needs, last: &Batch) -> Result<Vec<u8>> {
    let positions =
        |section| if section == last.section { last.positions.clone() } else { 0..sweep.positions(section) };
    let mut context = section_context(engine, sweep, 0)?;
    insert_rows(&mut context, engine, sweep, &Batch { section: 0, positions: positions(0) }, needs)?;
    let mut sections = Vec::new();
    for section in 0..=last.section {
        let mut variables: BTreeMap<_, _> =
            value(engine, &sweep.section(section))?.into_map().into_iter().flatten().collect();
        variables
            .insert(S::ROWS.into(), value(engine, &sweep.rows(section, positions(section), &Fields::all()))?);
        sections.push(Value::from(variables));
    }
    context.insert_value(S::SECTIONS, sections.into());
    context.insert("is_last", &true);
    engine.render(&context)
}
