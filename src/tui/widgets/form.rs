//! A few fields to fill in.

use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::{Field, Fields, lines, padded, paragraph};
use crate::language::say;
use crate::tui::{Binding, Context, Key, Message, Next, Outcome, Screen, Theme, Tone};

/// The index of a field, and what is wrong with it.
pub type Mistake = (usize, String);

type Reader<Answer> = dyn Fn(&[Field]) -> Result<Answer, Mistake>;

/// A dialog that answers once its fields can be read.
pub struct Form<Answer> {
    title: String,
    fields: Fields,
    advice: &'static str,
    is_for_keypad: bool,
    read: Box<Reader<Answer>>,
}

pub enum Command {
    Submit,
    Cancel,
}

impl<Answer> Form<Answer> {
    pub fn new(
        title: impl Into<String>,
        fields: Vec<Field>,
        read: impl Fn(&[Field]) -> Result<Answer, Mistake> + 'static,
    ) -> Self {
        let (title, fields) = (title.into(), Fields::new(fields));
        Self { title, fields, advice: "", is_for_keypad: false, read: Box::new(read) }
    }

    /// For a loader. No value then begins with one of the keypad's signs, unless it is scanned.
    pub fn for_keypad(self) -> Self {
        Self { is_for_keypad: true, ..self }
    }

    /// Text under the fields, where there is room.
    pub fn advice(self, advice: &'static str) -> Self {
        Self { advice, ..self }
    }

    pub fn starting_at(mut self, field: usize) -> Self {
        self.fields.focus_on(field);
        self
    }

    fn is_at_last_field(&self) -> bool {
        self.fields.focus + 1 >= self.fields.fields.len()
    }
}

impl<Answer: 'static> Screen for Form<Answer> {
    type Command = Command;

    fn title(&self) -> String {
        self.title.clone()
    }

    fn keys(&self) -> Vec<Binding<Command>> {
        let hint = if self.is_at_last_field() { say!("hint-done") } else { say!("hint-next") };
        let enter = Binding::of_key(Key::Enter, say!("form-next")).hint(hint);
        let done = Binding::new(say!("done"), Command::Submit);
        let is_said = self.is_for_keypad && self.is_at_last_field();
        let done = Binding { hint: (!is_said).then_some(say!("hint-done")), ..done };
        let cancel = Binding::new(say!("cancel"), Command::Cancel).key(Key::Esc);
        let clear = Binding::of_key(Key::Delete, say!("form-empty")).sign('*');
        let [done, other] = match (self.is_for_keypad, self.fields.is_editing()) {
            (false, _) => [vec![done.key(Key::F(2))], vec![cancel.hint(say!("hint-cancel"))]],
            (true, true) => {
                [vec![done.function_key(2), clear.hint(say!("hint-clear"))], vec![cancel]]
            }
            (true, false) => {
                let back = Binding::explained("", say!("form-previous")).needing(Key::BackTab);
                let own = vec![
                    done.function_key(2).sign('+'),
                    back.sign('-').hint(say!("hint-up")),
                    clear,
                ];
                [own, vec![cancel.sign('/').hint(say!("hint-cancel"))]]
            }
        };
        [enter].into_iter().chain(done).chain(Fields::keys()).chain(other).collect()
    }

    fn update(&mut self, message: Message<Command>, context: &mut Context) -> Outcome {
        match message {
            Message::Command(Command::Cancel) => return Ok(Next::Back),
            Message::Key(Key::Enter) if self.is_at_last_field() && !context.ends_scan => {
                return self.update(Message::Command(Command::Submit), context);
            }
            Message::Command(Command::Submit) => match (self.read)(&self.fields.fields) {
                Ok(answer) => return Ok(Next::answer(answer)),
                Err((index, error)) => {
                    self.fields.fields[index].error = Some(error);
                    self.fields.focus_on(index);
                    context.ring();
                }
            },
            Message::Key(key) => self.fields.press(key),
            Message::Refresh => {}
        }
        Ok(Next::Stay)
    }

    fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let needed = self.fields.height(area.width);
        let advice = paragraph(self.advice, Tone::Quiet, padded(area).width.into(), theme);
        let spare = usize::from(area.height).checked_sub(usize::from(needed) + advice.len());
        let gap = Length(spare.is_some_and(|rows| rows >= 2).into());
        let [_, fields, _, rest] =
            area.layout(&Layout::vertical([gap, Length(needed), gap, Fill(1)]));
        self.fields.view(fields, buffer, theme);
        lines(advice.into_iter().filter(|_| spare.is_some()), padded(rest), buffer);
    }

    fn takes_text(&self) -> bool {
        true
    }
}
