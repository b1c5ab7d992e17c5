pub const FILE: &str = "plain/child.rs";
