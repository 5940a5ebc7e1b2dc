//! The one error type.

use std::io;

/// What went wrong. Each message names the cause and, where there is one, the way out.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A number, a rule or an option that makes no sense.
    #[error("{0}")]
    Input(String),
    /// A request past one of the documented limits.
    #[error("{0}")]
    Limit(String),
    /// A table to audit that cannot be read; the message gives lines and columns.
    #[error("{0}")]
    Table(String),
    /// A template that cannot be found, parsed or rendered.
    #[error("{0}")]
    Template(String),
    /// The writer refused the document.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// A result whose error is [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Quotes input for a message: short, and with nothing that could steer a terminal.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let mut shown = String::from("`");
    for (index, c) in text.chars().enumerate() {
        if index == SHOWN {
            shown.push('…');
            break;
        } else if c.is_control() {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown + "`"
}
