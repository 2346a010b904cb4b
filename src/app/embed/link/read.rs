//! Reading a link. A bad value gets a note and its default, and the rest still applies.

use super::decision::{read_brushes, read_goals, read_selection, read_selections};
use super::keys::{Key, RuleName};
use super::lesson_file::in_file;
use super::location::is_parameter;
use super::values::{
    read_amount, read_beginning, read_count, read_earlier_run, read_ranges, read_rivals, read_set, read_switch,
    read_tries, read_views,
};
use super::{Link, Location, Setup};
use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::{Source, Version};
use crate::app::document::packing::unpack;
use crate::app::embed::lesson::{Kind, Lesson, OpenLesson, Origin, Step};
use crate::app::page::activity::Activity;
use crate::app::page::limits;
use crate::app::page::look::{Extra, Look};
use crate::app::run::as_text::read_tour;
use crate::app::run::assignment::Assignment;
use crate::app::run::choice::{Rule, USUAL_PRICE};
use crate::app::run::days::MOST_DAYS;
use crate::app::run::decision::{DecisionState, MOST_YEARS};
use crate::app::run::next_run::PACES;
use crate::app::run::scripts;
use crate::app::run::session::END_OF_RUN;
use crate::error::Noun;
use crate::error::nearest;
use crate::formats::examples::{example_names, need_any_example};
use crate::formats::{compact, json};
use crate::portfolio::Portfolio;
use crate::run::{Algorithm, Budget, Settings};
use crate::text::{named, number_in_link};
use crate::tsptw::Instance;
use crate::words::{phrase, quoted};
use std::rc::Rc;

impl Location {
    /// Whether it asks for the page without its heading and tools.
    pub fn embeds(&self) -> bool {
        self.is_switched_on(Key::Embed)
    }

    /// Whether it asks an embedded lesson to keep its answers.
    pub fn keeps_answers(&self) -> bool {
        self.is_switched_on(Key::Keep)
    }

    /// Whether it leaves the step of a lesson to the student.
    pub fn leaves_step_open(&self) -> bool {
        self.value_of(Key::LessonStep).is_none()
    }

    fn is_switched_on(&self, key: Key) -> bool {
        self.value_of(key).is_some_and(|value| read_switch(&value) == Ok(true))
    }

    fn check_size(&self) -> Result<(), Error> {
        limits::LINK.check(self.query.len() + self.fragment.len())?;
        limits::LINK_KEYS.check(self.query.matches('&').count() + self.fragment.split('&').count())
    }
}

impl Link {
    /// What an address asks for. The fragment wins over the query.
    pub fn read(location: &Location, lessons: &[Rc<Lesson>]) -> Self {
        Self::default().amended(location, lessons)
    }

    /// What a fragment asks for, with `version` as its instance unless it names one.
    pub fn read_fragment(version: Version, fragment: &str) -> Self {
        Self::read_with(version, fragment, &[])
    }

    /// The same where it may name one of the `lessons`.
    pub fn read_with(version: Version, fragment: &str, lessons: &[Rc<Lesson>]) -> Self {
        Self { version, ..Self::default() }.amended(&Location::of_fragment(fragment), lessons)
    }

    /// What a lesson's step asks for. A guided step starts paused, and its controls are not the page's own.
    pub fn of_step(open_lesson: OpenLesson) -> Self {
        let mut link = Self::read_fragment(Version::default(), &open_lesson.step().link);
        if open_lesson.is_guided() {
            link.setup.autoplay = false;
            link.setup.look = link.setup.look.within(&Look::default());
        }
        link.setup.lesson = Some(open_lesson);
        link
    }

    /// The set-up of a guided step's link, or the first thing that is wrong with it.
    pub fn check_for_step(fragment: &str) -> Result<Setup, Error> {
        let location = Location::of_fragment(fragment);
        location.check_size()?;
        let is_lessons = |key: &String| {
            matches!(key.parse(), Ok(Key::Lesson | Key::LessonData | Key::LessonStep | Key::LessonAsLeft))
        };
        if let Some((key, _)) = location.fragment_pairs().find(|(key, _)| is_lessons(key)) {
            return Err(Error::new(phrase!("link-lesson-in-step"))
                .at_name(key)
                .mend(phrase!("link-lesson-in-step-mend")));
        }
        let mut link = Self::default();
        let faults = link.take_keys(&location, &[]);
        faults.into_iter().next().map_or(Ok(link.setup), |(key, error)| Err(error.at_name(key)))
    }

