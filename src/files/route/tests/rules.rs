//! Areas, rough sizes, and the rules for stacking.

use super::*;
use crate::geometry::LITRE;
use crate::model::{RoughSize, SizeClass};

fn only_parcel(text: &str) -> Parcel {
    route("r.csv", text).parcels.remove(0)
}

#[test]
fn the_area_is_its_own_column_or_else_the_postcode() {
    for (text, area) in [
        ("id,stop,area\nA,1,K-21", "K-21"),
        ("id,Postcode,Wijk\nA,1011 AB,Noord", "Noord"),
        ("id,Area,PLZ\nA,,01067", "01067"),
        ("id,Billing Zip,Shipping Zip,Zone\nA,10001,53719,4", "53719"),
    ] {
        assert_eq!(only_parcel(text).area, area, "{text}");
    }
}

#[test]
fn a_class_or_a_volume_stands_in_for_sides_that_are_not_known() {
    for (text, rough_size) in [
        ("id,stop,size_class\nA,1,xl", RoughSize::Class(SizeClass::ExtraLarge)),
        ("id,stop,size\nA,1,S", RoughSize::Class(SizeClass::Small)),
        ("id,Parcel size\nA,Medium", RoughSize::Class(SizeClass::Medium)),
        ("id,stop,size_class,volume_l\nA,1,S,2.5", RoughSize::Volume(5 * LITRE / 2)),
        ("id,Volume (m³)\nA,0.04", RoughSize::Volume(40 * LITRE)),
    ] {
        let parcel = only_parcel(text);
        assert_eq!((parcel.rough_size, parcel.size_guessed), (Some(rough_size), true), "{text}");
        assert_eq!(only_parcel(&to_csv(std::slice::from_ref(&parcel))), parcel);
    }
    assert_eq!(only_parcel("id,Dimensions,Size\nA,40x30x20,S").rough_size, None);
    assert_says(&refusal("r.csv", "id,stop,size_class\nA,1,Q"), "is no size class");
    assert_says(&refusal("r.csv", "id,stop,volume_l\nA,1,-2"), "is no parcel's volume");
}

#[test]
fn floor_only_and_max_stack_go_by_their_usual_names() {
    for (text, rules) in [
        ("id,stop,floor_only,max_stack\nA,1,yes,3", (true, Some(3))),
        ("id,stop,floor_only,max_stack\nA,1,no,0", (false, None)),
        ("id,Bottom only,Max layers\nA,Yes,2", (true, Some(2))),
        ("id,Handling\nA,Floor only", (true, None)),
    ] {
        let parcel = only_parcel(text);
        assert_eq!((parcel.floor_only, parcel.max_stack), rules, "{text}");
        assert_eq!(only_parcel(&to_csv(std::slice::from_ref(&parcel))), parcel);
    }
}

#[test]
fn an_orientation_in_words_keeps_a_parcel_upright() {
    let parcels = route("r.csv", "id,Orientations\nA,Standing\nB,Rotatable").parcels;
    assert_eq!([0, 1].map(|at| parcels[at].vertical), [Parcel::UPRIGHT, [true; 3]]);
}

#[test]
fn of_two_columns_for_one_rule_the_stricter_holds() {
    let parcel = only_parcel("id,This side up,Tiltable,Stackable,Top load only\nA,no,no,yes,yes");
    assert_eq!((parcel.vertical, parcel.max_load), (Parcel::UPRIGHT, Some(Weight::ZERO)));
}
