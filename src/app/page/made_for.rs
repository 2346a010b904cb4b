//! A result together with the identity of what it was made for, so that a stale one cannot be taken for current.

/// The value can be read only by naming what is current.
#[derive(Clone, Debug)]
pub(crate) struct MadeFor<Maker, Value> {
    made: Option<(Maker, Value)>,
}

impl<Maker, Value> Default for MadeFor<Maker, Value> {
    fn default() -> Self {
        Self { made: None }
    }
}

impl<Maker: PartialEq, Value> MadeFor<Maker, Value> {
    pub fn new(maker: Maker, value: Value) -> Self {
        Self { made: Some((maker, value)) }
    }

    /// The value, if it was made for `current`.
    pub fn current(&self, current: &Maker) -> Option<&Value> {
        self.made.as_ref().filter(|(maker, _)| maker == current).map(|(_, value)| value)
    }

    /// The value, if it was made for something else. Whoever shows it must say so.
    pub fn outdated(&self, current: &Maker) -> Option<&Value> {
        self.made.as_ref().filter(|(maker, _)| maker != current).map(|(_, value)| value)
    }
}
