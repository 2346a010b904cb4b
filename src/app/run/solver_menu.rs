//! The options of a menu of solvers.

use crate::AnyInstance;
use crate::app::page::widgets::{self, joined};
use crate::run::Algorithm;
use crate::run::algorithms::Family;
use crate::words::phrase;
use maud::{Markup, html};
use strum::VariantArray;

pub(crate) fn solver_menu(instance: &AnyInstance) -> Markup {
    let group = |&family: &Family| {
        let title = match family {
            Family::Paper => phrase!("run-menu-paper"),
            Family::Later => phrase!("run-menu-later"),
            Family::Enumeration => phrase!("run-menu-enumeration"),
            Family::Own => phrase!("run-menu-own"),
        };
        let all = Algorithm::ALL.iter().chain(&[Algorithm::Script]);
        let members = all.filter(|algorithm| algorithm.descriptor().family == family);
        widgets::option_group(title, joined(members.map(|&algorithm| solver_option(algorithm, instance))))
    };
    joined(Family::VARIANTS.iter().map(group))
}

fn solver_option(algorithm: Algorithm, instance: &AnyInstance) -> Markup {
    let is_too_slow = algorithm.check(instance).is_err();
    let label = match algorithm.most_size(instance) {
        None => phrase!("solver-menu-tours-only", solver = algorithm.label()),
        Some(most) if is_too_slow => phrase!("run-menu-too-slow", most = most, solver = algorithm.label()),
        Some(_) => algorithm.long_label(),
    };
    html! { option value=(algorithm.name()) disabled[is_too_slow] { (label) } }
}
