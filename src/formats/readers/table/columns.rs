//! Which column holds what, and what becomes of the others.

use crate::Error;
use crate::distribution::KINDS;
use crate::error::nearest;
use crate::formats::cells::records::Record;
use crate::formats::context::account::{Fate, Kind};
use crate::formats::context::options::Options;
use crate::formats::context::remarks::Remarks;
use crate::formats::meaning::likeness::{self, Judgement, Likeness};
use crate::formats::meaning::numbers::{flag, is_blank, number};
use crate::formats::meaning::roles::{ColumnChoice, ColumnReading, MOST_PREVIEWED, Role, SAMPLE_CELLS};
use crate::formats::meaning::titles::{
    BY_GUESS, BY_WORDS, Column, Meaning, NAME_BY_NUMBER, NAMES, Title, WINDOW_COLUMNS, WORDS_FOR_LENGTHS, is_in,
};
use crate::formats::meaning::units::{TimeUnit, Unit};
use crate::mend::Mend;
use crate::remedy::Remedy;
use crate::text::unguarded;
use crate::tsptw::Place;
use crate::tsptw::instance::LONGEST_NAME;
use crate::words::{Phrase, phrase, quoted};
use strum::EnumCount;

/// Eastings and northings with no value as large as this are a sketch's, and not metres on a grid.
const LEAST_GRID_METRES: f64 = 1000.0;

pub(super) struct Columns {
    header: Record,
    titles: Vec<Title>,
    positions: [Option<usize>; Column::COUNT],
    /// The travel times to each row, in the file's order.
    pub travel: Vec<usize>,
    /// The columns of an address or of remarks.
    details: Vec<usize>,
    /// The columns whose role the user has chosen.
    chosen: Vec<usize>,
}

fn filled_cells(records: &[Record], index: usize) -> impl Iterator<Item = &str> {
    records
        .iter()
        .filter_map(move |record| record.cells.get(index))
        .map(|cell| cell.trim())
        .filter(|cell| !is_blank(cell))
}

impl Columns {
    /// Even if it fails, `remarks` says how far the columns were understood.
    pub fn new(header: Record, records: &[Record], options: &Options, remarks: &mut Remarks) -> Result<Self, Error> {
        let titles = header.cells.iter().map(|title| Title::new(title)).collect();
        let positions = [None; Column::COUNT];
        let mut columns =
            Self { header, titles, positions, travel: Vec::new(), details: Vec::new(), chosen: Vec::new() };
        columns.settle_min();
        columns.find_travel(records);
        columns.heed_corner(remarks);
        let matrix = columns.travel.clone();
        for choice in &options.columns {
            columns.obey(choice, &matrix)?;
        }
        let assigned = columns.assign(records);
        let has_places = columns.on_earth() || columns.has_plane() || !columns.travel.is_empty();
        if has_places {
            columns.drop_spare_coordinates();
        }
        remarks.columns = columns.readings(records, &matrix, options);
        assigned?;
        if !has_places {
            columns.check_labels_of_square(records)?;
            return Err(columns.lack_of_places().on_line(columns.header.line));
        }
        columns.account(records, remarks);
        Ok(columns)
    }

    fn lack_of_places(&self) -> Error {
        let has_address = self.titles.iter().any(|title| title.column() == Some(Column::Address));
        if self.header.cells.iter().all(String::is_empty) {
            let error = Error::missing(phrase!("table-no-titles"));
            error.mend(phrase!("table-no-titles-mend", flag = Phrase::flag("--column 2=lat")))
        } else if has_address {
            Error::missing(phrase!("table-only-addresses")).mend(phrase!("table-only-addresses-mend"))
        } else {
            let error = Error::missing(phrase!("table-no-coordinates"));
            error.mend(phrase!("table-no-coordinates-mend", flag = Phrase::flag("--column TITLE=lat")))
        }
    }

