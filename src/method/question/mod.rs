//! Questions for a worksheet. Only the numbers are chosen here; every answer is worked from them.

mod claims;
mod draw;
mod kinds;
mod plan;

pub use draw::completions;
pub use kinds::{Question, QuestionKind};
pub use plan::{Wishes, versions};
