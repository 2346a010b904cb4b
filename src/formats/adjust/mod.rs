//! The last changes to an instance on its way in, whatever its format. Most are what the options ask for.

pub(super) mod strays;
pub(super) mod triangles;

use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::own::instance_json::DEFAULT_SPEED;
use crate::formats::readers::departure::usual_departure;
use crate::remedy::Swap;
use crate::text::clock_time;
use crate::tsptw::Instance;
use crate::tsptw::instance::Travel;
use crate::tsptw::instance::service::Service;
use crate::words::numbers::short;
use crate::words::phrase;
use std::sync::Arc;

pub(super) fn adjust(instance: &mut Instance, options: &Options, remarks: &mut Remarks) {
    options.shorten(instance, remarks);
    instance.traffic = options.traffic.unwrap_or(instance.traffic);
    set_speed(instance, options, remarks);
    match options.rounding {
        Some(rounding) if instance.travel == Travel::Euclidean && instance.validate().is_ok() => {
            instance.travel = rounding.travel(instance)
        }
        Some(_) => remarks.note(phrase!("adjust-rounding-ignored")),
        None => {}
    }
    if options.swap == Some(Swap::Strays) {
        swap_strays(instance, remarks);
    }
    if options.mirror {
        mirror(instance, remarks);
    }
    if remarks.origin.needs_departure {
        set_departure(instance, remarks);
    }
    if let Some(ratio) = options.uncertainty.filter(|&ratio| ratio > 0.0) {
        add_uncertainty(instance, ratio, remarks);
    }
}

fn set_speed(instance: &mut Instance, options: &Options, remarks: &mut Remarks) {
    let is_in_metres = options.metres || remarks.origin.is_in_metres;
    match (&mut instance.travel, options.speed) {
        (Travel::Geographic { speed }, Some(chosen)) => *speed = chosen,
        (Travel::Euclidean, speed) if is_in_metres => scale_metres(instance, speed.unwrap_or(DEFAULT_SPEED), remarks),
        (_, Some(_)) => remarks.note(phrase!("adjust-speed-ignored")),
        (_, None) if options.metres => remarks.note(phrase!("adjust-metres-ignored")),
        (_, None) => {}
    }
}

/// On a plane one unit takes one minute, so the plane is scaled.
fn scale_metres(instance: &mut Instance, speed: f64, remarks: &mut Remarks) {
    let metres_a_minute = 1000.0 * speed / 60.0;
    let corner = instance.places[0].position.unwrap_or_default();
    for node in 0..instance.nodes() {
        if let Some(position) = instance.place_mut(node).and_then(|place| place.position.as_mut()) {
            *position = [0, 1].map(|axis| (position[axis] - corner[axis]) / metres_a_minute);
        }
    }
    remarks.origin.counts_minutes = true;
    remarks.origin.unsaid.unit_of_positions = false;
    remarks.note(phrase!("adjust-read-as-metres", speed = short(speed, 2)));
}

fn swap_strays(instance: &mut Instance, remarks: &mut Remarks) {
    let swapped = strays::strays(instance).swapped;
    for &place in &swapped {
        instance.places[place].position.iter_mut().for_each(|position| position.reverse());
    }
    remarks.note(phrase!("adjust-swapped", count = swapped.len()));
}

fn mirror(instance: &mut Instance, remarks: &mut Remarks) {
    let nodes = instance.nodes();
    if !triangles::has_empty_triangle(instance) {
        return remarks.note(phrase!("adjust-nothing-mirrored"));
    }
    let either_way =
        |leg: usize| instance.distance(leg / nodes, leg % nodes).max(instance.distance(leg % nodes, leg / nodes));
    instance.travel = Travel::Matrix(Arc::new((0..nodes * nodes).map(either_way).collect()));
    remarks.note(phrase!("adjust-mirrored"));
}

fn set_departure(instance: &mut Instance, remarks: &mut Remarks) {
    instance.places[0].open = usual_departure(instance);
    remarks.note(match instance.places[0].open {
        Some(time) => {
            phrase!("adjust-departure", time = clock_time(time))
        }
        None => phrase!("adjust-departure-at-midnight"),
    });
}

fn add_uncertainty(instance: &mut Instance, ratio: f64, remarks: &mut Remarks) {
    let mut changed = 0;
    for service in instance.places.iter_mut().map(|place| &mut place.service) {
        if service.is_fixed() && service.mean() > 0.0 {
            *service = Service::Lognormal { mean: service.mean(), sd: ratio * service.mean() };
            changed += 1;
        }
    }
    remarks.note(match changed {
        0 => phrase!("adjust-no-uncertainty"),
        _ => phrase!("adjust-uncertainty", count = changed, ratio = ratio),
    });
}
