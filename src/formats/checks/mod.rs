//! Judging the day that results as a planner would, whatever its format, and warning where it cannot be what was meant.

mod day;
mod places;
pub(super) mod portfolio;
mod schedule;
mod travel;
mod units;

use super::context::remarks::Remarks;
use crate::tsptw::Instance;
use day::CheckedDay;

pub(super) fn check(instance: &Instance, remarks: &mut Remarks) {
    let origin = std::mem::take(&mut remarks.origin);
    let day = CheckedDay { instance, origin: &origin };
    travel::check_triangle(&day, remarks);
    let has_wrong_places = places::check(&day, remarks);
    // A wrong unit of time or a wrong place explains all that the later checks would find.
    if units::check_windows(&day, remarks) {
        return;
    }
    units::check_service(&day, remarks);
    if !has_wrong_places && !travel::check_amount(&day, remarks) {
        schedule::check(&day, remarks);
    }
}
