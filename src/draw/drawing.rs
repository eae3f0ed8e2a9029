//! What is worked out once for a plan, so that each frame only has to paint.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;

use super::stages::{self, Stage};
use super::text::{self, capitalised};
use super::words::{self, Vessel};
use crate::check::{Layout, Unsteady, unsteady};
use crate::geometry::{Cuboid, X, Y, Z};
use crate::language::say;
use crate::model::{Bay, By, Grouping, Parcel, Place, Plan, StepRef, Van, ZoneBox};

/// A plan with its views.
#[derive(Clone, Debug)]
pub struct Drawing {
    plan: Arc<Plan>,
    loads: Vec<DrawnLoad>,
    has_stops: bool,
    grouping: Grouping,
    /// The parcels that are not in their exact places, but somewhere in these zones.
    stated_zones: BTreeMap<StepRef, ZoneBox>,
    labels_differ_early: bool,
}

#[derive(Clone, Debug)]
struct DrawnLoad {
    layout: Layout,
    unsteady: Vec<Unsteady>,
    views: Vec<View>,
    /// For each step, the view that shows it best.
    view_of: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Angle {
    Above,
    /// A bay, as someone who stands before it sees it.
    Aisle,
    /// A van as a table of its zones, since shelves hide each other from every side.
    Chart,
    /// One wall of freight, as the loader sees it.
    Door,
    /// All of a load of freight, from the left.
    Side,
    /// By zone: the zones of this level from above. The floor is level 0.
    Zones(usize),
}

/// The kinds of view that people choose among, by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    /// As the loader sees it who stands before it.
    Front,
    /// One shelf from above.
    Shelf,
    /// One layer or level from above.
    Layer,
    Whole,
}

/// A part of one load.
#[derive(Clone, Debug)]
pub struct View {
    pub title: String,
    /// For a narrow screen, which may cut its end.
    pub short_title: String,
    pub angle: Angle,
    pub load: usize,
    /// The bay that it shows. The whole van and the open floor have none.
    pub bay: Option<Bay>,
    /// Whether it shows one layer, in which nothing hides anything else.
    pub is_layer: bool,
    /// The wall or layer of freight that it shows.
    pub stage: Option<Stage>,
    /// The part of the hold that is drawn.
    pub region: Cuboid,
    /// Lowest first, which is the order to paint them in.
    pub steps: Vec<usize>,
}

impl Drawing {
    pub fn new(plan: impl Into<Arc<Plan>>) -> Self {
        let plan = plan.into();
        let loads = (0..plan.loads.len()).map(|load| DrawnLoad::new(&plan, load)).collect();
        let round = plan.goods().chain(plan.pickups.iter().map(|it| &it.parcel));
        let has_stops = !round.map(|parcel| parcel.stop).all_equal();
        let (grouping, stated_zones) = (Grouping::of(plan.goods()), BTreeMap::new());
        let labels_differ_early = labels_differ_early(&plan);
        Self { plan, loads, has_stops, grouping, stated_zones, labels_differ_early }
    }

    pub fn with_stated_zones(self, zones: Vec<(StepRef, ZoneBox)>) -> Self {
        Self { stated_zones: zones.into_iter().collect(), ..self }
    }

    /// Where this step's parcel is, or is to go.
    pub fn place(&self, at: StepRef) -> Place {
        self.stated_zones
            .get(&at)
            .map_or_else(|| self.plan.place_at(at), |zone| Place::Within(*zone))
    }

