//! Taking things away: links, embedding, files, pictures and the printed plan.

use super::address::Address;
use super::link::{LessonScope, Setup};
use super::{day_plan, portfolio_plan};
use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::Document;
use crate::app::page::activity::Activity;
use crate::app::page::effect::{Download, Effect};
use crate::app::page::id::Id;
use crate::app::page::look::{Control, Look};
use crate::app::page::message::Sendable;
use crate::app::page::notice::Notice;
use crate::app::page::stage::StageMessage;
use crate::app::page::turn::Turn;
use crate::app::page::view::{PictureFormat, View};
use crate::app::run::fronts::Fronts;
use crate::app::run::parts::RunParts;
use crate::formats::examples::{TEMPLATE, need_any_example};
use crate::text::markup;
use crate::words::{Phrase, phrase};
use enumset::{EnumSet, EnumSetType};
use maud::{Markup, html};
use strum::{IntoStaticStr, VariantArray};

const LONGEST_FILE_NAME: usize = 60;
/// The seconds that a browser gets to begin printing. A sandbox without `allow-modals` ignores the request silently.
const PATIENCE_FOR_PRINTING: f64 = 1.0;
/// A frame's height in pixels: for its controls, for each row of views, and for a lesson's words.
const CONTROLS_HEIGHT: usize = 200;
const ROW_HEIGHT: usize = 220;
const LESSON_HEIGHT: usize = 120;
/// The whole height for a lesson of steps.
const GUIDED_HEIGHT: usize = 640;
/// What a frame needs: to run, to save files, to print, and to open the full app.
const SANDBOX: &str = "allow-scripts allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox";

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum File {
    InstanceJson,
    InstanceCsv,
    FrontJson,
    FrontCsv,
    Template,
    App,
}

/// A text that has a Copy button.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Copyable {
    Link,
    Snippet,
    Element,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ExportMessage {
    Save(File),
    SavePicture(View, PictureFormat),
    Print,
    /// The browser is about to print, at our wish or the user's.
    Printing,
    CheckPrinting,
    Copy(Copyable),
    /// What was in the field, and whether it reached the clipboard.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Copied {
        text: String,
        succeeded: bool,
    },
    OpenInFull,
    LinkPlays(bool),
    SetLessonScope(LessonScope),
    FramePlays(bool),
    EmbedView(View, bool),
    EmbedControl(Control, bool),
}

impl Sendable for ExportMessage {}

pub(crate) struct Exports {
    link_plays: bool,
    lesson_scope: LessonScope,
    frame_plays: bool,
    frame_views: EnumSet<View>,
    frame_controls: EnumSet<Control>,
    copied: Option<(String, bool)>,
    /// The markup of the plan that is to be printed.
    plan: Markup,
    awaits_printing: bool,
}

impl Default for Exports {
    fn default() -> Self {
        Self {
            link_plays: false,
            lesson_scope: LessonScope::default(),
            frame_plays: false,
            frame_views: [View::Map, View::Front].into(),
            frame_controls: [Control::Algorithm, Control::Transport, Control::Status].into(),
            copied: None,
            plan: Markup::default(),
            awaits_printing: false,
        }
    }
}

impl Exports {
    pub fn link_plays(&self) -> bool {
        self.link_plays
    }

    pub fn lesson_scope(&self) -> LessonScope {
        self.lesson_scope
    }

    pub fn frame_plays(&self) -> bool {
        self.frame_plays
    }

    pub fn frames_view(&self, view: View) -> bool {
        self.frame_views.contains(view)
    }

    pub fn frames_control(&self, control: Control) -> bool {
        self.frame_controls.contains(control)
    }

    pub fn plan(&self) -> &Markup {
        &self.plan
    }

    /// What to say of `text`, if it is what was last copied.
    pub fn copy_note(&self, text: &str) -> Option<Phrase> {
        let (_, succeeded) = self.copied.as_ref().filter(|(copied, _)| copied == text)?;
        Some(if *succeeded { phrase!("sharing-copied") } else { phrase!("sharing-selected") })
    }

