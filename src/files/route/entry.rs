//! A row on its way to becoming parcels.

use crate::files::table::Row;
use crate::model::Parcel;

pub struct Entry<'a> {
    pub row: Row<'a>,
    /// Before any copy is made of it.
    pub parcel: Parcel,
    pub naming: Naming,
    /// How many parcels it stands for.
    pub count: usize,
    /// Among how many parcels a weight for the whole row or shipment is to be divided.
    pub weight_shares: usize,
}

impl<'a> Entry<'a> {
    pub fn new(row: Row<'a>, parcel: Parcel) -> Self {
        Self { row, parcel, naming: Naming::Label, count: 1, weight_shares: 1 }
    }

    /// The memory that the text of one copy takes.
    pub fn text_bytes(&self) -> usize {
        let Parcel { id, kind, group, route, area, address, note, tote, .. } = &self.parcel;
        [id, kind, group, route, area, address, note, tote].map(String::len).iter().sum()
    }
}

/// What an entry's id is, which decides what it means if another has it too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// It is on one parcel.
    Label,
    /// All parcels of an order or shipment have it.
    Shipment,
    /// The row has none, so it is called after its customer, address or stop.
    Made,
}
