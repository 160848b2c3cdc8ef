//! Which rows a class gets. No test here starts a compiler.

mod examples;
mod random;
mod tree;
mod zip_limits;
