//! Tables with a row a project.

use paretour::formats::{AnyImport, Options, read_any};
use paretour::portfolio::{Goal, Measure, Payoff, Portfolio, Project};
use paretour::{AnyInstance, Distribution, Error};

fn read_with(text: &str, change: impl FnOnce(&mut Options)) -> Result<AnyImport, Error> {
    let mut options = Options::default();
    change(&mut options);
    read_any(text.as_bytes(), &options)
}

fn read(text: &str) -> AnyImport {
    read_with(text, |_| ()).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn portfolio(import: &AnyImport) -> &Portfolio {
    let AnyInstance::Portfolio(portfolio) = &import.instance else { panic!("it was read as a day") };
    portfolio
}

fn warnings(import: &AnyImport) -> String {
    import.warnings.iter().map(|warning| format!("{warning}\n")).collect()
}

fn goals(texts: &[&str]) -> Vec<Goal> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

fn fixed(value: f64) -> Payoff {
    Payoff::new(Distribution::Fixed(value))
}

fn triangular(min: f64, mode: f64, max: f64) -> Payoff {
    Payoff::new(Distribution::Triangular { min, mode, max })
}

#[test]
fn the_stored_table_is_read_and_written_as_it_is() {
    let text = include_str!("stored/project-table-v1.csv");
    let import = read(text);
    assert_eq!(warnings(&import), "");
    let found = portfolio(&import);
    assert_eq!((found.name(), found.budget(), found.goals()[1].limit), ("Next year", 400.0, 1200.0));
    assert_eq!(found.projects()[0].outcomes["profit"], triangular(90.0, 200.0, 420.0).with_chance(0.8));
    assert_eq!(found.projects()[2].name, "Total quality");
    assert_eq!(import.instance.to_csv(), text);
}

#[test]
fn awkward_names_read_back_exactly() {
    let names = [
        "",
        " padded ",
        "=1+1",
        "-",
        "n/a",
        "Total",
        "'Total",
        "Budget",
        "Budget: 4",
        "# note",
        "Average",
        "depot",
        "x",
        "y",
        "cost",
        "name",
        "goal",
        "id",
        "profit",
        "Profit",
        "profit_min",
        "Profit (k€)",
        "best case",
        "success",
        "a:b",
        "a,b;c",
        "two\nlines",
        "\"",
        "12",
        "outcome:x",
        "hours in total",
        "to_0",
        "requires",
        "Größe",
    ];
    let payoffs = [
        fixed(0.0),
        fixed(1.234).with_chance(0.0),
        triangular(-1.5, 0.1, 1e9).with_chance(0.125),
        Payoff::new(Distribution::Uniform { min: 2.0, max: 2.0 }),
        Payoff::new(Distribution::Lognormal { mean: 1.0 / 3.0, sd: 1e-9 }),
        Payoff::new(Distribution::Gamma { mean: 5.0, sd: 2.0 }),
        Payoff::new(Distribution::Empirical([-1.234, 200.0].into())),
        Payoff::new(Distribution::Empirical([7.0].into())),
    ];
    for (index, name) in names.into_iter().enumerate() {
        for (count, payoff) in payoffs.iter().enumerate() {
            let outcome = if name.is_empty() { "p" } else { name };
            let first = Project::new(names[(index + 1) % names.len()], 1.0).with_outcome(outcome, payoff.clone());
            let second = Project::new("B", 2.0).with_outcome("profit", fixed(2.0));
            let projects = [first, second, Project::new(name, 3.0)][..1 + count % 3].to_vec();
            let mut goal = Goal::new(Measure::Shortfall, outcome).with_limit(-0.1);
            goal.name = name.into();
            goal.unit = name.into();
            let all = vec![goal, Goal::new(Measure::Most, outcome)];
            let instance = AnyInstance::from(Portfolio::new(name, 1.234, all, projects).unwrap());
            assert_eq!(read(&instance.to_csv()).instance, instance, "{}", instance.to_csv());
        }
    }
}

#[test]
fn a_lecturers_sheet_is_read_however_it_is_laid_out() {
    let tables = [
        "name,cost,profit_min,profit_mode,profit_max,profit_chance\nA,1200,90,200,420.5,0.8\nB,800,-10,50,60,\nBudget,1500",
        "Plan for 2027\nBudget: $1,500\n\nNo.\tProject\tCost\tprofit (low)\tprofit (likely)\tprofit (high)\tProbability of success\n\
        1\tA\t$1,200\t$90\t$200\t$420.50\t80%\n2\tB\t$800\t($10)\t$50\t$60\t100%\n\tTotal\t$2,000\t$80\t$250\t$480.50\t",
        "Budget;1.500 €\nProjekt;Kosten in €;profit;worst case;best case;Erfolgswahrscheinlichkeit (%)\n\
        A;1.200,00 €;200;90;420,5;80\nB;800,- €;50;−10;60;100\nSumme;2.000;;;;",
        "Proyecto,Coste,profit,,,Probabilidad de fracaso,,Presupuesto,1500\n,,bajo,probable,alto,\nA,1200,90,200,420.5,20%\nB,800,-10,50,60,0",
        ",,profit,,,\nProject,Budget,Low,Most likely,High,Chance\nA,1200,90,200,420.5,.8\nB,800,-10,50,60,1\n,2000,,,,\nTotal budget,1500",
        "Budget,1500\nname,cost,profit_min,profit_mode,profit_max,profit_chance\n,$,min,-,-,-\nA,1200,90,200,420.5,0.8\nB,800,-10,50,60,",
    ];
    let expected = [
        Project::new("A", 1200.0).with_outcome("profit", triangular(90.0, 200.0, 420.5).with_chance(0.8)),
        Project::new("B", 800.0).with_outcome("profit", triangular(-10.0, 50.0, 60.0)),
    ];
    for table in tables {
        let import = read_with(table, |options| options.goals = goals(&["most:Profit", "shortfall:profit:100"]));
        let import = import.unwrap_or_else(|error| panic!("{error}\n{table}"));
        assert_eq!((portfolio(&import).projects(), portfolio(&import).budget()), (&expected[..], 1500.0), "{table}");
        assert_eq!(warnings(&import), "", "{table}");
    }
}

#[test]
fn the_best_case_of_hours_is_the_fewest() {
    let import = read("project,cost,Expected gain (k€),Hours (best case),Hours (worst case)\nA,1,5,10,30\nB,1,6,20,25");
    let found = portfolio(&import);
    assert_eq!(found.projects()[0].outcomes["Hours"].amount, Distribution::Uniform { min: 10.0, max: 30.0 });
    let aims: Vec<_> = found.goals().iter().map(|goal| (goal.measure, &*goal.of, &*goal.unit)).collect();
    assert_eq!(aims, [(Measure::Most, "gain", "k€"), (Measure::Least, "Hours", "")]);
}

#[test]
fn what_is_guessed_is_warned_of_with_the_flags_that_set_it() {
    let import = read("name,cost,profit_min,profit_max\nA,10,0,200\nB,10,50,70\nC,20,0,10");
    assert_eq!(portfolio(&import).budget(), 20.0);
    assert_eq!(portfolio(&import).goals(), goals(&["most:profit", "chance_under:profit:120"]));
    assert!(warnings(&import).contains("--budget 20"));
    assert!(warnings(&import).contains("--goal most:profit --goal chance_under:profit:120"));
    let certain = read("name,cost,profit\nA,10,20\nB,15,50");
    assert_eq!(portfolio(&certain).goals(), goals(&["most:profit", "least:cost"]));
    assert_eq!(portfolio(&certain).projects()[1].outcomes["cost"], fixed(15.0));
}

#[test]
fn the_options_replace_what_a_file_says() {
    let table = include_str!("stored/project-table-v1.csv");
    for text in [table.to_owned(), read(table).instance.to_json()] {
        let wanted = goals(&["least:hours", "most:profit"]);
        let import =
            read_with(&text, |options| (options.goals, options.budget) = (wanted.clone(), Some(90.0))).unwrap();
        assert_eq!((portfolio(&import).goals(), portfolio(&import).budget()), (&wanted[..], 90.0));
    }
}

#[test]
fn customers_are_never_taken_for_projects() {
    let day = read("project,x,y,cost,profit\nDepot,0,0,0,0\nA,3,4,10,20");
    assert!(matches!(day.instance, AnyInstance::Tours(_)));
    for titles in
        ["Customer,cost,profit", "name,cost,open", "Kunde,Kosten,Gewinn", "name,price,Ost", "name,cost,service"]
    {
        let error = read_with(&format!("{titles}\nA,1,2\nB,3,4"), |_| ()).unwrap_err();
        assert!(error.to_string().contains("coordinate"), "{titles}: {error}");
    }
}

#[test]
fn roles_say_which_problem_a_table_is_of() {
    let with_roles = |text: &str, roles: &[&str]| {
        read_with(text, |options| options.columns = roles.iter().map(|role| role.parse().unwrap()).collect())
    };
    let roles = ["Hinta=cost", "Huono=outcome_min:tuotto", "4=outcome_max:tuotto"];
    let import = with_roles("Nimi,Hinta,Huono,Hyvä\nA,1,2,3\nB,4,5,6", &roles).unwrap();
    assert_eq!(portfolio(&import).projects()[1].outcomes["tuotto"].mean(), 5.5);
    let table = "name,cost,profit\nA,0,0\nB,3,4";
    assert!(matches!(with_roles(table, &["cost=x", "profit=y"]).unwrap().instance, AnyInstance::Tours(_)));
    assert!(with_roles(table, &["cost=cost", "profit=y"]).unwrap_err().to_string().contains("not for both"));
}

#[test]
fn what_could_matter_is_warned_of() {
    let cases = [
        ("project,cost,a,b,Requires\nA,1,2,3,\nB,1,2,4,A", "a condition"),
        ("project,cost,a,b\nA,1,2,3-5\nB,1,2,4-6", "could be an outcome"),
        ("project,cost,a,b\nA,1,2,3\nB,1,2,4\nTotal,7,4,7", "could be a project"),
        ("project,cost,a,b\nA,1,2,3\nB,1,2,4\nC,2,2,2\nAll,4,6,9", "sums of those above"),
        ("project,cost,a,b\nA,1,2,3\nA,1,2,3", "chosen twice"),
        ("project,cost,profit,hours,Success rate\nA,1,2,3,50%", "the chance of \"profit\" alone"),
        ("project;cost;a\nA;1.200;2\nB;800;3", "read as thousands"),
    ];
    for (table, expected) in cases {
        let said = warnings(&read(table));
        assert!(said.contains(expected), "{table}\n{said}");
    }
}

#[test]
fn bad_input_is_refused_with_its_line() {
    let cases = [
        ("project,cost,a\nA,1,2\nB,,3", "line 3", "cost is missing"),
        ("project,cost,a\nA,1,2\nB,-1,3", "line 3", "-1"),
        ("project,cost,a\nA,1,2\nB,1,tbd", "line 3", "not a number"),
        ("project,cost,a\nA,900,2\nB,1.2k,3", "line 2", "same unit"),
        ("project,cost,a\nA,$9,2\nB,€1,3", "line 3", "same unit"),
        ("project,cost,a_min,a_max\nA,1,2,3\nB,1,5,4", "line 3", "5"),
        ("project,cost,a_min,a_max\nA,1,2,3\nB,1,5,", "line 3", "no distribution"),
        ("project,cost,a,a_chance\nA,1,2,0.5\nB,1,5,80", "line 3", "percentage"),
        ("project,cost,a,a_chance\nA,1,2,120%", "line 2", "not a chance"),
        ("project\tcost\ta\nA\t1,234\t2", "line 2", "could be"),
        ("project,cost,a\nA,1,200,2", "line 2", "4 cells"),
        ("project,cost,a,a\nA,1,2,3", "line 1", "mean the same"),
        ("project,a,b\nA,1,2", "line 1", "no column for their cost"),
        ("Budget,5\nproject,cost,a\nA,1,2\nBudget,6", "line 4", "not the same"),
        ("Budget,\"$400,000\"\nproject,cost (k$),a\nA,1,2", "line 1", "the costs are not"),
        ("project,cost,a,goal\nA,1,2,most:a\nB,1,2,least:b", "line 3", "no such outcome"),
    ];
    for (table, line, cause) in cases {
        let said = read_with(table, |_| ()).err().map(|error| error.to_string().to_lowercase()).unwrap_or_default();
        assert!(said.contains(line) && said.contains(cause), "{table}\n{said}");
    }
    assert!(read_with("project,cost,a\n", |_| ()).unwrap_err().to_string().contains("no projects"));
    for goal in ["profit", "most:", "excess:hours", "excess:hours:many", "best:profit"] {
        assert!(goal.parse::<Goal>().is_err(), "{goal}");
    }
}
