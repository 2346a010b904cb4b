//! The lesson that is open: its step's text, the question, and what the page says to an answer.

use super::controls::LessonVerb;
use super::ids::LessonId;
use super::quiz::{Feedback, Quiz};
use crate::app::activities::layers::Layers;
use crate::app::embed::course::catalogue::Catalogue;
use crate::app::embed::course::progress::Progress;
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::OpenLesson;
use crate::app::embed::lesson::ask::{Alternative, Ask, Judgement, Number};
use crate::app::embed::lesson::passage::{Passage, StepPassage};
use crate::app::embed::lesson::said::Said;
use crate::app::embed::lesson::words::Remark;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::joined;
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Phase;
use crate::words::{Phrase, Variable, phrase, with_commas};
use maud::{Markup, html};

/// What a step reads.
pub(super) struct OpenStep<'a> {
    fronts: Fronts<'a>,
    lessons: &'a Catalogue,
    progress: &'a Progress,
    stage: &'a Stage,
    quiz: &'a Quiz,
    is_talk: bool,
}

impl<'a> OpenStep<'a> {
    pub fn new(layers: Layers<'a>, quiz: &'a Quiz) -> Self {
        Self {
            fronts: layers.runs.fronts(),
            lessons: &layers.embed.lessons,
            progress: &layers.embed.progress,
            stage: &layers.page.stage,
            quiz,
            is_talk: layers.is_giving_talk(),
        }
    }
}

pub(super) fn show(page: &OpenStep, screen: &mut Screen) {
    let open = page.lessons.open();
    let is_question_only = page.stage.look().controls.is_some_and(|all| all.contains(Control::Question));
    let has_table = open.is_some_and(|open_lesson| !open_lesson.step().table.is_empty());
    screen.flag(Id::Root, "data-guided", page.lessons.guided().is_some() && !page.is_talk);
    screen.flag(Id::Root, "data-talk", page.is_talk);
    // On its way to the step's moment, the picture is not yet what the text describes.
    screen.flag(
        Id::Views,
        "data-unsettled",
        page.lessons.guided().is_some() && page.fronts.session.phase() == Phase::Stepping,
    );
    screen.show(Id::Lesson, open.is_some() && !is_question_only);
    screen.show(LessonId::LessonTable, has_table);

    let has_quiz = open.is_some_and(|open_lesson| open_lesson.is_guided() || !open_lesson.step().question.is_empty());
    screen.show(LessonId::Quiz, has_quiz && !page.is_talk);
    let Some(open_lesson) = open else { return };
    let lesson = &open_lesson.lesson;
    let record = page.progress.of(lesson);
    let question = open_lesson.say(StepPassage::Question);
    screen.optional_attribute(LessonId::Quiz, "lang", question.language);
    screen.text(LessonId::LessonQuestion, question.text);
    put(LessonId::LessonTitle, lesson.say(Passage::Title), screen);
    put(LessonId::LessonText, open_lesson.say(StepPassage::Text), screen);
    screen.html(LessonId::LessonRows, table(open_lesson));
    screen.show(LessonId::CloseLesson, !open_lesson.is_guided() || page.stage.look().has_control(Control::Tools));
    screen.show(LessonId::LessonSteps, open_lesson.is_guided());
    screen.html(LessonId::LessonSteps, step_buttons(open_lesson, &record));

    let is_done = record.marks[open_lesson.position].is_done();
    show_answering(page, open_lesson, is_done, screen);
    show_feedback(page, open_lesson, is_done, screen);
    screen.show(LessonId::LessonNav, open_lesson.is_guided() && !is_question_only);
    show_navigation(page, open_lesson, is_done, screen);
    screen.show(LessonId::LessonEnd, open_lesson.is_guided() && !is_question_only && open_lesson.is_last() && is_done);
    put(LessonId::LessonEnd, lesson.remark(&ending(open_lesson, &record)), screen);
}

/// A lesson and the page may be in different languages, so each element names its own.
fn put(id: LessonId, said: Said, screen: &mut Screen) {
    screen.optional_attribute(id, "lang", said.language);
    screen.text(id, said.text);
}

fn table(open_lesson: &OpenLesson) -> Markup {
    let rows = &open_lesson.step().table;
    let Some(headings) = rows.first() else { return html! {} };
    let cells = |row| (0..headings.len()).map(move |column| open_lesson.say_cell(row, column));
    html! {
        thead { tr { @for cell in cells(0) { th scope="col" lang=[cell.language] { (cell.text) } } } }
        tbody {
            @for row in 1..rows.len() {
                tr {
                    @for cell in cells(row).take(1) { th scope="row" lang=[cell.language] { (cell.text) } }
                    @for cell in cells(row).skip(1) { td lang=[cell.language] { (cell.text) } }
                }
            }
        }
    }
}

fn step_buttons(open_lesson: &OpenLesson, record: &Record) -> Markup {
    let lesson = &open_lesson.lesson;
    let done = lesson.remark(&Remark::Done).text;
    html! {
        @for (position, mark) in record.marks.iter().enumerate() {
            @let number = position + 1;
            @let name = lesson.remark(&Remark::Step(number));
            button type="button" id={ "lesson-step-" (position) } data-do=(LessonVerb::LessonStep.on(position))
                data-mark=(mark) lang=[name.language] aria-label={ (name.text) @if mark.is_done() { " " (done) } }
                aria-current=[(position == open_lesson.position).then_some("step")] { (number) }
        }
    }
}

