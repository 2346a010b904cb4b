//! How the page is arranged, as opposed to what it shows.

use super::activity::{Activity, Needs, PlacePress};
use super::effect::Effect;
use super::hosting::Hosting;
use super::id::{ElementId, Id};
use super::look::{Look, Theme};
use super::message::Sendable;
use super::panel::{Dialog, Panel};
use super::turn::Turn;
use super::view::View;
use crate::views::palette::{DARK, LIGHT, Palette};
use crate::views::scene::SMALL;
use crate::views::tours::map::Layer;
use std::collections::BTreeMap;
use strum::Display;

/// The window that the page is laid out for. A larger one gets larger type and lines.
const USUAL_SIZE: [f64; 2] = [1280.0, 720.0];
/// How much of a window's growth the type follows.
const GROWTH_FOLLOWED: f64 = 0.85;
/// When presented, the page is laid out for this height, so that the smallest type is a fortieth of the screen's.
/// A screen that is upright keeps this width instead.
const PRESENTED_SIZE: [f64; 2] = [560.0, 40.0 * SMALL];
const LARGEST_ZOOM: f64 = 6.0;
const ZOOM_STEPS: f64 = 20.0;
/// A narrower window is a phone's, and a lower one has room for no more than a presented page.
const PHONE_WIDTH: f64 = 720.0;
const LOW_HEIGHT: f64 = 500.0;
/// An element that is no wider has its views one above the other.
const NARROW_ELEMENT: f64 = 560.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Format {
    Laptop,
    /// Presented, or as short of room as that is.
    Hall,
    Phone,
}

/// What the browser says of the app's window.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Viewport {
    pub size: [f64; 2],
    /// For an element, whether the page around it is dark.
    pub prefers_dark: bool,
    pub prefers_calm: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StageMessage {
    Adopt {
        look: Look,
        /// The activity, if `look` names none.
        implied: Activity,
        autoplay: bool,
    },
    Go(Activity),
    /// A script's run is about to start, and must be seen.
    MakeRoomForRun,
    /// Turns an embedded page into the full app where it stands.
    Unembed,
    Measured(Viewport),
    OnScreen(bool),
    /// Completes the first picture even off screen, so that it can be printed.
    Pose,
    /// Does that again, if it has been asked for before.
    RenewPose,
    /// Closes any panel, and takes the focus to what has just changed.
    Attend(ElementId),
    OpenPanel(Panel),
    TogglePanel(Panel),
    ClosePanel,
    /// Shows or hides the controls under More.
    ToggleMore,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    CloseMore,
    /// Puts a view beside the subject.
    SetCompanion(View),
    OpenDialog(Dialog),
    CloseDialog,
    /// Shows a view alone, or all of them again if it is so already.
    Enlarge(Option<View>),
    Present,
    TogglePresenting,
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    LeftFullScreen,
    /// Undoes the latest of enlarging, opening controls or a panel, and presenting.
    Escape,
    SetTheme(Theme),
    ToggleTheme,
    ToggleGap,
    ToggleTruth,
    LookInside,
    ToggleInside,
    ShowDays(bool),
    SetLayer(Layer),
}

impl Sendable for StageMessage {}

/// News: the user has left this activity. It comes before [`Entered`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Left(pub Activity);

impl Sendable for Left {}

/// News: the user has moved on to this activity.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entered(pub Activity);

impl Sendable for Entered {}

#[derive(Default)]
pub(crate) struct Stage {
    needs: BTreeMap<Activity, Needs>,
    look: Look,
    implied: Activity,
    shows_more: bool,
    panel: Option<Panel>,
    dialog: Option<Dialog>,
    viewport: Viewport,
    is_presenting: bool,
    is_on_screen: bool,
    is_posing: bool,
    has_posed: bool,
    /// Whether it is an element, whose height follows from its layout and so must not decide it.
    sizes_itself: bool,
    /// Whether the link asked to play by itself.
    autoplays: bool,
}

impl Stage {
    pub fn new(hosting: Hosting, needs: BTreeMap<Activity, Needs>) -> Self {
        // A frame or an element learns that it is in view from its first observation.
        Self {
            needs,
            is_on_screen: hosting == Hosting::Tab,
            sizes_itself: hosting == Hosting::Element,
            ..Self::default()
        }
    }