    /// Refuses a square of travel times in which a row is not named like its column.
    fn check_labels_of_square(&self, records: &[Record]) -> Result<(), Error> {
        let titles = self.header.cells.get(1..).unwrap_or_default();
        let has_zero_for_itself = |(row, record): (usize, &Record)| {
            record.cells.get(row + 1).is_some_and(|cell| number(cell.trim(), None) == Ok(0.0))
        };
        if titles.len() != records.len() || !records.iter().enumerate().all(has_zero_for_itself) {
            return Ok(());
        }
        let differs = |(record, title): &(&Record, &String)| !record.cells[0].trim().eq_ignore_ascii_case(title.trim());
        let Some((record, title)) = records.iter().zip(titles).find(differs) else { return Ok(()) };
        let [row, column] = [&record.cells[0], title].map(|label| quoted(label.trim()));
        let error = Error::new(phrase!("table-square-labels-differ", row = row, column = column));
        Err(error.on_line(record.line).mend(phrase!("table-square-labels-differ-mend")))
    }

    /// The cell above a square's labels may say what the square holds.
    fn heed_corner(&mut self, remarks: &mut Remarks) {
        if self.travel.first() != Some(&1) {
            return;
        }
        let corner = Title::of_caption(&self.header.cells[0]);
        if let Some(unit @ Unit::Time(_)) = corner.unit {
            for &index in &self.travel {
                self.titles[index].unit.get_or_insert(unit);
            }
        } else if corner.words.iter().any(|word| is_in(WORDS_FOR_LENGTHS, word)) {
            let cause = phrase!("table-square-of-distances", title = self.title(0));
            remarks.warn(cause, phrase!("table-square-of-distances-mend"));
        }
    }

    /// A choice about one column of the `matrix` holds for all of it.
    fn obey(&mut self, choice: &ColumnChoice, matrix: &[usize]) -> Result<(), Error> {
        let position = choice.column.find(&self.header.cells).map_err(|error| error.on_line(self.header.line))?;
        let is_for_matrix = matrix.contains(&position) && !matches!(choice.role, Role::Column(_));
        for index in if is_for_matrix { matrix.to_vec() } else { vec![position] } {
            self.chosen.push(index);
            let title = &mut self.titles[index];
            title.unit = choice.unit.or(title.unit).filter(|unit| choice.role.units().contains(unit));
            title.meaning = Meaning::Other;
            match choice.role {
                Role::Travel if self.travel.contains(&index) => {}
                Role::Travel => self.travel.insert(self.travel.partition_point(|&other| other < index), index),
                Role::Ignored | Role::Project(_) => self.travel.retain(|&other| other != index),
                Role::Column(column) => {
                    self.travel.retain(|&other| other != index);
                    let rivals = self
                        .titles
                        .iter_mut()
                        .filter(|title| choice.role.is_exclusive() && title.column() == Some(column));
                    rivals.for_each(|title| title.meaning = Meaning::Other);
                    self.titles[index].meaning = Meaning::Column(column, 0);
                }
            }
        }
        Ok(())
    }

    fn drop_spare_coordinates(&mut self) {
        let spare: &[Column] = match (self.has_pair_of_degrees(), self.on_earth()) {
            (true, _) => &[Column::X, Column::Y, Column::LatLon, Column::LonLat],
            (false, true) => &[Column::X, Column::Y, Column::Lat, Column::Lon],
            (false, false) => &[Column::Lat, Column::Lon, Column::Speed],
        };
        spare.iter().for_each(|&column| self.positions[column as usize] = None);
    }

    fn role(&self, index: usize) -> Role {
        // Half of a pair that the user has begun to choose is not read yet, but must not be forgotten.
        let is_in_use = |column: &Column| {
            self.position(*column) == Some(index) || self.chosen.contains(&index) || self.details.contains(&index)
        };
        match self.titles[index].column().filter(is_in_use) {
            Some(column) => Role::Column(column),
            None if self.travel.contains(&index) => Role::Travel,
            None => Role::Ignored,
        }
    }

