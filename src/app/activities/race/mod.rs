//! A race: its caption, and the panel in which its lanes are set up.

pub(crate) mod paddock;

use crate::app::page::html;
use crate::app::page::id::Id;
use crate::app::page::screen::Screen;
use crate::app::run::assignment::Assignment;
use crate::app::run::lane::Lane;
use crate::app::run::session::Phase;
use crate::app::run::truth::is_knowable;
use crate::app::shell::panels::parameter_field;
use crate::app::shell::showing::Showing;
use crate::run::{Algorithm, Budget, Settings};
use crate::text::percent;

pub(crate) fn caption(page: &Showing) -> String {
    let session = page.fronts.session;
    let is_knowable = is_knowable(page.document.instance());
    let score = |lane: &Lane| Some((lane.label(), page.scores.of(lane.front())?));
    let standings: Option<Vec<(String, f64)>> = session.lanes().iter().map(score).collect();
    let Some(mut standings) = standings.filter(|all| session.phase() == Phase::Finished && !all.is_empty()) else {
        let goal = if is_knowable {
            "finds the most of the best possible tours"
        } else {
            "does best against a quick PLS search"
        };
        let prompt = if session.lanes().is_empty() { " Press Run." } else { "" };
        let lead = session.lanes().first().map_or(&page.plan.settings, Lane::settings);
        let means = if matches!(lead.budget, Budget::Seconds(_)) { "time" } else { "number of evaluations" };
        return format!("Each method gets the same day and the same {means}. Which {goal}?{prompt}");
    };
    standings.sort_by(|(_, a), (_, b)| b.total_cmp(a));
    let best = standings[0].1;
    let (winners, others) = standings.split_at(standings.partition_point(|(_, score)| *score == best));
    let names: Vec<&str> = winners.iter().map(|(name, _)| name.as_str()).collect();
    let verb = match (winners.len(), others.len()) {
        (1, 0) => "ends with",
        (1, _) => "wins with",
        _ => "tie at",
    };
    let measure = if is_knowable { "of the best possible tours" } else { "of a quick PLS search's area" };
    let rest: Vec<String> = others.iter().map(|(name, score)| format!("{name} ({})", percent(*score))).collect();
    let rest = if rest.is_empty() { String::new() } else { format!(", ahead of {}", rest.join(" and ")) };
    format!("{} {verb} {} {measure}{rest}. {}", names.join(" and "), percent(best), caution(page))
}

/// Why the end of one race is not the last word.
fn caution(page: &Showing) -> String {
    let lanes = page.fronts.session.lanes();
    let is_racing = |algorithm: Algorithm| lanes.iter().any(|lane| lane.settings().algorithm == algorithm);
    let has_script = lanes.iter().any(|lane| lane.settings().algorithm.runs_script());
    let rivals = page.hand_in.assigned().filter(|_| has_script).map_or(&[][..], Assignment::rivals);
    let absent: Vec<&str> = rivals.iter().filter(|&&rival| !is_racing(rival)).map(|rival| rival.label()).collect();
    if absent.is_empty() {
        "Another seed may end otherwise.".into()
    } else {
        format!("Hand in also meets {}.", absent.join(" and "))
    }
}

pub(crate) fn show_panel(page: &Showing, screen: &mut Screen) {
    let session = page.fronts.session;
    screen.html(Id::Rivals, page.plan.rivals.iter().enumerate().map(rival_entry).collect::<String>());
    for (index, rival) in page.plan.rivals.iter().enumerate() {
        for (parameter, value) in rival.values() {
            screen.value(Id::RivalParameter(index, parameter.name), value);
        }
    }
    screen.enable(Id::AddRival, page.plan.has_room_for_rival());
    screen.enable(Id::CopyRival, page.plan.has_room_for_rival());
    screen.enable(Id::Pin, page.fronts.outcome().is_some());
    screen.enable(Id::Unpin, session.pinned().is_some());

    let measure = if is_knowable(page.document.instance()) { "True front found" } else { "Against quick PLS" };
    let score = |front| page.scores.of(front).map(percent).unwrap_or_default();
    let mut rows = vec![["Algorithm", "Tours", measure].map(String::from).to_vec()];
    for lane in session.lanes() {
        rows.push(vec![lane.label(), lane.tours().len().to_string(), score(lane.front())]);
    }
    if let Some(pinned) = session.pinned() {
        rows.push(vec![format!("Pinned: {}", pinned.label), pinned.front.len().to_string(), score(&pinned.front)]);
    }
    screen.show(Id::Standings, rows.len() > 1);
    screen.html(Id::Standings, html::table(&rows));
}

fn rival_entry((index, rival): (usize, &Settings)) -> String {
    let descriptor = rival.algorithm.descriptor();
    let name = descriptor.label;
    let fields = descriptor.parameters.iter().map(|parameter| {
        parameter_field(
            parameter,
            Id::RivalParameter(index, parameter.name),
            &format!("rival {index} {}", parameter.name),
        )
    });
    format!(
        r#"<li><details><summary>{name}: {}</summary><p>{}</p>{}</details>
        <button type="button" class="close" data-do="remove-rival {index}" data-once aria-label="Remove {name}">×</button></li>"#,
        descriptor.nickname,
        descriptor.about,
        fields.collect::<String>()
    )
}
