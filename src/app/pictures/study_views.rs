//! What goes into a study's charts.

use crate::app::run::studies::Studies;
use crate::formats::examples::shown_name;
use crate::views::scene::Scene;
use crate::views::study::StudyView;
use crate::words::{phrase, speak_of};

fn study_view<'a>(studies: &'a Studies) -> Option<StudyView<'a>> {
    let report = studies.report()?;
    let instance = report.instances.get(studies.charted())?;
    Some(StudyView { report, instance, name: shown_name(&instance.name), indicator: studies.indicator() })
}

/// The study may be of another problem than the instance on the page.
fn draw<'a>(view: &StudyView<'a>, scene: &mut Scene, chart: fn(&StudyView<'a>, &mut Scene)) {
    let _speaking = speak_of(view.report.problem.into());
    chart(view, scene);
}

pub(super) fn draw_overview(studies: &Studies, scene: &mut Scene) {
    match study_view(studies) {
        Some(view) => draw(&view, scene, StudyView::draw_overview),
        None => scene.placeholder(phrase!("chart-study-no-results")),
    }
}

pub(super) fn draw_study<'a>(studies: &'a Studies, scene: &mut Scene, chart: fn(&StudyView<'a>, &mut Scene)) {
    match study_view(studies).filter(|view| view.instance.scores.iter().any(|scores| scores.runs() > 0)) {
        Some(view) => draw(&view, scene, chart),
        None => scene.placeholder(phrase!("chart-study-no-run")),
    }
}
