//! Writing a link. The seed and the budget are always written, so that a link says what it will do.

use super::Setup;
use super::decision::{write_brushes, write_selection};
use super::keys::{Key, RuleName};
use crate::app::document::current::{Document, Source};
use crate::app::document::packing::{deflated, pack};
use crate::app::embed::lesson::{OpenLesson, Origin};
use crate::app::page::look::{Extra, Look, Theme};
use crate::app::run::choice::Rule;
use crate::app::run::days::{Objective, Played};
use crate::app::run::decision::DecisionState;
use crate::app::run::next_run::{NextRun, USUAL_PACE};
use crate::app::run::session::END_OF_RUN;
use crate::formats::json;
use crate::run::Settings;
use crate::text;
use crate::views::tours::map::Layer;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const UNSAFE: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b':').remove(b';');

/// Firefox opens no address of more than 2²⁰ characters.
const LONGEST_FRAGMENT: usize = 1_040_000;

/// How a link names its instance.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'a> {
    BuiltIn(&'a str),
    Packed(&'a str),
    /// Whoever reads the link has the instance already.
    Unnamed,
}

/// How much a link says of a lesson with steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LessonScope {
    /// Each student carries on from their own place in it.
    #[default]
    Lesson,
    /// The step that is open, from its start.
    Step,
    /// The same with all that has been done in it.
    AsLeft,
}

#[derive(Default)]
struct Fragment(Vec<String>);

impl Fragment {
    fn put(&mut self, key: impl Into<&'static str>, value: impl ToString) {
        self.0.push(format!("{}={}", key.into(), utf8_percent_encode(&value.to_string(), UNSAFE)));
    }

    fn put_list<T: Into<&'static str>>(&mut self, key: Key, items: impl IntoIterator<Item = T>) {
        self.put(key, items.into_iter().map(T::into).collect::<Vec<_>>().join(","));
    }
}

impl Setup {
    /// The fragment of a link to this set-up and the document's instance, unless that is too large for one.
    pub fn fragment(&self, document: &Document, scope: LessonScope) -> Option<String> {
        if let Some(open_lesson) = self.guided().filter(|_| scope != LessonScope::AsLeft) {
            let mut fragment = Fragment::default();
            fragment.put(Key::Version, 1);
            write_look(&Look::default().within(&self.look), &mut fragment);
            self.write_language(&mut fragment);
            if scope == LessonScope::Step {
                fragment.put(Key::LessonStep, open_lesson.position + 1);
            }
            write_lesson(open_lesson, &mut fragment);
            return Some(fragment.0.join("&")).filter(|text| text.len() <= LONGEST_FRAGMENT);
        }
        let subject = match document.version().source {
            Source::BuiltIn => Subject::BuiltIn(document.instance().name()),
            Source::Supplied | Source::Own(_) => Subject::Packed(document.packed()?),
        };
        Some(self.write(subject, document.size())).filter(|text| text.len() <= LONGEST_FRAGMENT)
    }

    fn guided(&self) -> Option<&OpenLesson> {
        self.lesson.as_ref().filter(|open_lesson| open_lesson.is_guided())
    }

