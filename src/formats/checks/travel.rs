//! Whether the driving can be what the day has for it.

use super::day::CheckedDay;
use crate::formats::adjust::triangles::empty_triangles;
use crate::formats::context::remarks::Remarks;
use crate::mend::Mend;
use crate::remedy::Remedy;
use crate::tsptw::Instance;
use crate::tsptw::instance::{NO_ROAD, Travel};
use crate::words::numbers::{minutes, short};
use crate::words::{Phrase, phrase, sentences};

/// Always driving on to the nearest stop is seldom more than this many times as long as the shortest tour.
const GREEDY_EXCESS: f64 = 1.3;
/// So many days' driving is too much for a mere crowd of stops to explain.
const FAR_OUT: f64 = 4.0;
/// One window that cannot be met is a hard day. Only so many, with none that can, show a fault in the file.
const FEWEST_UNREACHABLE: usize = 2;

pub(super) fn check_triangle(day: &CheckedDay, remarks: &mut Remarks) {
    match empty_triangles(day.instance) {
        [true, true] => remarks.warn(phrase!("check-no-travel"), phrase!("check-no-travel-mend")),
        [false, false] => {}
        _ => remarks.warn(phrase!("check-half-matrix"), Remedy::Mirror),
    }
}

/// The driving of a tour that always goes on to the nearest stop. Missing roads count for nothing.
fn greedy_driving(instance: &Instance) -> f64 {
    let time = |from, to| Some(instance.distance(from, to)).filter(|&time| time != NO_ROAD).unwrap_or(0.0);
    let mut left: Vec<usize> = (1..=instance.customers()).collect();
    let mut here = 0;
    let mut driving = 0.0;
    while !left.is_empty() {
        let drives = left.iter().map(|&next| instance.distance(here, next)).enumerate();
        let nearest = drives.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(index, _)| index);
        let next = left.swap_remove(nearest);
        driving += time(here, next);
        here = next;
    }
    driving + instance.last_node().map_or(0.0, |last| time(here, last))
}

/// Whether no customer's window can be met even by driving straight there, though the windows are still open at first.
fn is_nobody_reachable(day: &CheckedDay) -> bool {
    let closing = |customer| day.instance.window(customer)[1];
    let bounded: Vec<usize> = day.customers().filter(|&customer| closing(customer).is_finite()).collect();
    let is_too_far = |&customer: &usize| {
        let drive = day.instance.distance(0, customer);
        drive != NO_ROAD && (0.0..drive).contains(&closing(customer))
    };
    bounded.len() >= FEWEST_UNREACHABLE && bounded.iter().all(is_too_far)
}

/// Returns whether it has warned.
pub(super) fn check_amount(day: &CheckedDay, remarks: &mut Remarks) -> bool {
    let length = day.length();
    let driving = if day.is_real() { greedy_driving(day.instance) } else { 0.0 };
    let finding = if driving > GREEDY_EXCESS * length {
        phrase!("check-too-much-driving", driving = minutes(driving / 60.0), day = short(length / 60.0, 1))
    } else if is_nobody_reachable(day) {
        phrase!("check-nobody-reachable")
    } else {
        return false;
    };
    let (cause, mend) = likely_cause(day, driving > FAR_OUT * length || !day.is_real());
    remarks.warn(sentences([finding, cause]), mend);
    true
}

fn likely_cause(day: &CheckedDay, is_far_out: bool) -> (Phrase, Mend) {
    let unsaid = &day.origin.unsaid;
    match (&day.instance.travel, unsaid.unit_of_travel) {
        (Travel::Matrix(_), Some(column)) => {
            (phrase!("check-travel-in-seconds"), Remedy::TravelInSeconds(column).into())
        }
        (Travel::Matrix(_), None) => (phrase!("check-travel-unit"), phrase!("check-travel-unit-mend").into()),
        (Travel::Euclidean, _) if is_far_out => (phrase!("check-like-metres"), Remedy::Metres.into()),
        _ => (phrase!("check-too-many-stops"), phrase!("check-too-many-stops-mend").into()),
    }
}
