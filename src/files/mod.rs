//! Reads and writes routes, profiles, plans and sheets. Units are converted once, at this edge.

pub mod day;
pub mod decimal;
mod disk;
mod encoding;
mod error;
pub mod fleet;
#[cfg(test)]
mod fuzz;
mod known;
pub mod limits;
mod naming;
pub mod orders;
pub mod plan;
pub mod printer;
pub mod profile;
pub mod route;
pub mod samples;
mod sharing;
pub mod sheets;
pub mod store_files;
pub mod table;
mod tree;
pub mod units;
mod words;

pub use disk::{check_writable, home, read_text, write_whole, write_with_folders};
pub use error::{FileError, Place, quoted, suggestion};
pub use naming::{file_name, free_path};
pub use sharing::{make_folders, share};
