//! Whether the controls and views that a step sets up are enough to do its task. Keyboard shortcuts do not count, since
//! a phone has none.

use super::Setup;
use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::is_knowable;
use crate::app::embed::lesson::ask::{Ask, Deed};
use crate::app::page::activity::Activity;
use crate::app::page::look::Control;
use crate::app::page::view::View;
use crate::run::{Algorithm, Budget};
use crate::study::Study;
use crate::words::{Phrase, listed, phrase};

/// What a step puts before the student.
pub(crate) struct Means<'a> {
    pub setup: &'a Setup,
    pub instance: &'a AnyInstance,
    /// A table takes the place of the views.
    pub has_table: bool,
}

impl Means<'_> {
    pub fn check(&self, ask: &Ask) -> Result<(), Error> {
        let (lack, keys): (Phrase, &[&str]) = match ask {
            Ask::Deed(Deed::Build) if !self.can_build() => {
                (phrase!("sharing-step-cannot-build"), &["activity=try", "controls=tour"])
            }
            Ask::Deed(Deed::Run) if !self.can_run() => (phrase!("sharing-step-cannot-run"), &["controls=run"]),
            Ask::Deed(Deed::Days(_)) if !self.offers(Control::Days, Activity::Choose) => {
                (phrase!("sharing-step-cannot-play-days"), &["controls=days"])
            }
            Ask::Deed(Deed::Study) if !self.offers(Control::Study, Activity::Study) => {
                (phrase!("sharing-step-cannot-study"), &["controls=study"])
            }
            Ask::Deed(Deed::Study) if self.names(Control::Study) => return self.check_study_of_plan(),
            Ask::Tour(_) if self.instance.as_tours().is_none() => {
                let error = Error::new(phrase!("sharing-step-task-for-tours"));
                return Err(error.mend(phrase!("sharing-step-task-for-tours-mend")));
            }
            Ask::Tour(_) if !self.can_build() && !self.can_pick() => {
                (phrase!("sharing-step-cannot-pick"), &["activity=choose", "controls=pick"])
            }
            _ => return Ok(()),
        };
        Err(Error::new(lack).mend(phrase!("sharing-step-mend", keys = listed(keys))))
    }

    fn activity(&self) -> Activity {
        self.setup.look.activity.unwrap_or(self.setup.implied_activity())
    }

    fn names(&self, control: Control) -> bool {
        self.setup.look.controls.is_some_and(|controls| controls.contains(control))
    }

    /// A step that names no controls has all those of its activity.
    fn has_all_controls_of(&self, activity: Activity) -> bool {
        self.setup.look.controls.is_none() && self.activity() == activity
    }

    fn offers(&self, control: Control, its_activity: Activity) -> bool {
        self.names(control) || self.has_all_controls_of(its_activity)
    }

    /// Whether the view is there to be pressed.
    fn shows(&self, view: View) -> bool {
        match self.setup.look.views {
            _ if self.has_table => false,
            Some(views) => views.contains(view),
            None => self.activity() != Activity::Study,
        }
    }

    fn can_run(&self) -> bool {
        if self.setup.look.controls.is_some() {
            let runners = [Control::Run, Control::Transport, Control::Step, Control::Position];
            return runners.into_iter().any(|control| self.names(control));
        }
        match self.activity() {
            _ if self.setup.look.has_transport() => true,
            Activity::Try => true,
            // A large day has no answer until a run has found one.
            Activity::Choose | Activity::Edit => !is_knowable(self.instance),
            _ => false,
        }
    }

    fn can_build(&self) -> bool {
        let can_build_here = match self.instance {
            AnyInstance::Tours(_) => self.can_build_tour(),
            AnyInstance::Portfolio(_) => self.can_build_portfolio(),
        };
        let can_go_to_try = self.names(Control::Tools);
        can_build_here || can_go_to_try
    }

    /// A link's map stands for the projects.
    fn can_build_portfolio(&self) -> bool {
        let has_projects = self.names(Control::Tour) || self.shows(View::Projects) || self.shows(View::Map);
        self.activity() == Activity::Try && has_projects
    }

    fn can_build_tour(&self) -> bool {
        let has_places = self.names(Control::Tour) || self.shows(View::Map) || self.shows(View::Timeline);
        let can_change_given_tour = self.names(Control::Tour) && !self.setup.tour.is_empty();
        let can_type_tour = self.has_all_controls_of(Activity::Choose);
        (self.activity() == Activity::Try && has_places) || can_change_given_tour || can_type_tour
    }

    fn can_pick(&self) -> bool {
        // Try it hides the front until there is a run, or the student asks for it.
        let has_tours = self.activity() != Activity::Try || self.can_run() || self.names(Control::Reveal);
        has_tours && (self.shows(View::Front) || self.names(Control::Pick) || self.names(Control::Price))
    }

    /// The single control studies the link's algorithm and its rivals.
    fn check_study_of_plan(&self) -> Result<(), Error> {
        let next_run = &self.setup.next_run;
        let Budget::Evaluations(evaluations) = next_run.settings.budget else {
            let error = Error::new(phrase!("sharing-step-study-in-seconds"));
            return Err(error.mend(phrase!("sharing-step-study-in-seconds-mend")));
        };
        let algorithms: Vec<Algorithm> = next_run.lanes().iter().map(|lane| lane.algorithm).collect();
        Study::of_any(vec![self.instance.clone()], &algorithms, 1, evaluations, next_run.settings.seed).map(drop)
    }
}
