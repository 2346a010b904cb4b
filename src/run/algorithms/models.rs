//! What a run needs of a problem's model, and the one way from an instance to its model.

use crate::any_instance::Solution;
use crate::portfolio;
use crate::problem::{ConstructionGraph, Problem, Recombination};
use crate::tsptw::{self, Tour};
use std::panic::{RefUnwindSafe, UnwindSafe};

/// The bounds that a [`Run`](crate::run::Run) has, and so all that it holds.
pub(crate) trait Holdable: Send + Sync + UnwindSafe + RefUnwindSafe + 'static {}

impl<T: Send + Sync + UnwindSafe + RefUnwindSafe + 'static> Holdable for T {}

/// A model with `R` goals that every search can run on.
pub(crate) trait RunModel<const R: usize>:
    Problem<R, Solution: Holdable, Scenarios: Clone + Holdable> + ConstructionGraph<R> + Recombination<R> + Clone + Holdable
{
    /// The tour, or the numbers of the chosen projects.
    fn numbers(&self, solution: &Self::Solution) -> Solution;
}

impl RunModel<2> for tsptw::Model {
    fn numbers(&self, tour: &Tour) -> Solution {
        tour.clone()
    }
}

impl<const R: usize> RunModel<R> for portfolio::Model<R> {
    fn numbers(&self, solution: &Self::Solution) -> Solution {
        self.selection(solution)
    }
}

/// Starts a search for a [`Task`](super::Task), on the model of its instance. The method is made by what looks like a
/// closure, of the instance and the model, each in its own type.
macro_rules! on_any_model {
    ($task:ident, |$instance:ident, $model:ident| $method:expr) => {
        match $task.instance {
            $crate::AnyInstance::Tours($instance) => {
                let $model = $crate::tsptw::Model::new($instance);
                Ok($task.search($method, $model))
            }
            $crate::AnyInstance::Portfolio($instance) => {
                $crate::pareto::costs::with_goal_count!($instance.goals().len(), R => {
                    let $model = $crate::portfolio::Model::<R>::new($instance)?;
                    Ok($task.search($method, $model))
                })
            }
        }
    };
    ($task:ident, |$model:ident| $method:expr) => {
        on_any_model!($task, |instance, $model| $method)
    };
}
pub(super) use on_any_model;
