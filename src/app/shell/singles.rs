//! A bar that has only the controls which a link or a lesson names, whatever activity they belong to.

use super::bar;
use super::showing::Showing;
use crate::app::activities::{choose, study};
use crate::app::page::activity::Activity;
use crate::app::page::id::Id;
use crate::app::page::look::{Control, GROUPS};
use crate::app::page::screen::Screen;
use crate::text::markup;
use enumset::EnumSet;
use strum::VariantArray;

/// With more customers than this, their buttons would crowd out the map.
const MOST_BUTTONS: usize = 30;

impl Showing<'_> {
    pub fn single_controls(&self) -> Option<EnumSet<Control>> {
        self.setup.single_controls()
    }

    pub fn has_single(&self, control: Control) -> bool {
        self.single_controls().is_some_and(|controls| controls.contains(control))
    }
}

/// Its elements among those that the style sheet hides unless they are marked.
fn elements(control: Control) -> &'static [Id] {
    match control {
        Control::Transport => &[Id::Run, Id::Pause, Id::Back, Id::Step, Id::Reset, Id::Progress],
        Control::Run => &[Id::Run, Id::Pause],
        Control::Step => &[Id::Step],
        Control::Position => &[Id::Progress],
        Control::Seed => &[Id::NewSeed],
        Control::Tour => &[Id::Visits, Id::TakeBack, Id::StartAgain],
        Control::Pick => &[Id::Neighbours],
        Control::Price => &[Id::PriceField],
        Control::Days => &[Id::PlayDay, Id::ManyDays],
        Control::Layer => &[Id::LayerField],
        Control::Ant => &[Id::AntField],
        Control::Study => &[Id::StudyPlan, Id::StudyProgress, Id::StudyStatus, Id::StudyWarning],
        _ => &[],
    }
}

pub(crate) fn show(page: &Showing, controls: EnumSet<Control>, screen: &mut Screen, now: f64) {
    let has = |control| controls.contains(control);
    let wanted: Vec<Id> = controls.iter().flat_map(|control| elements(control)).copied().collect();
    for &id in Control::VARIANTS.iter().flat_map(|&control| elements(control)) {
        screen.flag(id, "data-wanted", wanted.contains(&id));
    }
    let has_transport = elements(Control::Transport).iter().any(|id| wanted.contains(id));
    let has_tools = page.stage.look().has_control(Control::Tools);
    for group in GROUPS {
        let is_shown = match group {
            Control::Transport => has_transport,
            Control::Tools => has_tools,
            _ => has(group),
        };
        screen.show(Id::Controls(group), is_shown);
    }
    for &activity in Activity::VARIANTS {
        screen.show(Id::Bar(activity), true);
    }
    screen.show(Id::Activities, has(Control::Tools));
    screen.show(Id::InsideControls, has(Control::Layer) || has(Control::Ant));
    screen.flag(Id::Root, "data-transport", has_transport);
    screen.show(Id::Reveal, has(Control::Reveal));
    screen.enable(Id::Reveal, true);

    bar::show_trying(page, screen);
    bar::show_watching(page, screen);
    choose::show_rules(page, screen);
    if has(Control::Study) {
        study::show_controls(page, screen, now);
    }
    if has(Control::Tour) {
        show_visits(page, screen);
    }
}

fn show_visits(page: &Showing, screen: &mut Screen) {
    let instance = page.document.instance();
    let customers = if instance.customers() <= MOST_BUTTONS { instance.customers() } else { 0 };
    let is_building = page.choice.is_building(page.document);
    let button = |customer: usize| {
        let is_visited = is_building && page.choice.own_tour().contains(&(customer as u16));
        let name = markup(&format!("{customer}: {} {}", instance.label(customer), instance.window_text(customer)));
        format!(
            r#"<button type="button" id="visit-{customer}" data-do="visit {customer}" aria-pressed="{is_visited}" aria-label="{name}" title="{name}">{customer}</button>"#
        )
    };
    screen.html(Id::Visits, (1..=customers).map(button).collect::<String>());
}
