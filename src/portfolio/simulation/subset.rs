//! A set of projects, as solvers hold it.

use std::hash::{Hash, Hasher};

const WORD: usize = 64;

/// A set of projects, one bit for each. [`Model::selection`](crate::portfolio::Model::selection) gives their numbers.
#[derive(Debug, PartialEq, Eq)]
pub struct Subset {
    words: Vec<u64>,
}

/// A derived `clone_from` would allocate.
impl Clone for Subset {
    fn clone(&self) -> Self {
        Self { words: self.words.clone() }
    }

    #[inline]
    fn clone_from(&mut self, other: &Self) {
        self.words.clone_from(&other.words);
    }
}

/// Half a word at a time. In a quick hash, a change in one word's top bits can be undone by a change in the next word.
impl Hash for Subset {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        for word in &self.words {
            hasher.write_u64(word & u64::from(u32::MAX));
            hasher.write_u64(word >> 32);
        }
    }
}

// Projects are counted from 0 here.
impl Subset {
    pub(crate) fn empty(projects: usize) -> Self {
        Self { words: vec![0; projects.div_ceil(WORD)] }
    }

    #[inline(always)]
    pub(crate) fn has(&self, project: usize) -> bool {
        (self.words[project / WORD] >> (project % WORD)) & 1 == 1
    }

    /// Takes the project if it is out, and drops it if it is in.
    #[inline(always)]
    pub(crate) fn flip(&mut self, project: usize) {
        self.words[project / WORD] ^= 1 << (project % WORD);
    }

    pub(crate) fn clear(&mut self) {
        self.words.fill(0);
    }

    pub(crate) fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Its projects, rising.
    #[inline(always)]
    pub(crate) fn projects(&self) -> Projects<'_> {
        self.shared_with(self)
    }

    /// The projects that both have, rising.
    #[inline(always)]
    pub(crate) fn shared_with<'a>(&'a self, other: &'a Self) -> Projects<'a> {
        Projects { sets: [&self.words, &other.words], words_read: 0, bits: 0 }
    }

    /// The sum of `values` over its projects.
    #[inline(always)]
    pub(crate) fn total(&self, values: &[f64]) -> f64 {
        let mut total = 0.0;
        for project in self.projects() {
            total += values[project];
        }
        total
    }
}

#[derive(Clone)]
pub(crate) struct Projects<'a> {
    sets: [&'a [u64]; 2],
    words_read: usize,
    /// What is left of the last word read.
    bits: u64,
}

impl Iterator for Projects<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.bits == 0 {
            self.bits = self.sets[0].get(self.words_read)? & self.sets[1].get(self.words_read)?;
            self.words_read += 1;
        }
        let project = (self.words_read - 1) * WORD + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(project)
    }
}
