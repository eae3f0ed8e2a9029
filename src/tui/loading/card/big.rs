//! Codes, numbers and signs in large letters, to be read at arm's length.

use itertools::Itertools;

use crate::draw::text;

const DOTS_HIGH: usize = 5;

/// From the largest to the smallest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    /// Five rows, with square dots.
    Wide,
    /// Five rows, and half as wide.
    Narrow,
    /// Three rows.
    Low,
}

#[rustfmt::skip]
const GLYPHS: &[(char, [&str; DOTS_HIGH])] = &[
    ('0', ["###",   "# #",   "# #",   "# #",   "###"]),
    ('1', [" # ",   "## ",   " # ",   " # ",   "###"]),
    ('2', ["###",   "  #",   "###",   "#  ",   "###"]),
    ('3', ["###",   "  #",   " ##",   "  #",   "###"]),
    ('4', ["# #",   "# #",   "###",   "  #",   "  #"]),
    ('5', ["###",   "#  ",   "###",   "  #",   "###"]),
    ('6', ["###",   "#  ",   "###",   "# #",   "###"]),
    ('7', ["###",   "  #",   "  #",   "  #",   "  #"]),
    ('8', ["###",   "# #",   "###",   "# #",   "###"]),
    ('9', ["###",   "# #",   "###",   "  #",   "###"]),
    ('A', [" # ",   "# #",   "###",   "# #",   "# #"]),
    ('B', ["### ",  "#  #",  "### ",  "#  #",  "### "]),
    ('C', [" ##",   "#  ",   "#  ",   "#  ",   " ##"]),
    ('D', ["## ",   "# #",   "# #",   "# #",   "## "]),
    ('E', ["###",   "#  ",   "## ",   "#  ",   "###"]),
    ('F', ["####",  "#   ",  "### ",  "#   ",  "#   "]),
    ('G', [" ###",  "#   ",  "# ##",  "#  #",  " ###"]),
    ('H', ["# #",   "# #",   "###",   "# #",   "# #"]),
    ('I', ["###",   " # ",   " # ",   " # ",   "###"]),
    ('J', ["  #",   "  #",   "  #",   "# #",   " # "]),
    ('K', ["#  #",  "# # ",  "##  ",  "# # ",  "#  #"]),
    ('L', ["#  ",   "#  ",   "#  ",   "#  ",   "###"]),
    ('M', ["#   #", "## ##", "# # #", "#   #", "#   #"]),
    ('N', ["#  #",  "## #",  "# ##",  "#  #",  "#  #"]),
    ('O', [" ## ",  "#  #",  "#  #",  "#  #",  " ## "]),
    ('P', ["## ",   "# #",   "## ",   "#  ",   "#  "]),
    ('Q', [" ## ",  "#  #",  "#  #",  "# # ",  " # #"]),
    ('R', ["## ",   "# #",   "## ",   "# #",   "# #"]),
    ('S', [" ##",   "#  ",   " # ",   "  #",   "## "]),
    ('T', ["#####", "  #  ", "  #  ", "  #  ", "  #  "]),
    ('U', ["# #",   "# #",   "# #",   "# #",   "###"]),
    ('V', ["# #",   "# #",   "# #",   "# #",   " # "]),
    ('W', ["#   #", "#   #", "# # #", "## ##", "#   #"]),
    ('X', ["#   #", " # # ", "  #  ", " # # ", "#   #"]),
    ('Y', ["# #",   "# #",   " # ",   " # ",   " # "]),
    ('Z', ["###",   "  #",   " # ",   "#  ",   "###"]),
    ('?', ["####",  "   #",  " ###",  "    ",  " #  "]),
    ('!', ["##",    "##",    "##",    "  ",    "##"]),
    ('↓', ["  #  ", "  #  ", "#####", " ### ", "  #  "]),
    ('↑', ["  #  ", " ### ", "#####", "  #  ", "  #  "]),
    ('⧗', ["#####", " ### ", "  #  ", " ### ", "#####"]),
    ('⌂', ["  #  ", " ### ", "#####", "## ##", "## ##"]),
    ('□', ["#####", "#   #", "#   #", "#   #", "#####"]),
    ('✓', ["      #", "     # ", "#   #  ", " # #   ", "  #    "]),
    ('↩', ["  #  #", " ##  #", "######", " ##   ", "  #   "]),
    ('⏏', ["  #  ", " ### ", "#####", "     ", "#####"]),
    ('⌷', ["####",  "#  #",  "# ##",  "#  #",  "#  #"]),
    ('∪', ["     ", "#   #", "#   #", "#   #", "#####"]),
];

/// ASCII has no half blocks, so there the low letters are drawn with strokes.
#[rustfmt::skip]
const STROKES: &[(char, [&str; 3])] = &[
    ('0', [" _ ",  "| |",   "|_|"]),
    ('1', ["  ",   "/|",    " |"]),
    ('2', [" _ ",  " _|",   "|_ "]),
    ('3', ["_ ",   "_|",    "_|"]),
    ('4', ["   ",  "|_|",   "  |"]),
    ('5', [" _ ",  "|_ ",   " _|"]),
    ('6', [" _ ",  "|_ ",   "|_|"]),
    ('7', ["__",   " /",    "/ "]),
    ('8', [" _ ",  "|_|",   "|_|"]),
    ('9', [" _ ",  "|_|",   " _|"]),
    ('B', [" _ ",  "|_)",   "|_)"]),
    ('F', [" _ ",  "|_ ",   "|  "]),
    ('M', ["    ", r"|\/|", "|  |"]),
    ('T', ["___",  " | ",   " | "]),
];

/// The rows of a text in this font, all equally wide. `None` if the font lacks one of its letters.
pub fn rows(text: &str, font: Font, ascii: bool) -> Option<Vec<String>> {
    let inked = |columns: usize| {
        let [gap, ink] = [" ", if ascii { "#" } else { "█" }].map(|cell| cell.repeat(columns));
        Some(
            spelled(text, GLYPHS)?
                .iter()
                .map(|row| row.replace(' ', &gap).replace('#', &ink))
                .collect(),
        )
    };
    match font {
        Font::Wide => inked(2),
        Font::Narrow => inked(1),
        Font::Low if ascii => spelled(text, STROKES),
        Font::Low => spelled(text, GLYPHS).map(in_half_blocks),
    }
}

fn spelled<const ROWS: usize>(text: &str, font: &[(char, [&str; ROWS])]) -> Option<Vec<String>> {
    let glyph =
        |letter: char| font.iter().find(|(known, _)| *known == letter).map(|(_, rows)| rows);
    let glyphs: Vec<_> = text.chars().map(glyph).collect::<Option<_>>()?;
    Some((0..ROWS).map(|row| glyphs.iter().map(|rows| rows[row]).join(" ")).collect())
}

/// Two rows of dots to a row of text. The half that is over stays blank at the top, as a gap.
fn in_half_blocks(mut dots: Vec<String>) -> Vec<String> {
    dots.insert(0, " ".repeat(text::width(&dots[0])));
    let cell = |halves| match halves {
        ('#', '#') => '█',
        ('#', _) => '▀',
        (_, '#') => '▄',
        _ => ' ',
    };
    dots.iter()
        .tuples()
        .map(|(upper, lower)| upper.chars().zip(lower.chars()).map(cell).collect())
        .collect()
}
