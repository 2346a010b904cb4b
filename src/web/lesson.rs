//! A lesson file: a preset, a paragraph and a question.

use crate::Error;
use crate::formats::json::Field;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    /// The name of its file, if it came with the page.
    pub id: String,
    pub title: String,
    pub text: String,
    pub question: String,
    /// The preset, as the part of a link after `#`.
    pub link: String,
}

impl Lesson {
    pub fn read(id: &str, root: &Field) -> Result<Self, Error> {
        root.check_version()?;
        root.only(&["version", "title", "text", "question", "link"])?;
        let text = |key: &str| Ok::<_, Error>(root.need(key)?.text()?.to_owned());
        let link = text("link")?.rsplit('#').next().unwrap_or_default().to_owned();
        Ok(Self { id: id.into(), title: text("title")?, text: text("text")?, question: text("question")?, link })
    }
}
