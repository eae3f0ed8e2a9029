//! Turns a fleet into a plan.

use super::fleet::Fleet;
use super::floor::{self, Misfit};
use super::goods::{Goods, Pallet};
use super::truck::Truck;
use crate::geometry::{Weight, X, Y};
use crate::model::{Goal, Layers, LeftBehind, Load, Parcel, Plan, Reason, Step};

/// Why even one layer of this product cannot go in an empty truck, if it cannot.
pub fn misfit(goods: &Goods, product: usize) -> Option<Reason> {
    let (pallet, room) = (goods.pallet_of(product, 1), goods.full_room());
    let given = |text: &str| Some(Reason::Given(text.into()));
    if pallet.layers_height > room.height {
        return given("too tall: one layer on its pallet is higher than the truck or its door");
    } else if pallet.weight > goods.payload {
        return given("too heavy: one layer on its pallet is more than the truck takes");
    } else if !room.takes(&pallet, &goods.base) {
        return given("too heavy: one layer is over the weight limit for a pallet");
    }
    let mut truck = Truck::default();
    truck.put_down(pallet);
    match truck.fit(goods) {
        Ok(()) | Err(Misfit::Lopsided) => None,
        Err(Misfit::Floor) => given("too large: its pallet does not fit the floor or the door"),
        Err(Misfit::Weight) => Some(Reason::AxlesOrBalance),
    }
}

/// Pallets are named by truck and step, such as `T2-07`.
pub fn write_up(goods: &Goods, fleet: Fleet) -> Plan {
    let mut plan = Plan {
        goal: Goal::Trucks,
        van: goods.van.clone(),
        other_vans: Vec::new(),
        parcels: Vec::new(),
        pickups: Vec::new(),
        products: goods.products.to_vec(),
        loads: Vec::new(),
        left_behind: Vec::new(),
        zoning: None,
    };
    for mut truck in fleet.trucks {
        truck.unstack(goods);
        let Some(arrangement) = floor::arrange(goods, truck.stacks()) else { continue };
        let mut steps = Vec::new();
        for (pallet, place) in arrangement.places(goods, truck.stacks()) {
            let id = format!("T{}-{:02}", plan.loads.len() + 1, steps.len() + 1);
            steps.push(Step { parcel: plan.parcels.len(), place });
            plan.parcels.push(parcel(goods, id, pallet));
        }
        plan.loads.push(Load::new(steps));
    }
    let misfits = goods.products.iter().enumerate().filter_map(|(product, found)| {
        Some((Layers { product, count: found.layers }, misfit(goods, product)?))
    });
    let unbalanced = fleet.dock.0.into_iter().map(|lot| (lot, Reason::AxlesOrBalance));
    for (lot, reason) in misfits.chain(unbalanced).filter(|(lot, _)| lot.count > 0) {
        plan.left_behind.push(LeftBehind { parcel: plan.parcels.len(), reason });
        plan.parcels.push(heap(goods, lot));
    }
    plan
}

/// The densest group goes lowest, and within a group the heaviest layers.
fn parcel(goods: &Goods, id: String, pallet: &Pallet) -> Parcel {
    let mut layers = pallet.lots.to_vec();
    layers.sort_by_key(|lot| {
        let product = &goods.products[lot.product];
        (product.stack_group, -product.layer_weight.mg(), lot.product)
    });
    let sides = [pallet.footprint[Y], pallet.footprint[X], pallet.height];
    let weight = Some(pallet.weight);
    Parcel { weight, vertical: Parcel::UPRIGHT, layers, ..Parcel::new(id, sides) }
}

/// Stands for layers that are left behind. It has the size of one, and the weight of all.
fn heap(goods: &Goods, lot: Layers) -> Parcel {
    let product = &goods.products[lot.product];
    let id = format!("{} x {}", lot.count, product.id);
    let mut heap = parcel(goods, id, &goods.pallet_of(lot.product, 1));
    heap.sides[2] -= goods.base.height;
    heap.weight = Some((product.layer_weight * lot.count.into()).min(Weight::HEAVIEST));
    Parcel { layers: vec![lot], ..heap }
}
