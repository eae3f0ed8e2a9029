//! The answers of `scan`, as its JSON has them.

use chrono::NaiveDate;
use serde::Serialize;

use crate::depot::{Answer, Checklist, Dock, Fate};
use crate::draw::Drawing;
use crate::draw::text::capitalised;
use crate::draw::words::{self, Instruction};
use crate::files::plan::PlaceKeys;
use crate::model::{Pickup, StepRef, Vehicle};

/// Scripts rely on every name here.
#[derive(Serialize)]
#[serde(tag = "answer", rename_all = "snake_case")]
pub enum Reply {
    Ready {
        /// The empty totes to put in place before the first scan.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        totes: Vec<Placed>,
    },
    Place(Placed),
    Aside {
        id: String,
        route: String,
        pile: u32,
    },
    Aboard(Placed),
    LeftBehind {
        id: String,
        route: String,
        reason: String,
        code: Option<&'static str>,
        words: String,
    },
    Pickup {
        id: String,
        route: String,
        stop: u32,
        /// Why it has no place, if it has none.
        #[serde(skip_serializing_if = "Option::is_none")]
        reason: Option<String>,
    },
    TakenOut {
        id: String,
        route: String,
        pile: Option<u32>,
        #[serde(skip_serializing_if = "Option::is_none")]
        to_route: Option<String>,
    },
    OtherRoute {
        id: String,
        route: String,
        #[serde(flatten)]
        vehicle: Named,
        #[serde(skip_serializing_if = "Option::is_none")]
        day: Option<NaiveDate>,
    },
    Ambiguous {
        ids: Vec<String>,
        routes: Vec<String>,
    },
    Reprint {
        id: String,
    },
    Unknown,
    Error {
        message: String,
    },
}

/// A line of output.
#[derive(Serialize)]
pub struct Line {
    #[serde(flatten)]
    pub reply: Reply,
    /// What has gone wrong with the labels since the last line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub printer: Option<String>,
}

#[derive(Serialize)]
pub struct Placed {
    id: String,
    route: String,
    #[serde(flatten)]
    vehicle: Named,
    /// From 1, if the route has several.
    #[serde(skip_serializing_if = "Option::is_none")]
    load: Option<usize>,
    stop: u32,
    /// The tote that it is, or is in. The place is then the tote's.
    #[serde(skip_serializing_if = "Option::is_none")]
    tote: Option<String>,
    /// All that a packed tote holds, and so is ticked with it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    holds: Vec<String>,
    #[serde(flatten)]
    place: PlaceKeys,
    /// By zone: it waits by the door until the shelves are done.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    later: bool,
    words: String,
    call: Vec<String>,
}

/// A vehicle, as far as it is known.
#[derive(Serialize)]
pub struct Named {
    #[serde(skip_serializing_if = "String::is_empty")]
    vehicle: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    dock: String,
}

impl From<Vehicle> for Named {
    fn from(Vehicle { number, dock, .. }: Vehicle) -> Self {
        Self { vehicle: number, dock }
    }
}

/// Keeps the last plan's drawing, from which the words come.
#[derive(Default)]
pub struct Speaker(Option<Drawing>);

impl Speaker {
    pub fn ready(&mut self, dock: &Dock) -> Reply {
        let empty = dock
            .vans()
            .iter()
            .flat_map(|van| van.empty_totes().into_iter().map(move |at| (van, at)));
        Reply::Ready { totes: empty.map(|(van, at)| self.placed(van, at, "")).collect() }
    }

    pub fn reply(&mut self, dock: &Dock, answer: anyhow::Result<Answer>) -> Reply {
        let van = dock.current();
        let (name, route) = (dock.last_meant(), van.loading().route.clone());
        let id = |it: usize| van.plan().parcels[it].known_as(name).id.clone();
        match answer {
            Ok(Answer::Place(parcel)) => self.whereabouts(van, parcel, name, Reply::Place),
            Ok(Answer::Aboard(parcel) | Answer::LeftBehind(parcel)) => {
                self.whereabouts(van, parcel, name, Reply::Aboard)
            }
            Ok(Answer::Aside { parcel, pile }) => Reply::Aside { id: id(parcel), route, pile },
            Ok(Answer::Pickup(index)) => {
                let Pickup { parcel, berth } = &van.plan().pickups[index];
                let reason = berth.as_ref().err().map(ToString::to_string);
                Reply::Pickup { id: parcel.id.clone(), route, stop: parcel.stop, reason }
            }
            Ok(Answer::TakenOut(id)) => {
                let pile = van.step_of(&id).and_then(|at| van.pile_of(at));
                Reply::TakenOut { pile, to_route: van.new_route_of(&id).map(Into::into), id, route }
            }
            Ok(Answer::UnloadFirst(id)) => Reply::Error {
                message: format!("take {id} out of route {route} first, and scan it"),
            },
            Ok(Answer::OtherRoute { label, route, vehicle, later_day, .. }) => {
                Reply::OtherRoute { id: label, route, vehicle: vehicle.into(), day: later_day }
            }
            Ok(Answer::Ambiguous(candidates)) => {
                let known =
                    candidates.into_iter().filter_map(|it| Some((dock.van(it.van)?, it.name)));
                let (routes, ids) =
                    known.map(|(van, id)| (van.loading().route.clone(), id)).unzip();
                Reply::Ambiguous { ids, routes }
            }
            Ok(Answer::Unknown) => Reply::Unknown,
            Err(error) => Reply::Error { message: error.to_string() },
        }
    }

    fn whereabouts(
        &mut self,
        van: &Checklist,
        parcel: usize,
        name: &str,
        kind: fn(Placed) -> Reply,
    ) -> Reply {
        match van.fate(parcel) {
            Fate::Step(at) => kind(self.placed(van, at, name)),
            Fate::LeftBehind(why) => Reply::LeftBehind {
                id: van.plan().parcels[parcel].id.clone(),
                route: van.loading().route.clone(),
                reason: why.to_string(),
                code: why.code(),
                words: capitalised(&words::reason(why)) + ".",
            },
        }
    }

    /// `name` is what was scanned, which may be in this step's tote.
    fn placed(&mut self, van: &Checklist, at: StepRef, name: &str) -> Placed {
        let (parcel, drawing) = (van.parcel(at), self.drawing(van));
        let step = Instruction::new(drawing, at, |step| van.is_aboard(StepRef { step, ..at }));
        let mut place = PlaceKeys::from(van.plan().place_at(at));
        // A loader may have chosen another zone than that of the exact place.
        place.zone = step.zone.to_string().into();
        let scanned = parcel.known_as(name);
        let tote = van.tote_of(at).or(parcel.is_tote().then_some(at));
        Placed {
            id: scanned.id.clone(),
            route: van.loading().route.clone(),
            vehicle: van.loading().vehicle.clone().into(),
            load: (van.plan().loads.len() > 1).then_some(at.load + 1),
            stop: scanned.stop,
            tote: tote.map(|tote| van.parcel(tote).id.clone()),
            holds: parcel.holds.iter().flatten().map(|it| it.id.clone()).collect(),
            place,
            later: step.waits_by_the_door,
            words: step.in_full(),
            call: van.called().iter().map(|it| van.parcel(it.at).id.clone()).collect(),
        }
    }

    pub fn drawing(&mut self, van: &Checklist) -> &Drawing {
        self.0.take_if(|drawing| !std::ptr::eq(drawing.plan(), van.plan()));
        self.0.get_or_insert_with(|| van.drawing())
    }
}
