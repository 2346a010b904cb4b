//! What lies below the activities. Most files take what they read of it into a small context.

use crate::any_instance::ProblemKind;
use crate::app::document::parts::DocumentParts;
use crate::app::document::tour_document::TourDocument;
use crate::app::embed::link::Setup;
use crate::app::embed::parts::{EmbedContext, EmbedParts};
use crate::app::language::Languages;
use crate::app::page::activity::Activity;
use crate::app::page::look::Control;
use crate::app::page::parts::PageParts;
use crate::app::page::stage::Stage;
use crate::app::pictures::parts::PictureParts;
use crate::app::run::parts::RunParts;
use crate::portfolio::Portfolio;
use enumset::EnumSet;
use std::ops::Deref;

#[derive(Clone, Copy)]
pub(crate) struct Layers<'a> {
    pub page: &'a PageParts,
    pub documents: &'a DocumentParts,
    pub languages: &'a Languages,
    pub runs: &'a RunParts,
    pub pictures: &'a PictureParts,
    pub embed: &'a EmbedParts,
}

/// The same while the instance is a day of customers.
#[derive(Clone, Copy)]
pub(crate) struct TourLayers<'a> {
    layers: Layers<'a>,
    pub document: TourDocument<'a>,
}

impl<'a> Deref for TourLayers<'a> {
    type Target = Layers<'a>;

    fn deref(&self) -> &Layers<'a> {
        &self.layers
    }
}

/// The same while the instance is a portfolio problem.
#[derive(Clone, Copy)]
pub(crate) struct PortfolioLayers<'a> {
    layers: Layers<'a>,
    pub portfolio: &'a Portfolio,
}

impl<'a> Deref for PortfolioLayers<'a> {
    type Target = Layers<'a>;

    fn deref(&self) -> &Layers<'a> {
        &self.layers
    }
}

impl<'a> Layers<'a> {
    pub fn of_portfolios(self) -> Option<PortfolioLayers<'a>> {
        Some(PortfolioLayers { layers: self, portfolio: self.documents.document.instance().as_portfolio()? })
    }

    pub fn problem(self) -> ProblemKind {
        self.documents.document.problem()
    }

    pub fn of_tours(self) -> Option<TourLayers<'a>> {
        Some(TourLayers { layers: self, document: self.documents.document.of_tours()? })
    }

    pub fn stage(self) -> &'a Stage {
        &self.page.stage
    }

    pub fn setup_to_share(self) -> Setup {
        let DocumentParts { document, storage, .. } = self.documents;
        self.embed.setup_to_share(EmbedContext {
            stage: self.stage(),
            document,
            storage,
            runs: self.runs,
            axes: &self.pictures.axes,
            languages: self.languages,
        })
    }

    /// The controls that a lesson's step or the link names one by one, if either does.
    pub fn single_controls(self) -> Option<EnumSet<Control>> {
        let of_step = self.embed.lessons.open().and_then(|open_lesson| open_lesson.step().controls);
        of_step.or(self.stage().look().single_controls())
    }

    pub fn has_single(self, control: Control) -> bool {
        self.single_controls().is_some_and(|controls| controls.contains(control))
    }

    /// Whether the open activity's caption and controls are on the page. A plain frame has neither.
    pub fn stages_activity(self) -> bool {
        let look = self.stage().look();
        self.single_controls().is_none() && (look.activity.is_some() || look.has_control(Control::Tools))
    }

    /// Whether some of this activity's controls may be in view.
    pub fn may_show_controls_of(self, activity: Activity) -> bool {
        self.stage().activity() == activity || self.single_controls().is_some()
    }

    /// Whether the open activity alone decides what is in view: no frame, lesson or link has asked for views.
    pub fn leaves_views_to_activity(self) -> bool {
        let look = self.stage().look();
        let has_asked =
            look.embed || look.views.is_some() || look.enlarged.is_some() || self.embed.lessons.open().is_some();
        self.stages_activity() && !has_asked
    }

    /// Whether a talk is being presented. Its words are then one line above the whole page.
    pub fn is_giving_talk(self) -> bool {
        self.stage().is_presenting()
            && self.embed.lessons.open().is_some_and(|open_lesson| open_lesson.lesson.is_talk())
    }

    /// Whether the user is free to go to another activity.
    pub fn has_navigation(self) -> bool {
        match self.single_controls() {
            Some(controls) => controls.contains(Control::Tools),
            None => self.stage().look().has_control(Control::Tools) && self.embed.lessons.guided().is_none(),
        }
    }
}
