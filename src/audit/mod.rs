//! Reading other people's tables of rules, and judging their rows.

mod claim;
mod collect;
mod json;
mod judge;
mod markup;
mod partial;
mod printed;
mod read;
mod symbolic;
mod worded;

pub use claim::{Assumptions, Factors, PrintedRow};
pub use judge::{Status, Verdict, judge};
pub use printed::{Messages, PrintedTable, Unread};
pub use read::{read, rule_in_any_letters};

/// The paper's two tables, errors included.
pub const PAPER: &str = include_str!("paper.md");
