//! The graph on which ants choose projects.
//!
//! Node 0 is the start, node p is project p, and the last node is the stop. An ant takes one project after another while
//! they fit. As long as one does, it may go to the stop instead, which ends its walk with money left.

use crate::portfolio::simulation::model::Model;
use crate::portfolio::simulation::subset::Subset;
use crate::problem::ConstructionGraph;

impl<const R: usize> Model<R> {
    fn stop_node(&self) -> usize {
        self.prices.len() + 1
    }
}

impl<const R: usize> ConstructionGraph<R> for Model<R> {
    fn nodes(&self) -> usize {
        self.stop_node() + 1
    }

    fn is_feasible(&self, walk: &[usize], next: usize) -> bool {
        if walk.last() == Some(&self.stop_node()) {
            return false;
        }
        let left = walk.iter().fold(self.budget, |left, &node| left - self.prices[node - 1]);
        let fits = |node: usize| self.prices[node - 1] <= left;
        if next == self.stop_node() { (1..next).any(|node| fits(node) && !walk.contains(&node)) } else { fits(next) }
    }

    fn visibility(&self, _: &[usize], next: usize) -> f64 {
        self.appeal.get(next - 1).copied().unwrap_or(1.0)
    }

    fn is_about_sets(&self) -> bool {
        true
    }

    fn keep_feasible(&self, nodes: &mut Vec<usize>) {
        let mut left = self.budget;
        let mut kept = 0;
        for place in 0..nodes.len() {
            let node = nodes[place];
            nodes[kept] = node;
            if node == self.stop_node() {
                let could_go_on = nodes[place + 1..].iter().any(|&later| self.prices[later - 1] <= left);
                kept += usize::from(could_go_on);
                break;
            }
            if self.prices[node - 1] <= left {
                left -= self.prices[node - 1];
                kept += 1;
            }
        }
        nodes.truncate(kept);
    }

    fn decode(&self, walk: &[usize], chosen: &mut Subset) {
        chosen.clear();
        for &node in walk.iter().filter(|&&node| node != self.stop_node()) {
            chosen.flip(node - 1);
        }
    }
}
