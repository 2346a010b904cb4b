//! The volume that points dominate, as slabs along the last objective. From slab to slab the cross-section gains a point.

/// The volume in the first `dimensions` objectives. No point may lie beyond the `corner`.
pub(super) fn volume<const R: usize>(mut points: Vec<[f64; R]>, corner: &[f64; R], dimensions: usize) -> f64 {
    let Some(axis) = dimensions.checked_sub(1) else { return 1.0 };
    points.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
    let mut outline = Vec::new();
    let mut section: f64 = 0.0;
    let mut total = 0.0;
    for (index, point) in points.iter().enumerate() {
        section = match axis {
            0 => 1.0,
            1 => section.max(corner[0] - point[0]),
            2 => section + add_step(&mut outline, point, corner),
            _ => section + add_box(&mut outline, point, corner, axis),
        };
        total += (points.get(index + 1).unwrap_or(corner)[axis] - point[axis]) * section;
    }
    total
}

/// Adds `point` to a staircase in the first two objectives, and gives the area gained. Along `stairs` the first rises and
/// the second falls.
fn add_step<const R: usize>(stairs: &mut Vec<[f64; R]>, point: &[f64; R], corner: &[f64; R]) -> f64 {
    let start = stairs.partition_point(|step| step[0] <= point[0]);
    let mut height = stairs[..start].last().unwrap_or(corner)[1] - point[1];
    if height <= 0.0 {
        return 0.0;
    }
    let end = start + stairs[start..].partition_point(|step| step[1] >= point[1]);
    let mut left = point[0];
    let mut gained = 0.0;
    for step in &stairs[start..end] {
        gained += (step[0] - left) * height;
        left = step[0];
        height = step[1] - point[1];
    }
    gained += (stairs.get(end).unwrap_or(corner)[0] - left) * height;
    stairs.drain(start..end);
    stairs.insert(start, *point);
    gained
}

/// Adds `point` to `others`, and gives the volume gained in the first `dimensions` objectives: its box, less what the
/// others have of it. They are kept in the order that [`volume`] needs, which makes its sorting quick.
fn add_box<const R: usize>(others: &mut Vec<[f64; R]>, point: &[f64; R], corner: &[f64; R], dimensions: usize) -> f64 {
    let covers = |a: &[f64; R], b: &[f64; R]| (0..dimensions).all(|r| a[r] <= b[r]);
    if others.iter().any(|other| covers(other, point)) {
        return 0.0;
    }
    let whole_box: f64 = (0..dimensions).map(|r| corner[r] - point[r]).product();
    let within_box = others.iter().map(|other| std::array::from_fn(|r| other[r].max(point[r]))).collect();
    others.retain(|other| !covers(point, other));
    others.insert(others.partition_point(|other| other[dimensions - 1] <= point[dimensions - 1]), *point);
    whole_box - volume(within_box, corner, dimensions)
}

#[cfg(test)]
mod tests {
    use super::volume;
    use crate::Random;
    use crate::pareto::covers;
    use std::array::from_fn;

    const SIDE: usize = 6;

    /// Points on a small grid have many ties.
    fn assert_counts_the_dominated_cells<const R: usize>() {
        let mut random = Random::new(1);
        for count in 0..40 {
            let points: Vec<[f64; R]> = (0..count).map(|_| from_fn(|_| random.below(SIDE + 1) as f64)).collect();
            let cells = (0..SIDE.pow(R as u32)).map(|cell| from_fn(|r| (cell / SIDE.pow(r as u32) % SIDE) as f64));
            let dominated = cells.filter(|cell| points.iter().any(|point| covers(point, cell))).count();
            assert_eq!(volume(points, &[SIDE as f64; R], R), dominated as f64);
        }
    }

    #[test]
    fn the_volume_is_the_number_of_dominated_cells() {
        assert_counts_the_dominated_cells::<1>();
        assert_counts_the_dominated_cells::<2>();
        assert_counts_the_dominated_cells::<3>();
        assert_counts_the_dominated_cells::<4>();
        assert_counts_the_dominated_cells::<5>();
    }
}