    /// The fragment, without `#`.
    pub fn write(&self, subject: Subject, customers: usize) -> String {
        let mut fragment = Fragment::default();
        fragment.put(Key::Version, 1);
        if let Subject::BuiltIn(name) = subject {
            fragment.put(Key::Instance, name);
        }
        if self.names_algorithm() {
            fragment.put(Key::Algorithm, self.next_run.settings.algorithm.name());
        }
        write_runs(&self.next_run, &mut fragment);
        self.write_tours(customers, &mut fragment);
        write_decision(&self.decision, &mut fragment);
        self.write_moment(&mut fragment);
        write_days(self.played, &mut fragment);
        if let Some(ranges) = self.zoom {
            fragment.put(Key::Zoom, ranges.concat().iter().map(f64::to_string).collect::<Vec<_>>().join(","));
        }
        if self.next_run.full_speed {
            fragment.put(Key::Pace, 0);
        } else if self.next_run.pace != USUAL_PACE {
            fragment.put(Key::Pace, self.next_run.pace);
        }
        if self.autoplay {
            fragment.put(Key::Autoplay, 1);
        }
        write_look(&self.look, &mut fragment);
        self.write_language(&mut fragment);
        if let Some(assignment) = &self.assignment {
            fragment.put(Key::Assignment, assignment.write());
        }
        if let Some(packed) = self.script.as_deref().and_then(pack) {
            fragment.put(Key::Script, packed);
        }
        if let Some(open_lesson) = self.guided() {
            fragment.put(Key::LessonAsLeft, 1);
            fragment.put(Key::LessonStep, open_lesson.position + 1);
            write_lesson(open_lesson, &mut fragment);
        } else if let Some(open_lesson) = &self.lesson {
            // The words travel with the link, so it shows them on any copy of the page.
            fragment.put(Key::Title, &open_lesson.lesson.title);
            fragment.put(Key::Text, &open_lesson.step().text);
            fragment.put(Key::Question, &open_lesson.step().question);
        }
        if let Subject::Packed(data) = subject {
            fragment.put(Key::Data, data);
        }
        fragment.0.join("&")
    }

    fn write_language(&self, fragment: &mut Fragment) {
        if let Some(tag) = &self.language {
            fragment.put(Key::Lang, tag);
        }
    }

    /// Each of `tour`, `price`, `cap` and `pick` sets the rule, so `rule` is written only if the last of them misleads.
    fn write_tours(&self, customers: usize, fragment: &mut Fragment) {
        let mut implied = RuleName::Compromise;
        if !self.tries.is_empty() && self.tries != [self.tour.clone()] {
            let tries: Vec<String> = self.tries.iter().map(|tour| text::tour(tour, ",")).collect();
            fragment.put(Key::Tries, tries.join(";"));
        }
        if !self.tour.is_empty() {
            fragment
                .put(if self.tour.len() == customers { Key::Tour } else { Key::Begun }, text::tour(&self.tour, ","));
            implied = RuleName::Tour;
        }
        if !self.versus.is_empty() {
            fragment.put(Key::Versus, text::tour(&self.versus, ","));
        }
        if let Some(price) = self.price {
            fragment.put(Key::Price, price);
            implied = RuleName::Price;
        }
        if let Some(cap) = self.cap {
            fragment.put(Key::Cap, cap);
            implied = RuleName::Cap;
        }
        let rule = match &self.rule {
            Rule::Picked(tour) if tour.is_empty() => return,
            Rule::Picked(tour) => return fragment.put(Key::Pick, text::tour(tour, ",")),
            Rule::Knee => RuleName::Compromise,
            Rule::Price(_) => RuleName::Price,
            Rule::Cap(_) => RuleName::Cap,
            Rule::ByHand => RuleName::Tour,
        };
        if rule != implied {
            fragment.put_list(Key::Rule, [rule]);
        }
    }

    /// A link that plays by itself starts a finished run again.
    fn write_moment(&self, fragment: &mut Fragment) {
        match self.moment {
            None => return,
            Some(END_OF_RUN) if self.autoplay => return,
            // Any count of steps past the last one means the end too.
            Some(END_OF_RUN) if self.end_is_a_press() => fragment.put(Key::At, END_OF_RUN - 1),
            Some(END_OF_RUN) => fragment.put(Key::At, "end"),
            Some(steps) => fragment.put(Key::At, steps),
        }
        if let Some(lanes @ [lead, ..]) = self.earlier.as_deref() {
            let lanes: Vec<String> = lanes.iter().map(write_rival).collect();
            fragment.put(Key::Earlier, format!("{};{};{}", lead.seed, lead.budget.parts().1, lanes.join(";")));
        }
        if self.ant_stop > 0 {
            fragment.put(Key::Ant, self.ant_stop + 1);
        }
    }
}

