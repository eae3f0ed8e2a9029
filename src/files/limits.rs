//! How large input may be. Each limit is far above real use, and is stated in `docs/files.md`.

pub const KB: usize = 1 << 10;
pub const MB: usize = 1 << 20;

/// A route or an order, as it is saved.
pub const TABLE_BYTES: usize = 32 * MB;
/// All parts of an xlsx or ods file together.
pub const UNZIPPED_BYTES: usize = 128 * MB;
/// It is parsed once more for each problem, to find its line.
pub const PROFILE_BYTES: usize = 128 * KB;
/// A route in YAML.
pub const YAML_BYTES: usize = 8 * MB;
/// Keys and list items, counted by their punctuation.
pub const YAML_ENTRIES: usize = 250_000;
/// Enough for the plan of the largest route.
pub const PLAN_BYTES: usize = 128 * MB;

/// In all sheets together, not counting empty ones. Titles count, so that a file is known to be
/// too long before anything is made of its cells.
pub const ROWS: usize = 250_000;
pub const ROWS_WITH_HEADER: usize = ROWS + 1;
pub const COLUMNS: usize = 1000;
/// That are not empty.
pub const CELLS: usize = 5_000_000;
/// Empty ones too, since an xls sheet is held in memory as a whole rectangle.
pub const XLS_CELLS: usize = 2_000_000;
/// In a cell that is read.
pub const CELL_BYTES: usize = 10_000;
/// How far down the header is looked for.
pub const TITLE_ROWS: usize = 50;

/// In one file, counting each copy of a row with a quantity.
pub const PARCELS: usize = 250_000;

/// Lists and maps within each other, in YAML and JSON.
pub const NESTING: usize = 32;
/// In a YAML or JSON route or profile, counting an alias as all that it stands for.
pub const VALUES: usize = 2_000_000;

pub const RACKS: usize = 32;
/// In one rack.
pub const SHELVES: usize = 16;
pub const OBSTACLES: usize = 100;
pub const DOORS: usize = 16;
/// In `never_on`, and in each of its lists.
pub const KINDS: usize = 500;

/// How many of a file's problems are shown.
pub const LISTED_PROBLEMS: usize = 20;

/// The totes that one profile has for the planner to fill.
pub const TOTES: usize = 200;
