//! Whether a report's numbers hold when its study is run again.

use super::submission::Submission;
use crate::app::page::notice::{Notice, Topic};
use crate::app::run::assignment::Assignment;
use crate::formats::examples::name_phrase;
use crate::run::Algorithm;
use crate::study::Indicator;
use crate::words::{Phrase, listed, phrase, quoted, sentences};
use serde_json::Value;
use strum::VariantArray;

impl Submission {
    /// `again` is the study as it came out this time, and `expected` the assignment in the teacher's link.
    pub fn check(&self, again: &Value, expected: Option<&Assignment>) -> Notice {
        let numbers = self.check_numbers(again);
        let Some(expected) = expected.filter(|expected| **expected != self.assignment) else {
            return numbers.about(Topic::Script);
        };
        let mut notice = Notice::error(sentences([
            phrase!("report-other-assignment", signature = self.signature(), student = quoted(&self.student)),
            phrase!(
                "report-both-assignments",
                terms = self.assignment.in_words(),
                expected_terms = expected.in_words()
            ),
        ]));
        if numbers.is_error {
            notice.lines.extend(numbers.lines);
        }
        notice.about(Topic::Script)
    }

    fn check_numbers(&self, again: &Value) -> Notice {
        let signature = self.signature();
        let student = quoted(&self.student);
        let does_not_hold = phrase!("report-does-not-hold", signature = signature, student = student);
        let changed: Vec<Algorithm> =
            self.assignment.rivals().iter().copied().filter(|&rival| self.engine.differs_in(rival)).collect();
        if let Some(fault) = self.first_wrong_result(again, !changed.is_empty()) {
            return Notice::error(sentences([does_not_hold, fault, phrase!("report-why-wrong")]));
        }
        if !changed.is_empty() {
            let rivals = listed(changed.iter().map(|rival| rival.label()));
            return Notice::note(sentences([
                phrase!("report-script-holds", signature = signature, student = student),
                phrase!("report-other-release", rivals = rivals, count = changed.len()),
            ]));
        }
        if let Some(difference) = first_difference("study", &self.study, again) {
            return Notice::error(sentences([does_not_hold, difference, phrase!("report-own-scores-hold")]));
        }
        let terms = self.assignment.in_words();
        Notice::note(phrase!("report-holds", signature = signature, student = student, terms = terms))
    }

    /// A sentence on the first of the script's own results that came out otherwise. On a day too large for a true
    /// front, scores are measured against all runs together. If a rival has changed, only the script's tours can be
    /// compared there.
    fn first_wrong_result(&self, again: &Value, has_changed_rival: bool) -> Option<Phrase> {
        self.assignment.instances().iter().enumerate().find_map(|(position, name)| {
            let claimed = &self.study["instances"][position];
            let found = &again["instances"][position];
            if found["reference"] == "exact" || !has_changed_rival {
                return self.first_wrong_score(name, claimed, found);
            }
            let tours = |instance: &Value| instance["median_attainment"][Algorithm::Script.name()].clone();
            let has_other_tours = first_difference("", &tours(claimed), &tours(found)).is_some();
            has_other_tours.then(|| phrase!("report-other-tours", instance = name_phrase(name)))
        })
    }

    fn first_wrong_score(&self, instance: &str, claimed: &Value, found: &Value) -> Option<Phrase> {
        for &indicator in Indicator::VARIANTS {
            for (run, &seed) in self.assignment.seeds().iter().enumerate() {
                let score = |instance: &Value| instance[indicator.name()][Algorithm::Script.name()][run].as_f64();
                let [claimed, found] = [claimed, found].map(score);
                if claimed != found {
                    return Some(wrong_score(instance, seed, indicator, [claimed, found]));
                }
            }
        }
        None
    }
}

/// A sentence on a run's two `scores`: the one that is claimed, and the one that came out.
fn wrong_score(instance: &str, seed: u32, indicator: Indicator, scores: [Option<f64>; 2]) -> Phrase {
    let [claimed, found] =
        scores.map(|score| score.map_or(phrase!("report-no-score"), |score| indicator.with_unit(score)));
    let instance = name_phrase(instance);
    let seed = seed.to_string();
    let indicator = indicator.name();
    if claimed == found {
        phrase!(
            "report-slightly-wrong-score",
            instance = instance,
            seed = seed,
            indicator = indicator,
            claimed = claimed
        )
    } else {
        phrase!(
            "report-wrong-score",
            instance = instance,
            seed = seed,
            indicator = indicator,
            claimed = claimed,
            found = found
        )
    }
}

/// A sentence on where `claimed`, which is at `path` in the file, first differs from `found`.
fn first_difference(path: &str, claimed: &Value, found: &Value) -> Option<Phrase> {
    match (claimed, found) {
        (Value::Object(_), Value::Object(fields)) => {
            fields.iter().find_map(|(key, found)| first_difference(&format!("{path}.{key}"), &claimed[key], found))
        }
        (Value::Array(said), Value::Array(items)) if said.len() == items.len() => said
            .iter()
            .zip(items)
            .enumerate()
            .find_map(|(index, (said, found))| first_difference(&format!("{path}[{index}]"), said, found)),
        (_, Value::Array(_) | Value::Object(_)) => Some(phrase!("report-missing-entry", path = path)),
        (Value::Number(said), Value::Number(number)) if said.as_f64() == number.as_f64() => None,
        _ if claimed == found => None,
        _ => {
            let claimed = quoted(&claimed.to_string());
            Some(phrase!("report-wrong-entry", path = path, claimed = claimed, found = found.to_string()))
        }
    }
}
