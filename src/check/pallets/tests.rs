//! A sound plan, broken in one way at a time.

use crate::check::check;
use crate::geometry::{Cuboid, Point, Weight, X, Y, Z};
use crate::model::layers::fixtures::{product, truck};
use crate::model::{Goal, Layers, Load, Parcel, Plan, Product, Step};

const WATER: usize = 0;
const CRISPS: usize = 1;
const RICE: usize = 2;

/// Truck 1 has A with B on top, and C beside them. Truck 2 has D, which is for the second day.
fn sound() -> Plan {
    let products = vec![
        Product { day: 1, stack_group: 1, max_layers: Some(3), ..product("water", 4, 200, 100.0) },
        Product { day: 1, stack_group: 2, ..product("crisps", 3, 200, 10.0) },
        Product { day: 2, stack_group: 1, ..product("rice", 2, 200, 50.0) },
    ];
    let (van, loads) = (truck(), vec![Load::default(); 2]);
    let mut plan = Plan {
        goal: Goal::Trucks,
        van,
        other_vans: vec![],
        parcels: vec![],
        pickups: vec![],
        products,
        loads,
        left_behind: vec![],
        zoning: None,
    };
    add(&mut plan, 0, "A", [0, 0, 0], &[(WATER, 3)]);
    add(&mut plan, 0, "B", [0, 0, 750], &[(CRISPS, 2)]);
    add(&mut plan, 0, "C", [1650, 0, 0], &[(WATER, 1), (CRISPS, 1)]);
    add(&mut plan, 1, "D", [0, 0, 0], &[(RICE, 2)]);
    plan
}

fn add(plan: &mut Plan, load: usize, id: &str, at: Point, lots: &[(usize, u32)]) {
    let layers: Vec<_> = lots.iter().map(|&(product, count)| Layers { product, count }).collect();
    let height = 150 + 200 * layers.iter().map(|lot| lot.count as i32).sum::<i32>();
    let weights = layers.iter().map(|it| plan.products[it.product].layer_weight * it.count.into());
    let weight = Some(Weight::from_whole_kg(25) + weights.sum());
    let place = Cuboid::at(at, [800, 1200, height]);
    plan.loads[load].steps.push(Step { parcel: plan.parcels.len(), place });
    plan.parcels.push(Parcel { weight, layers, ..Parcel::new(id, [1200, 800, height]) });
}

#[track_caller]
fn is_caught(expected: &str, damage: impl FnOnce(&mut Plan)) {
    let mut plan = sound();
    damage(&mut plan);
    let faults: Vec<_> = check(&plan).faults.iter().map(ToString::to_string).collect();
    assert!(matches!(&faults[..], [only] if only.contains(expected)), "{faults:?}");
}

#[test]
fn the_sound_plan_passes() {
    assert_eq!(check(&sound()).faults, []);
}

#[test]
fn a_pallet_covers_its_base_and_layers() {
    is_caught("D is lower than", |plan| plan.products[RICE].layer_height_um += 1);
    is_caught("D is narrower than", |plan| plan.products[RICE].width = Some(801));
    is_caught("D is narrower than", |plan| plan.products[RICE].length = Some(1201));
    is_caught("E carries no layers", |plan| add(plan, 1, "E", [1650, 0, 0], &[]));
}

#[test]
fn a_pallet_weighs_what_it_carries_and_no_more_than_the_limit() {
    is_caught("D is said to weigh 100 kg", |plan| {
        plan.parcels[3].weight = Some(Weight::from_whole_kg(100));
    });
    is_caught("A weighs 325 kg, over the limit", |plan| {
        plan.van.pallet.as_mut().unwrap().max_weight = Some(Weight::from_kg(324.9));
    });
}

#[test]
fn layers_of_one_product_are_counted_over_the_whole_pallet() {
    is_caught("A has 3 layers of water, but may have only 2", |plan| {
        plan.products[WATER].max_layers = Some(2);
        plan.parcels[0].layers = [2, 1].map(|count| Layers { product: WATER, count }).into();
    });
}

#[test]
fn groups_never_fall_going_up() {
    is_caught("C has water on crisps", |plan| plan.parcels[2].layers.reverse());
    is_caught("E stands on D, which is of a lighter group", |plan| {
        plan.products.push(Product { day: 2, ..product("bricks", 1, 200, 50.0) });
        add(plan, 1, "E", [0, 0, 550], &[(3, 1)]);
    });
}

#[test]
fn pallets_stand_against_a_wall_and_two_high_at_most() {
    is_caught("C touches no side wall", |plan| {
        let place = &mut plan.loads[0].steps[2].place;
        *place = place.moved(X, -1);
    });
    is_caught("E stands more than two high", |plan| {
        plan.products[CRISPS].layers += 1;
        add(plan, 0, "E", [0, 0, 1300], &[(CRISPS, 1)]);
    });
}

#[test]
fn the_rules_of_every_load_hold_for_pallets_too() {
    is_caught("B is not supported", |plan| {
        let place = &mut plan.loads[0].steps[1].place;
        *place = place.moved(Y, 400);
    });
    is_caught("B is outside the cargo space", |plan| plan.van.cargo[Z] = 1299);
    is_caught("the payload", |plan| plan.van.payload = Some(Weight::from_whole_kg(500)));
}

#[test]
fn no_truck_leaves_before_one_with_earlier_goods() {
    is_caught("load 2: goods for day 1 leave after goods for day 2", |plan| plan.loads.reverse());
}

#[test]
fn exactly_the_ordered_layers_are_planned() {
    is_caught("rice has 2 layers planned but 3 ordered", |plan| plan.products[RICE].layers = 3);
    is_caught("rice has 2 layers planned but 1 ordered", |plan| plan.products[RICE].layers = 1);
}

#[test]
fn ids_are_unique_across_trucks() {
    is_caught("two pallets have the id A", |plan| plan.parcels[3].id = "A".into());
}

#[test]
fn the_profile_must_name_a_pallet() {
    is_caught("names no pallet", |plan| plan.van.pallet = None);
}
