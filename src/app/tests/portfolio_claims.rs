//! Whether every number and right answer in the lessons on portfolios is what the engine gives.

use super::lesson_statements::Statements;
use super::project_file;
use crate::AnyInstance;
use crate::formats::examples::any_example;
use crate::pareto::dominates;
use crate::portfolio::years::Years;
use crate::portfolio::{Portfolio, Selection};
use crate::run::any_outcome::AnyPoint;
use crate::run::{Algorithm, Settings, solve_any};
use serde_json::Value;

const PROFIT: usize = 0;
const OVERTIME: usize = 1;
const POOR_YEAR: usize = 2;

const SECOND_SHOP: u16 = 1;
const TERRACE: u16 = 3;
const NEW_OVEN: u16 = 4;
const WEDDING_CAKES: u16 = 7;
const OFFICE_LUNCHES: u16 = 11;

struct Cafe {
    instance: AnyInstance,
    file: Value,
    /// The true front, from the most profit to the least.
    front: Vec<AnyPoint>,
}

impl Cafe {
    fn of(lesson: &Statements) -> Self {
        let instance = any_example("next-year").unwrap();
        assert!((1..=lesson.lesson.steps.len()).all(|step| lesson.link(step).version.instance == instance));
        let front = solve_any(&instance, &Settings::new(Algorithm::Exact)).unwrap().points(&instance);
        Self { instance, file: serde_json::from_str(&project_file("instances/next-year.json")).unwrap(), front }
    }

    fn portfolio(&self) -> &Portfolio {
        self.instance.as_portfolio().unwrap()
    }

    fn projects(&self) -> impl Iterator<Item = u16> {
        1..=self.portfolio().projects().len() as u16
    }

    fn values(&self, selection: &[u16]) -> [f64; 3] {
        self.portfolio().evaluate(selection).unwrap().objectives.try_into().unwrap()
    }

    fn affordable_count(&self) -> usize {
        let selection = |bits: u32| self.projects().filter(|project| (bits >> (project - 1)) & 1 == 1).collect();
        let all = (0..1 << self.projects().count()).map(selection);
        all.filter(|selection: &Selection| self.portfolio().check_selection(selection).is_ok()).count()
    }

    /// A field of the distribution of a project's profit.
    fn profit(&self, project: u16, field: &str) -> f64 {
        self.file["projects"][usize::from(project) - 1]["outcomes"]["profit"][field].as_f64().unwrap_or(1.0)
    }

    fn most_profit(&self, selection: &[u16]) -> f64 {
        selection.iter().map(|&project| self.profit(project, "max")).sum()
    }
}

fn picked(lesson: &Statements, step: usize) -> Selection {
    lesson.link(step).setup.decision.picked.unwrap()
}

fn shown_as_answer(lesson: &Statements, step: usize) -> Selection {
    lesson.lesson.steps[step - 1].ask.as_ref().unwrap().illustration().unwrap().pick.clone().unwrap()
}

#[test]
fn three_goals() {
    let lesson = Statements::of("three-goals");
    let cafe = Cafe::of(&lesson);
    lesson.says_whole(1, &[cafe.portfolio().budget(), cafe.projects().count() as f64, cafe.affordable_count() as f64]);

    let rows = [&[3, 4, 6, 8, 9][..], &[3, 4, 8, 11], &[3, 4, 7, 8], &[3, 4, 5, 9]].map(|row| cafe.values(row));
    for ([profit, overtime, chance], cells) in rows.iter().zip(&lesson.lesson.steps[1].table[1..]) {
        assert_eq!(cells[1..], [*profit, *overtime, 100.0 * chance].map(|value| format!("{value:.0}")));
    }
    let costs = rows.map(|[profit, overtime, chance]| [-profit, overtime, chance]);
    assert_eq!(costs.map(|row| costs.iter().position(|other| dominates(other, &row))), [None, None, Some(3), None]);
    lesson.has_right(2, "Portfolio C");

    let safest = picked(&lesson, 3);
    let [profit, overtime, chance] = cafe.values(&safest);
    assert!(cafe.front.iter().any(|point| point.solution == safest));
    assert!(cafe.front.iter().any(|point| point.objectives[PROFIT] > profit && point.objectives[OVERTIME] < overtime));
    assert!(chance < 0.001 && cafe.front.iter().all(|point| point.objectives[POOR_YEAR] >= chance - 1e-9));
    assert_eq!(cafe.portfolio().cost_of(&safest), cafe.portfolio().budget());
    lesson.has_right(3, "leaves out");

    let [most, second] = [0, 1].map(|place| cafe.front[place].objectives[OVERTIME]);
    assert!(cafe.front.iter().all(|point| point.objectives[OVERTIME] <= most) && second.round() == 500.0);
    assert_eq!(shown_as_answer(&lesson, 4), cafe.front[0].solution);
    lesson.accepts(4, most);
    lesson.says_whole(4, &[most]);

    let brushes = lesson.link(6).setup.decision.brushes;
    let [most_overtime, most_chance] = [OVERTIME, POOR_YEAR].map(|goal| brushes[goal].unwrap()[1]);
    let passes =
        |point: &&AnyPoint| point.objectives[OVERTIME] <= most_overtime && point.objectives[POOR_YEAR] <= most_chance;
    let left: Vec<&AnyPoint> = cafe.front.iter().filter(passes).collect();
    let profits = [left[0], left[left.len() - 1]].map(|point| point.objectives[PROFIT]);
    lesson.accepts(5, left.len() as f64);
    lesson.says_whole(5, &[most_overtime, 100.0 * most_chance, left.len() as f64, profits[0], profits[1]]);

    let count_with = |project: u16| left.iter().filter(|point| point.solution.contains(&project)).count();
    assert_eq!([SECOND_SHOP, TERRACE].map(count_with), [0, left.len()]);
    lesson.says_whole(6, &[count_with(NEW_OVEN) as f64, left.len() as f64]);
    lesson.has_right(6, &cafe.portfolio().project(TERRACE).name);
}