fn show_answering(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let step = open_lesson.step();
    let choice = |(index, alternative): (usize, &Alternative)| {
        let verdict = match (alternative.is_right, page.quiz.has_tried(index)) {
            (true, has_tried) if has_tried || is_done || page.quiz.shows_answer() => "right",
            (false, true) => "wrong",
            _ => "open",
        };
        let label = open_lesson.say(StepPassage::Choice(index));
        html! {
            button type="button" id={ "choice-" (index) } data-do=(LessonVerb::Choose.on(index)) data-verdict=(verdict)
                aria-pressed=(verdict != "open") lang=[label.language] { (label.text) }
        }
    };
    let alternatives = if let Some(Ask::Choice(alternatives)) = &step.ask { &alternatives[..] } else { &[] };
    screen.show(LessonId::Choices, !alternatives.is_empty());
    screen.html(LessonId::Choices, joined(alternatives.iter().enumerate().map(choice)));

    screen.show(LessonId::AnswerField, matches!(step.ask, Some(Ask::Number(_))));
    screen.value(LessonId::Answer, page.quiz.typed());
    put(LessonId::AnswerUnit, open_lesson.say(StepPassage::Unit), screen);

    let buttons = [
        (LessonId::Check, Remark::Check, matches!(step.ask, Some(Ask::Number(_) | Ask::Tour(_)))),
        (LessonId::ShowHint, Remark::Hint, !step.hint.is_empty() && !is_done),
        (LessonId::Tell, Remark::Tell, page.quiz.can_tell(page.progress)),
    ];
    screen.show(LessonId::Answering, buttons.iter().any(|(.., is_shown)| *is_shown));
    for (id, label, is_shown) in buttons {
        screen.offer(id, is_shown, LessonId::Feedback);
        put(id, open_lesson.lesson.remark(&label), screen);
    }
    screen.flag(LessonId::Check, "data-due", !is_done);
    screen.attribute(LessonId::ShowHint, "aria-expanded", page.quiz.shows_hint());
    let hint = (page.quiz.shows_hint() && !is_done).then(|| open_lesson.say(StepPassage::Hint));
    put(LessonId::LessonHint, hint.unwrap_or_default(), screen);
}

fn show_feedback(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let step = open_lesson.step();
    let praise = if step.is_scored() { Remark::Right } else { Remark::Done };
    let why = || open_lesson.say(StepPassage::Why);
    let (tone, lead, rest) = match (page.quiz.feedback(), &step.ask) {
        (Feedback::Blank(blank), _) => ("plain", None, open_lesson.lesson.remark(blank)),
        (Feedback::Judged(Judgement::Wrong(why_not)), _) => ("wrong", Some(Remark::Wrong), open_lesson.say(*why_not)),
        (Feedback::Judged(Judgement::Right), _) => ("right", Some(praise), why()),
        (Feedback::None, _) if !is_done => ("plain", None, Said::default()),
        (Feedback::Told | Feedback::None, Some(Ask::Number(number))) => {
            ("plain", Some(Remark::Told(answer_with_unit(number, open_lesson))), why())
        }
        (Feedback::Told, Some(Ask::Tour(_))) => {
            ("plain", page.quiz.told_tour().map(with_commas).map(Remark::Told), why())
        }
        (Feedback::Told | Feedback::None, _) => ("plain", None, why()),
    };
    let lead = lead.map(|remark| open_lesson.lesson.remark(&remark)).unwrap_or_default();
    let feedback = html! { @if !lead.text.is_empty() { b lang=[lead.language] { (lead.text) } " " } (rest.text) };
    screen.attribute(LessonId::Feedback, "data-tone", tone);
    screen.optional_attribute(LessonId::Feedback, "lang", rest.language);
    screen.html(LessonId::Feedback, feedback);
}

fn answer_with_unit(number: &Number, open_lesson: &OpenLesson) -> Phrase {
    match open_lesson.say(StepPassage::Unit).text.trim() {
        "" => number.answer.to_phrase(),
        unit => phrase!("lesson-number-with-unit", number = number.answer, unit = unit),
    }
}

fn show_navigation(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let onward = match page.lessons.following() {
        _ if !open_lesson.is_last() => Remark::Next,
        Some(_) => Remark::NextLesson,
        None => Remark::Finish,
    };
    put(LessonId::LessonBack, open_lesson.lesson.remark(&Remark::Back), screen);
    screen.enable(LessonId::LessonBack, open_lesson.position > 0);
    put(LessonId::LessonNext, open_lesson.lesson.remark(&onward), screen);
    // A frame or a figure is about its one lesson.
    screen.enable(LessonId::LessonNext, !open_lesson.is_last() || page.stage.look().has_control(Control::Tools));
    screen.flag(LessonId::LessonNext, "data-due", is_done);
}

fn ending(open_lesson: &OpenLesson, record: &Record) -> Remark {
    let open = record.marks.iter().enumerate().filter(|(_, mark)| !mark.is_done());
    let open: Vec<usize> = open.map(|(position, _)| position + 1).collect();
    match record.tally(&open_lesson.lesson) {
        _ if !open.is_empty() => Remark::StillOpen(open),
        Tally { asked: 0, .. } => Remark::Done,
        Tally { asked, right } => Remark::FirstTry { right, asked },
    }
}
