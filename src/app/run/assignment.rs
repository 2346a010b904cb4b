//! What a teacher asks for: the days, the seeds, the budget and the rivals. It is written like
//! `instances:mossford,n12-seed7;seeds:1-10;evaluations:4500000;rivals:random,sp-aco`, and any part may be left out.

use crate::Error;
use crate::app::page::limits::{self, Limit};
use crate::error::Noun;
use crate::formats::examples::{name_phrase, need_example};
use crate::run::{Algorithm, Budget, Settings};
use crate::study::Study;
use crate::text::{named, number_in_link};
use crate::tsptw::{Instance, Recipe};
use crate::words::numbers::brief;
use crate::words::{Phrase, phrase, quoted, with_commas};

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
enum AssignmentKey {
    Instances,
    Seeds,
    Evaluations,
    Rivals,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Assignment {
    instances: Vec<String>,
    seeds: Vec<u32>,
    evaluations: u64,
    rivals: Vec<Algorithm>,
}

/// These values are part of every link that leaves them out, and so cannot change.
impl Default for Assignment {
    fn default() -> Self {
        Self {
            instances: ["mossford", "n9-p20-s0-40-1", "n9-p30-s0-40-2"].map(String::from).into(),
            seeds: (1..=5).collect(),
            evaluations: 4_500_000,
            rivals: vec![Algorithm::SpAco, Algorithm::Spsa, Algorithm::Random],
        }
    }
}

/// A built-in one, or for `n12-seed7` the one that the paper's recipe makes.
fn instance(name: &str) -> Result<Instance, Error> {
    let recipe = || {
        let (customers, seed) = name.strip_prefix('n')?.split_once("-seed")?;
        Some(Recipe { customers: customers.parse().ok()?, seed: seed.parse().ok()?, ..Recipe::default() })
    };
    let made = recipe().map_or_else(|| need_example(name), |recipe| recipe.generate())?;
    Ok(Instance { name: name.into(), ..made })
}

fn read_seeds(items: &[&str]) -> Result<Vec<u32>, Error> {
    let seed = |text: &str| Settings::seed_from(number_in_link(text)?);
    let mut seeds = Vec::new();
    for item in items {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        seeds.extend((seed(first)?..=seed(last)?).take(limits::ASSIGNED_SEEDS.most + 1));
        limits::ASSIGNED_SEEDS.check(seeds.len()).map_err(|error| error.at_name("seeds"))?;
    }
    Ok(seeds)
}

fn check_list<T: PartialEq>(items: &[T], key: &str, limit: &Limit) -> Result<(), Error> {
    limit.check(items.len()).map_err(|error| error.at_name(key))?;
    let has_twins = items.iter().enumerate().any(|(index, item)| items[..index].contains(item));
    if items.is_empty() || has_twins {
        let error = Error::new(phrase!("assignment-bad-list")).at_name(key);
        return Err(error.mend(phrase!("assignment-bad-list-mend", most = limit.most)));
    }
    Ok(())
}

impl Assignment {
    pub fn read(text: &str) -> Result<Self, Error> {
        limits::ASSIGNMENT.check_text(text)?;
        let mut assignment = Self::default();
        for part in text.split(';').filter(|part| !part.trim().is_empty()) {
            let bare = || {
                Error::new(phrase!("assignment-no-value", part = quoted(part)))
                    .mend(phrase!("assignment-no-value-mend"))
            };
            let (name, value) = part.split_once(':').ok_or_else(bare)?;
            let items: Vec<&str> = value.split(',').map(str::trim).filter(|item| !item.is_empty()).collect();
            match named(Noun::Part, name)? {
                AssignmentKey::Instances => assignment.instances = items.into_iter().map(String::from).collect(),
                AssignmentKey::Seeds => assignment.seeds = read_seeds(&items)?,
                AssignmentKey::Evaluations => {
                    assignment.evaluations = Budget::evaluations(number_in_link(value)?)?.parts().1 as u64
                }
                AssignmentKey::Rivals => {
                    assignment.rivals = items.into_iter().map(str::parse).collect::<Result<_, _>>()?
                }
            }
        }
        check_list(&assignment.instances, "instances", &limits::ASSIGNED_INSTANCES)?;
        check_list(&assignment.seeds, "seeds", &limits::ASSIGNED_SEEDS)?;
        assignment.study().map(|_| assignment)
    }

    pub fn write(&self) -> String {
        let seeds: Vec<String> = self.seeds.iter().map(u32::to_string).collect();
        let rivals: Vec<&str> = self.rivals.iter().map(|rival| rival.name()).collect();
        format!(
            "instances:{};seeds:{};evaluations:{};rivals:{}",
            self.instances.join(","),
            seeds.join(","),
            self.evaluations,
            rivals.join(",")
        )
    }

    pub fn in_words(&self) -> Phrase {
        let instances = with_commas(self.instances.iter().map(|name| name_phrase(name)));
        let seeds = self.seeds_in_words();
        let evaluations = brief(self.evaluations as f64);
        if self.rivals.is_empty() {
            return phrase!("assignment-terms", instances = instances, seeds = seeds, evaluations = evaluations);
        }
        let rivals = with_commas(self.rivals.iter().map(|rival| rival.label()));
        phrase!(
            "assignment-terms-with-rivals",
            instances = instances,
            seeds = seeds,
            evaluations = evaluations,
            rivals = rivals
        )
    }

    fn seeds_in_words(&self) -> Phrase {
        let is_range = self.seeds.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
        let seeds: Vec<String> = self.seeds.iter().map(u32::to_string).collect();
        match seeds.as_slice() {
            [only] => phrase!("assignment-seed", seed = only),
            [first, .., last] if is_range => phrase!("assignment-seed-range", first = first, last = last),
            all => phrase!("assignment-seeds", seeds = with_commas(all)),
        }
    }

    pub fn instances(&self) -> &[String] {
        &self.instances
    }

    pub fn seeds(&self) -> &[u32] {
        &self.seeds
    }

    pub fn rivals(&self) -> &[Algorithm] {
        &self.rivals
    }

    pub fn budget(&self) -> Budget {
        Budget::Evaluations(self.evaluations)
    }

    /// The day to practise on.
    pub fn first_instance(&self) -> Option<Instance> {
        instance(self.instances.first()?).ok()
    }

    /// The script comes first in it.
    pub fn study(&self) -> Result<Study, Error> {
        let instances = self.instances.iter().map(|name| instance(name)).collect::<Result<_, _>>()?;
        let algorithms: Vec<Algorithm> = [Algorithm::Script].into_iter().chain(self.rivals.iter().copied()).collect();
        Study::with_seeds(instances, &algorithms, &self.seeds, self.evaluations)
    }
}
