//! The two ways to a label printer. Either may block for good.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::files::store_files::keep_off;
use crate::files::{FileError, disk};

/// A print command only hands a job over, so one that takes this long hangs.
const LONGEST_RUN: Duration = Duration::from_secs(20);
const POLL: Duration = Duration::from_millis(10);
/// How much of a command's complaint is kept, in bytes.
const LONGEST_COMPLAINT: u64 = 120;

#[derive(Clone, Debug)]
pub enum Port {
    /// A device, a named pipe, or a file that grows.
    File(PathBuf),
    /// For the system's shell. It gets a label on its standard input, and never in its arguments.
    Command(String),
}

impl Port {
    /// Refuses what labels would spoil. A device that is not there yet may still be plugged in.
    pub fn file(path: &Path) -> Result<Self, FileError> {
        keep_off(path)?;
        let is_spoilt = disk::peek(path, 3).is_some_and(|start| !b"^XA".starts_with(&start));
        if is_spoilt || path.is_dir() {
            let text = "is no printer and no file of labels; name a device such as /dev/usb/lp0";
            return Err(FileError::new(text).in_file(path));
        }
        Ok(Self::File(path.to_owned()))
    }

    /// A named pipe is `kept_open`, since its reader stops when it is closed.
    pub(super) fn send(&self, label: &str, kept_open: &mut Option<File>) -> io::Result<()> {
        match self {
            Self::File(path) => write(path, label, kept_open),
            Self::Command(line) => run(line, label),
        }
    }
}

/// A device is opened for each label, so that terminals can share it and it can be unplugged.
fn write(path: &Path, label: &str, kept_open: &mut Option<File>) -> io::Result<()> {
    if kept_open.as_mut().is_some_and(|pipe| pipe.write_all(label.as_bytes()).is_ok()) {
        return Ok(());
    }
    *kept_open = None;
    keep_off(path).map_err(io::Error::other)?;
    // A file in the place of an unplugged device would swallow every label.
    let may_create = !path::absolute(path)?.starts_with("/dev");
    let mut file = File::options().append(true).create(may_create).open(path)?;
    file.write_all(label.as_bytes())?;
    #[cfg(unix)]
    if std::os::unix::fs::FileTypeExt::is_fifo(&file.metadata()?.file_type()) {
        *kept_open = Some(file);
    }
    Ok(())
}

/// Files stand in for pipes, so that a command that reads nothing or says much blocks nobody.
fn run(line: &str, label: &str) -> io::Result<()> {
    let (mut input, mut errors) = (tempfile::tempfile()?, tempfile::tempfile()?);
    input.write_all(label.as_bytes())?;
    input.rewind()?;
    let (shell, flag) = if cfg!(windows) { ("cmd", "/C") } else { ("sh", "-c") };
    let mut command = Command::new(shell);
    command.args([flag, line]).stdin(input).stdout(Stdio::null()).stderr(errors.try_clone()?);
    let (mut child, start) = (command.spawn()?, Instant::now());
    let status = loop {
        match child.try_wait()? {
            Some(status) => break status,
            None if start.elapsed() < LONGEST_RUN => thread::sleep(POLL),
            None => return child.kill().and(child.wait()).and(Err(ErrorKind::TimedOut.into())),
        }
    };
    if status.success() {
        return Ok(());
    }
    let mut complaint = Vec::new();
    errors.rewind()?;
    errors.take(LONGEST_COMPLAINT).read_to_end(&mut complaint)?;
    let complaint = String::from_utf8_lossy(&complaint);
    let first = complaint.lines().map(str::trim).find(|line| !line.is_empty());
    Err(io::Error::other(first.map_or(status.to_string(), str::to_owned)))
}
