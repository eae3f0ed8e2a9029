//! Takes over the terminal, feeds the interface its input, and hands the terminal back.

#[cfg(any(test, not(unix)))]
mod console;
#[cfg(unix)]
mod decoder;
#[cfg(unix)]
mod unix;

use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};

use crossterm::event::{DisableMouseCapture, EnableMouseCapture};
use crossterm::style::Print;
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::app::{App, Input};
use super::{Context, Key, Next};
#[cfg(not(unix))]
use console::listen;
#[cfg(unix)]
use unix::listen;

/// Comes from other threads, so that a key's time is when it came, however long the last one took.
enum Event {
    Input(Input),
    /// The program is to end. A line that drops counts as SIGHUP, even where none is sent.
    #[cfg(unix)]
    Signal(i32),
}

pub fn run(context: Context, first: Next) -> io::Result<()> {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
    }));
    let (sender, events) = mpsc::channel();
    listen(sender)?;
    terminal::enable_raw_mode()?;
    let ended =
        execute!(io::stdout(), EnterAlternateScreen).and_then(|()| serve(context, first, &events));
    restore();
    #[cfg(unix)]
    if let Ok(Some(signal)) = ended {
        unix::die_of(signal);
    }
    ended.map(drop)
}

/// A terminal that is gone cannot be restored, so failures are ignored.
fn restore() {
    _ = report_taps(false);
    _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    _ = terminal::disable_raw_mode();
}

/// Asks the terminal to tell of taps, clicks and the wheel, or no longer.
fn report_taps(is_wanted: bool) -> io::Result<()> {
    static IS_ON: AtomicBool = AtomicBool::new(false);
    match (IS_ON.swap(is_wanted, Ordering::Relaxed), is_wanted) {
        // Crossterm would ask for every movement too, which a slow line cannot spare.
        (false, true) if cfg!(unix) => execute!(io::stdout(), Print("\x1b[?1000h\x1b[?1006h")),
        (false, true) => execute!(io::stdout(), EnableMouseCapture),
        (true, false) => execute!(io::stdout(), DisableMouseCapture),
        _ => Ok(()),
    }
}

/// Returns the signal that ended it, if one did.
fn serve(context: Context, first: Next, events: &Receiver<Event>) -> io::Result<Option<i32>> {
    // One write for a whole frame, so that a slow link never shows half of one.
    let output = BufWriter::with_capacity(1 << 16, io::stdout());
    // Dropping it panics once the line is gone, and `restore` does all that dropping would.
    let mut terminal = ManuallyDrop::new(Terminal::new(CrosstermBackend::new(output))?);
    let mut app = App::new(context, terminal.size()?, first);
    let (mut is_stale, mut needs_wiping) = (true, true);
    while app.is_running() {
        if std::mem::take(&mut needs_wiping) {
            let area = terminal.size()?.into();
            terminal.resize(area)?;
        }
        if is_stale {
            report_taps(app.takes_taps())?;
            if app.take_bell() {
                terminal.backend_mut().write_all(b"\x07")?;
            }
            terminal.draw(|frame| app.view(frame.area(), frame.buffer_mut()))?;
        }
        let first = match events.recv_timeout(app.patience()) {
            Ok(event) => event,
            Err(RecvTimeoutError::Timeout) => Event::Input(Input::Pause),
            Err(RecvTimeoutError::Disconnected) => break,
        };
        // A scan is many keys at once, and only its outcome is worth a frame.
        is_stale = false;
        for event in std::iter::once(first).chain(events.try_iter()) {
            match event {
                Event::Input(input) => {
                    needs_wiping |= matches!(input, Input::Key(Key::Repaint, _));
                    is_stale |= app.update(input);
                }
                #[cfg(unix)]
                Event::Signal(signal) => return Ok(Some(signal)),
            }
        }
    }
    Ok(None)
}