    fn amended(mut self, location: &Location, lessons: &[Rc<Lesson>]) -> Self {
        if let Err(error) = location.check_size() {
            self.notes.push(phrase!("link-unused", error = error.phrase().capitalised()));
            return self;
        }
        for (key, error) in self.take_keys(location, lessons) {
            self.notes.push(phrase!("link-key-unused", key = quoted(&key), error = error.phrase().capitalised()));
        }
        self
    }

    /// Returns the keys that could not be used, and why.
    fn take_keys(&mut self, location: &Location, lessons: &[Rc<Lesson>]) -> Vec<(String, Error)> {
        let mut faults = Vec::new();
        let names = Key::names();
        let in_query = Key::names_in_query();
        let may_be_ours = |(key, _): &(String, String)| match key.parse::<Key>() {
            Ok(key) => key.works_in_query(),
            Err(_) => is_parameter(key) || nearest(key, &in_query).is_some(),
        };
        let given: Vec<(String, String)> =
            location.query_pairs().filter(may_be_ours).chain(location.fragment_pairs()).collect();
        let known = names.iter().filter_map(|name| given.iter().rfind(|(key, _)| key == name));
        let others = given.iter().filter(|(key, _)| !names.contains(&key.as_str()));
        let brought = self.version.clone();
        for (key, value) in known.chain(others) {
            let applied = match key.parse() {
                Ok(key) => self.apply(key, value, lessons, &brought),
                Err(_) if is_parameter(key) => {
                    number_in_link(value).and_then(|value| self.setup.next_run.settings.set(key, value))
                }
                Err(_) => Err(Error::unknown(Noun::Setting, key, &names)),
            };
            faults.extend(applied.err().map(|error| (key.clone(), error)));
        }
        self.practise_assignment(|wanted| given.iter().any(|(key, _)| key.parse() == Ok(wanted)));
        if self.setup.next_run.settings.algorithm.enumerates() {
            self.setup.next_run.rivals.clear();
        }
        self.setup.look.days |= self.setup.played.count > 0;
        self.setup.look.complete();
        self.complete_for_lab();
        // It counts only where the buttons would not be there anyway, so that one set-up has one form.
        if std::mem::take(&mut self.setup.look.transport) {
            self.setup.look.transport = !self.setup.look.has_transport();
        }
        faults
    }

