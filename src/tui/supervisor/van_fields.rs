//! What the van form asks for, in which words and in which order.

/// The choice that leaves out a rack, door or obstacle.
pub const ABSENT: &str = "none";

pub struct Entry {
    /// In the profile.
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    /// What a new part starts with.
    pub usual: &'static str,
    /// If there are none, the value is typed.
    pub choices: &'static [&'static str],
}

const fn ask(key: &'static str, label: &'static str, help: &'static str) -> Entry {
    Entry { key, label, help, usual: "", choices: &[] }
}

impl Entry {
    const fn usually(self, usual: &'static str) -> Self {
        Self { usual, ..self }
    }

    const fn of(self, choices: &'static [&'static str]) -> Self {
        Self { choices, ..self }
    }
}

/// Something that a van may have several of.
pub struct Part {
    pub list: &'static str,
    /// The field that adds or removes one. Its key is empty if it sets nothing else.
    pub switch: Entry,
    pub entries: &'static [Entry],
}

pub const HOLD: [Entry; 4] = [
    ask("name", "Name", "As lists and sheets show it."),
    ask("cargo.width", "Width, cm", "Inside, from wall to wall."),
    ask("cargo.length", "Length, cm", "From the cab wall to the rear door."),
    ask("cargo.height", "Height, cm", "From the floor to the roof."),
];

pub const PARTS: [Part; 3] = [
    Part {
        list: "racks",
        switch: ask("side", "Rack", "Left/Right: its wall. Front is the bulkhead.")
            .of(&[ABSENT, "left", "right", "front", "over_cab"]),
        entries: &[
            ask("depth", "  depth", "Cm from its wall, or one for each shelf, as 45 35.")
                .usually("45"),
            ask(
                "shelves",
                "  shelves at",
                "Cm to each top, as 60 120. Over the cab: to its floor.",
            )
            .usually("60 120"),
            ask("from", "  starts at", "Cm from the cab wall; at the front, from the left wall."),
            ask("to", "  ends at", "Cm, as for its start. Empty: as far as it goes."),
            ask("thickness", "  thickness", "Of each shelf, in cm."),
            ask("top", "  loaded up to", "Cm from the floor, on the top shelf. Empty: the roof."),
            ask("max_kg", "  kg a shelf", "The most on each shelf. Empty: no limit."),
            ask(
                "out_of_use",
                "  out of use",
                "Levels to keep empty: 0 is the floor, 1 a shelf up.",
            ),
            ask("netted", "  netted", "Yes: a net or door holds the parcels in.")
                .of(&["no", "yes"]),
        ],
    },
    Part {
        list: "doors",
        switch: ask("side", "Door", "Left/Right: its wall. Front leads to the cab.")
            .of(&[ABSENT, "rear", "front", "left", "right", "top"]),
        entries: &[
            ask("width", "  width", "In cm. Empty: the whole wall.").usually("120"),
            ask("height", "  height", "In cm. Empty: up to the roof."),
            ask("from", "  starts at", "Cm from the cab wall; at the front, from the left wall."),
        ],
    },
    Part {
        list: "obstacles",
        switch: ask("", "Obstacle", "Left/Right: yes for a wheel arch or the like.")
            .of(&[ABSENT, "yes"]),
        entries: &[
            ask("name", "  name", "As steps call it.").usually("wheel arch"),
            ask("pair", "  both sides", "Yes: the same again at the other wall.")
                .of(&["no", "yes"]),
            ask("x", "  from left", "Cm from the left wall.").usually("0"),
            ask("y", "  from cab", "Cm from the cab wall.").usually("0"),
            ask("z", "  from floor", "Cm above the floor. Empty: on it."),
            ask("width", "  width", "Cm across the van.").usually("20"),
            ask("length", "  length", "Cm along the van.").usually("90"),
            ask("height", "  height", "In cm. Its top bears parcels.").usually("40"),
        ],
    },
];

const AXLE_AT: &str = "Cm behind the cab wall; negative if ahead of it.";
const AXLE_EMPTY: &str = "What it carries when the van is empty.";
const AXLE_MOST: &str = "What it may carry, van included.";
const BALANCE: &str = "Cm that the centre of gravity may be off the middle.";
const TOTES: &str = "In cm, outside. Also the size of totes that come packed.";
const PALLET: &str = "In cm. Only for a truck that takes layers on pallets.";

pub const LIMITS: [Entry; 28] = [
    ask("payload_kg", "Payload, kg", "The most that the load may weigh. Empty: no limit."),
    ask("axles.front.y", "Front axle at", AXLE_AT),
    ask("axles.front.empty_kg", "  empty, kg", AXLE_EMPTY),
    ask("axles.front.max_kg", "  most, kg", AXLE_MOST),
    ask("axles.rear.y", "Rear axle at", AXLE_AT),
    ask("axles.rear.empty_kg", "  empty, kg", AXLE_EMPTY),
    ask("axles.rear.max_kg", "  most, kg", AXLE_MOST),
    ask("balance.across", "Balance across", BALANCE),
    ask("balance.along", "Balance along", BALANCE),
    ask("lift.kg", "Heavy from, kg", "A parcel above this weight is kept low."),
    ask("lift.height", "  highest, cm", "How high the base of a heavy parcel may be."),
    ask("slack", "Slack, cm", "Room left beside each parcel and under each shelf."),
    ask("overhang", "Overhang, cm", "How far a case may stand over a pallet's edge."),
    ask("support.rule", "Support rule", "What must be under a parcel; single is one parcel.")
        .of(&["single", "area", "centre", "corners", "none"]),
    ask("support.share", "  share", "How much of its base is carried, from 0 to 1."),
    ask("turn", "Parcels turn", "No: each lies as its route lists it, length along.")
        .of(&["yes", "no"]),
    ask("never_on", "Never on", "Kinds not to stack, as oven: [fridge, tv]."),
    ask("cost", "Cost", "Of using one, in any unit. A split takes the cheapest."),
    ask("totes.length", "Tote length", TOTES),
    ask("totes.width", "  width", TOTES),
    ask("totes.height", "  height", TOTES),
    ask(
        "totes.count",
        "  how many",
        "How many empty totes the planner may fill with small parcels.",
    ),
    ask("totes.max_kg", "  most, kg", "What one may be filled with. Empty: no limit."),
    ask("pallet.width", "Pallet width", PALLET),
    ask("pallet.length", "  length", PALLET),
    ask("pallet.height", "  height", PALLET),
    ask("pallet.weight_kg", "  empty, kg", "What the bare pallet weighs."),
    ask("pallet.max_kg", "  most, kg", "What a built pallet may weigh. Empty: no limit."),
];
