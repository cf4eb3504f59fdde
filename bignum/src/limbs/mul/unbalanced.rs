//! A long operand times a short one, a piece at a time.

use crate::limbs::{add_assign, with_scratch};

/// `out = a * b`, where `mul_piece(out, piece)` multiplies by `b` a piece of `a` that has at most
/// `max_piece` limbs. The pieces are made even, lest the last be a sliver.
pub fn by_pieces(
    out: &mut [u64],
    a: &[u64],
    max_piece: usize,
    mut mul_piece: impl FnMut(&mut [u64], &[u64]),
) {
    let short = out.len() - a.len();
    let piece_len = a.len().div_ceil(a.len().div_ceil(max_piece));
    with_scratch(short, |overlap| {
        for (i, piece) in a.chunks(piece_len).enumerate() {
            let out = &mut out[i * piece_len..][..piece.len() + short];
            if i == 0 {
                mul_piece(out, piece);
            } else {
                overlap.copy_from_slice(&out[..short]);
                mul_piece(out, piece);
                add_assign(out, overlap);
            }
        }
    });
}
