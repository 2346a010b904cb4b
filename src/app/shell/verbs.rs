//! Which folder an operation's verb belongs to.

use crate::Error;
use crate::app::activities::Activities;
use crate::app::document::verbs::DocumentVerb;
use crate::app::embed::verbs::EmbedVerb;
use crate::app::language::menu::LanguageVerb;
use crate::app::page::message::Message;
use crate::app::page::operation::Operation;
use crate::app::page::verb::Verb;
use crate::app::page::verbs::PageVerb;
use crate::app::pictures::verbs::PictureVerb;
use crate::app::run::verbs::RunVerb;
use crate::error::Noun;

type Interpreter = fn(&Operation) -> Option<Result<Message, Error>>;

pub(crate) const VERBS_OF_LAYERS: [Interpreter; 6] = [
    PageVerb::interpret,
    DocumentVerb::interpret,
    LanguageVerb::interpret,
    RunVerb::interpret,
    PictureVerb::interpret,
    EmbedVerb::interpret,
];

pub(crate) fn meaning(operation: &Operation, activities: &Activities) -> Result<Message, Error> {
    let of_layer = VERBS_OF_LAYERS.iter().find_map(|interpret| interpret(operation));
    let meaning = of_layer.or_else(|| activities.parts().find_map(|part| part.interpret(operation)));
    meaning.unwrap_or_else(|| Err(Error::unknown(Noun::Choice, &operation.action, &[])))
}
