//! Messages. A part names its own kinds, so no list of them all has to know every folder.

use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

/// A kind of message. Most are commands, for the one part that defines them. News goes the other way: the part that
/// defines it sends it, and any part above may listen.
pub(crate) trait Sendable: Any + Debug {}

/// A message of any kind.
#[derive(Clone, Debug)]
pub(crate) struct Message(Rc<dyn Sendable>);

/// Several messages, in order.
#[derive(Clone, Debug)]
pub(crate) struct Sequence(pub Vec<Message>);

impl Sendable for Sequence {}

impl<Kind: Sendable> From<Kind> for Message {
    fn from(message: Kind) -> Self {
        Self(Rc::new(message))
    }
}

/// A message equals only its own clones.
impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Message {
    pub fn all(messages: Vec<Self>) -> Self {
        Sequence(messages).into()
    }

    pub fn get<Kind: Sendable>(&self) -> Option<&Kind> {
        let content: &dyn Any = &*self.0;
        content.downcast_ref()
    }

    pub fn is<Kind: Sendable>(&self) -> bool {
        self.get::<Kind>().is_some()
    }
}

/// A message on its way past the parts.
#[derive(Debug)]
pub(crate) struct Delivery {
    message: Option<Message>,
    is_heard: bool,
}

impl Delivery {
    pub fn new(message: Message) -> Self {
        Self { message: Some(message), is_heard: false }
    }

    /// The message, if it is of this kind. No other part then sees it.
    pub fn take<Kind: Sendable + Clone>(&mut self) -> Option<Kind> {
        let content: Rc<dyn Any> = self.message.take_if(|message| message.is::<Kind>())?.0;
        content.downcast().ok().map(Rc::unwrap_or_clone)
    }

    /// The same for news, which goes on to the other parts.
    pub fn hear<Kind: Sendable + Clone>(&mut self) -> Option<Kind> {
        let news = self.message.as_ref()?.get::<Kind>()?.clone();
        self.is_heard = true;
        Some(news)
    }

    pub fn has_arrived(&self) -> bool {
        self.message.is_none() || self.is_heard
    }
}
