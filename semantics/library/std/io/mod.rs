//! Input and output.

mod print;

pub use print::{print_to_stderr, print_to_stdout};
