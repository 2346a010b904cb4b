//! A press of a key.

/// What has the focus, by the keys that it needs for itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray)]
pub(crate) enum Focus {
    /// A text field or a menu: all keys.
    Text,
    /// The field for a lesson's number: all keys, and Enter checks it.
    Answer,
    /// The Lab's editor: all keys. Escape leaves it, and Control with Enter runs.
    Code,
    /// A slider or a box that scrolls: the arrows.
    Slider,
    /// A button or a tick box: the space bar.
    Button,
    /// The map or the timeline, where the arrows go from place to place.
    Places,
    /// Parallel coordinates, where the arrows and Delete work the brushes.
    Brushes,
    #[default]
    Elsewhere,
}

impl Focus {
    pub fn is_typing(self) -> bool {
        matches!(self, Self::Text | Self::Answer | Self::Code)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct KeyPress {
    /// The browser's name for it, in lower case.
    pub key: String,
    /// Control, or Command on a Mac.
    pub command: bool,
    pub shift: bool,
    pub alt: bool,
    pub focus: Focus,
}
