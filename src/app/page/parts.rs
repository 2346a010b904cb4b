//! The parts of this layer, and the messages that they take.

use super::forms::Forms;
use super::message::Delivery;
use super::stage::Stage;
use super::turn::Turn;

pub(crate) struct PageParts {
    pub stage: Stage,
    pub forms: Forms,
}

impl PageParts {
    pub fn handle(&mut self, delivery: &mut Delivery, turn: &mut Turn) {
        if let Some(message) = delivery.take() {
            self.stage.update(message, turn);
        }
        if let Some(message) = delivery.take() {
            self.forms.update(message);
        }
    }
}
