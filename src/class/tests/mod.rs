//! Which students and rows a class has. No test here starts a compiler.

mod classes;
mod examples;
mod list_files;
mod matching;
mod plain_folders;
mod random;
mod random_classes;
mod tree;
mod zip_limits;