    fn readings(&self, records: &[Record], matrix: &[usize], options: &Options) -> Vec<ColumnReading> {
        let title = |index: usize| self.header.cells[index].trim();
        let reading = |position: usize| {
            let role = self.role(position);
            let is_moment = matches!(role, Role::Column(Column::Open | Column::Close | Column::Window));
            let of_option = options.time_unit.filter(|unit| is_moment || *unit == TimeUnit::Seconds).map(Unit::Time);
            let title = match matrix {
                [first, .., last] if *first == position => format!("{} … {}", title(*first), title(*last)),
                _ => title(position).into(),
            };
            let sample = filled_cells(records, position).take(SAMPLE_CELLS).map(String::from).collect();
            let unit = self.unit(position).or(of_option).filter(|unit| role.units().contains(unit));
            ColumnReading { position, title, sample, role, unit, outcome: None }
        };
        let listed = (0..self.titles.len()).filter(|index| !matrix.iter().skip(1).any(|other| other == index));
        let is_there = |reading: &ColumnReading| !reading.title.is_empty() || !reading.sample.is_empty();
        listed.map(reading).filter(is_there).take(MOST_PREVIEWED).collect()
    }

    /// "Service (min)" and "service_time_min" are in minutes, unless a maximum stands beside them.
    fn settle_min(&mut self) {
        let has_maximum = self.titles.iter().any(|title| {
            title.column() == Some(Column::Max) || (title.column() == Some(Column::Service) && title.ends_with("max"))
        });
        let has_bracketed_maximum = has_maximum && self.titles.iter().all(|title| title.column() != Some(Column::Max));
        for title in &mut self.titles {
            let Meaning::Column(column, rank) = title.meaning else { continue };
            let column = match column {
                Column::Service if title.ends_with("max") => Column::Max,
                Column::Service if title.ends_with("min") && has_bracketed_maximum => Column::Min,
                Column::Min if title.ends_with("min") && !has_maximum => Column::Service,
                other => other,
            };
            if column == Column::Min && title.words.iter().filter(|word| *word == "min").count() == 1 {
                title.unit.take_if(|unit| *unit == Unit::Time(TimeUnit::Minutes));
            }
            title.meaning = Meaning::Column(column, rank);
        }
    }

    /// Columns `to_0`, `to_1`, …; or from `to_1`; or one named after each row.
    fn find_travel(&mut self, records: &[Record]) {
        let to = |row: usize| self.titles.iter().position(|title| title.meaning == Meaning::Travel(row));
        self.travel = (usize::from(to(0).is_none())..).map_while(to).collect();
        if !self.travel.is_empty() {
            return;
        }
        let names = self.titles.iter().position(|title| title.column() == Some(Column::Name)).unwrap_or(0);
        let own_column = |record: &Record| {
            let name = record.cells.get(names)?.trim();
            // Not for translation: a word that is recognised in a title.
            let title = |index: &usize| self.header.cells[*index].trim().trim_start_matches("to ");
            let mut others = (0..self.titles.len()).filter(|&index| index != names && !name.is_empty());
            let exactly = others.clone().find(|index| title(index) == name);
            exactly.or_else(|| others.find(|index| title(index).eq_ignore_ascii_case(name)))
        };
        if let Some(travel) = records.iter().map(own_column).collect::<Option<Vec<usize>>>() {
            travel.iter().for_each(|&index| self.titles[index].meaning = Meaning::Other);
            self.titles[names].meaning = Meaning::Column(Column::Name, 0);
            self.travel = travel;
        }
    }

    /// A title can mislead: "service_type" may be the kind of job, and "depot" the name of one.
    fn fits(column: Column, rank: usize, index: usize, records: &[Record]) -> bool {
        let mut cells = filled_cells(records, index);
        match column {
            Column::Kind => cells.any(|cell| nearest(cell, &KINDS.map(|(name, _)| name)).is_some()),
            Column::DepotFlag => cells.all(|cell| flag(cell).is_some()),
            Column::Name | Column::Role => true,
            Column::Address | Column::Remarks => likeness::of_values(&likeness::sample(cells)).is_none(),
            Column::Window if rank == BY_GUESS => {
                likeness::of_values(&likeness::sample(cells)) == Some(Likeness::TimeOfDay)
            }
            // The day has one, and a column with a value for each stop is about something else.
            Column::Traffic => cells.next().is_some_and(|first| {
                number(first, None).is_ok_and(|share| share <= 1.0) && cells.all(|cell| cell == first)
            }),
            _ => rank < BY_WORDS || cells.any(|cell| cell.contains(|c: char| c.is_ascii_digit())),
        }
    }

