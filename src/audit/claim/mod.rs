//! What headers, cells and sentences say: the roles of columns, divisors, and rules in symbols or words.

pub mod caption;
pub mod cell;
pub mod columns;
pub mod group;
pub mod header;
pub mod items;
pub mod pair;
mod row;
pub mod statement;
pub mod words;

pub use row::{Assumptions, Factors, PrintedRow};
