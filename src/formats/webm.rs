//! Writes a WebM clip's duration into it. Browsers record WebM as a stream, and leave the duration out or at zero.
//!
//! The file is a tree of elements, each an id, a size and its content. Ids and sizes say by their leading zeros how many
//! bytes they have.

use std::ops::Range;

const SEGMENT: u64 = 0x1853_8067;
const INFO: u64 = 0x1549_a966;
const DURATION: u64 = 0x4489;
const SEEK: u64 = 0x4dbb;
const SEEK_HEAD: u64 = 0x114d_9b74;
const CLUSTER: u64 = 0x1f43_b675;
const CLUSTER_TIME: u64 = 0xe7;
const BLOCK_GROUP: u64 = 0xa0;
const BLOCK: u64 = 0xa1;
const SIMPLE_BLOCK: u64 = 0xa3;
/// The elements that are looked into. A stream may leave their sizes unknown.
const PARENTS: [u64; 5] = [SEGMENT, SEEK_HEAD, INFO, CLUSTER, BLOCK_GROUP];
/// The first bit of a size that has eight bytes.
const LONG_SIZE_MARK: u64 = 1 << 56;

struct Element {
    id: u64,
    /// Where its size is written. Its content follows.
    size_field: Range<usize>,
    /// `None` if it is unknown.
    size: Option<usize>,
}

impl Element {
    fn at(file: &[u8], position: usize) -> Option<Self> {
        let id_field = field_at(file, position)?;
        let size_field = field_at(file, id_field.end)?;
        let all_ones = (1 << (7 * size_field.len())) - 1;
        let size = big_endian(&file[size_field.clone()]) & all_ones;
        let size = if size == all_ones { None } else { Some(size.try_into().ok()?) };
        Some(Self { id: big_endian(&file[id_field]), size_field, size })
    }

    fn content(&self) -> Option<Range<usize>> {
        Some(self.size_field.end..self.size_field.end.checked_add(self.size?)?)
    }
}

/// The bytes of the id or size that begins at `position`.
fn field_at(file: &[u8], position: usize) -> Option<Range<usize>> {
    let length = 1 + file.get(position)?.leading_zeros() as usize;
    (length <= 8 && position + length <= file.len()).then_some(position..position + length)
}

fn big_endian(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

/// The file's elements in order, each parent before its children.
fn elements(file: &[u8]) -> Option<Vec<Element>> {
    let mut elements = Vec::new();
    let mut position = 0;
    while position < file.len() {
        let element = Element::at(file, position)?;
        position = if PARENTS.contains(&element.id) { element.size_field.end } else { element.content()?.end };
        elements.push(element);
    }
    (position == file.len()).then_some(elements)
}

/// When the last frame ends, in the file's unit of time. It is taken to last as long as an average one.
fn measure(file: &[u8], elements: &[Element]) -> Option<f64> {
    let mut cluster_time = 0.0;
    let mut frame_times = Vec::new();
    for element in elements {
        match element.id {
            CLUSTER_TIME => cluster_time = big_endian(&file[element.content()?]) as f64,
            BLOCK | SIMPLE_BLOCK => {
                let block = &file[element.content()?];
                let track = field_at(block, 0)?;
                let offset = i16::from_be_bytes(*block[track.end..].first_chunk()?);
                frame_times.push(cluster_time + f64::from(offset));
            }
            _ => {}
        }
    }
    let last = frame_times.iter().copied().reduce(f64::max).filter(|_| frame_times.len() > 1)?;
    let gaps = frame_times.len() - 1;
    Some(last + (last - frame_times[0]) / gaps as f64)
}

/// The clip with its duration. `None` if it is no WebM of at least two frames, or cannot safely be changed.
pub(crate) fn with_duration(file: &[u8]) -> Option<Vec<u8>> {
    let elements = elements(file)?;
    let duration = measure(file, &elements)?;
    let find = |id: u64| elements.iter().find(|element| element.id == id);
    if let Some(stated) = find(DURATION) {
        return overwrite(file, stated.content()?, duration);
    }
    // A new element moves all that follows it, which a known size or a list of positions would not survive.
    if find(SEGMENT)?.size.is_some() || find(SEEK).is_some() {
        return None;
    }
    insert(file, find(INFO)?, duration)
}

fn overwrite(file: &[u8], field: Range<usize>, duration: f64) -> Option<Vec<u8>> {
    let mut clip = file.to_vec();
    match field.len() {
        4 => clip[field].copy_from_slice(&(duration as f32).to_be_bytes()),
        8 => clip[field].copy_from_slice(&duration.to_be_bytes()),
        _ => return None,
    }
    Some(clip)
}

/// Makes the duration the first child of `info`.
fn insert(file: &[u8], info: &Element, duration: f64) -> Option<Vec<u8>> {
    const EIGHT_BYTES: [u8; 1] = [0x88];
    let element = [&(DURATION as u16).to_be_bytes()[..], &EIGHT_BYTES, &duration.to_be_bytes()].concat();
    let new_size = LONG_SIZE_MARK | (info.size? as u64 + element.len() as u64);
    Some([&file[..info.size_field.start], &new_size.to_be_bytes(), &element, &file[info.size_field.end..]].concat())
}

#[cfg(test)]
mod tests {
    use super::with_duration;

    const HEAD: [u8; 10] = [0x1a, 0x45, 0xdf, 0xa3, 0x80, 0x18, 0x53, 0x80, 0x67, 0xff];
    const INFO: [u8; 4] = [0x15, 0x49, 0xa9, 0x66];
    const MILLISECONDS: [u8; 7] = [0x2a, 0xd7, 0xb1, 0x83, 0x0f, 0x42, 0x40];

    /// A stream with frames at 0, 100, 200 and 300 milliseconds, in two clusters of unknown size.
    fn stream(info_size: &[u8], duration: Option<f64>) -> Vec<u8> {
        let duration = duration.map_or(Vec::new(), |time| [&[0x44, 0x89, 0x88][..], &time.to_be_bytes()].concat());
        let frame = |offset: u8| [0xa3, 0x85, 0x81, 0, offset, 0x80, 0xaa];
        let cluster =
            |time: u8| [&[0x1f, 0x43, 0xb6, 0x75, 0xff, 0xe7, 0x81, time][..], &frame(0), &frame(100)].concat();
        [&HEAD[..], &INFO, info_size, &duration, &MILLISECONDS, &cluster(0), &cluster(200)].concat()
    }

    #[test]
    fn a_duration_of_zero_is_replaced() {
        assert_eq!(with_duration(&stream(&[0x92], Some(0.0))), Some(stream(&[0x92], Some(400.0))));
    }

    #[test]
    fn a_missing_duration_is_added() {
        assert_eq!(with_duration(&stream(&[0x87], None)), Some(stream(&[1, 0, 0, 0, 0, 0, 0, 18], Some(400.0))));
    }

    #[test]
    fn other_files_are_left_alone() {
        let whole = stream(&[0x87], None);
        assert_eq!(with_duration(&whole[..whole.len() - 1]), None);
        assert_eq!(with_duration(b"\0\0\0\x18ftypmp42"), None);
        assert_eq!(with_duration(&[]), None);
    }
}