    pub fn grouping(&self) -> Grouping {
        self.grouping
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn layout(&self, load: usize) -> &Layout {
        &self.loads[load].layout
    }

    pub fn unsteady(&self, at: StepRef) -> Unsteady {
        self.loads[at.load].unsteady[at.step]
    }

    /// The whole van first, then each bay and the open floor: from the aisle, from above, by layer.
    pub fn views(&self, load: usize) -> &[View] {
        &self.loads[load].views
    }

    /// The index in [`Self::views`] of this step's bay from the aisle, or else of its layer.
    pub fn view_of(&self, at: StepRef) -> usize {
        self.loads[at.load].view_of[at.step]
    }

    /// The indices in [`Self::views`] of those of one kind, starting with the one that has this step.
    pub fn views_in_sight(&self, load: usize, sight: Sight, step: Option<usize>) -> Vec<usize> {
        let views = self.views(load);
        let step = step.map(|step| self.layout(load).tote(step).unwrap_or(step));
        let mut found =
            (0..views.len()).filter(|&index| self.sight_of(load, index) == sight).collect_vec();
        let own = found
            .iter()
            .position(|&index| step.is_some_and(|step| views[index].steps.contains(&step)));
        found.rotate_left(own.unwrap_or(0));
        let own_bay = found.first().map(|&index| views[index].bay);
        found.sort_by_key(|&index| Some(views[index].bay) != own_bay);
        found
    }

    /// The kind of the view with this index.
    pub fn sight_of(&self, load: usize, index: usize) -> Sight {
        let view = &self.views(load)[index];
        match view.angle {
            _ if index == 0 => Sight::Whole,
            Angle::Door => Sight::Front,
            Angle::Above if view.bay.is_none() && self.has_walls(load) => Sight::Layer,
            _ if view.is_layer => Sight::Layer,
            Angle::Above | Angle::Zones(_) => Sight::Shelf,
            _ => Sight::Front,
        }
    }

    /// Whether the load is freight that is built wall by wall.
    pub fn has_walls(&self, load: usize) -> bool {
        self.loads.get(load).is_some_and(|drawn| drawn.views[0].angle == Angle::Side)
    }

    /// The wall or layer that this step is part of, if its load is freight.
    pub fn stage_of(&self, at: StepRef) -> Option<Stage> {
        self.views(at.load)[self.view_of(at)].stage
    }

    /// Whether there are several stops. If not, parcels go by their labels.
    pub fn has_stops(&self) -> bool {
        self.has_stops
    }

    /// `Pallet 2 of 5`, with its profile's name where there are several.
    pub fn load_name(&self, load: usize) -> String {
        let noun = capitalised(Vessel::of(&self.plan, load).noun());
        let name = say!("load-name", vessel = noun, number = load + 1, count = self.loads.len());
        match self.plan.is_mixed() {
            true => format!("{name} ({})", text::safe(&self.plan.van_of(load).name)),
            false => name,
        }
    }

    /// What is written in its box: its stop number, or else its label.
    pub fn mark_of(&self, at: StepRef) -> String {
        let parcel = self.plan.parcel_at(at);
        match self.has_stops && !parcel.is_tote() {
            true => parcel.stop.to_string(),
            false => text::safe(parcel.label()),
        }
    }

    /// The step of the tote that this step's parcel goes into.
    pub fn tote_of(&self, at: StepRef) -> Option<StepRef> {
        let step =
            self.layout(at.load).tote(at.step).filter(|_| !self.stated_zones.contains_key(&at))?;
        Some(StepRef { step, ..at })
    }

    /// What travels at this step's place: all that a tote holds or will hold, or else the parcel.
    pub fn goods_at(&self, at: StepRef) -> Vec<&Parcel> {
        let parcel = self.plan.parcel_at(at);
        let filled =
            self.layout(at.load).above(at.step).iter().filter(|_| parcel.is_tote_to_fill());
        let filled = filled.map(|&step| self.plan.parcel_at(StepRef { step, ..at }));
        parcel.goods().iter().chain(filled).collect()
    }

    /// The shortest name of its place: its tote, or else its zone.
    pub fn code_of(&self, at: StepRef) -> String {
        self.tote_of(at)
            .map_or_else(|| self.place(at).zone().to_string(), |tote| self.mark_of(tote))
    }

    /// A label in at most `columns`, as the end that best tells it from the others.
    pub fn shortened(&self, label: &str, columns: usize) -> String {
        match self.labels_differ_early {
            true => text::cut(label, columns),
            // `~-04` would read as a negative number.
            false => text::cut_start(label, columns).replacen("~-", "~", 1),
        }
    }

    /// What a sentence calls it: `stop 96`, or its label where a stop would not tell it apart.
    pub fn name_of(&self, at: StepRef) -> String {
        let parcel = self.plan.parcel_at(at);
        match self.has_stops && !parcel.is_copy {
            _ if parcel.is_tote() => words::tote(parcel),
            true => say!("stop", number = parcel.stop),
            false => text::safe(parcel.label()),
        }
    }
}

/// Products' names mostly differ at the start, and barcodes at the end.
fn labels_differ_early(plan: &Plan) -> bool {
    const GLANCES: [usize; 2] = [3, 6];
    let labels = plan.parcels.iter().map(Parcel::label).unique().collect_vec();
    let distinct = |cut: fn(&str, usize) -> String| {
        let at = |columns| labels.iter().map(|label| cut(label, columns)).unique().count();
        GLANCES.map(at).iter().sum::<usize>()
    };
    labels.iter().all(|label| label.starts_with(char::is_alphabetic))
        && distinct(text::cut) >= distinct(text::cut_start)
}

impl DrawnLoad {
    fn new(plan: &Plan, load: usize) -> Self {
        let (van, steps) = (plan.van_of(load), &plan.loads[load].steps);
        let layout = Layout::of(plan, load);
        let boxes = (0..steps.len()).filter(|&step| layout.tote(step).is_none());
        let rising = boxes.sorted_by_key(|&step| steps[step].place.lo[Z]).collect_vec();
        let title = say!("view-whole", vessel = Vessel::of(plan, load).noun());
        let whole = View {
            title: capitalised(&title),
            short_title: capitalised(Vessel::of(plan, load).noun()),
            angle: if van.racks.is_empty() && plan.by() == By::Place {
                Angle::Above
            } else {
                Angle::Chart
            },
            load,
            bay: None,
            is_layer: false,
            stage: None,
            region: van.extent(),
            steps: rising,
        };
        if plan.by() == By::Zone {
            return Self::by_zone(van, layout, whole);
        }
        let views = match plan.building(load) {
            Some(building) => stages::views(plan, building, &layout, whole),
            None => by_area(plan, &layout, whole),
        };
        let mut view_of = vec![0; steps.len()];
        for (index, view) in views.iter().enumerate().filter(|(_, view)| view.is_first_choice()) {
            view.steps.iter().for_each(|&step| view_of[step] = index);
        }
        for step in 0..steps.len() {
            view_of[step] = view_of[layout.tote(step).unwrap_or(step)];
        }
        let unsteady = unsteady(van, &plan.parcels, &plan.loads[load], &layout);
        Self { layout, unsteady, views, view_of }
    }

