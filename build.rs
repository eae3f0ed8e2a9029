//! Builds every folder in `languages/` into the program, so that a new language needs no code.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=languages");
    let mut codes = names_in(Path::new("languages"))?;
    // English comes first, since the others fall back on it.
    codes.sort_by_key(|code| code != "en");
    let mut rows = String::new();
    for code in codes {
        let folder = Path::new("languages").join(&code);
        let mut messages = String::new();
        for topic in names_in(&folder)?.iter().filter(|name| name.ends_with(".ftl")) {
            messages += &fs::read_to_string(folder.join(topic))?;
            messages.push('\n');
        }
        rows += &format!("({code:?}, {messages:?}),");
    }
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&folder).join("languages.rs"), format!("&[{rows}]"))
}

/// In alphabetical order, and without the hidden files that editors and file managers leave.
fn names_in(folder: &Path) -> io::Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)? {
        names.extend(entry?.file_name().into_string().ok().filter(|name| !name.starts_with('.')));
    }
    names.sort();
    Ok(names)
}
