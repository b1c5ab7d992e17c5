//@ run-pass
//@ reference: items.mod.outlined.path.intro
//@ reference: items.mod.outlined.path.search
//@ reference: items.mod.outlined.path.search-nested
#[path = "auxiliary/plain/child.rs"]
mod renamed;
mod auxiliary {
    pub mod plain;
}
fn main() {
    assert_eq!(renamed::FILE, "plain/child.rs");
    assert_eq!(auxiliary::plain::beside::FILE, "folder/mod.rs");
    assert_eq!(auxiliary::plain::inline::nested::FILE, "plain/inline/leaf.rs");
}
