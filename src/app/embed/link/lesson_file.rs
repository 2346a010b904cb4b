//! Reading a lesson's file. An error names the step, the field and the mend.

use super::decision::read_selection;
use super::means::Means;
use super::{Link, Setup};
use crate::AnyInstance;
use crate::Error;
use crate::app::document::current::Version;
use crate::app::embed::lesson::ask::{Alternative, Ask, Deed, Goal, Illustration, Number, Slip, TourTask};
use crate::app::embed::lesson::limits::{self, Counted, Length};
use crate::app::embed::lesson::words::Words;
use crate::app::embed::lesson::{Kind, Lesson, OWN_PREFIX, Origin, Step};
use crate::app::page::limits::LESSON;
use crate::app::run::as_text::read_tour;
use crate::error::Noun;
use crate::formats::json::{self, Field};
use crate::text::named;
use crate::words::phrase;
use serde_json::Value;
use std::rc::Rc;

const NEWEST_VERSION: u32 = 2;
const USUAL_DAYS: usize = 1000;
const ASKS: [&str; 3] = ["choices", "number", "task"];

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
enum TaskName {
    Build,
    Run,
    Days,
    Study,
    Beat,
    Shortest,
}

/// The lessons in a JSON object that has each file under its name, and an error for each that cannot be read.
pub(crate) fn read_all(files: &str) -> (Vec<Rc<Lesson>>, Vec<Error>) {
    let mut lessons = Vec::new();
    let mut faults = Vec::new();
    for (id, file) in json::parse(files).unwrap_or_default().as_object().into_iter().flatten() {
        match read(file) {
            Ok(lesson) => lessons.push(Rc::new(Lesson { id: id.clone(), origin: Origin::Listed, ..lesson })),
            Err(error) => faults.push(error.at(phrase!("lesson-file-place-lesson", name = id))),
        }
    }
    (lessons, faults)
}

/// The lesson in the text of a file that is known to hold one.
pub(crate) fn lesson_in(text: &str) -> Result<Lesson, Error> {
    read(&json::parse(text)?)
}

/// The lesson in a user's file, unless that is some other kind of file.
pub(crate) fn in_file(file: &Value) -> Option<Result<Lesson, Error>> {
    ["link", "steps", "title"].iter().any(|key| file.get(key).is_some()).then(|| read(file))
}

/// It is named after its content, so that progress in it outlives the visit but not a change to it.
fn read(file: &Value) -> Result<Lesson, Error> {
    let root = Field::root(file);
    let version = root.version_up_to(NEWEST_VERSION)?;
    let lesson = if version == NEWEST_VERSION || root.get("steps").is_some() {
        read_guided(&root)?
    } else {
        read_preset(&root)?
    };
    let title = not_blank(&root, "title", Length::Label)?;
    let content = json::compact(file);
    limits::at_most(LESSON.most, content.len(), Counted::Bytes)
        .map_err(|error| error.at(phrase!("lesson-file-place-whole")))?;
    let id = format!("{OWN_PREFIX}{:08x}", rawzip::crc32(content.as_bytes()));
    Ok(Lesson { id, origin: Origin::Own, title, file: file.clone(), ..lesson })
}

fn needed(field: &Field, key: &str, length: Length) -> Result<String, Error> {
    Ok(limits::text(&field.need(key)?, length)?.to_owned())
}

/// For the words on a button, without which nobody could tell it from the next.
fn not_blank(field: &Field, key: &str, length: Length) -> Result<String, Error> {
    let text = needed(field, key, length)?;
    if text.trim().is_empty() {
        return Err(field
            .need(key)?
            .locate(Error::new(phrase!("lesson-file-empty")).mend(phrase!("lesson-file-empty-mend"))));
    }
    Ok(text)
}

fn optional(field: &Field, key: &str, length: Length) -> Result<String, Error> {
    field.get(key).map_or(Ok(String::new()), |_| needed(field, key, length))
}

fn read_preset(root: &Field) -> Result<Lesson, Error> {
    root.only(&["version", "title", "text", "question", "link"])?;
    let step = Step {
        text: needed(root, "text", Length::Passage)?,
        question: needed(root, "question", Length::Passage)?,
        link: limits::link(&root.need("link")?)?.into(),
        ..Step::default()
    };
    Ok(Lesson { kind: Kind::Preset, steps: vec![step], ..Lesson::default() })
}

