//! The layers, and the one order in which they are dealt with: from the bottom up. A layer reads only those below it.
//! So by the time that it gets a message or catches up, all that it reads is current.

use crate::Error;
use crate::any_instance::ProblemKind;
use crate::app::activities::Activities;
use crate::app::activities::layers::Layers;
use crate::app::document::parts::DocumentParts;
use crate::app::document::storage::store::Store;
use crate::app::embed::address::PageState;
use crate::app::embed::course::template::english_messages;
use crate::app::embed::parts::{EmbedContext, EmbedParts};
use crate::app::embed::surroundings::Surroundings;
use crate::app::language::Languages;
use crate::app::language::shelf::Shelf;
use crate::app::page::forms::Forms;
use crate::app::page::message::Delivery;
use crate::app::page::parts::PageParts;
use crate::app::page::stage::Stage;
use crate::app::page::turn::Turn;
use crate::app::pictures::parts::{PictureContext, PictureParts};
use crate::app::run::parts::{RunContext, RunParts};

pub(super) struct Parts {
    pub page: PageParts,
    pub documents: DocumentParts,
    pub languages: Languages,
    pub runs: RunParts,
    pub pictures: PictureParts,
    pub embed: EmbedParts,
    pub activities: Activities,
}

impl Parts {
    pub fn new(mut surroundings: Surroundings) -> Self {
        let access = surroundings.access();
        let lessons = surroundings.lessons.clone();
        let shelf = Shelf::carrying(&surroundings.own_languages);
        let languages = Languages::new(surroundings.language_wishes(), shelf, move || english_messages(&lessons));
        let store = Store::new(surroundings.stored.take().unwrap_or_default(), access);
        let activities = Activities::new(&store);
        let needs = activities
            .descriptors(ProblemKind::default())
            .map(|(activity, descriptor)| (activity, descriptor.needs()))
            .collect();
        Self {
            page: PageParts { stage: Stage::new(surroundings.hosting, needs), forms: Forms::default() },
            languages,
            runs: RunParts::new(&store, surroundings.cores),
            pictures: PictureParts::default(),
            embed: EmbedParts::new(&surroundings, &store),
            documents: DocumentParts::new(store),
            activities,
        }
    }

    pub fn layers(&self) -> Layers<'_> {
        let Self { page, documents, languages, runs, pictures, embed, .. } = self;
        Layers { page, documents, languages, runs, pictures, embed }
    }

    pub fn handle(&mut self, delivery: &mut Delivery, turn: &mut Turn) -> Result<(), Error> {
        let Self { page, documents, languages, runs, pictures, embed, activities } = self;
        page.handle(delivery, turn);
        documents.handle(delivery, &page.forms, turn)?;
        languages.handle(delivery, turn);
        runs.handle(delivery, run_context(page, documents), turn)?;
        pictures.handle(delivery, picture_context(page, documents, runs), turn);
        embed.handle(delivery, embed_context(page, documents, languages, runs, pictures), turn)?;
        let layers = Layers { page, documents, languages, runs, pictures, embed };
        activities.parts_mut().try_for_each(|part| part.handle(delivery, layers, turn))
    }

    /// Lets each layer catch up with those below it, after any message.
    pub fn follow(&mut self, turn: &mut Turn) {
        let Self { page, documents, languages, runs, pictures, embed, activities } = self;
        documents.follow();
        let lesson = embed.lessons.guided().map(|open_lesson| open_lesson.lesson.id.as_str());
        runs.follow(run_context(page, documents), lesson, turn);
        pictures.follow(&documents.document, &runs.session);
        embed.follow(embed_context(page, documents, languages, runs, pictures), turn);
        let layers = Layers { page, documents, languages, runs, pictures, embed };
        activities.parts_mut().for_each(|part| part.follow(layers, turn));
    }

    /// The work that is done at most once a frame, however many messages came.
    pub fn begin_frame(&mut self, turn: &mut Turn) {
        let Self { page, documents, runs, pictures, embed, .. } = self;
        turn.keep_quiet();
        runs.begin_frame(run_context(page, documents), pictures.pointer.held_tour(), turn);
        pictures.begin_frame(picture_context(page, documents, runs), turn);
        embed.clip.begin_frame(turn);
        if !runs.awaits_workers() && !turn.wants_frame() {
            page.stage.end_posing();
        }
    }

    /// Brings the address up to date once a message and all that followed from it are over. Not before, because a
    /// link's parts are adopted one by one.
    pub fn settle(&mut self, turn: &mut Turn) {
        self.page.stage.follow(self.state().setup.implied_activity());
        self.embed.address.follow(self.state(), turn);
    }

    /// The same when one of them has failed.
    pub fn settle_after_failure(&mut self) {
        self.embed.address.abandon_opening(self.state());
    }

    fn state(&self) -> PageState {
        self.embed.state(embed_context(&self.page, &self.documents, &self.languages, &self.runs, &self.pictures))
    }
}

fn run_context<'a>(page: &'a PageParts, documents: &'a DocumentParts) -> RunContext<'a> {
    RunContext { stage: &page.stage, forms: &page.forms, document: &documents.document, storage: &documents.storage }
}

fn picture_context<'a>(page: &'a PageParts, documents: &'a DocumentParts, runs: &'a RunParts) -> PictureContext<'a> {
    PictureContext {
        stage: &page.stage,
        document: &documents.document,
        fronts: runs.fronts(),
        choice: &runs.choice,
        decision: &runs.decision,
    }
}

fn embed_context<'a>(
    page: &'a PageParts,
    documents: &'a DocumentParts,
    languages: &'a Languages,
    runs: &'a RunParts,
    pictures: &'a PictureParts,
) -> EmbedContext<'a> {
    let DocumentParts { document, storage, .. } = documents;
    EmbedContext { stage: &page.stage, document, storage, runs, axes: &pictures.axes, languages }
}
