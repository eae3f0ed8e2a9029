//! A loading on paper, as it stands now.

use super::Checklist;
use crate::draw::Drawing;
use crate::files::printer::Label;
use crate::files::sheets::{self, Format, Paper, Sheet, zpl};
use crate::model::StepRef;

impl Checklist {
    /// `drawing` is that of its plan.
    pub fn label(&self, drawing: &Drawing, at: StepRef) -> Label {
        let (trip, is_aboard) = (self.loading.trip(), |at| self.is_counted_on(at));
        let zpl = zpl::label(Paper { drawing, trip: &trip, is_aboard: &is_aboard }, at);
        Label { id: self.parcel(at).id.clone(), zpl }
    }

    pub fn printed(&self, format: Format, sheet: Option<Sheet>) -> String {
        let (mut plan, trip) = (self.plan().clone(), self.loading.trip());
        // A route from a file of its own is named by that file, which its parcels do not know.
        plan.parcels.iter_mut().for_each(|parcel| parcel.route.clone_from(&trip.route));
        let drawing = Drawing::new(plan).with_stated_zones(self.loading.stated_zones());
        let is_aboard = |at| self.is_counted_on(at);
        sheets::render(
            Paper { drawing: &drawing, trip: &trip, is_aboard: &is_aboard },
            format,
            sheet,
        )
    }
}
