//! The page's elements and views. A test checks that the markup has every element that is named here.

use super::activity::Activity;
use super::forms::Field;
use super::look::Control;
use super::stage::{Dialog, Panel};
use crate::app::activities::edit::editor::{Column, Tool};
use enumset::EnumSetType;
use strum::{Display, IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Display, IntoStaticStr, VariantArray, EnumSetType)]
#[enumset(no_super_impls, no_ops)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum View {
    Map,
    Front,
    Timeline,
    Progress,
    Lanes,
    Histogram,
    Temperature,
    Overview,
    Boxes,
    Convergence,
    Attainment,
}

impl View {
    /// Its name on a button.
    pub fn label(self) -> &'static str {
        match self {
            Self::Map => "Map",
            Self::Front => "Tours",
            Self::Timeline => "Times",
            Self::Progress => "Score",
            Self::Lanes => "Lanes",
            Self::Histogram => "Days",
            Self::Temperature => "Heat",
            Self::Overview => "Overview",
            Self::Boxes => "Spread",
            Self::Convergence => "Progress",
            Self::Attainment => "Fronts",
        }
    }
}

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
    /// An activity's own controls.
    #[strum(to_string = "{0}-bar")]
    Bar(Activity),
    More,
    Companions,
    OpenInFull,
    #[strum(to_string = "{0}-controls")]
    Controls(Control),
    #[strum(to_string = "{0}")]
    Field(Field),
    File,

    Instance,
    Algorithm,
    OpenSettings,
    Run,
    RunHint,
    Pause,
    Back,
    Step,
    Reset,
    NewSeed,
    Visits,
    Neighbours,
    PriceField,
    PlayDay,
    ManyDays,
    StudyPlan,
    Reveal,
    TakeBack,
    StartAgain,
    Tries,
    Inside,
    InsideControls,
    AntField,
    AntStop,
    ClearDays,
    OpenResults,
    StudyCharts,
    Pace,
    PaceValue,
    FullSpeed,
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
    LessonTitle,
    LessonText,
    LessonSteps,
    LessonTable,
    LessonRows,
    CloseLesson,
    Quiz,
    LessonQuestion,
    Choices,
    Answering,
    AnswerField,
    Answer,
    AnswerUnit,
    Check,
    ShowHint,
    Tell,
    LessonHint,
    Feedback,
    LessonEnd,
    LessonNav,
    LessonBack,
    LessonNext,

    #[strum(to_string = "{0}-view")]
    View(View),
    #[strum(to_string = "{0}-canvas")]
    Canvas(View),
    #[strum(to_string = "{0}-tools")]
    ViewTools(View),
    #[strum(to_string = "{0}-enlarge")]
    Enlarge(View),
    Views,
    ZoomFit,

    Drawer,
    #[strum(to_string = "{0}-panel")]
    Panel(Panel),
    #[strum(to_string = "{0}-dialog")]
    Dialog(Dialog),
    LessonList,
    ProgressNote,
    ForgetProgress,
    ForTeachers,
    Included,
    #[strum(to_string = "include-{0}")]
    Include(usize),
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

    InsideTitle,
    Grain,
    Layer,
    LayerField,
    Pseudocode,

    Rivals,
    #[strum(to_string = "rival-{0}-{1}")]
    RivalParameter(usize, &'static str),
    AddRival,
    CopyRival,
    Standings,
    Pin,
    Unpin,

    Knee,
    Price,
    Cap,
    CapNote,
    Details,
    Comparison,
    Keep,
    Stops,
    Hand,
    HandNote,
    Unvisit,
    NoFront,
    FrontTable,
    FrontRows,

    DayObjective,
    DayPlan,

    #[strum(to_string = "tool-{0}")]
    Tool(Tool),
    Undo,
    Redo,
    AddCustomer,
    SavedNote,
    EditHead,
    EditRows,
    #[strum(to_string = "{0}-{1}")]
    Cell(Column, usize),
    #[strum(to_string = "hint-{0}")]
    Hint(usize),
    #[strum(to_string = "density-{0}")]
    Density(usize),
    PageField,
    TablePage,
    EditName,
    SpeedField,
    EditSpeed,
    EditEnd,
    Traffic,
    TrafficValue,
    EditClock,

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

    Lab,
    Scripts,
    ForgetDraft,
    DraftNote,
    LabNote,
    Editor,
    Fault,
    Log,
    Reference,
    HandIn,
    Student,
    Assignment,

    StudyInstances,
    StudyAlgorithms,
    #[strum(to_string = "study-{0}")]
    StudyAlgorithm(&'static str),
    StudyStop,
    StudyProgress,
    StudyStatus,
    StudyWarning,
    StudyIndicator,
    StudyInstance,
    StudyTable,
    StudyCaption,
}
