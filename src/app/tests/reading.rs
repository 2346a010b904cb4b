//! Opening files on the page, and the cells of the day's table.

use super::browser::Browser;
use crate::app::embed::day_plan;
use crate::app::page::id::Id;
use crate::tsptw::Service;
use crate::tsptw::instance::Travel;

const LIST: &str = "name,lat,lon,open,close\nDepot,52.2,0.12,8:00,\nBakery,52.25,0.15,9:00,11:00\nSchool,52.21,0.1,,\nMill,52.23,0.13,,";

#[test]
fn a_table_with_unknown_titles_is_read_one_role_at_a_time() {
    let mut browser = Browser::at("");
    let before = browser.instance();
    browser.drop_file("tour.csv", "W<i>er,Ost,Nord,Dauer\nLager,0,0,\n<b>,3,4,600");
    assert!(browser.is_shown(Id::Reading) && browser.is_shown(Id::ReadingFault));
    assert!(browser.text(Id::ReadingFault).ends_with("choose their roles."));
    browser.set("column-role 1", "x");
    assert_eq!((browser.value(Id::ColumnRole(1)), browser.instance()), ("x", before));
    browser.set("column-role 2", "y");
    browser.set("column-role 0", "name");
    browser.set("column-role 3", "service");
    browser.set("column-unit 3", "seconds");
    assert!(!browser.is_shown(Id::ReadingFault));
    assert!(browser.text(Id::ReadingRows).contains("&lt;b&gt;</th><td>–</td><td>–</td><td>10</td><td>5</td><td>3, 4"));
    assert!(!browser.text(Id::ReadingColumns).contains("<i>"));
    assert_eq!(browser.instance().places()[1].service().mean(), 10.0);

    // A role belongs to one column.
    browser.set("column-role 2", "x");
    assert_eq!(browser.value(Id::ColumnRole(1)), "ignore");
    assert!(browser.is_shown(Id::ReadingFault));
}

#[test]
fn the_preview_shows_what_was_guessed_and_choices_end_with_their_file() {
    let mut browser = Browser::at("");
    let table = "x,y,Earliest (h),colour\n0,0,8,\n3,4,9.5,red";
    browser.drop_file("a.csv", table);
    let shown = [Id::ColumnRole(2), Id::ColumnUnit(2), Id::ColumnRole(3)].map(|id| browser.value(id));
    assert_eq!(shown, ["open", "hours", "ignore"]);
    assert!(browser.text(Id::ReadingRows).contains("9:30"));
    browser.set("column-role 2", "close");
    browser.drop_file("b.csv", table);
    assert_eq!(browser.value(Id::ColumnRole(2)), "open");
    browser.drop_file("c.txt", "0 1\n1 0");
    assert!(!browser.is_shown(Id::Reading));
}

fn paste(browser: &mut Browser, text: &str) {
    browser.set("form pasted", text);
    browser.click("read-pasted");
}

#[test]
fn options_end_with_their_file() {
    let mut browser = Browser::at("");
    paste(&mut browser, LIST);
    let saved = browser.instance().to_json();
    browser.set("import-option import-speed", "15 mph");
    browser.set("import-option import-keep", "1");
    assert_eq!(browser.instance().customers(), 1);
    browser.drop_file("saved.json", &saved);
    assert_eq!(browser.instance().travel, Travel::Geographic { speed: 40.0 });
    assert_eq!(browser.instance().customers(), 3);
    browser.set("import-option import-uncertainty", "0.3");
    assert_eq!(browser.instance().customers(), 3);
}

#[test]
fn a_list_without_a_header_gets_the_preview_and_a_refusal_has_none() {
    let mut browser = Browser::at("");
    paste(&mut browser, "Lager,0,0\nA,3,4\nB,1,1");
    assert!(browser.is_shown(Id::Reading));
    browser.set("column-role 1", "x");
    browser.set("column-role 2", "y");
    assert!(browser.is_shown(Id::Reading) && !browser.is_shown(Id::ReadingFault));
    assert_eq!(browser.instance().customers(), 2);
    browser.drop_file("notes.txt", "nothing of use");
    assert!(browser.text(Id::NoticeText).contains("was not opened"));
    assert!(!browser.is_shown(Id::Reading));
    assert!(!browser.is_shown(Id::Account));
}