fn read_guided(root: &Field) -> Result<Lesson, Error> {
    root.only(&["version", "title", "summary", "language", "words", "link", "steps"])?;
    let shared_field = root.get("link");
    let shared = shared_field.as_ref().map_or(Ok(""), limits::link)?;
    let list = root.need("steps")?;
    let items = limits::items(&list, limits::STEPS, Counted::Steps)?;
    Link::check_for_step(shared).map_err(|error| error.at_name("link"))?;
    let mut steps: Vec<Step> = Vec::new();
    for (index, item) in items.enumerate() {
        let step = read_step(&Field::root(item.value), shared, steps.last());
        steps.push(step.map_err(|error| error.at(phrase!("lesson-file-place-step", number = index + 1)))?);
    }
    Ok(Lesson {
        kind: Kind::Guided,
        summary: optional(root, "summary", Length::Passage)?,
        language: Some(optional(root, "language", Length::Label)?).filter(|tag| !tag.is_empty()),
        words: root.get("words").map(|words| Words::read(&words)).transpose()?.unwrap_or_default(),
        steps,
        ..Lesson::default()
    })
}

fn read_step(step: &Field, shared_link: &str, before: Option<&Step>) -> Result<Step, Error> {
    step.only(&["text", "link", "table", "question", "choices", "number", "task", "hint", "why"])?;
    let link = match (step.get("link"), before) {
        (Some(own), _) => format!("{shared_link}&{}", limits::link(&own)?),
        (None, Some(before)) => before.link.clone(),
        (None, None) => shared_link.into(),
    };
    let setup = Link::check_for_step(&link).map_err(|error| error.at_name("link"))?;
    let ask = read_ask(step, &setup, &link)?;
    let table = step.get("table").map(|table| read_table(&table)).transpose()?.unwrap_or_default();
    if let Some((ask, task)) = ask.as_ref().zip(step.get("task")) {
        let means = Means { setup: &setup, instance: &instance_of(&link), has_table: !table.is_empty() };
        means.check(ask).map_err(|error| task.locate(error))?;
    }
    let question = if ask.is_some() {
        needed(step, "question", Length::Passage)?
    } else {
        optional(step, "question", Length::Passage)?
    };
    Ok(Step {
        text: needed(step, "text", Length::Passage)?,
        link,
        controls: setup.look.controls,
        table,
        question,
        ask,
        hint: optional(step, "hint", Length::Passage)?,
        why: optional(step, "why", Length::Passage)?,
    })
}

fn instance_of(link: &str) -> AnyInstance {
    Link::read_fragment(Version::default(), link).version.instance
}

fn read_table(table: &Field) -> Result<Vec<Vec<String>>, Error> {
    let cell = |cell: Field| match cell.value {
        Value::Number(number) => Ok(number.to_string()),
        _ => limits::text(&cell, Length::Cell).map(str::to_owned),
    };
    let headings = table.value[0].as_array().map_or(0, Vec::len);
    let items = limits::items(table, limits::ROWS, Counted::Rows)?;
    let cell_count = table.items()?.len() * headings;
    limits::at_most(limits::MOST_CELLS, cell_count, Counted::Cells).map_err(|error| table.locate(error))?;
    let mut rows: Vec<Vec<String>> = Vec::new();
    for row in items {
        let cells = limits::items(&row, limits::COLUMNS, Counted::Columns)?.map(cell).collect::<Result<Vec<_>, _>>()?;
        if cells.is_empty() || cells.len() != headings {
            return Err(row.unexpected(phrase!("lesson-file-give-cells")));
        }
        rows.push(cells);
    }
    Ok(rows)
}

fn read_ask(step: &Field, setup: &Setup, link: &str) -> Result<Option<Ask>, Error> {
    match ASKS.map(|key| step.get(key)) {
        [None, None, None] => Ok(None),
        [Some(choices), None, None] => read_choices(&choices, link).map(Some),
        [None, Some(number), None] => read_number(&number, link).map(Some),
        [None, None, Some(task)] => read_task(&task, setup).map(Some),
        _ => Err(Error::new(phrase!("lesson-file-several-asks")).mend(phrase!("lesson-file-several-asks-mend"))),
    }
}

fn read_choices(list: &Field, link: &str) -> Result<Ask, Error> {
    let alternative = |item: Field| {
        item.only(&["text", "right", "why", "shows"])?;
        let is_right = item.flag_at("right")?.unwrap_or(false);
        let shows = read_illustration(&item, link)?;
        Ok(Alternative {
            shows,
            text: not_blank(&item, "text", Length::Passage)?,
            is_right,
            why: optional(&item, "why", Length::Passage)?,
        })
    };
    let alternatives =
        limits::items(list, limits::CHOICES, Counted::Choices)?.map(alternative).collect::<Result<Vec<_>, Error>>()?;
    if !alternatives.iter().any(|alternative| alternative.is_right) {
        let error = Error::new(phrase!("lesson-file-none-right")).mend(phrase!("lesson-file-none-right-mend"));
        return Err(list.locate(error));
    }
    Ok(Ask::Choice(alternatives))
}

