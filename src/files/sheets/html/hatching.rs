//! A colour and a hatching for each product, so that they differ on a black and white printer too.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::draw::stages;
use crate::files::sheets::markup::escaped;
use crate::language::say;
use crate::model::Plan;

/// Light enough for black letters. Their count shares no factor with that of the hatchings.
const COLOURS: [&str; 7] =
    ["#f3d9a4", "#a9d3f0", "#b5e0b0", "#f4b6ae", "#d5c2ee", "#f7f0a0", "#b0e6df"];
/// Each is drawn on a tile of 6 by 6 pixels.
const HATCHINGS: [&str; 8] = [
    "",
    "M0 6L6 0",
    "M2.4 3h1.2",
    "M0 0L6 6",
    "M0 3h6",
    "M0 0L6 6M0 6L6 0",
    "M3 0v6",
    "M0 3h6M3 0v6",
];
/// No two of this many products look alike. Further ones repeat them, and are left out of the key.
const LOOKS: usize = COLOURS.len() * HATCHINGS.len();

pub struct Hatching<'a> {
    load: usize,
    products: Vec<&'a str>,
    numbers: FxHashMap<&'a str, usize>,
}

impl<'a> Hatching<'a> {
    pub fn new(plan: &'a Plan, load: usize) -> Self {
        let products = stages::products(plan, load);
        Self { load, numbers: products.iter().copied().zip(0..).collect(), products }
    }

    /// The number of the product with this label.
    pub fn of(&self, label: &str) -> usize {
        self.numbers.get(label).copied().unwrap_or(0)
    }

    /// A value for `fill`, which needs [`Self::patterns`] on the page.
    pub fn fill(&self, product: usize) -> String {
        format!("url(#p{}-{})", self.load, product % LOOKS)
    }

    pub fn patterns(&self) -> String {
        let pattern = |look: usize| {
            let (colour, lines) =
                (COLOURS[look % COLOURS.len()], HATCHINGS[look % HATCHINGS.len()]);
            format!(
                r#"<pattern id="p{}-{look}" width="6" height="6" patternUnits="userSpaceOnUse"><path fill="{colour}" d="M-1 -1h8v8h-8z"/><path class="hatch" d="M0 0{lines}"/></pattern>"#,
                self.load
            )
        };
        let patterns = (0..self.products.len().min(LOOKS)).map(pattern).join("");
        format!(r#"<svg class="patterns"><defs>{patterns}</defs></svg>"#)
    }

    /// The usual sign for a centre of gravity.
    pub fn centre_mark(x: f64, y: f64) -> String {
        format!(
            r#"<g transform="translate({x:.1} {y:.1})"><circle class="centre" r="6"/><path d="M0 0h6a6 6 0 0 1-6 6zM0 0h-6a6 6 0 0 1 6-6z"/></g>"#
        )
    }

    pub fn key(&self, has_centre: bool) -> String {
        let entry = |sign: String, name: &str| {
            format!(r#"<span><svg width="22" height="14">{sign}</svg> {}</span>"#, escaped(name))
        };
        let swatch = |(product, label): (usize, &&str)| {
            let fill = self.fill(product);
            entry(format!(r#"<path class="swatch" fill="{fill}" d="M.5 .5h21v13h-21z"/>"#), label)
        };
        let centre = has_centre.then(|| entry(Self::centre_mark(11.0, 7.0), say!("fact-centre")));
        let entries = self.products.iter().take(LOOKS).enumerate().map(swatch).chain(centre);
        format!(r#"<p class="products">{}</p>"#, entries.collect_vec().join(" "))
    }
}