    fn assign(&mut self, records: &[Record]) -> Result<(), Error> {
        let mut ranks = [usize::MAX; Column::COUNT];
        for (index, title) in self.titles.iter().enumerate() {
            let Meaning::Column(column, rank) = title.meaning else { continue };
            if !self.chosen.contains(&index) && !Self::fits(column, rank, index, records) {
                continue;
            }
            if column.is_detail() {
                self.details.push(index);
                continue;
            }
            let slot = column as usize;
            let clashes = |other: &usize| match column {
                Column::Name | Column::Role => title.name == self.titles[*other].name,
                _ => rank.max(ranks[slot]) < BY_WORDS,
            };
            if let Some(other) = self.positions[slot].filter(clashes) {
                let error = Error::ambiguous(phrase!(
                    "table-columns-alike",
                    first = self.title(other),
                    second = self.title(index)
                ));
                return Err(error.on_line(self.header.line).mend(phrase!("table-columns-alike-mend")));
            }
            if rank < ranks[slot] {
                self.positions[slot] = Some(index);
                ranks[slot] = rank;
            }
        }
        let has_ends = self.position(Column::Open).or(self.position(Column::Close)).is_some();
        if has_ends && ranks[Column::Window as usize] == BY_GUESS {
            self.positions[Column::Window as usize] = None;
        }
        if ranks[Column::Name as usize] >= NAME_BY_NUMBER {
            self.name_by_address();
        }
        Ok(())
    }

    /// An address tells a driver more than a number does.
    fn name_by_address(&mut self) {
        let is_address = |&index: &usize| self.titles[index].name == "address" && !self.chosen.contains(&index);
        if let Some(detail) = self.details.iter().position(is_address) {
            let index = self.details.remove(detail);
            self.titles[index].meaning = Meaning::Column(Column::Name, 0);
            self.positions[Column::Name as usize] = Some(index);
        }
    }

    fn has_any(&self, columns: &[Column]) -> bool {
        columns.iter().any(|&column| self.position(column).is_some())
    }

    /// Says what became of each column.
    fn account(&self, records: &[Record], remarks: &mut Remarks) {
        if let [first, ..] = self.travel[..] {
            let name = phrase!("table-columns-and-more", first = self.title(first), more = self.travel.len() - 1);
            remarks.used(Kind::Column, name, phrase!("table-used-as-travel"));
        }
        for index in (0..self.titles.len()).filter(|index| !self.travel.contains(index)) {
            let is_spare = !self.positions.contains(&Some(index)) && !self.details.contains(&index);
            let values = likeness::sample(filled_cells(records, index));
            match self.role(index) {
                Role::Column(column) if !is_spare => {
                    remarks.used(Kind::Column, self.title(index), Phrase::symbol(column.into()))
                }
                _ if self.chosen.contains(&index) => {
                    remarks.enter(Kind::Column, self.title(index), Fate::Ignored);
                }
                _ if values.is_empty() && self.header.cells[index].trim().is_empty() => {}
                _ => self.leave_out(index, &values, remarks),
            }
        }
    }

