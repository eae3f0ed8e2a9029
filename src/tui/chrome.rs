//! What surrounds every screen: the title, messages and the hint bar.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::keyboard::Keyboard;
use super::screen::AnyScreen;
use super::touch::Target;
use super::widgets::{banner, clauses, wrap};
use super::{Binding, Context, Key, Theme, Tone, keys};
use crate::draw::text;
use crate::language::say;

const MOST_NOTICE_LINES: usize = 3;
/// Any narrower, and `87 of 212` leaves the van's name too little room.
const WORDY_COUNT_WIDTH: usize = 26;

pub fn body(area: Rect) -> Rect {
    Rect { y: area.y + 1, height: area.height.saturating_sub(2), ..area }.intersection(area)
}

/// Whether this body is a handheld's, with room for one thing at a time.
pub fn is_small(body: Rect) -> bool {
    body.width < 60 || body.height < 16
}

pub fn view(screen: &dyn AnyScreen, context: &Context, area: Rect, buffer: &mut Buffer) {
    let (theme, body) = (&context.theme, body(area));
    buffer.set_style(area, theme.ground());
    let notice = context.notice.as_ref().map(|(tone, text)| (*tone, notice_lines(text, body)));
    let height = notice.as_ref().map_or(0, |(_, lines)| lines.len() as u16).min(body.height);
    // A handheld has no row to spare, so there a message takes the hint bar's and covers nothing.
    let bottom = if is_small(body) { area.bottom() } else { body.bottom() };
    let place = Rect { y: bottom - height, height, ..body };
    if !body.is_empty() {
        let row = |y| Rect { y, height: 1, ..area };
        title(screen, area.width.into(), theme).render(row(area.y), buffer);
        let ceded = if is_small(body) { height.saturating_sub(1) } else { 0 };
        screen.view(Rect { height: body.height - ceded, ..body }, buffer, theme);
        let table = keys::completed(screen.keys());
        hints(&table, context.keyboard(&table), row(body.bottom()), buffer, theme);
    }
    if let Some((tone, lines)) = notice {
        banner(&lines, theme.filled(tone), place, buffer);
    }
    theme.finish(buffer);
}

pub fn fits_a_notice(text: &str, body: Rect) -> bool {
    !text.contains('\n') && notice_lines(text, body).len() <= MOST_NOTICE_LINES
}

fn notice_lines(text: &str, body: Rect) -> Vec<String> {
    wrap(text, usize::from(body.width).saturating_sub(1))
}

fn title(screen: &dyn AnyScreen, width: usize, theme: &Theme) -> Line<'static> {
    let (mut bar, mut count) = (String::new(), String::new());
    if let Some((done, total)) = screen.progress() {
        count = match width < WORDY_COUNT_WIDTH {
            true => format!(" {done}/{total}"),
            false => format!(" {} ", say!("count-of", part = done, all = total)),
        };
        if width >= 60 {
            let share = done as f64 / total.max(1) as f64;
            bar = format!(" {} ", text::bar(share, width / 4, theme.ascii));
        }
    }
    let room = width.saturating_sub(text::width(&bar) + text::width(&count));
    let whole = format!(" {}", screen.title());
    let mut shown = clauses(&whole, room);
    if text::width(shown) > room {
        shown = shown.trim_start();
    }
    Line::from(vec![
        theme.span(Tone::Strong, text::pad(shown, room)),
        theme.span(Tone::Good, bar),
        theme.span(Tone::Strong, count),
    ])
}

struct Hint {
    names: Vec<String>,
    word: &'static str,
    /// When room is short, the highest goes first.
    rank: u8,
    /// What a tap on it stands for, and whether that takes two.
    tap: Option<(Key, bool)>,
}

impl Hint {
    fn spans(&self) -> [(Tone, String); 2] {
        let names = self.names.join(&format!(" {} ", say!("key-or")));
        [(Tone::Strong, format!(" {names}")), (Tone::Quiet, format!(" {} ", self.word))]
    }
}

/// What gives way, in turn: second names, the last hints, help, and the first hint's word.
fn hints<Command>(
    table: &[Binding<Command>],
    keyboard: Keyboard,
    row: Rect,
    buffer: &mut Buffer,
    theme: &Theme,
) {
    let width = usize::from(row.width);
    let hint = |binding: &Binding<Command>| {
        let rank = match binding.key {
            Some(Key::Esc) => 0,
            Some(Key::F(1)) => 1,
            _ => 2,
        };
        let names = Some(binding.names(keyboard)).filter(|names| !names.is_empty())?;
        let tap = binding.key.or(binding.sign.map(Key::Sign)).map(|key| (key, binding.is_guarded));
        Some(Hint { names, word: binding.hint.filter(|_| binding.applies)?, rank, tap })
    };
    let mut shown: Vec<Hint> = table.iter().filter_map(hint).collect();
    let needed = |shown: &[Hint]| -> usize {
        shown.iter().flat_map(Hint::spans).map(|(_, it)| text::width(&it)).sum()
    };
    if needed(&shown) > width + 1 {
        shown.iter_mut().for_each(|hint| drop(hint.names.drain(..hint.names.len() - 1)));
    }
    while let Some(least) = (1..shown.len()).max_by_key(|&it| shown[it].rank)
        && shown[least].rank > 0
        && needed(&shown) > width + 1
    {
        shown.remove(least);
    }
    let mut spans: Vec<_> = shown.iter().flat_map(Hint::spans).collect();
    // The spaces at both ends go before a word does.
    if needed(&shown) > width + 2 && shown.len() > 1 {
        spans[1].1 = " ".into();
    } else if needed(&shown) > width + 1 {
        spans[0].1.remove(0);
    }
    let mut x = row.x;
    for (hint, its_spans) in shown.iter().zip(spans.chunks(2)) {
        let width = its_spans.iter().map(|(_, text)| text::width(text) as u16).sum();
        if let Some((key, is_guarded)) = hint.tap {
            Target { area: Rect { x, width, ..row }, key, is_guarded }.offer();
        }
        x += width;
    }
    spans
        .into_iter()
        .map(|(tone, text)| theme.span(tone, text))
        .collect::<Line>()
        .render(row, buffer);
}
