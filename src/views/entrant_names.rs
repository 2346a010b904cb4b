//! Fitting the names of a race's entrants into little room, so that no two come out the same.

use super::lettering::{Ink, lines_of, wrapped};
use crate::words::{Phrase, say};

/// What follows an entrant's name, to give its score.
pub(super) fn score_suffix(score: &Phrase) -> String {
    say!("chart-name-and-score", name = "", score = score)
}

/// Lines for each entrant, from its full name and that of its algorithm alone. The last line leaves room for `suffix`.
pub(super) fn fitting_names(
    entrants: &[[&str; 2]],
    suffix: &str,
    ink: Ink,
    room: f64,
    most_lines: usize,
) -> Vec<Vec<String>> {
    let comma = &say!("between-items");
    let space = Space { suffix, comma, ink, room };
    let fit = |&[full, short]: &[&str; 2]| {
        let namesakes: Vec<&str> =
            entrants.iter().filter(|[_, other]| *other == short).map(|[full, _]| *full).collect();
        let holders = |part: &str| namesakes.iter().filter(|name| name.split(comma).any(|own| own == part)).count();
        let differences: Vec<&str> = full.split(comma).filter(|part| holders(part) < namesakes.len()).collect();
        let own_part = differences.iter().copied().find(|part| holders(part) == 1);
        let mut wordings = vec![[&[short], &differences[..]].concat().join(comma), differences.join(comma)];
        wordings.extend(own_part.map(str::to_owned));
        let shorter = || wordings.iter().find_map(|name| space.lines(name, most_lines.max(1)));
        let cut = || match (own_part, differences.is_empty()) {
            (Some(part), _) => space.cut_before_value(part),
            (None, true) => space.cut(short),
            (None, false) => {
                space.cut(&differences.iter().map(|part| name_and_value(part).1).collect::<Vec<_>>().join(comma))
            }
        };
        space.lines(full, most_lines.clamp(1, 3)).or_else(shorter).unwrap_or_else(|| vec![cut()])
    };
    entrants.iter().map(fit).collect()
}

fn name_and_value(parameter: &str) -> (&str, &str) {
    parameter.rsplit_once(' ').unwrap_or(("", parameter))
}

struct Space<'a> {
    suffix: &'a str,
    /// What stands between the parts of a name.
    comma: &'a str,
    ink: Ink,
    room: f64,
}

impl Space<'_> {
    /// `name` broken at its commas, or else at any space, if that takes few enough lines.
    fn lines(&self, name: &str, most: usize) -> Option<Vec<String>> {
        let width = |text: &str| self.ink.width(text);
        let fits = |line: &str| {
            let suffix = if line.ends_with(self.comma.trim_end()) { "" } else { self.suffix };
            width(line) + width(suffix) <= self.room
        };
        let at_commas = lines_of(name.split_inclusive(self.comma), fits);
        let at_spaces = wrapped(name, self.ink, self.room - width(self.suffix));
        [at_commas, at_spaces].into_iter().find(|lines| {
            let ends_well = lines.last().is_some_and(|last| width(last) + width(self.suffix) <= self.room);
            ends_well && lines.len() <= most && lines.iter().all(|line| width(line) <= self.room)
        })
    }

    fn cut(&self, name: &str) -> String {
        self.ink.fitted(name, self.room - self.ink.width(self.suffix))
    }

    fn cut_before_value(&self, parameter: &str) -> String {
        let (name, value) = name_and_value(parameter);
        if name.is_empty() {
            return self.cut(value);
        }
        let room = self.room - self.ink.width(&format!(" {value}{}", self.suffix));
        format!("{} {value}", self.ink.fitted(name, room))
    }
}

#[cfg(test)]
mod tests {
    use super::{Ink, fitting_names};
    use crate::views::palette::LIGHT;

    const ENTRANTS: [[&str; 2]; 4] = [
        ["SP-ACO, evaporation 0.002, best deposit 0.02", "SP-ACO"],
        ["SP-ACO, evaporation 0.002, best deposit 0.2", "SP-ACO"],
        ["SP-ACO, evaporation 0.002", "SP-ACO"],
        ["SPSA, sample size 200", "SPSA"],
    ];

    #[test]
    fn names_fit_and_stay_distinct_in_any_room() {
        let ink = Ink::bold(LIGHT.ink);
        for (room, most_lines) in
            (110..500).step_by(10).flat_map(|room| [1, 2, 4].map(|lines| (f64::from(room), lines)))
        {
            let names = fitting_names(&ENTRANTS, ": 100%", ink, room, most_lines);
            for (index, lines) in names.iter().enumerate() {
                assert!(lines.len() <= most_lines && !names[..index].contains(lines), "{names:?}");
                assert!(lines.iter().all(|line| ink.width(line) <= room), "{names:?}");
            }
        }
    }

    #[test]
    fn a_value_is_never_joined_to_another_parameters_name() {
        let entrants = [["SP-ACO", "SP-ACO"], ENTRANTS[0], ENTRANTS[1]];
        let names = fitting_names(&entrants, "", Ink::bold(LIGHT.ink), 90.0, 1).concat();
        assert!(names[1].starts_with("best") && names[1].ends_with("… 0.02"), "{names:?}");
    }

    #[test]
    fn what_namesakes_share_goes_first() {
        let names = fitting_names(&ENTRANTS, "", Ink::bold(LIGHT.ink), 200.0, 1).concat();
        assert_eq!(
            names,
            [
                "SP-ACO, best deposit 0.02",
                "SP-ACO, best deposit 0.2",
                "SP-ACO, evaporation 0.002",
                "SPSA, sample size 200"
            ]
        );
    }
}
