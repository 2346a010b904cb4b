//! A student's report.
//!
//! It is `{"version": 2, "student": …, "assignment": …, "engine": …, "source": …, "study": …}`, where `study` is a
//! study's JSON. Version 1 has no engine, and may have no student.

use super::engine::Engine;
use crate::Error;
use crate::app::page::limits;
use crate::app::run::assignment::Assignment;
use crate::app::run::scripts::checked;
use crate::formats::json::{self, Field, object};
use serde_json::Value;
use std::rc::Rc;

const NEWEST_VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Submission {
    /// Empty if no name was given.
    pub student: String,
    pub assignment: Assignment,
    pub engine: Engine,
    pub source: Rc<str>,
    pub study: Value,
}

impl Submission {
    pub fn read(file: &Value) -> Result<Self, Error> {
        let root = Field::root(file);
        let version = root.version_up_to(NEWEST_VERSION)?;
        root.only(&["version", "student", "assignment", "engine", "source", "study"])?;
        let student = root.get("student").map_or(Ok(""), |field| field.text())?;
        limits::STUDENT_NAME.check_text(student).map_err(|error| error.at_name("student"))?;
        let assignment =
            Assignment::read(root.need("assignment")?.text()?).map_err(|error| error.at_name("assignment"))?;
        let engine = match version {
            1 => Engine::default(),
            _ => Engine::read(&root.need("engine")?, assignment.rivals())?,
        };
        Ok(Self {
            student: student.into(),
            assignment,
            engine,
            source: checked(root.need("source")?.text()?)?,
            study: root.need("study")?.value.clone(),
        })
    }

    pub fn write(self) -> String {
        json::pretty(&object([
            ("version", NEWEST_VERSION.into()),
            ("student", self.student.into()),
            ("assignment", self.assignment.write().into()),
            ("engine", self.engine.write()),
            ("source", (*self.source).into()),
            ("study", self.study),
        ]))
    }

    /// The variant to take of a message that names the report.
    pub fn signature(&self) -> &'static str {
        if self.student.is_empty() { "unsigned" } else { "signed" }
    }
}
