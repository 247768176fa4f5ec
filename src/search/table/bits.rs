//! Sets of small numbers, as slices of words. What lies past the end of one is not in it.

pub(super) const WIDTH: usize = u64::BITS as usize;

pub(super) fn contains(set: &[u64], member: usize) -> bool {
    set.get(member / WIDTH).is_some_and(|word| word >> (member % WIDTH) & 1 == 1)
}

pub(super) fn insert(set: &mut Vec<u64>, member: usize) {
    if set.len() <= member / WIDTH {
        set.resize(member / WIDTH + 1, 0);
    }
    set[member / WIDTH] |= 1 << (member % WIDTH);
}

pub(super) fn unite(set: &mut Vec<u64>, other: &[u64]) {
    if set.len() < other.len() {
        set.resize(other.len(), 0);
    }
    set.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
}

pub(super) fn meets(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).any(|(a, b)| a & b != 0)
}

/// In order.
pub(super) fn for_each(set: &[u64], mut visit: impl FnMut(usize)) {
    for (index, mut word) in set.iter().copied().enumerate() {
        while word != 0 {
            visit(index * WIDTH + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}
