//! Each algorithm's pseudocode, and a sentence on the step that it has just made.

use super::Algorithm;
use super::engine::Method;
use crate::pareto::weigh;
use crate::solvers::pls::{Event, Verdict};
use crate::solvers::sp_aco::{Stage, Tournament};
use crate::solvers::{Nsga2, Offer, Pls, Solver, SpAco, Spsa};
use crate::text::{amount, counted, fixed, percent};
use crate::tsptw::{Model, Point};

impl Algorithm {
    /// One line a stage. Each leading space is a level of indentation.
    pub(crate) fn pseudocode(self) -> &'static [&'static str] {
        match self {
            Self::SpAco => &[
                "Put pheromone 1 on every road",
                "Each period: draw weights for the two goals",
                " Each round: draw one random day",
                "  Each ant: follow the pheromone; the cheapest on that day wins",
                "  Tournament: the winner against the period's best",
                "  Fade all pheromone; lay more on those two tours",
                "  Test the best on many days; archive it if unbeaten",
            ],
            Self::Spsa => &[
                "Start from random tours; archive the unbeaten",
                "Each temperature, each sweep, each search point:",
                " Turn its weights away from its nearest rival",
                " Reverse a few stretches; try both tours on the same days",
                " If worse by too much for the temperature: stay",
                " Otherwise: move",
                "  Once it is cold: test on many days; archive if unbeaten",
                "Cool down, and use more days from now on",
            ],
            Self::Random => &[
                "Shuffle the customers, and try that tour on some days",
                " If a kept tour beats it: forget it",
                " Otherwise: archive it",
            ],
            Self::Nsga2 => &[
                "Draw the days that every tour is tried on",
                "Start from random tours",
                "Each generation:",
                " Each child: cross two good parents, and reverse a stretch",
                " Rank parents and children; keep the best and the least crowded",
            ],
            Self::Pls => &[
                "Build a few quick tours",
                "Each walk: start from a kept tour",
                " Each neighbour: move, swap or reverse some visits",
                "  If it is beaten even with average times: drop it",
                "  If a few days show it is beaten: screen it out",
                "  Race it against the front on the common days",
                "   If it stays level or ahead: keep it",
                "Now and then: double the common days, and retest",
            ],
            Self::Exact => &[
                "Find good tours with a short local search",
                "Extend each beginning of a tour, unless its best case is beaten",
            ],
            Self::BruteForce => &["Draw N days", "Try every tour on all of them; keep the unbeaten"],
        }
    }
}

/// The line of pseudocode that ran last, and what it did.
pub(super) fn narrate(method: &Method) -> (usize, String) {
    match method {
        Method::SpAco(search) => colony(search),
        Method::Spsa(search) => annealing(search),
        Method::Nsga2(search) => evolution(search),
        Method::Pls(search) => local_search(search),
        Method::Random(search) => match &search.last {
            None => (0, "No tour has been tried yet.".into()),
            Some((_, offer)) => (1 + usize::from(offer.admitted), format!("Tour {} {}.", search.tried, offered(offer))),
        },
        Method::Exact(enumeration) => {
            let sentence = format!("{} of all tours are costed or ruled out.", percent(enumeration.progress()));
            (usize::from(!enumeration.archive.is_empty()), sentence)
        }
        Method::BruteForce(search) => {
            (1, format!("{} unbeaten so far.", counted(search.archive().members().len(), "tour")))
        }
    }
}

fn costs([effort, lateness]: Point) -> String {
    format!("{} driving and waiting, {} late", amount(effort), amount(lateness))
}

fn weights([effort, lateness]: Point) -> String {
    format!("{} on driving and waiting, {} on lateness", fixed(effort, 2), fixed(lateness, 2))
}

fn offered(offer: &Offer<2>) -> String {
    let fate = if offer.admitted { "enters the archive" } else { "is beaten or already archived" };
    format!("averages {}, and {fate}", costs(offer.estimates))
}