    /// `brought` is the instance that the link's reader had in mind, should the link name none.
    fn apply(&mut self, key: Key, value: &str, lessons: &[Rc<Lesson>], brought: &Version) -> Result<(), Error> {
        let next_run = &mut self.setup.next_run;
        let look = &mut self.setup.look;
        match key {
            Key::Version if value == "1" => {}
            Key::Version => {
                return Err(Error::new(phrase!("link-later-version")).mend(phrase!("link-later-version-mend")));
            }
            Key::Lesson => self.open(OpenLesson::start(Lesson::named(value, lessons)?.clone())),
            Key::LessonData => self.open(OpenLesson::start(Rc::new(read_lesson(value)?))),
            Key::LessonStep => {
                let position = value.trim().parse().ok().and_then(|number: usize| number.checked_sub(1));
                let open_lesson =
                    self.setup.lesson.as_ref().zip(position).and_then(|(open, position)| open.at(position));
                self.open(open_lesson.ok_or_else(|| Error::new(phrase!("link-no-step", step = quoted(value))))?);
            }
            Key::LessonAsLeft if read_switch(value)? => self.leave_step_out(brought),
            Key::LessonAsLeft => {}
            Key::Instance => self.set_instance(need_any_example(value)?, Source::BuiltIn),
            Key::Data => self.set_instance(compact::read_any(&unpack(value, &limits::INSTANCE)?)?, Source::Supplied),
            Key::Algorithm => {
                let algorithm: Algorithm = value.parse()?;
                algorithm.check(&self.version.instance)?;
                next_run.settings = next_run.settings.clone().with_algorithm(algorithm);
                look.transport = true;
            }
            Key::Seed => next_run.settings.seed = Settings::seed_from(number_in_link(value)?)?,
            Key::Evaluations => next_run.settings.budget = Budget::evaluations(number_in_link(value)?)?,
            Key::Seconds => next_run.settings.budget = Budget::seconds(number_in_link(value)?)?,
            Key::Race => next_run.rivals = read_rivals(value)?,
            Key::Tries
            | Key::Begun
            | Key::Tour
            | Key::Versus
            | Key::Price
            | Key::Cap
            | Key::Pick
            | Key::Rule
            | Key::Ant
            | Key::Days
            | Key::LastDay
            | Key::Pile
            | Key::Projects
            | Key::Goals
            | Key::Brush
            | Key::Years => match self.version.instance.clone() {
                AnyInstance::Tours(day) => self.apply_to_tours(key, value, &day)?,
                AnyInstance::Portfolio(portfolio) => self.apply_to_portfolio(key, value, &portfolio)?,
            },
            Key::Earlier => self.setup.earlier = Some(read_earlier_run(value, &self.version.instance)?),
            Key::Zoom => self.setup.zoom = Some(read_ranges(value)?),
            Key::Keep => look.keeps_answers = read_switch(value)?,
            Key::Beside => look.companion = Some(named(Noun::Panel, value)?),
            Key::Enlarge => look.enlarged = Some(named(Noun::Panel, value)?),
            Key::Trail => look.layer = named(Noun::Trail, value)?,
            Key::At if matches!(next_run.settings.budget, Budget::Seconds(_)) && self.setup.earlier.is_none() => {
                let error = Error::new(phrase!("link-moment-in-seconds"));
                return Err(error.mend(phrase!("link-moment-in-seconds-mend")));
            }
            Key::At if value == "end" => self.setup.moment = Some(END_OF_RUN),
            Key::At => {
                let wrong = |_| {
                    Error::new(phrase!("link-no-moment", text = quoted(value))).mend(phrase!("link-no-moment-mend"))
                };
                self.setup.moment = Some(value.trim().parse().map_err(wrong)?);
            }
            Key::Activity => look.activity = Some(named(Noun::Activity, value)?),
            Key::Pace => match number_in_link(value)? {
                0.0 => next_run.full_speed = true,
                seconds if PACES.contains(&seconds) => {
                    next_run.pace = seconds;
                    next_run.full_speed = false;
                }
                _ => {
                    let error = Error::new(phrase!("link-pace"));
                    return Err(error.mend(phrase!("link-pace-mend")));
                }
            },
            Key::Autoplay => self.setup.autoplay = read_switch(value)?,
            Key::Embed => look.embed = read_switch(value)?,
            Key::Panels => look.views = Some(read_views(value)?),
            Key::Controls => look.controls = Some(read_set(Noun::Control, value)?),
            Key::Theme => look.theme = named(Noun::Theme, value)?,
            Key::Lang => self.setup.language = Some(value.parse()?),
            Key::Show => {
                let extras = read_set::<Extra>(Noun::Layer, value)?;
                look.gap = extras.contains(Extra::Gap);
                look.inside = extras.contains(Extra::Inside);
                look.days = extras.contains(Extra::Days);
                look.cloud = extras.contains(Extra::Cloud);
                look.price = extras.contains(Extra::Price);
                look.truth = extras.contains(Extra::Truth);
            }
            Key::Assignment => self.setup.assignment = Some(Assignment::read(value)?),
            Key::Script => self.setup.script = Some(scripts::checked(&unpack(value, &limits::SCRIPT)?)?),
            Key::Title => self.own_lesson().title = read_words(value)?,
            Key::Text => self.own_step().text = read_words(value)?,
            Key::Question => self.own_step().question = read_words(value)?,
        }
        Ok(())
    }

    fn apply_to_tours(&mut self, key: Key, value: &str, day: &Instance) -> Result<(), Error> {
        match key {
            Key::Tries => self.setup.tries = read_tries(value, day)?,
            Key::Begun => {
                self.setup.tour = read_beginning(value, day)?;
                self.setup.rule = Rule::ByHand;
            }
            Key::Tour => {
                self.setup.tour = read_tour(value, day)?;
                self.setup.rule = Rule::ByHand;
            }
            Key::Versus => self.setup.versus = read_tour(value, day)?,
            Key::Price => {
                let price = read_amount(value)?;
                self.setup.price = Some(price);
                self.setup.rule = Rule::Price(price);
            }
            Key::Cap => {
                let cap = read_amount(value)?;
                self.setup.cap = Some(cap);
                self.setup.rule = Rule::Cap(cap);
            }
            Key::Pick => self.setup.rule = Rule::Picked(read_tour(value, day)?),
            Key::Rule => self.setup.rule = self.rule_named(named(Noun::Rule, value)?)?,
            Key::Ant => self.setup.ant_stop = read_count(value, 1..=day.nodes())? - 1,
            Key::Days => self.setup.played.count = read_count(value, 0..=MOST_DAYS)?,
            Key::LastDay => self.setup.played.shows_last = read_switch(value)?,
            Key::Pile => self.setup.played.objective = named(Noun::Goal, value)?,
            _ => return Err(Error::new(phrase!("link-key-for-portfolios"))),
        }
        Ok(())
    }

