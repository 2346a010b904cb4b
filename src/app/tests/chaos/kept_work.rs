//! No work goes without an undo.

use crate::app::embed::course::record::Mark;
use crate::app::embed::lesson::Lesson;
use crate::app::tests::browser::Browser;
use crate::tsptw::Tour;
use std::rc::Rc;

/// What the user has made, as the front tab has it.
#[derive(Debug)]
pub struct Work {
    tab: usize,
    lineage: u64,
    stored: Vec<String>,
    answers: Vec<(String, usize)>,
    tours: Vec<Tour>,
    is_in_lesson: bool,
}

impl Work {
    pub fn of(browser: &Browser) -> Self {
        let page = browser.showing();
        let answered = |lesson: &Rc<Lesson>| {
            let marks = page.progress.of(lesson).marks;
            (lesson.id.clone(), marks.iter().filter(|mark| **mark != Mark::Open).count())
        };
        let is_work = |key: &&String| !key.starts_with("paretour.lesson.");
        Self {
            tab: browser.front,
            lineage: page.document.stamp().lineage,
            stored: browser.store.keys().filter(is_work).cloned().collect(),
            answers: page.lessons.all().iter().map(answered).collect(),
            tours: page.setup.tries.iter().chain([&page.setup.tour]).filter(|tour| tour.len() > 1).cloned().collect(),
            is_in_lesson: page.lessons.open().is_some(),
        }
    }

    fn first_missing_from(&self, now: &Self) -> Option<String> {
        let entry = self.stored.iter().find(|key| !now.stored.contains(key)).cloned();
        let is_kept =
            |(id, count): &&(String, usize)| now.answers.iter().any(|(other, now)| other == id && now >= count);
        let answers = self.answers.iter().find(|answers| !is_kept(answers)).map(|(id, _)| format!("the lesson {id}"));
        // A lesson's steps bring their own tours, and closing it brings back the user's.
        let has_own_tours = !self.is_in_lesson && !now.is_in_lesson;
        let is_there = |tour: &&Tour| now.tours.iter().any(|other| other.starts_with(&tour[..tour.len() - 1]));
        let tour = self.tours.iter().find(|tour| has_own_tours && !is_there(tour)).map(|tour| format!("tour {tour:?}"));
        entry.or(answers).or(tour)
    }

    /// If any of it has gone, presses the Undo that the page offers, and checks that this brings it back.
    pub fn check_kept(&self, browser: &mut Browser) -> Result<(), String> {
        if browser.front != self.tab || self.first_missing_from(&Self::of(browser)).is_none() {
            return Ok(());
        }
        let page = browser.showing();
        let undo = match page.notices.notice().undo {
            Some(_) => "undo-notice",
            None if page.document.stamp().lineage != self.lineage => "undo",
            None => "unvisit",
        };
        browser.click(undo);
        // If it was Undo that led to another instance, the way back is Redo.
        while browser.showing().document.stamp().lineage != self.lineage && browser.showing().document.can_redo() {
            browser.click("redo");
        }
        browser.wait(1.0);
        self.first_missing_from(&Self::of(browser)).map_or(Ok(()), |what| Err(format!("{what} is lost")))
    }
}
