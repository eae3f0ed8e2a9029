//! Lets the user say which column holds what, over the file's first rows.

use itertools::Itertools;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::Widget;

use super::{label, preview};
use crate::files::FileError;
use crate::files::table::{Choices, DecimalMark, Preview, WeightOf};
use crate::files::units::{Dimension, Unit};
use crate::tui::supervisor::told;
use crate::tui::widgets::{Field, Fields, Mistake, lines, padded, paragraph};
use crate::tui::{Key, Theme, Tone};

const UNCHOSEN: &str = "as in the file";
const MARKS: [(&str, DecimalMark); 2] =
    [("point, as 40.5", DecimalMark::Point), ("comma, as 40,5", DecimalMark::Comma)];
const WEIGHTS: [(&str, WeightOf); 2] =
    [("one parcel", WeightOf::Parcel), ("the whole row", WeightOf::Row)];

/// What one field of the form asks for.
#[derive(Clone, Copy)]
enum Question {
    Column(&'static str),
    Unit(Dimension),
    WeightOf,
    DecimalMark,
}

pub struct Form {
    preview: Preview,
    questions: Vec<Question>,
    fields: Fields,
    /// Why the file is refused, if it is.
    problems: Vec<String>,
}

impl Form {
    pub fn new(preview: Preview) -> Self {
        let mut asked = Vec::new();
        for &(key, column) in &preview.columns {
            let choices = preview::numbered(&preview.headers).chain(["none".to_owned()]);
            let field = Field::choice(label(key), choices, column.unwrap_or(preview.headers.len()));
            asked.push((Question::Column(key), field));
            // The units follow the last of the columns that every route should have.
            if key == "weight" {
                asked.extend(number_questions(&preview.choices));
            }
        }
        let (questions, fields) = asked.into_iter().unzip();
        Self { preview, questions, fields: Fields::new(fields), problems: Vec::new() }
    }

    pub fn press(&mut self, key: Key) {
        self.fields.press(key);
    }

    /// Says why the file is refused, and goes to the field that would answer that.
    pub fn explain(&mut self, refusal: &FileError) {
        self.problems = refusal.problems.iter().map(ToString::to_string).collect();
        let advice = self.problems.iter().take(1).chain(refusal.hints.first()).join("; ");
        let is_unit =
            |dimension: Dimension| advice.contains(&format!("the {}", dimension.plural()));
        let answers = |question: &Question| match *question {
            Question::Column(key) => advice.contains(&flag_for(key)),
            Question::Unit(dimension) => is_unit(dimension),
            Question::WeightOf => false,
            Question::DecimalMark => advice.contains("--decimal"),
        };
        // How the numbers are written is a likelier answer than another column.
        let meant = self.questions.iter().positions(answers);
        if let Some(index) =
            meant.min_by_key(|&index| matches!(self.questions[index], Question::Column(_)))
        {
            self.fields.focus_on(index);
        }
    }

    /// What the user has chosen, unless a field cannot be right. That one then has its error.
    pub fn submit(&mut self) -> Option<Choices> {
        self.fields.fields.iter_mut().for_each(|field| field.error = None);
        let Some((index, error)) = self.mistake() else { return Some(self.choices()) };
        self.fields.fields[index].error = Some(error);
        self.fields.focus_on(index);
        None
    }

    /// The column that a field has chosen. The choice after the last column is none.
    fn column_of(&self, index: usize) -> Option<usize> {
        let chosen = self.fields.fields[index].chosen();
        let is_column = matches!(self.questions[index], Question::Column(_));
        (is_column && chosen < self.preview.headers.len()).then_some(chosen)
    }

