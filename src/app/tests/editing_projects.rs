//! Opening a table of projects, and changing a portfolio.

use super::browser::Browser;
use crate::app::activities::edit_projects::ids::{Cell, Column, ProjectsId};
use crate::app::document::goal_edits::GoalField;
use crate::app::document::goal_form::{GoalId, Site};
use crate::app::page::id::Id;
use crate::distribution::Distribution;
use crate::formats::compact;
use crate::portfolio::{Goal, Measure, Portfolio};

const SAVING: f64 = 1.0;
const TABLE: &str =
    "Project,Cost,profit (low),profit (high),hours\nShop,100,50,250,30\nVan,60,40,80,10\nApp,40,0,90,25\n";

fn portfolio(browser: &Browser) -> Portfolio {
    browser.showing().document.instance().as_portfolio().unwrap().clone()
}

fn saved(browser: &Browser) -> Vec<Portfolio> {
    let entries = browser.store.iter().filter(|(key, _)| key.starts_with("paretour.day."));
    entries.map(|(_, text)| compact::read_any(text).unwrap().as_portfolio().unwrap().clone()).collect()
}

fn previewing(link: &str) -> Browser {
    let mut browser = Browser::at(link);
    browser.drop_file("ideas.csv", TABLE);
    browser.draw();
    browser
}

fn editing(link: &str) -> Browser {
    let mut browser = previewing(link);
    browser.click("go day");
    browser.click("open-panel edit");
    browser
}

/// A cell about the profit, which is the second outcome by the alphabet.
fn of_profit(column: Column, project: usize) -> ProjectsId {
    ProjectsId::Cell(Cell { column, project, outcome: 1 })
}

fn fill_cell(browser: &mut Browser, cell: &str, text: &str) {
    browser.fill(&format!("project-{cell}"), &format!("project-cell {cell}"), text);
}

fn problem_at<'a>(browser: &'a Browser, id: &str) -> &'a str {
    browser.tab().dom.problems.get(id).map_or("", String::as_str)
}

#[test]
fn the_preview_shows_a_tables_projects_and_roles_and_no_options_for_days() {
    let browser = previewing("");
    assert!(browser.text(Id::ReadingRows).contains("Shop") && browser.text(Id::ReadingRows).contains("50…250"));
    assert_eq!([1, 2].map(|column| browser.value(Id::ColumnRole(column))), ["cost", "outcome_min"]);
    assert_eq!(browser.value(Id::ColumnUnit(2)), "profit");
    assert_eq!(browser.value(Id::ReadingBudget), "100");
    assert!(browser.is_shown(Id::ReadingAims) && !browser.is_shown(Id::OptionsForDays));
    assert!(browser.text(Id::DoubtsText).contains("no goals") && !browser.text(Id::DoubtsText).contains("--"));
}

#[test]
fn the_budget_and_the_goals_are_set_in_the_preview() {
    let mut browser = previewing("");
    browser.fill("reading-budget", "import-budget", "140,5");
    browser.set("import-goal measure 1", "excess");
    browser.fill("reading-goal-limit-1", "import-goal limit 1", "35");
    browser.click("import-goal add");
    let read = portfolio(&browser);
    assert_eq!((read.budget, read.goals.len()), (140.5, 3));
    assert_eq!(read.goals[1], Goal::new(Measure::Excess, "hours").with_limit(35.0));
    assert!(!browser.is_shown(Id::Doubts));
    browser.wait(SAVING);
    assert_eq!(saved(&browser), [read]);

    browser.fill("reading-budget", "import-budget", "-1");
    assert!(!problem_at(&browser, "reading-budget").is_empty());
    assert_eq!((browser.value(Id::ReadingBudget), portfolio(&browser).budget), ("-1", 140.5));
}

#[test]
fn a_goal_can_be_mended_after_its_column_is_left_out() {
    let mut browser = previewing("");
    browser.set("import-goal name 0", "Gain");
    browser.set("column-role 4", "ignore");
    assert!(browser.text(Id::ReadingFault).contains("no such outcome"));
    assert_eq!(browser.value(GoalId::Field(Site::Reading, GoalField::Outcome, 1)), "hours");
    browser.set("import-goal outcome 1", "cost");
    assert!(!browser.is_shown(Id::ReadingFault));
    assert_eq!(portfolio(&browser).outcome_names(), ["cost", "profit"]);
}

#[test]
fn roles_make_projects_of_a_table_in_another_language() {
    let mut browser = Browser::at("");
    browser.drop_file("hankkeet.csv", "Nimi,Hinta,Huono,Hyvä\nA,1,2,3\nB,4,5,6\n");
    browser.set("column-role 1", "cost");
    browser.set("column-role 2", "outcome_min");
    browser.set("column-role 3", "outcome_max");
    browser.set("column-unit 3", "Huono");
    assert_eq!(portfolio(&browser).projects[1].outcomes["Huono"].amount, Distribution::Uniform { min: 5.0, max: 6.0 });
}

