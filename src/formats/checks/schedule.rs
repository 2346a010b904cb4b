//! Whether the windows fit one working day.

use super::day::CheckedDay;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::units::MINUTES_IN_DAY;
use crate::words::phrase;

pub(super) fn check(day: &CheckedDay, remarks: &mut Remarks) {
    let instance = day.instance;
    let those = |is_so: &dyn Fn(usize) -> bool| day.customers().filter(|&place| is_so(place)).collect::<Vec<usize>>();
    let missed = those(&|place| instance.window(place)[1] < 0.0);
    if instance.clock && !missed.is_empty() {
        let cause = phrase!("check-closes-before-start", places = day.name(&missed));
        remarks.warn(cause, phrase!("check-closes-before-start-mend"));
    }
    if !day.is_real() {
        return;
    }
    let another_day = those(&|place| instance.clock && instance.window(place)[0] >= MINUTES_IN_DAY);
    // In a list of visits alone, the first is taken for the depot, and its appointment for the working day.
    let after_closing = those(&|place| instance.window(place)[0] > instance.window(0)[1].max(0.0));
    if !another_day.is_empty() {
        let cause = phrase!("check-later-day", places = day.name(&another_day));
        remarks.warn(cause, phrase!("table-several-days-mend"));
    } else if !after_closing.is_empty() {
        let cause = phrase!("check-depot-closes-first", depot = day.name(&[0]), places = day.name(&after_closing));
        remarks.warn(cause, phrase!("check-depot-closes-first-mend"));
    }
}
