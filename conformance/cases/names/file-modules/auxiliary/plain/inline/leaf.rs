pub const FILE: &str = "plain/inline/leaf.rs";