    pub fn look(&self) -> &Look {
        &self.look
    }

    pub fn activity(&self) -> Activity {
        self.look.activity.unwrap_or(self.implied)
    }

    /// Those of the activity that is open.
    pub fn needs(&self) -> Needs {
        self.needs[&self.activity()]
    }

    pub fn companion(&self) -> Option<View> {
        self.look.companion
    }

    pub fn shows_more(&self) -> bool {
        self.shows_more
    }

    /// Whether the user, trying tours by hand, has asked to see the best possible.
    pub fn reveals_truth(&self) -> bool {
        self.look.truth
    }

    pub fn panel(&self) -> Option<Panel> {
        self.panel
    }

    pub fn dialog(&self) -> Option<Dialog> {
        self.dialog
    }

    pub fn enlarged(&self) -> Option<View> {
        self.look.enlarged
    }

    pub fn layer(&self) -> Layer {
        self.look.layer
    }

    pub fn is_presenting(&self) -> bool {
        self.is_presenting
    }

    pub fn is_on_screen(&self) -> bool {
        self.is_on_screen || self.is_posing
    }

    pub fn is_posing(&self) -> bool {
        self.is_posing
    }

    pub fn is_editing(&self) -> bool {
        self.needs().places == PlacePress::Edit
    }

    pub fn is_trying_by_hand(&self) -> bool {
        self.needs().places == PlacePress::Visit
    }

    pub fn autoplays(&self) -> bool {
        self.autoplays
    }

    /// Whether the user has asked for less motion.
    pub fn is_calm(&self) -> bool {
        self.viewport.prefers_calm
    }

    pub fn is_dark(&self) -> bool {
        self.look.theme == Theme::Dark || (self.look.theme == Theme::Auto && self.viewport.prefers_dark)
    }

