use std::fmt;

/// A broken hard rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub rule: Rule,
    /// Where it is broken, counted from 0, as far as that applies.
    pub load: Option<usize>,
    pub step: Option<usize>,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    ListedOnce,
    Pose,
    Door,
    Space,
    Overlap,
    Slack,
    Lift,
    Support,
    Fragile,
    Soft,
    MaxLoad,
    FloorOnly,
    MaxStack,
    Strength,
    NeverOn,
    Group,
    WeightLimit,
    Balance,
    Order,
    Pallet,
    Tote,
    Collection,
}

impl Fault {
    pub(super) fn new(rule: Rule, text: impl Into<String>) -> Self {
        Self { rule, load: None, step: None, text: text.into() }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.load, self.step) {
            (Some(load), Some(step)) => write!(f, "load {}, step {}: ", load + 1, step + 1)?,
            (Some(load), None) => write!(f, "load {}: ", load + 1)?,
            (None, _) => {}
        }
        f.write_str(&self.text)
    }
}
