//! What goes with a file as it is read: the user's options on the way in, and the remarks on the way out.

pub(super) mod account;
pub(super) mod extent;
pub(super) mod lists;
pub(super) mod options;
pub(super) mod remarks;
pub(super) mod rounding;
