//@ run-pass
//@ reference: items.mod.outlined.intro
//@ reference: items.mod.outlined.search
//@ reference: items.mod.outlined.search-mod
mod auxiliary {
    pub mod folder;
    pub mod plain;
}
fn main() {
    assert_eq!(auxiliary::folder::FILE, "folder/mod.rs");
    assert_eq!(auxiliary::plain::child::FILE, "plain/child.rs");
}
