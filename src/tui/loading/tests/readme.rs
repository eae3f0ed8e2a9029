//! The README's picture, drawn from a frame of the running interface.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use itertools::Itertools;
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

use super::*;
use crate::tui::Theme;

/// The width and the height of a character.
const CELL: (usize, usize) = (10, 20);
const GROUND: &str = "#14181f";

#[test]
fn the_readme_s_picture_is_what_the_program_draws() {
    let plan = by_zone("address-list", "van");
    let mut trial = Trial::start_with(Theme::default(), opening(&plan));
    let belt = (0..98).map(|turn| &plan.parcels[turn * 71 % plan.parcels.len()].id);
    belt.for_each(|label| _ = trial.scan(label));
    let (path, picture) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/screen.svg"), svg(&trial.frame()));
    if env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        fs::write(&path, &picture).unwrap();
    }
    let is_current = fs::read_to_string(path).is_ok_and(|stored| stored == picture);
    assert!(is_current, "docs/screen.svg is stale: run this test with INSTA_UPDATE=always");
}

fn svg(frame: &Buffer) -> String {
    let [columns, rows] = [frame.area.width, frame.area.height].map(usize::from);
    let (width, height) = (columns * CELL.0 + 20, rows * CELL.1 + 20);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-10 -10 {width} {height}\" width=\"{width}\" \
         font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"16\" shape-rendering=\"crispEdges\">\n\
         <rect x=\"-10\" y=\"-10\" width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{GROUND}\"/>\n"
    );
    for (row, cells) in frame.content.chunks(columns).enumerate() {
        let mut column = 0;
        for run in cells.chunk_by(|a, b| a.style() == b.style() && kind(a) == kind(b)) {
            svg += &shapes(run, column * CELL.0, row * CELL.1);
            column += run.len();
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

/// Blocks are drawn as shapes, since in many fonts they leave gaps.
fn kind(cell: &Cell) -> &str {
    Some(cell.symbol()).filter(|symbol| " █▒░".contains(symbol)).unwrap_or("text")
}

/// Cells in a row that look alike.
fn shapes(run: &[Cell], x: usize, y: usize) -> String {
    let (cell, width, mut shapes) = (&run[0], run.len() * CELL.0, String::new());
    let ink = if cell.modifier.contains(Modifier::DIM) {
        "#7d8590"
    } else {
        colour(cell.fg).unwrap_or("#e6edf3")
    };
    let mut rect = |fill: &str, opacity: f32| {
        write!(shapes, r#"<rect x="{x}" y="{y}" width="{width}" height="{}" fill="{fill}" opacity="{opacity}"/>"#, CELL.1).unwrap();
    };
    colour(cell.bg).into_iter().for_each(|fill| rect(fill, 1.0));
    match kind(cell) {
        " " => {}
        "█" => rect(ink, 1.0),
        "▒" => rect(ink, 0.5),
        "░" => rect(ink, 0.2),
        _ => {
            let text =
                run.iter().map(Cell::symbol).join("").replace('&', "&amp;").replace('<', "&lt;");
            let weight = if cell.modifier.contains(Modifier::BOLD) { "bold" } else { "normal" };
            let y = y + CELL.1 * 3 / 4;
            write!(shapes, r#"<text x="{x}" y="{y}" textLength="{width}" fill="{ink}" font-weight="{weight}">{text}</text>"#).unwrap();
        }
    }
    shapes
}

fn colour(colour: Color) -> Option<&'static str> {
    match colour {
        Color::Black => Some(GROUND),
        Color::Red => Some("#da3633"),
        Color::Green => Some("#3fb950"),
        Color::Yellow => Some("#d29922"),
        Color::Cyan => Some("#39c5cf"),
        Color::White => Some("#ffffff"),
        _ => None,
    }
}
