//! Whether a report's numbers hold when its study is run again.

use super::submission::Submission;
use crate::app::page::notice::{Notice, Topic};
use crate::app::run::assignment::Assignment;
use crate::error::quoted;
use crate::formats::examples::shown_name;
use crate::run::Algorithm;
use crate::study::report::Indicator;
use crate::text::capitalised;
use serde_json::Value;
use strum::VariantArray;

impl Submission {
    /// `again` is the study as it came out this time, and `expected` the assignment in the teacher's link.
    pub fn check(&self, again: &Value, expected: Option<&Assignment>) -> Notice {
        let numbers = self.check_numbers(again);
        let Some(expected) = expected.filter(|expected| **expected != self.assignment) else {
            return numbers.about(Topic::Script);
        };
        let mut notice = Notice::error(format!(
            "{} is for another assignment, so its scores do not count for yours. It is for {}. Yours is for {}.",
            capitalised(&self.title()),
            self.assignment.in_words(),
            expected.in_words()
        ));
        if numbers.is_error {
            notice.lines.extend(numbers.lines);
        }
        notice.about(Topic::Script)
    }

    fn check_numbers(&self, again: &Value) -> Notice {
        let title = self.title();
        let changed: Vec<Algorithm> =
            self.assignment.rivals().iter().copied().filter(|&rival| self.engine.differs_in(rival)).collect();
        if let Some(fault) = self.first_wrong_result(again, !changed.is_empty()) {
            return Notice::error(format!(
                "The numbers do not hold in {title}. {fault} The file was changed, or the script uses something \
                 other than the run's seed, such as the time."
            ));
        }
        if !changed.is_empty() {
            let names: Vec<String> = changed.iter().map(|rival| rival.label().to_string()).collect();
            return Notice::note(format!(
                "The script's own results hold in {title}. It was made with another release of Paretour, in which {} \
                 searched differently. So the comparison on this page is today's, and may differ from the report's.",
                names.join(" and ")
            ));
        }
        match first_difference(&self.study, again) {
            Some(difference) => Notice::error(format!(
                "The numbers do not hold in {title}: study{difference}. The script's own scores do hold."
            )),
            None => Notice::note(format!(
                "The numbers hold in {title}: running it again gave the same scores and tests, on {}.",
                self.assignment.in_words()
            )),
        }
    }

    /// A sentence on the first of the script's own results that came out otherwise. On a day too large for a true
    /// front, scores are measured against all runs together. If a rival has changed, only the script's tours can be
    /// compared there.
    fn first_wrong_result(&self, again: &Value, has_changed_rival: bool) -> Option<String> {
        self.assignment.instances().iter().enumerate().find_map(|(position, name)| {
            let claimed = &self.study["instances"][position];
            let found = &again["instances"][position];
            let day = shown_name(name);
            if found["reference"] == "exact" || !has_changed_rival {
                return Some(format!("{day}, {}", self.first_wrong_score(claimed, found)?));
            }
            let tours = |instance: &Value| instance["median_attainment"][Algorithm::Script.name()].clone();
            first_difference(&tours(claimed), &tours(found)).map(|_| format!("{day}: the script found other tours."))
        })
    }

    fn first_wrong_score(&self, claimed: &Value, found: &Value) -> Option<String> {
        for indicator in Indicator::VARIANTS {
            for (run, seed) in self.assignment.seeds().iter().enumerate() {
                let score = |instance: &Value| instance[indicator.name()][Algorithm::Script.name()][run].as_f64();
                let [claimed, found] = [claimed, found].map(score);
                if claimed == found {
                    continue;
                }
                let [claimed, found] =
                    [claimed, found].map(|score| score.map_or("nothing".into(), |score| indicator.format(score)));
                let found = if found == claimed { "slightly otherwise".into() } else { format!("as {found}") };
                return Some(format!(
                    "seed {seed}: it claims {claimed} for {}, which came out {found}.",
                    indicator.name()
                ));
            }
        }
        None
    }
}

/// Where `claimed` first differs from `found`, in words that follow the name of the whole.
fn first_difference(claimed: &Value, found: &Value) -> Option<String> {
    let within = |step: String, claimed: &Value, found: &Value| Some(step + &first_difference(claimed, found)?);
    match (claimed, found) {
        (Value::Object(_), Value::Object(fields)) => {
            fields.iter().find_map(|(key, found)| within(format!(".{key}"), &claimed[key], found))
        }
        (Value::Array(said), Value::Array(items)) if said.len() == items.len() => said
            .iter()
            .zip(items)
            .enumerate()
            .find_map(|(index, (said, found))| within(format!("[{index}]"), said, found)),
        (_, Value::Array(_) | Value::Object(_)) => Some(" is missing or has the wrong length".into()),
        (Value::Number(said), Value::Number(number)) if said.as_f64() == number.as_f64() => None,
        _ => (claimed != found).then(|| format!(" is {}, but it came out as {found}", quoted(&claimed.to_string()))),
    }
}
