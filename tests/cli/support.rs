use std::path::{Path, PathBuf};

use assert_cmd::Command;
use divrules::BigInt;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_divrules");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// An empty folder to run the binary in.
pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = std::fs::read_dir(self.root()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// `line` is split at spaces.
    pub fn run(&self, line: &str) -> Run {
        self.run_with(line, &[], "")
    }

    pub fn run_with(&self, line: &str, more: &[&str], stdin: impl AsRef<[u8]>) -> Run {
        let mut command = Command::new(BINARY);
        command
            .current_dir(self.root())
            .env_remove("CLICOLOR_FORCE")
            .args(line.split_whitespace())
            .args(more);
        Run::from(command.write_stdin(stdin.as_ref()).output().unwrap())
    }
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            code: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, 0, "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout)
            .unwrap_or_else(|error| panic!("{error}: {}{}", self.stdout, self.stderr))
    }

    #[track_caller]
    pub fn refused(&self, words: &[&str]) {
        assert_eq!((self.code, self.stdout.as_str()), (2, ""), "{}", self.stderr);
        for word in words {
            assert!(self.stderr.contains(word), "no `{word}` in: {}", self.stderr);
        }
    }
}

pub fn run(line: &str) -> Run {
    Folder::new().run(line)
}

pub fn piped(line: &str, stdin: impl AsRef<[u8]>) -> Run {
    Folder::new().run_with(line, &[], stdin)
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("not a list: {value}"))
}

pub fn int(value: &Value) -> i128 {
    value.as_i64().map_or_else(|| value.as_str().unwrap().parse().unwrap(), i128::from)
}

pub fn big(value: &Value) -> BigInt {
    value.as_i64().map_or_else(|| value.as_str().unwrap().parse().unwrap(), BigInt::from)
}

/// The text with every run of white space made one space, as if it had never been wrapped.
pub fn unwrapped(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub fn markdown(text: &str) -> Parser<'_> {
    Parser::new_ext(text, Options::ENABLE_TABLES | Options::ENABLE_MATH | Options::ENABLE_STRIKETHROUGH)
}

/// The rows of all tables in the text, headers too.
pub fn markdown_rows(text: &str) -> Vec<Vec<String>> {
    let (mut rows, mut in_cell) = (Vec::<Vec<String>>::new(), false);
    for event in markdown(text) {
        match event {
            Event::Start(Tag::TableHead | Tag::TableRow) => rows.push(Vec::new()),
            Event::Start(Tag::TableCell) => {
                rows.last_mut().unwrap().push(String::new());
                in_cell = true;
            }
            Event::End(TagEnd::TableCell) => in_cell = false,
            Event::Text(text) if in_cell => *rows.last_mut().unwrap().last_mut().unwrap() += &text,
            _ => {}
        }
    }
    rows
}
