//! The row of controls, and the status line under it.

use super::controls::{CURRENT_INSTANCE, MORE_INSTANCES};
use super::showing::Showing;
use crate::app::document::current::Source;
use crate::app::document::storage::store::Standing;
use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::{Property, Screen};
use crate::app::run::lane::Lane;
use crate::app::run::plan::slider_position;
use crate::app::run::scores::true_points_found;
use crate::app::run::session::Phase;
use crate::app::run::truth::is_knowable;
use crate::formats::examples::{example_names, example_title};
use crate::run::Algorithm;
use crate::run::algorithms::{Coverage, Family};
use crate::text::{amount, brief, capitalised, counted, percent, roughly, short};
use crate::tsptw::Instance;
use strum::VariantArray;

const SLIDER_DECIMALS: usize = 3;
const LONGEST_NAME: usize = 60;
/// Brute force says how long it has left once it has run this many seconds.
const SECONDS_TO_JUDGE: f64 = 1.0;

pub(crate) fn show(page: &Showing, screen: &mut Screen) {
    show_instances(page, screen);
    screen.html(Id::Algorithm, algorithm_menu(page.document.instance()));
    screen.value(Id::Algorithm, page.plan.settings.algorithm.name());

    // The focus moves on before its button is switched off.
    let (on, off) = if page.fronts.session.is_moving() { (Id::Pause, Id::Run) } else { (Id::Run, Id::Pause) };
    screen.enable(on, true);
    screen.set(off, Property::PassFocus(on));
    screen.enable(off, false);

    let pace = page.plan.pace;
    screen.value(Id::Pace, short(slider_position(pace), 1));
    screen.attribute(Id::Pace, "aria-valuetext", format!("a run plays over {pace} seconds"));
    screen.text(Id::PaceValue, if page.plan.full_speed { "–".into() } else { format!("{pace} s") });
    screen.press(Id::FullSpeed, page.plan.full_speed);
    show_status(page, screen);
}

fn show_instances(page: &Showing, screen: &mut Screen) {
    let version = page.document.version();
    let title = |name: &str| {
        if name.is_empty() { "Unnamed instance".into() } else { name.chars().take(LONGEST_NAME).collect::<String>() }
    };
    let days = page.storage.days();
    let current = match &version.source {
        Source::BuiltIn => version.instance.name.as_str(),
        Source::Own(key) if days.iter().any(|(listed, _)| listed == key) => key.as_str(),
        Source::Own(_) | Source::Supplied => CURRENT_INSTANCE,
    };
    let mut own = String::new();
    if current == CURRENT_INSTANCE {
        own += &html::option(current, &title(&version.instance.name));
    }
    for (key, name) in &days {
        let remark = if page.storage.standing_of(key) == Standing::NoRoom { " (not saved)" } else { "" };
        own += &html::option(key.as_str(), &(title(name) + remark));
    }
    let built_in = |name: &str| match example_title(name) {
        Some((title, Some(detail))) => html::option(name, &format!("{title}: {detail}")),
        Some((title, None)) => html::option(name, &title),
        None => html::option(name, name),
    };
    let menu = [
        html::option_group("Yours", own),
        html::option_group("Built in", example_names().map(built_in).collect()),
        html::option(MORE_INSTANCES, "Generate or paste…"),
    ];
    screen.html(Id::Instance, menu.concat());
    screen.value(Id::Instance, current);
}

fn algorithm_menu(instance: &Instance) -> String {
    let option = |algorithm: &Algorithm| {
        let descriptor = algorithm.descriptor();
        let (state, about) = match algorithm.check(instance) {
            Ok(()) => ("", descriptor.nickname.to_owned()),
            Err(_) => {
                (" disabled", format!("too slow above {} customers; use PLS", algorithm.most_customers(instance)))
            }
        };
        format!(
            r#"<option value="{0}" id="option-{0}"{state}>{2} ({1})</option>"#,
            descriptor.name,
            descriptor.label,
            capitalised(&about)
        )
    };
    let group = |&family: &Family| {
        let title = match family {
            Family::Paper => "From the paper",
            Family::Later => "Past the paper",
            Family::Enumeration => "Every tour",
            Family::Own => "Your own",
        };
        let members = Algorithm::ALL
            .iter()
            .chain(&[Algorithm::Script])
            .filter(|algorithm| algorithm.descriptor().family == family);
        html::option_group(title, members.map(option).collect())
    };
    Family::VARIANTS.iter().map(group).collect()
}

