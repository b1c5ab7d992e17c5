pub const FILE: &str = "folder/mod.rs";
