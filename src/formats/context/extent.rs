//! How many places a reader takes on. A file may have more than an instance can, if only its first few are wanted.

use super::remarks::Remarks;
use crate::Error;
use crate::tsptw::instance::{MOST_CUSTOMERS, check_count, too_many_customers};
use crate::words::{Phrase, phrase};

const DEPOT_AND_END: usize = 2;
/// A file with a row a place is read this far, in rows and in cells.
const MOST_ROWS_READ: usize = 100_000;
const MOST_CELLS_READ: usize = 4_000_000;
/// Other files are read whole.
const MOST_IN_LIST: usize = 1_000_000;
const MOST_IN_MATRIX: usize = 3000;

/// Which of a file's customers are wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    All,
    FirstFew,
}

impl Extent {
    /// Whether a reader should take a row that brings it to this many `rows` and `cells`. If not, it reads no further.
    pub fn takes_row(self, rows: usize, cells: usize, remarks: &mut Remarks) -> Result<bool, Error> {
        match self {
            Self::All if rows > MOST_CUSTOMERS + DEPOT_AND_END => Err(too_many_customers()),
            Self::FirstFew if rows > MOST_ROWS_READ || cells > MOST_CELLS_READ => {
                remarks.is_cut_short = true;
                let read = rows - 1;
                remarks.note(phrase!("file-read-only-first", count = read));
                Ok(false)
            }
            _ => Ok(true),
        }
    }

    /// Checks the number of customers in a list that must be read whole.
    pub fn check_list(self, customers: usize) -> Result<(), Error> {
        self.check(customers, MOST_IN_LIST, phrase!("file-limit-of-list"))
    }

    /// Checks the number of customers in a matrix of travel times.
    pub fn check_matrix(self, customers: usize) -> Result<(), Error> {
        self.check(customers, MOST_IN_MATRIX, phrase!("file-limit-of-matrix"))
    }

    fn check(self, customers: usize, most: usize, limit: Phrase) -> Result<(), Error> {
        match self {
            Self::All => check_count(customers),
            Self::FirstFew if customers > most => {
                Err(Error::too_large(phrase!("file-too-many-customers", count = customers)).mend(limit))
            }
            Self::FirstFew => check_count(customers.min(MOST_CUSTOMERS)),
        }
    }
}
