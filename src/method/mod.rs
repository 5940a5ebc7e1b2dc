//! Ways to test by hand.

mod choice;
mod example;
mod kind;
mod parts;

pub use choice::{easiest_method, methods};
pub use example::example;
pub use kind::{Method, Step, Working};