fn colony(search: &SpAco<Model, 2>) -> (usize, String) {
    let SpAco { period, round, ants, parameters, .. } = search;
    let score = |costs: &Point| amount(weigh(&search.weights, costs));
    let tournament = match search.tournament {
        None => format!("Round 1's winner, at {}, becomes the period's best unopposed", score(&search.winner.costs)),
        Some(Tournament { challenger, holder, scenarios }) => format!(
            "Over {}, round {round}'s winner costs {} against the best tour's {}, so it {}",
            counted(scenarios as usize, "day"),
            amount(challenger),
            amount(holder),
            if challenger < holder { "takes over" } else { "does not take over" }
        ),
    };
    match (search.done, &search.offer) {
        (Stage::Weights, _) => (1, format!("Period {period} puts weight {}.", weights(search.weights))),
        (Stage::Ant, _) => {
            let standing = match search.ant.walk == search.winner.walk {
                true => "leads the round".into(),
                false => format!("trails the leader's {}", score(&search.winner.costs)),
            };
            let (all, own) = (parameters.ants_per_round, score(&search.ant.costs));
            (3, format!("Ant {ants} of {all} has a weighted cost of {own} on this round's day, and {standing}."))
        }
        (Stage::Tournament, _) => (4, format!("{tournament}.")),
        (Stage::Pheromone, _) => {
            let (fade, best, winner) = (parameters.evaporation, parameters.best_deposit, parameters.round_deposit);
            (
                5,
                format!(
                    "A share of {fade} fades; the best tour's roads gain {best} and the winner's {winner}, split by the weights."
                ),
            )
        }
        (Stage::Archive, Some(offer)) => (6, format!("{tournament}; the best {}.", offered(offer))),
        (Stage::Archive, None) => (0, "Every road starts with the same pheromone.".into()),
    }
}

fn annealing(search: &Spsa<Model, 2>) -> (usize, String) {
    let Some(last) = search.last else {
        return (
            0,
            format!("{} of {} search points are placed.", search.points.len(), search.parameters.search_points),
        );
    };
    if search.temperature < last.temperature {
        let (from, to, days) = (amount(last.temperature), amount(search.temperature), search.move_sample);
        let archive = if search.temperature < search.archive_temperature() { "open" } else { "still closed" };
        return (
            7,
            format!(
                "The temperature falls from {from} to {to}; moves are now judged on {days} days, and the archive is {archive}."
            ),
        );
    }
    let rival =
        last.rival.map_or("with new random weights".into(), |rival| format!("turning away from point {}", rival + 1));
    let (change, days) = (amount(last.worsening.abs()), counted(last.scenarios as usize, "day"));
    let verdict = match (last.worsening <= 0.0, last.accepted) {
        (true, _) => format!("{change} better over {days}, and moves"),
        (false, accepted) => format!(
            "{change} worse over {days}: at temperature {} it has a {} chance to move, and {}",
            amount(last.temperature),
            percent(libm::exp(-last.worsening / last.temperature)),
            if accepted { "does" } else { "stays" }
        ),
    };
    let archive = last.offer.map(|offer| format!("; the tour {}", offered(&offer))).unwrap_or_default();
    let line = 4 + usize::from(last.accepted) + usize::from(last.offer.is_some());
    (line, format!("Point {}, {rival}, finds a neighbour {verdict}{archive}.", last.point + 1))
}

fn evolution(search: &Nsga2<Model, 2>) -> (usize, String) {
    let (number, generation) = (search.children.len(), search.generation);
    match search.children.last() {
        None if generation == 0 => (0, "No tour has been tried yet.".into()),
        None => {
            let (kept, unbeaten) = (search.parents.len(), search.archive().members().len());
            (4, format!("Generation {generation} keeps {kept} tours, of which {unbeaten} are unbeaten and different."))
        }
        Some(child) if generation == 0 => (1, format!("Random tour {number} averages {}.", costs(child.estimates))),
        Some(child) => {
            (3, format!("Child {number} of generation {} averages {}.", generation + 1, costs(child.estimates)))
        }
    }
}

fn local_search(search: &Pls<Model, 2>) -> (usize, String) {
    match (search.last, &search.walk) {
        (Event::Retested, _) if search.walks == 0 => (
            0,
            format!("All tours will meet the same {} to begin with.", counted(search.bank.scenarios() as usize, "day")),
        ),
        (Event::Retested, _) => (7, format!("The kept tours now face {} common days.", search.bank.scenarios())),
        (Event::Began, None) => (0, format!("{} built so far.", counted(search.walks as usize, "quick tour"))),
        (Event::Began, Some(walk)) => {
            let aim =
                walk.weights.map_or("stays put".into(), |chosen| format!("anneals with weight {}", weights(chosen)));
            (1, format!("A walk of {} neighbours starts at {}, and {aim}.", walk.moves_left, costs(walk.position())))
        }
        (Event::Tried { costs: tried, verdict, moved }, _) => {
            let (line, fate) = match verdict {
                Verdict::Bounded => (3, "is beaten even with average times".into()),
                Verdict::Screened => (4, "is no match for the front".into()),
                Verdict::Known => (5, "has been raced before".into()),
                Verdict::Outraced(days) => (5, format!("falls behind after {}", counted(days as usize, "common day"))),
                Verdict::Kept(days) => {
                    (6, format!("holds its own over {} and is kept", counted(days as usize, "common day")))
                }
            };
            (
                line,
                format!("A neighbour at {} {fate}{}.", costs(tried), if moved { "; the walk moves there" } else { "" }),
            )
        }
    }
}
