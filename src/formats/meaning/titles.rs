//! What a column's title means. A usual title is known whole, and any other by its words.
//!
//! Not for translation: its words are those that are recognised in a file.

use super::units::{TimeUnit, Unit, split_speed_unit};

/// Its name is its title in a table that Paretour writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumCount, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub(crate) enum Column {
    Name,
    Role,
    X,
    Y,
    Lat,
    Lon,
    /// Both coordinates in one cell.
    LatLon,
    LonLat,
    Open,
    Close,
    Window,
    Service,
    #[strum(serialize = "service_type")]
    Kind,
    #[strum(serialize = "service_min")]
    Min,
    #[strum(serialize = "service_mode")]
    Mode,
    #[strum(serialize = "service_max")]
    Max,
    #[strum(serialize = "service_mean")]
    Mean,
    #[strum(serialize = "service_sd")]
    Sd,
    #[strum(serialize = "service_values")]
    Values,
    Speed,
    #[strum(serialize = "return_to_depot")]
    Return,
    Traffic,
    /// True in the depot's row.
    #[strum(serialize = "is_depot")]
    DepotFlag,
    /// Text for the driver. Several columns may have each of these two roles.
    Address,
    Remarks,
}

impl Column {
    pub fn is_detail(self) -> bool {
        matches!(self, Self::Address | Self::Remarks)
    }
}

pub(crate) const WINDOW_COLUMNS: [Column; 3] = [Column::Open, Column::Close, Column::Window];

/// The usual titles, run together and without the word "time". Of several name or role columns the first in this list wins.
pub(crate) const NAMES: [(Column, &str); 20] = [
    (
        Column::Name,
        "name customername clientname sitename customer client company business site stop place location label nom nombre kunde id customerid custno no node",
    ),
    (Column::Role, "role type kind"),
    (Column::X, "x xcoord xcoordinate coordx xpos posx xposition easting"),
    (Column::Y, "y ycoord ycoordinate coordy ypos posy yposition northing"),
    (Column::Lat, "lat latitude"),
    (Column::Lon, "lon lng long longitude"),
    (
        Column::Open,
        "open opens opening openfrom opensat from start earliest earlieststart earliestarrival ready windowopen windowopens windowstart windowfrom twstart twopen twearly notbefore",
    ),
    (
        Column::Close,
        "close closes closing closesat to until end latest lateststart latestarrival due duedate deadline windowclose windowcloses windowend windowto twend twclose twlate notafter",
    ),
    (Column::Window, "window tw slot"),
    (Column::Service, "service servicevalue serviceminutes servicemins"),
    (Column::Kind, "servicetype distribution servicedistribution"),
    (Column::Min, "servicemin minservice serviceminimum minimumservice servicelow"),
    (Column::Mode, "servicemode modeservice servicelikely servicemostlikely"),
    (Column::Max, "servicemax maxservice servicemaximum maximumservice servicehigh"),
    (Column::Mean, "servicemean meanservice serviceaverage averageservice serviceavg avgservice"),
    (Column::Sd, "servicesd sdservice servicestd servicestdev servicestddev servicestandarddeviation"),
    (Column::Values, "servicevalues servicesamples"),
    (Column::Speed, "speed speedkmh"),
    (Column::Return, "returntodepot"),
    (Column::Traffic, "traffic"),
];

/// A title that is known only by its words gives way to a usual one; but a name does not give way to an id.
pub(crate) const BY_WORDS: usize = 1000;
const NAME_BY_WORDS: usize = 3;
/// The rank of the first title in the list for names that is only a number, like "id".
pub(crate) const NAME_BY_NUMBER: usize = 15;
/// The rank of a title like "Time", which is the window only if its cells are times and nothing else is the window.
pub(crate) const BY_GUESS: usize = 2000;
const LONGEST_TITLE: usize = 80;
pub(crate) const WORDS_FOR_LENGTHS: &str = "distance distances km miles metres meters kilometres";

/// Words that say nothing about which column it is.
const FILLERS: &str = "time times of the at in on for is per since midnight customer client stop job visit site location point \
    delivery arrival requested preferred estimated est expected planned deg degrees decimal wgs 84 gps geo coord coords \
    coordinate coordinates 1";
