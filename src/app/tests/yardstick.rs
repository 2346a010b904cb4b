//! Honest scores and axes at every size.

use super::browser::Browser;
use super::pictures::finished;
use crate::app::page::id::Id;
use crate::run::Algorithm;
use crate::views::chart::holds;

#[test]
fn without_a_true_front_a_poor_run_is_called_poor() {
    let mut browser = Browser::at("#evaluations=100000&pace=0");
    browser.set("form generate-customers", "40");
    browser.click("generate");
    browser.set("algorithm", "sp-aco");
    browser.click("run");
    browser.wait_for(Id::WarningText, "SP-ACO is far behind");
    let status = browser.text(Id::Status).to_owned();
    let (before, _) = status.split_once("% of a quick PLS front").expect(&status);
    let share: u32 = before.rsplit(' ').next().unwrap().parse().expect(&status);
    assert!(share < 50, "{status}");
    browser.click("mend");
    assert!(browser.showing().next_run.settings.algorithm == Algorithm::Pls && !browser.is_shown(Id::Warning));
}

#[test]
fn an_outlier_neither_flattens_the_front_nor_drags_the_knee_and_zooming_out_finds_it() {
    let mut browser = finished("instance=boiler-service&algorithm=exact");
    let tours = browser.showing().fronts.found().to_vec();
    let in_view = |browser: &Browser| {
        tours.iter().filter(|found| holds(browser.showing().axes.front().unwrap(), found.point())).count()
    };
    assert!(tours[0].costs[1] > 300.0 && in_view(&browser) == tours.len() - 1);
    assert!(browser.showing().choice.shown().unwrap().objectives[1] < 10.0);
    for _ in 0..7 {
        browser.click("zoom-out");
    }
    assert_eq!(in_view(&browser), tours.len());
    browser.click("zoom-fit");
    browser.click("zoom-in");
    assert!(in_view(&browser) < tours.len() - 1);
}
