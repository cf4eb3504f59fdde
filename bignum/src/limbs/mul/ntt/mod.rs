//! Multiplication by number-theoretic transforms (Pollard), in O(n log n).
//!
//! The operands are cut into coefficients, convolved modulo three to five primes of 50 bits, and
//! put together again by the Chinese remainder theorem. The work space is about six times the
//! result at most.

mod layers;
mod plan;
mod primes;
mod residues;
mod shape;
mod words;

pub use plan::{Formula, Operand, Plan};
#[cfg(test)]
pub use primes::PRIMES;
pub use residues::bias_exponent;
pub use shape::Shape;
pub use words::Words;

use super::unbalanced::by_pieces;

/// `out = a * b`, where `a.len() >= b.len()`.
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64]) {
    let whole = Shape::holding(out.len());
    if let Some(shape) = shape_for_pieces(a.len(), b.len(), whole) {
        let plan = Plan::reusable(shape);
        let transformed = plan.forward(b);
        by_pieces(out, a, shape.capacity() - b.len(), |out, piece| {
            plan.evaluate(
                out,
                Formula::Product(Operand::Transformed(&transformed), Operand::Limbs(piece)),
            );
        });
    } else {
        Plan::single_use(whole)
            .evaluate(out, Formula::Product(Operand::Limbs(a), Operand::Limbs(b)));
    }
}

/// `out = a * a`.
pub fn square(out: &mut [u64], a: &[u64]) {
    Plan::single_use(Shape::holding(out.len())).evaluate(out, Formula::Square(a));
}

/// The best shape in which to transform the short operand once and the long one piece by piece,
/// if that beats three transforms of the `whole`.
fn shape_for_pieces(long: usize, short: usize, whole: Shape) -> Option<Shape> {
    if long < 2 * short {
        return None;
    }
    // Short transforms spend a good part of their time on setting up.
    const SETUP_COST: u64 = 4000;
    let cost = |shape: &Shape| {
        let pieces = long.div_ceil(shape.capacity() - short) as u64;
        (1 + 2 * pieces) * (shape.cost() + SETUP_COST)
    };
    Shape::ascending(Shape::holding(2 * short).log_len)
        .skip_while(|shape| shape.capacity() < 2 * short)
        .take_while(|shape| *shape != whole)
        .min_by_key(cost)
        .filter(|shape| cost(shape) < 3 * (whole.cost() + SETUP_COST))
}
