//! What a key says of the value under it. Keys repeat, so each is looked up once.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::files::known::{Activity, known};
use crate::files::table::field::{Field, Holds, Sense};
use crate::files::table::heading::Heading;
use crate::files::units::Dimension;

/// Past this many, keys are values in disguise.
const MOST_KEYS: usize = 5000;

/// What the entries of a list are, from the outermost to the innermost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// The key does not say, as with `data`.
    Any,
    Route,
    /// In the order in which they are driven.
    Stop,
    Order,
    Parcel,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Key {
    /// Of the entries under it.
    pub level: Option<Level>,
    pub is_detail: bool,
    pub is_left_out: bool,
    /// As `deliveries` and `pickups` are.
    pub is_activity: bool,
    /// The key of the field that it names.
    pub field: Option<&'static str>,
    pub is_shared: bool,
    pub is_side: bool,
    pub is_product: bool,
    pub id: Option<Id>,
}

/// What kind of id a key names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Id {
    Label,
    Shipment,
    /// A bare `id`.
    Record,
}

pub struct Keys<'a> {
    fields: &'a [Field],
    seen: RefCell<FxHashMap<String, Key>>,
}

impl<'a> Keys<'a> {
    pub fn new(fields: &'a [Field]) -> Self {
        Self { fields, seen: RefCell::default() }
    }

    pub fn has_field(&self, key: &str) -> bool {
        self.fields.iter().any(|field| field.key == key)
    }

    pub fn of(&self, key: &str) -> Key {
        let mut seen = self.seen.borrow_mut();
        match seen.get(key) {
            Some(&seen) => seen,
            None if seen.len() >= MOST_KEYS => Key::default(),
            None => *seen.entry(key.to_owned()).or_insert(self.look_up(key)),
        }
    }

    fn look_up(&self, key: &str) -> Key {
        let heading = Heading::new(key);
        let named = self.fields.iter().filter_map(|field| {
            let likeness =
                field.likenesses(&heading).into_iter().find(|it| !it.meaning.is_vague)?;
            // A header that needs its values checked is no sure sign of an id.
            (!field.is_key() || likeness.meaning.only_if.is_none()).then_some((field, likeness))
        });
        let (field, likeness) = named.min_by_key(|(_, it)| it.around).unzip();
        let id =
            field.filter(|it| it.is_key()).zip(likeness).map(|(_, it)| match it.meaning.sense {
                Sense::Whole => Id::Shipment,
                _ if heading.whole == "id" => Id::Record,
                _ => Id::Label,
            });
        let levels = [
            (Level::Route, known("list.routes")),
            (Level::Stop, known("list.stops")),
            (Level::Order, known("list.orders")),
            (Level::Parcel, known("list.parcels")),
            (Level::Any, known("list.any")),
        ];
        let level = levels.iter().find(|(_, names)| names.has(key)).map(|(level, _)| *level);
        Key {
            level,
            is_detail: known("list.details").has(key),
            is_left_out: known("list.left_out").has(key),
            is_activity: Activity::named(key).is_some_and(|it| it != Activity::Other),
            field: field.map(|it| it.key),
            is_shared: field.is_some_and(|it| it.is_shared) || id == Some(Id::Shipment),
            is_side: field.is_some_and(|it| it.holds == Holds::Measure(Dimension::Length)),
            is_product: known("id.product").has(key),
            id,
        }
    }
}
