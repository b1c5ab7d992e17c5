//@ reference: items.mod.outlined.search-mod
mod auxiliary {
    mod twice; //~ ERROR E0761
}
fn main() {}
