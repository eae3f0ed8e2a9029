//! The whole interface without a terminal, for tests: keys in, text out, on a clock of its own.

use std::path::Path;
use std::rc::Rc;
use std::thread;
use std::time::{Duration, Instant};

use itertools::Itertools;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Size;
use tempfile::TempDir;

use super::app::{App, Input};
use super::keyboard::Keyboard;
use super::{Context, Key, Next, Theme};
use crate::draw::text;
use crate::files::printer::{Port, Printer};
use crate::store::Store;

const ASCII: Theme = Theme {
    ascii: true,
    no_colour: false,
    high_contrast: false,
    no_touch: false,
    keyboard: Keyboard::Full,
};
const PERSON: Duration = Duration::from_secs(1);
const SCANNER: Duration = Duration::from_millis(5);

pub struct Trial {
    app: App,
    size: Size,
    clock: Instant,
    home: Rc<TempDir>,
}

impl Trial {
    /// Opens the screen that `first` makes from an empty store, at 80x24 and in ASCII.
    pub fn start(first: impl FnOnce(&Store) -> Next) -> Self {
        Self::start_with(ASCII, first)
    }

    pub fn start_with(theme: Theme, first: impl FnOnce(&Store) -> Next) -> Self {
        Self::start_in(Rc::new(TempDir::new().unwrap()), theme, first)
    }

    /// Another terminal on the same store.
    pub fn beside(&self, first: impl FnOnce(&Store) -> Next) -> Self {
        Self::start_in(Rc::clone(&self.home), ASCII, first)
    }

    fn start_in(home: Rc<TempDir>, theme: Theme, first: impl FnOnce(&Store) -> Next) -> Self {
        let store = Store::open(home.path()).unwrap();
        let (first, size) = (first(&store), Size::new(80, 24));
        let context = Context::new(store, theme);
        let mut trial =
            Self { app: App::new(context, size, first), size, clock: Instant::now(), home };
        trial.wait();
        trial
    }

    /// Gives the terminal a label printer at this path.
    pub fn print_to(&mut self, path: &Path) -> Rc<Printer> {
        let printer = Printer::start(Port::File(path.to_owned())).unwrap();
        Rc::clone(self.app.context().printer.insert(Rc::new(printer)))
    }

    /// A connection of the test's own.
    pub fn store(&self) -> Store {
        Store::open(self.home.path()).unwrap()
    }

    pub fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.size = Size::new(width, height);
        self.app.update(Input::Resize(self.size));
        self
    }

    pub fn press(&mut self, key: Key) -> &mut Self {
        self.hear([key], PERSON)
    }

    /// Types at a person's pace. A line feed is Enter.
    pub fn type_in(&mut self, text: &str) -> &mut Self {
        self.hear(keys(text), PERSON)
    }

    /// Chooses this number in the menu that is open.
    pub fn choose(&mut self, number: usize) -> &mut Self {
        self.type_in(&format!("{number}\n"))
    }

    /// Chooses the first line with these words in the menu that is open.
    #[track_caller]
    pub fn pick(&mut self, label: &str) -> &mut Self {
        let lines = self.menu_lines();
        let found = lines.iter().find(|(_, line)| line.contains(label));
        self.choose(found.unwrap_or_else(|| panic!("{label:?} is not among {lines:?}")).0)
    }

    /// Gives a command through the menu, whichever group it is in.
    #[track_caller]
    pub fn command(&mut self, label: &str) -> &mut Self {
        let lines = self.press(Key::Esc).menu_lines();
        let is_group = lines
            .iter()
            .find(|(_, line)| line.contains(label))
            .is_some_and(|(_, line)| line.contains("..."));
        if is_group { self.pick(label).pick(label) } else { self.pick(label) }
    }

    /// The number and the text of each line of the menu that is open.
    pub fn menu_lines(&mut self) -> Vec<(usize, String)> {
        let (Size { width, height }, theme) = (self.size, self.app.context().theme);
        self.app.context().theme.ascii = false;
        let screen = self.resize(240, 16).screen();
        self.resize(width, height).app.context().theme = theme;
        let numbered = |line: &str| {
            let (number, text) = line.trim_start_matches(['>', ' ']).split_once(' ')?;
            Some((number.parse().ok()?, text.to_owned()))
        };
        screen.lines().skip(1).filter_map(numbered).collect()
    }

    /// Taps where this text first stands.
    #[track_caller]
    pub fn tap(&mut self, text: &str) -> &mut Self {
        let screen = self.shows(text).screen();
        let found = (0..)
            .zip(screen.lines())
            .find_map(|(row, line)| Some((row, &line[..line.find(text)?])));
        let (row, before) = found.unwrap();
        self.press(Key::Tap(text::width(before) as u16, row))
    }

    /// A label and Enter, at a scanner's pace.
    pub fn scan(&mut self, label: &str) -> &mut Self {
        self.burst(&format!("{label}\n"))
    }

    /// Just these keys, at a scanner's pace.
    pub fn burst(&mut self, text: &str) -> &mut Self {
        self.paced(text, SCANNER)
    }

    /// Just these keys, each this long after the last.
    pub fn paced(&mut self, text: &str, gap: Duration) -> &mut Self {
        self.clock += PERSON;
        self.hear(keys(text), gap)
    }

    fn hear(&mut self, keys: impl IntoIterator<Item = Key>, gap: Duration) -> &mut Self {
        for key in keys {
            self.clock += gap;
            self.app.update(Input::Key(key, self.clock));
        }
        self.wait()
    }

    /// Lets slow work finish, and catches up with other terminals.
    pub fn wait(&mut self) -> &mut Self {
        self.app.update(Input::Pause);
        while self.app.is_busy() {
            thread::sleep(Duration::from_millis(2));
            self.app.update(Input::Pause);
        }
        self
    }

    pub fn is_running(&self) -> bool {
        self.app.is_running()
    }

    /// Whether the bell has rung since this was last asked.
    pub fn rang(&mut self) -> bool {
        self.app.take_bell()
    }

    pub fn frame(&self) -> Buffer {
        let mut buffer = Buffer::empty(self.size.into());
        self.app.view(buffer.area, &mut buffer);
        buffer
    }

    pub fn screen(&self) -> String {
        let buffer = self.frame();
        let text_of = |row: &[Cell]| {
            let mut line = String::new();
            // A wide character covers the cell after it.
            while let Some(cell) = row.get(text::width(&line)) {
                line.push_str(if text::width(cell.symbol()) == 0 { " " } else { cell.symbol() });
            }
            assert_eq!(text::width(&line), row.len());
            line.trim_end().to_owned()
        };
        buffer.content.chunks(usize::from(self.size.width).max(1)).map(text_of).join("\n")
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "{text:?} is not on this screen:\n{screen}");
        self
    }
}

fn keys(text: &str) -> impl Iterator<Item = Key> {
    text.chars().filter_map(Key::typed)
}
