//! The lesson that is open: its step's text, the question, and what the page says to an answer.

use super::quiz::Feedback;
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::Reading;
use crate::app::embed::lesson::ask::{Alternative, Ask, Judgement};
use crate::app::embed::lesson::words::Word;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::look::Control;
use crate::app::page::screen::{Property, Screen};
use crate::app::run::session::Phase;
use crate::app::shell::showing::Showing;
use crate::text::{self, markup};
use crate::tsptw::Tour;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let open = page.lessons.open();
    let is_question_only = page.stage.look().controls.is_some_and(|all| all.contains(Control::Question));
    let has_table = open.is_some_and(|reading| !reading.step().table.is_empty());
    screen.flag(Id::Root, "data-guided", page.lessons.guided().is_some());
    // On its way to the step's moment, the picture is not yet what the text describes.
    screen.flag(
        Id::Views,
        "data-unsettled",
        page.lessons.guided().is_some() && page.fronts.session.phase() == Phase::Stepping,
    );
    screen.show(Id::Lesson, open.is_some() && !is_question_only);
    screen.show(Id::LessonTable, has_table);
    screen.show(Id::Views, !has_table);
    screen.show(Id::Quiz, open.is_some_and(|reading| reading.is_guided() || !reading.step().question.is_empty()));
    let Some(reading) = open else { return };
    let lesson = &reading.lesson;
    let record = page.progress.of(lesson);
    for id in [Id::Lesson, Id::Quiz, Id::LessonTable] {
        screen.optional_attribute(id, "lang", lesson.language.as_ref());
    }
    screen.text(Id::LessonTitle, &lesson.title);
    screen.text(Id::LessonText, &reading.step().text);
    screen.text(Id::LessonQuestion, &reading.step().question);
    screen.html(Id::LessonRows, html::table(&reading.step().table));
    screen.show(Id::CloseLesson, !reading.is_guided() || page.stage.look().has_control(Control::Tools));
    screen.show(Id::LessonSteps, reading.is_guided());
    screen.html(Id::LessonSteps, step_buttons(reading, &record));

    let is_done = record.marks[reading.position].is_done();
    show_answering(page, reading, is_done, screen);
    show_feedback(page, reading, is_done, screen);
    screen.show(Id::LessonNav, reading.is_guided() && !is_question_only);
    show_navigation(page, reading, is_done, screen);
    screen.show(Id::LessonEnd, reading.is_guided() && !is_question_only && reading.is_last() && is_done);
    screen.text(Id::LessonEnd, ending(reading, &record));
}

fn step_buttons(reading: &Reading, record: &Record) -> String {
    let word = |word| markup(reading.lesson.words.get(word));
    let button = |position: usize| {
        let mark = record.marks[position];
        let number = position + 1;
        let current = if position == reading.position { r#" aria-current="step""# } else { "" };
        let standing = if mark.is_done() { word(Word::Done) } else { String::new() };
        format!(
            r#"<button type="button" id="lesson-step-{position}" data-do="lesson-step {position}" data-mark="{mark}" aria-label="{} {number}. {standing}"{current}>{number}</button>"#,
            word(Word::Step)
        )
    };
    (0..record.marks.len()).map(button).collect()
}

fn show_answering(page: &Showing, reading: &Reading, is_done: bool, screen: &mut Screen) {
    let step = reading.step();
    let words = &reading.lesson.words;
    let choice = |(index, alternative): (usize, &Alternative)| {
        let verdict = match (alternative.is_right, page.quiz.has_tried(index)) {
            (true, has_tried) if has_tried || is_done || page.quiz.shows_answer() => "right",
            (false, true) => "wrong",
            _ => "open",
        };
        format!(
            r#"<button type="button" id="choice-{index}" data-do="choose {index}" data-verdict="{verdict}" aria-pressed="{}">{}</button>"#,
            verdict != "open",
            markup(&alternative.text)
        )
    };
    let alternatives = if let Some(Ask::Choice(alternatives)) = &step.ask { &alternatives[..] } else { &[] };
    screen.show(Id::Choices, !alternatives.is_empty());
    screen.html(Id::Choices, alternatives.iter().enumerate().map(choice).collect::<String>());

    let number = if let Some(Ask::Number(number)) = &step.ask { Some(number) } else { None };
    screen.show(Id::AnswerField, number.is_some());
    screen.value(Id::Answer, page.quiz.typed());
    screen.text(Id::AnswerUnit, number.map_or("", |number| &number.unit));

    let buttons = [
        (Id::Check, Word::Check, matches!(step.ask, Some(Ask::Number(_) | Ask::Tour(_)))),
        (Id::ShowHint, Word::Hint, !step.hint.is_empty() && !is_done),
        (Id::Tell, Word::Tell, page.quiz.can_tell(page.progress)),
    ];
    screen.show(Id::Answering, buttons.iter().any(|(.., is_shown)| *is_shown));
    for (id, word, is_shown) in buttons {
        if !is_shown {
            screen.set(id, Property::PassFocus(Id::Feedback));
        }
        screen.show(id, is_shown);
        screen.text(id, words.get(word));
    }
    screen.flag(Id::Check, "data-due", !is_done);
    screen.attribute(Id::ShowHint, "aria-expanded", page.quiz.shows_hint());
    screen.text(Id::LessonHint, if page.quiz.shows_hint() && !is_done { &step.hint } else { "" });
}

fn show_feedback(page: &Showing, reading: &Reading, is_done: bool, screen: &mut Screen) {
    let step = reading.step();
    let word = |word| reading.lesson.words.get(word);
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
    let lead = if lead.is_empty() { lead } else { format!("<b>{}</b> ", markup(&lead)) };
    screen.attribute(Id::Feedback, "data-tone", tone);
    screen.html(Id::Feedback, lead + &markup(rest));
}

fn show_navigation(page: &Showing, reading: &Reading, is_done: bool, screen: &mut Screen) {
    let words = &reading.lesson.words;
    let onward = match page.lessons.following() {
        _ if !reading.is_last() => Word::Next,
        Some(_) => Word::NextLesson,
        None => Word::Finish,
    };
    screen.text(Id::LessonBack, words.get(Word::Back));
    screen.enable(Id::LessonBack, reading.position > 0);
    screen.text(Id::LessonNext, words.get(onward));
    // A frame or a figure is about its one lesson.
    screen.enable(Id::LessonNext, !reading.is_last() || page.stage.look().has_control(Control::Tools));
    screen.flag(Id::LessonNext, "data-due", is_done);
}

fn ending(reading: &Reading, record: &Record) -> String {
    let words = &reading.lesson.words;
    let open = record.marks.iter().enumerate().filter(|(_, mark)| !mark.is_done());
    let open: Vec<String> = open.map(|(position, _)| (position + 1).to_string()).collect();
    match record.tally(&reading.lesson) {
        _ if !open.is_empty() => format!("{} {}", words.get(Word::StillOpen), open.join(", ")),
        Tally { asked: 0, .. } => words.get(Word::Done).into(),
        Tally { asked, right } => format!("{} {right} / {asked}", words.get(Word::FirstTry)),
    }
}
