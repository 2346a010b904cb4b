//! Everything on screen belongs to the current instance, script and run.

use crate::AnyInstance;
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::view::View;
use crate::app::run::session::Phase;
use crate::app::tests::browser::Browser;
use crate::portfolio::{Portfolio, exact::TrueValues};
use crate::tsptw::{Instance, Point};

pub fn check(browser: &Browser) -> Result<(), String> {
    check_values(browser)?;
    check_script(browser)?;
    check_caption(browser)
}

fn check_tour(instance: &Instance, what: &str, tour: &[u16], shown: Point) -> Result<(), String> {
    let truly = instance.evaluate(tour).map_err(|error| format!("{what} is no tour of this day: {error}"))?.objectives;
    let margin = |goal: usize| 10.0 * instance.tolerance() + 1e-6 * truly[goal].abs();
    if (0..2).all(|goal| (shown[goal] - truly[goal]).abs() <= margin(goal)) {
        Ok(())
    } else {
        Err(format!("{what} is shown at {shown:?}, but costs {truly:?}"))
    }
}

fn check_values(browser: &Browser) -> Result<(), String> {
    let page = browser.showing();
    let instance = match page.document.instance() {
        AnyInstance::Tours(instance) => instance,
        AnyInstance::Portfolio(portfolio) => return check_portfolios(portfolio, browser),
    };
    // A run that is not over may show its solver's estimates, and says so.
    let is_scored = matches!(page.fronts.session.phase(), Phase::Idle | Phase::Finished);
    let fronts = [
        ("the front", if is_scored { page.fronts.found() } else { &[] }),
        ("the true front", page.fronts.truth.shown()),
        ("a try", page.choice.attempts()),
    ];
    for (what, tours) in fronts {
        for found in [tours.first(), tours.last()].into_iter().flatten() {
            check_tour(instance, what, &found.solution, found.point())?;
        }
    }
    let profiles =
        [("the chosen tour", page.choice.shown()), ("tour B", page.choice.kept()), ("yours", page.choice.own())];
    for (what, profile) in profiles {
        profile.map_or(Ok(()), |profile| check_tour(instance, what, &profile.tour, profile.objectives))?;
    }
    Ok(())
}

fn check_portfolios(portfolio: &Portfolio, browser: &Browser) -> Result<(), String> {
    let page = browser.showing();
    let is_scored = matches!(page.fronts.session.phase(), Phase::Idle | Phase::Finished);
    let found = if is_scored { page.fronts.found() } else { &[] };
    for found in [found.first(), page.fronts.truth.shown().last()].into_iter().flatten() {
        portfolio.check_selection(&found.solution).map_err(|error| error.to_string())?;
        let truly = TrueValues::new(portfolio).costs(&found.solution);
        if truly.iter().zip(found.costs.iter()).any(|(a, b)| (a - b).abs() > 10.0 * portfolio.tolerance() + 1e-9) {
            return Err(format!("{:?} is shown at {:?}, but costs {truly:?}", found.solution, found.costs));
        }
    }
    Ok(())
}

fn check_script(browser: &Browser) -> Result<(), String> {
    let page = browser.showing();
    match page.fronts.session.script() {
        Some(script) if script != page.scripts.source() => Err("the run is of another script than the editor's".into()),
        _ => Ok(()),
    }
}

/// A caption that gives the costs of the user's tour needs that tour on the map.
fn check_caption(browser: &Browser) -> Result<(), String> {
    let page = browser.showing();
    let is_described = page.stage.activity() == Activity::Try && browser.text(Id::Caption).contains("our tour has");
    let on_map = page.choice.shown().map(|profile| profile.tour.as_slice());
    if is_described && page.choice.preview().is_none() && on_map != Some(page.choice.own_tour()) {
        return Err(format!(
            "the caption is about a tour that is not in {:?}",
            browser.picture(View::Map).scene.summary
        ));
    }
    Ok(())
}
