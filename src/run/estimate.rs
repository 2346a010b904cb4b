//! How long the paper's brute force would take.

use super::{Algorithm, Clock, Run, Settings, Until};
use crate::Error;
use crate::tsptw::Instance;
use crate::words::numbers::{brief, roughly};
use crate::words::{Phrase, phrase};

/// About how many seconds [`Algorithm::BruteForce`] will take here, from a few milliseconds of trying, and that in words.
pub fn brute_force_estimate(
    instance: &Instance,
    settings: &Settings,
    clock: &dyn Fn() -> f64,
) -> Result<(f64, String), Error> {
    let (seconds, sentence) = time_brute_force(instance, settings, clock)?;
    Ok((seconds, sentence.in_english()))
}

/// The same in any language.
pub(crate) fn time_brute_force(instance: &Instance, settings: &Settings, clock: Clock) -> Result<(f64, Phrase), Error> {
    const TRIAL: f64 = 2000.0;
    let scenarios = if instance.is_deterministic() { 1.0 } else { settings.value("scenarios") };
    let mut trial = Settings::new(Algorithm::BruteForce);
    trial.set("scenarios", scenarios.min(TRIAL))?;
    let mut run = Run::new(instance, &trial)?;
    run.search(Until::End, clock() + 0.02, clock);
    let tours: f64 = (1..=instance.customers()).map(|count| count as f64).product();
    let seconds = run.seconds / run.evaluations() as f64 * tours * scenarios;
    let [tours, scenarios] = [tours, scenarios].map(brief);
    Ok((seconds, phrase!("brute-force-estimate", tours = tours, scenarios = scenarios, time = roughly(seconds))))
}
