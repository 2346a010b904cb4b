//! The lesson that is open: its step's text, the question, and what the page says to an answer.

use super::controls::LessonVerb;
use super::ids::LessonId;
use super::quiz::{Feedback, Quiz};
use crate::app::activities::layers::Layers;
use crate::app::embed::course::catalogue::Catalogue;
use crate::app::embed::course::progress::Progress;
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::OpenLesson;
use crate::app::embed::lesson::ask::{Alternative, Ask, Judgement};
use crate::app::embed::lesson::words::Word;
use crate::app::page::id::{ElementId, Id};
use crate::app::page::look::Control;
use crate::app::page::screen::Screen;
use crate::app::page::stage::Stage;
use crate::app::page::verb::Verb;
use crate::app::page::widgets::{self, joined};
use crate::app::run::fronts::Fronts;
use crate::app::run::session::Phase;
use crate::text;
use crate::tsptw::Tour;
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
    for id in [ElementId::from(Id::Lesson), LessonId::Quiz.into(), LessonId::LessonTable.into()] {
        screen.optional_attribute(id, "lang", lesson.language.as_ref());
    }
    screen.text(LessonId::LessonTitle, &lesson.title);
    screen.text(LessonId::LessonText, &open_lesson.step().text);
    screen.text(LessonId::LessonQuestion, &open_lesson.step().question);
    screen.html(LessonId::LessonRows, widgets::table(&open_lesson.step().table));
    screen.show(LessonId::CloseLesson, !open_lesson.is_guided() || page.stage.look().has_control(Control::Tools));
    screen.show(LessonId::LessonSteps, open_lesson.is_guided());
    screen.html(LessonId::LessonSteps, step_buttons(open_lesson, &record));

    let is_done = record.marks[open_lesson.position].is_done();
    show_answering(page, open_lesson, is_done, screen);
    show_feedback(page, open_lesson, is_done, screen);
    screen.show(LessonId::LessonNav, open_lesson.is_guided() && !is_question_only);
    show_navigation(page, open_lesson, is_done, screen);
    screen.show(LessonId::LessonEnd, open_lesson.is_guided() && !is_question_only && open_lesson.is_last() && is_done);
    screen.text(LessonId::LessonEnd, ending(open_lesson, &record));
}

fn step_buttons(open_lesson: &OpenLesson, record: &Record) -> Markup {
    let words = &open_lesson.lesson.words;
    html! {
        @for (position, mark) in record.marks.iter().enumerate() {
            @let number = position + 1;
            @let standing = if mark.is_done() { words.get(Word::Done) } else { "" };
            button type="button" id={ "lesson-step-" (position) } data-do=(LessonVerb::LessonStep.on(position))
                data-mark=(mark) aria-label={ (words.get(Word::Step)) " " (number) ". " (standing) }
                aria-current=[(position == open_lesson.position).then_some("step")] { (number) }
        }
    }
}

fn show_answering(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let step = open_lesson.step();
    let words = &open_lesson.lesson.words;
    let choice = |(index, alternative): (usize, &Alternative)| {
        let verdict = match (alternative.is_right, page.quiz.has_tried(index)) {
            (true, has_tried) if has_tried || is_done || page.quiz.shows_answer() => "right",
            (false, true) => "wrong",
            _ => "open",
        };
        html! {
            button type="button" id={ "choice-" (index) } data-do=(LessonVerb::Choose.on(index)) data-verdict=(verdict)
                aria-pressed=(verdict != "open") { (alternative.text) }
        }
    };
    let alternatives = if let Some(Ask::Choice(alternatives)) = &step.ask { &alternatives[..] } else { &[] };
    screen.show(LessonId::Choices, !alternatives.is_empty());
    screen.html(LessonId::Choices, joined(alternatives.iter().enumerate().map(choice)));

    let number = if let Some(Ask::Number(number)) = &step.ask { Some(number) } else { None };
    screen.show(LessonId::AnswerField, number.is_some());
    screen.value(LessonId::Answer, page.quiz.typed());
    screen.text(LessonId::AnswerUnit, number.map_or("", |number| &number.unit));

    let buttons = [
        (LessonId::Check, Word::Check, matches!(step.ask, Some(Ask::Number(_) | Ask::Tour(_)))),
        (LessonId::ShowHint, Word::Hint, !step.hint.is_empty() && !is_done),
        (LessonId::Tell, Word::Tell, page.quiz.can_tell(page.progress)),
    ];
    screen.show(LessonId::Answering, buttons.iter().any(|(.., is_shown)| *is_shown));
    for (id, word, is_shown) in buttons {
        screen.offer(id, is_shown, LessonId::Feedback);
        screen.text(id, words.get(word));
    }
    screen.flag(LessonId::Check, "data-due", !is_done);
    screen.attribute(LessonId::ShowHint, "aria-expanded", page.quiz.shows_hint());
    screen.text(LessonId::LessonHint, if page.quiz.shows_hint() && !is_done { &step.hint } else { "" });
}

