//! Choosing the vehicle that a load goes in.

use itertools::Itertools;

use super::widgets::{Field, Form, Menu};
use super::{Context, Next, Outcome, vans};
use crate::depot::change;
use crate::files::FileError;
use crate::files::fleet::{Fleet, Member};
use crate::language::say;
use crate::model::{Van, Vehicle};
use crate::store::Loading;

/// One turn on the way. The screen that asks hands each back to [`advance`].
pub enum Turn {
    Start,
    /// A listed vehicle was chosen whose profile cannot be read.
    Refuse(FileError),
    AskForProfile,
    AskForNumber(Box<Van>),
    /// Another route is to go in the chosen vehicle. That may be a second wave, or a slip.
    Confirm(String, Vehicle, Box<Van>),
}

/// Asks the next question, which answers with another `turn` or else is `done`. `loading` is
/// the one that changes vehicles, unless it is not stored yet.
pub fn advance<Answer: 'static>(
    now: Turn,
    loading: Option<&Loading>,
    context: &Context,
    turn: fn(Turn) -> Answer,
    done: fn(Vehicle, Van) -> Answer,
) -> Outcome {
    let taken = loading.map(|loading| context.store.vehicles_beside(loading)).transpose()?;
    let (taken, loading_now) = (taken.unwrap_or_default(), loading.cloned());
    let chosen = move |vehicle: Vehicle, van: Van| {
        let vehicle = match &loading_now {
            Some(loading) => change::successor(loading, vehicle),
            None => vehicle,
        };
        match taken_by(&vehicle, &taken) {
            Some(warning) => turn(Turn::Confirm(warning, vehicle, van.into())),
            None => done(vehicle, van),
        }
    };
    match now {
        Turn::Start => match Fleet::saved()? {
            Fleet(members) if members.is_empty() => {
                advance(Turn::AskForProfile, loading, context, turn, done)
            }
            Fleet(members) => {
                let listed = members.into_iter().map(|member| {
                    let label = format!("{}\t{}", member.vehicle.number, particulars(&member));
                    let answer = match member.van() {
                        Ok(van) => chosen(member.vehicle, van),
                        Err(error) => turn(Turn::Refuse(error)),
                    };
                    (label, answer)
                });
                let other = (say!("vehicle-not-listed").to_owned(), turn(Turn::AskForProfile));
                Ok(Next::open(Menu::new(say!("vehicle-which"), listed.chain([other]))))
            }
        },
        Turn::Refuse(error) => Err(error.into()),
        Turn::AskForProfile => vans::menu(context, move |van| turn(Turn::AskForNumber(van.into()))),
        Turn::AskForNumber(van) => {
            let fields = vec![Field::text(say!("vehicle-number"), "")];
            let form = Form::new(say!("vehicle-which"), fields, move |fields| {
                Ok(chosen(Vehicle::numbered(fields[0].value.trim()), (*van).clone()))
            });
            Ok(Next::open(form.for_keypad().advice(say!("vehicle-advice"))))
        }
        Turn::Confirm(warning, vehicle, van) => {
            let choices = [
                (say!("vehicle-taken-other"), turn(Turn::Start)),
                (say!("vehicle-taken-anyway"), done(vehicle, *van)),
            ];
            Ok(Next::open(Menu::new(say!("vehicle-which"), choices).preface(warning)))
        }
    }
}

/// A warning, if one of these routes, each with its fleet number, is to go in the vehicle.
pub fn taken_by(vehicle: &Vehicle, others: &[(String, String)]) -> Option<String> {
    let in_it = others.iter().filter(|(_, number)| vehicle.has_number(number));
    let routes = in_it.map(|(route, _)| route).join(", ");
    (!routes.is_empty()).then(|| say!("vehicle-taken", number = &vehicle.number, routes = routes))
}

/// Only a person knows whether what is aboard has to move.
pub fn another_or_same<Answer>(another: Answer, same: Answer) -> Menu<Answer> {
    Menu::new(say!("vehicle-what-changed"), changes(another, same))
}

pub fn changes<Answer>(another: Answer, same: Answer) -> [(String, Answer); 2] {
    [
        (format!("{}\t{}", say!("vehicle-another"), say!("vehicle-another-about")), another),
        (format!("{}\t{}", say!("vehicle-same"), say!("vehicle-same-about")), same),
    ]
}

/// `12, dock 3, D1, Long van`, as far as that is known.
pub fn described(vehicle: &Vehicle, profile: &str) -> String {
    let Vehicle { number, dock, driver } = vehicle;
    let dock = if dock.is_empty() { String::new() } else { say!("dock", name = dock) };
    [number, &dock, driver, profile].into_iter().filter(|it| !it.is_empty()).join(", ")
}

/// All but its number.
pub fn particulars(Member { vehicle, profile }: &Member) -> String {
    described(&Vehicle { number: String::new(), ..vehicle.clone() }, profile)
}
