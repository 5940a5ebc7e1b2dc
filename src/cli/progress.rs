//! A progress bar for long runs.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A run that ends sooner needs no bar.
const PATIENCE: Duration = Duration::from_secs(1);

pub struct Progress {
    /// Empty where a bar would be unwelcome.
    started: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Progress {
    /// A bar needs a terminal on standard error that the document is not printed to.
    pub fn new(document_goes_elsewhere: bool) -> Self {
        Progress {
            started: (document_goes_elsewhere && io::stderr().is_terminal()).then(Instant::now),
            bar: None,
        }
    }

    pub fn update(&mut self, done: u64, total: u64) {
        if let Some(started) = self.started.filter(|started| started.elapsed() > PATIENCE) {
            self.bar.get_or_insert_with(|| bar(done, total, started)).set_position(done);
        }
    }
}

fn bar(done: u64, total: u64, started: Instant) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {percent:>3}% of {human_len} rows, {eta} left");
    let bar = ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
        .with_elapsed(started.elapsed())
        .with_position(done);
    // The rows done before the bar appeared would count as done in no time.
    bar.reset_eta();
    bar
}
