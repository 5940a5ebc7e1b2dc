//! What the first release wrote and promised. The files beside this one are never edited.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod api;
mod stored;
#[allow(dead_code)]
#[path = "../cli/support.rs"]
mod support;
