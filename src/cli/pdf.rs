//! Printing a page to PDF with a browser, and telling later which page a PDF came from.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use super::failure::{Failure, Result};
use super::{browser, interrupt};

/// Seconds to wait for the browser, in place of a time that grows with the page.
const TIMEOUT_VARIABLE: &str = "DIVRULES_PDF_TIMEOUT";

/// No window, no header or footer of the browser's own, and no traffic: every host fails to resolve.
const FLAGS: [&str; 14] = [
    "--headless",
    "--disable-gpu",
    "--no-pdf-header-footer",
    "--no-first-run",
    "--no-default-browser-check",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--disable-breakpad",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--use-mock-keychain",
];

/// Whether the PDF was printed from this page. Its bytes vary with the browser, so only its stamp can tell.
pub fn is_printed_from(pdf: &[u8], page: &[u8]) -> bool {
    let (stamp, tail) = (stamp(page), &pdf[pdf.len().saturating_sub(1024)..]);
    tail.windows(stamp.len()).any(|window| window == stamp.as_bytes())
}

/// A PDF comment with the 128-bit FNV-1a hash of the page.
fn stamp(page: &[u8]) -> String {
    let mix = |hash: u128, byte: &u8| (hash ^ u128::from(*byte)).wrapping_mul((1 << 88) + 0x13b);
    format!("%divrules page {:032x}\n", page.iter().fold(0x6c62_272e_07bb_0142_62b8_2175_6295_c58d, mix))
}

pub fn print(page: &[u8], engine: Option<&Path>) -> Result<Vec<u8>> {
    let engine = browser::find(engine)?;
    let mut pending = interrupt::pending();
    let folder = tempfile::Builder::new()
        .prefix("divrules-")
        .tempdir()
        .map_err(|error| Failure::cannot_write("a temporary folder", &error))?;
    let folder = std::path::absolute(folder.keep()).map_err(Failure::new)?;
    pending.folder = Some(folder.clone());
    drop(pending);
    let printed = print_in(&folder, page, &engine);
    interrupt::pending().end_browser();
    let mut pdf = printed.map_err(|cause| {
        Failure::new(format!("{} {cause}; name a working Chrome, Chromium or Edge with --pdf-engine PATH, or write .html and print that", engine.display()))
    })?;
    // Just before the pointer to the table of objects, a comment moves nothing that is pointed to.
    let at = pdf.windows(9).rposition(|window| window == b"startxref").unwrap_or(pdf.len());
    pdf.splice(at..at, stamp(page).into_bytes());
    Ok(pdf)
}

fn print_in(folder: &Path, page: &[u8], engine: &Path) -> std::result::Result<Vec<u8>, String> {
    let [source, target, log, profile] =
        ["page.html", "page.pdf", "log", "profile"].map(|name| folder.join(name));
    let prepared = fs::write(&source, page).and_then(|()| File::create(&log));
    let mut command = Command::new(engine);
    command
        .args(FLAGS)
        .arg(format!("--user-data-dir={}", profile.display()))
        .arg(format!("--print-to-pdf={}", target.display()));
    command
        .env("TMPDIR", folder)
        .env("BREAKPAD_DUMP_LOCATION", folder)
        .stdin(Stdio::null())
        .stdout(Stdio::null());
    command.stderr(prepared.map_err(|error| format!("could not be given the page: {error}"))?);
    #[cfg(unix)]
    {
        // Chromium will not start as root with its sandbox. Its own group lets all its processes be ended together.
        command.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
    }
    let mut pending = interrupt::pending();
    let mut child = command.arg(&source).spawn().map_err(|error| format!("could not be started: {error}"))?;
    pending.browser = Some(child.id());
    drop(pending);
    let seconds = std::env::var(TIMEOUT_VARIABLE)
        .ok()
        .and_then(|seconds| seconds.parse().ok())
        .unwrap_or(30 + page.len() as u64 / 20_000);
    let status = wait(&mut child, Duration::from_secs(seconds))
        .ok_or(format!("did not finish in {seconds} seconds ({TIMEOUT_VARIABLE} sets that time)"))?;
    let is_whole = |pdf: &Vec<u8>| pdf.starts_with(b"%PDF-") && pdf.trim_ascii_end().ends_with(b"%%EOF");
    fs::read(&target).ok().filter(|pdf| status.success() && is_whole(pdf)).ok_or_else(|| {
        let log = String::from_utf8_lossy(&fs::read(&log).unwrap_or_default()).into_owned();
        let last_words: String = log
            .lines()
            .rfind(|line| !line.trim().is_empty())
            .unwrap_or_default()
            .chars()
            .filter(|c| !c.is_control())
            .take(200)
            .collect();
        format!("printed no PDF ({status}){}{last_words}", if last_words.is_empty() { "" } else { ": " })
    })
}

/// `None` if the time runs out, after which the child has been ended.
fn wait(child: &mut Child, patience: Duration) -> Option<ExitStatus> {
    let started = Instant::now();
    while started.elapsed() < patience {
        if let Some(status) = child.try_wait().ok()? {
            return Some(status);
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    interrupt::end_process_tree(child.id());
    let _ = child.wait();
    None
}