pub(crate) fn status(page: &Showing) -> Vec<String> {
    let true_points = page.fronts.truth.exact().len();
    match (page.fronts.session.lanes().first(), page.fronts.lead()) {
        (Some(lane), _) => run_status(page, lane),
        (None, Some(answer)) => vec!["Solved again as you edit".into(), counted(answer.tours().len(), "tour")],
        _ if true_points > 0 => vec!["Ready".into(), format!("the true front has {}", counted(true_points, "point"))],
        _ if page.fronts.truth.has_no_tour() => vec!["Ready".into()],
        _ if is_knowable(page.document.instance()) && !page.fronts.truth.has_failed() => {
            vec!["Ready".into(), "working out the true front".into()]
        }
        _ => vec!["Ready".into()],
    }
}

fn show_status(page: &Showing, screen: &mut Screen) {
    let session = page.fronts.session;
    let parts = status(page);
    screen.value(Id::Progress, short(session.position(), SLIDER_DECIMALS));
    screen.attribute(Id::Progress, "aria-valuetext", percent(session.position()));
    screen.enable(Id::Back, session.can_go_back());
    screen.text(Id::Status, parts.join(" · "));
    // A screen reader hears how a run stands when it rests, not sixty times a second.
    if !session.is_moving() {
        let mut words = parts.join(", ");
        if let Some(profile) = page.choice.shown().filter(|_| page.choice.preview().is_none()) {
            let [effort, lateness] = profile.objectives.map(amount);
            words += &format!(". Chosen tour: {effort} driving and waiting, {lateness} late.");
        }
        screen.text(Id::RestingStatus, words);
    }
}

fn run_status(page: &Showing, lane: &Lane) -> Vec<String> {
    let progress = page.fronts.session.progress();
    let state = match page.fronts.session.phase() {
        Phase::Idle | Phase::Failed => "Stopped".into(),
        Phase::Finished => "Done".into(),
        Phase::Paused => "Paused".into(),
        _ if progress >= 1.0 => "Working out true values".into(),
        _ if lane.settings().algorithm.descriptor().coverage == Coverage::EveryTour
            && lane.seconds() > SECONDS_TO_JUDGE =>
        {
            format!("About {} left", roughly(lane.seconds() * (1.0 - progress) / progress))
        }
        // There is no slider to show it.
        _ if !page.stage.look().has_transport() => format!("Running: {}", percent(progress)),
        _ => "Running".into(),
    };
    let session = page.fronts.session;
    let state = if session.earlier_settings().is_some() { format!("{state}, with earlier settings") } else { state };
    let tours = counted(lane.tours().len(), "tour");
    // All that follows is about one lane.
    let needs_name = session.lanes().len() > 1 || session.earlier_settings().is_some();
    let mut parts = vec![state, if needs_name { format!("{}: {tours}", lane.label()) } else { tours }];
    let true_points = page.fronts.truth.exact().len();
    match page.scores.of(lane.front()) {
        Some(score) if true_points > 0 => {
            let found = true_points_found(score, true_points);
            parts.push(format!("{found} of {true_points} true points found ({})", percent(score)));
        }
        Some(score) => parts.push(format!("{} of a quick PLS front", percent(score))),
        None => {}
    }
    let plural = if lane.evaluations() == 1 { "" } else { "s" };
    parts.push(format!("{}\u{a0}evaluation{plural}", brief(lane.evaluations() as f64)));
    parts
}