    fn leave_out(&self, index: usize, values: &[&str], remarks: &mut Remarks) {
        let lacks_windows = !self.has_any(&WINDOW_COLUMNS);
        let lacks_service = !self.has_any(&[Column::Service, Column::Max, Column::Mean, Column::Values]);
        let judgement = match self.titles[index].meaning {
            Meaning::Column(
                Column::X | Column::Y | Column::Lat | Column::Lon | Column::LatLon | Column::LonLat | Column::Name,
                _,
            ) => Judgement::Harmless,
            Meaning::Travel(_) if !values.is_empty() => Judgement::CouldBe(Likeness::Duration),
            Meaning::FurtherWindow if !values.is_empty() => Judgement::CouldBe(Likeness::TimeOfDay),
            _ => likeness::judge(&self.header.cells[index], values, lacks_windows || lacks_service),
        };
        let mend: Mend = match judgement {
            _ if self.titles[index].meaning == Meaning::FurtherWindow => phrase!("table-further-window-mend").into(),
            Judgement::CouldBe(Likeness::SeveralDates) => phrase!("table-several-days-mend").into(),
            Judgement::CouldBe(Likeness::Duration) if lacks_service => Remedy::ServiceColumn(index).into(),
            Judgement::CouldBe(Likeness::TimeOfDay) if lacks_windows => Remedy::WindowColumn(index).into(),
            _ => self.how_to_have_it_read(index).into(),
        };
        remarks.leave_out(Kind::Column, self.title(index), judgement, mend);
    }

    /// It suggests the title that this one may be a slip for, or else the usual ones.
    fn how_to_have_it_read(&self, index: usize) -> Phrase {
        let flag = Phrase::flag(format!("--column {}=ROLE", index + 1));
        let absent = NAMES.iter().filter(|(column, _)| self.position(*column).is_none());
        let wanted: Vec<&str> =
            absent.filter_map(|(_, names)| names.split(' ').next()).filter(|name| name.len() > 3).collect();
        match nearest(&self.titles[index].name, &wanted) {
            Some(guess) => phrase!("table-unread-column-guess-mend", flag = flag, title = quoted(guess)),
            None => phrase!("table-unread-column-mend", flag = flag),
        }
    }

    /// Whether the titles say that x and y are metres.
    pub fn is_in_metres(&self, places: &[Place]) -> bool {
        let Some(title) = self.position(Column::X).map(|index| &self.titles[index]) else { return false };
        let is_on_grid =
            places.iter().flat_map(|place| place.position).flatten().any(|value| value.abs() >= LEAST_GRID_METRES);
        ["m", "metres", "meters"].iter().any(|unit| title.ends_with(unit)) || (title.name == "easting" && is_on_grid)
    }

    /// A row's address or remarks, from all the columns that have a part of them. A long one is cut short.
    pub fn detail(&self, record: &Record, column: Column) -> String {
        let indices = self.details.iter().filter(|&&index| self.titles[index].column() == Some(column));
        let cells = indices.filter_map(|&index| record.cells.get(index)).filter(|cell| !is_blank(cell.trim()));
        let parts: Vec<&str> = cells.map(|cell| unguarded(cell)).collect();
        parts.join(if column == Column::Address { ", " } else { "; " }).chars().take(LONGEST_NAME).collect()
    }

    pub fn position(&self, column: Column) -> Option<usize> {
        self.positions[column as usize]
    }

    fn has_pair_of_degrees(&self) -> bool {
        self.position(Column::Lat).and(self.position(Column::Lon)).is_some()
    }

    fn has_plane(&self) -> bool {
        self.position(Column::X).and(self.position(Column::Y)).is_some()
    }

    pub fn on_earth(&self) -> bool {
        let has_one_cell = self.position(Column::LatLon).or(self.position(Column::LonLat)).is_some();
        self.has_pair_of_degrees() || (has_one_cell && !self.has_plane())
    }

    pub fn title(&self, index: usize) -> Phrase {
        match self.header.cells[index].trim() {
            "" => phrase!("table-column-number", number = index + 1),
            title => quoted(title),
        }
    }

    pub fn unit(&self, index: usize) -> Option<Unit> {
        self.titles[index].unit
    }

    /// A row's cell as it stands. Empty if the row or the table has none.
    pub fn raw<'a>(&self, record: &'a Record, column: Column) -> &'a str {
        self.position(column).and_then(|index| record.cells.get(index)).map_or("", String::as_str)
    }

    pub fn cell<'a>(&self, record: &'a Record, column: Column) -> &'a str {
        self.raw(record, column).trim()
    }
}