    /// `None` if the instance is too large for a link that would open.
    pub fn link(&self, setup: &Setup, document: &Document, address: &Address) -> Option<String> {
        let fragment = Setup { autoplay: self.link_plays, ..setup.clone() }.fragment(document, self.lesson_scope)?;
        Some(format!("{}#{fragment}", address.page()))
    }

    fn views(&self) -> EnumSet<View> {
        if self.frame_views.is_empty() { [View::Front].into() } else { self.frame_views }
    }

    /// The link for a frame or a figure.
    fn embedded(&self, setup: &Setup, document: &Document) -> Option<String> {
        // A run is no more than the views and controls that are ticked. A study has views of its own.
        let activity = setup.look.activity.filter(|activity| !matches!(activity, Activity::Watch | Activity::Race));
        let views = Some(self.views()).filter(|_| activity != Some(Activity::Study));
        let controls = Some(self.frame_controls);
        let look = Look { embed: true, activity, views, controls, companion: None, enlarged: None, ..setup.look };
        Setup { look, autoplay: self.frame_plays, ..setup.clone() }.fragment(document, self.lesson_scope)
    }

    pub fn element_snippet(&self, setup: &Setup, document: &Document, address: &Address) -> Option<String> {
        let script = markup(&address.neighbour("paretour-figure.js"));
        let link = markup(&self.embedded(setup, document)?);
        Some(format!("<script src=\"{script}\"></script>\n<paretour-figure link=\"{link}\"></paretour-figure>"))
    }

    pub fn snippet(&self, setup: &Setup, document: &Document, address: &Address) -> Option<Markup> {
        let views = self.views();
        let rows = [[View::Map, View::Front], [View::Timeline, View::Progress]];
        let rows = rows.iter().filter(|row| row.iter().any(|&view| views.contains(view))).count();
        let height = match &setup.lesson {
            Some(open_lesson) if open_lesson.is_guided() => GUIDED_HEIGHT,
            Some(_) => CONTROLS_HEIGHT + ROW_HEIGHT * rows + LESSON_HEIGHT,
            None => CONTROLS_HEIGHT + ROW_HEIGHT * rows,
        };
        let fragment = self.embedded(setup, document)?;
        Some(html! {
            iframe src={ (address.single_file()) "#" (fragment) } title=(phrase!("sharing-frame-title"))
                width="100%" height=(height) sandbox=(SANDBOX) allow="fullscreen" loading="lazy" style="border:0" {}
        })
    }

    pub fn update(
        &mut self,
        message: ExportMessage,
        setup: Setup,
        document: &Document,
        runs: &RunParts,
        address: &Address,
        turn: &mut Turn,
    ) -> Result<(), Error> {
        match message {
            ExportMessage::Save(file) => turn.emit(save(file, document, runs.fronts())?),
            ExportMessage::SavePicture(view, format) => {
                turn.emit(Effect::SavePicture {
                    view,
                    format,
                    name: file_name(document, &format!("-{view}.{format}")),
                });
            }
            ExportMessage::Print => {
                let no_tour = || Error::new(phrase!("sharing-no-tour")).mend(phrase!("sharing-no-tour-mend"));
                self.plan = printed(document, runs).ok_or_else(no_tour)?;
                self.awaits_printing = true;
                turn.emit(Effect::Print);
                turn.send_after(PATIENCE_FOR_PRINTING, ExportMessage::CheckPrinting);
            }
            ExportMessage::Printing => {
                self.plan = printed(document, runs).unwrap_or_default();
                self.awaits_printing = false;
            }
            ExportMessage::CheckPrinting if self.awaits_printing => self.save_plan_instead(document, turn),
            ExportMessage::CheckPrinting => {}
            ExportMessage::Copy(Copyable::Link) => turn.emit(Effect::Copy(Id::Link.into())),
            ExportMessage::Copy(Copyable::Snippet) => turn.emit(Effect::Copy(Id::Snippet.into())),
            ExportMessage::Copy(Copyable::Element) => turn.emit(Effect::Copy(Id::ElementSnippet.into())),
            ExportMessage::Copied { text, succeeded } => self.copied = Some((text, succeeded)),
            ExportMessage::OpenInFull => open_in_full(setup, document, address, turn),
            ExportMessage::LinkPlays(plays) => self.link_plays = plays,
            ExportMessage::SetLessonScope(scope) => self.lesson_scope = scope,
            ExportMessage::FramePlays(plays) => self.frame_plays = plays,
            ExportMessage::EmbedView(view, is_wanted) => tick(&mut self.frame_views, view, is_wanted),
            ExportMessage::EmbedControl(control, is_wanted) => tick(&mut self.frame_controls, control, is_wanted),
        }
        Ok(())
    }

