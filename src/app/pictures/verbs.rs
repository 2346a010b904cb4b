//! The verbs that zoom the front.

use super::axes::{AxesMessage, ZOOM_STEP};
use crate::Error;
use crate::app::page::message::Message;
use crate::app::page::verb::{Input, Verb};

/// Their buttons stand in the corner of the front.
#[derive(Clone, Copy, Debug, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
#[expect(clippy::enum_variant_names, reason = "a verb must differ from those of every other folder")]
pub(crate) enum PictureVerb {
    ZoomIn,
    ZoomOut,
    ZoomFit,
}

impl Verb for PictureVerb {
    fn message(self, _: Input) -> Result<Message, Error> {
        Ok(match self {
            Self::ZoomIn => zoom(ZOOM_STEP),
            Self::ZoomOut => zoom(1.0 / ZOOM_STEP),
            Self::ZoomFit => AxesMessage::Fit.into(),
        })
    }
}

pub(crate) fn zoom(factor: f64) -> Message {
    AxesMessage::Zoom { factor, about: None }.into()
}
