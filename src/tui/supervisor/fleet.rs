//! The fleet list, and the form for one vehicle.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::draw::text::{self, pad};
use crate::files::fleet::{Fleet, Member};
use crate::files::profile;
use crate::model::Vehicle;
use crate::tui::widgets::{Field, Form, Menu, lines, list, padded, paragraph};
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone, vehicles};

#[derive(Default)]
pub struct FleetList {
    fleet: Fleet,
    selected: usize,
}

pub enum Command {
    Edit(Member),
    /// In the place of the one that had this number.
    Save(String, Member),
    AskDelete(String),
    Delete(String),
    Stay,
    Back,
}

impl FleetList {
    /// Each change is made to the list as it is now, since another terminal may have saved it.
    fn obey(&mut self, command: Command, context: &mut Context) -> Outcome {
        match command {
            Command::Edit(member) => return Ok(Next::open(form(member, Fleet::saved()?))),
            Command::Save(old, member) => {
                let (mut fleet, number) = (Fleet::saved()?, member.vehicle.number.clone());
                self.selected = fleet.position(&old).unwrap_or(fleet.0.len());
                fleet
                    .0
                    .retain(|it| !it.vehicle.has_number(&old) && !it.vehicle.has_number(&number));
                fleet.0.insert(self.selected.min(fleet.0.len()), member);
                fleet.save()?;
                context.say(format!("{number} is saved"));
            }
            Command::AskDelete(number) => {
                let question = format!("Delete {number}?");
                let choices = [("Keep it", Command::Stay), ("Delete it", Command::Delete(number))];
                let effect = "Routes that are planned in it keep their vehicle.";
                return Ok(Next::open(Menu::new(question, choices).preface(effect)));
            }
            Command::Delete(number) => {
                let mut fleet = Fleet::saved()?;
                fleet.0.retain(|member| !member.vehicle.has_number(&number));
                fleet.save()?;
                context.say(format!("{number} is deleted"));
            }
            Command::Stay => {}
            Command::Back => return Ok(Next::Back),
        }
        Ok(Next::Stay)
    }
}

fn form(member: Member, fleet: Fleet) -> Form<Command> {
    let Member { vehicle, profile } = member;
    let known = profile::list().into_iter().map(|listed| listed.name);
    let profiles = known.chain([profile.clone()]).unique().collect_vec();
    let chosen = profiles.iter().position(|name| *name == profile).unwrap_or(0);
    let mut fields = fields_of(&vehicle);
    fields.push(Field::choice("Profile", profiles, chosen));
    Form::new("A vehicle of the fleet", fields, move |fields| {
        let edited = read(fields);
        match fleet.position(&edited.number) {
            _ if !edited.is_numbered() => Err((0, "write its number or plate".into())),
            Some(_) if !vehicle.has_number(&edited.number) => Err((0, "is listed already".into())),
            _ => {
                let member = Member { vehicle: edited, profile: fields[3].value.clone() };
                Ok(Command::Save(vehicle.number.clone(), member))
            }
        }
    })
    .advice("The dock and the driver are the usual ones, and may be left empty.")
}

/// For the vehicle that a load is in already.
pub fn ask_for_name<Answer: 'static>(
    vehicle: &Vehicle,
    answer: fn(Vehicle) -> Answer,
) -> Form<Answer> {
    let advice = "If parcels are aboard and the number changes, you are asked whether they move.";
    Form::new("Its vehicle", fields_of(vehicle), move |fields| Ok(answer(read(fields))))
        .advice(advice)
}

fn fields_of(Vehicle { number, dock, driver }: &Vehicle) -> Vec<Field> {
    vec![
        Field::text("Fleet number", number),
        Field::text("Dock", dock),
        Field::text("Driver", driver),
    ]
}

fn read(fields: &[Field]) -> Vehicle {
    let [number, dock, driver] = [0, 1, 2].map(|index| fields[index].value.trim().to_owned());
    Vehicle { number, dock, driver }
}

impl Screen for FleetList {
    type Command = Command;

    fn title(&self) -> String {
        "Fleet list".into()
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let marked = self.fleet.0.get(self.selected);
        // Fleets are bought in batches, so the next is likely to be like this one.
        let profile = marked.map_or("van".into(), |it| it.profile.clone());
        let new = Command::Edit(Member { profile, ..Member::default() });
        let mut table = vec![Binding::new("Add a vehicle", new).key(Key::F(4)).hint("add")];
        if let Some(member) = marked {
            let delete = Command::AskDelete(member.vehicle.number.clone());
            table.extend([
                Binding::new("Edit it", Command::Edit(member.clone())).key(Key::Enter).hint("edit"),
                Binding::new("Delete it", delete).key(Key::Delete).hint("delete"),
            ]);
        }
        table.push(Binding::new("Back", Command::Back));
        table.into_iter().chain(Binding::motions()).collect()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Command(command) => return self.obey(command, context),
            Message::Key(key) => {
                self.selected = list::moved(self.selected, self.fleet.0.len(), key)
            }
            Message::Refresh => {
                self.fleet = Fleet::saved()?;
                self.selected = self.selected.min(self.fleet.0.len().saturating_sub(1));
            }
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let Fleet(members) = &self.fleet;
        if members.is_empty() {
            let advice = "\nNo vehicle is listed. F4 adds one.\n\nA route whose day file names a \
                          listed vehicle, or its driver, is planned in that vehicle's profile.";
            let area = padded(area);
            return lines(paragraph(advice, Tone::Plain, area.width.into(), theme), area, buffer);
        }
        let widest = members.iter().map(|it| text::width(&it.vehicle.number)).fold(0, usize::max);
        let row = |index: usize| {
            let number = pad(&text::safe(&members[index].vehicle.number), widest.min(20) + 2);
            let particulars = text::safe(&vehicles::particulars(&members[index]));
            vec![theme.span(Tone::Strong, number), theme.span(Tone::Plain, particulars)].into()
        };
        list::view(Some(self.selected), members.len(), row, area, buffer, theme);
    }
}
