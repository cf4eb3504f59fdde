//! Shifts by less than a limb.

/// `out = a << bits`, for equal lengths and `bits < 64`. Returns the bits shifted out, at the
/// bottom of a limb.
pub fn shl(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    out.copy_from_slice(a);
    shl_assign(out, bits)
}

/// [`shl`] in place.
pub fn shl_assign(a: &mut [u64], bits: u32) -> u64 {
    let mut carry = 0;
    for x in a {
        (*x, carry) = (*x << bits | carry, x.unbounded_shr(64 - bits));
    }
    carry
}

/// `out = a >> bits`, for equal lengths and `bits < 64`. Returns the bits shifted out, at the top
/// of a limb.
pub fn shr(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    out.copy_from_slice(a);
    shr_assign(out, bits)
}

/// [`shr`] in place.
pub fn shr_assign(a: &mut [u64], bits: u32) -> u64 {
    let mut carry = 0;
    for x in a.iter_mut().rev() {
        (*x, carry) = (*x >> bits | carry, x.unbounded_shl(64 - bits));
    }
    carry
}
