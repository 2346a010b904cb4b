//! The keys and sections of a TSPLIB file.

use crate::Error;
use crate::error::{Noun, printable};
use crate::formats::cells::words::{data_lines, lines, row};
use crate::formats::context::account::{Fate, Kind};
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::likeness::{self, Judgement};
use crate::words::{Phrase, phrase, quoted};

/// Keys and sections together.
const MOST_PARTS: usize = 200;
/// A name close to one of these is a slip, and ignoring it would change the problem.
const VITAL: [&str; 4] = ["TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "SERVICE_TIME", "DEPOT_SECTION"];
/// The sections whose rows begin with a node's number.
const BY_NODE: [&str; 5] =
    ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "DEMAND_SECTION"];

/// A key with its value, or a section with its text.
pub(super) struct Part<'a> {
    pub name: String,
    pub line: usize,
    pub text: &'a str,
}

pub(super) struct Parts<'a> {
    left: Vec<Part<'a>>,
    /// The names of those that have been taken.
    taken: Vec<String>,
}

/// A line's first word in capitals, and what follows it and its colon.
pub(super) fn keyword(line: &str) -> (String, &str) {
    let (name, rest) = line.split_at(line.find(|c: char| c == ':' || c.is_whitespace()).unwrap_or(line.len()));
    let rest = rest.trim_start();
    (
        name.chars().take(40).collect::<String>().to_ascii_uppercase(),
        rest.strip_prefix(':').unwrap_or(rest).trim_start(),
    )
}

impl<'a> Parts<'a> {
    pub(super) fn split(text: &'a str) -> Result<Self, Error> {
        let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
        let (mut parts, mut ended): (Vec<Part>, bool) = (Vec::new(), false);
        for (line, content) in lines(text, 1).filter(|(_, content)| !content.starts_with('#')) {
            let stray = |cause: Phrase, mend: Phrase| Err(Error::malformed(cause).on_line(line).mend(mend));
            if ended {
                return stray(phrase!("tsplib-after-end", text = quoted(content)), phrase!("tsplib-after-end-mend"));
            }
            if !content.starts_with(|c: char| c.is_ascii_alphabetic()) {
                match parts.last_mut().filter(|part| part.name.ends_with("_SECTION")) {
                    Some(section) => section.text = &text[offset(section.text)..offset(content) + content.len()],
                    None => {
                        return stray(
                            phrase!("tsplib-outside-section", text = quoted(content)),
                            phrase!("tsplib-outside-section-mend"),
                        );
                    }
                }
                continue;
            }
            let (name, value) = keyword(content);
            ended = name == "EOF";
            if parts.iter().any(|part| part.name == name && name != "COMMENT") {
                return stray(phrase!("tsplib-key-twice", text = quoted(content)), phrase!("tsplib-key-twice-mend"));
            }
            if parts.len() >= MOST_PARTS && !ended {
                return stray(
                    phrase!("tsplib-too-many-keys", text = quoted(content)),
                    phrase!("tsplib-too-many-keys-mend"),
                );
            }
            if !ended {
                parts.push(Part { name, line, text: value });
            }
        }
        Ok(Self { left: parts, taken: Vec::new() })
    }

    pub(super) fn take(&mut self, name: &str) -> Option<Part<'a>> {
        let index = self.left.iter().position(|part| part.name == name)?;
        self.taken.push(name.into());
        Some(self.left.remove(index))
    }

    pub(super) fn need(&mut self, name: &str) -> Result<Part<'a>, Error> {
        self.take(name).ok_or_else(|| {
            Error::missing(phrase!("tsplib-key-missing", key = name)).mend(phrase!("tsplib-key-missing-mend"))
        })
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.left.iter().any(|part| part.name == name)
    }

    /// The number that the file's nodes count from.
    pub(super) fn first_node(&self) -> usize {
        let by_rows =
            self.left.iter().filter(|part| BY_NODE.contains(&part.name.as_str()) || part.name == "DEPOT_SECTION");
        by_rows.map(Part::first_node).min().unwrap_or(1)
    }

    /// Says what became of each part.
    pub(super) fn account(self, remarks: &mut Remarks) -> Result<(), Error> {
        if let Some(slip) =
            self.left.iter().find(|part| VITAL.iter().any(|vital| strsim::osa_distance(&part.name, vital) <= 2))
        {
            return Err(Error::unknown(Noun::Key, &slip.name, &VITAL).on_line(slip.line));
        }
        for name in self.taken {
            remarks.enter(Kind::Key, Phrase::verbatim(name), Fate::UsedAsFormatSays);
        }
        for part in self.left {
            let values = likeness::sample(part.text.split_whitespace());
            let is_comment = part.name == "COMMENT";
            let judgement = if is_comment { Judgement::Harmless } else { likeness::judge(&part.name, &values, true) };
            let mend = phrase!("tsplib-unread-key-mend");
            let name = Phrase::verbatim(printable(&part.name).collect::<String>());
            remarks.leave_out(Kind::Key, name, judgement, mend);
        }
        Ok(())
    }
}

impl Part<'_> {
    pub(super) fn word(&self) -> (usize, &str) {
        (self.line, self.text)
    }

    /// A section with one row a node, as (line, numbers) by node. Nodes count from 1, or from 0 if there is a node 0.
    pub(super) fn by_node<const N: usize>(
        &self,
        nodes: usize,
        columns: [&str; N],
    ) -> Result<Vec<(usize, [f64; N])>, Error> {
        let first = self.first_node();
        let mut rows = vec![None; nodes];
        for line in data_lines(self.text, self.line) {
            let numbers = row(line, columns)?;
            let node = node_index(numbers[0], first, nodes).map_err(|error| error.on_line(line.0))?;
            if rows[node].replace((line.0, numbers)).is_some() {
                return Err(Error::ambiguous(phrase!("tsplib-node-twice", node = numbers[0]))
                    .on_line(line.0)
                    .mend(phrase!("tsplib-node-twice-mend")));
            }
        }
        let missing = |node: usize| {
            let error = Error::missing(phrase!("tsplib-row-missing", section = self.name, node = node + first))
                .on_line(self.line);
            error.mend(phrase!("tsplib-row-missing-mend"))
        };
        rows.into_iter().enumerate().map(|(node, row)| row.ok_or_else(|| missing(node))).collect()
    }

    pub(super) fn first_node(&self) -> usize {
        usize::from(data_lines(self.text, self.line).all(|(_, line)| line.split_whitespace().next() != Some("0")))
    }
}

pub(super) fn node_index(number: f64, first: usize, nodes: usize) -> Result<usize, Error> {
    if number.fract() == 0.0 && (first as f64..(first + nodes) as f64).contains(&number) {
        return Ok(number as usize - first);
    }
    Err(Error::out_of_range(phrase!("tsplib-unknown-node", node = number))
        .mend(phrase!("tsplib-unknown-node-mend", count = nodes)))
}
