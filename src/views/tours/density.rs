//! A thumbnail of a service time distribution.

use crate::tsptw::instance::service::Service;
use crate::views::geometry::Spot;
use crate::views::scene::Scene;
use crate::words::numbers::amount;
use crate::words::say;

/// The longest time that thumbnails of these distributions need to show. A long tail is cut three deviations out.
pub(crate) fn shared_range<'a>(services: impl Iterator<Item = &'a Service>) -> f64 {
    let longest = |service: &Service| (service.mean() + 3.0 * service.sd()).min(service.range()[1]);
    1.05 * services.map(longest).fold(1e-9, f64::max)
}

/// Draws the density of `service` from zero to `longest`, which thumbnails share so that they can be compared.
pub(crate) fn draw(scene: &mut Scene, service: &Service, longest: f64) {
    const BINS: usize = 32;
    let (step, floor) = (longest / (BINS - 1) as f64, scene.height - 2.0);
    let mass = |bin: usize| {
        let centre = bin as f64 * step;
        let fixed = Service::Fixed(service.mean());
        if service.is_fixed() { &fixed } else { service }.moments(centre - step / 2.0, centre + step / 2.0, centre)[0]
    };
    let masses: Vec<f64> = (0..BINS).map(mass).collect();
    let peak = masses.iter().copied().fold(1e-9, f64::max);
    let corner = |edge: usize, mass: f64| {
        [1.0 + (scene.width - 2.0) * edge as f64 / BINS as f64, floor - (floor - 2.0) * mass / peak]
    };
    let tops = masses.iter().enumerate().flat_map(|(bin, &mass)| [corner(bin, mass), corner(bin + 1, mass)]);
    let outline: Vec<Spot> = [corner(0, 0.0)].into_iter().chain(tops).chain([corner(BINS, 0.0)]).collect();
    scene.area(&outline, scene.palette.accent.faded(0.7));
    scene.line(&[outline[0], outline[outline.len() - 1]], scene.palette.muted, 1.0);
    scene.summary = say!("chart-service-summary", mean = amount(service.mean()), deviation = amount(service.sd()));
}
