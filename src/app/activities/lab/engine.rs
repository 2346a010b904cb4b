//! Which engine made a report. A built-in solver may improve from one release to the next, and an honest report must
//! not fail for that.

use crate::Error;
use crate::formats::json::{Field, object};
use crate::run::Algorithm;
use serde_json::Value;
use std::collections::BTreeMap;

/// The revision of every solver in the release whose reports named no engine.
const FIRST_REVISION: u32 = 1;

/// The solvers whose results for a seed have changed since, each with a number that rises at every such change. A test
/// holds each revision to its results.
const LATER_REVISIONS: &[(Algorithm, u32)] = &[];

pub(crate) fn revision(algorithm: Algorithm) -> u32 {
    LATER_REVISIONS.iter().find(|(revised, _)| *revised == algorithm).map_or(FIRST_REVISION, |(_, revision)| *revision)
}

/// The revision of each rival, by its name.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Engine(BTreeMap<String, u32>);

impl Engine {
    pub fn current(rivals: &[Algorithm]) -> Self {
        Self(rivals.iter().map(|&rival| (rival.name().into(), revision(rival))).collect())
    }

    pub fn read(field: &Field, rivals: &[Algorithm]) -> Result<Self, Error> {
        field.only(&["paretour", "solvers"])?;
        let solvers = field.need("solvers")?;
        let entry = |rival: &Algorithm| Ok((rival.name().into(), solvers.need(rival.name())?.number()? as u32));
        rivals.iter().map(entry).collect::<Result<_, Error>>().map(Self)
    }

    pub fn write(&self) -> Value {
        let solvers = object(self.0.iter().map(|(name, &revision)| (name.as_str(), revision.into())));
        object([("paretour", env!("CARGO_PKG_VERSION").into()), ("solvers", solvers)])
    }

    /// Whether `rival` gives other results here than in this engine.
    pub fn differs_in(&self, rival: Algorithm) -> bool {
        self.0.get(rival.name()).copied().unwrap_or(FIRST_REVISION) != revision(rival)
    }
}