    fn apply_to_portfolio(&mut self, key: Key, value: &str, portfolio: &Portfolio) -> Result<(), Error> {
        let decision = &mut self.setup.decision;
        match key {
            Key::Projects => decision.own = read_selection(value, portfolio)?,
            Key::Tries => decision.tries = read_selections(value, portfolio)?,
            Key::Pick => {
                let picked = read_selection(value, portfolio)?;
                portfolio.check_selection(&picked)?;
                decision.picked = Some(picked);
            }
            Key::Goals => decision.goals = read_goals(value, portfolio)?,
            Key::Brush => decision.brushes = read_brushes(value, portfolio)?,
            Key::Years => decision.years = read_count(value, 0..=MOST_YEARS)?,
            _ => return Err(Error::new(phrase!("link-key-for-tours"))),
        }
        Ok(())
    }

    /// Takes back what the lesson's step has set up, where the link says all of it anew.
    fn leave_step_out(&mut self, brought: &Version) {
        self.version = brought.clone();
        self.setup = Setup { lesson: self.setup.lesson.take(), ..Setup::default() };
    }

    fn rule_named(&self, name: RuleName) -> Result<Rule, Error> {
        let no_cap = || Error::new(phrase!("link-no-cap")).mend(phrase!("link-no-cap-mend"));
        Ok(match name {
            RuleName::Compromise => Rule::Knee,
            RuleName::Price => Rule::Price(self.setup.price.unwrap_or(USUAL_PRICE)),
            RuleName::Cap => Rule::Cap(self.setup.cap.ok_or_else(no_cap)?),
            RuleName::Tour => Rule::ByHand,
        })
    }

    /// Runs in the Lab are like those that will be handed in, unless the link says otherwise.
    fn practise_assignment(&mut self, is_given: impl Fn(Key) -> bool) {
        let Some(assignment) = &self.setup.assignment else { return };
        if !is_given(Key::Evaluations) && !is_given(Key::Seconds) {
            self.setup.next_run.settings.budget = assignment.budget();
        }
        let has_instance = is_given(Key::Instance) || self.version.source != Source::BuiltIn;
        if !has_instance && let Some(instance) = assignment.first_instance() {
            let is_built_in = example_names().any(|name| name == instance.name);
            self.set_instance(instance.into(), if is_built_in { Source::BuiltIn } else { Source::Supplied });
        }
    }

    /// A script is always shown first, and the Lab runs its script unless the link names another algorithm.
    fn complete_for_lab(&mut self) {
        let Setup { look, next_run, assignment, script, .. } = &mut self.setup;
        if script.is_some() || (assignment.is_some() && look.activity.is_none()) {
            look.activity = Some(Activity::Lab);
        }
        if look.activity == Some(Activity::Lab) && !look.transport {
            next_run.settings = next_run.settings.clone().with_algorithm(Algorithm::Script);
        }
    }

    fn set_instance(&mut self, instance: AnyInstance, source: Source) {
        self.version = Version { instance, source };
        self.setup.tour.clear();
        self.setup.tries.clear();
        self.setup.versus.clear();
        self.setup.decision = DecisionState::default();
        if matches!(self.setup.rule, Rule::Picked(_) | Rule::ByHand) {
            self.setup.rule = Rule::Knee;
        }
    }

    fn open(&mut self, open_lesson: OpenLesson) {
        let Self { version, setup, mut notes } = Self::of_step(open_lesson);
        self.notes.append(&mut notes);
        self.version = version;
        self.setup = setup;
    }

    /// The lesson, to put the link's own words in.
    fn own_lesson(&mut self) -> &mut Lesson {
        let lesson = Rc::make_mut(&mut self.setup.lesson.get_or_insert_default().lesson);
        if lesson.kind == Kind::Preset {
            lesson.id.clear();
            lesson.origin = Origin::Link;
        }
        lesson
    }

    fn own_step(&mut self) -> &mut Step {
        let position = self.setup.lesson.as_ref().map_or(0, |open_lesson| open_lesson.position);
        &mut self.own_lesson().steps[position]
    }
}

/// Only a guided one, whose links can hold no further lesson.
fn read_lesson(data: &str) -> Result<Lesson, Error> {
    let lesson = in_file(&json::parse(&unpack(data, &limits::LESSON)?)?).transpose()?;
    lesson.filter(|lesson| lesson.kind == Kind::Guided).ok_or_else(|| Error::new(phrase!("link-no-lesson")))
}

fn read_words(text: &str) -> Result<String, Error> {
    limits::LINK_WORDS.check_text(text)?;
    Ok(text.into())
}
