//@ reference: items.mod.outlined.intro
mod auxiliary {
    mod absent; //~ ERROR E0583
}
fn main() {}
