//! A judgement as text for a student, and as JSON for a coach's scripts.

pub mod json;
pub mod text;
