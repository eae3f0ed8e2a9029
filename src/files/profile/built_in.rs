//! The profiles that are built into the program, with the usual van first.

macro_rules! built_in {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../../profiles/", $name, ".yaml")))),*]
    };
}

/// Each name with its YAML.
pub const BUILT_IN: &[(&str, &str)] = built_in![
    "van",
    "van-two-shelves",
    "van-six-shelves",
    "van-bare",
    "van-short-high",
    "van-small",
    "van-totes",
    "panel-van",
    "van-mid-size",
    "van-walk-in",
    "box-truck",
    "container-20ft",
    "container-40ft",
    "container-40ft-high-cube",
    "euro-pallet",
    "iso-pallet",
    "roll-cage",
    "trailer",
];
