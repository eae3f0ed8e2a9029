//! Runs the built program in a folder of its own.

use std::fs;
use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

/// An empty folder to work in, which is also the program's home.
pub struct Desk(TempDir);

pub struct Ended {
    pub out: String,
    pub errors: String,
}

impl Desk {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    #[track_caller]
    pub fn run(&self, line: &str, status: i32) -> Ended {
        self.feed(line, "", status)
    }

    /// With this on its standard input.
    #[track_caller]
    pub fn feed(&self, line: &str, input: &str, status: i32) -> Ended {
        let mut command = assert_cmd::cargo::cargo_bin_cmd!("stowplan");
        command.write_stdin(input);
        command.current_dir(self.0.path()).env("STOWPLAN_HOME", self.0.path());
        let ended = command.args(line.split_whitespace()).assert().code(status);
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ended { out: text(&ended.get_output().stdout), errors: text(&ended.get_output().stderr) }
    }
}
