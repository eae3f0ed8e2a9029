//! For loading by zone: a strip from which a loader scans an objection, and a sign for each zone.

use itertools::Itertools;

use super::barcode;
use super::markup::{document, tagged};
use crate::draw::text::capitalised;
use crate::draw::zone_words;
use crate::language::say;
use crate::model::{Van, Zoning};

const STYLE: &str = "\
@page { margin: 10mm }
body { font: 13px/1.3 system-ui, sans-serif; color: #000; background: #fff; margin: 0; max-width: 190mm }
h1 { font-size: 17px; margin: 10px 0 2px }
p { margin: 0 0 6px }
section { display: grid; grid-template-columns: repeat(4, 1fr); margin-bottom: 8mm }
section div { border: 1px dashed; padding: 2mm; text-align: center; break-inside: avoid }
b { display: block; font-size: 60px; line-height: 1 }
.strip { grid-template-columns: 1fr 1fr }
.strip b { font-size: 20px; margin-bottom: 3mm }
.bars { zoom: 2; shape-rendering: crispEdges }
";

pub fn page(van: &Van, zoning: &Zoning) -> String {
    let objections =
        [(say!("problem-zone-full"), Zoning::FULL), (say!("problem-too-large"), Zoning::LARGE)];
    let strip = objections.map(|(meaning, word)| {
        format!("<div>{}{}</div>", tagged("b", meaning), barcode::svg(word).unwrap_or_default())
    });
    let in_order =
        zoning.boxes.iter().sorted_by_key(|zone_box| (zone_box.zone.number, zone_box.zone.third));
    let mut signs = in_order.map(|zone_box| {
        let words = capitalised(&zone_words::of(van, zone_box));
        format!("<div>{}{}</div>", tagged("b", &zone_box.zone.to_string()), tagged("span", &words))
    });
    let title = say!("signs-title", van = &van.name);
    let body = [
        tagged("h1", &title),
        tagged("p", say!("signs-strip")),
        format!("<section class=\"strip\">{}</section>", strip.concat()),
        tagged("p", say!("signs-how")),
        format!("<section>\n{}\n</section>\n", signs.join("\n")),
    ];
    document(&title, STYLE, &body.join("\n"))
}
