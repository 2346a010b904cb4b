//! What a column's title means in a table of projects.
//!
//! Not for translation: its words are those that are recognised in a file.

use super::amounts::is_money;
use super::project_words::{BUDGET, CONDITION, COST, DECISION, LABELLING, NAME, PROJECT, mentions, says_only};
use super::titles::{Title, is_in, words_of};
use strum::VariantArray;

/// What a column of a table of projects can hold, besides their names. Its name is that of its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum ProjectColumn {
    Cost,
    /// An outcome that is one number.
    Outcome,
    OutcomeMin,
    OutcomeMode,
    OutcomeMax,
    OutcomeMean,
    OutcomeSd,
    OutcomeValues,
    OutcomeType,
    OutcomeChance,
    /// The chance that the project brings none of it.
    OutcomeFailure,
    Budget,
    Goal,
    GoalName,
    GoalUnit,
    /// The instance's name.
    Portfolio,
}

impl ProjectColumn {
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Whether it is one of the columns that an outcome may have.
    pub fn is_of_outcome(self) -> bool {
        self.name().starts_with("outcome")
    }

    /// What follows an outcome's name in this column's usual title, like `_min`.
    pub fn ending(self) -> &'static str {
        self.name().trim_start_matches("outcome")
    }

    pub fn is_chance(self) -> bool {
        matches!(self, Self::OutcomeChance | Self::OutcomeFailure)
    }
}

/// Words before or after an outcome's name, run together.
const QUALIFIERS: [(ProjectColumn, &str); 9] = [
    (ProjectColumn::Outcome, "ifsuccessful ifsuccess onsuccess ifitsucceeds beierfolg"),
    (
        ProjectColumn::OutcomeMin,
        "min minimum minimal low lowest lower lowerbound lowcase lowestimate niedrig mín mínimo minimo bajo",
    ),
    (
        ProjectColumn::OutcomeMode,
        "mode likely likeliest mostlikely likelycase mostlikelycase typical base basecase mid medium realistic bestguess \
        wahrscheinlich realistisch probable másprobable moda",
    ),
    (
        ProjectColumn::OutcomeMax,
        "max maximum maximal high highest upper upperbound highcase highestimate hoch máx máximo maximo alto",
    ),
    (
        ProjectColumn::OutcomeMean,
        "mean average avg expected mittel mittelwert erwartet erwarteter erwartete media medio esperado",
    ),
    (
        ProjectColumn::OutcomeSd,
        "sd std stdev stddev sigma standarddeviation standardabweichung desviación desviacióntípica",
    ),
    (ProjectColumn::OutcomeValues, "values samples werte valores"),
    (ProjectColumn::OutcomeType, "type distribution verteilung distribución"),
    (ProjectColumn::OutcomeChance, CHANCE),
];
const WORST: &str = "worst worstcase pessimistic pessimistisch schlechtesterfall pesimista peorcaso";
const BEST: &str = "best bestcase optimistic optimistisch besterfall optimista mejorcaso";
const CHANCE: &str = "chance probability prob likelihood wahrscheinlichkeit probabilidad";
const SUCCESS: &str = "success erfolg erfolgschance erfolgswahrscheinlichkeit erfolgsquote éxito Éxito exito";
const FAILURE: &str = "failure fail ausfallwahrscheinlichkeit ausfallrisiko misserfolg fracaso";
const BESIDE_SUCCESS: &str =
    "chance probability prob p likelihood rate risk technical wahrscheinlichkeit probabilidad riesgo";
const MOST_WORDS_OF_QUALIFIER: usize = 3;
const LONGEST_TITLE: usize = 200;

/// A title, taken apart.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Heading {
    /// The title without its unit.
    pub text: String,
    /// The same without the words that qualify it. It may be empty, as for "best case".
    pub stem: String,
    pub unit: String,
    /// Which of an outcome's columns those words say that it is.
    pub part: Option<ProjectColumn>,
    /// Whether it says "worst" or "best". Which of them is the least depends on the outcome.
    pub is_by_merit: bool,
    /// Whether it is a role and an outcome's name, like `outcome_max:cost`, which leaves nothing to guess.
    pub is_explicit: bool,
}

impl Heading {
    pub fn new(title: &str) -> Self {
        if let Some((role, outcome)) = title.split_once(':')
            && let Some(&part) = ProjectColumn::VARIANTS.iter().find(|it| it.is_of_outcome() && it.name() == role)
        {
            let stem = outcome.to_owned();
            return Self { text: title.into(), stem, part: Some(part), is_explicit: true, ..Self::default() };
        }
        let title: String = title.chars().take(LONGEST_TITLE).collect();
        let (words, unit) = words_and_unit(&title);
        let mut heading = Self { text: words.join(" "), unit, ..Self::default() };
        heading.stem.clone_from(&heading.text);
        heading.find_qualifier();
        heading
    }