/// A teacher's own lesson travels whole.
fn write_lesson(open_lesson: &OpenLesson, fragment: &mut Fragment) {
    match open_lesson.lesson.origin {
        Origin::Listed | Origin::Demo => fragment.put(Key::Lesson, &open_lesson.lesson.id),
        Origin::Own | Origin::Link => fragment.put(Key::LessonData, deflated(&json::compact(&open_lesson.lesson.file))),
    }
}

fn write_decision(state: &DecisionState, fragment: &mut Fragment) {
    if !state.own.is_empty() {
        fragment.put(Key::Projects, write_selection(&state.own));
    }
    if !state.tries.is_empty() {
        fragment.put(Key::Tries, state.tries.iter().map(|own| write_selection(own)).collect::<Vec<_>>().join(";"));
    }
    if let Some(picked) = &state.picked {
        fragment.put(Key::Pick, write_selection(picked));
    }
    if state.goals != DecisionState::default().goals {
        fragment.put(Key::Goals, state.goals.map(|goal| (goal + 1).to_string()).join(","));
    }
    if state.has_brush() {
        fragment.put(Key::Brush, write_brushes(state));
    }
    if state.years > 0 {
        fragment.put(Key::Years, state.years);
    }
}

fn write_days(played: Played, fragment: &mut Fragment) {
    if played.count > 0 {
        fragment.put(Key::Days, played.count);
    }
    if played.shows_last {
        fragment.put(Key::LastDay, 1);
    }
    if played.objective != Objective::default() {
        fragment.put_list(Key::Pile, [played.objective]);
    }
}

fn write_runs(next_run: &NextRun, fragment: &mut Fragment) {
    let settings = &next_run.settings;
    let (unit, amount) = settings.budget.parts();
    fragment.put(Key::Seed, settings.seed);
    fragment.put(unit, amount);
    for (parameter, value) in settings.changed() {
        fragment.put(parameter.name, value);
    }
    if !next_run.rivals.is_empty() {
        fragment.put(Key::Race, next_run.rivals.iter().map(write_rival).collect::<Vec<_>>().join(";"));
    }
}

fn write_look(look: &Look, fragment: &mut Fragment) {
    if let Some(activity) = look.activity {
        fragment.put(Key::Activity, activity);
    }
    if look.embed {
        fragment.put(Key::Embed, 1);
    }
    if look.keeps_answers {
        fragment.put(Key::Keep, 1);
    }
    if let Some(view) = look.companion {
        fragment.put(Key::Beside, view);
    }
    if let Some(view) = look.enlarged {
        fragment.put(Key::Enlarge, view);
    }
    if look.layer != Layer::default() {
        fragment.put_list(Key::Trail, [look.layer]);
    }
    if let Some(views) = look.views {
        fragment.put_list(Key::Panels, views);
    }
    if let Some(controls) = look.controls {
        fragment.put_list(Key::Controls, controls);
    }
    if look.theme != Theme::Auto {
        fragment.put_list(Key::Theme, [look.theme]);
    }
    let extras = [
        (Extra::Gap, look.gap),
        (Extra::Inside, look.inside),
        (Extra::Days, look.days),
        (Extra::Cloud, look.cloud),
        (Extra::Price, look.price),
        (Extra::Truth, look.truth),
    ];
    let shown: Vec<Extra> = extras.into_iter().filter_map(|(extra, is_shown)| is_shown.then_some(extra)).collect();
    if !shown.is_empty() {
        fragment.put_list(Key::Show, shown);
    }
}

fn write_rival(settings: &Settings) -> String {
    let changes = settings.changed().map(|(parameter, value)| format!(",{}:{value}", parameter.name));
    [settings.algorithm.name().to_owned()].into_iter().chain(changes).collect()
}