const WINDOW_WORDS: &str = "window windows tw slot appointment hours available availability";
const OPEN_WORDS: &str = "open opens opening start starts begin begins from earliest early ready after";
const CLOSE_WORDS: &str = "close closes closing end ends finish to until till latest late due deadline before";
const SERVICE_WORDS: &str = "service duration dwell stay onsite unloading unload handling length";
/// Beside "open" or "start", these name the far end: "open to", "start before".
const FAR_END_WORDS: &str = "to until till before latest late end ends";
const ADDRESS_WORDS: &str = "address addr street road house city town village postcode postal zip zipcode";
const REMARK_WORDS: &str = "remark remarks note notes comment comments instruction instructions description info";
const QUALIFIERS: [(Column, &str); 6] = [
    (Column::Min, "min minimum shortest low"),
    (Column::Max, "max maximum longest high"),
    (Column::Mode, "mode likely likeliest typical"),
    (Column::Mean, "mean average avg"),
    (Column::Sd, "sd std stdev stddev sigma"),
    (Column::Values, "values samples"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Meaning {
    /// With its rank among the titles for that column: the lowest wins.
    Column(Column, usize),
    /// The travel times to the row with this number.
    Travel(usize),
    FurtherWindow,
    Other,
}

#[derive(Clone, Debug)]
pub(crate) struct Title {
    /// Its letters and digits before any bracket, without "time". "Duration" has become "service".
    pub name: String,
    pub meaning: Meaning,
    pub unit: Option<Unit>,
    /// In lower case.
    pub words: Vec<String>,
}

pub(crate) fn is_in(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

/// Words end at anything but letters and digits, between the two, and where a capital follows a small letter.
pub(crate) fn words_of(title: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut before = ' ';
    for c in title.chars() {
        if (before.is_lowercase() && c.is_uppercase()) || before.is_numeric() != c.is_numeric() {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
        before = c;
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Takes the unit's words out of `words`. "min" stays, as it may mean the minimum.
fn take_unit(title: &str, words: &mut Vec<String>) -> Option<Unit> {
    let lower = title.to_ascii_lowercase();
    if let Some((before, unit)) = split_speed_unit(&lower) {
        *words = words_of(before);
        return Some(Unit::Speed(unit));
    }
    let names_clock =
        |pair: &[String]| is_in("12 24", &pair[0]) && TimeUnit::of_word(&pair[1]) == Some(TimeUnit::Hours);
    if let Some(index) = words.windows(2).position(names_clock) {
        words.drain(index..index + 2);
        words.retain(|word| !is_in("clock format hh mm", word));
        return Some(Unit::TimeOfDay);
    }
    let has = |word: &str| words.iter().any(|own| own == word);
    if has("mm") {
        let unit = if has("hh") || has("h") { Unit::Time(TimeUnit::Hhmm) } else { Unit::MinutesAndSeconds };
        words.retain(|word| !is_in("h hh mm ss", word));
        return Some(unit);
    }
    // In "Opening hours" they are the window, and no unit. In "Second window" it is a count.
    let hours_are_window =
        !lower.contains(['(', '[']) && words.iter().all(|word| is_in("opening open business working hours", word));
    let is_unit =
        |word: &String| TimeUnit::of_word(word).is_some() && !is_in("second day d m", word) && !hours_are_window;
    let index = words.iter().skip(1).rposition(is_unit)? + 1;
    let word = if words[index] == "min" { "min".into() } else { words.remove(index) };
    TimeUnit::of_word(&word).map(Unit::Time)
}

impl Title {
    pub fn new(title: &str) -> Self {
        let title: String = title.trim().chars().take(LONGEST_TITLE).collect();
        let mut words = words_of(&title);
        let unit = take_unit(&title, &mut words);
        let name = words_of(title.split(['(', '[']).next().unwrap_or_default()).concat();
        let name = name.replace("time", "").replace("serviceduration", "service").replace("duration", "service");
        let usual = |&(column, names): &(Column, &str)| {
            Some(Meaning::Column(column, names.split(' ').position(|known| known == name)?))
        };
        let meaning = NAMES.iter().find_map(usual).unwrap_or_else(|| by_words(&words));
        Self { name, meaning, unit, words }
    }

    /// The caption of a square of travel times. Unlike a column's title, it may be a unit and nothing else.
    pub fn of_caption(caption: &str) -> Self {
        Self::new(&format!("times {caption}"))
    }

    pub fn column(&self) -> Option<Column> {
        if let Meaning::Column(column, _) = self.meaning { Some(column) } else { None }
    }

    /// Whether it is that of a coordinate or of travel times.
    pub fn names_place(&self) -> bool {
        use Column::{Lat, LatLon, Lon, LonLat, X, Y};
        matches!(self.meaning, Meaning::Travel(_) | Meaning::Column(X | Y | Lat | Lon | LatLon | LonLat, _))
    }

    pub fn ends_with(&self, word: &str) -> bool {
        self.words.last().is_some_and(|last| last == word)
    }
}

fn by_words(all: &[String]) -> Meaning {
    let has = |list: &str| all.iter().any(|word| is_in(list, word));
    let travel: Vec<&str> =
        all.iter().map(String::as_str).filter(|word| !is_in("time travel drive min", word)).collect();
    if let ["to", number] = travel[..]
        && let Ok(row) = number.parse()
    {
        return Meaning::Travel(row);
    }
    let telling: Vec<&str> = all.iter().map(String::as_str).filter(|word| !is_in(FILLERS, word)).collect();
    let is_further = |word: &&str| is_in("second third 2 3 4 5", word);
    let of_first: Vec<&str> = telling.iter().copied().filter(|word| !is_further(word)).collect();
    let is_time_on_site = has("time") && has("stop job visit site") && !has("arrival delivery");
    let column = match telling[..] {
        _ if of_first.len() < telling.len() && window_column(&of_first).is_some() => return Meaning::FurtherWindow,
        ["name"] => return Meaning::Column(Column::Name, NAME_BY_WORDS),
        [] if has("coordinates coords gps") => Some(Column::LatLon),
        [] | ["min"] if is_time_on_site => Some(Column::Service),
        [] if has("time times") && !has("estimated est expected planned") => {
            return Meaning::Column(Column::Window, BY_GUESS);
        }
        ["depot"] | ["depot", "flag"] => Some(Column::DepotFlag),
        ["speed"] | ["average" | "avg" | "driving", "speed"] => Some(Column::Speed),
        _ => place_column(&telling).or_else(|| window_column(&telling)).or_else(|| service_column(&telling)),
    };
    let is_postal = has(ADDRESS_WORDS) && !has("email mail ip web mac");
    let detail = if is_postal { Some(Column::Address) } else { has(REMARK_WORDS).then_some(Column::Remarks) };
    column.or(detail).map_or(Meaning::Other, |column| Meaning::Column(column, BY_WORDS))
}

fn place_column(words: &[&str]) -> Option<Column> {
    let axis = |word: &str| {
        NAMES
            .iter()
            .find(|(column, names)| matches!(column, Column::Lat | Column::Lon) && is_in(names, word))
            .map(|entry| entry.0)
    };
    match words {
        ["x"] => Some(Column::X),
        ["y"] => Some(Column::Y),
        ["latlon" | "latlng" | "latlong"] => Some(Column::LatLon),
        ["lonlat" | "lnglat" | "wkt" | "geometry"] => Some(Column::LonLat),
        [only] => axis(only),
        [first, second] => match [axis(first)?, axis(second)?] {
            [Column::Lat, Column::Lon] => Some(Column::LatLon),
            [Column::Lon, Column::Lat] => Some(Column::LonLat),
            _ => None,
        },
        _ => None,
    }
}

fn window_column(words: &[&str]) -> Option<Column> {
    let has = |list: &str| words.iter().any(|word| is_in(list, word));
    let is_known = |word: &&str| {
        [WINDOW_WORDS, OPEN_WORDS, CLOSE_WORDS, "service min business working"].iter().any(|list| is_in(list, word))
    };
    match (has(OPEN_WORDS), has(CLOSE_WORDS)) {
        _ if !words.iter().all(is_known) => None,
        (true, true) if has("from") && has(FAR_END_WORDS) => Some(Column::Window),
        (_, true) if has(FAR_END_WORDS) => Some(Column::Close),
        _ if has("hours") && !has("from") => Some(Column::Window),
        (true, false) => Some(Column::Open),
        (false, true) => Some(Column::Close),
        (false, false) => has(WINDOW_WORDS).then_some(Column::Window),
        (true, true) => None,
    }
}

fn service_column(words: &[&str]) -> Option<Column> {
    let others: Vec<&str> = words.iter().copied().filter(|word| !is_in(SERVICE_WORDS, word)).collect();
    let qualified = |word: &str| QUALIFIERS.iter().find(|(_, list)| is_in(list, word)).map(|entry| entry.0);
    match others[..] {
        _ if others.len() == words.len() || words == ["length"] => None,
        [] => Some(Column::Service),
        [word] | [word, "min"] => qualified(word),
        _ => None,
    }
}

pub(crate) fn says_depot(cell: &str) -> bool {
    matches!(cell.trim().to_ascii_lowercase().as_str(), "depot" | "dépôt")
}
