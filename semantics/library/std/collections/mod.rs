//! Collections. Each keeps its elements side by side in one vector, whatever its name suggests.

#[macro_use]
mod map_macros;
#[macro_use]
mod set_macros;
#[macro_use]
mod sequence_macros;

mod auto_traits;
pub mod binary_heap;
pub mod btree_map;
mod btree_operations;
pub mod btree_set;
pub mod hash_map;
mod hash_operations;
pub mod hash_set;
mod hash_table;
pub mod linked_list;
pub mod vec_deque;

pub use binary_heap::BinaryHeap;
pub use btree_map::BTreeMap;
pub use btree_set::BTreeSet;
pub use hash_map::HashMap;
pub use hash_set::HashSet;
pub use linked_list::LinkedList;
pub use vec_deque::VecDeque;

/// std keeps this old name without documenting it.
#[doc(hidden)]
pub type Bound<T> = crate::ops::Bound<T>;

#[derive(Debug, Clone, PartialEq, Eq)]
enum TryReserveErrorKind {
    CapacityOverflow,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TryReserveError {
    kind: TryReserveErrorKind,
}

impl TryReserveError {
    pub(crate) fn overflow() -> Self {
        TryReserveError { kind: TryReserveErrorKind::CapacityOverflow }
    }
}

error_message! {
    [] TryReserveError,
    "memory allocation failed because the computed capacity exceeded the collection's maximum"
}
