//! Iterators.

mod combining;
mod defaults;
mod filtering;
mod flatten;
mod iterator;
mod limiting;
mod mapping;
mod range;
mod sources;
mod traits;

pub use combining::*;
pub use filtering::*;
pub use flatten::{FlatMap, Flatten};
pub use iterator::Iterator;
pub use limiting::*;
pub use mapping::*;
pub use range::Step;
pub use sources::*;
pub(crate) use traits::until_failure;
pub use traits::{
    DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, FusedIterator, IntoIterator, Product, Sum,
};

type SizeHint = (usize, Option<usize>);

/// For methods that pass over items, which some of std's iterators drop in an order of their own.
fn note_discards<I: Iterator + ?Sized>() {
    if crate::intrinsics::drops_program_code::<I::Item>() && crate::intrinsics::wraps_program_code::<I>() {
        crate::intrinsics::unspecified("the order in which an iterator drops the items that it passes over")
    }
}

fn added(left: SizeHint, right: SizeHint) -> SizeHint {
    (left.0.saturating_add(right.0), left.1.zip(right.1).and_then(|(left, right)| left.checked_add(right)))
}