fn read_illustration(answer: &Field, link: &str) -> Result<Illustration, Error> {
    let Some(shows) = answer.get("shows") else { return Ok(Illustration::default()) };
    shows.only(&["pick", "ant", "layer"])?;
    let solution = |pick: Field| {
        let text = limits::text(&pick, Length::Passage)?;
        let solution = match instance_of(link) {
            AnyInstance::Tours(instance) => read_tour(text, &instance),
            AnyInstance::Portfolio(portfolio) => read_selection(text, &portfolio)
                .and_then(|selection| portfolio.check_selection(&selection).map(|()| selection)),
        };
        solution.map_err(|error| pick.locate(error))
    };
    let stop = |ant: Field| not_negative(&ant).map(|stop| stop as usize);
    let layer = |layer: Field| named(Noun::Layer, layer.text()?).map_err(|error| layer.locate(error));
    Ok(Illustration {
        pick: shows.get("pick").map(solution).transpose()?,
        ant: shows.get("ant").map(stop).transpose()?,
        layer: shows.get("layer").map(layer).transpose()?,
    })
}

fn not_negative(field: &Field) -> Result<f64, Error> {
    let value = field.number()?;
    if value >= 0.0 { Ok(value) } else { Err(field.unexpected(phrase!("lesson-file-give-not-negative"))) }
}

fn read_number(number: &Field, link: &str) -> Result<Ask, Error> {
    number.only(&["answer", "within", "unit", "wrong", "too_low", "too_high", "shows"])?;
    let margin = |field: &Field| field.get("within").map(|within| not_negative(&within)).transpose();
    let within = margin(number)?.unwrap_or(0.0);
    let slip = |item: Field| {
        item.only(&["answer", "within", "why"])?;
        let within = margin(&item)?.unwrap_or(within);
        Ok(Slip { answer: item.need("answer")?.number()?, within, why: needed(&item, "why", Length::Passage)? })
    };
    let slips: Result<Vec<Slip>, Error> = match number.get("wrong") {
        Some(list) => limits::items(&list, limits::WRONG_ANSWERS, Counted::WrongAnswers)?.map(slip).collect(),
        None => Ok(Vec::new()),
    };
    Ok(Ask::Number(Number {
        answer: number.need("answer")?.number()?,
        within,
        unit: optional(number, "unit", Length::Label)?,
        slips: slips?,
        too_low: optional(number, "too_low", Length::Passage)?,
        too_high: optional(number, "too_high", Length::Passage)?,
        shows: read_illustration(number, link)?,
    }))
}

fn read_day_count(field: &Field) -> Result<usize, Error> {
    let count = field.number()?;
    if !limits::DAYS.contains(&count) {
        let mend = phrase!("lesson-file-give-days", least = limits::DAYS.start(), most = limits::DAYS.end());
        return Err(field.unexpected(mend));
    }
    Ok(count as usize)
}

fn read_task(task: &Field, setup: &Setup) -> Result<Ask, Error> {
    let name = task.need("do")?;
    let deed = |deed| task.only(&["do"]).map(|()| Ask::Deed(deed));
    let tour = |goal| {
        let too_long = optional(task, "too_long", Length::Passage)?;
        Ok(Ask::Tour(TourTask { goal, too_long, too_late: optional(task, "too_late", Length::Passage)? }))
    };
    match named(Noun::Task, name.text()?).map_err(|error| name.locate(error))? {
        TaskName::Build => deed(Deed::Build),
        TaskName::Run => deed(Deed::Run),
        TaskName::Study => deed(Deed::Study),
        TaskName::Days => {
            task.only(&["do", "count"])?;
            let count = task.get("count").map_or(Ok(USUAL_DAYS), |count| read_day_count(&count))?;
            Ok(Ask::Deed(Deed::Days(count)))
        }
        TaskName::Beat if setup.versus.is_empty() => {
            let error = Error::new(phrase!("lesson-file-nothing-to-beat"));
            Err(task.locate(error.mend(phrase!("lesson-file-nothing-to-beat-mend"))))
        }
        TaskName::Beat => task.only(&["do", "too_long", "too_late"]).and_then(|()| tour(Goal::Beat)),
        TaskName::Shortest => {
            task.only(&["do", "lateness", "too_long", "too_late"])?;
            tour(Goal::Shortest(not_negative(&task.need("lateness")?)?))
        }
    }
}
