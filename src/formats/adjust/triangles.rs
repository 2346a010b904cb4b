//! Finding a matrix of which only one half was filled in.

use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;

fn is_triangle_empty(instance: &Instance, leg: fn(usize, usize) -> [usize; 2]) -> bool {
    let pairs = (1..instance.nodes()).flat_map(|later| (0..later).map(move |earlier| leg(earlier, later)));
    pairs.into_iter().all(|[from, to]| instance.distance(from, to) == 0.0)
}

/// Whether all the times above the diagonal of its matrix are zero, and whether those below it are.
pub(crate) fn empty_triangles(instance: &Instance) -> [bool; 2] {
    let has_triangles = matches!(instance.travel, Travel::Matrix(_)) && instance.nodes() > 2;
    let legs: [fn(usize, usize) -> [usize; 2]; 2] =
        [|earlier, later| [earlier, later], |earlier, later| [later, earlier]];
    legs.map(|leg| has_triangles && is_triangle_empty(instance, leg))
}

pub(super) fn has_empty_triangle(instance: &Instance) -> bool {
    empty_triangles(instance).contains(&true)
}
