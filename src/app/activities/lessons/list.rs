//! The list of lessons with the student's progress, and a teacher's choice for a package.

use crate::app::document::entry::Kind;
use crate::app::embed::course::progress::Keeper;
use crate::app::embed::course::record::{Record, Tally};
use crate::app::embed::lesson::{Lesson, Origin};
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::shell::showing::Showing;
use crate::text::{counted, markup};
use std::rc::Rc;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    let lessons = page.lessons.all();
    let records: Vec<Record> = lessons.iter().map(|lesson| page.progress.of(lesson)).collect();
    let titles = titles(lessons);
    screen.html(Id::LessonList, lessons.iter().zip(&titles).zip(&records).map(entry).collect::<String>());
    let kept = match page.progress.keeper() {
        Keeper::Nobody => "Your progress lasts until this page is closed.",
        Keeper::Browser | Keeper::Article if page.storage.store().lacks_room_for(Kind::Progress) => {
            "This browser is full, so your latest progress lasts only until this page is closed."
        }
        Keeper::Browser | Keeper::Article => "Your progress is kept in this browser.",
        Keeper::CourseSystem(_) => "Your progress goes to your course system.",
    };
    let done = records.iter().filter(|record| record.is_complete()).count();
    screen.text(Id::ProgressNote, format!("{done} of {} done. {kept}", counted(lessons.len(), "lesson")));
    let can_forget = !page.progress.is_in_course_system() && records.iter().any(Record::is_begun);
    screen.show(Id::ForgetProgress, can_forget);

    screen.show(Id::ForTeachers, !page.lessons.is_course());
    screen.html(Id::Included, lessons.iter().zip(&titles).enumerate().map(tick_box).collect::<String>());
    for (index, lesson) in lessons.iter().enumerate() {
        screen.check(Id::Include(index), page.lessons.is_included(lesson));
    }
}

/// Lessons with the same title are numbered from the second on.
fn titles(lessons: &[Rc<Lesson>]) -> Vec<String> {
    let title = |(index, lesson): (usize, &Rc<Lesson>)| match lessons[..index]
        .iter()
        .filter(|earlier| earlier.title == lesson.title)
        .count()
    {
        0 => lesson.title.clone(),
        twins => format!("{} ({})", lesson.title, twins + 1),
    };
    lessons.iter().enumerate().map(title).collect()
}

fn entry(((lesson, title), record): ((&Rc<Lesson>, &String), &Record)) -> String {
    let standing = match record.tally(lesson) {
        _ if !record.is_begun() => lesson.summary.clone(),
        _ if !record.is_complete() => {
            format!("{} of {} done", record.steps_done(), counted(record.marks.len(), "step"))
        }
        Tally { asked: 0, .. } => "Done".into(),
        Tally { asked, right } => format!("Done: {right} of {asked} right at the first try"),
    };
    let id = markup(&lesson.id);
    let title = markup(title);
    let remover = match lesson.origin {
        Origin::Own => format!(
            r#"<button type="button" class="close" data-do="remove-lesson {id}" data-once aria-label="Remove {title}">×</button>"#
        ),
        Origin::Listed | Origin::Link => String::new(),
    };
    format!(
        r#"<li><button type="button" data-do="lesson {id}" data-complete="{}"><span dir="auto"><b>{title}</b> <small>{}</small></span></button>{remover}</li>"#,
        record.is_complete(),
        markup(&standing)
    )
}

fn tick_box((index, (lesson, title)): (usize, (&Rc<Lesson>, &String))) -> String {
    format!(
        r#"<label class="tick"><input type="checkbox" id="{}" data-set="include {}"> {}</label>"#,
        Id::Include(index),
        markup(&lesson.id),
        markup(title)
    )
}
