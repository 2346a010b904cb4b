//! Which solutions have been raced already.

use std::hash::{Hash, Hasher};
use std::num::NonZeroU64;

/// Slots in the table, 128 KB in all. A solution that loses its slot to another is merely raced again.
const SLOTS: usize = 1 << 14;
/// A hash's low bits are its worst, so this many are dropped before it picks a slot.
const WEAK_BITS: u32 = 40;

#[derive(Clone)]
pub(super) struct Memory {
    fingerprints: Vec<Option<NonZeroU64>>,
}

impl Memory {
    pub fn new() -> Self {
        Self { fingerprints: vec![None; SLOTS] }
    }

    /// Remembers `solution`, and says whether it was known before.
    pub fn meet(&mut self, solution: &impl Hash) -> bool {
        let mut hasher = PortableHasher::default();
        solution.hash(&mut hasher);
        let slot = &mut self.fingerprints[(hasher.finish() >> WEAK_BITS) as usize % SLOTS];
        let fingerprint = hasher.fingerprint();
        slot.replace(fingerprint) == Some(fingerprint)
    }

    pub fn clear(&mut self) {
        self.fingerprints.fill(None);
    }
}

/// A hash that, unlike the standard one, is the same on 32-bit and 64-bit machines.
#[derive(Default)]
struct PortableHasher {
    hash: u64,
    words: u64,
}

/// 2⁶⁴ over the golden ratio, the usual multiplier for spreading bits.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
/// Brings the best bits of the hash so far down to where the next word has its own.
const ROTATION: u32 = 29;

impl PortableHasher {
    /// What tells solutions apart. Leading zeros leave no trace in the hash, so the number of words goes in too.
    fn fingerprint(mut self) -> NonZeroU64 {
        self.write_u64(self.words);
        NonZeroU64::new(self.hash).unwrap_or(NonZeroU64::MAX)
    }
}

impl Hasher for PortableHasher {
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks::<8>();
        words.iter().for_each(|word| self.write_u64(u64::from_le_bytes(*word)));
        rest.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, word: u64) {
        self.hash = (self.hash.rotate_left(ROTATION) ^ word).wrapping_mul(MIXER);
        self.words += 1;
    }

    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    fn finish(&self) -> u64 {
        self.hash
    }
}