    /// A column that was found and is left alone is no choice. It is looked for again in each file,
    /// since one that is empty today may be the better one tomorrow.
    fn choices(&self) -> Choices {
        let mut choices = Choices { units: Vec::new(), ..self.preview.choices.clone() };
        for (index, (question, field)) in self.questions.iter().zip(&self.fields.fields).enumerate()
        {
            match *question {
                Question::Column(key) => {
                    let column = self.column_of(index);
                    let is_changed = !self.preview.columns.contains(&(key, column));
                    let is_asked_for =
                        || self.problems.iter().any(|problem| problem.contains(&flag_for(key)));
                    if is_changed || column.is_none() && is_asked_for() {
                        let number = column.map(|column| format!("#{}", column + 1));
                        choices.columns.retain(|(own, _)| own != key);
                        choices.columns.push((key.into(), number.unwrap_or_default()));
                    }
                }
                Question::Unit(dimension) => {
                    choices.units.extend(units(dimension).nth(field.chosen()))
                }
                Question::WeightOf => {
                    choices.weights = WEIGHTS.get(field.chosen()).map(|&(_, of)| of)
                }
                Question::DecimalMark => {
                    choices.decimal_mark = MARKS.get(field.chosen()).map(|&(_, mark)| mark);
                }
            }
        }
        choices
    }

    /// The first field whose choice cannot be right, and why.
    fn mistake(&self) -> Option<Mistake> {
        let chosen = (0..self.questions.len()).filter(|&index| self.column_of(index).is_some());
        if chosen.clone().next().is_none() {
            return Some((0, "choose its column".into()));
        }
        let mut pairs = chosen.tuple_combinations();
        let (first, second) = pairs.find(|&(a, b)| self.column_of(a) == self.column_of(b))?;
        Some((second, format!("{} has that column too", self.fields.fields[first].label)))
    }

    fn table(&self, width: usize, theme: &Theme) -> Vec<Line<'static>> {
        let read_as = (0..self.preview.headers.len()).map(|column| {
            let fields =
                (0..self.questions.len()).filter(|&index| self.column_of(index) == Some(column));
            let keys =
                fields.map(|index| self.fields.fields[index].label.to_lowercase()).join(", ");
            if keys.is_empty() { "(unused)".into() } else { format!("= {keys}") }
        });
        let marked = self.column_of(self.fields.focus);
        preview::table(&self.preview, &read_as.collect_vec(), marked, width, theme)
    }

    pub fn view(&self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let why = paragraph(&told(&self.problems), Tone::Warn, padded(area).width.into(), theme);
        let table_rows = (self.preview.rows.len() as u16 + 4).min(area.height * 2 / 5);
        let [top, middle, bottom] = area.layout(&Layout::vertical([
            Constraint::Length((why.len() as u16).min(area.height / 3)),
            Constraint::Fill(1),
            Constraint::Length(table_rows),
        ]));
        lines(why, padded(top), buffer);
        self.fields.view(middle, buffer, theme);
        let mut inside = bottom;
        if bottom.height > 4 {
            let frame = theme.frame("The file's first rows");
            inside = frame.inner(bottom);
            frame.render(bottom, buffer);
        }
        lines(self.table(inside.width.into(), theme), inside, buffer);
    }
}

/// A refusal names the field that would settle it by its flag.
fn flag_for(key: &str) -> String {
    format!("--column {key}=")
}

fn number_questions(chosen: &Choices) -> [(Question, Field); 4] {
    // What is remembered can be replaced, but not unsaid.
    let field = |label, choices: Vec<&str>, chosen: Option<usize>| {
        let unchosen = chosen.is_none().then_some(UNCHOSEN);
        Field::choice(
            label,
            choices.iter().copied().chain(unchosen),
            chosen.unwrap_or(choices.len()),
        )
    };
    let unit = |label, dimension| {
        let chosen = units(dimension).position(|unit| chosen.unit_for(dimension) == Some(unit));
        (
            Question::Unit(dimension),
            field(label, units(dimension).map(Unit::symbol).collect(), chosen),
        )
    };
    let weights = WEIGHTS.iter().position(|&(_, of)| chosen.weights == Some(of));
    let mark = MARKS.iter().position(|&(_, mark)| chosen.decimal_mark == Some(mark));
    [
        unit("Sizes in", Dimension::Length),
        unit("Weights in", Dimension::Weight),
        (Question::WeightOf, field("Weight of", WEIGHTS.map(|(label, _)| label).into(), weights)),
        (Question::DecimalMark, field("Decimals", MARKS.map(|(label, _)| label).into(), mark)),
    ]
}

fn units(dimension: Dimension) -> impl Iterator<Item = Unit> {
    Unit::ALL.into_iter().filter(move |unit| unit.dimension == dimension)
}
