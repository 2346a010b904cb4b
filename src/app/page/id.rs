//! The page's own elements. Each activity has a list of its own. A test checks that every element that is named exists.

use super::activity::Activity;
use super::forms::Field;
use super::look::Control;
use super::panel::{Dialog, Panel};
use super::view::View;
use strum::Display;

/// A list of elements, each of which prints as its `id`.
pub(crate) trait Element: Copy + std::fmt::Display {}

/// An element of any list.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ElementId(String);

impl<E: Element> From<E> for ElementId {
    fn from(element: E) -> Self {
        Self(element.to_string())
    }
}

impl ElementId {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// A place in `index.html` for the activities' own markup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Slot {
    /// Beside the views.
    Workspace,
    /// Its panels.
    Drawer,
    /// A row of controls above the usual one.
    UpperRow,
    Row,
    More,
}

impl Element for Id {}

/// It prints as the element's `id`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Id {
    Root,
    Caption,
    Present,
    Activities,
    #[strum(to_string = "go-{0}")]
    Activity(Activity),
    /// The button in the heading for several activities, named after the first of them.
    #[strum(to_string = "tab-{0}")]
    Tab(Activity),
    /// The switch between those.
    Modes,
    /// Where the activities' own markup goes.
    #[strum(to_string = "{0}-slot")]
    Slot(Slot),
    /// An activity's controls in the row, and under More.
    #[strum(to_string = "{0}-bar")]
    Bar(Activity),
    #[strum(to_string = "{0}-extras")]
    Extras(Activity),
    More,
    Companions,
    OpenInFull,
    #[strum(to_string = "{0}-controls")]
    Controls(Control),
    #[strum(to_string = "{0}")]
    Field(Field),
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    File,

    Instance,
    Algorithm,
    OpenSettings,
    Run,
    RunLabel,
    Back,
    Step,
    Reset,
    Pace,
    PaceValue,
    Progress,
    Status,
    RestingStatus,
    Announcer,
    Saved,
    SavedText,
    SaveNow,

    Notice,
    NoticeText,
    NoticeOptions,
    NoticeUndo,
    ScriptFailed,
    NoTour,
    Doubts,
    DoubtsText,
    Remedies,
    NoticeRemedies,
    ReadingRemedies,
    EditsQuestion,
    Account,
    AccountLines,
    Warning,
    WarningText,
    WarningMend,
    Lesson,

    #[strum(to_string = "{0}-view")]
    View(View),
    #[strum(to_string = "{0}-canvas")]
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
    Canvas(View),
    #[strum(to_string = "{0}-tools")]
    ViewTools(View),
    #[strum(to_string = "{0}-enlarge")]
    Enlarge(View),
    Views,
    /// What stands in their place while they would be empty.
    Opening,
    ZoomFit,

    Drawer,
    #[strum(to_string = "{0}-panel")]
    Panel(Panel),
    #[strum(to_string = "{0}-dialog")]
    Dialog(Dialog),
    Manual,
    /// The link to course.html.
    Article,
    Languages,
    Forget,
    Reading,
    ReadingTitle,
    ReadingColumns,
    #[strum(to_string = "column-role-{0}")]
    ColumnRole(usize),
    #[strum(to_string = "column-unit-{0}")]
    ColumnUnit(usize),
    ReadingFault,
    ReadingRows,
    ReadingAims,
    ReadingBudget,
    ReadingGoalsPart,
    GenerateTours,
    GeneratePortfolio,
    OptionsForDays,

    Seed,
    Budget,
    BudgetUnit,
    AlgorithmName,
    AlgorithmAbout,
    Parameters,
    #[strum(to_string = "set-{0}")]
    Parameter(&'static str),
    Defaults,
    Gap,
    Theme,

    DayPlan,

    LinkOffer,
    NoLink,
    Link,
    LinkAutoplay,
    LessonScopeField,
    LessonScope,
    LinkCopied,
    #[strum(to_string = "embed-{0}")]
    EmbedView(View),
    #[strum(to_string = "embed-{0}")]
    EmbedControl(Control),
    EmbedAutoplay,
    Snippet,
    SnippetCopied,
    ElementSnippet,
    EmbedPreview,
}