    /// The map, then each level from above, and then each shelf.
    fn by_zone(van: &Van, layout: Layout, map: View) -> Self {
        let level_of = |step: usize| layout.bay(step).map_or(0, |bay| bay.level);
        let steps_where = |holds: &dyn Fn(usize) -> bool| {
            map.steps.iter().copied().filter(|&step| holds(step)).collect()
        };
        let level = |level: usize| {
            let name = match level {
                0 => capitalised(say!("area-floor")),
                _ => say!("view-level", number = level),
            };
            View {
                title: say!("view-from-above", area = &name),
                short_title: name,
                angle: Angle::Zones(level),
                is_layer: true,
                steps: steps_where(&|step| level_of(step) == level),
                ..map
            }
        };
        let shelf = |bay: Bay| {
            let name = capitalised(&words::area_name(van, Some(&bay)));
            View {
                title: say!("view-from-above", area = &name),
                short_title: name,
                angle: Angle::Zones(bay.level),
                bay: Some(bay),
                region: bay.space,
                steps: steps_where(&|step| layout.bay(step) == Some(bay)),
                ..map
            }
        };
        let levels = 0..=van.bays().map(|bay| bay.level).max().unwrap_or(0);
        let views = [map.clone()]
            .into_iter()
            .chain(levels.map(level))
            .chain(van.bays().map(shelf))
            .collect();
        let count = map.steps.len();
        Self { layout, unsteady: vec![Unsteady::default(); count], views, view_of: vec![0; count] }
    }
}

/// The `whole` van, and then each bay and the open floor.
fn by_area(plan: &Plan, layout: &Layout, whole: View) -> Vec<View> {
    let (van, steps) = (plan.van_of(whole.load), &plan.loads[whole.load].steps);
    let mut layer_of = vec![0; steps.len()];
    for &step in &whole.steps {
        let above_all_below = layout.below(step).iter().map(|&lower| layer_of[lower] + 1).max();
        layer_of[step] = above_all_below.unwrap_or(0);
    }
    let mut views = vec![whole.clone()];
    for bay in van.bays().map(Some).chain([None]) {
        let steps = whole.steps.iter().copied().filter(|&step| layout.bay(step) == bay);
        let name = capitalised(&words::area_name(van, bay.as_ref()));
        let area = View {
            title: say!("view-from-above", area = &name),
            short_title: say!("view-above", area = &name),
            angle: Angle::Above,
            bay,
            region: bay.map_or(whole.region, |bay| bay.space),
            steps: steps.collect(),
            ..whole
        };
        if bay.is_some() && !area.steps.is_empty() {
            let title = say!("view-from-aisle", area = &name);
            views.push(View {
                title,
                short_title: name.clone(),
                angle: Angle::Aisle,
                ..area.clone()
            });
        }
        let layers = area.layers(&name, &layer_of);
        // Without racks, the open floor is the whole van over again.
        if !layers.is_empty() && !van.racks.is_empty() {
            views.push(area);
        }
        views.extend(layers);
    }
    views
}

impl View {
    /// Each step is in one such view: its bay from the aisle, or its layer of the open floor.
    pub fn is_first_choice(&self) -> bool {
        self.angle == Angle::Aisle || self.is_layer && self.bay.is_none()
    }

    fn layers(&self, name: &str, layer_of: &[usize]) -> Vec<Self> {
        let count = self.steps.iter().map(|&step| layer_of[step] + 1).max().unwrap_or(0);
        let mut layers = vec![Vec::new(); count];
        self.steps.iter().for_each(|&step| layers[layer_of[step]].push(step));
        let view = |(number, steps): (usize, _)| {
            let (title, short_title) = match count {
                1 => (self.title.clone(), self.short_title.clone()),
                _ => (
                    say!("view-layer", area = name, number = number, count = count),
                    format!("{number}/{count} {name}"),
                ),
            };
            Self { title, short_title, is_layer: true, steps, ..*self }
        };
        (1..).zip(layers).map(view).collect()
    }

    /// Its length from the cab to the rear, and its width.
    pub fn extent(&self) -> [f64; 2] {
        [Y, X].map(|axis| f64::from(self.region.side(axis)))
    }
}