#[test]
fn risk() {
    let lesson = Statements::of("risk");
    let cafe = Cafe::of(&lesson);
    let success = cafe.profit(SECOND_SHOP, "chance");
    let shop = cafe.values(&[SECOND_SHOP])[PROFIT];
    assert!(cafe.projects().skip(1).all(|project| 2.0 * cafe.values(&[project])[PROFIT] < shop));
    assert!(cafe.profit(SECOND_SHOP, "min") > shop);
    lesson.accepts(1, shop);
    lesson.says_whole(1, &[100.0 * success, shop / success, shop]);

    let bold = cafe.front[0].solution.clone();
    assert!([picked(&lesson, 2), picked(&lesson, 3), picked(&lesson, 4)].iter().all(|picked| *picked == bold));
    let [best_mean, _, bold_risk] = cafe.values(&bold);
    let limit = cafe.file["goals"][POOR_YEAR]["limit"].as_f64().unwrap();
    lesson.says_whole(2, &[best_mean, limit, cafe.most_profit(&bold[1..]), 100.0 * bold_risk]);
    lesson.has_right(2, "every other year");

    let mut years = Years::new(cafe.portfolio(), &bold, 1);
    let near_mean = (0..1000).filter(|_| (years.draw()[PROFIT] - best_mean).abs() < 10.0).count();
    assert!(near_mean < 25, "{near_mean}");
    let without_shop = best_mean - shop;
    lesson.says_whole(3, &[1000.0, without_shop, without_shop + shop / success, best_mean]);

    let place = cafe.front.iter().position(|point| point.objectives[POOR_YEAR] < 0.1).unwrap();
    assert!(cafe.front[..place].iter().all(|point| point.solution.contains(&SECOND_SHOP)));
    let safe = cafe.front[place].solution.clone();
    assert!([shown_as_answer(&lesson, 4), picked(&lesson, 5), picked(&lesson, 6)].iter().all(|picked| *picked == safe));
    let [safe_mean, _, safe_risk] = cafe.values(&safe);
    lesson.accepts(4, best_mean - safe_mean);
    lesson.says(4, &[format!("{best_mean:.1}")]);
    lesson.says_whole(4, &[10.0, best_mean - safe_mean, 100.0 * bold_risk, 100.0 * safe_risk]);

    let failure = |project: u16| 1.0 - cafe.profit(project, "chance");
    let can_fail = safe.iter().filter(|&&project| failure(project) > 0.0).count();
    let [cakes, lunches] = [WEDDING_CAKES, OFFICE_LUNCHES].map(failure);
    let both = cakes * lunches;
    assert!(both > safe_risk / 2.0 && both < safe_risk);
    lesson.says_whole(5, &[safe.len() as f64, can_fail as f64]);
    lesson.says_whole(5, &[cakes, lunches, cakes + lunches - both, both].map(|chance| 100.0 * chance));
    lesson.has_right(5, "bear one failure");

    let loan = 150.0;
    let upper_quartile = cafe.portfolio().evaluate(&bold).unwrap().totals[PROFIT].quantiles[3];
    assert!(upper_quartile > loan && cafe.most_profit(&safe) < loan);
    assert_eq!(shown_as_answer(&lesson, 6), bold);
    lesson.says_whole(6, &[loan, cafe.most_profit(&safe)]);
    lesson.has_right(6, "second shop");
}
