//! Taps and clicks. Each stands for a key, so there is nothing that only a touch screen can do.
//!
//! A view says which key each part of it stands for while it draws that part. So the layout has one
//! home, and a tap is resolved by drawing the screen once more and listening.

use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

use ratatui::layout::{Position, Rect};

use super::Key;

/// A glove that bounces is quicker than this, and two stray taps are further apart.
const SECOND_TAP: RangeInclusive<Duration> = Duration::from_millis(200)..=Duration::from_secs(4);

thread_local! {
    /// What has been offered so far, while somebody listens.
    static OFFERED: RefCell<Option<Vec<Target>>> = const { RefCell::new(None) };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Target {
    pub area: Rect,
    pub key: Key,
    /// It ticks or unticks, so it takes a second tap.
    pub is_guarded: bool,
}

impl Target {
    pub fn new(area: Rect, key: Key) -> Self {
        Self { area, key, is_guarded: false }
    }

    /// Says that a tap here stands for its key. What is offered later lies on top.
    pub fn offer(self) {
        OFFERED
            .with_borrow_mut(|offered| offered.iter_mut().for_each(|targets| targets.push(self)));
    }

    /// What `draw` offers at this position.
    pub fn at(position: Position, draw: impl FnOnce()) -> Option<Self> {
        OFFERED.set(Some(Vec::new()));
        draw();
        OFFERED.take()?.into_iter().rfind(|target| target.area.contains(position))
    }
}

/// Keeps a stray tap from ticking.
#[derive(Debug, Default)]
pub struct Guard(Option<(Target, Instant)>);

impl Guard {
    /// Whether this tap counts: it needs no second one, or it is that second one.
    pub fn lets_through(&mut self, target: Target, at: Instant) -> bool {
        let is_second =
            |(first, then): (Target, Instant)| first == target && SECOND_TAP.contains(&(at - then));
        let counts = self.0.take().is_some_and(is_second) || !target.is_guarded;
        self.0 = (!counts).then_some((target, at));
        counts
    }

    /// After a key or a scan, the screen may mean something else.
    pub fn forget(&mut self) {
        self.0 = None;
    }
}
