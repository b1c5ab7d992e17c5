//! Spans of time.