    fn find_qualifier(&mut self) {
        for (list, part) in [(SUCCESS, ProjectColumn::OutcomeChance), (FAILURE, ProjectColumn::OutcomeFailure)] {
            if says_only(&self.text, list, BESIDE_SUCCESS) {
                self.part = Some(part);
                return self.stem.clear();
            }
        }
        let text = self.text.clone();
        let is_gap = |c: char| c.is_whitespace() || "_-–,:.".contains(c);
        let gaps = || text.match_indices(is_gap).map(|(at, _)| at);
        // The longest qualifier is tried first: the whole title, then its end, then its start.
        let at_end = [0].into_iter().chain(gaps()).map(|at| (&text[at..], &text[..at]));
        let at_start = gaps().rev().map(|at| (&text[..at], &text[at..]));
        for (words, rest) in at_end.chain(at_start) {
            if let Some((part, is_by_merit)) = qualifier(words) {
                self.part = Some(part);
                self.is_by_merit = is_by_merit;
                self.stem = rest.trim_matches(is_gap).into();
                return;
            }
        }
    }

    /// Whether the usual title of this `part` of an outcome, like `profit_min`, would be read as just that.
    pub fn reads_back(outcome: &str, part: ProjectColumn) -> bool {
        let title = format!("{outcome}{}", part.ending());
        let heading = Self::new(&title);
        let is_other_column = heading.rank_as_name().is_some() || heading.says_cost() || heading.says_budget();
        let is_free = !is_other_column && heading.setting().is_none() && !heading.is_no_outcome();
        let is_word = outcome.starts_with(char::is_alphabetic)
            && !outcome.contains([':', '='])
            && !Title::new(&title).names_place();
        is_free && is_word && heading.stem == outcome && heading.part.unwrap_or(ProjectColumn::Outcome) == part
    }

    /// Whether what stands under it only labels the projects, or records which were chosen.
    pub fn is_label(&self) -> bool {
        let text = &self.text;
        text == "#" || says_only(text, LABELLING, PROJECT) || says_only(text, PROJECT, "") || mentions(text, DECISION)
    }

    pub fn is_condition(&self) -> bool {
        mentions(&self.text, CONDITION)
    }

    /// Whether even numbers under it would be no outcome.
    pub fn is_no_outcome(&self) -> bool {
        self.text.is_empty() || self.is_label() || self.is_condition()
    }

    /// Whether it is the title of the projects' names. The lowest rank wins.
    pub fn rank_as_name(&self) -> Option<usize> {
        let ranks = [
            says_only(&self.text, NAME, PROJECT) && !mentions(&self.text, "description"),
            says_only(&self.text, PROJECT, ""),
            says_only(&self.text, NAME, PROJECT),
        ];
        ranks.iter().position(|&holds| holds)
    }

    pub fn says_cost(&self) -> bool {
        let is_plain = self.part.is_none() || self.part == Some(ProjectColumn::OutcomeMean);
        is_plain && says_only(&self.stem, COST, PROJECT)
    }

    pub fn says_budget(&self) -> bool {
        says_only(&self.text, BUDGET, PROJECT)
    }

    /// The column that has just this title in a table that Paretour writes, if it is about the whole portfolio.
    pub fn setting(&self) -> Option<ProjectColumn> {
        let name = words_of(&self.text).join("_");
        let settings =
            [ProjectColumn::Goal, ProjectColumn::GoalName, ProjectColumn::GoalUnit, ProjectColumn::Portfolio];
        settings.into_iter().find(|setting| setting.name() == name)
    }
}

/// The column that these words name, and whether they do so by merit.
fn qualifier(text: &str) -> Option<(ProjectColumn, bool)> {
    let words = words_of(text);
    let joined = (words.len() <= MOST_WORDS_OF_QUALIFIER).then(|| words.concat())?;
    let by_merit = [(ProjectColumn::OutcomeMin, WORST), (ProjectColumn::OutcomeMax, BEST)];
    let among = |lists: &[(ProjectColumn, &str)]| lists.iter().find(|(_, list)| is_in(list, &joined)).map(|it| it.0);
    among(&QUALIFIERS).map(|part| (part, false)).or_else(|| Some((among(&by_merit)?, true)))
}

/// What stands in brackets is the unit, unless it is a qualifier. So is a currency at the end, or what follows "in".
fn words_and_unit(title: &str) -> (Vec<&str>, String) {
    let (outside, inside) = title.split_once(['(', '[']).unwrap_or((title, ""));
    let mut words: Vec<&str> = outside.split_whitespace().collect();
    let mut units = Vec::new();
    if let [_, .., "in" | "en", unit] = words[..] {
        units.push(unit);
        words.truncate(words.len() - 2);
    } else if let [_, .., unit] = words[..]
        && (is_money(unit) || unit == "%")
    {
        units.push(unit);
        words.pop();
    } else if let [word] = words[..]
        && let Some((name, unit)) = word.rsplit_once('_').filter(|(_, unit)| is_money(unit))
    {
        units.push(unit);
        words = vec![name];
    }
    // In "hours_min (min)" the second is minutes.
    let is_qualified = words_of(outside).last().is_some_and(|word| qualifier(word).is_some());
    for piece in inside.split(['(', ')', '[', ']', ',', ';']).map(str::trim).filter(|piece| !piece.is_empty()) {
        match qualifier(piece) {
            Some(_) if !is_qualified => words.push(piece),
            _ => units.push(piece.trim_start_matches("in ").trim_start_matches("en ")),
        }
    }
    (words, units.join(" "))
}