#[test]
fn saved_days_have_names_that_tell_them_apart() {
    let mut browser = Browser::at("");
    for list in [LIST, LIST, &LIST.replace("9:00", "9:30"), &LIST.replace("Bakery", "Forge")] {
        paste(&mut browser, list);
        browser.settle();
    }
    let names: Vec<String> = browser.showing().storage.instances().into_iter().map(|(_, name)| name).collect();
    assert_eq!(names, ["Forge and 2 more", "Bakery and 2 more (2)", "Bakery and 2 more"]);
}

#[test]
fn a_button_swaps_swapped_coordinates() {
    let mut browser = Browser::at("");
    paste(&mut browser, LIST);
    let right = browser.instance();
    paste(&mut browser, &LIST.replace("52.21,0.1", "0.1,52.21"));
    assert!(browser.is_shown(Id::Doubts) && browser.text(Id::Remedies).contains("Swap them"));
    browser.click("remedy 0");
    assert_eq!(browser.instance(), right);
    assert!(!browser.is_shown(Id::Doubts));

    browser.drop_file("sydney.csv", "name,lat,lon\nDepot,151.2,-33.87\nA,151.21,-33.88");
    assert!(browser.is_shown(Id::NoticeRemedies));
    browser.click("remedy 0");
    assert_eq!(browser.instance().places()[0].position, Some([151.2, -33.87]));
}

#[test]
fn an_option_drops_no_edits_without_asking() {
    let mut browser = Browser::at("");
    paste(&mut browser, LIST);
    browser.set("cell name 1", "Baker's");
    let edited = browser.instance();
    browser.set("import-option import-keep", "1");
    assert!(browser.is_shown(Id::EditsQuestion));
    browser.click("keep-edits");
    assert!(!browser.is_shown(Id::EditsQuestion));
    assert_eq!(browser.instance(), edited);

    browser.set("import-option import-speed", "20");
    browser.click("read-without-edits");
    assert_eq!((browser.instance().customers(), browser.instance().travel), (3, Travel::Geographic { speed: 20.0 }));
    browser.click("undo");
    assert_eq!(browser.instance(), edited);
}

#[test]
fn the_days_table_takes_what_import_takes() {
    let mut browser = Browser::at("");
    paste(&mut browser, LIST);
    let mut typed = |cell: &str, text: &str| {
        browser.set(&format!("cell {cell} 2"), text);
        browser.instance().places()[2].clone()
    };
    assert_eq!(typed("numbers", "20-40").service, Service::Uniform { min: 20.0, max: 40.0 });
    assert_eq!(typed("numbers", "1h 10m").service, Service::Fixed(70.0));
    assert_eq!(typed("numbers", "45 min").service, Service::Fixed(45.0));
    assert_eq!(typed("numbers", "1:30").service, Service::Fixed(90.0));
    assert_eq!(typed("close", "noon").close, Some(720.0));
    assert_eq!(typed("close", "any").close, None);
    let place = typed("open", "1:00-3:00 PM");
    assert_eq!((place.open, place.close), (Some(780.0), Some(900.0)));
    assert_eq!(typed("y", "52°30'N").position, Some([0.1, 52.5]));
}

#[test]
fn the_plan_has_what_a_driver_needs() {
    let mut browser = Browser::at("");
    paste(&mut browser, "name,x,y,service,address,notes\nDepot,0,0,,,\nA,3,4,45,4 Mill Lane,<b>Ring twice");
    let plan =
        day_plan::markup(browser.showing().document.of_tours().unwrap(), &browser.instance().evaluate(&[1]).unwrap())
            .into_string();
    assert!(plan.contains("<td>45</td><td>4 Mill Lane</td><td>&lt;b&gt;Ring twice</td>"), "{plan}");
}
