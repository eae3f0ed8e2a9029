//! Makes sure that a zipped spreadsheet is within the limits before any parser sees it. Skimming
//! its tags takes a fraction of the time and memory that parsing them does.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use zip::ZipArchive;

use super::shown::damaged;
use crate::files::FileError;
use crate::files::limits::{CELLS, MB, ROWS, ROWS_WITH_HEADER, TABLE_BYTES, UNZIPPED_BYTES};

pub type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The part of an ods file that holds its sheets.
pub const ODS_CONTENT: &str = "content.xml";

/// Spreadsheet programs nest their tags about twenty deep.
const DEEPEST: usize = 1000;
/// A parser holds a tag and the text after it in memory, several times over.
const LONGEST_TAG: usize = 8 * MB;

pub fn open(bytes: &[u8]) -> Result<Archive<'_>, FileError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut left, mut tally) = (UNZIPPED_BYTES as u64, Tally::default());
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        // Cells are read as they stream by. Other parts, such as shared text, are held in memory.
        let name = String::from_utf8_lossy(part.name_raw());
        let holds_cells =
            name.ends_with(".xml") && name.contains("worksheets/") || name == ODS_CONTENT;
        let most = if holds_cells { left } else { left.min(TABLE_BYTES as u64) };
        if part.size() > most {
            return Err(too_large());
        }
        // The size that a part declares may be untrue, so it is counted too.
        let mut part = part.take(most + 1);
        if holds_cells {
            tally.skim(BufReader::new(&mut part))?;
        } else {
            io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        }
        let unspent = part.limit().checked_sub(1).ok_or_else(too_large)?;
        left -= most - unspent;
    }
    Ok(archive)
}

fn too_large() -> FileError {
    past(format!("{} MB, or {} MB of text", UNZIPPED_BYTES / MB, TABLE_BYTES / MB))
}

fn past(limit: String) -> FileError {
    FileError::new(format!(
        "once unzipped it is past the limit of {limit}; save only the sheet that is needed, as CSV"
    ))
}

/// Of all sheets together. Only cells and rows with a value count.
#[derive(Default)]
struct Tally {
    depth: usize,
    text_bytes: usize,
    cells: usize,
    rows: usize,
    cells_in_rows: usize,
}

impl Tally {
    fn skim(&mut self, mut xml: impl BufRead) -> Result<(), FileError> {
        let mut piece = Vec::new();
        loop {
            piece.clear();
            match xml
                .by_ref()
                .take(LONGEST_TAG as u64)
                .read_until(b'<', &mut piece)
                .map_err(damaged)?
            {
                0 => return Ok(()),
                LONGEST_TAG => return Err(past(format!("{} MB in one cell", LONGEST_TAG / MB))),
                _ => self.add(piece.strip_suffix(b"<").unwrap_or(&piece))?,
            }
        }
    }

    /// `piece` is a tag without its `<`, and the text after it.
    fn add(&mut self, piece: &[u8]) -> Result<(), FileError> {
        let Some(end) = piece.iter().position(|&byte| byte == b'>') else { return Ok(()) };
        self.text_bytes += piece[end + 1..].trim_ascii().len();
        match &piece[..end] {
            [b'/', name @ ..] => self.close(name),
            [b'?' | b'!', ..] | [.., b'/'] => {}
            _ => self.depth += 1,
        }
        match () {
            () if self.depth > DEEPEST => Err(damaged("its tags are not closed")),
            () if self.text_bytes > TABLE_BYTES => Err(too_large()),
            () if self.rows > ROWS_WITH_HEADER => Err(past(format!("{ROWS} rows"))),
            () if self.cells > CELLS => Err(past(format!("{CELLS} cells"))),
            () => Ok(()),
        }
    }

    fn close(&mut self, name: &[u8]) {
        self.depth = self.depth.saturating_sub(1);
        match name {
            b"v" | b"is" | b"text:p" => self.cells += 1,
            b"row" | b"table:table-row" if self.cells > self.cells_in_rows => {
                (self.rows, self.cells_in_rows) = (self.rows + 1, self.cells);
            }
            _ => {}
        }
    }
}