#[test]
fn a_portfolio_is_generated_with_as_many_projects_as_are_asked_for() {
    let mut browser = Browser::at("");
    browser.click("open-panel instance");
    browser.set("form generate-kind", "portfolio");
    browser.set("form generate-projects", "60");
    assert!(browser.is_shown(Id::GeneratePortfolio) && !browser.is_shown(Id::GenerateTours));
    browser.click("generate");
    assert_eq!(portfolio(&browser).projects.len(), 60);

    browser.click("go day");
    browser.click("open-panel edit");
    browser.set("projects-page", "2");
    assert_eq!(browser.text(ProjectsId::EditProjectsRows).matches("<tr>").count(), 10);
}

#[test]
fn a_drag_of_the_budget_is_one_step_to_undo_and_the_front_follows() {
    let mut browser = editing("");
    browser.settle();
    let most_projects = |browser: &Browser| {
        let front = browser.showing().fronts.truth.exact();
        front.iter().map(|found| found.solution.len()).max()
    };
    assert_eq!(most_projects(&browser), Some(1), "the shop alone beats the van and the app");
    for step in ["60", "80", "100"] {
        browser.set("slide-budget", step);
    }
    browser.settle();
    assert_eq!((browser.value(ProjectsId::EditBudget), most_projects(&browser)), ("200", Some(3)));
    browser.click("undo");
    assert_eq!(portfolio(&browser).budget, 100.0);
}

#[test]
fn cells_follow_the_language_and_take_either_decimal_mark() {
    let mut browser = editing("#lang=de");
    browser.settle();
    fill_cell(&mut browser, "numbers-0-1", "-1.5 250,25");
    fill_cell(&mut browser, "chance-0-1", "7 %");
    assert_eq!(portfolio(&browser).projects[0].outcomes["profit"].chance, 0.07);
    assert_eq!(
        [Column::Numbers, Column::Chance].map(|column| browser.value(of_profit(column, 0))),
        ["-1,5 250,25", "7"]
    );
    browser.set("project-cell kind-1-1", "triangular");
    assert_eq!(browser.value(of_profit(Column::Numbers, 1)), "32 60 88");
}

#[test]
fn a_refused_entry_stays_in_its_field_with_its_error() {
    let mut browser = editing("");
    let before = portfolio(&browser);
    for (column, text) in
        [(Column::Numbers, "9 1"), (Column::Numbers, "1 2 3"), (Column::Numbers, "20,40"), (Column::Chance, "120")]
    {
        fill_cell(&mut browser, &format!("{column}-0-1"), text);
        assert_eq!(browser.value(of_profit(column, 0)), text);
        assert!(!problem_at(&browser, &of_profit(column, 0).to_string()).is_empty(), "{text}");
    }
    assert_eq!(portfolio(&browser), before);
}

#[test]
fn projects_outcomes_and_goals_come_and_go() {
    let mut browser = editing("");
    browser.click("add-project");
    browser.click("remove-project 0");
    browser.click("add-outcome");
    browser.set("outcome-name 1", "risk");
    for _ in 0..3 {
        browser.click("edit-goal add");
    }
    let edited = portfolio(&browser);
    assert_eq!(edited.projects.iter().map(|project| project.name.as_str()).collect::<Vec<_>>(), ["Van", "App", ""]);
    assert_eq!((edited.goals.len(), &edited.goals[2]), (4, &Goal::new(Measure::Least, "risk")));
    assert!(!browser.is_shown(GoalId::Add(Site::Edit)));

    browser.click("remove-outcome 2");
    assert_eq!(portfolio(&browser), edited);
    browser.click("edit-goal remove 2");
    browser.click("remove-outcome 2");
    browser.set("outcome-name 1", "gain");
    assert_eq!(portfolio(&browser).outcome_names(), ["gain", "hours"]);
    assert_eq!(portfolio(&browser).goals[0].of, "gain");
}

#[test]
fn two_tabs_on_one_portfolio_lose_nothing() {
    let clash = ("project-cell name-0-0", "Kiosk");
    for (edit, copies) in [(("edit-budget", "77"), 1), (("project-cell name-1-0", "Lorry"), 1), (clash, 2)] {
        let mut browser = editing("");
        browser.wait(SAVING);
        browser.open("");
        browser.holds_storage_events = true;
        for (tab, (action, text)) in [("project-cell name-0-0", "Store"), edit].into_iter().enumerate() {
            browser.front = tab;
            browser.set(action, text);
            browser.wait(SAVING);
        }
        browser.holds_storage_events = false;
        browser.wait(SAVING);
        let all = saved(&browser);
        assert_eq!((all.len(), all[0].projects[0].name.as_str()), (copies, "Store"));
        assert!(crate::AnyInstance::from(all[copies - 1].clone()).to_csv().contains(edit.1));
    }
}
