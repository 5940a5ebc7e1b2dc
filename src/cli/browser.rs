//! Finding Chrome, Chromium or Edge.

use std::env;
use std::path::{Path, PathBuf};

use super::failure::{Failure, Result};

const COMMANDS: [&str; 8] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "microsoft-edge",
    "microsoft-edge-stable",
    "msedge",
];
const ON_LINUX: [&str; 3] =
    ["/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge", "/snap/bin/chromium"];
const ON_MACOS: [&str; 3] = ["Google Chrome", "Chromium", "Microsoft Edge"];
const ON_WINDOWS: [&str; 3] = [
    r"Google\Chrome\Application\chrome.exe",
    r"Chromium\Application\chrome.exe",
    r"Microsoft\Edge\Application\msedge.exe",
];

/// The browser that the user named, or else the first on the `PATH` or in the usual places.
pub fn find(named: Option<&Path>) -> Result<PathBuf> {
    if let Some(named) = named {
        return Ok(named.into());
    }
    let folders: Vec<PathBuf> = env::split_paths(&env::var_os("PATH").unwrap_or_default())
        .filter(|folder| folder.is_absolute())
        .collect();
    let on_path = COMMANDS.iter().flat_map(|name| {
        folders.iter().map(move |folder| folder.join(format!("{name}{}", env::consts::EXE_SUFFIX)))
    });
    on_path.chain(usual_places()).find(|path| path.is_file()).ok_or_else(|| {
        Failure::new(
            "a PDF is printed by Chrome, Chromium or Edge, and none was found; install one, name it with --pdf-engine PATH, or write .html and print that",
        )
    })
}

fn usual_places() -> Vec<PathBuf> {
    let under =
        |variables: &[&str]| variables.iter().filter_map(env::var_os).map(PathBuf::from).collect::<Vec<_>>();
    if cfg!(windows) {
        under(&["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"])
            .iter()
            .flat_map(|root| ON_WINDOWS.map(|path| root.join(path)))
            .collect()
    } else if cfg!(target_os = "macos") {
        let roots = [PathBuf::from("/")].into_iter().chain(under(&["HOME"]));
        roots
            .flat_map(|root| {
                ON_MACOS.map(|name| root.join(format!("Applications/{name}.app/Contents/MacOS/{name}")))
            })
            .collect()
    } else {
        ON_LINUX.map(PathBuf::from).into()
    }
}
