//! Where an app stands.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hosting {
    /// It is the whole of a tab.
    #[default]
    Tab,
    /// It is the whole of a frame, whose parent may be anyone.
    Frame,
    /// It is an element of someone's page, whose address and storage are not its own.
    Element,
}
