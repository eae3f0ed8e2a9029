//! YAML and JSON as one tree of text, so that each value is judged where its meaning is known.

mod build;
mod json;
mod locate;
mod node;
mod skim;
mod value;
pub mod yaml;

pub use json::{json_error, nan_as_null};
pub use node::Node;
pub use value::Tree;
