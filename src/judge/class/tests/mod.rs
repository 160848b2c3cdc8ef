//! Which students and rows a class has. No test here starts a compiler.

mod classes;
mod examples;
mod random;
mod tree;
mod zip_limits;
