//! What a person can set on any terminal, from the first screen or while loading.

use super::widgets::Menu;
use super::{Binding, Context, Next, Outcome};
use crate::language::{Language, say};

const HIGH_CONTRAST: &str = "high contrast";
const TOUCH: &str = "touch";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    AskForLanguage,
    Speak(Language),
    ToggleContrast,
    ToggleTouch,
}

pub fn bindings() -> [Binding<Setting>; 3] {
    [
        Binding::new(say!("language"), Setting::AskForLanguage),
        Binding::new(say!("command-contrast"), Setting::ToggleContrast),
        Binding::new(say!("command-touch"), Setting::ToggleTouch),
    ]
}

/// Takes up what was set before, unless the command line has decided it.
pub fn recall(context: &mut Context) -> anyhow::Result<()> {
    let is = |name: &str, value: &str| {
        context.store.setting(name).map(|set| set.as_deref() == Some(value))
    };
    let (is_high_contrast, is_touch_off) = (is(HIGH_CONTRAST, "true")?, is(TOUCH, "false")?);
    context.theme.high_contrast |= is_high_contrast;
    context.theme.no_touch |= is_touch_off;
    Ok(())
}

/// `command` makes a setting one of the asking screen's commands.
pub fn change<Command: 'static>(
    setting: Setting,
    context: &mut Context,
    command: fn(Setting) -> Command,
) -> Outcome {
    match setting {
        Setting::AskForLanguage => {
            let choice = |language: Language| (language.name(), command(Setting::Speak(language)));
            let current = Language::all().position(|language| language == Language::current());
            let menu = Menu::new(say!("language"), Language::all().map(choice));
            return Ok(Next::open(menu.selected(current.unwrap_or(0))));
        }
        Setting::Speak(language) => language.adopt(),
        Setting::ToggleContrast => {
            context.theme.high_contrast ^= true;
            context.store.remember(HIGH_CONTRAST, &context.theme.high_contrast.to_string())?;
        }
        Setting::ToggleTouch => {
            context.theme.no_touch ^= true;
            let is_on = !context.theme.no_touch;
            context.say(if is_on { say!("touch-on") } else { say!("touch-off") });
            context.store.remember(TOUCH, &is_on.to_string())?;
        }
    }
    Ok(Next::Stay)
}
