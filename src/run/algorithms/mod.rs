//! The list of algorithms. Each has a file with its [`Descriptor`], from which menus, help, links and studies are made.

mod brute_force;
#[cfg(test)]
mod climber;
mod descriptor;
mod exact;
mod nsga2;
mod phrases;
mod pls;
mod random;
pub(crate) mod script;
mod sp_aco;
mod spsa;

pub(crate) use descriptor::{Coverage, Descriptor, Family, Grain, Hue, Mechanism, Method, Resources, Task, Values};

use super::Parameter;
use crate::Error;
use crate::error::Noun;
use crate::tsptw::Instance;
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
    /// The true front, by branch and bound. It ignores the seed and the budget.
    Exact => exact,
    /// The paper's CE/BFS: every tour on N scenarios. It ignores the budget.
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

    /// Whether it goes through all tours, whatever the budget. Such an algorithm cannot enter a race or a study.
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

    /// The most customers that it takes on in a day like this.
    pub(crate) fn most_customers(self, instance: &Instance) -> usize {
        let most = self.descriptor().most_customers;
        if self.enumerates() && instance.has_traffic() { most.min(MOST_CUSTOMERS_IN_TRAFFIC) } else { most }
    }

    pub(crate) fn check(self, instance: &Instance) -> Result<(), Error> {
        let (customers, most) = (instance.customers(), self.most_customers(instance));
        if customers <= most {
            return Ok(());
        }
        let cause = if !self.enumerates() {
            phrase!("solver-search-limit", most = most, customers = customers)
        } else if most < self.descriptor().most_customers {
            phrase!("solver-enumeration-limit-in-traffic", most = most, customers = customers)
        } else {
            phrase!("solver-enumeration-limit", most = most, customers = customers)
        };
        Err(Error::too_large(cause).at_name(self.name()).mend(phrase!("solver-limit-mend")))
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
