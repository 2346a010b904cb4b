//! The document while it holds a day of customers. Code that is only for tours asks for this.

use super::current::Document;
use crate::tsptw::Instance;
use crate::tsptw::instance::map_positions::MapPositions;
use std::ops::Deref;

#[derive(Clone, Copy)]
pub(crate) struct TourDocument<'a> {
    document: &'a Document,
    instance: &'a Instance,
}

impl Document {
    pub fn of_tours(&self) -> Option<TourDocument<'_>> {
        Some(TourDocument { document: self, instance: self.instance().as_tours()? })
    }
}

impl<'a> TourDocument<'a> {
    pub fn instance(self) -> &'a Instance {
        self.instance
    }

    pub fn customers(self) -> usize {
        self.instance.customers()
    }

    pub fn layout(self) -> &'a MapPositions {
        self.document.derived.layout.get_or_init(|| MapPositions::new(self.instance))
    }

    pub fn scale(self) -> f64 {
        *self.document.derived.scale.get_or_init(|| self.instance.scale())
    }
}

impl Deref for TourDocument<'_> {
    type Target = Document;

    fn deref(&self) -> &Document {
        self.document
    }
}
