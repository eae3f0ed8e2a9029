//! Codes that hold several fields: web addresses, JSON and delimited text.

use percent_encoding::percent_decode_str;
use serde_json::Value;

use super::GS;
use super::names::Role;
use super::spelling::{Number, compact};

/// A shorter value may equal an id by chance, as a count or a postcode does.
const SHORTEST_NUMBER: usize = 5;
const SHORTEST_REFERENCE: usize = 6;

#[derive(Clone, Debug)]
pub struct Field {
    pub role: Role,
    pub value: String,
}

impl Field {
    pub fn new(role: Role, value: impl Into<String>) -> Self {
        Self { role, value: value.into() }
    }
}

/// The fields that may tick a parcel.
///
/// Beside the parcel's own number, a reference of the same form is another parcel's.
pub fn telling(mut fields: Vec<Field>) -> Vec<Field> {
    let form = |field: &Field| -> Vec<bool> {
        compact(&field.value).chars().map(|it| it.is_ascii_digit()).collect()
    };
    let own: Vec<_> = fields.iter().filter(|it| it.role == Role::Parcel).map(form).collect();
    fields.retain(|field| {
        let len = Number::new(&field.value).key.len();
        match field.role {
            Role::Parcel => len >= SHORTEST_NUMBER,
            Role::Reference => len >= SHORTEST_REFERENCE && !own.contains(&form(field)),
            Role::Other => false,
        }
    });
    fields
}

/// A parameter has its name, and a step of the path is named by the step before it.
pub fn of_web_address(code: &str) -> Option<Vec<Field>> {
    let is_scheme = |scheme: &str| scheme.chars().all(|it| it.is_ascii_alphabetic());
    let is_host = |host: &str| {
        let is_name = host.chars().all(|it| it.is_ascii_alphanumeric() || ".-".contains(it));
        is_name && host.rsplit_once('.').is_some_and(|(_, top)| top.len() > 1 && is_scheme(top))
    };
    let after_scheme = code.split_once("://").filter(|(scheme, _)| is_scheme(scheme));
    let (host, rest) = after_scheme.map_or(code, |it| it.1).split_once(['/', '?', '#'])?;
    if after_scheme.is_none() && !is_host(host) {
        return None;
    }
    let mut fields = Vec::new();
    for part in rest.split(['?', '&', '#', ';']) {
        let mut before = "";
        for step in part.split('/') {
            let (name, values) = step.split_once('=').unwrap_or((before, step));
            let values = percent_decode_str(values).decode_utf8_lossy().replace('+', " ");
            fields.extend(values.split(',').map(|value| Field::new(Role::of_name(name), value)));
            before = step;
        }
    }
    Some(fields)
}

pub fn of_json(code: &str) -> Option<Vec<Field>> {
    fn collect(value: &Value, role: Role, fields: &mut Vec<Field>) {
        match value {
            // The `id` of a sender is not the parcel's.
            _ if role == Role::Other => {}
            Value::Object(all) => {
                all.iter().for_each(|(name, it)| collect(it, Role::of_name(name), fields));
            }
            Value::Array(all) => all.iter().for_each(|it| collect(it, role, fields)),
            Value::String(text) => {
                fields.extend(of_web_address(text).unwrap_or_else(|| vec![Field::new(role, text)]));
            }
            Value::Number(number) => fields.push(Field::new(role, number.to_string())),
            Value::Null | Value::Bool(_) => {}
        }
    }
    let value = code.starts_with(['{', '[']).then(|| serde_json::from_str(code).ok())??;
    let mut fields = Vec::new();
    collect(&value, Role::Reference, &mut fields);
    Some(fields)
}

/// Such as `PK1234567|Ames|12 Mill Lane` or `id:PK1234567;zip:1011`.
pub fn of_delimited(code: &str) -> Vec<Field> {
    // A single comma is more likely a decimal one.
    let has_commas = code.matches(',').count() > 1;
    let is_delimiter =
        |it| ['|', ';', '\t', '\n', '\r', GS].contains(&it) || has_commas && it == ',';
    let field = |part: &str| match part.split_once([':', '=', '~']) {
        Some((name, value)) => Field::new(Role::of_name(name.trim()), value),
        None => Field::new(Role::Reference, part),
    };
    code.split(is_delimiter).map(field).filter(|field| field.value != code).collect()
}
