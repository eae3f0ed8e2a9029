//! The lines of the first screen.

use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

use super::{Choice, Command};
use crate::draw::text::capitalised;
use crate::files::samples;
use crate::files::sheets::spreadsheet;
use crate::language::{say, short_date};
use crate::store::{self, Loading};
use crate::tui::widgets::Menu;

const ROUTE_EXTENSIONS: [&str; 6] = ["csv", "tsv", "xlsx", "xls", "ods", "json"];
const MOST_FILES: usize = 40;

pub fn continuing(loading: &Loading) -> (String, Choice) {
    let done = progress(loading);
    let is_today = loading.day == store::today();
    let day = if is_today { String::new() } else { format!(" ({})", short_date(loading.day)) };
    let way = if loading.is_borrowed { say!("home-handed-back") } else { say!("home-handed-out") };
    let away = loading.handed_out_at.map(|_| format!("{way}, ")).unwrap_or_default();
    let label = format!("{}{day}: {done}\t{away}{}", loading.route, loading.vehicle_name());
    (label, Choice::Continue(loading.id))
}

pub fn handing_back(loading: &Loading) -> Option<(String, Choice)> {
    let label = format!(
        "{}\t{}",
        say!("home-hand-back", route = &loading.route),
        say!("home-hand-back-about")
    );
    let is_held = loading.is_borrowed && loading.handed_out_at.is_none();
    is_held.then_some((label, Choice::AskToHandBack(loading.id)))
}

pub fn ask_to_hand_back(loading: &Loading) -> Menu<Command> {
    let choices = [(say!("yes"), Choice::HandBack(loading.id)), (say!("no"), Choice::Nothing)];
    let choices = choices.map(|(label, choice)| (capitalised(label), Command::Choose(choice)));
    Menu::new(say!("home-hand-back", route = &loading.route), choices)
        .preface(say!("home-hand-back-advice", done = progress(loading)))
        .selected((!loading.is_finished()).into())
}

pub fn is_of_a_sample(loading: &Loading) -> bool {
    loading.source.as_deref().and_then(samples::find).is_some()
}

/// Those of `loadings` that are samples under way, and then each sample afresh.
pub fn sample_choices(loadings: &[Loading]) -> Vec<(String, Choice)> {
    let under_way = loadings.iter().filter(|loading| is_of_a_sample(loading));
    let under_way =
        under_way.flat_map(|loading| [Some(continuing(loading)), handing_back(loading)]);
    let afresh = samples::ALL.iter().filter(|sample| sample.suits.is_some()).map(|sample| {
        let about = say!("home-sample", about = sample.about);
        (format!("{}\t{about}", sample.name), Choice::File(sample.name.into()))
    });
    under_way.flatten().chain(afresh).collect()
}

/// The newest tables in a folder, by name.
pub fn route_files(folder: &Path) -> Vec<PathBuf> {
    let is_table = |path: &PathBuf| {
        let extension = path.extension().unwrap_or_default();
        let is_hidden =
            path.file_name().is_none_or(|it| it.to_string_lossy().starts_with(['.', '~']));
        !is_hidden && ROUTE_EXTENSIONS.iter().any(|it| extension.eq_ignore_ascii_case(it))
    };
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).filter(is_table).collect();
    paths.sort_by_cached_key(|path| Reverse(fs::metadata(path).and_then(|it| it.modified()).ok()));
    let is_offered = |path: &PathBuf| !spreadsheet::is_own(path);
    paths = paths.into_iter().filter(is_offered).take(MOST_FILES).collect();
    paths.sort();
    paths
}

fn progress(loading: &Loading) -> String {
    say!("count-of", part = loading.ticks.len(), all = loading.step_count())
}
