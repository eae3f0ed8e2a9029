//! Drives the interface as a loader does.

use std::path::Path;

use crate::pty::Terminal;
use crate::scanner::program;

const TICKED: &str = "TICKED";
const HEADLINES: [&str; 4] = [TICKED, "SET ASIDE", "ALREADY LOADED", "LEFT BEHIND"];

pub fn start(home: &Path, args: &[&str]) -> Terminal {
    let mut command = Terminal::command(home);
    command.get_argv_mut()[0] = program().into();
    command.args(args);
    Terminal::run(command, [80, 24])
}

/// Goes on from `open` to where scans are taken.
pub fn to_the_card(terminal: &mut Terminal) {
    terminal.wait_until("the route", |it| it.contains("Summary") || it.contains("Scan or type"));
    if terminal.screen().contains("Summary") {
        terminal.enter().wait_for("Scan or type");
    }
}

/// The 87 of `87 of 212` in the title.
pub fn ticks_shown(screen: &str) -> Option<usize> {
    let title = screen.lines().next()?;
    title.rsplit_once(" of ")?.0.rsplit(' ').next()?.parse().ok()
}

/// Waits for the answer to a scan, and returns whether it ticked the parcel.
pub fn is_ticked(terminal: &mut Terminal, label: &str) -> bool {
    let says = |screen: &str, headline: &str| {
        let card: String = screen.lines().take(8).collect();
        card.contains(headline) && card.contains(label)
    };
    terminal.scan(label).wait_until(label, |it| HEADLINES.iter().any(|line| says(it, line)));
    says(&terminal.screen(), TICKED)
}