    pub fn palette(&self) -> &'static Palette {
        if self.is_dark() { &DARK } else { &LIGHT }
    }

    /// How much larger than usual type and lines are.
    pub fn zoom(&self) -> f64 {
        let [width, height] = self.viewport.size;
        let fit = |size: [f64; 2]| (width / size[0]).min(height / size[1]);
        if self.sizes_itself && !self.is_presenting {
            return 1.0;
        }
        let steps = if self.is_presenting {
            (ZOOM_STEPS * fit(PRESENTED_SIZE)).ceil()
        } else {
            (ZOOM_STEPS * (1.0 + GROWTH_FOLLOWED * (fit(USUAL_SIZE) - 1.0))).round()
        };
        (steps / ZOOM_STEPS).clamp(1.0, LARGEST_ZOOM)
    }

    pub fn format(&self) -> Format {
        let [width, height] = self.viewport.size;
        let is_low = height < LOW_HEIGHT && !self.look.embed && !self.sizes_itself;
        if (self.is_presenting || is_low) && width > height {
            Format::Hall
        } else if width < PHONE_WIDTH || self.is_presenting {
            Format::Phone
        } else {
            Format::Laptop
        }
    }

    pub fn is_upright(&self) -> bool {
        let [width, height] = self.viewport.size;
        width <= if self.sizes_itself { NARROW_ELEMENT } else { height }
    }

    pub fn update(&mut self, message: StageMessage, turn: &mut Turn) {
        match message {
            StageMessage::Adopt { look, implied, autoplay } => self.adopt(look, implied, autoplay),
            StageMessage::Go(activity) => {
                if self.activity() != activity {
                    turn.send(Left(self.activity()));
                }
                self.go(activity);
                turn.send(Entered(activity));
            }
            StageMessage::MakeRoomForRun if self.activity().is_about_a_run() || self.look.embed => {}
            StageMessage::MakeRoomForRun => self.go(Activity::Watch),
            StageMessage::Unembed => self.look = self.look.unembedded(),
            StageMessage::Measured(viewport) => self.viewport = viewport,
            StageMessage::OnScreen(is_on_screen) => self.is_on_screen = is_on_screen,
            StageMessage::Pose => {
                self.is_posing = !self.autoplays;
                self.has_posed = self.is_posing;
            }
            StageMessage::RenewPose => self.is_posing = self.has_posed,
            StageMessage::TogglePanel(panel) if self.panel == Some(panel) => self.set_panel(None, turn),
            StageMessage::OpenPanel(panel) | StageMessage::TogglePanel(panel) => self.set_panel(Some(panel), turn),
            StageMessage::Attend(id) => {
                self.panel = None;
                self.look.enlarged = None;
                turn.emit(Effect::Focus(id));
            }
            StageMessage::ClosePanel => self.set_panel(None, turn),
            StageMessage::CloseMore => self.shows_more = false,
            StageMessage::ToggleMore => self.shows_more = !self.shows_more,
            StageMessage::SetCompanion(view) => {
                self.look.companion = Some(view);
                self.look.enlarged = None;
            }
            StageMessage::OpenDialog(dialog) => self.dialog = Some(dialog),
            StageMessage::CloseDialog => self.dialog = None,
            StageMessage::Enlarge(view) => self.look.enlarged = view.filter(|_| self.look.enlarged != view),
            StageMessage::Present => self.present(true, turn),
            StageMessage::TogglePresenting => self.present(!self.is_presenting, turn),
            StageMessage::LeftFullScreen => self.is_presenting = false,
            StageMessage::Escape if self.shows_more => self.shows_more = false,
            StageMessage::Escape if self.look.enlarged.is_some() => self.look.enlarged = None,
            StageMessage::Escape if self.panel.is_some() => self.set_panel(None, turn),
            StageMessage::Escape => self.present(false, turn),
            StageMessage::SetTheme(theme) => self.look.theme = theme,
            StageMessage::ToggleTheme => self.look.theme = if self.is_dark() { Theme::Light } else { Theme::Dark },
            StageMessage::ToggleGap => self.look.gap = !self.look.gap,
            StageMessage::ToggleTruth => self.look.truth = !self.look.truth,
            StageMessage::LookInside if self.activity() == Activity::Watch => self.look.inside = true,
            StageMessage::LookInside => {}
            StageMessage::ToggleInside => {
                self.enter(Activity::Watch);
                self.look.inside = !self.look.inside;
                self.panel.take_if(|panel| *panel == Panel::Inside);
            }
            StageMessage::ShowDays(are_shown) => {
                self.enter(Activity::Choose);
                if are_shown { self.look.days = true } else { self.look.hide_days() }
            }
            StageMessage::SetLayer(layer) => self.look.layer = layer,
        }
    }

    /// An activity that was only implied by the link is named once the set-up would imply another.
    pub fn follow(&mut self, implied_now: Activity) {
        if self.look.activity.is_none() && !self.look.embed && implied_now != self.implied {
            self.look.activity = Some(self.implied);
            self.look.transport = !self.implied.is_about_a_run();
        }
    }

    pub fn end_posing(&mut self) {
        self.is_posing = false;
    }

    fn adopt(&mut self, look: Look, implied: Activity, autoplay: bool) {
        self.panel.take_if(|panel| !matches!(panel, Panel::Settings | Panel::Instance | Panel::Share));
        self.look = look;
        self.implied = implied;
        self.autoplays = autoplay;
    }

    fn go(&mut self, activity: Activity) {
        self.look = Look {
            activity: Some(activity),
            views: None,
            inside: false,
            days: false,
            cloud: false,
            price: false,
            transport: false,
            truth: false,
            companion: None,
            enlarged: None,
            ..self.look.clone()
        };
        self.panel = None;
        self.shows_more = false;
    }

    /// Goes to `activity` if that is another one. A frame whose link names none keeps its views.
    fn enter(&mut self, activity: Activity) {
        if self.look.embed && self.look.activity.is_none() {
            self.implied = activity;
        } else if self.activity() != activity {
            self.go(activity);
        }
    }

    fn set_panel(&mut self, panel: Option<Panel>, turn: &mut Turn) {
        match (self.panel, panel) {
            (_, Some(_)) => turn.emit(Effect::Focus(Id::Drawer.into())),
            // Only from a control, because on a button Space would press it and not run.
            (Some(_), None) => {
                turn.emit(Effect::MoveFocus { from: Id::Drawer.into(), to: Id::Activity(self.activity()).into() })
            }
            (None, None) => {}
        }
        self.panel = panel;
        self.shows_more = false;
    }

    fn present(&mut self, is_presenting: bool, turn: &mut Turn) {
        if is_presenting {
            self.panel = None;
        }
        self.is_presenting = is_presenting;
        turn.emit(Effect::FullScreen(is_presenting));
    }
}
