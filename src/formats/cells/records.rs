//! Text to rows of cells, each row with its line number.

use crate::Error;
use crate::words::phrase;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// Room for the largest matrix beside the other columns.
const MOST_COLUMNS: usize = 2000;
/// In bytes. Room for the longest list of service times.
const LONGEST_CELL: usize = 500_000;

pub(crate) fn check_cell_length(bytes: usize) -> Result<(), Error> {
    if bytes <= LONGEST_CELL {
        return Ok(());
    }
    Err(Error::too_large(phrase!("cells-too-long")).mend(phrase!("cells-too-long-mend")))
}

#[derive(Clone, Debug)]
pub(crate) struct Record {
    pub line: usize,
    pub cells: Vec<String>,
}

/// The rows of a table that are not empty.
pub(crate) struct Records<'a> {
    reader: Reader,
    delimiter: u8,
    pub rest: &'a [u8],
    pub line: usize,
    after_return: bool,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, delimiter: u8, line: usize) -> Self {
        Self {
            reader: ReaderBuilder::new().delimiter(delimiter).build(),
            delimiter,
            rest: text.as_bytes(),
            line,
            after_return: false,
        }
    }

    fn consume(&mut self, count: usize) {
        for &byte in &self.rest[..count] {
            self.line += usize::from(byte == b'\r' || (byte == b'\n' && !self.after_return));
            self.after_return = byte == b'\r';
        }
        self.rest = &self.rest[count..];
    }

    /// Skips rows with nothing but white space and separators.
    pub fn skip_empty_rows(&mut self) {
        let blank = self.rest.iter().take_while(|&&byte| byte.is_ascii_whitespace() || byte == self.delimiter).count();
        let last_end = self.rest[..blank].iter().rposition(|byte| matches!(byte, b'\n' | b'\r'));
        self.consume(if blank == self.rest.len() { blank } else { last_end.map_or(0, |end| end + 1) });
    }

    /// The next cell, and whether it ends its row.
    fn cell(&mut self) -> Result<(String, bool), Error> {
        let spaces = self.rest.iter().take_while(|&&byte| byte == b' ').count();
        let is_quoted = self.rest.get(spaces) == Some(&b'"');
        self.consume(if is_quoted { spaces } else { 0 });
        let (start, line) = (self.rest, self.line);
        let (mut cell, mut buffer) = (Vec::new(), [0; 256]);
        let last = loop {
            let (result, read, written) = self.reader.read_field(self.rest, &mut buffer);
            cell.extend_from_slice(&buffer[..written]);
            check_cell_length(cell.len()).map_err(|error| error.on_line(line))?;
            self.consume(read);
            match result {
                ReadFieldResult::Field { record_end } => break record_end,
                ReadFieldResult::End => break true,
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
            }
        };
        // The parser forgives a stray quote, by swallowing rows up to the next one.
        let raw = &start[..start.len() - self.rest.len()];
        let raw = if last { raw } else { &raw[..raw.len() - 1] }.trim_ascii_end();
        if is_quoted && !(raw.ends_with(b"\"") && raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 0) {
            let error = Error::malformed(phrase!("cells-open-quote")).on_line(line);
            return Err(error.mend(phrase!("cells-open-quote-mend")));
        }
        Ok((String::from_utf8_lossy(&cell).into_owned(), last))
    }

    fn record(&mut self) -> Result<Record, Error> {
        let mut record = Record { line: self.line, cells: Vec::new() };
        loop {
            let (cell, last) = self.cell()?;
            if record.cells.len() < MOST_COLUMNS {
                record.cells.push(cell);
            } else if !cell.is_empty() {
                return Err(Error::too_large(phrase!("cells-too-many-columns"))
                    .on_line(record.line)
                    .mend(phrase!("cells-too-many-columns-mend")));
            }
            if last {
                return Ok(record);
            }
        }
    }
}

impl Iterator for Records<'_> {
    type Item = Result<Record, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.skip_empty_rows();
            if self.rest.is_empty() {
                return None;
            }
            match self.record() {
                Ok(record) if record.cells.iter().all(|cell| cell.trim().is_empty()) => {}
                record => return Some(record),
            }
        }
    }
}
