//! The list of algorithms. Each has a file with its [`Descriptor`], from which menus, help, links and studies are made.

mod brute_force;
#[cfg(test)]
mod climber;
mod descriptor;
mod exact;
mod method;
mod models;
mod nsga2;
mod pls;
mod random;
pub(crate) mod script;
mod search;
mod sp_aco;
mod spsa;
mod trails;
mod wording;

pub(crate) use descriptor::{Coverage, Descriptor, Family, Hue, Mechanism, Resources, Task, Values};
pub(crate) use method::{Grain, Method, Stepper};
pub(crate) use search::{BatchEnd, Kept, Search, Stop};
pub(crate) use wording::Wording;

use super::Parameter;
use crate::Error;
use crate::any_instance::AnyInstance;
use crate::error::Noun;
use crate::tsptw::exact::enumeration::MOST_CUSTOMERS_IN_TRAFFIC;
use crate::words::{Phrase, phrase};

/// Declares [`Algorithm`] from one entry for each: its variant, and the module that has its `DESCRIPTOR`.
macro_rules! algorithms {
    ($(#[doc = $doc:literal] $(#[cfg($condition:meta)])? $variant:ident => $module:ident,)*) => {
        /// A way to find the front.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Algorithm {
            $(#[doc = $doc] $(#[cfg($condition)])? $variant,)*
            /// A solver written in the page's Lab. It is not among [`ALL`](Self::ALL), because it runs only there.
            // Its number seeds its runs in a study, and so must not change when an algorithm is added.
            Script = 1000,
        }

        impl Algorithm {
            /// Every built-in algorithm.
            pub const ALL: &[Self] = &[$($(#[cfg($condition)])? Self::$variant,)*];

            pub(crate) fn descriptor(self) -> &'static Descriptor {
                match self {
                    $($(#[cfg($condition)])? Self::$variant => &$module::DESCRIPTOR,)*
                    Self::Script => &script::DESCRIPTOR,
                }
            }
        }
    };
}

// A new entry goes last: a study's seeds depend on each algorithm's position.
algorithms! {
    /// The paper's ant colony.
    SpAco => sp_aco,
    /// The paper's simulated annealing.
    Spsa => spsa,
    /// The paper's random search.
    Random => random,
    /// NSGA-II on a common sample.
    Nsga2 => nsga2,
    /// Pareto local search: the one to use for an answer.
    Pls => pls,
    /// The true front, by enumeration. It ignores the seed and the budget.
    Exact => exact,
    /// The paper's CE/BFS: every tour on N scenarios. It ignores the budget, and takes no portfolio.
    BruteForce => brute_force,
    /// The manual's example of adding a solver. Only the tests have it.
    #[cfg(test)]
    Climber => climber,
}

impl Algorithm {
    /// Its name in files, links and commands, such as `sp-aco`.
    pub fn name(self) -> &'static str {
        self.descriptor().name
    }

    /// What can be [set](super::Settings::set) for it.
    pub fn parameters(self) -> &'static [Parameter] {
        (self.descriptor().parameters)()
    }

    /// Whether it goes through all solutions, whatever the budget. Such an algorithm cannot enter a race or a study.
    pub fn enumerates(self) -> bool {
        self.descriptor().coverage != Coverage::WithinBudget
    }

    /// Whether it ends with the true front.
    pub(crate) fn is_exact(self) -> bool {
        self.descriptor().coverage == Coverage::TrueFront
    }

    /// Whether it needs a script from the Lab.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn runs_script(self) -> bool {
        self.descriptor().family == Family::Own
    }

    /// Whether it is an ant colony.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn has_ants(self) -> bool {
        self.descriptor().mechanism == Mechanism::Pheromone
    }

    /// Its name in tables and legends.
    pub(crate) fn label(self) -> Phrase {
        self.descriptor().label.clone()
    }

    /// What it is and what it is called, like "Ant colony (SP-ACO)".
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn long_label(self) -> Phrase {
        let Descriptor { nickname, label, .. } = self.descriptor();
        phrase!("solver-long-label", nickname = nickname, label = label).capitalised()
    }

    /// Those that keep to a budget.
    pub(crate) fn searches() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.iter().copied().filter(|algorithm| !algorithm.enumerates())
    }

    /// Those that the page can race or study.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub(crate) fn contestants() -> impl Iterator<Item = Self> + Clone {
        Self::searches().chain([Self::Script])
    }

    /// The most customers or projects that it takes on in an instance like this. `None` if it does not work on that problem.
    pub(crate) fn most_size(self, instance: &AnyInstance) -> Option<usize> {
        let Descriptor { most_customers, most_projects, .. } = *self.descriptor();
        match instance {
            AnyInstance::Tours(day) if self.enumerates() && day.has_traffic() => {
                Some(most_customers.min(MOST_CUSTOMERS_IN_TRAFFIC))
            }
            AnyInstance::Tours(_) => Some(most_customers),
            AnyInstance::Portfolio(_) => most_projects,
        }
    }

    pub(crate) fn check(self, instance: &AnyInstance) -> Result<(), Error> {
        let most = self.most_size(instance).ok_or_else(|| descriptor::tours_only().at_name(self.name()))?;
        let size = instance.size();
        if size <= most {
            return Ok(());
        }
        let cause = if !self.enumerates() {
            phrase!("solver-search-limit", most = most, size = size)
        } else if instance.as_tours().is_some() && most < self.descriptor().most_customers {
            phrase!("solver-enumeration-limit-in-traffic", most = most, size = size)
        } else {
            phrase!("solver-enumeration-limit", most = most, size = size)
        };
        let mend = instance.kind().said_of(phrase!("solver-limit-mend"));
        Err(Error::too_large(instance.kind().said_of(cause)).at_name(self.name()).mend(mend))
    }
}

impl std::str::FromStr for Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL
            .iter()
            .chain(&[Self::Script])
            .find(|algorithm| algorithm.name().eq_ignore_ascii_case(name.trim()));
        let names = || Self::ALL.iter().map(|algorithm| algorithm.name()).collect::<Vec<_>>();
        found.copied().ok_or_else(|| Error::unknown(Noun::Algorithm, name, &names()))
    }
}
