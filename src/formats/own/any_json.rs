//! The instance file of whichever problem it names.

use super::{instance_json, portfolio_json};
use crate::any_instance::ProblemKind;
use crate::formats::context::extent::Extent;
use crate::formats::json::Field;
use crate::words::phrase;
use crate::{AnyInstance, Error};
use serde_json::Value;

#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn read(root: &Field) -> Result<AnyInstance, Error> {
    read_to_extent(root, Extent::All)
}

/// The `extent` applies to a day's customers.
pub(super) fn read_to_extent(root: &Field, extent: Extent) -> Result<AnyInstance, Error> {
    root.version_up_to(3)?;
    if root.get("problem").is_none() && root.get("projects").is_some() && root.get("customers").is_none() {
        let error = Error::missing(phrase!("portfolio-file-no-problem"));
        return Err(root.locate(error.mend(phrase!("portfolio-file-no-problem-mend"))));
    }
    match instance_json::problem_of(root)? {
        ProblemKind::Tours => instance_json::read_to_extent(root, extent).map(AnyInstance::from),
        ProblemKind::Portfolio => portfolio_json::read(root).map(AnyInstance::from),
    }
}

pub(crate) fn write(instance: &AnyInstance) -> Value {
    match instance {
        AnyInstance::Tours(day) => instance_json::write(day),
        AnyInstance::Portfolio(portfolio) => portfolio_json::write(portfolio),
    }
}
