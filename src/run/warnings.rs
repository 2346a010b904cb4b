//! Settings under which a solver cannot do its job, and the least change that mends them.

use super::algorithms::Resources;
use super::{Budget, Parameter, Run, Settings};
use crate::Warning;
use crate::any_instance::AnyInstance;
use crate::words::numbers::brief;
use crate::words::{Phrase, phrase};

/// A mend that raises the budget multiplies it by this.
const BUDGET_FACTOR: f64 = 10.0;

/// A warning about settings, with the settings that mend it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Advice {
    pub warning: Warning,
    pub mended: Settings,
}

impl Settings {
    /// Why the solver cannot do its job on `instance` with these settings, as far as that can be foreseen.
    /// It names a parameter as the command line and files do.
    pub(crate) fn advice(&self, instance: &AnyInstance) -> Option<Advice> {
        self.advice_naming(instance, |parameter| Phrase::symbol(parameter.name))
    }

    /// The same, where `name` says what a parameter is called.
    pub(crate) fn advice_naming(&self, instance: &AnyInstance, name: fn(&Parameter) -> Phrase) -> Option<Advice> {
        let cause = self.obstacle(instance)?;
        let mut mends = self.mends(name).into_iter();
        let (mend, mended) = mends.find(|(_, mended)| mended.obstacle(instance).is_none())?;
        Some(Advice { warning: Warning::new(cause, mend), mended })
    }

    /// The advice after a run that ended before its search had begun in earnest.
    pub(crate) fn advice_after(&self, cause: Phrase) -> Advice {
        let (unit, amount) = self.budget.parts();
        let larger = Budget::from_parts(unit, BUDGET_FACTOR * amount).unwrap_or(self.budget);
        let (mend, mended) = match self.changed().next() {
            Some(_) => (phrase!("advice-default-parameters"), self.with_default_parameters()),
            None => (phrase!("advice-multiply-budget", factor = BUDGET_FACTOR), self.clone().with_budget(larger)),
        };
        Advice { warning: Warning::new(cause, mend), mended }
    }

    /// The changes that might mend the settings, the smallest first.
    fn mends(&self, name: fn(&Parameter) -> Phrase) -> Vec<(Phrase, Self)> {
        let mut mends = Vec::new();
        for (parameter, _) in self.changed() {
            let mut mended = self.clone();
            if mended.set(parameter.name, parameter.default).is_ok() {
                let mend = phrase!("advice-set-back", parameter = name(parameter), value = parameter.default);
                mends.push((mend, mended));
            }
        }
        let usual = Budget::default();
        let count = brief(usual.parts().1);
        let defaults = self.with_default_parameters();
        mends.push((phrase!("advice-raise-budget", count = count), self.clone().with_budget(usual)));
        mends.push((phrase!("advice-default-parameters"), defaults.clone()));
        mends.push((phrase!("advice-defaults-and-budget", count = count), defaults.with_budget(usual)));
        mends
    }

    fn obstacle(&self, instance: &AnyInstance) -> Option<Phrase> {
        let evaluations = match self.budget {
            Budget::Evaluations(count) => count as f64,
            Budget::Seconds(_) => f64::INFINITY,
        };
        let resources = Resources { evaluations, deterministic: instance.is_deterministic() };
        let cause = (self.algorithm.descriptor().obstacle)(&|name| self.value(name), &resources)?;
        Some(instance.kind().said_of(cause))
    }
}

/// What an empty true front means.
pub(crate) fn no_tour_exists() -> Warning {
    Warning::new(phrase!("solver-no-tour-exists"), phrase!("advice-more-roads"))
}

impl Run {
    /// Why this run's answer may be poor. Most causes are known before it starts; the others appear when it has ended.
    pub fn warnings(&self) -> Vec<Warning> {
        if self.is_exact() && self.found_no_road() {
            return vec![no_tour_exists()];
        }
        let advice = self.settings.advice(&self.instance);
        let advice = advice.or_else(|| self.shortfall().map(|cause| self.settings.advice_after(cause)));
        advice.into_iter().map(|advice| advice.warning).collect()
    }

    /// What a search that has ended never got round to.
    pub(crate) fn shortfall(&self) -> Option<Phrase> {
        if self.found_no_road() && !self.is_exact() {
            return Some(phrase!("solver-no-tour-found"));
        }
        let cause = self.engine.search.method().shortfall().filter(|_| !self.searching)?;
        Some(self.instance.kind().said_of(cause))
    }

    fn found_no_road(&self) -> bool {
        !self.searching && self.day_lacking_roads().is_some() && self.members().is_empty()
    }
}
