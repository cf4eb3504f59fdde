//! Conversion to and from bytes.

use alloc::vec::Vec;

use super::Natural;

impl Natural {
    /// Reads bytes, least significant first. No bytes give 0. O(n).
    pub fn from_le_bytes(bytes: &[u8]) -> Self {
        Self::from_byte_groups(bytes.chunks(8).map(|group| group.iter().rev()))
    }

    /// Reads bytes, most significant first. No bytes give 0. O(n).
    pub fn from_be_bytes(bytes: &[u8]) -> Self {
        Self::from_byte_groups(bytes.rchunks(8).map(|group| group.iter()))
    }

    /// The fewest bytes that hold this, least significant first: none for 0. O(n).
    pub fn to_le_bytes(&self) -> Vec<u8> {
        let mut bytes: Vec<u8> = self.limbs().iter().flat_map(|limb| limb.to_le_bytes()).collect();
        bytes.truncate(self.bit_width().div_ceil(8) as usize);
        bytes
    }

    /// The fewest bytes that hold this, most significant first: none for 0. O(n).
    pub fn to_be_bytes(&self) -> Vec<u8> {
        let mut bytes = self.to_le_bytes();
        bytes.reverse();
        bytes
    }

    /// Each group is a limb: the lowest limb comes first, and in it the highest byte.
    fn from_byte_groups<'a>(
        groups: impl ExactSizeIterator<Item = impl Iterator<Item = &'a u8>>,
    ) -> Self {
        Self::build(groups.len(), |limbs| {
            for (limb, group) in limbs.iter_mut().zip(groups) {
                *limb = group.fold(0, |limb, &byte| limb << 8 | u64::from(byte));
            }
        })
    }
}
