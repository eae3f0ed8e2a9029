//! What is worked out once for a plan, so that each frame only has to paint.

use std::sync::Arc;

use itertools::Itertools;

use super::text::{self, capitalised};
use super::words::{self, Vessel};
use crate::check::{Layout, Unsteady, unsteady};
use crate::geometry::{Cuboid, X, Y, Z};
use crate::language::say;
use crate::model::{Bay, Parcel, Plan, StepRef};

/// A plan with its views.
#[derive(Clone, Debug)]
pub struct Drawing {
    plan: Arc<Plan>,
    loads: Vec<DrawnLoad>,
    has_stops: bool,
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
    /// A van with racks as a table of its shelves, which hide each other from every side.
    Chart,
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
        Self { labels_differ_early: labels_differ_early(&plan), plan, loads, has_stops }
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

    /// The index in [`Self::views`] of this step's layer.
    pub fn layer_of(&self, at: StepRef) -> Option<usize> {
        self.views(at.load).iter().position(|view| view.is_layer && view.steps.contains(&at.step))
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
        Some(StepRef { step: self.layout(at.load).tote(at.step)?, ..at })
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
            .map_or_else(|| self.plan.zone_at(at).to_string(), |tote| self.mark_of(tote))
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
        let mut layer_of = vec![0; steps.len()];
        for &step in &rising {
            let above_all_below = layout.below(step).iter().map(|&lower| layer_of[lower] + 1).max();
            layer_of[step] = above_all_below.unwrap_or(0);
        }
        let title = say!("view-whole", vessel = Vessel::of(plan, load).noun());
        let whole = View {
            title: capitalised(&title),
            short_title: capitalised(Vessel::of(plan, load).noun()),
            angle: if van.racks.is_empty() { Angle::Above } else { Angle::Chart },
            load,
            bay: None,
            is_layer: false,
            region: van.extent(),
            steps: rising,
        };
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
            if layers.len() > 1 && !van.racks.is_empty() {
                views.push(area);
            }
            views.extend(layers);
        }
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
