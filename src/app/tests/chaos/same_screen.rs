//! A link and a reload give the screen that the user had.

use crate::app::embed::exports::ExportMessage;
use crate::app::embed::link::LessonScope;
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::run::session::Phase;
use crate::app::tests::browser::Browser;
use crate::run::Budget;
use strum::VariantArray;

/// What a person would see, in words.
pub fn screen(browser: &Browser) -> Vec<String> {
    let page = browser.showing();
    let activity = page.stage.activity();
    let mut words = vec![activity.to_string(), page.document.text().into(), format!("{:?}", page.next_run.lanes())];
    words.extend([Id::Caption, Id::Status].map(|id| browser.text(id).to_owned()));
    words.push(format!("{:?}", (page.choice.price(), page.choice.cap(), page.stage.layer(), page.axes.zoomed())));
    if activity == Activity::Lab {
        words.push(page.scripts.source().to_string());
    }
    let visible = View::VARIANTS.iter().filter(|&&view| browser.is_shown(Id::View(view)));
    words.extend(visible.map(|&view| browser.picture(view).scene.summary));
    words
}

/// No link holds a study, a run that a clock steers or that is still going, a worker's failure, or what the pointer is over.
fn can_be_linked(browser: &Browser) -> bool {
    let page = browser.showing();
    let session = page.fronts.session;
    let is_timed = session.lanes().iter().any(|lane| matches!(lane.settings().budget, Budget::Seconds(_)));
    let is_at_rest =
        matches!(session.phase(), Phase::Idle | Phase::Paused | Phase::Finished) && !page.fronts.truth.has_failed();
    let is_pointing =
        page.choice.preview().is_some() || page.layers.runs.decision.preview().is_some() || page.pointer.is_dragging();
    let is_covered = page.stage.panel().is_some() || page.stage.is_presenting() || !page.stage.is_on_screen();
    // A saved result is run again from its seed, which tells more of the search than its file does.
    let is_from_file = session.lanes().first().is_some_and(|lane| lane.steps() == 0 && !lane.found().is_empty());
    is_at_rest && !is_timed && !is_from_file && !is_pointing && !is_covered && page.stage.activity() != Activity::Study
}

fn compare(what: &str, original: &Browser, mut copy: Browser) -> Result<(), String> {
    copy.settle();
    let (had, got) = (screen(original), screen(&copy));
    match had.iter().zip(&got).find(|(had, got)| had != got) {
        None if had.len() == got.len() => Ok(()),
        None => Err(format!("{what} has other views: {}", copy.tab().address)),
        Some((had, got)) => Err(format!("{what} gives {got:?} for {had:?}: {}", copy.tab().address)),
    }
}

/// The reload comes at once, as a hasty one would.
pub fn check(browser: &mut Browser) -> Result<(), String> {
    if !can_be_linked(browser) {
        return Ok(());
    }
    let reloaded = browser.reloaded();
    browser.send(ExportMessage::SetLessonScope(LessonScope::AsLeft));
    browser.send(ExportMessage::LinkPlays(false));
    let link = browser.link();
    let before = browser.showing().setup;
    browser.settle();
    let page = browser.showing();
    if !can_be_linked(browser) || page.setup != before {
        return Ok(());
    }
    // Someone else's script is shown first, and waits for a button.
    let has_script = page.setup.script.is_some();
    if !has_script || page.scripts.runnable().is_ok() {
        compare("a reload", browser, reloaded)?;
    }
    match link.filter(|_| !has_script) {
        Some(link) => compare("the link", browser, Browser::at(&link)),
        None => Ok(()),
    }
}
