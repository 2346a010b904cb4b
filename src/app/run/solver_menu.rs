//! The options of a menu of solvers.

use crate::app::page::widgets::{self, joined};
use crate::run::Algorithm;
use crate::run::algorithms::Family;
use crate::text::capitalised;
use crate::tsptw::Instance;
use maud::{Markup, html};
use strum::VariantArray;

pub(crate) fn solver_menu(instance: &Instance) -> Markup {
    let group = |&family: &Family| {
        let title = match family {
            Family::Paper => "From the paper",
            Family::Later => "Past the paper",
            Family::Enumeration => "Every tour",
            Family::Own => "Your own",
        };
        let all = Algorithm::ALL.iter().chain(&[Algorithm::Script]);
        let members = all.filter(|algorithm| algorithm.descriptor().family == family);
        widgets::option_group(title, joined(members.map(|&algorithm| solver_option(algorithm, instance))))
    };
    joined(Family::VARIANTS.iter().map(group))
}

fn solver_option(algorithm: Algorithm, instance: &Instance) -> Markup {
    let descriptor = algorithm.descriptor();
    let is_too_slow = algorithm.check(instance).is_err();
    let about = if is_too_slow {
        format!("Too slow above {} customers; use PLS", algorithm.most_customers(instance))
    } else {
        capitalised(&descriptor.nickname.to_string())
    };
    html! { option value=(descriptor.name) disabled[is_too_slow] { (about) " (" (descriptor.label) ")" } }
}
