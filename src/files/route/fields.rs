//! The columns of a route: which of the [known](crate::files::known) headers each goes by, and
//! what must stand under a header that could mean several things.

use std::sync::LazyLock;

use super::{activity, clock, rough_size, totes};
use crate::files::known::{headers, ids, measures};
use crate::files::table::values::{
    answers, barcodes, codes, counts, hash_numbers, labels, not_all_zero, numbers, piece_numbers,
    small_numbers, varied, whole_numbers, with_digits, yes_or_no,
};
use crate::files::table::{Field, Sense};
use crate::files::words::Phrases;

pub const SIDES: [&str; 3] = ["length", "width", "height"];
pub const STRENGTHS: [&str; 3] = ["strength_l", "strength_w", "strength_h"];

static AROUND_ADDRESS: Phrases = Phrases::new(headers::AROUND_ADDRESS);
static AROUND_ID: Phrases = Phrases::new(ids::AROUND);
static AROUND_STOP: Phrases = Phrases::new(headers::AROUND_STOP);
static AROUND_ROUTE: Phrases = Phrases::new(headers::AROUND_ROUTE);
static AROUND_RULE: Phrases = Phrases::new(headers::AROUND_RULE);

/// Of two fields that a header names equally well, the earlier gets its column.
#[rustfmt::skip]
pub static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| vec![
    Field::text("id")
        .named(ids::LABEL).best_if(labels)
        .named(ids::PARCEL).only_if(codes)
        .named("name").only_if(hash_numbers)
        .named(ids::RECORD).best_if(labels)
        .named(ids::SHIPMENT).meaning(Sense::Whole).best_if(labels)
        .named(ids::PRODUCT).meaning(Sense::Whole)
        .named(ids::MORE_LABELS).meaning(Sense::Further)
        .perhaps(ids::CODE).meaning(Sense::Whole).only_if(codes)
        .perhaps(ids::REFERENCE).meaning(Sense::Whole)
        .or_any_column_of(barcodes)
        .around(&AROUND_ID),
    Field::number("stop")
        .named(headers::STOP).best_if(numbers)
        .perhaps(headers::VAGUE_STOP).only_if(small_numbers)
        .shared(),
    Field::side("length", measures::LENGTH),
    Field::side("width", measures::WIDTH),
    Field::side("height", measures::HEIGHT),
    Field::length("size")
        .named(measures::SIZE)
        .named(measures::SIZE_OR_CLASS).only_if(with_digits),
    Field::text("size_class")
        .named(measures::SIZE_CLASS).only_if(rough_size::are_classes)
        .perhaps(measures::SIZE_OR_CLASS).only_if(rough_size::are_classes),
    Field::number("volume_l").named(measures::LITRES),
    Field::number("volume_m3").named(measures::CUBIC_METRES),
    Field::weight("weight")
        .named(measures::WEIGHT).best_if(not_all_zero)
        .named(measures::WHOLE_WEIGHT).meaning(Sense::Whole)
        .perhaps(measures::NET_WEIGHT),
    Field::number("quantity")
        .named(measures::PARCELS).meaning(Sense::Parcels).only_if(counts)
        .named(measures::QUANTITY).best_if(not_all_zero)
        .perhaps(measures::VAGUE_QUANTITY).only_if(numbers),
    Field::text("vertical")
        .named(headers::UPRIGHT)
        .named(headers::TILTABLE).meaning(Sense::Opposite)
        .around(&AROUND_RULE),
    Field::text("fragile").named(headers::FRAGILE).around(&AROUND_RULE),
    Field::text("soft").named(headers::SOFT).only_if(yes_or_no).around(&AROUND_RULE),
    Field::text("packaging").named(headers::PACKAGING).only_if(totes::are_packagings),
    Field::text("tote").named(headers::TOTE).only_if(totes::are_names).shared(),
    Field::weight("max_load").named(headers::MAX_LOAD),
    Field::text("floor_only").named(headers::FLOOR_ONLY).around(&AROUND_RULE),
    Field::number("max_stack").named(headers::MAX_STACK).only_if(small_numbers),
    Field::number("strength_l"),
    Field::number("strength_w"),
    Field::number("strength_h"),
    Field::text("stackable")
        .named(headers::STACKABLE)
        .named(headers::NOT_STACKABLE).meaning(Sense::Opposite)
        .around(&AROUND_RULE),
    Field::text("handling").named(headers::HANDLING).only_shown(),
    Field::text("pickup").named(headers::PICKUP).only_if(answers).shared(),
    Field::text("activity")
        .named(headers::ACTIVITY).only_if(activity::are_known)
        .or_any_column_of(activity::are_all_known)
        .around(&AROUND_STOP).shared(),
    Field::text("status").named(headers::STATUS).only_if(activity::has_cancelled).shared(),
    Field::text("arrival")
        .named(headers::ARRIVAL).only_if(clock::are_times)
        .perhaps(headers::VAGUE_ARRIVAL).only_if(clock::are_times_of_day)
        .around(&AROUND_STOP).shared(),
    Field::text("kind").named(headers::KIND).perhaps(headers::VAGUE_KIND),
    Field::text("group").named(headers::GROUP).shared(),
    Field::number("priority").named(headers::PRIORITY).only_if(whole_numbers).shared(),
    Field::text("route")
        .named(headers::ROUTE).best_if(varied)
        .named(headers::CARRIER).best_if(varied).only_if(clock::are_no_times)
        .around(&AROUND_ROUTE).shared(),
    Field::text("address").named(headers::ADDRESS).around(&AROUND_ADDRESS).shared().only_shown(),
    Field::text("house_number").named(headers::HOUSE_NUMBER).around(&AROUND_ADDRESS).shared().only_shown(),
    Field::text("city").named(headers::CITY).around(&AROUND_ADDRESS).shared().only_shown(),
    Field::text("area")
        .named(headers::AREA)
        .named(headers::POSTCODE)
        .perhaps(headers::VAGUE_AREA)
        .around(&AROUND_ADDRESS).shared().only_shown(),
    Field::text("note").named(headers::NOTE).only_shown(),
    Field::text("dock").named(headers::DOCK).around(&AROUND_ROUTE).shared().only_shown().unasked(),
    Field::text("name").named(ids::CUSTOMER).perhaps(ids::NAME).shared().only_shown().unasked(),
    Field::text("piece").named(ids::PIECE).only_if(piece_numbers).unasked(),
    Field::text("is_delivery").named(headers::DELIVERY).only_if(answers).unasked(),
    Field::text("is_depot").named(headers::DEPOT).only_if(yes_or_no).shared().unasked(),
    Field::text("departure").named(headers::DEPARTURE).only_if(clock::are_times).unasked(),
    Field::text("aboard").named(headers::ABOARD).only_if(activity::is_running_load).unasked(),
    Field::number("place_in_list").perhaps(headers::ROW_NUMBER).only_if(small_numbers).unasked(),
]);
