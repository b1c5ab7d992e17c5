//! Collections.

#[derive(Debug, Clone, PartialEq, Eq)]
enum TryReserveErrorKind { CapacityOverflow }

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TryReserveError { kind: TryReserveErrorKind }
impl TryReserveError { pub(crate) fn overflow() -> Self { TryReserveError { kind: TryReserveErrorKind::CapacityOverflow } } }
error_message!([] TryReserveError, "memory allocation failed because the computed capacity exceeded the collection's maximum");
