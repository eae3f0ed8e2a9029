//! Text to read, which scrolls.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{lines, padded, paragraph};
use crate::language::say;
use crate::tui::touch::Target;
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone};

type Content = dyn Fn(usize, &Theme) -> Vec<Line<'static>>;

/// A screen of its own, or the body of another that passes it keys.
pub struct Page {
    title: String,
    content: Box<Content>,
    top: usize,
}

impl Page {
    /// `content` lays the page out for a width.
    pub fn new(
        title: impl Into<String>,
        content: impl Fn(usize, &Theme) -> Vec<Line<'static>> + 'static,
    ) -> Self {
        Self { title: title.into(), content: Box::new(content), top: 0 }
    }

    pub fn of_text(title: impl Into<String>, text: &str) -> Self {
        let text = text.to_owned();
        Self::new(title, move |width, theme| paragraph(&text, Tone::Plain, width, theme))
    }

    pub fn scroll(&mut self, key: Key, context: &Context) {
        let (len, height) =
            (self.laid_out(context.body, &context.theme).len(), context.body.height);
        let page = usize::from(height).saturating_sub(1).max(1);
        let last = len.saturating_sub(height.into());
        let top = self.top.min(last);
        self.top = last.min(match key {
            Key::Up => top.saturating_sub(1),
            Key::Down => top + 1,
            Key::PageUp => top.saturating_sub(page),
            Key::PageDown | Key::SPACE => top + page,
            Key::Home => 0,
            Key::End => last,
            _ => top,
        });
    }

    fn laid_out(&self, area: Rect, theme: &Theme) -> Vec<Line<'static>> {
        (self.content)(padded(area).width.into(), theme)
    }
}

impl Screen for Page {
    type Command = ();

    fn title(&self) -> String {
        self.title.clone()
    }

    fn keys(&self) -> Vec<Binding<()>> {
        let back = Binding::of_key(Key::Enter, say!("help-back"));
        Binding::paging().into_iter().chain([back]).collect()
    }

    fn update(&mut self, message: Message<()>, context: &mut Context) -> Outcome {
        match message {
            Message::Key(Key::Enter) => return Ok(Next::Back),
            Message::Key(key) => self.scroll(key, context),
            Message::Command(()) | Message::Refresh => {}
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let (mut all, height) = (self.laid_out(area, theme), usize::from(area.height));
        let mut shown = all.split_off(self.top.min(all.len().saturating_sub(height)));
        if shown.len() > height && height > 1 {
            let more = say!("more-lines", count = shown.len() + 1 - height);
            area.rows()
                .next_back()
                .into_iter()
                .for_each(|row| Target::new(row, Key::PageDown).offer());
            shown[height - 1] = theme.span(Tone::Accent, more).into();
        }
        lines(shown, padded(area), buffer);
    }
}
