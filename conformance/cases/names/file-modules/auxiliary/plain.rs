pub mod child;
#[path = "folder/mod.rs"]
pub mod beside;
pub mod inline {
    #[path = "leaf.rs"]
    pub mod nested;
}
