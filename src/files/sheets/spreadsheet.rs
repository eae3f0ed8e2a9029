//! The sheet as CSV.

use std::path::Path;

use crate::draw::words::Instruction;
use crate::draw::{Drawing, round, text};
use crate::files::disk;
use crate::geometry::cm;
use crate::model::Place;
use crate::model::{Parcel, Pickup, Reason, StepRef};

/// Excel takes a file for UTF-8 only if it starts with this, but it trips up some scripts.
const MARK: char = '\u{feff}';
const HEADER: &str = "id,stop,weight_kg,route,address,note,load,step,zone,place,instruction,\
                      warnings,layers,x_cm,y_cm,z_cm,across_cm,along_cm,up_cm,left_behind";
/// Follows where a plan has any of these.
const MORE_HEADER: &str = ",soft,tote,pickup";
/// Of the record of a whole day.
pub const DAY_HEADER: &str = "day,route,van,id,stop,address,weight_kg,outcome,reason,load,zone,\
                              loaded_at,closed_at,note";

/// Whether the file is a table that stowplan wrote, which would pass for a route without sizes.
pub fn is_own(path: &Path) -> bool {
    let start = disk::peek(path, 2 * HEADER.len()).unwrap_or_default();
    let start = String::from_utf8_lossy(&start).replace(';', ",");
    [HEADER, DAY_HEADER].iter().any(|header| start.trim_start_matches(MARK).starts_with(header))
}

pub fn sheet(drawing: &Drawing) -> String {
    let plan = drawing.plan();
    let loaded = plan.steps().flat_map(|(at, _)| {
        let parcel = plan.parcel_at(at);
        let tote = drawing.tote_of(at).or(parcel.is_tote().then_some(at));
        let tote = tote.map(|tote| &*plan.parcel_at(tote).id).unwrap_or_default();
        let number = (at.step + 1).to_string();
        // A tote to fill has no row, since each of its parcels says where it stands.
        parcel.goods().iter().map(move |it| (it, tote, placed(drawing, at, number.clone())))
    });
    let left =
        plan.left_behind.iter().map(|it| (&plan.parcels[it.parcel], "", unplaced(&it.reason)));
    let collected = plan.pickups.iter().enumerate().map(|(index, Pickup { parcel, berth })| {
        let place =
            round::at_collection(plan, index).map(|(then, at)| placed(&then, at, String::new()));
        (parcel, "", place.or(berth.as_ref().err().map(unplaced)).unwrap_or_default())
    });
    let has_more =
        !plan.pickups.is_empty() || plan.parcels.iter().any(|it| it.soft || it.is_tote());
    let rows = loaded.chain(left).chain(collected).map(|(parcel, tote, place)| {
        let yes = |is_so: bool| if is_so { "yes" } else { "" }.to_owned();
        let more = has_more.then(|| [yes(parcel.soft), cell(tote), yes(parcel.pickup)]);
        about(parcel).into_iter().chain(place).chain(more.into_iter().flatten()).collect()
    });
    table(&[HEADER, if has_more { MORE_HEADER } else { "" }].concat(), rows)
}

/// The cells from `load` to `left_behind`.
fn placed(drawing: &Drawing, at: StepRef, number: String) -> Vec<String> {
    let said = Instruction::in_turn(drawing, at);
    let mut cells = vec![(at.load + 1).to_string(), number, said.zone.to_string()];
    cells.extend([
        said.place.clone(),
        said.sentence(),
        said.warnings.join(", "),
        said.build.join("; "),
    ]);
    match drawing.plan().place_at(at) {
        Place::Exact(_, cuboid) => cells.extend(cuboid.lo.into_iter().chain(cuboid.size()).map(cm)),
        Place::Within(_) => cells.extend(<[String; 6]>::default()),
    }
    cells.push(String::new());
    cells
}

fn unplaced(reason: &Reason) -> Vec<String> {
    let empty = HEADER.split(',').skip_while(|&it| it != "load").skip(1).map(|_| String::new());
    empty.chain([cell(reason.text())]).collect()
}

fn about(parcel: &Parcel) -> Vec<String> {
    let weight = parcel.weight.map(|weight| weight.kg().to_string()).unwrap_or_default();
    let mut row = vec![cell(&parcel.id), parcel.stop.to_string(), weight];
    row.extend([&parcel.route, &parcel.address, &parcel.note].map(|text| cell(text)));
    row
}

/// Users' text as a cell that no spreadsheet runs as a formula.
pub fn cell(text: &str) -> String {
    let text = text::safe(text);
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text }
}

/// CSV as spreadsheets open it. Users' text in `rows` must have passed [`cell`].
pub fn table(header: &str, rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut table = format!("{header}\n");
    for row in rows {
        table += &row.iter().map(|cell| quoted(cell)).collect::<Vec<_>>().join(",");
        table.push('\n');
    }
    if table.is_ascii() { table } else { format!("{MARK}{table}") }
}

/// Where the list separator is a semicolon, a spreadsheet starts a new cell at one even in
/// mid-field, so what follows a semicolon must not look like a formula either.
fn quoted(field: &str) -> String {
    let mut parts = field.split(';');
    let first = parts.next().map(str::to_owned);
    let field = first.into_iter().chain(parts.map(cell)).collect::<Vec<_>>().join(";");
    if field.contains([',', '"', ';']) {
        format!("\"{}\"", field.replace('"', "\"\""))
    } else {
        field
    }
}