fn show_feedback(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let step = open_lesson.step();
    let word = |word| open_lesson.lesson.words.get(word);
    let praise = if step.is_scored() { Word::Right } else { Word::Done };
    let (tone, lead, rest) = match (page.quiz.feedback(), &step.ask) {
        (Feedback::Blank(blank), _) => ("plain", String::new(), word(*blank)),
        (Feedback::Judged(Judgement::Wrong(why)), _) => ("wrong", word(Word::Wrong).into(), why.as_str()),
        (Feedback::Judged(Judgement::Right), _) => ("right", word(praise).into(), step.why.as_str()),
        (Feedback::None, _) if !is_done => ("plain", String::new(), ""),
        (Feedback::Told | Feedback::None, Some(Ask::Number(number))) => (
            "plain",
            format!("{} {} {}", word(Word::Told), number.answer, number.unit).trim().to_owned() + ".",
            step.why.as_str(),
        ),
        (Feedback::Told, Some(Ask::Tour(_))) => {
            let told = |tour: &Tour| format!("{} {}.", word(Word::Told), text::tour(tour, ", "));
            ("plain", page.quiz.told_tour().map(told).unwrap_or_default(), step.why.as_str())
        }
        (Feedback::Told | Feedback::None, _) => ("plain", String::new(), step.why.as_str()),
    };

    screen.attribute(LessonId::Feedback, "data-tone", tone);
    screen.html(LessonId::Feedback, html! { @if !lead.is_empty() { b { (lead) } " " } (rest) });
}

fn show_navigation(page: &OpenStep, open_lesson: &OpenLesson, is_done: bool, screen: &mut Screen) {
    let words = &open_lesson.lesson.words;
    let onward = match page.lessons.following() {
        _ if !open_lesson.is_last() => Word::Next,
        Some(_) => Word::NextLesson,
        None => Word::Finish,
    };
    screen.text(LessonId::LessonBack, words.get(Word::Back));
    screen.enable(LessonId::LessonBack, open_lesson.position > 0);
    screen.text(LessonId::LessonNext, words.get(onward));
    // A frame or a figure is about its one lesson.
    screen.enable(LessonId::LessonNext, !open_lesson.is_last() || page.stage.look().has_control(Control::Tools));
    screen.flag(LessonId::LessonNext, "data-due", is_done);
}

fn ending(open_lesson: &OpenLesson, record: &Record) -> String {
    let words = &open_lesson.lesson.words;
    let open = record.marks.iter().enumerate().filter(|(_, mark)| !mark.is_done());
    let open: Vec<String> = open.map(|(position, _)| (position + 1).to_string()).collect();
    match record.tally(&open_lesson.lesson) {
        _ if !open.is_empty() => format!("{} {}", words.get(Word::StillOpen), open.join(", ")),
        Tally { asked: 0, .. } => words.get(Word::Done).into(),
        Tally { asked, right } => format!("{} {right} / {asked}", words.get(Word::FirstTry)),
    }
}