    fn save_plan_instead(&mut self, document: &Document, turn: &mut Turn) {
        self.awaits_printing = false;
        let name = file_name(document, "-plan.html");
        turn.notify(Notice::note(phrase!("sharing-plan-saved", file = name)));
        turn.emit(Effect::Download(Download { name, media_type: "text/html", text: day_plan::page(&self.plan) }));
    }
}

/// The page to print for the solution that is shown.
fn printed(document: &Document, runs: &RunParts) -> Option<Markup> {
    Some(match document.instance() {
        AnyInstance::Tours(_) => day_plan::markup(document.of_tours()?, runs.choice.shown()?),
        AnyInstance::Portfolio(portfolio) => portfolio_plan::markup(portfolio, runs.decision.shown()?),
    })
}

fn tick<T: EnumSetType>(set: &mut EnumSet<T>, item: T, is_wanted: bool) {
    if is_wanted {
        set.insert(item);
    } else {
        set.remove(item);
    }
}

/// Opens the same set-up with all its tools in a new tab; or where it stands, if that cannot be done.
fn open_in_full(mut setup: Setup, document: &Document, address: &Address, turn: &mut Turn) {
    setup.look = setup.look.unembedded();
    match setup.fragment(document, LessonScope::AsLeft).filter(|_| address.is_own()) {
        Some(fragment) => {
            let link = format!("{}#{fragment}", address.page());
            turn.emit(Effect::OpenTab(link, StageMessage::Unembed.into()));
        }
        None => turn.send(StageMessage::Unembed),
    }
}

fn save(file: File, document: &Document, fronts: Fronts) -> Result<Effect, Error> {
    const JSON: &str = "application/json";
    const CSV: &str = "text/csv";
    let instance = document.instance();
    let outcome = || {
        fronts.outcome().ok_or_else(|| Error::new(phrase!("sharing-no-result")).mend(phrase!("sharing-no-result-mend")))
    };
    let (name, media_type, text) = match file {
        File::InstanceJson => (file_name(document, ".json"), JSON, instance.to_json()),
        File::InstanceCsv => (file_name(document, ".csv"), CSV, instance.to_csv()),
        File::FrontJson => (file_name(document, "-result.json"), JSON, outcome()?.to_json(instance)),
        File::FrontCsv => (file_name(document, "-front.csv"), CSV, outcome()?.to_csv(instance)),
        File::Template => ("paretour-template.csv".into(), CSV, template(instance)?),
        File::App => return Ok(Effect::DownloadApp),
    };
    Ok(Effect::Download(Download { name, media_type, text }))
}

/// A table to fill in, for the problem that is open.
fn template(instance: &AnyInstance) -> Result<String, Error> {
    match instance {
        AnyInstance::Tours(_) => Ok(format!("\u{feff}{TEMPLATE}")),
        AnyInstance::Portfolio(_) => Ok(need_any_example("next-year")?.to_csv()),
    }
}

/// The instance's name, made safe for any file system, and an `ending`.
pub(crate) fn file_name(document: &Document, ending: &str) -> String {
    let words = document.instance().name().split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = words.collect::<Vec<_>>().join("-").chars().take(LONGEST_FILE_NAME).collect();
    format!("{}{ending}", if name.is_empty() { "paretour" } else { &name })
}
