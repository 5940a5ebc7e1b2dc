//! Reading other people's tables of rules, and judging their rows.

mod caption;
mod cell;
mod delimited;
mod grid;
mod group;
mod header;
mod json;
mod judge;
mod lines;
mod markdown;
mod printed;
mod read;

pub use judge::{Status, Verdict, judge};
pub use printed::{Assumptions, Factors, PrintedRow, PrintedTable, Reading};
pub use read::read;

/// The paper's two tables, errors included.
pub const PAPER: &str = include_str!("paper.md");
