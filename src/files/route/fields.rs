//! The columns of a route: which [known](crate::files::known) lists of headers each goes by, and
//! what must stand under or beside a header that could mean several things.

use std::sync::LazyLock;

use super::{activity, clock, rough_size, rules, totes};
use crate::files::table::values::{
    answers, barcodes, codes, counts, hash_numbers, labels, name_a_weight, no_coordinates,
    not_all_zero, numbers, order_numbers, piece_numbers, runs, several_numbers, small_numbers,
    three_sides, varied, whole_numbers, with_long_runs, yes_or_no,
};
use crate::files::table::{Field, Sense};

pub const SIDES: [&str; 3] = ["length", "width", "height"];
pub const STRENGTHS: [&str; 3] = ["strength_l", "strength_w", "strength_h"];

type Has<'a> = &'a dyn Fn(&str) -> bool;

fn sides_are_given(has: Has) -> bool {
    has("size") || has("width")
}

fn articles_are_listed(has: Has) -> bool {
    has("article")
}

fn no_cargo_is_listed(has: Has) -> bool {
    has("address") || has("id") && !has("quantity")
}

/// Of two fields that a header names equally well, the earlier gets its column.
#[rustfmt::skip]
pub static FIELDS: LazyLock<Vec<Field>> = LazyLock::new(|| vec![
    Field::text("id")
        .named("id").best_if(labels)
        .named("id.or_count").only_if(codes)
        .named("id.shop_order").only_if(hash_numbers)
        .named("id.record").best_if(labels)
        .named("id.shipment").meaning(Sense::Whole).best_if(order_numbers)
        .named("id.product").meaning(Sense::Whole)
        .named("id.further").meaning(Sense::Further)
        .perhaps("id.or_name").meaning(Sense::Whole).only_if(codes)
        .perhaps("id.reference").meaning(Sense::Whole)
        .perhaps("id.position").meaning(Sense::Whole).only_if(codes)
        .or_any_column_of(barcodes)
        .around("id.around"),
    Field::number("stop")
        .named("stop").best_if(numbers)
        .perhaps("stop.vague").only_if(small_numbers)
        .perhaps("stop.or_piece").only_if(small_numbers).only_where(no_cargo_is_listed)
        .shared(),
    Field::side("length")
        .named("length.or_longitude").only_if(no_coordinates).only_where(sides_are_given),
    Field::side("width"),
    Field::side("height"),
    Field::length("size")
        .named("size")
        .named("size.or_class").only_if(several_numbers)
        .named("size.or_volume").only_if(three_sides),
    Field::weight("weight")
        .named("weight").best_if(not_all_zero)
        .named("weight.whole").meaning(Sense::Whole)
        .named("weight.or_price").meaning(Sense::Whole).only_if(name_a_weight)
        .perhaps("weight.net"),
    Field::number("quantity")
        .named("quantity.parcels").meaning(Sense::Parcels).only_if(counts)
        .named("quantity.pieces").meaning(Sense::Pieces).only_if(counts)
        .named("quantity").best_if(not_all_zero)
        .named("quantity.of_article").only_where(articles_are_listed)
        .perhaps("quantity.vague").only_if(numbers).only_where(sides_are_given),
    Field::text("size_class")
        .named("size_class").only_if(rough_size::are_classes)
        .perhaps("size.or_class").only_if(rough_size::are_classes).only_where(|has| !has("article")),
    Field::number("volume_l").named("volume_l"),
    Field::number("volume_m3").named("volume_m3"),
    Field::text("vertical")
        .named("vertical")
        .named("vertical.opposite").meaning(Sense::Opposite)
        .named("orientation").only_if(rules::are_orientations)
        .around("rule.around"),
    Field::text("fragile").named("fragile").around("rule.around"),
    Field::text("soft").named("soft").only_if(yes_or_no).around("rule.around"),
    Field::text("packaging").named("packaging").only_if(totes::are_packagings),
    Field::text("tote").named("tote").only_if(totes::are_names).shared(),
    Field::weight("max_load").named("max_load"),
    Field::text("floor_only").named("floor_only").around("rule.around"),
    Field::number("max_stack").named("max_stack").only_if(small_numbers),
    Field::number("strength_l"),
    Field::number("strength_w"),
    Field::number("strength_h"),
    Field::text("stackable")
        .named("stackable")
        .named("stackable.opposite").meaning(Sense::Opposite)
        .around("rule.around"),
    Field::text("handling").named("handling").only_shown(),
    Field::text("pickup").named("pickup").only_if(answers).shared(),
    Field::text("activity")
        .named("activity").only_if(activity::are_known)
        .or_any_column_of(activity::are_all_known)
        .around("stop.around").shared(),
    Field::text("status").named("status").only_if(activity::has_cancelled).shared(),
    Field::text("cancelled").named("cancelled").shared(),
    Field::text("arrival")
        .named("arrival").only_if(clock::are_times)
        .perhaps("arrival.vague").only_if(clock::are_times_of_day)
        .around("stop.around").shared(),
    Field::text("carton")
        .named("carton").only_if(runs)
        .named("carton.or_id").only_if(with_long_runs)
        .named("carton.or_id").only_if(runs).only_where(articles_are_listed),
    Field::text("last_carton").named("last_carton").only_if(runs).only_where(|has| has("carton")),
    Field::text("article").named("article").only_shown(),
    Field::text("kind").named("kind").perhaps("kind.vague"),
    Field::text("group").named("group").shared(),
    Field::number("priority").named("priority").only_if(whole_numbers).shared(),
    Field::text("route")
        .named("route").best_if(varied)
        .named("route.carrier").best_if(varied).only_if(clock::are_no_times)
        .around("route.around").shared(),
    Field::text("address").named("address").around("address.around").shared().only_shown(),
    Field::text("house_number").named("house_number").around("address.around").shared().only_shown(),
    Field::text("city").named("city").around("address.around").shared().only_shown(),
    Field::text("area")
        .named("area")
        .named("area.postcode")
        .perhaps("area.vague")
        .around("address.around").shared().only_shown(),
    Field::text("note").named("note").only_shown(),
    Field::text("dock").named("dock").around("route.around").shared().only_shown().unasked(),
    Field::text("name").named("name").perhaps("name.vague").shared().only_shown().unasked(),
    Field::text("piece").named("piece").only_if(piece_numbers).unasked(),
    Field::text("is_delivery").named("delivery").only_if(answers).unasked(),
    Field::text("is_depot").named("depot").only_if(yes_or_no).shared().unasked(),
    Field::text("departure").named("departure").only_if(clock::are_times).unasked(),
    Field::text("aboard").named("aboard").only_if(activity::is_running_load).unasked(),
    Field::number("place_in_list").perhaps("place_in_list").only_if(small_numbers).unasked(),
]);
